#include "formats/table_layout.h"

#include "base/limits.h"
#include "formats/cells.h"
#include "formats/ditto_marks.h"
#include "formats/table_notes.h"
#include "formats/table_shapes.h"
#include "formats/table_titles.h"
#include "formats/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>
#include <span>

namespace gb {
namespace {

using Rows = std::span<const GridRow>;

constexpr std::size_t mostHeadingRows = 4;

QStringList headingsOf(const GridRow& row) {
    return row.isSpaced() ? splitHeadings(row.text) : row.cells;
}

template <class Holds>
qsizetype countHeadings(const GridRow& row, Holds holds) {
    return std::ranges::count_if(headingsOf(row),
                                 [&](const QString& cell) { return !cell.isEmpty() && holds(meaningOf(cell)); });
}

bool namesFrequency(const GridRow& row) {
    return countHeadings(row, [](const ColumnMeaning& meaning) { return meaning.isFrequency(); }) > 0;
}

/// "Frequency (GHz)", or "GHz  %  %": it names no quantity but the frequency.
bool holdsOnlyUnits(const GridRow& row) {
    const auto isMore = [](const ColumnMeaning& meaning) {
        return !meaning.doubt.isEmpty() || meaning.part != Part::Value ||
               (!meaning.isFrequency() && meaning.naming != Naming::Blank);
    };
    const GridRow words{row.line, row.cells};
    return countHeadings(words, isMore) == 0 &&
           countHeadings(words, [](const ColumnMeaning& meaning) { return !meaning.unit.isEmpty(); }) > 0;
}

/// Page numbers, rules and comments, which say nothing of the rows after them.
bool isFurniture(const GridRow& row) {
    static const QRegularExpression furniture(
        R"(^[!#]|^[\W_]*$|^\W*(page|seite|p[aá]gina|blatt|continued|cont'?d|fortsetzung|continuaci.n|suite)\b)",
        QRegularExpression::CaseInsensitiveOption);
    return row.wholeText().contains(furniture);
}

/// It heads a table of something else, such as "Level (dBm), Linearity (%)".
bool isForeignHeading(const GridRow& row) {
    const auto isOther = [](const ColumnMeaning& meaning) { return meaning.naming == Naming::Other; };
    const auto isKnown = [](const ColumnMeaning& meaning) { return meaning.naming != Naming::Unknown; };
    if (isFurniture(row) || std::ranges::any_of(row.firstFilled(), [](QChar c) { return c.isDigit(); }))
        return false;
    if (countHeadings(row, isOther) > 0)
        return true;
    return row.numberCount() == 0 && (row.isSpaced() ? countHeadings(row, isKnown) > 1 : row.filledCount() > 1);
}

/// A run of rows, and the lines that say what its columns are.
struct Stretch {
    std::vector<GridRow> headingRows{};
    std::size_t anchor = 0; ///< The one of them that names the frequency.
    std::optional<GridRow> newUnits{};
    QStringList titles{};
    qsizetype line = 0;
    std::vector<GridRow> rows{};
};

/// A line above that of the frequency belongs to the headings if it leaves the frequency's column alone.
bool isUpperHeading(const GridRow& row, const GridRow& below) {
    if (row.line + 1 != below.line || row.numberCount() > 0)
        return false;
    if (row.isSpaced())
        return below.isSpaced() && row.starts.front() > below.starts.front() + below.cells.front().size();
    const qsizetype first = below.cells.indexOf(below.firstFilled());
    return row.cells.value(first).isEmpty() && row.cells.size() > first + 1;
}

/// "Factor" under "Calibration": a word of the row ends a phrase that the line above starts.
bool finishesHeading(const GridRow& row, const GridRow& above) {
    constexpr qsizetype mostWords = 40;
    for (const QString& start : above.cells.mid(0, mostWords))
        for (const QString& end : row.cells.mid(0, mostWords))
            if (const auto terms = termsOf(start.right(60) + ' ' + end.left(60));
                terms.size() == 1 && terms.front().wordCount > 1)
                return true;
    return false;
}

/// Of the text above some rows of numbers, the topmost of the adjoining lines that name the frequency.
std::optional<std::size_t> anchorIn(Rows text) {
    std::optional<std::size_t> anchor;
    for (std::size_t back = 1; back <= std::min(text.size(), mostHeadingRows); ++back) {
        const GridRow& row = text[text.size() - back];
        const bool isHeading = namesFrequency(row) && row.numberCount() * 2 < row.filledCount();
        const bool isMergedDown = anchor && !row.isSpaced() && row.firstFilled() == text[*anchor].firstFilled();
        const auto isBareUnit = [&] {
            static const QRegularExpression unit(R"(^\W*(in |en )?[kmgt]?hz\b)",
                                                 QRegularExpression::CaseInsensitiveOption);
            return text[*anchor].wholeText().contains(unit);
        };
        if (isHeading && headingsOf(row).size() > 1 && (!anchor || isMergedDown || isBareUnit()))
            anchor = text.size() - back;
        else if (anchor && !isBareUnit())
            break;
    }
    return anchor;
}

/// Cuts one sheet at each heading, and at each line of text that could be the title of another table.
class SheetCutter {
public:
    explicit SheetCutter(const QString& name) : name_(name) {}

