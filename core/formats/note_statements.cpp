// The patterns see text without accents, and ignore case. A sentence that fits none of the particular ones is still
// reported if it has a figure or speaks of a quantity, so a phrase that is missing here costs a warning and no more.

#include "formats/note_statements.h"

#include "formats/any_case.h"
#include "formats/note_wording.h"

#include <QRegularExpression>

#include <algorithm>

namespace gb {
namespace {

using enum NoteStatement::Kind;

struct Phrases {
    QString valuesWord = R"(\b(?:values?|figures|column|\w*werte?|spalte|valeurs?|valor(?:es|i)?|waarden?)\b)";
    QString isWord = R"(\b(?:is|are|ist|sind|est|sont|es|son|sono|zijn|represents?|gives?|holds?|shows?)\b)";
    QString frequency = R"(\d[\d.,]* ?[kmg]hz)";

    /// The terms of a definition, in the order of `symbols`.
    QRegularExpression terms = pattern(
        R"((\bcal\w*\.? ?fac\w*|kalibr\w*fa[ck]tor|fact\w+ (?:de |d.)(?:cal|etal)\w*|\b(?:cf|kb?)\b))"
        R"(|(\binciden\w*|\b(?:einfallend|eingestrahlt|hinlaufend|zugefuhrt|invallend)\w*|\bp[_ (]?(?:i|in|inc\w*|true)\b)"
        R"(|\b(?:true|actual|applied|input) (?:rf )?power))"
        R"(|(\bindi(?:cat|cad|qu)\w*|\b(?:angezeigt|anzeige|reading|display|affich|lectur|substitu|aangewezen)\w*)"
        R"(|\bp[_ (]?(?:m|meas\w*|ind\w*|anz\w*|read\w*|disp\w*|sub\w*|dc)\b|\bmeasured power))"
        R"(|(\b(?:ratio|verhaltnis|quotient|rapporto?|relacion|cociente|razon|verhouding)\b))"
        R"(|([/÷]|\bdivided by|\b(?:geteilt|dividiert) durch|\bdivisee? par|\bdividid[oa] (?:por|entre)|\bminus\b))"
        R"(|(\bdivid(?:e|ing)\b)|(=))");
    QString symbols = "KIRQ/D="; ///< Cal factor, incident, reading, quotient, over, "divide", equals.
    QRegularExpression reciprocal = pattern("QIR|IRQ|I/R|DIR|I=(?:KR|RK)|R=I/K");
    QRegularExpression usual = pattern("QRI|RIQ|R/[IK]|DR[IK]|R=(?:KI|IK)");

    QRegularExpression identity =
        pattern("(?:(?:" + valuesWord + R"(|fa[ck]tors?\b|\b(?:cf|k)\b)(?: \w+){0,3} )" + isWord +
                R"(|\b(?:angegeben|given|listed|tabulated) ist?|^\W*) ?(?:(?:the|an?|der|die|des?|la|el|le) |l.)?)"
                R"((?:ef+e[ck]tiv\w* )?(?:ef+icien|efficac|wirkungsgrad|rendement|cal\w*\.? ?fac|kalibrier\w*faktor))"
                R"(\w*(?: ef+ecti\w+)?(?:\W*$|,| (?:and|und|et|y|not|only)\b))");
    QRegularExpression belongs =
        pattern(R"(\b(?:appl(?:y|ies)|refers?|relates?|belongs?|pertains?) (?:only )?to|\b(?:is|are) (?:that |those )?)"
                R"((?:of|for)\b|\b(?:gilt|gelten|bezieh\w+|gehor\w+|concerne\w*|refiere\w*|corresponde\w*)\b|appliqu)");
    QRegularExpression negation = pattern(R"(\b(?:not?|none|without|nicht|keine?|ohne|pas|sans|sin|niet|geen)\b)");
    QRegularExpression amendment = pattern(
        R"(\b(?:amend|errat|corrigend|misprint|berichtig|nachtrag|druckfehler|rectifi|enmienda))"
        R"(|\b(?:should|must|to) read\b|\bshould (?:be|have been) [-+]?\d|\b(?:corrected|changed|revised) (?:to|from) [-+]?\d)"
        R"(|\b(?:instead of|replaced by|anstatt|statt|au lieu de|en lugar de) [-+]?\d|\bmuss\b.*\b(?:lauten|heissen|heißen))"
        R"(|\bil faut lire|\bdebe decir|\bdebe leerse|\ben vez de [-+]?\d|\bfor \d\S* read\b)");
    QRegularExpression reissue = pattern("certifi|schein|report|informe");
    QRegularExpression normalisation = pattern(R"((?:relati|refer|normali|normiert|bezogen)[^,;]*?)" + frequency);
    QRegularExpression normalised =
        pattern(R"(normali[sz]|normiert|bezogen|\b(?:relati\w+|refer(?:red|enced|id[oa]s?)) (?:to|a|zu)\b)");
    QRegularExpression referenceFactor = pattern(
        R"(\bref\w*\.?[- ]?(?:cal\w*\.? ?fac|cf\b|kalibr\w*fa[ck]tor)|bezugskalibrier|fact\w+ (?:\S+ ){1,2}de refer)");
    QRegularExpression unity = pattern(R"((?<![\d.,])(?:100(?:[.,]0+)? ?%|1[.,]0+(?!\d| ?[kmg]hz)))");

