#pragma once

// Finds the tables in a grid, and proposes a meaning for each column. The import dialog lets the user change those.

#include "base/errors.h"
#include "formats/grid.h"
#include "formats/headings.h"

namespace gb {

struct TableBlock {
    qsizetype headingLine = 0;
    QStringList headings; ///< Empty strings where the file has none.
    std::vector<ColumnMeaning> meanings;
    std::vector<GridRow> rows; ///< All that stands under the headings, notes and footers too.
};

struct TableLayout {
    QString name;
    DecimalMark mark = DecimalMark::Unknown;
    std::vector<TableBlock> blocks;
    Warnings warnings;
};

TableLayout findTables(const Grid& grid);

} // namespace gb
