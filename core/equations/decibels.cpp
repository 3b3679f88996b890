#include "equations/decibels.h"

#include "equations/labels.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace gb::equations {
namespace {

/// The powers of watt, volt and ampere.
using Orders = std::array<double, 3>;
constexpr Orders ofNothing{};
constexpr Orders ofWatts{1, 0, 0};
constexpr Orders ofVolts{0, 1, 0};
constexpr Orders ofAmperes{0, 0, 1};
constexpr double dbmOfAWatt = 30;
constexpr std::size_t mostLogarithms = 64; // Names that are used twice can double their number on every line.

bool isAbout(double number, double wanted) {
    return std::abs(std::abs(number) / wanted - 1) < 1e-6;
}

/// The degree that two parts have in common.
double sharedDegree(double a, double b) {
    return a == 0 || b == 0 ? a + b : (a == b ? a : std::nan(""));
}

/// What is known of a product. Its numerator and denominator are kept apart, since V/V and P/P are unlike ratios.
struct Product {
    Orders above{};
    Orders below{};
    double scale = 1;        ///< Its plain numbers.
    double wattsAbove = 1;   ///< The values of its powers.
    double wattsBelow = 1;   ///< Likewise.
    double voltageGains = 0; ///< How many factors 10^(A/20) it has: two make a ratio of powers.
    double powerGain = 0;    ///< The highest exponent of a factor 10^(A/10).
    bool hasDecibels = false;
    double followed = 0; ///< The exponent of the one input that is being followed.
    /// In amplitudes, of each factor that has one: 1 for V or |S21|, 2 for P or V². Not a number if they differ.
    double degree = 0;

    [[nodiscard]] bool isPhysical() const { return above != ofNothing || below != ofNothing; }
    /// One such quantity, alone or over another.
    [[nodiscard]] bool isOf(const Orders& unit) const { return above == unit && (below == unit || below == ofNothing); }
    [[nodiscard]] bool isOfAnAmplitude() const { return isOf(ofVolts) || isOf(ofAmperes); }

    /// 1 for an amplitude or a ratio of them, 2 for a power or a ratio of them, and 0 if it is not known.
    [[nodiscard]] double wholeDegree() const {
        const double net = 2 * (above[0] - below[0]) + above[1] - below[1] + above[2] - below[2];
        const bool isOfSeveralUnits = std::ranges::count(above, 0.0) < 2;
        if (net == 0 && (above != below || isOfSeveralUnits || std::isnan(degree) || voltageGains > degree))
            return 0;
        return net == 0 ? degree : std::abs(net);
    }

    [[nodiscard]] Product raisedTo(double exponent) const {
        Product raised = *this;
        if (exponent < 0) {
            std::swap(raised.above, raised.below);
            std::swap(raised.wattsAbove, raised.wattsBelow);
        }
        const double size = std::abs(exponent);
        for (std::size_t index = 0; index < above.size(); ++index) {
            raised.above[index] *= size;
            raised.below[index] *= size;
        }
        raised.scale = std::pow(scale, exponent);
        raised.wattsAbove = std::pow(raised.wattsAbove, size);
        raised.wattsBelow = std::pow(raised.wattsBelow, size);
        raised.voltageGains *= size;
        raised.powerGain *= size;
        raised.followed *= exponent;
        raised.degree *= size;
        return raised;
    }

    [[nodiscard]] Product times(Product other) const {
        for (std::size_t index = 0; index < above.size(); ++index) {
            other.above[index] += above[index];
            other.below[index] += below[index];
        }
        other.scale *= scale;
        other.wattsAbove *= wattsAbove;
        other.wattsBelow *= wattsBelow;
        other.followed += followed;
        other.degree = sharedDegree(other.degree, degree);
        other.voltageGains += voltageGains;
        other.powerGain = std::max(other.powerGain, powerGain);
        other.hasDecibels = other.hasDecibels || hasDecibels;
        return other;
    }
};

struct Logarithm {
    Product argument;
    bool isNatural = false;
    double scale = 1;
};

/// A node, seen both as a product and as a sum.
struct Term {
    Product product{};
    bool isANumber = false;
    std::vector<Logarithm> logarithms{};
    double offset = 0; ///< The plain numbers among its summands.

