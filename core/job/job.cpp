#include "job/job.h"

#include "base/limits.h"
#include "equipment/profile.h"
#include "job/ancestors.h"
#include "job/thousands_points.h"

namespace gb {
namespace {

qsizetype listSize(const Typed& list) {
    if (!list.value.isUndefined() && !list.value.isArray())
        list.refuse(tr("a list in [ ] is needed here"));
    if (list.value.toArray().size() > limits::listItems)
        list.refuse(tr("the list is longer than the limit of %1").arg(limits::listItems));
    return list.value.toArray().size();
}

std::vector<double> frequenciesOfReadings(const Section& readings) {
    std::vector<double> frequencies;
    for (const Entry& entry : readings.entries) {
        if (const auto* series = std::get_if<RealSeries>(&entry.value);
            series != nullptr && series->spacing.axis == Axis::Points && entry.field->type == FieldType::Real)
            frequencies.insert(frequencies.end(), series->spacing.starts.begin(), series->spacing.starts.end());
        if (const auto* sweeps = std::get_if<Sweeps>(&entry.value); sweeps != nullptr && frequencies.empty())
            frequencies = sweeps->files.front()->network.frequencies;
    }
    std::ranges::sort(frequencies);
    frequencies.erase(std::ranges::unique(frequencies, sameFrequency).begin(), frequencies.end());
    return frequencies;
}

/// A million for a short job. A long one shares a fixed number, in steps of 1, 2 and 5, so that it is checked at
/// every point in a second or so. An interval that goes on the certificate always gets its million.
std::int64_t usualTrialsFor(const Job& job) {
    constexpr std::int64_t sharedTrials = 50'000'000;
    const double fewest = std::max(1e4, fewestTrialsFor(job.coverage.probabilityOf(false)));
    std::int64_t trials = MonteCarloOptions::usualTrials;
    for (const std::int64_t fewer : {500'000, 200'000, 100'000, 50'000, 20'000, 10'000})
        if (!job.reportsMonteCarlo && trials * std::ssize(job.points) > sharedTrials &&
            static_cast<double>(fewer) >= fewest)
            trials = fewer;
    return trials;
}

MonteCarloOptions monteCarloOf(const Job& job) {
    constexpr std::int64_t mostAdaptiveTrials = 100'000'000;
    constexpr std::size_t mostPointsWithDensities = 10'001; // Each takes 3 kB.
    constexpr double largestExactSeed = 9e15;
    const auto trials = job.details.number("monte_carlo.trials");
    if (trials && (*trials < limits::fewestTrials || *trials > limits::trials))
        refuse("monte_carlo.trials", tr("the number of trials lies between 100 and the limit of 10⁹"));
    const double seed = job.details.number("monte_carlo.seed").value_or(1);
    if (seed > largestExactSeed)
        refuse("monte_carlo.seed", tr("a seed has at most 15 digits"));
    const bool isAdaptive = job.details.text("monte_carlo.until") == "stable";
    const std::int64_t usual = isAdaptive ? mostAdaptiveTrials : usualTrialsFor(job);
    return {.trials = trials ? static_cast<std::int64_t>(*trials) : usual,
            .seed = static_cast<std::uint64_t>(seed),
            .adaptive = isAdaptive,
            .keepDensity = job.points.size() <= mostPointsWithDensities};
}

bool isIncomplete(const Setup& setup, const LeadingTerms& terms) {
    const auto hasAnUncertainty = [](const RealSeries& series) {
        return std::ranges::any_of(series.items, &RealItem::statesAnUncertainty);
    };
    const auto isStated = [&](Key key) {
        const Entry* const entry = setup.find(key);
        return entry != nullptr && hasAnUncertainty(std::get<RealSeries>(entry->value));
    };
    return !terms.keys.empty() && std::ranges::none_of(terms.keys, isStated) &&
           std::ranges::none_of(setup.extras, [&](const auto& row) { return hasAnUncertainty(row->amount); });
}

class JobReader {
public:
    JobReader(const SharedProcedure& procedure, const QJsonObject& document, const QString& folder)
        : procedure_(*procedure), root_{document, {}, decimalMarkOf(document)},
          files_{.folder = folder, .warnings = &job_.warnings} {
        job_.procedure = procedure;
        job_.document = document;
        job_.folder = folder;
    }

