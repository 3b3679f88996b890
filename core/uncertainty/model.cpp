#include "uncertainty/model.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gb {
namespace {

constexpr double decibelsPerNeper = 10 / std::numbers::ln10;

Real realFunction(Op op, Model* model, int step) {
    return {model, model->record(op, step)};
}

} // namespace

Phasor applyFunction(Op op, Phasor a) {
    switch (op) {
    case Op::Abs:
        return std::abs(a);
    case Op::RealPart:
        return a.real();
    case Op::Log:
        return std::log(a.real());
    case Op::Exp:
        return std::exp(a.real());
    case Op::Sqrt:
        return std::sqrt(a.real());
    case Op::Sin:
        return std::sin(a.real());
    case Op::Cos:
        return std::cos(a.real());
    case Op::Tan:
        return std::tan(a.real());
    case Op::ComplexLog:
        return std::log(a + Phasor(0, 0)); // Adding zero turns −0 into +0, so that −1 is always at +180°.
    case Op::ComplexExp:
        return std::exp(a);
    case Op::Arg:
        return std::arg(a + Phasor(0, 0));
    case Op::Conjugate:
        return std::conj(a);
    default:
        return a;
    }
}

// This switch lists every operation, so that the compiler points here when one is added.
Phasor slopeOfFunction(Op op, Phasor a, Phasor result) {
    switch (op) {
    case Op::Abs:
        return result.real() > 0 ? std::conj(a) / result.real() : 1;
    case Op::Log:
        return 1 / a.real();
    case Op::Exp:
    case Op::ComplexExp:
        return result;
    case Op::Sqrt:
        return 0.5 / result.real();
    case Op::Sin:
        return std::cos(a.real());
    case Op::Cos:
        return -std::sin(a.real());
    case Op::Tan:
        return 1 + result.real() * result.real();
    case Op::ComplexLog:
        return 1.0 / a;
    case Op::Arg:
        return Phasor(0, -1) / a;
    case Op::Conjugate:
    case Op::Correlated:
    case Op::RealPart:
    case Op::Constant:
    case Op::Input:
    case Op::Add:
    case Op::Subtract:
    case Op::Multiply:
    case Op::Loop:
    case Op::Divide:
    case Op::Norm:
    case Op::InputNorm:
        break;
    }
    return 1;
}

bool takesRealPart(Op op) {
    return op == Op::Norm || op == Op::InputNorm || op == Op::Abs || op == Op::RealPart || op == Op::Arg;
}

double Real::estimate() const {
    return model->steps()[step].estimate.real();
}

Phasor Complex::estimate() const {
    return model->steps()[step].estimate;
}

int Model::push(const Step& step) {
    steps_.push_back(step);
    return static_cast<int>(steps_.size()) - 1;
}

Real Model::constant(double value) {
    return {this, push({Op::Constant, false, -1, -1, value})};
}

Complex Model::constant(Phasor value) {
    return {this, push({Op::Constant, true, -1, -1, value})};
}

Real Model::input(const RealInput& known) {
    if (known.isExact())
        return constant(known.value);
    inputs_.emplace_back(known);
    return {this, push({Op::Input, false, static_cast<int>(inputs_.size()) - 1, -1, known.value})};
}

Complex Model::input(const ComplexInput& known) {
    if (known.isExact())
        return constant(known.value);
    inputs_.emplace_back(known);
    return {this, push({Op::Input, true, static_cast<int>(inputs_.size()) - 1, -1, known.value})};
}

Complex Model::departed(Complex stated, Complex change) {
    const Complex sum = stated + change;
    departures_.emplace_back(sum.step, stated.step);
    return sum;
}

int Model::statedStep(int step) const {
    const auto found = std::ranges::find(departures_, step, &std::pair<int, int>::first);
    return found == departures_.end() ? step : found->second;
}

int Model::record(Op op, int a, int b) {
    a = op == Op::Norm || op == Op::Abs ? statedStep(a) : a;
    const Step left = steps_[a];
    const Step right = b >= 0 ? steps_[b] : Step{};
    const bool isComplex = b >= 0 ? left.isComplex || right.isComplex
                                  : op == Op::ComplexLog || op == Op::ComplexExp || op == Op::Conjugate;
    if (op == Op::Norm && complexInputAt(a) != nullptr)
        return push({Op::InputNorm, false, a, -1, std::get<ComplexInput>(inputs_[left.a]).normEstimate()});

    const Phasor estimate = apply(op, left.estimate, right.estimate);
    if (left.op == Op::Constant && right.op == Op::Constant)
        return push({Op::Constant, isComplex, -1, -1, estimate});

    // An optional term that was left out is an exact 0 or 1, and should cost nothing in each trial.
    const double neutral = op == Op::Add || op == Op::Subtract ? 0 : 1;
    const auto isNeutral = [&](const Step& step) { return step.op == Op::Constant && step.estimate == neutral; };
    if (b >= 0 && isNeutral(right) && left.isComplex == isComplex)
        return a;
    if ((op == Op::Add || op == Op::Multiply) && isNeutral(left) && right.isComplex == isComplex)
        return b;
    return push({op, isComplex, a, b, estimate});
}

