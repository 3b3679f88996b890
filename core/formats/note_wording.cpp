// Most lists here are of what is harmless, so a word that is missing costs a quotation and never a wrong number. The
// patterns see text without accents, and ignore case.

#include "formats/note_wording.h"

#include "formats/any_case.h"
#include "formats/cells.h"
#include "formats/note_claims.h"
#include "formats/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>

namespace gb {
namespace {

struct Phrases {
    QString uncertaintyWord = R"((?:uncert|\bunc\b|unsicherheit|onzekerheid|incert|osakerhet|usikkerhe|(?-i:\bU\b)))";
    QString coverageWord = R"((?:coverage|cobertura|copertura|erweiter|elargi|\bexpan[ds]|confi(?:den[cz]|an)))";
    QString notWord = R"(\b(?:not?|non|never|without|nicht|keine?|ohne|pas|sans|sin|ni|niet|geen|senza|sem|nao)\b)";
    QString tabulatedWord =
        R"((?:\btab[eu]?l|\bcolumn|\bspalte|\b(?:stated|reported|given|listed|quoted|shown|above|these)\b)"
        R"(|\b(?:angegeben|declarad|indicad|informad|reportad|mostrad|indiquee)))";

    QRegularExpression uncertainty = pattern(uncertaintyWord);
    QRegularExpression coverage = pattern(coverageWord + R"(|\b9[59](?:[.,]\d+)? ?%|\b(?-i:k) ?=)");
    QRegularExpression topic = pattern(uncertaintyWord + '|' + coverageWord + "|m[ou]ltipl[iy]");
    QRegularExpression multiplying = pattern(R"(m[ou]ltipl[iy]|vermenigvuldig)");
    QRegularExpression doubling =
        pattern(R"(\b(?:doubl|dobl|duplic|dupliq|verdopp|raddopp|twice|two times|dos veces)|[x×*] ?2\b(?![.,]?\d))");
    QRegularExpression reading = pattern(R"(reading|le[ct]tur|anzeige|aflezing|\bpower\b|potencia|puissance|leistung)");
    /// The standard uncertainty, of which the usual sentence makes the expanded one.
    QString standardWord =
        R"((?:(?:(?:combined|standard|standaard|kombinierte\w*)[- ]?)+(?:measurement |mess|meß|meet)?(?:unc|uns|onz|osa|usi)\w*)"
        R"(|incert\w+[- ](?:de \w+ )?(?:types?|tipicas?|estandar|combinadas?|tipo|padrao|composee)\b|\b(?-i:u_?c?)\b))";
    QRegularExpression standard = pattern(standardWord);
    QRegularExpression tabulatedStandard =
        pattern(tabulatedWord + R"(\w* )" + standardWord + '|' + standardWord +
                R"((?: (?:of measurement|de medi\w+|in|of|on|en|de|the|la|der|dans|du|le))* )" + tabulatedWord);
    /// These are read as a claim of k = 1.
    QRegularExpression unexpanded = pattern(R"(\b(?:sin expandir|no expandidas?|not expanded|nicht erweitert)\b)");
    QRegularExpression deniedExpansion =
        pattern(notWord + R"((?: \w+){0,4} (?:expan[ds]|erweitert|elargi|ampliad))" +
                R"(|\b(?:before|antes de|vor|avant) (?:\w+ )?(?:expan|erweiter|elarg))");
    QRegularExpression restriction = pattern(
        notWord + R"(|\b(?:only|solely|solo|solamente|unicamente|nur|seule?\w*|add(?:ed)?|sum[ae]\w*|anad\w+|agreg\w+)"
                  R"(|addier\w*|ajout\w*|exclu\w+|must|should|deben?|muss|doit|t[iy]p[eo]? [ab])\b)");
    /// These look like restrictions, and are none.
    QRegularExpression usualPhrase =
        pattern(R"(\bnot? (?:less|menor|inferior)\b|\b(?:relate|refer)s? only to|refieren? (?:solo|unicamente) a)"
                R"(|t[iy]p[eo]?s? a (?:and|y|und|et|\+|&) (?:de )?(?:t[iy]p[eo]? )?b\b)");
    QRegularExpression inclusion = pattern(R"(\b(?:in[ck]lu|contain|contien|enthalt|beinhalt|y compris).*)");
    QRegularExpression ofSurroundings = pattern(R"(linea[rl]i|temperat|humid|humed|feucht|repeatab|repetib|wiederhol)");

