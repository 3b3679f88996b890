#include "window/main_window.h"

#include "analysis/derived_profile.h"
#include "library/certificate_style_row.h"
#include "library/impact_window.h"
#include "library/library_notice.h"
#include "library/library_upkeep.h"
#include "library/library_window.h"
#include "library/records_window.h"
#include "library/restore_dialog.h"
#include "library/settings_dialogs.h"
#include "library/submissions_window.h"
#include "procedures/procedures.h"
#include "report/in_language.h"
#include "results/results_pane.h"
#include "widgets/common.h"
#include "widgets/icons.h"
#include "window/help.h"
#include "window/issue_checks.h"
#include "window/job_page.h"
#include "window/start_page.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QDir>
#include <QMenuBar>
#include <QPushButton>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace gb {

MainWindow::MainWindow()
    : results_(document_, library_), files_(this, document_, library_), outputs_(this, document_, library_, results_),
      pages_(new QStackedWidget), start_(new StartPage), job_(new JobPage(document_, library_, results_)) {
    pages_->addWidget(start_);
    pages_->addWidget(job_);
    setCentralWidget(new QWidget);
    auto* const column = new QVBoxLayout(centralWidget());
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(new LibraryNotice(library_));
    column->addWidget(pages_, 1);
    approvals_ = button({}, "approvals.open", [this] { showSubmissions(); });
    approvals_->setAccessibleName(tr("Approvals"));
    statusBar()->addPermanentWidget(approvals_);
    addFileMenu();
    addEditMenu();
    addWorksheetMenu();
    addCertificateMenu();
    addLibraryMenu();
    addHelpMenu();
    addToolButtons();

    connect(start_, &StartPage::newWanted, this, [this](const Procedure* procedure) { files_.startNew(*procedure); });
    connect(start_, &StartPage::exampleWanted, &files_, &JobFiles::openExample);
    connect(start_, &StartPage::openWanted, &files_, &JobFiles::open);
    connect(start_, &StartPage::restoreWanted, &files_, &JobFiles::restore);
    connect(start_, &StartPage::benchWanted, &files_, &JobFiles::startBench, Qt::QueuedConnection);
    connect(
        start_, &StartPage::benchUnwanted, this,
        [this](const QString& name) {
            files_.removeBench(name);
            showPage();
        },
        Qt::QueuedConnection);
    connect(&files_, &JobFiles::unitStarted, job_, &JobPage::goToWhatIsMissing);
    connect(
        job_, &JobPage::nextUnitWanted, this, [this] { files_.startNextUnit(QJsonObject(document_.json())); },
        Qt::QueuedConnection);
    connect(job_, &JobPage::issuedPdfWanted, this, [this] { outputs_.preview(DocumentKind::Worksheet); });
    connect(job_, &JobPage::issuedCertificateWanted, this, [this] { outputs_.preview(DocumentKind::Certificate); });
    connect(&library_, &LibraryAccess::changed, this, &MainWindow::showLibraryState);
    connect(start_, &StartPage::studyWanted, this, [this] { showStudy(this); });
    connect(&job_->resultsPane(), &ResultsPane::jobWanted, &files_, &JobFiles::openCopy, Qt::QueuedConnection);
    connect(&document_, &JobDocument::loaded, this, &MainWindow::showPage);
    connect(&document_, &JobDocument::issued, statusBar(), &QStatusBar::clearMessage);
    connect(&document_, &JobDocument::saved, this, &MainWindow::enableActions);
    connect(&document_.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::enableActions);
    connect(&results_, &LiveResults::changed, this, &MainWindow::enableActions);
    const auto say = [this](const QString& message) { statusBar()->showMessage(message, 20'000); };
    connect(&files_, &JobFiles::said, this, say);
    connect(&outputs_, &Outputs::said, this, say);
    acceptFiles(start_, [this](const QStringList& paths) { files_.open(paths.front()); });

    statusBar()->setSizeGripEnabled(false);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resizeToFit(this, 1440, 900);
    else
        resizeToFit(this, width(), height()); // It may have been closed on a larger screen.
    library_.open();
    showPage();
}

MainWindow::~MainWindow() {
    // The pages and windows refer to the members, so they must go first.
    document_.undoStack().disconnect(this);
    delete libraryWindow_;
    delete recordsWindow_;
    delete impactWindow_;
    delete submissionsWindow_;
    delete centralWidget();
}

QAction* MainWindow::add(QMenu* menu, const char* name, const QString& text, const QKeySequence& keys,
                         const std::function<void()>& work) {
    QAction* const action = menu->addAction(text, keys, this, work);
    action->setObjectName(name);
    return action;
}

void MainWindow::addFileMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&File"));
    add(menu, "start", tr("Start &page"), QKeySequence::New, [this] { files_.close(); });
    QMenu* const start = menu->addMenu(tr("&New"));
    for (const Procedure& procedure : procedures())
        start->addAction(procedure.label, this, [this, &procedure] { files_.startNew(procedure); })
            ->setObjectName("new." + procedure.name());
    add(menu, "nextUnit", tr("Next &unit…"), Qt::CTRL | Qt::Key_U, [this] {
        files_.startNextUnit(QJsonObject(document_.json()));
    })->setToolTip(tr("Keep the bench, and clear the item and all readings"));
    add(menu, "open", tr("&Open…"), QKeySequence::Open, [this] { files_.open({}); });
    QMenu* const recent = menu->addMenu(tr("Open &recent"));
    connect(menu, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : JobFiles::recent())
            recent->addAction(QString(path).replace('&', "&&"), this, [this, path] { files_.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    QMenu* const worked = menu->addMenu(tr("Worked &examples"));
    for (const Example& example : examples())
        worked->addAction(example.procedure->label + ": " + example.title, this,
                          [this, &example] { files_.openExample(example.path); });
    add(worked, "study", tr("Study: where first-order propagation fails"), {}, [this] { showStudy(this); });
    menu->addSeparator();
    add(menu, "save", tr("&Save"), QKeySequence::Save, [this] { files_.save(); });
    add(menu, "saveAs", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { files_.saveAs(); });
    add(menu, "saveBench", tr("Save as a &bench…"), {}, [this] { files_.saveBench(); });
    menu->addSeparator();
    add(menu, "settings", tr("Se&ttings…"), {}, [this] { editSettings(this, library_); });
    add(menu, "quit", tr("&Quit"), Qt::CTRL | Qt::Key_Q, [this] { close(); });
}

void MainWindow::addEditMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&Edit"));
    QAction* const undo = document_.undoStack().createUndoAction(this, tr("&Undo"));
    QAction* const redo = document_.undoStack().createRedoAction(this, tr("&Redo"));
    undo->setObjectName("undo");
    redo->setObjectName("redo");
    undo->setIconText(tr("Undo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    menu->addSeparator();
    add(menu, "copy", tr("&Copy the budget or sweep as cells"), Qt::CTRL | Qt::SHIFT | Qt::Key_C, [this] {
        if (attempt(this, [this] { job_->resultsPane().copyCells(); }))
            statusBar()->showMessage(tr("Copied. Paste it into a spreadsheet."), 5000);
    });
}

void MainWindow::addWorksheetMenu() {
    using enum Outputs::Format;
    QMenu* const menu = menuBar()->addMenu(tr("&Worksheet"));
    add(menu, "preview", tr("Pre&view…"), Qt::CTRL | Qt::SHIFT | Qt::Key_P,
        [this] { outputs_.preview(DocumentKind::Worksheet); });
    add(menu, "print", tr("&Print…"), QKeySequence::Print, [this] { outputs_.print(DocumentKind::Worksheet); });
    add(menu, "pdf", tr("Save as P&DF…"), Qt::CTRL | Qt::SHIFT | Qt::Key_D,
        [this] { outputs_.save(DocumentKind::Worksheet); });
    add(menu, "issue", {}, Qt::CTRL | Qt::Key_I, [this] { outputs_.issue(); });
    menu->addSeparator();
    add(menu, "csv", tr("Export as &CSV…"), {}, [this] { outputs_.save(Csv); });
    add(menu, "xlsx", tr("Export as &xlsx…"), {}, [this] { outputs_.save(Xlsx); });
    add(menu, "touchstone", tr("Export as &Touchstone…"), {}, [this] { outputs_.save(Touchstone); });
    add(menu, "calibration", {}, {}, [this] { outputs_.saveCalibration(); });
}

void MainWindow::addCertificateMenu() {
    using enum DocumentKind;
    QMenu* const menu = menuBar()->addMenu(tr("&Certificate"));
    add(menu, "certificate.preview", tr("Pre&view…"), {}, [this] { outputs_.preview(Certificate); });
    add(menu, "certificate.print", tr("&Print…"), {}, [this] { outputs_.print(Certificate); });
    add(menu, "certificate.pdf", tr("Save as P&DF…"), {}, [this] { outputs_.save(Certificate); });
    menu->addAction(findChild<QAction*>("issue"));
    menu->addSeparator();
    addCertificateStyles(menu);
    menu->addSeparator();
    add(menu, "dcc", tr("Export as a digital certificate (D&CC)…"), {}, [this] { outputs_.save(Dcc); });
}

void MainWindow::addCertificateStyles(QMenu* menu) {
    const auto addChoice = [this, menu](QActionGroup* group, const QString& name, const QString& text, auto part,
                                        auto value) {
        QAction* const action = menu->addAction(text, this, [this, part, value] {
            const CertificateStyle before = CertificateStyle::of(document_.json());
            CertificateStyle style = before;
            style.*part = value;
            if (style.language != before.language)
                style = usualStyleIn(style.language);
            document_.replace(style.appliedTo(document_.json()), tr("Change how the certificate is written"));
        });
        action->setObjectName("certificate." + name);
        action->setCheckable(true);
        group->addAction(action);
        const auto follow = [this, action, part, value] {
            action->setEnabled(document_.procedure() != nullptr);
            action->setChecked(CertificateStyle::of(document_.json()).*part == value);
        };
        connect(&document_, &JobDocument::changed, action, follow);
        follow();
    };
    auto* const languages = new QActionGroup(menu);
    for (const Language language : allLanguages)
        addChoice(languages, languageCode(language), languageName(language), &CertificateStyle::language, language);
    menu->addSeparator();
    auto* const marks = new QActionGroup(menu);
    addChoice(marks, "point", tr("Decimal point"), &CertificateStyle::mark, PrintedMark::Point);
    addChoice(marks, "comma", tr("Decimal comma"), &CertificateStyle::mark, PrintedMark::Comma);
}

void MainWindow::addLibraryMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&Library"));
    add(menu, "library", tr("&Equipment library"), Qt::CTRL | Qt::Key_L, [this] { showLibrary(); });
    add(menu, "records", tr("Issued &worksheets"), Qt::CTRL | Qt::Key_R,
        [this] { showRecords().searchInstrument({}); });
    add(menu, "approvals", tr("&Approvals"), {}, [this] { showSubmissions(); });
    add(menu, "impact", tr("&Impact of a new certificate…"), {}, [this] { showImpact({}); });
    menu->addSeparator();
    add(menu, "capability", tr("Accredited &capability (CMC)…"), {}, [this] {
        library_.refresh();
        if (attempt(this, [this] { library_.database(); }))
            editCapability(this, library_);
    });
    add(menu, "secondPerson", tr("Require a &second person"), {}, [this] {
        switchSecondPerson(this, library_);
    })->setCheckable(true);
    menu->addSeparator();
    add(menu, "backUp", tr("&Back up…"), {}, [this] {
        if (const QString path = backUpLibrary(this, library_); !path.isEmpty())
            statusBar()->showMessage(tr("Backed up to %1").arg(QDir::toNativeSeparators(path)));
    });
    add(menu, "restore", tr("&Restore a backup…"), {}, [this] {
        if (RestoreDialog(this, library_).exec() != QDialog::Accepted || document_.lastIssuedAs() == 0)
            return;
        attempt(this, [this] {
            if (std::ranges::count(library_.records().search({}), document_.lastIssuedAs(), &Record::number) == 0)
                document_.forgetItsIssue();
        });
    });
}

void MainWindow::addHelpMenu() {
    QMenu* const menu = menuBar()->addMenu(tr("&Help"));
    add(menu, "help", tr("&Help on this form"), Qt::Key_F1,
        [this] { showManual(this, document_.procedure() != nullptr ? job_->helpTopic() : "first-worksheet"); });
    add(menu, "manual", tr("&Manual"), {}, [this] { showManual(this, "README"); });
    add(menu, "validate", tr("&Validate…"), {}, [this] { showValidation(this); });
    add(menu, "about", tr("&About"), {}, [this] { showAbout(this); });
}

void MainWindow::addToolButtons() {
    QToolBar* const bar = addToolBar(tr("Main", "toolbar"));
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    for (const QString& name :
         QString("start open save undo | preview pdf issue calibration | nextUnit saveBench | library records")
             .split(' '))
        name == "|" ? static_cast<void>(bar->addSeparator()) : bar->addAction(findChild<QAction*>(name));

    bar->setIconSize({20, 20});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    for (QAction* const action : bar->actions()) {
        action->setIcon(iconNamed(action->objectName()));
        // Everyone knows these icons, and without their words the bar fits a small screen.
        if (QStringList{"open", "save", "undo"}.contains(action->objectName()))
            action->setPriority(QAction::LowPriority);
    }
    // A translation may need shorter words here than in the menus.
    findChild<QAction*>("start")->setIconText(tr("Start page", "toolbar"));
    findChild<QAction*>("pdf")->setIconText(tr("Save as PDF", "toolbar"));
    findChild<QAction*>("library")->setIconText(tr("Equipment library", "toolbar"));
    findChild<QAction*>("records")->setIconText(tr("Issued worksheets", "toolbar"));
    findChild<QAction*>("calibration")->setIconText(tr("Save to profile"));
    findChild<QAction*>("saveBench")->setIconText(tr("Save bench…"));
}

void MainWindow::showPage() {
    const bool hasJob = document_.procedure() != nullptr;
    pages_->setCurrentWidget(hasJob ? static_cast<QWidget*>(job_) : start_);
    // They stay above this window, where they would hide the job that was just opened.
    for (QWidget* const above : QWidgetList{impactWindow_, recordsWindow_, libraryWindow_, submissionsWindow_})
        if (hasJob && above != nullptr)
            above->close();
    if (hasJob)
        job_->focusForms();
    else
        start_->refresh(JobFiles::recent(), library_.benchSummaries());
    statusBar()->clearMessage();
    enableActions();
}

void MainWindow::enableActions() {
    const SharedProcedure& procedure = document_.procedure();
    setWindowTitle(procedure != nullptr ? document_.title() + "[*]" : "GammaBudget");
    setWindowModified(procedure != nullptr && document_.isModified());
    const auto action = [this](const char* name) { return menuBar()->findChild<QAction*>(name); };
    for (const char* name : {"save", "saveAs", "start", "nextUnit", "saveBench"})
        action(name)->setEnabled(procedure != nullptr);
    for (const char* name : {"copy", "preview", "print", "pdf", "certificate.preview", "certificate.print",
                             "certificate.pdf", "dcc", "issue", "csv", "xlsx", "touchstone", "calibration"})
        action(name)->setEnabled(procedure != nullptr && results_.issues().empty());
    const Role* const calibrated = procedure != nullptr ? calibratedRole(*procedure) : nullptr;
    action("touchstone")->setVisible(procedure != nullptr && procedure->outputs.front().unit == ResultUnit::Complex);
    action("calibration")->setVisible(calibrated != nullptr);
    if (calibrated != nullptr)
        action("calibration")
            ->setText(calibrated->kind == Kind::Sensor ? tr("Save result to the &sensor's profile")
                                                       : tr("Save result to the &splitter's profile"));
}

void MainWindow::showLibraryState() {
    const bool isSubmitted = library_.requiresSecondPerson();
    auto* const issue = findChild<QAction*>("issue");
    issue->setText(isSubmitted ? tr("Subm&it for approval…") : tr("&Issue…"));
    issue->setIconText(isSubmitted ? tr("Submit") : tr("Issue", "verb"));
    issue->setToolTip(isSubmitted ? tr("Hand the job to a second person, whose approval issues it")
                                  : tr("Give the worksheet and the certificate their number, and store them for good"));
    findChild<QAction*>("secondPerson")->setChecked(isSubmitted);
    approvals_->setText(openSubmissionsText(library_.openSubmissions()));
    approvals_->setVisible(!library_.openSubmissions().empty());
    if (pages_->currentWidget() == start_)
        start_->refresh(JobFiles::recent(), library_.benchSummaries());
}

void MainWindow::showLibrary() {
    library_.refresh();
    if (!libraryWindow_) {
        libraryWindow_ = new LibraryWindow(this, library_);
        connect(libraryWindow_, &LibraryWindow::worksheetsWanted, this,
                [this](const QString& instrument) { showRecords().searchInstrument(instrument); });
        connect(libraryWindow_, &LibraryWindow::impactWanted, this, &MainWindow::showImpact);
    }
    libraryWindow_->show();
    libraryWindow_->activateWindow();
}

RecordsWindow& MainWindow::showRecords() {
    library_.refresh();
    if (!recordsWindow_) {
        recordsWindow_ = new RecordsWindow(this, library_);
        connect(recordsWindow_, &RecordsWindow::jobWanted, this, [this](const QJsonObject& job, int corrected) {
            corrected == 0 ? static_cast<void>(files_.startNextUnit(job)) : startCorrection(job, corrected);
        });
        connect(recordsWindow_, &RecordsWindow::impactWanted, this, [this] { showImpact({}); });
    }
    recordsWindow_->show();
    recordsWindow_->activateWindow();
    return *recordsWindow_;
}

void MainWindow::startCorrection(const QJsonObject& job, int corrected, const QString& standard) {
    // The correction is a new issue, which its approver has not seen yet.
    if (!files_.openCopy(withValue(job, {"worksheet", "approver"}, QJsonValue::Undefined)))
        return;
    outputs_.setOrigin({corrected});
    const QJsonObject issued = document_.json();
    attempt(this, [&] {
        if (const auto newest = standard.isEmpty() ? std::nullopt : library_.profiles().find(standard))
            document_.replace(withStandard(*document_.procedure(), issued, *newest), tr("Update the profiles"));
    });
    const QString number = recordNumberText(corrected);
    statusBar()->showMessage(
        document_.json() == issued
            ? tr("Correct the job, and then issue it: it will replace worksheet %1.").arg(number)
            : tr("The job now has the newest data of \"%1\". Once issued, it will replace worksheet %2.")
                  .arg(standard, number));
}

void MainWindow::showImpact(const QString& profile) {
    library_.refresh();
    if (!impactWindow_) {
        impactWindow_ = new ImpactWindow(this, library_);
        connect(impactWindow_, &ImpactWindow::jobWanted, this, [this](const QJsonObject& job, int corrected) {
            startCorrection(job, corrected, impactWindow_->standardName());
        });
    }
    impactWindow_->show();
    impactWindow_->activateWindow();
    impactWindow_->showImpactOf(profile);
}

void MainWindow::showSubmissions() {
    library_.refresh();
    if (!submissionsWindow_) {
        submissionsWindow_ = new SubmissionsWindow(this, library_);
        connect(submissionsWindow_, &SubmissionsWindow::jobWanted, this,
                [this](const QJsonObject& job, const Submission& returned) {
                    if (!files_.openCopy(job))
                        return;
                    outputs_.setOrigin({returned.record.replaces, returned.record.reason}, returned.id);
                    statusBar()->showMessage(tr("Returned by %1: %2").arg(returned.answeredBy, returned.remark));
                });
        connect(submissionsWindow_, &SubmissionsWindow::recordsWanted, this,
                [this] { showRecords().searchInstrument({}); });
    }
    submissionsWindow_->show();
    submissionsWindow_->activateWindow();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.close());
    QSettings().setValue("geometry", saveGeometry());
}

} // namespace gb
