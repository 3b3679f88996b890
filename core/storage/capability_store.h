#pragma once

// The lab's accredited capability (CMC): for each procedure, the smallest U that it may report, by frequency.

#include "storage/database.h"

#include <QJsonObject>

namespace gb {

/// Procedure → what a job has under "capability".
QJsonObject capabilitiesIn(const Database& database);
void saveCapabilities(Database& database, const QJsonObject& capabilities);

/// The library's capability replaces the job's own, which is kept only where the library has none.
QJsonObject withCapability(QJsonObject document, const QJsonObject& capabilities);

} // namespace gb
