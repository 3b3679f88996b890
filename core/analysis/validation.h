#pragma once

// The papers' figures, calculated anew by the program as installed.

#include "report/text_table.h"

#include <QJsonObject>

#include <optional>

namespace gb {

struct ValidatedFigure {
    QString source;
    QString what;
    double published = 0;
    double tolerance = 0;
    std::optional<double> calculated;
    QString note;

    [[nodiscard]] bool agrees() const { return calculated && std::abs(*calculated - published) <= tolerance; }
};

struct Validation {
    std::vector<ValidatedFigure> figures;
    TextTable misprints;

    [[nodiscard]] bool passes() const;
    [[nodiscard]] QString verdict() const;
    [[nodiscard]] TextTable table() const;
};

/// resources/validation.json
QJsonObject publishedFigures();
Validation validate(const QJsonObject& published);

} // namespace gb
