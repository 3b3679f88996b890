#pragma once

#include "uncertainty/model.h"

#include <array>

namespace gb {

/// The error terms of a reflectometer (ANAMET 045, figure 1). They stay correlated, being steps of one model.
struct ErrorTerms {
    Complex directivity;
    Complex sourceMatch;
    Complex tracking;

    /// Eq. 9, for any three distinct standards.
    static ErrorTerms solve(const std::array<Complex, 3>& certified, const std::array<Complex, 3>& measured);
    /// Eq. 7.
    [[nodiscard]] Complex correct(Complex measured) const;
};

struct Scattering {
    Complex s11;
    Complex s21;
    Complex s12;
    Complex s22;
};

Scattering cascade(const Scattering& first, const Scattering& second);

/// The mean of repeated values, with the covariance of that mean and n − 1 degrees of freedom.
ComplexInput meanOf(const std::vector<Phasor>& repeats);

} // namespace gb
