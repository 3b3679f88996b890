#include "equipment/kept_figures.h"

#include "base/tr.h"
#include "formats/json.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace gb {
namespace {

constexpr QLatin1String keptKey("kept_from");

/// A file counts by its text, since a new one may come under the old one's name.
QString digestOf(const Field& field, const QJsonObject& instrument) {
    constexpr qsizetype length = 16;
    const QJsonValue figures = valueAt(instrument, field.path());
    const QJsonValue file = instrument["attachments"][figures.toString(figures["file"].toString())];
    const QByteArray text = QJsonDocument(QJsonArray{figures, file.toString()}).toJson(QJsonDocument::Compact);
    return QString::fromLatin1(QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex().first(length));
}

/// A maximum or a percentile is the data sheet's, whichever certificate the instrument has.
bool isFromADataSheet(const QJsonValue& figures) {
    const QJsonObject first = (figures.isArray() ? figures[0] : figures).toObject();
    return first.contains("max") || first.contains("rayleigh");
}

/// Undefined unless the field has a note that still holds.
QJsonValue noteOf(const Field& field, const QJsonObject& instrument) {
    const QJsonValue note = instrument[keptKey][field.name()];
    return note.isObject() && note["digest"] == digestOf(field, instrument) ? note : QJsonValue::Undefined;
}

} // namespace

bool isCertified(const Field& field) {
    return field.topic != Topic::Identity && field.dimension != Dimension::Factor &&
           field.dimension != Dimension::PowerOffset &&
           (field.heading.isEmpty() || field.dimension == Dimension::CalFactor);
}

std::vector<const Field*> keptFields(const Role& role, const QJsonObject& before, const QJsonObject& after) {
    std::vector<const Field*> kept;
    for (const Field& field : role.fields)
        if (const QJsonValue old = valueAt(before, field.path());
            isCertified(field) && field.isFigure() && field.type != FieldType::Number && !old.isUndefined() &&
            !isFromADataSheet(old) && digestOf(field, before) == digestOf(field, after))
            kept.push_back(&field);
    return kept;
}

QJsonObject withKeptFiguresNoted(const Role& role, const QJsonObject& before, QJsonObject after) {
    QJsonObject notes;
    for (const Field* const field : keptFields(role, before, after)) {
        const QJsonValue earlier = noteOf(*field, before);
        notes[field->name()] = earlier.isObject()
                                   ? earlier
                                   : QJsonObject{{"certificate_number", typedText(before["certificate_number"])},
                                                 {"digest", digestOf(*field, after)}};
    }
    after.insert(keptKey, notes.isEmpty() ? QJsonValue::Undefined : QJsonValue(notes));
    return after;
}

QStringList keptFiguresInWords(const Role& role, const QJsonObject& instrument) {
    QStringList sentences;
    for (const Field& field : role.fields) {
        const QJsonValue note = noteOf(field, instrument);
        const QString number = typedText(note["certificate_number"]);
        if (note.isObject() && !field.isUnused && number != typedText(instrument["certificate_number"]))
            sentences << (number.isEmpty() ? tr("\"%1\" is from before this certificate.").arg(field.label)
                                           : tr("\"%1\" is from certificate %2.").arg(field.label, number));
    }
    return sentences;
}

} // namespace gb
