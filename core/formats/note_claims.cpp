// Notes are prose, so they can't be accounted for word by word as headings are. The patterns here find the phrases
// that change a meaning, in English, German, Spanish and French. They see text without accents, and ignore case.

#include "formats/note_claims.h"

#include "formats/any_case.h"
#include "formats/cells.h"
#include "formats/note_wording.h"

#include <QRegularExpression>

#include <algorithm>

namespace gb {
namespace {

struct Phrases {
    QString uncertaintyWord =
        R"((?:uncert|\bunc\b|unsicherheit|onzekerheid|incert|osakerhet|usikkerhe|\bm\.?u\b|\bu\b))";
    QString otherWord =
        R"((?:linea[rl]i|temperat|humid|humed|feucht|pressure|\bdrift|repeatab|\bderiva\b|repetib|\bruido|\btipo [ab]\b|wiederhol|\bnoise|\btype? [ab]\b))";

    QRegularExpression uncertainty =
        pattern(uncertaintyWord + R"(|^\W*±|\b(?:the|die|after|nach) ±|± (?:fig|val|wert))");
    QRegularExpression calFactor =
        pattern(R"(\bcal\w*\.? ?fac|kalibr\w*fa[ck]tor|fact\w+ (?:de |d.)(?:cal|etal)|\b(?:cf|kb)\b)");
    QRegularExpression efficiency = pattern(R"(\bef+icien|\befficac|wirkungsgrad|\brendement|η)");
    QRegularExpression reflection = pattern(
        R"(refle[cx](?!ts?\b)|\brho\b|\bgamma\b|[ργ]|swr\b|\bro[es]\b|return loss|perdidas? (?:de|por) retorno|onda estacionaria|ruckfluss|stehwell|\bs(?:11|22)\b)");
    QRegularExpression transmission = pattern(
        R"(at+enua[tc]ion|insertion|insercion|transmis|\b(?:einfuge\w*|durchgangs)?dampfung(?!sglied)|affaiblis|\bs(?:21|12)\b)");
    QRegularExpression phase = pattern(R"(\b(?:ph|f)ase|\bangles?\b|\bangulos?\b|winkel)");
    QRegularExpression other = pattern(otherWord);
    QRegularExpression uncertaintyOfOther =
        pattern(otherWord + R"(\w* ?(?:\w+ )?)" + uncertaintyWord + '|' + uncertaintyWord +
                R"(\w* (?:of|in|for|der|de) (?:\w+ )?)" + otherWord);
    /// What follows these words is a contribution to the figures, and not what the sentence is about.
    QRegularExpression contributions = pattern(
        R"(\b(?:in[ck]lu|exclu|contain|enthalt|beinhalt|due to|debid[ao]s? a|contiene|y compris|allow\w* for).*)");
    /// A sentence that gives an uncertainty of its own is about that one.
    QRegularExpression ownFigure = pattern(
        R"((?<![\d.,])(?!68|9[059])\d[\d.,]* ?(?:%|db\b(?! \w)|ppm)|\bof the (?:reference|standard)\b(?! unc))");
    QRegularExpression scatter =
        pattern(R"(standard ?(?:deviation|abweichung|error)|desviacion\w* (?:tipica|estandar))");
    QRegularExpression someRows = pattern(
        R"((?:\b(?:above|below|beyond|over|from|up to|at|for|uber|unter|\w+halb|ab|bis|bei|dess[ou]+s de|partir de)"
        R"(|encima de|debajo de)|[<>≤≥@]) ?\d[\d.,]* ?[kmg]hz|\b(?:except|ausser|außer|sauf|salvo|excepto))");
    QRegularExpression reference = pattern(R"((?:relati|refer|normali|normiert|bezogen)[^,;]*?\d[\d.,]* ?[kmg]hz)");
    QRegularExpression negation = pattern(
        R"(\b(?:not|nicht|keine?|no|non|pas|rather than|instead of|en (?:lugar|vez) de) (?:\w+ ){0,2}$|\bsin $)");

