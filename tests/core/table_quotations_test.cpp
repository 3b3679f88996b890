// Text around a table that is neither followed nor asked about is quoted, unless it is known to be harmless.

#include "support/support.h"
#include "support/table_checks.h"

using namespace gb;
using namespace gb::test;

namespace {

const QString sensor = "f (GHz),CF (%),U (%)\n1,99,1\n2,80,2\n";

} // namespace

class TableQuotationsTest : public QObject {
    Q_OBJECT

private slots:
    void aCellsFootnoteIsQuoted() {
        const Certificate table = tableOfText("f (GHz),CF (%),U (%)\n1,99,1\n2,80,2*\n* Outside the accredited scope");
        VERIFY_CONTAINS(messagesOf(table.warnings), "ignored-row: a.txt: \"2*\" in column 3");
        VERIFY_CONTAINS(messagesOf(table.warnings), "Outside the accredited scope");
    }

    void quotesWhatItDoesNotFollow_data() {
        QTest::addColumn<QString>("note");
        QTest::addColumn<QString>("code");
        const auto row = [](const char* name, const char* note, const char* code = "ignored-row") {
            QTest::newRow(name) << note << code;
        };
        row("75 ohm", "Reference impedance: 75 ohm");
        row("75 Ω", "Wellenwiderstand 75 Ω");
        row("the reference cal factor", "Reference cal factor: 99.5 %");
        row("a relative table", "Cal factors are relative to 50 MHz");
        row("Z0", "Z0 = 75");
        row("a formula in other symbols", "K = Pein / Panz");
        row("another distribution", "The uncertainties are maximum limits (rectangular distribution)");
        row("a cancelled certificate", "CANCELLED and replaced");
        row("a figure at a frequency", "Note: 2 GHz = 96.2");
        row("an erratum that names no place", "Correction: for 98 read 89");
        row("an instruction", "Uncertainties must be doubled");
        for (const char* note :
             {"La incertidumbre no incluye la desadaptación", "La incertidumbre indicada es sólo de tipo A",
              "The stated uncertainty is type A only", "The annual drift must be added to the uncertainty",
              "A la incertidumbre debe sumarse la deriva anual", "The uncertainty leaves the connector aside",
              "The uncertainty does not cover linearity", "Este certificado ha sido sustituido por el LRF-118",
              "This certificate has been superseded by LRF-118", "Valores nominales del fabricante",
              "El sensor fue ajustado posteriormente", "Los resultados incluyen el adaptador N"})
            row(note, note);
        row("prose in another language", "Anturi putosi lattialle mittauksen aikana.", "left-out");
        row("a pad", "Measured with 10 dB attenuator attached");
        row("an addition", "Add 0.5 % to the uncertainty when an adapter is used");
        row("an exclusion", "The uncertainty does not include mismatch");
        row("another definition", "The cal factor includes the loss of the adapter");
        row("of the values", "The values were taken with a pad fitted");
        row("of some rows", "Connector unstable above 1.5 GHz");
        row("a reflection's figure", "Reflection of the source 0.05");
    }

    void quotesWhatItDoesNotFollow() {
        QFETCH(QString, note);
        QFETCH(QString, code);
        for (const QString& text : {sensor + note, note + '\n' + sensor}) {
            const QStringList quoting =
                messagesOf(tableOfText(text).warnings).split('\n').filter('"' + quotationOf(note) + '"');
            QCOMPARE(quoting.filter(code + ": ").size(), 1);
        }
    }

    void aRemarkAgainstARowIsQuoted() {
        for (const QString remark : {"unstable - do not use", "FAIL", "not accredited", "interpolated", "no usar",
                                     "no válido", "not valid", "älä käytä", "?"})
            VERIFY_CONTAINS(
                messagesOf(tableOfText("f (GHz),K (%),U (%),Remarks\n1,99.1,0.8,\n10,91.8,1.2," + remark).warnings),
                remark);
    }

