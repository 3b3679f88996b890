#include "equations/units.h"

#include "equations/labels.h"

#include <array>
#include <cmath>
#include <map>
#include <numbers>

namespace gb::equations {
namespace {

/// The powers of volt, ampere, second, metre, kelvin and decibel.
using Powers = std::array<double, 6>;
constexpr Powers ofARatio{};
constexpr Powers ofWatts{1, 1};
constexpr Powers ofDecibels{0, 0, 0, 0, 0, 1};
constexpr double degreesPerRadian = 180 / std::numbers::pi;

const std::map<Unit, Powers>& knownUnits() {
    static const std::map<Unit, Powers> units{
        {Unit::Watt, ofWatts},       {Unit::Dbm, ofWatts},        {Unit::Volt, {1}},
        {Unit::Ampere, {0, 1}},      {Unit::Ohm, {1, -1}},        {Unit::Second, {0, 0, 1}},
        {Unit::Hertz, {0, 0, -1}},   {Unit::Metre, {0, 0, 0, 1}}, {Unit::Kelvin, {0, 0, 0, 0, 1}},
        {Unit::Decibel, ofDecibels}, {Unit::Percent, ofARatio},   {Unit::Degree, ofARatio}};
    return units;
}

/// As closely as people type π.
bool isAbout(double scale, double wanted) {
    return std::abs(std::abs(scale) / wanted - 1) < 2e-3;
}

struct Measure {
    enum class Sort : std::uint8_t {
        Unknown,
        Number,
        BareInput,
        Logarithm,
        Scaled, ///< Known, and then multiplied by a number, which may or may not stand for a quantity.
        Known,
    };

    /// What it was worked out from, where that can reveal a mistake in the equation.
    enum class Origin : std::uint8_t { None, Level, Angle, PowerRatio, LogOfBaseUnits, Share };

    Sort sort = Sort::Unknown;
    Powers powers{};
    double scale = 1; ///< The product of the plain numbers that it has been multiplied by. Of a number, itself.
    Origin origin = Origin::None;

    static Measure of(Unit unit) {
        const auto known = knownUnits().find(unit);
        if (known == knownUnits().end())
            return {Sort::BareInput};
        if (unit == Unit::Percent)
            return {Sort::Known, ofARatio, 1, Origin::Share};
        return {Sort::Known, known->second, 1,
                unit == Unit::Dbm ? Origin::Level : (unit == Unit::Degree ? Origin::Angle : Origin::None)};
    }

    [[nodiscard]] bool isPhysical() const {
        return sort == Sort::Known &&
               std::any_of(powers.begin(), powers.end() - 1, [](double power) { return power != 0; });
    }

    [[nodiscard]] bool isOfKelvinsAlone() const { return powers[4] > 0 && powers == Powers{0, 0, 0, 0, powers[4]}; }

    [[nodiscard]] bool hasAName() const {
        return std::ranges::any_of(knownUnits(), [&](const auto& known) { return known.second == powers; });
    }

    [[nodiscard]] Measure raisedTo(double exponent) const {
        Measure raised{sort >= Sort::Scaled || sort == Sort::Number ? sort : Sort::Unknown, powers,
                       std::pow(scale, exponent)};
        for (double& power : raised.powers)
            power *= exponent;
        return raised;
    }

    [[nodiscard]] QString name() const {
        if (sort == Sort::Logarithm || powers == ofDecibels)
            return "dB";
        for (const auto& [unit, own] : knownUnits())
            if (own == powers && !symbolOf(unit).isEmpty())
                return symbolOf(unit);
        //: These two stand where a unit's symbol would, as in "gives it in V".
        return powers == ofARatio ? tr("a plain ratio") : tr("a product of units");
    }
};

using Sort = Measure::Sort;
using Origin = Measure::Origin;

struct ResultLabel {
    Measure measure;
    Unit unit;
    double conversion; ///< What takes the base unit to it: 1000 for mV, 100 for %.

