// The language changes what is said of a file, and never what is read from it or stored of it.

#include "base/language.h"
#include "equipment/certificate_data.h"
#include "equipment/data_files.h"
#include "equipment/instruments.h"
#include "equipment/profile.h"
#include "formats/data_file.h"
#include "formats/files.h"
#include "formats/inspection.h"
#include "formats/json.h"
#include "formats/number_format.h"
#include "job/resolve.h"
#include "support/support.h"

using namespace gb;
using namespace gb::test;

namespace {

template <class Work>
auto inSpanish(Work work) {
    const LanguageScope spanish(Language::Spanish);
    return work();
}

QString exactly(double number) {
    return QString::number(number, 'g', 17);
}

/// What a reading gives, a line for each figure or choice, and apart from that what it tells the user.
struct Outcome {
    QStringList facts;
    QStringList messages;

    void add(const Warnings& warnings) {
        for (const Warning& warning : warnings.all()) {
            facts << warning.code() + " at " + warning.place;
            messages << warning.message;
        }
    }

    void add(const Network& network) {
        for (const auto* const numbers : {&network.frequencies, &network.referenceOhms})
            std::ranges::transform(*numbers, std::back_inserter(facts), exactly);
        for (const Phasor s : network.parameters)
            facts << exactly(s.real()) + ' ' + exactly(s.imag());
        for (const Covariance& v : network.covariances)
            facts << exactly(v.reRe) + ' ' + exactly(v.reIm) + ' ' + exactly(v.imIm);
    }

    void add(const Certificate& table) {
        std::ranges::transform(table.frequencies, std::back_inserter(facts), exactly);
        for (const Certificate::BandEnd& end : table.bandEnds)
            facts << exactly(end.hertz);
        for (const ColumnReading& reading : table.readings)
            facts << QString("%1.%2 is %3").arg(reading.table).arg(reading.column).arg(headingFor(reading.meaning));
        for (const auto& [name, column] : table.columns) {
            facts << name + ", k = " + exactly(column.k.value_or(column.kInText.value_or(0)));
            for (const Values* const values : {&column.values, &column.factors})
                for (const auto& value : *values)
                    facts << (value ? exactly(*value) : "none");
        }
        for (const Kind kind : {Kind::Sensor, Kind::Attenuator}) {
            attempt([&] {
                Warnings warnings;
                facts << QString::fromUtf8(jsonText(instrumentDataOf(table, profileRole(kind), {}, warnings)));
                add(warnings);
            });
        }
    }

    void add(const DataFile& file) {
        add(file.warnings());
        if (file.measured)
            add(file.measured->network);
        if (file.table)
            add(*file.table);
    }

    void add(const Job& job) {
        facts << QString::fromUtf8(jsonText(job.document));
        const Evaluation evaluation = evaluate(job, {});
        for (const PointResult& point : evaluation.points)
            for (const Result& result : point.results)
                facts << exactly(result.value.real()) + ' ' + exactly(result.value.imag()) + ' ' + exactly(result.u);
        add(evaluation.warnings);
    }

    void attempt(const std::function<void()>& work) {
        if (const QString refusal = failureOf(work); !refusal.isEmpty()) {
            facts << "refused";
            messages << refusal;
        }
    }
};

Outcome outcomeOf(const QString& path) {
    const QByteArray bytes = readFile(path);
    Outcome outcome;
    outcome.attempt([&] {
        if (path.endsWith(".gbjob"))
            outcome.add(loadJob(parseJsonObject(bytes, "job"), QFileInfo(path).path()));
        else
            outcome.add(readDataFile(bytes, QFileInfo(path).fileName()));
    });
    return outcome;
}

QJsonObject importedSensor(Grid grid) {
    Warnings warnings;
    return instrumentDataOf(readCertificate(findTables(std::move(grid))), profileRole(Kind::Sensor), {}, warnings);
}

const QString sensorTable = "f (GHz)\tCF (%)\tU (%), k = 2\tRho\n1\t98\t1.2\t0.01\n2\t97\t1.3\t0.02\n";

} // namespace

class FilesInSpanishTest : public QObject {
    Q_OBJECT

private slots:
    void aFileIsReadToTheSameNumbers_data() {
        QTest::addColumn<QString>("path");
        for (const QString group : {"lab-files", "dialects", "tables", "workbooks"})
            for (const QFileInfo& file : QDir(testFile("cases/" + group)).entryInfoList(QDir::Files))
                if (file.fileName() != "expected.json")
                    QTest::newRow(qPrintable(group + '/' + file.fileName())) << file.filePath();
    }

    void aFileIsReadToTheSameNumbers() {
        QFETCH(QString, path);
        const Outcome english = outcomeOf(path);
        const Outcome spanish = inSpanish([&] { return outcomeOf(path); });
        QVERIFY(!english.facts.isEmpty());
        QCOMPARE(spanish.facts, english.facts);
        for (const QString& message : spanish.messages)
            QVERIFY2(!english.messages.contains(message), qPrintable("Not translated: " + message));
    }

    void inspectedJsonIsEnglish() {
        const QByteArray bytes = "f (GHz),CF (%),Level\n2,98,1\n1,97,1\n";
        const QByteArray english = inspectAsJson(bytes, "a.csv");
        VERIFY_CONTAINS(english, "out of order");
        QCOMPARE(inSpanish([&] { return inspectAsJson(bytes, "a.csv"); }), english);
    }

