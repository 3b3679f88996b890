#include "equipment/values.h"

#include "base/errors.h"
#include "rf/reflection.h"

#include <algorithm>
#include <numeric>

namespace gb {
namespace {

using enum Dimension;

qsizetype editDistance(const QString& a, const QString& b) {
    std::vector<qsizetype> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        qsizetype diagonal = row[0]++;
        for (qsizetype j = 1; j <= b.size(); ++j)
            diagonal =
                std::exchange(row[j], std::min({row[j] + 1, row[j - 1] + 1, diagonal + (letter == b[j - 1] ? 0 : 1)}));
    }
    return row.back();
}

std::optional<double> inAnyBaseUnit(Quantity quantity, Dimension dimension) {
    switch (quantity.unit) {
    case Unit::Dbm:
        return dimension == Any ? std::optional(powerRatioOf(quantity.number) / 1e3) : std::nullopt;
    case Unit::Percent:
        return dimension == Any ? quantity.number / 100 : quantity.number;
    case Unit::Degree:
        return quantity.number * radiansPerDegree;
    case Unit::Vswr:
    case Unit::ReturnLoss:
    case Unit::FullScale:
        return std::nullopt;
    default:
        return quantity.number;
    }
}

std::optional<double> inBaseUnits(Quantity quantity, Dimension dimension) {
    const auto is = [&](auto... dimensions) { return ((dimension == dimensions) || ...); };
    const auto when = [](bool fits, double value) { return fits ? std::optional(value) : std::nullopt; };
    const double number = quantity.number;
    if (is(Any, AnyDeviation))
        return inAnyBaseUnit(quantity, dimension);
    switch (quantity.unit) {
    case Unit::None:
        return number;
    case Unit::Prefix:
        return when(is(Power, PowerOffset, Frequency, Amount), number);
    case Unit::Hertz:
        return when(is(Frequency), number);
    case Unit::Watt:
        return when(is(Power, PowerOffset, Deviation), number);
    case Unit::Dbm:
        return when(is(Power, PowerOffset), powerRatioOf(number) / 1e3);
    case Unit::Decibel:
        if (is(CalFactorChange))
            return powerRatioOf(number) - 1;
        return is(Attenuation, Decibels, Deviation, Correction)
                   ? number
                   : when(is(Factor, CalFactor, Ratio), powerRatioOf(number));
    case Unit::Percent:
        return is(Percentile, Deviation, Correction)
                   ? number
                   : when(is(Factor, CalFactor, CalFactorChange, Ratio, Probability, Magnitude), number / 100);
    case Unit::Degree:
        return when(is(Phase), number);
    case Unit::Ohm:
        return when(is(Ohms), number);
    case Unit::Vswr:
        return is(Vswr) ? number : when(is(Magnitude), magnitudeOfVswr(number));
    case Unit::ReturnLoss:
        return when(is(Magnitude), magnitudeOfLoss(std::abs(number)));
    default:
        break;
    }
    return std::nullopt;
}

/// Null if the value is plausible; otherwise the rule, with the likely cause.
const char* objectionTo(double x, Dimension dimension) {
    const auto unless = [](bool plausible, const char* rule) { return plausible ? nullptr : rule; };
    switch (dimension) {
    case Power:
        return x <= 0 ? QT_TR_NOOP("a power must be above 0 W; if this is a level, write dBm after it")
                      : unless(x > 1e-30 && x < 1e9, QT_TR_NOOP("no sensor reads such a power"));
    case PowerOffset:
        return unless(std::abs(x) < 1e9, QT_TR_NOOP("no sensor has such an offset"));
    case Factor:
        return unless(
            x >= 0.5 && x <= 2,
            QT_TR_NOOP("this term's value is a factor near 1; give its uncertainty as a limit, u or expanded"));
    case CalFactor:
        return unless(x > 1e-9 && x <= 2,
                      QT_TR_NOOP("it must be above 0 and at most 2; if this is a percentage, write % after it"));
    case Ratio:
        return unless(x > 1e-20 && x < 1e20,
                      QT_TR_NOOP("a ratio must be above 0; if this is in decibels, write dB after it"));
    case Attenuation:
        return unless(x >= 0 && x <= 300, QT_TR_NOOP("it must be between 0 and 300 dB; a loss is a positive number"));
    case Decibels:
        return unless(std::abs(x) <= 300, QT_TR_NOOP("it must be within ±300 dB"));
    case Deviation:
        return unless(x >= 0 && x <= 1e3, QT_TR_NOOP("it must be between 0 and 1000, without a sign"));
    case Frequency:
        return unless(x >= 0 && x <= 1e13, QT_TR_NOOP("a frequency must be between 0 and 10 THz"));
    case Magnitude:
        return x > 1
                   ? QT_TR_NOOP("a reflection magnitude is at most 1; if this is a VSWR or a return loss, write VSWR "
                                "or RL before it")
                   : unless(x >= 0,
                            QT_TR_NOOP("a magnitude can't be negative; if this is a return loss, write RL before it"));
    case Component:
        return unless(std::abs(x) <= 1.1, QT_TR_NOOP("a part of a reflection lies between −1 and 1"));
    case Amount:
        return unless(x >= 0 && x <= 1, QT_TR_NOOP("it must be between 0 and 1"));
    case Phase:
        return unless(std::abs(x) <= 1e6, QT_TR_NOOP("this is no plausible phase"));
    case Correlation:
        return unless(std::abs(x) <= 1, QT_TR_NOOP("a correlation lies between −1 and 1"));
    case Percentile:
        return unless(x > 1 && x < 100, QT_TR_NOOP("a percentile lies between 1 and 100, such as 95"));
    case Probability:
        return unless(x >= 0.01 && x <= 0.9999999,
                      QT_TR_NOOP("a probability lies between 0 and 1; if this is a percentage, write % after it"));
    case CoverageFactor:
        return unless(x >= 0.1 && x <= 70, QT_TR_NOOP("a coverage factor is above 0, and usually 2"));
    case Dof:
        return unless(x >= 1, QT_TR_NOOP("degrees of freedom are 1 or more"));
    case Ohms:
        return unless(x >= 1e-3 && x <= 1e6, QT_TR_NOOP("an impedance is a number of ohms above 0"));
    case Vswr:
        return unless(x >= 1 && x < 1e9, QT_TR_NOOP("a VSWR is 1 or more"));
    case Count:
        return unless(x >= 1 && x == std::floor(x), QT_TR_NOOP("it must be a whole number, 1 or more"));
    case CalFactorChange:
        return unless(std::abs(x) <= 0.1,
                      QT_TR_NOOP("a drift is within ±10 %; if this is a percentage, write % after it"));
    case Plain:
        return unless(std::abs(x) <= 1e9, QT_TR_NOOP("it must be within ±10⁹"));
    case Correction:
        return unless(x > -100 && x <= 300, QT_TR_NOOP("a correction lies between −100 and 300, in % or dB"));
    case Any:
        return unless(std::abs(x) <= 1e60, QT_TR_NOOP("it must be within ±10⁶⁰"));
    case AnyDeviation:
        return unless(x >= 0 && x <= 1e60, QT_TR_NOOP("it is a size, without a sign"));
    }
    return nullptr;
}

} // namespace