    static Term ofNumber(double number) { return {{.scale = number}, true, {}, number}; }

    static Term of(const TypedFigure& figure) {
        if (figure.unit == Unit::Watt || figure.unit == Unit::Dbm)
            return {{.above = ofWatts, .wattsAbove = figure.value, .degree = 2}};
        if (figure.unit == Unit::Volt || figure.unit == Unit::Ampere)
            return {{.above = figure.unit == Unit::Volt ? ofVolts : ofAmperes, .degree = 1}};
        return {{.hasDecibels = figure.unit == Unit::Decibel, .degree = figure.isComplex ? 1.0 : 0.0}};
    }

    [[nodiscard]] Term raisedTo(double exponent) const {
        return isANumber ? ofNumber(std::pow(offset, exponent)) : Term{product.raisedTo(exponent)};
    }
};

Term productOf(Term a, Term b) {
    if (a.isANumber)
        std::swap(a, b);
    a.product = a.product.times(b.product);
    if (!b.isANumber)
        return {a.product};
    a.offset *= b.offset;
    for (Logarithm& logarithm : a.logarithms)
        logarithm.scale *= b.offset;
    return a;
}

Term sumOf(Term a, Term b) {
    if (a.isANumber && b.isANumber)
        return Term::ofNumber(a.offset + b.offset);
    if (!a.product.isPhysical())
        std::swap(a, b);
    Product sum{.hasDecibels = a.product.hasDecibels || b.product.hasDecibels,
                .followed = a.product.followed != 0 ? a.product.followed : b.product.followed};
    // A small term tells nothing of the whole: 1 + 2·re(Γ·Γ) is a ratio of powers, and |1 − Γ·Γ| one of amplitudes.
    if (a.product.isPhysical() || a.product.degree == b.product.degree || a.product.degree + b.product.degree == 2)
        sum.degree = sharedDegree(a.product.degree, b.product.degree);
    if (a.product.isPhysical() &&
        (!b.product.isPhysical() || (a.product.above == b.product.above && a.product.below == b.product.below))) {
        sum.above = a.product.above;
        sum.below = a.product.below;
        sum.scale = a.product.scale;
        sum.wattsAbove = std::max(a.product.wattsAbove, b.product.isPhysical() ? b.product.wattsAbove : 0);
        sum.wattsBelow = a.product.wattsBelow;
    } else if (sum.hasDecibels && isAbout(a.product.scale, std::abs(b.product.scale))) {
        sum.scale = a.product.scale; // As in A/20 + B/20.
    }
    a.logarithms.insert(a.logarithms.end(), b.logarithms.begin(), b.logarithms.end());
    a.logarithms.resize(std::min(a.logarithms.size(), mostLogarithms));
    return {sum, false, std::move(a.logarithms), a.offset + b.offset};
}

Term powerOf(const Term& base, const Term& exponent) {
    if (exponent.isANumber)
        return base.raisedTo(exponent.offset);
    if (!base.isANumber || base.offset != 10 || !exponent.product.hasDecibels)
        return {};
    const double voltageGains = isAbout(exponent.product.scale, 1.0 / 20) ? 1 : 0;
    const double powerGain = isAbout(exponent.product.scale, 1.0 / 10) ? 1 : 0;
    return {{.voltageGains = voltageGains, .powerGain = powerGain, .degree = voltageGains + 2 * powerGain}};
}

Term resultOf(Function function, const Term& argument) {
    if (const auto exponent = exponentOf(function)) {
        Term raised = exponent == 1 ? argument : argument.raisedTo(*exponent);
        if (function == Function::Abs2 && raised.product.degree == 0)
            raised.product.degree = 2;
        if (function == Function::Conj) // It mostly goes on as z·conj(z), which is a power.
            raised.product.degree = std::nan("");
        return raised;
    }
    if (function != Function::Ln && function != Function::Log10)
        return {};
    if (argument.isANumber)
        return Term::ofNumber(function == Function::Ln ? std::log(argument.offset) : std::log10(argument.offset));
    return {.logarithms = {{argument.product, function == Function::Ln}}};
}

std::vector<Term> termsOf(const System& system, const std::function<TypedFigure(const QString&)>& figureOf,
                          const QString& followed = {}) {
    std::vector<Term> terms;
    const auto termOf = [&](const Node& node) -> Term {
        using enum Node::Kind;
        switch (node.kind) {
        case Number:
            return Term::ofNumber(node.number);
        case Input:
            return node.text == followed ? Term{{.followed = 1}} : Term::of(figureOf(node.text));
        case Defined:
            return terms[system.equations[node.a].root];
        case Negate:
            return productOf(terms[node.a], Term::ofNumber(-1));
        case Add:
        case Subtract:
            return sumOf(terms[node.a], productOf(terms[node.b], Term::ofNumber(node.kind == Add ? 1 : -1)));
        case Multiply:
            return productOf(terms[node.a], terms[node.b]);
        case Divide:
            return productOf(terms[node.a], terms[node.b].raisedTo(-1));
        case Power:
            return powerOf(terms[node.a], terms[node.b]);
        case Call:
            return resultOf(node.function, terms[node.a]);
        default:
            return {};
        }
    };
    for (const Node& node : system.nodes)
        terms.push_back(termOf(node));
    return terms;
}

QString slipOfGains(const Product& product) {
    const bool isAPower = product.isOf(ofWatts) || product.raisedTo(0.5).isOfAnAmplitude();
    if (isAPower && product.voltageGains == 1)
        return tr("A power is multiplied or divided by 10^(A/20). That is for voltages; for powers it is 10^(A/10).");
    if (product.isOfAnAmplitude() && product.powerGain == 1)
        return tr(
            "A voltage or current is multiplied or divided by 10^(A/10). That is for powers; here it is "
            "10^(A/20). If the figure stands for a power, as a square-law detector's does, type it with no unit.");
    return {};
}

QString slipOfALogarithm(const Logarithm& logarithm) {
    const Product& argument = logarithm.argument;
    if (logarithm.isNatural)
        return isAbout(logarithm.scale, 10) || isAbout(logarithm.scale, 20)
                   ? tr("ln is the natural logarithm, and decibels need log10.")
                   : QString();
    if (argument.isOfAnAmplitude() && isAbout(logarithm.scale, 10))
        return tr("10·log10 is taken of a voltage or current. That is for powers; here it is 20·log10. If the figure "
                  "stands for a power, as a square-law detector's does, type it with no unit.");
    if (argument.isOf(ofWatts) && isAbout(logarithm.scale, 20))
        return tr("20·log10 is taken of a ratio of powers. That is for voltages; for powers it is 10·log10.");
    return slipOfGains(argument);
}

/// Whether 30 is added to the logarithm of a power that is no longer in watts.
bool addsThirtyInVain(const Term& level) {
    const auto isPhysical = [](const Logarithm& one) { return one.argument.isPhysical(); };
    if (level.offset != dbmOfAWatt || std::ranges::count_if(level.logarithms, isPhysical) != 1)
        return false;
    const Product& power = std::ranges::find_if(level.logarithms, isPhysical)->argument;
    const bool isARatio = power.below == ofWatts;
    return power.isOf(ofWatts) && (isARatio ? !isAbout(power.wattsBelow, power.scale) : isAbout(power.scale, 1000));
}

/// Whether the logarithm of one quantity is a whole number of prefixes away from the level that its label names.
bool missesItsReference(const Term& level, const QString& unit) {
    const auto reference = UnitLabel::of(unit).reference;
    if (!reference || reference->unit != Unit::Volt || level.logarithms.size() != 1)
        return false;
    const Logarithm& only = level.logarithms.front();
    if (only.isNatural || only.argument.below != ofNothing || only.argument.scale <= 0)
        return false;
    const double excess =
        level.offset + only.scale * std::log10(only.argument.scale) + 20 * std::log10(reference->number);
    if (only.argument.above == ofVolts)
        return std::abs(excess) > 1 && std::abs(std::remainder(excess, 60)) < 1e-6;
    // The well-known 107 dB lead from dBm to dBµV, in 50 Ω. From watts it takes 30 more.
    return only.argument.above == ofWatts && std::ranges::any_of(std::array{50.0, 75.0}, [&](double ohms) {
               return std::abs(excess + dbmOfAWatt - 10 * std::log10(ohms)) < 0.1;
           });
}

QString slipOfALevel(const Term& level, const QString& name, const QString& unit) {
    for (const Logarithm& logarithm : level.logarithms)
        if (const QString slip = slipOfALogarithm(logarithm); !slip.isEmpty())
            return slip;
    const Product& product = level.product;
    const bool isAPlainRatio =
        product.isPhysical() && product.above == product.below && !product.hasDecibels && isAbout(product.scale, 1);
    const bool isInBels = std::ranges::any_of(level.logarithms, [](const Logarithm& one) {
        return (one.argument.isOf(ofWatts) || one.argument.isOfAnAmplitude()) && isAbout(one.scale, 1);
    });
    if (isAPlainRatio || isInBels)
        return tr("%1 is labelled %2, but its equation does not turn the ratio into decibels. Write 10*log10(…) for "
                  "powers, and 20*log10(…) for voltages.")
            .arg(name, unit);
    if (missesItsReference(level, unit))
        return tr("%1 is labelled %2, but the numbers in its equation refer it to another level. The inputs enter in "
                  "volts and watts, so dBµV is 20*log10(V) + 120, or in 50 Ω, 10*log10(P) + 136.99.")
            .arg(name, unit);
    if (unit == "dBm" && addsThirtyInVain(level))
        return tr("%1 adds 30, which turns dBW into dBm, but the logarithm is not of a power in watts. Write "
                  "10*log10(P) + 30, or divide P by 1 mW and add nothing.")
            .arg(name);
    return {};
}

/// As `Product::wholeDegree`, for a label such as mW, V rms or A/m.
double degreeOfLabel(const QString& unit) {
    static const QRegularExpression amplitude(R"(^[fpnuµμmkM]?[VA][ _]?(?i:rms|pp|p-p|pk|p|peak|eff?|dc|ac)?(/.+)?$)");
    static const QRegularExpression power(R"(^[fpnuµμmkM]?W\b|W$)"); // A detector's V/W goes with the power.
    return unit.contains(power) ? 2 : (unit.contains(amplitude) ? 1 : 0);
}

double degreeOf(const Product& product, const QString& unit) {
    const double labelled = degreeOfLabel(unit);
    return labelled != 0 ? labelled : product.wholeDegree();
}

} // namespace

