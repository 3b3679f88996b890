#include "window/issue_dialog.h"

#include "equipment/provenance.h"
#include "forms/field_editor.h"
#include "forms/field_row.h"
#include "job/bench.h"
#include "job/carry_over.h"
#include "job/conformity.h"
#include "job/meter_factors.h"
#include "job/step_settings.h"
#include "library/certificate_style_row.h"
#include "library/issuing.h"
#include "library/printing.h"
#include "library/settings_dialogs.h"
#include "report/tables.h"
#include "report/verdict.h"
#include "widgets/decision_tone.h"
#include "widgets/edit_dialog.h"
#include "window/issue_checks.h"
#include "window/stop_review.h"
#include "worksheet/certificate.h"
#include "worksheet/lab_settings.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

namespace gb {
namespace {

/// The keys of the job's "worksheet" that the review asks for, in its order.
constexpr std::array detailKeys{"item",      "customer",   "customer_address", "order",    "received",
                                "condition", "date",       "temperature",      "humidity", "conditions",
                                "method",    "deviations", "specification",    "remarks",  "technician",
                                "approver"};

const Field& detailField(const QString& key) {
    return *jobRole().find(("worksheet." + key).toStdString());
}

bool isADate(const QString& text) {
    return text.size() == 10 && QDate::fromString(text, Qt::ISODate).isValid();
}

QStringList ledgerOf(const LiveResults::Outcome& outcome) {
    QStringList ledger;
    for (const TextTable::Row& row : notCountedTable(outcome.job, outcome.evaluation).rows)
        if (row.style == TextTable::Style::Plain) // The others are stops.
            ledger << row.cells.join(". ");
    return ledger;
}

/// In "Still needed: …".
QString neededText(const QString& key) {
    return QMap<QString, QString>{{"item", tr("item under test", "still needed")},
                                  {"technician", tr("technician", "still needed")},
                                  {"lab", tr("lab", "still needed")},
                                  {"reason", tr("reason for replacing it", "still needed")},
                                  {"corrected_by", tr("corrected by", "still needed")}}
        .value(key);
}

class IssueDialog : public EditDialog {
public:
    /// Its result when the user goes back to the job, or to mend a stop. What was typed here is then kept.
    static constexpr int wentBack = 2;
    static constexpr int wentToMend = 3;

    IssueDialog(QWidget* parent, const JobDocument& document, LibraryAccess& library,
                const LiveResults::Outcome& outcome, const IssueTerms& terms)
        : EditDialog(parent), document_(document), library_(library), outcome_(outcome), lab_(LabSettings::load()),
          isSubmission_(library.requiresSecondPerson()), state_(comboBox("issue.state", detailField("state").label)),
          style_(new CertificateStyleRow("issue", CertificateStyle::of(document.json()))), replaces_(new QSpinBox),
          review_(new StopReview(outcome.evaluation.warnings, ledgerOf(outcome))), message_(plainLabel()),
          buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
        setWindowTitle(isSubmission_ ? gb::tr("Review and submit for approval") : gb::tr("Review and issue"));
        const auto verdict = verdictOf(outcome.job, outcome.evaluation);
        QLabel* const headline = headingLabel({}, 1.3);
        headline->setObjectName("issue.verdict");
        if (!verdict)
            setMessage(headline, gb::tr("No limits are given, so there is no verdict"), Tone::Plain);
        else if (verdict->isInDoubt(outcome.evaluation.warnings))
            setMessage(headline, gb::tr("In doubt because of a stop: %1").arg(verdict->text.left(400)), Tone::Plain);
        else
            setMessage(headline, verdict->text.left(400), toneOf(verdict->decision));
        message_->setObjectName("issue.message");
        review_->setFrameShape(QFrame::StyledPanel);
        QPalette paper = review_->palette();
        paper.setColor(QPalette::Window, paper.color(QPalette::Base));
        review_->setPalette(paper);
        review_->widget()->layout()->setContentsMargins(10, 8, 10, 8);

