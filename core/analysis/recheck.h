#pragma once

#include <QByteArray>
#include <QJsonObject>
#include <QStringList>

namespace gb {

/// Evaluates a stored job again, and lists where the stored results differ. Empty if this version agrees.
QStringList differencesFromToday(const QJsonObject& document, const QByteArray& storedResults);

} // namespace gb