    bool hasAReference;

    explicit ResultLabel(const QString& text) {
        const UnitLabel label = UnitLabel::of(text);
        const Quantity one = label.one;
        unit = one.unit;
        hasAReference = label.reference.has_value();
        measure = Measure::of(unit == Unit::Dbm ? Unit::Decibel : unit);
        std::ranges::transform(measure.powers, Measure::of(label.per).powers, measure.powers.begin(), std::minus());
        conversion = (unit == Unit::Percent ? 100 : (unit == Unit::Degree ? degreesPerRadian : 1)) / one.number;
    }
};

QString withAdviceOnLevels(const QString& sentence, bool isOfALevel) {
    return isOfALevel
               ? sentence + ' ' +
                     tr("A level in dBm enters in watts, so multiply it by 10^(A/10) for A in dB, or turn it into "
                        "a level with 10*log10(P) + 30. To add levels as they stand, write dB in place of their dBm.")
               : sentence;
}

QString withAdviceOnCoefficients(const QString& sentence, bool mayHaveOne) {
    return mayHaveOne ? sentence + ' ' +
                            tr("If an input in % or ppm is a coefficient per unit, write it as a bare number, such as "
                               "1e-5 for 10 ppm.")
                      : sentence;
}

class UnitFollower {
public:
    UnitFollower(const System& system, const std::function<Unit(const QString&)>& unitOf, const QString& mainUnit)
        : system_(system), unitOf_(unitOf), main_(mainUnit) {
        for (const Node& node : system.nodes) {
            span_ = node.span;
            measures_.push_back(measureOf(node));
            hasAShare_ = hasAShare_ || measures_.back().origin == Origin::Share;
        }
    }

    void checkLabel(const LabelledResult& result) {
        const Equation& equation = system_.equations[result.equation];
        const Measure& found = measures_[equation.root];
        const ResultLabel label(result.unit);
        const bool isLabelled = label.measure.sort == Sort::Known;
        const bool isInDecibels = found.sort == Sort::Known && found.powers == ofDecibels;
        const double decades = std::log10(std::abs(found.scale));
        const auto isWhole = [](double number) { return std::abs(number - std::round(number)) < 1e-9; };
        // A prefix is three decades, and half that under a root. Beside % or ppm, any power of ten is a conversion.
        const bool isOfAnotherPrefix = label.unit == Unit::Percent
                                           ? isWhole(decades) && std::abs(decades) >= 2
                                           : label.measure.isPhysical() && isWhole(decades / 1.5);
        const bool isConverted =
            found.sort == Sort::Scaled && label.conversion != 1 && isAbout(found.scale, label.conversion);
        span_ = system_.nodes[equation.root].span;
        if (found.isPhysical() && found.powers.back() != 0)
            fail(tr("%1 is multiplied or divided by a figure in dB. Turn that into a ratio first: 10^(A/10) for a "
                    "power, and 10^(A/20) for a voltage.")
                     .arg(equation.name));
        else if (isLabelled && label.measure.powers != found.powers &&
                 (found.isPhysical() || (label.measure.isPhysical() && isInDecibels)))
            fail(withAdviceOnLevels(withAdviceOnCoefficients(tr("%1 is labelled %2, but its equation gives it in %3.")
                                                                 .arg(equation.name, result.unit, found.name()),
                                                             hasAShare_ && !found.hasAName()),
                                    found.origin == Origin::Level));
        else if (result.unit.isEmpty() && found.isPhysical() && found.origin == Origin::Level)
            fail(withAdviceOnLevels(tr("%1 has no unit, and its equation gives it in W.").arg(equation.name), true));
        else if (label.hasAReference && label.unit != Unit::Dbm && found.origin == Origin::LogOfBaseUnits)
            fail(
                tr("%1 is labelled %2, but the inputs enter with no prefix. Divide by the level's reference inside the "
                   "logarithm, as in 20*log10(V/1e-6) for dBµV.")
                    .arg(equation.name, result.unit));
        else if (label.unit == Unit::Dbm && found.origin == Origin::LogOfBaseUnits)
            fail(
                tr("%1 is labelled dBm, but the power enters in watts, so this is in dBW. Add 30.").arg(equation.name));
        else if (isConverted && label.measure.powers != found.powers && found.powers.back() == 0 && !hasAShare_)
            fail(tr("%1 is labelled %2, but its equation gives it in %3.")
                     .arg(equation.name, result.unit, found.name()));
        else if (found.sort == Sort::Scaled && label.measure.powers == found.powers && label.conversion != 1 &&
                 isOfAnotherPrefix && !isConverted)
            fail(tr("%1 is labelled %2, but the numbers in its equation convert it to another prefix. The inputs enter "
                    "in %3.")
                     .arg(equation.name, result.unit, found.name()));
    }

