#pragma once

// Reads one typed quantity, for a field of a known dimension.

#include "equipment/description.h"
#include "formats/quantity.h"

namespace gb {

/// A JSON value, and what is needed to read it and to name it in a message.
struct Typed {
    QJsonValue value;
    QString path;
    DecimalMark mark = DecimalMark::Unknown;

    [[nodiscard]] Typed operator[](const QString& key) const;
    [[nodiscard]] Typed operator[](qsizetype index) const;
    [[nodiscard]] bool has(QLatin1String key) const { return value.toObject().contains(key); }
    [[nodiscard]] bool has(const char* key) const { return has(QLatin1String(key)); }
    /// Refuses anything but an object with these keys, and suggests the nearest for one that is mistyped.
    void allowKeys(const QStringList& keys) const;
    [[nodiscard]] Quantity quantity(Dimension dimension) const;
    /// In base units, and within the dimension's plausible range.
    [[nodiscard]] double number(Dimension dimension) const;
    [[nodiscard]] QString text() const;
    [[noreturn]] void refuse(const QString& cause) const;
};

/// "VSWR 1.27", "2.4 GHz": what a field of this dimension takes.
QString exampleOf(Dimension dimension);

} // namespace gb
