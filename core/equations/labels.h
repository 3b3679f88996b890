#pragma once

// A result's unit is only a label, and people write it in many ways: mVrms, dBc, ppb, µV/V, mV/µW. This finds what a
// label says of the figure, so that the checks of units hold for every spelling alike.

#include "formats/quantity.h"

namespace gb::equations {

struct UnitLabel {
    /// One of it, as an input would be read: 0.001 V for mVrms, 1 dB for dBc, and 0.0001 % for µV/V.
    Quantity one{1};
    Unit per = Unit::None; ///< What it is divided by, if that is another unit. Its prefix is counted in `one`.
    bool isKnown = true;   ///< An empty label is known, as a plain number.
    /// Of a level whose reference has a prefix, such as dBm or dBµV. The logarithm of the base unit is not that level.
    std::optional<Quantity> reference{};

    static UnitLabel of(const QString& text);
    /// Whether its figure is another than that of the base unit.
    [[nodiscard]] bool hasAPrefix() const;
};

} // namespace gb::equations
