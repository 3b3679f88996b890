// Migration, backups and restoring: whatever happens, no record is lost.

#include "formats/files.h"
#include "storage/backups.h"
#include "storage/bench_store.h"
#include "storage/library_rules.h"
#include "storage/names.h"
#include "storage/output_guard.h"
#include "storage/restore.h"
#include "support/library_samples.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QThread>

#include <csignal>
#include <iostream>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

using namespace gb;
using namespace gb::test;

namespace {

using enum Database::Opening;

/// Every value of every table of version 1, with its type.
std::vector<QVariantList> rowsOfVersion1(const QString& path) {
    const Database database(path, ReadOnly);
    std::vector<QVariantList> rows;
    for (const QString table :
         {"profiles", "revisions", "worksheets", "worksheet_contents", "worksheet_instruments", "capabilities"}) {
        QStringList columns;
        for (const QVariantList& column : database.query("SELECT name FROM pragma_table_info(?)", {table}))
            columns << QString("typeof(%1) || hex(%1)").arg(column[0].toString());
        std::ranges::move(database.query("SELECT " + columns.join(" || ' ' || ") + " FROM " + table + " ORDER BY 1"),
                          std::back_inserter(rows));
    }
    return rows;
}

int versionOf(const QString& path) {
    return Database(path, ReadOnly).query("PRAGMA user_version").at(0).at(0).toInt();
}

/// The other program. It says when it is at the point where it is to be killed.
int actAsWriter(const QString& task, const QString& path) {
    if (task == "hang") {
        Database database(path);
        database.query("PRAGMA cache_size = 1"); // So that the half-done write reaches the file itself.
        database.write({}, [&] {
            database.query("UPDATE profiles SET serial = hex(randomblob(500000))");
            std::cout << "writing\n" << std::flush;
            std::cin.get();
        });
        return 0;
    }
#ifdef Q_OS_UNIX
    // It is killed in the very write that takes any file past that size.
    if (const rlim_t size = task.toULongLong(); size > 0) {
        const rlimit limit{size, size};
        setrlimit(RLIMIT_FSIZE, &limit);
        static_cast<void>(std::signal(SIGXFSZ, [](int /*signal*/) { static_cast<void>(std::raise(SIGKILL)); }));
    }
#endif
    std::cout << "opening\n" << std::flush;
    const Database database(path);
    return 0;
}

void startWriter(QProcess& writer, const QString& task, const QString& path) {
    writer.start(QCoreApplication::applicationFilePath(), {"--writer", task, path});
    writer.waitForReadyRead();
}

} // namespace

class BackupsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;
    QString path_;
    QByteArray version1_ = readFile(testFile("formats/version-1/library.sqlite"));

    void issueUpTo(int number) const {
        Database database(path_);
        while (RecordStore(database).lastNumber() < number)
            issue(database, jobWithSensor("first"));
    }

    /// Opens what a migration has left, whole or not.
    void verifyMigrates(const QString& path) const {
        const std::vector<QVariantList> rows = rowsOfVersion1(sandbox_->write("original.sqlite", version1_));
        QVERIFY(rows.size() > 5);
        QCOMPARE(rowsOfVersion1(path), rows);
        QVERIFY(!Database(path, Existing).wasCreated());
        QCOMPARE(versionOf(path), Database::schemaVersion);
        QCOMPARE(rowsOfVersion1(path), rows);
        QCOMPARE(checkedContentsOf(path).records, 1);
        QVERIFY(!backupsOf(path).isEmpty());
        for (const QFileInfo& backup : backupsOf(path)) {
            QCOMPARE(versionOf(backup.filePath()), 1);
            QCOMPARE(rowsOfVersion1(backup.filePath()), rows);
        }
    }

