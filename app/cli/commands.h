#pragma once

#include <QStringList>

namespace gb::cli {

/// Gives the exit status, or throws.
int dispatch(const QStringList& arguments);

void run(const QStringList& arguments);

} // namespace gb::cli
