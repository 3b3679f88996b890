#include "forms/readings_paste.h"

#include "forms/paste_dialog.h"
#include "forms/pasted_sheet.h"
#include "job/step_settings.h"

namespace gb {
namespace {

qsizetype filled(const SheetRow::Reading& reading) {
    return reading.values.size() - reading.values.count(QString());
}

qsizetype readingCount(const ReadingsSheet& sheet) {
    qsizetype count = 0;
    for (const SheetRow& row : sheet.rows)
        for (const SheetRow::Reading& reading : row.readings)
            count += filled(reading);
    return count;
}

qsizetype repeatsOf(const ReadingsSheet& sheet, const QString& key) {
    qsizetype repeats = 0;
    for (const SheetRow& row : sheet.rows)
        repeats = std::max(repeats, filled(row.readings.value(key)));
    return repeats;
}

bool statesAnUncertainty(const ReadingsSheet& sheet) {
    const auto isStated = [](const SheetRow::Reading& reading) {
        return std::ranges::any_of(QStringList{"u", "expanded", "limit"},
                                   [&](const QString& key) { return !typedText(reading.uncertainty[key]).isEmpty(); });
    };
    return std::ranges::any_of(sheet.rows, [&](const SheetRow& row) {
        return std::any_of(row.readings.begin(), row.readings.end(), isStated);
    });
}

QStringList unmeasuredIn(const ReadingsSheet& sheet) {
    constexpr qsizetype mostNamed = 6;
    QStringList names;
    for (const std::size_t index : sheet.unmeasuredRows()) {
        const SheetRow& row = sheet.rows[index];
        names << (row.setting.isEmpty() ? row.frequency : tr("%1 at %2").arg(row.setting, row.frequency));
    }
    return names.size() > mostNamed ? names.first(mostNamed) << "…" : names;
}

/// Equal for "0.30 dB" and "0.3 dB", in a list too.
QString figuresOf(const QJsonValue& value) {
    QStringList parts;
    for (const auto& item : value.toArray())
        parts << figuresOf(item);
    for (const auto& item : value.toObject())
        parts << figuresOf(item);
    if (const auto read = tryQuantity(typedText(value)); read && parts.isEmpty())
        parts << QString::number(read->number, 'g', 12) << QString::number(static_cast<int>(read->unit));
    return parts.join(' ');
}

/// Says what a block would do to the job, before it does.
class PasteReviewer {
public:
    PasteReviewer(const PasteSource& source, const QJsonObject& job, const Mapping& mapping)
        : source_(source), before_(source.model.sheet()), job_(job), mapping_(mapping) {}

    [[nodiscard]] PasteDialog::Review review(bool wantsToKeep) const {
        if (columnOf(mapping_, frequencyTarget) < 0 && !source_.firstRowWithoutFrequencies())
            return {
                tr("The block has %n row(s) and the table has %1. Say which column is the frequency, or fill in the "
                   "table's frequencies first.",
                   nullptr, static_cast<int>(source_.block.rows.size()))
                    .arg(before_.rows.size())};
        const SettingColumns ofSettings(source_.block, source_.targets, mapping_);
        if (const QString objection = ofSettings.objection(); !objection.isEmpty())
            return {objection};
        const PastedSheet replaced(source_, mapping_, false);
        const PastedSheet kept(source_, mapping_, true);
        const bool couldKeep =
            !rowsGone(replaced).isEmpty() || readingCount(kept.sheet()) > readingCount(replaced.sheet());
        const bool keeps = couldKeep && wantsToKeep;
        const PastedSheet& after = keeps ? kept : replaced;
        return {objectionTo(after), (ofSettings.outcome() + outcomeOf(after, keeps)).join(' '),
                couldKeep ? tr("Keep the rows and readings that the block does not cover") : QString(),
                lossesBy(after).join(' ')};
    }

private:
    [[nodiscard]] std::vector<const Target*> chosen(Target::Kind kind) const {
        std::vector<const Target*> found;
        for (const Target& target : source_.targets)
            if (target.kind == kind && columnOf(mapping_, target.key) >= 0)
                found.push_back(&target);
        return found;
    }

