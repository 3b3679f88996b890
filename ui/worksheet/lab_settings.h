#pragma once

#include <QImage>
#include <QPageSize>

namespace gb {

struct LabSettings {
    QString name;
    QString technician;
    QImage logo; ///< Kept in the settings, so that its file may go away.
    QPageSize::PageSizeId paper = QPageSize::A4;

    static LabSettings load();
    void save() const;
};

} // namespace gb
