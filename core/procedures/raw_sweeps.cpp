#include "procedures/raw_sweeps.h"

#include "rf/one_port.h"
#include "rf/reflection.h"

#include <numeric>

namespace gb {
namespace {

constexpr std::size_t fewestTypeASweeps = 3; // With two, the covariance is singular.
constexpr std::size_t enoughForAScatter = 5; // Frequencies. At fewer, two sweeps often agree by chance.

struct RawPoint {
    Phasor s11;
    Phasor s21;
    Phasor s12;
    Phasor s22;
};

RawPoint rawPointOf(const TouchstoneFile& file, const QString& path, double frequency) {
    const Network& network = file.network;
    const auto bracket = bracketOf(network.frequencies, frequency);
    if (!bracket || bracket->isInterpolated())
        refuse(path, tr("%1 has no point at %2, and readings are never interpolated; the sweeps must share the job's "
                        "frequency grid")
                         .arg(file.name, frequencyText(frequency)));
    const std::size_t index = bracket->below;
    if (network.ports == 1)
        return {network.s(index, 0, 0), 0, 0, 0};
    return {network.s(index, 0, 0), network.s(index, 1, 0), network.s(index, 0, 1), network.s(index, 1, 1)};
}

/// Our reading of ANAMET 045, appendix A.
class AnalyserModel {
public:
    AnalyserModel(Point& point, Label group, const RawPoint& firstSweep, bool isRatio)
        : point_(point), group_(group), isRatio_(isRatio), dof_(point.number({"vna", "dof"}).value_or(infinity)),
          linearity11_(linearity(firstSweep.s11)), linearity21_(isRatio ? linearity(firstSweep.s21) : linearity11_) {}

    Complex measure(const RawPoint& raw) {
        Model& model = point_.model();
        const Scattering inputSide = cascade(connector(), {model.constant(raw.s11), model.constant(raw.s21),
                                                           model.constant(raw.s12), model.constant(raw.s22)});
        const Scattering whole = cascade(inputSide, connector());
        const Complex s11 = received(whole.s11) * linearity11_;
        return isRatio_ ? s11 / (received(whole.s21) * linearity21_) : s11;
    }

private:
    [[nodiscard]] double figure(const char* key) const { return point_.number({"vna", key}).value_or(0); }
    static double relative(double decibels) { return powerRatioOf(decibels / 2) - 1; } // Eq. 11

    Complex term(double value, double u, Label label) {
        return point_.input(ComplexInput::vector(value, Covariance::circular(u), dof_),
                            {.label = label, .group = group_});
    }

    Complex linearity(Phasor parameter) {
        constexpr double faintest = 1e-10;
        const double loss = std::max(0.0, lossOf(std::max(faintest, std::abs(parameter))));
        return term(1, relative(figure("linearity") * (1 + figure("linearity_slope") * loss)),
                    {"ζ", QT_TR_NOOP("Analyser linearity")});
    }

    Scattering connector() {
        const Complex transmission = term(1, figure("transmission"), {"εt", QT_TR_NOOP("Connector transmission")});
        const auto reflection = [&] {
            return term(0, figure("reflection"), {"εr", QT_TR_NOOP("Connector reflection")});
        };
        return {reflection(), transmission, transmission, reflection()};
    }

    Complex received(Complex parameter) {
        const Complex noisy = parameter * term(1, relative(figure("trace_noise")), {"ηt", QT_TR_NOOP("Trace noise")});
        return noisy + term(0, figure("noise_floor"), {"ηc", QT_TR_NOOP("Noise floor")});
    }