    std::vector<Stretch> cut(Rows rows) {
        for (auto at = rows.begin(); at != rows.end();) {
            const auto data = std::find_if(at, rows.end(), isDataRow);
            const auto end = std::find_if_not(data, rows.end(), isDataRow);
            if (data != rows.end())
                begin({at, data}, data->line);
            else
                append({at, data});
            append({data, end});
            if (std::ssize(stretches_) > limits::listItems)
                refuseLine(name_, at->line, tr("the file has more tables than the limit of %1").arg(limits::listItems));
            at = end;
        }
        return std::move(stretches_);
    }

private:
    void append(Rows rows) {
        if (!stretches_.empty())
            stretches_.back().rows.insert(stretches_.back().rows.end(), rows.begin(), rows.end());
    }

    void open(Stretch stretch, Rows above) {
        append(above);
        for (const GridRow& row : above.last(std::min(above.size(), mostHeadingRows)))
            if (!isFurniture(row))
                stretch.titles << row.wholeText();
        stretches_.push_back(std::move(stretch));
    }

    void openUnder(Rows text, std::size_t anchor) {
        std::size_t top = anchor;
        while (top > 0 && anchor - top < 2 && isUpperHeading(text[top - 1], text[top]))
            --top;
        Stretch stretch{.anchor = anchor - top, .line = text[anchor].line};
        for (std::size_t index = top; index < text.size(); ++index) {
            const GridRow& row = text[index];
            // A remark such as "Low band" may stand between the headings and their first row.
            const bool isRemark =
                headingsOf(row).size() == 1 && countHeadings(row, [](const ColumnMeaning& meaning) {
                                                   return meaning.naming == Naming::Unknown && meaning.unit.isEmpty() &&
                                                          meaning.exponent == 0 && meaning.part != Part::Uncertainty;
                                               }) == 1;
            const bool isNote =
                row.cells.size() == 1 && row.cells.front().count(' ') > 1 && !claimsOf(row.cells.front()).empty();
            const bool isHeading =
                index <= anchor || (row.numberCount() == 0 && (!isRemark || finishesHeading(row, text[index - 1])) &&
                                    !isNote && !isFurniture(row));
            (isHeading ? stretch.headingRows : stretch.rows).push_back(row);
        }
        open(std::move(stretch), text.first(top));
    }

