#include "analysis/impact.h"

#include "analysis/derived_profile.h"
#include "analysis/recheck.h"
#include "equipment/stored_calibrations.h"
#include "job/bench.h"
#include "job/conformity.h"
#include "job/evaluate.h"
#include "procedures/procedures.h"
#include "report/user_units.h"
#include "uncertainty/rounding.h"

#include <QJsonDocument>

namespace gb {
namespace {

/// An instrument's figures as one of the jobs gave them, and as that job gives them with the new certificate.
struct Recalibration {
    QJsonObject before;
    QJsonObject after;
};

constexpr std::array calibratedKeys{"cal_factor", "efficiency", "reflection", "reflection_port_3"};

bool isSameText(const QJsonValue& one, const QJsonValue& other) {
    return typedText(one).trimmed().compare(typedText(other).trimmed(), Qt::CaseInsensitive) == 0;
}

/// `data` are a role's, or a link of its traceability. One that was typed in is known by its serial number.
bool isTheStandard(const Profile& standard, const QString& profileName, const QJsonValue& data) {
    if (profileName == standard.name)
        return true;
    const QString model = typedText(data["model"]).trimmed();
    return !typedText(data["serial"]).trimmed().isEmpty() && isSameText(data["serial"], standard.data["serial"]) &&
           (model.isEmpty() || model.contains(typedText(standard.data["model"]).trimmed(), Qt::CaseInsensitive));
}

bool isUpToDate(const Profile& standard, const Provenance& origin, const QJsonValue& data) {
    if (origin.name == standard.name)
        return origin.revision >= standard.revision;
    return !typedText(data["certificate_number"]).isEmpty() &&
           isSameText(data["certificate_number"], standard.data["certificate_number"]);
}

bool tracesToAnOldCertificate(const Profile& standard, const QJsonValue& data) {
    const QJsonArray links = data["traceability"].toArray();
    return std::any_of(links.begin(), links.end(), [&](const QJsonValue& link) {
        const Provenance origin{link["name"].toString(), link["revision"].toInt()};
        return isTheStandard(standard, origin.name, link) && !isUpToDate(standard, origin, link);
    });
}

/// Nothing unless one of the recalibrations gave the very figures that `data` hold.
std::optional<QJsonObject> recalibrated(QJsonObject data, const std::vector<Recalibration>& recalibrations) {
    bool isFound = false;
    for (const char* key : calibratedKeys) {
        const auto gave = [&](const Recalibration& one) { return data.contains(key) && one.before[key] == data[key]; };
        if (const auto found = std::ranges::find_if(recalibrations, gave); found != recalibrations.end()) {
            data[key] = found->after[key];
            data = withCalibrationOf(key, data, found->after);
            isFound = true;
        }
    }
    return isFound ? std::optional(data) : std::nullopt;
}

/// Only what the job has measured, and not what it was merely told of its item.
QJsonObject calibrationBy(const Job& job, const Evaluation& evaluation) {
    const QJsonObject data = profileFromResults(job, evaluation, {}).data;
    const bool isSensor = calibratedRole(*job.procedure)->kind == Kind::Sensor;
    QJsonObject measured{{calibratedByKey, data[calibratedByKey]}, {calibrationsKey, data[calibrationsKey]}};
    for (const QString key : calibratedKeys)
        if (key.startsWith("reflection") != isSensor)
            measured.insert(key, data[key]);
    return measured;
}

QString signedText(double value, const QString& unit) {
    return (value > 0 ? "+" : (value < 0 ? "−" : "")) + shortText(std::abs(value), 2) + unit;
}

QString sizeText(const Result& issued, const Result& now, ShownIn unit) {
    const double before = issued.value.real();
    const double after = now.value.real();
    if (now.isComplex())
        return shortText(std::abs(now.value - issued.value), 2);
    if (unit == ShownIn::Dbm && before > 0 && after > 0)
        return signedText(10 * std::log10(after / before), " dB");
    if (unit == ShownIn::Percent)
        return signedText(100 * (after - before), " %");
    if (issued.isRelative())
        return signedText(100 * (after / before - 1), " %");
    return signedText(after - before, now.output->unit == ResultUnit::Decibel ? " dB" : "");
}

/// The stored figures, so that a shift is from what the customer holds, whatever this version would make of them.
Result asIssued(const Result& today, const QJsonValue& stored) {
    Result issued = today;
    issued.value = today.isComplex() ? Phasor(stored["re"].toDouble(), stored["im"].toDouble())
                                     : Phasor(stored["value"].toDouble());
    issued.expanded = stored["reported"]["U"].toDouble();
    issued.floor = 0;
    issued.reportsMonteCarlo = false;
    issued.conformity.reset();
    return issued;
}

class Assessor {
public:
    Assessor(const Profile& standard, const Execution& execution) : standard_(standard), execution_(execution) {}

