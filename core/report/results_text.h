#pragma once

#include "job/results.h"

namespace gb {

/// For a terminal, in UTF-8: the budget of a single point, or one line a frequency.
QByteArray resultsText(const Job& job, const Evaluation& evaluation);

} // namespace gb
