#include "window/issue_checks.h"

#include "analysis/impact.h"
#include "formats/serial_numbers.h"
#include "job/bench.h"
#include "job/carry_over.h"
#include "job/conformity.h"
#include "report/statement.h"
#include "report/user_units.h"
#include "storage/names.h"
#include "storage/record_text.h"
#include "uncertainty/rounding.h"

#include <QRegularExpression>

#include <span>

namespace gb {
namespace {

Provenance originOf(const QJsonObject& job, const Role& role) {
    return Provenance::of(valueAt(job, role.location()));
}

QString shownItemOf(const Record& stored) {
    const Record record = inCurrentLanguage(stored);
    return record.item.isEmpty() ? record.title : record.item;
}

/// The valid worksheets since `from` that are of the job's item, by its name or by its serial number.
std::vector<Record> earlierOfTheItem(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job,
                                     QDate from) {
    const QString item = foldedName(recordedItemOf(procedure, job));
    const QString serial = serialOf(procedure, job);
    std::vector<Record> records = library.records().search({.from = from});
    std::erase_if(records, [&](const Record& other) {
        if (other.replacedBy != 0 || item.isEmpty())
            return true;
        return foldedName(other.item) != item &&
               !(mentionsSerial(other.item, serial) &&
                 isSameSerial(serialOf(procedure, library.records().contents(other.number).job), serial));
    });
    return records;
}

std::optional<Warning> issuedToday(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job) {
    const QString serial = serialOf(procedure, job);
    if (serial.isEmpty())
        return std::nullopt;
    for (const Record& other : earlierOfTheItem(library, procedure, job, QDate::currentDate())) {
        const QJsonObject earlier = library.records().contents(other.number).job;
        // A unit is rightly measured once as found, and once more as left.
        if (earlier["procedure"] == job["procedure"] && earlier["worksheet"]["state"] == job["worksheet"]["state"])
            return Warning{
                warning::carriedOver,
                tr("Serial number %1 has been issued today already, as worksheet %2. If this corrects that "
                   "one, give its number under \"Replaces worksheet\". If it is another unit, use Next unit.")
                    .arg(serial, recordNumberText(other.number)),
                placeOfReplaced};
    }
    return std::nullopt;
}

/// A standard's figure that is typed over no longer says what its certificate does. What is only added is no fault.
std::optional<Warning> typesOverAProfile(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job) {
    std::optional<Warning> stop;
    for (const Role& role : procedure.equipment) {
        const Provenance origin = originOf(job, role);
        const auto profile = origin.isEdited && role.key != procedure.itemRole
                                 ? library.profiles().revisionLookup()(origin.name, origin.revision)
                                 : std::nullopt;
        if (!profile || !canPlay(profile->kind, role))
            continue;
        const QJsonObject saved = roleDataOf(*profile, role);
        QStringList changed;
        for (const Field& field : role.fields)
            if (const QJsonValue figure = valueAt(saved, field.path());
                field.isFigure() && !field.isUnused && !figure.isUndefined() &&
                figure != valueAt(job, role.location() + field.path()))
                changed << field.label;
        if (!changed.isEmpty())
            addToStop(
                stop,
                Warning{warning::editedProfile,
                        tr("%1: the job cites the profile \"%2\", but has changed these of its figures: %3. Pick the "
                           "profile again, or save the change to it.")
                            .arg(role.label, origin.name, changed.join(", ")),
                        pathText(role.location())});
    }
    return stop;
}

/// "8482A" in the item's name, where its form has 8481A. A model is known by its mix of letters and digits.
std::optional<Warning> namesAnotherModel(const Procedure& procedure, const QJsonObject& job) {
    const Role* const role = procedure.role(procedure.itemRole);
    const QString model = role != nullptr ? typedText(valueAt(job, role->location() << "model")).trimmed() : QString();
    const QString name = foldedName(typedText(job["worksheet"]["item"]));
    const auto isAModel = [&](const QString& word) {
        static const QRegularExpression form(R"(^(?=.*\d{3})(?=.*\p{L})(?!.*(hz|db|w)$))");
        return word.contains(form) && !mentionsSerial(word, serialOf(procedure, job));
    };
    const QStringList known = foldedName(model).split(' ');
    if (std::ranges::none_of(known, isAModel) ||
        std::ranges::any_of(known, [&](const QString& word) { return isAModel(word) && name.contains(word); }) ||
        std::ranges::none_of(name.split(QRegularExpression("[ ,;]")), isAModel))
        return std::nullopt;
    return Warning{
        warning::carriedOver,
        tr("The item's name gives another model than its form under Equipment, which has %1 and that model's "
           "figures. Correct it there.")
            .arg(model),
        pathText(role->location() << "model")};
}

/// The worksheet that is replaced stops being valid, and drops out of every later look at a standard's impact.
std::optional<Warning> replacesAnotherUnit(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job,
                                           int replaces) {
    std::optional<Warning> stop;
    IssueList().attempt([&] { // The review says so where there is no such worksheet.
        const Record other = library.records().find(replaces);
        const QJsonObject earlier = library.records().contents(replaces).job;
        const bool isTheItem = foldedName(other.item) == foldedName(recordedItemOf(procedure, job)) ||
                               mentionsSerial(other.item, serialOf(procedure, job));
        // A mistyped serial number is corrected with the readings as they were.
        const bool isTheMeasurement = earlier["readings"] == job["readings"] &&
                                      earlier["settings"] == job["settings"] && earlier["inputs"] == job["inputs"] &&
                                      job.contains("readings");
        if (earlier["procedure"] != job["procedure"] || !(isTheItem || isTheMeasurement))
            stop = {
                warning::carriedOver,
                tr("Worksheet %1 is of another item or measurement: %2. It would stop being valid. Check the number "
                   "under \"Replaces worksheet\".")
                    .arg(recordNumberText(replaces), shownItemOf(other)),
                placeOfReplaced};
    });
    return stop;
}

/// "Sensor, from C-1 to C-2" for each standard that cites another certificate.
QStringList changedCertificates(const Procedure& procedure, const QJsonObject& before, const QJsonObject& after) {
    const auto cited = [](const QJsonObject& job, const Role& role) {
        const QString number = typedText(valueAt(job, role.location() << "certificate_number"));
        const Provenance origin = originOf(job, role);
        if (!number.isEmpty())
            return number;
        return origin.exists() ? tr("revision %1 of \"%2\"").arg(QString::number(origin.revision), origin.name)
                               : tr("none", "no certificate");
    };
    QStringList changes;
    for (const Role& role : procedure.equipment)
        if (role.key != procedure.itemRole && cited(before, role) != cited(after, role))
            changes << tr("%1, from %2 to %3").arg(role.label, cited(before, role), cited(after, role));
    return changes;
}

/// Those that change a decision come first, and then the largest.
TextTable tableOf(std::vector<Shift> shifts) {
    constexpr std::size_t mostRows = 12;
    if (shifts.size() > mostRows) {
        std::ranges::stable_sort(shifts, std::greater(),
                                 [](const Shift& shift) { return std::pair(shift.changesTheDecision(), shift.overU); });
    }
    const auto withDecision = [](const QString& result, std::optional<Decision> decision) {
        return decision ? result + ", " + decisionText(*decision) : result;
    };
    const bool hasOneSymbol = std::ranges::count(shifts, shifts.front().symbol, &Shift::symbol) == std::ssize(shifts);
    TextTable table{{{}, tr("As issued"), tr("Now"), tr("Shift")},
                    {Align::Wrapped, Align::Wrapped, Align::Wrapped, Align::Right}};
    for (const Shift& shift : std::span(shifts).first(std::min(shifts.size(), mostRows)))
        table.rows.push_back(
            {{hasOneSymbol ? shift.point : (shift.symbol + ' ' + shift.point).trimmed(),
              withDecision(shift.issued, shift.issuedDecision), withDecision(shift.now, shift.decision), shift.size},
             shift.changesTheDecision() ? TextTable::Style::Total : TextTable::Style::Plain});
    if (shifts.size() > mostRows)
        table.rows.push_back({{"…", tr("and %n more", nullptr, static_cast<int>(shifts.size() - mostRows)), {}, {}}});
    return table;
}

/// Points of one setting, in rising frequency, that have the same limits.
struct LimitsBand {
    QString limits;
    std::size_t first;
    std::size_t last;
};

QString nameOfBand(const Job& job, const LimitsBand& band) {
    const JobPoint& first = job.points[band.first];
    QStringList parts{job.setups[first.setup].name};
    if (const auto last = job.points[band.last].frequency; first.frequency && last)
        parts << (band.first == band.last ? frequencyText(*last)
                                          : tr("%1 to %2").arg(frequencyText(*first.frequency), frequencyText(*last)));
    parts.removeAll(QString());
    return parts.join(", ");
}

QStringList limitsInWords(const Job& job, const Evaluation& evaluation) {
    constexpr std::size_t mostBands = 24;
    const Output& judged = job.procedure->judgedOutput();
    const UserUnits units(job, evaluation, judged);
    std::vector<LimitsBand> bands;
    QSet<QString> different;
    std::size_t judgedCount = 0;
    std::size_t unlisted = 0;
    for (const PointResult& point : evaluation.points) {
        const Result* const result = point.find(judged.key);
        if (result == nullptr || !result->conformity)
            continue;
        ++judgedCount;
        if (unlisted > 0 && different.size() > 1) {
            ++unlisted;
            continue;
        }
        const QString limits = units.show(*result, point.index).limits;
        different << limits;
        const JobPoint& here = job.points[point.index];
        if (!bands.empty() && bands.back().limits == limits && bands.back().last + 1 == point.index &&
            job.points[point.index - 1].setup == here.setup && job.points[point.index - 1].frequency < here.frequency)
            bands.back().last = point.index;
        else if (bands.size() < mostBands)
            bands.push_back({limits, point.index, point.index});
        else
            ++unlisted;
    }
    if (bands.empty())
        return {};
    if (different.size() == 1 && judgedCount == evaluation.points.size())
        return {tr("The limits are %1.").arg(bands.front().limits)};
    QStringList lines{tr("The limits are:")};
    for (const LimitsBand& band : bands)
        lines << "• " + tr("%1: %2.").arg(nameOfBand(job, band), band.limits);
    if (unlisted > 0)
        lines << tr("Further points, whose limits are in the certificate's preview: %1.").arg(unlisted);
    return lines;
}

} // namespace

std::vector<const Role*> outdatedRoles(const Procedure& procedure, const QJsonObject& job,
                                       const LibraryAccess& library) {
    std::vector<const Role*> roles;
    for (const Role& role : procedure.equipment) {
        const Provenance from = originOf(job, role);
        const ProfileSummary* const newest = from.exists() ? library.summaryOf(from.name) : nullptr;
        if (newest != nullptr && newest->revision > from.revision && canPlay(newest->kind, role))
            roles.push_back(&role);
    }
    return roles;
}

QJsonObject withNewestProfiles(const Procedure& procedure, QJsonObject job, LibraryAccess& library, bool keepsEdits) {
    for (const Role* const role : outdatedRoles(procedure, job, library)) {
        const Provenance from = originOf(job, *role);
        const auto newest = library.profiles().find(from.name);
        if (newest && !(keepsEdits && from.isEdited))
            job = withNewerData(job, *role, roleDataOf(*newest, *role));
    }
    return job;
}

QJsonObject withStandard(const Procedure& procedure, QJsonObject job, const Profile& standard) {
    for (const Role& role : procedure.equipment)
        if (const Provenance from = originOf(job, role); role.key != procedure.itemRole && from.name == standard.name &&
                                                         from.revision < standard.revision &&
                                                         canPlay(standard.kind, role))
            job = withNewerData(job, role, roleDataOf(standard, role));
    return job;
}

LiveResults::Outcome withSupersededStopped(LiveResults::Outcome outcome, const LibraryAccess& library) {
    const Procedure& procedure = *outcome.job.procedure;
    std::vector<Warning>& warnings = outcome.evaluation.warnings.all();
    for (const Role* const role : outdatedRoles(procedure, outcome.job.document, library)) {
        if (role->key == procedure.itemRole) // Its newer revision is usually this very result.
            continue;
        const Provenance from = originOf(outcome.job.document, *role);
        const QString name = from.name;
        warnings.insert(warnings.begin(),
                        {warning::superseded,
                         tr("%1: the job uses revision %2 of \"%3\", which revision %4 has superseded. Update the job, "
                            "unless the earlier data held when it was measured.")
                             .arg(role->label, QString::number(from.revision), name,
                                  QString::number(library.summaryOf(name)->revision)),
                         pathText(role->location())});
    }
    return outcome;
}

std::optional<Warning> mistakenUnit(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job,
                                    int replaces, int typedOver) {
    std::optional<Warning> stop;
    const QString serial = serialOf(procedure, job);
    if (const QString other = otherSerialIn(typedText(job["worksheet"]["item"]), serial); !other.isEmpty())
        stop = {warning::carriedOver,
                tr("The item's name gives the serial number %1, but its form under Equipment has %2, and both "
                   "would be printed. For another unit, use Next unit.")
                    .arg(other, serial),
                "worksheet.item"};
    addToStop(stop, namesAnotherModel(procedure, job));
    addToStop(stop, typesOverAProfile(library, procedure, job));
    addToStop(stop, library.records().carriedOverInto(procedure, job, replaces));
    if (typedOver != 0 && typedOver != replaces)
        addToStop(stop, leftUntyped(procedure, job, library.records().contents(typedOver).job,
                                    tr("worksheet %1").arg(recordNumberText(typedOver))));
    addToStop(stop, replaces == 0 ? issuedToday(library, procedure, job)
                                  : replacesAnotherUnit(library, procedure, job, replaces));
    return stop;
}

QStringList repetitionsOf(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job, int issuedAs,
                          int replaces) {
    constexpr int daysLookedBack = 30;
    const QString item = recordedItemOf(procedure, job);
    QStringList doubts;
    if (issuedAs != 0)
        doubts << tr("This very job has been issued already, as worksheet %1.").arg(recordNumberText(issuedAs));
    if (item.isEmpty())
        return doubts;
    for (const Submission& other : library.openSubmissions())
        if (other.state == Submission::State::Waiting && (foldedName(other.record.item) == foldedName(item) ||
                                                          mentionsSerial(other.record.item, serialOf(procedure, job))))
            doubts << tr("Submission %1, of the same item, is still waiting. If this one takes its place, withdraw it "
                         "under Library → Approvals.")
                          .arg(other.id);
    if (issuedAs != 0 || replaces != 0 || issuedToday(library, procedure, job))
        return doubts;
    const std::vector<Record> earlier =
        earlierOfTheItem(library, procedure, job, QDate::currentDate().addDays(-daysLookedBack));
    if (!earlier.empty())
        doubts << tr("Worksheet %1, of %2, is of the same item. If this one corrects it, give its number under "
                     "\"Replaces worksheet\".")
                      .arg(recordNumberText(earlier.front().number),
                           earlier.front().issued.date().toString(Qt::ISODate));
    return doubts;
}

QStringList departuresFromTheLastUnit(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job) {
    const int last = library.records().lastNumber();
    QStringList doubts;
    IssueList().attempt([&] { // After a restore, the last number may be of a record that is lost.
        if (const QJsonObject earlier = last > 0 ? library.records().contents(last).job : QJsonObject();
            earlier["procedure"] == job["procedure"])
            doubts = departuresFrom(procedure, job, earlier, tr("worksheet %1").arg(recordNumberText(last)));
    });
    return doubts;
}

QStringList assumptionsOf(const Job& job, const Evaluation& evaluation) {
    QStringList sentences = statementsToConfirm(job) + limitsInWords(job, evaluation);
    for (const PointResult& point : evaluation.points)
        for (const Result& result : point.results)
            if (result.conformity)
                return sentences << decisionRuleText(*result.conformity);
    return sentences;
}

QStringList doubtsOfLimits(const Job& job, const Evaluation& evaluation) {
    QStringList doubts;
    std::vector<int> judgedPoints(job.setups.size());
    for (const PointResult& point : evaluation.points)
        if (const Result* const result = point.find(job.procedure->judgedOutput().key);
            result != nullptr && result->conformity)
            ++judgedPoints[job.points[point.index].setup];
    for (std::size_t index = 0; index < job.setups.size(); ++index)
        if (judgedPoints[index] == 0 && std::ranges::max(judgedPoints) > 0)
            doubts << tr("The setting %1 has no limits, although others have, so it gets no decision.")
                          .arg(job.setups[index].name);
    for (const PointResult& point : evaluation.points) {
        for (const Result& result : point.results) {
            if (result.conformity && std::isinf(result.conformity->limits.high))
                doubts << tr("There is no upper limit, so a result passes however high it is.");
            // A VSWR has its lower bound by nature.
            if (result.conformity && std::isinf(result.conformity->limits.low) &&
                result.output->unit != ResultUnit::Vswr)
                doubts << tr("There is no lower limit, so a result passes however low it is.");
        }
    }
    doubts.removeDuplicates();
    return doubts;
}

Correction correctionOf(LibraryAccess& library, const LiveResults::Outcome& outcome, int replaces) {
    const QString number = recordNumberText(replaces);
    std::vector<Shift> shifts;
    RecordContents issued;
    QString item;
    try {
        library.records().checkReplaceable(replaces);
        item = inCurrentLanguage(library.records().find(replaces)).item;
        issued = library.records().contents(replaces);
    } catch (const InputError& error) {
        return {tr("Worksheet %1 can't be replaced: %2.").arg(number, error.issues().front().cause), true};
    }
    QStringList sentences{tr("This replaces worksheet %1 (%2).").arg(number, item)};
    IssueList().attempt([&] { shifts = shiftsOf(outcome.job, outcome.evaluation, issued.results); });
    if (shifts.empty())
        return {(sentences << tr("That has other points or results, so the two can't be compared.")).join(' '), true};
    const QString certificates =
        changedCertificates(*outcome.job.procedure, issued.job, outcome.job.document).join("; ");
    const auto moved = std::ranges::count_if(shifts, [](const Shift& shift) { return shift.overU > 0; });
    const auto decisions = std::ranges::count_if(shifts, &Shift::changesTheDecision);
    const bool isSuspect = moved == 0 && !certificates.isEmpty();
    if (isSuspect)
        sentences << tr("THE CERTIFICATE HAS CHANGED, BUT NO VALUE HAS: %1. That is right only if its figures are the "
                        "same, or the readings were taken with the new ones in the meter.")
                         .arg(certificates);
    else if (!certificates.isEmpty())
        sentences << tr("It cites another certificate: %1.").arg(certificates);
    if (!isSuspect || decisions > 0)
        sentences << tr("Values that change: %1 of %2. Decisions that change: %3.")
                         .arg(moved)
                         .arg(shifts.size())
                         .arg(decisions);
    const QString remarks = typedText(outcome.job.document["worksheet"]["remarks"]).simplified();
    const bool keepsRemarks = decisions > 0 && !remarks.isEmpty() &&
                              remarks == typedText(std::as_const(issued.job)["worksheet"]["remarks"]).simplified();
    if (keepsRemarks)
        sentences << tr("A DECISION CHANGES, BUT THE REMARKS DO NOT: \"%1\". Check that they still hold.").arg(remarks);
    return {sentences.join(' '), isSuspect || keepsRemarks, tableOf(shifts)};
}

} // namespace gb
