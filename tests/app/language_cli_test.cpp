#include "report/in_language.h"
#include "support/certified_job.h"
#include "support/command_line.h"

#include <QSettings>

using namespace gb;
using namespace gb::test;

namespace {

/// All that it prints, errors too.
QByteArray printedBy(const QStringList& arguments, const QString& locale) {
    const Run run = cli(arguments, {{"LANG", locale}, {"LANGUAGE", locale}, {"LC_ALL", locale}});
    return run.output + run.error.toUtf8();
}

} // namespace

class LanguageCliTest : public QObject {
    Q_OBJECT

private slots:
    void itSpeaksEnglishOnASpanishSystem_data() {
        QTest::addColumn<QStringList>("flags");
        QTest::addColumn<QString>("part");
        QTest::newRow("text") << QStringList{"--advice"} << "What would help most";
        QTest::newRow("JSON") << QStringList{"--json"} << "serves only for comparison";
        QTest::newRow("a refusal") << QStringList{"--monte-carlo", "3"} << "monte-carlo";
    }

    void itSpeaksEnglishOnASpanishSystem() {
        QFETCH(QStringList, flags);
        QFETCH(QString, part);
        const Sandbox sandbox;
        const QJsonObject job = certifiedSensorJob();
        const QByteArray english =
            printedBy(QStringList{"run", sandbox.write("job.gbjob", jsonText(job))} + flags, "C.UTF-8");
        VERIFY_CONTAINS(english, part.toUtf8());
        QSettings(sandbox.programsSettings(), QSettings::IniFormat).setValue("language", "es");
        const QJsonObject styled = CertificateStyle{Language::Spanish, PrintedMark::Comma}.appliedTo(job);
        QCOMPARE(printedBy(QStringList{"run", sandbox.write("job.gbjob", jsonText(styled))} + flags, "es_AR.UTF-8"),
                 english);
    }

    void onlyTheCertificateFollowsTheJob() {
        const Sandbox sandbox;
        const QJsonObject job = CertificateStyle{Language::Spanish, PrintedMark::Comma}.appliedTo(
            withValue(certifiedSensorJob(), {"worksheet", "customer"}, QJsonValue::Undefined));
        VERIFY_CONTAINS(printedBy({"run", sandbox.write("job.gbjob", jsonText(job)), "--pdf",
                                   sandbox.path("worksheet.pdf"), "--certificate", sandbox.path("certificate.pdf")},
                                  "es_AR.UTF-8"),
                        "No customer is named.");
        const QString certificate = textOfPdf(readFile(sandbox.path("certificate.pdf")));
        VERIFY_CONTAINS(certificate, "Certificado de calibración");
        VERIFY_CONTAINS(certificate, "95,45");
        const QString worksheet = textOfPdf(readFile(sandbox.path("worksheet.pdf")));
        VERIFY_CONTAINS(worksheet, "Uncertainty budget");
        VERIFY_CONTAINS(worksheet, "95.45");
    }

    void anUnknownLanguageIsRefused() {
        const Sandbox sandbox;
        const QJsonObject job = withValue(certifiedSensorJob(), {"worksheet", "certificate_language"}, "fr");
        VERIFY_CONTAINS(printedBy({"run", sandbox.write("job.gbjob", jsonText(job))}, "C.UTF-8"),
                        "worksheet.certificate_language: ");
    }
};

QTEST_GUILESS_MAIN(LanguageCliTest)
#include "language_cli_test.moc"
