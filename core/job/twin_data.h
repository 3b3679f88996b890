#pragma once

#include "job/job.h"

namespace gb {

/// No two instruments have the same measured reflections, so where two do, one was given the other's file or table.
/// They are told apart by their figures: a copy has another name, and two folders may each have a sensor.s1p.
/// Figures so few or so rounded that they may agree by chance prove nothing.
void stopForTwinData(const Job& job, Warnings& warnings);

} // namespace gb
