// Readings that were lost, pasted twice or taken of something else are stopped, and their near misses are not.

#include "support/support.h"

using namespace gb;
using namespace gb::test;

namespace {

/// "stop", "warning", or nothing for a note or less.
QString levelOf(const QJsonObject& document, WarningKind kind) {
    const Evaluation evaluation = evaluate(loadJob(document));
    const auto found = std::ranges::find(evaluation.warnings.all(), kind, &Warning::kind);
    if (found == evaluation.warnings.all().end() || found->kind.level == Level::Note)
        return {};
    return found->kind.level == Level::Stop ? "stop" : "warning";
}

/// Each word is a row, and each of its digits a repeat in thousandths of a dB.
QString column(const QString& rows) {
    QStringList items;
    for (const QString& row : rows.split(' ')) {
        QStringList repeats;
        for (const QChar digit : row)
            repeats << QString("'-0.10%1 dBm'").arg(digit);
        items << QString("{'at': '%1 GHz', 'repeats': [%2]}").arg(items.size() + 1).arg(repeats.join(','));
    }
    return '[' + items.join(',') + ']';
}

} // namespace

class CopiedReadingsTest : public QObject {
    Q_OBJECT

private slots:
    void aSettingThatLacksAFrequencyIsNamed_data() {
        QTest::addColumn<QString>("grids"); // Each word is a setting, and each digit a frequency in GHz.
        QTest::addColumn<QString>("level");
        QTest::newRow("a middle setting ends early") << "123 12 123" << "warning";
        QTest::newRow("the very last row is lost") << "123 123 12" << "warning";
        QTest::newRow("the highest setting ends early") << "1234 1234 12" << "";
        QTest::newRow("the two highest end a row early") << "123 123 12 12" << "";
        QTest::newRow("an early end and a gap") << "1234 1234 13" << "stop";
        QTest::newRow("a late start") << "1234 1234 34" << "stop";
        QTest::newRow("two settings lose one row") << "123 13 13 123" << "stop";
        QTest::newRow("one of two settings") << "123 23" << "stop";
        QTest::newRow("all are whole") << "123 123 123" << "";
        QTest::newRow("one has a further row") << "123 1234 123" << "";
        QTest::newRow("one has another grid") << "123 456 123" << "";
    }
    void aSettingThatLacksAFrequencyIsNamed() {
        QFETCH(QString, grids);
        QStringList settings;
        for (const QString& grid : grids.split(' ')) {
            const qsizetype loss = 10 * (settings.size() + 1);
            QStringList rows;
            for (const QChar digit : grid)
                rows << QString("{'at': '%1 GHz', 'value': '%2 dB', 'u': '0.02 dB'}").arg(digit).arg(loss);
            settings << QString("{'name': '%1 dB', 'readings': {'loss': [%2]}}").arg(loss).arg(rows.join(','));
        }
        const QString job =
            "'equipment': {'generator': {'reflection': {'max': 0.03}}, 'sensor': {'reflection': "
            "{'max': 0.03}}, 'attenuator': {'s11': {'max': 0.08}, 's22': {'max': 0.08}}}, 'settings': [%1]";
        const QJsonObject document = jobDocument("attenuation", job.arg(settings.join(',')));
        QTEST(levelOf(document, warning::missingValue), "level");
        if (grids.endsWith(" 12")) // An early end is always said, if only in a note.
            QVERIFY(warningCodesOf(document).contains("missing-value"));
    }

