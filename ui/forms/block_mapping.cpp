#include "forms/block_mapping.h"

#include "formats/headings.h"
#include "formats/json.h"
#include "forms/field_editor.h"
#include "forms/heading_words.h"
#include "forms/setting_columns.h"
#include "forms/typed_units.h"
#include "job/step_settings.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace gb {
namespace {

/// Also with the P of a power in front, as in Pstd.
bool names(const QStringList& words, const Target& target) {
    return std::ranges::any_of(words, [&](const QString& word) {
        return target.words.contains(word) ||
               (word.size() > 3 && word.startsWith('p') && target.words.contains(word.mid(1)));
    });
}

/// A spreadsheet's own arithmetic, or what was set rather than read. Neither must be averaged in with the readings.
bool isDerived(const QStringList& words) {
    static const QStringList derived =
        QString("mean average avg median sum dev deviation stdev sd error err delta diff difference result "
                "nominal limit tolerance corrected correction temp temperature time set setpoint target requested "
                "programmed expected generator gen source")
            .split(' ');
    return std::ranges::any_of(words, [](const QString& word) { return derived.contains(word); });
}

std::vector<double> numbersIn(const Block& block, int column) {
    std::vector<double> numbers;
    for (const QStringList& row : block.rows)
        if (const auto read = tryQuantity(row[column], block.mark))
            numbers.push_back(read->number);
    return numbers;
}

QString unitInHeading(const QString& heading, const QStringList& units) {
    const QStringList words = wordsOf(QString(heading).replace(u'μ', 'u').replace(u'µ', 'u'));
    for (const QString& unit : units)
        if (unit == "%" ? heading.contains('%') : words.contains(QString(unit).replace(u'µ', 'u').toLower()))
            return unit;
    return {};
}

/// "V_1 (mV)", "V_1 [mV]", "V_1 / mV", "V_1 in mV" or "V_1 en mV", as a name and a unit.
std::pair<QString, QString> nameAndUnitIn(const QString& heading) {
    static const QRegularExpression form(R"(^(.*?)\s*(?:[(\[/]| in | en )\s*([^\s)\],]+))");
    const QRegularExpressionMatch parts = form.match(heading);
    QString unit = parts.captured(2).replace(u'μ', u'µ').replace("ohm", "Ω", Qt::CaseInsensitive);
    return {parts.hasMatch() ? parts.captured(1) : heading.trimmed(),
            unit.startsWith('u') ? unit.replace(0, 1, u'µ') : unit};
}

/// "Pm", or "Pm 2" as the grid heads a repeat.
bool isNameOrRepeatOf(const QString& heading, const QString& name) {
    static const QRegularExpression repeat(R"(\s+\d+$)");
    return QString(heading).remove(repeat) == name;
}

/// The unit in which all of the column's numbers are among the table's frequencies.
QString unitThatFits(const Block& block, int column, const Target& target, const std::vector<double>& frequencies) {
    for (const QString& unit : frequencies.empty() ? QStringList() : target.units) {
        const auto isKnown = [&](const QStringList& row) {
            const auto read = tryQuantity(withTypedUnit(row[column], unit), block.mark);
            return read &&
                   std::ranges::any_of(frequencies, [&](double known) { return sameFrequency(known, read->number); });
        };
        if (std::ranges::all_of(block.rows, isKnown))
            return unit;
    }
    return {};
}

/// One side of a tolerance, which must not be taken for both.
bool isOneSided(const QString& heading) {
    static const QRegularExpression side(R"(upper|lower|max|min|high|low|above|below|(^|[ (])[-−+]($|[ )])|[-−+]$)",
                                         QRegularExpression::CaseInsensitiveOption);
    return heading.contains(side) || wordsOf(heading).join(' ').contains(side);
}

/// Nothing where the heading names none, or several that nothing tells apart.
std::optional<QString> targetOfHeading(const QString& heading, const std::vector<Target>& targets) {
    const QStringList words = wordsOf(heading);
    const QString asASetting = settingKey(QString(heading).remove("(dB)", Qt::CaseInsensitive).trimmed());
    for (const Target& target : targets) {
        if (!target.setting.isEmpty() && !isNewSetting(target) && asASetting == settingKey(target.setting))
            return target.key;
        if (target.isOfAnyUnit && target.takesRepeats && isNameOrRepeatOf(nameAndUnitIn(heading).first, target.label))
            return target.key;
        if (target.kind == Target::Kind::Tolerance && names(words, target))
            return isOneSided(heading) ? std::nullopt : std::optional(target.key);
    }
    std::vector<const Target*> named;
    for (const Target& target : targets)
        if (names(words, target))
            named.push_back(&target);
    const auto isFrequency = [](const Target* target) { return target->kind == Target::Kind::Frequency; };
    if (isDerived(words) &&
        std::ranges::none_of(named, [](const Target* target) { return target->kind == Target::Kind::Name; }))
        return std::nullopt;
    if (std::ranges::count_if(named, isFrequency) == 1 &&
        !unitInHeading(heading, {"GHz", "MHz", "kHz", "Hz"}).isEmpty())
        return (*std::ranges::find_if(named, isFrequency))->key;
    for (const Target* target : named) // "Mon Std" is the monitor's reading, not the standard's.
        if (const Target* const companion = targetNamed(targets, target->companion);
            companion != nullptr && names(words, *companion))
            return target->key;
    return named.size() == 1 && named.front()->companion.isEmpty() ? std::optional(named.front()->key) : std::nullopt;
}

/// A column headed only "Mon" goes with the sensor beside it: the one on its left, unless the block starts with a
/// monitor.
void settleCompanions(const Block& block, const std::vector<Target>& targets, Mapping& mapping) {
    const auto isOpenCompanion = [&](int column) {
        const QStringList words = wordsOf(block.headings[column]);
        return !mapping[column].target && !isDerived(words) && !uncertaintyPartIn(block.headings[column]) &&
               std::ranges::any_of(
                   targets, [&](const Target& target) { return !target.companion.isEmpty() && names(words, target); });
    };
    const auto companionOf = [&](int column) -> const Target* {
        const auto found = std::ranges::find(targets, mapping[column].target.value_or("?"), &Target::companion);
        return found == targets.end() || found->companion.isEmpty() ? nullptr : &*found;
    };
    const int count = static_cast<int>(mapping.size());
    int first = 0;
    while (first < count && !isOpenCompanion(first) && companionOf(first) == nullptr)
        ++first;
    const int direction = first < count && isOpenCompanion(first) ? 1 : -1;
    Mapping settled = mapping;
    for (int column = 0; column < count; ++column) {
        int beside = column;
        while (beside >= 0 && beside < count && isOpenCompanion(beside))
            beside += direction;
        if (beside != column && beside >= 0 && beside < count && companionOf(beside) != nullptr)
            settled[column].target = companionOf(beside)->key;
    }
    // Each sensor has as many monitor columns as the other. If not, the neighbours don't tell which is whose.
    QSet<qsizetype> counts;
    for (const Target& target : targets)
        if (!target.companion.isEmpty() && columnOf(settled, target.companion) >= 0)
            counts << std::ranges::count(settled, target.key, &ColumnChoice::target);
    if (counts.size() <= 1)
        mapping = settled;
}

/// Two columns that are called differently may be two quantities, two units or two years.
void questionUnlikeRepeats(const Block& block, const std::vector<Target>& targets, Mapping& mapping) {
    for (const Target& target : targets) {
        QStringList headings;
        for (int column = 0; target.takesRepeats && column < std::ssize(mapping); ++column)
            if (mapping[column].target == target.key)
                headings << block.headings[column];
        if (arePlainlyRepeats(headings, target.units))
            continue;
        for (ColumnChoice& choice : mapping)
            if (choice.target == target.key)
                choice.target.reset();
    }
}

/// An uncertainty is of the reading that its heading names, or else of the one just before it. It is never a repeat.
void settleUncertainties(const Block& block, const std::vector<Target>& targets, Mapping& mapping) {
    QString before;
    for (int column = 0; column < std::ssize(mapping); ++column) {
        const Target* const named = targetNamed(targets, mapping[column].target.value_or(QString()));
        const bool isAnInputsName = named != nullptr && named->isOfAnyUnit; // A voltage may well be called U.
        const auto part = isAnInputsName ? std::nullopt : uncertaintyPartIn(block.headings[column]);
        if (!part) {
            if (named == nullptr || named->kind != Target::Kind::Tolerance)
                before = named != nullptr ? named->reading : QString();
            continue;
        }
        const QString reading = named != nullptr && named->takesRepeats ? named->reading : before;
        const auto found = std::ranges::find_if(targets, [&](const Target& target) {
            return target.kind == Target::Kind::Uncertainty && target.reading == reading && target.part == *part;
        });
        mapping[column].target = found != targets.end() ? std::optional(found->key) : std::nullopt;
    }
}

void guessWithoutHeadings(const Block& block, const std::vector<Target>& targets, const MappingClues& clues,
                          Mapping& mapping) {
    QStringList keys = clues.underTheCursor;
    const auto frequency = std::ranges::find(targets, Target::Kind::Frequency, &Target::kind);
    const auto isSingle = [&](const Target& target) { return target.takesRepeats; };
    const bool hasOneReading = std::ranges::count_if(targets, isSingle) == 1;
    if (frequency != targets.end() && mapping.size() > 1 && !keys.contains(frequency->key) &&
        !unitThatFits(block, 0, *frequency, clues.frequencies).isEmpty())
        keys.prepend(frequency->key);
    while (hasOneReading && keys.size() < std::ssize(mapping) && !keys.isEmpty() &&
           targetNamed(targets, keys.last())->takesRepeats)
        keys << keys.last();
    // Several readings side by side could be in any order, so only a single one follows the cursor.
    const auto readings = std::ranges::count_if(
        keys.mid(0, std::ssize(mapping)), [&](const QString& key) { return targetNamed(targets, key)->takesRepeats; });
    for (int column = 0; column < std::min(keys.size(), std::ssize(mapping) + qsizetype{0}); ++column)
        if (hasOneReading || !targetNamed(targets, keys[column])->takesRepeats ||
            (readings == 1 && keys.size() >= std::ssize(mapping)))
            mapping[column].target = keys[column];
    // Readings pasted at the top left corner would be taken for frequencies.
    if (frequency != targets.end() && mapping.front().target == frequency->key && !clues.readHeading) {
        const std::vector<double> numbers = numbersIn(block, 0);
        const bool isNew =
            clues.frequencies.empty() || !unitThatFits(block, 0, *frequency, clues.frequencies).isEmpty();
        if (std::ranges::any_of(numbers, [](double number) { return number <= 0; }) ||
            (!isNew && !std::ranges::is_sorted(numbers)))
            std::ranges::fill(mapping, ColumnChoice{});
    }
}

/// "f (GHz) | 10 dB | 20 dB" is a heading, for all its numbers: it has no frequency where the `next` row has one.
bool isHeadedByNumbers(const GridRow& row, const GridRow& next) {
    static const QStringList ofFrequency{"frequency", "freq", "f", "ghz", "mhz", "khz", "hz"};
    static const QRegularExpression digit(R"(\d)");
    static const QRegularExpression setting(R"(^\d{1,3}([.,]\d)?\s*dB$)", QRegularExpression::CaseInsensitiveOption);
    for (qsizetype column = 0; column < row.cells.size(); ++column)
        if (!row.cells[column].contains(digit) && tryQuantity(next.cells.value(column)) &&
            std::ranges::any_of(wordsOf(row.cells[column]),
                                [](const QString& word) { return ofFrequency.contains(word); }))
            return true;
    return row.cells.front().isEmpty() && !next.cells.front().isEmpty() && row.numberCount() > 1 &&
           row.cells.filter(setting).size() == row.numberCount() &&
           next.cells.filter("dB", Qt::CaseInsensitive).isEmpty();
}

/// Rows under another heading, or on another sheet, are of something else, or in other units.
void refuseSecondTable(const Grid& grid, std::vector<GridRow>::const_iterator firstData) {
    for (auto row = firstData; row + 1 != grid.rows.end(); ++row) {
        const GridRow& next = *(row + 1);
        const bool isHeadedAnew = (row->numberCount() == 0 || isHeadedByNumbers(*row, next)) &&
                                  std::none_of(grid.rows.begin(), firstData,
                                               [&](const GridRow& heading) { return heading.cells == row->cells; });
        if (next.numberCount() > 0 && (isHeadedAnew || next.sheet != row->sheet))
            refuseLine(grid.name, next.line,
                       tr("another table starts here; copy only the rows that belong in this one"));
    }
}

} // namespace

