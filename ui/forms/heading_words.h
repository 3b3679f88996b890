#pragma once

#include <QStringList>

#include <optional>

namespace gb {

/// The words of a pasted column's heading: in lower case, without accents, and in English where they are Spanish.
/// "P_Std2 (dBm)" gives p, std and dbm, and "Lectura del patrón" gives reading and standard. The window's language
/// plays no part, since a spreadsheet may be in either.
QStringList wordsOf(const QString& heading);

/// "2", for "U (dB), k = 2". Empty where the heading does not say.
QString coverageFactorIn(const QString& heading);

/// Which figure of an uncertainty a heading names. Empty where it does not say, and nothing where it is of no
/// uncertainty. The case counts: u is a standard uncertainty, and K a cal factor.
std::optional<QString> uncertaintyPartIn(const QString& heading);

/// Whether the headings are alike, but for their `units` and for one count: 1, 2, 3 or A, B, C. Years and serial
/// numbers are no count.
bool arePlainlyRepeats(const QStringList& headings, const QStringList& units);

} // namespace gb
