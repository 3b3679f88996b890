#pragma once

#include "document/job_document.h"

namespace gb {

struct IssueRequest {
    int replaces = 0;
    QString reason;
};

/// Asks for what an issued worksheet must state, and puts that into the job and the settings.
std::optional<IssueRequest> askToIssue(QWidget* parent, JobDocument& document, const Warnings& warnings, int corrected);

} // namespace gb
