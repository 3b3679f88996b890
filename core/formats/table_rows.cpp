#include "formats/table_rows.h"

#include "formats/cell_marks.h"
#include "formats/cells.h"

#include <QRegularExpression>

#include <algorithm>

namespace gb {

QString warningPlace(const TableLayout& layout, const TableBlock& block, const QString& detail) {
    return layout.source.name + ": " + (block.sheet.isEmpty() ? detail : "sheet \"" + block.sheet + "\", " + detail);
}

std::vector<const GridRow*> dataRows(const TableLayout& layout, const TableBlock& block, Warnings& warnings) {
    // The last alternative is for the marks of a date and of a formula without a value (cell_marks.h).
    static const QRegularExpression lostNumber(R"(^(nan|-?inf(inity)?|∞|#?n/?a|#[a-z/0]+[!?]|\(a .*\))$)",
                                               QRegularExpression::CaseInsensitiveOption);
    std::vector<const GridRow*> rows;
    QStringList couldBeData;
    QStringList notes;
    for (const GridRow& row : block.rows) {
        const QString frequency = row.cells.value(block.frequencyColumn());
        const bool hasFrequency = holdsFigure(frequency) || frequency.toLower() == "dc";
        const qsizetype numbers = row.numberCount();
        const bool isProse = row.isSpaced() &&
                             (row.cells.size() != block.headings.size() || 2 * numbers < row.cells.size()) &&
                             numbers + 1 < row.cells.size();
        const bool hasDigit = std::ranges::any_of(frequency, [](QChar c) { return c.isDigit(); });
        const bool isLost = frequency.contains(lostNumber) && numbers + 1 == row.filledCount();
        const bool isRemark =
            !isLost && !hasFrequency &&
            (frequency.startsWith('#') || frequency.startsWith('!') || (!hasDigit && numbers < row.filledCount()));
        if (numbers == 0 || isProse || isRemark || row.filledCount() == 1 ||
            (row.isSpaced() && !hasFrequency && row.cells.size() != block.headings.size())) {
            const bool looksLikeData = hasFrequency || 2 * numbers > row.filledCount() ||
                                       (!row.isSpaced() && row.filledCount() == block.headings.size());
            if (numbers > 0)
                (looksLikeData ? couldBeData : notes)
                    << tr("line %1 (\"%2\")").arg(QString::number(row.line), cellInWords(row.wholeText()).left(40));
            continue;
        }
        if (row.cells.size() > block.headings.size() &&
            std::ranges::any_of(row.cells.mid(block.headings.size()), holdsFigure))
            refuseLine(layout.placeOf(block), row.line,
                       tr("the row has %1 cells under %n heading(s); is a decimal comma taken for a separator?",
                          nullptr, static_cast<int>(block.headings.size()))
                           .arg(row.cells.size()));
        rows.push_back(&row);
    }
    const auto list = [&](WarningKind kind, const QStringList& lines, const QString& message) {
        constexpr qsizetype mostNamed = 8;
        QString named = lines.mid(0, mostNamed).join(", ");
        if (lines.size() > mostNamed)
            named = tr("%1, and %2 more").arg(named, QString::number(lines.size() - mostNamed));
        if (!lines.isEmpty())
            warnings.add({kind, message.arg(layout.placeOf(block), named),
                          warningPlace(layout, block, QString("line %1").arg(block.headingLine))});
    };
    list(warning::ignoredRow, couldBeData,
         tr("%1: taken for notes and left out: %2. If any of that is data, mend the file."));
    list(warning::leftOut, notes, tr("%1: these notes are left out: %2."));
    return rows;
}

} // namespace gb
