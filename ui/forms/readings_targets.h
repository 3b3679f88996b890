#pragma once

// The places in the readings grid that a pasted column can go to.

#include "forms/block_mapping.h"
#include "forms/readings_model.h"

namespace gb {

constexpr QLatin1String settingTarget("setting");
constexpr QLatin1String frequencyTarget("frequency");
constexpr QLatin1String toleranceTarget("tolerance");

std::vector<Target> readingsTargets(const ReadingsModel& model, const Procedure& procedure, const Block& block);
QString targetKeyOf(const ReadingsModel::Column& column);

} // namespace gb
