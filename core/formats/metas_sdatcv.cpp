// The .sdatcv files of METAS VNA Tools: S-parameters with the covariance matrix of their real and imaginary parts.

#include "formats/dialects.h"

#include <algorithm>
#include <map>

namespace gb::dialect {
namespace {

constexpr int mostPorts = 16;

class Reader {
public:
    Reader(const QString& text, const QString& name) : lines_(QStringView(text).split('\n')), file_{name, {}, {}} {}

    TouchstoneFile read() {
        readPorts();
        readColumnNames();
        while (next())
            addRow();
        if (file_.network.frequencies.empty())
            fail(tr("the file holds no data"));
        if (strongestCorrelation_ > 0.1)
            file_.ofUncertainty.add(
                {warning::doubtfulUncertainty,
                 tr("%1: each S-parameter has its own covariance counted, but not its correlation with "
                    "the others, which reaches %2. Judge whether that matters here.")
                     .arg(file_.name, QString::number(strongestCorrelation_, 'f', 2)),
                 file_.name});
        tidyUp(file_);
        return std::move(file_);
    }

private:
    bool next() {
        static const QRegularExpression gap(R"(\s+)");
        cells_.clear();
        // A spreadsheet saves S[1,1]re in quotation marks, because of its comma.
        while (cells_.isEmpty() && at_ < lines_.size())
            cells_ = lines_[at_++].toString().remove('"').section('%', 0, 0).split(gap, Qt::SkipEmptyParts);
        return !cells_.isEmpty();
    }

    [[noreturn]] void fail(const QString& cause) const { refuseLine(file_.name, at_, cause); }

    [[nodiscard]] double number(qsizetype column) const {
        bool isNumber = false;
        const double value = cells_.value(column).replace(',', '.').toDouble(&isNumber);
        if (!isNumber || !(std::abs(value) < 1e15))
            fail(tr("\"%1\" in column %2 is not a number").arg(cells_.value(column).left(40)).arg(column + 1));
        return value;
    }

    void readPorts() {
        Network& network = file_.network;
        if (!next() || !next() || cells_.front().toLower() != "ports" || !next())
            fail(tr("the line \"Ports\" and then the ports' numbers must follow SDATCV"));
        if (std::ranges::any_of(cells_, [](const QString& port) { return !port.back().isDigit(); }))
            fail(tr("these are mixed-mode parameters; export the single-ended ones"));
        if (cells_.size() > mostPorts)
            fail(tr("the file has more ports than the limit of %1").arg(mostPorts));
        network.ports = static_cast<int>(cells_.size());
        if (!next() || !next() || cells_.size() != 2 * qsizetype{network.ports})
            fail(tr("the real and imaginary part of each port's reference impedance are needed here"));
        for (qsizetype port = 0; port < network.ports; ++port) {
            if (number(2 * port) < 1e-3 || number(2 * port + 1) != 0)
                fail(tr("the reference impedance must be real, and above 0; export the data at 50 Ω"));
            network.referenceOhms.push_back(number(2 * port));
        }
    }

    void readColumnNames() {
        static const auto form = linePattern(R"(^(?:S\[(\d+),(\d+)\](re|im)|CV\[(\d+),(\d+)\])$)");
        const int ports = file_.network.ports;
        if (!next() || !cells_.front().startsWith("Freq", Qt::CaseInsensitive))
            fail(tr("the names of the columns are needed here, with Freq first"));
        width_ = cells_.size();
        valueColumns_.assign(2 * file_.network.matrixSize(), 0);
        for (qsizetype column = 1; column < width_; ++column) {
            const auto match = form.match(cells_[column]);
            const bool isValue = match.capturedLength(1) > 0;
            const int first = match.captured(isValue ? 1 : 4).toInt() - 1;
            const int second = match.captured(isValue ? 2 : 5).toInt() - 1;
            if (std::min(first, second) < 0 || std::max(first, second) >= (isValue ? ports : 2 * ports * ports))
                fail(tr("\"%1\" is no column of a %n-port", nullptr, ports).arg(cells_[column].left(40)));
            if (isValue) // The row's index runs fastest.
                valueColumns_[2 * (second * ports + first) + (match.captured(3).toLower() == "im" ? 1 : 0)] = column;
            else
                covarianceColumns_[{std::min(first, second), std::max(first, second)}] = column;
        }
        if (std::ranges::count(valueColumns_, 0) > 0)
            fail(tr("the real and imaginary part of each S-parameter are needed"));
    }

    /// What the file leaves out is 0.
    [[nodiscard]] double covariance(int first, int second) const {
        const auto found = covarianceColumns_.find({first, second});
        return found == covarianceColumns_.end() ? 0 : number(found->second);
    }

    void addRow() {
        Network& network = file_.network;
        if (cells_.size() != width_)
            fail(tr("a row of this format has %n cell(s), and this one has %1", nullptr, static_cast<int>(width_))
                     .arg(cells_.size()));
        if (number(0) < 0)
            fail(tr("%1 can't be a frequency").arg(cells_.front()));
        network.frequencies.push_back(tidyFrequency(number(0)));
        for (int index = 0; index < network.ports * network.ports; ++index) {
            const int re = 2 * (index % network.ports * network.ports + index / network.ports);
            const Covariance own{covariance(re, re), covariance(re, re + 1), covariance(re + 1, re + 1)};
            if (own.reRe < 0 || own.imIm < 0 || own.reIm * own.reIm > own.reRe * own.imIm * (1 + 1e-4))
                fail(tr("CV[%1,%1] to CV[%2,%2] are no covariance matrix").arg(re + 1).arg(re + 2));
            const double bound = std::sqrt(own.reRe * own.imIm);
            network.parameters.emplace_back(number(valueColumns_[re]), number(valueColumns_[re + 1]));
            network.covariances.push_back({own.reRe, std::clamp(own.reIm, -bound, bound), own.imIm});
        }
        for (const auto& [pair, column] : covarianceColumns_) {
            const double product = covariance(pair.first, pair.first) * covariance(pair.second, pair.second);
            if (pair.first / 2 != pair.second / 2 && product > 0)
                strongestCorrelation_ = std::max(strongestCorrelation_, std::abs(number(column)) / std::sqrt(product));
        }
    }

    QList<QStringView> lines_;
    TouchstoneFile file_;
    qsizetype at_ = 0;
    QStringList cells_;
    qsizetype width_ = 0;
    std::vector<qsizetype> valueColumns_;
    std::map<std::pair<int, int>, qsizetype> covarianceColumns_;
    double strongestCorrelation_ = 0;
};

} // namespace

bool isMetasFile(const QString& text) {
    static const auto start = linePattern(R"(\A(\s*%.*\n)*\s*SDATCV\b)");
    return findInHead(text, start).hasMatch();
}

TouchstoneFile readMetasFile(const QString& text, const QString& name) {
    return Reader(text, name).read();
}

} // namespace gb::dialect
