// What a heading leaves open is settled here, from the columns beside it and the cells under it.

#include "formats/table_layout.h"

#include "formats/cells.h"

#include <QRegularExpression>

#include <algorithm>

namespace gb {
namespace {

class Proposer {
public:
    Proposer(TableBlock& block, const QStringList& chosen) : block_(block), meanings_(block.meanings) {
        meanings_.clear();
        for (qsizetype column = 0; column < block.headings.size(); ++column) {
            const bool isChosen = !chosen.value(column).isEmpty();
            ColumnMeaning meaning = meaningOf(isChosen ? chosen[column] : block.headings[column]);
            meaning.isChosen = isChosen;
            if (isChosen && meaning.naming == Naming::Unknown)
                meaning.doubt = tr("\"%1\" is not understood").arg(chosen[column].left(60));
            // An uncertainty goes out of use with its value, and must not pass to the quantity before that.
            if (isChosen && meaning.naming == Naming::Remark) {
                const ColumnMeaning own = meaningOf(block.headings[column]);
                if (own.part == Part::Value && own.measure > Measure::BandEnd && own.measure != Measure::CoverageFactor)
                    meaning.naming = Naming::Other;
            }
            meanings_.push_back(meaning);
        }
    }

    void propose() {
        for (std::size_t column = 0; column < meanings_.size(); ++column) {
            settleLetterK(column);
            settleCorrection(meanings_[column]);
            if (isEmpty(column) && !meanings_[column].isFrequency())
                meanings_[column] = {.naming = Naming::Remark};
            settleOwner(column);
        }
        settleFrequencies();
        for (std::size_t column = 0; column < meanings_.size(); ++column) {
            settleTolerance(column);
            settleLimit(meanings_[column]);
            keepTotalUncertainty(column);
            questionBareParts(meanings_[column]);
            questionSmallU(column);
            questionOwner(column);
        }
        if (block_.hasBands())
            std::ranges::for_each(meanings_, [&](ColumnMeaning& meaning) { settleBandedReflection(meaning); });
    }

private:
    [[nodiscard]] QString cell(const GridRow& row, std::size_t column) const {
        return row.cells.value(static_cast<qsizetype>(column));
    }

    [[nodiscard]] double size(const GridRow& row, std::size_t column) const {
        return readFigure(cell(row, column)).value_or(CellNumber{}).quantity.number;
    }

    [[nodiscard]] bool hasFigures(std::size_t column) const {
        return std::ranges::any_of(
            block_.rows, [&](const GridRow& row) { return holdsFigure(cell(row, column)) && isDataRow(row); });
    }

    /// That of its heading, or else the % or dB of its cells, as a workbook's number format gives it.
    [[nodiscard]] QString unitOf(std::size_t column) const {
        if (!meanings_[column].unit.isEmpty())
            return meanings_[column].unit;
        const auto first = std::ranges::find_if(
            block_.rows, [&](const GridRow& row) { return holdsFigure(cell(row, column)) && isDataRow(row); });
        const Unit unit = first == block_.rows.end()
                              ? Unit::None
                              : readFigure(cell(*first, column)).value_or(CellNumber{}).quantity.unit;
        return unit == Unit::Percent ? "%" : (unit == Unit::Decibel ? "dB" : "");
    }

    [[nodiscard]] bool isEmpty(std::size_t column) const {
        return std::ranges::all_of(
                   block_.rows,
                   [&](const GridRow& row) { return isBlankCell(cell(row, column)) || !isDataRow(row); }) &&
               meanings_[column].measure == Measure::None;
    }

    /// No cal factor is near 2, and no coverage factor is below 1.
    void settleLetterK(std::size_t column) {
        ColumnMeaning& meaning = meanings_[column];
        if (meaning.naming != Naming::LetterK || meaning.part != Part::Value || !meaning.unit.isEmpty())
            return;
        const bool followsUncertainty = column > 0 && meanings_[column - 1].part == Part::Uncertainty &&
                                        !block_.headings[static_cast<qsizetype>(column)].contains('K');
        const auto couldBeCoverage = [&](const GridRow& row) {
            const double k = size(row, column);
            return !isDataRow(row) || k == 0 || (k >= (followsUncertainty ? 1 : 1.6) && k < 15);
        };
        if (std::ranges::all_of(block_.rows, couldBeCoverage))
            meaning.measure = Measure::CoverageFactor;
    }

