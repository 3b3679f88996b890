#pragma once

// All rounding for people happens here. Text has a decimal point in every locale.

#include <QString>

#include <cstdint>

namespace gb {

enum class Rounding : std::uint8_t { Nearest, Up };

/// An uncertainty at two significant digits (JCGM 100, 7.2.6), and the place to which its value is then given.
struct RoundedUncertainty {
    double value = 0;
    int decimals = 0; ///< Negative from hundreds up.
};
RoundedUncertainty roundUncertainty(double uncertainty, Rounding rounding = Rounding::Nearest);

/// Half a unit in the second significant digit (JCGM 101, 7.9.2).
double numericalTolerance(double uncertainty);

QString fixedText(double value, int decimals);
/// Keeps trailing zeros, and uses an exponent only for the very large and the very small.
QString significantText(double value, int digits);
/// Drops trailing zeros.
QString shortText(double value, int mostDigits = 6);

} // namespace gb