std::optional<SyntaxError> slipOfDecibels(const System& system, const std::vector<LabelledResult>& results,
                                          const std::function<TypedFigure(const QString&)>& figureOf) {
    const std::vector<Term> terms = termsOf(system, figureOf);
    for (const LabelledResult& result : results) {
        const Equation& equation = system.equations[result.equation];
        const Term& term = terms[equation.root];
        const QString slip =
            result.unit.startsWith("dB") ? slipOfALevel(term, equation.name, result.unit) : slipOfGains(term.product);
        if (!slip.isEmpty())
            return SyntaxError{system.nodes[equation.root].span, slip};
    }
    return std::nullopt;
}

bool scalesAnAmplitude(const System& system, const std::vector<LabelledResult>& results, const QString& name,
                       const std::function<TypedFigure(const QString&)>& figureOf) {
    using enum Node::Kind;
    const std::vector<Term> terms = termsOf(system, figureOf, name);
    const auto holds = [](const Product& product) {
        return isAbout(product.followed, 1) &&
               (product.isOfAnAmplitude() || (!product.isPhysical() && product.voltageGains == 1));
    };
    // Only a whole product tells, since K·V may go on as K·V·I.
    for (const Node& node : system.nodes)
        if ((node.kind == Add || node.kind == Subtract || node.kind == Power || node.kind == Call) &&
            (holds(terms[node.a].product) || (node.b >= 0 && holds(terms[node.b].product))))
            return true;
    return std::ranges::any_of(results, [&](const LabelledResult& result) {
        const Term& term = terms[system.equations[result.equation].root];
        const Unit unit = UnitLabel::of(result.unit).one.unit;
        if (unit == Unit::Volt || unit == Unit::Ampere)
            return isAbout(term.product.followed, 1);
        return (unit != Unit::Watt && holds(term.product)) ||
               std::ranges::any_of(term.logarithms, [](const Logarithm& one) {
                   return isAbout(one.scale, 20) && isAbout(one.argument.followed, 1);
               });
    });
}