    void aColumnOfTextIsQuotedUnlessHarmless_data() {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::addColumn<bool>("isQuoted");
        QTest::newRow("yes and no") << "Sí" << "No" << true;
        QTest::newRow("no throughout") << "No" << "No" << true;
        QTest::newRow("yes throughout") << "Sí" << "Sí" << false;
        QTest::newRow("verdicts") << "Cumple" << "Pass" << false;
        QTest::newRow("the reference") << "Ref." << "" << false;
        QTest::newRow("dates") << "2026-01-02" << "2026-01-03" << false;
    }

    void aColumnOfTextIsQuotedUnlessHarmless() {
        QFETCH(QString, first);
        QFETCH(QString, second);
        QFETCH(bool, isQuoted);
        const Certificate table =
            tableOfText("f (GHz);CF (%);U (%);Acreditado\n1;99;1;" + first + "\n2;80;2;" + second);
        QCOMPARE(messagesOf(table.warnings).contains("\"Acreditado: "), isQuoted);
    }

    void tablesBeforeAndAfterARepairAreAskedAbout() {
        const QString after = QString(sensor).replace("99", "98");
        QVERIFY(!failureOf([&] {
                     tableOfText("Antes de la reparación\n" + sensor + "\nDespués de la reparación\n" + after);
                 }).isEmpty());
    }

    void passesOverTheUsualWording_data() {
        QTest::addColumn<QString>("note");
        const auto row = [](const char* name, const char* note) { QTest::newRow(name) << note; };
        row("a title", "Calibration factor and reflection coefficient");
        row("the usual definition", "The calibration factor is the ratio of indicated power to incident power.");
        row("the usual formula", "P_inc = P_ind / K");
        row("50 ohm", "Reference impedance: 50 ohm");
        row("a table's number", "Table 1.2 Cal factor");
        row("a mount", "Operating resistance 200 ohm");
        row("the climate", "Relative humidity 45 %");
        row("the coverage", "The uncertainty has k = 2.00 for a coverage probability of 95.45 %.");
        row("its own uncertainty", "The uncertainty applies to the cal factor.");
        row("traceability", "The values are traceable to national standards.");
        row("ENAC", "La incertidumbre expandida de medida se ha obtenido multiplicando la incertidumbre típica de "
                    "medida por el factor de cobertura k=2 que para una distribución normal corresponde a una "
                    "probabilidad de cobertura de aproximadamente el 95 %.");
        row("UKAS", "The reported expanded uncertainty is based on a standard uncertainty multiplied by a coverage "
                    "factor k=2 providing a level of confidence of approximately 95 %.");
        row("the method", "The uncertainty evaluation has been carried out in accordance with UKAS requirements.");
        row("la guía", "La incertidumbre se ha evaluado conforme a la GUM.");
        row("at least 95 %", "The uncertainties are for a confidence probability of not less than 95 %.");
        row("the item", "The results and uncertainties relate only to the item calibrated.");
        row("the guide", "Uncertainties were calculated per the ISO Guide.");
        row("both types", "The uncertainty includes type A and type B contributions.");
        row("el objeto", "Los resultados se refieren únicamente al objeto calibrado.");
        row("no adjustment", "El sensor no fue ajustado.");
        row("a new issue", "Amendment 1 replaces certificate 1234.");
        row("the range", "Frequency range: 10 MHz to 18 GHz");
    }

    void passesOverTheUsualWording() {
        QFETCH(QString, note);
        const Certificate table = tableOfText(sensor + note);
        QVERIFY2(table.warnings.count(Level::Warning) == 0, qPrintable(messagesOf(table.warnings)));
        QCOMPARE(differenceOf(table, "cal_factor=0.8"), "");
    }

    void aHeadingsFootnoteAndImpedanceAreQuoted() {
        VERIFY_CONTAINS(messagesOf(tableOfText("f (GHz),CF (%)*\n2,80\n* With adapter").warnings), "With adapter");
        VERIFY_CONTAINS(messagesOf(tableOfText("f (GHz),Rho (75 ohm)\n2,0.1").warnings), "other than 50");
    }
};

QTEST_GUILESS_MAIN(TableQuotationsTest)
#include "table_quotations_test.moc"
