#pragma once

#include "base/errors.h"

#include <optional>
#include <string_view>

namespace gb::touchstone {

/// The lines of a file, without comments, outer spaces and blank lines.
class LineReader {
public:
    LineReader(QByteArray text, QString fileName) : text_(std::move(text)), fileName_(std::move(fileName)) {}

    bool next();
    [[nodiscard]] std::string_view line() const { return line_; }
    [[nodiscard]] qsizetype lineNumber() const { return number_; }
    [[nodiscard]] std::size_t charactersLeft() const {
        return static_cast<std::size_t>(text_.size()) - std::min(position_, static_cast<std::size_t>(text_.size()));
    }
    [[nodiscard]] const QString& fileName() const { return fileName_; }
    /// The "[keyword]" that starts the line, in lower case and without brackets or spaces.
    [[nodiscard]] QString keyword() const;
    /// Appends the numbers in `text`, and refuses anything else.
    void readNumbers(std::string_view text, std::vector<double>& numbers) const;
    [[noreturn]] void fail(const QString& cause) const {
        refuseLine(fileName_, std::max<qsizetype>(1, number_), cause);
    }

private:
    QByteArray text_;
    QString fileName_;
    std::size_t position_ = 0;
    qsizetype number_ = 0;
    std::string_view line_;
};

enum class Parameter : std::uint8_t { S, Y, Z, H, G };
enum class Format : std::uint8_t { MagnitudeAngle, DecibelAngle, RealImaginary };
enum class MatrixPart : std::uint8_t { Full, Lower, Upper };

/// The option line and the keywords, with the specification's defaults.
struct Header {
    bool isVersion2 = false;
    double hertzPerUnit = 1e9;
    Parameter parameter = Parameter::S;
    Format format = Format::MagnitudeAngle;
    std::vector<double> referenceOhms{50};
    int ports = 0; ///< 0 if neither the extension nor a keyword says.
    MatrixPart part = MatrixPart::Full;
    std::optional<bool> s21First;
    std::optional<int> frequencyCount;
};

std::optional<int> portsFromExtension(const QString& fileName);

/// Leaves `lines` on the first line of data.
Header readHeader(LineReader& lines);

} // namespace gb::touchstone
