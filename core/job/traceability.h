#pragma once

#include "job/job.h"

namespace gb {

/// An instrument that a result relies on: one of the job's, or a standard that one of those was calibrated against.
struct Reliance {
    QString role;
    int depth = 0; ///< Transfers between it and the job.
    QString profile;
    int revision = 0;
    bool isEdited = false;
    QString model;
    QString serial;
    QString certificate;
    QString due;
    QStringList files;
};

/// Each instrument, followed by its chain.
std::vector<Reliance> reliancesOf(const Job& job);

/// What a profile that this job makes for `role` keeps under "traceability".
QJsonArray traceabilityFor(const Job& job, std::string_view role);

} // namespace gb
