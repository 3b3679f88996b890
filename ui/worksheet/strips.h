#pragma once

// Cuts a report's blocks into strips: the pieces that a page break never splits.

#include "worksheet/report.h"

#include <QFont>

#include <memory>

namespace gb {

struct Strip {
    double height = 0;
    std::function<void(QPainter&)> paint; ///< With the origin at its top left.
    bool staysWithNext = false;
    std::shared_ptr<const Strip> tableHeading{}; ///< Repeated if this row starts a page.
};

std::vector<Strip> stripsOf(const std::vector<Report::Block>& blocks, double width);
QFont reportFont(Report::Style style, bool isBold = false);

} // namespace gb