    /// Beside the quantity itself, a correction is of no use.
    void settleCorrection(ColumnMeaning& meaning) const {
        if (!meaning.isCorrection || meaning.isChosen || meaning.part != Part::Value)
            return;
        const auto isQuantity = [](const ColumnMeaning& other) {
            return other.part == Part::Value && !other.isCorrection &&
                   (other.isPowerRatio() || other.parameter.isTransmission());
        };
        if (std::ranges::any_of(meanings_, isQuantity))
            meaning = {.naming = Naming::Unknown};
        else
            meaning.addDoubt(
                tr("labs apply a correction in either direction, so it could be the cal factor or its reciprocal"));
    }

    /// The nearest column on the left that holds something measured. Limits, deviations and remarks are passed over.
    [[nodiscard]] std::optional<std::size_t> measuredOnTheLeft(std::size_t column) const {
        while (column-- > 0) {
            const ColumnMeaning& left = meanings_[column];
            const bool isLimit = left.part == Part::Limit && left.measure != Measure::None && !hasValueFor(left);
            if ((left.part == Part::Value || isLimit) && left.naming != Naming::Remark &&
                left.measure != Measure::CoverageFactor && (left.measure != Measure::None || hasFigures(column)))
                return column;
        }
        return std::nullopt;
    }

    [[nodiscard]] bool hasValueFor(const ColumnMeaning& meaning) const {
        return std::ranges::any_of(meanings_, [&](const ColumnMeaning& other) {
            return other.part == Part::Value &&
                   other.parameter.isTransmission() == meaning.parameter.isTransmission() &&
                   (other.parameter == meaning.parameter || !meaning.parameter.isNamed()) &&
                   (other.measure == meaning.measure || (other.isMagnitude() && meaning.isMagnitude()));
        });
    }

    void settleOwner(std::size_t column) {
        ColumnMeaning& meaning = meanings_[column];
        const auto left = measuredOnTheLeft(column);
        const ColumnMeaning owner = left ? meanings_[*left] : ColumnMeaning{};
        const bool isPartOfLeft = owner.isOfParameter() && meaning.isOfParameter() && !meaning.parameter.isNamed() &&
                                  (meaning.part == Part::Uncertainty || !meaning.isMagnitude()) &&
                                  !(meaning.saysReflection && owner.parameter.isTransmission());
        if (isPartOfLeft)
            meaning.parameter = owner.parameter;
        if (meaning.part != Part::Uncertainty)
            return;
        const auto groupOf = [&](std::size_t index) { return block_.groups.value(static_cast<qsizetype>(index)); };
        const bool sharesGroup = left && !groupOf(column).isEmpty() && groupOf(column) == groupOf(*left);
        if (meaning.naming == Naming::Loose && !sharesGroup) {
            // "U(S11)" beside a return loss is the uncertainty of that.
            if (owner.isMagnitude() && owner.parameter == meaning.parameter &&
                (owner.saysReflection || owner.parameter.isNamed()) && meaning.parameter.isNamed())
                meaning.measure = owner.measure;
            return;
        }
        if (meaning.naming != Naming::Loose && (meaning.measure != Measure::None || meaning.naming == Naming::Other))
            return;
        meaning.measure = owner.measure;
        meaning.parameter = owner.parameter;
        if (owner.measure == Measure::Frequency || owner.measure == Measure::BandEnd || !left) {
            meaning.measure = Measure::None;
            meaning.doubt = hasKnownValueBefore(meanings_.size())
                                ? tr("it is an uncertainty, but no measured quantity stands on its left")
                                : tr("it is an uncertainty, but the table has no values that it could belong to; add "
                                     "their column on its left");
        } else if (owner.measure == Measure::None && owner.naming != Naming::Other && hasKnownValueBefore(*left)) {
            meaning.doubt = tr("it is an uncertainty, and the column on its left is not understood");
        } else if (owner.measure == Measure::None && meaning.isChosen) {
            meaning.doubt = tr("it is an uncertainty, and the column on its left is not used");
        } else if (owner.measure == Measure::None) {
            meaning = {.naming = Naming::Other};
        }
    }

