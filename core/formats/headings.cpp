#include "formats/headings.h"

#include "base/tr.h"

#include <QRegularExpression>

#include <vector>

namespace gb {
namespace {

/// Lower case without accents, and with words set apart. Letters that a wrong code page garbled are dropped.
QString folded(const QString& heading) {
    QString text;
    for (const QChar c : heading.left(200).replace(u'º', u'°').normalized(QString::NormalizationForm_KD).toLower()) {
        if (c == u'γ' || c == u'ρ')
            text += " gamma ";
        else if (c == u'φ' || c == u'θ' || c == u'∠')
            text += " phase ";
        else if (c == u'η')
            text += " efficiency ";
        else if (c == u'σ')
            text += " sigma ";
        else if (c == u'°')
            text += " deg ";
        else if (c == u'±')
            text += " uncertainty ";
        else if (c == '%' || c == '=')
            text += QString(" %1 ").arg(c);
        else if (c.unicode() < 0x80)
            text += c.isLetterOrNumber() ? c : QChar(' ');
        else if (c.isSpace() || c == u'’')
            text += ' ';
    }
    return text.simplified();
}

struct Name {
    Measure measure;
    QRegularExpression pattern;
};

/// The first that matches counts: "phase of the reflection" is a phase.
Measure measureIn(const QString& words) {
    const auto name = [](Measure measure, const char* pattern) { return Name{measure, QRegularExpression(pattern)}; };
    static const std::vector<Name> names{
        name(Measure::VarianceRe, R"(^(cv|cov\w*) ?(1 ?1|re re)$|^var\w* re(al)?$)"),
        name(Measure::VarianceIm, R"(^(cv|cov\w*) ?(2 ?2|im im)$|^var\w* im(ag)?$)"),
        name(Measure::CovarianceReIm, R"(^(cv|[ck]ov\w*) ?(1 ?2|2 ?1|re im|im re)?$)"),
        name(Measure::Correlation, R"(^(r|r re im|[ck]orrelat.*|correlaci.*)$)"),
        name(Measure::CoverageFactor,
             R"(^k$|^coverage factor|^erweiterungsfaktor|^factor de cobertura|^facteur d ?e?largissement)"),
        name(Measure::Phase, R"(phase|\bfase\b|\barg\b|\bangle\b|\bang\b|winkel|\ba?ngulo\b|\bphi\b)"),
        name(Measure::RealPart, R"((\b|\d)re\b|\breal(teil)?\b|\bre?elle\b)"),
        name(Measure::ImaginaryPart, R"((\b|\d)im\b(?! \w{4})|\bimag)"),
        name(Measure::Vswr,
             R"(\bv?swr\b|\bro[es]\b|\btos\b|stehwell|welligkeit|standing wave|onda estacionaria|ondes? stationnaire)"),
        name(
            Measure::ReturnLoss,
            R"(return ?loss|\brl\b|\bru?e?ckflu|reflexionsda?e?mpfung|\bretorno\b|\bretour\b|(pertes?|affaiblissement) (de |par |d )(re?flexion|adaptation))"),
        name(Measure::Efficiency,
             R"(effici?en|efficacit|eficiencia|wirkungsgrad|effizienz|rendement|rendimiento|\beta\b|\beff\b)"),
        name(
            Measure::CalFactor,
            R"(\bcal\w* ?fa[ck]t|\bcf\b|\bkb\b|\bkf\b|\bfc\b|kalibrier\w* ?faktor|\bkal\w* ?faktor|factor (de )?cal|(facteur|coefficient) (d ?e?talonnage|de cal)|^k (in |en )?(%|db)$)"),
        name(
            Measure::Magnitude,
            R"(\brho\b|\bgamma\b|\bre?fle[cxk]|\brefl\b|\bs ?(1 ?1|2 ?2)\b|\bmag(nitude?)?\b|betrag|\bmo?dul[eo]\b|\bvrc\b)"),
        name(Measure::Frequency, R"(\bfre?q|\bfrec|frequenz|^f( |$)|^(in |en )?[kmgt]?hz$)"),
    };
    for (const Name& candidate : names)
        if (words.contains(candidate.pattern))
            return candidate.measure;
    return Measure::None;
}

bool namesUncertainty(const QString& words) {
    static const QRegularExpression pattern(
        R"(uncert|\bunc\b|unsicherheit|incert|^mu\b|\bu\b|^u[a-z]\b|^u(95|exp|cf|rel)\b|\bsigma\b|^k = \d|^\d+ k =)");
    return words.contains(pattern);
}

QString unitIn(const QString& words) {
    static const QRegularExpression pattern(
        R"((?:\b|(?<=freq)|(?<=frequency))([kmgt]?hz|db|deg|degre?e?s?|grad(?:os)?|rad(?:ians?)?|ppm|lin(?:ear)?|ratio|percent|prozent|pct)\b|(?<!\d )(%))");
    const auto match = pattern.match(words);
    QString unit = match.captured(1) + match.captured(2);
    if (unit.endsWith("hz"))
        return (unit == "khz" ? QString("k") : unit.chopped(2).toUpper()) + "Hz";
    if (unit.startsWith("deg") || unit.startsWith("grad"))
        return "deg";
    if (unit.startsWith("rad"))
        return "rad";
    if (unit.startsWith("lin"))
        return "ratio";
    if (unit.startsWith('p') && unit != "ppm")
        return "%";
    return unit == "db" ? "dB" : unit;
}

} // namespace

ColumnMeaning meaningOf(const QString& heading) {
    static const QRegularExpression statedK(R"(\bk\s*=\s*(\d+(?:[.,]\d+)?))",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression standard(
        "standard ?un|\\bstd un|\\b1 sigma|\\bti?pica|esta?ndar\\b|incertitude type\\b(?! [ab]\\b)");
    static const QRegularExpression expanded("expand|\\bexp\\b|erweitert|largie|\\b95\\b|total|gesamt");
    static const QRegularExpression milliUnits("\\bmU\\b");
    const QString words = folded(QString(heading).remove(milliUnits).replace("+/-", "±"));
    ColumnMeaning meaning{measureIn(words), namesUncertainty(words),
                          heading.contains(milliUnits) ? "mU" : unitIn(words)};
    if (!meaning.isUncertainty)
        return meaning;
    if (const auto match = statedK.match(heading); match.hasMatch())
        meaning.k = match.captured(1).replace(',', '.').toDouble();
    else if (words.contains(standard) && !words.contains(expanded))
        meaning.k = 1;
    meaning.saysExpanded = words.contains(expanded) || meaning.k.value_or(1) > 1;
    return meaning;
}

QStringList splitHeadings(const QString& line) {
    static const QRegularExpression title(R"(^\s*\w+\s*\d*\s*:)");
    static const QRegularExpression token(R"((?:\([^)]*\)|\[[^\]]*\]|[^\s,;])+|[,;])");
    static const QRegularExpression link("^(of|de|del|der|des|du|d|la|par)$");
    static const QRegularExpression opener(
        R"(^(cal|calibration|factor|facteur|coef\w*|return|perdidas?|pertes?|effective|effektiver|expanded|erweiterte|standard|relative|partie|parte)$)");
    QStringList headings{QString()};
    QString previous;
    for (const QRegularExpressionMatch& match : token.globalMatch(line.left(2000).remove(title))) {
        const QString text = match.captured();
        const QString word = folded(text);
        const ColumnMeaning sofar = meaningOf(headings.back());
        const ColumnMeaning own = meaningOf(text);
        const bool isBracketed = text[0] == '(' || text[0] == '[' || word.contains('=') || word == "k";
        const bool isNamed =
            own.isUncertainty || (own.measure != Measure::None && word != own.unit.toLower()) || word.contains(opener);
        const bool completes = previous.contains(link) || (previous == "arg" && own.measure == Measure::Magnitude) ||
                               (sofar.measure == Measure::Magnitude && word.startsWith("coef"));
        const bool isSeparator = text == "," || text == ";";
        if (isSeparator || (isNamed && (!isBracketed || text.size() > 8) && !completes &&
                            (sofar.isUncertainty || sofar.measure != Measure::None)))
            headings << QString();
        if (!isSeparator)
            headings.back() += (headings.back().isEmpty() ? "" : " ") + text;
        previous = word;
    }
    headings.removeAll(QString());
    return headings;
}

QString measureName(Measure measure) {
    const QStringList names{tr("Not used"),     tr("Frequency"),      tr("Cal factor"),       tr("Efficiency"),
                            tr("Reflection ρ"), tr("VSWR"),           tr("Return loss"),      tr("Phase"),
                            tr("Real part"),    tr("Imaginary part"), tr("Variance of Re"),   tr("Variance of Im"),
                            tr("Covariance"),   tr("Correlation"),    tr("Coverage factor k")};
    return names[static_cast<int>(measure)];
}

} // namespace gb
