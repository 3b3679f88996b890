// Only a title whose words are nearly all known counts here. "Power sensor 8481A" and whole sentences are left to the
// rules for notes.

#include "formats/table_titles.h"

#include "formats/any_case.h"
#include "formats/cells.h"
#include "formats/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <set>

namespace gb {
namespace {

/// They see text without accents.
struct Phrases {
    QRegularExpression numbering = pattern(
        R"(^\W*(?:(?:tab(?:le|elle|la|leau)?|test|section|part|annex|anexo|sheet|hoja)\W*[a-z]?\d[\d.]*|\d[\d.]*[.)]|\d\.\d+ (?!.?(?:hz|db|w))))");
    QRegularExpression filler = pattern(
        R"(\b(?:(?:power )?sensor|attenuator|splitter|(?:calibration |measurement )?(?:results?|table)|measurements?|calibration(?! fac))"
        R"(|(?:vs\.?|versus|over) freq\w*|continued|all|at|and|und|y|et|(?:mess)?ergebnisse|resultados|resultats|tabelle|tabla)\b)");
    QRegularExpression parameter = pattern(R"(\bs ?([1-9]) ?([1-9])\b)");
    QRegularExpression port = pattern(R"(\b(?:port|tor|puerto|acces)\W?([1-9])\b)");
    QRegularExpression rho = pattern(R"(\brho\b|ρ)");
    QRegularExpression bareSide = pattern(R"((?<=put )port\b|\b(?:puerto|port) (?=de ))");
    QRegularExpression singular = pattern(
        R"(\b(coefficient|factor|deviation|error|difference|specification|tolerance|magnitude|phase)s\b|(?<=loss)es\b|(?<=faktor|korrektur|abweichung)en\b|(?<=correccion)es\b)");
    /// Unlike a level or a temperature, these are no conditions under which a table could have been measured.
    QRegularExpression otherQuantity = pattern(
        R"(^(?:linea|mismatch|desadapt|noise|ruido|gain|ganancia|isolat|aislam|tracking|directiv|coupling|acoplam|delay))");
    QRegularExpression otherKind = pattern(
        R"(\b(?:uncorrected|raw data|unkorrigiert|rohdaten|sin corregir|power ratio|power reflection|reflected power|reflection squared)\b)");
};

const Phrases& phrases() {
    static const Phrases all;
    return all;
}

struct Title {
    QString text;
    std::set<Sense> senses{};
    std::set<SParameter> parameters{};
    QStringList units{};
    int unknownWords = 0;
    bool namesOtherQuantity = false;

    [[nodiscard]] bool has(Sense sense) const { return senses.contains(sense); }
    [[nodiscard]] bool namesReflection() const {
        return has(Sense::Reflection) || has(Sense::Vswr) || has(Sense::ReturnLoss);
    }
    [[nodiscard]] bool namesTransmission() const { return has(Sense::Attenuation) || has(Sense::Transmission); }
    [[nodiscard]] bool namesPowerRatio() const { return has(Sense::CalFactor) || has(Sense::Efficiency); }
    [[nodiscard]] bool namesAQuantity() const { return namesReflection() || namesTransmission() || namesPowerRatio(); }

    [[nodiscard]] bool names(const ColumnMeaning& meaning) const {
        if (meaning.isPowerRatio())
            return has(meaning.measure == Measure::CalFactor ? Sense::CalFactor : Sense::Efficiency);
        return meaning.parameter.isTransmission() ? namesTransmission() : namesReflection();
    }