    void aRowWhoseFrequencyBecameADateIsRefused() {
        const QString refusal = inSpanish([] {
            const QString date = NumberFormat(164, "d-mmm").shown(45000);
            return failureOf([&] { importedSensor(gridOfPasted(sensorTable + date + "\t96\t1.4\t0.03\n")); });
        });
        VERIFY_CONTAINS(refusal, "(una fecha)");
        VERIFY_CONTAINS(refusal, "no es un número");
    }

    void anImportIsStoredInEnglishAndShownInEither() {
        const QJsonObject stored = inSpanish([] { return importedSensor(gridOfPasted(sensorTable)); });
        QCOMPARE(stored, importedSensor(gridOfPasted(sensorTable)));
        VERIFY_CONTAINS(sourcesOf(stored).join('\n'), "pasted text: \"CF (%)\" as Cal factor, in %");
        const QString shown = inSpanish([&] { return sourcesOf(stored).join('\n'); });
        VERIFY_CONTAINS(shown, "«texto pegado»: «CF (%)» como Factor de cal");
        VERIFY_CONTAINS(shown, "U, k = 2, en % del valor");
        QVERIFY2(!shown.contains(" as "), qPrintable(shown));
    }

    void anImportOfVersion1IsShownAsItWasStored() {
        const QJsonObject stored = json("{'import': [{'name': 'a.csv', 'read_as': ['column 2 as Cal factor, in %']}]}");
        QCOMPARE(inSpanish([&] { return sourcesOf(stored); }), QStringList{"a.csv: column 2 as Cal factor, in %"});
    }

    void aProfileKeepsBothFactorsInAnyLanguage() {
        const Certificate table = readCertificate(tablesOf("f (GHz),CF (%),Efficiency (%)\n1,98,99\n", "a.csv"));
        const Role& ofEnglish = profileRole(Kind::Sensor);
        Warnings warnings;
        QVERIFY(inSpanish([&] { return instrumentDataOf(table, ofEnglish, {}, warnings); }).contains("efficiency"));
    }

    void aChangeIsStoredInEnglishAndShownInEither() {
        const Profile previous{"A", Kind::Load, json("{'reflection': {'max': 0.1}}")};
        Profile next{"A", Kind::Load, json("{'reflection': {'max': 0.2}}")};
        next.change = "Yearly. " + inSpanish([&] { return changeBetween(previous, next); });
        QCOMPARE(changeInWords(previous, next), "Yearly. Changed: reflection");
        QCOMPARE(inSpanish([&] { return changeInWords(previous, next); }), "Yearly. Cambios: Reflexión");
    }

    void cachesKeepTheLanguagesApart() {
        const auto messageOnAnAttachment = [] {
            const DataFiles files{{}, {{"a.csv", "f (GHz),CF (%)\n2,98\n1,97\n"}}};
            return files.read({"a.csv", "file"}, {})->warnings().all().at(0).message;
        };
        for (int round = 0; round < 2; ++round) {
            VERIFY_CONTAINS(messageOnAnAttachment(), "out of order");
            VERIFY_CONTAINS(inSpanish(messageOnAnAttachment), "desordenadas");
            QCOMPARE(profileRole(Kind::Load).label, "Load");
            QCOMPARE(inSpanish([] { return profileRole(Kind::Load).label; }), "Carga");
        }
    }

    /// The import dialog lists these by their words.
    void noTwoMeaningsShareTheirWords() {
        const auto distinctWords = [] {
            QSet<QString> words;
            for (int index = 1; index <= static_cast<int>(Measure::CoverageFactor); ++index) {
                const auto measure = static_cast<Measure>(index);
                words << measureName(measure);
                for (const Part part : {Part::Value, Part::Uncertainty, Part::Limit})
                    for (const ColumnMeaning& choice : unitsFor({measure, part}))
                        words << unitInWords(choice) << meaningInWords(choice);
            }
            return words.size();
        };
        QCOMPARE(inSpanish(distinctWords), distinctWords());
    }

    void spanishHeadingsAreUnderstood_data() {
        QTest::addColumn<QString>("spanish");
        QTest::addColumn<QString>("english");
        QTest::newRow("frequency") << "Frecuencia (GHz)" << "Frequency (GHz)";
        QTest::newRow("start of a band") << "Desde" << "From";
        QTest::newRow("end of a band") << "Hasta" << "To";
        QTest::newRow("cal factor") << "Factor de cal. (%)" << "Cal factor (%)";
        QTest::newRow("uncertainty") << "Incertidumbre estándar de la fase" << "Standard uncertainty of the phase";
        QTest::newRow("magnitude") << "Módulo" << "Magnitude";
        QTest::newRow("limit") << "Límite de ROE" << "Limit of VSWR";
    }

    void spanishHeadingsAreUnderstood() {
        QFETCH(QString, spanish);
        QFETCH(QString, english);
        QVERIFY(meaningOf(spanish).isUsed());
        QCOMPARE(meaningOf(spanish).doubt, QString());
        QCOMPARE(headingFor(meaningOf(spanish)), headingFor(meaningOf(english)));
    }
};

QTEST_GUILESS_MAIN(FilesInSpanishTest)
#include "files_in_spanish_test.moc"
