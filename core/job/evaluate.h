#pragma once

#include "job/point.h"

namespace gb {

struct EvaluationOptions {
    std::optional<MonteCarloOptions> monteCarlo{};
    Execution execution{};
    bool keepsOnlyHeadlines = false; ///< In a sweep. It saves most of its memory.
    QDate today{};                   ///< For overdue instruments, where the job states no date.
};

/// Value, uncertainty and decision at every point, and all warnings. The budgets come from evaluateInFull().
Evaluation evaluate(const Job& job, const EvaluationOptions& options = {});

/// One of evaluate()'s points again, with its budgets, worst cases and inputs.
PointResult evaluateInFull(const Job& job, const PointResult& summary);

/// The point whose main result has the largest U; relative U for a power or a ratio.
const PointResult& leastCertainPoint(const Evaluation& evaluation);

/// Runs Monte Carlo on the exact model of one point, and judges its conformity anew.
void addMonteCarlo(const Job& job, PointResult& point, const MonteCarloOptions& options, const Execution& execution,
                   Warnings& warnings);

/// One point as it would be with that much knowledge. Nothing where the job's data don't allow it.
std::optional<PointResult> evaluateWith(Knowledge knowledge, const Job& job, std::size_t index);

} // namespace gb
