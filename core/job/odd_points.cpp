#include "job/odd_points.h"

#include "formats/quantity.h"
#include "job/places.h"
#include "job/repeats.h"
#include "job/rounding_step.h"
#include "job/step_settings.h"

#include <map>
#include <set>

namespace gb {
namespace {

void warnOfSpikes(const Job& job, const Entry& entry, Warnings& warnings) {
    // A sensor's ripple is a few percentage points at most, and two digits that change places make nine or more.
    constexpr double largestRipple = 0.05;
    const auto* const series = std::get_if<RealSeries>(&entry.value);
    if (series == nullptr || entry.field->isUnused || series->dimension != Dimension::CalFactor ||
        series->spacing.axis != Axis::Points)
        return;
    QStringList frequencies;
    for (std::size_t index = 1; index + 1 < series->items.size(); ++index) {
        const auto [low, high] = std::minmax(series->items[index - 1].value, series->items[index + 1].value);
        const double beyond = std::max(low - series->items[index].value, series->items[index].value - high);
        if (beyond > largestRipple)
            frequencies << frequencyText(series->spacing.starts[index]);
    }
    if (!frequencies.isEmpty())
        warnings.add({warning::implausibleValue,
                      tr("%1 lies more than 5 percentage points from both of its neighbours at %2. Check it against "
                         "the certificate.")
                          .arg(placeName(job, entry.path), frequencies.join(", ")),
                      entry.path});
}

/// The frequency at which `one` departs from `usual`, if it does so in exactly one of three rows or more.
std::optional<double> loneDeparture(const RealSeries& one, const RealSeries& usual, bool comparesValues) {
    const auto rowsOf = [&](const RealSeries& series) {
        std::set<std::pair<double, double>> rows;
        for (std::size_t index = 0; index < series.items.size(); ++index)
            rows.emplace(series.spacing.starts[index], comparesValues ? series.items[index].value : 0);
        return rows;
    };
    std::vector<std::pair<double, double>> own;
    std::ranges::set_difference(rowsOf(one), rowsOf(usual), std::back_inserter(own));
    if (own.size() != 1 || one.items.size() != usual.items.size() || one.items.size() < 3)
        return std::nullopt;
    return own.front().first;
}

/// A steady reference that is read anew for each setting differs now and then in its last digit.
bool differsByAFlicker(const RealSeries& one, const RealSeries& usual) {
    constexpr double ofFourDigits = 0.0044; // dB
    constexpr double mostSteps = 2.5;
    std::vector<double> levels;
    double largest = 0;
    for (std::size_t index = 0; index < one.items.size(); ++index) {
        const RealItem& item = one.items[index];
        for (const double reading : item.repeats.empty() ? std::vector{item.value} : item.repeats)
            levels.push_back(levelOf(reading, one.dimension));
        largest = std::max(
            largest, std::abs(levelOf(item.value, one.dimension) - levelOf(usual.items[index].value, usual.dimension)));
    }
    const double step = roundingStepOf(levels, 0.01);
    return largest < mostSteps * (step > 0 ? step : ofFourDigits);
}

/// A step attenuator's settings share their frequencies, and often one reference reading that is typed for each.
void warnOfOddSettings(const Job& job, Warnings& warnings) {
    std::map<std::string_view, std::vector<const Entry*>> columns;
    for (const Setup& setup : job.setups)
        for (const Entry& entry : setup.find("readings")->entries)
            if (const auto* const series = std::get_if<RealSeries>(&entry.value);
                series != nullptr && series->spacing.axis == Axis::Points)
                columns[entry.field->key].push_back(&entry);
    const auto seriesOf = [](const Entry* entry) -> const RealSeries& { return std::get<RealSeries>(entry->value); };
    for (const auto& column : columns) {
        const std::vector<const Entry*>& entries = column.second;
        for (std::size_t index = 0; entries.size() >= 3 && index < entries.size(); ++index) {
            const Entry* const entry = entries[index];
            const auto departureFromAll = [&](bool comparesValues) {
                const auto from = [&](const Entry* other) {
                    return loneDeparture(seriesOf(entry), seriesOf(other), comparesValues);
                };
                const std::optional<double> first = from(entries[index == 0 ? 1 : 0]);
                const auto agrees = [&](const Entry* other) { return other == entry || from(other) == first; };
                return first && std::ranges::all_of(entries, agrees) ? first : std::nullopt;
            };
            if (const auto frequency = departureFromAll(false))
                warnings.add({warning::implausibleValue,
                              tr("%1 has a row at %2, where every other setting has another frequency. Check it.")
                                  .arg(placeName(job, entry->path), frequencyText(*frequency)),
                              entry->path});
            else if (const auto row = departureFromAll(true);
                     row && !differsByAFlicker(seriesOf(entry), seriesOf(entries[index == 0 ? 1 : 0])))
                warnings.add({warning::implausibleValue,
                              tr("%1 is the same as for every other setting, except at %2. Check that reading.")
                                  .arg(placeName(job, entry->path), frequencyText(*row)),
                              entry->path});
        }
    }
}

/// By the values in their names, or else by their order.
bool isHigher(const Job& job, std::size_t setting, std::size_t other) {
    const auto one = tryQuantity(settingKey(job.setups[setting].name));
    const auto two = tryQuantity(settingKey(job.setups[other].name));
    return one && two ? std::abs(one->number) > std::abs(two->number) : setting > other;
}

/// A receiver's range runs out first at the highest settings and frequencies, so labs end those settings early. It
/// needs a look where a higher setting goes further, or where a single row is all that lacks, as after a short paste.
Level levelOfAnEarlyEnd(const Job& job, const std::vector<std::set<double>>& ofSetting, std::size_t setting,
                        qsizetype lacking) {
    const double end = *ofSetting[setting].rbegin();
    for (std::size_t other = 0; other < ofSetting.size(); ++other)
        if (ofSetting[other].upper_bound(end) != ofSetting[other].end() && isHigher(job, other, setting))
            return Level::Warning;
    const auto endsEarly = [&](const std::set<double>& own) { return !own.empty() && *own.rbegin() <= end; };
    return lacking == 1 && std::ranges::count_if(ofSetting, endsEarly) == 1 ? Level::Warning : Level::Note;
}

/// Each setting is evaluated where it has readings, so a lost row would leave no trace, and no verdict.
void stopForMissingRows(const Job& job, Warnings& warnings) {
    constexpr qsizetype mostNamed = 10;
    if (job.setups.size() < 2)
        return;
    std::vector<std::set<double>> ofSetting(job.setups.size());
    std::map<double, std::size_t> settingsAt;
    for (const JobPoint& point : job.points)
        if (point.frequency && ofSetting[point.setup].insert(*point.frequency).second)
            ++settingsAt[*point.frequency];
    const auto isUsual = [&](double frequency) { return 2 * settingsAt[frequency] >= job.setups.size(); };
    std::vector<double> usual;
    for (const auto& [frequency, count] : settingsAt)
        if (isUsual(frequency))
            usual.push_back(frequency);
    for (std::size_t index = 0; index < job.setups.size(); ++index) {
        const std::set<double>& own = ofSetting[index];
        QStringList lacking;
        for (const double frequency : usual)
            if (!own.contains(frequency))
                lacking << frequencyText(frequency);
        // A setting with as many frequencies of its own has another grid, and has lost nothing.
        if (lacking.size() <= std::ranges::count_if(own, [&](double frequency) { return settingsAt[frequency] == 1; }))
            continue;
        const auto& entries = job.setups[index].find("readings")->entries;
        const QString place = entries.empty() ? QString("settings") : entries.front().path;
        if (!own.empty() && usual.end() - std::ranges::upper_bound(usual, *own.rbegin()) == lacking.size()) {
            warnings.add({{warning::missingValue.code, levelOfAnEarlyEnd(job, ofSetting, index, lacking.size())},
                          tr("The setting %1 is measured only up to %2, and others up to %3. It has no result and no "
                             "decision above %2.")
                              .arg(job.setups[index].name, frequencyText(*own.rbegin()), frequencyText(usual.back())),
                          place});
            continue;
        }
        if (lacking.size() > mostNamed)
            lacking = lacking.first(mostNamed) << "…";
        warnings.add({warning::missingValue,
                      tr("The setting %1 has no reading at %2, where other settings have one. Enter it, or write down "
                         "why it was not measured.")
                          .arg(job.setups[index].name, lacking.join("; ")),
                      place});
    }
}

} // namespace

void warnOfOddPoints(const Job& job, Warnings& warnings) {
    warnOfOddSettings(job, warnings);
    stopForMissingRows(job, warnings);
    for (const auto& section : job.setups.front().sections)
        for (const Entry& entry : section->entries)
            warnOfSpikes(job, entry, warnings);
}

} // namespace gb
