#include "report/verdict.h"

#include "job/places.h"

#include <map>

namespace gb {

QString verdictSentence(Decision decision, std::size_t count, std::size_t all, const QString& names) {
    const auto which = static_cast<int>(decision);
    if (all == 1)
        return QStringList{tr("Passes"), tr("Passes only conditionally"), tr("Fails conditionally"),
                           tr("Fails")}[which];
    const QStringList everywhere{tr("Passes at all %1 points"), tr("Passes only conditionally at all %1 points"),
                                 tr("Fails conditionally at all %1 points"), tr("Fails at all %1 points")};
    const QStringList somewhere{tr("Passes at %1 of %2 points: %3"),
                                tr("Passes only conditionally at %1 of %2 points: %3"),
                                tr("Fails conditionally at %1 of %2 points: %3"), tr("Fails at %1 of %2 points: %3")};
    return count == all ? everywhere[which].arg(all)
                        : somewhere[which].arg(QString::number(count), QString::number(all), names);
}

std::optional<Verdict> verdictOf(const Job& job, const Evaluation& evaluation) {
    std::map<Decision, std::vector<std::size_t>, std::greater<>> pointsOf; // The worst first.
    std::vector<std::size_t> unjudged;
    for (const PointResult& point : evaluation.points) {
        if (std::ranges::none_of(point.results, [](const Result& result) { return result.conformity.has_value(); }))
            unjudged.push_back(point.index);
        for (const Result& result : point.results)
            if (result.conformity)
                pointsOf[result.conformity->decision].push_back(point.index);
    }
    if (pointsOf.empty())
        return std::nullopt;
    const Decision worst = pointsOf.begin()->first;
    const std::size_t all = evaluation.points.size();
    if (all == 1)
        return Verdict{worst, verdictSentence(worst, 1, 1, {})};
    QStringList sentences;
    for (const auto& [decision, points] : pointsOf)
        if (points.size() == all || decision != Decision::Pass)
            sentences << verdictSentence(decision, points.size(), all, pointsText(job, points));
    if (sentences.isEmpty()) // What the reader needs named is where nothing was judged.
        sentences << tr("Passes at the %1 of %2 points that have limits").arg(all - unjudged.size()).arg(all);
    if (!unjudged.empty())
        sentences << tr("There are no limits at: %1").arg(pointsText(job, unjudged));
    return Verdict{worst, sentences.join(". ")};
}

} // namespace gb