    Point& point_;
    Label group_;
    bool isRatio_;
    double dof_;
    Complex linearity11_;
    Complex linearity21_;
};

QString gridText(const TouchstoneFile& file) {
    const std::vector<double>& grid = file.network.frequencies;
    return tr("%1 has %n point(s) from %2 to %3", nullptr, static_cast<int>(grid.size()))
        .arg(file.name, frequencyText(grid.front()), frequencyText(grid.back()));
}

/// The measured quantity of each of a standard's sweeps, at the job's frequencies.
std::vector<std::vector<Phasor>> measuredTraces(const Job& job, const Sweeps& sweeps, bool isRatio) {
    constexpr std::size_t mostSamples = 400;
    std::vector<std::vector<Phasor>> traces;
    for (const auto& file : sweeps.files) {
        std::vector<Phasor>& trace = traces.emplace_back();
        for (std::size_t index = 0; index < job.points.size(); index += 1 + job.points.size() / mostSamples) {
            const RawPoint raw = rawPointOf(*file, sweeps.path, job.points[index].frequency.value_or(0));
            trace.push_back(isRatio && raw.s21 != 0.0 ? raw.s11 / raw.s21 : raw.s11);
        }
    }
    return traces;
}

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return std::midpoint(values[(values.size() - 1) / 2], values[values.size() / 2]);
}

/// A median, since the mean would follow the very sweep that is looked for.
std::vector<Phasor> typicalTrace(const std::vector<std::vector<Phasor>>& traces) {
    std::vector<Phasor> typical;
    for (std::size_t sample = 0; sample < traces.front().size(); ++sample) {
        std::vector<double> re;
        std::vector<double> im;
        for (const auto& trace : traces) {
            re.push_back(trace[sample].real());
            im.push_back(trace[sample].imag());
        }
        typical.emplace_back(medianOf(re), medianOf(im));
    }
    return typical;
}

double rmsDistance(const std::vector<Phasor>& a, const std::vector<Phasor>& b) {
    double squares = 0;
    for (std::size_t sample = 0; sample < a.size(); ++sample)
        squares += std::norm(a[sample] - b[sample]);
    return std::sqrt(squares / static_cast<double>(a.size()));
}

/// In reflection, how far sweeps must lie from their fellows before the job is stopped.
struct Gaps {
    double ofOneSweep;
    double ofAGroup;
};

/// The sweeps that lie far from their fellows, both beside the fellows' own scatter and as a reflection.
QStringList straySweeps(const Sweeps& sweeps, const std::vector<std::vector<Phasor>>& traces, double unitCircle,
                        double poorConnection) {
    constexpr double anotherStandard = 0.04; // No reconnection moves a reflection this far.

    const std::vector<Phasor> typical = typicalTrace(traces);
    std::vector<double> distances;
    distances.reserve(traces.size());
    for (const auto& trace : traces)
        distances.push_back(rmsDistance(trace, typical) / unitCircle);
    // Of two sweeps, neither can say which is the stray.
    const double scatter = traces.size() > 2 ? medianOf(distances) : 0;
    const bool knowsItsScatter = traces.size() > 2 && typical.size() >= enoughForAScatter;
    QStringList names;
    for (std::size_t index = 0; index < traces.size(); ++index)
        if (distances[index] > std::max(anotherStandard, 5 * scatter) ||
            (knowsItsScatter && distances[index] > std::max(poorConnection, 10 * scatter)))
            names << sweeps.files[index]->name;
    return names;
}

/// Sweeps of two devices, half and half, have no typical trace to stray from. So they are joined, nearest first, and a
/// join that is far longer than the others parts them. Gives the group without the first sweep, or nothing.
QStringList secondGroup(const Sweeps& sweeps, const std::vector<std::vector<Phasor>>& traces, double unitCircle,
                        Gaps least) {
    constexpr double timesTheScatter = 10;
    constexpr std::size_t fewestSweeps = 4;
    constexpr std::size_t mostSweeps = 100; // The work grows with their square.
    if (traces.size() < fewestSweeps || traces.size() > mostSweeps || traces.front().size() < enoughForAScatter)
        return {};
    std::map<std::size_t, double> apart; // Those not yet joined, each with its distance from the joined.
    for (std::size_t index = 1; index < traces.size(); ++index)
        apart[index] = infinity;
    std::vector<double> joins;
    QStringList beyondTheLongest;
    for (std::size_t last = 0; !apart.empty();) {
        for (auto& [index, distance] : apart)
            distance = std::min(distance, rmsDistance(traces[index], traces[last]) / unitCircle);
        const auto nearest = std::ranges::min_element(apart, {}, [](const auto& one) { return one.second; });
        if (joins.empty() || nearest->second > std::ranges::max(joins)) {
            beyondTheLongest.clear();
            for (const auto& [index, distance] : apart)
                beyondTheLongest << sweeps.files[index]->name;
        }
        joins.push_back(nearest->second);
        last = nearest->first;
        apart.erase(nearest);
    }
    const bool isLone = beyondTheLongest.size() == 1 || beyondTheLongest.size() == std::ssize(joins);
    return std::ranges::max(joins) >
                   std::max(isLone ? least.ofOneSweep : least.ofAGroup, timesTheScatter * medianOf(joins))
               ? beyondTheLongest
               : QStringList();
}

/// The variance of each part of one sweep's measured value: AnalyserModel to first order, without the linearity, which
/// the sweeps share.
double statedVariance(const Section& analyser, const RawPoint& raw, bool isRatio) {
    const auto squared = [&](const char* key) { return std::pow(analyser.number(key).value_or(0), 2); };
    const double trace = std::pow(powerRatioOf(analyser.number("trace_noise").value_or(0) / 2) - 1, 2);
    const double added = squared("reflection") * (1 + std::norm(raw.s21 * raw.s12)) + squared("noise_floor");
    if (!isRatio)
        return added +
               std::norm(raw.s11) * (4 * squared("transmission") + trace + squared("reflection") * std::norm(raw.s11));
    const double ratio = std::norm(raw.s11 / raw.s21);
    return (added + ratio * squared("noise_floor")) / std::norm(raw.s21) +
           2 * ratio * (squared("transmission") + trace);
}

/// The analyser model takes no notice of the sweeps' scatter, so a scatter far beyond it is in no budget.
bool scattersBeyondTheModel(const Job& job, const Sweeps& sweeps, bool isRatio, double unitCircle) {
    constexpr double timesTheModel = 4;
    constexpr double harmless = 0.002; // In reflection.
    constexpr std::size_t mostSamples = 400;
    const Section& analyser = *job.setups.front().find("vna");
    const auto count = static_cast<double>(sweeps.files.size());
    if (count < 2)
        return false;
    double excess = 0;
    double samples = 0;
    for (std::size_t index = 0; index < job.points.size(); index += 1 + job.points.size() / mostSamples) {
        std::vector<Phasor> values;
        double stated = 0;
        for (const auto& file : sweeps.files) {
            const RawPoint raw = rawPointOf(*file, sweeps.path, job.points[index].frequency.value_or(0));
            if (isRatio && raw.s21 == 0.0) // The equation refuses it.
                return false;
            values.push_back(isRatio ? raw.s11 / raw.s21 : raw.s11);
            stated += statedVariance(analyser, raw, isRatio) / count;
        }
        const Phasor mean = std::accumulate(values.begin(), values.end(), Phasor()) / count;
        double found = 0;
        for (const Phasor value : values)
            found += std::norm(value - mean) / (2 * (count - 1));
        excess += found / std::max(timesTheModel * timesTheModel * stated, std::pow(harmless * unitCircle, 2));
        ++samples;
    }
    return excess > samples;
}

Gaps leastGapsOf(const Job& job, const Sweeps& sweeps, bool isRatio, double unitCircle) {
    constexpr double poorConnection = 0.01;
    constexpr double poorForTypeA = 0.02; // One sweep adds as much to u as it moves the mean.
    constexpr double mostExcused = 0.025;
    constexpr double timesTheModel = 3;
    constexpr std::size_t mostSamples = 400;
    const Setup& setup = job.setups.front();
    const Section* const analyser = setup.find("vna");
    double variance = 0;
    double samples = 0;
    for (std::size_t index = 0; index < job.points.size(); index += 1 + job.points.size() / mostSamples) {
        const RawPoint raw = rawPointOf(*sweeps.files.front(), sweeps.path, job.points[index].frequency.value_or(0));
        if (analyser != nullptr && (!isRatio || raw.s21 != 0.0))
            variance += 2 * statedVariance(*analyser, raw, isRatio);
        ++samples;
    }
    // The model may excuse a connection, but not the sweeps of another splitter.
    const double gap =
        std::clamp(timesTheModel * std::sqrt(variance / samples) / unitCircle, poorConnection, mostExcused);
    return {setup.find("readings")->text("evaluation") == "model" ? gap : std::max(gap, poorForTypeA), gap};
}

void stopForStraySweeps(const Job& job, const Section& readings, Warnings& warnings) {
    const bool isRatio = readings.text("measure") != "s11";
    const auto typical = [&](const char* key) {
        return typicalTrace(measuredTraces(job, *readings.get<Sweeps>(key), isRatio));
    };
    const double unitCircle = rmsDistance(typical("open.files"), typical("short.files")) / 2;
    for (const Connected& connected : connections) {
        const auto* const sweeps = readings.get<Sweeps>(connected.sweeps);
        if (sweeps == nullptr || unitCircle == 0)
            continue;
        const std::vector<std::vector<Phasor>> traces = measuredTraces(job, *sweeps, isRatio);
        const Gaps least = leastGapsOf(job, *sweeps, isRatio, unitCircle);
        const QStringList names = straySweeps(*sweeps, traces, unitCircle, least.ofOneSweep);
        if (const QStringList group = names.isEmpty() ? secondGroup(*sweeps, traces, unitCircle, least) : QStringList();
            !group.isEmpty())
            warnings.add({warning::inconsistentSweep,
                          tr("%1: the files fall into two groups that do not agree, and one is %2. They may be of two "
                             "splitters or two standards. Keep only those of this measurement.")
                              .arg(readings.find(connected.sweeps)->field->label, group.join(", ")),
                          sweeps->path});
        if (!names.isEmpty())
            warnings.add({warning::inconsistentSweep,
                          tr("%1: the file(s) %2 do not agree with the others. They may be of another standard, or of "
                             "poor connections. Remove them, and measure again.",
                             nullptr, static_cast<int>(names.size()))
                              .arg(readings.find(connected.sweeps)->field->label, names.join(", ")),
                          sweeps->path});
        if (readings.text("evaluation") == "model" && !warnings.has(warning::inconsistentSweep, sweeps->path) &&
            scattersBeyondTheModel(job, *sweeps, isRatio, unitCircle))
            warnings.add(
                {warning::inconsistentSweep,
                 tr("%1: the files scatter over four times as much as the analyser's terms allow, so U is too "
                    "small. Check that all are of this splitter and this standard, and that the terms are right.")
                     .arg(readings.find(connected.sweeps)->field->label),
                 sweeps->path});
    }
}

/// Whether a table or file holds the very numbers of a sweep. An ideal 1, −1 or 0 throughout may be in both.
bool repeatsSweep(const ReflectionSeries& certified, const Network& sweep) {
    constexpr double importRounding = 1e-8;
    if (certified.spacing.axis != Axis::Points ||
        !std::ranges::equal(certified.spacing.starts, sweep.frequencies, sameFrequency))
        return false;
    const Phasor first = sweep.s(0, 0, 0);
    bool isIdeal = first == 0.0 || first == 1.0 || first == -1.0;
    for (std::size_t index = 0; index < sweep.frequencies.size(); ++index) {
        if (std::abs(certified.item(index).input.value - sweep.s(index, 0, 0)) > importRounding)
            return false;
        isIdeal = isIdeal && sweep.s(index, 0, 0) == first;
    }
    return !isIdeal;
}

/// An open, a short or a load lets nothing through, whereas a splitter's raw sweep has the monitor arm in S21.
bool hasTransmission(const Network& network) {
    constexpr double mostLeakage = 0.01;
    return network.ports == 2 && std::abs(network.s(0, 1, 0)) > mostLeakage;
}

/// Both are Touchstone files, often in one folder, and the equations solve just as well with the wrong one.
void stopForSweepsAsCertificates(const Setup& setup, Warnings& warnings) {
    for (const Connected& standard : std::span(connections).first(4)) {
        const Section* const section = setup.find(standard.role);
        const auto* const certified = section == nullptr ? nullptr : section->get<ReflectionSeries>("reflection");
        if (certified == nullptr)
            continue;
        const QString place = section->find("reflection")->path;
        for (const Connected& connected : connections) {
            const auto* const sweeps = setup.find("readings")->get<Sweeps>(connected.sweeps);
            for (std::size_t index = 0; sweeps != nullptr && index < sweeps->files.size(); ++index)
                if (repeatsSweep(*certified, sweeps->files[index]->network))
                    warnings.add({warning::sameInstrument,
                                  tr("%1: its certified reflection holds the same numbers as the raw sweep %2. Give it "
                                     "the data of its certificate.")
                                      .arg(section->role->label, sweeps->files[index]->name),
                                  place});
        }
        // A verification standard may well be an attenuator.
        if (&standard != &connections[3] && certified->file && hasTransmission(certified->file->network) &&
            !warnings.has(warning::sameInstrument, place))
            warnings.add({warning::implausibleValue,
                          tr("%1: the file %2 has a transmission, so it looks like a raw sweep. Check that it is the "
                             "standard's certificate.")
                              .arg(section->role->label, certified->file->name),
                          place});
    }
}

} // namespace

