#include "job/repeats.h"

#include "job/places.h"
#include "rf/reflection.h"

namespace gb {
namespace {

constexpr std::size_t fewestToCompare = 3;

/// One reading's repeats at one point.
struct Repeats {
    std::size_t point;
    const Entry* entry;
    const RealItem* item;
};

std::vector<Repeats> repeatsOf(const Job& job, const Field& field) {
    std::vector<const Entry*> entries;
    entries.reserve(job.setups.size());
    for (const Setup& setup : job.setups)
        entries.push_back(setup.find("readings")->find(field.key));
    std::vector<Repeats> all;
    for (std::size_t point = 0; point < job.points.size(); ++point) {
        const Entry* const entry = entries[job.points[point].setup];
        const auto* const series = entry != nullptr ? std::get_if<RealSeries>(&entry->value) : nullptr;
        const auto bracket = series != nullptr ? series->spacing.find({job.points[point].frequency}) : std::nullopt;
        if (bracket && series->items[bracket->below].repeats.size() >= fewestToCompare)
            all.push_back({point, entry, &series->items[bracket->below]});
    }
    return all;
}

/// A series is sorted by frequency, so its row in the job is found by what was typed there.
QString placeOfRepeat(const Job& job, const Repeats& repeats, std::size_t repeat) {
    JsonPath path = pathOf(repeats.entry->path);
    const QJsonArray rows = valueAt(job.document, path).toArray();
    if (const auto row = std::find(rows.begin(), rows.end(), repeats.item->typed); row != rows.end())
        path << QString::number(row - rows.begin());
    return pathText(path << "repeats" << QString::number(repeat));
}

/// How far repeats lie apart in the sound rows next to this one, in its setting. Connections repeat less well as the
/// frequency rises, and a receiver as the level falls, so that may be well above what is usual in the job.
double rangeNear(const Job& job, const std::vector<Repeats>& all, const std::vector<std::vector<double>>& levels,
                 std::size_t row, double usualRange) {
    constexpr std::size_t reach = 3;
    double squares = 0;
    double count = 0;
    for (std::size_t other = row - std::min(row, reach); other < std::min(all.size(), row + reach + 1); ++other) {
        if (job.points[all[other].point].setup != job.points[all[row].point].setup ||
            outlierAmong(levels[other], usualRange))
            continue;
        squares += std::pow(std::ranges::max(levels[other]) - std::ranges::min(levels[other]), 2);
        ++count;
    }
    return count > 0 ? std::sqrt(squares / count) : 0;
}

} // namespace

double levelOf(double reading, Dimension dimension) {
    return dimension == Dimension::Decibels
               ? reading
               : decibelsOf(std::max(std::abs(reading), std::numeric_limits<double>::min()));
}

double usualRangeOf(const std::vector<std::vector<double>>& rows) {
    std::vector<double> ranges;
    for (const std::vector<double>& levels : rows)
        if (levels.size() >= fewestToCompare)
            ranges.push_back(std::ranges::max(levels) - std::ranges::min(levels));
    std::ranges::sort(ranges);
    return ranges.size() > 1 ? ranges[(ranges.size() - 1) / 2] : 0;
}

std::optional<std::size_t> outlierAmong(const std::vector<double>& levels, double usualRange) {
    constexpr double leastWorthMarking =
        0.0201; // dB, over two digits of a coarse meter. Two repeats often agree by chance.
    constexpr double timesTheRange = 4;
    if (levels.size() < fewestToCompare)
        return std::nullopt;
    std::vector<double> sorted = levels;
    std::ranges::sort(sorted);
    const double gapBelow = sorted[1] - sorted.front();
    const double gapAbove = sorted.back() - sorted[sorted.size() - 2];
    const double gap = std::max(gapBelow, gapAbove);
    const double rangeOfOthers = sorted.back() - sorted.front() - gap;
    if (gap <= std::max(leastWorthMarking, timesTheRange * std::max(rangeOfOthers, usualRange)))
        return std::nullopt;
    return std::ranges::find(levels, gapBelow > gapAbove ? sorted.front() : sorted.back()) - levels.begin();
}

void warnOfOutlyingRepeats(const Job& job, Warnings& warnings) {
    for (const Field& field : job.procedure->readings.fields) {
        const std::vector<Repeats> all = field.type == FieldType::Real ? repeatsOf(job, field) : std::vector<Repeats>();
        std::vector<std::vector<double>> levels;
        for (const Repeats& repeats : all)
            for (std::vector<double>& row = levels.emplace_back(); const double reading : repeats.item->repeats)
                row.push_back(levelOf(reading, field.dimension));
        const double usualRange = usualRangeOf(levels);
        Warning found{warning::implausibleValue, {}, {}};
        for (std::size_t row = 0; row < all.size(); ++row) {
            const auto repeat = outlierAmong(levels[row], usualRange);
            if (!repeat || !outlierAmong(levels[row], rangeNear(job, all, levels, row, usualRange)))
                continue;
            if (found.points.empty()) {
                const QString where = pointText(job, all[row].point);
                found.place = placeOfRepeat(job, all[row], *repeat);
                found.message =
                    tr("%1: repeat %2 (%3) lies far from the others. It is counted in the result, so check it for a "
                       "slip or a poor connection.")
                        .arg(where.isEmpty() ? field.label : tr("%1, at %2").arg(field.label, where),
                             QString::number(*repeat + 1), typedText(valueAt(job.document, pathOf(found.place))));
            }
            found.points.push_back(all[row].point);
        }
        if (!found.points.empty())
            warnings.add(found);
    }
}

} // namespace gb
