#include "procedures/attenuation_settings.h"

#include "job/conformity.h"
#include "job/step_settings.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

#include <map>

namespace gb {
namespace {

const Setup* setupOf(const Point& point) {
    const Job& job = point.job();
    return &*std::ranges::find(job.setups, point.section("readings"),
                               [](const Setup& one) { return one.find("readings"); });
}

/// Wider than data sheets allow: up to 0.7 dB for the smallest steps, and 4 % of the largest.
bool isFarFrom(double stated, double measured) {
    return std::abs(measured - stated) > 0.8 + 0.05 * std::abs(stated);
}

/// The loss as it was read, by frequency. One reading for every frequency stands under 0 Hz.
std::map<double, double> lossesOf(const Setup& setup) {
    const auto column = [&](const char* key) {
        std::map<double, double> rows;
        const auto* const series = setup.find("readings")->get<RealSeries>(key);
        for (std::size_t index = 0; series != nullptr && index < series->items.size(); ++index)
            rows[series->spacing.axis == Axis::Constant ? 0 : series->spacing.starts[index]] =
                series->items[index].value;
        return rows;
    };
    std::map<double, double> losses = column("loss");
    const std::map<double, double> zeros = column("zero");
    for (auto& [frequency, loss] : losses)
        if (const auto zero = zeros.find(zeros.contains(0) ? 0 : frequency); zero != zeros.end())
            loss -= zero->second;
    const std::map<double, double> references = column("reference");
    for (const auto& [frequency, inserted] : column("inserted"))
        if (const auto reference = references.find(references.contains(0) ? 0 : frequency);
            reference != references.end() && reference->second > 0 && inserted > 0)
            losses[frequency] = decibelsOf(reference->second / inserted);
    return losses;
}

std::optional<double> bareNumberOf(const Setup& setup) {
    const auto read = tryQuantity(setup.name);
    return read && read->unit == Unit::None ? std::optional(std::abs(read->number)) : std::nullopt;
}

/// Settings named 10, 20 and 30 may be in dB, or be a switch's positions. The readings tell which.
bool bareNamesAreDecibels(const Job& job) {
    const auto readsAsAName = [&](const Setup& setup) {
        const std::map<double, double> losses = lossesOf(setup);
        return !losses.empty() && std::ranges::any_of(job.setups, [&](const Setup& other) {
            const auto number = bareNumberOf(other);
            return number && !isFarFrom(*number, losses.begin()->second);
        });
    };
    return 2 * std::ranges::count_if(job.setups, readsAsAName) > std::ssize(job.setups);
}

QString readingsPlaceOf(const Job& job, const Setup& setup) {
    return QString("settings[%1].readings").arg(&setup - job.setups.data());
}

/// Each pair of settings. Steps of 1 dB or less are too close for checkItIsTheSetting() to tell apart.
void compareSettings(const Job& job, Warnings& warnings) {
    struct Step {
        const Setup* setup;
        std::map<double, double> losses;
        std::optional<double> named;
    };
    const bool takesBareNames = bareNamesAreDecibels(job);
    std::vector<Step> steps;
    for (const Setup& setup : job.setups) {
        const auto bare = takesBareNames ? bareNumberOf(setup) : std::nullopt;
        const Step step{&setup, lossesOf(setup), bare ? bare : decibelsInName(setup.name)};
        if (step.losses.empty())
            continue;
        // Two sections of the same value may agree by chance in a figure or two.
        const bool isBeyondChance = step.losses.size() >= 3 && std::ranges::any_of(step.losses, [&](const auto& row) {
                                        return row.second != step.losses.begin()->second;
                                    });
        for (const Step& earlier : steps) {
            if (earlier.setup->find("readings") == setup.find("readings"))
                continue;
            // A setting's own further rows may hold the rest of its loss.
            const double rise =
                step.named && earlier.named && earlier.setup->extras == setup.extras ? *step.named - *earlier.named : 0;
            const auto goesTheOtherWay = [&](const auto& row) {
                const auto other = earlier.losses.find(row.first);
                return other != earlier.losses.end() && (row.second - other->second) / rise < -0.5;
            };
            const auto readsAsNamed = [](const Step& one) {
                return !isFarFrom(one.named.value_or(0), one.losses.begin()->second);
            };
            if (step.losses == earlier.losses && (isBeyondChance || rise != 0))
                warnings.add({warning::identicalSweeps,
                              tr("The settings %1 and %2 have the very same readings, so one of them was given the "
                                 "other's rows. Give each its own.")
                                  .arg(earlier.setup->name, setup.name),
                              readingsPlaceOf(job, setup)});
            else if (rise != 0 && readsAsNamed(step) && readsAsNamed(earlier) &&
                     std::ranges::all_of(step.losses, goesTheOtherWay))
                warnings.add({warning::implausibleValue,
                              tr("Of the settings %1 and %2, the higher has the lower loss. Check that their readings "
                                 "are not swapped.")
                                  .arg(earlier.setup->name, setup.name),
                              readingsPlaceOf(job, setup)});
        }
        steps.push_back(step);
    }
}

} // namespace

bool isOfTheZeroSetting(const Point& point) {
    return namesTheZeroSetting(setupOf(point)->name);
}

void checkTheZeroReadsZero(Point& point, Real loss) {
    const Job& job = point.job();
    const Setup* const setup = setupOf(point);
    if (!isOfTheZeroSetting(point) ||
        std::abs(loss.estimate()) <= std::max(largestLossAtZero, 3 * point.statedUOf(loss)))
        return;
    point.warn({warning::implausibleValue.code, Level::Stop}, readingsPlaceOf(job, *setup), [&] {
        return tr("The setting %1 reads %2 dB, but all results are stated relative to the zero setting, so the others "
                  "may be off by that much. Enter its readings as their \"%3\", unless they are relative to it "
                  "already. Then remove its rows.")
            .arg(setup->name, fixedText(loss.estimate(), 3),
                 job.procedure->field({"readings", point.has({"readings", "loss"}) ? "zero" : "reference"})->label);
    });
}

void checkItIsTheSetting(Point& point, double result) {
    const Job& job = point.job();
    const auto hasTheReadings = [&](const Setup& setup) { return setup.find("readings") == point.section("readings"); };
    if (std::ranges::count_if(job.setups, hasTheReadings) != 1) // A reading that settings share has its own warning.
        return;
    const Setup& setup = *std::ranges::find_if(job.setups, hasTheReadings);
    if (setup.name.isEmpty())
        return;
    const auto contradicts = [&](std::optional<double> stated) {
        if (!stated || !isFarFrom(*stated, result))
            return false;
        const auto allowed = limitsAt(job, {static_cast<int>(&setup - job.setups.data()), point.frequency()});
        return !allowed || std::min(*stated, result) < allowed->limits.low ||
               std::max(*stated, result) > allowed->limits.high ||
               std::isinf(allowed->limits.high - allowed->limits.low);
    };
    const Section* const tolerance = setup.find("tolerance");
    const auto* const nominal = tolerance == nullptr ? nullptr : tolerance->get<RealSeries>("nominal");
    std::optional<double> stated = decibelsInName(setup.name);
    if (nominal != nullptr && !contradicts(stated))
        stated = nominal->at({point.frequency()}).input.value;
    const bool isBare = !stated;
    if (isBare)
        stated = bareNumberOf(setup);
    if (contradicts(stated) && (!isBare || bareNamesAreDecibels(job)))
        point.warn(warning::implausibleValue, readingsPlaceOf(job, setup), [&] {
            return tr("The setting %1 comes out as %2 dB, far from its nominal %3 dB. Check that its readings are not "
                      "those of another setting.")
                .arg(setup.name, fixedText(result, 2), shortText(stated.value_or(0)));
        });
}

void checkSettings(const Job& job, Warnings& warnings) {
    compareSettings(job, warnings);
    const auto subtracts = [](const Setup& setup) { return setup.find("readings")->find("zero") != nullptr; };
    for (const Setup& setup : job.setups)
        if (!subtracts(setup) && !namesTheZeroSetting(setup.name) && setup.find("readings")->find("loss") != nullptr &&
            std::ranges::any_of(job.setups, subtracts))
            warnings.add({warning::missingValue,
                          tr("The zero is subtracted from other settings, but not from %1. Enter it there too, as 0 dB "
                             "if those readings are relative to it already.")
                              .arg(setup.name),
                          readingsPlaceOf(job, setup)});
    const auto lacksAZero = [](const Setup& setup) {
        return !setup.find("attenuator")->typed.contains(QLatin1String("zero"));
    };
    if (!job.document["settings"].toArray().isEmpty() && std::ranges::any_of(job.setups, lacksAZero))
        warnings.add({warning::incompleteBudget,
                      tr("The step attenuator has no zero setting, so the mismatch of the reference reading is "
                         "missing. Enter its reflections at zero."),
                      "equipment.attenuator.zero.s11"});
}

} // namespace gb
