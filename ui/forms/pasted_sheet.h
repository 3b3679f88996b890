#pragma once

#include "forms/readings_targets.h"
#include "forms/setting_columns.h"

#include <QHash>

namespace gb {

/// A block that is about to go into the readings grid.
struct PasteSource {
    const ReadingsModel& model;
    const Block& block;
    const std::vector<Target>& targets;
    int cursorRow;
    ReadingsModel::Column cursorColumn;
    bool isABench;

    /// Where a block with no frequencies of its own starts: it fills the whole table, or fits under the cursor.
    [[nodiscard]] std::optional<std::size_t> firstRowWithoutFrequencies() const;
};

/// The grid as it would be with the block in it.
class PastedSheet {
public:
    /// `keeps` leaves what the block does not cover.
    PastedSheet(const PasteSource& source, const Mapping& mapping, bool keeps);

    [[nodiscard]] const ReadingsSheet& sheet() const { return sheet_; }
    [[nodiscard]] bool hasRowOf(const SheetRow& row) const;
    /// By setting, what a column of tolerances gives: one figure, or one for each frequency.
    [[nodiscard]] QMap<QString, QJsonValue> tolerances() const;
    /// `job`, which has the sheet's settings, with those tolerances in place of its limits.
    [[nodiscard]] QJsonObject withTolerances(QJsonObject job) const;
    /// Where the limits of that setting stand in `job`.
    [[nodiscard]] JsonPath placeOfLimits(const QJsonObject& job, const QString& setting) const;

private:
    [[nodiscard]] const Target* targetOf(int column) const;
    [[nodiscard]] QString cell(std::size_t line, int column) const;
    void makeRoom();
    void putLine(std::size_t line, const QString& setting, const QString& frequency);
    QList<std::size_t> putSettings(std::size_t line, const QString& frequency);
    void putReading(SheetRow& row, const Target& target, const QString& text);
    void putUncertainty(SheetRow& row, int column, const QString& text);
    std::size_t rowFor(const QString& setting, const QString& frequency);
    SheetRow::Reading& readingIn(SheetRow& row, const QString& key);

    const PasteSource& source_;
    const Mapping& mapping_;
    SettingColumns ofSettings_;
    bool keeps_;
    ReadingsSheet sheet_;
    QStringList settings_;
    QHash<QString, std::size_t> earlierRowAt_;
    QHash<QString, std::size_t> rowAt_;
    QHash<QString, int> nextRepeat_;
    QHash<std::size_t, QString> toleranceOfRow_;
};

} // namespace gb
