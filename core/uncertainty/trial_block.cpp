#include "uncertainty/trial_block.h"

#include <algorithm>

namespace gb {

TrialBlock::TrialBlock(const Model& model, const std::vector<int>& outputs) : model_(model) {
    const std::vector<Step>& steps = model.steps();
    const std::vector<bool> needed = model.neededFor(outputs);
    const int count = static_cast<int>(steps.size());
    std::vector<int> lastUse(steps.size(), count);
    for (int index = 0; index < count; ++index) {
        if (!needed[index] || steps[index].op == Op::Constant)
            continue;
        program_.push_back(index);
        for (const int operand : {steps[index].a, steps[index].b})
            if (!steps[index].isLeaf() && operand >= 0 && steps[operand].op != Op::Constant)
                lastUse[operand] = index;
    }
    for (const int output : outputs)
        lastUse[output] = count;

    // Memory is handed on as soon as a value is dead, which keeps a block's work in the first-level cache.
    std::vector<std::array<int, 2>> places(steps.size(), {-1, -1});
    std::vector<int> unused;
    int used = 0;
    const auto take = [&](bool fresh) {
        if (fresh || unused.empty())
            return used++;
        const int place = unused.back();
        unused.pop_back();
        return place;
    };
    for (int index = 0; index < count; ++index) {
        const Step& step = steps[index];
        if (!needed[index])
            continue;
        const bool isConstant = step.op == Op::Constant;
        places[index] = {take(isConstant), step.isComplex ? take(isConstant) : -1};
        for (const int operand : {step.a, step.b == step.a ? -1 : step.b})
            if (!step.isLeaf() && operand >= 0 && lastUse[operand] == index)
                std::ranges::copy_if(places[operand], std::back_inserter(unused), [](int place) { return place >= 0; });
    }

    memory_.resize(used);
    const auto address = [&](int place) { return place < 0 ? nullptr : memory_[place].values.data(); };
    for (int index = 0; index < count; ++index) {
        operands_.push_back({address(places[index][0]), address(places[index][1])});
        if (!needed[index] || steps[index].op != Op::Constant)
            continue;
        std::fill_n(operands_[index].re, simd::blockSize, steps[index].estimate.real());
        if (steps[index].isComplex)
            std::fill_n(operands_[index].im, simd::blockSize, steps[index].estimate.imag());
    }
}

void TrialBlock::run(simd::RandomStream& random) {
    for (const int index : program_) {
        const Step& step = model_.steps()[index];
        if (step.op == Op::Input)
            simd::sample(model_.inputs()[step.a], random, operands_[index]);
        else
            simd::operate(step.op, operands_[step.a], step.b >= 0 ? operands_[step.b] : simd::Operand{},
                          operands_[index]);
    }
}

} // namespace gb