    [[nodiscard]] const std::optional<SyntaxError>& clash() const { return clash_; }

private:
    void fail(const QString& sentence) {
        if (!clash_)
            clash_ = {span_, sentence};
    }

    Measure measureOf(const Node& node) {
        using enum Node::Kind;
        switch (node.kind) {
        case Number:
        case Pi:
            return {Sort::Number, {}, node.kind == Pi ? std::numbers::pi : node.number};
        case ImaginaryUnit:
            return {Sort::Number};
        case Frequency:
            return Measure::of(Unit::Hertz);
        case Input:
            return Measure::of(unitOf_(node.text));
        case Defined:
            return measures_[system_.equations[node.a].root];
        case Negate:
            return measures_[node.a];
        case Add:
        case Subtract:
            return sumOf(measures_[node.a], measures_[node.b]);
        case Multiply:
        case Divide:
            return productOf(measures_[node.a], measures_[node.b], node.kind == Multiply ? 1 : -1);
        case Power:
            checkExponent(measures_[node.b]);
            return system_.nodes[node.b].kind == Number ? measures_[node.a].raisedTo(system_.nodes[node.b].number)
                                                        : Measure{};
        case Call:
            break;
        }
        return resultOf(node.function, measures_[node.a]);
    }

    /// `b` is of the lesser sort.
    void checkSum(const Measure& a, const Measure& b) {
        if (a.sort != Sort::Known)
            return;
        const bool isConverted = b.sort != Sort::Number && main_.conversion != 1 && isAbout(b.scale, main_.conversion);
        if (b.sort == Sort::Known ? a.powers != b.powers : b.sort == Sort::Logarithm && a.isPhysical())
            fail(withAdviceOnLevels(
                withAdviceOnCoefficients(
                    tr("A figure in %1 and one in %2 are added or subtracted.").arg(a.name(), b.name()),
                    hasAShare_ && (!a.hasAName() || !b.hasAName())),
                a.origin == Origin::Level || b.origin == Origin::Level));
        else if (isConverted && a.powers == main_.measure.powers)
            fail(tr(
                "One part of a sum is converted to the result's unit, and the other enters in its base unit. Add them "
                "first, and then convert the sum."));
        else if (b.sort == Sort::BareInput && a.isPhysical() && (!main_.measure.isPhysical() || main_.conversion != 1))
            fail(tr("An input without a unit is added to one that enters in %1, with no prefix. Give both their units.")
                     .arg(a.name()));
    }

    Measure sumOf(Measure a, Measure b) {
        if (a.sort < b.sort)
            std::swap(a, b);
        checkSum(a, b);
        if (a.sort == Sort::Number)
            return {};
        // Whatever else is added to a logarithm of base units may be the 30 that makes it dBm, or the 120 of dBµV.
        const bool lacksItsReference = b.origin == Origin::LogOfBaseUnits && a.powers == ofDecibels;
        const Origin origin = a.origin == Origin::LogOfBaseUnits && b.sort != Sort::Logarithm ? Origin::None : a.origin;
        a.origin = lacksItsReference || b.origin == Origin::Level ? b.origin
                                                                  : (b.sort == Sort::Logarithm ? Origin::None : origin);
        const bool isARatio = a.sort == Sort::Known && a.powers == ofARatio;
        if (b.sort != Sort::Number && b.sort != a.sort && (isARatio || a.sort == Sort::BareInput))
            a.sort = Sort::Unknown;
        if (a.sort == Sort::Scaled && b.sort == Sort::Scaled && a.scale != b.scale)
            return {};
        return a;
    }

