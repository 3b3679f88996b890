#pragma once

#include "storage/record_store.h"
#include "worksheet/report.h"

namespace gb {

/// A draft, unless it comes with its record. The job and the evaluation must outlive the report.
Report worksheetOf(const Job& job, const Evaluation& evaluation, const Record& record = {});

} // namespace gb
