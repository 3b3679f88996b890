#include "window/input_pane.h"

#include "forms/equation_forms.h"
#include "library/certificate_style_row.h"
#include "widgets/common.h"
#include "window/instrument_page.h"
#include "window/signal_path.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScrollArea>
#include <QStackedWidget>
#include <QTabBar>
#include <QTableView>

namespace gb {
namespace {

QScrollArea* scrollArea() {
    auto* const area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

/// The box also changes when the job does, as on Undo. Only a choice that the job does not have yet is the user's.
void letTheMarkFollow(const QWidget* page, JobDocument& document) {
    for (const QComboBox* const box : page->findChildren<QComboBox*>())
        if (box->objectName().contains("certificate_language"))
            QObject::connect(box, &QComboBox::currentIndexChanged, page, [&document](int index) {
                if (index < 0)
                    return;
                if (const Language language = allLanguages.at(index);
                    language != CertificateStyle::of(document.json()).language)
                    document.replace(usualStyleIn(language).appliedTo(document.json()),
                                     tr("Change how the certificate is written"));
            });
}

/// Calls back as soon as the user has chosen a tab, and so before any key that was typed while its page was built.
/// The arrow keys are left alone, since they go on along the tabs.
class TabChoiceWatcher : public QObject {
public:
    TabChoiceWatcher(QTabWidget* tabs, std::function<void(bool isByKey)> chosen)
        : QObject(tabs), tabs_(tabs), chosen_(std::move(chosen)) {
        tabs->installEventFilter(this);
        tabs->tabBar()->installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override {
        const QEvent::Type type = event->type();
        const auto* const key = type == QEvent::KeyPress ? dynamic_cast<QKeyEvent*>(event) : nullptr;
        const bool isAChoice = watched == tabs_ ? key != nullptr && key->modifiers().testFlag(Qt::ControlModifier) &&
                                                      (key->key() == Qt::Key_Tab || key->key() == Qt::Key_Backtab)
                                                : type == QEvent::Shortcut || type == QEvent::MouseButtonPress;
        if (!isAChoice)
            return false;
        watched->event(event);
        chosen_(type != QEvent::MouseButtonPress);
        return true;
    }

private:
    QTabWidget* tabs_;
    std::function<void(bool)> chosen_;
};

/// The topmost field in view that takes text.
QWidget* firstFieldIn(const QWidget* page) {
    QList<QLineEdit*> edits = page->findChildren<QLineEdit*>();
    edits.removeIf([](const QLineEdit* edit) { return edit->visibleRegion().isEmpty() || !edit->isEnabled(); });
    const auto first = std::ranges::min_element(edits, {}, [&](const QLineEdit* edit) {
        const QPoint corner = edit->mapTo(page, QPoint());
        return std::pair(corner.y(), corner.x());
    });
    return first != edits.end() ? *first : nullptr;
}

} // namespace

InputPane::InputPane(JobDocument& document, LibraryAccess& library, LiveResults& results)
    : document_(document), library_(library), results_(results), procedure_(document.procedure()) {
    setObjectName("inputs");
    tabBar()->setAccessibleName(tr("Parts of the job"));
    const bool hasEquations = procedure_->own != nullptr;
    const bool hasReadings = hasEquations || procedure_->readings.fields.size() > 1;
    const QStringList names{tr("Equation"), hasEquations ? tr("Instruments") : tr("Equipment"),
                            hasReadings ? tr("Readings") : tr("Frequencies"),
                            hasEquations ? tr("Limits") : tr("Limits and options"), tr("Worksheet")};
    for (const QString& name : names.mid(firstTab()))
        addTab(scrollArea(), QString("&%1  %2").arg(QString::number(count() + 1), name));
    connect(this, &QTabWidget::currentChanged, this, &InputPane::buildTab);
    new TabChoiceWatcher(this, [this](bool isByKey) {
        if (isByKey || wantsWidth()) // After a click too, so that a paste goes where the grid shows its cursor.
            focusPage();
    });
    connect(&results, &LiveResults::changed, this, &InputPane::showIssues);
    connect(&document, &JobDocument::redescribed, this, &InputPane::followProcedure);
    buildTab();
}

void InputPane::focusPage() {
    QWidget* target = path_;
    if (tab() == Equation || tab() == Readings)
        target = currentWidget()->findChild<QWidget*>(tab() == Equation ? "equations" : "readings.grid");
    else if (tab() != Equipment)
        target = firstFieldIn(currentWidget());
    // A missing reading may have drawn the cursor, but an empty table is begun with its frequency.
    if (auto* const grid = qobject_cast<QTableView*>(target); grid != nullptr && grid->model()->rowCount() == 1)
        grid->setCurrentIndex(grid->model()->index(0, 0));
    (target != nullptr ? target : tabBar())->setFocus(Qt::ShortcutFocusReason);
}

void InputPane::followProcedure() {
    for (const Tab one : {Equipment, Readings, Options})
        if (QWidget* const page = qobject_cast<QScrollArea*>(widget(one - firstTab()))->takeWidget())
            retirePage(page);
    path_ = nullptr;
    procedure_ = document_.procedure();
    buildTab();
}

void InputPane::retirePage(QWidget* page) {
    std::erase_if(forms_, [&](const JobForm* form) { return page->isAncestorOf(form); });
    connect(page, &QObject::destroyed, [keptUntilThen = procedure_] {});
    retire(page, {&document_, &library_, &results_});
}

void InputPane::buildEquationTab(QLayout* layout) {
    for (JobForm* const form : {equationsForm(document_), equationResultsForm(document_),
                                equationInputsForm(document_, library_), correlationsForm(document_)})
        addForm(layout, form);
}

void InputPane::buildEquipmentTab() {
    auto* const equipment = new QWidget;
    auto* const layout = new QVBoxLayout(equipment);
    layout->setContentsMargins(0, 2, 0, 0);
    layout->addWidget(path_ = new SignalPath(*procedure_));
    layout->addWidget(instruments_ = new QStackedWidget, 1);
    for (std::size_t index = 0; index < procedure_->equipment.size(); ++index)
        instruments_->addWidget(scrollArea());
    qobject_cast<QScrollArea*>(currentWidget())->setWidget(equipment);
    connect(path_, &SignalPath::selectionChanged, this, &InputPane::showInstrument);
    path_->showJob(document_.json(), results_.issues());

    // It opens on the first instrument that the job has, or else on the first that it needs.
    const auto& roles = procedure_->equipment;
    auto first = std::ranges::find_if(
        roles, [&](const Role& role) { return valueAt(document_.json(), role.location()).isObject(); });
    first = first != roles.end() ? first : std::ranges::find_if(roles, &Role::isRequired);
    path_->select(static_cast<int>(first - roles.begin()));
}

void InputPane::addForm(QLayout* layout, JobForm* form) {
    if (layout != nullptr)
        layout->addWidget(form);
    forms_.push_back(form);
    connect(form, &JobForm::wantedWidthChanged, this, &InputPane::widthOfTheGridChanged);
    form->showIssues(results_.issues());
}

void InputPane::showInstrument() {
    instruments_->setCurrentIndex(path_->selected());
    if (auto* const area = qobject_cast<QScrollArea*>(instruments_->currentWidget()); area->widget() == nullptr) {
        addForm(nullptr, new InstrumentPage(document_, library_, procedure_->equipment[path_->selected()]));
        area->setWidget(forms_.back());
    }
}

void InputPane::buildTab() {
    auto* const area = qobject_cast<QScrollArea*>(currentWidget());
    if (area == nullptr || area->widget() != nullptr)
        return;
    if (tab() == Equipment) {
        buildEquipmentTab();
        return;
    }
    auto* const page = new QWidget;
    auto* const layout = new QVBoxLayout(page);
    layout->setSpacing(10);
    const auto addJobFields = [&](bool ofWorksheet) {
        addForm(layout,
                new BoundForm(
                    document_, jobRole(), {},
                    [ofWorksheet](const Field& field) { return (field.topic == Topic::Worksheet) == ofWorksheet; },
                    RoleForm::Headings::Ignored));
    };
    if (tab() == Equation) {
        buildEquationTab(layout);
    } else if (tab() == Readings) {
        addForm(layout, readingsForm(document_, results_));
    } else if (tab() == Options) {
        layout->addWidget(headingLabel(procedure_->tolerance.label, 1.15));
        layout->addWidget(plainLabel(procedure_->tolerance.hint, Tone::Quiet));
        addForm(layout, new BoundForm(document_, procedure_->tolerance, procedure_->tolerance.location()));
        layout->addWidget(headingLabel(tr("Further budget rows"), 1.15));
        addForm(layout, extraRowsForm(document_));
        layout->addWidget(headingLabel(tr("Coverage and method"), 1.15));
        addJobFields(false);
    } else {
        layout->addWidget(plainLabel(
            tr("These head the printed worksheet. The lab's name and logo are under File → Settings."), Tone::Quiet));
        addJobFields(true);
        letTheMarkFollow(page, document_);
    }
    if (tab() != Readings) // The grid takes all the room.
        layout->addStretch();
    area->setWidget(page);
}

void InputPane::showIssues() {
    if (results_.isCalculating())
        return;
    if (path_ != nullptr)
        path_->showJob(document_.json(), results_.issues());
    for (JobForm* const form : forms_)
        form->showIssues(results_.issues());
}

void InputPane::reveal(const QString& place) {
    const JsonPath path = pathOf(place);
    if (path.front() == "equipment") {
        showTab(Equipment);
        if (const Role* const role = procedure_->role(path.value(1).toStdString()))
            path_->select(static_cast<int>(role - procedure_->equipment.data()));
    } else if (procedure_->own &&
               QStringList{"equations", "results", "inputs", "names", "correlations"}.contains(path.front())) {
        showTab(Equation);
    } else if (QStringList{"frequencies", "readings", "settings"}.contains(path.front())) {
        showTab(Readings);
    } else {
        showTab(path.front() == "worksheet" || path.front() == "title" ? Worksheet : Options);
    }
    (tab() == Equipment ? static_cast<QWidget*>(path_) : tabBar())->setFocus(); // Unless a form has a field for it.
    for (JobForm* const form : forms_)
        if (form->owns(place))
            form->reveal(place);
}

bool InputPane::wantsWidth() const {
    return tab() == Readings && std::ranges::any_of(procedure_->readings.fields, [](const Field& field) {
               return field.type == FieldType::Real && field.need == Need::Required;
           });
}

int InputPane::widthOfTheGrid() const {
    constexpr int margins = 24;
    int width = 0;
    for (const JobForm* const form : forms_)
        width = std::max(width, form->wantedWidth());
    return width + margins;
}

QString InputPane::helpTopic() const {
    if (tab() == Options || tab() == Worksheet)
        return tab() == Options ? "decisions" : "worksheets";
    if (wantsWidth())
        return "readings";
    const QWidget* const focused = focusWidget();
    const QString name = focused != nullptr && tab() == Equipment ? focused->objectName() : QString();
    if (name.contains("reflection") || name.contains(".s11") || name.contains(".s22"))
        return "reflections";
    if (name.endsWith(".profile") || name.endsWith(".save"))
        return "library";
    return name.contains('.') ? "data-sheets" : procedure_->name();
}

} // namespace gb
