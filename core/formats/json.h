#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

namespace gb {

/// Strict JSON in any Unicode encoding. A repeated key is refused, since one of its values would be lost.
QJsonValue parseJson(const QByteArray& bytes, const QString& fileName);
QJsonObject parseJsonObject(const QByteArray& bytes, const QString& fileName);

/// For people to read: keys in their natural order, and one input a line.
QByteArray jsonText(const QJsonValue& value);

/// A string as it is, and a number as it would be typed.
QString typedText(const QJsonValue& value);

/// Keys from the top of a document. In a list, the key is the index.
using JsonPath = QStringList;
QJsonValue valueAt(const QJsonValue& root, const JsonPath& path);
/// Makes the objects on the way. An undefined value removes the key, and each object below the first `keep` keys that
/// it leaves empty.
QJsonObject withValue(const QJsonObject& root, const JsonPath& path, const QJsonValue& value, qsizetype keep = 0);
/// "settings[2].attenuator.s11", as messages name a field.
QString pathText(const JsonPath& path);
JsonPath pathOf(QString text);
/// Whether `place` is `path`, or lies under it.
bool isWithin(const QString& place, const QString& path);

} // namespace gb
