#pragma once

#include "job/job.h"

namespace gb {

/// Readings scatter, so a column or a row that repeats another to the last digit was pasted, and not measured.
void stopForCopiedReadings(const Job& job, Warnings& warnings);

/// Whether that stops the job for these two columns, so that a milder warning would only say it again.
bool isStoppedAsACopy(const Section& readings, std::string_view firstKey, std::string_view secondKey);

} // namespace gb
