// Warnings that are worth reading: raised for each slip, and for nothing else.

#include "formats/files.h"
#include "support/simulated_calibration.h"
#include "support/support.h"

#include <QRegularExpression>

using namespace gb;
using namespace gb::test;

namespace {

Warning warningOf(const QJsonObject& document, WarningKind kind, const EvaluationOptions& options = {}) {
    const Evaluation evaluation = evaluate(loadJob(document), options);
    const auto found = std::ranges::find(evaluation.warnings.all(), kind, &Warning::kind);
    return found == evaluation.warnings.all().end() ? Warning{} : *found;
}

} // namespace

class WarningsTest : public QObject {
    Q_OBJECT

private slots:
    void noExampleOpensWithMoreThanANote() {
        const QFileInfoList examples = QDir(":/examples").entryInfoList();
        QVERIFY(examples.size() >= 20);
        for (const QFileInfo& file : examples) {
            const Job job = loadJob(parseJsonObject(readFile(file.filePath()), file.fileName()));
            const Evaluation evaluation = evaluate(job, {job.monteCarlo});
            for (const Warning& warning : evaluation.warnings.all())
                QVERIFY2(warning.kind.level == Level::Note, qPrintable(file.fileName() + ": " + warning.text()));
        }
    }

    void theManualExplainsEveryWarning() {
        const QString kinds = QString::fromUtf8(readFile(testFile("../core/base/warning_kinds.h")));
        const QString manual = QString::fromUtf8(readFile(":/docs/warnings.md"));
        int count = 0;
        for (const QRegularExpressionMatch& match :
             QRegularExpression(R"re(\{"([a-z-]+)", Level::)re").globalMatch(kinds)) {
            QVERIFY2(manual.contains('`' + match.captured(1) + '`'), qPrintable(match.captured(1)));
            ++count;
        }
        QVERIFY(count > 30);
    }

    void aWarningNamesAllItsPoints() {
        const QJsonObject job = wholeBudgetJob(
            "'frequencies': {'from': '1 GHz', 'to': '600 GHz', 'step': '1 GHz'}, 'equipment.sensor.reflection': ["
            "{'from': '1 GHz', 'to': '2 GHz', 'max': 0.6}, {'from': '2 GHz', 'to': '250 GHz', 'max': 0.1},"
            "{'from': '250 GHz', 'to': '590 GHz', 'max': 0.6}, {'from': '590 GHz', 'to': '600 GHz', 'max': 0.1}],"
            "'equipment.generator.reflection.magnitude': 0.2");
        const Warning large = warningOf(job, warning::largeMismatch);
        QCOMPARE(large.points.size(), 342);
        QCOMPARE(large.pointNames, "This concerns 342 of 600 points: 1 GHz; 2 GHz; 251 GHz to 590 GHz (340 points).");
        QCOMPARE(warningOf(job, warning::sharedReading).pointNames, "This concerns all 600 points.");
    }

