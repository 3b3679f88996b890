#include "plots/plot.h"
#include "plots/plot_parts.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

constexpr qsizetype mostErrorBars = 70;

/// Opaque, since Qt writes an empty path into a PDF for a translucent line that is out of view.
QColor halfway(QColor from, QColor to) {
    return {(from.red() + to.red()) / 2, (from.green() + to.green()) / 2, (from.blue() + to.blue()) / 2};
}

QPen penOf(QColor colour, Ink ink, bool isEmphasised = false) {
    static constexpr std::array styles{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine,
                                       Qt::DotLine,   Qt::DashLine, Qt::SolidLine};
    // Qt draws one-pixel lines many times faster than wider ones.
    return {colour, isEmphasised ? 2.2 : 1.0, isEmphasised ? Qt::SolidLine : styles[static_cast<int>(ink)]};
}

void useNames(QCPAxis* axis, const QStringList& names) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (qsizetype index = 0; index < names.size(); ++index)
        ticker->addTick(static_cast<double>(index), names[index]);
    axis->setTicker(ticker);
    axis->setRange(-0.6, static_cast<double>(names.size()) - 0.4);
    axis->grid()->setVisible(false);
}

QCPScatterStyle markerOf(Ink ink, QColor colour, QColor filling, double size) {
    static constexpr std::array shapes{QCPScatterStyle::ssCircle,      QCPScatterStyle::ssSquare,
                                       QCPScatterStyle::ssTriangle,    QCPScatterStyle::ssDiamond,
                                       QCPScatterStyle::ssCrossSquare, QCPScatterStyle::ssPlus};
    return {shapes[static_cast<int>(ink)], colour, filling, size};
}

} // namespace

Panel::Panel(Plot& plot, std::size_t index) : plot_(&plot), index_(index), rect_(plot.panels_[index].first) {}

PanelContents& Panel::contents() const {
    return plot_->panels_[index_].second;
}

void Panel::list(QCPAbstractPlottable* drawn, const QString& name) const {
    drawn->setSelectable(QCP::stNone);
    drawn->setName(name);
    if (!name.isEmpty() && !plot_->isThumbnail_)
        drawn->addToLegend(plot_->legend());
}

void Panel::line(const Trace& trace) {
    contents().traces.push_back(trace);
    const QColor colour = plot_->colourOf(trace.ink);
    // One curve for each piece: QCustomPlot joins the pieces of one where a gap lies outside the view.
    for (qsizetype first = 0; first < std::max<qsizetype>(1, trace.x.size());) {
        const qsizetype count =
            std::find_if(trace.y.begin() + first, trace.y.end(), [](double y) { return std::isnan(y); }) -
            trace.y.begin() - first;
        auto* const curve = new QCPCurve(xOf(rect_), yOf(rect_));
        curve->setData(trace.x.mid(first, count), trace.y.mid(first, count));
        curve->setPen(
            penOf(trace.ink == Ink::Guide ? halfway(colour, plot_->paper_) : colour, trace.ink, trace.isEmphasised));
        list(curve, first == 0 ? trace.name : QString());
        first += count + 1;
    }
}

void Panel::backdrop(const Trace& trace) {
    QCustomPlot& plot = *plot_->plot_;
    const int first = plot.plottableCount();
    line(trace);
    for (int index = first; index < plot.plottableCount(); ++index) {
        QCPAbstractPlottable& piece = *plot.plottable(index);
        piece.setLayer("grid");
        const QColor colour = piece.pen().color();
        piece.setPen(halfway(colour, halfway(colour, plot_->paper_)));
    }
}

void Panel::area(const Trace& trace) {
    line(trace);
    plot_->plot_->plottable()->setBrush(faded(plot_->colourOf(trace.ink), 50));
}

