#pragma once

#include "analysis/advice.h"

class QWidget;

namespace gb {

/// Shows the changed job beside the present one. True if the user wants to open the changed one.
bool showWhatIf(QWidget* parent, const Job& job, const PointResult& point, const Advice& advice);

} // namespace gb
