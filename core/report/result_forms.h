#pragma once

// A real result, with its uncertainty, capability floor and limits, converted to each form in which it is printed.

#include "report/printed_figures.h"

namespace gb {

struct Scale {
    double factor = 1; ///< One printed unit, in the result's own.
    QString suffix;    ///< " mW"

    /// Of an uncertainty or a difference, which for a level is in dB.
    [[nodiscard]] QString suffixOfAmounts() const { return suffix.startsWith(" dB") ? " dB" : suffix; }
};

/// The result's own unit, with the prefix that suits its value.
Scale scaleOf(const Result& result);
Form formOf(const Result& result, const Scale& scale);
/// The uncertainty alone, in % of the value.
Form inPercent(const Form& form);
/// `level` is the value in dB or dBm. A side that reaches zero has no bound in dB, and is given the other's.
Form inDecibels(const Form& form, double level);

/// With as many digits as the decision needs. Empty without limits.
QString limitsText(const Form& form, const QString& suffix);

} // namespace gb
