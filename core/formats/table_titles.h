#pragma once

// A short title, such as "Return loss" or "Port 2", is a heading for the whole table. It is read in the same words.

#include "formats/table_layout.h"

namespace gb {

/// Names the port of reflections, and leaves unsure the columns that a title contradicts. Returns the titles that fit
/// the table in no way that can be asked about, for `applyStatements` to quote.
std::vector<NoteStatement> applyTitles(TableBlock& block);

/// Whether its titles make it something else than `previous`, though the headings are the same.
bool isTitledOtherwise(const TableBlock& block, const TableBlock& previous);

} // namespace gb
