#pragma once

// Tells a table's rows of data from the text among them.

#include "formats/table_layout.h"

namespace gb {

/// Leaves out notes and footers, but not a row whose frequency was mistyped.
std::vector<const GridRow*> dataRows(const TableLayout& layout, const TableBlock& block, Warnings& warnings);

/// A warning's place, which tells it from others of its kind in any language. `detail` is untranslated.
QString warningPlace(const TableLayout& layout, const TableBlock& block, const QString& detail);

} // namespace gb
