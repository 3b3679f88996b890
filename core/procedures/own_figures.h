#pragma once

// A typed equation's inputs and results as they were typed, for the checks of their units.

#include "equations/decibels.h"
#include "job/job.h"
#include "procedures/own_inputs.h"

namespace gb::own {

/// Each row of each real input that is used.
void forEachItem(const Job& job, const std::function<void(const Entry&, const RealItem&)>& visit);

/// Whether its unit is another than the one that the equation gets, as for 82 mV, 0 mV or 30°.
bool isConverted(const QJsonValue& typed);

/// Null for a complex input.
const RealSeries* seriesOf(const Job& job, const OwnInput& input);

Unit unitOfUncertainty(const RealItem& item);
/// An error term's value is often a bare 0, and then only its uncertainty tells its unit.
Unit unitOf(const RealItem& item);

std::vector<equations::LabelledResult> labelledResultsOf(const Job& job);
equations::TypedFigure figureNamed(const Job& job, const QString& name);

/// Whether the equations hold a number that may convert a unit, such as 1000, 0.01 or 10^6.
bool hasAConversion(const Job& job);

} // namespace gb::own
