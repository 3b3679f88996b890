#include "job/rounding_step.h"

#include <algorithm>
#include <cmath>

namespace gb {

double roundingStepOf(const std::vector<double>& figures, double coarsest) {
    constexpr double slack = 1e-3; // Of a step, for what converting a unit leaves behind.
    for (const double step : {coarsest, coarsest / 10, coarsest / 100, coarsest / 1000})
        if (std::ranges::all_of(figures,
                                [&](double figure) { return std::abs(std::remainder(figure, step)) < slack * step; }))
            return step;
    return 0;
}

} // namespace gb