    [[nodiscard]] QString objectionTo(const PastedSheet& after) const {
        for (const Target* const target : chosen(Target::Kind::Uncertainty))
            if (repeatsOf(after.sheet(), target->reading) > 1)
                return tr("Repeats give their own uncertainty, so \"%1\" can't go with them. Leave that column out, "
                          "and enter the receiver's uncertainty as a further row.")
                    .arg(target->label);
        QStringList withMonitor;
        QStringList without;
        for (const Target& monitor : source_.targets)
            if (!monitor.companion.isEmpty() && repeatsOf(after.sheet(), monitor.companion) > 0)
                (repeatsOf(after.sheet(), monitor.key) > 0 ? withMonitor : without) << monitor.label;
        const auto isOfTheBlock = [&](const Target& one) {
            return one.companion.isEmpty() || columnOf(mapping_, one.companion) >= 0;
        };
        if (!withMonitor.isEmpty() && !without.isEmpty() && std::ranges::all_of(source_.targets, isOfTheBlock))
            return tr("No column goes to \"%1\", though one goes to \"%2\". The monitor must be read with both "
                      "sensors, or with neither.")
                .arg(without.front(), withMonitor.front());
        return {};
    }

    [[nodiscard]] QStringList rowsGone(const PastedSheet& after) const {
        QStringList gone;
        const QStringList remaining = after.sheet().settingNames();
        for (const SheetRow& row : before_.rows) {
            if (row.frequency.isEmpty() || after.hasRowOf(row) || gone.size() >= 12)
                continue;
            const QString name = row.setting.isEmpty()             ? row.frequency
                                 : remaining.contains(row.setting) ? tr("%1 at %2").arg(row.setting, row.frequency)
                                                                   : tr("the setting %1").arg(row.setting);
            if (!gone.contains(name))
                gone << name;
        }
        return gone;
    }

    [[nodiscard]] QString rowsGoneText(const PastedSheet& after) const {
        return tr("The block has no row for %1, so that is taken out.").arg(rowsGone(after).join("; "));
    }

    /// A block that lacks a few of the table's rows was probably copied short. One with mostly other rows is meant so.
    [[nodiscard]] bool lacksOnlyAFewRows(const PastedSheet& after) const {
        const auto kept = std::ranges::count_if(before_.rows, [&](const SheetRow& row) { return after.hasRowOf(row); });
        return !rowsGone(after).isEmpty() && 2 * kept >= std::ssize(before_.rows);
    }

    [[nodiscard]] QStringList outcomeOf(const PastedSheet& after, bool keeps) const {
        const ReadingsSheet& sheet = after.sheet();
        QStringList parts;
        for (const Field* const field : sheet.fields())
            if (const qsizetype repeats = repeatsOf(sheet, field->name()); repeats > 0)
                parts << (repeats == 1
                              ? shortLabelOf(*field)
                              : tr("%1, %n repeat(s)", nullptr, static_cast<int>(repeats)).arg(shortLabelOf(*field)));
        QStringList sentences{tr("Rows in the table: %1.").arg(sheet.rows.size())};
        if (!parts.isEmpty())
            sentences << tr("Filled in: %1.").arg(parts.join("; "));
        const bool bringsReadings = std::ranges::any_of(
            source_.targets, [&](const Target& one) { return one.takesRepeats && columnOf(mapping_, one.key) >= 0; });
        if (readingCount(before_) > 0 && bringsReadings && !keeps)
            sentences << tr("They replace all readings that are there now.");

        if (!rowsGone(after).isEmpty() && !lacksOnlyAFewRows(after))
            sentences << rowsGoneText(after);
        const auto hasAnExactZero = [](const SheetRow& row) {
            const SheetRow::Reading zero = row.readings.value(zeroTarget);
            return zero.values.size() == 1 && zero.uncertainty.isEmpty();
        };
        if (columnOf(mapping_, zeroTarget) >= 0 && statesAnUncertainty(sheet) &&
            std::ranges::any_of(sheet.rows, hasAnExactZero))
            sentences << tr("The zero counts as exact, so each loss's uncertainty must be that of the difference.");
        if (const QStringList empty = unmeasuredIn(sheet); !empty.isEmpty())
            sentences << tr("There is no reading for %1, and no result until there is. If that was not measured, take "
                            "it out afterwards with \"Remove rows\".")
                             .arg(empty.join("; "));
        if (statesAnUncertainty(before_) && statesAnUncertainty(sheet) && chosen(Target::Kind::Uncertainty).empty())
            sentences << tr("The uncertainty that was typed in each row stays.");
        for (const Target* const target : chosen(Target::Kind::Uncertainty))
            if (target->part == "expanded" && columnOf(mapping_, target->reading + "/k") < 0 &&
                coverageFactorIn(source_.block.headings[columnOf(mapping_, target->key)]).isEmpty())
                sentences << tr("The block does not give the k of its U. The table's k is used, or else 2.");
        if (!after.tolerances().isEmpty())
            sentences << (sheet.hasSettings ? tr("The tolerances become each setting's own limits.")
                                            : tr("The tolerances become the job's limits."));
        sentences.removeDuplicates();
        return sentences;
    }

