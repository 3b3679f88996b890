#include "support/support.h"

using namespace gb;
using namespace gb::test;

namespace {

/// A semicolon parts the equations, and the result is y. `x` is that input's figures.
QJsonObject jobWith(const QString& equations, const QString& unit, const QString& x) {
    QJsonObject job = jobDocument(
        "equation",
        "'inputs': {'P': {'value': '2 mW', 'u': '0.1 %'}, 'Q': '1 mW', 'V': {'value': '10 V', 'u': '1 mV'}, "
        "'W': '1 V', 'A': {'value': '20 dB', 'u': '0.01 dB'}, 'B': '3 dB', 'Z': {'limit': '1 nW'}, "
        "'K': {'value': 0.98, 'u': 0.001}" +
            (x.isEmpty() ? x : ", 'x': " + x) +
            "}, 'frequencies': ['1 GHz', '2 GHz'], 'results': [{'name': 'y', 'unit': '" + unit + "'}]");
    job["equations"] = QJsonArray::fromStringList(equations.split(';'));
    return job;
}

/// Empty `words` mean that the job must be quiet.
void row(const char* name, const char* equations, const char* unit, const char* x, const char* words = "") {
    QTest::newRow(name) << jobWith(equations, unit, x) << words;
}

void addColumns() {
    QTest::addColumn<QJsonObject>("job");
    QTest::addColumn<QString>("words");
}

void verifyRaised(WarningKind kind) {
    QFETCH(const QJsonObject, job);
    QFETCH(const QString, words);
    const Job read = loadJob(job);
    const Warnings warnings = evaluate(read).warnings;
    QString said;
    for (const Warning& one : warnings.all())
        if (one.kind == kind ||
            (words.isEmpty() && (one.kind == warning::missingUnit || one.kind == warning::missingValue)))
            said += one.text();
    if (words.isEmpty())
        QCOMPARE(said, QString());
    else
        VERIFY_CONTAINS(said, words);
}

} // namespace

class EquationSlipsTest : public QObject {
    Q_OBJECT

private slots:
    void aShareOfASmallBareNumberIsStopped_data() {
        addColumns();
        row("ppm, as a share", "y = V*(1+x)", "V", "{'value': '2e-6', 'u': '5 ppm'}", "write 1e-11 instead");
        row("ppm, as a size", "y = V*(1+x)", "V", "{'value': 2e-6, 'u': '5 ppm'}", "write 5e-06.");
        row("a limit in %", "y = P*(1+x)", "W", "{'value': -0.002, 'limit': '0.5 %'}", "two things");
        row("a small factor", "y = V*x", "V", "{'value': 2e-6, 'u': '5 ppm'}", "two things");
        row("a bare loss", "y = P*10^(x/10)", "W", "{'value': 0.2, 'u': '0.1 dB'}", "Write dB");
        row("both in ppm", "y = V*(1+x)", "V", "{'value': '2 ppm', 'u': '5 ppm'}");
        row("both bare", "y = V*(1+x)", "V", "{'value': 2e-6, 'u': 5e-6}");
        row("a cal factor", "y = P/x", "W", "{'value': 0.97, 'u': '1 %'}");
        row("a divider", "y = V*x", "V", "{'value': 0.1, 'u': '5 ppm'}");
        row("a constant of nature", "y = x*290", "", "{'value': 1.38e-23, 'u': '1 ppm'}");
    }
    void aShareOfASmallBareNumberIsStopped() { verifyRaised(warning::missingUnit); }

