#include "report/statement.h"

#include "job/conformity.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

QString signedText(double value, int decimals) {
    return fixedText(value, decimals).replace('-', u'−');
}

struct Scale {
    double factor = 1;
    QString suffix;
};

Scale scaleOf(const Result& result) {
    if (result.output->unit != ResultUnit::Watt)
        return {1, result.output->unit == ResultUnit::Decibel ? " dB" : ""};
    const Prefix prefix = prefixFor(std::min(1e3, std::abs(result.value.real())));
    return {prefix.scale, ' ' + prefix.symbol + 'W'};
}

/// The value, and how far the interval reaches each way, all to the second digit of the longer reach.
std::pair<QString, QString> roundedPair(double value, double below, double above, Rounding rounding) {
    const int decimals = roundUncertainty(std::max(below, above), rounding).decimals;
    const auto reach = [&](double amount) {
        const double scale = rounding == Rounding::Up ? std::pow(10.0, decimals) : 0;
        return fixedText(scale > 0 ? std::ceil(amount * scale - 1e-9) / scale : amount, decimals);
    };
    if (std::max(below, above) == 0)
        return {shortText(value).replace('-', u'−'), "± 0"};
    const QString up = reach(above);
    const QString down = below == above ? up : reach(below);
    return {signedText(value, decimals), up == down ? QStringLiteral("± ") + up : '+' + up + " −" + down};
}

Statement complexStatement(const Result& result, Rounding rounding) {
    const RoundedUncertainty radius = roundUncertainty(result.reportedU(), rounding);
    const QString imaginary = fixedText(result.value.imag(), radius.decimals);
    return {signedText(result.value.real(), radius.decimals) +
                (imaginary.startsWith('-') ? " − j" + imaginary.mid(1) : " + j" + imaginary),
            "± " + fixedText(radius.value, radius.decimals),
            fixedText(std::abs(result.value), radius.decimals) + " ∠ " +
                signedText(std::arg(result.value) / radiansPerDegree, 1) + "°",
            {},
            {}};
}

} // namespace

Statement statementOf(const Result& result, OtherValue other) {
    // Rounding must not take U below the accredited capability.
    const bool couldDipBelowFloor = roundUncertainty(result.reportedU()).value < result.floor * (1 - 1e-9);
    const Rounding rounding = result.isFloored() || couldDipBelowFloor ? Rounding::Up : Rounding::Nearest;
    if (result.isComplex())
        return complexStatement(result, rounding);
    const double value = result.value.real();
    const Interval interval = result.reported();
    const bool isSymmetric = !result.reportsMonteCarlo || !result.monteCarlo;
    const double below = isSymmetric ? result.reportedU() : std::max(0.0, value - interval.low);
    const double above = isSymmetric ? result.reportedU() : std::max(0.0, interval.high - value);
    const Scale scale = scaleOf(result);
    const auto [text, reach] = roundedPair(value / scale.factor, below / scale.factor, above / scale.factor, rounding);
    Statement statement{text + scale.suffix, reach + scale.suffix, {}, {}, {}};

    const ResultUnit unit = result.output->unit;
    if ((unit != ResultUnit::Watt && unit != ResultUnit::Ratio) || value <= 0)
        return statement;
    statement.relative =
        roundedPair(0, 100 * below / value, 100 * above / value, rounding).second.remove(QStringLiteral("± ")) +
        QLatin1String(" %");
    if (other == OtherValue::Unwanted)
        return statement;
    const double up = decibelsOf(1 + above / value);
    const auto [level, levelReach] = roundedPair(unit == ResultUnit::Watt ? dbmOf(value) : decibelsOf(value),
                                                 below < value ? -decibelsOf(1 - below / value) : up, up, rounding);
    statement.otherValue = level + (unit == ResultUnit::Watt ? " dBm" : " dB");
    statement.otherUncertainty =
        below < value ? levelReach + " dB" : tr("+%1 dB, no lower bound").arg(levelReach.mid(2));
    return statement;
}

