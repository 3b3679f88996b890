#pragma once

#include "job/job.h"
#include "job/resolve.h"

namespace gb {

Procedure powerProcedure();
Procedure mismatchProcedure();
Procedure attenuationProcedure();
Procedure transferProcedure();
Procedure sourceMatchProcedure();
Procedure directMethodProcedure();

const std::vector<Procedure>& procedures();

/// Checks the format version too.
const Procedure& procedureOf(const QJsonObject& document);

/// Resolves and reads a document. Files are looked for in `folder`.
Job loadJob(const QJsonObject& document, const QString& folder = {}, const ProfileLookup& profiles = {});

} // namespace gb
