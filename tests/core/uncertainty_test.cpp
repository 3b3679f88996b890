#include "rf/circuits.h"
#include "rf/densities.h"
#include "rf/reflection.h"
#include "support/support.h"
#include "uncertainty/propagation.h"
#include "uncertainty/rounding.h"
#include "uncertainty/worst_case.h"

#include <random>

using namespace gb;

namespace {

/// With nodes that crowd towards the ends, where a density may be infinite.
double integral(Interval range, const std::function<double(double)>& f) {
    constexpr int steps = 20'000;
    double sum = 0;
    for (int step = 0; step < steps; ++step) {
        const double angle = std::numbers::pi * (step + 0.5) / steps;
        sum += f(std::lerp(range.low, range.high, (1 - std::cos(angle)) / 2)) * std::sin(angle);
    }
    return sum * (range.high - range.low) * std::numbers::pi / (2 * steps);
}

} // namespace

class UncertaintyTest : public QObject {
    Q_OBJECT

private slots:
    void sensitivitiesMatchFiniteDifferences() {
        const auto equation = [](Model& model, double x) {
            const Real gain = model.input(RealInput{x, 0.01});
            const Complex z = model.constant(Phasor(0.3, -0.2)) * gain;
            return toDecibels(norm(1 - z / (2 + z)) * fromDecibels(gain)) + abs(z) * real(z * z);
        };
        Model model;
        const Real y = equation(model, 1.3);
        Propagation propagation;
        propagation.run(model);
        Model other;
        const double slope = (equation(other, 1.3 + 1e-6).estimate() - equation(other, 1.3 - 1e-6).estimate()) / 2e-6;
        COMPARE_NEAR(propagation.components(y.step).at(0).sensitivity, slope, 1e-7);
    }

    void worstCaseIsNeverBeatenByRandomSearch() {
        std::mt19937 random(5);
        std::uniform_real_distribution share;
        const auto anyPoint = [&](double radius) { return std::polar(radius, 2 * std::numbers::pi * share(random)); };
        for (int round = 0; round < 30; ++round) {
            std::vector<ComplexInput> known;
            known.reserve(5);
            for (int index = 0; index < 5; ++index)
                known.push_back(share(random) < 0.4
                                    ? ComplexInput::vector(anyPoint(0.3 * share(random)), Covariance::circular(0.01))
                                    : ComplexInput::ring(0.4 * share(random)));
            const auto attenuation = [](const std::vector<Complex>& g) {
                return norm(Loops(g[0], {g[1], g[2], g[3]}, g[4]).determinant()) / norm(1 - loop(g[0], g[4]));
            };
            const auto recorded = [&](Model& model, auto make) {
                return attenuation({make(model, 0), make(model, 1), make(model, 2), make(model, 3), make(model, 4)});
            };
            Model model;
            const Interval extremes =
                worstCase(model, recorded(model, [&](Model& m, int i) { return m.input(known[i]); }).step)
                    .value_or(Interval{});
            Interval seen{infinity, -infinity};
            for (int trial = 0; trial < 20'000; ++trial) {
                Model plain;
                const double y = recorded(plain, [&](Model& m, int i) {
                                     return m.constant(known[i].value + anyPoint(known[i].bound()));
                                 }).estimate();
                seen = {std::min(seen.low, y), std::max(seen.high, y)};
            }
            const double span = extremes.high - extremes.low;
            QVERIFY(extremes.low <= seen.low + 1e-5 * span && extremes.high >= seen.high - 1e-5 * span);
            QVERIFY(seen.high - seen.low > 0.9 * span);
        }
    }

    void worstCaseAcrossAPoleIsUnbounded() {
        Model model;
        QVERIFY(!worstCase(model, (1 / model.input(RealInput{.value = 1, .u = 1, .worstBound = 2})).step));
    }

    void densityOfMHasUnitAreaAndTheRightVariance_data() {
        QTest::addColumn<int>("pair");
        QTest::addColumn<double>("variance");
        QTest::newRow("INTI part 1, eq. 16: ring × ring") << 0 << 2.0;
        QTest::newRow("INTI part 1, eq. 18: ring × disk") << 1 << 1.0;
        QTest::newRow("INTI part 1, eq. 20: disk × disk") << 2 << 0.5;
    }

    void densityOfMHasUnitAreaAndTheRightVariance() {
        QFETCH(int, pair);
        QFETCH(double, variance);
        const auto moment = [&](double product, int order) {
            return integral(mismatchLimits(product), [&](double m) {
                return std::pow(m - 1, order) * mismatchDensity(static_cast<ShapePair>(pair), product, m);
            });
        };
        for (const double product : {0.001, 0.02, 0.4})
            COMPARE_NEAR(moment(product, 0), 1.0, 1e-5);
        COMPARE_NEAR(moment(0.005, 2) / (0.005 * 0.005), variance, 1e-3);
    }

    void marginalsHaveUnitAreaAndTheStatedVariance() {
        for (const ComplexInput& input : {ComplexInput::disk(0.2), ComplexInput::ring(0.2),
                                          ComplexInput::ring(0.2, 0.01), ComplexInput::rayleigh(0.2, 95)}) {
            const double reach =
                input.shape == Shape::Rayleigh ? 8 * input.radius : input.radius + 7 * input.covariance.rms();
            COMPARE_NEAR(integral({-reach, reach}, [&](double x) { return marginalDensity(input, x); }), 1.0, 1e-5);
            COMPARE_NEAR(integral({-reach, reach}, [&](double x) { return x * x * marginalDensity(input, x); }),
                         input.power() / 2, 1e-6);
        }
    }

    void degreesOfFreedomFollowFromACertificatesK() {
        COMPARE_NEAR(complexFactor(0.95, 19), 2.74, 0.02); // ANAMET 045, table 2
        COMPARE_NEAR(dofFromComplexFactor(complexFactor(0.95, 31)).value_or(0), 31.0, 1e-6);
        QCOMPARE(dofFromComplexFactor(2.45), infinity);
        QVERIFY(!dofFromComplexFactor(2));
    }

    void roundsToTwoDigits() {
        QCOMPARE(roundUncertainty(0.0996).decimals, 2);
        QCOMPARE(roundUncertainty(0.01234).value, 0.012);
        QCOMPARE(roundUncertainty(0.01201, Rounding::Up).value, 0.013);
        QCOMPARE(fixedText(12345.6, roundUncertainty(270).decimals), "12350");
        QCOMPARE(fixedText(-0.0004, 2), "0.00");
        QCOMPARE(significantText(0.99996, 3), "1.00");
    }
};

QTEST_GUILESS_MAIN(UncertaintyTest)
#include "uncertainty_test.moc"
