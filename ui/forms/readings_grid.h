#pragma once

#include "forms/bound_form.h"
#include "forms/readings_model.h"

class QCheckBox;
class QComboBox;
class QLabel;
class QSpinBox;

namespace gb {

class WrappingRow;
struct Grid;

/// All of a job's points and readings in one table, with the choices that decide its columns.
class ReadingsGrid : public JobForm {
    Q_OBJECT

public:
    ReadingsGrid(JobDocument& document, LiveResults& results);

    void showIssues(const std::vector<Issue>& issues) override;
    [[nodiscard]] bool owns(const QString& place) const override { return model_->cellOf(place).isValid(); }
    void reveal(const QString& place) override;
    /// The index, in the job, of the setting that the cursor is in. −1 without settings.
    [[nodiscard]] int currentSetting() const;
    void showSetting(int setting);
    /// With all of its columns in view.
    [[nodiscard]] int wantedWidth() const override;

signals:
    void cursorMoved();

private:
    WrappingRow* makeChoices();
    WrappingRow* makeCommands();
    QLayout* makeUnitChoosers();
    void showChoices();
    void chooseColumns();
    void chooseUnit(QString& unit, const QString& chosen, ReadingsModel::Column::Kind kind);
    void chooseSettings(bool hasSettings);
    void addSetting();
    void addRange();
    void paste();
    void open(const QString& path);
    void take(const Grid& grid, const QModelIndex& cursor);
    void followTheTablesUnit();
    void fitColumns();
    void showMessage();
    void moveTo(int row, int column);

    JobDocument& document_;
    LiveResults& results_;
    const Procedure& procedure_;
    ReadingsModel* model_;
    SheetView* view_;
    QComboBox* way_;
    QCheckBox* optional_;
    QCheckBox* stepped_;
    QSpinBox* repeats_;
    QComboBox* stated_;
    QComboBox* frequencyUnit_;
    QComboBox* powerUnit_;
    QLabel* message_;
    QWidget* addSetting_ = nullptr;
    std::vector<Issue> issues_;
    std::pair<int, bool> fittedShape_{}; ///< Its columns, and whether decisions are among them.
    QPoint cursor_;                      ///< Column and row, to come back to when the table is laid out anew.
};

} // namespace gb