    void aLeftOutValueMustFitItsUse_data() {
        addColumns();
        const char* const share = "{'limit': '0.5 %'}";
        row("added to 1", "y = V*(1+x)", "V", "{'limit': '5 ppm'}", "only for a factor");
        row("added to dB", "y = A + x", "dB", share, "only for a factor");
        row("added to volts", "y = V + x", "V", share, "only for a factor");
        row("multiplied out", "y = V + V*x", "V", share, "only for a factor");
        row("through a step", "e = 2*x; y = V*(1-e)", "V", share, "only for a factor");
        row("an exponent in dB", "y = P*10^(x/10)", "W", "{'u': '0.05 dB'}", "only for a factor");
        row("a level", "y = 2*x", "dB", "{'u': '0.05 dB'}", "only for a factor");
        row("a factor of 0", "y = P*x", "W", "{'u': 0.01}", "as a factor");
        row("in one row", "y = P*x", "W", "[{'at': '1 GHz', 'value': 0.9, 'u': '1 %'}, {'at': '2 GHz', 'u': '1 %'}]",
            "in some rows");
        row("a factor", "y = P*x/K", "W", share);
        row("a factor in ppm", "y = V*x", "V", "{'u': '5 ppm'}");
        row("a factor in dB", "y = K*x", "", "{'limit': '0.05 dB'}");
        row("a divisor", "y = P/x - Q", "W", share);
        row("before a zero", "y = (P*x - Z)/K", "W", share);
        row("under a logarithm", "y = 10*log10(P*x/Q) + A", "dB", share);
        row("in a relative error", "y = 100*(x*P/Q - 1)", "%", share);
        row("a term of 0", "y = V*(1+x)", "V", "{'u': 5e-6}");
        row("the advice", "y = V*(1+x)", "V", "{'value': '0 %', 'limit': '5 ppm'}");
    }
    void aLeftOutValueMustFitItsUse() { verifyRaised(warning::missingValue); }

    void aRatioWithDecibelsMustScaleAPower_data() {
        addColumns();
        const auto use = [](const char* equations, const char* unit, const char* words = "") {
            row(equations, equations, unit, "{'value': 1, 'u': '0.1 dB'}", words);
        };
        use("y = x + A", "", "Write dB");
        use("y = P*10^(-x/10)", "W", "Write dB");
        use("y = 2*x", "dB", "Write dB");
        use("y = x - K", "", "Write dB");
        use("y = 10*log10(P/Q) - x", "dB", "Write dB");
        use("y = V*x", "V", "twice over");
        use("y = 20*log10(V/W*x)", "dB", "twice over");
        use("y = 20*log10(K/x)", "dB", "twice over");
        use("y = (V*x)^2/50", "W", "twice over");
        for (const char* power :
             {"y = P*x^2", "y = P*x*x", "y = x*P*x", "y = P*abs2(x)", "y = P*abs(x)^2", "y = P/x^2", "y = P*x^-2",
              "g = x*K; y = P*g*g", "y = P*(1 - x^2)", "y = V^2*x^2/50", "y = P*x + Q*x^2", "y = P*x*conj(x)"})
            use(power, "W", "twice over");
        use("y = K*x^2", "", "twice over");
        use("y = x^2/(1 + x^2)", "", "twice over");
        use("y = x*sqrt(P/Q)", "", "twice over");
        use("y = 10*log10(P*x^2/Q)", "dB", "twice over");
        use("y = V*x^2", "V", "twice over");
        use("y = P*sqrt(x)", "W");
        use("y = P*sqrt(x)^2", "W");
        use("y = P*sqrt(x*K)", "W");
        use("y = sqrt((P*x)^2 + Q^2)", "W");
        use("y = (P*x/Q)^2", "");
        use("y = sqrt(50*P*x)", "V");
        use("y = 20*log10(sqrt(x)*V/W)", "dB");
        use("y = 10*ln(P*x/Q)/ln(10)", "dB");
        use("y = P*x - Q", "W");
        use("y = 10*log10(P*x/Q) + A", "dB");
        use("y = x + (K - 1)/K", "");
        use("y = V*sqrt(x)", "V");
        use("y = x*V*V/50", "W");
        use("y = P*x*10^(A/10)", "W");
    }
    void aRatioWithDecibelsMustScaleAPower() { verifyRaised(warning::missingUnit); }

