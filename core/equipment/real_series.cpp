#include "equipment/real_series.h"

#include "base/errors.h"
#include "rf/reflection.h"
#include "uncertainty/coverage.h"

#include <QMap>

#include <numeric>

namespace gb {
namespace {

using enum Dimension;
using Basis = Spread::Basis;

Spread readSpread(const Typed& input, Dimension dimension) {
    const bool inDecibels = dimension == Attenuation || dimension == Decibels;
    const bool inWatts = dimension == Power || dimension == PowerOffset;
    const Dimension example = dimension == PowerOffset ? PowerOffset : Factor;
    const Quantity read = input.quantity(dimension == Plain ? Plain : (inDecibels ? Deviation : example));
    const double x = read.number;
    if (x < 0 && read.unit != Unit::Dbm)
        input.refuse(tr("an uncertainty can't be negative"));

    if (dimension == Plain)
        return {input.number(Plain), Basis::Absolute};

    std::optional<Spread> spread;
    if (read.unit == Unit::None)
        spread = {x, Basis::Absolute};
    else if (read.unit == Unit::Percent && dimension != PowerOffset)
        spread = inDecibels ? Spread{decibelsOf(1 + x / 100), Basis::Absolute} : Spread{x / 100, Basis::Relative};
    else if (read.unit == Unit::Decibel && dimension != PowerOffset)
        spread = inDecibels ? Spread{x, Basis::Absolute} : Spread{powerRatioOf(x) - 1, Basis::Relative};
    else if ((read.unit == Unit::Watt || read.unit == Unit::Prefix) && (inWatts || dimension == Factor))
        spread = {x, Basis::Watts};
    else if (read.unit == Unit::FullScale && (inWatts || dimension == Factor))
        spread = {x / 100, Basis::FullScale};
    else if (read.unit == Unit::Dbm && dimension == PowerOffset)
        spread = {powerRatioOf(x) / 1e3, Basis::Watts};
    if (!spread)
        input.refuse(tr("\"%1\" has the wrong unit for this uncertainty; write it like %2")
                         .arg(typedText(input.value),
                              dimension == PowerOffset ? tr("500 pW or 0.2 %FS") : tr("0.5 % or 0.02 dB")));
    if (spread->basis == Basis::Absolute &&
        (dimension == Factor || dimension == CalFactor || dimension == CalFactorChange) && x >= 0.5)
        input.refuse(tr("%1 as a plain ratio is not plausible; if this is a percentage, write % after it").arg(x));
    if (!(spread->number <= (spread->basis == Basis::Relative ? 10 : 1e9)) || (inDecibels && spread->number > 100))
        input.refuse(tr("\"%1\" is too large to be an uncertainty").arg(typedText(input.value)));
    return *spread;
}

/// dBm are watts by then, and a percentage is a plain number.
Unit baseUnitOf(Unit unit) {
    return unit == Unit::Dbm ? Unit::Watt : (unit == Unit::Percent ? Unit::None : unit);
}

/// Of a typed equation's input, where only its value says what kind of quantity it is.
Spread readSpreadBeside(const RealItem& item, const Typed& input) {
    const Quantity read = input.quantity(Any);
    const Unit unit = baseUnitOf(item.valueUnit);
    if (read.number < 0)
        input.refuse(tr("an uncertainty can't be negative"));
    if (read.unit == Unit::Percent && unit == Unit::Decibel)
        return {decibelsOf(1 + read.number / 100), Basis::Absolute};
    if (read.unit == Unit::Percent && item.isASmallPercentage())
        return {read.number / 100, Basis::Absolute};
    if (read.unit == Unit::Percent || (read.unit == Unit::Decibel && unit != Unit::Decibel)) {
        if (item.value == 0 && read.number > 0)
            input.refuse(tr("this is relative to the value, and the value is 0, so nothing would be counted; give the "
                            "value its unit, or the uncertainty as a plain number"));
        return {read.unit == Unit::Percent ? read.number / 100 : powerRatioOf(read.number) - 1, Basis::Relative};
    }
    if (read.unit == Unit::Dbm || (read.unit != Unit::None && unit != Unit::None && read.unit != unit))
        input.refuse(tr("\"%1\" is not in the unit of the value, nor in % or dB").arg(typedText(input.value)));
    return {input.number(Any), Basis::Absolute};
}

/// An error term that has no value is 0, or 1 if its uncertainty is in % or dB. The procedure's check stops the job
/// where that does not fit the equations.
void readValueOfAny(const Typed& input, RealItem& item) {
    const Typed spread = input[input.has("u") ? "u" : (input.has("expanded") ? "expanded" : "limit")];
    const bool isLeftOut = !input.has("value") && !spread.value.isUndefined();
    if (isLeftOut) {
        const Unit unit = spread.quantity(Any).unit;
        const bool isAShare = unit == Unit::Percent || unit == Unit::Decibel;
        item.value = isAShare ? 1 : 0;
        item.valueUnit = isAShare ? Unit::None : baseUnitOf(unit);
        return;
    }
    item.value = input["value"].number(Any);
    item.valueUnit = input["value"].quantity(Any).unit;
}

RealItem readRepeats(const Typed& input, Dimension dimension) {
    for (const char* key : {"value", "u", "expanded", "k", "limit", "distribution", "dof"})
        if (input.has(key))
            input[key].refuse(
                tr("repeats give their own value and uncertainty; put any other uncertainty in an extra row"));
    const Typed list = input["repeats"];
    std::vector<double> repeats;
    for (qsizetype index = 0; index < list.value.toArray().size(); ++index)
        repeats.push_back(list[index].number(dimension));
    if (repeats.size() < 2)
        list.refuse(tr("a list of at least two repeats is needed to show a scatter; give a single reading as a value"));
    RealItem item = RealItem::fromRepeats(std::move(repeats));
    item.typed = input.value;
    for (qsizetype index = 0; dimension == Any && index < list.value.toArray().size(); ++index) {
        item.valueUnit = index == 0 ? list[0].quantity(Any).unit : item.valueUnit;
        if (baseUnitOf(list[index].quantity(Any).unit) != baseUnitOf(item.valueUnit))
            list[index].refuse(tr("this repeat is not in the unit of the first"));
    }
    return item;
}

void readDistribution(const Typed& input, RealItem& item) {
    static const QMap<QString, Distribution> names{{"rectangular", Distribution::Rectangular},
                                                   {"triangular", Distribution::Triangular},
                                                   {"u-shaped", Distribution::UShaped},
                                                   {"normal", Distribution::Normal}};
    const bool isNormal = item.u || item.expanded;
    item.distribution = isNormal || !item.limit ? Distribution::Normal : Distribution::Rectangular;
    if (!input.has("distribution"))
        return;
    const QString name = input["distribution"].text().toLower();
    if (!names.contains(name) || (item.limit && !isNormal && name == "normal"))
        input["distribution"].refuse(tr("the distribution of a limit is rectangular, triangular or u-shaped; for a "
                                        "normal one give u, or expanded and k"));
    if (!item.limit && name != "normal")
        refuseMissing(input["limit"].path, tr("this distribution needs a limit"));
    item.distribution = isNormal ? Distribution::Normal : names[name];
}

} // namespace

std::optional<double> neutralValue(Dimension dimension) {
    if (dimension == Factor || dimension == CalFactor)
        return 1;
    return dimension == PowerOffset || dimension == CalFactorChange || dimension == Plain ? std::optional(0.0)
                                                                                          : std::nullopt;
}

RealItem RealItem::fromRepeats(std::vector<double> repeats) {
    const auto n = static_cast<double>(repeats.size());
    const double mean = std::accumulate(repeats.begin(), repeats.end(), 0.0) / n;
    double squares = 0;
    for (const double repeat : repeats)
        squares += (repeat - mean) * (repeat - mean);
    return {.value = mean,
            .u = Spread{std::sqrt(squares / (n * (n - 1)))},
            .dof = n - 1,
            .boundFactor = studentFactor(defaultRealProbability, n - 1),
            .repeats = std::move(repeats)};
}

RealInput RealItem::resolve(double around, Dimension dimension, const Conditions& conditions,
                            const QString& path) const {
    const double whole = dimension == CalFactorChange ? conditions.calFactor : std::abs(around);
    const auto size = [&](Spread spread) {
        if (spread.basis == Basis::Absolute || spread.basis == Basis::Relative)
            return spread.number * (spread.basis == Basis::Relative ? whole : 1);
        if (spread.basis == Basis::FullScale && !conditions.fullScale)
            refuseMissing("equipment.meter.full_scale", tr("the full scale is needed, since %1 is in %FS").arg(path));
        const double watts = spread.number * (spread.basis == Basis::FullScale ? conditions.fullScale.value_or(0) : 1);
        if (dimension == Factor && !conditions.reading)
            refuse(path, tr("this is in watts, but no power reading goes with it; give it in % or dB"));
        return dimension == Factor ? watts / conditions.reading.value_or(1) : watts;
    };
    RealInput input{.value = around, .distribution = distribution, .dof = dof};
    if (limit)
        input.u = size(*limit) / divisorOf(distribution);
    if (u)
        input.u = size(*u);
    if (expanded)
        input.u = size(*expanded) / k;
    const double stated = expanded ? size(*expanded) : boundFactor * input.u;
    input.worstBound = limit ? size(*limit) : stated;
    input.rssBound = expanded ? stated : input.worstBound;
    return input;
}

bool RealItem::hasAValue() const {
    return !typed.isObject() || !repeats.empty() || typed.toObject().contains(QLatin1String("value"));
}

bool RealItem::isASmallPercentage() const {
    constexpr double smallestFactor = 0.5;
    return valueUnit == Unit::Percent && std::abs(value) < smallestFactor;
}

bool RealItem::hasBasis(Basis basis) const {
    return std::ranges::any_of(std::array{&u, &expanded, &limit},
                               [&](const auto* spread) { return *spread && (*spread)->basis == basis; });
}

bool RealItem::statesAnUncertainty() const {
    return repeats.empty() && u.value_or(expanded.value_or(limit.value_or(Spread{}))).number > 0;
}

QString RealItem::enteredText() const {
    if (!repeats.empty())
        return tr("mean of %n repeat(s)", nullptr, static_cast<int>(repeats.size()));
    if (!typed.isObject())
        return typedText(typed);
    const auto text = [&](const char* key) { return typedText(typed[QLatin1String(key)]).remove(u'±').trimmed(); };
    QString entered = text("value");
    if (u)
        entered += (entered.isEmpty() ? "u = " : ", u = ") + text("u");
    if (expanded || (limit && !u))
        entered += " ±" + text(expanded ? "expanded" : "limit");
    if (limit && (u || expanded))
        entered = tr("%1 (limit ±%2)").arg(entered, text("limit"));
    return entered.trimmed();
}

QString RealItem::divisorText() const {
    static const QStringList divisors{"1", "√3", "√6", "√2"};
    if (!repeats.empty())
        return "√" + QString::number(repeats.size());
    return expanded ? QString::number(k, 'g', 4) : divisors[static_cast<int>(distribution)];
}

RealAt RealSeries::at(const Conditions& conditions) const {
    const Bracket bracket = spacing.locate(conditions);
    const RealItem& below = items[bracket.below];
    const RealItem& above = items[bracket.above];
    const bool isShare = dimension == CalFactorChange && below.valueUnit != Unit::None;
    const double value = std::lerp(below.value, above.value, bracket.fraction) * (isShare ? conditions.calFactor : 1);
    const RealInput first = below.resolve(value, dimension, conditions, spacing.path);
    if (!bracket.isInterpolated())
        return {first, &below};
    const RealInput second = above.resolve(value, dimension, conditions, spacing.path);
    RealAt larger = second.u > first.u ? RealAt{second, &above, true} : RealAt{first, &below, true};
    larger.input.worstBound = std::max(first.worstBound, second.worstBound);
    larger.step = std::abs(above.value - below.value);
    return larger;
}

bool RealSeries::needsALevel() const {
    return spacing.axis == Axis::PowerBands || std::ranges::any_of(items, [](const RealItem& item) {
               return item.hasBasis(Basis::Watts) || item.hasBasis(Basis::FullScale);
           });
}

RealItem readRealItem(const Typed& input, Dimension dimension, const QStringList& otherKeys) {
    if (!input.value.isObject())
        return {.value = input.number(dimension), .valueUnit = input.quantity(dimension).unit, .typed = input.value};
    static const QStringList ownKeys{"value", "u", "expanded", "k", "limit", "distribution", "repeats", "dof"};
    input.allowKeys(otherKeys + ownKeys);
    if (input.has("repeats"))
        return readRepeats(input, dimension);

    RealItem item{.typed = input.value};
    const auto spread = [&](const char* key) {
        if (!input.has(key))
            return std::optional<Spread>();
        return std::optional(dimension == Any ? readSpreadBeside(item, input[key]) : readSpread(input[key], dimension));
    };
    if (dimension == Any)
        readValueOfAny(input, item);
    item.u = spread("u");
    item.expanded = spread("expanded");
    item.limit = spread("limit");
    const auto neutral = neutralValue(dimension);
    const bool hasOnlyItsUncertainty =
        !input.has("value") && (item.u || item.expanded || item.limit || input.has("k") || input.has("distribution"));
    if (neutral && hasOnlyItsUncertainty) {
        item.value = *neutral;
    } else if (dimension != Any) {
        item.value = input["value"].number(dimension);
        item.valueUnit = input["value"].quantity(dimension).unit;
    }
    if (item.u && item.expanded)
        input.refuse(tr("give either u, or expanded and k, but not both"));
    if (item.expanded && !input.has("k"))
        refuseMissing(
            input["k"].path,
            tr("an expanded uncertainty needs its coverage factor k; the certificate states it, and it is usually 2"));
    if (!item.expanded && input.has("k"))
        refuseMissing(input["expanded"].path, tr("the factor k needs the expanded uncertainty that it belongs to"));
    if (item.expanded)
        item.k = input["k"].number(CoverageFactor);
    readDistribution(input, item);
    if (input.has("dof")) {
        item.dof = input["dof"].number(Dof);
        item.boundFactor = studentFactor(defaultRealProbability, item.dof);
    }
    return item;
}

RealSeries readRealSeries(const Typed& input, Dimension dimension, bool mustBeExact) {
    RealSeries series{RealSeries::read(input,
                                       [&](const Typed& item, Axis axis) {
                                           if (mustBeExact && item.value.isObject())
                                               item.allowKeys(axisKeys(axis) << "value");
                                           return readRealItem(item, dimension, axisKeys(axis));
                                       }),
                      dimension};
    series.lacksAValue = !std::ranges::all_of(series.items, &RealItem::hasAValue);
    const auto otherKind = [&](const RealItem& item) {
        return baseUnitOf(item.valueUnit) != baseUnitOf(series.items.front().valueUnit);
    };
    if (dimension == Any && std::ranges::any_of(series.items, otherKind))
        input.refuse(tr("its rows are not all in one kind of unit; give each row its unit"));
    const bool unitMatters = isADeviation(dimension) || dimension == CalFactorChange;
    const auto otherUnit = [&](const RealItem& item) { return item.valueUnit != series.items.front().valueUnit; };
    if (unitMatters && series.spacing.axis == Axis::Points && std::ranges::any_of(series.items, otherUnit))
        input.refuse(tr("points in different units can't be interpolated; use one unit, or bands"));
    return series;
}

} // namespace gb
