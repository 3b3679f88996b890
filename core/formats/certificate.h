#pragma once

#include "formats/table_layout.h"

#include <map>

namespace gb {

/// A certificate's figures, as plain ratios and degrees, over ascending frequencies.
struct Certificate {
    struct Column {
        std::vector<std::optional<double>> values;
        bool wasRelative = false;  ///< An uncertainty that was given in % or dB.
        std::optional<double> k{}; ///< As its heading states it.
    };

    QString name;
    std::vector<double> frequencies;
    std::map<QString, Column> columns; ///< By the names that `inspect` prints.
    Warnings warnings;

    [[nodiscard]] std::optional<double> value(const QString& column, std::size_t row) const;
};

Certificate readCertificate(const TableLayout& layout);
Certificate readCertificate(const QByteArray& bytes, const QString& fileName);

} // namespace gb
