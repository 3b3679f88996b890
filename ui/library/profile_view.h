#pragma once

#include "equipment/profile.h"

#include <QTabWidget>

class QTextBrowser;

namespace gb {

class ChartView;
class RowTable;

/// One profile: its data as tables and as plots, and its revisions.
class ProfileView : public QTabWidget {
    Q_OBJECT

public:
    ProfileView();
    /// Oldest first; empty for none.
    void setRevisions(std::vector<Profile> revisions);

private:
    void showRevision(int row);

    std::vector<Profile> revisions_;
    QTextBrowser* data_;
    ChartView* charts_;
    RowTable* history_;
};

} // namespace gb