        auto* const sides = new QHBoxLayout;
        sides->setSpacing(14);
        sides->addWidget(makeForm(terms), 4);
        sides->addWidget(review_, 5);
        auto* const layout = new QVBoxLayout(this);
        layout->addWidget(headline);
        layout->addLayout(sides, 1);
        layout->addWidget(message_);
        layout->addWidget(buttons_);
        addButtons();
        for (const QLineEdit* const edit : std::as_const(edits_))
            connect(edit, &QLineEdit::textChanged, this, &IssueDialog::check);
        connect(state_, &QComboBox::currentIndexChanged, this, &IssueDialog::lookForCarryOver);
        connect(review_, &StopReview::edited, this, &IssueDialog::check);
        connect(review_, &StopReview::backWanted, this, [this] {
            if (stopToMend().place == placeOfReplaced) {
                findChild<QScrollArea*>("issue.form")->ensureWidgetVisible(replaces_);
                replaces_->setFocus();
                replaces_->selectAll();
                return;
            }
            saveLab();
            done(wentToMend);
        });
        if (edits_.contains("serial"))
            connect(edits_["serial"], &QLineEdit::textChanged, this, &IssueDialog::lookForCarryOver);
        connect(edits_["item"], &QLineEdit::textChanged, this, &IssueDialog::lookForCarryOver);
        connect(replaces_, &QSpinBox::valueChanged, this, &IssueDialog::lookForCarryOver);
        connect(replaces_, &QSpinBox::valueChanged, this, &IssueDialog::showCorrection);
        connect(edits_["remarks"], &QLineEdit::textChanged, this, &IssueDialog::showCorrection);
        connect(edits_["customer"], &QLineEdit::textChanged, this, &IssueDialog::lookForCarryOver);
        for (const char* key :
             {"order", "customer_address", "specification", "method", "deviations", "remarks", "conditions", "date"})
            if (edits_.contains(key))
                connect(edits_[key], &QLineEdit::textChanged, this, &IssueDialog::lookForCarryOver);
        if (const QStringList assumptions = assumptionsOf(outcome.job, outcome.evaluation); !assumptions.isEmpty())
            review_->setAssumptions(assumptions);
        showCorrection();
        lookForCarryOver();
        orderTabsByLayout(this);
        makeEnterAdvance();
        edits_[terms.replaces != 0 ? "reason" : (text("item").isEmpty() ? "item" : "customer")]->setFocus();
        resizeToFit(this, 1240, 42 * fontMetrics().lineSpacing() + 70);
    }

    [[nodiscard]] QString text(const QString& key) const {
        return edits_.contains(key) ? edits_[key]->text().trimmed() : QString();
    }

    [[nodiscard]] QJsonObject job() const {
        QJsonObject json = document_.json();
        const auto set = [&](const QString& key, const QString& value) {
            json = withValue(json, {"worksheet", key}, value.isEmpty() ? QJsonValue::Undefined : QJsonValue(value));
        };
        for (const QString key : detailKeys)
            set(key, key == "item" && text(key) == modelOf(*document_.procedure(), json) ? QString() : text(key));
        set("corrected_by", replaces_->value() != 0 ? text("corrected_by") : QString());
        set("state", state_->currentIndex() > 0 ? state_->currentData().toString() : QString());
        if (!text("serial").isEmpty()) {
            const QJsonObject before = valueAt(json, itemRole()->location()).toObject();
            json = withValue(json, itemRole()->location(),
                             withEditsNoted(before, withValue(before, {"serial"}, text("serial"))));
        }
        return style_->chosen().appliedTo(json);
    }

    [[nodiscard]] IssueRequest request() const {
        std::vector<Warning> stops = review_->stops();
        // Issuing raises it apart from the further stop, with which it was shown and answered.
        if (auto dated = stopForTheTypedDate(); dated && !stops.empty()) {
            dated->reason = stops.front().reason;
            stops.push_back(*dated);
        }
        return {{replaces_->value(), replaces_->value() != 0 ? text("reason") : QString()}, stops, isSubmission_};
    }

    [[nodiscard]] Warning stopToMend() const { return review_->stopToMend(); }

private:
    [[nodiscard]] const Role* itemRole() const { return document_.procedure()->role(document_.procedure()->itemRole); }

