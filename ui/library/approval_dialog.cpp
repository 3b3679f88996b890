#include "library/approval_dialog.h"

#include "forms/field_editor.h"
#include "job/traceability.h"
#include "library/issuing.h"
#include "library/printing.h"
#include "library/settings_dialogs.h"
#include "report/certificate_results.h"
#include "report/tables.h"
#include "storage/capability_store.h"
#include "storage/names.h"
#include "storage/record_text.h"
#include "widgets/decision_tone.h"
#include "widgets/edit_dialog.h"
#include "worksheet/certificate.h"
#include "worksheet/lab_settings.h"
#include "worksheet/worksheet.h"

#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTextBrowser>

namespace gb {
namespace {

QString paragraph(const QString& text, Tone tone) {
    return "<p style='margin:3px 0; color:" + colourOf(tone).name() + "'>" + text.toHtmlEscaped() + "</p>";
}

QString heading(const QString& text) {
    return "<p style='margin:10px 0 3px 0'><b>" + text.toHtmlEscaped() + "</b></p>";
}

/// The job may have waited for days.
QStringList newerProfilesOf(const Job& job, const LibraryAccess& library) {
    QStringList lines;
    for (const Reliance& used : reliancesOf(job))
        if (const ProfileSummary* const newest = library.summaryOf(used.profile);
            used.depth == 0 && newest != nullptr && newest->revision > used.revision)
            lines << tr("The library has revision %1 of \"%2\", and this job uses revision %3.")
                         .arg(QString::number(newest->revision), used.profile, QString::number(used.revision));
    return lines;
}

class ApprovalDialog : public EditDialog {
public:
    ApprovalDialog(QWidget* parent, LibraryAccess& library, Submission submission, SubmittedJob submitted)
        : EditDialog(parent), library_(library), submission_(std::move(submission)), submitted_(std::move(submitted)),
          review_(new QTextBrowser), name_(quantityEdit("approval.name", gb::tr("Your name"), {})),
          remark_(quantityEdit("approval.remark", gb::tr("What must be mended"), {})), message_(plainLabel()),
          approve_(button(gb::tr("&Approve and issue"), "approval.approve", [this] { approve(); })),
          return_(button({}, "approval.return", [this] { sendBack(); })) {
        const Record record = inCurrentLanguage(submission_.record);
        setWindowTitle(gb::tr("Approve or return submission %1").arg(submission_.id));
        QLabel* const verdict = headingLabel({}, 1.3);
        setMessage(verdict,
                   record.decision ? record.verdict.left(400) : gb::tr("No limits are given, so there is no verdict"),
                   record.decision ? toneOf(*record.decision) : Tone::Plain);
        review_->setObjectName("approval.review");
        review_->setAccessibleName(gb::tr("What was submitted"));
        message_->setObjectName("approval.message");
        remark_->setPlaceholderText(gb::tr("Only if you return it"));
        if (const QString own = LabSettings::load().technician; !isSamePerson(own, record.technician))
            name_->setText(own);
        auto* const form = new QFormLayout;
        form->addRow(gb::tr("Your &name"), name_);
        form->addRow(gb::tr("What must be &mended"), remark_);
        auto* const layout = new QVBoxLayout(this);
        layout->addWidget(verdict);
        layout->addWidget(review_, 1);
        layout->addLayout(form);
        layout->addWidget(message_);
        layout->addLayout(makeButtons());
        connect(name_, &QLineEdit::textChanged, this, &ApprovalDialog::check);
        connect(remark_, &QLineEdit::textChanged, this, &ApprovalDialog::check);
        resizeToFit(this, 940, 640);
        showReview();
        check();
        name_->setFocus();
    }

private:
    QLayout* makeButtons() {
        const auto preview = [this](Report (*draw)(const Job&, const Evaluation&)) {
            return [this, draw] {
                attempt(this, [&] { previewReport(this, draw(submitted_.job, submitted_.evaluation)); });
            };
        };
        auto* const row = new QHBoxLayout;
        row->addWidget(button(gb::tr("View the &certificate…"), "approval.certificate",
                              preview([](const Job& job, const Evaluation& all) { return certificateOf(job, all); })));
        row->addWidget(button(gb::tr("View the &worksheet…"), "approval.worksheet",
                              preview([](const Job& job, const Evaluation& all) { return worksheetOf(job, all); })));
        row->addWidget(button(gb::tr("&Settings…"), "approval.settings", [this] {
            const QString before = libraryPath();
            editSettings(this, library_);
            if (libraryPath() != before)
                done(Rejected); // The submission is of the other library.
            showReview();
            check();
        }));
        row->addStretch();
        row->addWidget(approve_);
        row->addWidget(return_);
        row->addWidget(button(gb::tr("Cancel"), "approval.cancel", [this] { reject(); }));
        return row;
    }

