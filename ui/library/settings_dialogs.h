#pragma once

#include "document/library_access.h"

namespace gb {

/// The lab's name, logo and paper, the technician, and where the library is.
void editSettings(QWidget* parent, LibraryAccess& library);

/// The lab's accredited capability, by procedure and frequency.
void editCapability(QWidget* parent, LibraryAccess& library);

} // namespace gb