    void begin(Rows text, qsizetype dataLine) {
        if (!stretches_.empty() && !text.empty() && !stretches_.back().headingRows.empty() && changesUnits(text)) {
            const Stretch& last = stretches_.back();
            open({last.headingRows, last.anchor, text.back(), {}, text.back().line}, text.first(text.size() - 1));
        } else if (const auto anchor = anchorIn(text)) {
            openUnder(text, *anchor);
        } else if (stretches_.empty()) {
            const bool hasHeadings = !text.empty() && text.back().cells.size() > 1;
            hasHeadings ? openUnder(text, text.size() - 1) : open({.line = dataLine}, text);
        } else {
            interrupt(text);
        }
    }

    static bool changesUnits(Rows text) {
        const auto anchor = anchorIn(text);
        return holdsOnlyUnits(text.back()) && (!anchor || *anchor + 1 == text.size());
    }

    void interrupt(Rows text) {
        const Rows near = text.last(std::min(text.size(), mostHeadingRows));
        const auto isTitle = [](const GridRow& row) { return row.numberCount() == 0 && !isFurniture(row); };
        const auto foreign = std::find_if(near.rbegin(), near.rend(), isForeignHeading);
        if (foreign != near.rend()) {
            openUnder(text, text.size() - 1 - (foreign - near.rbegin()));
        } else if (std::ranges::any_of(near, isTitle)) {
            const Stretch& last = stretches_.back();
            open({last.headingRows, last.anchor, last.newUnits, {}, text.back().line}, text);
        } else {
            append(text);
        }
    }