QString coverageText(const Result& result, const Coverage& coverage) {
    const QString probability = shortText(100 * coverage.probabilityOf(result.isComplex()), coverage.k ? 4 : 7);
    QString text;
    if (result.reportsMonteCarlo && result.monteCarlo)
        text = tr("Monte Carlo interval of %1 % coverage, from %2 trials.")
                   .arg(probability)
                   .arg(result.monteCarlo->trials);
    else if (coverage.k)
        text =
            tr("k = %1, as chosen; effective degrees of freedom %2.").arg(fixedText(result.k, 2), dofText(result.dof));
    else
        text = tr("k = %1 for %2 % coverage; effective degrees of freedom %3.")
                   .arg(fixedText(result.k, 2), probability, dofText(result.dof));
    if (result.reportsMonteCarlo && !result.monteCarlo)
        text += tr(" The Monte Carlo interval is not available yet.");
    if (result.isComplex())
        text += tr(" U is the radius of a circle; the ellipse's eccentricity is %1.")
                    .arg(fixedText(result.covariance.eccentricity(), 2));
    if (result.isFloored())
        text += tr(" U is raised from %1 to the lab's accredited capability (ILAC P14).")
                    .arg(amountText(result.expanded, result));
    return text;
}

QString limitsText(const Result& result) {
    if (!result.conformity)
        return {};
    const Scale scale = scaleOf(result);
    const auto text = [&](double limit) {
        return shortText(limit / scale.factor, 5).replace('-', u'−') + scale.suffix;
    };
    const auto [low, high] = result.conformity->limits;
    if (std::isinf(low) || std::isinf(high))
        return std::isinf(low) ? "≤ " + text(high) : "≥ " + text(low);
    return tr("%1 to %2").arg(text(low), text(high));
}

QString conformityText(const Result& result) {
    if (!result.conformity)
        return {};
    const Conformity& conformity = *result.conformity;
    const double percent = 100 * conformity.probability;
    const QString bounded = percent > 99.9 ? "> 99.9" : "< 0.1";
    QString text = tr("%1. Limits: %2. Probability of conformity %3 %")
                       .arg(decisionText(conformity.decision), limitsText(result),
                            percent > 99.9 || percent < 0.1 ? bounded : fixedText(percent, 1));
    if (conformity.testUncertaintyRatio)
        text += tr("; test uncertainty ratio %1").arg(significantText(*conformity.testUncertaintyRatio, 2));
    return text + '.';
}

QString decisionRuleText(const Conformity& conformity) {
    return conformity.hasGuardBand ? tr("Decision rule: guard band of U (ILAC G8). A value within U of a limit passes "
                                        "or fails only conditionally.")
                                   : tr("Decision rule: simple acceptance (ILAC G8). A value inside the limits passes, "
                                        "whatever its uncertainty.");
}

QString amountText(double amount, const Result& result) {
    if (result.isRelative())
        return significantText(100 * amount / std::abs(result.value.real()), 3).replace('-', u'−') + " %";
    return significantText(amount, 3).replace('-', u'−') + scaleOf(result).suffix;
}

QString valueText(double value, const Result& result) {
    const Scale scale = scaleOf(result);
    return signedText(value / scale.factor, roundUncertainty(result.expanded / scale.factor).decimals + 1) +
           scale.suffix;
}

QString dofText(double dof) {
    if (dof >= 1e5)
        return std::isinf(dof) ? "∞" : "> 100000";
    return shortText(dof < 100 ? std::round(dof * 10) / 10 : std::round(dof));
}

QString unitText(ResultUnit unit) {
    if (unit == ResultUnit::Watt)
        return "W";
    return unit == ResultUnit::Decibel ? "dB" : "";
}

QString pointText(const Job& job, std::size_t index) {
    const JobPoint& point = job.points[index];
    const QString& setting = job.setups[point.setup].name;
    const QString frequency = point.frequency ? frequencyText(*point.frequency) : QString();
    return setting.isEmpty() || frequency.isEmpty() ? setting + frequency : setting + ", " + frequency;
}

QString titleOf(const Job& job) {
    return job.details.text("title").isEmpty() ? job.procedure->label : job.details.text("title");
}

} // namespace gb
