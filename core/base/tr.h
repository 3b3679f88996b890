#pragma once

#include <QCoreApplication>
#include <QString>

namespace gb {

/// Translation for code that is not a QObject.
inline QString tr(const char* text) {
    return QCoreApplication::translate("gb", text);
}

} // namespace gb
