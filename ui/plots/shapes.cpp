#include "plots/shapes.h"

#include "base/tr.h"

#include <numbers>

namespace gb {
namespace {

constexpr double fullTurn = 2 * std::numbers::pi;

Trace smithGrid() {
    constexpr int steps = 240;
    Trace grid{{}, Ink::Guide};
    const auto addCurve = [&](auto impedanceAt) {
        for (int step = 0; step <= steps; ++step) {
            const Phasor z =
                impedanceAt(std::tan(std::numbers::pi / 2 * std::min(0.99999, static_cast<double>(step) / steps)));
            const Phasor gamma = (z - 1.0) / (z + 1.0);
            grid.add(gamma.real(), gamma.imag());
        }
        grid.add(1, qQNaN());
    };
    for (const double sign : {1, -1}) {
        for (const double resistance : {0.0, 0.2, 0.5, 0.8, 0.9, 0.95, 1.0, 1.05, 1.1, 1.25, 2.0, 5.0})
            addCurve([&](double t) { return Phasor(resistance, sign * t); });
        for (const double reactance : {0.0, 0.05, 0.1, 0.2, 0.5, 1.0, 2.0, 5.0})
            addCurve([&](double t) { return Phasor(t, sign * reactance); });
    }
    return grid;
}

} // namespace

void addEllipse(Trace& trace, Phasor centre, const Covariance& covariance, double k) {
    constexpr int steps = 60;
    const Phasor tilt = std::polar(k, covariance.tilt());
    for (int step = 0; step <= steps; ++step) {
        const double angle = fullTurn * step / steps;
        const Phasor point =
            centre + tilt * Phasor(covariance.majorAxis() * std::cos(angle), covariance.minorAxis() * std::sin(angle));
        trace.add(point.real(), point.imag());
    }
    trace.add(centre.real(), qQNaN());
}

void addCircle(Trace& trace, Phasor centre, double radius) {
    addEllipse(trace, centre, Covariance::circular(radius), 1);
    trace.x.removeLast(); // Closed, so that it can be filled.
    trace.y.removeLast();
}

FrequencyAxis::FrequencyAxis(double highest)
    : scale(prefixFor(std::max(1.0, highest)).scale),
      label(tr("Frequency (%1Hz)").arg(prefixFor(std::max(1.0, highest)).symbol)) {}

void drawSmithChart(Plot& plot, const std::vector<Locus>& loci) {
    constexpr std::size_t mostEllipses = 24;
    constexpr std::size_t mostVertices = 2000;
    Panel panel = plot.addPanel(tr("Re Γ"), tr("Im Γ"));
    panel.hideGrid();
    panel.line({{}, Ink::Guide, {-0.004, 0.004}, {0, 0}}); // Keeps the centre of the chart in view.
    for (const Locus& locus : loci) {
        const std::size_t count = locus.values.size();
        Trace path{{}, locus.ink};
        Trace ellipses{{}, locus.ink};
        Trace marks{.name = locus.name, .ink = locus.ink, .isEmphasised = true};
        for (std::size_t index = 0; index < count; ++index) {
            const Phasor value = locus.values[index];
            if (index % (1 + count / mostVertices) == 0)
                path.add(value.real(), value.imag());
            if (index % (1 + count / mostEllipses) != 0 && index + 1 != count)
                continue;
            marks.add(value.real(), value.imag());
            if (!locus.covariances.empty())
                addEllipse(ellipses, value, locus.covariances[index], locus.factors[index]);
        }
        panel.line(path);
        panel.line(ellipses);
        for (qsizetype index = 0; index < marks.x.size(); ++index) // One by one: they are not in order of x.
            panel.points(
                {index == 0 ? marks.name : QString(), marks.ink, {marks.x[index]}, {marks.y[index]}, {}, {}, true});
        for (const std::size_t index : count > 1 ? std::vector<std::size_t>{0, count - 1} : std::vector<std::size_t>())
            panel.note(locus.values[index].real(), locus.values[index].imag(),
                       "  " + frequencyText(locus.frequencies[index]), Qt::AlignLeft | Qt::AlignBottom);
    }
    panel.fit();
    panel.keepSquare();
    static const Trace grid = smithGrid();
    panel.line(grid);
}

} // namespace gb
