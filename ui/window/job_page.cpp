#include "window/job_page.h"

#include "job/meter_factors.h"
#include "job/readings_sheet.h"
#include "results/results_pane.h"
#include "widgets/common.h"
#include "window/input_pane.h"
#include "window/issue_checks.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>
#include <QTabBar>

namespace gb {
namespace {

/// A value without its uncertainty, or a lower limit alone, is no fault that the job would ask for. So Enter would pass
/// over the field that goes with it.
QWidget* emptyPartnerOf(const QWidget* value) {
    if (value == nullptr || !value->objectName().endsWith(".value"))
        return nullptr;
    const QString field = value->objectName().section('.', 0, -2);
    QStringList names{field + ".u", field + ".expanded", field + ".limit"};
    if (field.endsWith("tolerance.low"))
        names << field.section('.', 0, -2) + ".high.value";
    for (const QString& name : std::as_const(names))
        for (QLineEdit* const edit : value->window()->findChildren<QLineEdit*>(name))
            if (edit->isVisible() && edit->text().isEmpty())
                return edit;
    return nullptr;
}

/// The grid's first cell is a setting's name or a frequency, which the next keystroke must not overwrite.
QString placeOfTheFirstReading(const JobDocument& document) {
    const std::vector<const Field*> fields = ReadingsSheet(*document.procedure(), document.json()).fields();
    return fields.empty() ? "readings" : pathText({"readings", fields.front()->name()});
}

} // namespace

JobPage::JobPage(JobDocument& document, LibraryAccess& library, LiveResults& results)
    : document_(document), library_(library), results_(results), offer_(new QWidget),
      offerText_(plainLabel({}, Tone::Caution)), meterText_(headingLabel({})), meter_(makeMeterQuestion()),
      issued_(new QWidget), issuedText_(headingLabel({})), splitter_(new QSplitter),
      resultsPane_(new ResultsPane(document, results)) {
    offer_->setObjectName("offer");
    auto* const row = new QHBoxLayout(offer_);
    row->setContentsMargins({});
    row->addWidget(offerText_, 1);
    row->addWidget(button(tr("Update the job"), "offer.update", [this] { applyUpdates(); }));
    row->addWidget(button(tr("Keep it as it is"), "offer.keep", [this] {
        declined_ = offerText_->text();
        offer_->hide();
    }));
    issuedText_->setObjectName("issued.text");
    auto* const after = new QHBoxLayout(issued_);
    after->setContentsMargins({});
    after->addWidget(issuedText_, 1);
    after->addWidget(
        button(tr("Open the certificate"), "issued.certificate", [this] { emit issuedCertificateWanted(); }));
    after->addWidget(button(tr("Open the worksheet"), "issued.view", [this] { emit issuedPdfWanted(); }));
    after->addWidget(button(tr("Next unit…"), "issued.next", [this] { emit nextUnitWanted(); }));
    splitter_->addWidget(resultsPane_);
    splitter_->setChildrenCollapsible(false);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 0);
    layout->addWidget(offer_);
    layout->addWidget(meter_);
    layout->addWidget(issued_);
    layout->addWidget(splitter_, 1);
    for (QWidget* const bar : {offer_, meter_, issued_}) // Or the window would start with room for all of them.
        bar->hide();
    connect(splitter_, &QSplitter::splitterMoved, this,
            [this](int position) { formWidths_[isWide_ ? 1 : 0] = position; });
    connect(&document, &JobDocument::loaded, this, &JobPage::rebuildForms);
    connect(&document, &JobDocument::changed, this, &JobPage::offerUpdates);
    connect(&document, &JobDocument::changed, this, &JobPage::showMeterQuestion);
    connect(&document, &JobDocument::changed, this, &JobPage::showIssued);
    connect(&document, &JobDocument::issued, this, &JobPage::showIssued);
    connect(&library, &LibraryAccess::changed, this, &JobPage::offerUpdates);
    connect(resultsPane_, &ResultsPane::fieldWanted, this, [this](const QString& place) { inputs_->reveal(place); });
}

QString JobPage::helpTopic() const {
    return resultsPane_->isAncestorOf(focusWidget()) ? "results" : inputs_->helpTopic();
}

void JobPage::focusForms() {
    inputs_->findChild<QWidget*>(document_.procedure()->own ? "equations" : "signalPath")->setFocus();
    QTimer::singleShot(0, inputs_, [this, focused = focusWidget()] { // Once the job has been read.
        if (!results_.issues().empty() && !document_.isModified() && focusWidget() == focused)
            inputs_->reveal(results_.issues().front().place);
    });
}

void JobPage::goToWhatIsMissing() {
    const bool hasPoints = !ReadingsSheet(*document_.procedure(), document_.json()).rows.empty();
    inputs_->reveal(hasPoints ? placeOfTheFirstReading(document_) : "readings");
    QTimer::singleShot(0, inputs_, [this, focused = focusWidget(), job = document_.json()] {
        if (focusWidget() != focused || document_.json() != job) // The user has begun already.
            return;
        const auto isInTheGrid = [](const Issue& issue) {
            return isWithin(issue.place, "readings") || issue.place.contains(".readings.");
        };
        if (const auto issue = std::ranges::find_if(results_.issues(), isInTheGrid);
            issue != results_.issues().end() && issue == results_.issues().begin())
            inputs_->reveal(issue->place);
    });
}