const Target* targetNamed(const std::vector<Target>& targets, const QString& key) {
    const auto found = std::ranges::find(targets, key, &Target::key);
    return found == targets.end() ? nullptr : &*found;
}

int columnOf(const Mapping& mapping, const QString& key) {
    const auto found = std::ranges::find(mapping, key, &ColumnChoice::target);
    return found == mapping.end() ? -1 : static_cast<int>(found - mapping.begin());
}

Block Block::of(const Grid& grid) {
    const auto isData = [](const GridRow& row) {
        return row.numberCount() > 0 && 2 * row.numberCount() >= row.filledCount();
    };
    auto firstData = std::ranges::find_if(grid.rows, isData);
    if (firstData != grid.rows.end()) {
        const auto hasAFirstCell = [&](const GridRow& row) { return isData(row) && !row.cells.front().isEmpty(); };
        const auto below = std::find_if(firstData + 1, grid.rows.end(), hasAFirstCell);
        if (below != grid.rows.end() && isHeadedByNumbers(*firstData, *below))
            firstData = std::find_if(firstData + 1, grid.rows.end(), isData);
    }
    // A line that only numbers the repeats, under their heading, has nothing in the first column.
    if (firstData != grid.rows.begin() && grid.rows.end() - firstData > 1 && firstData->cells.front().isEmpty() &&
        !(firstData + 1)->cells.front().isEmpty())
        ++firstData;
    if (firstData == grid.rows.end())
        refuse(grid.name, tr("there are no numbers in it"));
    refuseSecondTable(grid, firstData);
    Block block;
    block.mark = grid.mark;
    // An empty cell of a single column comes as an empty line, and keeps its place, or all after it would move up.
    constexpr qsizetype longestGap = 1000;
    const bool isOneColumn =
        std::all_of(firstData, grid.rows.end(), [](const GridRow& row) { return row.cells.size() == 1; });
    qsizetype width = 0;
    qsizetype lastLine = isOneColumn && firstData == grid.rows.begin() ? 0 : firstData->line - 1;
    for (auto row = firstData; row != grid.rows.end(); ++row) {
        if (row->numberCount() == 0 || (row + 1 != grid.rows.end() && isHeadedByNumbers(*row, *(row + 1)))) {
            block.leftOut << row->wholeText();
            continue;
        }
        const qsizetype gap = row->line - std::exchange(lastLine, row->line) - 1;
        if (isOneColumn)
            block.rows.resize(block.rows.size() + std::clamp<qsizetype>(gap, 0, longestGap));
        else if (gap > 0 && block.rowAfterAGap == 0)
            block.rowAfterAGap = std::ssize(block.rows) + 1;
        block.rows.push_back(row->cells);
        width = std::max(width, row->cells.size());
    }
    static const QRegularExpression plusMinus(R"(^\s*(±|\+/-)\s*)");
    for (QStringList& row : block.rows) {
        row.resize(width);
        row.replaceInStrings(plusMinus, QString());
    }
    block.headings.resize(width);
    for (auto row = grid.rows.begin(); row != firstData; ++row) {
        const QStringList cells = row->isSpaced() ? splitHeadings(row->text) : row->cells;
        if ((row->filledCount() == 1 && width > 2 && !cells.front().isEmpty()) ||
            (row->isSpaced() && cells.size() != width)) {
            block.leftOut << row->wholeText();
            continue;
        }
        QString merged; // A merged cell reaches over the empty ones to its right.
        for (qsizetype column = 0; column < width; ++column) {
            merged = cells.value(column).isEmpty() && column > 1 ? merged : cells.value(column);
            block.headings[column] = (block.headings[column] + ' ' + merged).trimmed();
        }
    }
    return block;
}

