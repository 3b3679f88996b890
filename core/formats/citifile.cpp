// CITIfile, as analysers and simulators write it, and Keysight's data-based calibration standards.

#include "formats/dialects.h"

#include "base/limits.h"
#include "rf/reflection.h"

#include <algorithm>
#include <map>

namespace gb::dialect {
namespace {

constexpr int mostPorts = 32;

struct Array {
    QString name;
    QString format;
    std::vector<Phasor> values{}; ///< The two numbers of each line, as they stand.
};

struct Package {
    qsizetype line = 0;
    std::optional<qsizetype> count{};
    std::vector<double> frequencies{};
    std::vector<Array> arrays{};
    std::size_t blocksRead = 0;
};

class Parser {
public:
    Parser(const QString& text, const QString& name) : lines_(QStringView(text).split('\n')), name_(name) {}

    std::vector<Package> packages() {
        while (next())
            readKeyword();
        return std::move(packages_);
    }

    std::optional<double> coverageFactor;

private:
    bool next() {
        while (at_ < lines_.size()) {
            line_ = lines_[at_++].toString().simplified();
            if (line_.size() > 1 && line_.startsWith('"') && line_.endsWith('"')) // As a spreadsheet saves a comma.
                line_ = line_.mid(1).chopped(1).trimmed();
            if (!line_.isEmpty() && !line_.startsWith('!'))
                return true;
        }
        return false;
    }

    [[noreturn]] void fail(const QString& cause) const { refuseLine(name_, at_, cause); }

    [[nodiscard]] double number(const QString& word) const {
        bool isNumber = false;
        const double value = word.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(value))
            fail(tr("\"%1\" is not a number").arg(word.left(40)));
        return value;
    }

    template <class Read>
    void readUntil(const char* end, Read read) {
        while (next()) {
            if (line_.compare(QLatin1String(end), Qt::CaseInsensitive) == 0)
                return;
            read();
        }
        fail(tr("the file is cut short: %1 is missing").arg(end));
    }

    void readKeyword() {
        const QStringList words = line_.toUpper().split(' ');
        const QString& keyword = words.front();
        if (keyword == "CITIFILE")
            packages_.push_back({at_});
        if (keyword == "#PNA" && words.value(1) == "COVERAGEFACTOR")
            coverageFactor = number(words.value(2));
        if (packages_.empty())
            return;
        Package& package = packages_.back();
        if (keyword == "VAR") {
            if (package.count || !words.value(1).startsWith("FREQ"))
                fail(tr("these data are swept over %1, and only a sweep over frequency alone can be used")
                         .arg(words.value(1)));
            package.count = static_cast<qsizetype>(std::clamp(number(words.value(3)), 0.0, 1e9));
        } else if (keyword == "DATA" && words.size() > 2) {
            package.arrays.push_back({words.mid(1, words.size() - 2).join(QString()), words.back()});
        } else if (keyword == "VAR_LIST_BEGIN") {
            readUntil("VAR_LIST_END", [&] { package.frequencies.push_back(tidyFrequency(number(line_))); });
        } else if (keyword == "SEG_LIST_BEGIN") {
            readUntil("SEG_LIST_END", [&] { readSegment(package.frequencies); });
        } else if (keyword == "BEGIN") {
            readBlock(package);
        }
    }

    void readSegment(std::vector<double>& frequencies) const {
        const QStringList words = line_.split(' ');
        const double start = number(words.value(1));
        const double stop = number(words.value(2));
        const double count = number(words.value(3));
        if (count < 1 || count + static_cast<double>(frequencies.size()) > limits::frequencies)
            fail(tr("a sweep has from 1 to 200,000 frequencies"));
        for (int point = 0; point < count; ++point)
            frequencies.push_back(tidyFrequency(std::lerp(start, stop, point / std::max(1.0, count - 1))));
    }

