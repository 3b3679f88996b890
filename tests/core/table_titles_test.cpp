// A short title that changes or contradicts what the columns mean is followed, asked about or quoted.

#include "support/support.h"
#include "support/table_checks.h"

using namespace gb;
using namespace gb::test;

namespace {

const QString sensor = "f (GHz),CF (%),U (%)\n1,99,1\n2,98,2\n";
const QString bareFactor = "f (GHz),K\n1,0.99\n2,0.98\n";
const QString factorInDecibels = "f (GHz),CF (dB)\n1,-0.05\n2,-0.1\n";
const QString loss = "f (GHz),Attenuation (dB),U (dB)\n1,20.1,0.1\n2,20.2,0.2\n";
const QString magnitude = "f (GHz),Magnitude,Phase\n1,0.1,1\n2,0.2,2\n";
const QString level = "f (GHz),Magnitude (dB)\n1,-21\n2,-20\n";
const QString returnLoss = "f (GHz),Return loss (dB)\n1,21\n2,20\n";
const QString vswr = "f (GHz),VSWR\n1,1.1\n2,1.5\n";

void addColumns() {
    QTest::addColumn<QString>("title");
    QTest::addColumn<QString>("table");
    QTest::addColumn<QString>("expected");
}

void row(const char* title, const QString& table, const char* expected = "") {
    QTest::addRow("%s over %s", qPrintable(QString(title).simplified()), qPrintable(table.section('\n', 0, 0)))
        << title << table << expected;
}

} // namespace

class TableTitlesTest : public QObject {
    Q_OBJECT

private slots:
    void aContradictionIsAskedAbout_data() {
        addColumns();
        row("Return loss", loss, "\"return loss (dB)\"");
        row("Rückflussdämpfung", loss, "\"return loss (dB)\"");
        row("# Return loss", loss, "\"return loss (dB)\"");
        row("Return loss", magnitude, "\"reflection magnitude (ratio)\"");
        row("Insertion loss", returnLoss, "\"S21 attenuation (dB)\"");
        row("Correction in dB", factorInDecibels, "\"correction (dB)\"");
        row("Correction factors", bareFactor, "\"correction (ratio)\"");
        row("Korrekturfaktoren", sensor, "\"correction (%)\"");
        row("Table 2: Effective efficiency", sensor, "\"efficiency (%)\"");
        row("Effective efficiency of the 8478B", bareFactor, "\"efficiency (ratio)\"");
        row("Calibration factor", "f (GHz),Magnitude\n1,0.99\n2,0.98\n", "\"cal factor (ratio)\"");
        row("Cal factor (dB)", bareFactor, "\"cal factor (dB)\"");
        row("Reflection (%)", magnitude, "\"reflection magnitude (%)\"");
        row("(%)", magnitude, "\"reflection magnitude (%)\"");
        row("Radians", magnitude, "\"reflection phase (rad)\"");
        row("Frequency in MHz", sensor, "\"frequency (MHz)\"");
        row("Directivity", level, "\"reflection magnitude (dB)\"");
    }
    void aContradictionIsAskedAbout() {
        QFETCH(QString, title);
        QFETCH(QString, table);
        QFETCH(QString, expected);
        const QString refusal = failureOf([&] { tableOfText(title + '\n' + table); });
        VERIFY_CONTAINS(refusal, '"' + title + '"');
        VERIFY_CONTAINS(refusal, expected);
    }

    void anAnswerGivesTheRightFigures() {
        TableChoices choices;
        choices.setColumn("2", "return loss (dB)");
        QCOMPARE(differenceOf(tableOfText("Return loss\nf (GHz),Attenuation (dB)\n1,21\n2,20\n", choices),
                              "reflection_magnitude=0.1 attenuation=none"),
                 "");
        choices.setColumn("2", "correction (dB)");
        const Certificate corrected = tableOfText("Correction in dB\nf (GHz),CF (dB)\n1,0.5\n2,1\n", choices);
        COMPARE_NEAR(corrected.value("cal_factor", 1).value_or(0), std::pow(10, -0.1), 1e-12);
        QCOMPARE(corrected.warnings.count(Level::Warning), 0);
    }

