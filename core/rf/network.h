#pragma once

#include "uncertainty/inputs.h"

#include <span>
#include <vector>

namespace gb {

/// S-parameters over ascending frequencies. Ports count from 0.
struct Network {
    int ports = 0;
    std::vector<double> referenceOhms;
    std::vector<double> frequencies;
    std::vector<Phasor> parameters; ///< By frequency, then row, then column.

    [[nodiscard]] std::size_t matrixSize() const { return static_cast<std::size_t>(ports) * ports; }
    [[nodiscard]] Phasor s(std::size_t point, int row, int column) const {
        return parameters[(point * ports + row) * ports + column];
    }
    [[nodiscard]] std::span<Phasor> matrix(std::size_t point) {
        return std::span(parameters).subspan(point * matrixSize(), matrixSize());
    }
    /// Exactly zero throughout, as a one-path analyser writes what it did not measure.
    [[nodiscard]] bool isZero(int row, int column) const;
    /// Nothing was ever sent into this port, of a network that has several.
    [[nodiscard]] bool isUndriven(int port) const;
};

/// Turns normalised Z, Y, H or G parameters into S, in place. `currentDriven` says for each port whether the matrix
/// takes its current (as Z does) or its voltage (as Y does). False if there is no S-matrix.
bool convertToScattering(std::span<Phasor> matrix, const std::vector<bool>& currentDriven);

Network renormalised(Network network, double ohms);

} // namespace gb
