#include "forms/readings_targets.h"

#include "forms/input_modes.h"
#include "forms/setting_columns.h"
#include "forms/typed_units.h"
#include "job/step_settings.h"

namespace gb {
namespace {

using ColumnKind = ReadingsModel::Column::Kind;

Target readingTarget(const ReadingsModel& model, const Field& field) {
    Target target{.key = field.name(),
                  .label = shortLabelOf(field),
                  .words = QString(field.headingWords).split(' '),
                  .companion = QString::fromLatin1(field.companion.data(), std::ssize(field.companion)),
                  .takesRepeats = true,
                  .reading = field.name()};
    if (field.dimension == Dimension::Power) {
        const bool hasReadings = std::ranges::any_of(model.sheet().rows, &SheetRow::hasReadings);
        target.kind = Target::Kind::Power;
        target.units = QStringList{"dBm", "mW", "µW", "W"};
        target.usualUnit = hasReadings && model.powerUnit != "dBm" ? model.powerUnit : QString();
    } else if (field.dimension == Dimension::Decibels) {
        target.units = QStringList{target.usualUnit = "dB"};
    } else if (field.dimension == Dimension::Any) {
        target.units = anyUnits();
        target.isOfAnyUnit = true;
    }
    return target;
}

/// Those that the grid has columns for, and those that a spreadsheet is likely to bring.
void addUncertaintyTargets(std::vector<Target>& targets, const ReadingsModel& model, const Field& field) {
    QStringList parts = field.need == Need::Required ? QStringList{"expanded", "k", "u"} : QStringList();
    parts << model.layout().value(field.name()).uncertainty.keys();
    parts.removeDuplicates();
    parts.removeAll("distribution");
    for (const QString& part : std::as_const(parts)) {
        const ReadingsModel::Column column{ColumnKind::Uncertainty, &field, 0, part};
        const bool isPlain = part == "k" || part == "dof";
        const bool isOfAnyUnit = !isPlain && field.dimension == Dimension::Any;
        targets.push_back({.key = targetKeyOf(column),
                           .label = model.headingOf(column),
                           .kind = Target::Kind::Uncertainty,
                           .units = isPlain ? QStringList() : (isOfAnyUnit ? anyUnits() : QStringList{"dB", "%"}),
                           .usualUnit = !isPlain && field.dimension == Dimension::Decibels ? "dB" : "",
                           .reading = field.name(),
                           .part = part,
                           .isOfAnyUnit = isOfAnyUnit});
    }
}

/// The last reading, which is taken through the device, at each setting that the job or the block has.
void addSettingTargets(std::vector<Target>& targets, const ReadingsSheet& sheet, const Block& block) {
    const Target reading = targets.back();
    QStringList known = sheet.hasSettings ? sheet.settingNames() : QStringList();
    known.removeAll(QString());
    QStringList names = known;
    for (const QString& name : settingsInHeadings(block))
        names << settingNameAmong(known, name);
    names.removeDuplicates();
    for (const QString& name : std::as_const(names)) {
        Target& ofOne = targets.emplace_back(reading);
        ofOne.key += '@' + name;
        ofOne.label = tr("%1 at %2").arg(reading.label, name);
        ofOne.words.clear();
        ofOne.setting = name;
        ofOne.part = known.contains(name) ? QString() : newSettingPart;
    }
    if (!names.isEmpty() && reading.kind != Target::Kind::Power)
        targets.push_back(
            {.key = zeroTarget, .label = tr("Zero, to be subtracted"), .units = {"dB"}, .usualUnit = "dB"});
}

} // namespace

QString targetKeyOf(const ReadingsModel::Column& column) {
    if (column.field == nullptr)
        return column.kind == ColumnKind::Setting ? settingTarget : frequencyTarget;
    return column.kind == ColumnKind::Reading ? column.field->name() : column.field->name() + '/' + column.key;
}

std::vector<Target> readingsTargets(const ReadingsModel& model, const Procedure& procedure, const Block& block) {
    const ReadingsSheet& sheet = model.sheet();
    const std::vector<const Field*> fields = sheet.fields();
    std::vector<Target> targets;
    if (!procedure.steppedRole.empty())
        targets.push_back({.key = settingTarget,
                           .label = tr("Setting"),
                           .kind = Target::Kind::Name,
                           .words = {"setting", "step", "nominal", "dial"},
                           .units = {"dB"},
                           .usualUnit = "dB"});
    targets.push_back({.key = frequencyTarget,
                       .label = tr("Frequency"),
                       .kind = Target::Kind::Frequency,
                       .words = {"frequency", "freq", "f", "ghz", "mhz", "khz", "hz"},
                       .units = {"GHz", "MHz", "kHz", "Hz"},
                       .usualUnit = model.frequencyUnit});
    for (const Field* const field : fields)
        targets.push_back(readingTarget(model, *field));
    if (!procedure.steppedRole.empty() && !fields.empty())
        addSettingTargets(targets, sheet, block);
    for (const Field* const field : fields)
        addUncertaintyTargets(targets, model, *field);
    if (!fields.empty() && procedure.judgedOutput().unit != ResultUnit::Other)
        targets.push_back({.key = toleranceTarget,
                           .label = procedure.tolerance.find("within")->label,
                           .kind = Target::Kind::Tolerance,
                           .words = {"tol", "tolerance", "spec", "specification"},
                           .units = {"dB", "%"},
                           .usualUnit = procedure.judgedOutput().unit == ResultUnit::Decibel ? "dB" : ""});
    return targets;
}

} // namespace gb
