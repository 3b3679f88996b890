#pragma once

// A new certificate need not state all that the last one did: it may give cal factors and no reflection. The figures
// that stay are then still the earlier certificate's, and the instrument notes that under "kept_from". The note holds a
// digest of the figures, so it lapses by itself when they are changed, wherever that is done.

#include "equipment/description.h"

#include <QJsonObject>

namespace gb {

/// Whether it is of the kind that a certificate states, as against a data sheet.
bool isCertified(const Field& field);

/// The fields of `after` whose measured figures are still those of `before`.
std::vector<const Field*> keptFields(const Role& role, const QJsonObject& before, const QJsonObject& after);

/// `after`, which has a new certificate, with the origin of each figure that it keeps from `before`.
QJsonObject withKeptFiguresNoted(const Role& role, const QJsonObject& before, QJsonObject after);

/// A sentence for each field that is from another certificate than the instrument's present one.
QStringList keptFiguresInWords(const Role& role, const QJsonObject& instrument);

} // namespace gb
