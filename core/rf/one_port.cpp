#include "rf/one_port.h"

namespace gb {

ErrorTerms ErrorTerms::solve(const std::array<Complex, 3>& certified, const std::array<Complex, 3>& measured) {
    // Each standard gives Γ·A + B − Γm·Γ·C = Γm. Taking the third from the other two leaves A and C.
    const auto& g = certified;
    const auto& m = measured;
    const Complex third = m[2] * g[2];
    const std::array a{g[0] - g[2], g[1] - g[2]};
    const std::array c{m[0] * g[0] - third, m[1] * g[1] - third};
    const std::array y{m[0] - m[2], m[1] - m[2]};
    const Complex determinant = a[0] * c[1] - a[1] * c[0];
    const Complex slope = (y[0] * c[1] - y[1] * c[0]) / determinant;
    const Complex sourceMatch = (a[0] * y[1] - a[1] * y[0]) / determinant;
    const Complex directivity = m[2] - g[2] * slope - third * sourceMatch;
    return {directivity, sourceMatch, slope + directivity * sourceMatch};
}

Complex ErrorTerms::correct(Complex measured) const {
    const Complex difference = measured - directivity;
    return difference / (tracking + sourceMatch * difference);
}

Scattering cascade(const Scattering& first, const Scattering& second) {
    const Complex bounce = 1 - first.s22 * second.s11;
    const Complex forward = first.s21 / bounce;
    const Complex backward = second.s12 / bounce;
    return {first.s11 + first.s12 * second.s11 * forward, second.s21 * forward, first.s12 * backward,
            second.s22 + second.s21 * first.s22 * backward};
}

ComplexInput meanOf(const std::vector<Phasor>& repeats) {
    const auto n = static_cast<double>(repeats.size());
    Phasor mean;
    for (const Phasor value : repeats)
        mean += value / n;
    Covariance covariance;
    for (const Phasor value : repeats) {
        const Phasor d = (value - mean) / std::sqrt(n * (n - 1));
        covariance += {d.real() * d.real(), d.real() * d.imag(), d.imag() * d.imag()};
    }
    return ComplexInput::vector(mean, covariance, n - 1);
}

} // namespace gb
