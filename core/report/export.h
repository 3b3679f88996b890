#pragma once

// Results for other programs, unrounded.

#include "formats/sheet.h"
#include "job/results.h"

namespace gb {

/// Every result at every point, one line a point.
Sheet sweepSheet(const Job& job, const Evaluation& evaluation);
Sheet budgetSheet(const Job& job, const PointResult& point, const Result& result);

/// The budget of a single point, or else the sweep.
QByteArray resultsCsv(const Job& job, const Evaluation& evaluation);
/// Results, the main result's budget at every point, and the job's title and warnings.
QByteArray resultsXlsx(const Job& job, const Evaluation& evaluation);
/// A complex result as a one-port file, with its uncertainty in the comments.
QByteArray resultsTouchstone(const Job& job, const Evaluation& evaluation, const Output& output);

} // namespace gb