    QWidget* makeForm(const IssueTerms& terms) {
        auto* const area = new QScrollArea;
        area->setObjectName("issue.form");
        area->setWidgetResizable(true);
        area->setFrameShape(QFrame::NoFrame);
        area->setFocusPolicy(Qt::NoFocus);
        area->setWidget(new QWidget);
        auto* const form = new QFormLayout(area->widget());
        form->setContentsMargins(0, 0, 4, 0);
        form->setVerticalSpacing(5);
        const auto add = [&](const QString& key, const QString& label, const QString& example, const QString& value) {
            QLineEdit* const edit = edits_[key] = refusingBlocks(quantityEdit("issue." + key, label, example));
            if (key == "date" || key == "received")
                edit->setPlaceholderText(example);
            edit->setText(value);
            edit->setCursorPosition(0);
            form->addRow(label, edit);
        };
        replaces_->setObjectName("issue.replaces");
        replaces_->setRange(0, highestRecordNumber);
        replaces_->setSpecialValueText(gb::tr("none", "replaces no worksheet"));
        replaces_->setValue(terms.replaces);
        const auto addReplacement = [&] {
            form->addRow(gb::tr("Replaces worksheet"), replaces_);
            add("reason", gb::tr("Reason for replacing it"), {}, terms.reason);
            add("corrected_by", detailField("corrected_by").label, {}, lab_.technician);
        };
        if (terms.replaces != 0) // It is then the first thing to fill in.
            addReplacement();
        const QJsonValue details = document_.json()["worksheet"];
        const QMap<QString, QString> otherwise{{"date", QDate::currentDate().toString(Qt::ISODate)},
                                               {"item", modelOf(*document_.procedure(), document_.json())},
                                               {"technician", lab_.technician}};
        for (const QString key : detailKeys) {
            const QString typed = typedText(details[key]);
            // The second person gives their own name.
            if (key == "approver" ? !isSubmission_
                                  : key != "specification" || !typed.isEmpty() || decisionOf(outcome_.evaluation))
                add(key, detailField(key).label,
                    key == "method" ? gb::tr("Procedure RF-03, issue 2") : detailField(key).example,
                    typed.isEmpty() ? otherwise[key] : typed);
            if (key == "item" && !serial().isEmpty())
                form->addRow(gb::tr("Its serial number"), serialLabel());
            else if (key == "item" && itemRole() != nullptr &&
                     valueAt(document_.json(), itemRole()->location()).isObject())
                add("serial", gb::tr("Its serial number"), {}, {});
            if (key == "customer_address")
                form->addRow(gb::tr("Certificate's language"), style_);
            if (key == "condition")
                form->addRow(state_->accessibleName(), state_);
        }
        for (const auto& [key, label] : detailField("state").choices)
            state_->addItem(label, QString(key));
        state_->setCurrentIndex(std::max(0, state_->findData(details["state"].toString())));
        state_->setToolTip(tooltipOf(detailField("state").hint));
        add("lab", gb::tr("Lab"), {}, lab_.forJob(outcome_.job).name);
        edits_["lab"]->setEnabled(typedText(document_.json()["laboratory"]["name"]).trimmed().isEmpty());
        if (terms.replaces == 0)
            addReplacement();
        return area;
    }

    [[nodiscard]] QString serial() const { return serialOf(*document_.procedure(), document_.json()); }

    /// It is typed once, on the item's form, so that the two can't disagree.
    [[nodiscard]] QLabel* serialLabel() const {
        QLabel* const label = headingLabel(serial());
        label->setObjectName("issue.serial");
        label->setToolTip(tooltipOf(gb::tr("It comes from the item's form, under Equipment.")));
        return label;
    }

    void addButtons() {
        buttons_->button(QDialogButtonBox::Ok)->setText(isSubmission_ ? gb::tr("&Submit") : gb::tr("&Issue"));
        buttons_->addButton(button(gb::tr("&Preview the certificate…"), "issue.preview",
                                   [this] {
                                       attempt(this, [&] {
                                           saveLab();
                                           const Job edited = withDetails(outcome_.job, job());
                                           previewReport(this, certificateOf(edited, answeredEvaluation()));
                                       });
                                   }),
                            QDialogButtonBox::ResetRole);
        buttons_->addButton(button(gb::tr("The &lab's settings…"), "issue.settings",
                                   [this] {
                                       const QString before = libraryPath();
                                       saveLab();
                                       editSettings(this, library_);
                                       if (libraryPath() != before)
                                           done(Rejected); // Another library has other rules, and another floor.
                                       lab_ = LabSettings::load();
                                       edits_["lab"]->setText(lab_.forJob(outcome_.job).name);
                                       check();
                                   }),
                            QDialogButtonBox::ResetRole);
        buttons_->addButton(button(gb::tr("&Keep the entries and go back"), "issue.back",
                                   [this] {
                                       saveLab();
                                       done(wentBack);
                                   }),
                            QDialogButtonBox::ActionRole);
        connect(buttons_, &QDialogButtonBox::accepted, this, [this] {
            saveLab();
            accept();
        });
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    }

    void saveLab() {
        if (edits_["lab"]->isEnabled())
            lab_.name = text("lab");
        if (lab_.technician.isEmpty())
            lab_.technician = text("technician");
        lab_.save();
    }

    [[nodiscard]] Evaluation answeredEvaluation() const {
        Evaluation evaluation = outcome_.evaluation;
        giveReasons(evaluation.warnings, review_->stops());
        return evaluation;
    }

    /// The date may be typed here, after the job was evaluated.
    [[nodiscard]] std::optional<Warning> stopForTheTypedDate() const {
        const auto stop = factorsFromTheFuture(*document_.procedure(), job());
        return stop && !outcome_.evaluation.warnings.has(stop->kind, stop->place) ? stop : std::nullopt;
    }