    /// The one reflection that it names by its port. Unnamed if there is none.
    [[nodiscard]] SParameter port() const {
        // Beside a model's name, "output" may be part of what the item is called.
        const bool isPlain = unknownWords == 0 || (namesReflection() && !has(Sense::Input) && !has(Sense::Output));
        return isPlain && parameters.size() == 1 && !parameters.begin()->isTransmission() && !has(Sense::Other)
                   ? *parameters.begin()
                   : SParameter{};
    }
};

void addWords(Title& title, const QString& text) {
    bool hasFigure = false;
    for (const Term& term : termsOf(text)) {
        hasFigure = hasFigure || term.text.front().isDigit();
        const bool isOtherQuantity = term.sense == Sense::Other && term.text.contains(phrases().otherQuantity);
        title.namesOtherQuantity = title.namesOtherQuantity || isOtherQuantity;
        // One or two letters, as in "N" or "RC", are more likely of a connector or a model.
        const bool isDoubtful = term.text.size() < 3 && term.sense == Sense::Remark;
        if (term.sense == Sense::Unknown || isDoubtful || (term.sense == Sense::Other && !isOtherQuantity))
            ++title.unknownWords;
        if (term.sense == Sense::Unit)
            title.units << term.unit;
        title.senses.insert(term.sense);
    }
    if (hasFigure) // The unit is that figure's, as in "20 dB".
        title.units.clear();
    if (title.has(Sense::Input) && title.parameters.empty())
        title.parameters.insert({1, 1});
    if (title.has(Sense::Output) && (title.parameters.empty() || title.has(Sense::Input)))
        title.parameters.insert({2, 2});
}

std::optional<Title> titleOf(const QString& line) {
    constexpr qsizetype longestTitle = 80;
    constexpr int mostUnknownWords = 3; // A model's name, such as N8481A, is three.
    if (line.size() > longestTitle)
        return std::nullopt;
    const Phrases& of = phrases();
    Title title{quotationOf(line.trimmed())};
    QString rest = withoutAccents(line).remove(of.numbering).replace(of.singular, "\\1").remove(of.filler);
    for (const QRegularExpressionMatch& match : of.parameter.globalMatch(rest)) {
        const SParameter named{match.captured(1).toInt(), match.captured(2).toInt()};
        title.parameters.insert(named);
        title.senses.insert(named.isTransmission() ? Sense::Transmission : Sense::Reflection);
    }
    for (const QRegularExpressionMatch& match : of.port.globalMatch(rest))
        title.parameters.insert({match.captured(1).toInt(), match.captured(1).toInt()});
    title.namesOtherQuantity = rest.contains(of.otherKind);
    addWords(title, rest.remove(of.parameter).remove(of.port).remove(of.bareSide).remove(of.otherKind));
    const bool isPraise = title.unknownWords > 0 && (title.has(Sense::Lower) || title.has(Sense::Upper)); // "low VSWR"
    return title.unknownWords <= mostUnknownWords && !isPraise ? std::optional(title) : std::nullopt;
}

std::vector<Title> titlesOf(const TableBlock& block) {
    QStringList lines = block.titles + QStringList{block.sheet};
    // A comment, and a line of signs alone such as "(%)", are not among a block's titles.
    for (const TableNote& note : block.notes)
        if (note.reach == TableNote::Reach::Own &&
            (note.text.startsWith('#') ||
             std::ranges::none_of(note.text, [](QChar c) { return c.isLetterOrNumber(); })))
            lines << note.text;
    lines.removeAll(QString());
    lines.removeDuplicates();
    std::vector<Title> titles;
    for (const QString& line : std::as_const(lines))
        if (auto title = titleOf(line))
            titles.push_back(std::move(*title));
    return titles;
}

bool isMeasured(const ColumnMeaning& meaning) {
    return meaning.isUsed() && (meaning.isPowerRatio() || meaning.isOfParameter());
}

bool isOfAReflection(const ColumnMeaning& meaning) {
    return meaning.isOfParameter() && !meaning.parameter.isTransmission();
}

class TitleEffects {
public:
    explicit TitleEffects(TableBlock& block) : block_(block), titles_(titlesOf(block)) {}

    std::vector<NoteStatement> apply() {
        for (const Title& title : titles_) {
            if (!questionCorrection(title) && !questionQuantity(title) && !questionUnit(title))
                quoteOtherKinds(title);
            followPort(title);
        }
        return std::move(statements_);
    }

private:
    template <class Holds>
    [[nodiscard]] bool hasColumn(Holds holds) const {
        return std::ranges::any_of(block_.meanings,
                                   [&](const ColumnMeaning& meaning) { return isMeasured(meaning) && holds(meaning); });
    }