bool actsAsAnAmplitude(const System& system, const std::vector<LabelledResult>& results, const QString& name,
                       const std::function<TypedFigure(const QString&)>& figureOf) {
    const std::vector<Term> terms = termsOf(system, figureOf, name);
    // A ratio of powers has half the exponent that an amplitude has. What is not known is taken for a power.
    const auto holds = [](const Product& product, double degree) {
        return std::abs(product.followed) > (degree == 0 ? 2 : degree) - 1e-6;
    };
    // In 1 − K·Γ·Γ, K may be the power that is left after a round trip.
    const auto holdsOfAPart = [&](int node) {
        const Product& product = terms[node].product;
        return holds(product, product.isPhysical() ? product.wholeDegree() : 0);
    };
    for (const Node& node : system.nodes)
        if ((node.kind == Node::Kind::Add || node.kind == Node::Kind::Subtract) &&
            (holdsOfAPart(node.a) || holdsOfAPart(node.b)))
            return true;
    return std::ranges::any_of(results, [&](const LabelledResult& result) {
        const Term& term = terms[system.equations[result.equation].root];
        return holds(term.product, degreeOf(term.product, result.unit)) ||
               std::ranges::any_of(term.logarithms, [&](const Logarithm& one) {
                   return holds(one.argument, (one.isNatural ? 20 / std::numbers::ln10 : 20) / std::abs(one.scale));
               });
    });
}

