#include "forms/readings_grid.h"

#include "formats/files.h"
#include "forms/input_modes.h"
#include "forms/readings_dialogs.h"
#include "forms/readings_paste.h"
#include "forms/typed_units.h"
#include "forms/wrapping_row.h"
#include "job/conformity.h"
#include "widgets/common.h"
#include "widgets/edit_dialog.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

#include <ranges>

namespace gb {
namespace {

using ColumnKind = ReadingsModel::Column::Kind;
using Layout = QMap<QString, SheetRow::Reading>;

/// Blank figures for the uncertainty of a single reading, in the order of the chooser.
const QList<QJsonObject>& statements() {
    static const QList<QJsonObject> all{{},
                                        {{"expanded", ""}, {"k", "2"}},
                                        {{"u", ""}},
                                        {{"limit", ""}},
                                        {{"limit", ""}, {"distribution", "triangular"}},
                                        {{"limit", ""}, {"distribution", "u-shaped"}}};
    return all;
}

int statementOf(const QJsonObject& uncertainty) {
    if (uncertainty.contains("expanded") || uncertainty.contains("u"))
        return uncertainty.contains("u") ? 2 : 1;
    if (!uncertainty.contains("limit"))
        return 0;
    return 3 + static_cast<int>(std::max<qsizetype>(
                   0, QStringList{"", "triangular", "u-shaped"}.indexOf(uncertainty["distribution"].toString())));
}

bool wouldLoseReadings(const ReadingsSheet& sheet, const Layout& layout) {
    return std::ranges::any_of(sheet.rows, [&](const SheetRow& row) {
        return std::ranges::any_of(row.readings.keys(), [&](const QString& key) {
            const SheetRow::Reading& reading = row.readings[key];
            const auto isLost = [&](const QString& part) {
                return part != "k" && part != "distribution" && reading.uncertainty[part] != QString() &&
                       !layout.value(key).uncertainty.contains(part);
            };
            return !reading.values.mid(layout.value(key).values.size()).join(QString()).isEmpty() ||
                   std::ranges::any_of(reading.uncertainty.keys(), isLost);
        });
    });
}

} // namespace

ReadingsGrid::ReadingsGrid(JobDocument& document, LiveResults& results)
    : document_(document), results_(results), procedure_(*document.procedure()),
      model_(new ReadingsModel(document, results, this)),
      view_(new SheetView("readings.grid", tr("The job's frequencies and readings"), model_)),
      way_(comboBox("readings.way", tr("What was read"))), optional_(new QCheckBox),
      stepped_(new QCheckBox(tr("Step attenuator"))), repeats_(new QSpinBox),
      stated_(comboBox("readings.stated", tr("The uncertainty of each reading"))),
      frequencyUnit_(comboBox("readings.unit.frequency", tr("Unit of frequencies that are typed bare"))),
      powerUnit_(comboBox("readings.unit.power", tr("Unit of readings that are typed bare"))), message_(plainLabel()) {
    message_->setObjectName("readings.message");
    message_->setFixedHeight(2 * fontMetrics().lineSpacing() + 2);
    message_->setAlignment(Qt::AlignTop);
    view_->setMinimumHeight(7 * view_->verticalHeader()->defaultSectionSize());
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    WrappingRow* const choices = makeChoices();
    WrappingRow* const commands = makeCommands();
    // Without readings, the pane is narrow.
    (model_->sheet().fields().empty() ? choices : commands)->endWith(makeUnitChoosers());
    layout->addLayout(choices);
    layout->addLayout(commands);
    layout->addWidget(view_, 1);
    layout->addWidget(message_);
    setFocusProxy(view_);

    followTheTablesUnit();
    connect(view_, &SheetView::pasteWanted, this, &ReadingsGrid::paste, Qt::QueuedConnection);
    connect(model_, &ReadingsModel::rearranged, this, &ReadingsGrid::showChoices);
    connect(model_, &ReadingsModel::modelReset, this, [this] { moveTo(cursor_.y(), cursor_.x()); });
    connect(model_, &ReadingsModel::headerDataChanged, this, &ReadingsGrid::fitColumns);
    connect(view_->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& at) {
        if (!at.isValid())
            return;
        cursor_ = {at.column(), at.row()};
        if (const auto point = model_->pointOf(at.row()))
            QMetaObject::invokeMethod(
                this, [this, point] { results_.viewPoint(point.value_or(0)); }, Qt::QueuedConnection);
        emit cursorMoved();
    });
    acceptFiles(view_, [this](const QStringList& paths) { open(paths.front()); });
    showChoices();
    moveTo(0, 0);
}

