#include "formats/touchstone_header.h"

#include "base/limits.h"

#include <QMap>
#include <QRegularExpression>

#include <algorithm>
#include <charconv>
#include <cmath>

namespace gb::touchstone {
namespace {

bool isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\f' || c == '\v';
}

QString textOf(std::string_view text) {
    return QString::fromUtf8(text.data(), std::ssize(text));
}

std::optional<double> numberOf(QString word) {
    word.replace(u'−', u'-').replace(u'd', u'e').replace(u'D', u'e').replace(',', '.');
    bool isNumber = false;
    const double value = word.toDouble(&isNumber);
    return isNumber && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

void readOptions(const LineReader& lines, Header& header) {
    static const QMap<QString, double> units{{"hz", 1}, {"khz", 1e3}, {"mhz", 1e6}, {"ghz", 1e9}, {"thz", 1e12}};
    static const QMap<QString, Parameter> parameters{
        {"s", Parameter::S}, {"y", Parameter::Y}, {"z", Parameter::Z}, {"h", Parameter::H}, {"g", Parameter::G}};
    static const QMap<QString, Format> formats{
        {"ma", Format::MagnitudeAngle}, {"db", Format::DecibelAngle}, {"ri", Format::RealImaginary}};
    static const QRegularExpression gluedResistance(R"(\br(?=\d))");
    const QStringList words = textOf(lines.line().substr(1))
                                  .toLower()
                                  .replace(gluedResistance, "r ")
                                  .simplified()
                                  .split(' ', Qt::SkipEmptyParts);
    QString seen;
    const auto once = [&](QChar kind, const QString& word) {
        if (seen.contains(kind))
            lines.fail(tr("\"%1\" contradicts an earlier word of the option line").arg(word));
        seen += kind;
    };
    for (qsizetype index = 0; index < words.size(); ++index) {
        const QString& word = words[index];
        if (units.contains(word)) {
            once('u', word);
            header.hertzPerUnit = units[word];
        } else if (parameters.contains(word)) {
            once('p', word);
            header.parameter = parameters[word];
        } else if (formats.contains(word)) {
            once('f', word);
            header.format = formats[word];
        } else if (word == "r") {
            once('r', word);
            header.referenceOhms.clear();
            for (; const auto ohms = numberOf(words.value(index + 1)); ++index)
                header.referenceOhms.push_back(*ohms);
            if (header.referenceOhms.empty())
                lines.fail(tr("the R of the option line needs a resistance after it"));
        } else {
            lines.fail(
                tr("\"%1\" has no meaning in the option line, which looks like: # GHz S MA R 50").arg(word.left(40)));
        }
    }
}

int countOf(const LineReader& lines, const QString& argument, int most) {
    const auto count = numberOf(argument);
    if (!count || *count < 1 || *count != std::floor(*count))
        lines.fail(tr("a whole number above 0 must follow the keyword"));
    if (*count > most)
        lines.fail(tr("%1 is past the limit of %2").arg(argument).arg(most));
    return static_cast<int>(*count);
}

void readKeyword(LineReader& lines, Header& header, std::vector<double>& reference) {
    static const QMap<QString, MatrixPart> parts{
        {"full", MatrixPart::Full}, {"lower", MatrixPart::Lower}, {"upper", MatrixPart::Upper}};
    const QString keyword = lines.keyword();
    const std::string_view rest = lines.line().substr(lines.line().find(']') + 1);
    const QString argument = textOf(rest).trimmed().toLower();
    if (keyword == "version") {
        const double version = numberOf(argument).value_or(0);
        if (version < 1 || version >= 3)
            lines.fail(tr("Touchstone version \"%1\" is not known; 1.x and 2.x are").arg(argument.left(20)));
        header.isVersion2 = version >= 2;
    } else if (keyword == "numberofports") {
        header.ports = countOf(lines, argument, limits::ports);
    } else if (keyword == "numberoffrequencies") {
        header.frequencyCount = countOf(lines, argument, std::numeric_limits<int>::max());
    } else if (keyword == "twoportdataorder") {
        if (argument != "12_21" && argument != "21_12")
            lines.fail(tr("the two-port data order must be 12_21 or 21_12"));
        header.s21First = argument == "21_12";
    } else if (keyword == "matrixformat") {
        if (!parts.contains(argument))
            lines.fail(tr("the matrix format must be Full, Lower or Upper"));
        header.part = parts[argument];
    } else if (keyword == "reference") {
        lines.readNumbers(rest, reference);
        while (std::ssize(reference) < header.ports && lines.next())
            lines.readNumbers(lines.line(), reference);
        if (std::ssize(reference) != header.ports)
            lines.fail(tr("[Reference] needs one resistance a port, after [Number of Ports]"));
    } else if (keyword == "begininformation") {
        while (lines.next() && lines.keyword() != "endinformation") {
        }
    } else if (keyword == "mixedmodeorder") {
        lines.fail(tr("these are mixed-mode parameters; export the single-ended ones"));
    } else if (keyword != "numberofnoisefrequencies" && keyword != "networkdata") {
        lines.fail(tr("the keyword %1 is not known here").arg(textOf(lines.line()).left(40)));
    }
}

} // namespace

bool LineReader::next() {
    const std::string_view text(text_.constData(), static_cast<std::size_t>(text_.size()));
    while (position_ < text.size()) {
        const std::size_t end = std::min(text.size(), text.find('\n', position_));
        line_ = text.substr(position_, end - position_);
        // A spreadsheet puts a comment in quotation marks if it has a comma.
        line_ = line_.substr(0, line_.starts_with("\"!") ? 0 : line_.find('!'));
        position_ = end + 1;
        ++number_;
        while (!line_.empty() && isBlank(line_.front()))
            line_.remove_prefix(1);
        if (!line_.empty())
            return true;
    }
    line_ = {};
    return false;
}

QString LineReader::keyword() const {
    if (!line_.starts_with('['))
        return {};
    QString name = textOf(line_.substr(1, line_.find(']') - 1)).toLower();
    return name.removeIf([](QChar c) { return !c.isLetter(); });
}

void LineReader::readNumbers(std::string_view text, std::vector<double>& numbers) const {
    const char* const end = text.data() + text.size();
    for (const char* at = text.data(); (at = std::find_if_not(at, end, isBlank)) != end;) {
        double value = 0;
        const auto read = std::from_chars(at + (*at == '+' ? 1 : 0), end, value);
        if (read.ec == std::errc() && (read.ptr == end || isBlank(*read.ptr)) && std::isfinite(value)) {
            numbers.push_back(value);
            at = read.ptr;
            continue;
        }
        // The slow way, for decimal commas, Fortran's exponents and typographic spaces.
        const char* const wordEnd = std::find_if(at, end, isBlank);
        for (const QString& word : textOf({at, wordEnd}).simplified().split(' ', Qt::SkipEmptyParts)) {
            const auto number = numberOf(word);
            if (!number || word.endsWith(','))
                fail(tr("\"%1\" is not a number").arg(word.left(40)));
            numbers.push_back(*number);
        }
        at = wordEnd;
    }
}

std::optional<int> portsFromExtension(const QString& fileName) {
    static const QRegularExpression extension(R"(\.[syzhg](\d{1,4})p$)", QRegularExpression::CaseInsensitiveOption);
    const auto match = extension.match(fileName);
    return match.hasMatch() ? std::optional(match.captured(1).toInt()) : std::nullopt;
}

Header readHeader(LineReader& lines) {
    Header header;
    header.ports = portsFromExtension(lines.fileName()).value_or(0);
    std::vector<double> reference;
    bool hasOptions = false;
    while (lines.next() && (lines.line()[0] == '#' || lines.line()[0] == '[')) {
        if (lines.line()[0] == '[')
            readKeyword(lines, header, reference);
        else if (!std::exchange(hasOptions, true)) // The specification has later option lines ignored.
            readOptions(lines, header);
    }
    if (!hasOptions)
        lines.fail(
            tr("there is no option line (such as # GHz S MA R 50) before the data, so units and format are unknown"));
    if (lines.line().empty())
        lines.fail(tr("the file holds no data"));
    if (header.ports > limits::ports)
        lines.fail(tr("the file has more ports than the limit of %1").arg(limits::ports));
    if (header.isVersion2 && header.ports == 2 && header.part == MatrixPart::Full && !header.s21First)
        lines.fail(tr("a two-port file of version 2 needs [Two-Port Data Order], or S12 and S21 can't be told apart"));
    if (!reference.empty())
        header.referenceOhms = reference;
    if (std::ranges::any_of(header.referenceOhms, [](double ohms) { return ohms < 1e-9 || ohms > 1e9; }))
        lines.fail(tr("the reference resistance must be a plausible number of ohms, above 0"));
    return header;
}

} // namespace gb::touchstone
