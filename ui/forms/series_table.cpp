#include "forms/series_table.h"

#include "formats/files.h"
#include "formats/json.h"
#include "forms/field_editor.h"
#include "forms/typed_units.h"
#include "forms/wrapping_row.h"
#include "widgets/common.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>

namespace gb {

class SeriesTable::Model : public SheetModel {
public:
    Model(SeriesTable& table, QList<QJsonObject>& rows) : SheetModel(&table), rows(rows), table_(table) {}

    QList<QJsonObject>& rows;
    std::vector<Column> columns;

    template <class Change>
    void rebuild(Change change) {
        beginResetModel();
        change();
        rowCount_ = static_cast<int>(rows.size()) + 1;
        repeatCount_ = hasRepeats() ? 3 : 1;
        for (const QJsonObject& row : std::as_const(rows))
            repeatCount_ =
                std::max(repeatCount_, hasRepeats() ? static_cast<int>(row["repeats"].toArray().size()) + 1 : 1);
        endResetModel();
        table_.fitHeight();
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/ = {}) const override { return rowCount_; }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/ = {}) const override {
        return static_cast<int>(columns.size()) + repeatCount_ - 1;
    }
    [[nodiscard]] bool hasRepeats() const { return !columns.empty() && columns.back().key == "repeats"; }
    [[nodiscard]] const Column& columnAt(int index) const {
        return columns[std::min<std::size_t>(index, columns.size() - 1)];
    }
    [[nodiscard]] int repeatAt(int index) const { return index - static_cast<int>(columns.size()) + 1; }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index) | Qt::ItemIsEditable;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole || orientation == Qt::Vertical || columns.empty())
            return role == Qt::DisplayRole && section == rowCount_ - 1
                       ? "+"
                       : QAbstractTableModel::headerData(section, orientation, role);
        return columnAt(section).key == "repeats" ? gb::tr("Repeat %1").arg(repeatAt(section) + 1)
                                                  : columnAt(section).caption;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (role != Qt::DisplayRole && role != Qt::EditRole)
            return {};
        const QJsonValue value = rows.value(index.row()).value(columnAt(index.column()).key);
        return typedText(value.isArray() ? value.toArray().at(repeatAt(index.column())) : value);
    }

    void setCells(const std::vector<Cell>& cells, bool isTyping) override {
        if (cells.empty())
            return;
        for (const auto& [row, column, text] : cells) {
            const Column& wanted = columnAt(column);
            const QString typed = withTypedUnit(text, table_.typingUnit(wanted));
            put(row, column, wanted.isOfTheAxis() ? settledFrequency(typed) : typed);
        }
        emit dataChanged(index(0, 0), index(rowCount_ - 1, columnCount() - 1));
        if (rows.size() == rowCount_) {
            beginInsertRows({}, rowCount_, rowCount_);
            ++rowCount_;
            endInsertRows();
            table_.fitHeight();
        }
        if (hasRepeats() && isTyping && cells.front().column == columnCount() - 1) {
            beginInsertColumns({}, columnCount(), columnCount());
            ++repeatCount_;
            endInsertColumns();
        }
        emit table_.edited(isTyping ? QString("%1,%2").arg(cells.front().row).arg(cells.front().column) : QString());
    }

    void removeSheetRows(const std::vector<int>& chosen) override {
        rebuild([&] {
            for (const int row : chosen)
                if (row < rows.size())
                    rows[row] = {};
            rows.removeAll(QJsonObject());
        });
        emit table_.edited({});
    }

private:
    void put(int row, int column, const QString& text) {
        rows.resize(std::max<qsizetype>(rows.size(), row + 1));
        const QString& key = columnAt(column).key;
        if (key != "repeats") {
            rows[row].insert(key, text.isEmpty() ? QJsonValue::Undefined : QJsonValue(text));
            return;
        }
        QJsonArray repeats = rows[row].value(key).toArray();
        while (repeats.size() <= repeatAt(column))
            repeats.append(QString());
        repeats[repeatAt(column)] = text;
        while (!repeats.isEmpty() && repeats.last() == QString())
            repeats.removeLast();
        rows[row].insert(key, repeats.isEmpty() ? QJsonValue::Undefined : QJsonValue(repeats));
    }

    SeriesTable& table_;
    int rowCount_ = 1;
    int repeatCount_ = 1;
};

SeriesTable::SeriesTable(const QString& name, const QString& accessibleName, QList<QJsonObject>& rows)
    : model_(new Model(*this, rows)), view_(new SheetView(name + ".table", accessibleName, model_)),
      unitRow_(new QHBoxLayout) {
    view_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    view_->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("-10.000 dBm"));
    setFocusProxy(view_);
    connect(view_, &SheetView::pasteWanted, this, &SeriesTable::paste);

    auto* const buttons = new WrappingRow;
    buttons->addWidget(button(tr("Paste"), name + ".paste", [this] { paste(); }));
    buttons->addWidget(button(tr("From a file…"), name + ".load", [this] {
        for (const QString& path : askForFiles(this, tr("Fill the table"), tr("Tables (*.csv *.tsv *.txt *.xlsx)")))
            loadFile(path);
    }));
    auto* const fill = button(tr("Fill down"), name + ".fillDown", [this] { view_->fillDown(); });
    fill->setToolTip(
        tooltipOf(tr("Copies the chosen cell into the empty cells below it, as for a k that all rows share.")));
    buttons->addWidget(fill);
    buttons->addWidget(button(tr("Remove rows"), name + ".remove", [this] { view_->removeRows(); }));
    unitRow_->addWidget(new QLabel(tr("You type numbers in")));
    unitRow_->addStretch();
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(unitRow_);
    layout->addWidget(view_);
    layout->addLayout(buttons);
}

