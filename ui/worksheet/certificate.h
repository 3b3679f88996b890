#pragma once

// The customer's calibration certificate, for the laboratory in the settings or the one that the job names.

#include "report/certificate_facts.h"
#include "storage/record_store.h"
#include "worksheet/lab_settings.h"
#include "worksheet/report.h"

namespace gb {

/// In the language and with the decimal mark that the job chooses. A draft, unless it comes with its record. Without an
/// `approver`, it is the job's.
Report certificateOf(const Job& job, const Evaluation& evaluation, const Record& record = {},
                     const QString& approver = {});

/// The same certificate as data: dccXml() of report/dcc.h.
QByteArray dccOf(const Job& job, const Evaluation& evaluation, const Record& record = {}, const QString& approver = {});

/// certificateLacks() of report/certificate_facts.h, and the characters that this computer can't print.
QStringList whatTheCertificateLacks(const Job& job, const Issuance& issuance = {},
                                    const Laboratory& ofTheSettings = LabSettings::load().laboratory());

} // namespace gb
