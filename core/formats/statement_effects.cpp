// What a note's statements do to a table. Each leaves a column unsure, agrees with the headings, or is quoted.

#include "formats/table_notes.h"

#include "formats/cells.h"
#include "formats/note_wording.h"
#include "formats/table_titles.h"

#include <algorithm>

namespace gb {
namespace {

using enum NoteStatement::Kind;

bool isMeasured(const ColumnMeaning& meaning) {
    return meaning.isUsed() && (meaning.isPowerRatio() || meaning.isOfParameter());
}

class TableStatements {
public:
    explicit TableStatements(TableBlock& block) : block_(block) {}

    void apply() {
        for (qsizetype column = 0; column < block_.headings.size(); ++column)
            if (isMeasured(block_.meanings[column]) && namesOtherImpedance(block_.headings[column]))
                tellImpedance(block_.headings[column]);
        for (const TableNote& note : block_.notes) {
            for (const NoteStatement& statement : note.statements)
                weigh(statement, note);
            if (note.claims.empty() && note.statements.empty() && marksAHeading(note))
                leaveUnaccounted(note.text);
        }
        for (const NoteStatement& statement : applyTitles(block_))
            if (!isQuoted(statement.sentence))
                weigh(statement, {});
        gatherTheRest();
        list(warning::ignoredRow, unaccounted_);
        list(warning::leftOut, unfamiliar_);
    }

private:
    /// The first cell of each line of text under the headings, and the text beside them.
    [[nodiscard]] QStringList startsOfFootnotes() const {
        QStringList starts = block_.headings;
        for (const GridRow& row : block_.rows)
            if (!isDataRow(row))
                starts << row.firstFilled();
        starts.removeAll(QString());
        starts.removeDuplicates();
        return starts;
    }

    [[nodiscard]] bool isQuoted(const QString& sentence) const {
        const QString text = quotationOf(sentence);
        return std::ranges::any_of(unaccounted_, [&](const QString& other) { return other.contains(text + '"'); }) ||
               std::ranges::any_of(block_.ofNotes.all(),
                                   [&](const Warning& told) { return told.message.contains(text + '"'); });
    }

    /// No list of phrases is complete, so whatever stands under or beside the table is quoted unless it is known to be
    /// harmless. Titles come last, and only if they are whole sentences, lest they crowd out a footnote.
    void gatherTheRest() {
        const QStringList starts = block_.notes.empty() ? QStringList() : startsOfFootnotes();
        const auto isOfCoverage = [](const NoteClaim& claim) {
            return claim.isOfUncertainty || !claim.factors.empty();
        };
        QStringList titles;
        for (const TableNote& note : block_.notes) {
            if (note.reach != TableNote::Reach::Row &&
                std::ranges::none_of(starts, [&](const QString& start) { return note.text.startsWith(start); })) {
                if (note.claims.empty() && note.statements.empty() && isUnfamiliarProse(note.text) &&
                    !isQuoted(note.text))
                    titles << '"' + quotationOf(note.text) + '"';
                continue;
            }
            for (const QString& sentence : sentencesOf(note.text))
                if (!isHarmlessLine(sentence) && !isQuoted(sentence) &&
                    std::ranges::none_of(claimsOf(sentence), isOfCoverage))
                    unfamiliar_ << '"' + quotationOf(sentence) + '"';
        }
        unfamiliar_ << titles;
    }

    /// Whether a cal factor is exactly 100 %, as that at a reference frequency is.
    [[nodiscard]] bool showsItsReference() const {
        const ColumnMeaning* const factor = columnOf(Subject::CalFactor, Part::Value);
        return factor != nullptr && std::ranges::any_of(block_.rows, [&](const GridRow& row) {
                   const auto cell = readFigure(row.cells.value(factor - block_.meanings.data()));
                   return cell && (factor->unit == "dB" ? cell->quantity.number == 0
                                                        : cell->quantity.number == 1 || cell->quantity.number == 100);
               });
    }

    /// The first measured column of which that holds, or null.
    template <class Holds>
    [[nodiscard]] ColumnMeaning* find(Holds holds) const {
        const auto found = std::ranges::find_if(
            block_.meanings, [&](const ColumnMeaning& meaning) { return isMeasured(meaning) && holds(meaning); });
        return found == block_.meanings.end() ? nullptr : &*found;
    }

    [[nodiscard]] ColumnMeaning* columnOf(Subject subject, Part part) const {
        return find(
            [&](const ColumnMeaning& meaning) { return meaning.part == part && subjectOf(meaning) == subject; });
    }

    [[nodiscard]] bool marksAHeading(const TableNote& note) const {
        return find([&](const ColumnMeaning& meaning) { return bearsMark(headingOf(meaning), note.mark); }) != nullptr;
    }

    [[nodiscard]] QString headingOf(const ColumnMeaning& meaning) const {
        return block_.headings[&meaning - block_.meanings.data()];
    }

    void tell(WarningKind kind, const QString& place, const QString& message) {
        block_.ofNotes.add({kind, message, place});
    }

