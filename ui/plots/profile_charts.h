#pragma once

#include "equipment/profile.h"
#include "plots/plot.h"

namespace gb {

/// Cal factor and magnitudes over frequency, and a Smith chart, as far as the data have them.
std::vector<Chart> profileCharts(const Profile& profile);

/// The cal factor of each revision. Nothing unless two of them have one.
std::optional<Chart> driftChart(const std::vector<Profile>& revisions);

/// INTI part 2, tables 1 to 6.
std::vector<Chart> studyCharts();

} // namespace gb
