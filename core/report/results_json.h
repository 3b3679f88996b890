#pragma once

#include "formats/json_writer.h"
#include "job/results.h"

namespace gb {

struct JsonOptions {
    Execution execution{};
    std::function<void(JsonWriter&, const PointResult&)> morePerPoint{}; ///< Called from several threads.
};

/// Hands the text to `write` in pieces, so that its size does not matter.
void writeResultsJson(const Job& job, const Evaluation& evaluation, const JsonOptions& options,
                      const std::function<void(const QByteArray&)>& write);
QByteArray resultsJson(const Job& job, const Evaluation& evaluation);

/// One figure of that JSON, by POINT/RESULT/KEY…. "budget/SYMBOL" is the root sum of squares of that symbol's rows.
QJsonValue figureAt(const QJsonObject& results, const QString& path);

} // namespace gb
