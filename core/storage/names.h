#pragma once

#include <QStringList>

#include <optional>

namespace gb {

/// The same for names that differ only in case, Unicode form or spacing.
QString foldedName(const QString& name);

/// The known name that a new `name` would be mistaken for. Nothing if `name` is itself known, so that twins which exist
/// already stay usable.
std::optional<QString> twinAmong(const QStringList& known, const QString& name);

/// Accents, punctuation and the order of the words don't make another person either.
bool isSamePerson(const QString& one, const QString& other);

} // namespace gb