    void anotherKindOfFigureIsQuoted_data() {
        addColumns();
        for (const char* title : {"Isolation", "Gain", "Corrections", "Drift", "Previous calibration", "Repeatability",
                                  "Limits", "Uncorrected", "Calibration factor"})
            row(title, loss);
        row("Linearity", sensor);
        row("Cal factor deviation", sensor);
        row("Relative cal factor", sensor);
        row("Cal factor uncertainty", factorInDecibels);
        row("Specifications", vswr);
        row("Power reflection", "f (GHz),Rho\n1,0.1\n2,0.2\n");
        row("Power ratio", "f (GHz),Rho\n1,0.1\n2,0.2\n");
        row("Port 2", "f (GHz),S11 (dB)\n1,-21\n2,-20\n");
    }
    void anotherKindOfFigureIsQuoted() {
        QFETCH(QString, title);
        QFETCH(QString, table);
        const QString messages = messagesOf(tableOfText(title + '\n' + table).warnings);
        QCOMPARE(messages.split('\n').filter('"' + title + '"').filter("ignored-row").size(), 1);
    }

    void aPortIsFollowed_data() {
        addColumns();
        for (const char* title : {"Port 2", "Puerto 2", "Output", "Output port", "S22", "Table 3: VSWR at port 2"})
            row(title, vswr, "S22");
        row("Input VSWR", vswr, "S11");
        row("Port 3", returnLoss, "S33");
        row("Port 1 to port 2", vswr, "S00");
        row("Output power", vswr, "S00");
        row("2-port attenuator", vswr, "S00");
    }
    void aPortIsFollowed() {
        QFETCH(QString, title);
        QFETCH(QString, table);
        QTEST(tableOfText(title + '\n' + table).onlyReflection.name(), "expected");
    }

    void theTablesOfTwoPortsAreJoined() {
        QCOMPARE(differenceOf(tableOfText("Port 2\n" + vswr + "\nPort 1\n" + returnLoss),
                              "s11_magnitude=0.1 s22_magnitude=0.2"),
                 "");
    }

    void aTitleOfSomethingElseEndsATable() {
        const QString higher = "\nf (GHz),VSWR\n3,1.2\n4,1.3\n";
        QCOMPARE(tableOfText("Port 1\n" + vswr + "Port 2" + higher).frequencies.size(), 2U);
        QCOMPARE(tableOfText(vswr + "Limits" + higher).frequencies.size(), 2U);
        QCOMPARE(tableOfText("Port 1\n" + vswr + "Port 1 (continued)" + higher).frequencies.size(), 4U);
        QCOMPARE(tableOfText(vswr + "VSWR (continued)" + higher).frequencies.size(), 4U);
    }

    void aPageHeaderEndsNoTable() {
        const QString higher = "\nf (GHz),VSWR\n3,1.2\n4,1.3\n";
        QCOMPARE(
            tableOfText("Sensor report Page 1 of 2\n" + vswr + "Sensor report Page 2 of 2" + higher).frequencies.size(),
            4U);
        QCOMPARE(tableOfText("Sensor A Page 1 of 2\n" + vswr + "Sensor B Page 2 of 2" + higher).frequencies.size(), 2U);
    }

    void anOrdinaryTitleIsQuiet_data() {
        addColumns();
        for (const char* title :
             {"Calibration factor", "Table 1: Calibration factors", "Calibration results", "Power sensor 8481A",
              "Certificate of calibration", "Cal factor and uncertainty", "Level: -10 dBm", "Cal factor (%)", "Port 1",
              "Frequency range 10 MHz to 18 GHz", "Cal factor and reflection coefficient", "As left", "Type N",
              "Mismatch correction applied", "Measurement uncertainty", "Frequency in GHz", "Temperature"})
            row(title, sensor);
        row("Attenuation", loss);
        row("Insertion loss (dB)", loss);
        row("Low VSWR attenuator 8491B\nAttenuation", loss);
        row("Fixed attenuator, low VSWR", loss);
        row("Return loss", level);
        row("VSWR", "f (GHz),Rho\n1,0.1\n2,0.2\n");
        row("Return loss (dB)", returnLoss);
        row("Reflection coefficient", vswr);
        row("Calibration factor\nReflection coefficient", vswr);
        row("Specifications", "Frequency,VSWR\nDC to 4 GHz,1.1\n4 to 18 GHz,1.2\n");
    }
    void anOrdinaryTitleIsQuiet() {
        QFETCH(QString, title);
        QFETCH(QString, table);
        Warnings warnings;
        QCOMPARE(failureOf([&] { warnings = tableOfText(title + '\n' + table).warnings; }), "");
        QVERIFY2(warnings.count(Level::Warning) == 0, qPrintable(messagesOf(warnings)));
    }
};

QTEST_GUILESS_MAIN(TableTitlesTest)
#include "table_titles_test.moc"