    [[nodiscard]] qsizetype indexOf(const ColumnMeaning& meaning) const { return &meaning - block_.meanings.data(); }

    /// "Magnitude" or "Re", which is taken for a reflection's only for want of another word.
    [[nodiscard]] bool isBare(const ColumnMeaning& meaning) const {
        return meaning.isOfParameter() && !meaning.saysReflection && !meaning.parameter.isNamed() &&
               !block_.headings.join(' ').contains(phrases().rho);
    }

    [[nodiscard]] QString unitOf(const ColumnMeaning& meaning) const {
        const auto first = std::ranges::find_if(block_.rows, isDataRow);
        if (!meaning.unit.isEmpty() || first == block_.rows.end())
            return meaning.unit;
        const Unit unit = readFigure(first->cells.value(indexOf(meaning))).value_or(CellNumber{}).quantity.unit;
        return unit == Unit::None ? "" : (unit == Unit::Decibel ? "dB" : "of its cells");
    }

    void quote(const Title& title) { statements_.push_back({NoteStatement::Kind::Unaccounted, title.text}); }

    /// A user's choice stands, and then the title is only quoted.
    void ask(ColumnMeaning& meaning, const Title& title, const std::vector<ColumnMeaning>& answers = {}) {
        if (meaning.isChosen)
            quote(title);
        if (meaning.isChosen || !meaning.doubt.isEmpty())
            return;
        meaning.addDoubt(tr("the title \"%1\" disagrees with its heading").arg(title.text));
        for (const ColumnMeaning& answer : answers)
            meaning.answers << headingFor(answer);
    }

    bool questionCorrection(const Title& title) {
        const auto isOfCorrection = [](const QString& heading) { return meaningOf(heading).isCorrection; };
        if (!title.has(Sense::Correction) || title.unknownWords > 0 || title.has(Sense::CalFactor) ||
            title.namesOtherQuantity || std::ranges::any_of(block_.headings, isOfCorrection))
            return false;
        const auto factor = std::ranges::find_if(block_.meanings, [](const ColumnMeaning& meaning) {
            return meaning.measure == Measure::CalFactor && meaning.part == Part::Value;
        });
        if (factor == block_.meanings.end())
            quote(title);
        else if (!factor->isCorrection)
            ask(*factor, title);
        return true;
    }

    /// What else the column could be, if the title is right. Empty if its figures could be nothing of that.
    [[nodiscard]] std::vector<ColumnMeaning> rivalsOf(const ColumnMeaning& meaning, const Title& title) const {
        const bool isALoss = meaning.measure == Measure::ReturnLoss ||
                             (meaning.measure == Measure::Magnitude && unitOf(meaning) == "dB");
        std::vector<ColumnMeaning> rivals;
        if (title.namesPowerRatio() && (meaning.isPowerRatio() || (meaning.isMagnitude() && isBare(meaning))))
            rivals.push_back({title.has(Sense::CalFactor) ? Measure::CalFactor : Measure::Efficiency});
        if (title.namesReflection() && meaning.isMagnitude() && meaning.parameter.isTransmission())
            rivals.push_back({meaning.measure == Measure::Attenuation ? Measure::ReturnLoss : Measure::Magnitude});
        if (title.namesTransmission() && isOfAReflection(meaning) && isALoss)
            rivals.push_back({Measure::Attenuation, Part::Value, {}, {2, 1}});
        return rivals;
    }

    /// A title that names one of the table's quantities may leave out the others.
    bool questionQuantity(const Title& title) {
        const auto isOfAColumn = [&](const Title& one) {
            return hasColumn([&](const ColumnMeaning& meaning) { return one.names(meaning); });
        };
        if (!title.namesAQuantity() || !hasColumn([](const ColumnMeaning&) { return true; }))
            return false;
        if (isOfAColumn(title))
            return questionForm(title);
        // The certificate's own title may stand just above that of its first table.
        if (std::ranges::any_of(titles_, isOfAColumn))
            return true;
        bool isAsked = false;
        for (ColumnMeaning& meaning : block_.meanings) {
            if (!isMeasured(meaning) || meaning.part == Part::Uncertainty)
                continue;
            std::vector<ColumnMeaning> answers = rivalsOf(meaning, title);
            isAsked = isAsked || !answers.empty() || !meaning.doubt.isEmpty();
            if (answers.empty())
                continue;
            answers.push_back(meaning);
            ask(meaning, title, answers);
        }
        if (!isAsked && title.unknownWords == 0)
            quote(title);
        return true;
    }

