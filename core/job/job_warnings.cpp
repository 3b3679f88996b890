#include "job/job_warnings.h"

#include "job/ancestors.h"
#include "job/bench.h"
#include "job/copied_readings.h"
#include "job/meter_factors.h"
#include "job/odd_points.h"
#include "job/places.h"
#include "job/repeats.h"
#include "job/stated_figures.h"
#include "job/traceability.h"
#include "job/twin_data.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

#include <functional>
#include <map>

namespace gb {
namespace {

bool wasTypedWithoutUnit(const RealItem& item) {
    const QJsonValue ofObject =
        item.repeats.empty() ? item.typed[QLatin1String("value")] : item.typed[QLatin1String("repeats")][0];
    const QJsonValue typed = item.typed.isObject() ? ofObject : item.typed;
    return typed.isString() && tryQuantity(typed.toString()).value_or(Quantity{}).unit == Unit::None;
}

std::function<bool(const RealItem&)> isAnExactCorrection(double neutral) {
    return
        [neutral](const RealItem& item) { return !item.u && !item.expanded && !item.limit && item.value != neutral; };
}

void warnOfSlips(const ExtraRow& row, Warnings& warnings) {
    constexpr double largestUsualCorrection = 20; // %
    if (std::ranges::any_of(row.amount.items, isAnExactCorrection(row.amount.dimension == Dimension::Factor ? 1 : 0)))
        warnings.add({warning::exactErrorTerm,
                      tr("The further row \"%1\" has a correction and no uncertainty, so it only moves the result. "
                         "Give its uncertainty, even if that is 0.")
                          .arg(row.name),
                      row.path});
    const auto looksLikeAFactor = [&](const RealItem& item) {
        const Quantity typed = tryQuantity(item.typed[QLatin1String("value")].toString()).value_or(Quantity{});
        return !row.sensitivity && typed.unit == Unit::Percent && std::abs(typed.number) > largestUsualCorrection;
    };
    if (std::ranges::any_of(row.amount.items, looksLikeAFactor))
        warnings.add({warning::implausibleValue,
                      tr("The further row \"%1\" changes the result by more than 20 %. A correction is the change "
                         "itself: for a factor of 99.8 %, write −0.2 %.")
                          .arg(row.name),
                      row.path});
}

void warnOfSlips(const Job& job, const Entry& entry, Warnings& warnings) {
    const auto* const series = std::get_if<RealSeries>(&entry.value);
    if (series == nullptr || entry.field->type != FieldType::Real || entry.field->isUnused)
        return;
    const auto warnIfAny = [&](Dimension dimension, WarningKind kind, const QString& message, const auto& isSlip) {
        if (series->dimension == dimension && std::ranges::any_of(series->items, isSlip))
            warnings.add({kind, message.arg(placeName(job, entry.path)), entry.path});
    };
    warnIfAny(Dimension::PowerOffset, warning::exactErrorTerm,
              tr("%1 is an exact offset, which is taken off the reading. If it is an uncertainty, give it as a limit."),
              isAnExactCorrection(0));
    warnIfAny(Dimension::CalFactorChange, warning::exactErrorTerm,
              tr("%1 has a value and no uncertainty, so it only moves the result. If it is an uncertainty, give it as "
                 "a limit."),
              isAnExactCorrection(0));
    warnIfAny(Dimension::CalFactor, warning::implausibleValue,
              tr("%1 is below 20 %. Check that this is its value, and not its uncertainty."),
              [](const RealItem& item) { return item.value < 0.2; });
    warnIfAny(Dimension::Power, warning::implausibleValue,
              tr("%1 has no unit, so it is read in watts. If it is a level, write dBm after it."),
              [](const RealItem& item) { return item.value >= 1 && wasTypedWithoutUnit(item); });
    // Text is what a person has typed. Small numbers in it are more often dBm or mW than watts.
    warnIfAny(Dimension::Power, warning::missingUnit,
              tr("%1 has no unit, so it is read in watts. Was it meant in dBm or mW? Write the unit after it."),
              [](const RealItem& item) { return item.value >= 1e-3 && item.value < 1 && wasTypedWithoutUnit(item); });
}

/// Bare numbers are in hertz and plain ratios, which is seldom what someone who types 18, or 0.3, has in mind.
void stopForMissingUnits(const Job& job, const Entry& entry, Warnings& warnings) {
    constexpr double largestBareUncertainty = 0.2;
    const auto* const series = std::get_if<RealSeries>(&entry.value);
    const auto isLarge = [&](const RealItem& item) {
        const Spread spread = item.expanded.value_or(item.u.value_or(item.limit.value_or(Spread{})));
        const double whole = series->dimension == Dimension::CalFactorChange ? 1 : std::abs(item.value);
        return item.repeats.empty() && spread.basis == Spread::Basis::Absolute &&
               spread.number > largestBareUncertainty * whole;
    };
    static const std::vector relative{Dimension::Power, Dimension::Factor, Dimension::CalFactor,
                                      Dimension::CalFactorChange, Dimension::Ratio};
    if (series != nullptr && std::ranges::count(relative, series->dimension) > 0 &&
        std::ranges::any_of(series->items, isLarge))
        warnings.add({warning::missingUnit,
                      tr("%1: its uncertainty has no unit, and read as it stands is over 20 % of the value. Was it "
                         "meant in % or dB? Write the unit after it.")
                          .arg(placeName(job, entry.path)),
                      entry.path});
}

/// A data sheet states linearity and accuracy in % or dB, and never as a plain ratio. Text is what a person has typed.
void stopForBareErrorTerms(const Job& job, const Entry& entry, Warnings& warnings) {
    const auto* const series = std::get_if<RealSeries>(&entry.value);
    if (series == nullptr || series->dimension != Dimension::Factor)
        return;
    for (const RealItem& item : series->items)
        for (const char* key : {"u", "expanded", "limit"})
            if (const auto read = tryQuantity(item.typed[QLatin1String(key)].toString());
                read && read->unit == Unit::None && read->number > 0)
                warnings.add({warning::missingUnit,
                              tr("%1: its uncertainty has no unit, so it is read as %2 %. Write % or dB after it.")
                                  .arg(placeName(job, entry.path), shortText(100 * read->number)),
                              entry.path});
}

/// The lab's own calibration is no better than the standards that it was made with.
void warnOfOverdueAncestors(const Job& job, Warnings& warnings) {
    std::vector<Reliance> descendants;
    for (const Reliance& used : reliancesOf(job)) {
        descendants.resize(std::min(descendants.size(), static_cast<std::size_t>(used.depth)));
        if (!descendants.empty() && !used.due.isEmpty() && used.due < descendants.back().calibrated)
            warnings.add(
                {warning::overdue,
                 tr("%1: it traces to a calibration of %2, when one of the instruments was overdue: %3, due on %4.")
                     .arg(descendants.front().role, descendants.back().calibrated,
                          used.profile.isEmpty() ? used.role : used.profile, used.due),
                 "chain"});
        descendants.push_back(used);
    }
}

/// Data sheets give a tolerance in % of the loss in dB, and the job reads it in % of the power.
void stopForPercentOfDecibels(const Job& job, const Section& limits, const Entry& entry, Warnings& warnings) {
    const auto* const series = std::get_if<RealSeries>(&entry.value);
    if (series == nullptr || series->dimension != Dimension::Deviation ||
        job.procedure->judgedOutput().unit != ResultUnit::Decibel)
        return;
    const auto item = std::ranges::find(series->items, Unit::Percent, &RealItem::valueUnit);
    const auto* const nominal = limits.get<RealSeries>("nominal");
    if (item == series->items.end() || nominal == nullptr)
        return;
    const double share = std::abs(item->value) / 100;
    warnings.add({warning::missingUnit,
                  tr("%1: is %2 % of the power, which is %3 dB, or of the nominal value, which is %4 dB? The first is "
                     "taken. Write the tolerance in dB.")
                      .arg(placeName(job, entry.path), shortText(item->value), shortText(decibelsOf(1 + share), 2),
                           shortText(share * std::abs(nominal->items.front().value), 3)),
                  entry.path});
}

bool isBareAndLow(const QJsonValue& frequency) {
    const auto read = frequency.isDouble() ? Quantity{frequency.toDouble()} : tryQuantity(frequency.toString());
    return read && read->unit == Unit::None && read->number > 0 && read->number < 1e5;
}

/// The path to the first frequency in `value` that has no unit and is below 100 kHz. The path is only made on the way
/// back from a find, since every keystroke comes through here.
std::optional<JsonPath> bareLowFrequency(const QJsonValue& value, bool isAFrequency) {
    static const QStringList frequencyKeys{"frequencies", "at", "from", "to", "frequency", "reference_frequency"};
    if (value.isArray()) {
        // The ends of a table are enough: whoever leaves the unit out does so throughout.
        const QJsonArray rows = value.toArray();
        const qsizetype count = rows.size();
        for (qsizetype index = 0; index < count; index = index == 100 && count > 200 ? count - 100 : index + 1)
            if (const auto found = bareLowFrequency(rows[index], isAFrequency))
                return JsonPath{QString::number(index)} + *found;
    } else if (value.isObject()) {
        const QJsonObject object = value.toObject();
        for (auto item = object.begin(); item != object.end(); ++item)
            if (const QString key = item.key(); key != u"bench")
                if (const auto found = bareLowFrequency(*item, frequencyKeys.contains(key)))
                    return JsonPath{key} + *found;
    } else if (isAFrequency && isBareAndLow(value)) {
        return JsonPath();
    }
    return std::nullopt;
}

/// A reading is taken at one frequency and one setting. One that serves several was not measured at the others.
void warnOfSharedReadings(const Job& job, Warnings& warnings) {
    struct Uses {
        std::vector<std::size_t> points;
        bool hasARowAPoint = false;
    };
    std::map<QString, Uses> readings;
    for (std::size_t first = 0, end = 0; first < job.points.size(); first = end) {
        const int setup = job.points[first].setup;
        while (end < job.points.size() && job.points[end].setup == setup)
            ++end;
        for (const Entry& entry : job.setups[setup].find("readings")->entries) {
            if (entry.field->type != FieldType::Real || entry.field->need != Need::Required)
                continue;
            Uses& uses = readings[entry.path];
            uses.hasARowAPoint = uses.points.empty() && std::get<RealSeries>(entry.value).size() >= end - first;
            for (std::size_t point = first; point < end; ++point)
                uses.points.push_back(point);
        }
    }
    for (const auto& [path, uses] : readings)
        if (!uses.hasARowAPoint)
            warnings.add({warning::sharedReading,
                          tr("%1: one reading stands for several points. Unless this is only a forecast of U, enter a "
                             "reading for each.")
                              .arg(placeName(job, path)),
                          path, uses.points});
}

void stopIfIncomplete(const Job& job, Warnings& warnings) {
    const LeadingTerms& terms = job.procedure->leadingTerms;
    std::vector<std::size_t> points;
    for (std::size_t index = 0; index < job.points.size(); ++index)
        if (job.setups[job.points[index].setup].isIncomplete)
            points.push_back(index);
    if (!points.empty())
        warnings.add({warning::incompleteBudget, terms.lacking,
                      placeOf(job.setups[job.points[points.front()].setup], terms.keys.front()), points});
}

} // namespace

void addJobWarnings(const Job& job, QDate today, Warnings& warnings) {
    stopIfIncomplete(job, warnings);
    if (isAWhatIf(job.document))
        warnings.add({warning::exampleProfile,
                      tr("This job only tries out a piece of advice, at one point and with assumed figures. To use the "
                         "advice, measure as it says, and enter that in the job that it came from."),
                      {}});
    stopForMeterQuestion(job, warnings);
    warnOfStatedFigures(job, warnings);
    warnOfSharedReadings(job, warnings);
    warnOfOutlyingRepeats(job, warnings);
    warnOfOddPoints(job, warnings);
    stopForTwinData(job, warnings);
    stopForCopiedReadings(job, warnings);
    stopForOpenStops(job, warnings);
    warnOfOverdueAncestors(job, warnings);
    if (const auto bare = bareLowFrequency(job.document, false))
        warnings.add({warning::missingUnit,
                      tr("%1: the frequency %2 has no unit, so it is read as %2 Hz. Was it meant in MHz or GHz? Write "
                         "the unit after it.")
                          .arg(placeName(job, pathText(*bare)), typedText(valueAt(job.document, *bare))),
                      pathText(*bare)});
    for (const Setup& setup : job.setups) {
        for (const auto& row : setup.extras) {
            const Field field{.key = "extra", .type = FieldType::Real, .label = {}};
            stopForMissingUnits(job, {&field, row->path, row->amount}, warnings);
            stopForBareErrorTerms(job, {&field, row->path, row->amount}, warnings);
            warnOfSlips(*row, warnings);
        }
    }
    const QDate stated = QDate::fromString(job.details.text("worksheet.date"), Qt::ISODate);
    for (const Setup& setup : job.setups) {
        for (const auto& section : setup.sections) {
            for (const Entry& entry : section->entries) {
                warnOfSlips(job, entry, warnings);
                stopForPercentOfDecibels(job, *section, entry, warnings);
                if (entry.field->isUnused)
                    continue;
                stopForMissingUnits(job, entry, warnings);
                stopForBareErrorTerms(job, entry, warnings);
            }
            if (section->typed["example"].toBool())
                warnings.add({warning::exampleProfile,
                              tr("%1: these are example figures from a paper, not those of your instrument.")
                                  .arg(section->role->label),
                              section->path});
            if (!section->due().isValid())
                continue;
            today = today.isValid() ? today : QDate::currentDate();
            if (section->due() < (stated.isValid() ? stated : today))
                warnings.add({warning::overdue,
                              tr("%1: its calibration was due on %2.").arg(section->role->label, section->text("due")),
                              section->path});
        }
    }
}

} // namespace gb
