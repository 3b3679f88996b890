#include "forms/source_table.h"

#include "formats/cell_marks.h"
#include "widgets/common.h"

#include <QComboBox>
#include <QHeaderView>
#include <QScrollBar>

#include <ranges>

namespace gb {
namespace {

enum PartChoice : std::uint8_t { Value, Expanded, Standard, Limit };

PartChoice partChoiceOf(const ColumnMeaning& meaning) {
    if (meaning.part == Part::Uncertainty)
        return meaning.k == 1 ? Standard : Expanded;
    return meaning.part == Part::Limit ? Limit : Value;
}

/// Short enough for a narrow column. The full words stand above the box.
QString shortUnitName(const ColumnMeaning& meaning) {
    if (meaning.isCorrection && meaning.part == Part::Value && !meaning.unit.isEmpty())
        return meaning.unit == "dB" ? tr("dB to add")
                                    : (meaning.unit == "%" ? tr("multiplier in %") : tr("multiplier"));
    if (meaning.unit == "%" && meaning.part == Part::Uncertainty && meaning.basis == Basis::Absolute &&
        meaning.exponent == 0)
        return tr("in % points");
    if (meaning.unit == "ratio" && meaning.basis != Basis::Relative)
        return meaning.exponent == 0 ? tr("plain number") : QString("× %1").arg(std::pow(10.0, meaning.exponent));
    if (meaning.unit == "ratio" && meaning.exponent == 0)
        return tr("share of value");
    return meaning.unit.isEmpty() ? tr("as in the cells") : unitInWords(meaning);
}

} // namespace

SourceTable::SourceTable(bool isOfTwoPort) : isOfTwoPort_(isOfTwoPort) {
    setObjectName("certificate.table");
    setAccessibleName(tr("The file's table"));
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setHorizontalScrollMode(ScrollPerPixel);
    // The columns share the width, since one that must be scrolled to is not checked.
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    horizontalHeader()->setMinimumSectionSize(
        std::max(fontMetrics().horizontalAdvance(tr("in % of the value")),
                 fontMetrics().horizontalAdvance(measureName(Measure::CalFactor, {}))) +
        34);
    horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignTop | Qt::Alignment(Qt::TextWordWrap));
    horizontalHeader()->setFixedHeight(2 * fontMetrics().lineSpacing() + 8);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
}

QComboBox* SourceTable::box(ChoiceRow row, int column) const {
    return qobject_cast<QComboBox*>(cellWidget(row, column));
}

void SourceTable::showBlock(const TableBlock& block) {
    constexpr std::size_t mostRows = 300;
    const int columns = static_cast<int>(block.headings.size());
    for (QComboBox* const old : findChildren<QComboBox*>())
        old->setObjectName({});
    clear();
    clearSpans();
    setColumnCount(columns);
    setRowCount(FirstDataRow);
    const QStringList rowNames{tr("Read as"), tr("Quantity", "of a table's column"), tr("Part"), tr("Unit")};
    setVerticalHeaderLabels(rowNames);
    for (const GridRow& row : block.rows | std::views::take(mostRows))
        if (isDataRow(row) || holdsFigure(row.cells.front()))
            addLine(tr("Line %1").arg(row.line), row.cells);
    for (const TableNote& note : block.notes) {
        addLine(tr("Text"), {note.text});
        item(rowCount() - 1, 0)->setToolTip(tooltipOf(note.text));
        if (columns > 1)
            setSpan(rowCount() - 1, 0, 1, columns);
        const int lines = 1 + fontMetrics().horizontalAdvance(note.text) / std::max(500, widthNeeded() - 120);
        setRowHeight(rowCount() - 1, lines * fontMetrics().lineSpacing() + 6);
    }
    headings_ = block.headings;
    for (int column = 0; column < columns; ++column) {
        const QString& heading = block.headings[column];
        auto* const header = new QTableWidgetItem(QString("%1. %2").arg(QString::number(column + 1), heading));
        header->setToolTip(tooltipOf(heading));
        setHorizontalHeaderItem(column, header);
        setItem(WordsRow, column, new QTableWidgetItem);
        for (const auto& [row, name] : {std::pair{MeasureRow, "measure"}, {PartRow, "part"}, {UnitRow, "unit"}}) {
            QComboBox* const chooser = comboBox(QString("certificate.%1.%2").arg(name).arg(column),
                                                tr("Column %1: %2").arg(column + 1).arg(rowNames[row]));
            chooser->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon); // The column sets it.
            chooser->setPlaceholderText(tr("Choose…"));
            connect(chooser, &QComboBox::activated, this, [this, which = row, column] { take(which, column); });
            setCellWidget(row, column, chooser);
            setRowHeight(row, chooser->sizeHint().height() + 2);
        }
    }
}

void SourceTable::addLine(const QString& name, const QStringList& cells) {
    const int row = rowCount();
    insertRow(row);
    setVerticalHeaderItem(row, new QTableWidgetItem(name));
    for (int column = 0; column < std::min<qsizetype>(columnCount(), cells.size()); ++column)
        setItem(row, column, new QTableWidgetItem(cellInWords(cells[column])));
}

int SourceTable::widthNeeded() const {
    return columnCount() * horizontalHeader()->minimumSectionSize() + verticalHeader()->sizeHint().width() +
           verticalScrollBar()->sizeHint().width();
}

