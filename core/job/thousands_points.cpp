#include "job/thousands_points.h"

#include "base/tr.h"
#include "equipment/typed_texts.h"
#include "formats/quantity.h"

#include <QJsonObject>
#include <QRegularExpression>

namespace gb {
namespace {

/// "4.000 MHz". The last zero tells it from a frequency that the program has written. In GHz, a thousand times as much
/// would be no RF frequency.
bool mayHaveAThousandsPoint(const QString& frequency) {
    static const QRegularExpression form(R"(^\s*[1-9]\d{0,2}\.\d\d0\s*(M|k|(?i)[Mk]?Hz)\s*$)");
    // Most of a long job's texts end here, and this is on the way of every keystroke.
    const qsizetype point = frequency.indexOf('.');
    return point > 0 && point + 3 < frequency.size() && frequency[point + 3] == '0' && frequency.contains(form);
}

bool hasADecimalComma(const QString& text) {
    const auto read = text.contains(',') && !text.contains('.') ? tryQuantity(text) : std::nullopt;
    return read && (!read->isAmbiguous || read->unit != Unit::Hertz);
}

} // namespace

void warnOfThousandsPoints(const Job& job, Warnings& warnings) {
    static constexpr double terahertz = 1e12;
    const auto isTooHigh = [](const auto& point) { return point.frequency >= terahertz; };
    if (const auto point = std::ranges::find_if(job.points, isTooHigh); point != job.points.end())
        warnings.add({warning::missingUnit,
                      tr("The job reaches %1, which is beyond RF. A decimal point may have been read as grouping "
                         "thousands, or the unit may be wrong.")
                          .arg(frequencyText(point->frequency.value_or(0))),
                      job.document.contains("frequencies") ? "frequencies" : "readings"});

    bool hasCommas = job.document["worksheet"]["certificate_decimal_mark"] == "comma";
    QString first;
    QString placeOfFirst;
    for (auto part = job.document.begin(); part != job.document.end(); ++part) {
        // As an object of its own, so that the walk sees the key and can pass over stored texts.
        forEachTypedText(QJsonObject{{part.key(), *part}}, [&](const QString& text) {
            hasCommas = hasCommas || hasADecimalComma(text);
            if (first.isEmpty() && mayHaveAThousandsPoint(text)) {
                first = text.trimmed();
                placeOfFirst = part.key();
            }
        });
    }
    if (!hasCommas || first.isEmpty())
        return;
    warnings.add({warning::missingUnit,
                  tr("\"%1\" is read as %2, but the job has decimal commas, so its point may group thousands. Write "
                     "each such frequency without the point, or without its last zeros.")
                      .arg(first, frequencyText(tryQuantity(first).value_or(Quantity{}).number)),
                  placeOfFirst});
}

} // namespace gb