bool needsAUnit(const Block& block, int column, const Target& target) {
    return !target.units.isEmpty() && std::ranges::any_of(block.rows, [&](const QStringList& row) {
        const auto read = tryQuantity(row[column], block.mark);
        return read && read->unit == Unit::None;
    });
}

QString guessUnit(const Block& block, int column, const Target& target, const MappingClues& clues) {
    constexpr double highestInGigahertz = 120;
    if (const QString stated = nameAndUnitIn(block.headings[column]).second; target.isOfAnyUnit)
        return target.units.contains(stated) ? stated : (block.hasHeadings() ? QString() : target.usualUnit);
    // In "U at 10 dB (%)" the dB are the setting's.
    static const QRegularExpression setting(R"(\d[\s_]*dB(?!\p{L}))", QRegularExpression::CaseInsensitiveOption);
    const QString heading =
        mayBeOfOneSetting(target) ? QString(block.headings[column]).remove(setting) : block.headings[column];
    if (QString stated = unitInHeading(heading, target.units); !stated.isEmpty() || target.units.isEmpty())
        return stated;
    const std::vector<double> numbers = numbersIn(block, column);
    if (target.kind == Target::Kind::Power) // 1.002 could as well be dBm as mW.
        return std::ranges::any_of(numbers, [](double number) { return number <= 0; }) ? "dBm" : target.usualUnit;
    if (target.kind != Target::Kind::Frequency || numbers.empty())
        return target.usualUnit;
    if (QString fitting = unitThatFits(block, column, target, clues.frequencies); !fitting.isEmpty())
        return fitting;
    const double highest = std::ranges::max(numbers);
    if (highest <= highestInGigahertz || highest >= 1e6)
        return highest >= 1e6 ? "Hz" : target.usualUnit;
    return "MHz";
}

