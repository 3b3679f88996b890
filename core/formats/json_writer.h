#pragma once

#include "base/errors.h"

#include <QByteArray>

namespace gb {

/// Writes JSON piece by piece, so that a long sweep never stands in memory as a tree.
class JsonWriter {
public:
    enum Layout : std::uint8_t { Inline, Lines };

    JsonWriter& beginObject(Layout layout = Inline) { return begin('{', '}', layout); }
    JsonWriter& beginArray(Layout layout = Inline) { return begin('[', ']', layout); }
    JsonWriter& end();
    JsonWriter& key(std::string_view name);
    JsonWriter& key(const char* name) { return key(std::string_view(name)); }
    JsonWriter& key(const QString& name);
    JsonWriter& text(const QString& value);
    /// Null for what is not finite.
    JsonWriter& number(double value);
    JsonWriter& flag(bool value) { return raw(value ? "true" : "false"); }
    JsonWriter& null() { return raw("null"); }
    JsonWriter& raw(QByteArrayView json);
    JsonWriter& numbers(const std::vector<double>& values);
    JsonWriter& warnings(const Warnings& warnings);

    /// What was written since the last call.
    QByteArray take();

private:
    struct Level {
        char closer;
        Layout layout;
        bool isEmpty = true;
    };

    JsonWriter& begin(char opener, char closer, Layout layout);
    void separate();
    void newLine();

    QByteArray out_;
    std::vector<Level> levels_;
    bool afterKey_ = false;
};

} // namespace gb