    void copiesAreStopped_data() {
        QTest::addColumn<QString>("columns"); // The standard, its monitor, the item and its monitor.
        QTest::addColumn<QString>("level");
        QTest::newRow("sound") << "123 241 352,465 546 657,786 897 978,135 357 579" << "";
        QTest::newRow("the item in its monitor") << "123 241 352,465 546 657,786 897 978,786 897 978" << "stop";
        QTest::newRow("the standard in the item") << "123 241 352,465 546 657,123 241 352,135 357 579" << "stop";
        QTest::newRow("one monitor in the other") << "123 241 352,465 546 657,786 897 978,465 546 657" << "stop";
        QTest::newRow("steady monitors") << "123 241 352,444 444 445,786 897 978,444 444 445" << "";
        QTest::newRow("a row in the next") << "123 123 352,465 465 657,786 786 978,135 135 579" << "stop";
        QTest::newRow("a row further on") << "123 241 123,465 546 465,786 897 786,135 357 135" << "stop";
        QTest::newRow("one cell agrees") << "123 123 352,465 546 657,786 897 978,135 357 579" << "";
        QTest::newRow("a meter of few digits") << "111 111 112,444 444 444,778 778 777,555 555 555" << "";
    }
    void copiesAreStopped() {
        QFETCH(QString, columns);
        const QStringList parts = columns.split(',');
        const QString job =
            "'equipment': {'generator': {'reflection': {'max': 0.03}}, 'dut': {'reflection': {'max': "
            "0.03}}, 'standard': {'reflection': {'max': 0.03}, 'cal_factor': {'value': '98 %', 'u': "
            "'0.4 %'}}}, 'readings': {'standard': %1, 'standard_monitor': %2, 'dut': %3, 'dut_monitor': %4}";
        QFETCH(QString, level);
        const QJsonObject document =
            jobDocument("transfer", job.arg(column(parts[0]), column(parts[1]), column(parts[2]), column(parts[3])));
        QCOMPARE(levelOf(document, warning::identicalSweeps), level);
        // The milder warning speaks only where the stop does not.
        const auto saysItAgain = [](const Warning& found) {
            return found.kind == warning::implausibleValue && found.place.startsWith("readings.dut");
        };
        const Evaluation evaluation = evaluate(loadJob(document));
        QCOMPARE(std::ranges::any_of(evaluation.warnings.all(), saysItAgain), level.isEmpty() && parts[1] == parts[3]);
    }

    void equalReflectionsAreStoppedOnlyBeyondChance_data() {
        QTest::addColumn<QString>("figures"); // One for each frequency, with its phase after a slash.
        QTest::addColumn<QString>("ofInstruments");
        QTest::addColumn<QString>("ofSettings");
        const auto row = [](const char* name, const char* figures, const char* ofInstruments, const char* ofSettings) {
            QTest::newRow(name) << figures << ofInstruments << ofSettings;
        };
        row("two decimals", "0.01,0.02,0.03,0.04,0.05,0.06,0.07", "", "");
        row("a rounded VSWR", "VSWR 1.02,VSWR 1.04,VSWR 1.05,VSWR 1.08,VSWR 1.11,VSWR 1.13", "", "");
        row("a rounded return loss", "RL 35 dB,RL 32 dB,RL 30 dB,RL 28 dB,RL 27 dB,RL 24 dB", "", "");
        row("a data sheet's bands", "0.0476,0.0476,0.0698,0.0698,0.0909,0.0909,0.1304", "", "");
        row("three decimals", "0.012,0.017,0.023,0.031,0.044,0.048", "stop", "");
        row("unrounded magnitudes", "0.01213,0.01748,0.02391,0.03117,0.04402", "stop", "stop");
        row("a few rounded vectors", "0.012/40,0.023/11,0.031/-25", "stop", "");
        row("two vectors", "0.012/40,0.023/11", "stop", "");
        row("many rounded vectors",
            "0.012/40,0.014/31,0.017/22,0.019/14,0.023/5,0.024/-3,0.027/-12,0.031/-21,0.033/-29", "stop", "stop");
        row("a few unrounded vectors", "0.01213/40.27,0.02391/11.52,0.03117/-25.08", "stop", "stop");
    }
    void equalReflectionsAreStoppedOnlyBeyondChance() {
        QFETCH(QString, figures);
        QStringList rows;
        for (const QString& figure : figures.split(','))
            rows << QString("{'at': '%1 GHz', 'magnitude': '%2', 'u': 0.004%3}")
                        .arg(rows.size() + 1)
                        .arg(figure.section('/', 0, 0),
                             figure.contains('/') ? ", 'phase': " + figure.section('/', 1) : QString());
        const QString table = '[' + rows.join(',') + ']';
        const QString instruments =
            "'frequencies': ['1 GHz'], 'equipment': {'generator': {'reflection': %1}, 'load': {'reflection': %1}}";
        QTEST(levelOf(jobDocument("mismatch", instruments.arg(table)), warning::sameInstrument), "ofInstruments");
        const QString settings =
            "'frequencies': ['1 GHz'], 'equipment': {'generator': {'reflection': {'max': 0.03}}, 'sensor': "
            "{'reflection': {'max': 0.03}}, 'attenuator': {'s22': {'max': 0.08}}}, 'settings': ["
            "{'name': '30 dB', 'attenuator': {'s11': %1}, 'readings': {'loss': 30.1}},"
            "{'name': '40 dB', 'attenuator': {'s11': %1}, 'readings': {'loss': 40.1}}]";
        QTEST(levelOf(jobDocument("attenuation", settings.arg(table)), warning::sameInstrument), "ofSettings");
    }

