#pragma once

// What a column's heading says, in English, German, Spanish or French.

#include <QStringList>

#include <cstdint>
#include <optional>

namespace gb {

enum class Measure : std::uint8_t {
    None,
    Frequency,
    CalFactor,
    Efficiency,
    Magnitude,
    Vswr,
    ReturnLoss,
    Phase,
    RealPart,
    ImaginaryPart,
    VarianceRe,
    VarianceIm,
    CovarianceReIm,
    Correlation,
    CoverageFactor,
};

struct ColumnMeaning {
    Measure measure = Measure::None;
    bool isUncertainty = false;
    QString
        unit{}; ///< As it would follow a number: "GHz", "%", "dB", "rad". Empty: not stated. "ratio": stated as none.
    std::optional<double> k{};
    bool saysExpanded = false;
};

ColumnMeaning meaningOf(const QString& heading);

/// Parts a line of headings that only spaces or loose commas separate, by where a new quantity is named.
QStringList splitHeadings(const QString& line);

QString measureName(Measure measure);

} // namespace gb