void JobPage::goToMend(const Warning& stop) {
    if (stop.kind == warning::superseded)
        applyUpdates();
    if (stop.place.isEmpty())
        inputs_->tabBar()->setFocus();
    else
        inputs_->reveal(stop.place == "readings" ? placeOfTheFirstReading(document_) : stop.place);
}

void JobPage::showIssued() {
    // The bar stays through an edit, since the grid would otherwise move up a row under the pointer.
    setMessage(issuedText_,
               (document_.issuedAs() != 0 ? tr("Issued as worksheet %1, and kept under Library → Issued worksheets.")
                                          : tr("Changed since it was issued as worksheet %1."))
                   .arg(recordNumberText(document_.lastIssuedAs())),
               Tone::Plain);
    issued_->setVisible(document_.lastIssuedAs() != 0);
}

void JobPage::shareWidth() {
    const int usual = fontMetrics().horizontalAdvance('0') * 68;
    const int whole = window()->width() - 18;
    isWide_ = inputs_->wantsWidth();
    const int wanted = formWidths_[isWide_ ? 1 : 0];
    const int wide = std::clamp(inputs_->widthOfTheGrid(), whole * 58 / 100, whole * 70 / 100);
    const int width = wanted > 0 ? wanted : (isWide_ ? std::max(usual, wide) : usual);
    splitter_->setSizes({width, std::max(400, whole - width)});
}

void JobPage::keyPressEvent(QKeyEvent* event) {
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    const bool isInTable =
        focusWidget() != nullptr && (focusWidget()->inherits("QTableView") ||
                                     focusWidget()->parentWidget()->parentWidget()->inherits("QTableView"));
    if (QWidget* const partner = isEnter && !isInTable ? emptyPartnerOf(focusWidget()) : nullptr)
        partner->setFocus();
    else if (isEnter && !isInTable && !results_.issues().empty())
        inputs_->reveal(results_.issues().front().place);
    else
        QWidget::keyPressEvent(event);
}

bool JobPage::focusNextPrevChild(bool next) {
    orderTabsByLayout(this); // Controls come and go with the user's choices, so the order is settled when it is needed.
    return QWidget::focusNextPrevChild(next);
}

void JobPage::rebuildForms() {
    delete std::exchange(inputs_, nullptr);
    declined_.clear();
    if (document_.procedure() == nullptr)
        return;
    splitter_->insertWidget(0, inputs_ = new InputPane(document_, library_, results_));
    splitter_->setStretchFactor(0, 0);
    splitter_->setStretchFactor(1, 1);
    connect(inputs_, &QTabWidget::currentChanged, this, &JobPage::shareWidth);
    connect(inputs_, &InputPane::widthOfTheGridChanged, this, &JobPage::shareWidth);
    shareWidth();
}

QWidget* JobPage::makeMeterQuestion() {
    auto* const bar = new QWidget;
    bar->setObjectName("meterQuestion");
    meterText_->setObjectName("meterQuestion.text");
    auto* const row = new QHBoxLayout(bar);
    row->setContentsMargins({});
    row->addWidget(meterText_, 1);
    const auto add = [&](const QString& text, const char* name, MeterHeld held, const QString& effect) {
        QPushButton* const answer = button(text, name, [this, held] {
            attempt(this,
                    [&] { document_.replace(withMeterAnswer(document_.json(), held), tr("Say what the meter held")); });
        });
        answer->setToolTip(tooltipOf(effect));
        row->addWidget(answer);
    };
    add(tr("The earlier ones"), "meterQuestion.earlier", MeterHeld::EarlierFactors,
        tr("The readings are then corrected to the sensor's present cal factors."));
    add(tr("The present ones"), "meterQuestion.present", MeterHeld::PresentFactors,
        tr("The readings are then taken as they stand."));
    // They must not appear under the pointer that has just clicked Update, or a double click would answer.
    row->addSpacing(offer_->fontMetrics().horizontalAdvance(tr("Update the job") + tr("Keep it as it is")) + 70);
    return bar;
}

void JobPage::showMeterQuestion() {
    const bool isOpen = document_.procedure() != nullptr && hasMeterQuestion(document_.json());
    if (isOpen)
        setMessage(meterText_, meterQuestionText(*document_.procedure(), document_.json()), Tone::Bad);
    meter_->setVisible(isOpen);
}

void JobPage::offerUpdates() {
    if (document_.procedure() == nullptr)
        return;
    QStringList parts;
    for (const Role* const role : outdatedRoles(*document_.procedure(), document_.json(), library_)) {
        const Provenance from = Provenance::of(valueAt(document_.json(), role->location()));
        parts << tr("The library has revision %1 of \"%2\", and this job uses revision %3.")
                     .arg(QString::number(library_.summaryOf(from.name)->revision), from.name,
                          QString::number(from.revision));
    }
    parts.removeDuplicates();
    offerText_->setText(parts.join(' '));
    offer_->setVisible(!parts.isEmpty() && offerText_->text() != declined_);
}

void JobPage::applyUpdates() {
    attempt(this, [&] {
        document_.replace(withNewestProfiles(*document_.procedure(), document_.json(), library_, false),
                          tr("Update the profiles"));
    });
}

} // namespace gb
