#include "library/restore_dialog.h"

#include "library/library_upkeep.h"
#include "storage/backups.h"
#include "widgets/row_table.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace gb {

RestoreDialog::RestoreDialog(QWidget* parent, LibraryAccess& library)
    : QDialog(parent), library_(library), backups_(knownBackups()),
      lastNumberSeen_(std::max(LibraryAccess::lastNumberSeen(), lastNumberSeenAt(libraryPath()))),
      list_(new RowTable("restore.list", tr("Backups"))), verdict_(plainLabel()), lastNumber_(new QSpinBox),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Restore the library"));
    verdict_->setObjectName("restore.verdict");
    lastNumber_->setObjectName("restore.lastNumber");
    lastNumber_->setRange(lastNumberSeen_, highestRecordNumber);
    buttons_->button(QDialogButtonBox::Ok)->setText(tr("Restore"));
    buttons_->button(QDialogButtonBox::Cancel)->setDefault(true);
    buttons_->addButton(button(tr("A backup from &elsewhere…"), "restore.browse",
                               [this] {
                                   for (const QString& path :
                                        askForFiles(this, tr("Choose a backup"), tr("Libraries (*.sqlite *.db)"))) {
                                       backups_.prepend(QFileInfo(path));
                                       showBackups();
                                   }
                               }),
                        QDialogButtonBox::ResetRole);
    auto* const label = new QLabel(tr("&Last number that the lab has issued"));
    label->setBuddy(lastNumber_);
    auto* const numbering = new QHBoxLayout;
    numbering->addWidget(label);
    numbering->addWidget(lastNumber_);
    numbering->addWidget(
        plainLabel(tr("Raise it if your files have a later one. No number is used twice."), Tone::Quiet), 1);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(tr("A copy of the backup takes the place of %1. The present file is kept beside it. "
                                    "First close GammaBudget on every other computer that uses this library.")
                                     .arg(libraryPath())));
    layout->addWidget(list_, 1);
    layout->addWidget(verdict_);
    layout->addLayout(numbering);
    layout->addWidget(buttons_);
    connect(list_, &RowTable::rowChosen, this, &RestoreDialog::check);
    connect(buttons_, &QDialogButtonBox::accepted, this, &RestoreDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &RestoreDialog::reject);
    resizeToFit(this, 820, 440);
    showBackups();
}

void RestoreDialog::showBackups() {
    list_->clearRows();
    list_->setRows({{tr("Backup"), tr("Made"), tr("Size")}, {Align::Wrapped, Align::Left, Align::Right}},
                   static_cast<int>(backups_.size()), [this](int row) {
                       const QFileInfo& file = backups_.at(row);
                       return RowTable::Row{
                           {file.fileName(), file.lastModified().toString("yyyy-MM-dd HH:mm"),
                            QLocale::c().formattedDataSize(file.size(), 1, QLocale::DataSizeSIFormat)}};
                   });
    backups_.isEmpty() ? check() : list_->selectRow(0);
}

void RestoreDialog::check() {
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
    if (list_->currentRow() < 0) {
        setMessage(verdict_,
                   tr("There are no backups in %1. Choose one from elsewhere.").arg(backupFolderOf(libraryPath())),
                   Tone::Caution);
        return;
    }
    try {
        LibraryContents found;
        QStringList undone;
        runWithProgress(this, tr("Checking the backup…"),
                        [&, library = libraryPath(),
                         path = backups_.at(list_->currentRow()).absoluteFilePath()](const Execution& execution) {
                            found = checkedContentsOf(path, execution);
                            undone = whatRestoringUndoes(library, path);
                        });
        QString text =
            tr("This backup is whole. Profiles: %1. Issued worksheets: %2.").arg(found.profiles).arg(found.records);
        if (found.lastNumber + 1 == lastNumberSeen_)
            text += ' ' + tr("Worksheet %1 was issued later, and is not in it.").arg(recordNumberText(lastNumberSeen_));
        else if (found.lastNumber < lastNumberSeen_)
            text += ' ' + tr("Worksheets %1 to %2 were issued later, and are not in it.")
                              .arg(recordNumberText(found.lastNumber + 1), recordNumberText(lastNumberSeen_));
        setMessage(verdict_, (QStringList{text} + undone).join('\n'),
                   found.lastNumber < lastNumberSeen_ || !undone.isEmpty() ? Tone::Caution : Tone::Good);
        lastNumber_->setMinimum(std::max(lastNumberSeen_, found.lastNumber));
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(true);
    } catch (const Failure& failure) {
        setMessage(verdict_, tr("This one can't be restored. %1").arg(failure.message()), Tone::Bad);
    } catch (const Cancelled&) {
        setMessage(verdict_, tr("This backup has not been checked."), Tone::Caution);
    }
}

void RestoreDialog::accept() {
    Restored restored;
    if (!buttons_->button(QDialogButtonBox::Ok)->isEnabled() || !attempt(this, [&] {
            restored =
                library_.restore(backups_.at(list_->currentRow()).absoluteFilePath(), lastNumber_->value(), this);
        }))
        return;
    showMessage(this, restoredText(restored), false);
    QDialog::accept();
}

} // namespace gb