/// A retyped cell must keep its meaning, so bare numbers are in the unit that the table has.
void ReadingsGrid::followTheTablesUnit() {
    for (const SheetRow& row : model_->sheet().rows | std::views::take(1))
        for (const SheetRow::Reading& reading : row.readings)
            if (const QString unit = unitOfText(reading.values.value(0), {"dBm", "mW", "µW", "W"}); !unit.isEmpty())
                model_->powerUnit = unit;
}

WrappingRow* ReadingsGrid::makeChoices() {
    way_->addItems(procedure_.readings.waysToEnter);
    optional_->setObjectName("readings.optional");
    optional_->setAccessibleName(tr("With the optional readings"));
    stepped_->setObjectName("readings.stepped");
    repeats_->setObjectName("readings.repeats");
    repeats_->setAccessibleName(tr("Repeats of each reading"));
    repeats_->setPrefix(tr("Repeats: "));
    repeats_->setRange(1, 100);
    repeats_->setKeyboardTracking(false);
    stated_->addItems({tr("Readings with no U typed"), tr("Each with U and k"), tr("Each with u (k = 1)"),
                       tr("Each with a limit"), tr("Each with a triangular limit"), tr("Each with a U-shaped limit")});
    auto* const row = new WrappingRow;
    for (QWidget* const control : QWidgetList{way_, stepped_, optional_, repeats_, stated_})
        row->addWidget(control);
    for (const QComboBox* const box : {way_, stated_})
        connect(box, &QComboBox::activated, this, &ReadingsGrid::chooseColumns);
    connect(optional_, &QCheckBox::clicked, this, &ReadingsGrid::chooseColumns);
    connect(repeats_, &QSpinBox::valueChanged, this, &ReadingsGrid::chooseColumns);
    connect(stepped_, &QCheckBox::clicked, this, &ReadingsGrid::chooseSettings);
    return row;
}

WrappingRow* ReadingsGrid::makeCommands() {
    auto* const row = new WrappingRow;
    row->addWidget(button(tr("Paste"), "readings.paste", [this] { paste(); }));
    row->addWidget(button(tr("Open a file…"), "readings.load", [this] {
        for (const QString& path :
             askForFiles(this, tr("Open a table of readings"), tr("Tables (*.csv *.tsv *.txt *.xlsx)")))
            open(path);
    }));
    row->addWidget(button(tr("Add a range…"), "readings.range", [this] { addRange(); }));
    row->addWidget(addSetting_ = button(tr("Add a setting"), "settings.add", [this] { addSetting(); }));
    row->addWidget(button(tr("Remove rows"), "readings.remove", [this] { view_->removeRows(); }));
    return row;
}

QLayout* ReadingsGrid::makeUnitChoosers() {
    auto* const row = new QHBoxLayout;
    frequencyUnit_->addItems({"GHz", "MHz", "kHz", "Hz"});
    powerUnit_->addItems({"dBm", "mW", "µW", "W"});
    row->addWidget(new QLabel(tr("You type in")));
    row->addWidget(frequencyUnit_);
    row->addWidget(powerUnit_);
    connect(frequencyUnit_, &QComboBox::textActivated, this,
            [this](const QString& unit) { chooseUnit(model_->frequencyUnit, unit, ColumnKind::Frequency); });
    connect(powerUnit_, &QComboBox::textActivated, this,
            [this](const QString& unit) { chooseUnit(model_->powerUnit, unit, ColumnKind::Reading); });
    return row;
}

