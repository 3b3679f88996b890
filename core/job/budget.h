#pragma once

#include "job/point.h"
#include "uncertainty/propagation.h"

namespace gb {

/// Adds the budget, the RSS and the worst case to a result. The recording must be described.
void addBudget(Result& result, int step, const Point::Recording& recording, const Propagation& propagation);

std::vector<ShownReflection> shownReflections(const Point::Recording& recording, const Propagation& propagation);

QString distributionName(const Input& input);

} // namespace gb
