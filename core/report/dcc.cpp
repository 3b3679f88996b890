#include "report/dcc.h"

#include "job/bench.h"
#include "job/conformity.h"
#include "report/certificate_results.h"
#include "report/dcc_writer.h"
#include "report/in_language.h"
#include "report/statement.h"

#include <QRegularExpression>

namespace gb {
namespace {

/// The schema demands these. Neither can be taken for a fact: ZZ is no country's, and nothing was measured in year 1.
constexpr const char* unknownCountry = "ZZ";
constexpr const char* unknownDate = "0001-01-01";

QString orNotStated(const QString& text) {
    return text.isEmpty() ? tr("not stated") : text;
}

/// An identification's value has no language, and programs match on it.
QString inEnglish(const std::function<QString()>& text) {
    const LanguageScope english(Language::English);
    return text();
}

/// The figure that "23 °C", "23.0 ± 0.5 °C" or "45 % RH" starts with. Nothing for a range, or for another unit.
std::optional<double> leadingFigure(const QString& text, const QString& unit) {
    const QRegularExpression pattern(
        QString(R"(^\(?(-?\d+(?:[.,]\d+)?)\s*(?:%1)?\s*(?:±\s*\d+(?:[.,]\d+)?\)?\s*)?(?:%1)?\s*(?:RH|rh)?$)")
            .arg(unit));
    const auto match = pattern.match(text);
    return match.hasMatch() && text.contains(unit) ? std::optional(match.captured(1).replace(',', '.').toDouble())
                                                   : std::nullopt;
}

class CertificateWriter {
public:
    CertificateWriter(QByteArray& bytes, const Job& job, const Evaluation& evaluation, const Laboratory& ofTheSettings,
                      const Issuance& issuance, const QStringList& english)
        : out_(bytes, english), job_(job), evaluation_(evaluation), ofTheSettings_(ofTheSettings),
          laboratory_(laboratoryOf(job, ofTheSettings)), issuance_(issuance), standards_(standardsOf(job, issuance)) {}

    /// Gives DccWriter::contents().
    QStringList write() {
        out_.element("dcc:digitalCalibrationCertificate", [&] {
            out_.attribute("xmlns:dcc", "https://ptb.de/dcc");
            out_.attribute("xmlns:si", "https://ptb.de/si");
            out_.attribute("xmlns:xsi", "http://www.w3.org/2001/XMLSchema-instance");
            out_.attribute("xsi:schemaLocation", "https://ptb.de/dcc https://ptb.de/dcc/v3.3.0/dcc.xsd");
            out_.attribute("schemaVersion", "3.3.0");
            out_.element("dcc:administrativeData", [&] {
                writeSoftware();
                out_.element("dcc:coreData", [&] { writeCoreData(); });
                out_.element("dcc:items", [&] { out_.element("dcc:item", [&] { writeItem(); }); });
                writeParties();
                out_.element("dcc:statements", [&] { writeStatements(); });
            });
            out_.element("dcc:measurementResults",
                         [&] { out_.element("dcc:measurementResult", [&] { writeMeasurement(); }); });
        });
        out_.finish();
        return out_.contents();
    }

private:
    [[nodiscard]] QString detail(const char* key) const { return detailOf(job_, key); }

    void writeSoftware() {
        out_.element("dcc:dccSoftware", [&] {
            out_.element("dcc:software", [&] {
                out_.content("dcc:name", "GammaBudget");
                out_.text("dcc:release", "v" GAMMABUDGET_VERSION);
            });
        });
        out_.element("dcc:refTypeDefinitions", [&] {
            out_.element("dcc:refTypeDefinition", [&] {
                out_.content("dcc:name", "GammaBudget");
                out_.content("dcc:description",
                             tr("After gb_ stands the key that the result has in GammaBudget's JSON, or "
                                "frequency, reflection_magnitude or reflection_phase."));
                out_.text("dcc:namespace", "gb");
                out_.text("dcc:link", "urn:gammabudget:reftypes");
            });
        });
    }

    void writeIdentification(const char* issuer, const QString& value, const QString& name) {
        if (value.isEmpty())
            return;
        out_.element("dcc:identification", [&] {
            out_.text("dcc:issuer", issuer);
            out_.text("dcc:value", value);
            out_.content("dcc:name", name);
        });
    }

