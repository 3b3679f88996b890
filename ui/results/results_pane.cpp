#include "results/results_pane.h"

#include "plots/charts.h"
#include "report/budget_table.h"
#include "report/export.h"
#include "report/tables.h"
#include "results/budget_view.h"
#include "results/headline.h"
#include "results/result_html.h"
#include "results/what_if_dialog.h"
#include "widgets/chart_view.h"
#include "widgets/row_table.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QProgressBar>
#include <QProxyStyle>
#include <QScrollBar>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QTextBrowser>

namespace gb {
namespace {

constexpr int sweepTab = 0;

/// The window's own look, with less room around each tab's words.
class NarrowTabs : public QProxyStyle {
public:
    explicit NarrowTabs(QObject* owner) : QProxyStyle(QApplication::style()->name()) { setParent(owner); }

    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override {
        return metric == PM_TabBarTabHSpace ? 10 : QProxyStyle::pixelMetric(metric, option, widget);
    }
};

void setHtmlInPlace(QTextBrowser* browser, const QString& html) {
    const int position = browser->verticalScrollBar()->value();
    browser->setHtml(html);
    browser->verticalScrollBar()->setValue(position);
}

} // namespace

ResultsPane::ResultsPane(JobDocument& document, LiveResults& results)
    : document_(document), results_(results), issues_(makeBrowser("issues", tr("What is missing or wrong"))),
      headline_(new Headline), tabs_(new QTabWidget), sweep_(new RowTable("sweep", tr("Results over frequency"))),
      budget_(new BudgetView), methods_(makeBrowser("methods", tr("The methods side by side"))),
      details_(makeBrowser("details", tr("Reflections, limits and all results"))),
      advice_(makeBrowser("advice", tr("What would help most"))),
      ledger_(makeBrowser("notCounted", tr("What is not counted"))), charts_(new ChartView), more_(new QCheckBox),
      unit_(comboBox("chart.unit", tr("Unit of power"))), bars_(comboBox("chart.bars", tr("Error bars"))) {
    issues_->document()->setDocumentMargin(18);
    tabs_->setObjectName("resultTabs");
    tabs_->tabBar()->setAccessibleName(tr("Views of the result"));
    tabs_->addTab(makeSweepTab(), tr("Sweep"));
    tabs_->addTab(budget_, tr("Budget"));
    tabs_->addTab(methods_, tr("Methods"));
    tabs_->addTab(details_, tr("Details"));
    tabs_->addTab(advice_, tr("Advice"));
    tabs_->addTab(ledger_, {});
    // In a narrow pane each tab gives up a few letters. Scrolling would hide the last, which tells what is not counted.
    tabs_->setElideMode(Qt::ElideRight);
    tabs_->setUsesScrollButtons(false);
    tabs_->tabBar()->setStyle(new NarrowTabs(this));
    for (int tab = 0; tab < tabs_->count(); ++tab)
        tabs_->setTabToolTip(tab, tabs_->widget(tab) == ledger_ ? tr("Not counted") : tabs_->tabText(tab));
    tabs_->setTabToolTip(tabs_->indexOf(advice_), advice_->accessibleName());
    makeChartControls();

    splitter_ = new QSplitter(Qt::Vertical);
    splitter_->addWidget(tabs_);
    splitter_->addWidget(charts_);
    splitter_->setChildrenCollapsible(false);
    splitter_->setSizes({410, 590});
    connect(splitter_, &QSplitter::splitterMoved, this, [this] { isSplitByHand_ = true; });
    auto* const page = new QWidget;
    auto* const layout = new QVBoxLayout(page);
    layout->setContentsMargins(4, 0, 0, 0);
    layout->addWidget(headline_);
    layout->addWidget(splitter_, 1);
    addWidget(issues_);
    addWidget(page);

    connect(&document, &JobDocument::loaded, this, [this] {
        isNewJob_ = true;
        scrollsToItsRow_ = true;
        plotsInDbm_.reset();
        headline_->chooseMain();
    });
    connect(&results, &LiveResults::changed, this, &ResultsPane::refresh);
    connect(&results, &LiveResults::simulated, this, &ResultsPane::refresh);
    connect(&results, &LiveResults::advised, this, [this] {
        if (tabs_->currentWidget() == advice_)
            showTab();
    });
    connect(headline_, &Headline::resultChosen, this, &ResultsPane::refresh);
    connect(headline_, &Headline::linkActivated, this, &ResultsPane::follow, Qt::QueuedConnection);
    connect(tabs_, &QTabWidget::currentChanged, this, &ResultsPane::showTab);
    connect(
        sweep_, &RowTable::rowChosen, this,
        [this](int row) {
            if (row >= 0)
                results_.viewPoint(row);
        },
        Qt::QueuedConnection);
}

QTextBrowser* ResultsPane::makeBrowser(const QString& name, const QString& accessibleName) {
    auto* const browser = new QTextBrowser;
    browser->setObjectName(name);
    browser->setAccessibleName(accessibleName);
    browser->setOpenLinks(false);
    browser->setFrameShape(QFrame::NoFrame);
    connect(
        browser, &QTextBrowser::anchorClicked, this,
        [this](const QUrl& url) { follow(url.toString(QUrl::FullyEncoded)); }, Qt::QueuedConnection);
    return browser;
}

QWidget* ResultsPane::makeSweepTab() {
    sweepNote_ = plainLabel();
    sweepNote_->setObjectName("sweep.note");
    progress_ = new QProgressBar;
    progress_->setAccessibleName(tr("Monte Carlo over the sweep"));
    progress_->setFixedHeight(fontMetrics().height());
    connect(&results_, &LiveResults::sweepProgressed, progress_, &QProgressBar::setValue);
    auto* const row = new QHBoxLayout;
    row->addWidget(sweepNote_, 3);
    row->addWidget(progress_, 1);

    auto* const tab = new QWidget;
    auto* const layout = new QVBoxLayout(tab);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(2);
    layout->addWidget(sweep_);
    layout->addLayout(row);
    return tab;
}

void ResultsPane::makeChartControls() {
    more_->setObjectName("chart.more");
    more_->setAccessibleName(tr("Show more in this plot"));
    unit_->addItems({"dBm", "W"});
    bars_->addItems({"± U", "± u"});
    bars_->setToolTip(tooltipOf(tr("U is the expanded uncertainty, as reported. u is the standard one, with k = 1.")));
    for (QWidget* const control : QWidgetList{unit_, bars_, more_})
        charts_->addControl(control);
    for (QComboBox* const box : {unit_, bars_})
        box->setFixedWidth(box->fontMetrics().horizontalAdvance(box->itemText(0)) + 36);
    charts_->offerEnlarging();
    connect(charts_, &ChartView::enlargedChanged, tabs_, &QWidget::setHidden);
    connect(charts_, &ChartView::chartChosen, this, [this] {
        more_->setChecked(false);
        showCharts();
    });
    connect(more_, &QCheckBox::clicked, this, &ResultsPane::showCharts);
    connect(bars_, &QComboBox::activated, this, &ResultsPane::showCharts);
    connect(unit_, &QComboBox::activated, this, [this](int index) {
        plotsInDbm_ = index == 0;
        showCharts();
    });
}

void ResultsPane::refresh() {
    const auto outcome = results_.outcome();
    if (!outcome) {
        setCurrentWidget(issues_);
        const bool hasIssues = document_.procedure() != nullptr && !results_.isCalculating();
        issues_->setHtml(hasIssues ? issuesHtml(*document_.procedure(), document_.json(), results_.issues())
                                   : "<h2>" + tr("Calculating…") + "</h2>");
        return;
    }
    // A job that has just been opened shows the point that sets its verdict.
    if (isNewJob_ && !document_.isModified()) {
        if (const auto worst = worstPointOf(outcome->evaluation); worst && *worst != results_.point()->index) {
            results_.viewPoint(*worst); // Which comes back here.
            return;
        }
    }
    const auto previous = std::pair(std::exchange(outcome_, outcome), std::exchange(point_, results_.point()));
    const bool isSweep = outcome->evaluation.points.size() > 1;
    {
        const QSignalBlocker blocker(tabs_);
        const bool becomesSweep = isSweep && !tabs_->isTabVisible(sweepTab);
        tabs_->setTabVisible(sweepTab, isSweep);
        if (std::exchange(isNewJob_, false) || becomesSweep)
            isSweep ? tabs_->setCurrentIndex(sweepTab)
                    : tabs_->setCurrentWidget(outcome->job.procedure->isACalculator ? static_cast<QWidget*>(details_)
                                                                                    : budget_);
    }
    if (previous.first != outcome)
        progress_->setValue(0);
    showSweep();
    const std::size_t notCounted = outcome->evaluation.notCounted.size();
    tabs_->setTabText(tabs_->indexOf(ledger_),
                      notCounted == 0 ? tr("Not counted") : tr("Not counted (%1)").arg(notCounted));
    headline_->showResult(*outcome, *point_, results_.simulationFailure());
    showTab();
    showCharts();
    setCurrentIndex(1);
    QTimer::singleShot(0, this, &ResultsPane::makeRoomForTheSweep); // Once the headline has its height.
}

/// A row that is out of view may be the one that fails, so the table grows as far as it leaves the plots readable.
void ResultsPane::makeRoomForTheSweep() {
    if (isSplitByHand_ || !sweep_->isVisible())
        return;
    const int whole = splitter_->sizes()[0] + splitter_->sizes()[1];
    const int wanted = tabs_->height() - sweep_->viewport()->height() + sweep_->verticalHeader()->length();
    const int height = std::clamp(wanted, whole * 41 / 100, whole * 52 / 100);
    if (height != splitter_->sizes()[0])
        splitter_->setSizes({height, whole - height});
    if (std::exchange(scrollsToItsRow_, false))
        sweep_->scrollTo(sweep_->model()->index(sweep_->currentRow(), 0));
}

void ResultsPane::showSweep() {
    const Evaluation& evaluation = outcome_->evaluation;
    const auto table = std::make_shared<SweepTable>(outcome_->job, evaluation, *headline_->chosen(*point_).output);
    const auto rowAt = [table, keepAlive = outcome_](int row) {
        const Decision decision = table->decision(row).value_or(Decision::Pass);
        if (decision == Decision::Pass)
            return RowTable::Row{table->row(row)};
        return RowTable::Row{table->row(row), toneOf(decision), decision != Decision::ConditionalPass, true};
    };
    const QSignalBlocker blocker(sweep_);
    sweep_->setRows(table->frame(), evaluation.points.size() > 1 ? static_cast<int>(evaluation.points.size()) : 0,
                    rowAt);
    if (sweep_->currentRow() != static_cast<int>(point_->index))
        sweep_->selectRow(static_cast<int>(point_->index));
    const QStringList marks = footnotes(evaluation);
    sweep_->horizontalHeader()->setToolTip(tooltipOf((table->legend() + marks).join(' ')));

    const bool isChecking = !outcome_->isComplete() && results_.simulationFailure().isEmpty();
    progress_->setVisible(isChecking);
    QString note = isChecking ? tr("Monte Carlo is checking every point…")
                              : tr("%n point(s). Choose one for its budget and plots.", nullptr,
                                   static_cast<int>(evaluation.points.size()));
    const Output& shown = *headline_->chosen(*point_).output;
    if (!isChecking)
        note += ' ' + tr("%1: %2.").arg(shown.symbol, shown.label);
    if (!isChecking && std::ranges::any_of(evaluation.points, &PointResult::isInterpolated))
        note += ' ' + tr("† marks interpolated data.");
    setMessage(sweepNote_, note, Tone::Quiet);
}

void ResultsPane::showTab() {
    if (!point_)
        return;
    const Result& result = headline_->chosen(*point_);
    if (tabs_->currentWidget() == budget_)
        budget_->setTable(budgetTable(*point_, result));
    else if (tabs_->currentWidget() == methods_)
        setHtmlInPlace(methods_, htmlOf(methodsTable(result, usersUnitOf(outcome_->job, *result.output))));
    else if (tabs_->currentWidget() == details_)
        setHtmlInPlace(details_, detailsHtml(outcome_->job, *point_, result));
    else if (tabs_->currentWidget() == ledger_)
        setHtmlInPlace(ledger_, notCountedHtml(outcome_->job, outcome_->evaluation));
    else if (tabs_->currentWidget() == advice_ && !results_.adviceFailure().isEmpty())
        advice_->setHtml(failureHtml(tr("The alternatives could not be tried: %1").arg(results_.adviceFailure())));
    else if (const auto& advice = results_.advice(); tabs_->currentWidget() == advice_)
        advice_->setHtml(advice ? adviceHtml(*advice, *point_) : tr("Trying the alternatives…"));
}

void ResultsPane::showCharts() {
    const Result& result = headline_->chosen(*point_);
    const ChartOptions options{
        .inDbm = plotsInDbm_, .isExpanded = bars_->currentIndex() == 0, .showsMore = more_->isChecked()};
    charts_->setCharts(
        chartsFor({outcome_->job, outcome_->evaluation, outcome_->comparisons, *point_, result, options}));
    const Chart& chart = *charts_->chart();
    more_->setText(chart.onRequest);
    more_->setVisible(!chart.onRequest.isEmpty());
    unit_->setCurrentIndex(plotsInDbm_.value_or(usersUnitOf(outcome_->job, *result.output) == ShownIn::Dbm) ? 0 : 1);
    unit_->setItemText(0, chart.showsOnlySizes ? "dB" : "dBm");
    unit_->setItemText(1, chart.showsOnlySizes ? "%" : "W");
    unit_->setVisible(chart.hasPowerAxis);
    bars_->setVisible(chart.hasErrorBars);
}

void ResultsPane::follow(const QString& link) {
    const QString scheme = link.section(':', 0, 0);
    const QString target = QUrl::fromPercentEncoding(link.section(':', 1).toUtf8());
    if (scheme == "field") {
        emit fieldWanted(target);
    } else if (scheme == "point") {
        results_.viewPoint(target.toUInt());
    } else if (scheme == "ledger") {
        charts_->setEnlarged(false);
        tabs_->setCurrentWidget(ledger_);
    } else if (scheme == "remove") {
        document_.set(pathOf(target), QJsonValue::Undefined, tr("Remove a key"));
    } else if (scheme == "report") {
        document_.set({"coverage", "interval"}, target == "expanded" ? QJsonValue::Undefined : QJsonValue(target),
                      tr("Choose what is reported"));
    } else if (const auto advice = results_.advice(); advice && target.toUInt() < advice->size()) {
        const auto outcome = outcome_;
        const auto point = point_;
        attempt(this, [&] {
            if (showWhatIf(this, outcome->job, *point, (*advice)[target.toUInt()]))
                emit jobWanted((*advice)[target.toUInt()].document);
        });
    }
}

void ResultsPane::copyCells() {
    results_.finalOutcome(this); // Which brings this pane up to date too.
    const Sheet sheet = tabs_->currentIndex() == sweepTab
                            ? sweepSheet(outcome_->job, outcome_->evaluation)
                            : budgetSheet(outcome_->job, *point_, headline_->chosen(*point_));
    QApplication::clipboard()->setText(delimitedText(sheet, {'\t', QLocale().decimalPoint().front()}));
}

} // namespace gb
