#pragma once

#include <QStringList>

#include <vector>

namespace gb {

/// Step n takes a library from version n to n + 1. A released step is never edited: a change is a new step.
std::vector<QStringList> migrations();

} // namespace gb
