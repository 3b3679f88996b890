#pragma once

// What `gammabudget-cli inspect` prints of a data file.

#include <QByteArray>
#include <QString>

namespace gb {

QByteArray inspectAsJson(const QByteArray& bytes, const QString& fileName);
QString inspectAsText(const QByteArray& bytes, const QString& fileName);

} // namespace gb
