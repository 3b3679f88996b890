#pragma once

// The cells of a text table or a workbook, before anything is known of their meaning.

#include "formats/quantity.h"

#include <QStringList>

#include <vector>

namespace gb {

struct GridRow {
    qsizetype line = 0; ///< In a workbook, the row's number.
    QStringList cells;
    QString text{};                  ///< The whole line, where only spaces part the cells.
    std::vector<qsizetype> starts{}; ///< Where each cell starts in it.

    [[nodiscard]] bool isSpaced() const { return !text.isEmpty(); }
    [[nodiscard]] qsizetype numberCount() const;
};

struct Grid {
    QString name;
    std::vector<GridRow> rows; ///< Without the blank ones.
    DecimalMark mark = DecimalMark::Unknown;
};

/// Cells copied from a spreadsheet, or lines from a PDF. A comma in them is a decimal comma.
Grid gridOfPasted(const QString& text);

/// CSV, TSV, aligned text or xlsx, told apart by content.
Grid readGrid(const QByteArray& bytes, const QString& fileName);

bool isWorkbook(const QByteArray& bytes);
/// All sheets, one after the other. A cell shown as a percentage reads "98.8%".
std::vector<GridRow> readWorkbook(const QByteArray& bytes, const QString& fileName);

} // namespace gb