    [[nodiscard]] bool hasKnownValueBefore(std::size_t column) const {
        return std::any_of(meanings_.begin(), meanings_.begin() + static_cast<std::ptrdiff_t>(column),
                           [](const ColumnMeaning& meaning) { return meaning.measure > Measure::BandEnd; });
    }

    /// Two columns of frequency next to each other are the edges of bands, or one frequency in two units.
    void settleFrequencies() {
        bool hasFrequency = false;
        for (ColumnMeaning& meaning : meanings_) {
            const bool isOfAxis = meaning.measure == Measure::Frequency || meaning.measure == Measure::BandEnd;
            if (isOfAxis && (meaning.part != Part::Value || (meaning.isFrequency() && hasFrequency)))
                meaning = {.naming = meaning.isFrequency() ? Naming::Unknown : Naming::Other};
            hasFrequency = hasFrequency || meaning.isFrequency();
        }
    }

    [[nodiscard]] bool hasUncertaintyFor(const ColumnMeaning& meaning) const {
        return std::ranges::any_of(meanings_, [&](const ColumnMeaning& other) {
            return other.part == Part::Uncertainty && other.isMagnitude() && other.parameter == meaning.parameter;
        });
    }

    /// On a data sheet, a "Tolerance" after the attenuation is all that is known of its error.
    void settleTolerance(std::size_t column) {
        ColumnMeaning& meaning = meanings_[column];
        const auto left = measuredOnTheLeft(column);
        if (meaning.part != Part::Limit || (meaning.naming != Naming::Blank && !meaning.isTolerance()))
            return;
        if (meaning.isChosen && meaning.isTolerance())
            return;
        const bool counts = left && meanings_[*left].measure == Measure::Attenuation &&
                            meanings_[*left].part == Part::Value && !meaning.isOneSided && block_.hasBands() &&
                            !hasUncertaintyFor(meanings_[*left]);
        meaning.part = counts ? Part::Limit : Part::Aside;
        if (counts) {
            meaning.measure = Measure::Attenuation;
            meaning.parameter = meanings_[*left].parameter;
        }
    }

    /// Any other limit counts only for a reflection that has no measured value.
    void settleLimit(ColumnMeaning& meaning) const {
        const bool isOfReflection = meaning.isMagnitude() && !meaning.parameter.isTransmission();
        if (meaning.part == Part::Limit && !meaning.isTolerance() && (!isOfReflection || hasValueFor(meaning)))
            meaning.part = Part::Aside;
        if (meaning.part == Part::Aside)
            meaning.doubt.clear();
    }

    /// One figure for a whole band is no measurement of a reflection, but the most that it can be.
    void settleBandedReflection(ColumnMeaning& meaning) const {
        if (meaning.isMagnitude() && meaning.part == Part::Value && !meaning.parameter.isTransmission() &&
            !meaning.isChosen && !hasUncertaintyFor(meaning))
            meaning.part = Part::Limit;
    }

    /// Of a quantity's several uncertainty columns, the one to use is the one marked as expanded or total.
    void keepTotalUncertainty(std::size_t column) {
        ColumnMeaning& meaning = meanings_[column];
        const auto isRival = [&](const ColumnMeaning& other) {
            return &other != &meaning && other.part == Part::Uncertainty && other.measure == meaning.measure &&
                   other.parameter == meaning.parameter;
        };
        if (meaning.part != Part::Uncertainty || meaning.measure == Measure::None)
            return;
        const auto rank = [](const ColumnMeaning& candidate) {
            return (candidate.isChosen ? 4 : 0) + (candidate.saysExpanded ? 2 : 0) + (candidate.k != 1 ? 1 : 0);
        };
        for (std::size_t other = 0; other < meanings_.size(); ++other) {
            if (!isRival(meanings_[other]))
                continue;
            if (rank(meanings_[other]) > rank(meaning) || (other > column && isTotalOf(other, column))) {
                meaning.part = Part::Aside;
                meaning.doubt.clear();
                return;
            }
            if (rank(meanings_[other]) == rank(meaning) && other < column)
                meaning.doubt = tr("%1 has several uncertainty columns, and no heading says which is the expanded one")
                                    .arg(measureName(meaning.measure, meaning.parameter));
        }
    }

