#pragma once

#include <QRegularExpression>

namespace gb {

/// For the words of notes and titles, which people write in either case.
inline QRegularExpression pattern(const QString& text) {
    return QRegularExpression(text, QRegularExpression::CaseInsensitiveOption);
}

} // namespace gb
