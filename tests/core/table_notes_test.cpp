// What a title, a note or a footnote says of a table is followed or asked about, and each answer that is offered works.

#include "equipment/certificate_data.h"
#include "formats/data_file.h"
#include "formats/inspection.h"
#include "support/random_tables.h"
#include "support/support.h"
#include "support/table_checks.h"

#include <QRegularExpression>

using namespace gb;
using namespace gb::test;

namespace {

const QString sensor = "f (GHz),CF (%),U (%)\n1,99,1\n2,80,2\n";
const QString plainSensor = "f (GHz);CF;U\n1;0,99;0,01\n2;0,8;0,02\n";
const QString withReflection = "f (GHz),CF (%),U (%),Rho,U\n1,99,1,0.01,0.004\n2,80,2,0.02,0.005\n";
const QString bands = "Frequency,Attenuation (dB)\nDC to 4 GHz,20 ± 0.3\n4 to 18 GHz,20 ± 0.5\n";

using Suggestion = std::pair<QString, QString>;

/// The column and the heading of each.
std::vector<Suggestion> suggestionsIn(const QString& refusal) {
    static const QRegularExpression form("\"columns\": \\{\"([\\d.]+)\": \"([^\"]+)\"\\}");
    std::vector<Suggestion> suggestions;
    for (const QRegularExpressionMatch& match : form.globalMatch(refusal))
        suggestions.emplace_back(match.captured(1), match.captured(2));
    return suggestions;
}

/// Empty if each suggestion settles its column, and those that then follow let the table be read.
QString deadEndOf(const TableLayout& layout, const TableChoices& choices = {}, const QStringList& answered = {}) {
    const QString refusal = failureOf([&] { readCertificate(layout, choices); });
    const std::vector<Suggestion> suggestions = suggestionsIn(refusal);
    if (suggestions.empty())
        return answered.isEmpty() ? QString() : refusal;
    for (const auto& [place, heading] : suggestions) {
        if (answered.contains(place))
            return refusal;
        if (!answered.isEmpty() && Suggestion(place, heading) != suggestions.front())
            continue; // Trying every combination would take too long.
        TableChoices more = choices;
        more.setColumn(place, heading);
        if (const QString end = deadEndOf(layout, more, answered + QStringList{place}); !end.isEmpty())
            return QString("%1=%2, then %3").arg(place, heading, end);
    }
    return {};
}

} // namespace