    void aRepeatIsHeldAgainstItsNeighbours_data() {
        QTest::addColumn<QString>("settings"); // Each word is a row, and each digit a repeat in hundredths of a dB.
        QTest::addColumn<QString>("level");
        QTest::newRow("two digits off") << "111 113 111,222 222 222" << "";
        QTest::newRow("a slip") << "111 119 112,222 222 223" << "warning";
        QTest::newRow("slips side by side") << "119 119 112,222 222 223" << "warning";
        QTest::newRow("a setting near the noise") << "111 111 112,222 222 222,147 229 582" << "";
        QTest::newRow("a slip beside that setting") << "111 111 112,222 222 229,147 269 582" << "warning";
    }
    void aRepeatIsHeldAgainstItsNeighbours() {
        QFETCH(QString, settings);
        QStringList list;
        for (const QString& rows : settings.split(',')) {
            const QString loss = QString::number(10 * (list.size() + 1));
            list << QString("{'name': '%1 dB', 'readings': {'loss': %2}}")
                        .arg(loss, column(rows).replace("-0.10", loss + ".0").replace("dBm", "dB"));
        }
        const QString job =
            "'equipment': {'generator': {'reflection': {'max': 0.03}}, 'sensor': {'reflection': "
            "{'max': 0.03}}, 'attenuator': {'s11': {'max': 0.08}, 's22': {'max': 0.08}}}, 'settings': [%1]";
        QTEST(levelOf(jobDocument("attenuation", job.arg(list.join(','))), warning::implausibleValue), "level");
    }

