#include "storage/restore.h"

#include "storage/backups.h"
#include "storage/bench_store.h"
#include "storage/capability_store.h"
#include "storage/library_rules.h"
#include "storage/profile_store.h"
#include "storage/submission_store.h"

#include <QDir>
#include <QTemporaryDir>

#include <set>

namespace gb {
namespace {

QString unusedNameBeside(const QFileInfo& library) {
    const QString stem = library.absoluteDir().filePath(library.completeBaseName() + " replaced " +
                                                        QDateTime::currentDateTime().toString("yyyy-MM-dd HHmmss"));
    QString name = stem + ".sqlite";
    for (int count = 2; QFile::exists(name) || QFile::exists(name + "-journal"); ++count)
        name = stem + '-' + QString::number(count) + ".sqlite";
    return name;
}

/// All or none. QDir renames in one step, where QFile would fall back on copying.
void renameAll(const std::vector<std::pair<QString, QString>>& moves) {
    for (auto move = moves.begin(); move != moves.end(); ++move) {
        if (QDir().rename(move->first, move->second))
            continue;
        const QString stuck = move->first;
        while (move != moves.begin()) {
            --move;
            QDir().rename(move->second, move->first);
        }
        throw Failure(tr("Nothing was restored: %1 can't be moved. Close GammaBudget on every other computer that uses "
                         "it, and try again.")
                          .arg(stuck));
    }
}

QString listOf(QStringList names) {
    constexpr qsizetype mostNamed = 12;
    if (const qsizetype more = names.size() - mostNamed; more > 0)
        names = names.first(mostNamed) << tr("%n more", nullptr, static_cast<int>(more));
    return names.join("; ");
}

QStringList differencesOf(Database& present, Database& backup) {
    QStringList sentences;
    const auto add = [&](const QString& sentence, const QStringList& names) {
        if (!names.isEmpty())
            sentences << sentence.arg(listOf(names));
    };
    QMap<QString, ProfileSummary> earlier;
    for (const ProfileSummary& profile : ProfileStore(backup).list())
        earlier[profile.name] = profile;
    QStringList older;
    QStringList lacking;
    QStringList inService;
    for (const ProfileSummary& profile : ProfileStore(present).list()) {
        if (!earlier.contains(profile.name))
            lacking << profile.name;
        else if (earlier[profile.name].revision < profile.revision)
            older << profile.name;
        if (profile.isRetired && earlier.contains(profile.name) && !earlier[profile.name].isRetired)
            inService << profile.name;
    }
    add(tr("These profiles go back to earlier data, so enter their newest certificates again: %1."), older);
    add(tr("These profiles are not in the backup: %1."), lacking);
    add(tr("These retired profiles come back into service: %1."), inService);

    QStringList benches;
    for (const BenchSummary& bench : BenchStore(present).list())
        if (BenchStore(backup).find(bench.name) != BenchStore(present).find(bench.name))
            benches << bench.name;
    add(tr("These benches are older in the backup, or not in it: %1."), benches);
    const std::vector<Submission> known = SubmissionStore(backup).list();
    QStringList submissions;
    for (const Submission& one : SubmissionStore(present).list()) {
        // An approved one that the backup never had is among the lost worksheets.
        const auto then = std::ranges::find(known, one.id, &Submission::id);
        if (then != known.end() ? then->state != one.state : one.state != Submission::State::Approved)
            submissions << QString::number(one.id);
    }
    add(tr("These submissions are not in the backup, or their answers are not: %1."), submissions);
    std::set<int> validThen;
    for (const Record& record : RecordStore(backup).search({}))
        if (record.replacedBy == 0)
            validThen.insert(record.number);
    QStringList revived;
    for (const Record& record : RecordStore(present).search({}))
        if (record.replacedBy != 0 && validThen.contains(record.number))
            revived << recordNumberText(record.number);
    add(tr("These worksheets were replaced later, and count as valid again until you correct them anew: %1."), revived);
    if (capabilitiesIn(present) != capabilitiesIn(backup))
        sentences << tr("The accredited capability goes back to what it was then.");
    if (requiresSecondPerson(present) && !requiresSecondPerson(backup))
        sentences << tr("The backup does not require a second person, so switch that on again.");
    return sentences;
}

} // namespace

QStringList whatRestoringUndoes(const QString& library, const QString& backup) {
    try {
        Database present(library, Database::Opening::ReadOnly);
        Database earlier(backup, Database::Opening::ReadOnly);
        return differencesOf(present, earlier);
    } catch (const Failure&) {
        return {}; // It is missing or damaged, which is why it is being restored.
    }
}

LibraryContents checkedContentsOf(const QString& path, const Execution& execution) {
    Database database(path, Database::Opening::ReadOnly);
    database.checkIntegrity();
    const QStringList names = ProfileStore(database).names();
    for (const QString& name : names)
        static_cast<void>(ProfileStore(database).revisions(name));
    for (const BenchSummary& bench : BenchStore(database).list())
        static_cast<void>(BenchStore(database).find(bench.name));
    for (const Submission& submission : SubmissionStore(database).list())
        static_cast<void>(SubmissionStore(database).contents(submission.id));
    capabilitiesIn(database);
    const RecordStore store(database);
    const std::vector<Record> records = store.search({});
    for (std::size_t index = 0; index < records.size(); ++index) {
        execution.step(index, records.size());
        static_cast<void>(store.contents(records[index].number));
    }
    return {static_cast<int>(names.size()), store.count(), store.lastNumber(),
            records.empty() ? QDateTime() : records.front().issued};
}

int lastNumberSeenAt(const QString& library) {
    const auto lastIn = [](const QString& path) {
        try {
            Database database(path, Database::Opening::ReadOnly);
            return RecordStore(database).lastNumber();
        } catch (const Failure&) {
            return 0; // It is missing or damaged, which is why it is being restored.
        }
    };
    const QFileInfoList backups = backupsOf(library);
    return std::max(lastIn(library), backups.isEmpty() ? 0 : lastIn(backups.front().absoluteFilePath()));
}

Restored restoreLibrary(const QString& library, const QString& backup, int lastNumber, const QString& author,
                        const Execution& execution) {
    const QFileInfo target(QFileInfo(library).isSymLink() ? QFileInfo(library).symLinkTarget() : library);
    const QString path = target.absoluteFilePath();
    if (target.isDir())
        refuse(path, tr("this is a folder, not a library"));
    if (isSameFile(backup, path))
        refuse(backup, tr("this is the library itself, not a backup of it"));
    const QTemporaryDir staging(target.absoluteDir().filePath("restoring-XXXXXX"));
    if (!staging.isValid())
        throw Failure(tr("Nothing was restored: the folder %1 is not there, or is read-only. If it is on a shared "
                         "drive, check that the drive is connected.")
                          .arg(target.absolutePath()));

    // It is the copy that is checked, since that is what the lab will work on.
    const QString copy = staging.filePath(QFileInfo(backup).fileName());
    Database(backup, Database::Opening::ReadOnly).backUp(copy);
    Restored restored;
    try {
        restored.contents = checkedContentsOf(copy, execution);
    } catch (const InputError& error) {
        refuse(backup, error.issues().front().cause);
    }
    restored.undone = whatRestoringUndoes(library, copy);
    lastNumber = std::max(lastNumber, lastNumberSeenAt(library));
    if (Database staged(copy, Database::Opening::Existing); lastNumber > restored.contents.lastNumber) {
        setLastSpentNumber(staged, lastNumber, author);
        restored.contents.lastNumber = lastNumber;
    }

    // A journal that stayed would be played back into the restored file, and ruin it.
    const QString aside = unusedNameBeside(target);
    std::vector<std::pair<QString, QString>> moves;
    if (QFile::exists(path)) {
        QFile::setPermissions(copy, QFile::permissions(path) | QFile::ReadOwner | QFile::WriteOwner);
        moves.emplace_back(path, aside);
        restored.oldFile = aside;
    }
    if (QFile::exists(path + "-journal"))
        moves.emplace_back(path + "-journal", aside + "-journal");
    moves.emplace_back(copy, path);
    renameAll(moves);
    return restored;
}

QString restoredText(const Restored& restored) {
    QString text = tr("The library is restored. Profiles: %1. Issued worksheets: %2. The next number is %3.")
                       .arg(restored.contents.profiles)
                       .arg(restored.contents.records)
                       .arg(recordNumberText(restored.contents.lastNumber + 1));
    if (!restored.oldFile.isEmpty())
        text += ' ' + tr("The file that it replaces is kept as %1.").arg(restored.oldFile);
    return (QStringList{text} + restored.undone).join('\n');
}

} // namespace gb