    [[nodiscard]] std::size_t recalibrationCount() const { return recalibrations_.size(); }

    Impact assess(const IssuedJob& issued) {
        Impact impact;
        const QJsonObject updated = withNewFigures(issued.job, impact);
        if (impact.state != Impact::State::Evaluated)
            return impact;
        const Job job = loadJob(updated);
        const Evaluation evaluation = evaluate(job, {.execution = execution_});
        impact.shifts = shiftsOf(job, evaluation, issued.results);

        const Job oldJob = loadJob(issued.job);
        const Evaluation old = evaluate(oldJob, {.execution = execution_});
        if (!compareWithStored(oldJob, old, issued.results).differences.isEmpty())
            impact.notes << tr(
                "Part of the shift is from this version's corrected rules, and not from the certificate.");
        for (const Warning& warning : evaluation.warnings.all())
            if (warning.kind.level == Level::Stop && !old.warnings.has(warning.kind, warning.place))
                impact.notes << levelledText(warning);
        if (calibratedRole(*job.procedure) != nullptr && job.points.front().frequency)
            recalibrations_.push_back({calibrationBy(oldJob, old), calibrationBy(job, evaluation)});
        return impact;
    }

private:
    QJsonObject withNewFigures(QJsonObject job, Impact& impact) const {
        const SharedProcedure own = procedureOf(job);
        const Procedure& procedure = *own;
        bool isWhole = true;
        for (const Role& role : procedure.equipment) {
            const QJsonValue data = valueAt(job, role.location());
            if (!data.isObject() || role.key == procedure.itemRole)
                continue;
            const Provenance origin = Provenance::of(data);
            std::optional<QJsonObject> newer;
            if (isTheStandard(standard_, origin.name, data) && canPlay(standard_.kind, role)) {
                if (isUpToDate(standard_, origin, data))
                    continue;
                newer = roleDataOf(standard_, role);
                describeUse(role, data, impact);
            } else if (tracesToAnOldCertificate(standard_, data)) {
                const QString name = origin.exists() ? origin.name : role.label;
                impact.reliedOn << tr("through %1").arg(name);
                newer = recalibrated(data.toObject(), recalibrations_);
                isWhole = isWhole && newer;
                impact.notes << (newer ? tr("To correct it, first correct the calibration of \"%1\", and save that to "
                                            "its profile.")
                                       : tr("It relied on the standard through \"%1\", whose calibration is not among "
                                            "the worksheets that could be worked out anew. Correct that calibration, "
                                            "save it to the profile, and then see the impact of \"%1\"."))
                                    .arg(name);
            }
            if (newer)
                job = withNewerProfile(procedure, job, role, *newer);
        }
        impact.reliedOn.removeDuplicates();
        if (!impact.reliedOn.isEmpty())
            impact.state = isWhole ? Impact::State::Evaluated : Impact::State::NotEvaluated;
        return job;
    }

    void describeUse(const Role& role, const QJsonValue& data, Impact& impact) const {
        const Provenance origin = Provenance::of(data);
        const QString certificate = typedText(data["certificate_number"]);
        const bool isOfTheProfile = origin.name == standard_.name;
        if (!certificate.isEmpty())
            impact.reliedOn << certificate;
        else
            impact.reliedOn << (isOfTheProfile ? tr("revision %1").arg(origin.revision) : tr("typed data"));
        if (!isOfTheProfile)
            impact.notes << tr("%1: the job does not name this profile, and was found by the serial number. All its "
                               "data were replaced by the profile's.")
                                .arg(role.label);
        else if (origin.isEdited)
            impact.notes << tr("%1: the job had changed the profile's data, and those changes were replaced too.")
                                .arg(role.label);
        if (data["reference_cal_factor"] != standard_.data["reference_cal_factor"] &&
            role.find("reference_cal_factor") != nullptr)
            impact.notes << tr("%1: the reference cal factor has changed. The meter was set to the old one, and the "
                               "shift does not correct for that.")
                                .arg(role.label);
    }

