#pragma once

// A bench is a job without its unit: the set-up, standards, frequencies, limits and further rows, but nothing that was
// measured on, or says anything of, one particular item.

#include "job/job.h"

namespace gb {

enum class NextModel : std::uint8_t {
    Same, ///< The item's maker, model and data-sheet figures are kept.
    Other,
};

/// Clears the item and all readings. What the next unit must supply is left as a blank, so that the job asks for it,
/// and its equation does not change for the lack of it.
QJsonObject withoutItsUnit(const Procedure& procedure, QJsonObject job, NextModel model);

/// The job as a bench stores it. Of the worksheet's details, only those of the set-up stay, and none that names the
/// customer.
QJsonObject benchOf(const Procedure& procedure, const QJsonObject& job);

/// Whether the source of the limits names the item's maker or model, and not the customer. It then holds for every
/// customer.
bool citesADataSheet(const Procedure& procedure, const QJsonObject& job);
/// Whether the limits are still those of the bench that the job began from, and that was not saved for another model.
bool hasTheLimitsOfItsBench(const Procedure& procedure, const QJsonObject& job);
/// A maker that only one of the jobs names makes no other model.
bool areOfOneModel(const Procedure& procedure, const QJsonObject& one, const QJsonObject& other);

/// The mark of a job that tries out a piece of advice, and so has assumed figures.
QJsonObject markedAsAWhatIf(const QJsonObject& job);
bool isAWhatIf(const QJsonObject& job);

/// The item's, from its instrument's form. Empty if that has none.
QString serialOf(const Procedure& procedure, const QJsonObject& job);
/// The item's maker and model.
QString modelOf(const Procedure& procedure, const QJsonObject& job);
/// What the worksheet calls the item: as typed for it, or else by its instrument's maker, model and serial number.
QString itemOf(const Procedure& procedure, const QJsonObject& job);
/// The same in English, as a record holds it.
QString recordedItemOf(const Procedure& procedure, const QJsonObject& job);

/// With a newer revision of one role's profile, used as the job used the old one.
QJsonObject withNewerData(const QJsonObject& job, const Role& role, QJsonObject newer);
/// The same for a measurement that was made before. If the meter had applied the old cal factor, the job now says so,
/// and its readings are corrected to the new one.
QJsonObject withNewerProfile(const Procedure& procedure, QJsonObject job, const Role& role, const QJsonObject& newer);

} // namespace gb