    void showReview() {
        constexpr std::size_t mostRows = 400;
        const Record& record = submission_.record;
        const Job& job = submitted_.job;
        QString html = paragraph(gb::tr("%1. Submitted by %2 on %3.")
                                     .arg(inCurrentLanguage(record).item, record.technician,
                                          submission_.submitted.toString("yyyy-MM-dd HH:mm")),
                                 Tone::Plain);
        const auto section = [&](const QString& title, const QStringList& lines, Tone tone) {
            html += lines.isEmpty() ? QString() : heading(title);
            for (const QString& line : lines)
                html += paragraph(line, tone);
        };
        if (!record.customer.isEmpty())
            html += paragraph(gb::tr("The customer is %1.").arg(record.customer), Tone::Plain);
        if (const CertificateStyle style = CertificateStyle::of(job.document); style != CertificateStyle())
            html += paragraph((style.mark == PrintedMark::Comma
                                   ? gb::tr("The certificate's language is %1, with a decimal comma.")
                                   : gb::tr("The certificate's language is %1, with a decimal point."))
                                  .arg(languageName(style.language)),
                              Tone::Plain);
        if (record.replaces != 0)
            html +=
                paragraph(gb::tr("It replaces worksheet %1: %2").arg(recordNumberText(record.replaces), record.reason),
                          Tone::Caution);
        if (record.replaces != 0) {
            attempt(this, [&] {
                const RecordContents replaced = library_.records().contents(record.replaces);
                const Changes changes = changesSince({replaced.job, replaced.results}, job, submitted_.evaluation);
                section(gb::tr("What it changes"), changes.certified + changes.entered, Tone::Caution);
            });
        }
        QStringList stops;
        QStringList warnings = newerProfilesOf(job, library_);
        for (const Submission& other : library_.openSubmissions())
            if (other.id > submission_.id && foldedName(other.record.item) == foldedName(record.item))
                warnings << gb::tr("Submission %1 is a later one of the same item, and may be meant to take this one's "
                                   "place.")
                                .arg(other.id);
        for (const Warning& warning : submitted_.evaluation.warnings.all()) {
            if (warning.kind.level == Level::Stop)
                stops << gb::tr("%1 The reason given: %2").arg(warning.text(), warning.reason);
            else if (warning.kind.level == Level::Warning)
                warnings << warning.text();
        }
        section(gb::tr("The results are no longer those that were submitted"), submitted_.differences.mid(0, 6),
                Tone::Bad);
        section(gb::tr("Stops that were overridden"), stops, Tone::Bad);
        section(gb::tr("Warnings"), warnings, Tone::Caution);
        section(gb::tr("How it is taken to have been measured"), statementsToConfirm(job), Tone::Plain);
        // Its approver is named only by the approval.
        const Issuance issuance{.approver = record.technician,
                                .replaces = record.replaces != 0 ? recordNumberText(record.replaces) : QString()};
        section(gb::tr("What the certificate will lack"), whatTheCertificateLacks(job, issuance), Tone::Caution);
        TextTable results = certifiedResultsOf(job, submitted_.evaluation).table;
        const bool isCut = results.rows.size() > mostRows;
        results.rows.resize(std::min(mostRows, results.rows.size()));
        html += heading(isCut ? gb::tr("The first of its results; the certificate has them all") : gb::tr("Results")) +
                htmlOf(results);
        if (const TextTable ledger = notCountedTable(job, submitted_.evaluation); !ledger.rows.empty())
            html += heading(gb::tr("Not counted")) + htmlOf(ledger);
        review_->setHtml(html);
    }

    [[nodiscard]] QString name() const { return name_->text().trimmed(); }

    /// Empty if it can be approved.
    [[nodiscard]] QString obstacle() const {
        if (!submitted_.differences.isEmpty())
            return gb::tr("The lab's capability or the program has changed since it was submitted, and its results "
                          "with it. Return it, so that it is submitted anew.");
        if (isSamePerson(name(), {}))
            return gb::tr("Type your name. It is printed on the certificate, or kept with your remark.");
        if (isSamePerson(name(), submission_.record.technician))
            return gb::tr(
                "You submitted this job, so someone else must approve it. With a remark, you can withdraw it.");
        if (LabSettings::load().forJob(submitted_.job).name.isEmpty())
            return gb::tr("This computer's settings don't name the lab, which the certificate must. Use Settings.");
        if (!remark_->text().trimmed().isEmpty())
            return gb::tr("It goes back to its technician with your remark. To approve it, clear the remark.");
        return {};
    }

    void check() {
        const QString why = obstacle();
        setMessage(message_,
                   why.isEmpty() ? gb::tr("Approving gives it the next number, in your name, and stores it for good.")
                                 : why,
                   why.isEmpty() ? Tone::Quiet : Tone::Plain);
        approve_->setEnabled(why.isEmpty());
        return_->setText(isSamePerson(name(), submission_.record.technician) ? gb::tr("Withd&raw it")
                                                                             : gb::tr("&Return it"));
        return_->setEnabled(!name().isEmpty() && !remark_->text().trimmed().isEmpty());
    }

    void approve() {
        const bool isIssued = attempt(this, [&] {
            if (withCapability(submitted_.job.document, capabilitiesIn(library_.database())) != submitted_.job.document)
                throw Failure(gb::tr("Nothing was issued: the lab's capability was changed during your review. Cancel, "
                                     "and review it anew."));
            const Job job =
                withDetails(submitted_.job, withValue(submitted_.job.document, {"worksheet", "approver"}, name()));
            issueWithDocuments(this, library_, job, submitted_.evaluation,
                               {submission_.record.replaces, submission_.record.reason, submission_.id});
        });
        if (isIssued)
            accept();
    }

    void sendBack() {
        if (attempt(this, [&] { library_.submissions().sendBack(submission_.id, name(), remark_->text()); }))
            accept();
        library_.refresh();
    }

    LibraryAccess& library_;
    Submission submission_;
    SubmittedJob submitted_;
    QTextBrowser* review_;
    QLineEdit* name_;
    QLineEdit* remark_;
    QLabel* message_;
    QPushButton* approve_;
    QPushButton* return_;
};

} // namespace

bool reviewSubmission(QWidget* parent, LibraryAccess& library, const Submission& submission) {
    const RecordContents contents = library.submissions().contents(submission.id);
    SubmittedJob submitted;
    runWithProgress(parent, tr("Working out the submitted job…"),
                    [&, capabilities = library.capabilities()](const Execution& execution) {
                        submitted = evaluateSubmitted(contents, capabilities, execution);
                    });
    return ApprovalDialog(parent, library, submission, std::move(submitted)).exec() == QDialog::Accepted;
}

} // namespace gb
