#include "forms/reflection_picture.h"

#include "widgets/common.h"

#include <QPainter>

namespace gb {

ReflectionPicture::ReflectionPicture() {
    setFixedSize(50, 50);
}

void ReflectionPicture::setKnowledge(const QString& knowledge, double phaseDegrees) {
    knowledge_ = knowledge;
    phase_ = phaseDegrees;
    const QMap<QString, QString> meanings{
        {"max", tr("A disk: the reflection may be anywhere inside the maximum.")},
        {"magnitude", tr("A ring: the magnitude is known, and the phase may be anything.")},
        {"rayleigh", tr("A cloud: small reflections are the likeliest (Rayleigh).")}};
    setAccessibleName(meanings.value(knowledge, tr("A spot: with the phase known, the mismatch can be corrected.")));
    setToolTip(tooltipOf(accessibleName()));
    update();
}

void ReflectionPicture::paintEvent(QPaintEvent* /*event*/) {
    constexpr double radius = 17;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(QRectF(rect()).center());
    painter.setPen(QPen(colourOf(Tone::Quiet), 0.6));
    painter.drawLine(QLineF(-24, 0, 24, 0));
    painter.drawLine(QLineF(0, -24, 0, 24));
    QColor colour = palette().color(QPalette::Highlight);
    painter.setPen(QPen(colour, knowledge_ == "magnitude" ? 3 : 1));
    if (knowledge_ == "rayleigh") {
        QRadialGradient cloud({}, radius + 6);
        cloud.setColorAt(0, colour);
        colour.setAlpha(0);
        cloud.setColorAt(1, colour);
        painter.fillRect(QRectF(-24, -24, 48, 48), cloud);
    } else if (knowledge_ == "max" || knowledge_ == "magnitude") {
        colour.setAlpha(knowledge_ == "max" ? 110 : 0);
        painter.setBrush(colour);
        painter.drawEllipse(QPointF(), radius, radius);
    } else {
        painter.rotate(-phase_);
        painter.drawLine(QLineF(0, 0, radius, 0));
        painter.setBrush(colour);
        painter.drawEllipse(QPointF(radius, 0), 3.5, 3.5);
    }
}

} // namespace gb
