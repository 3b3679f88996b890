#include "document/live_results.h"

#include "job/evaluate.h"
#include "storage/capability_store.h"

namespace gb {
namespace {

using namespace std::chrono_literals;

constexpr MonteCarloOptions noTrials{.trials = 0};

} // namespace

LiveResults::LiveResults(JobDocument& document, LibraryAccess& library) : document_(document), library_(library) {
    // Both wait until the budget is painted, since they take the cores.
    simulationTimer_.setInterval(12ms);
    adviceTimer_.setInterval(200ms);
    simulationTimer_.setSingleShot(true);
    adviceTimer_.setSingleShot(true);
    connect(&simulationTimer_, &QTimer::timeout, this, &LiveResults::simulatePoint);
    connect(&adviceTimer_, &QTimer::timeout, this, &LiveResults::advise);
    connect(&document, &JobDocument::loaded, this, [this] { pointIndex_ = 0; });
    connect(&document, &JobDocument::settled, this, &LiveResults::recalculate);
    connect(&library, &LibraryAccess::changed, this, &LiveResults::recalculate);
    connect(&sweep_, &Background::progressed, this, &LiveResults::sweepProgressed);
    connect(&sweep_, &Background::failed, this, &LiveResults::simulated);
    connect(&adviser_, &Background::failed, this, [this] {
        advice_.emplace();
        emit advised();
    });
    connect(&calculation_, &Background::failed, this, [this](const QString& message) {
        issues_ = {{{}, message}};
        emit changed();
    });
}

void LiveResults::recalculate() {
    for (Background* const work : {&calculation_, &simulation_, &sweep_, &adviser_})
        work->cancel();
    outcome_.reset();
    point_.reset();
    advice_.reset();
    issues_.clear();
    if (document_.procedure() == nullptr) {
        emit changed();
        return;
    }
    calculation_.start([this, procedure = document_.procedure(),
                        json = withCapability(document_.json(), library_.capabilities()), folder = document_.folder(),
                        warnings = document_.openingWarnings()](const Execution& execution) -> std::function<void()> {
        try {
            auto outcome = std::make_shared<Outcome>(Outcome{readJob(*procedure, json, folder), {}});
            outcome->job.warnings.add(warnings);
            outcome->evaluation = evaluate(outcome->job, {noTrials, execution});
            return [this, outcome] {
                outcome_ = outcome;
                showPoint();
            };
        } catch (const InputError& error) {
            return [this, issues = error.issues()] {
                issues_ = issues;
                emit changed();
            };
        }
    });
    if (!calculation_.finishWithin(40ms))
        emit changed();
}

void LiveResults::viewPoint(std::size_t index) {
    if (outcome_ && std::exchange(pointIndex_, index) != index)
        showPoint();
}

void LiveResults::showPoint() {
    simulation_.cancel();
    adviser_.cancel();
    advice_.reset();
    pointIndex_ = std::min(pointIndex_, outcome_->evaluation.points.size() - 1);
    point_ = std::make_shared<PointResult>(evaluateInFull(outcome_->job, outcome_->evaluation.points[pointIndex_]));
    emit changed();
    simulationTimer_.start();
    adviceTimer_.start();
}

MonteCarloOptions LiveResults::monteCarloOptions() const {
    constexpr std::int64_t mostAdaptiveTrials = 100'000'000;
    return {.trials = isAdaptive_ ? mostAdaptiveTrials : MonteCarloOptions::usualTrials,
            .adaptive = isAdaptive_,
            .keepDensity = true};
}

void LiveResults::setAdaptive(bool isAdaptive) {
    isAdaptive_ = isAdaptive;
    recalculate();
}

void LiveResults::simulatePoint() {
    if (!point_ || point_->results.front().monteCarlo)
        return;
    simulation_.start([this, outcome = outcome_, point = outcome_->evaluation.points[pointIndex_],
                       options = monteCarloOptions()](const Execution& execution) mutable {
        Warnings warnings;
        addMonteCarlo(outcome->job, point, options, execution, warnings);
        return std::function<void()>([this, point, warnings] {
            outcome_->evaluation.points[point.index] = point;
            outcome_->evaluation.warnings.add(warnings);
            point_ = std::make_shared<PointResult>(evaluateInFull(outcome_->job, point));
            emit simulated();
        });
    });
}

void LiveResults::advise() {
    if (!point_)
        return;
    adviser_.start(
        [this, outcome = outcome_, point = point_, alternatives = library_.alternatives()](const Execution& execution) {
            return std::function<void()>(
                [this, advice = adviceFor(outcome->job, *point, alternatives(), {1, execution.cancel})] {
                    advice_ = advice;
                    emit advised();
                });
        });
}

void LiveResults::simulateSweep() {
    if (!outcome_)
        return;
    sweep_.start([this, outcome = outcome_, options = monteCarloOptions()](const Execution& execution) {
        const auto simulated =
            std::make_shared<Outcome>(Outcome{outcome->job, evaluate(outcome->job, {options, execution}), true});
        return std::function<void()>([this, simulated] {
            outcome_ = simulated;
            showPoint();
        });
    });
    emit sweepProgressed(0);
}

void LiveResults::cancelSweep() {
    sweep_.cancel();
    emit simulated();
}

std::shared_ptr<const LiveResults::Outcome> LiveResults::finalOutcome(QWidget* parent) {
    if (outcome_ && outcome_->isSimulatedThroughout)
        return outcome_;
    if (!issues_.empty())
        throw Failure(tr("There is no result yet. The list on the right says what is missing or wrong."));
    auto outcome = std::make_shared<Outcome>();
    const QJsonObject json = withCapability(document_.json(), library_.capabilities());
    runWithProgress(parent, tr("Calculating…"), [&](const Execution& execution) {
        outcome->job = readJob(*document_.procedure(), json, document_.folder());
        outcome->job.warnings.add(document_.openingWarnings());
        const bool isThroughout = outcome->job.reportsMonteCarlo;
        Evaluation& evaluation = outcome->evaluation =
            evaluate(outcome->job, {isThroughout ? monteCarloOptions() : noTrials, execution});
        if (!isThroughout)
            addMonteCarlo(outcome->job, evaluation.points[leastCertainPoint(evaluation).index], monteCarloOptions(),
                          execution, evaluation.warnings);
    });
    return outcome;
}

} // namespace gb
