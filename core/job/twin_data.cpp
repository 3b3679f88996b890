#include "job/twin_data.h"

#include "job/places.h"
#include "job/rounding_step.h"

#include <QSet>

#include <map>
#include <numbers>
#include <set>

namespace gb {
namespace {

/// Some of a measured reflection's frequencies, each with the value there.
using Fingerprint = std::vector<std::array<double, 3>>;

/// Empty for what two instruments may well share: a single figure, or one that is the same everywhere.
template <class ValueAt>
Fingerprint fingerprintOf(const std::vector<double>& frequencies, ValueAt valueAt) {
    constexpr std::size_t samples = 32;
    Fingerprint print;
    bool varies = false;
    for (std::size_t index = 0; index < frequencies.size(); index += 1 + frequencies.size() / samples) {
        const Phasor value = valueAt(index);
        print.push_back({frequencies[index], value.real(), value.imag()});
        varies = varies || value != Phasor(print.front()[1], print.front()[2]);
    }
    return varies ? print : Fingerprint();
}

std::vector<Fingerprint> fingerprintsOf(const Entry& entry) {
    constexpr int mostPorts = 4;
    std::vector<Fingerprint> prints;
    if (const auto* const series = std::get_if<ReflectionSeries>(&entry.value);
        series != nullptr && series->spacing.axis == Axis::Points) {
        prints.push_back(fingerprintOf(series->spacing.starts, [&](std::size_t index) {
            const ComplexInput known = series->item(index).input;
            return known.shape == Shape::Ring ? Phasor(known.radius) : known.value; // A data sheet's limit gives 0.
        }));
    }
    const auto* const network = std::get_if<MeasuredNetwork>(&entry.value);
    for (int port = 1; network != nullptr && port <= std::min(mostPorts, network->ports()); ++port) {
        IssueList leftToTheEquation;
        leftToTheEquation.attempt([&] {
            prints.push_back(fingerprintOf(network->frequencies(), [&](std::size_t index) {
                return network->s(port, port, network->frequencies()[index], 0).input.value;
            }));
        });
    }
    std::erase(prints, Fingerprint());
    return prints;
}

/// One instrument, or one setting of it. The two ports of one may be alike.
QString ownerOf(const Entry& entry) {
    return entry.path.section('.', 0, -2);
}

/// The step in |Γ| to which magnitudes were rounded, as they stand, as a VSWR or as a return loss.
double magnitudeStepOf(const std::vector<double>& magnitudes) {
    std::vector<double> vswrs;
    std::vector<double> returnLosses;
    for (const double magnitude : magnitudes) {
        vswrs.push_back((1 + magnitude) / (1 - magnitude));
        returnLosses.push_back(20 * std::log10(magnitude));
    }
    return std::max({roundingStepOf(magnitudes, 0.01), roundingStepOf(vswrs, 0.01) / 2,
                     roundingStepOf(returnLosses, 1) * std::ranges::max(magnitudes) * std::numbers::ln10 / 20});
}

/// Whether two reflections that truly lie about `apart` would hardly ever be rounded to these same figures.
bool isBeyondChance(const Fingerprint& print, double apart) {
    constexpr double beyondChance = 0.002;
    constexpr std::size_t mostBands = 4; // A data sheet has so many figures, however many digits they were given.
    constexpr double degree = std::numbers::pi / 180;
    std::set<std::pair<double, double>> values; // A figure that serves a whole band counts once.
    for (const auto& [frequency, re, im] : print)
        values.emplace(re, im);
    std::vector<double> parts;
    std::vector<double> magnitudes;
    std::vector<double> phases;
    for (const auto& [re, im] : values) {
        parts.insert(parts.end(), {re, im});
        magnitudes.push_back(std::hypot(re, im));
        phases.push_back(std::atan2(im, re) / degree);
    }
    const auto count = static_cast<double>(values.size());
    const double step = magnitudeStepOf(magnitudes);
    if (std::ranges::count(phases, 0.0) == std::ssize(phases))
        return values.size() > mostBands && std::pow(step / apart, count) < beyondChance;
    const double arc = roundingStepOf(phases, 1) * degree * std::ranges::max(magnitudes);
    const double cell = std::max(std::pow(roundingStepOf(parts, 0.01), 2), step * arc);
    // However alike two vectors are, one of their parts falls across a step about every other time.
    return std::pow(std::min(0.5, cell / (apart * apart)), count) < beyondChance;
}

/// How far the reflections of the two lie apart, if they are as alike as can be.
double leastApart(const Entry& one, const Entry& other) {
    constexpr double ofOneModel = 0.005;
    constexpr double ofTwoSettings = 0.0003; // Behind an attenuator's first pad, its other sections hardly show.
    const auto isOfASetting = [](const Entry& entry) { return ownerOf(entry).endsWith(".attenuator"); };
    return isOfASetting(one) && isOfASetting(other) ? ofTwoSettings : ofOneModel;
}

} // namespace

void stopForTwinData(const Job& job, Warnings& warnings) {
    std::map<Fingerprint, const Entry*> firstWith;
    QSet<QString> seen;
    const auto see = [&](const Section& section, const Entry& entry) {
        for (const Fingerprint& print : fingerprintsOf(entry)) {
            const Entry& first = *firstWith.try_emplace(print, &entry).first->second;
            if (ownerOf(first) == ownerOf(entry) || job.warnings.has(warning::sameInstrument, section.path) ||
                !isBeyondChance(print, leastApart(first, entry)))
                continue;
            warnings.add({warning::sameInstrument,
                          tr("%1 has the very same measured figures as %2, so one of them was given the other's file "
                             "or table. Give each its own.")
                              .arg(placeName(job, entry.path), placeName(job, first.path)),
                          entry.path});
        }
    };
    for (const Setup& setup : job.setups) {
        for (const auto& section : setup.sections) {
            for (const Entry& entry : section->entries) {
                if (section->role->kind == Kind::None || entry.field->isUnused || seen.contains(entry.path))
                    continue;
                seen << entry.path;
                see(*section, entry);
            }
        }
    }
}

} // namespace gb
