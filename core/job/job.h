#pragma once

#include "equipment/section.h"
#include "job/procedure.h"
#include "rf/circuits.h"
#include "uncertainty/coverage.h"

namespace gb {

/// The equipment, readings and limits. A job has one, or one for each setting of a step attenuator.
struct Setup {
    QString name;
    std::vector<std::shared_ptr<const Section>> sections;

    [[nodiscard]] const Section* find(std::string_view role) const;
};

struct ExtraRow {
    QString name;
    QString path;
    RealItem item;
};

struct JobPoint {
    int setup = 0;
    std::optional<double> frequency;
};

/// A job document, read and checked.
struct Job {
    const Procedure* procedure = nullptr;
    QJsonObject document; ///< With its profiles and certificates filled in.
    QString folder;
    Section details; ///< Of jobRole().
    std::vector<Setup> setups;
    std::vector<JobPoint> points;
    std::vector<ExtraRow> extras;
    std::optional<RealSeries> capability;
    Coverage coverage;
    Approximation approximation = Approximation::Exact;
    bool reportsMonteCarlo = false;
    Warnings warnings;
};

/// The document must be resolved (see resolve.h). Refuses with every bad field at once.
Job readJob(const Procedure& procedure, const QJsonObject& document, const QString& folder);

std::vector<double> readFrequencies(const Typed& input);

} // namespace gb
