#pragma once

#include "plots/setup_drawing.h"

#include <QWidget>

namespace gb {

/// The set-up as a drawing, in which one picks the instrument to edit, by mouse or with the arrow keys.
class SignalPath : public QWidget {
    Q_OBJECT

public:
    explicit SignalPath(const Procedure& procedure);

    void showJob(const QJsonObject& json, const std::vector<Issue>& issues);
    void select(int index);
    [[nodiscard]] int selected() const { return selected_; }
    [[nodiscard]] QPoint centreOf(std::string_view role) const;

signals:
    void selectionChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRectF drawingArea() const { return QRectF(rect()).adjusted(2, 2, -2, -2); }

    const Procedure& procedure_;
    std::vector<Stage> stages_;
    int selected_ = 0;
};

} // namespace gb
