#include "storage/names.h"

#include <QRegularExpression>

namespace gb {

QString foldedName(const QString& name) {
    QString folded = name.normalized(QString::NormalizationForm_KC).toCaseFolded();
    folded.removeIf([](QChar character) { return character.category() == QChar::Other_Format; }); // Invisible ones.
    return folded.simplified();
}

std::optional<QString> twinAmong(const QStringList& known, const QString& name) {
    if (known.contains(name))
        return std::nullopt;
    const auto twin = std::ranges::find(known, foldedName(name), foldedName);
    return twin == known.end() ? std::nullopt : std::optional(*twin);
}

bool isSamePerson(const QString& one, const QString& other) {
    static const QRegularExpression separators(R"([\s\p{P}]+)");
    const auto wordsOf = [](const QString& name) {
        QString letters = foldedName(name).normalized(QString::NormalizationForm_D);
        letters.removeIf([](QChar character) { return character.category() == QChar::Mark_NonSpacing; });
        QStringList words = letters.split(separators, Qt::SkipEmptyParts);
        words.sort();
        return words;
    };
    // An initial stands for any name that starts with it.
    return std::ranges::equal(wordsOf(one), wordsOf(other), [](const QString& a, const QString& b) {
        return a == b || (std::min(a.size(), b.size()) == 1 && a.front() == b.front());
    });
}

} // namespace gb