Complex measuredValue(Point& point, const Connected& connected) {
    const auto& sweeps = std::get<Sweeps>(point.take({"readings", connected.sweeps}).value);
    const bool isRatio = point.choice({"readings", "measure"}) != QLatin1String("s11");
    const double frequency = point.frequency().value_or(0);
    std::vector<RawPoint> raw;
    std::vector<Phasor> values;
    for (const auto& file : sweeps.files) {
        raw.push_back(rawPointOf(*file, sweeps.path, frequency));
        if (isRatio && std::norm(raw.back().s21) < 1.01e-20) // Zero, or the filler of −200 dB.
            refuse(sweeps.path, tr("%1 has no S21 at %2, so it was not measured; the Direct Method needs two-port "
                                   "sweeps, or else choose to measure S11")
                                    .arg(file->name, frequencyText(frequency)));
        values.push_back(isRatio ? raw.back().s11 / raw.back().s21 : raw.back().s11);
    }
    point.setAside(
        {"vna", {}},
        QT_TR_NOOP("The sweeps' uncertainty is set to come from their scatter, in place of the analyser model."));
    if (point.choice({"readings", "evaluation"}) != QLatin1String("model"))
        return point.input(meanOf(values), {.label = connected.measured});

    AnalyserModel analyser(point, connected.measured, raw.front(), isRatio);
    Complex sum = point.model().constant(Phasor());
    for (const RawPoint& sweep : raw)
        sum = sum + analyser.measure(sweep);
    if (point.isDescribed()) // The model's inputs are all errors, so the worksheet would lack the mean itself.
        point.input(ComplexInput::vector(meanOf(values).value, {}), {.label = connected.measured});
    return sum / raw.size();
}

