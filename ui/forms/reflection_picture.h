#pragma once

#include <QWidget>

namespace gb {

/// The disk, ring or spot that a kind of knowledge stands for.
class ReflectionPicture : public QWidget {
    Q_OBJECT

public:
    ReflectionPicture();
    /// An id from knowledgeModes().
    void setKnowledge(const QString& knowledge, double phaseDegrees);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString knowledge_;
    double phase_ = 0;
};

} // namespace gb
