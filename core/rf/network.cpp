#include "rf/network.h"

#include <Eigen/LU>

namespace gb {
namespace {

using Matrix = Eigen::Matrix<Phasor, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

/// numerator · denominator⁻¹
Matrix divided(const Matrix& numerator, const Matrix& denominator) {
    return numerator.lazyProduct(Matrix(denominator.inverse()));
}

} // namespace

bool Network::isZero(int row, int column) const {
    for (std::size_t point = 0; point < frequencies.size(); ++point)
        if (s(point, row, column) != 0.0)
            return false;
    return true;
}

bool Network::isUndriven(int port) const {
    for (int row = 0; row < ports; ++row)
        if (!isZero(row, port))
            return false;
    return ports > 1;
}

bool convertToScattering(std::span<Phasor> matrix, const std::vector<bool>& currentDriven) {
    const auto ports = std::ssize(currentDriven);
    Eigen::Map<Matrix> values(matrix.data(), ports, ports);
    const Matrix identity = Matrix::Identity(ports, ports);
    values = divided(values - identity, values + identity);
    for (Eigen::Index port = 0; port < ports; ++port)
        if (!currentDriven[port])
            values.row(port) *= -1;
    return values.allFinite();
}

Network renormalised(Network network, double ohms) {
    // The new waves are a′ = k(a − r·b) and b′ = k(b − r·a) at each port.
    const int ports = network.ports;
    Matrix r = Matrix::Zero(ports, ports);
    std::vector<double> k;
    for (int port = 0; port < ports; ++port) {
        const double old = network.referenceOhms[port];
        r(port, port) = (ohms - old) / (ohms + old);
        k.push_back((ohms + old) / (2 * std::sqrt(ohms * old)));
    }
    for (std::size_t point = 0; point < network.frequencies.size(); ++point) {
        Eigen::Map<Matrix> s(network.matrix(point).data(), ports, ports);
        s = divided(s - r, Matrix::Identity(ports, ports) - r.diagonal().asDiagonal() * s);
        for (int row = 0; row < ports; ++row)
            for (int column = 0; column < ports; ++column)
                s(row, column) *= k[row] / k[column];
    }
    network.referenceOhms.assign(ports, ohms);
    return network;
}

} // namespace gb