    const QString& name_;
    std::vector<Stretch> stretches_;
};

/// Writes the unit into each cell that has none, where it then overrules the heading's.
void stampUnit(TableBlock& block, qsizetype column, const QString& unit) {
    for (GridRow& row : block.rows) {
        if (column >= row.cells.size())
            continue;
        QString& cell = row.cells[column];
        const auto figure = readFigure(cell);
        const auto afterNumber = std::find_if(cell.cbegin(), cell.cend(), [](QChar c) {
            return !c.isDigit() && !QStringView(u"+-−±.,eE<>≤≥").contains(c);
        });
        if (figure && figure->quantity.unit == Unit::None)
            tryQuantity(cell) ? cell.append(' ' + unit) : cell.insert(afterNumber - cell.cbegin(), ' ' + unit);
        else if (!figure && readBand(cell) && cell.back().isDigit())
            cell += ' ' + unit;
    }
}

void applyUnits(TableBlock& block, const GridRow& row, const QString& name) {
    const QStringList spaced = meaningOf(row.cells.front()).unit.isEmpty() ? splitHeadings(row.text) : row.cells;
    QStringList units = row.isSpaced() ? spaced : row.cells;
    if (row.isSpaced() && units.size() != block.headings.size())
        units = placeUnits(block.headings, units);
    if (units.isEmpty())
        refuseLine(name, row.line, tr("this line changes a unit, but it can't be seen for which column"));
    if (std::ranges::any_of(units, [](const QString& unit) { return meaningOf(unit).exponent != 0; }))
        refuseLine(name, row.line, tr("this line changes a column's scale; repeat the whole headings here"));
    for (qsizetype column = 0; column < units.size(); ++column)
        if (const QString unit = meaningOf(units[column]).unit; !unit.isEmpty())
            stampUnit(block, column, unit);
}

/// The lowest and the highest, as far as they can be read.
std::optional<std::pair<double, double>> frequencyRangeOf(const TableBlock& block, DecimalMark mark) {
    const qsizetype column = block.frequencyColumn();
    const double scale = tryQuantity('1' + block.meanings[column].unit).value_or(Quantity{1}).number;
    std::optional<std::pair<double, double>> range;
    for (const GridRow& row : block.rows) {
        const QString text = row.cells.value(column);
        const auto figure = readFigure(readBand(text).value_or(BandText{{}, text}).to, mark);
        if (!figure || row.filledCount() < 2)
            continue;
        const double hertz = figure->quantity.number * (figure->quantity.unit == Unit::None ? scale : 1);
        range =
            range ? std::pair(std::min(range->first, hertz), std::max(range->second, hertz)) : std::pair(hertz, hertz);
    }
    return range;
}

/// A page's header is the same on every page, but for its number.
QString withoutPageNumbers(const QStringList& titles) {
    static const QRegularExpression number(R"(\b(page|seite|p[aá]g(ina|\.)?|hoja)\s*\d+(\s*(of|von|de|sur|/)\s*\d+)?)",
                                           QRegularExpression::CaseInsensitiveOption);
    return titles.join(' ').remove(number).simplified();
}

/// The same columns, on the same sheet, at frequencies beyond those so far: the next page of one table.
bool continues(const TableBlock& block, const TableBlock& previous, DecimalMark mark) {
    static const QRegularExpression anotherItem(
        R"(\b(s/n|serial|serien|serie|sensor|channel|kanal|ch\d|as[ -](found|left)|before|after|linearit))",
        QRegularExpression::CaseInsensitiveOption);
    const auto isAlike = [](ColumnMeaning a, const ColumnMeaning& b) {
        if (tryQuantity('1' + a.unit) && !a.unit.isEmpty() && a.basis == b.basis)
            a.unit = b.unit; // Each cell can carry its own.
        return headingFor(a) == headingFor(b) && a.doubt == b.doubt && a.naming == b.naming;
    };
    const bool isRetitled = withoutPageNumbers(block.titles) != withoutPageNumbers(previous.titles) &&
                            block.titles.join(' ').contains(anotherItem);
    const auto width = [](const TableBlock& table) { // An empty column may part two tables side by side.
        qsizetype count = table.headings.size();
        while (count > 0 && table.headings[count - 1].isEmpty())
            --count;
        return static_cast<std::size_t>(count);
    };
    if (block.sheet != previous.sheet || block.frequencyColumn() < 0 || isRetitled ||
        !std::ranges::equal(std::span(block.meanings).first(width(block)),
                            std::span(previous.meanings).first(width(previous)), isAlike))
        return false;
    const auto own = frequencyRangeOf(block, mark);
    const auto sofar = frequencyRangeOf(previous, mark);
    return own && sofar && own != sofar && (own->first >= sofar->second || own->second <= sofar->first) &&
           !isTitledOtherwise(block, previous);
}

void addBlock(TableLayout& layout, TableBlock block) {
    proposeMeanings(block);
    if (layout.blocks.empty() || !continues(block, layout.blocks.back(), layout.source.mark)) {
        layout.blocks.push_back(std::move(block));
        return;
    }
    TableBlock& whole = layout.blocks.back();
    for (std::size_t column = 0; column < std::min(block.meanings.size(), whole.meanings.size()); ++column)
        if (block.meanings[column].unit != whole.meanings[column].unit)
            stampUnit(block, static_cast<qsizetype>(column), block.meanings[column].unit);
    whole.rows.insert(whole.rows.end(), std::move_iterator(block.rows.begin()), std::move_iterator(block.rows.end()));
}

void addStretch(TableLayout& layout, Stretch stretch, const QString& sheet) {
    TableBlock block{
        .sheet = sheet, .headingLine = stretch.line, .rows = std::move(stretch.rows), .titles = stretch.titles};
    const auto firstData = std::ranges::find_if(block.rows, isDataRow);
    if (firstData != block.rows.end() && firstData->isSpaced())
        arrangeSpaced(block, stretch.headingRows, stretch.anchor, layout.source.name);
    else
        arrangeDelimited(block, stretch.headingRows);
    if (stretch.newUnits)
        applyUnits(block, *stretch.newUnits, layout.source.name);
    splitPlusMinusColumns(block);
    for (TableBlock& part : splitSideBySide(std::move(block)))
        addBlock(layout, std::move(part));
}

/// The rows of a sheet that are neither headings nor data.
void addTextLines(std::vector<GridRow>& lines, Rows sheet, const std::vector<Stretch>& stretches) {
    std::set<qsizetype> headingLines;
    for (const Stretch& stretch : stretches) {
        // Where no frequency is named, what was taken for headings may as well be a sentence with commas.
        if (std::ranges::any_of(stretch.headingRows, namesFrequency))
            for (const GridRow& row : stretch.headingRows)
                if (row.cells.size() > 1)
                    headingLines.insert(row.line);
        if (const auto& units = stretch.newUnits)
            headingLines.insert(units->line);
    }
    std::ranges::copy_if(sheet, std::back_inserter(lines), [&](const GridRow& row) {
        return row.filledCount() > 0 && !headingLines.contains(row.line) && !isDataRow(row);
    });
}

/// Above the first table of a sheet stands the certificate's text, whose figures are not read.
void listPreamble(TableLayout& layout, Rows sheet, const std::vector<Stretch>& stretches) {
    const qsizetype firstLine = stretches.empty() ? sheet.back().line + 1 : stretches.front().line;
    const auto end = std::ranges::find_if(sheet, [&](const GridRow& row) { return row.line >= firstLine; });
    if (std::none_of(sheet.begin(), end, [](const GridRow& row) { return row.numberCount() > 0; }))
        return;
    const QString place = layout.placeOf({sheet.front().sheet});
    layout.source.warnings.add({warning::leftOut,
                                tr("%1: the text up to line %2 is no part of a table, and is left out.")
                                    .arg(place, QString::number((end - 1)->line)),
                                place + ": text"});
}

} // namespace

qsizetype TableBlock::frequencyColumn() const {
    const auto found = std::ranges::find_if(meanings, &ColumnMeaning::isFrequency);
    return found == meanings.end() ? -1 : found - meanings.begin();
}

bool TableBlock::hasBands() const {
    const qsizetype column = frequencyColumn();
    const auto first = std::ranges::find_if(rows, isDataRow);
    const QString cell = first == rows.end() ? QString() : first->cells.value(column);
    return (!tryQuantity(cell) && readBand(cell)) || std::ranges::any_of(meanings, [](const ColumnMeaning& meaning) {
               return meaning.measure == Measure::BandEnd;
           });
}

QString TableBlock::whereText() const {
    return sheet.isEmpty() ? tr("line %1").arg(headingLine)
                           : tr("sheet \"%1\", line %2").arg(sheet, QString::number(headingLine));
}

QString TableLayout::placeOf(const TableBlock& block) const {
    return block.sheet.isEmpty() ? source.name : tr("%1, sheet \"%2\"").arg(source.name, block.sheet);
}

bool isDataRow(const GridRow& row) {
    const qsizetype numbers = row.numberCount();
    const QString first = row.firstFilled();
    if (holdsFigure(first))
        return row.isSpaced() ? numbers >= 2 && 2 * numbers >= row.cells.size() : row.filledCount() >= 2;
    return numbers >= 2 && 2 * numbers > row.filledCount() && !isForeignHeading(row);
}

TableLayout findTables(Grid grid) {
    fillDittoMarks(grid);
    const std::vector<GridRow> rows = withFrequenciesDown(std::exchange(grid.rows, {}));
    TableLayout layout{std::move(grid)};
    std::vector<GridRow> textLines;
    for (auto start = rows.begin(); start != rows.end();) {
        const auto end = std::find_if(start, rows.end(), [&](const GridRow& row) { return row.sheet != start->sheet; });
        std::vector<Stretch> stretches = SheetCutter(layout.source.name).cut({start, end});
        listPreamble(layout, {start, end}, stretches);
        addTextLines(textLines, {start, end}, stretches);
        for (Stretch& stretch : stretches)
            addStretch(layout, std::move(stretch), start->sheet);
        start = end;
    }
    if (layout.blocks.empty())
        refuse(layout.source.name, tr("there is no table here: no line holds a frequency and a number under headings"));
    attachNotes(layout, textLines);
    std::ranges::for_each(layout.blocks, applyNotes);
    return layout;
}

} // namespace gb