    void doubtfulInputIsWarnedOf_data() {
        QTest::addColumn<QJsonObject>("job");
        QTest::addColumn<QString>("code");
        const auto row = [](const char* name, const QJsonObject& job, const char* code) {
            QTest::newRow(name) << job << code;
        };
        row("a pass whose U is wider than the limits",
            wholeBudgetJob("'readings.power': '0 dBm', 'tolerance': {'nominal': '0 dBm', 'within': '0.01 dB'}"),
            "uncertainty-exceeds-tolerance");
        row("a bare tolerance on a high level",
            wholeBudgetJob("'readings.power': '30 dBm', 'tolerance': {'nominal': '30 dBm', 'within': '0.1'}"),
            "missing-unit");
        row("one cal factor for a sweep",
            wholeBudgetJob("'frequencies': ['1 GHz', '18 GHz'], 'readings.cal_factor_applied': false"),
            "one-figure-for-a-sweep");
        row("a linearity typed without its unit", wholeBudgetJob("'equipment.sensor.linearity': {'limit': '0.02'}"),
            "missing-unit");
        row("absolute cal factors without that of the reference",
            wholeBudgetJob(
                "'equipment.meter.reference.power': {'value': '1 mW', 'u': '0.2 %'}, 'equipment.sensor.cal_factor': "
                "[{'at': "
                "'50 MHz', 'value': 0.97, 'u': '1 %'}, {'at': '10 GHz', 'value': 0.96, 'u': '1 %'}]"),
            "missing-value");
        row("a limit between two that differ",
            wholeBudgetJob(
                "'tolerance': {'high': [{'at': '1 GHz', 'value': '1 W'}, {'at': '18 GHz', 'value': '2 W'}]}"),
            "interpolated-limit");
        row("a certificate row with no U",
            wholeBudgetJob(
                "'equipment.sensor.cal_factor': [{'at': '1 GHz', 'value': 0.99, 'u': '1 %'}, {'at': '10 GHz', "
                "'value': 0.97}]"),
            "no-uncertainty");
        row("a further row in place of the cal factor's U",
            wholeBudgetJob("'equipment.sensor.cal_factor': 0.97, 'extra': [{'name': 'Connector', 'u': '0.05 %'}]"),
            "no-uncertainty");
        row("a vector with no u",
            wholeBudgetJob(
                "'equipment.generator.reflection.phase': 20, 'equipment.sensor.reflection': {'re': 0.1, 'im': 0, "
                "'u': 0.01}"),
            "no-uncertainty");
        row("an exact attenuator",
            wholeBudgetJob("'equipment.attenuator': {'s11': {'max': 0.1}, 's22': {'max': 0.1}, 'attenuation': 10}"),
            "no-uncertainty");
        row("a limit in dBm with no unit", wholeBudgetJob("'tolerance': {'high': 0.5}"), "missing-unit");
        row("a cal factor with no value to divide by",
            wholeBudgetJob("'equipment.sensor.cal_factor.value': null, 'readings.cal_factor_applied': false"),
            "missing-value");
        row("a resolution in place of the cal factor's U",
            wholeBudgetJob(
                "'equipment.sensor.cal_factor': 0.985, 'readings.power': {'value': '-10.00 dBm', 'limit': '0.005 dB'}"),
            "thin-budget");
        row("a level with no unit", wholeBudgetJob("'readings.power': '0.02'"), "missing-unit");
        row("repeats with no unit", wholeBudgetJob("'readings.power': {'repeats': ['0.15', '0.14']}"), "missing-unit");
        row("a frequency with no unit", wholeBudgetJob("'frequencies': ['18000']"), "missing-unit");
        row("a percentage with no unit", wholeBudgetJob("'equipment.sensor.linearity': {'limit': '0.3'}"),
            "missing-unit");
        row("a reading above the full scale",
            wholeBudgetJob("'equipment.meter': {'full_scale': '10 uW', 'instrumentation': {'limit': '0.5 %FS'}}"),
            "implausible-value");
        row("a reference 6 % from 1 mW",
            wholeBudgetJob("'equipment.meter.reference.power': {'value': '1.06 mW', 'u': '0.3 %'}"),
            "implausible-value");
        row("a factor as a correction", wholeBudgetJob("'extra': [{'name': 'Cable', 'value': '99.8 %', 'u': '0.1 %'}]"),
            "implausible-value");
        row("an uncertainty as a correction", wholeBudgetJob("'extra': [{'name': 'Connector', 'value': '0.1 %'}]"),
            "exact-error-term");
        row("a drift as a value", wholeBudgetJob("'equipment.sensor.cal_factor_drift': '0.5 %'"), "exact-error-term");
        row("a capability with no unit", wholeBudgetJob("'capability': 2.5"), "implausible-value");
        const QJsonObject step =
            withValue(caseDocument("lab-budgets/m3003-k3"), {"equipment", "attenuator", "zero"}, QJsonValue::Undefined);
        row("a resolution in place of the receiver",
            withValue(step, {"extra"}, json("{'a': [{'name': 'Resolution', 'limit': '0.005 dB'}]}").value("a")),
            "thin-budget");
        row("another attenuator's profile", withValue(step, {"equipment", "attenuator", "attenuation"}, "10.02 dB"),
            "implausible-value");
        row("a reference cal factor with no reference",
            wholeBudgetJob("'equipment.sensor.reference_cal_factor': {'u': '0.5 %'}"), "unused-input");
        const QJsonObject transfer = caseDocument("counted/transfer-at-low-power");
        row("a standard's cal factor with no value",
            withValue(transfer, {"equipment", "standard", "cal_factor", "value"}, QJsonValue::Undefined),
            "missing-value");
        row("one serial number twice",
            withValue(withValue(transfer, {"equipment", "standard", "serial"}, "MY 123"),
                      {"equipment", "dut", "serial"}, "my123"),
            "same-instrument");
        const QJsonObject files = caseDocument("transfer/from-files");
        QJsonObject twin = valueAt(files, {"equipment", "standard"}).toObject();
        twin.remove("cal_factor");
        row("one file twice", withValue(files, {"equipment", "dut"}, twin), "same-instrument");
        row("settings with no zero",
            withValue(caseDocument("lab-budgets/rows-by-setting"), {"equipment", "attenuator", "zero"},
                      QJsonValue::Undefined),
            "incomplete-budget");
        row("a reading that every setting replaces",
            withValue(caseDocument("lab-budgets/rows-by-setting"), {"readings", "loss"}, 10), "unused-reading");
    }

