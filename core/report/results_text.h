#pragma once

#include "job/results.h"

namespace gb {

/// For a terminal: the budget of a single point, or one line a frequency.
QString resultsText(const Job& job, const Evaluation& evaluation);

} // namespace gb
