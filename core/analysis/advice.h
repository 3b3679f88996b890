#pragma once

// What would help most: each action is a changed job, evaluated.

#include "equipment/profile.h"
#include "job/point.h"

namespace gb {

struct Advice {
    QString code; ///< measure-reflections, measure-magnitude, add-pad, level, repeat, other-instrument
    QString action;
    QString assumption;
    QJsonObject document; ///< The changed job, at this one point.
    Result result{};      ///< Its main result.
    double ratio = 1;     ///< Its U over the present one; relative U for a power or a ratio.
};

/// The job at this one point, as it might be once its reflections are measured in magnitude, or in phase too. Nothing
/// if they already are. `point` must be from evaluateInFull().
std::optional<QJsonObject> withReflectionsMeasured(const Job& job, const PointResult& point, Knowledge knowledge);
/// A sentence on what such results rest on.
QString measurementAssumptions();

/// The best first, and only those that help. `point` must be from evaluateInFull().
std::vector<Advice> adviceFor(const Job& job, const PointResult& point, const std::vector<Profile>& alternatives,
                              const Execution& execution = {});

/// Throws for a job that was opened from the advice. Its figures are assumed, so none may be issued or kept for other
/// jobs.
void refuseAssumedFigures(const QJsonObject& job);

} // namespace gb
