#include "forms/input_modes.h"

#include "base/language.h"
#include "base/tr.h"
#include "equipment/values.h"

#include <QMap>

namespace gb {
namespace {

bool isErrorTerm(const Field& field) {
    return field.dimension == Dimension::Factor || field.dimension == Dimension::PowerOffset;
}

/// A term whose value is 0 unless it is given.
bool isACorrection(const Field& field) {
    return field.dimension == Dimension::Correction || field.dimension == Dimension::Plain ||
           field.dimension == Dimension::CalFactorChange;
}

QString spreadExample(const Field& field) {
    if (field.type == FieldType::Reflection)
        return "0.005";
    if (field.dimension == Dimension::Plain || field.dimension == Dimension::Correction)
        return field.example;
    if (field.dimension == Dimension::Any)
        return tr("3 mV, or 0.1 %");
    if (field.dimension == Dimension::PowerOffset)
        return "500 pW";
    return field.dimension == Dimension::Attenuation || field.dimension == Dimension::Decibels ? "0.05 dB" : "0.5 %";
}

} // namespace

std::vector<InputMode> knowledgeModes(const Field& field) {
    if (field.type != FieldType::Reflection)
        return {{"real", {}, isErrorTerm(field) ? QStringList() : QStringList{"value"}}};
    if (field.key.ends_with("_limit"))
        return {{"max", tr("A data-sheet maximum"), {"max"}},
                {"rayleigh", tr("A percentile"), {"rayleigh", "percentile"}}};
    return {{"max", tr("A data-sheet maximum"), {"max"}},
            {"magnitude", tr("A measured magnitude"), {"magnitude"}},
            {"polar", tr("Magnitude and phase"), {"magnitude", "phase"}, {"dof"}},
            {"cartesian", tr("Real and imaginary parts"), {"re", "im"}, {"dof"}},
            {"rayleigh", tr("A percentile"), {"rayleigh", "percentile"}},
            {"file", tr("A file"), {"file"}, {"port", "dof"}}};
}

std::vector<InputMode> uncertaintyModes(const Field& field, const QString& knowledge) {
    const InputMode standard{"standard", tr("Standard u, k = 1"), {"u"}};
    const InputMode expanded{"expanded", tr("Expanded U, with k"), {"expanded", "k"}};
    if (field.type == FieldType::Exact || knowledge == "max" || knowledge == "rayleigh")
        return {{"exact", {}, {}}};
    if (field.type == FieldType::Reflection) {
        std::vector modes{standard, expanded};
        if (knowledge == "polar" || knowledge == "cartesian")
            modes.insert(modes.end(), {{"by-polar", tr("u of magnitude, phase"), {"u_magnitude", "u_phase"}},
                                       {"by-parts", tr("u of Re and Im"), {"u_re", "u_im", "r"}}});
        return modes;
    }
    std::vector<InputMode> modes{{"exact", tr("Value alone"), {"value"}},
                                 {"expanded", expanded.label, expanded.keys, {"limit", "dof"}},
                                 {"standard", standard.label, standard.keys, {"limit", "dof"}},
                                 {"rectangular", tr("Limit, rectangular"), {"limit"}, {"dof"}},
                                 {"triangular", tr("Limit, triangular"), {"limit"}, {"dof"}},
                                 {"u-shaped", tr("Limit, U-shaped"), {"limit"}, {"dof"}},
                                 {"repeats", tr("Repeated readings"), {"repeats"}}};
    if (isACorrection(field))
        std::erase_if(modes, [](const InputMode& mode) { return mode.id == "repeats"; });
    return modes;
}

QString knowledgeOf(const Field& field, const QJsonObject& item) {
    if (field.type != FieldType::Reflection)
        return "real";
    for (const auto& [key, mode] : {std::pair{"file", "file"},
                                    {"rayleigh", "rayleigh"},
                                    {"re", "cartesian"},
                                    {"im", "cartesian"},
                                    {"phase", "polar"},
                                    {"magnitude", "magnitude"}})
        if (item.contains(QLatin1String(key)))
            return mode;
    return item.isEmpty() && field.usuallyComesInAFile ? "file" : "max";
}

QString uncertaintyOf(const Field& field, const QJsonObject& item) {
    for (const auto& [key, mode] : {std::pair{"repeats", "repeats"},
                                    {"u_magnitude", "by-polar"},
                                    {"u_re", "by-parts"},
                                    {"expanded", "expanded"},
                                    {"k", "expanded"},
                                    {"u", "standard"}})
        if (item.contains(QLatin1String(key)))
            return mode;
    if (item.contains("limit"))
        return item["distribution"].toString("rectangular").toLower();
    if (!item.isEmpty())
        return "exact";
    if (isErrorTerm(field) || isACorrection(field))
        return "rectangular";
    if (field.dimension == Dimension::Any && field.type == FieldType::Real)
        return "standard"; // So that it is exact only if the user says so.
    return field.dimension == Dimension::CalFactor || field.key == "attenuation" ? "expanded" : "exact";
}

KeyText textOfKey(const Field& field, const QString& key) {
    const QString spread = spreadExample(field);
    const QString units = tr("ρ as a plain number, or VSWR 1.27, or RL 18 dB.");
    const QString component =
        field.type == FieldType::Reflection ? ' ' + tr("Of each of the real and imaginary parts.") : QString();
    const QMap<QString, KeyText> texts{
        {"at", {tr("Frequency"), {}}},
        {"from", {tr("From"), {}}},
        {"to", {tr("To"), {}}},
        {"value", isACorrection(field)
                      ? KeyText{field.dimension == Dimension::Plain ? tr("Off its reference by") : tr("Correction"),
                                "0", tr("Leave it empty if only the uncertainty counts.")}
                      : KeyText{tr("Value"), field.example.isEmpty() ? exampleOf(field.dimension) : field.example}},
        {"limit",
         {tr("Limit ±"), spread, tr("The most that the error can be. Beside u or U, it serves the worst case alone.")}},
        {"expanded",
         {"U", field.type == FieldType::Reflection ? "0.01" : spread,
          tr("The expanded uncertainty, as a certificate states it.") + component}},
        // An example would pass for what an empty field is taken as, and no k is ever assumed.
        {"k", {"k", {}, tr("The coverage factor, from the certificate's text. It is usually 2.")}},
        {"u", {"u (k = 1)", spread, tr("The standard uncertainty, 1σ.") + component}},
        {"dof",
         {"ν", "10",
          field.type == FieldType::Reflection
              ? tr("Degrees of freedom; infinite if left out. Type from-k to infer them from the k of a 95 % region.")
              : tr("Degrees of freedom; infinite if left out.")}},
        {"repeats",
         {tr("Readings"), "−13.01 dBm; −12.98 dBm; …",
          tr("Two or more, with semicolons between them. The last one's unit serves for all.")}},
        {"max", {tr("At most"), tr("VSWR") + " 1.27", units}},
        {"magnitude", {"|Γ|", "0.05", units}},
        {"phase", {tr("Phase"), "95°"}},
        {"re", {"Re", "0.05"}},
        {"im", {"Im", "−0.02"}},
        {"rayleigh", {tr("Below", "a percentile of a reflection"), tr("VSWR") + " 1.2", units}},
        {"percentile", {tr("in % of cases"), "95"}},
        {"u_magnitude", {"u(|Γ|), k = 1", spread}},
        {"u_phase", {tr("u(phase)"), "2°"}},
        {"u_re", {"u(Re), k = 1", spread}},
        {"u_im", {"u(Im)", spread}},
        {"r", {"r", "0", tr("The correlation of Re and Im.")}},
        {"port", {tr("Port"), "1", tr("Whose reflection this is, in a file of several ports.")}},
    };
    return texts.value(key, {key, {}});
}

QStringList captionsInAllLanguages(const Field& field, const QString& key) {
    QStringList captions;
    for (const Language language : allLanguages) {
        const LanguageScope scope(language);
        captions << textOfKey(field, key).caption;
    }
    return captions;
}

} // namespace gb