void ReadingsGrid::showChoices() {
    const ReadingsSheet& sheet = model_->sheet();
    const Layout& layout = model_->layout();
    const QSignalBlocker blocker(repeats_);
    way_->setVisible(way_->count() > 1);
    way_->setCurrentIndex(sheet.way);
    stepped_->setVisible(!procedure_.steppedRole.empty());
    stepped_->setChecked(sheet.hasSettings);
    addSetting_->setVisible(sheet.hasSettings);
    const Field* optional = nullptr;
    bool hasPowers = false;
    qsizetype repeats = 1;
    for (const Field* const field : sheet.fields()) {
        optional = field->need == Need::Required ? optional : field;
        hasPowers = hasPowers || (field->dimension == Dimension::Power && layout.contains(field->name()));
        repeats = std::max(repeats, layout.value(field->name()).values.size());
    }
    // A fixed attenuator has no zero setting.
    optional_->setVisible(optional != nullptr &&
                          (procedure_.steppedRole.empty() || sheet.hasSettings || layout.contains(optional->name())));
    if (optional != nullptr) {
        optional_->setText(optional->heading.isEmpty() ? optional->label : optional->heading);
        optional_->setChecked(layout.contains(optional->name()));
    }
    const int stated = layout.isEmpty() ? 0 : statementOf(layout.first().uncertainty);
    repeats_->setVisible(!layout.isEmpty());
    repeats_->setValue(static_cast<int>(repeats));
    stated_->setVisible(!layout.isEmpty());
    stated_->setEnabled(repeats == 1 || stated > 0); // Repeats give their own uncertainty.
    stated_->setCurrentIndex(stated);
    powerUnit_->setVisible(hasPowers);
    powerUnit_->setCurrentText(model_->powerUnit);
    fitColumns();
    showMessage();
}

void ReadingsGrid::chooseColumns() {
    const int way = std::max(0, way_->currentIndex());
    const Layout before = model_->layout();
    Layout layout;
    for (const Field& field : procedure_.readings.fields) {
        if (field.type != FieldType::Real || !field.isIn(way) ||
            (field.need != Need::Required && !optional_->isChecked()))
            continue;
        // Only the choice that was changed is applied to a reading that was there before.
        const bool isNew = !before.contains(field.name());
        SheetRow::Reading& room = layout[field.name()] = before.value(field.name());
        if (isNew || sender() == repeats_)
            room.values.resize(repeats_->value());
        if (isNew || sender() == stated_ || room.values.size() > 1)
            room.uncertainty = statements()[room.values.size() > 1 ? 0 : stated_->currentIndex()];
    }
    if (!wouldLoseReadings(model_->sheet(), layout) ||
        ask(this, tr("That takes out columns that have entries in them."), tr("Take them out"),
            tr("Leave the table as it is")))
        model_->setLayout(layout, way);
    showChoices();
}

void ReadingsGrid::chooseUnit(QString& unit, const QString& chosen, ColumnKind kind) {
    std::vector<SheetModel::Cell> cells;
    for (int column = 0; column < model_->columnCount(); ++column)
        for (int row = 0; model_->column(column).kind == kind && row < model_->rowCount() - 1; ++row)
            cells.push_back({row, column, model_->index(row, column).data(Qt::EditRole).toString()});
    const QString before = std::exchange(unit, chosen);
    model_->setCells(
        reread(this, cells, before, chosen, kind == ColumnKind::Frequency ? Dimension::Frequency : Dimension::Power),
        false);
    showChoices();
}

void ReadingsGrid::chooseSettings(bool hasSettings) {
    ReadingsSheet sheet = model_->sheet();
    const QString first = sheet.settingNames().value(0);
    if (!hasSettings &&
        !ask(this, tr("Only the readings of the first setting are kept. Each setting's own reflections and limits go."),
             tr("Keep only those"), tr("Leave it a step attenuator"))) {
        showChoices();
        return;
    }
    std::erase_if(sheet.rows, [&](const SheetRow& row) { return row.setting != first; });
    if (sheet.rows.empty())
        sheet.rows.push_back(model_->blankRow());
    for (SheetRow& row : sheet.rows)
        row.setting.clear(); // A name that we made up would become its nominal value.
    sheet.hasSettings = hasSettings;
    model_->replace(sheet, tr("Change the settings"));
    moveTo(0, 0);
    view_->setFocus();
}