    const Profile& standard_;
    Execution execution_;
    std::vector<Recalibration> recalibrations_;
};

} // namespace

std::vector<Shift> shiftsOf(const Job& job, const Evaluation& evaluation, const QByteArray& storedResults) {
    const QJsonArray points = QJsonDocument::fromJson(storedResults).object().value("points").toArray();
    if (points.size() != std::ssize(evaluation.points))
        refuse({}, tr("the job would have other frequencies than it was issued with"));
    const auto storedOf = [&](const PointResult& point, const Result& result) -> QJsonValue {
        const bool isReported = job.procedure->isHeadline(*result.output) || result.output->followsMain;
        return isReported ? points[static_cast<qsizetype>(point.index)]["results"][result.output->name()]
                          : QJsonValue();
    };
    Evaluation earlier{evaluation.points, {}};
    for (PointResult& point : earlier.points) {
        if (points[static_cast<qsizetype>(point.index)]["frequency_hz"].toDouble() != point.frequency.value_or(0))
            refuse({}, tr("the job would have other frequencies than it was issued with"));
        for (Result& result : point.results) {
            const Phasor now = result.value;
            if (const QJsonValue stored = storedOf(point, result); stored.isObject())
                result = asIssued(result, stored);
            if (std::abs(now - result.value) < 1e-6 * result.expanded)
                result.value = now; // Only the arithmetic differs.
        }
    }
    // Each side has the decimals that its own certificate's table has.
    std::map<const Output*, std::pair<UserUnits, UserUnits>> unitsOf;
    for (const Output& output : job.procedure->outputs)
        unitsOf.try_emplace(&output, UserUnits(job, earlier, output), UserUnits(job, evaluation, output));
    std::vector<Shift> shifts;
    for (const PointResult& point : evaluation.points) {
        for (const Result& now : point.results) {
            const QJsonValue stored = storedOf(point, now);
            if (!stored.isObject())
                continue;
            const Result& issued = *earlier.points[point.index].find(now.output->key);
            const auto& [unitsThen, units] = unitsOf.at(now.output);
            const double moved = std::abs(now.value - issued.value);
            shifts.push_back({pointText(job, point.index), now.output->symbol,
                              unitsThen.show(issued, point.index).statement.headline(),
                              units.show(now, point.index).statement.headline(), sizeText(issued, now, units.unit()),
                              moved > 0 ? moved / issued.expanded : 0,
                              decisionNamed(stored["conformity"]["decision"].toString()),
                              now.conformity ? std::optional(now.conformity->decision) : std::nullopt});
        }
    }
    return shifts;
}

const Shift* Impact::largestShift() const {
    const auto largest = std::ranges::max_element(shifts, {}, &Shift::overU);
    return largest == shifts.end() ? nullptr : &*largest;
}

std::size_t Impact::changedDecisions() const {
    return std::ranges::count_if(shifts, &Shift::changesTheDecision);
}

std::vector<Impact> impactOf(const Profile& newest, std::size_t count,
                             const std::function<IssuedJob(std::size_t)>& jobAt, const Execution& execution) {
    std::vector<Impact> impacts(count, {.state = Impact::State::NotEvaluated});
    Assessor assessor(newest, {execution.threads, execution.cancel});
    // A calibration may have been issued after a job that relied on it, so it takes rounds until none brings a new one.
    for (bool isLearning = true; isLearning;) {
        const std::size_t known = assessor.recalibrationCount();
        for (std::size_t index = 0; index < count; ++index) {
            if (impacts[index].state != Impact::State::NotEvaluated)
                continue;
            execution.step(index, count);
            try {
                impacts[index] = assessor.assess(jobAt(index));
            } catch (const InputError& error) {
                impacts[index].notes = {tr("It can't be worked out with the new certificate: %1").arg(error.message())};
            }
        }
        isLearning = assessor.recalibrationCount() > known;
    }
    return impacts;
}

} // namespace gb
