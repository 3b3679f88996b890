#pragma once

#include "base/parallel.h"

#include <QDateTime>
#include <QString>

namespace gb {

struct LibraryContents {
    int profiles = 0;
    int records = 0;
    int lastNumber = 0;
    QDateTime lastIssued{};
};

/// Reads every revision, bench, record and submission against its checksum, and refuses a file with any damage.
LibraryContents checkedContentsOf(const QString& path, const Execution& execution = {});

/// The highest number that the library, or its newest backup, can still be seen to have given out.
int lastNumberSeenAt(const QString& library);

/// A sentence for each thing, other than records, that the library has and the backup lacks or has otherwise. None if
/// the library can't be read.
QStringList whatRestoringUndoes(const QString& library, const QString& backup);

struct Restored {
    LibraryContents contents; ///< Its last number is the one that the next issue follows.
    QString oldFile{};        ///< Where the replaced library now is. Empty if there was none.
    QStringList undone{};     ///< As whatRestoringUndoes() gave it.
};

/// Puts a checked copy of `backup` in the library's place. The old file is kept beside it, with any journal that a
/// crash has left. No number up to `lastNumber`, or up to lastNumberSeenAt(), is issued again.
Restored restoreLibrary(const QString& library, const QString& backup, int lastNumber, const QString& author,
                        const Execution& execution = {});

/// In whole sentences.
QString restoredText(const Restored& restored);

} // namespace gb
