#pragma once

#include "base/errors.h"
#include "rf/network.h"

namespace gb {

struct TouchstoneFile {
    QString name;
    Network network;
    Warnings warnings;
};

/// By its extension (.s2p, .ts), or else by its first lines.
bool isTouchstone(const QString& fileName, const QByteArray& bytes);

/// Versions 1.0 to 2.1. Z, Y, H and G parameters become S, at the file's own reference.
TouchstoneFile readTouchstone(const QByteArray& bytes, const QString& fileName);

/// Version 1, real and imaginary parts. All ports must share one reference.
QByteArray touchstoneText(const Network& network, const QStringList& comments);

} // namespace gb