    void readBlock(Package& package) {
        if (package.blocksRead == package.arrays.size())
            fail(tr("no DATA line declares this block"));
        Array& array = package.arrays[package.blocksRead++];
        readUntil("END", [&] {
            const QStringList parts = line_.split(',');
            if (parts.size() > 2 || (parts.size() == 1 && array.format != "MAG"))
                fail(tr("a line of %1 needs two numbers, with a comma between them").arg(array.name));
            array.values.emplace_back(number(parts[0]), number(parts.value(1, "0")));
        });
        if (std::ssize(array.values) != package.count)
            fail(
                tr("the block has %n line(s), and the VAR line says %1", nullptr, static_cast<int>(array.values.size()))
                    .arg(package.count.value_or(0)));
    }

    QList<QStringView> lines_;
    const QString& name_;
    qsizetype at_ = 0;
    QString line_;
    std::vector<Package> packages_;
};

class Assembler {
public:
    Assembler(const QString& name, std::optional<double> coverageFactor) : file_{name, {}, {}}, k_(coverageFactor) {}

    void add(const Package& package) {
        const auto isParameter = [](const Array& array) { return indexOf(array, 'S').has_value(); };
        const auto isKnown = [&](const Array& array) {
            return parameters_.contains(indexOf(array, 'S').value_or(Index{}));
        };
        if (package.blocksRead < package.arrays.size())
            refuseLine(file_.name, package.line,
                       tr("the file is cut short: %1 has no data").arg(package.arrays[package.blocksRead].name));
        if (std::ranges::none_of(package.arrays, isParameter) ||
            (!parameters_.empty() &&
             (package.frequencies != file_.network.frequencies || std::ranges::any_of(package.arrays, isKnown)))) {
            file_.warnings.add(
                {std::ranges::any_of(package.arrays, isParameter) ? warning::ignoredTable : warning::leftOut,
                 tr("%1: the package at line %2 is left out. If it is the one that counts, save it on its own.")
                     .arg(file_.name, QString::number(package.line)),
                 file_.name + ": " + QString::number(package.line)});
            return;
        }
        if (package.frequencies.empty() || std::ssize(package.frequencies) != package.count)
            refuseLine(file_.name, package.line,
                       tr("it lists %n frequency(s), and the VAR line says %1; export it with its frequency list",
                          nullptr, static_cast<int>(package.frequencies.size()))
                           .arg(package.count.value_or(0)));
        file_.network.frequencies = package.frequencies;
        for (const Array& array : package.arrays)
            addArray(array);
    }

    TouchstoneFile file() {
        if (parameters_.empty())
            refuse(file_.name, tr("this CITIfile holds no S-parameters"));
        Network& network = file_.network;
        for (const auto& [index, array] : parameters_)
            network.ports = std::max({network.ports, index.first, index.second});
        if (network.matrixSize() * network.frequencies.size() > limits::tableCells)
            refuse(file_.name, tr("the file is past the limit of 6,000,000 values"));
        network.referenceOhms.assign(network.ports, 50);
        for (const auto& [port, ohms] : ohms_)
            if (port <= network.ports)
                network.referenceOhms[port - 1] = ohms;
        network.parameters.resize(network.matrixSize() * network.frequencies.size());
        for (const auto& [index, array] : parameters_)
            fill(index, *array);
        tidyUp(file_);
        return std::move(file_);
    }

private:
    using Index = std::pair<int, int>;

    static std::optional<Index> indexOf(const Array& array, QChar letter) {
        static const QRegularExpression form(R"(^.(?:\[([1-9]\d?),([1-9]\d?)\]|([1-9])([1-9]))?$)");
        const auto match = form.match(array.name);
        const Index index{std::max(1, (match.captured(1) + match.captured(3)).toInt()),
                          std::max(1, (match.captured(2) + match.captured(4)).toInt())};
        const bool fits =
            array.name.startsWith(letter) && match.hasMatch() && std::max(index.first, index.second) <= mostPorts;
        return fits ? std::optional(index) : std::nullopt;
    }

