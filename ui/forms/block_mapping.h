#pragma once

// Which column of a pasted block, or of a file, goes where in a table. What can't be told is left open for the user:
// a column is never put somewhere just because that place comes next.

#include "formats/grid.h"
#include "forms/heading_words.h"

#include <QJsonObject>

namespace gb {

/// The rows of numbers in a grid, under their headings.
struct Block {
    QStringList headings;          ///< One for each column. Empty where it has none.
    std::vector<QStringList> rows; ///< All equally long.
    QStringList leftOut;           ///< The lines that are neither.
    DecimalMark mark = DecimalMark::Unknown;
    qsizetype rowAfterAGap = 0; ///< The first, from 1, that follows a line without numbers. 0 if none does.

    static Block of(const Grid& grid);
    [[nodiscard]] bool hasHeadings() const { return !headings.join(QString()).isEmpty(); }
};

/// A place in a table that a column can go to.
struct Target {
    enum class Kind : std::uint8_t { Other, Frequency, Power, Name, Uncertainty, Tolerance };

    QString key;
    QString label;
    Kind kind = Kind::Other;
    QStringList words{}; ///< Any of these in a heading names it.
    QString companion{}; ///< It goes with that target, as a monitor reading goes with a sensor's.
    QStringList units{};
    QString usualUnit{};
    bool takesRepeats = false;
    QString setting{};        ///< It is the reading of that one setting, whose name a heading would be.
    QString reading{};        ///< The key of the reading that it is, or whose uncertainty it is.
    QString part{};           ///< Of an uncertainty: "expanded", "k", "u" and so on.
    bool isOfAnyUnit = false; ///< Of a typed equation: only its very name and a unit in brackets tell anything.
};

/// Null if there is none.
const Target* targetNamed(const std::vector<Target>& targets, const QString& key);

struct ColumnChoice {
    std::optional<QString> target; ///< Empty for a column that is left out. Nothing while it is still open.
    QString unit{};
};
using Mapping = std::vector<ColumnChoice>;

/// The first column that goes there, or −1.
int columnOf(const Mapping& mapping, const QString& key);

/// What is known beside the block itself.
struct MappingClues {
    QJsonObject remembered{};          ///< From memoryOf(), for an earlier block.
    std::vector<double> frequencies{}; ///< Those that the table has.
    QStringList underTheCursor{};      ///< The keys of the table's columns, from the current one on.
    /// For a table whose headings are a certificate's. It takes the place of the targets' words.
    std::function<ColumnChoice(const QString& heading)> readHeading{};
};

/// Whether the block fits the mapping that is remembered, so that guessMapping() gives that.
bool fitsTheMemory(const Block& block, const std::vector<Target>& targets, const MappingClues& clues);
Mapping guessMapping(const Block& block, const std::vector<Target>& targets, const MappingClues& clues);
/// The unit that a column's heading or numbers show. Empty if the user has to say.
QString guessUnit(const Block& block, int column, const Target& target, const MappingClues& clues);
/// Whether some of the column's numbers have no unit of their own.
bool needsAUnit(const Block& block, int column, const Target& target);
QJsonObject memoryOf(const Block& block, const Mapping& mapping);

/// A cell as it goes into the table.
QString mappedCell(const Block& block, std::size_t row, int column, const Target& target, const QString& unit);

} // namespace gb