    Job read() {
        std::vector<double> frequencies;
        if (procedure_.own)
            issues_.add(procedure_.own->issues);
        issues_.attempt([&] { readDetails(); });
        issues_.attempt(
            [&] { frequencies = root_.has("frequencies") ? readFrequencies(root_["frequencies"]) : frequencies; });
        issues_.attempt([&] { readSetups(); });

        if (root_.has("capability"))
            issues_.attempt([&] { job_.capability = readRealSeries(root_["capability"], Dimension::Deviation, true); });
        issues_.throwIfAny();

        for (int setup = 0; setup < std::ssize(job_.setups); ++setup) {
            const std::vector<double> own =
                frequencies.empty() ? frequenciesOfReadings(*job_.setups[setup].find("readings")) : frequencies;
            for (const double frequency : own)
                job_.points.push_back({setup, frequency});
            if (own.empty())
                job_.points.push_back({setup, std::nullopt});
            if (std::ssize(job_.points) > limits::frequencies)
                refuse("frequencies", tr("the job has more points than the limit of 200,000"));
        }
        job_.monteCarlo = monteCarloOf(job_);
        for (Setup& setup : job_.setups)
            setup.isIncomplete = isIncomplete(setup, procedure_.leadingTerms);
        noteWhatEverySettingReplaces();
        warnOfThousandsPoints(job_, job_.warnings);
        job_.ancestors = ancestorsOf(job_);
        if (procedure_.check != nullptr)
            procedure_.check(job_, job_.warnings);
        return std::move(job_);
    }

private:
    void readDetails() {
        QStringList structure{"gammabudget", "procedure", "frequencies", "equipment",  "readings",
                              "extra",       "tolerance", "settings",    "capability", "calibrations"};
        if (procedure_.own)
            structure += {"equations", "results", "inputs", "names", "correlations"};
        root_.allowKeys(structure + QStringList{"title", "coverage", "approximation", "impedance", "worksheet",
                                                "laboratory", "monte_carlo", "bench", "chain"});
        QJsonObject details = job_.document;
        for (const QString& key : structure)
            details.remove(key);
        job_.details = readSection(jobRole(), {details, {}, root_.mark}, files_, Strictness::Job);
        job_.coverage = {job_.details.number("coverage.probability"), job_.details.number("coverage.k")};
        job_.reportsShortest = job_.details.text("coverage.interval") == "shortest";
        job_.reportsMonteCarlo = job_.reportsShortest || job_.details.text("coverage.interval") == "monte-carlo";
        job_.approximation = job_.details.text("approximation") == "small-reflection" ? Approximation::SmallReflection
                                                                                      : Approximation::Exact;
        job_.shares = job_.details.text("chain") != "independent";
        files_.ohms = job_.details.number("impedance").value_or(files_.ohms);
    }

    void readSetups() {
        const Typed equipment = root_["equipment"];
        QStringList roleNames;
        for (const Role& role : procedure_.equipment)
            roleNames << role.name();
        if (root_.has("equipment"))
            issues_.attempt([&] { equipment.allowKeys(roleNames); });
        const Typed settings = root_["settings"];
        const qsizetype settingCount = listSize(settings);
        if (settingCount > 0 && procedure_.steppedRole.empty())
            settings.refuse(tr("only an attenuation job has settings"));

        std::vector<QJsonValue> parts{root_["readings"].value};
        for (const Role& role : procedure_.equipment)
            parts.push_back(equipment[role.name()].value);
        files_.prefetch(parts);

        Setup shared;
        addExtras(shared, root_["extra"]);
        for (const Role& role : procedure_.equipment)
            if (role.key != procedure_.steppedRole)
                addSection(shared, role, equipment[role.name()], {});
        if (procedure_.own)
            addSection(shared, procedure_.own->inputs, root_["inputs"], {});
        for (qsizetype index = 0; index < std::max<qsizetype>(1, settingCount); ++index) {
            Setup setup = shared;
            const Typed setting = settings[index];
            if (const Role* const stepped = procedure_.role(procedure_.steppedRole)) {
                if (settingCount > 0) {
                    setting.allowKeys({"name", stepped->name(), "readings", "tolerance", "extra"});
                    issues_.attempt([&] { setup.name = setting["name"].text(); });
                    addExtras(setup, setting["extra"]);
                }
                addSection(setup, *stepped, equipment[stepped->name()],
                           settingCount > 0 ? setting[stepped->name()] : Typed{});
            }
            addSection(setup, procedure_.readings, root_["readings"], settingCount > 0 ? setting["readings"] : Typed{});
            addSection(setup, procedure_.tolerance, root_["tolerance"],
                       settingCount > 0 ? withNominalOf(setting, setup.name) : Typed{});
            job_.setups.push_back(std::move(setup));
        }
    }

    /// A setting's tolerance. One named "20 dB" has that for its nominal value, unless the job gives another.
    [[nodiscard]] Typed withNominalOf(const Typed& setting, const QString& name) const {
        Typed tolerance = setting["tolerance"];
        const QJsonObject whole = overlaid(root_["tolerance"].value.toObject(), tolerance.value.toObject());
        const bool isRelative = whole.contains("within") || whole.contains("above") || whole.contains("below");
        if (const auto nominal = tryQuantity(name); nominal && nominal->unit == Unit::Decibel && isRelative &&
                                                    !whole.contains("nominal") &&
                                                    procedure_.tolerance.wayOf(whole) >= 0)
            tolerance.value = withValue(tolerance.value.toObject(), {"nominal"}, name);
        return tolerance;
    }

