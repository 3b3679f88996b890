#pragma once

// A job's frequencies, settings and readings as one table of typed text. Its rows are the job's points, so there is no
// second list of frequencies for them to disagree with. A cell that is left empty goes into the job as a blank, which
// the job reader then asks for.

#include "job/procedure.h"

#include <QMap>

namespace gb {

struct SheetRow {
    /// One reading at one point.
    struct Reading {
        QStringList values;        ///< One, or its repeats.
        QJsonObject uncertainty{}; ///< The other keys of a real input, as they were typed.
        bool operator==(const Reading&) const = default;

        [[nodiscard]] bool isEmpty() const { return values.join(QString()).isEmpty(); }
    };

    QString setting{};
    QString frequency{};
    QMap<QString, Reading> readings{}; ///< By the field's key.

    [[nodiscard]] bool hasReadings() const;
};

class ReadingsSheet {
public:
    ReadingsSheet(const Procedure& procedure, const QJsonObject& job);

    std::vector<SheetRow> rows;
    int way = 0; ///< Of the readings' alternatives.
    bool hasSettings = false;

    /// Those of the procedure's readings that belong to the way, in their order.
    [[nodiscard]] std::vector<const Field*> fields() const;
    /// Where a row has no reading of its own: the one that the job gives for all its points at once, if any.
    [[nodiscard]] QString sharedText(const SheetRow& row, const Field& field) const;
    /// `job` with these rows in place of its frequencies, settings and readings. A setting is known by its value.
    [[nodiscard]] QJsonObject applyTo(QJsonObject job) const;
    /// The row that a place in that job belongs to, such as "settings[1].readings.loss[2].value". −1 if none.
    [[nodiscard]] int rowOf(const QString& place) const;
    /// The settings in the job's order.
    [[nodiscard]] QStringList settingNames() const;
    /// The rows that lack a reading which they need, and which other rows have.
    [[nodiscard]] std::vector<std::size_t> unmeasuredRows() const;
    /// Takes out every reading, and keeps the points and how their uncertainty is stated.
    void clearReadings();

private:
    void readSetting(const QString& name, const QJsonObject& readings, const QJsonValue& frequencies);
    [[nodiscard]] QJsonObject readingsOf(const QString& setting, QJsonObject readings, bool& listsItsFrequencies) const;

    const Procedure* procedure_;
    QMap<QString, QJsonObject> shared_; ///< By setting: the readings that are not given point by point.
};

/// A job that has no points yet, with those of the files that its instruments name. Where each point needs a reading,
/// a dense sweep's frequencies are not taken.
QJsonObject withFrequenciesOfFiles(const Procedure& procedure, const QJsonObject& job);

} // namespace gb
