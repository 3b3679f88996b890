// A step attenuator's results are relative to its zero setting, however its readings were entered.

#include "support/support.h"

using namespace gb;
using namespace gb::test;

namespace {

Evaluation evaluated(const QString& settings) {
    return evaluate(loadJob(jobDocument(
        "attenuation",
        "'frequencies': ['1 GHz'], 'equipment': {'generator': {'reflection': {'max': 0.001}}, 'sensor': {'reflection': "
        "{'max': 0.001}}, 'attenuator': {'s11': {'max': 0.001}, 's22': {'max': 0.001}, 'zero': {'s11': {'max': 0.001}, "
        "'s22': {'max': 0.001}, 'attenuation': '0.4 dB'}}}, 'extra': [{'name': 'Linearity', 'limit': '0.01 dB', 'per': "
        "'10 dB'}], 'settings': [" +
            settings + "]")));
}

QString setting(const QString& name, const QString& readings) {
    return QString("{'name': '%1', 'readings': {%2}}").arg(name, readings);
}

bool has(const Evaluation& evaluation, WarningKind kind) {
    return std::ranges::count(evaluation.warnings.all(), kind, &Warning::kind) > 0;
}

} // namespace

class ZeroSettingTest : public QObject {
    Q_OBJECT

private slots:
    void aLossAtZeroIsAStop_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("readings");
        QTest::addColumn<bool>("stops");
        for (const char* name : {"0 dB", "0", "0.0dB", "Step 0 dB", "Position 0", "Zero", "ref", "Through", "Cero"})
            QTest::newRow(name) << name << "'loss': '0.42 dB'" << true;
        QTest::newRow("negative") << "0 dB" << "'loss': '-0.2 dB'" << true;
        QTest::newRow("far off") << "0 dB" << "'loss': '2.5 dB'" << true;
        QTest::newRow("from powers") << "0 dB" << "'reference': '0 dBm', 'inserted': '-0.42 dBm'" << true;
        QTest::newRow("exactly zero") << "0 dB" << "'loss': '0 dB'" << false;
        QTest::newRow("repeatability") << "0 dB" << "'loss': '0.012 dB'" << false;
        QTest::newRow("within its uncertainty") << "0 dB" << "'loss': {'value': '0.05 dB', 'u': '0.03 dB'}" << false;
        QTest::newRow("a small step") << "0.5 dB" << "'loss': '0.52 dB'" << false;
        QTest::newRow("a step that names the reference") << "1 dB to ref" << "'loss': '1.02 dB'" << false;
    }
    void aLossAtZeroIsAStop() {
        QFETCH(QString, name);
        QFETCH(QString, readings);
        const Evaluation evaluation = evaluated(setting(name, readings) + ',' + setting("10 dB", "'loss': '10.05 dB'"));
        QTEST(evaluation.warnings.count(Level::Stop) > 0, "stops");
        QVERIFY(!has(evaluation, warning::thinBudget));
    }

    void theZeroIsSubtracted_data() {
        QTest::addColumn<QString>("readings");
        QTest::addColumn<double>("u"); // Of the readings alone.
        QTest::newRow("exact") << "'loss': 10.27, 'zero': 0.21" << 0.0;
        QTest::newRow("each with its u") << "'loss': {'value': 10.27, 'u': 0.04}, 'zero': {'value': 0.21, 'u': 0.03}"
                                         << 0.05;
        QTest::newRow("a drift between runs")
            << "'loss': {'repeats': [10.16, 10.38]}, 'zero': {'repeats': [0.11, 0.31]}" << 0.01;
        QTest::newRow("one zero for two runs") << "'loss': {'repeats': [10.25, 10.29]}, 'zero': 0.21" << 0.02;
    }
    void theZeroIsSubtracted() {
        QFETCH(QString, readings);
        QFETCH(double, u);
        const Evaluation evaluation = evaluated(setting("10 dB", readings));
        const Evaluation ofTheDifference =
            evaluated(setting("10 dB", QString("'loss': {'value': 10.06, 'u': %1}").arg(u)));
        const Result& result = *evaluation.points.front().find("attenuation");
        QVERIFY(std::abs(result.value.real() - 10.06) < 1e-9);
        QVERIFY(std::abs(result.u - ofTheDifference.points.front().find("attenuation")->u) < 1e-9);
        QCOMPARE(evaluation.warnings.count(Level::Stop), 0);
        QVERIFY(!has(evaluation, warning::thinBudget));
    }

    void aSettingWithoutItsZeroIsAStop() {
        QVERIFY(has(evaluated(setting("10 dB", "'loss': 10.27, 'zero': 0.21") + ',' + setting("20 dB", "'loss': 20.3")),
                    warning::missingValue));
    }
};

QTEST_GUILESS_MAIN(ZeroSettingTest)
#include "zero_setting_test.moc"