    void doubtfulInputIsWarnedOf() {
        QFETCH(const QJsonObject, job);
        QFETCH(const QString, code);
        QVERIFY(warningCodesOf(wholeBudgetJob()).isEmpty());
        VERIFY_CONTAINS(warningCodesOf(job).join(' '), code);
    }

    void theImpossibleIsRefused() {
        const auto refusalOf = [](const QJsonObject& job) { return failureOf([&] { firstPointOf(job); }); };
        VERIFY_CONTAINS(refusalOf(wholeBudgetJob("'tolerance': {'nominal': '-10 dBm', 'above': 0.5}")),
                        "tolerance.above");
        VERIFY_CONTAINS(refusalOf(wholeBudgetJob("'tolerance': {'nominal': '1 mW', 'within': '120 %'}")),
                        "tolerance.within");
        VERIFY_CONTAINS(refusalOf(wholeBudgetJob("'extra': [{'name': 'Cable', 'value': 0.3}]")), "extra[0].value");
        VERIFY_CONTAINS(refusalOf(wholeBudgetJob("'extra': [{'name': 'Heat', 'limit': 2, 'unit': 'K'}]")),
                        "extra[0].sensitivity");
        VERIFY_CONTAINS(refusalOf(wholeBudgetJob("'extra': [{'name': 'Mixer', 'limit': '1 %', 'per': '10 dB'}]")),
                        "extra[0].per");
        VERIFY_CONTAINS(
            refusalOf(wholeBudgetJob("'readings.cal_factor_applied': false, 'readings.applied_cal_factor': 0.9")),
            "applied_cal_factor");
        const QJsonObject mixedUp =
            jobDocument("source-match", "'frequencies': [1e9], 'equipment': {'splitter': {'file': 'a.s3p', 'u': 0.002, "
                                        "'ports': {'input': 2, 'test': 1, 'monitor': 3}, 'attachments': {'a.s3p': '# "
                                        "RI\\n1 0 0 .5 0 .5 0 .5 0 .25 0 .24 0 .5 0 .24 0 .25 0'}}}");
        VERIFY_CONTAINS(refusalOf(mixedUp), "are the ports right?");
    }