    /// Under "Return loss" or "VSWR", a "Magnitude" with no unit is hardly |Γ|.
    bool questionForm(const Title& title) {
        if (title.has(Sense::Reflection) || title.has(Sense::Vswr) == title.has(Sense::ReturnLoss))
            return false;
        const Measure stated = title.has(Sense::Vswr) ? Measure::Vswr : Measure::ReturnLoss;
        const auto found = std::ranges::find_if(block_.meanings, [&](const ColumnMeaning& meaning) {
            return meaning.measure == Measure::Magnitude && meaning.part == Part::Value && isBare(meaning) &&
                   unitOf(meaning).isEmpty();
        });
        if (found == block_.meanings.end() ||
            hasColumn([&](const ColumnMeaning& any) { return any.measure == stated; }))
            return false;
        ask(*found, title, {{stated}, *found});
        return true;
    }

    [[nodiscard]] static bool couldBeIn(const ColumnMeaning& meaning, const QString& unit, const Title& title) {
        if (meaning.measure == Measure::Phase || unit == "rad")
            return meaning.measure == Measure::Phase && unit == "rad";
        const bool isUncertainty = meaning.part == Part::Uncertainty;
        if ((title.has(Sense::Uncertainty) && !isUncertainty) || (title.namesAQuantity() && !title.names(meaning)))
            return false;
        // Size tells a cal factor in % from a ratio.
        return (unit == "dB" && (meaning.isPowerRatio() || meaning.measure == Measure::Magnitude)) ||
               (unit == "%" && meaning.measure == Measure::Magnitude);
    }

    /// With "in" before it, a unit has been weighed as a note's.
    bool questionUnit(const Title& title) {
        if (title.units.size() != 1 || title.unknownWords > 0 || title.namesOtherQuantity)
            return false;
        const QString& unit = title.units.front();
        const bool isAccountedFor = hasColumn([&](const ColumnMeaning& meaning) {
            return (!title.namesAQuantity() || title.names(meaning)) &&
                   (unitOf(meaning) == unit || (unit == "%" && meaning.isPowerRatio()) ||
                    (unit == "dB" &&
                     (meaning.measure == Measure::Attenuation || meaning.measure == Measure::ReturnLoss)));
        });
        const bool isClaimed =
            std::ranges::any_of(claimsOf(title.text), [&](const NoteClaim& claim) { return claim.unit == unit; });
        bool isAsked = false;
        for (ColumnMeaning& meaning : block_.meanings) {
            const bool isOtherAxis =
                meaning.isFrequency() && unit.endsWith("Hz") && meaning.unit.endsWith("Hz") && meaning.unit != unit;
            const bool isInDoubt = isMeasured(meaning) && !isAccountedFor && couldBeIn(meaning, unit, title) &&
                                   (unitOf(meaning).isEmpty() ? !isClaimed : meaning.part != Part::Uncertainty);
            if (meaning.isChosen || (!isOtherAxis && !isInDoubt))
                continue;
            isAsked = true;
            if (meaning.doubt.isEmpty())
                meaning.addDoubt(tr("its unit is in doubt, since a note says \"%1\"").arg(title.text));
            meaning.unit.clear();
        }
        return isAsked;
    }

    [[nodiscard]] bool hasHeadingOf(Sense sense) const {
        return std::ranges::any_of(block_.headings, [&](const QString& heading) {
            return std::ranges::count(termsOf(heading), sense, &Term::sense) > 0;
        });
    }