    void aReconnectionIsNoStray_data() {
        QTest::addColumn<QList<double>>("offsets"); // Of the open's sweeps.
        QTest::addColumn<double>("transmission");   // Of the analyser model. With 0, the job is of type A.
        QTest::addColumn<QString>("level");
        const auto row = [](const char* name, const QList<double>& offsets, double transmission, const char* level) {
            QTest::newRow(name) << offsets << transmission << level;
        };
        row("type A counts it", {0, 0.0002, 0.012}, 0, "");
        row("as one of five", {0, 0.0002, 0.012, 0.0003, 0.0001}, 0, "");
        row("as the first of five", {0.012, 0, 0.0002, 0.0003, 0.0001}, 0, "");
        row("two groups", {0, 0.0002, 0.012, 0.0121}, 0, "stop");
        row("another splitter", {0, 0.0002, 0.03}, 0, "stop");
        row("the model allows it", {0, 0.0002, 0.012}, 0.006, "");
        row("the model does not", {0, 0.0002, 0.012}, 0.001, "stop");
        row("no model allows another splitter", {0, 0.0002, 0.03}, 0.006, "stop");
    }
    void aReconnectionIsNoStray() {
        QFETCH(QList<double>, offsets);
        QFETCH(double, transmission);
        QJsonObject job = jobDocument("direct-method", "'readings': {}");
        for (const auto& [role, truth] : {std::pair{"open", 1.0}, {"short", -1.0}, {"load", 0.0}}) {
            QJsonArray names;
            for (const double offset : truth > 0 ? offsets : QList<double>{0.0001, 0.0002, 0.0004}) {
                QString text = "# GHz S RI\n";
                for (int gigahertz = 1; gigahertz <= 6; ++gigahertz)
                    text += QString("%1 %2 %3 0.5 0 0.5 0 0.1 0\n").arg(gigahertz).arg(truth / 2).arg(offset / 2);
                names << QString("%1-%2.s2p").arg(role).arg(names.size());
                job = withValue(job, {"readings", "attachments", names.last().toString()}, text);
            }
            job = withValue(job, {"readings", role, "files"}, names);
            job =
                withValue(job, {"equipment", role, "reflection"}, QJsonObject{{"re", truth}, {"im", 0}, {"u", 0.002}});
        }
        if (transmission > 0)
            job = withValue(withValue(job, {"equipment", "vna", "transmission"}, transmission),
                            {"readings", "evaluation"}, "model");
        QTEST(levelOf(job, warning::inconsistentSweep), "level");
    }

    void theDirectMethodStopsForWhatDoesNotFit_data() {
        QTest::addColumn<double>("secondOpen");
        QTest::addColumn<double>("verification");
        QTest::addColumn<QString>("sweepLevel");
        QTest::addColumn<QString>("verificationLevel");
        QTest::newRow("sound") << 0.999 << 0.2 << "" << "";
        QTest::newRow("a reconnection") << 0.99 << 0.2 << "" << "";
        QTest::newRow("another splitter's open") << 0.94 << 0.203 << "stop" << "";
        QTest::newRow("a narrow miss") << 0.999 << 0.208 << "" << "warning";
        QTest::newRow("another standard as the verification") << 0.999 << 0.01 << "" << "stop";
    }
    void theDirectMethodStopsForWhatDoesNotFit() {
        QFETCH(double, secondOpen);
        QFETCH(double, verification);
        const Sandbox sandbox;
        int files = 0;
        const auto sweep = [&](double value) {
            const QByteArray text = "# GHz S RI R 50\n1 " + QByteArray::number(value / 2) + " 0 0.5 0 0.5 0 0.1 0\n";
            return sandbox.write(QString("%1.s2p").arg(++files), text);
        };
        const QString text =
            "'equipment': {'vna': {'transmission': 0.002, 'reflection': 0.0005}, 'open': {'reflection': {'re': 1, "
            "'im': "
            "0, 'u': 0.002}}, 'short': {'reflection': {'re': -1, 'im': 0, 'u': 0.002}}, 'load': {'reflection': {'re': "
            "0, "
            "'im': 0, 'u': 0.001}}, 'verification': {'reflection': {'re': 0.2, 'im': 0, 'u': 0.002}}}, 'readings': "
            "{'evaluation': 'model', 'open': {'files': ['%1', '%2']}, 'short': {'files': ['%3']}, 'load': {'files': "
            "['%4']}, 'verification': {'files': ['%5']}}";
        const QJsonObject job = jobDocument(
            "direct-method", text.arg(sweep(1), sweep(secondOpen), sweep(-1), sweep(0.0001), sweep(verification)));
        QTEST(levelOf(job, warning::inconsistentSweep), "sweepLevel");
        QTEST(levelOf(job, warning::verificationOutside), "verificationLevel");
    }
};

QTEST_GUILESS_MAIN(CopiedReadingsTest)
#include "copied_readings_test.moc"
