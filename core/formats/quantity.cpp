#include "formats/quantity.h"

#include "uncertainty/rounding.h"

#include <QMap>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <numbers>
#include <string>

namespace gb {
namespace {

constexpr qsizetype longestQuantity = 80;

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// ASCII, with the look-alikes of minus, space and micro that word processors and PDFs bring.
std::string plainText(QStringView text) {
    std::string plain;
    for (const QChar character : text) {
        const char16_t code = character.unicode();
        if (character.isSpace())
            plain += ' ';
        else if (code < 0x80)
            plain += static_cast<char>(code);
        else if (QStringView(u"−–‐‑").contains(character))
            plain += '-';
        else if (QStringView(u"µμ").contains(character))
            plain += 'u';
        else if (QStringView(u"°º˚").contains(character))
            plain += "deg";
        else if (code == 0x3A9 || code == 0x2126)
            plain += "ohm";
        else if (code == u'‰')
            plain += "permille";
        else if (code == u'’')
            plain += '\'';
        else if (code == u'≤')
            plain += '<';
        else if (code == u'≥')
            plain += '>';
        else if (code != u'±' && character.category() != QChar::Other_Format)
            plain += '?';
    }
    return plain;
}

void skip(std::string_view& text, std::string_view characters) {
    text.remove_prefix(std::min(text.size(), text.find_first_not_of(characters)));
}

bool equalsIgnoringCase(std::string_view text, std::string_view lower) {
    return std::ranges::equal(text, lower, [](char a, char b) { return (a >= 'A' && a <= 'Z' ? a + 32 : a) == b; });
}

bool takeWord(std::string_view& text, std::string_view lower) {
    if (!equalsIgnoringCase(text.substr(0, lower.size()), lower))
        return false;
    text.remove_prefix(lower.size());
    return true;
}

/// "1,000" or "12.400", but not "0,008" or "1234,567".
bool couldBeThousands(std::string_view digits, std::size_t mark) {
    return mark >= 1 && mark <= 3 && digits[0] != '0' && digits.size() == mark + 4;
}

/// Digits and separators in, digits with at most one point out.
std::optional<std::string> withoutGrouping(std::string_view digits, DecimalMark mark, bool& isAmbiguous) {
    std::size_t decimal = digits.find_last_of(".,");
    if (decimal != std::string_view::npos && digits.find(digits[decimal]) != decimal) {
        decimal = std::string_view::npos;
    } else if (decimal == digits.find_first_of("., '") && couldBeThousands(digits, decimal)) {
        const bool isComma = digits[decimal] == ',';
        isAmbiguous = isComma && mark == DecimalMark::Unknown;
        if (mark == (isComma ? DecimalMark::Point : DecimalMark::CommaWithPointGroups))
            decimal = std::string_view::npos;
    }
    const std::string_view whole = digits.substr(0, decimal);
    const std::size_t firstGroup = whole.find_first_of("., '");
    if (firstGroup != std::string_view::npos && !couldBeThousands(whole.substr(0, firstGroup + 4), firstGroup))
        return std::nullopt;
    for (std::size_t index = firstGroup; index < whole.size(); ++index)
        if (isDigit(whole[index]) == ((whole.size() - index) % 4 == 0))
            return std::nullopt;
    std::string result;
    for (std::size_t index = 0; index < digits.size(); ++index)
        if (index == decimal || isDigit(digits[index]))
            result += index == decimal ? '.' : digits[index];
    return result;
}

std::optional<Quantity> takeNumber(std::string_view& text, DecimalMark mark) {
    const bool negative = takeWord(text, "-");
    if (!negative && !takeWord(text, "+/-"))
        takeWord(text, "+");
    skip(text, " ");
    const auto startsGroup = [&](std::size_t at) {
        const std::string_view next = text.substr(at + 1, 4);
        return (text[at] == ' ' || text[at] == '\'') &&
               std::min(next.size(), next.find_first_not_of("0123456789")) == 3 && text.find_first_of(".,") > at;
    };
    std::size_t end = 0;
    while (end < text.size() && (isDigit(text[end]) || text[end] == '.' || text[end] == ',' || startsGroup(end)))
        ++end;
    Quantity quantity;
    if (end == 0 || text[end - 1] == ',')
        return std::nullopt;
    auto number = withoutGrouping(text.substr(0, end), mark, quantity.isAmbiguous);
    if (!number)
        return std::nullopt;
    text.remove_prefix(end);
    if (text.size() > 1 && (text[0] == 'e' || text[0] == 'E')) {
        end = std::min(text.size(), text.find_first_not_of("0123456789", 2));
        *number += text.substr(0, end);
        text.remove_prefix(end);
        quantity.isAmbiguous = false;
    }
    const char* const last = number->data() + number->size();
    if (const auto read = std::from_chars(number->data(), last, quantity.number);
        read.ec != std::errc() || read.ptr != last)
        return std::nullopt;
    quantity.number *= negative ? -1 : 1;
    return quantity;
}

struct Suffix {
    std::string_view text;
    Unit unit;
    double scale = 1;
};

std::optional<Suffix> suffixOf(std::string_view text) {
    // "m" and "M" are told apart; elsewhere case is free, since nobody means millihertz. "MW" is no unit of ours.
    static constexpr auto exact = std::to_array<Suffix>({{"m", Unit::Prefix, 1e-3},
                                                         {"M", Unit::Prefix, 1e6},
                                                         {"mW", Unit::Watt, 1e-3},
                                                         {"mw", Unit::Watt, 1e-3},
                                                         {"mU", Unit::None, 1e-3}});
    static constexpr auto anyCase = std::to_array<Suffix>({
        {"", Unit::None},
        {"ghz", Unit::Hertz, 1e9},
        {"mhz", Unit::Hertz, 1e6},
        {"khz", Unit::Hertz, 1e3},
        {"hz", Unit::Hertz},
        {"thz", Unit::Hertz, 1e12},
        {"%", Unit::Percent},
        {"%fs", Unit::FullScale},
        {"%f.s.", Unit::FullScale},
        {"permille", Unit::Percent, 1e-1},
        {"ppm", Unit::Percent, 1e-4},
        {"db", Unit::Decibel},
        {"dbm", Unit::Dbm},
        {"kw", Unit::Watt, 1e3},
        {"w", Unit::Watt},
        {"uw", Unit::Watt, 1e-6},
        {"nw", Unit::Watt, 1e-9},
        {"pw", Unit::Watt, 1e-12},
        {"fw", Unit::Watt, 1e-15},
        {"deg", Unit::Degree},
        {"degrees", Unit::Degree},
        {"rad", Unit::Degree, 180 / std::numbers::pi},
        {"ohm", Unit::Ohm},
        {"ohms", Unit::Ohm},
        {":1", Unit::Vswr},
        {"vswr", Unit::Vswr},
        {"roe", Unit::Vswr},
        {"swr", Unit::Vswr},
        {"dbrl", Unit::ReturnLoss},
        {"g", Unit::Prefix, 1e9},
        {"k", Unit::Prefix, 1e3},
        {"u", Unit::Prefix, 1e-6},
        {"n", Unit::Prefix, 1e-9},
        {"p", Unit::Prefix, 1e-12},
    });
    std::string packed(text);
    std::erase(packed, ' ');
    for (const Suffix& suffix : exact)
        if (packed == suffix.text)
            return suffix;
    for (const Suffix& suffix : anyCase)
        if (equalsIgnoringCase(packed, suffix.text))
            return suffix;
    return std::nullopt;
}

} // namespace

std::optional<Quantity> tryQuantity(QStringView text, DecimalMark mark) {
    text = text.trimmed();
    if (text.size() > longestQuantity)
        return std::nullopt;
    const std::string plain = plainText(text);
    std::string_view rest = plain;
    Unit named = Unit::None;
    if (takeWord(rest, "vswr") || takeWord(rest, "swr") || takeWord(rest, "roe") || takeWord(rest, "ros"))
        named = Unit::Vswr;
    else if (takeWord(rest, "rl") || takeWord(rest, "return loss"))
        named = Unit::ReturnLoss;
    skip(rest, named == Unit::None ? " " : " =:<>");

    auto quantity = takeNumber(rest, mark);
    const auto suffix = suffixOf(rest);
    if (!quantity || !suffix)
        return std::nullopt;
    if (named != Unit::None && !suffix->text.empty() &&
        suffix->unit != (named == Unit::Vswr ? Unit::Vswr : Unit::Decibel))
        return std::nullopt;
    quantity->unit = named == Unit::None ? suffix->unit : named;
    quantity->number =
        suffix->scale < 1 ? quantity->number / std::round(1 / suffix->scale) : quantity->number * suffix->scale;
    return std::isfinite(quantity->number) ? quantity : std::nullopt;
}

QString symbolOf(Unit unit) {
    static const QMap<Unit, QString> symbols{{Unit::Hertz, "Hz"}, {Unit::Watt, "W"},   {Unit::Ohm, "Ω"},
                                             {Unit::Volt, "V"},   {Unit::Ampere, "A"}, {Unit::Second, "s"},
                                             {Unit::Metre, "m"},  {Unit::Kelvin, "K"}};
    return symbols.value(unit);
}

std::optional<Quantity> tryAnyQuantity(QStringView text, DecimalMark mark) {
    static constexpr auto units = std::to_array<Suffix>({{"V", Unit::Volt},
                                                         {"A", Unit::Ampere},
                                                         {"ohm", Unit::Ohm},
                                                         {"Ohm", Unit::Ohm},
                                                         {"s", Unit::Second},
                                                         {"m", Unit::Metre},
                                                         {"K", Unit::Kelvin},
                                                         {"W", Unit::Watt},
                                                         {"Hz", Unit::Hertz}});
    static constexpr auto powersOfTen = std::to_array<std::pair<std::string_view, int>>({{"", 0},
                                                                                         {"T", 12},
                                                                                         {"G", 9},
                                                                                         {"M", 6},
                                                                                         {"k", 3},
                                                                                         {"c", -2},
                                                                                         {"m", -3},
                                                                                         {"u", -6},
                                                                                         {"n", -9},
                                                                                         {"p", -12},
                                                                                         {"f", -15}});
    const std::string plain = text.size() > longestQuantity ? std::string() : plainText(text.trimmed());
    std::string_view rest = plain;
    auto quantity = takeNumber(rest, mark);
    skip(rest, " ");
    for (const Suffix& unit : units) {
        for (const auto& [prefix, power] : powersOfTen) {
            if (!quantity || rest.size() != prefix.size() + unit.text.size() || !rest.starts_with(prefix) ||
                !rest.ends_with(unit.text))
                continue;
            const double scale = std::pow(10.0, std::abs(power));
            quantity->unit = unit.unit;
            quantity->number = power < 0 ? quantity->number / scale : quantity->number * scale;
            return std::isfinite(quantity->number) ? quantity : std::nullopt;
        }
    }
    // A lone letter could be a prefix or a unit that is not known here, such as g or N.
    quantity = tryQuantity(text, mark);
    return quantity && quantity->unit == Unit::Prefix ? std::nullopt : quantity;
}

void DecimalMarkDetector::see(QStringView text) {
    const qsizetype last = std::max(text.lastIndexOf('.'), text.lastIndexOf(','));
    if (last < 0)
        return;
    const bool isComma = text[last] == ',';
    bool& seen = isComma ? comma_ : point_;
    if (seen || text.count(text[last]) > 1)
        return;
    const auto asPoint = tryQuantity(text, DecimalMark::Point);
    const auto asComma = tryQuantity(text, DecimalMark::CommaWithPointGroups);
    seen = asPoint && asComma && asPoint->number == asComma->number;
}

DecimalMark DecimalMarkDetector::mark() const {
    if (point_ == comma_)
        return DecimalMark::Unknown;
    return point_ ? DecimalMark::Point : DecimalMark::Comma;
}

double tidyFrequency(double hertz) {
    return hertz > 1e3 && hertz < 1e12 ? std::round(hertz * 1e3) / 1e3 : hertz;
}

bool sameFrequency(double a, double b) {
    return std::abs(a - b) <= 1e-11 * std::max(a, b);
}

Prefix prefixFor(double value) {
    static const std::array<Prefix, 10> prefixes{{{1e12, "T"},
                                                  {1e9, "G"},
                                                  {1e6, "M"},
                                                  {1e3, "k"},
                                                  {1, ""},
                                                  {1e-3, "m"},
                                                  {1e-6, "µ"},
                                                  {1e-9, "n"},
                                                  {1e-12, "p"},
                                                  {1e-15, "f"}}};
    for (const Prefix& prefix : prefixes)
        if (std::abs(value) >= prefix.scale * (1 - 1e-12))
            return prefix;
    return value == 0 ? Prefix{} : prefixes.back();
}

QString frequencyText(double hertz) {
    const Prefix prefix = hertz < 1 ? Prefix{} : prefixFor(hertz);
    return shortText(hertz / prefix.scale, 13) + ' ' + prefix.symbol + QLatin1String("Hz");
}

QString powerText(double watts, int mostDigits) {
    const Prefix prefix = prefixFor(std::min(watts, 1e3));
    return shortText(watts / prefix.scale, mostDigits) + ' ' + prefix.symbol + 'W';
}

} // namespace gb
