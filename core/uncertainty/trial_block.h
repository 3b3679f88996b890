#pragma once

#include "uncertainty/simd_kernels.h"

namespace gb {

/// Replays a model on one block of random trials at a time. One for each thread.
class TrialBlock {
public:
    TrialBlock(const Model& model, const std::vector<int>& outputs);
    TrialBlock(const TrialBlock&) = delete;
    TrialBlock& operator=(const TrialBlock&) = delete;

    void run(simd::RandomStream& random);
    /// Of one of the outputs, after run().
    [[nodiscard]] simd::Operand values(int step) const { return operands_[step]; }

private:
    const Model& model_;
    std::vector<int> program_;
    std::vector<simd::Block> memory_;
    std::vector<simd::Operand> operands_;
};

} // namespace gb