    [[nodiscard]] QStringList lossesBy(const PastedSheet& after) const {
        QStringList sentences = lossesOfSettings(job_["settings"].toArray(), after.sheet().settingNames());
        if (lacksOnlyAFewRows(after))
            sentences << rowsGoneText(after);
        if (statesAnUncertainty(before_) && !statesAnUncertainty(after.sheet()))
            sentences << tr("The uncertainty that was typed for each reading goes.");
        for (const Field* const field : before_.fields()) {
            const auto hasIt = [&](const SheetRow& row) { return row.readings.contains(field->name()); };
            if (field->need != Need::Required && std::ranges::any_of(before_.rows, hasIt) &&
                std::ranges::none_of(after.sheet().rows, hasIt))
                sentences << tr("The block has no column for \"%1\", so that is taken out of the job, and the results "
                                "are worked out without it.")
                                 .arg(field->label);
        }
        QStringList changed;
        const QMap<QString, QJsonValue> tolerances = after.tolerances();
        for (const auto& [setting, tolerance] : tolerances.asKeyValueRange()) {
            QJsonObject limits = valueAt(job_, after.placeOfLimits(job_, setting)).toObject();
            limits = limits.isEmpty() ? job_["tolerance"].toObject() : limits;
            limits.remove("rule");
            limits.remove("nominal");
            if (!limits.isEmpty() && figuresOf(limits) != figuresOf(tolerance))
                changed << setting;
        }
        if (!changed.isEmpty())
            sentences << (after.sheet().hasSettings
                              ? tr("The block's tolerances replace other limits of %1.").arg(changed.join("; "))
                              : tr("The block's tolerances replace other limits that the job has."));
        return sentences;
    }

    const PasteSource& source_;
    const ReadingsSheet& before_;
    const QJsonObject& job_;
    const Mapping& mapping_;
};

} // namespace

bool pasteReadings(QWidget* parent, ReadingsModel& model, const QJsonObject& job, const Procedure& procedure,
                   const Grid& grid, const QModelIndex& cursor) {
    const Block block = Block::of(grid);
    const std::vector<Target> targets = readingsTargets(model, procedure, block);
    MappingClues clues{job["bench"]["paste"].toObject()};
    for (const SheetRow& row : model.sheet().rows)
        if (const auto frequency = tryQuantity(row.frequency))
            clues.frequencies.push_back(frequency->number);
    const int first = std::max(0, cursor.column());
    for (int column = first;
         column < model.columnCount() && model.column(column).kind < ReadingsModel::Column::Kind::Value; ++column)
        clues.underTheCursor << targetKeyOf(model.column(column));
    const PasteSource source{
        model, block, targets, std::max(0, cursor.row()), model.column(first), job["bench"]["name"].isString()};
    PasteDialog dialog(parent, block, targets, clues, [&](const Mapping& mapping, bool wantsToKeep) {
        return PasteReviewer(source, job, mapping).review(wantsToKeep);
    });
    if (dialog.exec() != QDialog::Accepted)
        return false;
    const PastedSheet pasted(source, dialog.mapping(), dialog.keeps());
    model.replace(pasted.sheet(), tr("Paste readings"), [&](const QJsonObject& changed) {
        // A single column goes wherever the cursor is, so there is nothing in it to remember.
        const bool isWorthRemembering = block.headings.size() > 1 && !dialog.keeps();
        return pasted.withTolerances(
            isWorthRemembering ? withValue(changed, {"bench", "paste"}, memoryOf(block, dialog.mapping())) : changed);
    });
    return true;
}

} // namespace gb
