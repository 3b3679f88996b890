#pragma once

// What is done to the library as a whole.

#include "document/library_access.h"

#include <QFileInfo>

namespace gb {

/// Makes that file the library. One that is not there is made only if the user says so; false if they don't.
bool chooseLibrary(QWidget* parent, LibraryAccess& library, const QString& path);
void browseForLibrary(QWidget* parent, LibraryAccess& library);

/// Gives where it was put, or nothing.
QString backUpLibrary(QWidget* parent, LibraryAccess& library);

/// Asks before it changes whether a second person must approve.
void switchSecondPerson(QWidget* parent, LibraryAccess& library);

/// The library's own backups, and the last one that was made by hand on this computer. The newest comes first.
QFileInfoList knownBackups();

} // namespace gb
