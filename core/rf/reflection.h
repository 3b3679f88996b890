#pragma once

#include "uncertainty/inputs.h"

#include <cmath>
#include <numbers>

namespace gb {

constexpr double radiansPerDegree = std::numbers::pi / 180;

inline double decibelsOf(double powerRatio) {
    return 10 * std::log10(powerRatio);
}

inline double powerRatioOf(double decibels) {
    return std::pow(10.0, decibels / 10);
}

inline double dbmOf(double watts) {
    return decibelsOf(watts * 1e3);
}

inline double vswrOf(double magnitude) {
    return (1 + magnitude) / (1 - magnitude);
}

inline double magnitudeOfVswr(double vswr) {
    return (vswr - 1) / (vswr + 1);
}

/// For a return loss, and for the loss of any other wave.
inline double lossOf(double magnitude) {
    return -2 * decibelsOf(magnitude);
}

inline double magnitudeOfLoss(double decibels) {
    return powerRatioOf(-decibels / 2);
}

/// The extremes of M = 1/|1 − Γg·ΓL|² over all phases, for a product of magnitudes below 1.
inline Interval mismatchLimits(double product) {
    return {1 / ((1 + product) * (1 + product)), 1 / ((1 - product) * (1 - product))};
}

} // namespace gb
