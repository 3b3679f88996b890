#include "uncertainty/rounding.h"

#include <array>
#include <charconv>
#include <cmath>

namespace gb {
namespace {

constexpr int exactDecimals = 6;

double powerOfTen(int exponent) {
    static constexpr std::array usual{1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9};
    return exponent >= 0 && exponent < std::ssize(usual) ? usual[exponent] : std::pow(10.0, exponent);
}

int exponentOf(double value) {
    return static_cast<int>(std::floor(std::log10(std::abs(value))));
}

QString formatted(double value, std::chars_format format, int precision) {
    std::array<char, 700> buffer;
    const auto end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format, precision).ptr;
    return QString::fromLatin1(buffer.data(), end - buffer.data());
}

} // namespace

RoundedUncertainty roundUncertainty(double uncertainty, Rounding rounding) {
    if (!std::isnormal(uncertainty))
        return {0, exactDecimals};
    const int decimals = 1 - exponentOf(uncertainty);
    const double scale = powerOfTen(decimals);
    const double digits =
        rounding == Rounding::Up ? std::ceil(uncertainty * scale - 1e-9) : std::round(uncertainty * scale);
    return {digits / scale, digits >= 100 ? decimals - 1 : decimals};
}

double numericalTolerance(double uncertainty) {
    return std::pow(10.0, -roundUncertainty(uncertainty).decimals) / 2;
}

QString fixedText(double value, int decimals) {
    const double scale = powerOfTen(decimals);
    if (decimals < 0)
        value = std::round(value * scale) / scale;
    return formatted(std::abs(value * scale) < 0.5 ? 0 : value, std::chars_format::fixed, std::max(0, decimals));
}

QString significantText(double value, int digits) {
    if (!std::isnormal(value))
        return "0";
    const int exponent = exponentOf(value * (1 + 0.5 * std::pow(10.0, -digits)));
    if (exponent < -6 || exponent > 8)
        return formatted(value, std::chars_format::scientific, digits - 1);
    return fixedText(value, digits - 1 - exponent);
}

QString shortText(double value, int mostDigits) {
    return formatted(value == 0 ? 0 : value, std::chars_format::general, mostDigits);
}

} // namespace gb