void Panel::points(const Trace& trace, bool isJoined) {
    contents().traces.push_back(trace);
    const QColor colour = plot_->colourOf(trace.ink);
    const bool isDense = trace.x.size() > mostErrorBars;
    const auto graphOf = [&](const QList<double>& y) {
        auto* const graph = new QCPGraph(xOf(rect_), yOf(rect_));
        graph->setData(trace.x, y, true);
        return graph;
    };
    if (isDense && !trace.below.isEmpty()) {
        QList<double> low = trace.y;
        QList<double> high = trace.y;
        for (qsizetype index = 0; index < low.size(); ++index) {
            low[index] -= trace.below[index];
            high[index] += trace.above[index];
        }
        for (const QList<double>& edge : {low, high})
            graphOf(edge)->setPen(QPen(faded(colour, 110)));
    }
    QCPGraph* const graph = graphOf(trace.y);
    graph->setPen(penOf(colour, trace.ink));
    graph->setLineStyle(isJoined || isDense ? QCPGraph::lsLine : QCPGraph::lsNone);
    if (!isDense)
        graph->setScatterStyle(markerOf(trace.ink, colour, trace.isEmphasised ? colour : plot_->paper_,
                                        plot_->isThumbnail_ ? 2 : (trace.x.size() > 25 ? 5 : 7)));
    list(graph, trace.name);
    if (isDense || trace.below.isEmpty())
        return;
    auto* const bars = new QCPErrorBars(xOf(rect_), yOf(rect_));
    bars->setDataPlottable(graph);
    bars->setData(trace.below, trace.above);
    bars->setPen(QPen(colour, trace.isEmphasised && trace.x.size() < 4 ? 2 : 1));
    bars->setSymbolGap(plot_->isThumbnail_ ? 0 : 6);
    bars->setWhiskerWidth((trace.x.size() > 10 ? 5 : 12) * (plot_->isThumbnail_ ? 0.3 : 1));
}

void Panel::markers(const Trace& trace) {
    contents().traces.push_back(trace);
    const QColor colour = plot_->colourOf(trace.ink);
    auto* const curve = new QCPCurve(xOf(rect_), yOf(rect_));
    curve->setData(trace.x, trace.y);
    curve->setLineStyle(QCPCurve::lsNone);
    curve->setScatterStyle(markerOf(trace.ink, colour, trace.ink == Ink::Limit ? plot_->paper_ : colour,
                                    (trace.isEmphasised ? 10 : 5) * (plot_->isThumbnail_ ? 0.4 : 1)));
    list(curve, trace.name);
}

void Panel::histogram(const Trace& trace) {
    contents().traces.push_back(trace);
    auto* const graph = new QCPGraph(xOf(rect_), yOf(rect_));
    graph->setData(trace.x, trace.y, true);
    graph->setLineStyle(QCPGraph::lsStepCenter);
    graph->setPen(QPen(faded(plot_->colourOf(trace.ink), 150)));
    graph->setBrush(faded(plot_->colourOf(trace.ink), 60));
    graph->setAntialiased(false);
    graph->setAntialiasedFill(false);
    list(graph, trace.name);
}

void Panel::rankedBars(const QStringList& names, const std::vector<Bars>& kinds, const QString& unit) {
    const double thickness = (kinds.size() == 1 ? 0.65 : 0.84) / static_cast<double>(kinds.size());
    double offset = -thickness * static_cast<double>(kinds.size() - 1) / 2;
    double longest = 0;
    for (const Bars& kind : kinds) {
        auto* const bars = new QCPBars(yOf(rect_), xOf(rect_));
        Trace drawn{kind.name, kind.ink};
        for (const double length : kind.lengths) {
            drawn.add(length, static_cast<double>(drawn.x.size()) + offset);
            note(length, drawn.y.back(), ' ' + (significantText(length, 2) + ' ' + unit).trimmed(),
                 Qt::AlignLeft | Qt::AlignVCenter);
            longest = std::max(longest, length);
        }
        bars->setData(drawn.y, drawn.x, true);
        bars->setWidth(thickness);
        const QColor colour = plot_->colourOf(kind.ink);
        bars->setPen(colour);
        bars->setBrush(&kind == &kinds.front() ? colour : halfway(halfway(colour, plot_->paper_), plot_->paper_));
        list(bars, kind.name);
        contents().traces.push_back(drawn);
        offset += thickness;
    }
    contents().categories = names;
    useNames(yOf(rect_), names);
    yOf(rect_)->setRangeReversed(true);
    yOf(rect_)->setRange(-0.6, static_cast<double>(std::max<qsizetype>(4, names.size())) - 0.4);
    xOf(rect_)->setRange(0, longest > 0 ? (plot_->isThumbnail_ ? 1.05 : 1.42) * longest : 1);
    xOf(rect_)->ticker()->setTickCount(3);
}

