#include "window/outputs.h"

#include "analysis/derived_profile.h"
#include "formats/files.h"
#include "library/printing.h"
#include "library/profile_dialog.h"
#include "procedures/procedures.h"
#include "report/export.h"
#include "report/in_language.h"
#include "storage/capability_store.h"
#include "storage/output_guard.h"
#include "widgets/common.h"
#include "window/issue_checks.h"
#include "window/issue_dialog.h"
#include "window/job_page.h"
#include "window/stop_review.h"
#include "worksheet/certificate.h"
#include "worksheet/worksheet.h"

#include <QDir>

namespace gb {
namespace {

Report draftOf(const LiveResults::Outcome& outcome, DocumentKind kind) {
    return kind == DocumentKind::Worksheet ? worksheetOf(outcome.job, outcome.evaluation)
                                           : certificateOf(outcome.job, outcome.evaluation);
}

/// The stops that only the library can tell. The record keeps them in English, so they come with their translations.
Warnings stopsFromTheLibrary(LibraryAccess& library, const JobDocument& document, const Job& job, int replaces) {
    return raisedInEveryLanguage([&](Warnings& stops) {
        LiveResults::Outcome bare{job, {}};
        bare.job.procedure = procedureOf(job.document);
        stops = withSupersededStopped(bare, library).evaluation.warnings;
        if (const auto stop =
                mistakenUnit(library, *bare.job.procedure, document.json(), replaces, document.lastIssuedAs()))
            stops.all().insert(stops.all().begin(), *stop);
    });
}

/// For a profile's history, which is in English. `stops` are those of `english`, in any language, with their reasons.
QStringList reasonsForSaving(Warnings english, const std::vector<Warning>& stops) {
    giveReasons(english, stops);
    QStringList reasons;
    for (const Warning& stop : english.all())
        if (stop.kind.level == Level::Stop)
            reasons << QString("Saved in spite of this: %1 Reason: %2").arg(stop.text(), stop.reason);
    return reasons;
}

std::function<void(const Warning&)> mendingIn(const QWidget* window) {
    return [window](const Warning& stop) { window->findChild<JobPage*>()->goToMend(stop); };
}

} // namespace

Outputs::Outputs(QWidget* window, JobDocument& document, LibraryAccess& library, LiveResults& results)
    : window_(window), document_(document), library_(library), results_(results) {
    connect(&document, &JobDocument::loaded, this, [this] {
        setOrigin({});
        issued_.reset();
        submitted_.reset();
    });
    connect(&library, &LibraryAccess::changed, this, [this] { attempt(window_, [this] { followApproval(); }); });
}

void Outputs::setOrigin(const IssueTerms& terms, int returnedSubmission) {
    terms_ = terms;
    returnedSubmission_ = returnedSubmission;
}

/// The job in the window counts as issued once its submission has been approved.
void Outputs::followApproval() {
    if (!submitted_ || !library_.isOpen() || submitted_->library != libraryPath() ||
        submitted_->job != document_.json())
        return;
    const std::vector<Submission> all = library_.submissions().list();
    const auto own = std::ranges::find(all, submitted_->id, &Submission::id);
    if (own == all.end() || own->state != Submission::State::Approved)
        return;
    submitted_.reset();
    const int number = own->record.number;
    issued_ = {libraryPath(), library_.records().find(number), library_.records().contents(number)};
    setOrigin({});
    document_.markIssued(number);
}

std::optional<Outputs::Issued> Outputs::issuedDocuments() {
    followApproval();
    if (!issued_ || document_.issuedAs() == 0)
        return std::nullopt;
    Issued issued = *issued_;
    if (!library_.isOpen() || issued.library != libraryPath() ||
        library_.records().search({recordNumberText(issued.record.number)}).empty())
        return issued;
    const auto chosen = recordToUse(window_, library_, issued.record);
    if (!chosen)
        throw Cancelled();
    if (chosen->number != issued.record.number)
        return Issued{issued.library, *chosen, library_.records().contents(chosen->number)};
    issued.record = *chosen;
    return issued;
}

void Outputs::view(const Issued& issued, DocumentKind kind) {
    const QString name = fileNameOf(issued.record, kind);
    openInViewer(documentOf(issued.contents, kind), name);
    emit said(
        tr("%1 opens in your PDF viewer, where you can print it. If nothing opens, save the PDF instead.").arg(name));
}

void Outputs::preview(DocumentKind kind) {
    attempt(window_, [&] {
        if (const auto issued = issuedDocuments()) {
            view(*issued, kind);
            return;
        }
        const auto outcome = results_.finalOutcome(window_);
        previewReport(window_, draftOf(*outcome, kind));
    });
}

void Outputs::print(DocumentKind kind) {
    attempt(window_, [&] {
        const auto issued = issuedDocuments();
        if (!issued) {
            const auto outcome = results_.finalOutcome(window_);
            printReport(window_, draftOf(*outcome, kind));
        } else if (const auto& pages = issued->pages) {
            printReport(window_, kind == DocumentKind::Worksheet ? pages->worksheet : pages->certificate,
                        documentOf(issued->contents, kind));
        } else {
            view(*issued, kind);
        }
    });
}

QString Outputs::askForPath(const QString& name, const QString& suffix) const {
    const QString path =
        askWhereToSave(window_, tr("Export"), name + '.' + suffix, QString("%1 (*.%2)").arg(suffix.toUpper(), suffix));
    if (!path.isEmpty())
        guardOutputs({path}, {.jobPath = document_.path(), .data = document_.json()});
    return path;
}

void Outputs::save(DocumentKind kind) {
    attempt(window_, [&] {
        if (const auto issued = issuedDocuments()) {
            if (const QString path = saveStored(window_, issued->record, issued->contents, kind); !path.isEmpty())
                emit said(tr("The issued document was written to %1").arg(QDir::toNativeSeparators(path)));
            return;
        }
        const auto outcome = results_.finalOutcome(window_);
        const QString path =
            askForPath((kind == DocumentKind::Worksheet ? tr("%1, draft worksheet") : tr("%1, draft certificate"))
                           .arg(document_.title()),
                       kind == DocumentKind::Dcc ? "xml" : "pdf");
        if (path.isEmpty())
            return;
        QByteArray bytes;
        // The plots are widgets, which live on this thread.
        runHereWithProgress(window_, tr("Exporting…"), [&](const Execution& execution) {
            bytes = kind == DocumentKind::Dcc ? dccOf(outcome->job, outcome->evaluation)
                                              : pdfOf(draftOf(*outcome, kind), execution);
        });
        writeFile(path, bytes);
        emit said(tr("A draft was written to %1").arg(QDir::toNativeSeparators(path)));
    });
}

void Outputs::save(Format format) {
    attempt(window_, [&] {
        const auto outcome = results_.finalOutcome(window_);
        const Job& job = outcome->job;
        const Evaluation& evaluation = outcome->evaluation;
        const QString path = askForPath(document_.title(), QStringList{"csv", "xlsx", "s1p"}[static_cast<int>(format)]);
        if (path.isEmpty())
            return;
        QByteArray bytes;
        runWithProgress(window_, tr("Exporting…"), [&](const Execution& execution) {
            if (format == Format::Touchstone)
                bytes = resultsTouchstone(job, evaluation, job.procedure->outputs.front());
            else
                bytes = format == Format::Csv ? resultsCsv(job, evaluation, execution)
                                              : resultsXlsx(job, evaluation, execution);
        });
        writeFile(path, bytes);
        emit said(tr("Written to %1").arg(QDir::toNativeSeparators(path)));
    });
}

void Outputs::issue() {
    attempt(window_, [&] {
        refuseAssumedFigures(document_.json());
        library_.refresh(); // The capability may have been changed on another computer.
        if (!library_.problem().isEmpty())
            throw Failure(tr("Nothing can be issued without the library. %1").arg(library_.problem()));
        const QJsonObject capabilities = library_.capabilities();
        const LiveResults::Outcome reviewed = withSupersededStopped(*results_.finalOutcome(window_), library_);
        const auto request = askToIssue(window_, document_, library_, reviewed, terms_, mendingIn(window_));
        if (!request)
            return;
        terms_ = request->terms; // For the next try, should this one fail.
        if (capabilitiesIn(library_.database()) != capabilities)
            throw Failure(
                tr("Nothing was issued: the lab's capability was changed during your review. Review it anew."));
        const auto outcome = std::make_shared<LiveResults::Outcome>(*results_.finalOutcome(window_));
        const Warnings stops = stopsFromTheLibrary(library_, document_, outcome->job, terms_.replaces);
        std::vector<Warning>& warnings = outcome->evaluation.warnings.all();
        warnings.insert(warnings.begin(), stops.all().begin(), stops.all().end());
        giveReasons(outcome->evaluation.warnings, request->stops);
        if (request->isSubmission) {
            submit(*outcome, request->terms);
            return;
        }
        const IssuedRecord pages =
            issueWithDocuments(window_, library_, outcome->job, outcome->evaluation, request->terms);
        const int mended = returnedSubmission_;
        setOrigin({});
        issued_ = {libraryPath(), pages.record, pages.contents, outcome, pages};
        document_.markIssued(pages.record.number);
        if (mended != 0) {
            library_.submissions().putAway(mended);
            library_.refresh();
        }
    });
}

void Outputs::submit(const LiveResults::Outcome& outcome, const IssueTerms& terms) {
    const int id = library_.submissions().submit(outcome.job, outcome.evaluation, terms, returnedSubmission_);
    submitted_ = {libraryPath(), id, document_.json()};
    emit said(tr("Submitted for approval."));
    returnedSubmission_ = id; // Should it be returned while it is still open here.
    if (document_.path().isEmpty())
        document_.undoStack().setClean(); // The library has it.
    library_.refresh();
    showMessage(window_,
                tr("The job is submission %1. Someone else now approves or returns it, under Library → Approvals. "
                   "Until then its documents are drafts.")
                    .arg(id),
                false);
}

void Outputs::saveCalibration() {
    attempt(window_, [&] {
        refuseAssumedFigures(document_.json());
        const auto outcome = results_.finalOutcome(window_);
        const auto stops = askAboutStops(window_, outcome->evaluation.warnings, mendingIn(window_));
        if (!stops)
            return;
        QStringList reasons = inLanguage(
            Language::English, outcome->job, outcome->evaluation,
            [&](const Job&, const Evaluation& english) { return reasonsForSaving(english.warnings, *stops); });
        const Role& role = *calibratedRole(*document_.procedure());
        const QJsonValue own = valueAt(document_.json(), role.location());
        const auto known = own["example"].toBool() ? std::nullopt : library_.profiles().find(Provenance::of(own).name);
        Profile next = profileFromResults(outcome->job, outcome->evaluation, known ? known->data : QJsonObject());
        reasons.prepend(next.change);
        next.change = reasons.join(". ");
        if (known) {
            next.name = known->name;
            next = library_.save({next}).front();
        } else {
            next.name = (own["model"].toString() + ' ' + own["serial"].toString()).trimmed();
            ProfileDialog dialog(window_, library_, next, ProfileDialog::Scope::Identity,
                                 [&](const QJsonObject& entered, const QJsonObject& previous) {
                                     QJsonObject data =
                                         profileFromResults(outcome->job, outcome->evaluation, previous).data;
                                     for (const Field& field : role.fields)
                                         if (field.topic == Topic::Identity && field.type != FieldType::Kept &&
                                             !entered[field.name()].isUndefined())
                                             data[field.name()] = entered[field.name()];
                                     return data;
                                 });
            if (dialog.exec() != QDialog::Accepted)
                return;
            next = dialog.profile();
        }
        emit said(tr("Saved as revision %1 of \"%2\".").arg(QString::number(next.revision), next.name));
    });
}

} // namespace gb
