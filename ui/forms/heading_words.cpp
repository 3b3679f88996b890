#include "forms/heading_words.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

#include <array>

namespace gb {
namespace {

/// An English word that the paste knows, and the Spanish ones that mean it. Articles and "de" mean nothing.
constexpr auto spanishWords = std::to_array<std::pair<const char*, const char*>>({
    {"", "de del el la los las"},
    // What a row is of.
    {"frequency", "frecuencia frecuencias frec"},
    {"setting", "ajuste posicion"},
    {"step", "paso escalon"},
    // Whose reading it is.
    {"standard", "patron pat estandar"},
    {"reference", "referencia"},
    {"dut", "dbp ebp ibp dbc ebc ibc incognita calibrando calibrar equipo"},
    {"test", "prueba ensayo"},
    {"unit", "unidad"},
    {"customer", "cliente"},
    {"device", "dispositivo"},
    {"inserted", "insertado insertada"},
    {"zero", "cero"},
    {"side", "lateral"},
    {"arm", "brazo rama"},
    // What was read.
    {"reading", "lectura lecturas lect leido leida"},
    {"measured", "medido medida medidas medicion"},
    {"indicated", "indicado indicada indicacion"},
    {"power", "potencia pot"},
    {"level", "nivel"},
    {"loss", "perdida perdidas"},
    {"attenuation", "atenuacion aten"},
    {"ratio", "relacion cociente razon"},
    {"absolute", "absoluto absoluta"},
    {"repeat", "repeticion corrida"},
    {"no", "nº nro num ra ro er da do ta to"},
    // Its uncertainty and limits.
    {"uncertainty", "incertidumbre incert inc"},
    {"expanded", "expandida"},
    {"coverage", "cobertura"},
    {"tolerance", "tolerancia"},
    {"specification", "especificacion espec"},
    {"limit", "limite limites"},
    {"upper", "superior sup alto alta encima"},
    {"lower", "inferior inf bajo baja debajo"},
    // What was worked out or set, and is no reading. "Med." may be short for media, so it is asked about.
    {"mean", "media medio med promedio prom"},
    {"median", "mediana"},
    {"sum", "suma"},
    {"deviation", "desviacion desvio desv"},
    {"difference", "diferencia dif"},
    {"result", "resultado"},
    {"corrected", "corregido corregida"},
    {"correction", "correccion"},
    {"temperature", "temperatura"},
    {"time", "hora tiempo"},
    {"set", "ajustado ajustada fijado fijada seleccionado seleccionada aplicado aplicada"},
    {"target", "consigna objetivo"},
    {"requested", "solicitado solicitada"},
    {"programmed", "programado programada"},
    {"expected", "esperado esperada"},
    {"generator", "generador"},
    {"source", "fuente"},
});

QString inEnglish(const QString& word) {
    static const QHash<QString, QString> english = [] {
        QHash<QString, QString> all;
        for (const auto& [meaning, words] : spanishWords)
            for (const QString& spanish : QString(words).split(' '))
                all[spanish] = meaning;
        return all;
    }();
    const bool hasThePOfAPower = word.size() > 3 && word.startsWith('p') && english.contains(word.mid(1));
    return english.value(word, hasThePOfAPower ? 'p' + english[word.mid(1)] : word);
}

/// A heading's numbers and single letters, in their order.
QStringList marksOf(const QString& heading, const QStringList& units) {
    static const QRegularExpression mark(R"(\d+([.,]\d+)?|(?<!\p{L})[a-z](?!\p{L}))");
    static const QRegularExpression idleDecimals(R"([.,]0+$)");
    QStringList marks;
    for (const QRegularExpressionMatch& match : mark.globalMatch(heading.toLower()))
        if (!units.contains(match.captured(), Qt::CaseInsensitive))
            marks << match.captured().remove(idleDecimals);
    return marks;
}

bool isACount(const QSet<QString>& marks) {
    QSet<QString> numbers;
    QSet<QString> padded;
    QSet<QString> letters;
    for (int index = 0; index < marks.size(); ++index) {
        numbers << QString::number(index + 1);
        padded << QString::number(index + 1).rightJustified(2, '0');
        letters << QString(QChar('a' + index));
    }
    return marks == numbers || marks == padded || marks == letters;
}

} // namespace

QStringList wordsOf(const QString& heading) {
    static const QRegularExpression accent(R"(\p{Mn})");
    static const QRegularExpression camelCase(R"((?<=\p{Ll}{2})(?=\p{Lu}\p{L}{2}))");
    static const QRegularExpression word(R"(\p{L}+)");
    const QString plain =
        heading.normalized(QString::NormalizationForm_D).remove(accent).replace(camelCase, " ").toLower();
    QStringList words;
    for (const QRegularExpressionMatch& match : word.globalMatch(plain))
        words << inEnglish(match.captured());
    words.removeAll("");
    return words;
}

QString coverageFactorIn(const QString& heading) {
    static const QRegularExpression factor(R"((?<!\p{L})k\s*=\s*(\d+([.,]\d+)?))");
    return factor.match(heading).captured(1).replace(',', '.');
}

std::optional<QString> uncertaintyPartIn(const QString& heading) {
    static const QRegularExpression letter(R"((?<!\p{L})[Uu](?!\p{L}))");
    const QStringList words = wordsOf(heading);
    const QString symbol = letter.match(heading).captured();
    if (heading.trimmed() == "k" || words.contains("coverage"))
        return "k";
    if (symbol.isEmpty() && std::ranges::none_of(words, [](const QString& word) { return word.startsWith("unc"); }))
        return std::nullopt;
    if (const QString k = coverageFactorIn(heading); !k.isEmpty())
        return k == "1" ? "u" : "expanded";
    if (symbol == "U" || words.contains("expanded"))
        return "expanded";
    return symbol == "u" ? "u" : "";
}

bool arePlainlyRepeats(const QStringList& headings, const QStringList& units) {
    static const QStringList ofAnyRepeat{"rep", "repeat", "run", "no", "nr", "st", "nd", "rd", "th"};
    QSet<QStringList> names;
    QList<QSet<QString>> marksAt;
    for (const QString& heading : headings) {
        QStringList words = wordsOf(heading);
        words.removeIf([&](const QString& word) {
            return word.size() == 1 || ofAnyRepeat.contains(word) || units.contains(word, Qt::CaseInsensitive);
        });
        if (!words.isEmpty())
            names << words;
        const QStringList marks = marksOf(heading, units);
        if (&heading == &headings.front())
            marksAt.resize(marks.size());
        if (marks.size() != marksAt.size())
            return false;
        for (qsizetype place = 0; place < marks.size(); ++place)
            marksAt[place] << marks[place];
    }
    marksAt.removeIf([](const QSet<QString>& marks) { return marks.size() == 1; });
    return names.size() <= 1 && marksAt.size() <= 1 && std::ranges::all_of(marksAt, isACount);
}

} // namespace gb
