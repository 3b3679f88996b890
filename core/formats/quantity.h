#pragma once

// Numbers with units, as people type them and as we show them.

#include <QString>

#include <cstdint>
#include <optional>

namespace gb {

enum class Unit : std::uint8_t {
    None,
    Prefix, ///< "2.4G", "50u": hertz or watts, whichever the field takes.
    Hertz,
    Watt,
    Dbm,
    Decibel,
    Percent,
    FullScale,
    Degree,
    Ohm,
    Vswr,
    ReturnLoss,
    Volt, ///< This and those after it come only from tryAnyQuantity().
    Ampere,
    Second,
    Metre,
    Kelvin,
};

/// What the text around a number says of "1,000".
enum class DecimalMark : std::uint8_t { Unknown, Point, Comma, CommaWithPointGroups };

struct Quantity {
    double number = 0; ///< With the prefix applied. A percentage is as written: 93 for "93 %".
    Unit unit = Unit::None;
    bool isAmbiguous = false; ///< Its comma was read as a point, but could have grouped thousands.
};

std::optional<Quantity> tryQuantity(QStringView text, DecimalMark mark = DecimalMark::Unknown);

/// For a typed equation: also V, A, Ω, s, m and K, with any prefix. Case matters in those, and a lone m is metres.
std::optional<Quantity> tryAnyQuantity(QStringView text, DecimalMark mark = DecimalMark::Unknown);
/// The symbol of an SI unit that has no prefix, such as "V". Empty for any other.
QString symbolOf(Unit unit);

/// Collects evidence from the other numbers of a file.
class DecimalMarkDetector {
public:
    void see(QStringView text);
    [[nodiscard]] DecimalMark mark() const;

private:
    bool point_ = false;
    bool comma_ = false;
};

/// Takes off what binary arithmetic added, so that 12.4 GHz is one number however it was written.
double tidyFrequency(double hertz);
bool sameFrequency(double a, double b);

struct Prefix {
    double scale = 1;
    QString symbol;
};
Prefix prefixFor(double value);

QString frequencyText(double hertz);
QString powerText(double watts, int mostDigits = 5);

} // namespace gb
