#include "results/headline.h"

#include "report/tables.h"
#include "report/verdict.h"
#include "results/result_html.h"

#include <QAbstractItemView>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QScrollArea>
#include <QTextDocument>
#include <QtMath>

namespace gb {

namespace {

Decision decisionOf(const PointResult& point) {
    Decision worst = Decision::Pass;
    for (const Result& result : point.results)
        if (result.conformity)
            worst = std::max(worst, result.conformity->decision);
    return worst;
}

} // namespace

std::optional<std::size_t> worstPointOf(const Evaluation& evaluation) {
    const auto worst = std::ranges::max_element(evaluation.points, {}, decisionOf);
    return worst != evaluation.points.end() && decisionOf(*worst) != Decision::Pass ? std::optional(worst->index)
                                                                                    : std::nullopt;
}

Tone toneOf(Decision decision) {
    if (decision == Decision::Pass)
        return Tone::Good;
    return decision == Decision::ConditionalPass ? Tone::Caution : Tone::Bad;
}

Headline::Headline()
    : verdict_(headingLabel({}, 1.15)), worst_(plainLabel()), value_(headingLabel({}, 1.4)), details_(plainLabel()),
      decision_(plainLabel()), verification_(headingLabel({})), warnings_(new QLabel),
      results_(comboBox("result.choice", tr("The result in view"))) {
    verdict_->setObjectName("result.verdict");
    verdict_->setAutoFillBackground(true);
    verdict_->setMargin(3);
    verdict_->setIndent(4);
    worst_->setObjectName("result.worst");
    worst_->setAccessibleName(tr("The point that sets the verdict"));
    worst_->setTextFormat(Qt::RichText);
    worst_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    connect(worst_, &QLabel::linkActivated, this, &Headline::linkActivated);
    verification_->setObjectName("result.verification");
    value_->setObjectName("result.value");
    details_->setObjectName("result.details");
    decision_->setObjectName("result.decision");
    warnings_->setObjectName("result.warnings");
    value_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    warnings_->setAccessibleName(tr("Warnings"));
    warnings_->setTextFormat(Qt::RichText);
    warnings_->setWordWrap(true);
    warnings_->setAlignment(Qt::AlignTop);
    warnings_->setTextInteractionFlags(Qt::LinksAccessibleByMouse | Qt::LinksAccessibleByKeyboard);
    results_->setMaximumWidth(36 * fontMetrics().averageCharWidth()); // A long name must not crowd out the result.
    auto* const area = new QScrollArea;
    area->setWidget(warnings_);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    warningArea_ = area;
    auto* const top = new QHBoxLayout;
    top->addWidget(value_, 1);
    top->addWidget(results_);
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(verdict_);
    layout->addWidget(worst_);
    layout->addLayout(top);
    for (QWidget* const part : QWidgetList{details_, decision_, verification_, area})
        layout->addWidget(part);
    connect(warnings_, &QLabel::linkActivated, this, &Headline::linkActivated);
    connect(results_, &QComboBox::activated, this, [this] {
        key_ = results_->currentData().toString();
        emit resultChosen();
    });
}

const Result& Headline::chosen(const PointResult& point) const {
    const Result* const result = point.find(key_.toStdString());
    return result != nullptr ? *result : point.results.front();
}

void Headline::showResult(const LiveResults::Outcome& outcome, const PointResult& point, const QString& failure) {
    const Result& result = chosen(point);
    bool isListed = results_->count() == std::ssize(point.results);
    for (int index = 0; isListed && index < results_->count(); ++index)
        isListed = results_->itemData(index) == point.results[index].output->name() &&
                   results_->itemText(index) == point.results[index].output->label;
    if (!isListed) {
        results_->clear();
        for (const Result& one : point.results)
            results_->addItem(one.output->label, one.output->name());
        results_->view()->setMinimumWidth(results_->sizeHint().width());
    }
    results_->setCurrentIndex(results_->findData(result.output->name()));

    const auto shownOf = [&](const Result& one) {
        return UserUnits(outcome.job, outcome.evaluation, *one.output).show(one, point.index);
    };
    const ShownResult shown = shownOf(result);
    value_->setText(result.output->symbol + " = " + shown.statement.headline());
    const QString where = pointText(outcome.job, point.index);
    value_->setToolTip(tooltipOf(tr("%1: %2").arg(result.output->symbol, result.output->label)));
    QStringList parts = asidesOf(shown);
    // Two percentages side by side read as two uncertainties, unless it is said that they are one.
    if (usersUnitOf(outcome.job, *result.output) == ShownIn::Percent && !shown.statement.relative.isEmpty())
        parts.last() = tr("U is in percentage points (%1 of the value)").arg(shown.statement.relative);
    if (!where.isEmpty())
        parts.prepend((point.isInterpolated ? tr("At %1 (interpolated)") : tr("At %1")).arg(where));
    for (QString& part : parts)
        part.replace(' ', QChar::Nbsp); // A line may break between the parts, but not between a number and its unit.
    parts << coverageText(result, outcome.job.coverage).replace(" %", "\u00A0%").replace(" = ", "\u00A0=\u00A0");
    parts.removeAll(QString());
    details_->setText(parts.join("\u00A0\u00A0·  ")); // No line begins with the dot.

    showVerdict(outcome);
    pointToTheWorst(outcome, point);
    // Only the verdict is ever green: one good point must not look like a good unit.
    const Result* const judged = point.find(outcome.job.procedure->judgedOutput().key);
    if (judged != nullptr && judged->conformity) {
        const QString subject = outcome.evaluation.points.size() > 1 ? tr("%1 at %2").arg(judged->output->symbol, where)
                                                                     : judged->output->symbol;
        const Decision decision = judged->conformity->decision;
        setMessage(decision_,
                   subject + ": " + conformityText(*judged, (judged == &result ? shown : shownOf(*judged)).limits),
                   decision == Decision::Pass ? Tone::Plain : toneOf(decision));
    } else {
        setMessage(decision_, {}, Tone::Plain);
    }
    const Output* const check = outcome.job.procedure->verification();
    setMessage(verification_,
               check != nullptr && point.find(check->key) != nullptr ? verificationText(outcome.evaluation) : QString(),
               Tone::Plain);

    QStringList lines{warningsHtml(outcome.job, outcome.evaluation)};
    if (!failure.isEmpty())
        lines.prepend(failureHtml(tr("Monte Carlo failed, so this result is unchecked: %1").arg(failure)));
    lines.removeAll(QString());
    warnings_->setText(lines.join("<br>"));
    warningArea_->setVisible(!lines.isEmpty());
    fitWarnings();
}

void Headline::showVerdict(const LiveResults::Outcome& outcome) {
    constexpr qsizetype longest = 170;
    const auto verdict = verdictOf(outcome.job, outcome.evaluation);
    verdict_->setVisible(verdict.has_value());
    if (!verdict)
        return;
    QString text = verdict->text;
    if (text.size() > longest)
        text = text.left(text.lastIndexOf(' ', longest)) + " …";
    // The decisions rest on the reported interval, which the trials have yet to give.
    const bool awaitsTrials = outcome.job.reportsMonteCarlo && !outcome.isComplete();
    const bool awaitsAStop = verdict->isInDoubt(outcome.evaluation.warnings);
    const bool isProvisional = awaitsTrials || awaitsAStop;
    if (isProvisional)
        text = (awaitsAStop ? tr("In doubt because of a stop: %1") : tr("Before the Monte Carlo trials: %1")).arg(text);
    verdict_->setText(text);
    verdict_->setToolTip(tooltipOf(verdict->text));
    const QColor colour = colourOf(isProvisional ? Tone::Quiet : toneOf(verdict->decision));
    if (QPalette palette = verdict_->palette(); palette.color(QPalette::Window) != colour) {
        palette.setColor(QPalette::Window, colour);
        palette.setColor(QPalette::WindowText, colour.lightness() < 128 ? Qt::white : Qt::black);
        verdict_->setPalette(palette);
    }
}

/// A good point under a bad verdict would look like a contradiction.
void Headline::pointToTheWorst(const LiveResults::Outcome& outcome, const PointResult& point) {
    const auto worst = worstPointOf(outcome.evaluation);
    if (!worst || decisionOf(point) == decisionOf(outcome.evaluation.points[*worst])) {
        setMessage(worst_, {}, Tone::Plain);
        return;
    }
    setMessage(worst_,
               tr("Below is only the point %1.").arg(pointText(outcome.job, point.index)).toHtmlEscaped() +
                   QString(" <a href='point:%1'>").arg(*worst) +
                   tr("Show %1, which sets the verdict").arg(pointText(outcome.job, *worst)).toHtmlEscaped() + "</a>",
               Tone::Plain);
}

void Headline::resizeEvent(QResizeEvent* /*event*/) {
    fitWarnings();
}

void Headline::fitWarnings() {
    // Whole lines only, as rich text lays them out. The rest is scrolled to.
    QTextDocument mostLines;
    mostLines.setDefaultFont(warnings_->font());
    mostLines.setDocumentMargin(0);
    mostLines.setHtml("<b>1</b><br>2<br>3<br>4<br>5");
    warningArea_->setFixedHeight(
        std::clamp(warnings_->heightForWidth(std::max(400, width())), 0, qCeil(mostLines.size().height())));
}

} // namespace gb