    /// Under "Isolation", "Drift" or "Limits", the figures are not the values that their headings name.
    void quoteOtherKinds(const Title& title) {
        using enum Sense;
        if (title.unknownWords > 0 || !hasColumn([](const ColumnMeaning&) { return true; }))
            return;
        const auto lacks = [&](Sense sense) { return title.has(sense) && !hasHeadingOf(sense); };
        const bool hasUncertainty = hasColumn([](const ColumnMeaning& one) { return one.part == Part::Uncertainty; });
        const bool hasLimits = block_.hasBands() || hasHeadingOf(Limit) || hasHeadingOf(Upper) || hasHeadingOf(Lower) ||
                               hasColumn([](const ColumnMeaning& one) { return one.part == Part::Limit; });
        const bool isOtherQuantity = title.namesOtherQuantity && !hasHeadingOf(Other);
        const auto bare = std::ranges::find_if(block_.meanings, [&](const ColumnMeaning& meaning) {
            return isMeasured(meaning) && isBare(meaning) && meaning.part == Part::Value;
        });
        const bool isNamed = title.namesAQuantity() || hasColumn([](const ColumnMeaning& one) {
                                 return one.saysReflection || one.isPowerRatio();
                             });
        if (isOtherQuantity && bare != block_.meanings.end() && !isNamed)
            ask(*bare, title);
        else if (isOtherQuantity || lacks(Deviation) || lacks(Former) || lacks(Component) ||
                 ((title.has(Limit) || title.has(Upper) || title.has(Lower)) && !hasLimits) ||
                 (title.has(Uncertainty) && !hasUncertainty && !hasHeadingOf(Uncertainty)))
            quote(title);
        else if (title.has(Relative) && title.has(CalFactor) && !title.has(Uncertainty))
            statements_.push_back({NoteStatement::Kind::Normalisation, title.text});
    }

    void followPort(const Title& title) {
        const SParameter port = title.port();
        const auto isOfAnother = [&](const Title& other) { return other.port().isNamed() && other.port() != port; };
        const auto isNamed = [](const ColumnMeaning& one) { return isOfAReflection(one) && one.parameter.isNamed(); };
        if (!port.isNamed() || !hasColumn(isOfAReflection) ||
            hasColumn([&](const ColumnMeaning& meaning) { return meaning.parameter == port; }))
            return;
        if (hasColumn(isNamed) || std::ranges::any_of(titles_, isOfAnother)) {
            quote(title);
            return;
        }
        // A sensor has one port, whichever of the analyser's it was on.
        if (hasColumn([](const ColumnMeaning& meaning) { return meaning.isPowerRatio(); }))
            return;
        for (ColumnMeaning& meaning : block_.meanings)
            if (isMeasured(meaning) && isOfAReflection(meaning))
                meaning.parameter = port;
        block_.ofNotes.add({warning::readAs,
                            tr("the reflection is taken for %1, by the title \"%2\".").arg(port.name(), title.text),
                            "port: " + title.text});
    }

    TableBlock& block_;
    std::vector<Title> titles_;
    std::vector<NoteStatement> statements_;
};

} // namespace

std::vector<NoteStatement> applyTitles(TableBlock& block) {
    return TitleEffects(block).apply();
}

bool isTitledOtherwise(const TableBlock& block, const TableBlock& previous) {
    const auto effectsOn = [](const TableBlock& table) {
        TableBlock head{.sheet = {}, .headings = table.headings, .meanings = table.meanings, .titles = table.titles};
        if (const auto first = std::ranges::find_if(table.rows, isDataRow); first != table.rows.end())
            head.rows = {*first};
        QStringList effects(applyTitles(head).empty() ? 0 : 1, "quoted");
        for (std::size_t column = 0; column < head.meanings.size(); ++column)
            if (const ColumnMeaning& now = head.meanings[column];
                now.doubt != table.meanings[column].doubt || now.parameter != table.meanings[column].parameter)
                effects << now.parameter.name();
        return effects;
    };
    if (block.titles.isEmpty() || block.titles == previous.titles)
        return false;
    const QStringList own = effectsOn(block);
    return !own.isEmpty() && own != effectsOn(previous);
}

} // namespace gb
