#include "job/ancestors.h"

#include "base/language.h"
#include "equipment/stored_calibrations.h"
#include "job/resolve.h"
#include "uncertainty/rounding.h"

#include <QCache>
#include <QJsonDocument>

#include <mutex>

namespace gb {
namespace {

/// Its earlier calibration is no ancestor of this job.
bool isMeasuredAnew(const Procedure& procedure, const Role& role) {
    return procedure.calibration.measuresAnew && role.key == procedure.calibration.role;
}

QJsonObject withOnlyItsEquation(const Job& job, const FilledFields& fields) {
    QJsonObject document = withAllFilesAttached(job.document, job.folder);
    const auto remove = [&](const JsonPath& path) {
        if (!valueAt(document, path).isUndefined())
            document = withValue(document, path, QJsonValue::Undefined);
    };
    for (const char* key :
         {"title", "worksheet", "laboratory", "bench", "tolerance", "capability", "coverage", "monte_carlo"})
        document.remove(key);
    document.remove(calibrationsKey);
    // Two calibrations with the very same readings still have errors of their own.
    if (const QString date = job.details.text("worksheet.date"); !date.isEmpty())
        document = withValue(document, {"worksheet", "date"}, date);
    for (const Output& output : job.procedure->outputs)
        if (const Field* const reference = job.procedure->field(output.relativeTo))
            remove(job.procedure->readings.location() + reference->path());
    for (const Role& role : job.procedure->equipment) {
        QStringList keys{calibrationsKey, "traceability", "import", "kept_from", "owner", "notes"};
        if (isMeasuredAnew(*job.procedure, role)) {
            keys << calibratedByKey;
            for (const auto& [result, field] : fields)
                keys << field;
        }
        for (const QString& key : std::as_const(keys))
            remove(role.location() << key);
    }
    return document;
}

QJsonObject tableOf(const Evaluation& evaluation, std::string_view key) {
    QJsonArray stored;
    QJsonArray ofFloor;
    for (const PointResult& point : evaluation.points) {
        const Result* const result = point.find(key);
        const double u = result != nullptr ? result->reportedU() / result->k : 0;
        const bool isRaised = result != nullptr && result->isFloored() && u > result->u;
        stored.append(shortText(u).toDouble());
        ofFloor.append(isRaised ? shortText(std::sqrt(u * u - result->u * result->u)).toDouble() : 0);
    }
    return {{"result", QString::fromUtf8(key.data(), std::ssize(key))}, {"u", stored}, {"u_of_floor", ofFloor}};
}

Ancestor::Table readTable(const Job& job, const QJsonValue& stored) {
    Ancestor::Table table{job.procedure->output(stored["result"].toString().toStdString())};
    const QJsonArray us = stored["u"].toArray();
    const QJsonArray ofFloor = stored["u_of_floor"].toArray();
    std::map<double, Ancestor::Figure> byFrequency;
    for (qsizetype index = 0; index < std::ssize(job.points) && table.output != nullptr; ++index)
        if (const auto frequency = job.points[index].frequency)
            byFrequency[*frequency] = {static_cast<std::size_t>(index), us[index].toDouble(),
                                       ofFloor[index].toDouble()};
    for (const auto& [frequency, figure] : byFrequency) {
        table.frequencies.push_back(frequency);
        table.figures.push_back(figure);
    }
    return table;
}

std::shared_ptr<const Ancestor> readAncestor(const Procedure& ofDescendant, const QString& text) {
    const QJsonDocument stored = QJsonDocument::fromJson(text.toUtf8());
    QJsonObject document = stored["job"].toObject();
    document.remove(calibrationsKey);
    if (!calibrationsIn({document}).isEmpty())
        return nullptr; // This program stores none within another.
    try {
        auto ancestor = std::make_shared<Ancestor>(Ancestor{readJob(ofDescendant.procedureOf(document), document, {})});
        const QJsonObject tables = stored["gave"].toObject();
        for (auto table = tables.begin(); table != tables.end(); ++table)
            ancestor->tables[table.key().toStdString()] = readTable(ancestor->job, *table);
        for (const auto& stop : stored["open_stops"].toArray())
            ancestor->openStops << stop.toString();
        return ancestor;
    } catch (const InputError&) {
        return nullptr;
    }
}

/// The window reads its job anew at each keystroke, and the job's ancestors are most of that work and never change.
std::shared_ptr<const Ancestor> rememberedAncestor(const Procedure& ofDescendant, const QString& id,
                                                   const QString& text) {
    constexpr qsizetype mostCharacters = 5'000'000;
    struct Known {
        QString text;
        std::shared_ptr<const Ancestor> ancestor;
    };
    static std::mutex mutex;
    static QCache<QString, Known> cache(mostCharacters);
    const QString key = languageCode(currentLanguage()) + id; // An ancestor holds translated labels.
    {
        const std::scoped_lock lock(mutex);
        if (const Known* const known = cache.object(key); known != nullptr && known->text == text)
            return known->ancestor;
    }
    auto ancestor = idOfCalibration(text) == id ? readAncestor(ofDescendant, text) : nullptr;
    const std::scoped_lock lock(mutex);
    cache.insert(key, new Known{text, ancestor}, text.size());
    return ancestor;
}

} // namespace

const Ancestor::Figure* Ancestor::Table::at(double frequency) const {
    const auto bracket = frequencies.empty() ? std::nullopt : bracketOf(frequencies, frequency);
    return bracket && !bracket->isInterpolated() ? &figures[bracket->below] : nullptr;
}

QString storedCalibration(const Job& job, const Evaluation& evaluation, const FilledFields& fields,
                          const QStringList& openStops) {
    QJsonObject tables;
    for (const auto& [result, field] : fields)
        tables[field] = tableOf(evaluation, result);
    QJsonObject stored{{"job", withOnlyItsEquation(job, fields)}, {"gave", tables}};
    if (!openStops.isEmpty())
        stored["open_stops"] = QJsonArray::fromStringList(openStops);
    return QJsonDocument(stored).toJson(QJsonDocument::Compact);
}

Ancestors ancestorsOf(const Job& job) {
    QJsonObject relied = job.document;
    for (const Role& role : job.procedure->equipment)
        if (isMeasuredAnew(*job.procedure, role))
            relied = withValue(relied, role.location(), QJsonValue::Undefined);
    const QJsonObject all = calibrationsIn({relied});
    Ancestors ancestors;
    for (auto one = all.begin(); one != all.end(); ++one)
        if (auto ancestor = rememberedAncestor(*job.procedure, one.key(), one->toString()))
            ancestors[one.key()] = std::move(ancestor);
    return ancestors;
}

void stopForOpenStops(const Job& job, Warnings& warnings) {
    for (const auto& section : job.setups.front().sections) {
        for (const Entry& entry : section->entries) {
            const auto ancestor = job.ancestors.find(entry.calibratedBy);
            if (ancestor == job.ancestors.end() || ancestor->second->openStops.isEmpty() ||
                isMeasuredAnew(*job.procedure, *section->role))
                continue;
            warnings.add({warning::calibratedWithAStop,
                          tr("%1: its calibration was saved with a stop, for which nobody gave a reason. Mend that "
                             "calibration and save it again. The stop was: %2")
                              .arg(section->role->label, ancestor->second->openStops.join(' ')),
                          section->path});
        }
    }
}

} // namespace gb
