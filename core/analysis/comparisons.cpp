#include "analysis/comparisons.h"

#include "analysis/advice.h"
#include "equipment/instruments.h"
#include "job/evaluate.h"

namespace gb {
namespace {

constexpr std::size_t mostCompared = 40;

void addAssumedCases(std::vector<KnowledgeCase>& cases, const Job& job, const PointResult& own) {
    const auto best = std::find_if(cases.rbegin(), cases.rend(), [](const auto& one) { return !one.points.empty(); });
    if (best != cases.rend() && best->differs)
        return; // The job holds more than it uses, and real data say more than assumed ones.
    const PointResult inFull = evaluateInFull(job, own);
    for (const Knowledge knowledge : {Knowledge::Magnitudes, Knowledge::Vectors}) {
        const auto document = withReflectionsMeasured(job, inFull, knowledge);
        if (!document)
            continue;
        try {
            const Job changed = readJob(job.procedure, *document, job.folder);
            if (auto point = evaluateWith(Knowledge::AsChosen, changed, 0))
                cases.push_back({knowledge, {std::move(*point)}, true, true});
        } catch (const InputError&) {
            return; // The job does not allow the change. Its plot then says what to enter.
        }
    }
}

/// Whether taking this much knowledge picks other figures than the job's own choice does. Otherwise it gives the job's
/// own results, or none at all.
bool picksOtherFigures(Knowledge knowledge, const Setup& setup) {
    return knowledge == Knowledge::Magnitudes || std::ranges::any_of(setup.sections, [&](const auto& section) {
               const QString use = section->text("use");
               const auto isALimit = [](const Entry& entry) { return entry.field->key.ends_with("_limit"); };
               return use == u"limit" || use == u"magnitude" ||
                      (knowledge == Knowledge::Limits && std::ranges::any_of(section->entries, isALimit));
           });
}

std::vector<std::optional<PointResult>> pointsWith(Knowledge knowledge, const Job& job, const Setup& setup,
                                                   const std::vector<const PointResult*>& own,
                                                   const Execution& execution) {
    std::vector<std::optional<PointResult>> points(own.size());
    // Only replayed calibrations make a point slow enough to be worth a short cut, or a second thread.
    const bool isSlow = !job.ancestors.empty();
    if (isSlow && own.size() > 1 && !picksOtherFigures(knowledge, setup)) {
        const auto first = evaluateWith(knowledge, job, own.front()->index);
        if (!first)
            return points;
        if (isSameResult(first->results.front(), own.front()->results.front())) {
            std::ranges::transform(own, points.begin(), [](const PointResult* point) { return *point; });
            return points;
        }
    }
    parallelFor(own.size(), {isSlow ? execution.threads : 1, execution.cancel}, [&](int /*worker*/, std::size_t task) {
        points[task] = evaluateWith(knowledge, job, own[task]->index);
    });
    return points;
}

} // namespace

std::vector<const PointResult*> sweepOf(const Job& job, const Evaluation& evaluation, int setup, std::size_t most) {
    std::vector<const PointResult*> all;
    const auto [first, last] = std::ranges::equal_range(job.points, setup, {}, &JobPoint::setup);
    for (auto point = first; point != last; ++point)
        if (point->frequency)
            all.push_back(&evaluation.points[point - job.points.begin()]);
    const auto frequencyOf = [](const PointResult* candidate) { return candidate->frequency; };
    if (!std::ranges::is_sorted(all, {}, frequencyOf))
        std::ranges::sort(all, {}, frequencyOf);
    if (all.size() <= most)
        return all;
    std::vector<const PointResult*> thinned;
    thinned.reserve(most);
    for (std::size_t index = 0; index < most; ++index)
        thinned.push_back(all[index * (all.size() - 1) / (most - 1)]);
    return thinned;
}

bool isSameResult(const Result& a, const Result& b) {
    return std::abs(a.value - b.value) <= 1e-9 * a.u && std::abs(a.u - b.u) <= 1e-9 * a.u;
}

std::vector<std::vector<KnowledgeCase>> knowledgeCases(const Job& job, const Evaluation& evaluation,
                                                       const Execution& execution) {
    std::vector<std::vector<KnowledgeCase>> all(job.setups.size());
    const auto offersAChoice = [](const Role& role) { return role.find("use") != nullptr; };
    if (std::ranges::none_of(job.procedure->equipment, offersAChoice))
        return all;
    for (int setup = 0; setup < std::ssize(job.setups); ++setup) {
        std::vector<const PointResult*> points = sweepOf(job, evaluation, setup, mostCompared);
        if (points.empty()) // It has one point, with no frequency.
            points.push_back(&evaluation.points[std::ranges::lower_bound(job.points, setup, {}, &JobPoint::setup) -
                                                job.points.begin()]);
        for (const Knowledge knowledge : {Knowledge::Limits, Knowledge::Magnitudes, Knowledge::Vectors}) {
            auto evaluated = pointsWith(knowledge, job, job.setups[setup], points, execution);
            auto next = evaluated.begin();
            KnowledgeCase& one = all[setup].emplace_back(KnowledgeCase{knowledge, {}});
            for (const PointResult* own : points) {
                if (std::optional<PointResult>& point = *next++) {
                    one.differs = one.differs || !isSameResult(own->results.front(), point->results.front());
                    one.points.push_back(std::move(*point));
                }
            }
        }
        if (points.size() == 1)
            addAssumedCases(all[setup], job, *points.front());
    }
    return all;
}

std::vector<EvaluationCase> evaluationCases(const Job& job, const Evaluation& evaluation, const Execution& execution) {
    if (job.procedure->variants == nullptr)
        return {};
    QJsonArray frequencies;
    for (const PointResult* point : sweepOf(job, evaluation, 0, mostCompared))
        frequencies.append(point->frequency.value_or(0));
    std::vector<EvaluationCase> cases;
    for (const Variant& variant : job.procedure->variants(job)) {
        try {
            const Job changed =
                readJob(job.procedure, withValue(variant.document, {"frequencies"}, frequencies), job.folder);
            std::vector<PointResult> points =
                evaluate(changed, {.execution = {execution.threads, execution.cancel}, .trials = Trials::Never}).points;
            cases.push_back({variant.name, std::move(points)});
        } catch (const InputError&) {
            cases.push_back({variant.whyNot, {}});
        }
    }
    return cases;
}

} // namespace gb