void ReadingsGrid::addSetting() {
    ReadingsSheet sheet = model_->sheet();
    const int first = static_cast<int>(sheet.rows.size());
    const QString name = askForASetting(this, sheet.settingNames());
    if (name.isEmpty())
        return;
    for (const SheetRow& row : model_->sheet().rows)
        if (row.setting == sheet.rows.front().setting)
            sheet.rows.push_back({name, row.frequency, model_->layout()});
    model_->replace(sheet, tr("Add a setting"));
    moveTo(first, 2);
    view_->setFocus();
}

void ReadingsGrid::addRange() {
    const std::vector<double> frequencies = askForARange(this, model_->frequencyUnit);
    if (frequencies.empty())
        return;
    ReadingsSheet sheet = model_->sheet();
    const QStringList settings = sheet.rows.empty() ? QStringList{QString()} : sheet.settingNames();
    sheet.rows.clear();
    for (const QString& setting : settings) {
        QSet<QString> known;
        for (const SheetRow& row : model_->sheet().rows) {
            if (row.setting != setting || (row.frequency.isEmpty() && !row.hasReadings()))
                continue;
            sheet.rows.push_back(row);
            known << frequencyText(tryQuantity(row.frequency).value_or(Quantity{}).number);
        }
        for (const double frequency : frequencies)
            if (!known.contains(frequencyText(frequency)))
                sheet.rows.push_back({setting, frequencyText(frequency), model_->layout()});
    }
    model_->replace(sheet, tr("Add frequencies"));
}

void ReadingsGrid::paste() {
    const QString text = QApplication::clipboard()->text().trimmed();
    const QModelIndex at = view_->currentIndex();
    if (tryAnyQuantity(text) && !text.contains('\t') && !text.contains('\n') && (at.flags() & Qt::ItemIsEditable) != 0)
        model_->setCells({{at.row(), at.column(), text}}, false);
    else
        attempt(this, [&] { take(gridOfPasted(QApplication::clipboard()->text()), at); });
    view_->setFocus();
}

void ReadingsGrid::open(const QString& path) {
    attempt(this, [&] { take(readGrid(readFile(path), path), model_->index(0, 0)); });
}

void ReadingsGrid::take(const Grid& grid, const QModelIndex& cursor) {
    if (!pasteReadings(this, *model_, document_.json(), procedure_, grid, cursor))
        return;
    followTheTablesUnit();
    showChoices();
}

int ReadingsGrid::wantedWidth() const {
    return view_->horizontalHeader()->length() + view_->verticalHeader()->sizeHint().width() + 2 * view_->frameWidth() +
           style()->pixelMetric(QStyle::PM_ScrollBarExtent);
}

void ReadingsGrid::fitColumns() {
    const QFontMetrics metrics = fontMetrics();
    QFont bold = font(); // The heading over the cursor is bold, and the cursor starts under the frequency.
    bold.setBold(true);
    const QFontMetrics boldMetrics(bold);
    const bool isCompact = model_->isCompact();
    const QString usualReading = isCompact ? "-0.000" : "-10.000 dBm";
    for (int column = 0; column < model_->columnCount(); ++column) {
        const ColumnKind kind = model_->column(column).kind;
        int width = (kind == ColumnKind::Frequency ? boldMetrics : metrics)
                        .size(0, model_->headerData(column, Qt::Horizontal, Qt::DisplayRole).toString())
                        .width();
        if (kind == ColumnKind::Decision)
            width = std::max(metrics.horizontalAdvance(decisionText(Decision::ConditionalPass) + "xx"),
                             metrics.horizontalAdvance(decisionText(Decision::ConditionalFail) + "xx"));
        else
            width = std::max(width, metrics.horizontalAdvance(kind == ColumnKind::Reading ? usualReading : "0.000 dB"));
        for (int row = 0; row < std::min(model_->rowCount(), 30); ++row)
            width = std::max(width, metrics.horizontalAdvance(model_->index(row, column).data().toString()));
        // A result's column does not shrink while the result is away, so that nothing jumps as the user types.
        view_->setColumnWidth(
            column, std::max(width + (isCompact ? 8 : 14),
                             kind >= ColumnKind::Value && !results_.outcome() ? view_->columnWidth(column) : 0));
    }
    const bool hasLimits =
        document_.json().contains("tolerance") ||
        std::ranges::any_of(document_.json().value("settings").toArray().toVariantList(),
                            [](const QVariant& setting) { return setting.toMap().contains("tolerance"); });
    for (int column = 0; column < model_->columnCount(); ++column)
        view_->setColumnHidden(column, model_->column(column).kind == ColumnKind::Decision && !hasLimits);
    // The pane follows the columns and the first result, and not each keystroke.
    if (const std::pair shape(model_->columnCount(), hasLimits); shape != fittedShape_) {
        fittedShape_ = results_.outcome() ? shape : std::pair(0, false);
        emit wantedWidthChanged();
    }
}

