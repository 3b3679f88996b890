#pragma once

// Warnings about a job's inputs, whatever its results.

#include "job/job.h"

namespace gb {

/// Overdue instruments, example profiles, and values that are likely slips.
void addJobWarnings(const Job& job, QDate today, Warnings& warnings);

/// An input that the equation never asked for must not pass as counted.
void addUnusedInputWarnings(const Setup& setup, const std::vector<const Entry*>& used, Warnings& warnings);

} // namespace gb
