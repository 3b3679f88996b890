#pragma once

// A step attenuator's readings as most spreadsheets have them: frequencies down, and a column for each setting.

#include "forms/block_mapping.h"

namespace gb {

/// The reading of the loss at the zero setting, which the equation takes off each setting's.
constexpr QLatin1String zeroTarget("zero");

/// The `part` of a target whose setting only a heading names, and not the job.
constexpr QLatin1String newSettingPart("new");

bool isNewSetting(const Target& target);

/// An uncertainty or a tolerance, of which each setting may have a column.
bool mayBeOfOneSetting(const Target& target);

/// The settings that the block's headings may name, such as "10 dB" for "Loss at 10 dB".
QStringList settingsInHeadings(const Block& block);

/// Sends each column that is headed by a setting to that setting. One that names a setting but may be no reading of
/// it is left open, and so is a zero setting's loss, which the others may or may not include.
void settleSettings(const Block& block, const std::vector<Target>& targets, Mapping& mapping);

/// Sends a column of uncertainties to the reading of the setting that it names, or that it follows as others do.
void settleUncertaintiesOfSettings(const Block& block, const std::vector<Target>& targets, Mapping& mapping);

/// How a mapping's columns of readings go together.
class SettingColumns {
public:
    /// Settings that stand side by side, and the reference readings that were taken for them.
    struct Run {
        QList<int> settings;
        QList<int> references;
    };

    SettingColumns(const Block& block, const std::vector<Target>& targets, const Mapping& mapping);

    /// Empty unless some column goes to one setting.
    [[nodiscard]] const std::vector<Run>& runs() const { return runs_; }
    /// In the order of their columns.
    [[nodiscard]] QStringList names() const;
    /// Those that a column of uncertainties or tolerances is for. Empty if that can't be told.
    [[nodiscard]] QStringList settingsServedBy(int column) const;
    /// Why the mapping can't be used. Empty if it can.
    [[nodiscard]] QString objection() const;
    /// What the user can't see from the columns alone.
    [[nodiscard]] QStringList outcome() const;

private:
    [[nodiscard]] const Target* targetOf(int column) const;
    [[nodiscard]] QString headingOf(int column) const;
    [[nodiscard]] QString objectionToFigures(int column) const;
    [[nodiscard]] QString objectionToItsSettings(int column) const;
    [[nodiscard]] QStringList outcomeOfTheZero() const;
    [[nodiscard]] bool holdsLevels(int column) const;

    const Block& block_;
    const std::vector<Target>& targets_;
    const Mapping& mapping_;
    std::vector<Run> runs_;
};

} // namespace gb
