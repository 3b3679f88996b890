// Reads one table's columns, in the order in which they depend on each other.

#include "formats/certificate.h"

#include "formats/table_notes.h"
#include "formats/table_rows.h"
#include "formats/table_shapes.h"
#include "formats/unused_columns.h"
#include "rf/reflection.h"

#include <QRegularExpression>

#include <algorithm>
#include <list>
#include <set>

namespace gb {
namespace {

QString valueName(const ColumnMeaning& meaning) {
    static const QStringList names{
        "",           "frequency",   "band_end",       "cal_factor", "efficiency", "magnitude",   "magnitude",
        "magnitude",  "magnitude",   "phase",          "re",         "im",         "variance_re", "variance_im",
        "covariance", "correlation", "coverage_factor"};
    const QString& name = names[static_cast<int>(meaning.measure)];
    return meaning.isOfParameter() ? prefixOf(meaning.parameter) + '_' + name : name;
}

QString uncertaintyName(const ColumnMeaning& meaning) {
    return valueName(meaning).remove("_magnitude") + (meaning.k == 1 ? "_u" : "_expanded") +
           (meaning.isMagnitude() && meaning.parameter.isTransmission() ? "_db" : "");
}

class TableReader {
public:
    TableReader(const TableLayout& layout, int number, const QStringList& chosen)
        : layout_(layout), block_(layout.blocks[number - 1]), number_(number), table_{layout.source.name} {
        if (!chosen.isEmpty()) {
            proposeMeanings(block_, chosen);
            applyNotes(block_);
        }
        for (const Warning& warning : block_.ofNotes.all())
            tell(warning.kind, warning.place, warning.message);
    }

    TableReading read() {
        try {
            readColumns();
        } catch (const InputError& error) {
            issues_ = error.issues();
        }
        table_.tables = {number_};
        for (qsizetype index = 0; index < block_.headings.size(); ++index)
            table_.readings.push_back(
                {number_, static_cast<int>(index + 1), block_.headings[index], block_.meanings[index]});
        return {std::move(table_), issues_, lacksHeadings_};
    }

private:
    [[noreturn]] void fail(const QString& cause) const {
        refuseLine(layout_.placeOf(block_), block_.headingLine, cause);
    }

    [[noreturn]] void askForHeadings(const QString& cause) {
        lacksHeadings_ = true;
        fail(cause);
    }

    void tell(WarningKind kind, const QString& detail, const QString& message) {
        table_.warnings.add(
            {kind, tr("%1: %2").arg(layout_.placeOf(block_), message), warningPlace(layout_, block_, detail)});
    }

    /// A footnote that changes a column's meaning has left it unsure. Any other is for the user to weigh.
    void listMarks(const TableColumn& source) {
        const QString column = QString::number(source.index() + 1);
        if (!source.cellsWith(&CellNumber::hasBracketedFigure).isEmpty())
            tell(warning::leftOut, "brackets in column " + column,
                 tr("the limits in column %1 are used, and the figures in brackets are not.").arg(column));
        QStringList cells = source.cellsWith(&CellNumber::hasFootnote);
        for (const TableNote& note : block_.notes) {
            const auto isMarked = [&](const QString& cell) { return bearsMark(cell, note.mark); };
            const auto first = std::ranges::find_if(cells, isMarked);
            if (first == cells.end())
                continue;
            tell(warning::ignoredRow, QString("%1 in column %2: %3").arg(*first, column, note.text.left(200)),
                 tr("\"%1\" in column %2 is used as it stands, but has the footnote \"%3\". Check "
                    "that it holds for this job.")
                     .arg(*first, column, note.text.left(200)));
            cells.removeIf(isMarked);
        }
        if (!cells.isEmpty())
            tell(warning::readAs, cells.front() + " in column " + column,
                 tr("\"%1\" in column %2 has a footnote's mark, which is no part of the number. The "
                    "footnote is not in the file.")
                     .arg(cells.front(), column));
    }

    /// An unsure column keeps its doubt and is skipped, so that the others are still read and all questions can be
    /// asked at once.
    template <class Work>
    void attempt(qsizetype index, Work work) {
        try {
            if (block_.meanings[index].doubt.isEmpty())
                work();
        } catch (const NeedsMending& unsure) {
            block_.meanings[index].doubt = unsure.message();
            block_.meanings[index].needsMending = true;
        } catch (const Unsure& unsure) {
            block_.meanings[index].doubt = unsure.message();
        }
    }

    template <class Holds, class Add>
    void addEach(Holds holds, Add add) {
        for (TableColumn& source : sources_) {
            if (!holds(source.meaning()))
                continue;
            attempt(source.index(), [&] {
                add(source);
                listMarks(source);
                block_.meanings[source.index()] = source.meaning();
            });
        }
    }