    void writeCoreData() {
        const QString country = countryCodeOf(laboratory_.country);
        const QString date = detail("date").isEmpty() ? unknownDate : detail("date");
        out_.text("dcc:countryCodeISO3166_1", country.isEmpty() ? unknownCountry : country);
        if (currentLanguage() != Language::English)
            out_.text("dcc:usedLangCodeISO639_1", languageCode(currentLanguage()));
        out_.text("dcc:usedLangCodeISO639_1", "en");
        out_.text("dcc:mandatoryLangCodeISO639_1", languageCode(currentLanguage()));
        out_.text("dcc:uniqueIdentifier", issuance_.isDraft() ? "DRAFT" : issuance_.number);
        if (!detail("order").isEmpty())
            out_.element("dcc:identifications",
                         [&] { writeIdentification("customer", detail("order"), tr("Order", "purchase order")); });
        out_.text("dcc:receiptDate", detail("received"));
        out_.text("dcc:beginPerformanceDate", date);
        out_.text("dcc:endPerformanceDate", date);
        out_.text("dcc:performanceLocation", detail("location").isEmpty() ? "laboratory" : "other");
        out_.text("dcc:issueDate", issuance_.date.toString(Qt::ISODate));
        if (!issuance_.replaces.isEmpty())
            out_.element("dcc:reportAmendedSubstituted", [&] {
                out_.text("dcc:typeOfChange", "substituted");
                out_.text("dcc:replacedUniqueIdentifier", issuance_.replaces);
            });
    }

    void writeItem() {
        const Section* const item = job_.setups.front().find(job_.procedure->itemRole);
        const auto own = [&](const char* key) { return item != nullptr ? item->text(key).trimmed() : QString(); };
        const auto nameOfItem = [&] { return orNotStated(itemOf(*job_.procedure, job_.document)); };
        out_.content("dcc:name", nameOfItem());
        if (!detail("condition").isEmpty())
            out_.content("dcc:description", tr("Condition: %1").arg(detail("condition")));
        if (!own("maker").isEmpty())
            out_.element("dcc:manufacturer", [&] { out_.content("dcc:name", own("maker")); });
        out_.text("dcc:model", own("model"));
        out_.element("dcc:identifications", [&] {
            own("serial").isEmpty() ? writeIdentification("calibrationLaboratory", inEnglish(nameOfItem), tr("Item"))
                                    : writeIdentification("manufacturer", own("serial"), tr("Serial number"));
        });
    }

    void writeContact(const QString& name, const QString& address, const QString& countryCode = {}) {
        out_.content("dcc:name", orNotStated(name));
        out_.element("dcc:location", [&] {
            out_.text("dcc:countryCode", countryCode);
            out_.content("dcc:further", orNotStated(address));
        });
    }

    void writePerson(const QString& name, const QString& role, bool isMainSigner) {
        out_.element("dcc:respPerson", [&] {
            out_.element("dcc:person", [&] { out_.content("dcc:name", name); });
            out_.text("dcc:role", role);
            out_.text("dcc:mainSigner", isMainSigner ? "true" : "false");
        });
    }

    void writeParties() {
        out_.element("dcc:calibrationLaboratory", [&] {
            out_.element("dcc:contact", [&] {
                writeContact(laboratory_.name, laboratory_.address, countryCodeOf(laboratory_.country));
            });
        });
        out_.element("dcc:respPersons", [&] {
            writePerson(orNotStated(approverOf(job_, issuance_.approver)), tr("Approver"), true);
            if (!detail("technician").isEmpty())
                writePerson(detail("technician"), tr("Technician"), false);
        });
        out_.element("dcc:customer", [&] { writeContact(detail("customer"), detail("customer_address")); });
    }

    void writeStatement(const QString& name, const QString& text) {
        if (text.isEmpty())
            return;
        out_.element("dcc:statement", [&] {
            out_.content("dcc:name", name);
            out_.content("dcc:declaration", text);
        });
    }

    void writeStatements() {
        if (issuance_.isDraft())
            writeStatement(tr("DRAFT, not issued"),
                           (QStringList{tr("This is a draft, and no certificate.")} + openStopsOf(evaluation_) +
                            certificateLacks(job_, ofTheSettings_, issuance_))
                               .join(' '));
        writeStatement(
            tr("Replacement"),
            (QStringList{replacementStatement(issuance_)} + issuance_.changesOf(job_, evaluation_)).join(' '));
        writeStatement(tr("Deviations from the method"), detailOf(job_, "deviations"));
        writeStatement(tr("Remarks"), detailOf(job_, "remarks"));
        writeStatement(tr("Accreditation"), laboratory_.accreditation);
        std::vector<std::size_t> outside;
        for (const PointResult& point : evaluation_.points)
            if (isOutsideTheAccreditation(job_, point))
                outside.push_back(point.index);
        if (!outside.empty())
            writeStatement(tr("Accreditation"),
                           tr("These results are outside the scope of the laboratory's accreditation: %1.")
                               .arg(orNotStated(pointsText(job_, outside))));
        writeStatement(tr("Scope"), scopeStatement());
        out_.element("dcc:statement", [&] {
            out_.content("dcc:name", tr("Traceability"));
            out_.text("dcc:traceable", isTraceable(standards_) ? "true" : "");
            out_.content("dcc:declaration", traceabilityStatement(standards_, laboratory_));
        });
        if (const auto decision = decisionOf(evaluation_))
            out_.element(
                "dcc:statement",
                [&] {
                    out_.content("dcc:name", tr("Conformity"));
                    out_.content("dcc:declaration", conformityStatement(job_, evaluation_).join(' '));
                    out_.text("dcc:conformity", dccConformityOf(*decision));
                },
                "basic_conformity");
        writeStatement(tr("Remarks"), laboratory_.wording);
    }

