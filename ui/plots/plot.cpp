#include "plots/plot.h"

#include <qcustomplot.h>

#include <QApplication>
#include <QBuffer>
#include <QToolTip>

namespace gb {
namespace {

constexpr int paperFontPixels = 10;
constexpr qsizetype mostErrorBars = 70;

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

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

QCPAxis* xOf(const QCPAxisRect* rect) {
    return rect->axis(QCPAxis::atBottom);
}

QCPAxis* yOf(const QCPAxisRect* rect) {
    return rect->axis(QCPAxis::atLeft);
}

void useNames(QCPAxis* axis, const QStringList& names) {
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    for (qsizetype index = 0; index < names.size(); ++index)
        ticker->addTick(static_cast<double>(index), names[index]);
    axis->setTicker(ticker);
    axis->setRange(-0.6, static_cast<double>(names.size()) - 0.4);
    axis->grid()->setVisible(false);
}

bool hasNames(const QCPAxis* axis) {
    return !axis->ticker().dynamicCast<QCPAxisTickerText>().isNull();
}

} // namespace

Plot::Plot(QWidget* parent)
    : owned_(parent == nullptr ? new QCustomPlot : nullptr),
      plot_(parent == nullptr ? owned_.get() : new QCustomPlot(parent)) {
    plot_->setAutoAddPlottableToLegend(false);
    plot_->setLocale(QLocale::c());
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->setFocusPolicy(Qt::NoFocus);
    QObject::connect(plot_, &QCustomPlot::afterLayout, plot_, [this] { squarePanels(); });
    QObject::connect(plot_, &QCustomPlot::mouseMove, plot_,
                     [this](const QMouseEvent* event) { showReadout(event->pos()); });
    clear();
}

Plot::~Plot() = default;

QWidget* Plot::widget() const {
    return plot_;
}

void Plot::applyTheme() {
    paper_ = owned_ ? QColor(Qt::white) : QApplication::palette().color(QPalette::Base);
    text_ = owned_ ? QColor(Qt::black) : QApplication::palette().color(QPalette::Text);
    QFont font = QApplication::font();
    if (owned_) {
        font.setPixelSize(paperFontPixels);
        font.setHintingPreference(QFont::PreferNoHinting);
    }
    plot_->setFont(font);
    plot_->setBackground(paper_);
}

QColor Plot::colourOf(Ink ink) const {
    static constexpr std::array<QRgb, 6> onLight{0x0B5CAD, 0xC25400, 0x00805E, 0x8E4A9E, 0xB00020, 0x808080};
    static constexpr std::array<QRgb, 6> onDark{0x6CB4FF, 0xFFA552, 0x4FD6A8, 0xD9A0E8, 0xFF7B86, 0x999999};
    return (paper_.lightness() < 128 ? onDark : onLight)[static_cast<int>(ink)];
}

void Plot::clear() {
    squares_.clear();
    plot_->clearItems();
    plot_->clearPlottables();
    plot_->plotLayout()->clear();
    legend_ = nullptr;
    applyTheme();
    plot_->plotLayout()->setRowSpacing(0);
    plot_->plotLayout()->addElement(0, 0, new QCPLayoutGrid);
}

Panel Plot::addPanel(const QString& xLabel, const QString& yLabel, int row, int column) {
    auto* const rect = new QCPAxisRect(plot_);
    auto* const panels = qobject_cast<QCPLayoutGrid*>(plot_->plotLayout()->element(0, 0));
    panels->setRowSpacing(0);
    panels->addElement(row, column, rect);
    rect->setMinimumMargins({8, 8, 14, 4});
    if (auto* const top = panels->element(0, column); row > 0 && top != nullptr) {
        QCPMarginGroup* const known = top->marginGroup(QCP::msLeft);
        auto* const group = known != nullptr ? known : new QCPMarginGroup(plot_);
        group->setParent(top);
        top->setMarginGroup(QCP::msLeft, group);
        rect->setMarginGroup(QCP::msLeft, group);
    }
    for (QCPAxis* const axis : {xOf(rect), yOf(rect)}) {
        axis->setLayer("axes");
        axis->grid()->setLayer("grid");
        axis->setLabel(axis == xOf(rect) ? xLabel : yLabel);
        axis->setLabelFont(plot_->font());
        axis->setTickLabelFont(plot_->font());
        axis->setLabelColor(text_);
        axis->setTickLabelColor(text_);
        axis->setBasePen(QPen(faded(text_, 160)));
        axis->setTickPen(QPen(faded(text_, 160)));
        axis->setSubTicks(false);
        axis->setNumberFormat("g");
        axis->setNumberPrecision(8);
        axis->ticker()->setTickCount(4);
        axis->grid()->setPen(QPen(faded(text_, 28)));
        axis->grid()->setZeroLinePen(Qt::NoPen);
    }
    return {*this, rect};
}

QCPLegend* Plot::legend() {
    if (legend_ != nullptr)
        return legend_;
    auto* const row = new QCPLayoutGrid;
    plot_->plotLayout()->addElement(1, 0, row);
    plot_->plotLayout()->setRowStretchFactor(1, 0.001);
    row->setMargins({8, 0, 8, 2});
    legend_ = new QCPLegend;
    row->addElement(0, 0, legend_);
    legend_->setLayer("legend");
    legend_->setFillOrder(QCPLegend::foColumnsFirst);
    legend_->setWrap(3);
    legend_->setRowSpacing(0);
    legend_->setIconSize(26, QFontMetrics(plot_->font()).height() + 2); // An entry is clipped to its icon's height.
    legend_->setBorderPen(Qt::NoPen);
    legend_->setBrush(Qt::NoBrush);
    legend_->setFont(plot_->font());
    legend_->setTextColor(text_);
    return legend_;
}

void Plot::squarePanels() {
    for (QCPAxisRect* const rect : squares_) {
        if (rect->width() <= 0 || rect->height() <= 0)
            continue;
        // The shorter side keeps the smaller of the two spans, so resizing never zooms.
        const double perPixel =
            std::min(xOf(rect)->range().size(), yOf(rect)->range().size()) / std::min(rect->width(), rect->height());
        xOf(rect)->setRange(xOf(rect)->range().center(), perPixel * rect->width(), Qt::AlignCenter);
        yOf(rect)->setRange(yOf(rect)->range().center(), perPixel * rect->height(), Qt::AlignCenter);
        rect->update(QCPLayoutElement::upPreparation);
    }
}

void Plot::showReadout(QPoint position) const {
    const QCPAxisRect* const rect = plot_->axisRectAt(position);
    if (rect == nullptr || !rect->rect().contains(position)) {
        QToolTip::hideText();
        return;
    }
    const auto reading = [](const QCPAxis* axis, int pixel) {
        const double value = axis->pixelToCoord(pixel);
        if (hasNames(axis))
            return axis->ticker().staticCast<QCPAxisTickerText>()->ticks().value(std::round(value)).simplified();
        const int decimals = std::clamp(3 - static_cast<int>(std::floor(std::log10(axis->range().size()))), 0, 15);
        return axis->label() + ": " + QString::number(value, 'f', decimals);
    };
    const QString text = reading(xOf(rect), position.x()) + '\n' + reading(yOf(rect), position.y());
    QToolTip::showText(plot_->mapToGlobal(position), "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>",
                       plot_);
}

void Plot::refresh() {
    if (!squares_.empty())
        plot_->replot(QCustomPlot::rpQueuedRefresh); // Squaring changes the tick labels, and so the margins.
    plot_->replot(QCustomPlot::rpQueuedRefresh);
}

std::shared_ptr<QPainter> Plot::makePainter() {
    return std::make_shared<QCPPainter>();
}

void Plot::paint(QPainter& painter, QSize size) {
    auto& own = static_cast<QCPPainter&>(painter);
    own.setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    if (!squares_.empty())
        plot_->toPixmap(size.width(), size.height(), 0.05); // A first layout; see refresh().
    own.save();
    plot_->toPainter(&own, size.width(), size.height());
    own.restore();
}

QByteArray Plot::png(QSize size, int dotsPerInch) {
    constexpr double inchesPerMetre = 39.37;
    QImage image = plot_->toPixmap(size.width(), size.height(), dotsPerInch / 96.0).toImage();
    image.setDotsPerMeterX(qRound(dotsPerInch * inchesPerMetre));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

namespace {

void list(QCPAbstractPlottable* drawn, const QString& name, const std::function<QCPLegend*()>& legend) {
    drawn->setSelectable(QCP::stNone);
    drawn->setName(name);
    if (!name.isEmpty())
        drawn->addToLegend(legend());
}

} // namespace

void Panel::line(const Trace& trace) {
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
        list(curve, first == 0 ? trace.name : QString(), [this] { return plot_->legend(); });
        first += count + 1;
    }
}

void Panel::area(const Trace& trace) {
    line(trace);
    plot_->plot_->plottable()->setBrush(faded(plot_->colourOf(trace.ink), 50));
}

void Panel::points(const Trace& trace, bool isJoined) {
    static constexpr std::array shapes{QCPScatterStyle::ssCircle,   QCPScatterStyle::ssSquare,
                                       QCPScatterStyle::ssTriangle, QCPScatterStyle::ssDiamond,
                                       QCPScatterStyle::ssCross,    QCPScatterStyle::ssPlus};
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
        graph->setScatterStyle({shapes[static_cast<int>(trace.ink)], colour,
                                trace.isEmphasised ? colour : plot_->paper_, trace.x.size() > 25 ? 5.0 : 7.0});
    list(graph, trace.name, [this] { return plot_->legend(); });
    if (isDense || trace.below.isEmpty())
        return;
    auto* const bars = new QCPErrorBars(xOf(rect_), yOf(rect_));
    bars->setDataPlottable(graph);
    bars->setData(trace.below, trace.above);
    bars->setPen(QPen(colour, trace.isEmphasised && trace.x.size() < 4 ? 2 : 1));
    bars->setSymbolGap(6);
    bars->setWhiskerWidth(trace.x.size() > 10 ? 5 : 12);
}

void Panel::histogram(const Trace& trace) {
    auto* const graph = new QCPGraph(xOf(rect_), yOf(rect_));
    graph->setData(trace.x, trace.y, true);
    graph->setLineStyle(QCPGraph::lsStepCenter);
    graph->setPen(QPen(faded(plot_->colourOf(trace.ink), 150)));
    graph->setBrush(faded(plot_->colourOf(trace.ink), 60));
    graph->setAntialiased(false);
    graph->setAntialiasedFill(false);
    list(graph, trace.name, [this] { return plot_->legend(); });
}

void Panel::rankedBars(const QStringList& names, const QList<double>& lengths, Ink ink) {
    auto* const bars = new QCPBars(yOf(rect_), xOf(rect_));
    const double longest = lengths.isEmpty() || lengths.front() <= 0 ? 1 : lengths.front();
    for (qsizetype index = 0; index < lengths.size(); ++index) {
        bars->addData(static_cast<double>(index), lengths[index]);
        note(lengths[index], static_cast<double>(index), ' ' + QString::number(lengths[index], 'g', 2),
             Qt::AlignLeft | Qt::AlignVCenter);
    }
    bars->setWidth(0.65);
    bars->setPen(Qt::NoPen);
    bars->setBrush(plot_->colourOf(ink));
    useNames(yOf(rect_), names);
    yOf(rect_)->setRangeReversed(true);
    yOf(rect_)->setRange(-0.6, static_cast<double>(std::max<qsizetype>(4, names.size())) - 0.4);
    xOf(rect_)->setRange(0, 1.3 * longest);
}

void Panel::horizontalLine(const QString& name, Ink ink, double position) {
    line({name, ink, {xOf(rect_)->range().lower, xOf(rect_)->range().upper}, {position, position}});
}

void Panel::note(double x, double y, const QString& text, Qt::Alignment alignment) {
    auto* const item = new QCPItemText(plot_->plot_);
    item->setClipAxisRect(rect_);
    item->position->setType(QCPItemPosition::ptPlotCoords);
    item->position->setAxisRect(rect_);
    item->position->setAxes(xOf(rect_), yOf(rect_));
    item->position->setCoords(x, y);
    item->setPositionAlignment(alignment);
    item->setText(text);
    item->setFont(plot_->plot_->font());
    item->setColor(plot_->text_);
    item->setBrush(alignment == Qt::AlignCenter ? QBrush(plot_->paper_) : QBrush());
}

void Panel::setCategories(const QStringList& names) {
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
