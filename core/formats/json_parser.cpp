#include "formats/json.h"

#include "base/errors.h"
#include "base/limits.h"
#include "formats/files.h"

#include <nlohmann/json.hpp>

#include <istream>

namespace gb {
namespace {

/// Lets the parser read from memory, and us ask how far it is.
class TextBuffer : public std::streambuf {
public:
    explicit TextBuffer(QByteArray text) : text_(std::move(text)) {
        setg(text_.data(), text_.data(), text_.data() + text_.size());
    }
    [[nodiscard]] qsizetype line() const { return 1 + std::count(eback(), std::max(eback(), gptr() - 1), '\n'); }

private:
    QByteArray text_;
};

/// Qt's own parser takes the last of two equal keys without a word, hence this one.
class Builder : public nlohmann::json_sax<nlohmann::json> {
public:
    Builder(const TextBuffer& text, QString fileName) : text_(text), fileName_(std::move(fileName)) {}

    bool null() override { return add(QJsonValue()); }
    bool boolean(bool value) override { return add(value); }
    bool number_integer(number_integer_t value) override { return add(static_cast<double>(value)); }
    bool number_unsigned(number_unsigned_t value) override { return add(static_cast<double>(value)); }
    bool number_float(number_float_t value, const string_t& /*text*/) override { return add(value); }
    bool string(string_t& value) override { return add(QString::fromStdString(value)); }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(true); }
    bool start_array(std::size_t /*size*/) override { return open(false); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool key(string_t& name) override {
        constexpr qsizetype mostKeys = 4 * qsizetype{limits::listItems};
        Level& level = levels_.back();
        level.key = QString::fromStdString(name);
        if (level.object.contains(level.key))
            fail(tr("the key \"%1\" stands twice in one object; keep one").arg(level.key));
        if (level.object.size() >= mostKeys)
            fail(tr("an object has more keys than the limit of %1").arg(mostKeys));
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                     const nlohmann::json::exception& error) override {
        QString cause = QString::fromUtf8(error.what());
        cause = cause.mid(cause.contains(" - ") ? cause.indexOf(" - ") + 3 : cause.indexOf("] ") + 2).left(160);
        fail(tr("this is not valid JSON: %1").arg(cause));
    }

    [[nodiscard]] const QJsonValue& result() const { return result_; }

private:
    struct Level {
        bool isObject;
        QJsonObject object{};
        QJsonArray list{};
        QString key{};
    };

    [[noreturn]] void fail(const QString& cause) const { refuseLine(fileName_, text_.line(), cause); }

    bool add(const QJsonValue& value) {
        if (++count_ > limits::jsonValues)
            fail(tr("the file has more values than the limit of %1").arg(limits::jsonValues));
        if (levels_.empty())
            result_ = value;
        else if (levels_.back().isObject)
            levels_.back().object.insert(levels_.back().key, value);
        else
            levels_.back().list.append(value);
        return true;
    }

    bool open(bool isObject) {
        if (std::ssize(levels_) >= limits::jsonDepth)
            fail(tr("the JSON is nested deeper than the limit of %1 levels").arg(limits::jsonDepth));
        levels_.push_back({isObject});
        return true;
    }

    bool close() {
        const Level level = std::move(levels_.back());
        levels_.pop_back();
        return add(level.isObject ? QJsonValue(level.object) : QJsonValue(level.list));
    }

    const TextBuffer& text_;
    QString fileName_;
    std::vector<Level> levels_;
    QJsonValue result_;
    std::int64_t count_ = 0;
};

} // namespace

QJsonValue parseJson(const QByteArray& bytes, const QString& fileName) {
    TextBuffer text(decodeText(bytes));
    std::istream stream(&text);
    Builder builder(text, fileName);
    nlohmann::json::sax_parse(stream, &builder);
    return builder.result();
}

QJsonObject parseJsonObject(const QByteArray& bytes, const QString& fileName) {
    const QJsonValue value = parseJson(bytes, fileName);
    if (!value.isObject())
        refuseLine(fileName, 1, tr("a job or profile file is one JSON object, in { }"));
    return value.toObject();
}

} // namespace gb
