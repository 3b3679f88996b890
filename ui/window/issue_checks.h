#pragma once

// What only the library can tell of a job that is about to be issued.

#include "document/live_results.h"
#include "report/text_table.h"

namespace gb {

/// The roles whose profile has a newer revision than the job's, as of the library's last refresh.
std::vector<const Role*> outdatedRoles(const Procedure& procedure, const QJsonObject& job,
                                       const LibraryAccess& library);
/// With the newest revisions of those. `keepsEdits` leaves alone each one whose data the job has changed.
QJsonObject withNewestProfiles(const Procedure& procedure, QJsonObject job, LibraryAccess& library, bool keepsEdits);
/// With `standard` wherever the job cites an earlier revision of it. The other standards stay as they were.
QJsonObject withStandard(const Procedure& procedure, QJsonObject job, const Profile& standard);

/// The place of a stop that is mended under "Replaces worksheet", which is in the review and not in the job.
inline constexpr const char* placeOfReplaced = "worksheet.replaces";

/// With a stop for each standard whose data a newer revision has superseded.
LiveResults::Outcome withSupersededStopped(LiveResults::Outcome outcome, const LibraryAccess& library);

/// A stop, if the job may be of another unit than it says: it has an earlier unit's readings or serial number, or
/// replaces another unit's worksheet. `typedOver` is the worksheet that it was before it was edited, or 0.
std::optional<Warning> mistakenUnit(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job,
                                    int replaces, int typedOver);
/// Against one measurement going out twice, or in two versions.
QStringList repetitionsOf(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job, int issuedAs,
                          int replaces);

/// How its limits and points differ from those of the worksheet that was issued last.
QStringList departuresFromTheLastUnit(LibraryAccess& library, const Procedure& procedure, const QJsonObject& job);

/// What the job takes for granted and what it judges by, for the technician to confirm.
QStringList assumptionsOf(const Job& job, const Evaluation& evaluation);

/// A limit on one side may be meant, or may be all that was typed before the verdict turned green.
QStringList doubtsOfLimits(const Job& job, const Evaluation& evaluation);

/// What a correction changes of the worksheet that it replaces.
struct Correction {
    QString summary;
    bool isSuspect = false;
    TextTable shifts{};
};
Correction correctionOf(LibraryAccess& library, const LiveResults::Outcome& outcome, int replaces);

} // namespace gb
