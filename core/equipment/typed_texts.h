#pragma once

#include <QJsonValue>
#include <QStringList>

#include <functional>

namespace gb {

/// Visits each string in a job or a profile, except under `skippedKeys`. The stored texts of data files and of earlier
/// calibrations are always passed over, since nobody typed them here.
void forEachTypedText(const QJsonValue& value, const std::function<void(const QString&)>& visit,
                      const QStringList& skippedKeys = {});

} // namespace gb
