#pragma once

#include "plots/plot.h"

#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QLabel;

namespace gb {

/// One chart at a time, with its caption, a chooser and export.
class ChartView : public QWidget {
    Q_OBJECT

public:
    explicit ChartView(QWidget* parent = nullptr);

    /// Stays with the chart in view, if there is still one of its kind.
    void setCharts(std::vector<Chart> charts);
    void addControl(QWidget* control);
    [[nodiscard]] QString chartId() const;
    /// PNG or PDF, by the suffix.
    void exportTo(const QString& path) const;

signals:
    void chartChosen();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void draw();

    std::vector<Chart> charts_;
    QString wanted_;
    QComboBox* chooser_;
    QLabel* caption_;
    QHBoxLayout* controls_;
    Plot plot_;
    bool isDrawn_ = false;
};

} // namespace gb
