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
        target.units = QStringList{"dBm", "mW", "µW", "nW", "pW", "W"};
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
    QStringList parts =
        field.need == Need::Required || field.name() == zeroTarget ? QStringList{"expanded", "k", "u"} : QStringList();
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
void addSettingTargets(std::vector<Target>& targets, const Target& reading, const ReadingsSheet& sheet,
                       const Block& block) {
    QStringList known = sheet.hasSettings ? sheet.settingNames() : QStringList();
    known.removeAll(QString());
    QStringList names = known;
    for (const QString& name : settingsInHeadings(block))
        if (!namesTheZeroSetting(name)) // The others are relative to it, so it has no result of its own.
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
}

} // namespace

QString targetKeyOf(const ReadingsModel::Column& column) {
    if (column.field == nullptr)
        return column.kind == ColumnKind::Setting ? settingTarget : frequencyTarget;
    return column.kind == ColumnKind::Reading ? column.field->name() : column.field->name() + '/' + column.key;
}

std::vector<Target> readingsTargets(const ReadingsModel& model, const Procedure& procedure, const Block& block) {
    const ReadingsSheet& sheet = model.sheet();
    std::vector<const Field*> fields = sheet.fields();
    if (!sheet.hasSettings && !model.layout().contains(zeroTarget) && settingsInHeadings(block).isEmpty())
        std::erase_if(
            fields, [&](const Field* field) { return !procedure.steppedRole.empty() && field->name() == zeroTarget; });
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
    const auto last =
        std::find_if(fields.rbegin(), fields.rend(), [](const Field* field) { return field->need == Need::Required; });
    if (!procedure.steppedRole.empty() && last != fields.rend())
        addSettingTargets(targets, readingTarget(model, **last), sheet, block);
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
