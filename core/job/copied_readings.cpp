#include "job/copied_readings.h"

#include "formats/quantity.h"
#include "job/places.h"

#include <cmath>
#include <map>
#include <set>

namespace gb {
namespace {

/// The repeats at one frequency, or the only reading there.
using Cell = std::vector<double>;

struct Column {
    const Entry* entry;
    const RealSeries* series;
    std::vector<Cell> cells;
};

std::vector<Column> columnsOf(const Section& readings) {
    std::vector<Column> columns;
    for (const Entry& entry : readings.entries) {
        const auto* const series = std::get_if<RealSeries>(&entry.value);
        if (series == nullptr || entry.field->isUnused || series->lacksAValue)
            continue;
        std::vector<Cell> cells;
        cells.reserve(series->items.size());
        for (const RealItem& item : series->items)
            cells.push_back(item.repeats.empty() ? Cell{item.value} : item.repeats);
        columns.push_back({&entry, series, std::move(cells)});
    }
    return columns;
}

/// How often two readings that should be alike agree to the last digit: repeats, or else neighbouring rows. A meter
/// that shows few digits makes that common.
double chanceOfATie(const Column& column) {
    double ties = 0;
    double pairs = 0;
    for (const Cell& cell : column.cells) {
        for (std::size_t index = 1; index < cell.size(); ++index) {
            ties += cell[index] == cell[index - 1] ? 1 : 0;
            ++pairs;
        }
    }
    if (pairs > 0)
        return (ties + 1) / (pairs + 1);
    for (std::size_t index = 1; index < column.cells.size(); ++index) {
        ties += column.cells[index] == column.cells[index - 1] ? 1 : 0;
        ++pairs;
    }
    return std::max(1.0, ties) / std::max(1.0, pairs);
}

constexpr double beyondChance = 0.001;
constexpr double seldomByChance = 0.02;

bool isACopy(const Column& first, const Column& second) {
    constexpr std::size_t fewestFigures = 3;
    if (first.series->dimension != second.series->dimension ||
        first.series->spacing.starts != second.series->spacing.starts || first.cells != second.cells)
        return false;
    std::set<double> figures;
    double repeats = 0;
    for (const Cell& cell : first.cells) {
        figures.insert(cell.begin(), cell.end());
        repeats += cell.size() > 1 ? static_cast<double>(cell.size()) : 0;
    }
    if (figures.size() < fewestFigures)
        return false;
    // A levelled monitor is meant to read the same both times, so only its scatter can prove a copy. Short of that, the
    // transfer warns of it.
    return !first.entry->path.endsWith("_monitor") || !second.entry->path.endsWith("_monitor") ||
           std::pow(chanceOfATie(first), repeats) <= beyondChance;
}

void compareColumns(const Job& job, const Column& first, const Column& second, Warnings& warnings) {
    if (!isACopy(first, second))
        return;
    warnings.add({warning::identicalSweeps,
                  tr("%1 has the very same readings as %2. Check that one column was not copied into the other.")
                      .arg(placeName(job, second.entry->path), placeName(job, first.entry->path)),
                  second.entry->path});
}

void compareRows(const Job& job, const std::vector<Column>& columns, Warnings& warnings) {
    constexpr std::size_t fewestReadings = 4;
    constexpr qsizetype mostNamed = 5;
    struct Row {
        std::vector<Cell> cells;
        std::size_t readings = 0;
        double chance = 1;
    };
    std::map<double, Row> rows;
    QString place;
    for (const Column& column : columns) {
        if (column.series->spacing.axis != Axis::Points)
            continue;
        place = place.isEmpty() ? column.entry->path : place;
        const double tie = chanceOfATie(column);
        for (std::size_t index = 0; index < column.cells.size(); ++index) {
            Row& row = rows[column.series->spacing.starts[index]];
            row.cells.push_back(column.cells[index]);
            row.readings += column.cells[index].size();
            row.chance *= std::pow(tie, static_cast<double>(column.cells[index].size()));
        }
    }
    const auto count = static_cast<double>(rows.size());
    std::map<std::vector<Cell>, double> lastWith;
    QStringList copies;
    double leastChance = 1;
    double previous = 0;
    for (const auto& [frequency, row] : rows) {
        const auto [twin, isNew] = lastWith.try_emplace(row.cells, frequency);
        // There are far more pairs of any two rows than of neighbours, and so more that agree by chance.
        const double chance = row.chance * (count - 1) * (twin->second == previous ? 1 : count / 2);
        if (!isNew && row.readings >= fewestReadings && chance < seldomByChance) {
            leastChance = std::min(leastChance, chance);
            copies << frequencyText(twin->second) + " = " + frequencyText(frequency);
        }
        twin->second = previous = frequency;
    }
    if (copies.isEmpty())
        return;
    if (copies.size() > mostNamed)
        copies = copies.first(mostNamed) << "…";
    warnings.add({leastChance < beyondChance ? warning::identicalSweeps : warning::implausibleValue,
                  tr("%1: whole rows of readings are the very same at different frequencies (%2). Check that one row "
                     "was not copied into another.")
                      .arg(placeName(job, place), copies.join("; ")),
                  place});
}

} // namespace

bool isStoppedAsACopy(const Section& readings, std::string_view firstKey, std::string_view secondKey) {
    const std::vector<Column> columns = columnsOf(readings);
    const auto keyOf = [](const Column& column) -> std::string_view { return column.entry->field->key; };
    const auto first = std::ranges::find(columns, firstKey, keyOf);
    const auto second = std::ranges::find(columns, secondKey, keyOf);
    return first != columns.end() && second != columns.end() && isACopy(*first, *second);
}

void stopForCopiedReadings(const Job& job, Warnings& warnings) {
    std::set<const Section*> seen;
    for (const Setup& setup : job.setups) {
        const Section* const readings = setup.find("readings");
        if (!seen.insert(readings).second)
            continue;
        const std::vector<Column> columns = columnsOf(*readings);
        for (std::size_t second = 1; second < columns.size(); ++second)
            for (std::size_t first = 0; first < second; ++first)
                compareColumns(job, columns[first], columns[second], warnings);
        compareRows(job, columns, warnings);
    }
}

} // namespace gb
