#pragma once

// The right side's texts. Everything that a user may have typed is escaped here.

#include "analysis/advice.h"

namespace gb {

/// Each is a link: "field:PLACE", and for an unknown key also "remove:PLACE".
QString issuesHtml(const Procedure& procedure, const std::vector<Issue>& issues);
/// "Sensor, cal factor", for "equipment.sensor.cal_factor.k".
QString placeName(const Procedure& procedure, const QString& place);
/// With the link "report:monte-carlo" or "report:expanded" where that is a choice.
QString warningsHtml(const Job& job, const Evaluation& evaluation);
QString detailsHtml(const Job& job, const PointResult& point, const Result& result);
/// With links "advice:INDEX".
QString adviceHtml(const std::vector<Advice>& advice, const Result& present);

} // namespace gb
