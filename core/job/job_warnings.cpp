#include "job/job_warnings.h"

namespace gb {
namespace {

void warnOfSlips(const Entry& entry, Warnings& warnings) {
    const auto* const series = std::get_if<RealSeries>(&entry.value);
    if (series == nullptr || entry.field->type != FieldType::Real)
        return;
    const RealItem& first = series->items.front();
    const bool isExact = !first.u && !first.expanded && !first.limit;
    if (series->dimension == Dimension::PowerOffset && isExact && first.value != 0)
        warnings.add(
            {"exact-error-term",
             tr("%1 is an exact offset, which is taken off the reading. If it is an uncertainty, give it as a limit.")
                 .arg(entry.path),
             entry.path});
    if (series->dimension == Dimension::CalFactor && first.value < 0.2)
        warnings.add({"implausible-value",
                      tr("%1 is below 20 %. Check that this is its value, and not its uncertainty.").arg(entry.path),
                      entry.path});
    if (series->dimension == Dimension::Power && first.value > 1 &&
        (first.typed.isString()
             ? first.valueUnit == Unit::None
             : first.typed[QLatin1String("value")].isString() &&
                   tryQuantity(first.typed[QLatin1String("value")].toString()).value_or(Quantity{}).unit == Unit::None))
        warnings.add({"implausible-value",
                      tr("%1 has no unit, so it is read as %2. If it is a level, write dBm after it.")
                          .arg(entry.path, powerText(first.value)),
                      entry.path});
}

} // namespace

void addJobWarnings(const Job& job, QDate today, Warnings& warnings) {
    const QDate stated = QDate::fromString(job.details.text("worksheet.date"), Qt::ISODate);
    for (const Setup& setup : job.setups) {
        for (const auto& section : setup.sections) {
            for (const Entry& entry : section->entries)
                warnOfSlips(entry, warnings);
            if (section->typed["example"].toBool())
                warnings.add({"example-profile",
                              tr("%1: these are example figures from a paper, not those of your instrument.")
                                  .arg(section->role->label),
                              section->path});
            if (!section->due().isValid())
                continue;
            today = today.isValid() ? today : QDate::currentDate();
            if (section->due() < (stated.isValid() ? stated : today))
                warnings.add({"overdue",
                              tr("%1: its calibration was due on %2.").arg(section->role->label, section->text("due")),
                              section->path});
        }
    }
}

void addUnusedInputWarnings(const Setup& setup, const std::vector<const Entry*>& used, Warnings& warnings) {
    for (const auto& section : setup.sections) {
        if (!section->role->unlessRole.empty() && setup.find(section->role->unlessRole) != nullptr)
            continue;
        for (const Entry& entry : section->entries) {
            const bool isInput = entry.field->type == FieldType::Real ||
                                 (entry.field->type == FieldType::Reflection && section->role->kind != Kind::Splitter);
            if (isInput && entry.field->need != Need::Informative && std::ranges::find(used, &entry) == used.end())
                warnings.add({"unused-input",
                              tr("%1 has no part in this measurement, so it is not in the budget.").arg(entry.path),
                              entry.path});
        }
    }
}

} // namespace gb
