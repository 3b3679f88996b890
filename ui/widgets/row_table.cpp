#include "widgets/row_table.h"

#include <QHeaderView>
#include <QPainter>
#include <QStaticText>
#include <QStyledItemDelegate>

namespace gb {
namespace {

class CellPainter : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// The style lays each cell's text out twice at every paint, and a sweep is painted at every keystroke. So a text
    /// that fits is laid out once here, and kept.
    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem cell = option;
        initStyleOption(&cell, index);
        const QStyle* const style = cell.widget->style();
        const int margin = style->pixelMetric(QStyle::PM_FocusFrameHMargin, nullptr, cell.widget) + 1;
        const QRect room = cell.rect.adjusted(margin, 0, -margin, 0);
        const QStaticText text = laidOut(cell.text, cell.font);
        const bool fits = text.size().width() <= room.width() && !cell.text.contains(QChar::LineSeparator);
        if (fits)
            cell.text.clear();
        style->drawControl(QStyle::CE_ItemViewItem, &cell, painter, cell.widget);
        if (!fits)
            return;
        const auto group = !cell.state.testFlag(QStyle::State_Enabled)
                               ? QPalette::Disabled
                               : (cell.state.testFlag(QStyle::State_Active) ? QPalette::Active : QPalette::Inactive);
        painter->save();
        painter->setFont(cell.font);
        painter->setPen(cell.palette.color(
            group, cell.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText : QPalette::Text));
        painter->drawStaticText(
            QStyle::alignedRect(cell.direction, cell.displayAlignment, text.size().toSize(), room).topLeft(), text);
        painter->restore();
    }

protected:
    /// The usual highlight would hide that the chosen row is a tinted one.
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override {
        QStyledItemDelegate::initStyleOption(option, index);
        if (option->backgroundBrush.style() == Qt::NoBrush)
            return;
        option->palette.setColor(QPalette::Highlight, option->palette.color(QPalette::Text));
        option->palette.setColor(QPalette::HighlightedText, option->palette.color(QPalette::Base));
    }

private:
    [[nodiscard]] QStaticText laidOut(const QString& text, const QFont& font) const {
        constexpr qsizetype mostKept = 1000;
        if (texts_.size() > mostKept)
            texts_.clear();
        QStaticText& known = texts_[{text, font}];
        if (known.text() != text) {
            known.setTextFormat(Qt::PlainText);
            known.setText(text);
            known.prepare({}, font);
        }
        return known;
    }

    mutable QHash<std::pair<QString, QFont>, QStaticText> texts_;
};

} // namespace

class RowTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    /// Selection and scrolling stay, unless the table has a new shape.
    void set(const TextTable& frame, int count, std::function<Row(int)> rowAt) {
        const bool isNew = count != count_ || frame.headings != frame_.headings;
        if (isNew)
            beginResetModel();
        frame_ = frame;
        count_ = count;
        rowAt_ = std::move(rowAt);
        rows_.clear();
        if (isNew)
            endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return count_; }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(frame_.headings.size());
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation != Qt::Horizontal || section >= frame_.headings.size())
            return {};
        return role == Qt::DisplayRole ? frame_.headings[section]
                                       : (role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role == Qt::TextAlignmentRole)
            return alignmentOf(index.column());
        if (role != Qt::DisplayRole && role != Qt::ForegroundRole && role != Qt::ToolTipRole && role != Qt::FontRole &&
            role != Qt::BackgroundRole)
            return {};
        if (!rows_.contains(index.row()))
            rows_.insert(index.row(), rowAt_(index.row()));
        const Row& row = rows_[index.row()];
        if (role == Qt::FontRole) {
            QFont bold;
            bold.setBold(true);
            return row.isBold ? bold : QVariant();
        }
        if (role == Qt::BackgroundRole) {
            QColor tint = colourOf(row.tone);
            tint.setAlpha(40);
            return row.isTinted ? tint : QVariant();
        }
        if (role == Qt::ForegroundRole)
            return row.tone == Tone::Plain ? QVariant() : colourOf(row.tone);
        const QString text = row.cells.value(index.column());
        return role == Qt::DisplayRole ? text : tooltipOf(text.size() > 12 ? text : QString());
    }

private:
    [[nodiscard]] QVariant alignmentOf(int column) const {
        // Words that started at their column's edge would run into the numbers before them.
        if (column > 0 && frame_.alignment[column] == Align::Left && frame_.alignment[column - 1] == Align::Right)
            return Qt::Alignment(Qt::AlignCenter).toInt();
        return (Qt::AlignVCenter | (frame_.alignment[column] == Align::Right ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    }

    TextTable frame_;
    int count_ = 0;
    std::function<Row(int)> rowAt_;
    mutable QHash<int, Row> rows_;
};

RowTable::RowTable(const QString& objectName, const QString& accessibleName) : model_(new Model(this)) {
    setObjectName(objectName);
    setAccessibleName(accessibleName);
    QTableView::setModel(model_);
    setItemDelegate(new CellPainter(this));
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setHighlightSections(false);

    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) { emit rowChosen(current.row()); });
}

void RowTable::setRows(const TextTable& frame, int count, std::function<Row(int)> rowAt) {
    model_->set(frame, count, std::move(rowAt));
    alignment_ = frame.alignment;
    wantedWidths_.clear();
    for (int column = 0; column < frame.headings.size(); ++column) {
        int width = 0;
        for (const QString& line : frame.headings[column].split('\n'))
            width = std::max(width, fontMetrics().horizontalAdvance(line));
        qsizetype longest = 0;
        for (int row = 0; row < std::min(count, 30); ++row) {
            const QModelIndex index = model_->index(count <= 30 ? row : row * (count - 1) / 29, column);
            const QString text = index.data().toString();
            const bool isBold = index.data(Qt::FontRole).isValid();
            // All digits are equally wide, so a figure can only be wider than those before it if it is longer.
            if (frame.alignment[column] == Align::Right && !isBold && text.size() <= longest)
                continue;
            longest = std::max(longest, text.size());
            const int own = fontMetrics().horizontalAdvance(text);
            width = std::max(width, isBold ? own * 115 / 100 : own);
        }
        wantedWidths_.push_back(std::min(width + 14, 360));
    }
    shareWidth();
    viewport()->update();
}

void RowTable::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    shareWidth();
}

void RowTable::shareWidth() {
    constexpr int narrowestText = 90;
    const auto widthAt = [&](std::size_t column, int cap) {
        return alignment_[static_cast<qsizetype>(column)] == Align::Wrapped ? std::min(wantedWidths_[column], cap)
                                                                            : wantedWidths_[column];
    };
    const auto totalAt = [&](int cap) {
        int total = 0;
        for (std::size_t column = 0; column < wantedWidths_.size(); ++column)
            total += widthAt(column, cap);
        return total;
    };
    int cap = 360;
    while (cap > narrowestText && totalAt(cap) > viewport()->width())
        --cap;
    const int spare =
        std::max(0, viewport()->width() - totalAt(cap)) / std::max(1, static_cast<int>(wantedWidths_.size()));
    for (std::size_t column = 0; column < wantedWidths_.size(); ++column)
        setColumnWidth(static_cast<int>(column), widthAt(column, cap) + spare);
}

int RowTable::currentRow() const {
    return currentIndex().row();
}

std::vector<int> RowTable::selectedRows() const {
    std::vector<int> rows;
    for (const QModelIndex& index : selectionModel()->selectedRows())
        rows.push_back(index.row());
    return rows;
}

} // namespace gb