    Measure productOf(const Measure& a, const Measure& b, double sign) {
        const double scale = a.scale * std::pow(b.scale, sign);
        // A temperature coefficient is typed in ppm or %, with its "per kelvin" left out.
        if (sign > 0 && ((a.origin == Origin::Share && b.isOfKelvinsAlone()) ||
                         (b.origin == Origin::Share && a.isOfKelvinsAlone())))
            return {Sort::Unknown, {}, scale};
        if (a.sort >= Sort::Scaled && b.sort >= Sort::Scaled) {
            const bool isAPowerRatio = sign < 0 && a.powers == ofWatts && b.powers == ofWatts;
            Measure product{std::min(a.sort, b.sort), {}, scale, isAPowerRatio ? Origin::PowerRatio : Origin::None};
            std::ranges::transform(a.powers, b.powers, product.powers.begin(),
                                   [&](double left, double right) { return left + sign * right; });
            return product;
        }
        if (a.sort != Sort::Number && b.sort != Sort::Number)
            return {Sort::Unknown, {}, scale};
        Measure scaled = a.sort == Sort::Number ? b : a;
        if (a.sort == Sort::Number && sign < 0)
            scaled = b.raisedTo(-1);
        scaled.scale = scale;
        if (scaled.sort == Sort::Known || scaled.sort == Sort::BareInput)
            scaled.sort = scaled.sort == Sort::Known ? Sort::Scaled : Sort::Unknown;
        if (scaled.sort == Sort::Logarithm && scaled.origin == Origin::PowerRatio && isAbout(scale, 20))
            fail(tr("20·log10 is taken of a ratio of powers. That is for voltages; for powers it is 10·log10."));
        return scaled;
    }

    void checkExponent(const Measure& exponent) {
        if (exponent.origin == Origin::Level)
            fail(tr("An input in dBm is used as an exponent, but it enters in watts already. Use it as it is."));
    }

    Measure resultOf(Function function, const Measure& argument) {
        if (const auto exponent = exponentOf(function))
            return exponent == 1 ? argument : argument.raisedTo(*exponent);
        switch (function) {
        case Function::Ln:
            return {Sort::Logarithm};
        case Function::Log10:
            if (argument.isPhysical())
                return {Sort::Logarithm, {}, 1, Origin::LogOfBaseUnits};
            return {Sort::Logarithm, {}, 1, argument.origin == Origin::PowerRatio ? argument.origin : Origin::None};
        case Function::Exp:
            checkExponent(argument);
            return {};
        case Function::Sin:
        case Function::Cos:
        case Function::Tan:
            if (argument.origin == Origin::Angle && isAbout(argument.scale, 1 / degreesPerRadian))
                fail(tr("An input in ° is turned into radians, but it enters in radians already. Use it as it is."));
            return {};
        default:
            return {};
        }
    }

    const System& system_;
    const std::function<Unit(const QString&)>& unitOf_;
    ResultLabel main_;
    std::vector<Measure> measures_;
    Span span_;
    bool hasAShare_ = false;
    std::optional<SyntaxError> clash_;
};

} // namespace

std::optional<SyntaxError> clashOfUnits(const System& system, const std::vector<LabelledResult>& results,
                                        const std::function<Unit(const QString&)>& unitOf) {
    UnitFollower follower(system, unitOf, results.front().unit);
    for (const LabelledResult& result : results)
        follower.checkLabel(result);
    return follower.clash();
}

} // namespace gb::equations
