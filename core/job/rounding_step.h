#pragma once

// How coarsely figures were rounded, which says how easily two of them agree by chance. It is read from the figures
// themselves, since they may have been typed in another unit, or come out of a file.

#include <vector>

namespace gb {

/// The largest power of ten, from `coarsest` down to a thousandth of that, of which all are multiples. Otherwise 0.
double roundingStepOf(const std::vector<double>& figures, double coarsest);

} // namespace gb
