#include "analysis/advice.h"

#include "job/bench.h"
#include "job/evaluate.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

constexpr double assumedU = 0.005;   ///< Of each component, from a calibrated network analyser.
constexpr double assumedShare = 0.5; ///< Of its limit, for a reflection that is not yet measured.
constexpr double worthwhileRatio = 0.98;
constexpr std::size_t mostAdvice = 8;
constexpr const char* exchangeCode = "other-instrument";

/// The readings at other frequencies would stop the changed job as unused.
QJsonObject withOnlyTheReadingsAt(QJsonObject document, const Section& readings, std::optional<double> frequency) {
    for (const Entry& entry : readings.entries) {
        const auto* const series = std::get_if<RealSeries>(&entry.value);
        if (entry.field->dimension == Dimension::Frequency) // A reference frequency.
            document = withValue(document, {"readings", entry.field->name()}, QJsonValue::Undefined);
        if (entry.field->type == FieldType::Real && series->spacing.axis != Axis::Constant)
            document = withValue(document, {"readings", entry.field->name()},
                                 QJsonArray{series->items[series->spacing.locate({frequency}).below].typed});
    }
    return document;
}

/// The job at one frequency and one setting.
QJsonObject narrowed(const Job& job, const PointResult& point) {
    QJsonObject document = job.document;
    if (point.frequency)
        document["frequencies"] = QJsonArray{frequencyText(*point.frequency)};
    const QJsonValue settings = document.take("settings");
    if (settings.isUndefined())
        return document;
    QJsonArray rows = document.value("extra").toArray();
    for (const auto& row : settings[job.points[point.index].setup]["extra"].toArray())
        rows.append(row);
    document["extra"] = rows;
    for (const auto& section : job.setups[job.points[point.index].setup].sections)
        document = withValue(document, section->role->location(), section->typed);
    return document;
}

bool lacksItsMagnitude(const InputNote* note) {
    return std::get<ComplexInput>(note->input).shape != Shape::Ring;
}

double assumedMagnitude(const InputNote& note) {
    const auto& known = std::get<ComplexInput>(note.input);
    return lacksItsMagnitude(&note) ? assumedShare * known.bound() : known.radius;
}

QJsonObject assumedReflection(const InputNote& note, Knowledge knowledge) {
    QJsonObject reflection{{"magnitude", shortText(assumedMagnitude(note), 4)}, {"u", assumedU}};
    if (knowledge == Knowledge::Vectors)
        reflection["phase"] = 45;
    return reflection;
}

class Adviser {
public:
    Adviser(const Job& job, const PointResult& point)
        : job_(job), point_(point), remedies_(job.procedure->remedies),
          base_(withOnlyTheReadingsAt(narrowed(job, point), *job.setups[job.points[point.index].setup].find("readings"),
                                      point.frequency)) {}

    /// Nothing if no reflection would gain by it.
    [[nodiscard]] std::optional<QJsonObject> withAllMeasured(Knowledge knowledge) const {
        std::optional<QJsonObject> document;
        for (const InputNote* note : lackingAPhase())
            if (knowledge == Knowledge::Vectors || lacksItsMagnitude(note))
                document = withReflection(document.value_or(base_), *note, assumedReflection(*note, knowledge));
        return document;
    }

    void proposeMeasurements() {
        QStringList names;
        const std::vector<const InputNote*> unmeasured = lackingAPhase();
        for (const InputNote* note : unmeasured) {
            names << note->symbol;
            if (lacksItsMagnitude(note))
                propose("measure-magnitude", tr("Measure the magnitude of %1 (%2)").arg(note->symbol, note->name),
                        tr("It turns out to be half its limit, %1, with u = %2.")
                            .arg(shortText(assumedMagnitude(*note), 3), shortText(assumedU)),
                        withReflection(base_, *note, assumedReflection(*note, Knowledge::Magnitudes)));
        }
        const bool lacksMagnitudes = std::ranges::any_of(unmeasured, lacksItsMagnitude);
        if (const auto allMeasured = withAllMeasured(Knowledge::Vectors))
            propose("measure-reflections",
                    (lacksMagnitudes ? tr("Measure the reflections %1 in magnitude and phase")
                                     : tr("Measure the phases of %1"))
                        .arg(names.join(", ")),
                    tr("u = %1 in each component. The phases stand at 45° until you have them.").arg(assumedU) +
                        (lacksMagnitudes ? ' ' + tr("A magnitude not yet known is half its limit.") : QString()),
                    *allMeasured);
    }

