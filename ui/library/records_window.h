#pragma once

#include "document/library_access.h"

#include <QDialog>

class QLabel;
class QLineEdit;

namespace gb {

class RowTable;

/// The issued worksheets.
class RecordsWindow : public QDialog {
    Q_OBJECT

public:
    RecordsWindow(QWidget* parent, LibraryAccess& library);
    void searchInstrument(const QString& instrument);

signals:
    /// `corrected` is the number of the worksheet that the job is to replace, or 0.
    void jobWanted(const QJsonObject& job, int corrected);

private:
    void search();
    void recheck(const Record& record, const RecordContents& contents);

    LibraryAccess& library_;
    std::vector<Record> records_;
    QLineEdit* text_;
    QLineEdit* instrument_;
    QLineEdit* from_;
    QLineEdit* to_;
    RowTable* list_;
    QLabel* status_;
    QWidgetList needSelection_;
};

/// The stored PDF itself, ready to print.
void previewStoredPdf(QWidget* parent, const QByteArray& pdf, const QString& title);

} // namespace gb