    void monteCarloWarnsOnlyWhereTheIntervalMisses() {
        // Two repeats make a Cauchy distribution, whose tails Welch–Satterthwaite's k does not allow for.
        const QJsonObject job = wholeBudgetJob("'readings.power': {'repeats': ['1 mW', '1.006 mW']}");
        const Warning misses = warningOf(job, warning::monteCarloDisagrees, {MonteCarloOptions{}});
        const double covered = firstPointOf(job, {MonteCarloOptions{}}).results.front().monteCarlo->covered;
        QVERIFY(covered > 0.8 && covered < 0.909);
        const QString stated = QRegularExpression(R"(\d+(\.\d+)?)").match(misses.message).captured();
        COMPARE_NEAR(stated.toDouble(), 100 * covered, 0.051);
        QVERIFY(warningOf(withValue(job, {"capability"}, "10 %"), warning::monteCarloDisagrees, {MonteCarloOptions{}})
                    .message.isEmpty());
        QVERIFY(!warningOf(wholeBudgetJob(), warning::fewTrials, {MonteCarloOptions{2197}}).message.isEmpty());
        QVERIFY(warningOf(wholeBudgetJob(), warning::fewTrials, {MonteCarloOptions{2198}}).message.isEmpty());
    }

    void goodSweepsAreNeverCalledStrays() {
        std::mt19937 random(5);
        for (int round = 0; round < 300; ++round)
            QVERIFY(!warningCodesOf(simulatedCalibration(random, 3 + round % 3, 0.003, 0.002))
                         .contains("inconsistent-sweep"));
    }

    void sweepsOfTwoSplittersAreNotAveraged() {
        std::mt19937 random(2);
        std::normal_distribution noise(0.0, 0.0003);
        const auto codesWith = [&](double otherMatch) {
            QJsonObject job = simulatedCalibration(random, 6, 0, 0.002);
            job.remove("frequencies");
            for (const auto& [role, truth] : {std::pair{"open", 1.0}, {"short", -1.0}, {"load", 0.0}}) {
                for (int repeat = 0; repeat < 6; ++repeat) {
                    QString text = "# GHz S RI\n";
                    for (int gigahertz = 1; gigahertz <= 9; ++gigahertz)
                        text += QString("%1 %2 %3 1 0 1 0 0.1 0\n")
                                    .arg(gigahertz)
                                    .arg(0.5 * truth / (1 - (repeat < 3 ? 0.03 : otherMatch) * truth) + noise(random))
                                    .arg(noise(random));
                    job = withValue(job, {"readings", "attachments", QString("%1-%2.s2p").arg(role).arg(repeat)}, text);
                }
            }
            return warningCodesOf(job);
        };
        QVERIFY(!codesWith(0.03).contains("inconsistent-sweep"));
        QVERIFY(codesWith(0.0).contains("inconsistent-sweep"));
    }

    void aCalFactorFarFromBothNeighboursIsQuestioned() {
        const auto messageWith = [](const QString& calFactor) {
            const QString table =
                "'frequencies': ['8 GHz'], 'equipment.sensor.cal_factor': ["
                "{'at': '6 GHz', 'value': '97.5 %', 'u': '0.5 %'}, {'at': '8 GHz', 'value': '%1', 'u': '0.5 %'},"
                "{'at': '12 GHz', 'value': '85.6 %', 'u': '0.5 %'}]";
            return warningOf(wholeBudgetJob(table.arg(calFactor)), warning::implausibleValue).message;
        };
        QVERIFY(messageWith("69.8 %").contains("neighbours at 8 GHz"));
        QCOMPARE(messageWith("96.8 %"), QString()); // A steep slope is no spike.
    }

