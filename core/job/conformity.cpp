#include "job/conformity.h"

#include "rf/reflection.h"

namespace gb {
namespace {

/// `centre` moved up (sign +1) or down (−1) by a deviation in %, in dB, or in its own unit.
double deviated(double centre, const RealAt& deviation, double sign, ResultUnit unit) {
    const double x = sign * deviation.input.value;
    const bool inDecibels = unit == ResultUnit::Decibel;
    if (deviation.item->valueUnit == Unit::Percent)
        return inDecibels ? centre + sign * decibelsOf(1 + std::abs(x) / 100) : centre * (1 + x / 100);
    if (deviation.item->valueUnit == Unit::Decibel && !inDecibels)
        return centre * powerRatioOf(x);
    return centre + x;
}

} // namespace

std::optional<Conformity> limitsAt(const Job& job, const JobPoint& where) {
    const Section* const tolerance = job.setups[where.setup].find("tolerance");
    if (tolerance == nullptr)
        return std::nullopt;
    const auto look = [&](std::string_view key) {
        const auto* const series = tolerance->get<RealSeries>(key);
        return series == nullptr ? std::nullopt : std::optional(series->at({where.frequency}));
    };
    const ResultUnit unit = job.procedure->judgedOutput().unit;
    const auto nominal = look("nominal");
    const auto side = [&](std::string_view limitKey, std::string_view deviationKey, double sign) {
        if (const auto limit = look(limitKey))
            return limit->input.value;
        const auto deviation = tolerance->find("within") != nullptr ? look("within") : look(deviationKey);
        if (deviation && deviation->item->valueUnit == Unit::Watt && unit != ResultUnit::Watt)
            refuse(tolerance->path, tr("a tolerance in watts does not fit this result; give it in dB or %"));
        return nominal && deviation ? deviated(nominal->input.value, *deviation, sign, unit) : sign * infinity;
    };
    const Interval limits{side("low", "below", -1), side("high", "above", 1)};
    if (std::isinf(limits.low) && std::isinf(limits.high))
        refuseMissing(tolerance->path + (nominal ? ".within" : ".high"), tr("at least one limit is needed"));
    if (limits.low >= limits.high)
        refuse(tolerance->path, tr("the lower limit must be below the upper one"));
    return Conformity{limits, tolerance->text("rule") == "guard-band"};
}

void judge(Result& result) {
    if (!result.conformity)
        return;
    Conformity& conformity = *result.conformity;
    const auto [low, high] = conformity.limits;
    const double value = result.value.real();
    const Interval reported = result.reported();
    const bool isInside = value >= low && value <= high;

    const double u = result.reportedU() / result.k;
    conformity.probability = isInside ? 1 : 0;
    if (result.monteCarlo && result.monteCarlo->fractionInside && !result.isFloored())
        conformity.probability = *result.monteCarlo->fractionInside;
    else if (u > 0)
        conformity.probability = studentCdf((high - value) / u, result.dof) - studentCdf((low - value) / u, result.dof);

    conformity.decision = isInside ? Decision::Pass : Decision::Fail;
    if (conformity.hasGuardBand && isInside && (reported.low < low || reported.high > high))
        conformity.decision = Decision::ConditionalPass;
    if (conformity.hasGuardBand && !isInside && reported.high >= low && reported.low <= high)
        conformity.decision = Decision::ConditionalFail;
    if (const double ratio = (high - low) / (reported.high - reported.low); std::isfinite(ratio))
        conformity.testUncertaintyRatio = ratio;
}

std::optional<double> capabilityAt(const RealSeries& capability, std::optional<double> frequency,
                                   const Result& result) {
    if (!capability.spacing.find({frequency}))
        return std::nullopt;
    const double centre = result.output->unit == ResultUnit::Decibel ? 0 : std::abs(result.value);
    return deviated(centre, capability.at({frequency}), 1, result.output->unit) - centre;
}

QString decisionKey(Decision decision) {
    return QStringList{"pass", "conditional-pass", "conditional-fail", "fail"}[static_cast<int>(decision)];
}

QString decisionText(Decision decision) {
    return QStringList{tr("Pass"), tr("Conditional pass"), tr("Conditional fail"),
                       tr("Fail")}[static_cast<int>(decision)];
}

} // namespace gb