    QString notOfAnotherNoun = R"((?! (?:cal|kalib|power|level|leistung|humid|luft|feucht|effici|atten|dampf)))";
    QString notAfterAnotherNoun = "(?<!etalonnage )(?<!calibracion )(?<!humidite )(?<!humedad )";
    QRegularExpression points = pattern(R"((?:percent\w*|per cent|%)[- ]?(?:points?|pts|punkt)|pro[cz]entpunk?t|\bpp\b)"
                                        R"(|puntos? porcentual|points? de pourcent)");
    QRegularExpression absolute = pattern(
        notAfterAnotherNoun + R"(\b(?:absolu\w*|abs)\b)" + notOfAnotherNoun +
        R"(|\bsame units?\b|\bmismas? unidad|\bunits? of the (?:cal|value|meas|quant)|(?:gleichen|selben) einheit|\bin points\b)");
    QRegularExpression relative = pattern(
        notAfterAnotherNoun + R"(\b(?:relatie?[vf](?:e[nrs]?|[oa]s?|s)?|rel)\b(?!\.? (?:to|zu[mr]?|a|au|al)\b))" +
        notOfAnotherNoun +
        R"(|(?:%|percent\w*|per cent|porcentaje|por ciento|prozent|fraction|relativ\w*|bezogen) (?:of|to|vom|des|zum|auf|del?) )"
        R"((?:the |den |la )?(?:\w+ )?(?:val|reading|result|\w*wert|cal|kalib|factor)|(?:Δ|\bu\(?)(k|cf)\)?/(?:k|cf)\b)");

    QRegularExpression statedK = pattern(
        R"((?:\b(?-i:k) ?[=≈:]|^(?-i:k) |)"
        R"((?:coverage factor|\bk[- ]fa[ck]tor|erweiterungsfaktor|cobertura|elargissement)\W*(?:k\W*)?(?:(?:is |es )?(?:equal to|igual a)|of|is|es|von|de)?))"
        R"( ?([1-9](?:[.,]\d\d?)?)(?![.,]?\d| ?%))");
    QRegularExpression spelledK = pattern(
        R"((?:coverage factor|erweiterungsfaktor|cobertura|elargissement)\W*(?:k\W*)?(?:(?:is |es )?(?:equal to|igual a)|of|is|es|von|de)? ?)"
        R"((one|unity|two|three|eins|zwei|drei|uno|dos|tres|deux|trois)\b)");
    QRegularExpression capitalK = pattern(R"((?:\bk ?[=≈]|^\W*k ?:) ?([1-9](?:[.,]\d\d?)?)(?![.,]?\d| ?(?:%|mm\b)))");
    QRegularExpression sigmas = pattern(
        R"(\b([123]|one|two|three|ein\w*|zwei|drei|un[ao]?|dos|tres|deux)[- ]?(?:σ|sigma|standard ?dev|std\.? ?dev|standardabw)"
        R"(|ecarts?[- ]types?|desviacion\w* (?:tipica|estandar)|scart[oi] tipo|deviazion\w standard))");
    QRegularExpression confidence = pattern(R"(confi(?:den|an)|coverage|probabili|vertrauen|wahrscheinlich|\bc\.?l\b)");
    QRegularExpression level = pattern(R"((?<![\d.,])(68|90|95|99)(?:[.,](\d)\d?)? ?(?:%|percent|por ciento))");
    QRegularExpression standard = pattern(
        R"((?<!reference )(?<!working )(?<!transfer )\b(?:standard|std\.?|combined) (?:measurement )?unc|standard-?(?:mess|meß)?unsicherheit|standaard(?:meet)?onzekerheid)"
        R"(|incertitudes?[- ]types?|incertidumbres? (?:de medi\w+ )?(?:tipica|estandar|combinada(?! expand))|incertezz\w tipo|incertezas?[- ]padrao|standard(?:osakerhet|usikkerhe)|\b(?:are|is|as) standard\b(?! \w)|unexpanded)"
        R"(|uncertaint\w*(?: type)?\W+standard\W*$)");
    QRegularExpression expanded = pattern(R"(\bexpand|\berweitert|\buitgebreid|\belargie)");
    QRegularExpression doubled = pattern(
        R"(\btwice the|\btwo times the|doble de la|dos veces la|deux fois|multiplied by (?:2|two)\b|\bU ?= ?2 ?[x×*·]? ?u)");
    QRegularExpression multiplied = pattern(
        R"((?<!be )multiplied|multiplying|m[ou]ltipli[ck]a|vermenigvuldigd|multipliziert|multipli(?:ant|ee)|\btimes\b|\bveces\b|\bdoble de|basad[ao]s? en|\bproducto\b|\btwice\b)"
        R"(|deux fois|based on|\bproduct\b|\bU ?= ?[k2]|\baus der\b|\bfrom the\b|a partir de)");
    QRegularExpression method = pattern(R"(determin|evalu|ermittelt|calculated|obtained|calculad|obtenid)");
    QRegularExpression areStandard = pattern(
        R"(\b(?:are|is|as|sind|ist) (?:the |a |die )?(?:combined )?standard|\b(?:es|son) (?:las? |una )?incertidumbres? (?:tipica|estandar))");

