#include "worksheet/certificate.h"

#include "equipment/typed_texts.h"
#include "plots/fonts.h"
#include "report/certificate_results.h"
#include "report/dcc.h"
#include "report/in_language.h"
#include "report/verdict.h"
namespace gb {
namespace {

using Style = Report::Style;

Issuance issuanceOf(const Record& record, const QString& approver) {
    if (record.number == 0)
        return {.approver = approver};
    return {recordNumberText(record.number),
            record.issued.date(),
            approver,
            record.replaces != 0 ? recordNumberText(record.replaces) : QString(),
            record.reason,
            [replaced = record.replacedJob](const Job& job, const Evaluation& evaluation) {
                return replaced ? changesSince(*replaced, job, evaluation).certified : QStringList();
            }};
}

TextTable tableOf(const std::vector<Standard>& standards) {
    TextTable table{
        {tr("Instrument"), tr("Maker and model"), tr("Serial number"), tr("Certificate"), tr("Calibrated"), tr("Due")},
        {Align::Wrapped, Align::Wrapped, Align::Wrapped, Align::Wrapped, Align::Left, Align::Left}};
    for (const Standard& standard : standards)
        table.rows.push_back({{standard.role, standard.model, standard.serial, standard.certificateText(),
                               standard.calibrated, standard.due}});
    if (table.dropEmptyColumns().headings.size() < 2) // Roles alone identify nothing.
        table.rows.clear();
    for (TextTable::Row& row : table.rows)
        std::ranges::replace(row.cells, QString(), QString("–"));
    return table;
}

class CertificateWriter {
public:
    CertificateWriter(const Job& job, const Evaluation& evaluation, Issuance issuance)
        : job_(job), evaluation_(evaluation), issuance_(std::move(issuance)), lab_(LabSettings::load().forJob(job)),
          report_(Report::onLetterhead(
              issuance_.isDraft() ? tr("Draft of a calibration certificate")
                                  : tr("Calibration certificate %1").arg(issuance_.number),
              issuance_.isDraft() ? tr("DRAFT, not issued") : tr("Certificate %1").arg(issuance_.number), lab_)) {
        report_.spacing = Report::Spacing::Generous;
        report_.address = addressLinesOf(lab_.laboratory()).join(", ");
        report_.watermark = issuance_.isDraft() ? tr("DRAFT") : QString();
    }

    Report write() {
        addParticulars();
        addResults();
        addTraceability();
        addApproval();
        return std::move(report_);
    }

private:
    void addParticulars() {
        report_.add(Style::Title, tr("Calibration certificate"));
        report_.add(Style::Body, lab_.accreditation);
        report_.add(Style::Emphasis, replacementStatement(issuance_));
        for (const QString& change : issuance_.changesOf(job_, evaluation_))
            report_.add(Style::Note, change);
        Particulars particulars = particularsOf(job_);

        if (detailOf(job_, "location").isEmpty() && !lab_.address.isEmpty())
            particulars.emplace_back(tr("Place"), tr("The laboratory"));
        if (!issuance_.isDraft())
            particulars.emplace_back(tr("Date of issue"), issuance_.date.toString(Qt::ISODate));
        // The item and the customer come first, and they and any long text get a whole line.
        constexpr qsizetype longestShortText = 28;
        Report::Fields wide{{{tr("Measurement"), measurandOf(job_)}}, true};
        Report::Fields narrow;
        for (const auto& particular : particulars)
            (wide.fields.size() < 3 || particular.second.size() > longestShortText ? wide : narrow)
                .fields.push_back(particular);
        for (const Report::Fields& fields : {wide, narrow}) {
            report_.blocks.emplace_back(Report::Drawing{8, [](QPainter&, const QRectF&) {}});
            report_.blocks.emplace_back(fields);
        }
    }