std::vector<Real> Model::correlate(const std::vector<Real>& inputs, const std::vector<std::vector<double>>& mixing) {
    while (clusters_.size() < inputs_.size())
        clusters_.push_back(static_cast<int>(clusters_.size()));
    const auto known = [&](Real input) -> RealInput& { return std::get<RealInput>(inputs_[steps_[input.step].a]); };
    double leastDof = infinity;
    std::vector<Real> errors;
    for (const Real input : inputs) {
        leastDof = std::min(leastDof, known(input).dof);
        errors.push_back((input - known(input).value) / known(input).u);
    }
    std::vector<Real> tied;
    for (std::size_t row = 0; row < inputs.size(); ++row) {
        known(inputs[row]).dof = leastDof;
        clusters_[steps_[inputs[row].step].a] = steps_[inputs.front().step].a;
        Real error = constant(0.0);
        for (std::size_t column = 0; column <= row; ++column)
            if (mixing[row][column] != 0)
                error = error + errors[column] * (mixing[row][column] * known(inputs[row]).u);
        const double value = known(inputs[row]).value;
        const Real mixed = error + value;
        tied.push_back({this, push({Op::Correlated, false, inputs[row].step, mixed.step, value})});
    }
    return tied;
}

void Model::clear() {
    products = Products::OfLoops;
    clusters_.clear();
    departures_.clear();
    steps_.clear();
    inputs_.clear();
}

const ComplexInput* Model::complexInputAt(int step) const {
    const Step& stated = steps_[statedStep(step)];
    return stated.op == Op::Input ? std::get_if<ComplexInput>(&inputs_[stated.a]) : nullptr;
}

std::vector<bool> Model::neededFor(const std::vector<int>& outputs) const {
    std::vector<bool> needed(steps_.size());
    for (const int output : outputs)
        needed[output] = true;
    for (std::size_t index = steps_.size(); index-- > 0;) {
        const Step& step = steps_[index];
        if (!needed[index] || step.isLeaf())
            continue;
        needed[step.a] = true;
        if (step.b >= 0)
            needed[step.b] = true;
    }
    return needed;
}

Complex loop(Complex a, Complex b) {
    return combine(Op::Loop, a, b);
}

Real norm(Complex z) {
    return realFunction(Op::Norm, z.model, z.step);
}

Real abs(Complex z) {
    // An arc's estimate lies inside the arc, so its magnitude follows from |Γ|² instead.
    if (const ComplexInput* const known = z.model->complexInputAt(z.step);
        known != nullptr && known->shape == Shape::Arc)
        return fromDecibels(toDecibels(norm(z)) / 2);
    return realFunction(Op::Abs, z.model, z.step);
}

Real real(Complex z) {
    return realFunction(Op::RealPart, z.model, z.step);
}

Real toDecibels(Real powerRatio) {
    return decibelsPerNeper * realFunction(Op::Log, powerRatio.model, powerRatio.step);
}

Real fromDecibels(Real decibels) {
    return realFunction(Op::Exp, decibels.model, (decibels / decibelsPerNeper).step);
}

void differentiate(const std::vector<Step>& steps, const std::vector<int>& operations,
                   const std::vector<Phasor>& values, int output, Phasor seed, std::vector<Phasor>& gradients) {
    gradients.assign(values.size(), 0);
    gradients[output] = seed;
    for (std::size_t position = operations.size(); position-- > 0;) {
        const int index = operations[position];
        const Step& step = steps[index];
        Phasor gradient = step.isComplex ? gradients[index] : gradients[index].real();
        gradient = step.op == Op::Conjugate ? std::conj(gradient) : gradient;
        const Slopes slope = slopes(step.op, values[step.a], step.b >= 0 ? values[step.b] : 0, values[index]);
        gradients[step.a] += gradient * std::conj(slope.da);
        if (step.b >= 0)
            gradients[step.b] += gradient * std::conj(slope.db);
    }
}

} // namespace gb