    void lookForCarryOver() {
        attempt(this, [&] {
            const Procedure& procedure = *document_.procedure();
            review_->setDoubts(
                repetitionsOf(library_, procedure, job(), document_.issuedAs(), replaces_->value()) +
                overridesBySettings(outcome_.job) + doubtsOfLimits(outcome_.job, outcome_.evaluation) +
                (replaces_->value() == 0 ? departuresFromTheLastUnit(library_, procedure, job()) : QStringList()));
            auto stop = mistakenUnit(library_, procedure, job(), replaces_->value(), document_.lastIssuedAs());
            addToStop(stop, stopForTheTypedDate());
            review_->setFurtherStop(stop);
        });
        check();
    }

    void showCorrection() {
        attempt(this, [&] {
            Correction found;
            if (replaces_->value() != 0) {
                LiveResults::Outcome typed = outcome_; // The remarks may have been mended in this dialog.
                typed.job.document = withValue(typed.job.document, {"worksheet", "remarks"}, text("remarks"));
                found = correctionOf(library_, typed, replaces_->value());
            }
            review_->setCorrection(found.summary, found.isSuspect, found.shifts);
        });
    }

    [[nodiscard]] QStringList emptyRequiredKeys() const {
        QStringList keys{"technician", "lab", "reason", "corrected_by"};
        if (serial().isEmpty() && text("serial").isEmpty())
            keys.prepend("item");
        keys.removeIf([this](const QString& key) { return !text(key).isEmpty() || !edits_[key]->isEnabled(); });
        return keys;
    }

    void showLacks() {
        Laboratory laboratory = lab_.laboratory();
        laboratory.name = edits_["lab"]->isEnabled() ? text("lab") : laboratory.name;
        // With a date half typed, the list stays as it was.
        IssueList().attempt([&] {
            const Issuance issuance{.approver = isSubmission_ ? gb::tr("The second person") : QString(),
                                    .replaces =
                                        replaces_->value() != 0 ? recordNumberText(replaces_->value()) : QString()};
            review_->setLacks(whatTheCertificateLacks(withDetails(outcome_.job, job()), issuance, laboratory));
        });
    }

    void check() {
        for (const char* key : {"reason", "corrected_by"})
            edits_[key]->setEnabled(replaces_->value() != 0);
        showLacks();
        QStringList needed;
        for (const QString& key : emptyRequiredKeys())
            needed << neededText(key);
        if (!isADate(text("date")))
            needed << gb::tr("the date of measurement as YYYY-MM-DD");
        if (!text("received").isEmpty() && !isADate(text("received")))
            needed << gb::tr("the date of receipt as YYYY-MM-DD");
        if (!review_->isAnswered())
            needed << gb::tr("a reason for each stop");
        if (!needed.isEmpty())
            setMessage(message_, gb::tr("Still needed: %1.").arg(needed.join(", ")), Tone::Bad);
        else if (replaces_->value() == 0 && text("date") != QDate::currentDate().toString(Qt::ISODate))
            setMessage(message_,
                       gb::tr("The date of measurement is not today's. Check that it is not left from an earlier job."),
                       Tone::Caution);
        else
            setMessage(message_,
                       isSubmission_ ? gb::tr("This lab requires a second person. The job gets its number once someone "
                                              "else has approved it.")
                                     : gb::tr("Worksheet, certificate and DCC get the next number, and are stored for "
                                              "good. After that they can only be replaced by a new issue."),
                       Tone::Quiet);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(needed.isEmpty());
    }

    const JobDocument& document_;
    LibraryAccess& library_;
    const LiveResults::Outcome& outcome_;
    LabSettings lab_;
    bool isSubmission_;
    QMap<QString, QLineEdit*> edits_;
    QComboBox* state_;
    CertificateStyleRow* style_;
    QSpinBox* replaces_;
    StopReview* review_;
    QLabel* message_;
    QDialogButtonBox* buttons_;
};

} // namespace

void giveReasons(Warnings& warnings, const std::vector<Warning>& answeredStops) {
    for (Warning& warning : warnings.all())
        for (const Warning& answered : answeredStops)
            if (answered.kind == warning.kind && answered.place == warning.place)
                warning.reason = answered.reason;
}

std::optional<IssueRequest> askToIssue(QWidget* parent, JobDocument& document, LibraryAccess& library,
                                       const LiveResults::Outcome& outcome, const IssueTerms& terms,
                                       const std::function<void(const Warning&)>& mend) {
    IssueDialog dialog(parent, document, library, outcome, terms);
    const int answer = dialog.exec();
    if (answer == QDialog::Rejected)
        return std::nullopt;
    document.replace(dialog.job(), tr("Edit the worksheet's details"));
    if (answer == IssueDialog::wentToMend)
        mend(dialog.stopToMend());
    return answer == QDialog::Accepted ? std::optional(dialog.request()) : std::nullopt;
}

} // namespace gb
