#include "window/start_page.h"

#include "formats/files.h"
#include "plots/setup_drawing.h"
#include "procedures/procedures.h"
#include "widgets/common.h"
#include "window/example_texts.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QDir>
#include <QJsonDocument>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QStyleOptionButton>
#include <QStylePainter>

namespace gb {
namespace {

/// One click, or Enter, opens an item.
QListWidget* listOf(const QString& name, const QString& accessibleName,
                    const std::function<void(const QString&)>& open) {
    auto* const list = new QListWidget;
    list->setObjectName(name);
    list->setAccessibleName(accessibleName);
    list->setSpacing(2);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    const auto choose = [list, open](const QListWidgetItem* item) {
        if (list->isVisible() && item->flags() != Qt::NoItemFlags && QApplication::activeModalWidget() == nullptr)
            open(item->data(Qt::UserRole).toString());
    };
    QObject::connect(list, &QListWidget::itemClicked, list, choose);
    QObject::connect(list, &QListWidget::itemActivated, list, choose);
    return list;
}

void addItem(QListWidget* list, const QString& text, const QString& path, const QString& tooltip) {
    auto* const item = new QListWidgetItem(text, list);
    item->setData(Qt::UserRole, path);
    item->setToolTip(tooltipOf(tooltip));
}

/// A procedure's name and summary, over a drawing of the instruments that it can't do without.
class ProcedureButton : public QPushButton {
public:
    explicit ProcedureButton(const Procedure& procedure) : QPushButton(procedure.label), procedure_(procedure) {
        setObjectName("start." + procedure.name());
        setAccessibleDescription(procedure.summary);
        setAutoDefault(true); // So that Enter presses it.
        setCursor(Qt::PointingHandCursor);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
        const int line = fontMetrics().lineSpacing();
        if (procedure.own) { // It has no set-up to draw.
            setFixedHeight(2 * line + 22);
            return;
        }
        setMinimumSize(19 * line, 5 * line + 66);
        setMaximumHeight(7 * line + 90);
        for (const Role& role : procedure.equipment)
            if (role.isRequired || role.key == procedure.itemRole || &role == procedure.equipment.data())
                stages_.push_back({&role, true, {}});
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QStylePainter painter(this);
        QStyleOptionButton option;
        initStyleOption(&option);
        option.text.clear();
        painter.drawControl(QStyle::CE_PushButton, option);
        const int line = fontMetrics().lineSpacing();
        const QRect inside = rect().adjusted(12, 6, -12, 0);
        const int height = 2 * line + 52;
        if (!stages_.empty())
            paintSetup(painter, QRectF(inside.left(), inside.bottom() - height, inside.width(), height), procedure_,
                       stages_, palette());
        painter.setPen(colourOf(Tone::Quiet));
        painter.drawText(inside.adjusted(0, line * 3 / 2, 0, 0), Qt::TextWordWrap, procedure_.summary);
        QFont heading = font();
        heading.setBold(true);
        heading.setPointSizeF(heading.pointSizeF() * 1.15);
        painter.setFont(heading);
        painter.setPen(palette().color(QPalette::ButtonText));
        painter.drawText(inside, text());
    }

private:
    const Procedure& procedure_;
    std::vector<Stage> stages_;
};

QVBoxLayout* column(const QString& heading) {
    auto* const layout = new QVBoxLayout;
    QLabel* const label = headingLabel(heading, 1.25);
    label->setWordWrap(false);
    layout->addWidget(label);
    return layout;
}

} // namespace

const std::vector<Example>& examples() {
    static const std::vector<Example> all = [] {
        std::vector<Example> found;
        for (const QFileInfo& file : QDir(":/examples").entryInfoList(QDir::Files, QDir::Name)) {
            const QJsonObject job = QJsonDocument::fromJson(readFile(file.filePath())).object();
            found.push_back(
                {file.filePath(), job["title"].toString(), job["worksheet"]["notes"].toString(), procedureOf(job)});
        }
        return found;
    }();
    return all;
}

StartPage::StartPage() {
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
}

void StartPage::refresh(const QStringList& recentJobs, const std::vector<BenchSummary>& benches) {
    if (QWidget* const old = takeWidget())
        old->deleteLater();
    auto* const page = new QWidget;
    auto* const layout = new QVBoxLayout(page);
    layout->setContentsMargins(28, 6, 28, 6);
    layout->addWidget(headingLabel("GammaBudget", 2));
    layout->addWidget(
        plainLabel(tr("Corrected results, uncertainty budgets and worksheets for RF calibration. New here? Open the "
                      "first example, change a number, and watch the right side. F1 opens the manual."),
                   Tone::Quiet));
    layout->addWidget(makeNotices());
    auto* const columns = new QHBoxLayout;
    columns->setSpacing(24);
    auto* const own = new QVBoxLayout;
    own->addLayout(makeBenches(benches), 1);
    own->addLayout(makeRecent(recentJobs), 1);
    columns->addLayout(own, 3);
    columns->addLayout(makeProcedures(), 7);
    columns->addLayout(makeExamples(), 4);
    layout->addLayout(columns, 1);
    setWidget(page);
    page->findChild<QWidget*>(benches.empty() ? "start." + procedures().front().name() : "start.benches")->setFocus();
}

QWidget* StartPage::makeNotices() {
    auto* const notices = new QWidget;
    auto* const layout = new QVBoxLayout(notices);
    layout->setContentsMargins(0, 4, 0, 4);
    for (const Recovery::Draft& draft : Recovery::abandoned()) {
        auto* const notice = new QWidget;
        auto* const row = new QHBoxLayout(notice);
        row->setContentsMargins({});
        const auto procedure = std::ranges::find(procedures(), draft.job["procedure"].toString(), &Procedure::name);
        const QString title =
            draft.job["title"].toString(procedure != procedures().end() ? procedure->label : QString());
        const QString name = draft.jobPath.isEmpty() ? title : draft.jobPath;
        row->addWidget(plainLabel(tr("Unsaved work from %1 was kept when the program stopped: %2")
                                      .arg(draft.written.toString("yyyy-MM-dd HH:mm"), name),
                                  Tone::Caution),
                       1);
        row->addWidget(button(tr("Restore it"), "start.restore", [this, draft] { emit restoreWanted(draft); }));
        row->addWidget(button(tr("Discard it"), "start.discard", [notice, draft] {
            Recovery::discard(draft);
            notice->hide();
        }));
        layout->addWidget(notice);
    }
    return notices;
}

QLayout* StartPage::makeProcedures() {
    QVBoxLayout* const layout = column(tr("Start a measurement"));
    auto* const grid = new QGridLayout;
    grid->setSpacing(8);
    for (const Procedure& procedure : procedures()) {
        auto* const start = new ProcedureButton(procedure);
        connect(start, &QPushButton::clicked, this, [this, &procedure] { emit newWanted(&procedure); });
        grid->addWidget(start, grid->count() / 2, grid->count() % 2, 1, procedure.own ? 2 : 1);
    }
    layout->addLayout(grid, 100);
    layout->addStretch();
    return layout;
}

QLayout* StartPage::makeExamples() {
    QVBoxLayout* const layout = column(tr("Worked examples"));
    QListWidget* const list = listOf("start.examples", tr("Worked examples"), [this](const QString& path) {
        path.isEmpty() ? emit studyWanted() : emit exampleWanted(path);
    });

    list->setWordWrap(true);
    for (const Procedure& procedure : procedures())
        for (const Example& example : examples())
            if (example.procedure->key == procedure.key)
                addItem(list, procedure.label + ":  " + exampleText(example.title), example.path,
                        exampleText(example.source));
    addItem(list, tr("Study:  where first-order propagation fails"), {}, tr("INTI part 2, tables 1 to 6."));
    layout->addWidget(list);
    return layout;
}

QLayout* StartPage::makeBenches(const std::vector<BenchSummary>& benches) {
    QVBoxLayout* const layout = column(tr("Your benches"));
    QListWidget* const list =
        listOf("start.benches", tr("Your benches"), [this](const QString& name) { emit benchWanted(name); });
    list->setWordWrap(true);
    for (const BenchSummary& bench : benches)
        addItem(list, bench.name, bench.name, tr("Starts a new unit on this bench. A right click can remove it."));
    if (benches.empty())
        (new QListWidgetItem(
             tr("Set up a job once, and choose File → Save as a bench. Each unit then starts from here."), list))
            ->setFlags(Qt::NoItemFlags);
    list->setContextMenuPolicy(benches.empty() ? Qt::NoContextMenu : Qt::ActionsContextMenu);
    list->addAction(tr("Remove this bench…"), this,
                    [this, list] {
                        if (list->currentItem() != nullptr)
                            emit benchUnwanted(list->currentItem()->data(Qt::UserRole).toString());
                    })
        ->setObjectName("start.removeBench");
    layout->addWidget(list);
    return layout;
}

QLayout* StartPage::makeRecent(const QStringList& recentJobs) {
    QVBoxLayout* const layout = column(tr("Recent jobs"));
    QListWidget* const list =
        listOf("start.recent", tr("Recent jobs"), [this](const QString& path) { emit openWanted(path); });
    for (const QString& path : recentJobs)
        addItem(list, QFileInfo(path).completeBaseName(), path, path);
    if (recentJobs.isEmpty())
        (new QListWidgetItem(tr("The jobs that you save are listed here."), list))->setFlags(Qt::NoItemFlags);
    layout->addWidget(list);
    layout->addWidget(button(tr("Open a job…"), "start.open", [this] { emit openWanted({}); }));
    return layout;
}

} // namespace gb