private slots:
    void init() {
        sandbox_ = std::make_unique<Sandbox>();
        path_ = libraryPath();
        Database database(path_);
        ProfileStore(database).save({sensor("first", 0.1)}, "A. Tester");
    }

    void version1MigratesByteForByte() { verifyMigrates(sandbox_->write("old.sqlite", version1_)); }

    void migrationFindsTheCertificateNumbers() {
        const QString path = sandbox_->write("old.sqlite", version1_);
        Database database(path);
        const QString number =
            valueAt(RecordStore(database).contents(1).job, {"equipment", "sensor", "certificate_number"}).toString();
        QVERIFY(!number.isEmpty());
        QCOMPARE(RecordStore(database).search({number}).size(), 1);
        QVERIFY(std::ranges::count(ProfileStore(database).list(), number, &ProfileSummary::certificates) > 0);
    }

    void aMigrationThatIsKilledInAnyWriteLosesNothing() {
#ifndef Q_OS_UNIX
        QSKIP("It takes a limit on the size of files.");
#endif
        int killed = 0;
        int halfWritten = 0;
        for (qsizetype size = 2048;; size += 4096) {
            const QString path = sandbox_->write(QString("old %1.sqlite").arg(size), version1_);
            QProcess writer;
            startWriter(writer, QString::number(size), path);
            writer.waitForFinished();
            const bool wasKilled = writer.exitStatus() == QProcess::CrashExit;
            killed += wasKilled ? 1 : 0;
            halfWritten += wasKilled && readFile(path) != version1_ ? 1 : 0;
            verifyMigrates(path);
            if (!wasKilled || QTest::currentTestFailed())
                break;
        }
        qInfo("Killed %d times, %d of them with the library half written.", killed, halfWritten);
        QVERIFY(halfWritten > 5 && killed > halfWritten);
    }

    void aMigrationThatIsKilledAtAnyTimeLosesNothing() {
        constexpr int steps = 20;
        qint64 duration = 0;
        for (int step = steps; step >= 0 && !QTest::currentTestFailed(); --step) {
            const QString path = sandbox_->write(QString("old %1.sqlite").arg(step), version1_);
            QProcess writer;
            startWriter(writer, "migrate", path);
            QElapsedTimer clock;
            clock.start();
            if (step < steps) {
                QThread::usleep(static_cast<unsigned long>(duration * step / steps));
                writer.kill();
            }
            writer.waitForFinished();
            duration = step == steps ? clock.nsecsElapsed() / 1000 : duration;
            verifyMigrates(path);
        }
    }

    void nothingIsMigratedWithoutABackup() {
        const QString path = sandbox_->write("old.sqlite", version1_);
        sandbox_->write("old backups", "A file is in the folder's way.");
        VERIFY_CONTAINS(failureOf([&] { const Database database(path); }), "only once it is backed up");
        QCOMPARE(readFile(path), version1_);
    }

    void aMissingOrEmptyLibraryIsNotMadeAnew() {
        const QString away = sandbox_->path("share/library.sqlite");
        VERIFY_CONTAINS(failureOf([&] { const Database database(away, Existing); }), away);
        QVERIFY(!QFile::exists(sandbox_->path("share")));
        const QString empty = sandbox_->write("empty.sqlite", {});
        VERIFY_CONTAINS(failureOf([&] { const Database database(empty, Existing); }), "damaged");
        QCOMPARE(QFileInfo(empty).size(), 0);
    }

    void aLibraryThatWasReplacedTakesNoWrite() {
        Database database(path_);
        database.backUp(sandbox_->path("backup.sqlite"));
        if (!failureOf([&] { restoreLibrary(path_, sandbox_->path("backup.sqlite"), 0, {}); }).isEmpty())
            QSKIP("This system moves no open file.");
        VERIFY_CONTAINS(failureOf([&] { issue(database, jobWithSensor("first")); }), "was replaced");
    }

    void datedBackupsAreKeptAndThinnedOut() {
        Database database(path_);
        const QDate first(2020, 1, 1);
        keepDatedBackup(database, first);
        QVERIFY(!isBackupDue(path_, first));
        const QString folder = backupFolderOf(path_);
        for (QDate day = first.addDays(1); day < QDate(2021, 3, 20); day = day.addDays(1))
            writeFile(folder + "/library " + day.toString(Qt::ISODate) + ".sqlite", {});
        for (const char* foreign : {"/library 2019-01-01 101500 before version 2.sqlite", "/mine 2020-01-05.sqlite"})
            writeFile(folder + foreign, {});
        QTest::qSleep(20);
        QVERIFY(!isBackupDue(path_, QDate(2021, 3, 20))); // Nothing has changed.
        issueUpTo(1);
        keepDatedBackup(database, QDate(2021, 3, 20));
        const QStringList left = QDir(folder).entryList(QDir::Files, QDir::Name);
        QCOMPARE(left.size(), 10 + 12 + 2);
        QCOMPARE(left[1], "library 2020-04-01.sqlite");
        QCOMPARE(checkedContentsOf(folder + "/library 2021-03-20.sqlite").records, 1);
    }

    void aRestoreSurvivesAJournalAndKeepsTheOldFile() {
        issueUpTo(1);
        const QString backup = sandbox_->path("backup.sqlite");
        Database(path_).backUp(backup);
        const QByteArray backedUp = readFile(backup);
        issueUpTo(3);
        QProcess writer;
        startWriter(writer, "hang", path_);
        writer.kill();
        QVERIFY(writer.waitForFinished() && QFile::exists(path_ + "-journal"));
        const QByteArray journal = readFile(path_ + "-journal");

        const Restored restored = restoreLibrary(path_, backup, 0, "A. Tester");
        QCOMPARE(checkedContentsOf(path_).records, 1);
        QCOMPARE(checkedContentsOf(restored.oldFile).records, 3);
        QCOMPARE(readFile(backup), backedUp);
        {
            Database database(path_, Existing);
            QCOMPARE(issue(database, jobWithSensor("first")).number, 4);
        }

        // The same, with only the journal left.
        QVERIFY(QFile::remove(path_));
        sandbox_->write("library.sqlite-journal", journal);
        QCOMPARE(restoreLibrary(path_, backup, 9, {}).contents.lastNumber, 9);
        QVERIFY(!QFile::exists(path_ + "-journal"));
        QCOMPARE(checkedContentsOf(path_).records, 1);
    }

    void aRestoreNamesWhatGoesBack() {
        const QString backup = sandbox_->path("backup.sqlite");
        Database(path_).backUp(backup);
        QCOMPARE(whatRestoringUndoes(path_, backup), QStringList());
        {
            Database database(path_);
            ProfileStore(database).save({sensor("first", 0.2), sensor("second", 0.1)}, "A. Tester");
            ProfileStore(database).setRetired("first", true);
            BenchStore(database).save("Levels", jobWithSensor("first"));
            setRequiresSecondPerson(database, true, "A. Tester");
        }
        const QString said = restoredText(restoreLibrary(path_, backup, 0, "A. Tester"));
        for (const char* part : {"newest certificates again: first.", "not in the backup: second.",
                                 "into service: first.", "or not in it: Levels.", "does not require a second person"})
            VERIFY_CONTAINS(said, part);
    }

    void anAccentMakesNoSecondPerson() {
        QVERIFY(isSamePerson("Íñigo Muñoz", "Inigo Munoz"));
        QVERIFY(isSamePerson("Í. Muñoz", "Muñoz, Iñigo"));
        QVERIFY(!isSamePerson("Íñigo Muñoz", "Inés Muñoz"));
    }

    void aBackupOfVersion1IsRestored() {
        const QString backup = sandbox_->write("backup.sqlite", version1_);
        restoreLibrary(path_, backup, 0, {});
        QCOMPARE(rowsOfVersion1(path_), rowsOfVersion1(backup));
        QCOMPARE(readFile(backup), version1_);
    }

    void aBadBackupChangesNothing() {
        issueUpTo(1);
        const QByteArray good = readFile(path_);
        const QStringList before = QDir(sandbox_->path({})).entryList() << "bad.sqlite";
        for (const QByteArray& bytes :
             {QByteArray(good).replace("PDF 1", "PDF 2"), QByteArray(good).replace("0.98", "0.99"),
              good.left(good.size() / 2), QByteArray(), QByteArray(9000, 'x')}) {
            const QString bad = sandbox_->write("bad.sqlite", bytes);
            VERIFY_CONTAINS(failureOf([&] { restoreLibrary(path_, bad, 0, {}); }), bad + ": this file is damaged");
            QCOMPARE(readFile(path_), good);
        }
        VERIFY_CONTAINS(failureOf([&] { restoreLibrary(path_, path_, 0, {}); }), "the library itself");
        QCOMPARE(QDir(sandbox_->path({})).entryList().size(), before.size());
    }

    void anInputIsKnownByItsTextWhereItsFolderIsNot() {
        const QJsonObject job = caseDocument("source-match/splitter-port-2");
        const QString copy = sandbox_->write("renamed.s3p", readFile(testFile("cases/source-match/splitter.s3p")));
        VERIFY_CONTAINS(failureOf([&] { guardOutputs({copy}, {.data = job}); }), "from which the data were read");
        QCOMPARE(failureOf([&] { guardOutputs({sandbox_->write("older.csv", "1,2")}, {.data = job}); }), "");
    }
};

int main(int argc, char** argv) {
    const QCoreApplication application(argc, argv);
    if (const QStringList arguments = QCoreApplication::arguments(); arguments.value(1) == "--writer")
        return actAsWriter(arguments[2], arguments[3]);
    BackupsTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "backups_test.moc"
