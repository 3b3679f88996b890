#pragma once

#include "uncertainty/inputs.h"

namespace gb {

/// The density of the real part: U-shaped for a ring, semicircular for a disk, otherwise normal.
double marginalDensity(const ComplexInput& reflection, double x);

enum class ShapePair : std::uint8_t { RingRing, RingDisk, DiskDisk };

/// The density of M = 1/|1 − Γg·ΓL|² itself, not of its linearisation. `product` is that of the two radii, in (0, 1).
double mismatchDensity(ShapePair pair, double product, double m);

} // namespace gb