    /// Figures that say how sure the uncertainty is, or which attenuator this is.
    QRegularExpression harmlessFigure = pattern(
        R"((?:confi(?:den|an)|coverage|probabili|vertrauen|wahrscheinlich|\bk ?= ?\d|\bp ?=)\D*(?:68|9[059])(?:[.,]\d+)? ?%)"
        R"(|(?<![\d.,])(?:68(?:[.,][23]7?)?|95(?:[.,](?:45|5))?) ?%|99(?:[.,]73?)? ?% (?:confi|cover|level))"
        R"(|\bk ?[=≈] ?\d(?:[.,]\d+)?|factor(?: k)?(?: of| is)?\W+[123][.,]\d+|\d+[- ]?db[- ](?:\w+ ){0,2}(?:atten|pad\b|dampfungsglied))"
        R"(|\b(?:tab(?:le|elle|la|leau)|section|clause|abschnitt|version|rev\w*|firmware)\.? ?\d+(?:\.\d+)+)"
        R"(|(?:nominal|nenn|attenuat[oe]u?r|atenuador|dampfungsglied|\bpad\b)\D{0,20}\d+ ?db\b)");
    QRegularExpression amount = pattern(R"(\d ?(?:%|percent|prozent|db\b|ppm\b))");
    QRegularExpression decimal = pattern(R"((?<![\w.,])\d+[.,]\d+(?![.,]?\d| ?(?:[kmg]hz|[mun]?w\b|dbm|mm|°c)))");
    QRegularExpression place =
        pattern(R"(\b(?:at|above|below|beyond|a partir de|bei|uber|unter|\w+halb|dess[ou]+s de|encima de|debajo de) )" +
                frequency);
    QRegularExpression anyFrequency = pattern(frequency);
    QRegularExpression instruction =
        pattern(R"(\b(?:doubl|halv|increas|enlarg|multiply|divide|add\b|verdopp|erhoh|duplic|aument|increment))");
    QRegularExpression fitting = pattern(
        R"(\b(?:with(?:out)?|mit|ohne|avec|sans|con|sin|(?:in|ex)clu\w+) (?:\S+ ){0,3}(?:adapt|at+enua[td][oe]|pad\b))");
    /// A formula for the cal factor in symbols that are not known, so that it may be either way up.
    QRegularExpression formula = pattern(R"(\b(?:k|cf) ?= ?p\w* ?[/÷]|\bp\w* ?= ?(?:k|cf) ?[x×*·])");
    QRegularExpression otherDistribution = pattern(
        R"(rectang|rechteck|rettangol|rechthoek|\buniform\w* distr|maximum limits|limites maximos|distribucion uniforme)");
    /// The lab itself says that the figures, or some of them, are not to be relied on.
    QRegularExpression reservation = pattern(
        R"(\bdo not use|\bun(?:stable|reliable)|\binstab|\binvalid|^\W*fail(?:ed)?\W*$|\bnot (?:\w+ ){0,3}accredit)"
        R"(|nicht (?:\w+ )?(?:akkredit|verwend)|\bcancel+ed|\bwithdrawn|\bungultig|\bannul|\banulad|\b(?:inter|extra)pola(?:ted|d[oa]))"
        R"(|\bno (?:\w+ ){0,3}(?:acreditad|valid[oa]|usar|utilizar|fiable|confiable)|\binestab|\bnot valid|\bretirad[oa]\b)"
        R"(|\bcancelad|(?:out(?:side)?|fuera) (?:\w+ ){0,3}(?:scope|alcance|toleran)|^\W*(?:falla|no cumple|no conforme)\W*$)"
        R"(|\b(?:superseded|replaced by|(?:sustituid|reemplazad)[oa] por|ersetzt durch|remplacee? par)\b(?! [-+]?\d))"
        R"(|\b(?:nominal values|valores nominales|nennwerte|valeurs nominales)\b|\b(?:preliminar|provisional|draft\b|borrador))"
        R"(|(?<!not )(?<!no )\b(?:was|been|fue|sido) (?:\w+ly |then |later )?(?:adjusted|repaired|ajustad|reparad))"
        R"(|(?:adjusted|repaired|(?:ajust|repar)(?:ad[oa]|o)) (?:afterwards|later|posteriormente|despues))");
    QRegularExpression signature = pattern(R"(signat|signed|unterschrift|\bfirma)");
    QRegularExpression values = pattern(valuesWord);
    QRegularExpression verb = pattern(
        isWord +
        R"(|=|\b(?:w(?:as|ere)|ha(?:s|ve)|must|should|means?|defined|denotes?|(?:in|ex)cludes?)"
        R"(|relates?|wurden?|w[ie]rd(?:en)?|muss(?:en)?|enthalt\w*|doi\w+|deben?|fue(?:ron)?|han?|estan|(?:in|ex)cluyen?|significan?|define)\b)");
    QRegularExpression exclusion = pattern(
        R"(\bexclu|\bnot (?:\w+ )?(?:includ|contain)|nicht enthalten|\bno (?:\w+ )?(?:inclu[iy]|contien)|enthalt\w* nicht)");
    QRegularExpression surroundings = pattern(
        R"(linea[rl]i|temperat|humid|humed|feucht|vochtig|pressure|presion|repetib|repeatab|wiederhol|\br\.?[hf]\b(?<!rf)|° ?c\b)");
    QRegularExpression usualWording = pattern(
        R"(traceab|ruckfuhr|ruckgefuhr|trazab|raccord|\b(?:relate|appl|refer)\w* only|at the time of)"
        R"(|zeitpunkt|\bmomento\b|\b(?:refieren?|aplican?) (?:solo|unica|exclusiva)|\bdentro de (?:\w+ )?(?:limites|espec|toleran)|werteintervall|\b(?:lies?|liegt)\b|\bwithin (?:the )?(?:limits|spec|toleran))");
};

const Phrases& phrases() {
    static const Phrases all;
    return all;
}

class StatementReader {
public:
    explicit StatementReader(const QString& sentence)
        : text_(withoutAccents(sentence)), figures_(QString(text_).remove(of_.harmlessFigure)),
          claims_(claimsOf(sentence)), subjects_(subjectsIn(text_)) {}

