#pragma once

#include "equipment/profile.h"
#include "report/text_table.h"

namespace gb {

/// A profile's single values, and then each of its tables and files, under their titles.
std::vector<std::pair<QString, TextTable>> profileTables(const Profile& profile);

} // namespace gb