QString exampleOf(Dimension dimension) {
    static const QStringList examples{"−13 dBm", "500 pW",  "0.5 %",     "98.5 %", "0.99",  "10 dB", "30 dB",
                                      "0.5 dB",  "2.4 GHz", "VSWR 1.27", "0.05",   "0.005", "95°",   "0.2",
                                      "95",      "95 %",    "2",         "10",     "50",    "1.2",   "2",
                                      "−0.1 %",  "1.5",     "0.02 dB",   "4.8 V",  "0.5 %"};
    return QString(examples[static_cast<int>(dimension)]).replace("VSWR", tr("VSWR"));
}

Typed Typed::operator[](const QString& key) const {
    return {value.toObject().value(key), path.isEmpty() ? key : path + '.' + key, mark};
}

Typed Typed::operator[](qsizetype index) const {
    return {value.toArray().at(index), path + '[' + QString::number(index) + ']', mark};
}

void Typed::refuse(const QString& cause) const {
    gb::refuse(path, cause);
}

void Typed::allowKeys(const QStringList& keys) const {
    if (!value.isObject())
        refuse(tr("an object in { } is needed here, with keys from: %1").arg(keys.join(", ")));
    for (const QString& key : value.toObject().keys()) {
        if (keys.contains(key))
            continue;
        const auto distance = [&](const QString& known) { return editDistance(key.left(40).toLower(), known); };
        const QString nearest = *std::ranges::min_element(keys, {}, distance);
        const bool isMistyped = distance(nearest) <= std::min<qsizetype>(2, key.size() / 2);
        const QString cause = isMistyped
                                  ? tr("this key is not known here; did you mean \"%1\"?").arg(nearest)
                                  : tr("this key is not known here; the known ones are: %1").arg(keys.join(", "));
        throw InputError({{(*this)[key.left(80)].path, cause, Issue::Kind::UnknownKey}});
    }
}

