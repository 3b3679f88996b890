// Prints the table of docs/direct-method.md.

#include "support/simulated_calibration.h"

#include <cstdio>

int main() {
    constexpr int calibrations = 10'000;
    for (const int repeats : {3, 5, 10})
        std::printf("| %d | %.1f %% | %.1f %% |\n", repeats, 100 * gb::test::coverageRate(repeats, calibrations, 0.002),
                    100 * gb::test::coverageRate(repeats, calibrations, 0));
}
