#pragma once

#include "document/job_document.h"

#include <QLockFile>
#include <QTimer>

namespace gb {

/// Keeps a copy of unsaved work for as long as it is unsaved, so that it survives a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    struct Draft {
        QString file;
        QString jobPath; ///< Empty if the job was never saved.
        QJsonObject job;
        QDateTime written;
    };

    explicit Recovery(JobDocument& document);
    Recovery(const Recovery&) = delete;
    Recovery& operator=(const Recovery&) = delete;
    ~Recovery() override;

    /// Those that no running program owns.
    static std::vector<Draft> abandoned();
    static void discard(const Draft& draft);
    /// Loads it as unsaved work.
    void restore(const Draft& draft);

signals:
    void failed(const QString& message);

private:
    bool write();

    JobDocument& document_;
    QString file_;
    QLockFile lock_;
    QTimer timer_;
};

} // namespace gb