    /// A setting's keys, in `overlay`, replace those of `input`.
    void addSection(Setup& setup, const Role& role, Typed input, const Typed& overlay) {
        const QJsonObject base = input.value.toObject();
        if (overlay.value.isObject())
            input.value = overlaid(base, overlay.value.toObject());
        else if (!overlay.path.isEmpty() && !overlay.value.isUndefined())
            overlay.refuse(tr("an object in { } is needed here"));
        const bool isReplaced =
            root_["equipment"].has(QLatin1String(role.unlessRole.data(), std::ssize(role.unlessRole)));
        const bool isReadings = &role == &procedure_.readings;
        if (input.value.isUndefined() && !isReadings && (!role.isRequired || isReplaced))
            return;
        if (input.value.isUndefined())
            input.value = QJsonObject();

        if (const int own = role.wayOf(overlay.value.toObject()), common = role.wayOf(base);
            own >= 0 && common >= 0 && role.wayOf(input.value.toObject()) < 0) {
            issues_.add(
                {{overlay.path, tr("this setting has \"%1\", and the job has \"%2\" for all settings; give both in "
                                   "the same way, or only the settings' own")
                                    .arg(role.waysToEnter[own], role.waysToEnter[common])}});
            return;
        }

        // A message names the place where the key stands, or where it is missing.
        const auto relocated = [&](const QString& place) {
            const QString rest = place.mid(input.path.size());
            const QString key = rest.section('.', 1, 1).section('[', 0, 0);
            const bool isInBase = base.contains(key) && !overlay.value.toObject().contains(key);
            return overlay.path.isEmpty() || isInBase || !place.startsWith(input.path) ? place : overlay.path + rest;
        };
        try {
            Section section = readSection(role, input, files_, isReplaced ? Strictness::Unneeded : Strictness::Job);
            for (Entry& entry : section.entries) {
                entry.path = relocated(entry.path);
                if (auto* series = std::get_if<RealSeries>(&entry.value))
                    series->spacing.path = entry.path;
                if (auto* series = std::get_if<ReflectionSeries>(&entry.value))
                    series->spacing.path = entry.path;
            }
            setup.sections.push_back(std::make_shared<Section>(std::move(section)));
        } catch (const InputError& error) {
            for (const Issue& issue : error.issues())
                issues_.add({{relocated(issue.place), issue.cause, issue.kind}});
        }
    }

    static QJsonObject overlaid(QJsonObject base, const QJsonObject& overlay) {
        for (const QString& key : overlay.keys())
            base[key] =
                key == "attachments" ? overlaid(base.value(key).toObject(), overlay[key].toObject()) : overlay[key];
        return base;
    }

    void addExtras(Setup& setup, const Typed& list) {
        issues_.attempt([&] {
            for (qsizetype index = 0; index < listSize(list); ++index)
                issues_.attempt(
                    [&] { setup.extras.push_back(std::make_shared<ExtraRow>(readExtraRow(list[index], procedure_))); });
        });
    }

    void noteWhatEverySettingReplaces() {
        if (root_["settings"].value.toArray().isEmpty())
            return;
        for (const Role* const role :
             {procedure_.role(procedure_.steppedRole), &procedure_.readings, &procedure_.tolerance}) {
            for (const Field& field : role->fields) {
                const JsonPath place = role->location() + field.path();
                const auto keepsIt = [&, path = pathText(place)](const Setup& setup) {
                    const Entry* const entry = setup.find({role->key, field.key});
                    return entry != nullptr && entry->path == path;
                };
                if (field.isFigure() && !valueAt(job_.document, place).isUndefined() &&
                    std::ranges::none_of(job_.setups, keepsIt))
                    job_.replacedInEverySetting.push_back(pathText(place));
            }
        }
    }

    const Procedure& procedure_;
    Job job_;
    Typed root_;
    DataFiles files_;
    IssueList issues_;
};

} // namespace

const Section* Setup::find(std::string_view role) const {
    for (const auto& section : sections)
        if (section->role->key == role)
            return section.get();
    return nullptr;
}

const Entry* Setup::find(Key key) const {
    const Section* const owner = find(key.role);
    return owner == nullptr ? nullptr : owner->find(key.field);
}

QStringList statementsToConfirm(const Job& job) {
    QStringList sentences;
    for (const auto statements : {job.procedure->assumptions, job.procedure->omissions})
        if (statements != nullptr)
            sentences << statements(job);
    return sentences;
}

Job readJob(const SharedProcedure& procedure, const QJsonObject& document, const QString& folder) {
    return JobReader(procedure, document, folder).read();
}

} // namespace gb