bool isRaisedToAPower(const System& system, const std::vector<LabelledResult>& results, const QString& name,
                      const std::function<TypedFigure(const QString&)>& figureOf) {
    const std::vector<Term> terms = termsOf(system, figureOf, name);
    const auto holds = [](const Product& product) { return product.followed != 0 && !isAbout(product.followed, 1); };
    return std::ranges::any_of(results, [&](const LabelledResult& result) {
        const Term& term = terms[system.equations[result.equation].root];
        return holds(term.product) || std::ranges::any_of(term.logarithms, holds, &Logarithm::argument);
    });
}

Nature natureOf(const System& system, const LabelledResult& result,
                const std::function<TypedFigure(const QString&)>& figureOf) {
    const double degree =
        degreeOf(termsOf(system, figureOf)[system.equations[result.equation].root].product, result.unit);
    return degree == 1 ? Nature::Amplitude : (degree == 2 ? Nature::Power : Nature::Unknown);
}

bool standsForDecibels(const System& system, const std::vector<LabelledResult>& results, const QString& name,
                       const std::function<TypedFigure(const QString&)>& figureOf) {
    using enum Node::Kind;
    const std::vector<Term> terms = termsOf(system, figureOf, name);
    const auto carries = [&](int node) { return terms[node].product.followed == 1; };
    const auto isALevel = [&](int node) { return terms[node].product.hasDecibels || !terms[node].logarithms.empty(); };
    std::vector<double> summands; // How many inputs a node adds up. Not a number if it does more than scale them.
    for (const Node& node : system.nodes) {
        const bool isASum = node.kind == Add || node.kind == Subtract;
        if ((isASum && ((carries(node.a) && isALevel(node.b)) || (carries(node.b) && isALevel(node.a)))) ||
            (node.kind == Power && carries(node.b)) ||
            (node.kind == Call && node.function == Function::Exp && carries(node.a)))
            return true;
        double count = std::nan("");
        if (node.kind == Input || node.kind == Number)
            count = node.kind == Input ? 1 : 0;
        else if (node.kind == Defined || node.kind == Negate)
            count = summands[node.kind == Defined ? system.equations[node.a].root : node.a];
        else if (isASum || (node.kind == Multiply && terms[node.a].isANumber) ||
                 ((node.kind == Multiply || node.kind == Divide) && terms[node.b].isANumber))
            count = summands[node.a] + summands[node.b];
        summands.push_back(count);
    }
    return std::ranges::any_of(results, [&](const LabelledResult& result) {
        const int root = system.equations[result.equation].root;
        return carries(root) && (result.unit.startsWith("dB") || (result.unit.isEmpty() && summands[root] > 1));
    });
}

} // namespace gb::equations
