#pragma once

#include <QLayout>

namespace gb {

/// A row of controls that goes on in a second line where the first is full, as it may be in a wordier language.
class WrappingRow : public QLayout {
public:
    WrappingRow() { setContentsMargins({}); }
    ~WrappingRow() override { qDeleteAll(items_); }
    Q_DISABLE_COPY_MOVE(WrappingRow)

    /// Controls that stay together, at the right end of their line.
    void endWith(QLayout* group);

    void addItem(QLayoutItem* item) override { items_ << item; }
    [[nodiscard]] int count() const override { return static_cast<int>(items_.size()); }
    [[nodiscard]] QLayoutItem* itemAt(int index) const override { return items_.value(index); }
    QLayoutItem* takeAt(int index) override { return itemAt(index) != nullptr ? items_.takeAt(index) : nullptr; }

    [[nodiscard]] Qt::Orientations expandingDirections() const override { return {}; }
    [[nodiscard]] bool hasHeightForWidth() const override { return true; }
    [[nodiscard]] int heightForWidth(int width) const override;
    [[nodiscard]] QSize minimumSize() const override;
    [[nodiscard]] QSize sizeHint() const override;
    void setGeometry(const QRect& area) override;

private:
    /// Of each item that is shown, in a row of that width.
    [[nodiscard]] QList<std::pair<QLayoutItem*, QRect>> placesIn(int width) const;

    QList<QLayoutItem*> items_;
    const QLayoutItem* end_ = nullptr;
};

} // namespace gb