    void writeStandard(const Standard& standard) {
        out_.content("dcc:name", standard.role);
        QStringList remarks = standard.remarks;
        if (!standard.due.isEmpty())
            remarks << tr("Calibration due: %1").arg(standard.due);
        if (!remarks.isEmpty())
            out_.content("dcc:description", remarks.join(' '));
        out_.text("dcc:model", standard.model);
        if (!standard.serial.isEmpty() || standard.isCertified())
            out_.element("dcc:identifications", [&] {
                writeIdentification("manufacturer", standard.serial, tr("Serial number"));
                writeIdentification("other", inEnglish([&] { return standard.certificateText(); }), tr("Certificate"));
            });
    }

    /// As it was typed, and where that is one plain figure also in the SI.
    void writeCondition(const QString& name, const QString& text, std::optional<double> figure = {},
                        const char* unit = "", const char* refType = "") {
        out_.element(
            "dcc:influenceCondition",
            [&] {
                out_.content("dcc:name", name);
                out_.element("dcc:data", [&] {
                    out_.content("dcc:text", text);
                    if (figure)
                        out_.element("dcc:quantity", [&] {
                            out_.element("si:real", [&] {
                                out_.numbers("si:value", {*figure});
                                out_.text("si:unit", unit);
                            });
                        });
                });
            },
            refType);
    }

    void writeConditions() {
        constexpr double freezing = 273.15;
        const auto celsius = leadingFigure(detail("temperature"), "°C");
        const auto percent = leadingFigure(detail("humidity"), "%");
        if (!detail("temperature").isEmpty() || detail("conditions").isEmpty())
            writeCondition(tr("Temperature"), orNotStated(detail("temperature")),
                           celsius ? std::optional(*celsius + freezing) : std::nullopt, "\\kelvin",
                           "basic_temperature");
        if (!detail("humidity").isEmpty())
            writeCondition(tr("Relative humidity"), detail("humidity"),
                           percent ? std::optional(*percent / 100) : std::nullopt, "\\one", "basic_humidityRelative");
        for (const auto& [name, text] : Particulars{{tr("Conditions"), detail("conditions")},
                                                    {tr("Test level"), levelOf(job_)},
                                                    {tr("Place"), detail("location")},
                                                    {tr("Results are"), stateOf(job_)}})
            if (!text.isEmpty())
                writeCondition(name, text);
        if (const auto ohms = job_.details.number("impedance"))
            writeCondition(tr("Reference impedance"), QString::number(*ohms) + " Ω", ohms, "\\ohm");
    }

    void writeMeasurement() {
        out_.content("dcc:name", measurandOf(job_));
        out_.element("dcc:usedMethods", [&] {
            out_.element("dcc:usedMethod", [&] { out_.content("dcc:name", orNotStated(detail("method"))); });
        });
        if (!standards_.empty())
            out_.element("dcc:measuringEquipments", [&] {
                for (const Standard& standard : standards_)
                    out_.element("dcc:measuringEquipment", [&] { writeStandard(standard); }, "basic_standardUsed");
            });
        out_.element("dcc:influenceConditions", [&] { writeConditions(); });
        writeDccResults(out_, job_, evaluation_);
    }

    DccWriter out_;
    const Job& job_;
    const Evaluation& evaluation_;
    const Laboratory& ofTheSettings_;
    Laboratory laboratory_;
    const Issuance& issuance_;
    std::vector<Standard> standards_;
};

void refuseFactorsBelowOne(const Job& job, const Evaluation& evaluation) {
    for (const Output* const output : certifiedOutputs(job, evaluation))
        for (const PointResult& point : evaluation.points)
            if (const Result* const result = point.find(output->key);
                result != nullptr && result->k < 1 && (result->isComplex() || !result->isReportedFromTrials()))
                refuse("coverage",
                       tr("a DCC can't hold a coverage factor below 1; choose a larger coverage probability"));
}

} // namespace

QByteArray dccXml(const Job& job, const Evaluation& evaluation, const Laboratory& ofTheSettings,
                  const Issuance& issuance) {
    if (!issuance.isDraft() && detailOf(job, "date").isEmpty())
        refuseMissing("worksheet.date", tr("a digital certificate can't be issued without its date of measurement"));
    refuseFactorsBelowOne(job, evaluation);
    QByteArray bytes;
    QStringList english;
    const auto write = [&](const Job& translated, const Evaluation& same) {
        bytes.clear();
        return CertificateWriter(bytes, translated, same, ofTheSettings, issuance, english).write();
    };
    english = inLanguage(Language::English, job, evaluation, write);
    if (const Language language = CertificateStyle::of(job.document).language; language != Language::English)
        inLanguage(language, job, evaluation, write);
    return bytes;
}

} // namespace gb