    [[nodiscard]] const std::vector<Subject>& subjects() const { return subjects_; }

    [[nodiscard]] std::optional<NoteStatement::Kind> kind() const {
        if (namesOtherImpedance(text_))
            return Impedance;
        if (text_.contains(of_.reservation) && !text_.contains(of_.signature))
            return Unaccounted;
        if (leavesOutAContribution(text_))
            return Unaccounted;
        if (subjects_.empty() && text_.contains(of_.surroundings))
            return qualifiesUncertainty(text_, true) ? std::optional(Unaccounted) : std::nullopt;
        const bool hasFigure = figures_.contains(of_.amount) || figures_.contains(of_.decimal);
        if (text_.contains(of_.amendment) && (hasFigure || text_.contains(of_.place)) && isOfTheTable())
            return Amendment;
        const QString definition = symbols();
        if (definition.contains(of_.reciprocal))
            return Reciprocal;
        if (definition.contains(of_.usual))
            return std::nullopt;
        if (text_.contains(of_.referenceFactor) && hasFigure)
            return text_.contains(of_.unity) ? Normalisation : ReferenceFactor;
        if (text_.contains(of_.normalisation) && (!hasFigure || text_.contains(of_.unity)))
            return subjects_.empty() && !text_.contains(of_.values) && !text_.contains(of_.normalised)
                       ? std::nullopt
                       : std::optional(Normalisation);
        if (text_.contains(of_.identity) && !hasFigure)
            return Identity;
        if (isOfUncertainty() && subjects_.size() == 1 && !hasFigure && !text_.contains(of_.negation) &&
            text_.contains(of_.belongs))
            return Ownership;
        return isUnaccounted() ? std::optional(Unaccounted) : std::nullopt;
    }

private:
    [[nodiscard]] bool isOfUncertainty() const { return std::ranges::any_of(claims_, &NoteClaim::isOfUncertainty); }