    void everySpellingOfALabelIsChecked_data() {
        addColumns();
        const char* const level = "{'value': '-42.3 dBm', 'u': '0.4 dB'}";
        for (const char* label : {"ppb", "µV/V", "% of reading", "ppm (rel.)"})
            row(label, "y = (V - W)/W", label, "", "nothing in the equations converts it");
        for (const char* label : {"mVrms", "mV (rms)", "mV pp", "[µV]"})
            row(label, "y = V/2", label, "", "nothing in the equations converts it");
        row("a quotient", "y = V/P", "mV/µW", "", "nothing in the equations converts it");
        row("another quotient", "y = V/P", "W/V", "", "is labelled W/V");
        for (const char* label : {"dBc", "dBr", "dBc/Hz", "db"})
            row(label, "y = x - Q", label, level, "write dB in place of their dBm");
        row("levels with no label", "y = x - Q", "", level, "has no unit");
        for (const char* label : {"dBµV", "dBuV", "dBmV", "dB(µV)", "dBµV/m"})
            row(label, "y = 20*log10(V) + A", label, "", "the level's reference");
        row("ppm for ppb", "y = (V - W)/W*1e6", "ppb", "", "another prefix");
        row("mV/V for µV/V", "y = (V - W)/W*1e3", "µV/V", "", "another prefix");
        row("not divided", "y = (V - W)*1e9", "ppb", "", "gives it in V");
        row("under the root", "y = sqrt(P*x*1000)", "mV rms", "'50 Ω'", "another prefix");
        row("no root", "y = P*x*1000", "mV rms", "'50 Ω'", "is labelled mV rms");
        row("dBmV for dBµV", "y = 20*log10(V*1000)", "dBµV", "", "another level");
        row("multiplied for divided", "y = 20*log10(V*1e-6)", "dBµV", "", "another level");
        row("watts for dBm", "y = 10*log10(P) + 107", "dBµV", "", "another level");
        row("from watts", "y = 10*log10(P) + 136.99", "dBµV", "");
        row("with a pad", "y = 20*log10(V) + 120 + 20", "dBµV", "");
        row("dBmV", "y = 20*log10(V*1000)", "dBmV", "");
        row("a power of ten", "y = (V/W - 1)*10^9", "ppb", "");
        row("peak to peak", "y = V*2000", "mVpp", "");
        row("rms of peak to peak", "y = V*353.55", "mV rms", "");
        row("the root, converted", "y = 1000*sqrt(P*x)", "mV", "'50 Ω'");
        row("a typed impedance", "y = 1000*sqrt(P*50)", "mV", "");
        row("an impedance is no conversion", "y = sqrt(P*600)", "mV", "", "nothing in the equations converts it");
        row("ppb, converted", "y = 1e9*(V - W)/W", "ppb", "");
        row("Vrms", "y = V/2", "Vrms", "");
        row("mVrms, converted", "y = 1000*V/2", "mVrms", "");
        row("prefixes that cancel", "y = V/P", "mV/mW", "");
        row("V/V", "y = V/W", "V/V", "");
        row("dBc of a ratio", "y = 10*log10(x/Q)", "dBc", level);
        row("dBV", "y = 20*log10(V)", "dBV", "");
        row("dBµV, divided", "y = 20*log10(V/1e-6)", "dBµV", "");
        row("dBµV, added", "y = 20*log10(V) + 120", "dBµV", "");
        QTest::newRow("levels as they stand")
            << withValue(jobWith("y = x + A", "dBm", ""), {"inputs"},
                         json("{'x': {'value': '-42.3 dB', 'u': '0.4 dB'}, 'A': '20 dB'}"))
            << "";
    }
    void everySpellingOfALabelIsChecked() { verifyRaised(warning::missingUnit); }

    void whatCannotBeCheckedIsSaid_data() {
        addColumns();
        row("an unknown label", "y = P*x", "mJ", "'2 s'", "not a unit that can be checked");
        row("a percentage that is added", "y = 100*(x - K)", "%", "{'value': '80 %', 'u': '0.4 %'}",
            "not in percentage points");
    }
    void whatCannotBeCheckedIsSaid() { verifyRaised({warning::readAs.code, Level::Warning}); }