    void proposePads() {
        const bool atSensor = remedies_.padIsAtTheSensor;
        const Role* const role = job_.procedure->role(remedies_.padRole);
        if (role == nullptr || valueAt(base_, role->location()).isObject())
            return;
        for (const int decibels : {3, 6, 10}) {
            const QJsonObject match{{"max", "VSWR 1.1"}};
            QJsonObject document =
                withValue(base_, role->location(),
                          QJsonObject{{"s11", match},
                                      {"s22", match},
                                      {"attenuation", QJsonObject{{"value", QString("%1 dB").arg(decibels)},
                                                                  {"expanded", "0.04 dB"},
                                                                  {"k", 2}}}});
            propose(
                "add-pad",
                (atSensor ? tr("Put a %1 dB attenuator in front of the sensor")
                          : tr("Put a %1 dB pad after the source"))
                    .arg(decibels),
                tr("VSWR at most 1.1 at both ports, attenuation known to 0.04 dB (k = 2), and readings %1 dB lower.")
                    .arg(decibels),
                withSignalLost(document, decibels));
        }
    }

    void proposeLevelling() {
        constexpr double splitterLoss = 6;
        const Role* const role = job_.procedure->role(remedies_.levellingRole);
        if (role != nullptr && !valueAt(base_, role->location()).isObject())
            propose("level", tr("Level the source with a two-resistor splitter"),
                    tr("An equivalent output VSWR of at most 1.1, and readings 6 dB lower. The result is then that of "
                       "the splitter's output."),
                    withSignalLost(withValue(base_, role->location(),
                                             QJsonObject{{"reflection", QJsonObject{{"max", "VSWR 1.1"}}}}),
                                   splitterLoss));
    }

    void proposeRepeats() {
        constexpr int times = 4;
        QJsonObject readings = base_.value("readings").toObject();
        bool hasRepeats = false;
        for (const Entry& entry : job_.setups[job_.points[point_.index].setup].find("readings")->entries) {
            QJsonArray more;
            if (const auto* const series = std::get_if<RealSeries>(&entry.value)) {
                const auto bracket = series->spacing.find({point_.frequency});
                for (int round = 0; round < times && bracket; ++round)
                    for (const double repeat : series->items[bracket->below].repeats)
                        more.append(repeat);
                readings = more.isEmpty() ? readings
                                          : withValue(readings, entry.field->path(), QJsonObject{{"repeats", more}});
            } else if (std::holds_alternative<Sweeps>(entry.value)) {
                for (int round = 0; round < times; ++round)
                    for (const auto& name : valueAt(readings, entry.field->path()).toArray())
                        more.append(name);
                readings = withValue(readings, entry.field->path(), more);
            }
            hasRepeats = hasRepeats || !more.isEmpty();
        }
        if (hasRepeats)
            propose("repeat", tr("Repeat the readings four times as often"),
                    tr("The new readings scatter as the present ones do."), withValue(base_, {"readings"}, readings));
    }

    void proposeInstrument(const Profile& profile) {
        for (const std::string_view key : remedies_.exchangeableRoles) {
            const Role* const role = job_.procedure->role(key);
            if (profile.kind != role->kind || profile.data["example"].toBool() ||
                Provenance::of(valueAt(base_, role->location())).name == profile.name)
                continue;
            // A profile that leaves out terms would look better only for that.
            const QJsonObject data = roleDataOf(profile, *role);
            const QJsonObject present = valueAt(base_, role->location()).toObject();
            const auto isLeftOut = [&](const Field& field) {
                return field.type == FieldType::Real && !field.isUnused && present.contains(field.name()) &&
                       !data.contains(field.name());
            };
            if (std::ranges::none_of(role->fields, isLeftOut))
                propose(exchangeCode, exchangeText(*role).arg(profile.name),
                        tr("Revision %1 in the library, and the same readings.").arg(profile.revision),
                        withValue(base_, role->location(), data));
        }
    }

    std::vector<Advice> ranked(const Execution& execution) {
        const double present = point_.results.front().comparableU();
        parallelFor(proposals_.size(), execution, [&](int /*worker*/, std::size_t index) {
            Advice& advice = proposals_[index];
            try {
                const Job changed = readJob(job_.procedure, advice.document, job_.folder);
                advice.result =
                    evaluate(changed, {.execution = {1}, .trials = Trials::Never}).points.front().results.front();
                advice.ratio = advice.result.comparableU() / present;
            } catch (const InputError&) {
                advice.ratio = infinity; // Its data don't reach this frequency or level.
            }
        });
        const auto leftBySharing = [](const Result& result) {
            return result.unshared ? result.propagatedU() / result.unshared->expanded : 1;
        };
        for (Advice& advice : proposals_)
            if (leftBySharing(advice.result) < std::min(1.0, leftBySharing(point_.results.front())) * worthwhileRatio &&
                advice.code == exchangeCode)
                advice.assumption += ' ' + tr("Part of the mismatch then cancels against the lab's own calibration.");
        std::erase_if(proposals_, [](const Advice& advice) { return !(advice.ratio < worthwhileRatio); });
        std::ranges::stable_sort(proposals_, {}, &Advice::ratio);
        proposals_.resize(std::min(proposals_.size(), mostAdvice));
        return std::move(proposals_);
    }

private:
    void propose(const char* code, const QString& action, const QString& assumption, const QJsonObject& document) {
        const QJsonObject marked = markedAsAWhatIf(document);
        proposals_.push_back({code, action, assumption, withValue(marked, {"title"}, tr("What if: %1").arg(action))});
    }