    QRegularExpression unit = pattern(
        R"(\b(?:in|en|as) (?:an? )?(db\b|%|per ?cent|prozent|porcentaje|(?:tanto )?por ciento|ppm\b|‰|rad(?:ian\w*)?\b))");
    QRegularExpression scale =
        pattern(R"((?<![\d.])10\^|\b1e-\d|[x×] ?10(?:-\d|00)|thousandths|milesimas|partes por|milli-?units|parts in)");
    QRegularExpression typical = pattern(R"(\btypical|\btypisch|\btypique|\btipic[oa]|\btyp\.|richtwert)");
    QRegularExpression specified = pattern(
        R"(\bspecs?\b|pe[cz]ifi[ck]a|data ?sheet|hoja de datos|ficha tecnica|exactitud|datenblatt|toleran|accuracy|genauigkeit)");
    QRegularExpression deviation = pattern(
        R"((?:deviation|departure|differen|error|offset|relativ|abweichung|ecart|desviaci|minus).{0,40})"
        R"((?:nominal|nenn|sollwert)|(?:deviation|departure|abweichung)\w* (?:from|von) \d|\b(?:are|as|sind) (?:the )?)"
        R"((?:deviation|abweichung)|\badd\w* (?:\w+ ){0,3}(?:nominal|\d+ ?db)|\bson (?:las )?desviaciones|error de atenuacion)"
        R"(|(?:attenuation |dampfungs)(?:deviation|error|abweichung)|^\W*(?:deviations?|abweichung(?:en)?)\b\W*(?:in )?(?:db)?\W*$)"
        R"(|\bflatness|relative? (?:to|zu) \d+ ?db\b)");
    QRegularExpression correction = pattern(
        R"(\badd(?:ed)?\b.{0,40}\b(?:reading|indicat|display)|multipl\w* (?:the |each )?(?:\w+ )?(?:reading|indicat))"
        R"(|(?:reading|indicat\w+)\b.{0,20}multiplied|(?:anzeige|messwert).{0,40}(?:addier|multiplizier)|reciprocal)"
        R"(|kehrwert|reciproc[oa]|\bson (?:las )?correcciones|\b(?:are|as|sind) (?:the )?(?:correction|korrekt[ui])|(?:ajout|sumar).{0,30}lectur)"
        R"(|m[ou]ltipli\w* (?:\w+ ){0,2}(?:le[ct]tur|l.indica|indicaci)|le[ct]tur\w* (?:\w+ ){0,3}m[ou]ltipli)"
        R"(|(?:aflezing|aanwijzing).{0,40}vermenigvuldig|vermenigvuldig.{0,30}(?:aflezing|aanwijzing))");
    QRegularExpression nominal =
        pattern(R"((\d+)[- ]?db[- ](?:\w+ ){0,2}(?:attenuator|pad\b|dampfungsglied))"
                R"(|(?:nominal|nenn|attenuat[oe]u?r|atenuador|dampfungsglied)\D{0,20}(\d+) ?db\b)");
};

const Phrases& phrases() {
    static const Phrases all;
    return all;
}

class SentenceReader {
public:
    explicit SentenceReader(const QString& sentence) : text_(withoutAccents(sentence)), claim_{sentence} {}

    std::optional<NoteClaim> claim() {
        const QString topic = QString(text_).remove(of_.contributions);
        claim_.subjects = subjectsIn(topic);
        claim_.isOfUncertainty = text_.contains(of_.uncertainty);
        claim_.isOfSomeRows = QString(text_).remove(of_.reference).contains(of_.someRows);
        claim_.isVague = topic.contains(of_.other);
        if (claim_.isVague && claim_.subjects.empty() &&
            (!claim_.isOfUncertainty || topic.contains(of_.uncertaintyOfOther)))
            return std::nullopt;
        claim_.isVague = claim_.isVague || topic.contains(of_.ownFigure);
        readBasis();
        readCoverage();
        readUnit();
        readKindOfValue();
        const bool saysSomething = claim_.isOfUncertainty || claim_.saysAbsolute || claim_.saysRelative ||
                                   !claim_.factors.empty() || claim_.saysExpanded || !claim_.unit.isEmpty() ||
                                   claim_.saysScaled || claim_.saysTypical || claim_.saysSpecified ||
                                   claim_.saysDeviation || claim_.saysCorrection || claim_.nominal ||
                                   leavesCoverageOpen(text_);
        return saysSomething ? std::optional(claim_) : std::nullopt;
    }

private:
    [[nodiscard]] bool isDenied(const QRegularExpressionMatch& match) const {
        return text_.left(match.capturedStart()).contains(of_.negation);
    }

