#include "library/library_upkeep.h"

#include "storage/backups.h"
#include "storage/library_rules.h"
#include "widgets/common.h"
#include "widgets/edit_dialog.h"

#include <QFileDialog>
#include <QSettings>

namespace gb {

bool chooseLibrary(QWidget* parent, LibraryAccess& library, const QString& path) {
    if (path.isEmpty())
        refuse({}, tr("The library needs a file name."));
    if (QFileInfo::exists(path)) {
        library.choose(path, Database::Opening::Existing);
        return true;
    }
    const int spent =
        std::max(isSameFile(path, libraryPath()) ? LibraryAccess::lastNumberSeen() : 0, lastNumberSeenAt(path));
    if (!ask(parent,
             tr("There is no library at %1.\n\nA new one has none of the lab's profiles, records or accredited "
                "capability, and its first worksheet gets the number %2. If the lab has a library on a drive that is "
                "not connected, don't make another.")
                 .arg(QFileInfo(path).absoluteFilePath(), recordNumberText(spent + 1)),
             tr("Make a new library"), tr("Cancel")))
        return false;
    library.choose(path, Database::Opening::CreateIfMissing);
    if (spent > library.records().lastNumber())
        setLastSpentNumber(library.database(), spent, currentAuthor());
    return true;
}

void browseForLibrary(QWidget* parent, LibraryAccess& library) {
    const QString path =
        QFileDialog::getSaveFileName(parent, tr("Choose a library, or name a new one"), libraryPath(),
                                     tr("Libraries (*.sqlite *.db)"), nullptr, QFileDialog::DontConfirmOverwrite);
    if (!path.isEmpty())
        attempt(parent, [&] { chooseLibrary(parent, library, path); });
}

QString backUpLibrary(QWidget* parent, LibraryAccess& library) {
    QString path;
    const bool isDone = attempt(parent, [&] {
        const QString source = library.database().path();
        path = askWhereToSave(parent, tr("Back up the library"),
                              tr("library %1.sqlite").arg(QDateTime::currentDateTime().toString("yyyy-MM-dd HHmm")),
                              tr("Libraries (*.sqlite)"));
        if (!path.isEmpty())
            runWithProgress(parent, tr("Backing up…"), [&](const Execution& /*execution*/) {
                Database(source, Database::Opening::ReadOnly).backUp(path);
            });
    });
    if (!isDone || path.isEmpty())
        return {};
    QSettings().setValue("lastBackup", QStringList{libraryPath(), path});
    return path;
}

QFileInfoList knownBackups() {
    QFileInfoList backups = backupsOf(libraryPath());
    const QStringList last = QSettings().value("lastBackup").toStringList();
    if (const QFileInfo file(last.value(1)); last.value(0) == libraryPath() && file.isFile() && !backups.contains(file))
        backups.prepend(file);
    std::ranges::stable_sort(backups, std::greater(), [](const QFileInfo& file) { return file.lastModified(); });
    return backups;
}

void switchSecondPerson(QWidget* parent, LibraryAccess& library) {
    attempt(parent, [&] {
        const bool isRequired = requiresSecondPerson(library.database());
        const QString question =
            isRequired ? tr("From now on, a technician can issue a worksheet alone, on every computer that uses this "
                            "library. The change is recorded under the name %1.")
                       : tr("From now on, a technician submits a job, and someone else approves or returns it. This "
                            "holds on every computer that uses this library.\n\nThere are no logins: the program "
                            "compares the names that are typed. The change is recorded under the name %1.");
        if (ask(parent, question.arg(currentAuthor()), isRequired ? tr("Drop the rule") : tr("Require it"),
                tr("Cancel")))
            setRequiresSecondPerson(library.database(), !isRequired, currentAuthor());
    });
    library.refresh();
}

} // namespace gb
