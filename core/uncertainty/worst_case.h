#pragma once

#include "uncertainty/model.h"

#include <optional>

namespace gb {

/// The extremes of a real step, with each input anywhere within its bound. Nothing where the bounds reach a pole.
std::optional<Interval> worstCase(const Model& model, int step);

/// Whether the worst case reaches both ends of `interval`. Usually much quicker than finding it.
bool worstCaseCovers(const Model& model, int step, Interval interval);

} // namespace gb