    [[nodiscard]] bool isOfTheTable() const {
        return !subjects_.empty() || isOfUncertainty() || text_.contains(of_.values) ||
               text_.contains(of_.anyFrequency) || figures_.contains(of_.amount);
    }

    /// "K=I/R" for "Cal factor = P_incident / P_indicated".
    [[nodiscard]] QString symbols() const {
        QString result;
        for (const QRegularExpressionMatch& match : of_.terms.globalMatch(text_))
            if (const QChar symbol = of_.symbols[match.lastCapturedIndex() - 1]; !result.endsWith(symbol))
                result += symbol;
        return result;
    }

    [[nodiscard]] bool isUnaccounted() const {
        const bool namesQuantity = !subjects_.empty() || isOfUncertainty() || text_.contains(of_.anyFrequency);
        if (figures_.contains(of_.amount) || (namesQuantity && figures_.contains(of_.decimal)) ||
            (isOfUncertainty() && (text_.contains(of_.exclusion) || text_.contains(of_.otherDistribution))) ||
            text_.contains(of_.formula) || (text_.contains(of_.amendment) && !text_.contains(of_.reissue)) ||
            text_.contains(of_.fitting))
            return true;
        const bool isClaimed = std::ranges::any_of(claims_, [](const NoteClaim& claim) {
            return claim.saysAbsolute || claim.saysRelative || !claim.factors.empty() || claim.saysExpanded ||
                   claim.derivesFromStandard || !claim.unit.isEmpty() || claim.saysScaled || claim.saysTypical ||
                   claim.saysDeviation || claim.saysCorrection;
        });
        if (leavesCoverageOpen(text_) || qualifiesUncertainty(text_, isClaimed || text_.contains(of_.usualWording)))
            return true;
        if (isClaimed || text_.contains(of_.usualWording))
            return false;
        return text_.contains(of_.place) || (isOfUncertainty() && text_.contains(of_.instruction)) ||
               (text_.contains(of_.verb) && (!subjects_.empty() || (text_.contains(of_.values) && !isOfUncertainty())));
    }

    const Phrases& of_ = phrases();
    QString text_;
    QString figures_; ///< The text without its harmless figures.
    std::vector<NoteClaim> claims_;
    std::vector<Subject> subjects_;
};

} // namespace

bool namesOtherImpedance(const QString& text) {
    static const auto ohms = pattern(R"((?<![\d.,])(\d+(?:[.,]\d+)?)[- ]?(?:ohm|Ω|\x{2126}))");
    // A thermistor mount has an operating resistance, which is no impedance of the line.
    static const auto resistance = pattern("resist|widerstand(?<!wellenwiderstand)|thermist|bolomet|mount|bridge");
    static const auto symbol = pattern(R"(\b(?:z_?0|impedan[cz]e?)\W{1,4}(\d+(?:[.,]\d+)?))");
    const auto match = (text.contains(ohms) ? ohms : symbol).match(text);
    return match.hasMatch() && match.captured(1).replace(',', '.').toDouble() != 50 && !text.contains(resistance);
}

std::vector<NoteStatement> statementsOf(const QString& text) {
    std::vector<NoteStatement> statements;
    for (const QString& sentence : sentencesOf(text)) {
        const StatementReader reader(sentence);
        if (const auto kind = reader.kind())
            statements.push_back({*kind, sentence, reader.subjects()});
    }
    return statements;
}

} // namespace gb