    void addArray(const Array& array) {
        static const QRegularExpression impedance(R"(^PORTZ\[([1-9]\d?)\]$)");
        const auto port = impedance.match(array.name);
        if (const auto index = indexOf(array, 'S')) {
            if (!parameters_.try_emplace(*index, &array).second)
                refuse(file_.name, tr("%1 stands twice").arg(array.name));
            if (array.name == "S")
                file_.warnings.add({warning::assumedParameter,
                                    tr("%1 does not say which S-parameter it holds. It is taken for a reflection; "
                                       "check that it is one.")
                                        .arg(file_.name),
                                    file_.name});
        } else if (const auto of = indexOf(array, 'U'); of && k_ >= 1) {
            uncertainties_[*of] = &array;
        } else if (port.hasMatch()) {
            const Phasor ohms = valueOf(array, 0);
            if (std::abs(ohms.imag()) > 1e-9 || ohms.real() < 1e-3 || ohms.real() > 1e9 ||
                std::ranges::count(array.values, array.values.front()) != std::ssize(array.values))
                refuse(file_.name, tr("the impedance of port %1 is not one real number; export the data at 50 Ω")
                                       .arg(port.captured(1)));
            ohms_[port.captured(1).toInt()] = ohms.real();
        } else {
            const QString message = of ? tr("%1: %2 is left out, since the file states no coverage factor for it.")
                                       : tr("%1: %2 is left out.");
            file_.warnings.add(
                {warning::leftOut, message.arg(file_.name, array.name), file_.name + ": " + array.name.left(1)});
        }
    }

    [[nodiscard]] Phasor valueOf(const Array& array, std::size_t point) const {
        const Phasor pair = array.values[point];
        if (array.format != "RI" && array.format != "MAGANGLE" && array.format != "DBANGLE")
            refuse(file_.name,
                   tr("%1 has the format %2, and RI, MAGANGLE or DBANGLE is needed").arg(array.name, array.format));
        const double magnitude = array.format == "DBANGLE" ? magnitudeOfLoss(-pair.real()) : pair.real();
        const Phasor value = array.format == "RI" ? pair : magnitude * std::polar(1.0, pair.imag() * radiansPerDegree);
        if (!std::isfinite(std::norm(value)) || (array.format == "MAGANGLE" && magnitude < 0))
            refuse(file_.name, tr("%1 has a value that can't be a measurement").arg(array.name));
        return value;
    }

    void fill(Index index, const Array& array) {
        Network& network = file_.network;
        const auto found = uncertainties_.find(index);
        if (found != uncertainties_.end()) {
            network.covariances.resize(network.parameters.size());
            file_.ofUncertainty.add(
                {warning::doubtfulUncertainty,
                 tr("%1: U/k is taken as the standard uncertainty, but Keysight defines U only as a "
                    "weight. Check it against the kit's certificate, or give an uncertainty in its place.")
                     .arg(file_.name),
                 file_.name});
        }
        for (std::size_t point = 0; point < network.frequencies.size(); ++point) {
            const std::size_t at = (point * network.ports + index.first - 1) * network.ports + index.second - 1;
            network.parameters[at] = valueOf(array, point);
            if (found != uncertainties_.end())
                network.covariances[at] = covarianceOf(*found->second, point);
        }
    }

    /// In RI, U has a figure for each part. Where the second is 0, the first holds for both.
    [[nodiscard]] Covariance covarianceOf(const Array& array, std::size_t point) const {
        const Phasor u = array.values[point] / k_.value_or(1);
        if (std::abs(u) > 1 || u.real() < 0 || (array.format != "MAG" && array.format != "RI"))
            refuse(file_.name, tr("%1 can't be an uncertainty").arg(array.name));
        return u.imag() == 0 ? Covariance::circular(u.real()) : Covariance{u.real() * u.real(), 0, u.imag() * u.imag()};
    }

    TouchstoneFile file_;
    std::optional<double> k_;
    std::map<Index, const Array*> parameters_;
    std::map<Index, const Array*> uncertainties_;
    std::map<int, double> ohms_;
};

} // namespace

bool isCitiFile(const QString& text) {
    static const auto start = linePattern(R"(^\h*CITIFILE\h+A\.)");
    return findInHead(text, start).hasMatch();
}

TouchstoneFile readCitiFile(const QString& text, const QString& name) {
    Parser parser(text, name);
    const std::vector<Package> packages = parser.packages();
    if (std::ssize(packages) > limits::listItems)
        refuse(name, tr("the file has more tables than the limit of %1").arg(limits::listItems));
    Assembler assembler(name, parser.coverageFactor);
    for (const Package& package : packages)
        assembler.add(package);
    return assembler.file();
}

} // namespace gb::dialect
