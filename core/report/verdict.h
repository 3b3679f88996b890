#pragma once

#include "job/results.h"

namespace gb {

/// What the limits say of a whole job.
struct Verdict {
    Decision decision; ///< The worst of all its points and settings.
    QString text;      ///< "Fails at 1 of 5 points: 18 GHz"

    /// A stop says that the result may be wrong, so a pass that rests on it must not look settled.
    [[nodiscard]] bool isInDoubt(const Warnings& warnings) const {
        return decision == Decision::Pass && warnings.count(Level::Stop) > 0;
    }
};

/// That `count` of `all` points have this decision. `names` are theirs, and are not needed where that is all of them.
QString verdictSentence(Decision decision, std::size_t count, std::size_t all, const QString& names);

/// Nothing for a job without limits.
std::optional<Verdict> verdictOf(const Job& job, const Evaluation& evaluation);

} // namespace gb