    void aBareCalFactorIsStopped() {
        const auto stops = [](const char* equation, double value) {
            const Job job = loadJob(withValue(jobWith(equation, "W", ""), {"inputs", "K", "value"}, value));
            return evaluate(job).warnings.has(warning::missingUnit, "inputs.K");
        };
        QVERIFY(stops("y = P/K", 98.1));
        QVERIFY(!stops("y = P/K", 0.981));
        QVERIFY(!stops("y = 100*P/K", 98.1));
    }

    void aPowerOfDecibelsIsStopped_data() {
        addColumns();
        row("squared", "y = K*x^2", "", "'0.5 dB'", "raised to a power");
        row("beside a bare factor", "y = P*K*x*x", "W", "'0.5 dB'", "raised to a power");
        row("a root", "y = K*sqrt(x)", "", "'0.5 dB'", "raised to a power");
        row("a root sum of squares", "y = sqrt(x^2 + A^2)", "dB", "'0.5 dB'");
        row("a polynomial", "y = A + K*x^2", "dB", "'0.5 dB'");
        row("a ratio first", "y = P*(10^(x/20))^2", "W", "'0.5 dB'");
    }
    void aPowerOfDecibelsIsStopped() { verifyRaised(warning::missingUnit); }

    void aRowInDecibelsNeedsAPower_data() {
        QTest::addColumn<QJsonObject>("job");
        QTest::addColumn<QString>("level");
        const auto use = [](const char* equations, const char* unit, const char* level, const char* limit = "0.1 dB") {
            QJsonObject job = jobWith(equations, unit, "{'re': 0.1, 'im': 0.02, 'u': 0.001}");
            job["extra"] = QJsonArray{QJsonObject{{"name", "Cable"}, {"limit", limit}}};
            QTest::addRow("%s in %s, %s", equations, unit, limit) << job << level;
        };
        for (const char* amplitude : {"y = V*K", "y = V/W", "y = V - W", "y = abs(x)", "y = K*abs(x)", "y = x",
                                      "y = sqrt(P/Q)", "y = sqrt(50*P)", "y = 10^(-A/20)", "y = V*10^(A/20)"})
            use(amplitude, "", "stop");
        use("y = K", "V rms", "stop");
        for (const char* unknown : {"y = K", "y = K^2", "y = K*(1 + 2*re(x))", "y = P/Q*V/W"})
            use(unknown, "", "warning");
        use("y = 50*K", "Ω", "warning");
        for (const char* power : {"y = P*K", "y = P/Q", "y = V^2/50", "y = (V/W)^2", "y = abs2(x)", "y = 1 - abs2(x)",
                                  "y = K*abs2(1 - x)", "y = 10^(A/10)", "y = (P - Z)/Q"})
            use(power, "", "");
        use("y = K", "W", "");
        use("y = V/P", "V/W", "");
        use("y = 20*log10(V/W)", "dB", "");
        use("y = K", "", "", "1 %");
        use("y = V", "", "", "1 %");
    }
    void aRowInDecibelsNeedsAPower() {
        QFETCH(const QJsonObject, job);
        const Job read = loadJob(job);
        const Warnings warnings = evaluate(read).warnings;
        QString level;
        for (const Warning& one : warnings.all())
            if (one.text().contains("\"Cable\" is in dB"))
                level += levelKey(one.kind.level);
        QTEST(level, "level");
    }

    void aPercentageBesidePpmIsStopped_data() {
        addColumns();
        row("as a share", "y = V*(1+x)", "V", "{'value': '100 ppm', 'u': '10 %'}", "write 10 ppm.");
        row("as a size", "y = V*(1+x)", "V", "{'value': '100 ppm', 'limit': '0.01 %'}", "write 100 ppm.");
        row("beside 0", "y = V*(1+x)", "V", "{'value': '0 ppm', 'u': '0.1 %'}");
        row("ppm beside %", "y = V*(1+x)", "V", "{'value': '0.5 %', 'u': '20 ppm'}");
    }
    void aPercentageBesidePpmIsStopped() { verifyRaised(warning::missingUnit); }