void Panel::horizontalLine(const QString& name, Ink ink, double position) {
    line({name, ink, {xOf(rect_)->range().lower, xOf(rect_)->range().upper}, {position, position}});
}

void Panel::note(double x, double y, const QString& text, Qt::Alignment alignment) {
    contents().notes.push_back({{x, y}, text});
    if (plot_->isThumbnail_)
        return;
    auto* const item = new QCPItemText(plot_->plot_);
    item->setClipAxisRect(rect_);
    item->setPadding({0, 0, 0, alignment.testFlag(Qt::AlignBottom) ? 3 : 0});
    item->position->setType(QCPItemPosition::ptPlotCoords);
    item->position->setAxisRect(rect_);
    item->position->setAxes(xOf(rect_), yOf(rect_));
    item->position->setCoords(x, y);
    item->setPositionAlignment(alignment);
    item->setText(text);
    item->setFont(plot_->plot_->font());
    item->setColor(plot_->text_);
    item->setBrush(alignment.testFlag(Qt::AlignHCenter) ? QBrush(plot_->paper_) : QBrush());
    if (alignment.testFlag(Qt::AlignHCenter))
        item->setLayer("axes"); // Above a limit's line, which would strike it through.
}

void Panel::label(double x, double y, const QString& text, Qt::Alignment side) {
    constexpr double gap = 5;
    const bool isLeft = side.testFlag(Qt::AlignLeft);
    const bool isAbove = side.testFlag(Qt::AlignTop);
    note(x, y, text, (isLeft ? Qt::AlignRight : Qt::AlignLeft) | (isAbove ? Qt::AlignBottom : Qt::AlignTop));
    if (plot_->isThumbnail_)
        return;
    auto* const item = qobject_cast<QCPItemText*>(plot_->plot_->item());
    auto* const place = new QCPItemTracer(plot_->plot_);
    place->setStyle(QCPItemTracer::tsNone);
    place->setClipAxisRect(rect_);
    place->position->setAxisRect(rect_);
    place->position->setAxes(xOf(rect_), yOf(rect_));
    place->position->setType(QCPItemPosition::ptPlotCoords);
    place->position->setCoords(x, y);
    item->position->setParentAnchor(place->position);
    item->position->setCoords(isLeft ? -gap : gap, isAbove ? -gap : gap);
    item->setPadding({2, 0, 2, 0});
    item->setBrush(plot_->paper_);
    item->setClipToAxisRect(false);
    item->setLayer("legend");
}

void Panel::setCategories(const QStringList& names) {
    contents().categories = names;
    useNames(xOf(rect_), names);
}

void Panel::fit() {
    for (QCPAxis* const axis : {xOf(rect_), yOf(rect_)}) {
        if (hasNames(axis))
            continue;
        axis->setRange(0, 1e-200); // What is left where all values are equal.
        axis->rescale();
        const QCPRange range = axis->range();
        const bool isFlat = range.size() <= std::max(1e-150, 1e-10 * std::abs(range.center()));
        double centre = range.center();
        for (const QCPAbstractPlottable* const drawn : isFlat ? axis->plottables() : QList<QCPAbstractPlottable*>()) {
            bool isFound = false;
            const QCPRange own = axis == xOf(rect_) ? drawn->getKeyRange(isFound) : drawn->getValueRange(isFound);
            centre = isFound ? own.center() : centre;
        }
        axis->setRange(
            centre, isFlat ? std::max(0.02, 0.02 * std::abs(centre)) : range.size() * (axis == xOf(rect_) ? 1.08 : 1.2),
            Qt::AlignCenter);
    }
}

void Panel::setXRange(Interval range) {
    xOf(rect_)->setRange(range.low, range.high);
}

void Panel::setYRange(Interval range) {
    yOf(rect_)->setRange(range.low, range.high);
}

void Panel::startYAtZero() {
    yOf(rect_)->setRange(0, yOf(rect_)->range().upper * 1.05);
}

void Panel::keepSquare() {
    const double span = std::max(xOf(rect_)->range().size(), yOf(rect_)->range().size());
    for (QCPAxis* const axis : {xOf(rect_), yOf(rect_)})
        axis->setRange(axis->range().center(), span, Qt::AlignCenter);
    plot_->squares_.push_back(rect_);
}

void Panel::hideGrid() {
    xOf(rect_)->grid()->setVisible(false);
    yOf(rect_)->grid()->setVisible(false);
}

} // namespace gb
