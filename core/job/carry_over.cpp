#include "job/carry_over.h"

#include "job/bench.h"
#include "job/readings_sheet.h"

#include <QSet>

namespace gb {
namespace {

/// The attached text of each file that the item names.
QStringList filesOfTheItem(const Procedure& procedure, const QJsonObject& job) {
    QStringList texts;
    if (const Role* const item = procedure.role(procedure.itemRole))
        for (const auto& text : valueAt(job, item->location() << "attachments").toObject())
            texts << text.toString();
    for (const auto& text : valueAt(job, {"readings", "attachments"}).toObject())
        texts << text.toString();
    return texts;
}

bool isOfAnotherItem(const Procedure& procedure, const QJsonObject& job, const QJsonObject& earlier) {
    return earlier["procedure"] == job["procedure"] &&
           itemOf(procedure, earlier).compare(itemOf(procedure, job), Qt::CaseInsensitive) != 0;
}

using ReadingsByPoint = QMap<std::pair<QString, QString>, QMap<QString, SheetRow::Reading>>;

ReadingsByPoint readingsOf(const Procedure& procedure, const QJsonObject& job) {
    ReadingsByPoint readings;
    for (const SheetRow& row : ReadingsSheet(procedure, job).rows)
        readings[{row.setting, row.frequency}] = row.readings;
    return readings;
}

QString nameOfPoint(const QString& setting, const QString& frequency) {
    return (setting + ' ' + frequency).trimmed();
}

/// Names the first few, and says how many more there are.
QString listOfPoints(const QStringList& names) {
    constexpr qsizetype mostNamed = 12;
    QStringList listed = names.mid(0, mostNamed);
    if (names.size() > mostNamed)
        listed << tr("and %n more", nullptr, static_cast<int>(names.size() - mostNamed));
    return listed.join("; ");
}

/// A standard may rightly be read once for several units.
bool isOfTheItem(const Procedure& procedure, const Field& reading) {
    const Role* const role =
        procedure.role(reading.companion.empty() ? std::string_view(reading.key) : reading.companion);
    return role == nullptr || role->key == procedure.itemRole;
}

/// One of the item's readings, as far as it is the same in two jobs.
struct Unchanged {
    const Field* field;
    QStringList points;
};

/// The repeat, from 1, that is the same at every point in both jobs, and has figures enough for that to be no chance. A
/// levelled monitor may show one figure all day. It is 0 if there is none.
qsizetype unchangedColumn(const ReadingsSheet& sheet, const ReadingsByPoint& before, const Field& field) {
    constexpr qsizetype fewestBeyondChance = 3;
    const qsizetype repeats = sheet.rows.empty() ? 0 : sheet.rows.front().readings.value(field.name()).values.size();
    for (qsizetype repeat = 0; repeat < repeats; ++repeat) {
        QSet<QString> figures;
        const auto isUnchanged = [&](const SheetRow& row) {
            const QString figure = row.readings.value(field.name()).values.value(repeat);
            figures << figure;
            return figure == before.value({row.setting, row.frequency}).value(field.name()).values.value(repeat);
        };
        if (std::ranges::all_of(sheet.rows, isUnchanged) && figures.size() >= fewestBeyondChance)
            return repeat + 1;
    }
    return 0;
}

std::vector<Unchanged> unchangedReadings(const Procedure& procedure, const QJsonObject& job,
                                         const QJsonObject& earlier) {
    const ReadingsByPoint before = readingsOf(procedure, earlier);
    const ReadingsSheet sheet(procedure, job);
    std::vector<Unchanged> found;
    for (const Field* const field : sheet.fields()) {
        Unchanged same{field, {}};
        for (const SheetRow& row : sheet.rows)
            if (const QStringList values = row.readings.value(field->name()).values;
                !values.join(QString()).isEmpty() &&
                values == before.value({row.setting, row.frequency}).value(field->name()).values)
                same.points << nameOfPoint(row.setting, row.frequency);
        if (!same.points.isEmpty() && isOfTheItem(procedure, *field))
            found.push_back(same);
    }
    return found;
}

Warning stopFor(const QString& evidence, const Procedure& procedure, const QJsonObject& earlier, const QString& place) {
    return {warning::carriedOver,
            evidence + ' ' +
                tr("That was of another item: %1. Enter this unit's own readings.").arg(itemOf(procedure, earlier)),
            place};
}

/// An order, an address and an agreement on limits are one customer's, and so is any text that names them.
std::optional<Warning> ofAnotherCustomer(const Procedure& procedure, const QJsonObject& job,
                                         const QJsonObject& earlier) {
    const auto textOf = [](const QJsonObject& of, const char* key) {
        return typedText(of["worksheet"][key]).simplified().toCaseFolded();
    };
    const QString now = textOf(job, "customer");
    const QString then = textOf(earlier, "customer");
    std::optional<Warning> stop;
    const auto stopIfKept = [&](const char* key, const QString& sentence) {
        if (!now.contains(then) && !then.contains(now) && !textOf(job, key).isEmpty() &&
            textOf(job, key) == textOf(earlier, key))
            addToStop(stop, Warning{warning::carriedOver, sentence.arg(typedText(earlier["worksheet"]["customer"])),
                                    pathText({"worksheet", key})});
    };
    stopIfKept("order", tr("The order is that of an earlier worksheet, which was for another customer: %1."));
    stopIfKept("customer_address",
               tr("The customer's address is that of an earlier worksheet, which was for another customer: %1."));
    const auto namesThem = [&](const char* key) { return textOf(job, key).contains(then); };
    if (!citesADataSheet(procedure, job) || namesThem("specification"))
        stopIfKept("specification", tr("The source of the limits is that of an earlier worksheet, which was for "
                                       "another customer: %1. Check the limits too."));
    for (const char* key : {"location", "method", "deviations", "remarks", "conditions", "other_equipment"})
        if (namesThem(key))
            stopIfKept(key, tr("The worksheet's details still name the customer of an earlier worksheet: %1."));
    return stop;
}

std::optional<Warning> readingsCarriedOver(const Procedure& procedure, const QJsonObject& job,
                                           const QJsonObject& earlier, const QString& earlierName) {
    if (procedure.own && job["inputs"] == earlier["inputs"] && job["readings"] == earlier["readings"] &&
        job["equations"] == earlier["equations"])
        return Warning{
            warning::carriedOver,
            tr("Every input is the very one of %1, which was of another item: %2. Enter this unit's own, and "
               "make what is read of each unit a reading, which Next unit clears.")
                .arg(earlierName, itemOf(procedure, earlier)),
            "inputs"};

    const ReadingsByPoint before = readingsOf(procedure, earlier);
    const ReadingsSheet sheet(procedure, job);
    QStringList samePoints;
    bool isBeyondChance = false; // Two units may well agree in one reading, but not in a whole set of repeats.
    for (const SheetRow& row : sheet.rows) {
        if (!row.hasReadings() || before.value({row.setting, row.frequency}) != row.readings)
            continue;
        samePoints << nameOfPoint(row.setting, row.frequency);
        isBeyondChance = isBeyondChance || row.readings.size() > 2 || row.readings.first().values.size() > 2;
    }
    const qsizetype rows = std::ssize(sheet.rows);
    const qsizetype same = samePoints.size();
    if (isBeyondChance || (same >= std::clamp<qsizetype>(rows, 2, 3) && 2 * same >= rows)) {
        const QString evidence = same == rows ? tr("All the readings are the very ones of %1.").arg(earlierName)
                                              : tr("At %1 of %n point(s) (%2), the readings are the very ones of %3.",
                                                   nullptr, static_cast<int>(rows))
                                                    .arg(QString::number(same), listOfPoints(samePoints), earlierName);
        return stopFor(evidence, procedure, earlier, "readings");
    }
    for (const Field* const field : sheet.fields())
        if (const qsizetype repeat = isOfTheItem(procedure, *field) ? unchangedColumn(sheet, before, *field) : 0)
            return stopFor(tr("%1: its column %2 holds the very readings of %3.")
                               .arg(field->label, QString::number(repeat), earlierName),
                           procedure, earlier, "readings");
    return std::nullopt;
}

} // namespace

void addToStop(std::optional<Warning>& stop, const std::optional<Warning>& more) {
    if (!stop || !more) {
        stop = stop ? stop : more;
        return;
    }
    QStringList lines = stop->message.split('\n') + more->message.split('\n');
    lines.removeDuplicates();
    stop->message = lines.join('\n');
}

std::optional<Warning> carriedOver(const Procedure& procedure, const QJsonObject& job, const QJsonObject& earlier,
                                   const QString& earlierName) {
    if (!isOfAnotherItem(procedure, job, earlier))
        return std::nullopt;
    std::optional<Warning> stop;
    const QStringList earlierFiles = filesOfTheItem(procedure, earlier);
    if (std::ranges::any_of(filesOfTheItem(procedure, job),
                            [&](const QString& text) { return earlierFiles.contains(text); }))
        stop = {warning::carriedOver,
                tr("This item's file is the very one of %1, which was of another item: %2. Give each unit its own.")
                    .arg(earlierName, itemOf(procedure, earlier)),
                procedure.role(procedure.itemRole) != nullptr ? pathText(procedure.role(procedure.itemRole)->location())
                                                              : "readings"};
    addToStop(stop, readingsCarriedOver(procedure, job, earlier, earlierName));
    addToStop(stop, ofAnotherCustomer(procedure, job, earlier));
    return stop;
}

QStringList departuresFrom(const Procedure& procedure, const QJsonObject& job, const QJsonObject& earlier,
                           const QString& earlierName) {
    const QString model = modelOf(procedure, job);
    const QString earlierModel = modelOf(procedure, earlier);
    const bool isOfItsModel = areOfOneModel(procedure, job, earlier);
    const QJsonValue source = job["worksheet"]["specification"];
    const bool hasItsSource = source.isUndefined() || source == earlier["worksheet"]["specification"];
    QStringList doubts;
    if (const QString earlierSource = typedText(earlier["worksheet"]["specification"]);
        source.isUndefined() && !earlierSource.isEmpty() && job.contains("tolerance") &&
        job["tolerance"] == earlier["tolerance"])
        doubts << tr("The limits are those of %1, which had them from: %2. Check that they hold for this customer.")
                      .arg(earlierName, earlierSource);
    if (isOfItsModel && !model.isEmpty() && hasItsSource && job["tolerance"] != earlier["tolerance"])
        doubts << tr("The limits differ from those of %1, which was of the same model.").arg(earlierName);
    if (!isOfItsModel && !earlierModel.isEmpty() && hasItsSource && job.contains("tolerance") &&
        job["tolerance"] == earlier["tolerance"] && !hasTheLimitsOfItsBench(procedure, job))
        doubts << tr("The limits are those of %1, which was of another model: %2.").arg(earlierName, earlierModel);
    ReadingsByPoint lacking = readingsOf(procedure, earlier);
    const bool isPartOfIt = std::ranges::all_of(readingsOf(procedure, job).keys(),
                                                [&](const auto& point) { return lacking.remove(point) > 0; });
    QStringList points;
    for (const auto& [setting, frequency] : lacking.keys())
        points << nameOfPoint(setting, frequency);
    if (isPartOfIt && !points.isEmpty())
        doubts << tr("This job has the points of %1, but for: %2.").arg(earlierName, listOfPoints(points));
    return doubts;
}

std::optional<Warning> leftUntyped(const Procedure& procedure, const QJsonObject& job, const QJsonObject& earlier,
                                   const QString& earlierName) {
    if (!isOfAnotherItem(procedure, job, earlier))
        return std::nullopt;
    const std::vector<Unchanged> unchanged = unchangedReadings(procedure, job, earlier);
    if (unchanged.empty())
        return std::nullopt;
    const QString& reading = unchanged.front().field->label;
    const QString points = listOfPoints(unchanged.front().points);
    return stopFor(points.isEmpty() ? tr("%1 is still as it was in %2.").arg(reading, earlierName)
                                    : tr("%1 at %2 is still as it was in %3.").arg(reading, points, earlierName),
                   procedure, earlier, "readings");
}

} // namespace gb