    void anInputAtATurnIsStopped_data() {
        addColumns();
        const char* const anyPhase = "{'value': '0°', 'limit': '180°'}";
        row("a mismatch", "y = P*(1 + 0.04*cos(x))", "W", anyPhase, "curve");
        row("a phasor", "y = P*abs2(1 - 0.02*exp(j*x))", "W", anyPhase, "curve");
        row("a cosine error", "y = V*cos(x)", "V", "{'value': '0°', 'limit': '5°'}", "curve");
        row("near a peak", "y = V*sin(x)", "V", "{'value': '89.9°', 'limit': '5°'}", "curve");
        row("on a slope", "y = V*cos(x)", "V", "{'value': '30°', 'limit': '5°'}");
        row("too small to matter", "y = V*cos(x)", "V", "{'value': '0°', 'limit': '0.01°'}");
        row("a square that u holds", "y = V*sqrt(1 + x^2)", "V", "{'value': 0, 'u': 0.1}");
        row("a phase that drops out", "y = V*abs(exp(j*x))", "V", anyPhase);
    }
    void anInputAtATurnIsStopped() { verifyRaised(warning::termsLeftOut); }

    void aTurnStopsOnlyUntilMonteCarloIsReported() {
        QJsonObject job = jobWith("y = V*cos(x)", "V", "{'value': '0°', 'limit': '5°'}");
        const auto level = [&] {
            const Job read = loadJob(job);
            const Warnings warnings = evaluate(read).warnings;
            const auto found = std::ranges::find(warnings.all(), warning::termsLeftOut, &Warning::kind);
            return found == warnings.all().end() ? QString() : levelKey(found->kind.level);
        };
        QCOMPARE(level(), "stop");
        job["coverage"] = QJsonObject{{"interval", "monte-carlo"}};
        QCOMPARE(level(), "note");
    }

    void aFactorWithOnlyDecibelsIsOne() {
        const Job job = loadJob(jobWith("y = Q*x", "W", "{'u': '0.1 dB'}"));
        const Result result = evaluate(job).points.front().results.front();
        COMPARE_NEAR(result.value.real(), 1e-3, 1e-15);
        COMPARE_NEAR(result.u, 1e-3 * (std::pow(10, 0.01) - 1), 1e-12);
    }

    void aRowWithoutItsUncertaintyIsWarnedOf_data() {
        addColumns();
        row("points", "y = P*x", "W", "[{'at': '1 GHz', 'value': 0.98, 'u': 0.01}, {'at': '2 GHz', 'value': 0.97}]",
            "none in others");
        row("bands", "y = P*x", "W",
            "[{'from': '0 Hz', 'to': '1.5 GHz', 'value': 0.98}, {'from': '1.5 GHz', 'to': '3 GHz', 'value': 0.97, "
            "'limit': 0.01}]",
            "none in others");
        row("complex", "y = P*abs2(1 - x)", "W",
            "[{'at': '1 GHz', 're': 0.1, 'im': 0, 'u': 0.01}, {'at': '2 GHz', 're': 0.1, 'im': 0}]", "exact");
        row("0 on purpose", "y = P*x", "W",
            "[{'at': '1 GHz', 'value': 1, 'u': 0}, {'at': '2 GHz', 'value': 0.97, 'u': 0.01}]");
        row("all exact", "y = P*x", "W", "[{'at': '1 GHz', 'value': 1}, {'at': '2 GHz', 'value': 0.97}]");
        row("not reached", "y = P*x", "W",
            "[{'at': '1 GHz', 'value': 1, 'u': 0.01}, {'at': '2 GHz', 'value': 1, 'u': 0.01}, {'at': '3 GHz', 'value': "
            "1}]");
    }
    void aRowWithoutItsUncertaintyIsWarnedOf() { verifyRaised(warning::noUncertainty); }

