#include "formats/json.h"

#include "formats/json_writer.h"
#include "uncertainty/rounding.h"

#include <algorithm>

namespace gb {
namespace {

QStringList orderedKeys(const QJsonObject& object) {
    static const QStringList first =
        QString("gammabudget title procedure name kind maker model serial certificate_number due frequencies equipment "
                "generator splitter pad attenuator "
                "at from to file value repeats max magnitude phase re im rayleigh percentile limit distribution u "
                "expanded k")
            .split(' ');
    const auto rank = [](const QString& key) {
        const qsizetype place = first.indexOf(key);
        return place >= 0 ? place : first.size() + (key == "attachments" ? 1 : 0);
    };
    QStringList keys = object.keys();
    std::ranges::stable_sort(keys, {}, rank);
    return keys;
}

void write(JsonWriter& out, const QJsonValue& value) {
    const auto isNested = [](const QJsonValue& item) { return item.isObject() || item.isArray(); };
    if (value.isObject()) {
        const QJsonObject object = value.toObject();
        out.beginObject(std::any_of(object.begin(), object.end(), isNested) ? JsonWriter::Lines : JsonWriter::Inline);
        for (const QString& key : orderedKeys(object))
            write(out.key(key), object[key]);
        out.end();
    } else if (value.isArray()) {
        const QJsonArray list = value.toArray();
        out.beginArray(std::any_of(list.begin(), list.end(), isNested) ? JsonWriter::Lines : JsonWriter::Inline);
        for (const auto& item : list)
            write(out, item);
        out.end();
    } else if (value.isString()) {
        out.text(value.toString());
    } else if (value.isDouble()) {
        out.number(value.toDouble());
    } else if (value.isBool()) {
        out.flag(value.toBool());
    } else {
        out.null();
    }
}

QJsonValue replaced(const QJsonValue& parent, const JsonPath& path, qsizetype depth, const QJsonValue& value,
                    qsizetype keep) {
    if (depth == path.size())
        return value;
    const QString& key = path[depth];
    if (parent.isArray()) {
        QJsonArray list = parent.toArray();
        const int index = key.toInt();
        if (index < list.size()) {
            const QJsonValue item = replaced(list[index], path, depth + 1, value, std::max(keep, depth + 1));
            item.isUndefined() ? list.removeAt(index) : list.replace(index, item);
        }
        return list;
    }
    if (value.isUndefined() && !parent.isObject())
        return parent;
    QJsonObject object = parent.toObject();
    object.insert(key, replaced(object.value(key), path, depth + 1, value, keep)); // Undefined removes it.
    return object.isEmpty() && depth > keep ? QJsonValue(QJsonValue::Undefined) : object;
}

} // namespace

QByteArray jsonText(const QJsonValue& value) {
    JsonWriter out;
    write(out, value);
    return out.take() + '\n';
}

QString typedText(const QJsonValue& value) {
    return value.isDouble() ? shortText(value.toDouble(), 15) : value.toString();
}

QJsonValue valueAt(const QJsonValue& root, const JsonPath& path) {
    QJsonValue value = root;
    for (const QString& key : path)
        value = value.isArray() ? value.toArray().at(key.toInt()) : value.toObject().value(key);
    return value;
}

QJsonObject withValue(const QJsonObject& root, const JsonPath& path, const QJsonValue& value, qsizetype keep) {
    return replaced(root, path, 0, value, keep).toObject();
}

JsonPath pathOf(QString text) {
    return text.remove(']').replace('[', '.').split('.');
}

bool isWithin(const QString& place, const QString& path) {
    return place == path || place.startsWith(path + '.') || place.startsWith(path + '[');
}

QString pathText(const JsonPath& path) {
    QString text;
    for (const QString& key : path) {
        if (!key.isEmpty() && key[0].isDigit())
            text += '[' + key + ']';
        else
            text += text.isEmpty() ? key : '.' + key;
    }
    return text;
}

} // namespace gb
