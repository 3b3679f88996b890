#pragma once

#include <QColor>
#include <QList>
#include <QPalette>
#include <QString>

#include <cstdint>
#include <functional>
#include <memory>
#include <vector>

#include "uncertainty/inputs.h"

class QCPAxisRect;
class QCPLegend;
class QCustomPlot;
class QPainter;
class QWidget;

namespace gb {

/// Each differs in its line and its marker too, so that they survive grey print.
enum class Ink : std::uint8_t { First, Second, Third, Fourth, Limit, Guide };

struct Trace {
    QString name{}; ///< For the legend; empty for none.
    Ink ink = Ink::First;
    QList<double> x{};
    QList<double> y{};
    QList<double> below{}; ///< How far the error bars reach.
    QList<double> above{};
    bool isEmphasised = false;

    void add(double atX, double atY) {
        x << atX;
        y << atY;
    }
    void add(double atX, double atY, Interval reach) {
        add(atX, atY);
        below << atY - reach.low;
        above << reach.high - atY;
    }
};

class Plot;

/// One pair of axes.
class Panel {
public:
    Panel(Plot& plot, QCPAxisRect* rect) : plot_(&plot), rect_(rect) {}

    void line(const Trace& trace);
    void area(const Trace& trace);
    /// With their error bars. Too many for that become a line in a band.
    void points(const Trace& trace, bool isJoined = false);
    void histogram(const Trace& trace);
    /// Horizontal, the first on top.
    void rankedBars(const QStringList& names, const QList<double>& lengths, Ink ink);

    void horizontalLine(const QString& name, Ink ink, double position);
    void note(double x, double y, const QString& text, Qt::Alignment alignment = Qt::AlignCenter);
    void setCategories(const QStringList& names);
    /// To all that is drawn so far, with a margin.
    void fit();
    void setXRange(Interval range);
    void setYRange(Interval range);
    void startYAtZero();
    /// For the complex plane.
    void keepSquare();
    void hideGrid();

private:
    Plot* plot_;
    QCPAxisRect* rect_;
};

/// The project's one door to QCustomPlot.
class Plot {
public:
    /// For the screen it follows the application's palette; with no parent, it is for paper.
    explicit Plot(QWidget* parent = nullptr);
    Plot(const Plot&) = delete;
    Plot& operator=(const Plot&) = delete;
    ~Plot();

    void clear();
    Panel addPanel(const QString& xLabel, const QString& yLabel, int row = 0, int column = 0);
    void refresh();
    /// As vectors. The painter must come from makePainter().
    void paint(QPainter& painter, QSize size);
    static std::shared_ptr<QPainter> makePainter();
    [[nodiscard]] QByteArray png(QSize size, int dotsPerInch);
    [[nodiscard]] QWidget* widget() const;

private:
    friend class Panel;

    void applyTheme();
    void showReadout(QPoint position) const;
    void squarePanels();
    [[nodiscard]] QColor colourOf(Ink ink) const;
    QCPLegend* legend();

    std::unique_ptr<QCustomPlot> owned_;
    QCustomPlot* plot_;
    QCPLegend* legend_ = nullptr;
    QColor paper_;
    QColor text_;
    std::vector<QCPAxisRect*> squares_;
};

/// A plot that is drawn only when it is wanted.
struct Chart {
    QString id;
    QString title;
    QString caption;
    std::function<void(Plot&)> draw;
};

} // namespace gb