    void tellImpedance(const QString& text) {
        tell(warning::ignoredRow, "impedance: " + quotationOf(text),
             tr("\"%1\" gives an impedance other than 50 Ω. The table is not renormalised, so "
                "check that the job has the same impedance.")
                 .arg(quotationOf(text)));
    }

    void leaveUnaccounted(const QString& sentence) { unaccounted_ << '"' + quotationOf(sentence) + '"'; }

    void list(WarningKind kind, QStringList texts) {
        constexpr qsizetype mostQuoted = 8;
        texts.removeDuplicates();
        if (texts.isEmpty())
            return;
        QString quotations = texts.mid(0, mostQuoted).join("; ");
        if (texts.size() > mostQuoted)
            quotations = tr("%1, and %2 more").arg(quotations, QString::number(texts.size() - mostQuoted));
        tell(kind, "text: " + texts.join("; "),
             tr("this text is not taken into account: %1. Check that it does not change what the figures mean.")
                 .arg(quotations));
    }

    /// `question` has %1 for the sentence. A user's choice stands, and then the note is only quoted.
    void ask(ColumnMeaning& meaning, const NoteStatement& statement, const QString& question,
             const QStringList& answers = {}) {
        if (meaning.isChosen) {
            leaveUnaccounted(statement.sentence);
            return;
        }
        meaning.addDoubt(question.arg(quotationOf(statement.sentence)));
        meaning.answers << answers;
    }

    void weigh(const NoteStatement& statement, const TableNote& note) {
        const QString text = quotationOf(statement.sentence);
        switch (statement.kind) {
        case Reciprocal:
            questionDirection(statement);
            break;
        case Identity:
            questionIdentity(statement, note);
            break;
        case Ownership:
            questionOwner(statement);
            break;
        case Amendment:
            questionFigures(statement);
            break;
        case Impedance:
            tellImpedance(text);
            break;
        case Normalisation:
            tell(showsItsReference() ? warning::readAs : warning::ignoredRow, "normalisation: " + text,
                 tr("the figures are used as they stand, and a note says \"%1\".").arg(text));
            break;
        case ReferenceFactor:
            tell(warning::ignoredRow, "reference: " + text,
                 tr("the note \"%1\" is not imported. Give that figure as the sensor's reference "
                    "cal factor, if the job needs one.")
                     .arg(text));
            break;
        case Unaccounted:
            leaveUnaccounted(text);
            break;
        }
    }

    void questionDirection(const NoteStatement& statement) {
        ColumnMeaning* const factor = columnOf(Subject::CalFactor, Part::Value);
        if (factor == nullptr)
            leaveUnaccounted(statement.sentence);
        else if (!factor->isChosen || !factor->isCorrection)
            ask(*factor, statement,
                tr("a note says \"%1\", but a cal factor is indicated over incident power, and its reciprocal is a "
                   "correction"));
    }

    void questionIdentity(const NoteStatement& statement, const TableNote& note) {
        const bool saysEfficiency = std::ranges::count(statement.subjects, Subject::Efficiency) > 0;
        if (columnOf(saysEfficiency ? Subject::Efficiency : Subject::CalFactor, Part::Value) != nullptr)
            return;
        ColumnMeaning* const other = columnOf(saysEfficiency ? Subject::CalFactor : Subject::Efficiency, Part::Value);
        const bool isTitle = statement.sentence.count(' ') < 3;
        if (other == nullptr || note.reach != TableNote::Reach::Own) {
            if (!isTitle)
                leaveUnaccounted(statement.sentence);
            return;
        }
        ask(*other, statement, tr("it could be a cal factor or an efficiency, since a note says \"%1\""),
            {headingFor({Measure::Efficiency}), headingFor({Measure::CalFactor})});
    }

    void questionOwner(const NoteStatement& statement) {
        const Subject subject = statement.subjects.front();
        if (columnOf(subject, Part::Uncertainty) != nullptr)
            return;
        const ColumnMeaning* const owner = columnOf(subject, Part::Value);
        ColumnMeaning* const unnamed = find([&](const ColumnMeaning& meaning) {
            return meaning.part == Part::Uncertainty && meaningOf(headingOf(meaning)).measure == Measure::None;
        });
        if (owner == nullptr || unnamed == nullptr) {
            leaveUnaccounted(statement.sentence);
            return;
        }
        ask(*unnamed, statement, tr("it stands after another quantity than the one in the note \"%1\""),
            {headingFor({owner->measure, Part::Uncertainty, {}, owner->parameter, 0, unnamed->basis, unnamed->k}),
             headingFor(*unnamed)});
    }

    void questionFigures(const NoteStatement& statement) {
        ColumnMeaning* amended = statement.subjects.empty() ? nullptr : columnOf(statement.subjects[0], Part::Value);
        if (amended == nullptr)
            amended = find([](const ColumnMeaning&) { return true; });
        if (amended != nullptr)
            ask(*amended, statement,
                tr("the note \"%1\" amends the table, so its figures hold only if they have been changed to agree"));
    }

    TableBlock& block_;
    QStringList unaccounted_;
    QStringList unfamiliar_; ///< Prose with no sign that it is of the figures.
};

} // namespace

void applyStatements(TableBlock& block) {
    TableStatements(block).apply();
}

} // namespace gb