    [[nodiscard]] QString exchangeText(const Role& role) const {
        if (role.kind == Kind::Splitter)
            return tr("Use \"%1\" as the splitter");
        return role.key == job_.procedure->calibration.standardRole ? tr("Use \"%1\" as the standard")
                                                                    : tr("Use \"%1\" as the sensor");
    }

    /// The reflections that a network analyser could tell more of.
    [[nodiscard]] std::vector<const InputNote*> lackingAPhase() const {
        std::vector<const InputNote*> notes;
        for (const InputNote& note : point_.ownNotes()) {
            const auto* const known = std::get_if<ComplexInput>(&note.input);
            if (known != nullptr && known->shape < Shape::Arc && !known->isExact() && note.field != nullptr &&
                !note.isAuxiliary && !isFromFile(*note.role))
                notes.push_back(&note);
        }
        return notes;
    }

    [[nodiscard]] bool isFromFile(const Role& role) const {
        const QJsonObject data = valueAt(base_, role.location()).toObject();
        return data.contains("file") || data.contains("files");
    }

    static QJsonObject withReflection(const QJsonObject& document, const InputNote& note,
                                      const QJsonObject& reflection) {
        const QJsonObject before = valueAt(document, note.role->location()).toObject();
        QJsonObject after = before;
        QString key = note.field->name();
        if (note.role->kind != Kind::None) { // The measurement takes the place of a limit that was chosen.
            after.remove("use");
            key.remove("_limit");
        }
        return withValue(document, note.role->location(),
                         withEditsNoted(before, withValue(after, key.split('.'), reflection)));
    }

    /// Lowers each power reading, and keeps its relative uncertainty; the sensor's noise then weighs more.
    [[nodiscard]] QJsonObject withSignalLost(QJsonObject document, double decibels) const {
        if (!remedies_.readingsFall)
            return document;
        for (const Entry& entry : job_.setups[job_.points[point_.index].setup].find("readings")->entries) {
            const auto* const series = std::get_if<RealSeries>(&entry.value);
            const auto bracket = series != nullptr && series->dimension == Dimension::Power
                                     ? series->spacing.find({point_.frequency})
                                     : std::nullopt;
            QJsonArray repeats; // Repeats stay repeats, since a transfer pairs them.
            for (const double repeat : bracket ? series->items[bracket->below].repeats : std::vector<double>())
                repeats.append(repeat / powerRatioOf(decibels));
            if (!repeats.isEmpty())
                document = withValue(document, {"readings", entry.field->name()}, QJsonObject{{"repeats", repeats}});
        }

        for (const InputNote& note : point_.ownNotes()) {
            if (note.role != &job_.procedure->readings || note.dimension != Dimension::Power || note.isRepeated)
                continue;
            const auto& known = std::get<RealInput>(note.input);
            QJsonObject reading{{"value", powerText(known.value / powerRatioOf(decibels), 7)},
                                {"u", shortText(100 * known.u / known.value) + " %"}};
            if (std::isfinite(known.dof))
                reading["dof"] = known.dof;
            document = withValue(document, {"readings", note.field->name()}, reading);
        }
        return document;
    }

    const Job& job_;
    const PointResult& point_;
    const Remedies& remedies_;
    QJsonObject base_;
    std::vector<Advice> proposals_;
};

} // namespace

std::optional<QJsonObject> withReflectionsMeasured(const Job& job, const PointResult& point, Knowledge knowledge) {
    return Adviser(job, point).withAllMeasured(knowledge);
}

QString measurementAssumptions() {
    return tr("They assume u = %1, and half of any maximum.").arg(assumedU);
}

void refuseAssumedFigures(const QJsonObject& job) {
    if (isAWhatIf(job))
        throw Failure(tr("This job only tries out a piece of advice, with assumed figures. So it can't be issued, and "
                         "nothing of it can be kept for other jobs. Go back to the job that it came from."));
}

std::vector<Advice> adviceFor(const Job& job, const PointResult& point, const std::vector<Profile>& alternatives,
                              const Execution& execution) {
    Adviser adviser(job, point);
    adviser.proposeMeasurements();
    adviser.proposePads();
    adviser.proposeLevelling();
    adviser.proposeRepeats();
    for (const Profile& profile : alternatives)
        adviser.proposeInstrument(profile);
    return adviser.ranked(execution);
}

} // namespace gb