bool fitsTheMemory(const Block& block, const std::vector<Target>& targets, const MappingClues& clues) {
    const QJsonArray remembered = clues.remembered["columns"].toArray();
    bool fits = remembered.size() == block.headings.size();
    for (int column = 0; fits && column < remembered.size(); ++column) {
        const QString key = remembered[column]["to"].toString();
        fits = (!block.hasHeadings() || remembered[column]["heading"] == block.headings[column]) &&
               (key.isEmpty() || targetNamed(targets, key) != nullptr);
    }
    return fits;
}

Mapping guessMapping(const Block& block, const std::vector<Target>& targets, const MappingClues& clues) {
    Mapping mapping(block.headings.size());
    const bool isRemembered = fitsTheMemory(block, targets, clues);
    for (int column = 0; column < block.headings.size(); ++column) {
        const QJsonValue earlier = clues.remembered["columns"][column];
        if (isRemembered)
            mapping[column] = {earlier["to"].toString(), earlier["unit"].toString()};
        else
            mapping[column] = clues.readHeading ? clues.readHeading(block.headings[column])
                                                : ColumnChoice{targetOfHeading(block.headings[column], targets)};
    }
    if (!isRemembered && !block.hasHeadings()) {
        guessWithoutHeadings(block, targets, clues, mapping);
    } else if (!isRemembered && !clues.readHeading) {
        settleUncertainties(block, targets, mapping);
        questionUnlikeRepeats(block, targets, mapping);
        settleCompanions(block, targets, mapping);
        settleSettings(block, targets, mapping);
        questionUnlikeRepeats(block, targets, mapping); // Now also of the monitors and of each setting.
        settleUncertaintiesOfSettings(block, targets, mapping);
    }
    for (int column = 0; column < block.headings.size(); ++column) {
        if (std::ranges::all_of(block.rows, [&](const QStringList& row) { return row[column].isEmpty(); }) &&
            !mapping[column].target)
            mapping[column].target = QString();
        if (const Target* const target = targetNamed(targets, mapping[column].target.value_or(QString()));
            target != nullptr && (mapping[column].unit.isEmpty() || target->kind == Target::Kind::Frequency))
            mapping[column].unit = isRemembered && block.hasHeadings() && !mapping[column].unit.isEmpty()
                                       ? mapping[column].unit
                                       : guessUnit(block, column, *target, clues);
    }
    // The repeats of one reading are in one unit, even where only some of them show it.
    for (ColumnChoice& choice : mapping)
        for (const ColumnChoice& other : mapping)
            if (choice.unit.isEmpty() && choice.target && choice.target == other.target)
                choice.unit = other.unit;
    return mapping;
}

QJsonObject memoryOf(const Block& block, const Mapping& mapping) {
    QJsonArray columns;
    for (int column = 0; column < block.headings.size(); ++column)
        columns.append(QJsonObject{{"heading", block.headings[column]},
                                   {"to", mapping[column].target.value_or(QString())},
                                   {"unit", mapping[column].unit}});
    return {{"columns", columns}};
}

QString mappedCell(const Block& block, std::size_t row, int column, const Target& target, const QString& unit) {
    QString text = block.rows[row][column].trimmed();
    if (target.kind == Target::Kind::Frequency) {
        // The block's other numbers say what its commas and points mean.
        const auto read = tryQuantity(text, block.mark);
        const bool isSettled = read && !read->isAmbiguous;
        if (isSettled && read->unit == Unit::None)
            text = typedText(read->number);
        else if (isSettled && read->unit == Unit::Hertz && block.mark != DecimalMark::Unknown)
            text = frequencyText(read->number);
        else
            text = settledFrequency(text);
    }
    return withTypedUnit(text, unit);
}

} // namespace gb