    void readColumns() {
        if (block_.frequencyColumn() < 0)
            askForHeadings(tr("the headings are missing, or none of them names the frequency; mend the headings, or "
                              "say what each column is"));
        rows_ = dataRows(layout_, block_, table_.warnings);
        if (rows_.empty())
            fail(tr("there are no rows of data under the headings"));
        for (qsizetype index = 0; index < block_.headings.size(); ++index) {
            if (block_.meanings[index].isUsed())
                attempt(index, [&] { sources_.emplace_back(layout_, block_, rows_, index); });
            else
                listUnused(index);
        }
        // Of ρ, VSWR and return loss side by side, ρ is the one with the most digits that count.
        for (int measure = 0; measure <= static_cast<int>(Measure::CoverageFactor); ++measure)
            addEach(
                [&](const ColumnMeaning& meaning) {
                    return meaning.part != Part::Uncertainty && !meaning.isTolerance() &&
                           meaning.measure == static_cast<Measure>(measure);
                },
                [&](TableColumn& source) { addValues(source); });
        std::set<SParameter> parameters;
        for (const TableColumn& source : sources_)
            if (source.meaning().isOfParameter())
                parameters.insert(source.meaning().parameter);
        for (const SParameter parameter : parameters)
            addPolarForm(prefixOf(parameter));
        addEach([](const ColumnMeaning& meaning) { return meaning.part == Part::Uncertainty; },
                [&](TableColumn& source) { addUncertainties(source); });
        addEach([](const ColumnMeaning& meaning) { return meaning.isTolerance(); },
                [&](TableColumn& source) { addTolerances(source); });
        for (const SParameter parameter : parameters)
            dropFiller(prefixOf(parameter));
        finish();
    }

    void listUnused(qsizetype index) {
        const ColumnMeaning& meaning = block_.meanings[index];
        const auto hasNumber = [&](const GridRow* row) { return holdsFigure(row->cells.value(index)); };
        if (meaning.isChosen || !meaning.doubt.isEmpty() || std::ranges::none_of(rows_, hasNumber))
            return;
        const bool isUnderstood =
            meaning.part != Part::Value || (meaning.naming != Naming::Unknown && meaning.naming != Naming::Blank);
        const QString message =
            isUnderstood
                ? tr("%1: column %2, \"%3\", is not used.")
                : tr("%1: column %2, \"%3\", is not understood, and so not used. If it counts, say what it is.");
        const QString doubt = doubtOfLeavingOut(block_, rows_, index);
        const QString text = message.arg(layout_.placeOf(block_), QString::number(index + 1), block_.headings[index]);
        table_.warnings.add({isUnderstood && doubt.isEmpty() ? warning::leftOut : warning::ignoredColumn,
                             doubt.isEmpty() ? text : text + ' ' + doubt,
                             QString("%1: %2.%3").arg(table_.name).arg(number_).arg(index + 1)});
    }

    /// A sensor mostly reads low, so figures in dB that lean the other way may be its loss.
    void questionGain(const TableColumn& source, const Values& values) {
        const ColumnMeaning& meaning = source.meaning();
        if (!meaning.isPowerRatio() || meaning.unit != "dB" || meaning.isChosen)
            return;
        const double highest = std::ranges::max(values).value_or(1);
        if (highest > 1.005 && std::ranges::all_of(values, [&](auto value) { return value.value_or(1) * highest > 1; }))
            tell(warning::implausibleValue, QString("sign of column %1").arg(source.index() + 1),
                 tr("column %1 is positive in dB, and is read as up to %2 %. If the lab means a loss, change the "
                    "signs; if not, say what the column is.")
                     .arg(source.index() + 1)
                     .arg(100 * highest, 0, 'f', 1));
    }

    void addValues(TableColumn& source) {
        const Values values = source.values();
        const ColumnMeaning& meaning = source.meaning();
        const auto [known, isNew] = table_.columns.try_emplace(
            valueName(meaning), Certificate::Column{.values = values, .isLimit = meaning.part == Part::Limit});
        if (meaning.measure == Measure::CoverageFactor)
            factorColumns_[source.index()] = values;
        if (const auto gap = std::ranges::find(values, std::optional<double>()); gap != values.end())
            tell(warning::leftOut,
                 QString("line %1, column %2").arg(rows_[gap - values.begin()]->line).arg(source.index() + 1),
                 tr("column %1 has no figure in line %2, so nothing of it is taken there. Such rows: %3.")
                     .arg(source.index() + 1)
                     .arg(rows_[gap - values.begin()]->line)
                     .arg(std::ranges::count(values, std::optional<double>())));
        questionGain(source, values);
        if (!source.bands().empty())
            table_.columns["band_end"].values = source.bandEnds();
        const auto agree = [](std::optional<double> a, std::optional<double> b) {
            return !a || !b || std::abs(*a - *b) <= 0.003;
        };
        const bool isRestated =
            std::ranges::count_if(sources_, [&](const TableColumn& other) {
                return other.meaning().part == meaning.part && other.meaning().measure == meaning.measure &&
                       other.meaning().parameter == meaning.parameter && other.meaning().unit == meaning.unit;
            }) == 1;
        if (!isNew && meaning.measure != Measure::CoverageFactor &&
            (isRestated ? !std::ranges::equal(values, known->second.values, agree) : values != known->second.values))
            throw Unsure(tr("another column gives the same quantity, and they differ; leave one of them unused"));
    }

