#include "plots/setup_drawing.h"

#include <QPainter>
#include <QPainterPath>

#include <cmath>
#include <numbers>

namespace gb {
namespace {

constexpr double boxWidth = 42;
constexpr double boxHeight = 30;
constexpr double headroom = 20;

QRectF boxIn(const QRectF& area) {
    return {area.center().x() - boxWidth / 2, area.top() + headroom, boxWidth, boxHeight};
}

/// About the origin.
QPainterPath symbolOf(const Role& role) {
    QPainterPath path;
    const auto polyline = [&](const QList<QPointF>& points) { path.addPolygon(QPolygonF(points)); };
    if (role.kind == Kind::Generator || role.kind == Kind::Analyser) {
        path.moveTo(-8, 0);
        for (int x = -8; x <= 8; ++x)
            path.lineTo(x, 5 * std::sin(x * std::numbers::pi / 8));
        role.kind == Kind::Generator ? path.addEllipse(QPointF(), 11, 11) : path.addRect(-14, -9, 28, 18);
    } else if (role.kind == Kind::Splitter) {
        polyline({{-15, 0}, {15, 0}});
        polyline({{-5, 0}, {4, 9}, {11, 9}});
        path.addEllipse(QPointF(13, 9), 2, 2);
    } else if (role.kind == Kind::Attenuator) {
        polyline({{-16, 0}, {-10, 0}, {-8, -6}, {-4, 6}, {0, -6}, {4, 6}, {8, -6}, {10, 0}, {16, 0}});
    } else if (role.kind == Kind::Sensor) {
        polyline({{-14, 0}, {-6, 0}, {-6, -7}, {6, 0}, {-6, 7}, {-6, 0}});
        polyline({{6, -7}, {6, 7}, {6, 0}, {14, 0}});
    } else if (role.kind == Kind::Meter) {
        path.arcMoveTo(-13, -7, 26, 26, 20);
        path.arcTo(-13, -7, 26, 26, 20, 140);
        polyline({{0, 9}, {6, -9}});
    } else if (role.key == "open") {
        polyline({{-10, -6}, {8, -6}});
        polyline({{-10, 6}, {8, 6}});
    } else {
        polyline({{-10, -9}, {5, -9}, {5, role.key == "short" ? 9.0 : -5.0}});
        polyline({{-10, 9}, {5, 9}, {5, 5}});
        if (role.key != "short")
            path.addRect(2, -5, 6, 10);
    }
    return path;
}

} // namespace

std::vector<QRectF> stageAreas(std::size_t count, const QRectF& area) {
    const double width = std::min(130.0, area.width() / static_cast<double>(count));
    std::vector<QRectF> areas;
    areas.reserve(count);
    for (std::size_t index = 0; index < count; ++index)
        areas.emplace_back(area.center().x() + width * (static_cast<double>(index) - static_cast<double>(count) / 2),
                           area.top(), width, area.height());
    return areas;
}

void paintSetup(QPainter& painter, const QRectF& area, const Procedure& procedure, const std::vector<Stage>& stages,
                const QPalette& palette) {
    const std::vector<QRectF> areas = stageAreas(stages.size(), area);
    const QColor ink = palette.color(QPalette::WindowText);
    QColor faint = ink;
    faint.setAlpha(130);
    const QFontMetricsF metrics(painter.font());
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t index = 1; index < stages.size(); ++index) {
        const Role& role = *stages[index].role;
        const QRectF from = boxIn(areas[index - 1]);
        const QRectF to = boxIn(areas[index]);
        painter.setPen(
            QPen(ink, role.link == Link::Signal ? 1.6 : 1, role.link == Link::Signal ? Qt::SolidLine : Qt::DashLine));
        const double bus = to.top() - 8;
        const double gap = std::midpoint(from.right(), to.left());
        if (role.link != Link::InTurn)
            painter.drawLine(QPointF(from.right(), from.center().y()), QPointF(to.left(), to.center().y()));
        else if (stages[index - 1].role->link == Link::InTurn)
            painter.drawPolyline(
                QPolygonF({{from.center().x(), bus}, {to.center().x(), bus}, {to.center().x(), to.top()}}));
        else
            painter.drawPolyline(QPolygonF({{from.right(), from.center().y()},
                                            {gap, from.center().y()},
                                            {gap, bus},
                                            {to.center().x(), bus},
                                            {to.center().x(), to.top()}}));

        const Role* const plane = procedure.role(procedure.planeBefore);
        if (plane != nullptr && &role >= plane && stages[index - 1].role < plane) {
            painter.setPen(QPen(faint, 1, Qt::DashLine));
            painter.drawLine(QPointF(gap, area.top() + metrics.height()), QPointF(gap, to.bottom()));
            painter.setPen(ink);
            painter.drawText(QRectF(gap - 40, area.top(), 80, metrics.height()), Qt::AlignCenter,
                             procedure.outputs.front().symbol);
        }
    }
    for (std::size_t index = 0; index < stages.size(); ++index) {
        const Stage& stage = stages[index];
        const QRectF box = boxIn(areas[index]);
        const QColor colour = stage.isPresent ? ink : faint;
        painter.setPen(QPen(colour, 1.2, stage.isPresent ? Qt::SolidLine : Qt::DotLine));
        painter.setBrush(stage.isPresent ? palette.base() : QBrush());
        painter.drawRoundedRect(box, 4, 4);
        painter.strokePath(symbolOf(*stage.role).translated(box.center()), QPen(colour, 1.2));
        QRectF line(areas[index].left(), box.bottom() + 2, areas[index].width(), metrics.height());
        painter.drawText(line, Qt::AlignCenter, metrics.elidedText(stage.role->label, Qt::ElideRight, line.width()));
        painter.setPen(stage.captionColour.isValid() ? stage.captionColour : faint);
        line.translate(0, metrics.height());
        painter.drawText(line, Qt::AlignCenter, metrics.elidedText(stage.caption, Qt::ElideRight, line.width() - 4));
    }
    painter.restore();
}

} // namespace gb