std::vector<ColumnMeaning> SourceTable::measuresFor(const ColumnMeaning& present) const {
    using enum Measure;
    std::vector<ColumnMeaning> choices;
    const auto add = [&](std::initializer_list<Measure> measures, SParameter parameter = {}) {
        for (const Measure measure : measures)
            choices.push_back({.measure = measure, .parameter = parameter});
    };
    add({None, Frequency, BandEnd});
    if (isOfTwoPort_) {
        add({Attenuation, Magnitude, Phase}, {2, 1});
        add({Magnitude, Vswr, ReturnLoss, Phase}, {1, 1});
        add({Magnitude, Vswr, ReturnLoss, Phase}, {2, 2});
        add({CoverageFactor});
    } else {
        add({CalFactor, Efficiency});
        add({Magnitude, Vswr, ReturnLoss, Phase, RealPart, ImaginaryPart, VarianceRe, VarianceIm, CovarianceReIm,
             Correlation},
            present.parameter.isTransmission() ? SParameter{} : present.parameter);
        add({CoverageFactor});
    }
    const auto isPresent = [&](const ColumnMeaning& choice) {
        return measureName(choice.measure, choice.parameter) == measureName(present.measure, present.parameter);
    };
    if (std::ranges::none_of(choices, isPresent))
        add({present.measure}, present.parameter);
    return choices;
}

void SourceTable::showMeanings(const std::vector<ColumnMeaning>& meanings, std::optional<double> k) {
    meanings_ = meanings;
    int height = 3 * fontMetrics().lineSpacing();
    const QRect narrowest(0, 0, horizontalHeader()->minimumSectionSize() - 8, 0);
    for (int column = 0; column < columnCount(); ++column) {
        showMeaning(column, k);
        height = std::max(
            height, fontMetrics().boundingRect(narrowest, Qt::TextWordWrap, item(WordsRow, column)->text()).height());
    }
    setRowHeight(WordsRow, height + 6);
    const auto unsure =
        std::ranges::find_if(meanings_, [](const ColumnMeaning& meaning) { return !meaning.doubt.isEmpty(); });
    if (unsure != meanings_.end())
        scrollToItem(item(WordsRow, static_cast<int>(unsure - meanings_.begin())));
}

void SourceTable::showMeaning(int column, std::optional<double> k) {
    const ColumnMeaning& meaning = meanings_[column];
    const bool isUnsure = !meaning.doubt.isEmpty();
    const auto fill = [&](ChoiceRow row, const QStringList& items, const QString& current) {
        QComboBox* const chooser = box(row, column);
        chooser->clear();
        chooser->addItems(items);
        chooser->view()->setMinimumWidth(chooser->view()->sizeHintForColumn(0) + 30);
        chooser->setCurrentIndex(static_cast<int>(items.indexOf(current)));
        chooser->setToolTip(tooltipOf(current)); // A narrow column cuts the longest short.
        chooser->setEnabled(row == MeasureRow || meaning.isUsed());
    };
    QStringList measures;
    for (const ColumnMeaning& choice : measuresFor(meaning))
        measures << measureName(choice.measure, choice.parameter);
    QStringList units;
    for (const ColumnMeaning& choice : unitsFor(meaning))
        units << shortUnitName(choice);
    const QStringList parts{tr("its value"), tr("its expanded U"), tr("its standard u"), tr("its limit")};
    // An unsure column has a box left open, so that it is not confirmed by a glance.
    const QString measure = meaning.isUsed() ? measureName(meaning.measure, meaning.parameter) : measures.front();
    fill(MeasureRow, measures, isUnsure && !meaning.isUsed() ? QString() : measure);
    const bool isPartOpen = isUnsure && meaning.part == Part::Uncertainty && !meaning.answers.isEmpty();
    fill(PartRow, meaning.isUsed() ? parts : QStringList{QString()},
         meaning.isUsed() && !isPartOpen ? parts[partChoiceOf(meaning)] : QString());
    fill(UnitRow, meaning.isUsed() ? units : QStringList{QString()},
         (isUnsure && !isPartOpen) || !meaning.isUsed() ? QString() : shortUnitName(meaning));

    ColumnMeaning withFactor = meaning;
    withFactor.k = meaning.k ? meaning.k : k;
    QTableWidgetItem* const words = item(WordsRow, column);
    words->setText(isUnsure ? tr("Unsure. Say below what it is.") : meaningInWords(withFactor));
    words->setToolTip(tooltipOf(isUnsure ? capitalised(meaning.doubt) + '.' : words->text()));
    const Tone tone = meaning.isUsed() ? Tone::Good : Tone::Quiet;
    words->setForeground(colourOf(isUnsure ? Tone::Bad : tone));
}

void SourceTable::take(ChoiceRow row, int column) {
    const ColumnMeaning& present = meanings_[column];
    const int index = box(row, column)->currentIndex();
    ColumnMeaning meaning = row == UnitRow ? unitsFor(present)[index] : present;
    if (row == MeasureRow) {
        meaning = measuresFor(present)[index];
        if (meaning.measure > Measure::BandEnd && present.part == Part::Uncertainty) {
            meaning.part = present.part;
            meaning.k = present.k;
        }
    } else if (row == PartRow) {
        meaning.part = std::array{Part::Value, Part::Uncertainty, Part::Uncertainty, Part::Limit}[index];
        meaning.k = index == Standard ? std::optional(1.0) : (present.k == 1 ? std::nullopt : present.k);
    }
    // A unit that only the size suggested, or that suited another quantity, is worked out anew.
    if (row != UnitRow) {
        const ColumnMeaning ofHeading = meaningOf(headings_[column]);
        const bool isUnitInDoubt = !present.doubt.isEmpty() && present.answers.isEmpty();
        meaning.unit = isUnitInDoubt ? QString() : ofHeading.unit;
        meaning.exponent = ofHeading.exponent;
        meaning.basis = ofHeading.basis;
        meaning.isCorrection = row == PartRow && present.isCorrection;
        meaning.unit = meaning.isCorrection ? present.unit : meaning.unit;
    }
    emit chosen(column + 1, headingFor(meaning));
}

} // namespace gb
