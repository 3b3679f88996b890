#pragma once

// A step attenuator's settings, as the job's list holds them. Beside its readings, each may have reflections, limits
// and further rows of its own, which no edit of the readings may take away unannounced.

#include "formats/json.h"

namespace gb {

/// The same for "10", "10.0 dB" and "10dB".
QString settingKey(const QString& name);

/// 20, for "20 dB", "Step 20 dB" or "20 dB, section 2". Nothing for a sum or a range.
std::optional<double> decibelsInName(const QString& name);

/// "0 dB", "0", "Zero", "Ref", "Through" and the like: the setting that the others are relative to.
bool namesTheZeroSetting(const QString& name);

/// In dB. Read against itself, the zero setting shows no more than a switch's repeatability.
constexpr double largestLossAtZero = 0.03 + 1e-9;

/// That of `names` which is `name`, or else has its value. `name` itself if there is none.
QString settingNameAmong(const QStringList& names, const QString& name);

QStringList settingNamesIn(const QJsonArray& settings);

/// "limits and reflections", for what the setting of that name has of its own. Empty if it has nothing.
QString ownPartsText(const QJsonArray& settings, const QString& name);

/// A sentence for each setting that has parts of its own and is not among `remaining`.
QStringList lossesOfSettings(const QJsonArray& settings, const QStringList& remaining);

/// The setting `from` under the name `to`, unless a setting of that name has parts of its own.
QJsonArray withSettingRenamed(QJsonArray settings, const QString& from, const QString& to);

struct Job;
/// A sentence for each of the job's own figures that a setting replaces. The forms show only one of the two.
QStringList overridesBySettings(const Job& job);

} // namespace gb