    void addResults() {
        const CertifiedResults results = certifiedResultsOf(job_, evaluation_);
        report_.add(tr("Results"), results.table);
        report_.add(Style::Note, results.notes.join(' '));
        const auto verdict = verdictOf(job_, evaluation_);
        if (!verdict)
            return;
        QStringList sentences = conformityStatement(job_, evaluation_);
        report_.add(Style::Heading, tr("Statement of conformity"));
        report_.blocks.emplace_back(Report::Text{
            sentences.takeFirst(), verdict->decision > Decision::Pass ? Style::Failure : Style::Emphasis, true});
        report_.add(Style::Body, sentences.join(' '));
    }

    void addTraceability() {
        const std::vector<Standard> standards = standardsOf(job_, issuance_);
        report_.add(Style::Heading, tr("Standards and traceability"));
        const TextTable table = tableOf(standards);
        report_.blocks.emplace_back(
            Report::Text{traceabilityStatement(standards, lab_.laboratory()), Style::Body, !table.rows.empty()});
        if (!table.rows.empty())
            report_.blocks.emplace_back(table);
        for (const Standard& standard : standards)
            if (!standard.remarks.isEmpty())
                report_.add(Style::Note, tr("%1: %2").arg(standard.role, standard.remarks.join(' ')));
    }

    /// A signature must not stand on a page of its own, so the closing statement goes with it.
    void addApproval() {
        const QString approver = approverOf(job_, issuance_.approver);
        if (issuance_.isDraft())
            addWhatItLacks();
        report_.add(Style::Heading, tr("Authorisation"));
        report_.add(Style::Body, lab_.wording);
        report_.blocks.emplace_back(Report::Text{scopeStatement(), Style::Body, true});
        if (issuance_.isDraft()) {
            report_.add(Style::Emphasis,
                        approver.isEmpty()
                            ? tr("This is a draft, and is not to be signed.")
                            : tr("This is a draft, and is not to be signed. Approver: %1").arg(approver));
            return;
        }
        QStringList captions{approver.isEmpty() ? tr("Approved by: name and signature")
                                                : tr("Approved by %1").arg(approver)};
        if (const QString technician = detailOf(job_, "technician"); !technician.isEmpty())
            captions.prepend(tr("Calibrated by %1").arg(technician));
        report_.addSignatures(captions);
        std::get<Report::Drawing>(report_.blocks.back()).staysWithNext = true;
        report_.add(Style::Note, tr("End of the certificate."));
    }

    void addWhatItLacks() {
        const QStringList stops = openStopsOf(evaluation_);
        const QStringList lacks = whatTheCertificateLacks(job_, issuance_);
        if (stops.isEmpty() && lacks.isEmpty())
            return;
        report_.add(Style::Heading, tr("What this draft still lacks"));
        for (const QString& stop : stops)
            report_.add(Style::Failure, stop);
        report_.add(Style::Body, lacks.join(' '));
    }

    const Job& job_;
    const Evaluation& evaluation_;
    Issuance issuance_;
    LabSettings lab_;
    Report report_;
};

} // namespace

Report certificateOf(const Job& job, const Evaluation& evaluation, const Record& record, const QString& approver) {
    const CertificateStyle style = CertificateStyle::of(job.document);
    return inLanguage(style.language, job, evaluation, [&](const Job& translated, const Evaluation& same) {
        const PrintedMarkScope mark(style.mark);
        return CertificateWriter(translated, same, issuanceOf(record, approver)).write();
    });
}

QByteArray dccOf(const Job& job, const Evaluation& evaluation, const Record& record, const QString& approver) {
    return dccXml(job, evaluation, LabSettings::load().laboratory(), issuanceOf(record, approver));
}

QStringList whatTheCertificateLacks(const Job& job, const Issuance& issuance, const Laboratory& ofTheSettings) {
    const Laboratory lab = laboratoryOf(job, ofTheSettings);
    QStringList lacks = certificateLacks(job, ofTheSettings, issuance);
    QString printed = lab.name + lab.address + lab.accreditation + lab.traceability + lab.wording + issuance.approver;
    forEachTypedText(job.document, [&](const QString& text) { printed += text; });
    if (const QString missing = unprintableIn(printed); !missing.isEmpty())
        lacks.prepend(tr("This computer has no font for these characters, so they would print as boxes: %1. Install "
                         "one, or write them in other letters.")
                          .arg(missing));
    return lacks;
}

} // namespace gb
