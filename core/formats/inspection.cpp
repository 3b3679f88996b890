#include "formats/inspection.h"

#include "formats/certificate.h"
#include "formats/json_writer.h"
#include "formats/touchstone.h"
#include "uncertainty/rounding.h"

#include <cmath>

namespace gb {
namespace {

void write(JsonWriter& out, const TouchstoneFile& file) {
    const Network& network = file.network;
    out.key("kind")
        .text("touchstone")
        .key("ports")
        .number(network.ports)
        .key("reference_ohm")
        .numbers(network.referenceOhms);
    out.warnings(file.warnings)
        .key("frequencies_hz")
        .numbers(network.frequencies)
        .key("s")
        .beginArray(JsonWriter::Lines);
    for (std::size_t point = 0; point < network.frequencies.size(); ++point) {
        out.beginArray();
        for (int row = 0; row < network.ports; ++row) {
            out.beginArray();
            for (int column = 0; column < network.ports; ++column)
                out.beginArray()
                    .number(network.s(point, row, column).real())
                    .number(network.s(point, row, column).imag())
                    .end();
            out.end();
        }
        out.end();
    }
    out.end();
}

void write(JsonWriter& out, const Certificate& table) {
    out.key("kind").text("table").warnings(table.warnings).key("frequencies_hz").numbers(table.frequencies);
    out.key("columns").beginObject(JsonWriter::Lines);
    for (const auto& [name, column] : table.columns) {
        out.key(name).beginArray();
        for (const auto& value : column.values)
            value ? out.number(*value) : out.null();
        out.end();
    }
    out.end();
}

QString summary(const std::vector<double>& frequencies, const Warnings& warnings) {
    QString text = tr("%1 frequencies, from %2 to %3\n")
                       .arg(QString::number(frequencies.size()), frequencyText(frequencies.front()),
                            frequencyText(frequencies.back()));
    for (const Warning& warning : warnings.all())
        text += tr("Warning: %1\n").arg(warning.message);
    return text;
}

} // namespace

QByteArray inspectAsJson(const QByteArray& bytes, const QString& fileName) {
    JsonWriter out;
    out.beginObject(JsonWriter::Lines);
    if (isTouchstone(fileName, bytes))
        write(out, readTouchstone(bytes, fileName));
    else
        write(out, readCertificate(bytes, fileName));
    return out.end().take() + '\n';
}

QString inspectAsText(const QByteArray& bytes, const QString& fileName) {
    if (isTouchstone(fileName, bytes)) {
        const TouchstoneFile file = readTouchstone(bytes, fileName);
        QStringList ohms;
        for (const double reference : file.network.referenceOhms)
            ohms << shortText(reference);
        return tr("Touchstone, %1-port, reference %2 Ω\n").arg(file.network.ports).arg(ohms.join(", ")) +
               summary(file.network.frequencies, file.warnings);
    }
    const Certificate table = readCertificate(bytes, fileName);
    constexpr int frequencyWidth = 14;
    QString text = tr("Certificate table, as plain ratios and degrees\n") + summary(table.frequencies, table.warnings) +
                   '\n' + tr("frequency").rightJustified(frequencyWidth);
    for (const auto& [name, column] : table.columns)
        text += "  " + name.rightJustified(10);
    for (std::size_t row = 0; row < table.frequencies.size(); ++row) {
        text += '\n' + frequencyText(table.frequencies[row]).rightJustified(frequencyWidth);
        for (const auto& [name, column] : table.columns) {
            const auto& value = column.values[row];
            text += "  " + (value ? shortText(*value) : "-").rightJustified(std::max<qsizetype>(10, name.size()));
        }
    }
    return text + '\n';
}

} // namespace gb