    /// NIST's reports list the components under bare symbols, "Us, Uc, Ue", and then their total, which is the largest.
    [[nodiscard]] bool isTotalOf(std::size_t total, std::size_t component) const {
        static const QRegularExpression symbol("^U[a-z]$");
        const auto isSymbol = [&](std::size_t column) {
            return !meanings_[column].isChosen && block_.headings[static_cast<qsizetype>(column)].contains(symbol);
        };
        return isSymbol(total) && isSymbol(component) && std::ranges::all_of(block_.rows, [&](const GridRow& row) {
                   return !isDataRow(row) || size(row, component) <= size(row, total);
               });
    }

    /// "Mag" and "Phase" are taken for a reflection's, but not under a title that speaks of a transmission.
    void questionBareParts(ColumnMeaning& meaning) const {
        static const QRegularExpression transmission(R"(\bS ?(21|12|31|32)\b|transmis|insertion|attenuation|\bgain\b)",
                                                     QRegularExpression::CaseInsensitiveOption);
        const auto isNamed = [](const ColumnMeaning& other) { return other.saysReflection || other.isPowerRatio(); };
        if (!meaning.isOfParameter() || meaning.parameter.isNamed() || meaning.isChosen || !meaning.isUsed() ||
            std::ranges::any_of(meanings_, isNamed))
            return;
        const auto match = transmission.match(block_.titles.join(' '));
        if (!match.hasMatch())
            return;
        meaning.doubt = tr("its heading names no parameter, and the text above it speaks of %1").arg(match.captured());
        for (const SParameter parameter : {SParameter{2, 1}, SParameter{1, 1}})
            meaning.answers << headingFor({meaning.measure, meaning.part, {}, parameter, 0, meaning.basis, meaning.k});
    }

    /// A "U (%)" after a bare |Γ| stands by the reflection, but is in the unit of a cal factor that has no other.
    void questionOwner(std::size_t column) {
        ColumnMeaning& meaning = meanings_[column];
        const auto left = measuredOnTheLeft(column);
        if (meaning.part != Part::Uncertainty || !meaning.isMagnitude() || meaning.isChosen || !left ||
            (unitOf(column) != "%" && unitOf(column) != "dB") || unitOf(*left) == unitOf(column) ||
            (meaning.unit.isEmpty() && meanings_[*left].measure >= Measure::ReturnLoss && unitOf(column) == "dB") ||
            meaningOf(block_.headings[static_cast<qsizetype>(column)]).measure != Measure::None)
            return;
        for (const ColumnMeaning& other : meanings_) {
            const auto isItsUncertainty = [&](const ColumnMeaning& any) {
                return any.part == Part::Uncertainty && any.measure == other.measure;
            };
            if (other.part != Part::Value || (!other.isPowerRatio() && other.measure != Measure::Attenuation) ||
                std::ranges::any_of(meanings_, isItsUncertainty))
                continue;
            meaning.addDoubt(tr("it stands after a reflection, but by its unit it could belong to another column (%1)")
                                 .arg(measureName(other.measure)));
            meaning.answers = {
                headingFor({other.measure, meaning.part, {}, other.parameter, 0, meaning.basis, meaning.k}),
                headingFor(meaning)};
            return;
        }
    }

    /// A small u marks a standard uncertainty only among headings that have capitals at all.
    void questionSmallU(std::size_t column) {
        const QString all = block_.headings.join(' ');
        const QString heading = block_.headings[static_cast<qsizetype>(column)];
        ColumnMeaning& meaning = meanings_[column];
        if (!meaning.isUsed() || meaning.k != 1 || meaning.isChosen || all != all.toLower() ||
            meaningOf(heading.toUpper()).k)
            return;
        meaning.doubt = tr("without capitals, u could be a standard or an expanded uncertainty");
        meaning.answers = {headingFor(meaning), headingFor({meaning.measure, meaning.part, {}, meaning.parameter})};
    }

    const TableBlock& block_;
    std::vector<ColumnMeaning>& meanings_;
};

} // namespace

void proposeMeanings(TableBlock& block, const QStringList& chosen) {
    Proposer proposer(block, chosen);
    settleStates(block);
    proposer.propose();
}

} // namespace gb
