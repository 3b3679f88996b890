#include "analysis/recheck.h"

#include "job/conformity.h"
#include "job/evaluate.h"
#include "procedures/procedures.h"
#include "report/statement.h"

#include <QJsonDocument>

namespace gb {

QStringList differencesFromToday(const QJsonObject& document, const QByteArray& storedResults) {
    const Job job = loadJob(document);
    const Evaluation today = evaluate(job);
    const QJsonArray stored = QJsonDocument::fromJson(storedResults).object().value("points").toArray();
    if (stored.size() != std::ssize(today.points))
        return {tr("The record has %1 points, and the job now gives %2.").arg(stored.size()).arg(today.points.size())};
    QStringList differences;
    for (const PointResult& point : today.points) {
        const QJsonObject results = stored[static_cast<qsizetype>(point.index)].toObject().value("results").toObject();
        for (const QString& key : results.keys()) {
            const QJsonObject then = results[key].toObject();
            const Result* const now = point.find(key.toStdString());
            const QString where = (pointText(job, point.index) + ' ' + key).trimmed();
            if (now == nullptr) {
                differences << tr("%1: no longer a result").arg(where);
                continue;
            }
            const auto compare = [&](const QString& what, const QJsonValue& before, double after,
                                     double shareOfU = 1e-6) {
                if (!(std::abs(before.toDouble(infinity) - after) <=
                      shareOfU * now->expanded + 1e-12 * std::abs(after)))
                    differences
                        << tr("%1, %2: was %3, is now %4").arg(where, what, typedText(before), typedText(after));
            };
            compare(tr("value"), then[now->isComplex() ? "re" : "value"], now->value.real());
            if (now->isComplex())
                compare(tr("imaginary part"), then["im"], now->value.imag());
            compare("U", then["reported"]["U"], now->reportedU());
            if (now->reportsMonteCarlo) { // Another machine's trials may differ.
                compare(tr("lower end"), then["reported"]["low"], now->reported().low, 0.02);
                compare(tr("upper end"), then["reported"]["high"], now->reported().high, 0.02);
            }
            if (now->conformity && then["conformity"]["decision"] != decisionKey(now->conformity->decision))
                differences << tr("%1: the decision is now \"%2\"").arg(where, decisionText(now->conformity->decision));
        }
    }
    return differences;
}

} // namespace gb