    void settingsAreHeldAgainstTheirNames_data() {
        QTest::addColumn<QString>("settings"); // Each is a name, its losses, and perhaps its limits.
        QTest::addColumn<QString>("part");
        const auto row = [](const char* name, const char* settings, const char* part) {
            QTest::newRow(name) << settings << part;
        };
        row("sound", "10 dB=10.05 10.45|40 dB=39.25 41.6|110 dB=108 114.4", "");
        row("copied", "10 dB=10.05 10.45|20 dB=10.05 10.45", "10 dB and 20 dB have the very same");
        row("copied, with no values in the names", "A=10.05 10.2 10.45|B=10.05 10.2 10.45",
            "A and B have the very same");
        row("two sections that agree by chance", "40 dB, section 3=40.1|40 dB, section 4=40.1", "");
        row("swapped", "10 dB=20.3|20 dB=10.05", "20 dB comes out as 10.05 dB");
        row("one row of another setting", "10 dB=10.05 10.2|20 dB=20.1 10.2", "20 dB comes out as 10.20 dB");
        row("words in the name", "Step 2,5 dB=12.5", "nominal 2.5 dB");
        row("sums and ranges", "10+20 dB=30.1|10 dB + 40 dB=50.2|10 to 70 dB=60.3", "");
        row("bare names, swapped", "10=20.3|20=10.05", "20 comes out as 10.05 dB");
        row("a switch's positions", "1=10.05|2=20.1|3=30.2|10=100.4", "");
        row("a nominal value", "A=10.05='nominal': '20 dB', 'within': '1 dB'", "nominal 20 dB");
        row("within wide limits", "10 dB=12='within': '3 dB'", "");
        row("a plain failure", "10 dB=10.9='within': '0.3 dB'", "");
        row("small steps, swapped", "10 dB=11.02 11.1|11 dB=10.03 10.1", "the higher has the lower loss");
        row("small steps that cross at one frequency", "1 dB=1.02 1.7|2 dB=2.03 1.4", "");
    }

    void settingsAreHeldAgainstTheirNames() {
        QFETCH(QString, settings);
        QFETCH(QString, part);
        QStringList list;
        for (const QString& setting : settings.split('|')) {
            const QStringList fields = setting.split('=');
            QStringList rows;
            for (const QString& loss : fields[1].split(' '))
                rows << QString("{'at': '%1 GHz', 'value': '%2 dB', 'u': '0.05 dB'}").arg(rows.size() + 1).arg(loss);
            list << QString("{'name': '%1', 'readings': {'loss': [%2]}%3}")
                        .arg(fields[0], rows.join(','),
                             fields.size() > 2 ? ", 'tolerance': {" + fields[2] + '}' : QString());
        }
        const Evaluation evaluation = evaluate(loadJob(jobDocument(
            "attenuation",
            "'equipment': {'generator': {'reflection': {'max': 0.05}}, 'sensor': {'reflection': {'max': 0.05}},"
            "'attenuator': {'s11': {'max': 0.1}, 's22': {'max': 0.1}}}, 'settings': [" +
                list.join(',') + ']')));
        QString found;
        for (const Warning& one : evaluation.warnings.all())
            if (one.kind == warning::implausibleValue || one.kind == warning::identicalSweeps)
                found += one.message;
        QVERIFY2(part.isEmpty() ? found.isEmpty() : found.contains(part), qPrintable(found));
    }

