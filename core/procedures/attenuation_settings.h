#pragma once

// The checks that a step attenuator's readings stand under the right settings.

#include "job/point.h"

namespace gb {

bool isOfTheZeroSetting(const Point& point);

/// A loss at the zero setting shows that the readings are not relative to it, so every setting is off by that much.
void checkTheZeroReadsZero(Point& point, Real loss);

/// Rows under the wrong setting give a sound budget for a wrong result, and without limits nothing else shows it.
void checkItIsTheSetting(Point& point, double result);

/// Of all settings together.
void checkSettings(const Job& job, Warnings& warnings);

} // namespace gb
