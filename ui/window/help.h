#pragma once

#include <QString>

class QWidget;

namespace gb {

/// `topic` is a page of docs/, without its suffix.
void showManual(QWidget* parent, const QString& topic);
void showValidation(QWidget* parent);
void showStudy(QWidget* parent);
void showAbout(QWidget* parent);

} // namespace gb
