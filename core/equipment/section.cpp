#include "equipment/section.h"

#include "equipment/file_series.h"
#include "equipment/provenance.h"
#include "equipment/stored_calibrations.h"
#include "formats/plausibility.h"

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

/// `group` is the object that holds the field.
decltype(Entry::value) readValue(const Field& field, const Typed& input, const Typed& group, const DataFiles& files) {
    switch (field.type) {
    case FieldType::Real:
    case FieldType::Exact:
        if (input.has("file"))
            return readRealSeriesFromFile(field, input, files);
        return readRealSeries(input, field.dimension, field.type == FieldType::Exact);
    case FieldType::Reflection:
        return readReflectionSeries(input, files);
    case FieldType::Number:
        return input.number(field.dimension);
    case FieldType::Choice:
        return readChoice(field, input);
    case FieldType::Flag:
        if (!input.value.isBool())
            input.refuse(tr("the word true or false is needed here, without quotation marks"));
        return input.value.toBool();
    case FieldType::Date:
        if (input.text().size() == 10 && input.text()[4] == '-' && input.text()[7] == '-' &&
            !QDate::fromString(input.text(), Qt::ISODate).isValid())
            input.refuse(tr("there is no such day; the order is year-month-day, as in 2027-03-31"));
        if (input.text().size() != 10 || !QDate::fromString(input.text(), Qt::ISODate).isValid())
            input.refuse(tr("write the date as year-month-day, such as 2027-03-31"));
        return input.text();
    case FieldType::NetworkFile:
        return MeasuredNetwork::fromFile(input, group["u"], files);
    case FieldType::NetworkFiles:
        return MeasuredNetwork::fromTwoPortFiles(input, files);
    case FieldType::Sweeps:
        return Sweeps::read(input, files);
    case FieldType::Text:
        return input.text();
    case FieldType::Kept:
        if (field.key == "certificate") // One that could be read has been replaced by its figures.
            input.refuse(tr("the table %1 can't be read as it stands; press \"Review the table\" to see why")
                             .arg(input["file"].text()));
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

std::optional<double> frequencyOf(const Spacing& spacing, std::size_t index) {
    return spacing.axis == Axis::Points || spacing.axis == Axis::Bands ? std::optional(spacing.starts[index])
                                                                       : std::nullopt;
}

std::optional<double> expandedOf(const RealItem& item) {
    const auto spread = item.expanded ? item.expanded : item.u;
    if (!spread)
        return std::nullopt;
    return spread->number * (spread->basis == Spread::Basis::Relative ? item.value : 1) * (item.expanded ? 1 : 2);
}

void warnOfImplausibleFigures(const Section& sensor, Warnings& warnings) {
    for (const Entry& entry : sensor.entries) {
        SensorDoubts doubts;
        const auto* const ratios = std::get_if<RealSeries>(&entry.value);
        const auto* const reflections = std::get_if<ReflectionSeries>(&entry.value);
        if (ratios != nullptr && (entry.field->key == "cal_factor" || entry.field->key == "efficiency"))
            for (std::size_t index = 0; index < ratios->size(); ++index)
                doubts.seeCalFactor(frequencyOf(ratios->spacing, index), ratios->items[index].value,
                                    expandedOf(ratios->items[index]));
        if (reflections != nullptr && entry.field->key == "reflection")
            for (std::size_t index = 0; index < reflections->size(); ++index)
                if (const ComplexInput known = reflections->item(index).input;
                    std::norm(known.value) > 0.25 || known.radius > 0.5)
                    doubts.seeReflection(frequencyOf(reflections->spacing, index), known.magnitude());
        if (!doubts.sentences().isEmpty())
            warnings.add(
                {warning::implausibleValue,
                 tr("%1: %2 Check that against the certificate.").arg(sensor.role->label, doubts.sentences().join(' ')),
                 entry.path});
    }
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

QString Section::name() const {
    const QString typedName = (text("model") + ' ' + text("serial")).trimmed();
    if (identity.profile.isEmpty())
        return typedName.isEmpty() ? role->label : typedName;
    return identity.profile;
}

Section readSection(const Role& role, const Typed& input, DataFiles files, Strictness strictness) {
    Section section{&role, input.path, input.value.toObject()};
    const QJsonObject& data = section.typed;
    files.attachments = data["attachments"].toObject();
    IssueList issues;
    checkKeys(role, input, {}, issues);
    const int way = role.wayOf(data);
    if (way < 0)
        issues.add(
            {{input.path,
              tr("it is given in two ways at once; keep only one of these: %1").arg(role.waysToEnter.join("; "))}});

    for (const Field& field : role.fields) {
        Typed typed = input;
        Typed group = input;
        for (const QString& key : field.path())
            group = std::exchange(typed, typed[key]);
        const Field* const replacement = replacementOf(field, role, data);
        issues.attempt([&] {
            if (typed.value.isUndefined()) {
                if (strictness == Strictness::Job && way >= 0 && field.isIn(way) && isNeeded(field, data) &&
                    replacement == nullptr)
                    refuseMissing(typed.path, tr("this is needed"));
                return;
            }
            if (replacement != nullptr && strictness != Strictness::Profile)
                typed.refuse(tr("give either this or \"%1\", but not both").arg(replacement->label));
            section.entries.push_back({&field, typed.path, readValue(field, typed, group, files),
                                       data[calibratedByKey][field.name()].toString()});
        });
    }
    issues.throwIfAny();
    const auto folded = [&](const char* key) { return section.text(key).simplified().remove(' ').toCaseFolded(); };
    if (role.kind != Kind::None)
        section.identity = {Provenance::of(data).name, folded("model"), folded("serial")};
    section.isCalibratedHere = data.contains(calibratedByKey);
    if (role.kind == Kind::Sensor && files.warnings != nullptr)
        warnOfImplausibleFigures(section, *files.warnings);
    return section;
}

} // namespace gb
