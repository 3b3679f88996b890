#pragma once

// INTI part 2, tables 1 to 6: how σ(M) and σ(MM) grow with equal reflections of equal uncertainty.

#include <cstdint>
#include <vector>

namespace gb {

enum class StudiedFactor : std::uint8_t { M, MM };

struct StudyRow {
    double magnitude;
    double withProducts;
    double firstOrder;
    double monteCarlo;
};

std::vector<StudyRow> mismatchStudy(StudiedFactor factor, double sigma);

} // namespace gb