    [[nodiscard]] bool affirms(const QRegularExpression& words) const {
        const auto match = words.match(text_);
        return match.hasMatch() && !isDenied(match);
    }

    [[nodiscard]] bool denies(const QRegularExpression& words) const {
        return text_.contains(words) && !affirms(words);
    }

    void readBasis() {
        claim_.saysAbsolute = affirms(of_.points) || affirms(of_.absolute) || denies(of_.relative);
        claim_.saysRelative = affirms(of_.relative) || denies(of_.points) || denies(of_.absolute);
        claim_.isOfUncertainty = claim_.isOfUncertainty || text_.contains(of_.points);
    }

    void readCoverage() {
        static const auto two = pattern("^(2|two|zwei|dos|deux)");
        static const auto three = pattern("^(3|three|drei|tres|trois)");
        std::vector<double>& factors = claim_.factors;
        // A capital K is also the cal factor's symbol, so it counts only where no quantity or frequency is spoken of.
        static const auto frequency = pattern(R"(\d ?[kmg]hz)");
        const bool countsCapital = (claim_.isOfUncertainty || !text_.contains(frequency)) && claim_.subjects.empty() &&
                                   !text_.contains(of_.reference);
        for (const auto* const stated : {&of_.statedK, countsCapital ? &of_.capitalK : &of_.statedK})
            for (const QRegularExpressionMatch& match : stated->globalMatch(text_))
                if (!isDenied(match))
                    factors.push_back(match.captured(1).replace(',', '.').toDouble());
        // On its own, a K near 1 could still be either, so the user is asked.
        if (!claim_.isOfUncertainty && !text_.contains(of_.statedK) && !factors.empty() && factors.front() < 1.5)
            claim_.isVague = true;
        for (const auto* const counted : {&of_.sigmas, &of_.spelledK})
            if (const auto match = counted->match(text_); match.hasMatch() && !isDenied(match))
                factors.push_back(1 + int{match.captured(1).contains(two)} +
                                  2 * int{match.captured(1).contains(three)});
        if (factors.empty() && claim_.isOfUncertainty && affirms(of_.scatter) && !text_.contains(of_.multiplied) &&
            !text_.contains(of_.expanded)) {
            factors.push_back(1);
            claim_.isVague = true;
        }
        claim_.saysExpanded = affirms(of_.expanded);
        if (claim_.isOfUncertainty || text_.contains(of_.confidence))
            readLevel();
        const bool isDerivation =
            text_.contains(of_.multiplied) || (text_.contains(of_.method) && !text_.contains(of_.areStandard));
        if (text_.contains(of_.doubled) && (claim_.isOfUncertainty || affirms(of_.standard)))
            factors.push_back(2);
        else if (affirms(of_.standard) && isDerivation)
            claim_.derivesFromStandard = true;
        else if (affirms(of_.standard) || denies(of_.expanded))
            factors.push_back(1);
    }

    void readLevel() {
        const auto match = of_.level.match(text_);
        if (!match.hasMatch())
            return;
        const int percent = match.captured(1).toInt();
        if (percent == 68)
            claim_.factors.push_back(1);
        else if (percent == 95) // Its k depends on the degrees of freedom.
            claim_.saysExpanded = true;
        else if (claim_.factors.empty() && text_.contains(of_.confidence))
            claim_.factors.push_back(percent == 90 ? 1.645 : (match.captured(2) == "7" ? 3 : 2.576));
    }

    void readUnit() {
        const QString word = of_.unit.match(text_).captured(1).toLower();
        if (affirms(of_.points) || word.startsWith("per") || word == "prozent" || word.contains("por"))
            claim_.unit = "%";
        else if (affirms(of_.unit))
            claim_.unit = word == "db" ? "dB" : word.left(3);
        claim_.saysScaled = text_.contains(of_.scale);
    }

