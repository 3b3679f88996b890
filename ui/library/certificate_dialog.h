#pragma once

#include "equipment/description.h"
#include "formats/table_layout.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QLabel;
class QLineEdit;
class QTableWidget;

namespace gb {

class ChartView;

/// Shows a certificate's table, what each column was taken for, and a plot; the user may change any of it.
class CertificateDialog : public QDialog {
    Q_OBJECT

public:
    /// `data` with what the role takes of a certificate. With no path, the user opens or pastes one.
    static std::optional<QJsonObject> fill(QWidget* parent, QJsonObject data, const Role& role, const QString& path);

    explicit CertificateDialog(QWidget* parent);
    void loadFile(const QString& path);

private:
    void load(const std::function<Grid()>& read);
    void showBlock();
    void takeMeanings();
    void interpret();

    TableLayout layout_;
    QJsonObject data_;
    QComboBox* block_;
    QTableWidget* table_;
    QLineEdit* k_;
    QLabel* source_;
    QLabel* message_;
    ChartView* chart_;
    QDialogButtonBox* buttons_;
};

} // namespace gb
