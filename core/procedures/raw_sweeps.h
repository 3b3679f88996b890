#pragma once

// From the raw sweeps of one standard to its measured value, with an uncertainty.

#include "job/point.h"

namespace gb {

struct Connected {
    const char* role;   ///< Also the key of its readings.
    const char* sweeps; ///< That key's field.
    Label measured;
};

inline constexpr std::array<Connected, 5> connections{{
    {"open", "open.files", {"Γm open", QT_TR_NOOP("Measurement of the open")}},
    {"short", "short.files", {"Γm short", QT_TR_NOOP("Measurement of the short")}},
    {"load", "load.files", {"Γm load", QT_TR_NOOP("Measurement of the load")}},
    {"verification", "verification.files", {"Γm ver", QT_TR_NOOP("Measurement of the verification standard")}},
    {"dut", "dut.files", {"Γm dut", QT_TR_NOOP("Measurement of the device")}},
}};

/// The mean of S11/S21, or of S11, by type A or by the analyser model.
Complex measuredValue(Point& point, const Connected& connected);

/// Refuses sweeps that can't give that, and warns of those on different grids.
void checkSweeps(const Job& job, Warnings& warnings);

} // namespace gb
