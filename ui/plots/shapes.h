#pragma once

// What several charts draw.

#include "formats/quantity.h"
#include "plots/plot.h"

namespace gb {

/// Appends the ellipse of `k` standard uncertainties, and a gap after it.
void addEllipse(Trace& trace, Phasor centre, const Covariance& covariance, double k);
void addCircle(Trace& trace, Phasor centre, double radius);

struct FrequencyAxis {
    explicit FrequencyAxis(double highest);
    double scale;
    QString label;
};

struct Locus {
    QString name;
    Ink ink = Ink::First;
    std::vector<double> frequencies{};
    std::vector<Phasor> values{};
    std::vector<Covariance> covariances{};
    std::vector<double> factors{}; ///< k of each ellipse.
};

/// Opens on the data; the wheel zooms out to the whole chart.
void drawSmithChart(Plot& plot, const std::vector<Locus>& loci);

} // namespace gb
