#include "window/start_page.h"

#include "formats/files.h"
#include "procedures/procedures.h"
#include "widgets/common.h"

#include <QBoxLayout>
#include <QCommandLinkButton>
#include <QDir>
#include <QJsonDocument>
#include <QLabel>
#include <QListWidget>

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
        if (list->isVisible() && item->flags() != Qt::NoItemFlags)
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

QVBoxLayout* column(const QString& heading) {
    auto* const layout = new QVBoxLayout;
    layout->addWidget(headingLabel(heading, 1.25));
    return layout;
}

} // namespace

const std::vector<Example>& examples() {
    static const std::vector<Example> all = [] {
        std::vector<Example> found;
        for (const QFileInfo& file : QDir(":/examples").entryInfoList(QDir::Files, QDir::Name)) {
            const QJsonObject job = QJsonDocument::fromJson(readFile(file.filePath())).object();
            found.push_back(
                {file.filePath(), job["title"].toString(), job["worksheet"]["notes"].toString(), &procedureOf(job)});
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

void StartPage::refresh(const QStringList& recentJobs, const QString& problem) {
    if (QWidget* const old = takeWidget())
        old->deleteLater();
    auto* const page = new QWidget;
    auto* const layout = new QVBoxLayout(page);
    layout->setContentsMargins(28, 14, 28, 14);
    layout->addWidget(headingLabel("GammaBudget", 2));
    layout->addWidget(
        plainLabel(tr("Corrected results, uncertainty budgets and worksheets for RF calibration. New here? Open the "
                      "first example, change a number, and watch the right side. F1 opens the manual."),
                   Tone::Quiet));
    layout->addWidget(makeNotices(problem));
    auto* const columns = new QHBoxLayout;
    columns->setSpacing(24);
    columns->addLayout(makeProcedures(), 4);
    columns->addLayout(makeExamples(), 4);
    columns->addLayout(makeRecent(recentJobs), 3);
    layout->addLayout(columns, 1);
    setWidget(page);
    page->findChild<QCommandLinkButton*>()->setFocus();
}

QWidget* StartPage::makeNotices(const QString& problem) {
    auto* const notices = new QWidget;
    auto* const layout = new QVBoxLayout(notices);
    layout->setContentsMargins(0, 4, 0, 4);
    if (!problem.isEmpty())
        layout->addWidget(plainLabel(
            tr("%1\nYou can work without the library, or choose another under File → Settings.").arg(problem),
            Tone::Bad));
    for (const Recovery::Draft& draft : Recovery::abandoned()) {
        auto* const notice = new QWidget;
        auto* const row = new QHBoxLayout(notice);
        row->setContentsMargins({});
        const QString name =
            draft.jobPath.isEmpty() ? draft.job["title"].toString(draft.job["procedure"].toString()) : draft.jobPath;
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
    layout->setSpacing(6);
    for (const Procedure& procedure : procedures()) {
        auto* const start = new QCommandLinkButton(procedure.label, procedure.summary);
        start->setObjectName("start." + procedure.name());
        start->setAutoDefault(true); // So that Enter presses it.
        connect(start, &QCommandLinkButton::clicked, this, [this, &procedure] { emit newWanted(&procedure); });
        layout->addWidget(start);
    }
    layout->addStretch();
    return layout;
}

QLayout* StartPage::makeExamples() {
    QVBoxLayout* const layout = column(tr("Worked examples"));
    QListWidget* const list = listOf("start.examples", tr("Worked examples"), [this](const QString& path) {
        path.isEmpty() ? emit studyWanted() : emit exampleWanted(path);
    });

    for (const Example& example : examples())
        addItem(list, tr("%1:  %2").arg(example.procedure->label, example.title), example.path, example.source);
    addItem(list, tr("Study:  where first-order propagation fails"), {}, tr("INTI part 2, tables 1 to 6."));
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