    void addPolarForm(const QString& prefix) {
        if (!table_.has(prefix + "_re") || !table_.has(prefix + "_im") || table_.has(prefix + "_phase"))
            return;
        const Values& re = table_.columns[prefix + "_re"].values;
        const Values& im = table_.columns[prefix + "_im"].values;
        Values magnitude(re.size());
        Values phase(re.size());
        for (std::size_t row = 0; row < re.size(); ++row) {
            const Phasor value(re[row].value_or(0), im[row].value_or(0));
            magnitude[row] = re[row] && im[row] ? std::optional(std::abs(value)) : std::nullopt;
            phase[row] = re[row] && im[row] ? std::optional(std::arg(value) / radiansPerDegree) : std::nullopt;
        }
        table_.columns[prefix + "_magnitude"].values = magnitude;
        table_.columns[prefix + "_phase"].values = phase;
    }

    /// Those of the column's cells, or of the next column of k, or else of the table's only one.
    [[nodiscard]] Values factorsFor(const TableColumn& source) const {
        const auto next = factorColumns_.upper_bound(source.index());
        if (Values own = source.factors(); !own.empty() || factorColumns_.empty())
            return own;
        if (next != factorColumns_.end())
            return next->second;
        return factorColumns_.size() == 1 ? factorColumns_.begin()->second : Values();
    }

    /// False while the question is about those values.
    [[nodiscard]] bool hasValuesFor(const ColumnMeaning& meaning) const {
        const QString name = valueName(meaning);
        const auto isInDoubt = [&](const ColumnMeaning& other) {
            return valueName(other) == name && !other.doubt.isEmpty();
        };
        if (!table_.has(name) && std::ranges::none_of(block_.meanings, isInDoubt))
            throw Unsure(
                tr("it says how well a quantity is known, but the table has no values of it (%1); add their column")
                    .arg(measureName(meaning.measure, meaning.parameter)));
        return table_.has(name);
    }

    void addTolerances(TableColumn& source) {
        if (!hasValuesFor(source.meaning()))
            return;
        Values losses = table_.columns[valueName(source.meaning())].values;
        for (auto& loss : losses)
            loss = lossOf(loss.value_or(1));
        if (!table_.columns.try_emplace("attenuation_limit", Certificate::Column{source.tolerances(losses)}).second)
            throw Unsure(tr("another column gives the attenuation's limit too; leave one of them unused"));
    }

    /// JCGM 100, 7.2.2 keeps this notation for a standard uncertainty, but labs also use it for an expanded one.
    void questionLastDigits(const TableColumn& source) {
        ColumnMeaning meaning = source.meaning();
        if (!block_.headings[source.index()].contains(lastDigits) || meaning.isChosen || meaning.k || meaning.kInText ||
            meaning.saysExpanded || !factorsFor(source).empty())
            return;
        ColumnMeaning standard = meaning;
        standard.k = 1;
        meaning.answers = {headingFor(standard), headingFor(meaning)};
        block_.meanings[source.index()] = meaning;
        throw Unsure(tr("digits in brackets are usually a standard uncertainty, but could be an expanded one, and the "
                        "file does not say"));
    }

    void addUncertainties(TableColumn& source) {
        const ColumnMeaning& meaning = source.meaning();
        const TableColumn* owner = nullptr;
        for (const TableColumn& other : sources_) // Where a value is given twice, the one on the left is meant.
            if (other.meaning().part != Part::Uncertainty && !other.meaning().isTolerance() &&
                other.meaning().measure == meaning.measure && other.meaning().parameter == meaning.parameter &&
                (owner == nullptr || other.index() < source.index()))
                owner = &other;
        const QString of = valueName(meaning);
        // A data sheet gives the uncertainty of a cal factor by bands, and no value.
        const bool standsAlone =
            layout_.source.holdsUncertaintiesOnly || (meaning.isPowerRatio() && table_.has("band_end"));
        if (!standsAlone && !hasValuesFor(meaning))
            return;
        const Values amounts =
            source.uncertainties(table_.has(of) ? table_.columns[of].values : Values(rows_.size(), 1), owner);
        questionLastDigits(source);
        table_.columns.try_emplace(
            uncertaintyName(meaning),
            Certificate::Column{amounts, source.isRelative(), meaning.k, factorsFor(source), false, meaning.kInText});
    }

