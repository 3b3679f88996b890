#pragma once

#include "document/recovery.h"

#include <QScrollArea>

class QVBoxLayout;

namespace gb {

struct Example {
    QString path;
    QString title;
    QString source;
    const Procedure* procedure;
};
const std::vector<Example>& examples();

/// The procedures, the worked examples, the recent jobs, and any work that a crash left.
class StartPage : public QScrollArea {
    Q_OBJECT

public:
    StartPage();
    void refresh(const QStringList& recentJobs, const QString& problem);

signals:
    void newWanted(const gb::Procedure* procedure);
    void exampleWanted(const QString& path);
    void studyWanted();
    void openWanted(const QString& path);
    void restoreWanted(const gb::Recovery::Draft& draft);

private:
    QWidget* makeNotices(const QString& problem);
    QLayout* makeProcedures();
    QLayout* makeExamples();
    QLayout* makeRecent(const QStringList& recentJobs);
};

} // namespace gb