void checkSweeps(const Job& job, Warnings& warnings) {
    const Setup& setup = job.setups.front();
    const Section& readings = *setup.find("readings");
    const bool isModel = readings.text("evaluation") == "model";
    IssueList issues;
    const Section* const analyser = setup.find("vna");
    if (isModel && (analyser == nullptr || std::ranges::none_of(analyser->entries, [](const Entry& entry) {
                        return entry.field->type == FieldType::Number;
                    })))
        issues.add({{"equipment.vna", tr("the analyser model needs the analyser's terms"), Issue::Kind::Missing}});
    if (isModel && analyser != nullptr && analyser->number("dof").value_or(2) < 2)
        issues.add({{"equipment.vna.dof", tr("a complex quantity needs 2 degrees of freedom or more")}});
    if (setup.find("verification") != nullptr && readings.find("verification.files") == nullptr)
        issues.add(
            {{"readings.verification.files", tr("the verification standard needs its sweeps"), Issue::Kind::Missing}});

    const TouchstoneFile& first = *readings.get<Sweeps>("open.files")->files.front();
    for (const Connected& connected : connections) {
        const auto* const sweeps = readings.get<Sweeps>(connected.sweeps);
        if (sweeps == nullptr)
            continue;
        if (!isModel && sweeps->files.size() < fewestTypeASweeps)
            issues.add({{sweeps->path, tr("too few repeats: type A needs at least three sweeps, each after a new "
                                          "connection, and there are %n; or use the analyser model",
                                          nullptr, static_cast<int>(sweeps->files.size()))}});
        for (const auto& file : sweeps->files) {
            if (file->network.ports > 2)
                issues.add({{sweeps->path, tr("%1 has more than two ports").arg(file->name)}});
            const auto isTwin = [&](const auto& other) {
                return other->network.parameters == file->network.parameters;
            };
            if (std::ranges::count_if(sweeps->files, isTwin) > 1)
                warnings.add({warning::identicalSweeps,
                              tr("%1 holds the same numbers as another sweep of its standard, so the scatter is "
                                 "understated. Each sweep needs a new connection.")
                                  .arg(file->name),
                              sweeps->path});
            if (std::ranges::equal(file->network.frequencies, first.network.frequencies, sameFrequency))
                continue;
            const QString difference =
                tr("the sweeps are on different frequency grids: %1, but %2").arg(gridText(*file), gridText(first));
            if (job.document.contains("frequencies"))
                warnings.add({warning::differentGrids, sweeps->path + ": " + difference + '.', sweeps->path});
            else
                issues.add({{sweeps->path, difference}});
        }
    }
    issues.throwIfAny();
    stopForStraySweeps(job, readings, warnings);
    stopForSweepsAsCertificates(setup, warnings);
}

} // namespace gb
