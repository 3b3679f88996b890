#include "job/readings_sheet.h"

#include "equipment/data_files.h"
#include "job/job.h"
#include "job/step_settings.h"

#include <QHash>

#include <set>

namespace gb {
namespace {

bool isReading(const Field& field) {
    return field.type == FieldType::Real;
}

QString frequencyCell(const QJsonValue& typed) {
    return typed.isDouble() ? frequencyText(typed.toDouble()) : typed.toString();
}

/// The same for "1 GHz" and "1000 MHz".
QString frequencyKey(const QString& text) {
    const auto read = tryQuantity(text);
    return read ? frequencyText(read->number) : text;
}

QStringList frequencyCells(const QJsonValue& frequencies) {
    QStringList cells;
    if (frequencies.isObject()) {
        IssueList leftToTheReader;
        leftToTheReader.attempt([&] {
            for (const double frequency : readFrequencies({frequencies, {}}))
                cells << frequencyText(frequency);
        });
    } else if (!frequencies.isUndefined()) {
        for (const auto& item : frequencies.isArray() ? frequencies.toArray() : QJsonArray{frequencies})
            cells << frequencyCell(item);
    }
    return cells;
}

SheetRow::Reading readingOf(const QJsonValue& item, const Field& field) {
    // A bare number in a job is in watts, and a bare number in a cell would be taken for the grid's unit.
    const auto text = [&](const QJsonValue& value) {
        return value.isDouble() && field.dimension == Dimension::Power && value.toDouble() > 0
                   ? powerText(value.toDouble(), 15)
                   : typedText(value);
    };
    if (!item.isObject())
        return {{text(item)}};
    SheetRow::Reading reading{{}, item.toObject()};
    reading.uncertainty.remove("at");
    for (const auto& repeat : reading.uncertainty.take("repeats").toArray())
        reading.values << text(repeat);
    if (reading.values.isEmpty())
        reading.values << text(reading.uncertainty.take("value"));
    return reading;
}

/// A row may have fewer repeats than its neighbours. But a gap among them is asked for, since repeats are paired, and
/// so is a second one, without which the scatter would vanish.
QJsonObject itemOf(SheetRow::Reading reading) {
    while (reading.values.size() > 2 && reading.values.last().isEmpty() && !reading.isEmpty())
        reading.values.removeLast();
    if (reading.values.size() > 1)
        return withValue(reading.uncertainty, {"repeats"}, QJsonArray::fromStringList(reading.values));
    return withValue(reading.uncertainty, {"value"}, reading.values.value(0));
}

bool isPointByPoint(const QJsonValue& typed) {
    return typed.isArray() && typed[0].toObject().contains("at");
}

} // namespace

bool SheetRow::hasReadings() const {
    return !std::all_of(readings.begin(), readings.end(), std::mem_fn(&Reading::isEmpty));
}

ReadingsSheet::ReadingsSheet(const Procedure& procedure, const QJsonObject& job) : procedure_(&procedure) {
    const QJsonArray settings = job["settings"].toArray();
    const QJsonObject common = job["readings"].toObject();
    hasSettings = !settings.isEmpty();
    const QJsonObject first =
        hasSettings && settings[0]["readings"].isObject() ? settings[0]["readings"].toObject() : common;
    way = std::max(0, procedure.readings.wayOf(first));
    if (!hasSettings)
        readSetting({}, common, job["frequencies"]);
    for (const auto& item : settings) {
        const QJsonObject setting = item.toObject();
        QString name = typedText(setting["name"]);
        for (int twin = 2; shared_.contains(name); ++twin) // Rows of one name are one setting.
            name = QString("%1 (%2)").arg(typedText(setting["name"])).arg(twin);
        readSetting(name, setting["readings"].toObject(), job["frequencies"]);
    }
    for (const Field& field : procedure.readings.fields)
        for (QJsonObject& shared : shared_)
            if (hasSettings && isReading(field) && common.contains(field.name()) && !shared.contains(field.name()))
                shared[field.name()] = common[field.name()];
}

void ReadingsSheet::readSetting(const QString& name, const QJsonObject& readings, const QJsonValue& frequencies) {
    const std::size_t first = rows.size();
    QHash<QString, QList<std::size_t>> rowsAt;
    const auto addRow = [&](const QString& frequency) {
        rowsAt[frequencyKey(frequency)] << rows.size();
        rows.push_back({name, frequency});
        return rows.size() - 1;
    };
    for (const QString& frequency : frequencyCells(frequencies))
        addRow(frequency);
    QJsonObject& shared = shared_[name];
    for (const Field& field : procedure_->readings.fields) {
        const QJsonValue typed = readings[field.name()];
        if (!isReading(field) || !isPointByPoint(typed))
            continue;
        for (const auto& item : typed.toArray()) {
            const QString frequency = frequencyCell(item.toObject().value("at"));
            const QList<std::size_t> candidates = rowsAt.value(frequencyKey(frequency));
            const auto free = std::ranges::find_if(
                candidates, [&](std::size_t row) { return !rows[row].readings.contains(field.name()); });
            const std::size_t row = free != candidates.end() ? *free : addRow(frequency);
            rows[row].readings[field.name()] = readingOf(item, field);
        }
    }
    for (const Field& field : procedure_->readings.fields) {
        const QJsonValue typed = readings[field.name()];
        if (!isReading(field) || typed.isUndefined() || isPointByPoint(typed))
            continue;
        if (rows.size() == first)
            addRow({});
        if (rows.size() == first + 1 && !typed.isArray())
            rows.back().readings[field.name()] = readingOf(typed, field);
        else
            shared[field.name()] = typed;
    }
    if (hasSettings && rows.size() == first)
        addRow({});
}

std::vector<const Field*> ReadingsSheet::fields() const {
    std::vector<const Field*> found;
    for (const Field& field : procedure_->readings.fields) {
        const auto hasIt = [&](const SheetRow& row) { return !row.readings.value(field.name()).isEmpty(); };
        if (isReading(field) &&
            (field.isIn(way) || std::ranges::any_of(rows, hasIt))) // What was typed is never hidden.
            found.push_back(&field);
    }
    return found;
}

QString ReadingsSheet::sharedText(const SheetRow& row, const Field& field) const {
    const QJsonValue typed = shared_.value(row.setting).value(field.name());
    if (typed.isUndefined())
        return {};
    return typed.isArray() ? tr("as for all") : readingOf(typed, field).values.join("; ");
}

QStringList ReadingsSheet::settingNames() const {
    QStringList names;
    for (const SheetRow& row : rows)
        if (names.isEmpty() || (names.last() != row.setting && !names.contains(row.setting)))
            names << row.setting;
    return names;
}

QJsonObject ReadingsSheet::readingsOf(const QString& setting, QJsonObject readings, bool& listsItsFrequencies) const {
    std::vector<const SheetRow*> own;
    for (const SheetRow& row : rows)
        if (!hasSettings || row.setting == setting)
            own.push_back(&row);
    listsItsFrequencies = false;
    for (const Field& field : procedure_->readings.fields) {
        if (!isReading(field))
            continue;
        const QString key = field.name();
        const auto isTyped = [&](const SheetRow* row) { return !row->readings.value(key).isEmpty(); };
        const auto isLaidOut = [&](const SheetRow* row) { return row->readings.contains(key); };
        const bool isShared = shared_.value(setting).contains(key) && field.isIn(way);
        const bool isWanted =
            field.isIn(way) && !isShared && (field.need == Need::Required || std::ranges::any_of(own, isLaidOut));
        if (own.empty() || !(isWanted || std::ranges::any_of(own, isTyped))) {
            readings.insert(key, isShared ? shared_.value(setting).value(key) : QJsonValue::Undefined);
        } else if (own.size() == 1 && own.front()->frequency.isEmpty()) {
            readings[key] = itemOf(own.front()->readings.value(key));
        } else {
            QJsonArray items;
            for (const SheetRow* row : own)
                items.append(withValue(itemOf(row->readings.value(key)), {"at"}, row->frequency));
            readings[key] = items;
            listsItsFrequencies = true;
        }
    }
    return readings;
}

QJsonObject ReadingsSheet::applyTo(QJsonObject job) const {
    const auto orNothing = [](const QJsonObject& object) {
        return object.isEmpty() ? QJsonValue::Undefined : QJsonValue(object);
    };
    const QJsonArray before = job.take("settings").toArray();
    const QStringList names = settingNames();
    bool allListTheirs = true;
    if (!hasSettings || names.isEmpty()) {
        job.insert("readings", orNothing(readingsOf({}, job.value("readings").toObject(), allListTheirs)));
    } else {
        const QStringList known = settingNamesIn(before);
        QJsonArray settings;
        for (const QString& name : names) {
            QJsonObject setting = before.at(known.indexOf(settingNameAmong(known, name))).toObject();
            bool listsIts = false;
            setting["name"] = name;
            setting.insert("readings", orNothing(readingsOf(name, setting.value("readings").toObject(), listsIts)));
            allListTheirs = allListTheirs && listsIts;
            settings.append(setting);
        }
        job["settings"] = settings;
        job.remove("readings"); // Each setting has its own now.
    }
    QStringList frequencies;
    for (const SheetRow& row : rows)
        if (!allListTheirs && (!row.frequency.isEmpty() || rows.size() > static_cast<std::size_t>(names.size())) &&
            (!hasSettings || !frequencies.contains(row.frequency)))
            frequencies << row.frequency;
    job.insert("frequencies",
               frequencies.isEmpty() ? QJsonValue::Undefined : QJsonValue(QJsonArray::fromStringList(frequencies)));
    return job;
}

int ReadingsSheet::rowOf(const QString& place) const {
    JsonPath path = pathOf(place);
    QString setting;
    if (path.front() == "settings" && hasSettings) {
        setting = settingNames().value(path.value(1).toInt());
        path = path.mid(2);
    }
    if (path.value(0) != "readings" && path.value(0) != "frequencies" && path.value(0) != "name")
        return -1;
    int wanted = path.value(path.front() == "readings" ? 2 : 1).toInt();
    for (std::size_t row = 0; row < rows.size(); ++row)
        if ((setting.isEmpty() || rows[row].setting == setting) && wanted-- == 0)
            return static_cast<int>(row);
    return -1;
}

std::vector<std::size_t> ReadingsSheet::unmeasuredRows() const {
    std::set<std::size_t> found;
    for (const Field* const field : fields()) {
        const auto lacksIt = [&](const SheetRow& row) {
            return row.readings.value(field->name()).isEmpty() && sharedText(row, *field).isEmpty();
        };
        if (field->need != Need::Required || std::ranges::all_of(rows, lacksIt))
            continue;
        for (std::size_t row = 0; row < rows.size(); ++row)
            if (!rows[row].frequency.isEmpty() && lacksIt(rows[row]))
                found.insert(row);
    }
    return {found.begin(), found.end()};
}

void ReadingsSheet::clearReadings() {
    shared_.clear();
    for (SheetRow& row : rows)
        for (SheetRow::Reading& reading : row.readings)
            reading.values.fill({});
}

QJsonObject withFrequenciesOfFiles(const Procedure& procedure, const QJsonObject& job) {
    constexpr std::size_t mostToRead = 50;
    ReadingsSheet sheet(procedure, job);
    const auto isSweeps = [](const Field& field) { return field.type == FieldType::Sweeps; };
    if (!sheet.rows.empty() || std::ranges::any_of(procedure.readings.fields, isSweeps)) // Sweeps bring their own.
        return job;
    std::vector<double> frequencies;
    for (const Role& role : procedure.equipment) {
        const QJsonValue data = valueAt(job, role.location());
        for (const QString& name : fileNamesIn(data)) {
            IssueList leftToTheReader;
            leftToTheReader.attempt([&] {
                const auto file = DataFiles{{}, data["attachments"].toObject()}.raw({name, {}});
                const std::vector<double>& own = file->network.frequencies;
                frequencies = frequencies.empty() ? own : frequencies;
                std::erase_if(frequencies,
                              [&](double frequency) { return frequency < own.front() || frequency > own.back(); });
            });
        }
    }
    const auto isNeeded = [](const Field& field) { return isReading(field) && field.need == Need::Required; };
    if (frequencies.empty() ||
        (frequencies.size() > mostToRead && std::ranges::any_of(procedure.readings.fields, isNeeded)))
        return job;
    for (const double frequency : frequencies)
        sheet.rows.push_back({{}, frequencyText(frequency)});
    return sheet.applyTo(job);
}

} // namespace gb