    void readKindOfValue() {
        claim_.saysTypical = !claim_.isOfUncertainty && affirms(of_.typical);
        claim_.saysSpecified = text_.contains(of_.specified);
        claim_.saysDeviation = affirms(of_.deviation);
        claim_.saysCorrection = affirms(of_.correction);
        if (const auto match = of_.nominal.match(text_); match.hasMatch())
            claim_.nominal = match.captured(match.lastCapturedIndex()).toDouble();
    }

    const Phrases& of_ = phrases();
    QString text_;
    NoteClaim claim_;
};

/// "That of the cal factor is relative, that of the reflection absolute" makes two claims, both of uncertainties.
QStringList clausesOf(const QString& sentence) {
    const QStringList clauses = sentence.split(", ");
    const auto standsAlone = [](const QString& clause) {
        const auto claim = SentenceReader(clause).claim();
        return claim && claim->subjects.size() == 1 && claim->isOfUncertainty;
    };
    return clauses.size() > 1 && std::ranges::all_of(clauses, standsAlone) ? clauses : QStringList{sentence};
}

QString plainMark(const QString& mark) {
    return mark.normalized(QString::NormalizationForm_KD).removeIf([](QChar c) {
        return QStringView(u"()[] ").contains(c);
    });
}

} // namespace

Subject subjectOf(const ColumnMeaning& meaning) {
    if (meaning.isPowerRatio())
        return meaning.measure == Measure::CalFactor ? Subject::CalFactor : Subject::Efficiency;
    if (meaning.measure == Measure::Phase)
        return Subject::Phase;
    return meaning.parameter.isTransmission() ? Subject::Transmission : Subject::Reflection;
}

QString withoutAccents(const QString& text) {
    return withPlainExponents(text).normalized(QString::NormalizationForm_D).removeIf([](QChar c) {
        return c.isMark();
    });
}

std::vector<Subject> subjectsIn(const QString& text) {
    std::vector<Subject> subjects;
    const Phrases& of = phrases();
    for (const auto& [words, subject] : {std::pair{&of.calFactor, Subject::CalFactor},
                                         {&of.efficiency, Subject::Efficiency},
                                         {&of.reflection, Subject::Reflection},
                                         {&of.transmission, Subject::Transmission},
                                         {&of.phase, Subject::Phase}})
        if (text.contains(*words))
            subjects.push_back(subject);
    return subjects;
}

QStringList sentencesOf(const QString& text) {
    constexpr qsizetype longestNote = 5000;
    // A full stop after a short word, as in "rel. Unsicherheit", ends no sentence.
    static const QRegularExpression end(R"((?<=[\p{L}]{5}|[\d%)]|Hz|dB)\.\s+(?=\p{Lu})|;\s+)");
    return text.left(longestNote).split(end, Qt::SkipEmptyParts);
}

QString quotationOf(const QString& sentence) {
    constexpr qsizetype longest = 160;
    const QString text = sentence.left(longest);
    return text.endsWith('.') ? text.chopped(1) : text;
}

std::vector<NoteClaim> claimsOf(const QString& text) {
    std::vector<NoteClaim> claims;
    for (const QString& sentence : sentencesOf(text)) {
        for (const QString& clause : clausesOf(sentence)) {
            auto claim = SentenceReader(clause).claim();
            if (!claim)
                continue;
            // "U is expanded. It is relative." goes on about the same thing.
            if (!claims.empty() && claims.back().isOfUncertainty && !claim->isOfUncertainty &&
                (claim->saysAbsolute || claim->saysRelative || !claim->factors.empty())) {
                claim->isOfUncertainty = true;
                claim->subjects = claim->subjects.empty() ? claims.back().subjects : claim->subjects;
            }
            claims.push_back(std::move(*claim));
        }
    }
    return claims;
}

QString footnoteMarkOf(const QString& note) {
    static const QRegularExpression mark(
        R"(^(?:Note )?([*†‡]+|[⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜ]+|[(\[][\da-z*][)\]]|[\da-z](?=[):] )|\d(?= \p{L}{3})))");
    return plainMark(mark.match(note).captured(1));
}

bool bearsMark(const QString& text, const QString& mark) {
    static const QRegularExpression marks(R"([*†‡]+|[⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜ]+|[(\[][\da-z][)\]]|(?<= )[\da-z]\)$)");
    if (mark.isEmpty())
        return false;
    for (const QRegularExpressionMatch& match : marks.globalMatch(withPlainExponents(text)))
        if (plainMark(match.captured()) == mark)
            return true;
    return false;
}

} // namespace gb
