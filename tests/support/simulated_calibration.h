#pragma once

#include "uncertainty/inputs.h"

#include <QJsonObject>

#include <random>

namespace gb::test {

constexpr Phasor trueSourceMatch(0.012, -0.02);

/// A Direct Method job at 1 GHz. Its certificates are off by their stated u, and its sweeps scatter by `noise`.
QJsonObject simulatedCalibration(std::mt19937& random, int repeats, double noise, double certifiedU);

/// How often the 95 % ellipse holds the true source match.
double coverageRate(int repeats, int calibrations, double certifiedU);

} // namespace gb::test
