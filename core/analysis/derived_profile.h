#pragma once

// A job's result as the calibration of the instrument that it measured.

#include "equipment/profile.h"
#include "job/results.h"

namespace gb {

/// The role that this procedure calibrates, or null.
const Role* calibratedRole(const Procedure& procedure);

/// The next revision of that instrument's profile, still without a name. `previous` is its present data, if any.
Profile profileFromResults(const Job& job, const Evaluation& evaluation, const QJsonObject& previous);

} // namespace gb
