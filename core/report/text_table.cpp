#include "report/text_table.h"

#include <algorithm>
#include <numeric>

namespace gb {

TextTable& TextTable::dropEmptyColumns() {
    for (qsizetype column = headings.size(); column-- > 0 && !rows.empty();) {
        if (std::ranges::any_of(rows, [&](const Row& row) { return !row.cells[column].isEmpty(); }))
            continue;
        headings.removeAt(column);
        alignment.remove(column, 1);
        for (Row& row : rows)
            row.cells.removeAt(column);
    }
    return *this;
}

QString TextTable::plainText() const {
    const auto indentOf = [](const Row& row, qsizetype column) {
        return row.style == Style::Part && column == 0 ? 2 : 0;
    };
    std::vector<qsizetype> widths;
    for (const QString& heading : headings)
        widths.push_back(heading.size());
    for (const Row& row : rows)
        for (qsizetype column = 0; column < row.cells.size(); ++column)
            widths[column] = std::max(widths[column], row.cells[column].size() + indentOf(row, column));
    QString text;
    text.reserve((std::ssize(rows) + 1) * std::accumulate(widths.begin(), widths.end(), 2 * headings.size()));
    const auto pad = [&](qsizetype count) { text.resize(text.size() + count, ' '); };
    const auto add = [&](const Row& row) {
        for (qsizetype column = 0; column < row.cells.size(); ++column) {
            const qsizetype room = widths[column] - row.cells[column].size();
            const qsizetype before = alignment[column] == 'r' ? room : indentOf(row, column);
            pad(before);
            text += row.cells[column];
            pad(room - before + 2);
        }
        while (text.endsWith(' '))
            text.chop(1);
        text += '\n';
    };
    add({headings});
    std::ranges::for_each(rows, add);
    return text;
}

} // namespace gb
