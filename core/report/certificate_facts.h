#pragma once

// What a calibration certificate says beside its results (ISO/IEC 17025, 7.8), the same on paper and as data. What the
// job does not hold is left out, and certificateLacks() lists it.

#include "job/results.h"

#include <QDate>

namespace gb {

struct Laboratory {
    QString name{};
    QString address{};
    QString country{};       ///< Its two letters in ISO 3166, or its name.
    QString accreditation{}; ///< Who accredits it, and under which number.
    QString traceability{};  ///< Its own statement, in place of the program's.
    QString wording{};       ///< Whatever else it puts on every certificate.
};

/// What a certificate gets when it is issued. One without a number is a draft.
struct Issuance {
    QString number{};
    QDate date{};
    QString approver{}; ///< Left empty, it is the job's.
    QString replaces{};
    QString reason{}; ///< For replacing it.
    /// A sentence for each thing that differs from the replaced one. It is asked once the certificate's language and
    /// decimal mark are in force.
    std::function<QStringList(const Job&, const Evaluation&)> changes{};

    [[nodiscard]] bool isDraft() const { return number.isEmpty(); }
    [[nodiscard]] QStringList changesOf(const Job& job, const Evaluation& evaluation) const {
        return changes ? changes(job, evaluation) : QStringList();
    }
};

/// An instrument that the results rely on, other than the item.
struct Standard {
    QString role;
    QString model;
    QString serial;
    QString certificate;
    QString due;
    QString calibrated{};
    QStringList tracesTo{}; ///< The certificates behind one that the lab calibrated itself.
    QStringList remarks{};  ///< Sentences on which of its calibrations the results rest on.
    bool needsACertificate = true;
    bool isOverdue = false;
    bool isCalibratedLater = false; ///< Than the measurement.

    /// "n/a" or "none" in place of a number is no certificate.
    [[nodiscard]] bool isCertified() const;
    /// Its own certificate, or else those that it traces to. May be empty.
    [[nodiscard]] QString certificateText() const;
};

using Particulars = std::vector<std::pair<QString, QString>>;

/// Whether the job names a laboratory other than that of the settings, whose logo and accreditation are then not its.
bool isOfAnotherLaboratory(const Job& job, const Laboratory& ofTheSettings);
Laboratory laboratoryOf(const Job& job, const Laboratory& ofTheSettings);
/// For its two letters in ISO 3166. Qt has the Spanish names only of the countries where Spanish is spoken, so the
/// others keep their English ones.
QString countryNameOf(const QString& code);
/// Its two letters in ISO 3166. Empty for what is no country.
QString countryCodeOf(const QString& country);
/// One line for each line that was typed, and then the country.
QStringList addressLinesOf(const Laboratory& laboratory);

/// A key of the job's "worksheet", without the spaces round it.
QString detailOf(const Job& job, const char* key);
QString approverOf(const Job& job, const QString& approver);
/// What was measured, as closely as the job says.
QString measurandOf(const Job& job);
/// "As found", "As left", or empty.
QString stateOf(const Job& job);
/// As typed, or else as the readings show it. May be empty.
QString levelOf(const Job& job);
/// The item, customer, order, dates, method and conditions, as far as the job holds them.
Particulars particularsOf(const Job& job);

std::vector<Standard> standardsOf(const Job& job, const Issuance& issuance);
bool citesAnAnalyser(const Job& job);
/// Whether each standard that needs a certificate has one that has not run out.
bool isTraceable(const std::vector<Standard>& standards);
/// Where the standards don't bear the lab's statement out, it says that none is made.
QString traceabilityStatement(const std::vector<Standard>& standards, const Laboratory& laboratory);
/// That the results relate only to the item, and that the certificate is whole only in full.
QString scopeStatement();
/// Empty unless it replaces another.
QString replacementStatement(const Issuance& issuance);

/// A sentence for each thing that ISO/IEC 17025 asks of a certificate and this one would lack.
QStringList certificateLacks(const Job& job, const Laboratory& ofTheSettings, const Issuance& issuance = {});
/// Each stop that has no reason yet. A draft shows them, so that its figures don't travel without them.
QStringList openStopsOf(const Evaluation& evaluation);

} // namespace gb