    QRegularExpression usualWord = pattern(
        R"(^(?:.{1,2}|\d+|the|and|are|was|were|has|have|been|with|for|all|its|this|these|that|which|each|see|per|than)"
        R"(|los|las|del|una|con|por|para|son|han|sido|que|est[aeo]s?|tod[ao]s|der|die|das|den|dem|und|ist|sind|mit)"
        R"(|fur|nach|gemass|wurden?|alle|les|des|une|sont|selon|gum|jcgm|iso|iec|ukas|nist|dakks|enac|cem|guide|guia)"
        R"(|(?:uncert|incert|\w*unsicherheit|measur|medi[cd]|mesur|calibr|kalibr|etalonn|certifi|result|ergebnis|valu)"
        R"(|valor|valeur|tab[eu]?l|column|stated|report|given|listed|quoted|shown|express|expres|declar|indica|inform)"
        R"(|angegeben|evalu|determin|ermittelt|calcul|estim|accord|acuerdo|conform|segun|document|publica|appl|aplica)"
        R"(|refer|refier|correspond|cover|cobertura|fa[ck]t[oe]|confi|level|nivel|niveau|probabili|approx|aprox|about)"
        R"(|normal|distribu|expan|erweiter|elargi|standard|estandar|tipic|combin|multipl|obtain|obten|obtien|based)"
        R"(|provid|trace|carried|item|objeto|out$|perform|realiz|requirement|requisit|traza|national|nacional|internacional|international|patron|associat|asociad|budget|not[ae])"
        R"(|sensor|power|potencia|attenuat|atenuad)\w*)$)");
    QRegularExpression harmlessRemark = pattern(
        R"(^\W*(?:pass(?:ed)?|p|ok(?:ay)?|good|in[- ]?(?:tol|spec)\w*|within (?:\w+ )?(?:tol|spec|limit)\w*|accredited)"
        R"(|measured|valid[oa]?|cumple|conforme?|pasa|apto|correcto|aprobado|acreditad[oa]|medido|dentro de \w+|bestanden)"
        R"(|i\.? ?o|akkreditiert|inf\w*|normal|gauss\w*|[kmg]?hz|dbm?|[mun]?w|deg|ref\w*\.? (?:freq|point|value)\w*)"
        R"(|(?:frecuencia|punto|valor) de referencia|[∞%°±✓✔]|\+/-)\W*$)");
    QRegularExpression formality = pattern("reprodu|only to the|traceab|trazab|ruckfuhr|weiterverbreit");
    QRegularExpression contribution = pattern(
        R"(mismatch|desadapt|desacopl|fehlanpass|repeatab|repetib|repetab|wiederhol|linea[rl]i|\bdrift|\bderiva\b)");
    QRegularExpression omission =
        pattern(R"(\b(?:exclu(?!siv)|neglect|ignor|omit|despreci|uncorrected|vernachlass|ausgenommen|hors\b))");
    QRegularExpression notIncluded =
        pattern(notWord + R"((?: \w+){0,2} (?:inclu[dyis]|enthalten|berucksichtigt|compris))");
    QRegularExpression furniture = pattern(
        R"(^[^\pL\d]*(?:(?:page|seite|pagina|blatt) \d+(?: ?(?:of|von|de|/) ?\d+)?|continued|continuacion|end|fin)?[^\pL\d]*$)");
    QRegularExpression digit = pattern(R"(\d)");
    QRegularExpression word = pattern(R"(\p{L}{4}|\p{L}{2} \p{L}{2})");
    QRegularExpression yes = pattern("^(?:yes|y|si|ja|oui|sim|true)$");
    QRegularExpression no = pattern("^(?:no|n|nein|non|nao|nee|false)$");
};

const Phrases& phrases() {
    static const Phrases all;
    return all;
}

bool isUsual(const Term& term) {
    using enum Sense;
    if (term.sense == Unknown)
        return term.text.contains(phrases().usualWord);
    return term.sense != Component && term.sense != Deviation && term.sense != Former && term.sense != Unused;
}

bool hasUsualWordsOnly(const QString& text) {
    return std::ranges::all_of(termsOf(text), isUsual);
}

} // namespace

bool leavesCoverageOpen(const QString& sentence) {
    const Phrases& of = phrases();
    const QString text = withoutAccents(sentence).remove(of.unexpanded);
    const bool isOfUncertainty = text.contains(of.uncertainty);
    const bool isOfCoverage = text.contains(of.coverage);
    if (text.contains(of.deniedExpansion))
        return true;
    const bool multiplies = text.contains(of.multiplying) || (isOfCoverage && text.contains(of.doubling));
    if (!multiplies || (!isOfUncertainty && (!isOfCoverage || text.contains(of.reading))))
        return false;
    return !text.contains(of.standard) || text.contains(of.tabulatedStandard);
}

bool qualifiesUncertainty(const QString& sentence, bool isUnderstood) {
    const Phrases& of = phrases();
    const QString text = withoutAccents(sentence).remove(of.usualPhrase).remove(of.unexpanded);
    if (!text.contains(of.topic))
        return false;
    if (text.contains(of.restriction))
        return true;
    // More contributions can do no harm, and nor can the uncertainty of something that no column holds.
    const QString topic = QString(text).remove(of.inclusion);
    return !isUnderstood && !topic.contains(of.ofSurroundings) && !hasUsualWordsOnly(topic);
}

bool isUnfamiliarProse(const QString& sentence) {
    constexpr qsizetype fewestSpaces = 3;
    return sentence.endsWith('.') && sentence.count(' ') >= fewestSpaces &&
           !withoutAccents(sentence).contains(phrases().formality) && !hasUsualWordsOnly(sentence);
}

bool leavesOutAContribution(const QString& sentence) {
    const Phrases& of = phrases();
    const QString text = withoutAccents(sentence).remove(of.usualPhrase);
    return text.contains(of.notIncluded) ||
           (text.contains(of.contribution) && (text.contains(of.restriction) || text.contains(of.omission)));
}

bool isHarmlessLine(const QString& sentence) {
    const Phrases& of = phrases();
    const QString text = withoutAccents(sentence).remove(of.usualPhrase);
    const auto isPlain = [&](const Term& term) {
        // Two letters are a whole word in some scripts.
        const bool isLatin = std::ranges::all_of(term.text, [](QChar c) { return c.script() <= QChar::Script_Greek; });
        return isLatin && isUsual(term) && term.sense != Sense::Other && term.sense != Sense::Correction &&
               term.sense != Sense::Limit && term.sense != Sense::Upper && term.sense != Sense::Lower;
    };
    return text.contains(of.furniture) || text.contains(of.formality) ||
           (!text.contains(of.restriction) && std::ranges::all_of(termsOf(text), isPlain));
}

bool isHarmlessRemark(const QString& cell) {
    const Phrases& of = phrases();
    const QString text = withoutAccents(cell);
    return isReferenceWord(cell) || text.contains(of.harmlessRemark) ||
           (text.contains(of.digit) && !text.contains(of.word));
}

bool isYes(const QString& cell) {
    return withoutAccents(cell).contains(phrases().yes);
}

bool isNo(const QString& cell) {
    return withoutAccents(cell).contains(phrases().no);
}

} // namespace gb
