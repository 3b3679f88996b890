#pragma once

#include "analysis/advice.h"
#include "document/background.h"
#include "document/job_document.h"
#include "document/library_access.h"

#include <QTimer>

namespace gb {

/// Keeps the results in step with the document: first the budget, then Monte Carlo and advice for the point in view.
class LiveResults : public QObject {
    Q_OBJECT

public:
    struct Outcome {
        Job job;
        Evaluation evaluation;
        bool isSimulatedThroughout = false;
    };

    LiveResults(JobDocument& document, LibraryAccess& library);

    /// Null while the job has issues, and while it is being calculated: a stale result is never handed out.
    [[nodiscard]] std::shared_ptr<const Outcome> outcome() const { return outcome_; }
    [[nodiscard]] const std::vector<Issue>& issues() const { return issues_; }
    [[nodiscard]] bool isCalculating() const { return calculation_.isRunning(); }
    [[nodiscard]] bool isSimulatingSweep() const { return sweep_.isRunning(); }
    /// The point in view, in full. Null whenever outcome() is.
    [[nodiscard]] std::shared_ptr<const PointResult> point() const { return point_; }
    /// Nothing until it is ready.
    [[nodiscard]] const std::optional<std::vector<Advice>>& advice() const { return advice_; }

    void viewPoint(std::size_t index);
    void setAdaptive(bool isAdaptive);
    void simulateSweep();
    void cancelSweep();

    /// What a worksheet or an export holds. It does not depend on which points happen to have been looked at.
    std::shared_ptr<const Outcome> finalOutcome(QWidget* parent);

signals:
    void changed();
    void simulated();
    void advised();
    void sweepProgressed(int percent);

private:
    void recalculate();
    void showPoint();
    void simulatePoint();
    void advise();
    [[nodiscard]] MonteCarloOptions monteCarloOptions() const;

    JobDocument& document_;
    LibraryAccess& library_;
    std::shared_ptr<Outcome> outcome_;
    std::shared_ptr<const PointResult> point_;
    std::vector<Issue> issues_;
    std::optional<std::vector<Advice>> advice_;
    std::size_t pointIndex_ = 0;
    bool isAdaptive_ = false;
    QTimer simulationTimer_;
    QTimer adviceTimer_;
    Background calculation_;
    Background simulation_;
    Background sweep_;
    Background adviser_;
};

} // namespace gb
