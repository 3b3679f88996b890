#pragma once

// Repeats that stand far from their fellows. The grid's marks and the job's warning start from this one rule.

#include "job/job.h"

namespace gb {

/// A reading of that dimension in dB, where repeats are compared.
double levelOf(double reading, Dimension dimension);

/// How far repeats usually lie apart, from the levels of each row. It is 0 where too few rows can tell.
double usualRangeOf(const std::vector<std::vector<double>>& rows);

/// The one of these levels that stands far from the others, if any does.
std::optional<std::size_t> outlierAmong(const std::vector<double>& levels, double usualRange);

/// Leaves out those that the scatter of the neighbouring rows explains.
void warnOfOutlyingRepeats(const Job& job, Warnings& warnings);

} // namespace gb
