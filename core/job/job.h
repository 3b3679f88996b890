#pragma once

#include "base/language.h"
#include "equipment/section.h"
#include "job/extra_rows.h"
#include "job/procedure.h"
#include "rf/circuits.h"
#include "uncertainty/coverage.h"
#include "uncertainty/monte_carlo.h"

#include <map>

namespace gb {

/// The equipment, readings and limits. A job has one, or one for each setting of a step attenuator.
struct Setup {
    QString name;
    std::vector<std::shared_ptr<const Section>> sections;
    std::vector<std::shared_ptr<const ExtraRow>> extras; ///< The job's further rows, and then the setting's.
    bool isIncomplete = false;                           ///< Nothing in it can stand for the procedure's leading terms.

    [[nodiscard]] const Section* find(std::string_view role) const;
    [[nodiscard]] const Entry* find(Key key) const;
};

/// A line of the ledger: something that the job holds and the budget does not.
struct NotCounted {
    QString field;
    QString reason; ///< A whole sentence.
};

struct JobPoint {
    int setup = 0;
    std::optional<double> frequency;
};

struct Ancestor;
/// By their IDs.
using Ancestors = std::map<QString, std::shared_ptr<const Ancestor>>;

/// A job document, read and checked.
struct Job {
    SharedProcedure procedure;
    QJsonObject document; ///< With its profiles and certificates filled in.
    QString folder;
    Section details; ///< Of jobRole().
    std::vector<Setup> setups;
    std::vector<JobPoint> points;
    std::vector<QString> replacedInEverySetting; ///< The fields of the job that no setting leaves in force.
    std::optional<RealSeries> capability;
    Coverage coverage;
    Approximation approximation = Approximation::Exact;
    bool reportsMonteCarlo = false;
    bool reportsShortest = false; ///< Of the two Monte Carlo intervals.
    MonteCarloOptions monteCarlo; ///< Its own trials and seed, whoever evaluates it.
    bool shares = true;           ///< Unless it takes the lab's own calibrations as independent.
    Ancestors ancestors;
    Warnings warnings;
    Language language = currentLanguage(); ///< Of its labels and warnings, and of its evaluation's.
};

/// The document must be resolved (see resolve.h). Refuses with every bad field at once.
Job readJob(const SharedProcedure& procedure, const QJsonObject& document, const QString& folder);

std::vector<double> readFrequencies(const Typed& input);

/// Its procedure's assumptions and omissions, for whoever issues or approves it.
QStringList statementsToConfirm(const Job& job);

} // namespace gb