void SeriesTable::setColumns(const std::vector<Column>& columns) {
    if (columns != model_->columns) {
        for (const auto& [units, chooser] : std::exchange(unitChoosers_, {}))
            delete chooser;
        for (const Column& column : columns) {
            if (column.units.isEmpty() ||
                std::ranges::count(unitChoosers_, column.units, [](const auto& chooser) { return chooser.first; }) > 0)
                continue;
            QComboBox* const chooser = comboBox(view_->objectName() + ".unit." + column.key,
                                                tr("Unit of plain numbers under %1").arg(column.caption));
            chooser->setToolTip(tooltipOf(chooser->accessibleName()));
            addUnits(chooser, column.units);
            chooser->setProperty("unit", column.units.front());
            connect(chooser, &QComboBox::activated, this, [this, chooser, units = column.units] {
                chooseUnit(units, chooser->property("unit").toString(), chooser->currentData().toString());
                chooser->setProperty("unit", chooser->currentData().toString());
            });
            unitRow_->insertWidget(unitRow_->count() - 1, chooser);
            unitChoosers_.emplace_back(column.units, chooser);
        }
    }
    // A retyped cell must keep its meaning, so the unit starts as the one that the first row has.
    for (const Column& column : columns) {
        const QJsonValue cell = model_->rows.value(0).value(column.key);
        const QString text = typedText(cell.isArray() ? cell[0] : cell);
        for (const auto& [units, chooser] : unitChoosers_) {
            if (const QString unit = unitOfText(text, units); units == column.units && !unit.isEmpty()) {
                chooser->setCurrentIndex(chooser->findData(unit));
                chooser->setProperty("unit", unit);
            }
        }
    }
    model_->rebuild([&] { model_->columns = columns; });
}

void SeriesTable::fitHeight() {
    const int rows = std::clamp(model_->rowCount(), 3, 9);
    view_->setFixedHeight((rows + 1) * view_->verticalHeader()->defaultSectionSize() + 22);
}

QString SeriesTable::typingUnit(const Column& column) const {
    const auto chooser =
        std::ranges::find(unitChoosers_, column.units, [](const auto& candidate) { return candidate.first; });
    return chooser == unitChoosers_.end() ? QString() : chooser->second->currentData().toString();
}

void SeriesTable::chooseUnit(const QStringList& units, const QString& from, const QString& to) {
    std::vector<SheetModel::Cell> cells;
    std::optional<Dimension> dimension;
    for (int column = 0; column < model_->columnCount(); ++column) {
        if (model_->columnAt(column).units != units)
            continue;
        dimension = model_->columnAt(column).dimension;
        for (int row = 0; row < model_->rows.size(); ++row)
            cells.push_back({row, column, model_->index(row, column).data().toString()});
    }
    model_->setCells(reread(this, cells, from, to, dimension), false);
}

void SeriesTable::focusOn(int row, const QString& key) {
    const auto column = std::ranges::find(model_->columns, key, &Column::key);
    view_->setCurrentIndex(
        model_->index(row, column == model_->columns.end() ? 0 : static_cast<int>(column - model_->columns.begin())));
    view_->setFocus();
}

void SeriesTable::take(const Grid& grid, const QModelIndex& cursor) {
    SeriesSheet sheet{model_->columns, {}, model_->rows, std::max(0, cursor.row()), std::max(0, cursor.column())};
    sheet.cursorColumn = std::min(sheet.cursorColumn, static_cast<int>(sheet.columns.size()) - 1);
    for (const Column& column : sheet.columns)
        sheet.typingUnits << typingUnit(column);
    if (const auto rows = pasteSeries(this, sheet, grid)) {
        model_->rows = *rows;
        setColumns(sheet.columns);
        emit edited({});
    }
}

void SeriesTable::loadFile(const QString& path) {
    if (importTable && importTable(path))
        return;
    attempt(this, [&] {
        const Grid grid = readGrid(readFile(path), path);
        for (const Warning& warning : grid.warnings.all())
            if (warning.kind.level != Level::Note)
                showMessage(this, warning.message);
        take(grid, {});
    });
}

void SeriesTable::paste() {
    const QString text = QApplication::clipboard()->text();
    const QModelIndex at = view_->currentIndex();
    if (at.isValid() && tryAnyQuantity(text.trimmed()) && !text.trimmed().contains('\t'))
        model_->setCells({{at.row(), at.column(), text}}, false);
    else
        attempt(this, [&] { take(gridOfPasted(text), at); });
}

} // namespace gb