    /// Analysers write zeros or −200 dB for what they did not measure.
    void dropFiller(const QString& prefix) {
        const auto found = table_.columns.find(prefix + "_magnitude");
        const auto isFiller = [](std::optional<double> magnitude) { return magnitude.value_or(0) < 1.01e-10; };
        if (found == table_.columns.end() || table_.has(prefix + "_expanded") || table_.has(prefix + "_u"))
            return;
        Values& magnitudes = found->second.values;
        if (!std::ranges::all_of(magnitudes, isFiller)) {
            for (std::size_t row = 0; row < magnitudes.size(); ++row)
                if (magnitudes[row] > 0 && isFiller(magnitudes[row]))
                    refuseLine(layout_.placeOf(block_), rows_[row]->line,
                               tr("−200 dB is filler for a point that was not measured; take the row out"));
            return;
        }
        std::erase_if(table_.columns, [&](const auto& column) { return column.first.startsWith(prefix + '_'); });
        table_.unmeasured << prefix;
        const QString message =
            prefix == "reflection"
                ? tr("%1: the reflection is empty, zero or −200 dB throughout, so it was not measured.")
                      .arg(table_.name)
                : tr("%1: %2 is empty, zero or −200 dB throughout, so it was not measured.")
                      .arg(table_.name, prefix.toUpper());
        table_.warnings.add({warning::unmeasuredParameters, message, table_.name + ": " + prefix});
    }

    void finish() {
        if (std::ranges::any_of(block_.meanings, [](const ColumnMeaning& meaning) { return !meaning.doubt.isEmpty(); }))
            return;
        const auto axis = table_.columns.extract("frequency");
        for (const auto& frequency : axis.mapped().values)
            table_.frequencies.push_back(frequency.value_or(0));
        if (const auto ends = table_.columns.extract("band_end"))
            addBandEnds(ends.mapped().values);
        if (table_.columns.empty() && !table_.unmeasured.isEmpty())
            fail(tr("it holds only filler, zeros or −200 dB, so it was not measured"));
        if (table_.columns.size() == table_.columns.count("coverage_factor"))
            askForHeadings(tr("no heading names a measured cal factor, efficiency, reflection or attenuation, and "
                              "typical values, nominal values and deviations are not used; mend the headings, or say "
                              "what each column is"));
        checkRepeatedRows();
    }

    void addBandEnds(const Values& ends) {
        const auto axis =
            std::ranges::find_if(sources_, [](const TableColumn& source) { return source.meaning().isFrequency(); });
        for (std::size_t row = 0; row < ends.size(); ++row) {
            table_.bandEnds.push_back(
                {ends[row].value_or(0), !axis->bands().empty() && axis->bands()[row].excludesEnd});
            if (table_.bandEnds.back().hertz <= table_.frequencies[row])
                refuseLine(layout_.placeOf(block_), rows_[row]->line, tr("the band must end above where it starts"));
        }
    }

    void checkRepeatedRows() const {
        std::map<double, std::size_t> firstRows;
        for (std::size_t row = 0; row < rows_.size(); ++row) {
            const std::size_t first = firstRows.try_emplace(table_.frequencies[row], row).first->second;
            const auto differs = [&](const auto& column) {
                const Values& values = column.second.values;
                return values[first] && values[row] && values[first] != values[row];
            };
            if (first != row && (!table_.bandEnds.empty() || std::ranges::any_of(table_.columns, differs)))
                refuseLine(layout_.placeOf(block_), rows_[row]->line,
                           tr("%1 stands twice, with different values").arg(frequencyText(table_.frequencies[row])));
        }
    }

    const TableLayout& layout_;
    TableBlock block_;
    int number_;
    std::vector<const GridRow*> rows_;
    std::list<TableColumn> sources_;
    std::map<qsizetype, Values> factorColumns_;
    Certificate table_;
    std::vector<Issue> issues_;
    bool lacksHeadings_ = false;
};

} // namespace

QString prefixOf(SParameter parameter) {
    return parameter.isNamed() ? parameter.name().toLower() : "reflection";
}

TableReading readTable(const TableLayout& layout, int number, const QStringList& chosen) {
    return TableReader(layout, number, chosen).read();
}

} // namespace gb
