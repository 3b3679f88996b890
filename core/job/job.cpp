#include "job/job.h"

#include "base/limits.h"
#include "equipment/profile.h"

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
            series != nullptr && series->spacing.axis == Axis::Points)
            frequencies.insert(frequencies.end(), series->spacing.starts.begin(), series->spacing.starts.end());
        if (const auto* sweeps = std::get_if<Sweeps>(&entry.value); sweeps != nullptr && frequencies.empty())
            frequencies = sweeps->files.front()->network.frequencies;
    }
    std::ranges::sort(frequencies);
    frequencies.erase(std::ranges::unique(frequencies, sameFrequency).begin(), frequencies.end());
    return frequencies;
}

class JobReader {
public:
    JobReader(const Procedure& procedure, const QJsonObject& document, const QString& folder)
        : procedure_(procedure), root_{document, {}, decimalMarkOf(document)},
          files_{.folder = folder, .warnings = &job_.warnings} {
        job_.procedure = &procedure;
        job_.document = document;
        job_.folder = folder;
    }

    Job read() {
        std::vector<double> frequencies;
        issues_.attempt([&] { readDetails(); });
        issues_.attempt(
            [&] { frequencies = root_.has("frequencies") ? readFrequencies(root_["frequencies"]) : frequencies; });
        issues_.attempt([&] { readSetups(); });
        issues_.attempt([&] { readExtras(); });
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
        if (procedure_.check != nullptr)
            procedure_.check(job_, job_.warnings);
        return std::move(job_);
    }

private:
    void readDetails() {
        static const QStringList structure{"gammabudget", "procedure", "frequencies", "equipment", "readings",
                                           "extra",       "tolerance", "settings",    "capability"};
        root_.allowKeys(structure + QStringList{"title", "coverage", "approximation", "impedance", "worksheet"});
        QJsonObject details = job_.document;
        for (const QString& key : structure)
            details.remove(key);
        job_.details = readSection(jobRole(), {details, {}, root_.mark}, files_, Strictness::Job);
        job_.coverage = {job_.details.number("coverage.probability"), job_.details.number("coverage.k")};
        job_.reportsMonteCarlo = job_.details.text("coverage.interval") == "monte-carlo";
        job_.approximation = job_.details.text("approximation") == "small-reflection" ? Approximation::SmallReflection
                                                                                      : Approximation::Exact;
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
        for (const Role& role : procedure_.equipment)
            if (role.key != procedure_.steppedRole)
                addSection(shared, role, equipment[role.name()], {});
        for (qsizetype index = 0; index < std::max<qsizetype>(1, settingCount); ++index) {
            Setup setup = shared;
            const Typed setting = settings[index];
            if (const Role* const stepped = procedure_.role(procedure_.steppedRole)) {
                if (settingCount > 0) {
                    setting.allowKeys({"name", stepped->name(), "readings", "tolerance"});
                    issues_.attempt([&] { setup.name = setting["name"].text(); });
                }
                addSection(setup, *stepped, equipment[stepped->name()],
                           settingCount > 0 ? setting[stepped->name()] : Typed{});
            }
            addSection(setup, procedure_.readings, root_["readings"], settingCount > 0 ? setting["readings"] : Typed{});
            addSection(setup, procedure_.tolerance, root_["tolerance"],
                       settingCount > 0 ? setting["tolerance"] : Typed{});
            job_.setups.push_back(std::move(setup));
        }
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

    void readExtras() {
        const bool inDecibels = procedure_.outputs.front().unit == ResultUnit::Decibel;
        const Typed list = root_["extra"];
        for (qsizetype index = 0; index < listSize(list); ++index) {
            issues_.attempt([&] {
                Typed row = list[index];
                row.allowKeys({"name", "u", "expanded", "k", "limit", "distribution", "dof"});
                const QString name = row["name"].text();
                if (!row.has("u") && !row.has("expanded") && !row.has("limit"))
                    refuseMissing(row["limit"].path, tr("the row needs an uncertainty, in % or dB"));
                QJsonObject typed = row.value.toObject();
                row.value = withValue(typed, {"value"}, inDecibels ? 0 : 1);
                RealItem item = readRealItem(row, inDecibels ? Dimension::Decibels : Dimension::Factor, {"name"});
                item.typed = typed;
                job_.extras.push_back({name, row.path, item});
            });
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

Job readJob(const Procedure& procedure, const QJsonObject& document, const QString& folder) {
    return JobReader(procedure, document, folder).read();
}

} // namespace gb
