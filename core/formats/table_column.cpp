#include "formats/table_column.h"

#include "rf/reflection.h"

#include <QRegularExpression>

namespace gb {
namespace {

bool isPowerRatio(Measure measure) {
    return measure == Measure::CalFactor || measure == Measure::Efficiency;
}

bool isReference(const QString& cell) {
    static const QRegularExpression word(R"(^\(?(r[eé]f|bezug)\p{L}*\.?\)?$)",
                                         QRegularExpression::CaseInsensitiveOption);
    return cell.contains(word);
}

} // namespace

bool isBlankCell(const QString& cell) {
    static const QRegularExpression blank(R"(^([-–—]*|n\.?/?a\.?|#n/a|k\.a\.|nan|null|none)$)",
                                          QRegularExpression::CaseInsensitiveOption);
    return cell.isEmpty() || (!cell.back().isDigit() && cell.contains(blank));
}

TableColumn::TableColumn(const TableLayout& layout, const TableBlock& block, const std::vector<const GridRow*>& rows,
                         qsizetype index)
    : layout_(layout), block_(block), rows_(rows), index_(index), meaning_(block.meanings[index]) {
    const bool isFrequency = meaning_.measure == Measure::Frequency;
    const DecimalMark mark = isFrequency ? layout.mark : DecimalMark::Comma; // Only a frequency has thousands.
    const Quantity heading = tryQuantity('1' + meaning_.unit).value_or(Quantity{1});
    statedUnit_ = heading.unit;
    for (std::size_t row = 0; row < rows.size(); ++row) {
        const QString text = rows[row]->cells.value(index);
        auto& cell = cells_.emplace_back(tryQuantity(text, mark));
        if (!cell && meaning_.isUncertainty && isReference(text)) {
            cell = Quantity{};
            continue;
        }
        if (!cell && (isFrequency || !isBlankCell(text)))
            fail(row, tr("is not a number"));
        if (!cell)
            continue;
        if (cell->isAmbiguous)
            fail(row, tr("could have a decimal comma or a thousands comma, and nothing else in the file says which"));
        if (cell->unit == Unit::None) {
            cell = Quantity{cell->number * (text.endsWith("mU") ? 1 : heading.number), heading.unit};
        } else if (statedUnit_ == Unit::None) {
            statedUnit_ = cell->unit;
        }
        if (cell->unit == Unit::None && (cell->number != 0 || !meaning_.isUncertainty)) {
            lowestBare_ = std::min(lowestBare_, cell->number);
            highestBare_ = std::max(highestBare_, cell->number);
        }
    }
}

void TableColumn::fail(std::size_t row, const QString& cause) const {
    const QString what = meaning_.isUncertainty ? tr("uncertainty of %1").arg(measureName(meaning_.measure))
                                                : measureName(meaning_.measure);
    refuseLine(layout_.name, rows_[row]->line,
               tr("\"%1\" in column %2 (%3) %4")
                   .arg(rows_[row]->cells.value(index_).left(40), QString::number(index_ + 1), what, cause));
}

void TableColumn::failUnit(const QString& examples) const {
    refuseLine(
        layout_.name, block_.headingLine,
        tr("the unit of column %1, \"%2\", can't be told from its heading, its cells or their size; state it (%3)")
            .arg(QString::number(index_ + 1), block_.headings[index_], examples));
}

Unit TableColumn::unitOfValues() const {
    if (lowestBare_ > highestBare_)
        return statedUnit_;
    if (meaning_.measure == Measure::Frequency && (highestBare_ < 1e8 || statedUnit_ != Unit::None))
        failUnit("Hz, kHz, MHz, GHz");
    if (!isPowerRatio(meaning_.measure) || meaning_.unit == "ratio" || (lowestBare_ >= 0.3 && highestBare_ <= 2))
        return Unit::None;
    if (lowestBare_ < 10 || highestBare_ > 200)
        failUnit(tr("%, dB or ratio"));
    return Unit::Percent;
}

double TableColumn::valueOf(Quantity cell, std::size_t row) const {
    const auto require = [&](bool holds, const char* cause) {
        if (!holds)
            fail(row, tr(cause));
    };
    const auto requireUnit = [&](auto... units) {
        require(cell.unit == Unit::None || ((cell.unit == units) || ...), QT_TR_NOOP("has a unit that does not fit"));
    };
    const double number = cell.unit == Unit::Percent ? cell.number / 100 : cell.number;
    switch (meaning_.measure) {
    case Measure::Frequency:
        requireUnit(Unit::Hertz, Unit::Prefix);
        require(number >= 0 && number <= 1e13, QT_TR_NOOP("is not between 0 and 10 THz; is the unit right?"));
        return tidyFrequency(number);
    case Measure::CalFactor:
    case Measure::Efficiency: {
        requireUnit(Unit::Percent, Unit::Decibel);
        const double ratio = cell.unit == Unit::Decibel ? powerRatioOf(number) : number;
        require(ratio > (cell.unit == Unit::Percent ? 0.02 : 0) && ratio <= 2,
                QT_TR_NOOP("is not plausible; is the unit right?"));
        return ratio;
    }
    case Measure::Vswr:
        requireUnit(Unit::Vswr);
        require(number >= 1, QT_TR_NOOP("is below 1, which no VSWR is"));
        return magnitudeOfVswr(number);
    case Measure::ReturnLoss:
        requireUnit(Unit::Decibel, Unit::ReturnLoss);
        return magnitudeOfLoss(std::abs(number));
    case Measure::Magnitude:
        requireUnit(Unit::Percent, Unit::Decibel);
        if (cell.unit == Unit::Decibel)
            return magnitudeOfLoss(std::abs(number));
        require(number >= 0 && number <= 1, QT_TR_NOOP("is not between 0 and 1; is it a VSWR, or in dB?"));
        return number;
    case Measure::Phase:
        requireUnit(Unit::Degree);
        require(std::abs(number) <= 1e5, QT_TR_NOOP("is not plausible"));
        return number;
    case Measure::CoverageFactor:
        require(number >= 1 && number <= 30,
                QT_TR_NOOP("is not a coverage factor; if this is the cal factor, name it so"));
        return number;
    default:
        requireUnit();
        require(std::abs(number) <= 1.1, QT_TR_NOOP("is too large"));
        require(number >= 0 || (meaning_.measure != Measure::VarianceRe && meaning_.measure != Measure::VarianceIm),
                QT_TR_NOOP("is negative"));
        return number;
    }
}

std::vector<std::optional<double>> TableColumn::values() const {
    const Unit bare = unitOfValues();
    std::vector<std::optional<double>> result(cells_.size());
    for (std::size_t row = 0; row < cells_.size(); ++row)
        if (const auto& cell = cells_[row])
            result[row] = valueOf({cell->number, cell->unit == Unit::None ? bare : cell->unit}, row);
    return result;
}

Unit TableColumn::unitOfUncertainties(const TableColumn* owner) const {
    if (lowestBare_ > highestBare_)
        return statedUnit_;
    const Unit ofValues = owner != nullptr ? owner->unitOfValues() : Unit::None;
    if (meaning_.unit == "ratio" || meaning_.unit == "mU")
        return Unit::None;
    if (!isPowerRatio(meaning_.measure)) {
        if (meaning_.measure == Measure::Magnitude && ofValues != Unit::None)
            failUnit(tr("%, dB or ratio"));
        return meaning_.measure == Measure::ReturnLoss ? Unit::Decibel : Unit::None;
    }
    // No sensor is calibrated to within 0.1 %, or as badly as 0.1.
    if (ofValues == Unit::None && highestBare_ < 0.1)
        return Unit::None;
    if (ofValues == Unit::Decibel || lowestBare_ < 0.1)
        failUnit(tr("%, dB or ratio"));
    return Unit::Percent;
}

bool TableColumn::isRelative(const TableColumn* owner) const {
    return isPowerRatio(meaning_.measure) && unitOfUncertainties(owner) != Unit::None;
}

std::vector<std::optional<double>> TableColumn::uncertainties(const std::vector<std::optional<double>>& values,
                                                              const TableColumn* owner) const {
    const Unit bare = unitOfUncertainties(owner);
    std::vector<std::optional<double>> result(cells_.size());
    for (std::size_t row = 0; row < cells_.size(); ++row) {
        const auto& cell = cells_[row];
        const auto& value = values[row];
        if (!cell || !value)
            continue;
        const Unit unit = cell->unit == Unit::None ? bare : cell->unit;
        const bool isPhase = meaning_.measure == Measure::Phase;
        if (cell->number < 0)
            fail(row, tr("is negative"));
        if (unit != Unit::None && (isPhase ? unit != Unit::Degree : unit != Unit::Percent && unit != Unit::Decibel))
            fail(row, tr("has a unit that does not fit"));
        double amount = cell->number;
        if (unit == Unit::Percent && meaning_.measure == Measure::ReturnLoss)
            fail(row, tr("has a unit that does not fit"));
        if (unit == Unit::Percent)
            amount *= (meaning_.measure == Measure::Vswr ? vswrOf(*value) : std::abs(*value)) / 100;
        else if (unit == Unit::Decibel)
            amount = std::abs(*value) * (powerRatioOf(isPowerRatio(meaning_.measure) ? amount : amount / 2) - 1);
        if (meaning_.measure == Measure::Vswr && unit != Unit::Decibel)
            amount *= (1 - *value) * (1 - *value) / 2; // dρ/dVSWR
        if (!(amount <= (isPhase ? 360 : 1)))
            fail(row, tr("is too large; is the unit right?"));
        result[row] = amount;
    }
    return result;
}

} // namespace gb
