#pragma once

#include "analysis/validation.h"
#include "worksheet/report.h"

namespace gb {

Report validationReport(const Validation& validation);

} // namespace gb
