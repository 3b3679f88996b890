#pragma once

#include "job/results.h"

namespace gb {

/// The job's limits at a point, if it has any.
std::optional<Conformity> limitsAt(const Job& job, const JobPoint& where);

/// Fills in the probability, the decision (ILAC G8) and the test uncertainty ratio.
void judge(Result& result);

/// The lab's accredited capability for this result, in its unit. Nothing outside the accredited frequencies.
std::optional<double> capabilityAt(const RealSeries& capability, std::optional<double> frequency, const Result& result);

QString decisionKey(Decision decision);
QString decisionText(Decision decision);

} // namespace gb
