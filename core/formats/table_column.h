#pragma once

// Reads one column of a certificate: its cells, its unit, and whether they make sense together.

#include "formats/table_layout.h"

namespace gb {

class TableColumn {
public:
    TableColumn(const TableLayout& layout, const TableBlock& block, const std::vector<const GridRow*>& rows,
                qsizetype index);

    /// In hertz, as a plain ratio or reflection magnitude, or in degrees.
    [[nodiscard]] std::vector<std::optional<double>> values() const;
    /// In the same terms as the `values` that they belong to. `owner` is the column of those, if they are not derived.
    [[nodiscard]] std::vector<std::optional<double>> uncertainties(const std::vector<std::optional<double>>& values,
                                                                   const TableColumn* owner) const;
    [[nodiscard]] bool isRelative(const TableColumn* owner) const;
    [[nodiscard]] const ColumnMeaning& meaning() const { return meaning_; }

private:
    [[nodiscard]] Unit unitOfValues() const;
    [[nodiscard]] Unit unitOfUncertainties(const TableColumn* owner) const;
    [[nodiscard]] double valueOf(Quantity cell, std::size_t row) const;
    [[noreturn]] void fail(std::size_t row, const QString& cause) const;
    [[noreturn]] void failUnit(const QString& examples) const;

    const TableLayout& layout_;
    const TableBlock& block_;
    const std::vector<const GridRow*>& rows_;
    qsizetype index_;
    ColumnMeaning meaning_;
    std::vector<std::optional<Quantity>> cells_;
    Unit statedUnit_ = Unit::None;
    double lowestBare_ = std::numeric_limits<double>::infinity(); ///< Of the cells that have no unit.
    double highestBare_ = -std::numeric_limits<double>::infinity();
};

/// "-", "n/a" and the like.
bool isBlankCell(const QString& cell);

} // namespace gb