class TableNotesTest : public QObject {
    Q_OBJECT

private slots:
    void followsAPlainNote_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QString& text, const char* expected) {
            QTest::newRow(name) << text << expected;
        };
        const char* const points = "cal_factor_expanded=0.02";
        const char* const relative = "cal_factor_expanded=0.016";
        const char* const standard = "cal_factor_u=0.016 cal_factor_expanded=none";
        row("points below", sensor + "Note: uncertainties in percentage points\n", points);
        row("points above", "Uncertainties are absolute (percentage points).\n" + sensor, points);
        row("points in a comment", "# U in % points\n" + sensor, points);
        row("points, and not relative", sensor + "U is in percentage points, not relative.\n", points);
        row("the value's own units", sensor + "Uncertainties are in the same units as the cal factor.\n", points);
        row("points beside a reflection", withReflection + "Uncertainties in percentage points\n",
            "cal_factor_expanded=0.02 reflection_expanded=0.005");
        row("a heading's footnote", "f (GHz),CF (%),U (%)*\n1,99,1\n2,80,2\n* absolute", points);
        row("a raised digit's footnote", "f (GHz),CF (%),U¹ (%)\n1,99,1\n2,80,2\n1) absolute", points);
        row("a note in the margin", "f (GHz),CF (%),U (%),,Uncertainties are in percentage points\n1,99,1\n2,80,2",
            points);
        row("relativ", plainSensor + "Die Messunsicherheit ist relativ angegeben.\n", relative);
        row("relativ, after a ±", "f (GHz);Kalibrierfaktor in %\n1;99 ± 1\n2;80 ± 2\nUnsicherheit relativ", relative);
        row("a second sentence", plainSensor + "The uncertainty is expanded. It is relative.\n", relative);
        row("each quantity its own",
            withReflection + "\"Cal factor uncertainty is absolute, reflection uncertainty has k = 1\"\n",
            "cal_factor_expanded=0.02 reflection_u=0.005");
        row("not of the efficiency",
            "f (GHz),CF (%),U (%),Efficiency (%),U (%)\n2,80,2,90,2\nCal factor uncertainty is absolute",
            "cal_factor_expanded=0.02 efficiency_expanded=0.018");
        row("k = 1", sensor + "Uncertainties are stated at k=1.\n", standard);
        for (const char* note : {"Les incertitudes sont données à un écart-type.",
                                 "Las incertidumbres corresponden a una desviación típica.",
                                 "I valori di incertezza sono espressi come uno scarto tipo.",
                                 "Angiven mätosäkerhet är standardosäkerheten."})
            row(note, sensor + note, standard);
        for (const char* note : {"Se informa la incertidumbre sin expandir.", "Factor de cobertura igual a uno.",
                                 "Coverage factor equal to one."})
            row(note, sensor + note, standard);
        row("raised commas", "f (GHz)   CF (%)   U (%)\n1   98'5   1'2\n2   80'000   2'0", relative);
        row("a marked frequency",
            "Frequency Cal Factor Uncertainty\n2 GHz* 80.0 % 2.0 %\n* Not covered by the accreditation.", relative);
        row("one sigma", sensor + "All uncertainties 1σ\n", standard);
        row("68 %", sensor + "Confidence level 68.3 %\n", standard);
        row("standard uncertainty", "U is the combined standard uncertainty\n" + sensor, standard);
        row("Standardunsicherheit", sensor + "Angegeben ist die Standardunsicherheit.\n", standard);
        row("wrapped", sensor + "The figures in the last column are standard\nuncertainties.\n", standard);
        row("with what it includes", sensor + "Uncertainties (k=1) include linearity and reflection.\n", standard);
        row("U in dB", plainSensor + "Uncertainties are in dB.\n", "cal_factor_expanded=0.0036926");
        row("a data sheet", "Specifications\n" + bands, "attenuation_limit=0.5 attenuation_expanded=none");

        row("under the headings", "f (GHz),CF (%),U (%)\nall uncertainties absolute\n2,80,2", points);
        row("a quotient", plainSensor + "Uncertainty expressed as ΔK/K", relative);
        row("a cell for k", "k-factor,1\n" + sensor, standard);
        row("evaluated", sensor + "The figures are standard uncertainties, evaluated by the GUM.", standard);

        row("the reference standard's", sensor + "Reference standard uncertainty 0.5 %", relative);
        row("the repeatability", sensor + "Repeatability (1σ) was 0.1 %", relative);
        row("twice", sensor + "The uncertainty is twice the standard uncertainty.", relative);
        row("NIST", sensor + "U = k uc, where uc is the combined standard uncertainty and k = 2.", relative);
        row("boilerplate", sensor + "k=2, about 95 %\n", relative);
        row("EA-4/02",
            sensor +
                "The reported expanded uncertainty of measurement is stated as the standard uncertainty of "
                "measurement\n"
                "multiplied by the coverage factor k = 2, which for a normal distribution corresponds to a coverage\n"
                "probability of approximately 95 %. The standard uncertainty of measurement has been determined in\n"
                "accordance with EA-4/02.\n",
            relative);
        row("DAkkS",
            sensor + "Angegeben ist die erweiterte Messunsicherheit, die sich aus der\nStandardmessunsicherheit durch "
                     "Multiplikation mit dem Erweiterungsfaktor k = 2 ergibt.\n",
            relative);
        row("UKAS",
            sensor + "The uncertainty is based on a standard uncertainty multiplied by a coverage factor k=2.\n",
            relative);
        row("the climate", "Temperature 23 °C ± 1 °C (k=1)\nRelative humidity 68 %\n" + sensor, relative);
        row("the reference point", plainSensor + "Cal factors and uncertainties are relative to 50 MHz, where K = 1.\n",
            points);
        row("of the linearity", sensor + "Linearity uncertainty is in percentage points.\n", relative);
        row("a u beside a U", "f (GHz),CF,u,U (k=2)\n1,0.99,0.005,0.01\nu is the standard uncertainty (k=1).",
            "cal_factor_expanded=0.01");
        row("an attenuator's nominal value",
            "20 dB attenuator\nf (GHz),Attenuation (dB)\n1,20.03\nDeviation from nominal is within limits.",
            "attenuation=20.03");
        row("dB of the attenuation alone", "All values in dB\nf (GHz),Attenuation,Rho\n1,20.03,0.02",
            "reflection_magnitude=0.02");
        row("typical in brackets", "Frequency,SWR\nDC to 4 GHz,< 1.5 (1.05)\nTypical values in brackets",
            "reflection_magnitude=0.2");
    }

    void followsAPlainNote() {
        QFETCH(QString, text);
        QFETCH(QString, expected);
        QString difference;
        QCOMPARE(failureOf([&] { difference = differenceOf(tableOfText(text), expected); }), "");
        QCOMPARE(difference, "");
    }

    void asksAndOffersTheRightAnswer_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("answer");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QString& text, const char* answer, const char* expected) {
            QTest::newRow(name) << text << answer << expected;
        };
        const char* const standard = "standard relative uncertainty of cal factor (%)";
        const char* const points = "expanded absolute uncertainty of cal factor (%)";
        row("heading against note", "f (GHz),CF (%),U (%) k=2\n2,80,2\nUncertainties are 1 sigma.", standard,
            "cal_factor_u=0.016");
        row("multiply by two", sensor + "Standard uncertainties; multiply by k = 2 for 95 %.\n", standard,
            "cal_factor_u=0.016");
        for (const char* note :
             {"La incertidumbre expandida se obtiene multiplicando la incertidumbre de la tabla por k = 2.",
              "La incertidumbre declarada debe multiplicarse por dos para un 95 % de confianza.",
              "The expanded uncertainty is obtained by multiplying the uncertainty in the table by k = 2.",
              "The expanded uncertainty is obtained by multiplying the tabulated standard uncertainty by k = 2.",
              "The stated uncertainty must be multiplied by two for 95 % confidence.",
              "Double the uncertainty for 95 % confidence.", "Expanded uncertainty = U x 2",
              "Expanded uncertainty is two times the uncertainty shown.",
              "Los valores deben multiplicarse por 2 para un 95 %.", "Multiply by k = 3 for the expanded uncertainty.",
              "Die Unsicherheit ist mit k = 2 zu multiplizieren.", "La incertidumbre no ha sido todavía expandida."})
            row(note, sensor + note, standard, "cal_factor_u=0.016");
        row("only a method", sensor + "The standard uncertainty was determined by EA-4/02.", standard,
            "cal_factor_u=0.016");
        row("alle Angaben", plainSensor + "Alle Angaben relativ", "expanded relative uncertainty of cal factor (ratio)",
            "cal_factor_expanded=0.016");
        row("a standard deviation", sensor + "U is the standard deviation of the mean.", standard,
            "cal_factor_u=0.016");
        row("a scale", "f (GHz),CF,U\n2,0.8,1.5\nUncertainty × 10⁻²",
            "expanded uncertainty of cal factor (ratio) x 10^-2", "cal_factor_expanded=0.015");
        row("both signs", "f (GHz),Attenuation (dB)\n1,-0.01\n2,0.02", "S21 attenuation (dB)", "attenuation=0.02");
        row("relative against points", "f (GHz),CF (%),Relative U (%)\n2,80,2\nU in percentage points", points,
            "cal_factor_expanded=0.02");
        row("between two tables", sensor + "Uncertainties in percentage points\nLevel (dBm),Linearity (%)\n5,99\n",
            points, "cal_factor_expanded=0.02");
        row("an unknown word", "f (GHz),CF (%),U (%) einfach\n2,80,2", standard, "cal_factor_u=0.016");
        row("an unknown word and a note", "f (GHz),CF (%),U (%) lab\n2,80,2\nU in percentage points", points,
            "cal_factor_expanded=0.02");
        row("a correction in dB", "f (GHz),Correction (dB),U (dB)\n1,0.1,0.05\n2,1,0.05", "correction (dB)",
            "cal_factor=0.79433");
        row("a cal factor's correction", "f (GHz),Cal factor correction (dB)\n2,1", "correction (dB)",
            "cal_factor=0.79433");
        row("added, by a note", "f (GHz),Cal factor (dB)\n2,1\nAdd these values to the reading.", "correction (dB)",
            "cal_factor=0.79433");
        row("a multiplier", "f (GHz),K,U\n2,1.25,0.025\nMultiply the reading by K.", "correction (ratio)",
            "cal_factor=0.8 cal_factor_expanded=0.016");
        for (const char* note :
             {"La puissance incidente s'obtient en multipliant la lecture par le facteur d'étalonnage.",
              "La potencia se obtiene multiplicando la lectura por el factor.",
              "La potenza si ottiene moltiplicando la lettura per il fattore."})
            row(note, QString("f (GHz),K,U\n2,1.25,0.025\n") + note, "correction (ratio)",
                "cal_factor=0.8 cal_factor_expanded=0.016");
        row("a reciprocal", "f (GHz),Inverse cal factor\n2,1.25", "correction (ratio)", "cal_factor=0.8");
        const QString inverse = "f (GHz),Cal factor\n2,1.25\n";
        const auto reciprocal = [&](const char* name, const char* note) {
            row(name, inverse + note, "correction (ratio)", "cal_factor=0.8");
        };
        reciprocal("incident to indicated",
                   "The calibration factor is the ratio of incident power to indicated power.");
        reciprocal("a formula", "Calibration Factor = P_incident / P_indicated");
        reciprocal("a product", "P_inc = K × P_ind");
        reciprocal("divided by", "K is the true power divided by the reading.");
        reciprocal("Verhältnis", "Der Kalibrierfaktor ist das Verhältnis der einfallenden zur angezeigten Leistung.");
        reciprocal("rapport", "K est le rapport de la puissance incidente à la puissance indiquée.");
        row("efficiencies, by a note", sensor + "The values given are effective efficiency and are not corrected.",
            "efficiency (%)", "efficiency_expanded=0.016 cal_factor=none");
        row("efficiencies, by the title", "Effective efficiency\nf (GHz),K\n2,0.8", "efficiency (ratio)",
            "efficiency=0.8");
        row("U of another column", "f (GHz),CF,Rho,U\n2,0.8,0.02,0.01\nThe uncertainty applies to the cal factor.",
            "expanded absolute uncertainty of cal factor (ratio)", "cal_factor_expanded=0.01 reflection_expanded=none");
        row("an amendment", sensor + "Amendment 1: the value at 2 GHz should read 80.0 %.", "cal factor (%)",
            "cal_factor=0.8");
        row("last digits", "f (GHz),CF\n1,0.995(3)\n2,0.9340(95)",
            "standard absolute uncertainty of cal factor (ratio)", "cal_factor_u=0.0095");
        row("a ratio under %", "f (GHz),CF (%)\n1,0.99\n2,0.98", "cal factor (ratio)", "cal_factor=0.98");
        row("a VSWR under rho", "f (GHz),Rho\n1,1.1\n2,1.5", "VSWR (ratio)", "reflection_magnitude=0.2");
        row("a loss under S21", "f (GHz),S21 (dB)\n1,20.1", "S21 attenuation (dB)", "attenuation=20.1");
        row("radians", "f (GHz),Rho,Phase\n1,0.1,1\nPhase in radians", "reflection phase (rad)",
            "reflection_phase=57.2958");
        row("a reflection in %", "f (GHz),Rho\n1,0.8\nReflection is given in %", "reflection magnitude (%)",
            "reflection_magnitude=0.008");
        row("typical", "Typical VSWR\nFrequency,VSWR\nDC to 4 GHz,1.5", "limit of VSWR (ratio)",
            "reflection_magnitude=0.2");
        row("typical, by a footnote", "Frequency,Attenuation (dB),VSWR*\nDC to 4 GHz,20,1.5\n* typical", "not used",
            "reflection_magnitude=none");
        row("± by bands", bands, "limit of S21 attenuation (dB)", "attenuation_limit=0.5 attenuation_expanded=none");
        row("± on a data sheet's points", "Data sheet\nf (GHz),Attenuation (dB)\n1,20 ± 0.3",
            "limit of S21 attenuation (dB)", "attenuation_limit=0.3");
        row("U in % after a reflection", "f (GHz),CF (%),Rho,U (%)\n2,80,0.02,2",
            "expanded relative uncertainty of cal factor (%)", "cal_factor_expanded=0.016 reflection_expanded=none");
        row("U with % in its cells after a reflection", "f (GHz),CF (%),Rho,U\n2,80,0.02,2 %",
            "expanded relative uncertainty of cal factor (%)", "cal_factor_expanded=0.016 reflection_expanded=none");
        row("U before its value", "f (GHz),U (%),Efficiency (%)\n2,2,80",
            "expanded relative uncertainty of efficiency (%)", "efficiency_expanded=0.016");

        const char* const ownU = "f (GHz),CF as found (%),U (%),CF as left (%),U (%)\n2,50,1,80,2";
        row("as found", ownU, "cal factor (%)", "cal_factor=0.5 cal_factor_expanded=0.005");
        row("as left", ownU, "not used", "cal_factor=0.8 cal_factor_expanded=0.016");
        const char* const oneU = ",Cal factor (%),,\nf (GHz),As Found,As Left,U (%)\n2,50,80,2";
        row("as found, with one U", oneU, "cal factor (%)", "cal_factor=0.5 cal_factor_expanded=0.01");
        row("as left, with one U", oneU, "not used", "cal_factor=0.8 cal_factor_expanded=0.016");
        row("as left, values first", "f (GHz),CF found (%),CF left (%),U found (%),U left (%)\n2,50,80,1,2", "not used",
            "cal_factor=0.8 cal_factor_expanded=0.016");
        row("as left, in groups", ",As found,,As left,\nf (GHz),CF (%),Rho,CF (%),Rho\n2,50,0.1,80,0.2", "not used",
            "cal_factor=0.8 reflection_magnitude=0.2");
    }

    void asksAndOffersTheRightAnswer() {
        QFETCH(QString, text);
        QFETCH(QString, answer);
        QFETCH(QString, expected);
        const QString refusal = failureOf([&] { tableOfText(text); });
        const std::vector<Suggestion> suggestions = suggestionsIn(refusal);
        const auto offered = std::ranges::find(suggestions, answer, &Suggestion::second);
        QVERIFY2(offered != suggestions.end(), qPrintable(refusal));
        TableChoices choices;
        choices.setColumn(offered->first, answer);
        QString difference;
        QCOMPARE(failureOf([&] { difference = differenceOf(tableOfText(text, choices), expected); }), "");
        QCOMPARE(difference, "");
        QCOMPARE(deadEndOf(tablesOf(text.toUtf8(), "a.txt")), "");
    }

    void offersNoHeadingWhereNoneWouldBeRight_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* name, const QString& text, const char* cause) {
            QTest::newRow(name) << text << cause;
        };
        row("deviations by the title", "Deviation from nominal\nf (GHz),Attenuation (dB)\n1,0.03\n2,0.05",
            "deviations");
        row("a short title", "Attenuation error\nf (GHz),Attenuation (dB)\n1,0.03", "deviations");
        row("Abweichung", "f (GHz);Dämpfung in dB\n1;0,03\nAngegeben ist die Abweichung vom Nennwert.", "deviations");
        row("far below the title's", "20 dB fixed attenuator\nf (GHz),Attenuation (dB)\n1,0.03", "nominal 20 dB");
        row("far below a column's", "f (GHz),Nominal (dB),Attenuation (dB)\n1,20,0.03", "nominal 20 dB");
        row("one cell's k", "f (GHz),CF (%),U (%)\n1,99,1\n2,80,2*\n* k = 1", "some rows only");
        row("one cell's unit", "f (GHz),CF (%),U (%)\n1,99,1\n2,80,0.2 a)\na) in dB", "some rows only");
        row("one frequency's k", "f (GHz),CF (%),U (%)\n1,99,1\n2*,80,2\n* standard uncertainty", "some rows only");
        row("a remark", "f (GHz),CF (%),U (%),Remark\n1,99,1,\n2,80,2,k=1", "some rows only");
        row("above a frequency", sensor + "Above 1.5 GHz uncertainties are in percentage points.\n", "some rows only");
        row("a unit that changes", "f (MHz),CF (%)\n50,100\n300,99\n2,98\n12,97", "anew");
        row("a lone U", "f (GHz),U (%)\n1,1.1", "has no values");
    }

    void offersNoHeadingWhereNoneWouldBeRight() {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        const QString refusal = failureOf([&] { tableOfText(text); });
        VERIFY_CONTAINS(refusal, cause);
        for (const auto& [place, heading] : suggestionsIn(refusal))
            QCOMPARE(heading, "not used");
    }

    void followingASuggestionAlwaysEndsTheRefusal() {
        constexpr int rounds = 300;
        std::mt19937 random(13);
        int advised = 0;
        for (int round = 0; round < rounds; ++round) {
            const WrittenTable written = randomTable(random);
            TableLayout layout;
            if (suggestionsIn(failureOf([&] { readCertificate(layout = tablesOf(written.bytes, "a")); })).empty())
                continue;
            ++advised;
            const QString end = deadEndOf(layout);
            QVERIFY2(end.isEmpty(), qPrintable(end + '\n' + written.description));
        }
        QVERIFY(advised > rounds / 20);
    }

    void inspectShowsTheTextsCoverageFactor() {
        for (const char* note : {"The coverage factor is k = 3.", "U uses a coverage factor of three."}) {
            VERIFY_CONTAINS(inspectAsText((sensor + note).toUtf8(), "a.txt", {}), "U, k = 3");
            VERIFY_CONTAINS(QString::fromUtf8(inspectAsJson((sensor + note).toUtf8(), "a.txt", {})), "(%) k = 3");
        }
    }

    void theTextsCoverageFactorIsUsed() {
        Warnings warnings;
        const auto pointOf = [&](const char* note, std::optional<double> k) {
            return seriesOf(tableOfText(sensor + note), "cal_factor", k, warnings).last().toObject();
        };
        QCOMPARE(pointOf("k=2, about 95 %", {}).value("k"), 2);
        QCOMPARE(pointOf("Coverage factor 3", {}).value("k"), 3);
        QCOMPARE(pointOf("Standard uncertainties", 2).value("k"), 1);
        QCOMPARE(messagesOf(warnings), "");
    }

    void aChoiceAgainstANoteIsWarnedOf() {
        TableChoices choices;
        choices.setColumn("3", "expanded uncertainty (%)");
        VERIFY_CONTAINS(messagesOf(tableOfText(sensor + "All at k = 1\n", choices).warnings), "doubtful-uncertainty");
    }
};

QTEST_GUILESS_MAIN(TableNotesTest)
#include "table_notes_test.moc"
