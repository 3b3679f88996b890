#pragma once

#include <QCoreApplication>

namespace gb {

/// Both programs share their settings and their library.
inline void setApplicationIdentity() {
    QCoreApplication::setOrganizationName("GammaBudget");
    QCoreApplication::setApplicationName("GammaBudget");
    QCoreApplication::setApplicationVersion(GAMMABUDGET_VERSION);
}

} // namespace gb
