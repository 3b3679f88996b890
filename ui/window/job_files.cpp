#include "window/job_files.h"

#include "analysis/advice.h"
#include "formats/files.h"
#include "forms/field_editor.h"
#include "job/bench.h"
#include "job/meter_factors.h"
#include "library/twin_names.h"
#include "procedures/procedures.h"
#include "widgets/common.h"
#include "widgets/edit_dialog.h"
#include "window/issue_checks.h"
#include "window/next_unit_dialog.h"
#include "worksheet/lab_settings.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace gb {
namespace {

void remember(const QString& path) {
    constexpr int mostRecent = 12;
    QStringList paths = JobFiles::recent();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, mostRecent));
}

QString jobFilter() {
    return tr("GammaBudget jobs (*.gbjob)");
}

} // namespace

JobFiles::JobFiles(QWidget* window, JobDocument& document, LibraryAccess& library)
    : window_(window), document_(document), library_(library), recovery_(document) {
    connect(&recovery_, &Recovery::failed, this, &JobFiles::said);
    connect(&document, &JobDocument::issued, this, &JobFiles::updateBench);
}

QStringList JobFiles::recent() {
    return QSettings().value("recent").toStringList();
}

bool JobFiles::mayDropWork() {
    if (!document_.isModified())
        return true;
    QMessageBox box(QMessageBox::Question, "GammaBudget",
                    tr("\"%1\" has changes that are not saved.").arg(document_.title()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, window_);
    box.setTextFormat(Qt::PlainText);
    const int answer = box.exec();
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void JobFiles::startNew(const Procedure& procedure) {
    const LabSettings lab = LabSettings::load();
    if (mayDropWork())
        document_.startNew(procedure, lab.technician, lab.usualCertificateStyle());
}

void JobFiles::open(QString path) {
    path = path.isEmpty() ? askForFiles(window_, tr("Open a job"), jobFilter()).value(0) : path;
    if (path.isEmpty() || !mayDropWork())
        return;
    library_.refresh();
    attempt(window_, [&] {
        const QByteArray bytes = readFile(path);
        const QJsonObject json = parseJsonObject(bytes, path);
        within(path, [&] {
            Warnings warnings =
                raisedInEveryLanguage([&](Warnings& raised) { raised = encodingWarnings(bytes, path); });
            const QJsonObject whole = library_.completed(json, warnings);
            document_.load(whole, path, library_.lookup(), warnings);
        });
        remember(document_.path());
    });
}

void JobFiles::openExample(const QString& path) {
    openCopy(LabSettings::load().usualCertificateStyle().appliedTo(parseJsonObject(readFile(path), path)));
}

bool JobFiles::openCopy(const QJsonObject& job) {
    return mayDropWork() && attempt(window_, [&] {
               Warnings warnings;
               const QJsonObject whole = library_.completed(job, warnings);
               document_.load(whole, {}, {}, warnings);
           });
}

bool JobFiles::startNextUnit(const QJsonObject& last) {
    if (!attempt(window_, [&] { refuseAssumedFigures(last); }) || (document_.issuedAs() == 0 && !mayDropWork()))
        return false;
    bool isStarted = false;
    attempt(window_, [&] {
        library_.refresh();
        Warnings warnings;
        const auto next = askForNextUnit(window_, *procedureOf(last), library_.completed(last, warnings));
        if (!next)
            return;
        const SharedProcedure own = procedureOf(last);
        const Procedure& procedure = *own;
        const QJsonObject current = withNewestProfiles(procedure, *next, library_, true);
        document_.load(withMeterQuestioned(procedure, *next, current), {}, {}, warnings);
        isStarted = true;
        if (current != *next)
            emit said(tr("The standards' data were brought up to their newest revisions in the library."));
        emit unitStarted();
    });
    return isStarted;
}

void JobFiles::startBench(const QString& name) {
    attempt(window_, [&] {
        if (const auto bench = library_.benches().find(name))
            startNextUnit(LabSettings::load().usualCertificateStyle().appliedTo(*bench));
    });
}

void JobFiles::saveBench() {
    if (!attempt(window_, [&] { refuseAssumedFigures(document_.json()); }))
        return;
    EditDialog dialog(window_);
    dialog.setWindowTitle(tr("Save as a bench"));
    QLineEdit* const name = quantityEdit("bench.name", tr("Name of the bench"), tr("Sensors to 18 GHz"));
    name->setText(document_.json()["bench"]["name"].toString());
    QLabel* const message = plainLabel();
    auto* const buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    auto* const form = new QFormLayout(&dialog);
    form->addRow(plainLabel(tr("A bench keeps the set-up, standards, frequencies, limits and further rows, and nothing "
                               "of this item. It is listed on the start page."),
                            Tone::Quiet));
    form->addRow(name->accessibleName(), name);
    form->addRow(message);
    form->addRow(buttons);
    const auto check = [&] {
        const bool exists =
            std::ranges::count(library_.benchSummaries(), name->text().trimmed(), &BenchSummary::name) > 0;
        setMessage(message, exists ? tr("This replaces the bench of that name.") : " ", Tone::Caution);
        buttons->button(QDialogButtonBox::Save)->setEnabled(!name->text().trimmed().isEmpty());
    };
    connect(name, &QLineEdit::textChanged, &dialog, check);
    connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    library_.refresh();
    check();
    dialog.resize(480, dialog.heightForWidth(480));
    if (dialog.exec() != QDialog::Accepted)
        return;
    QStringList known;
    for (const BenchSummary& bench : library_.benchSummaries())
        known << bench.name;
    const auto settled = settledName(window_, known, name->text().trimmed());
    if (!settled)
        return;
    name->setText(*settled);
    attempt(window_, [&] {
        library_.benches().save(name->text().trimmed(), benchOf(*document_.procedure(), document_.json()));
        if (document_.issuedAs() == 0) // An issued job stays as it is.
            document_.set({"bench", "name"}, name->text().trimmed(), tr("Save as a bench"));
        library_.refresh();
        emit said(tr("The bench \"%1\" is saved. It is on the start page.").arg(name->text().trimmed()));
    });
}

void JobFiles::removeBench(const QString& name) {
    if (ask(window_, tr("Remove the bench \"%1\"? The worksheets that were issued from it stay.").arg(name),
            tr("Remove it"), tr("Keep it")))
        attempt(window_, [&] { library_.benches().remove(name); });
    library_.refresh();
}

/// Only what has led to an issued worksheet is kept for the bench's next users: where the columns went, and that the
/// meter holds the cal factors of the standards' newest revisions.
void JobFiles::updateBench() {
    const QJsonObject job = document_.json();
    const QJsonValue own = job["bench"];
    attempt(window_, [&] {
        const auto bench = own["name"].isString() ? library_.benches().find(own["name"].toString()) : std::nullopt;
        if (!bench || bench->value("procedure") != job["procedure"])
            return;
        QJsonObject next = own["paste"].isObject() ? withValue(*bench, {"bench", "paste"}, own["paste"]) : *bench;
        const Procedure& procedure = *document_.procedure();
        const QJsonObject current = withNewestProfiles(procedure, next, library_, true);
        const auto isAsInTheJob = [&](const Role* role) {
            return valueAt(current, role->location()) == valueAt(job, role->location());
        };
        if (!meterMayHoldOtherFactors(job) &&
            std::ranges::all_of(outdatedRoles(procedure, next, library_), isAsInTheJob))
            next = current;
        if (next != *bench)
            library_.benches().save(own["name"].toString(), next);
    });
}

void JobFiles::restore(const Recovery::Draft& draft) {
    if (mayDropWork())
        attempt(window_, [&] { recovery_.restore(draft); });
}

bool JobFiles::save() {
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path());
}

bool JobFiles::saveAs() {
    const QString path = askWhereToSave(window_, tr("Save the job"), document_.title() + ".gbjob", jobFilter());
    return !path.isEmpty() && saveTo(path);
}

bool JobFiles::saveTo(const QString& path) {
    return attempt(window_, [&] {
        document_.save(path, library_.capabilities());
        remember(document_.path());
        emit said(tr("Saved to %1").arg(document_.path()));
    });
}

bool JobFiles::close() {
    if (!mayDropWork())
        return false;
    document_.close();
    return true;
}

} // namespace gb
