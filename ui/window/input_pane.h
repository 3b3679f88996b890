#pragma once

#include "document/live_results.h"
#include "forms/bound_form.h"

#include <QTabWidget>

class QStackedWidget;

namespace gb {

class SignalPath;

/// The left side: the forms of one procedure. Each is made when it is first shown.
class InputPane : public QTabWidget {
    Q_OBJECT

public:
    InputPane(JobDocument& document, LibraryAccess& library, LiveResults& results);

    /// Goes to the field that an issue names.
    void reveal(const QString& place);
    /// Whether the readings grid is in view.
    [[nodiscard]] bool wantsWidth() const;
    /// The width at which all of the grid's columns are.
    [[nodiscard]] int widthOfTheGrid() const;
    /// The page of the manual for what is in view.
    [[nodiscard]] QString helpTopic() const;

signals:
    void widthOfTheGridChanged();

private:
    /// Only a job with its own equations has the first.
    enum Tab : std::uint8_t { Equation, Equipment, Readings, Options, Worksheet };

    [[nodiscard]] Tab firstTab() const { return procedure_->own ? Equation : Equipment; }
    [[nodiscard]] Tab tab() const { return static_cast<Tab>(currentIndex() + firstTab()); }
    void showTab(Tab wanted) { setCurrentIndex(wanted - firstTab()); }
    /// On where typing begins in the page that is in view.
    void focusPage();
    /// What is built from the procedure's description is built anew when that changes.
    void followProcedure();
    void retirePage(QWidget* page);
    void buildEquationTab(QLayout* layout);
    void buildEquipmentTab();
    void buildTab();
    void showInstrument();
    void showIssues();
    void addForm(QLayout* layout, JobForm* form);

    JobDocument& document_;
    LibraryAccess& library_;
    LiveResults& results_;
    SharedProcedure procedure_;
    SignalPath* path_ = nullptr;
    QStackedWidget* instruments_ = nullptr;
    std::vector<JobForm*> forms_;
};

} // namespace gb
