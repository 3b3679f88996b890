#pragma once

#include "base/errors.h"

#include <QByteArray>

namespace gb {

/// Refuses a file that is missing, unreadable or past the size limit. Messages call it `shownName`.
QByteArray readFile(const QString& path, const QString& shownName);
QByteArray readFile(const QString& path);

/// Whole or not at all: on a Failure, the old file is as it was.
void writeFile(const QString& path, const QByteArray& bytes);

/// UTF-8 with "\n" line ends, from UTF-8, UTF-16 or UTF-32 (marked or not), and otherwise from Windows-1252.
QByteArray decodeText(const QByteArray& bytes);
/// For a file whose text gets printed: says if decodeText() had to assume its code page.
Warnings encodingWarnings(const QByteArray& bytes, const QString& fileName);

} // namespace gb