void ReadingsGrid::showIssues(const std::vector<Issue>& issues) {
    issues_ = issues;
    model_->showIssues(issues);
    showMessage();
}

void ReadingsGrid::showMessage() {
    const auto say = [&](const QModelIndex& cell, const QString& text, Tone tone) {
        setMessage(message_,
                   tr("Row %1, %2: %3")
                       .arg(QString::number(cell.row() + 1), model_->headingOf(model_->column(cell.column())), text),
                   tone);
    };
    if (!model_->notice().isEmpty()) {
        setMessage(message_, model_->notice(), Tone::Caution);
        return;
    }
    const auto isShown = [&](const Issue& issue) { return owns(issue.place); };
    auto issue = std::ranges::find_if(
        issues_, [&](const Issue& one) { return isShown(one) && one.kind != Issue::Kind::Missing; });
    issue = issue != issues_.end() ? issue : std::ranges::find_if(issues_, isShown);
    if (issue != issues_.end()) {
        const QModelIndex cell = model_->cellOf(issue->place);
        QString text = issue->cause + (issue->cause.endsWith('?') ? "" : ".");
        if (std::ranges::count(model_->sheet().unmeasuredRows(), static_cast<std::size_t>(cell.row())) > 0)
            text += ' ' + tr("If this point was not measured, take it out with \"Remove rows\".");
        say(cell, text, issue->kind == Issue::Kind::Missing ? Tone::Caution : Tone::Bad);
        return;
    }
    for (int row = 0; row < model_->rowCount() - 1 && repeats_->value() > 2; ++row) {
        for (int column = 0; column < model_->columnCount(); ++column) {
            if (model_->isOutlier(row, model_->column(column))) {
                say(model_->index(row, column),
                    tr("this repeat lies far from the others. It is counted, so check it for a slip or a poor "
                       "connection."),
                    Tone::Caution);
                return;
            }
        }
    }
    const bool hasSweeps = std::ranges::count(procedure_.readings.fields, FieldType::Sweeps, &Field::type) > 0;
    setMessage(message_,
               hasSweeps ? tr("With no rows here, the frequencies are those of the sweeps.")
                         : tr("Type as in a spreadsheet, or paste a whole block with its headings. A right click has "
                              "Copy and Fill down."),
               Tone::Quiet);
}

void ReadingsGrid::moveTo(int row, int column) {
    view_->setCurrentIndex(
        model_->index(std::min(row, model_->rowCount() - 1), std::min(column, model_->columnCount() - 4)));
}

void ReadingsGrid::reveal(const QString& place) {
    const QModelIndex cell = model_->cellOf(place);
    int column = cell.column();
    const bool isOfItsUncertainty = place.endsWith(".u") && model_->column(column).kind == ColumnKind::Reading;
    const bool hasItsUncertainty = isOfItsUncertainty && model_->column(column + 1).kind == ColumnKind::Uncertainty;
    column += int{hasItsUncertainty};
    moveTo(cell.row(), column);
    isOfItsUncertainty && !hasItsUncertainty && stated_->isEnabled() ? stated_->setFocus() : view_->setFocus();
}

int ReadingsGrid::currentSetting() const {
    const ReadingsSheet& sheet = model_->sheet();
    if (!sheet.hasSettings || sheet.rows.empty())
        return -1;
    return static_cast<int>(
        sheet.settingNames().indexOf(sheet.rows[std::min<std::size_t>(cursor_.y(), sheet.rows.size() - 1)].setting));
}

void ReadingsGrid::showSetting(int setting) {
    if (setting != currentSetting())
        moveTo(std::max(0, model_->sheet().rowOf(pathText({"settings", QString::number(setting), "name"}))), 0);
}

} // namespace gb
