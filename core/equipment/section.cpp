#include "equipment/section.h"

namespace gb {
namespace {

void checkKeys(const Role& role, const Typed& input, const JsonPath& above, IssueList& issues) {
    QStringList keys;
    QStringList groups;
    for (const Field& field : role.fields) {
        const JsonPath path = field.path();
        if (path.size() > above.size() && path.first(above.size()) == above)
            (path.size() > above.size() + 1 ? groups : keys) << path[above.size()];
    }
    groups.removeDuplicates();
    issues.attempt([&] { input.allowKeys(keys + groups); });
    for (const QString& group : groups)
        if (input.value.toObject().contains(group))
            checkKeys(role, input[group], above + JsonPath{group}, issues);
}

QString readChoice(const Field& field, const Typed& input) {
    QStringList keys;
    for (const Choice& choice : field.choices)
        keys << choice.key;
    if (!keys.contains(input.text()))
        input.refuse(tr("\"%1\" is not one of: %2").arg(input.text().left(60), keys.join(", ")));
    return input.text();
}

decltype(Entry::value) readValue(const Field& field, const Typed& input, const DataFiles& files) {
    switch (field.type) {
    case FieldType::Real:
    case FieldType::Exact:
        return readRealSeries(input, field.dimension, field.type == FieldType::Exact);
    case FieldType::Reflection:
        return readReflectionSeries(input, files);
    case FieldType::Number:
        return input.number(field.dimension);
    case FieldType::Choice:
        return readChoice(field, input);
    case FieldType::Flag:
        if (!input.value.isBool())
            input.refuse(tr("true or false is needed here, without quotation marks"));
        return input.value.toBool();
    case FieldType::Date:
        if (input.text().size() != 10 || !QDate::fromString(input.text(), Qt::ISODate).isValid())
            input.refuse(tr("write the date as year-month-day, such as 2027-03-31"));
        return input.text();
    case FieldType::NetworkFile:
        return MeasuredNetwork::fromFile(input, files);
    case FieldType::NetworkFiles:
        return MeasuredNetwork::fromTwoPortFiles(input, files);
    case FieldType::Sweeps:
        return Sweeps::read(input, files);
    case FieldType::Text:
        return input.text();
    case FieldType::Kept:
        break;
    }
    return false;
}

/// The field that is there in place of `field`, if any.
const Field* replacementOf(const Field& field, const Role& role, const QJsonObject& data) {
    for (const Field& other : role.fields)
        if (!other.insteadOf.empty() &&
            QString::fromUtf8(other.insteadOf.data(), std::ssize(other.insteadOf)).split(' ').contains(field.name()) &&
            !valueAt(data, other.path()).isUndefined())
            return &other;
    return nullptr;
}

bool isNeeded(const Field& field, const QJsonObject& data) {
    if (field.key == "reflection" && typedText(data["test_port"]) == "3")
        return false; // The splitter's other port is in use.
    return !field.isUnused &&
           (field.need == Need::Required || (field.need == Need::WithItsGroup && data.contains(field.path().front())));
}

} // namespace

const Entry* Section::find(std::string_view key) const {
    for (const Entry& entry : entries)
        if (entry.field->key == key)
            return &entry;
    return nullptr;
}

std::optional<double> Section::number(std::string_view key) const {
    const auto* const value = get<double>(key);
    return value == nullptr ? std::nullopt : std::optional(*value);
}

QString Section::text(std::string_view key) const {
    const auto* const value = get<QString>(key);
    return value == nullptr ? QString() : *value;
}

QDate Section::due() const {
    return QDate::fromString(text("due"), Qt::ISODate);
}

Section readSection(const Role& role, const Typed& input, DataFiles files, Strictness strictness) {
    Section section{&role, input.path, input.value.toObject()};
    const QJsonObject& data = section.typed;
    files.attachments = data["attachments"].toObject();
    IssueList issues;
    checkKeys(role, input, {}, issues);
    const int way = role.wayOf(data);
    if (way < 0)
        issues.add({{input.path, tr("its keys mix alternatives; give one of these: %1").arg(role.ways.join("; "))}});

    for (const Field& field : role.fields) {
        Typed typed = input;
        for (const QString& key : field.path())
            typed = typed[key];
        const Field* const replacement = replacementOf(field, role, data);
        issues.attempt([&] {
            if (typed.value.isUndefined()) {
                if (strictness == Strictness::Job && way >= 0 && field.isIn(way) && isNeeded(field, data) &&
                    replacement == nullptr)
                    refuseMissing(typed.path, tr("this is needed"));
                return;
            }
            if (replacement != nullptr && strictness != Strictness::Profile)
                typed.refuse(tr("give either this or %1, but not both").arg(replacement->name()));
            section.entries.push_back({&field, typed.path, readValue(field, typed, files)});
        });
    }
    issues.throwIfAny();
    return section;
}

} // namespace gb