    void aSlipOfDecibelsIsStopped_data() {
        addColumns();
        const auto slip = [](const char* equations, const char* unit, const char* words = "") {
            row(equations, equations, unit, "", words);
        };
        slip("y = P*10^(A/20)", "W", "A power is multiplied");
        slip("g = 10^(-(A+B)/20); y = (P-Z)/K/g", "W", "A power is multiplied");
        slip("y = V^2/50*10^(0.05*A)", "W", "A power is multiplied");
        slip("y = V*10^(A/10)", "V", "A voltage or current is multiplied");
        slip("y = 10*log10(V/W)", "dB", "10·log10 is taken");
        slip("y = 10*(log10(V) - log10(W)) + A", "dB", "10·log10 is taken");
        slip("y = 20*log10(K*P/Q)", "dB", "20·log10 is taken");
        slip("y = 10*log10(P/Q) + 30", "dBm", "adds 30");
        slip("y = 30 + 10*log10(P/0.001) + A", "dBm", "adds 30");
        slip("y = P/Q", "dB", "into decibels");
        slip("y = log10(P/Q)", "dB", "into decibels");
        slip("y = 10*ln(P/Q)", "dB", "natural");
        slip("y = P*10^(A/10)", "W");
        slip("y = P*(10^(A/20))^2", "W");
        slip("g = 10^(A/20); y = P*g*g", "W");
        slip("y = P*(1 - 0.1*10^(-A/20))^2", "W");
        slip("y = sqrt(50*P)*10^(A/20)", "V");
        slip("y = sqrt(V^2*10^(A/10)*10^(B/10))", "V");
        slip("y = V*10^(A/20)*10^(B/20)", "V");
        slip("y = (V*10^(A/20))^2/50", "W");
        slip("y = 10*log10((V/W)^2)", "dB");
        slip("y = 10*log10(V*V/50) + 30", "dBm");
        slip("y = 20*log10(sqrt(P/Q))", "dB");
        slip("y = 10*log10(P/Q)", "dBm");
        slip("y = 10*log10(P/Q) + 30", "dB");
        slip("y = 10*log10(P/Q) + 10*log10(Q) + 30", "dBm");
        slip("y = 10*ln(P/Q)/ln(10)", "dB");
        slip("y = 4.343*(P/Q - 1)", "dB");
        row("a reference of 1 W", "y = 10*log10(P/x) + 30", "dBm", "'1 W'");
    }
    void aSlipOfDecibelsIsStopped() { verifyRaised(warning::missingUnit); }

    void aBareFigureBesideAConvertedOneIsStopped_data() {
        addColumns();
        row("degrees", "y = cos(x)", "", "{'value': '30 °', 'u': 2}", "in radians");
        row("a bare angle", "y = cos(x)", "", "{'value': 30, 'u': '2°'}", "in radians");
        row("a prefix", "y = x", "V", "{'value': '82 mV', 'limit': 0.1}", "after both");
        row("a prefix on 0", "y = V + x", "V", "{'value': '0 mV', 'u': '2'}", "after both");
        row("dBm", "y = x", "W", "{'value': '-10 dBm', 'expanded': 0.1, 'k': 2}", "after both");
        row("%", "y = P/x", "W", "{'value': '98 %', 'u': 0.5}", "after both");
        row("a base unit", "y = x", "V", "{'value': '1e1 V', 'u': 0.001}");
        row("dB", "y = x", "dB", "{'value': '20 dB', 'u': 0.1}");
        row("an uncertainty of 0", "y = V + x", "V", "{'value': '2 mV', 'u': 0}");
        row("a value of 0", "y = V + x", "V", "{'value': 0, 'u': '2 mV'}");
    }
    void aBareFigureBesideAConvertedOneIsStopped() { verifyRaised(warning::missingUnit); }
};

QTEST_GUILESS_MAIN(EquationSlipsTest)
#include "equation_slips_test.moc"
