#include "support/simulated_calibration.h"

#include "support/support.h"

namespace gb::test {

QJsonObject simulatedCalibration(std::mt19937& random, int repeats, double noise, double certifiedU) {
    constexpr Phasor directivity(0.01, 0.03);
    constexpr Phasor tracking(0.45, -0.2);
    std::normal_distribution normal;
    const auto error = [&](double u) { return u * Phasor{normal(random), normal(random)}; };
    QJsonObject job = jobDocument("direct-method", "'frequencies': [1e9]");
    for (const auto& [role, truth] : {std::pair{"open", 1.0}, {"short", -1.0}, {"load", 0.0}}) {
        const Phasor certified = truth + error(certifiedU);
        job = withValue(job, {"equipment", role, "reflection"},
                        QJsonObject{{"re", certified.real()}, {"im", certified.imag()}, {"u", certifiedU}});
        QJsonArray names;
        for (int repeat = 0; repeat < repeats; ++repeat) {
            const Phasor raw = directivity + tracking * truth / (1.0 - trueSourceMatch * truth) + error(noise);
            const QString name = QString("%1-%2.s2p").arg(role).arg(repeat);
            job = withValue(
                job, {"readings", "attachments", name},
                QString("# GHz S RI\n1 %1 %2 1 0 1 0 0.1 0\n").arg(raw.real(), 0, 'g', 15).arg(raw.imag(), 0, 'g', 15));
            names.append(name);
        }
        job = withValue(job, {"readings", role, "files"}, names);
    }
    return job;
}

double coverageRate(int repeats, int calibrations, double certifiedU) {
    std::mt19937 random(static_cast<unsigned>(repeats));
    int inside = 0;
    for (int index = 0; index < calibrations; ++index) {
        const Job job = loadJob(simulatedCalibration(random, repeats, 0.002, certifiedU));
        const Result result = evaluate(job).points.front().results.front();
        const Phasor d = result.value - trueSourceMatch;
        const Covariance& v = result.covariance;
        const double squared =
            (d.real() * d.real() * v.imIm - 2 * d.real() * d.imag() * v.reIm + d.imag() * d.imag() * v.reRe) /
            (v.reRe * v.imIm - v.reIm * v.reIm);
        inside += squared <= result.k * result.k ? 1 : 0;
    }
    return static_cast<double>(inside) / calibrations;
}

} // namespace gb::test
