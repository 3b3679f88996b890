#pragma once

#include "document/library_access.h"
#include "document/recovery.h"

namespace gb {

/// New, Open and Save. Each asks before it drops unsaved work.
class JobFiles : public QObject {
    Q_OBJECT

public:
    JobFiles(QWidget* window, JobDocument& document, LibraryAccess& library);

    void startNew(const Procedure& procedure);
    /// Asks for a file if `path` is empty.
    void open(QString path);
    void openExample(const QString& path);
    /// As a job that has no file yet.
    bool openCopy(const QJsonObject& job);
    void restore(const Recovery::Draft& draft);
    bool save();
    bool saveAs();
    bool close();

    [[nodiscard]] static QStringList recent();

signals:
    void said(const QString& message);

private:
    bool mayDropWork();
    bool saveTo(const QString& path);

    QWidget* window_;
    JobDocument& document_;
    LibraryAccess& library_;
    Recovery recovery_;
};

} // namespace gb
