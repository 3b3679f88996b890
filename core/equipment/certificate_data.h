#pragma once

#include "formats/certificate.h"

#include <QJsonObject>

namespace gb {

/// A certificate as a sensor's keys: those it has of cal_factor, efficiency and reflection, each a list of points.
/// `k` is needed for uncertainty columns whose headings state none.
QJsonObject sensorDataOf(const Certificate& certificate, std::optional<double> k, Warnings& warnings);

} // namespace gb