    void mixedUpStandardsAreNamed_data() {
        QTest::addColumn<QJsonObject>("job");
        QTest::addColumn<QString>("part");
        std::mt19937 random(3);
        const QJsonObject job = simulatedCalibration(random, 3, 0.0003, 0.002);
        const auto swapped = [&](const char* group, const char* other) {
            return withValue(withValue(job, {group, "load"}, valueAt(job, {group, other})), {group, other},
                             valueAt(job, {group, "load"}));
        };
        const auto certifiedBy = [&](const QJsonValue& text) {
            return withValue(job, {"equipment", "load"},
                             withValue(json("{'reflection': {'file': 'c.s2p', 'port': 1, 'u': 0.002}}"),
                                       {"attachments", "c.s2p"}, text));
        };
        const auto loadOf = [&](double re) { return withValue(job, {"equipment", "load", "reflection", "re"}, re); };
        QTest::newRow("sound") << job << "";
        QTest::newRow("sweeps of load and short") << swapped("readings", "short") << "The load and the short";
        QTest::newRow("sweeps of load and open") << swapped("readings", "open") << "The load and the open";
        QTest::newRow("certificates of load and short") << swapped("equipment", "short") << "The load and the short";
        QTest::newRow("an impossible match") << swapped("readings", "short") << "1 or more";
        QTest::newRow("a match of 0.6") << loadOf(0.6) << "above 0.5";
        QTest::newRow("a match of 0.4") << loadOf(0.4) << "";
        QTest::newRow("a sweep as the certificate")
            << certifiedBy(valueAt(job, {"readings", "attachments", "load-1.s2p"})) << "raw sweep load-1.s2p";
        QTest::newRow("a sweep that the job lacks")
            << certifiedBy("# GHz S RI\n1 0.01 0.03 0.5 0 0.5 0 0.1 0\n") << "has a transmission";
        QTest::newRow("two loads in one file") << certifiedBy("# GHz S RI\n1 0.01 0.03 0 0 0 0 0.01 0\n") << "";
    }

    void mixedUpStandardsAreNamed() {
        QFETCH(QJsonObject, job);
        QFETCH(QString, part);
        const Evaluation evaluation = evaluate(loadJob(job));
        QString found;
        for (const Warning& one : evaluation.warnings.all())
            if (one.kind == warning::implausibleValue || one.kind.level == Level::Stop)
                found += one.message;
        QVERIFY2(part.isEmpty() ? found.isEmpty() : found.contains(part), qPrintable(found));
        QVERIFY(!found.contains("The open and the short"));
    }

    void theOneSettingThatDiffersIsNamed() {
        const auto warningWith = [](const QString& frequency, const QString& reference) {
            const auto setting = [](int loss, const QString& at, const QString& last) {
                return QString(
                           "{'name': '%1 dB', 'readings': {'inserted': [{'at': '1 GHz', 'value': '-%1.5 dBm'},"
                           "{'at': '8 GHz', 'value': '-%1.9 dBm'}, {'at': '%2', 'value': '-%1.8 dBm'}], 'reference': ["
                           "{'at': '1 GHz', 'value': '-0.52 dBm'}, {'at': '8 GHz', 'value': '-0.91 dBm'},"
                           "{'at': '%2', 'value': '%3 dBm'}]}}")
                    .arg(QString::number(loss), at, last);
            };
            return warningOf(json("{'gammabudget': 1, 'procedure': 'attenuation', 'equipment': {"
                                  "'generator': {'reflection': {'max': 0.05}}, 'sensor': {'reflection': {'max': 0.05}},"
                                  "'attenuator': {'s11': {'max': 0.1}, 's22': {'max': 0.1}}}, 'settings': [" +
                                  setting(10, "18 GHz", "-1.63") + ',' + setting(20, frequency, reference) + ',' +
                                  setting(30, "18 GHz", "-1.63") + "]}"),
                             warning::implausibleValue);
        };
        QCOMPARE(warningWith("18 GHz", "-1.63").message, QString());
        QCOMPARE(warningWith("18 GHz", "-1.64").message, QString()); // The last digit flickers.
        QVERIFY(warningWith("18 GHz", "-1.68").message.contains("except at 18 GHz"));
        QVERIFY(warningWith("18 GHz", "-1.83").message.contains("except at 18 GHz"));
        QVERIFY(warningWith("18 GHz", "-1.83").message.contains("20 dB"));
        QVERIFY(warningWith("1.8 GHz", "-1.63").message.contains("a row at 1.8 GHz"));
    }
};

QTEST_GUILESS_MAIN(WarningsTest)
#include "warnings_test.moc"
