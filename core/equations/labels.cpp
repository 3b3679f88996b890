#include "equations/labels.h"

#include <QMap>
#include <QRegularExpression>

#include <cmath>

namespace gb::equations {
namespace {

/// Without the words that say which value of a waveform, or of what, it is: "mV (rms)", "Vpp", "% of reading".
QString withoutQualifiers(const QString& text) {
    static const QRegularExpression qualifier(
        R"((?<=[VAW])[ _]?(?i:rms|p-?p|pk-?pk|pk|p|peak|eff?|dc|ac|avg|pep)$|(?<=\S)\s*\([^()]*\)$|(?<=%|ppm|ppb)\s*\p{L}[\p{L} .]*$)");
    static const QRegularExpression brackets(R"(^[(\[](.*)[)\]]$)");
    return text.trimmed().replace(brackets, "\\1").remove(qualifier).trimmed();
}

std::optional<Quantity> oneOf(const QString& symbol) {
    static const QMap<QString, Quantity> others{
        {"ppb", {1e-7, Unit::Percent}}, {"ppt", {1e-10, Unit::Percent}}, {"°C", {1, Unit::Kelvin}}};
    const QString plain = withoutQualifiers(symbol);
    return others.contains(plain) ? others[plain] : tryAnyQuantity("1 " + plain);
}

UnitLabel ofDecibels(const QString& reference) {
    // dBm and dBµ leave their unit out. In dBc, dBi and dBr, the letter is no unit.
    static const QRegularExpression prefixed(R"(^[ (]*([fpnuµμmk])([VAW]|$|[ /()]))");
    if (reference.compare("m", Qt::CaseInsensitive) == 0)
        return {.one = {1, Unit::Dbm}, .reference = Quantity{1e-3, Unit::Watt}};
    const QRegularExpressionMatch match = prefixed.match(reference);
    if (!match.hasMatch())
        return {.one = {1, Unit::Decibel}};
    const QString prefix = match.captured(1);
    const QString unit = QString("VAW").contains(match.captured(2)) && !match.captured(2).isEmpty()
                             ? match.captured(2)
                             : (prefix == u"m" ? "W" : "V");
    return {.one = {1, Unit::Decibel}, .reference = oneOf(prefix + unit)};
}

UnitLabel ofAQuotient(const QString& above, const QString& below) {
    const auto top = oneOf(above);
    const auto bottom = oneOf(below);
    const auto isAnSiUnit = [](const auto& one) { return one && !symbolOf(one->unit).isEmpty(); };
    if (!top || !bottom || !isAnSiUnit(top) || !isAnSiUnit(bottom))
        return {.isKnown = false};
    const double scale = top->number / bottom->number;
    if (top->unit != bottom->unit)
        return {.one = {scale, top->unit}, .per = bottom->unit};
    return std::abs(scale - 1) < 1e-9 ? UnitLabel{} : UnitLabel{{100 * scale, Unit::Percent}};
}

} // namespace

UnitLabel UnitLabel::of(const QString& text) {
    const QString label = text.trimmed();
    if (label.startsWith("dB", Qt::CaseInsensitive))
        return ofDecibels(label.mid(2));
    if (const QStringList parts = label.split('/'); parts.size() == 2)
        return ofAQuotient(parts[0], parts[1]);
    const auto one = label == u"1" ? Quantity{1} : oneOf(label);
    return {.one = one.value_or(Quantity{1}), .isKnown = one.has_value()};
}

bool UnitLabel::hasAPrefix() const {
    return !symbolOf(one.unit).isEmpty() && std::abs(one.number - 1) > 1e-9;
}

} // namespace gb::equations
