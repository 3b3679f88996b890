#include "equipment/instrument_fields.h"

#include "base/tr.h"
#include "equipment/instruments.h"

namespace gb {
namespace {

using enum FieldType;

Field stabilityField() {
    return {.key = std::string(stabilityKey),
            .type = Exact,
            .label = tr("Stability of reflection"),
            .hint = tr("How much its reflection differs from one connection to the next: the standard deviation of the "
                       "real or the imaginary part, over several connections to a network analyser."),
            .dimension = Dimension::Amount,
            .need = Need::Informative,
            .example = "0.002",
            .heading = tr("Change from one connection to the next"),
            .whyUncounted = tr("No reflection of this instrument enters the result.")};
}

QString limitHeading() {
    return tr("Data-sheet limit beside the measured value");
}

} // namespace

Role finished(Role role) {
    if (std::ranges::count(role.fields, Reflection, &Field::type) > 0)
        role.fields.push_back(stabilityField());
    const auto identity = [&](const char* key, FieldType type, const QString& label, const QString& example = {}) {
        role.fields.push_back({.key = std::string(key),
                               .type = type,
                               .label = label,
                               .example = example,
                               .heading = tr("Identification and calibration"),
                               .topic = Topic::Identity});
    };
    identity("maker", Text, tr("Maker"));
    identity("model", Text, tr("Model"));
    identity("serial", Text, tr("Serial number"));
    identity("certificate_number", Text, tr("Certificate number"));
    identity("calibrated", Date, tr("Date of calibration"), tr("YYYY-MM-DD"));
    identity("due", Date, tr("Calibration due"), tr("YYYY-MM-DD"));
    identity("owner", Text, tr("Customer"));
    role.fields.back().hint = tr("Leave it empty for the lab's own instrument");
    identity("notes", Text, tr("Notes"));
    for (const char* key : {"from_profile", "attachments", "source_file", "import", "certificate", "traceability",
                            "example", "left_out", "calibrated_by", "calibrations", "kept_from"})
        identity(key, Kept, {});
    return role;
}

Field reflectionField(std::string_view key, const QString& label, const QString& symbol, unsigned ways) {
    return {.key = std::string(key),
            .type = Reflection,
            .label = label,
            .hint = tr("A data sheet gives a maximum, under SWR or VSWR. A certificate gives the magnitude, often with "
                       "its phase, under reflection coefficient."),
            .need = Need::Required,
            .symbol = symbol,
            .onlyInWays = ways};
}

Field limitField(std::string_view key, const QString& label, const QString& symbol) {
    return {.key = std::string(key),
            .type = Reflection,
            .label = label,
            .hint = tr("The data sheet's maximum SWR. With it, the plots show what measuring has gained."),
            .need = Need::Informative,
            .symbol = symbol,
            .heading = limitHeading(),
            .whyUncounted = tr("The measured value is used, and the data-sheet limit serves only for comparison.")};
}

Field useField() {
    return {.key = "use",
            .type = FieldType::Choice,
            .label = tr("The result uses"),
            .hint = tr("Which of the two goes into the budget."),
            .heading = limitHeading(),
            .choices = {{"measured", tr("All that was measured")},
                        {"magnitude", tr("The magnitude only")},
                        {"limit", tr("The data-sheet limit")}}};
}

Field fileUncertainty(std::string_view key, unsigned ways) {
    return {.key = std::string(key),
            .type = Exact,
            .label = tr("Uncertainty of the S-parameters"),
            .hint = tr("The standard uncertainty of each real and imaginary part, from the network analyser's budget. "
                       "Leave it empty for a file that has its own, or drop an R&S uncertainty file on this page."),
            .dimension = Dimension::Amount,
            .example = "0.005",
            .onlyInWays = ways};
}

Field errorTerm(std::string_view key, const QString& symbol, const QString& label, const QString& hint,
                Dimension dimension, const QString& heading) {
    return {.key = std::string(key),
            .type = Real,
            .label = label,
            .hint = hint,
            .dimension = dimension,
            .symbol = symbol,
            .heading = heading};
}

} // namespace gb