Quantity Typed::quantity(Dimension dimension) const {
    if (value.isDouble())
        return {value.toDouble()};
    if (value.isUndefined() || (value.isString() && value.toString().trimmed().isEmpty()))
        refuseMissing(path, tr("a value is needed, such as %1").arg(exampleOf(dimension)));
    // In a quantity of any size, "1,000" is as likely a thousand as it is one.
    const bool isAny = dimension == Any || dimension == AnyDeviation;
    const auto read = isAny ? tryAnyQuantity(value.toString(), mark == DecimalMark::Comma ? mark : DecimalMark::Unknown)
                            : tryQuantity(value.toString(), dimension == Frequency ? mark : DecimalMark::Comma);
    if (!read && isAny && value.isString())
        refuse(tr("\"%1\" can't be read; write a plain number, or one in V, A, Ω, W, Hz, s, m, K, dBm, dB, % or °. For "
                  "any other unit, type the number alone")
                   .arg(value.toString().left(60)));
    if (!read)
        refuse(value.isString()
                   ? tr("\"%1\" can't be read; write it like %2").arg(value.toString().left(60), exampleOf(dimension))
                   : tr("a number or a quantity is needed here, such as \"%1\"").arg(exampleOf(dimension)));
    if (read->isAmbiguous)
        refuse(tr("\"%1\" is ambiguous: its comma could be a decimal or a thousands comma; write it with a point, or "
                  "without the comma")
                   .arg(value.toString()));
    return *read;
}

double Typed::number(Dimension dimension) const {
    const Quantity read = quantity(dimension);
    if (read.unit == Unit::Vswr && read.number < 1)
        refuse(tr("\"%1\" can't be: a VSWR is 1 or more").arg(typedText(value)));
    const auto converted = inBaseUnits(read, dimension);
    if (!converted && dimension == Magnitude && read.unit == Unit::Decibel)
        refuse(tr("if \"%1\" is a return loss, write RL before it").arg(typedText(value)));
    if (!converted)
        refuse(tr("\"%1\" has the wrong unit; this field takes something like %2")
                   .arg(typedText(value), exampleOf(dimension)));
    if (const char* const objection = objectionTo(*converted, dimension))
        refuse(tr("the value %1 is not plausible: %2").arg(typedText(value), tr(objection)));
    return dimension == Frequency ? tidyFrequency(*converted) : *converted;
}

QString Typed::text() const {
    if (value.isUndefined())
        refuseMissing(path, tr("this is needed"));
    if (!value.isString() && !value.isDouble())
        refuse(tr("text in quotation marks is needed here"));
    return typedText(value);
}

} // namespace gb
