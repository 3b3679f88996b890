#include "analysis/study.h"

#include "job/evaluate.h"
#include "procedures/procedures.h"

namespace gb {

std::vector<StudyRow> mismatchStudy(StudiedFactor factor, double sigma) {
    const bool isM = factor == StudiedFactor::M;
    std::vector<StudyRow> rows;
    for (int hundredths = 0; hundredths <= 10; ++hundredths) {
        const double magnitude = hundredths / 100.0;
        const QJsonObject instrument{{"reflection", QJsonObject{{"re", magnitude}, {"im", 0}, {"u", sigma}}}};
        QJsonObject document{{"gammabudget", 1},
                             {"procedure", isM ? "mismatch" : "transfer"},
                             {"approximation", "small-reflection"},
                             {"equipment", QJsonObject{{"generator", instrument}, {isM ? "load" : "dut", instrument}}}};
        if (!isM)
            document =
                withValue(withValue(document, {"equipment", "standard"}, withValue(instrument, {"cal_factor"}, 1)),
                          {"readings", "ratio"}, 1);
        const Job job = loadJob(document);
        const Result result = evaluate(job, {MonteCarloOptions{}}).points.front().results.front();
        rows.push_back({magnitude, result.u, result.uFirstOrder, std::sqrt(result.monteCarlo->covariance.reRe)});
    }
    return rows;
}

} // namespace gb
