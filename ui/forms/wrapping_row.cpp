#include "forms/wrapping_row.h"

namespace gb {
namespace {

constexpr int gap = 4;

} // namespace

void WrappingRow::endWith(QLayout* group) {
    addChildLayout(group);
    addItem(group);
    end_ = group;
}

QList<std::pair<QLayoutItem*, QRect>> WrappingRow::placesIn(int width) const {
    const int height = minimumSize().height();
    QList<std::pair<QLayoutItem*, QRect>> places;
    QPoint corner;
    for (QLayoutItem* const item : items_) {
        if (item->isEmpty())
            continue;
        const int wide = std::min(item->sizeHint().width(), width);
        if (corner.x() > 0 && corner.x() + wide > width)
            corner = {0, corner.y() + height + gap};
        places.append({item, {item == end_ ? width - wide : corner.x(), corner.y(), wide, height}});
        corner.rx() += wide + gap;
    }
    return places;
}

int WrappingRow::heightForWidth(int width) const {
    const auto places = placesIn(width);
    return places.isEmpty() ? 0 : places.last().second.bottom() + 1;
}

QSize WrappingRow::minimumSize() const {
    QSize size(0, 0);
    for (const QLayoutItem* const item : items_)
        if (!item->isEmpty())
            size = size.expandedTo({item->minimumSize().width(), item->sizeHint().height()});
    return size;
}

QSize WrappingRow::sizeHint() const {
    int width = 0;
    for (const QLayoutItem* const item : items_)
        if (!item->isEmpty())
            width += item->sizeHint().width() + (width > 0 ? gap : 0);
    return {width, minimumSize().height()};
}

void WrappingRow::setGeometry(const QRect& area) {
    QLayout::setGeometry(area);
    for (const auto& [item, place] : placesIn(area.width()))
        item->setGeometry(place.translated(area.topLeft()));
}

} // namespace gb
