#include "job/bench.h"

#include "base/language.h"
#include "formats/serial_numbers.h"
#include "job/meter_factors.h"
#include "job/readings_sheet.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QRegularExpression>

namespace gb {
namespace {

bool isFromADataSheet(const QJsonValue& reflection) {
    const QJsonArray rows = reflection.isArray() ? reflection.toArray() : QJsonArray{reflection};
    return std::all_of(rows.begin(), rows.end(), [](const QJsonValue& row) {
        return row.toObject().contains("max") || row.toObject().contains("rayleigh");
    });
}

/// Entered in the same way, with its figures blank: a table stays one, with a single empty row. A file's uncertainty
/// is the lab's analyser's, and stays.
QJsonValue blankOf(const QJsonValue& input, FieldType type) {
    const QJsonObject first = (input.isArray() ? input[0] : input).toObject();
    const bool isInAFile = first.contains("file");
    QJsonObject blank;
    if (type != FieldType::Reflection && isInAFile)
        return QJsonObject{{"value", ""}};
    for (const char* key : {"at", "from", "to", "file", "max", "rayleigh", "percentile", "magnitude", "phase", "re",
                            "im", "u", "expanded", "limit", "u_magnitude", "u_phase", "u_re", "u_im"})
        if (first.contains(key))
            blank[key] = QString();
    for (const char* key : {"u", "expanded", "dof", "port"})
        if (isInAFile && first.contains(key))
            blank[key] = first[key];
    for (const char* key : {"k", "distribution"})
        if (first.contains(key))
            blank[key] = first[key];
    if (type != FieldType::Reflection)
        blank["value"] = QString();
    return input.isArray() ? QJsonValue(QJsonArray{blank}) : blank;
}

QJsonValue forTheNextUnit(const Field& field, const QJsonValue& value, NextModel model) {
    const bool isSameModel = model == NextModel::Same;
    const bool isNeeded = !field.isUnused && (field.need == Need::Required || field.need == Need::WithItsGroup);
    switch (field.type) {
    case FieldType::Reflection:
        if (isSameModel && isFromADataSheet(value))
            return value;
        return isNeeded ? blankOf(value, field.type) : QJsonValue::Undefined;
    case FieldType::Real:
        if (field.dimension == Dimension::Factor || field.dimension == Dimension::PowerOffset) // From its data sheet.
            return isSameModel ? value : QJsonValue::Undefined;
        return field.isUnused || field.need == Need::Informative ? QJsonValue::Undefined : blankOf(value, field.type);
    case FieldType::Exact:
        if (isSameModel || field.dimension == Dimension::Amount)
            return value;
        return value.isArray() ? blankOf(value, field.type) : QString();
    case FieldType::NetworkFile:
        return QString();
    case FieldType::NetworkFiles: {
        QJsonArray files;
        for (const auto& file : value.toArray())
            files.append(withValue(file.toObject(), {"file"}, QString()));
        return files;
    }
    case FieldType::Number:
    case FieldType::Choice:
        return value;
    default:
        return isSameModel && (field.key == "maker" || field.key == "model") ? value : QJsonValue::Undefined;
    }
}

QJsonObject withoutItem(QJsonObject job, const JsonPath& location, const Role& role, NextModel model) {
    const QJsonValue data = valueAt(job, location);
    if (!data.isObject())
        return job;
    QJsonObject next;
    for (const Field& field : role.fields)
        if (const QJsonValue value = valueAt(data, field.path()); !value.isUndefined())
            next = withValue(next, field.path(), forTheNextUnit(field, value, model));
    return withValue(job, location, next);
}

QString textOfTheItem(const Procedure& procedure, const QJsonObject& job, const char* key) {
    const Role* const role = procedure.role(procedure.itemRole);
    return role != nullptr ? typedText(valueAt(job, role->location() << key)).trimmed() : QString();
}

/// Repeats are readings, wherever a typed equation has them.
QJsonObject withoutRepeatedInputs(QJsonObject job) {
    const QJsonObject inputs = job.value("inputs").toObject();
    for (auto input = inputs.begin(); input != inputs.end(); ++input) {
        const qsizetype rows = input->toArray().size();
        for (qsizetype row = 0; row < std::max<qsizetype>(1, rows); ++row) {
            JsonPath path{"inputs", input.key()};
            if (rows > 0)
                path << QString::number(row);
            if (valueAt(job, path << "repeats").isArray())
                job = withValue(job, path, QJsonArray());
        }
    }
    return job;
}

JsonPath placeOfBenchLimits() {
    return {"bench", "limits"};
}

/// Not the figures themselves, which the checks of a job's text would find where no form can mend them.
QString digestOfLimits(const QJsonObject& job) {
    const QByteArray text = QJsonDocument(job["tolerance"].toObject()).toJson(QJsonDocument::Compact);
    return QCryptographicHash::hash(text, QCryptographicHash::Sha256).toHex();
}

bool namesItsCustomer(const QJsonObject& job, const char* key) {
    const QString customer = typedText(job["worksheet"]["customer"]).simplified();
    const QRegularExpression name(R"((?<![\p{L}\d]))" + QRegularExpression::escape(customer) + R"((?![\p{L}\d]))",
                                  QRegularExpression::CaseInsensitiveOption);
    return !customer.isEmpty() && typedText(job["worksheet"][key]).simplified().contains(name);
}

} // namespace

QJsonObject withoutItsUnit(const Procedure& procedure, QJsonObject job, NextModel model) {
    // A stored bench has a name and no unit. Its jobs remember whose limits they began with.
    if (job.value("bench")["name"].isString() && serialOf(procedure, job).isEmpty() && job.contains("tolerance"))
        job =
            withValue(job, placeOfBenchLimits(),
                      QJsonObject{{"model", textOfTheItem(procedure, job, "model")}, {"digest", digestOfLimits(job)}});
    job = withoutRepeatedInputs(withAppliedFactorsQuestioned(job));
    ReadingsSheet sheet(procedure, job);
    sheet.clearReadings();
    if (!sheet.fields().empty())
        job = sheet.applyTo(job);
    for (const Field& field : procedure.readings.fields) {
        if (field.type == FieldType::Sweeps || field.type == FieldType::Kept || field.type == FieldType::Exact)
            job = withValue(job, JsonPath{"readings"} + field.path(), QJsonValue::Undefined);
    }
    if (const Role* const item = procedure.role(procedure.itemRole)) {
        job = withoutItem(job, item->location(), *item, model);
        for (qsizetype index = 0; index < job.value("settings").toArray().size(); ++index)
            job = withoutItem(job, {"settings", QString::number(index), item->name()}, *item, model);
    }
    for (const char* key : {"item", "date", "conditions", "notes", "customer_address", "received", "temperature",
                            "humidity", "condition", "state", "deviations", "remarks", "corrected_by", "approver"})
        job = withValue(job, {"worksheet", key}, QJsonValue::Undefined);
    job.remove("title");      // It often names the unit or its customer.
    job.remove("capability"); // Today's applies to a new measurement.
    return job;
}

QJsonObject benchOf(const Procedure& procedure, const QJsonObject& job) {
    QJsonObject bench =
        withValue(withoutItsUnit(procedure, job, NextModel::Same), placeOfBenchLimits(), QJsonValue::Undefined);
    bench.remove("worksheet");
    for (const char* key : {"method", "level", "other_equipment"})
        if (!namesItsCustomer(job, key))
            bench = withValue(bench, {"worksheet", key}, job["worksheet"][key]);
    if (citesADataSheet(procedure, job))
        bench = withValue(bench, {"worksheet", "specification"}, job["worksheet"]["specification"]);
    return bench;
}

bool citesADataSheet(const Procedure& procedure, const QJsonObject& job) {
    const QStringList source =
        typedText(job["worksheet"]["specification"]).simplified().toCaseFolded().remove(',').split(' ');
    return !namesItsCustomer(job, "specification") &&
           std::ranges::any_of(modelOf(procedure, job).toCaseFolded().split(' ', Qt::SkipEmptyParts),
                               [&](const QString& word) { return source.contains(word); });
}

bool hasTheLimitsOfItsBench(const Procedure& procedure, const QJsonObject& job) {
    const QJsonValue limits = valueAt(job, placeOfBenchLimits());
    const QString model = limits["model"].toString();
    return limits.isObject() && limits["digest"] == digestOfLimits(job) &&
           (model.isEmpty() || model.compare(textOfTheItem(procedure, job, "model"), Qt::CaseInsensitive) == 0);
}

bool areOfOneModel(const Procedure& procedure, const QJsonObject& one, const QJsonObject& other) {
    const auto isAlike = [](const QString& a, const QString& b) { return a.compare(b, Qt::CaseInsensitive) == 0; };
    const QString model = textOfTheItem(procedure, one, "model");
    const bool lacksAMaker =
        textOfTheItem(procedure, one, "maker").isEmpty() || textOfTheItem(procedure, other, "maker").isEmpty();
    return isAlike(modelOf(procedure, one), modelOf(procedure, other)) ||
           (lacksAMaker && !model.isEmpty() && isAlike(model, textOfTheItem(procedure, other, "model")));
}

QJsonObject markedAsAWhatIf(const QJsonObject& job) {
    return withValue(job, {"bench", "what_if"}, true);
}

bool isAWhatIf(const QJsonObject& job) {
    return job["bench"]["what_if"].toBool();
}

QString serialOf(const Procedure& procedure, const QJsonObject& job) {
    return textOfTheItem(procedure, job, "serial");
}

QString modelOf(const Procedure& procedure, const QJsonObject& job) {
    return (textOfTheItem(procedure, job, "maker") + ' ' + textOfTheItem(procedure, job, "model")).trimmed();
}

QString itemOf(const Procedure& procedure, const QJsonObject& job) {
    const QString typed = typedText(job["worksheet"]["item"]).trimmed();
    const QString name = typed.isEmpty() ? modelOf(procedure, job) : typed;
    const QString serial = serialOf(procedure, job);
    if (serial.isEmpty() || mentionsSerial(typed, serial))
        return name;
    return name.isEmpty() ? tr("Serial number %1").arg(serial) : tr("%1, serial number %2").arg(name, serial);
}

QString recordedItemOf(const Procedure& procedure, const QJsonObject& job) {
    const LanguageScope english(Language::English);
    return itemOf(procedure, job);
}

QJsonObject withNewerData(const QJsonObject& job, const Role& role, QJsonObject newer) {
    for (const Field& field : role.fields) // Which port and which data the job uses are its own choices.
        if (isChoiceOfTheJob(field.name()) && field.isIn(std::max(0, role.wayOf(newer))))
            newer.insert(field.name(), valueAt(job, role.location() << field.name()));
    return withValue(job, role.location(), newer);
}

QJsonObject withNewerProfile(const Procedure& procedure, QJsonObject job, const Role& role, const QJsonObject& newer) {
    const QJsonObject before = valueAt(job, role.location()).toObject();
    const bool hasChanged = newer["cal_factor"] != before["cal_factor"] || newer["efficiency"] != before["efficiency"];
    if (hasChanged && procedure.keepAppliedFactors != nullptr)
        job = procedure.keepAppliedFactors(procedure, job);
    return withNewerData(job, role, newer);
}

} // namespace gb
