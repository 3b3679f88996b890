// A figure that a new certificate does not replace is still cited from the earlier one.

#include "equipment/kept_figures.h"
#include "library/new_certificate_dialog.h"
#include "support/certified_job.h"
#include "support/driver.h"
#include "worksheet/certificate.h"

using namespace gb;
using namespace gb::test;

namespace {

QJsonObject sensorWith(const QString& reflection) {
    return json("{'serial': 'S1', 'certificate_number': 'C-1', 'reflection': " + reflection +
                ", 'cal_factor': {'value': '97 %', 'expanded': '1 %', 'k': 2}}");
}

QJsonObject recertified(const QJsonObject& before, const QString& number, const QString& factor) {
    const QJsonObject after =
        withValue(withValue(before, {"certificate_number"}, number), {"cal_factor", "value"}, factor);
    return withKeptFiguresNoted(profileRole(Kind::Sensor), before, after);
}

QString notesOn(const QJsonObject& sensor) {
    return keptFiguresInWords(profileRole(Kind::Sensor), sensor).join(' ');
}

constexpr const char* measured = "{'magnitude': 0.02, 'u': 0.004}";
constexpr const char* fromTheFirst = "\"Reflection\" is from certificate C-1.";

} // namespace

class KeptFiguresTest : public QObject {
    Q_OBJECT

private slots:
    void onlyMeasuredFiguresAreNoted_data() {
        QTest::addColumn<QString>("reflection");
        QTest::addColumn<QString>("note");
        QTest::newRow("a magnitude") << measured << fromTheFirst;
        QTest::newRow("a table") << "[{'at': '1 GHz', 'magnitude': 0.02, 'phase': 30, 'u': 0.004}]" << fromTheFirst;
        QTest::newRow("a data sheet's maximum") << "{'max': 0.1}" << "";
        QTest::newRow("a data sheet's bands") << "[{'from': '1 GHz', 'to': '4 GHz', 'max': 0.1}]" << "";
    }

    void onlyMeasuredFiguresAreNoted() {
        QFETCH(const QString, reflection);
        QFETCH(const QString, note);
        QCOMPARE(notesOn(recertified(sensorWith(reflection), "C-2", "96 %")), note);
    }

    void theOriginOutlastsFurtherCertificates() {
        QCOMPARE(notesOn(recertified(recertified(sensorWith(measured), "C-2", "96 %"), "C-3", "95 %")), fromTheFirst);
    }

    void theNoteLapsesWhenTheFigureChanges() {
        const QJsonObject edited =
            withValue(recertified(sensorWith(measured), "C-2", "96 %"), {"reflection", "magnitude"}, 0.03);
        QCOMPARE(notesOn(edited), "");
        QCOMPARE(notesOn(recertified(edited, "C-3", "95 %")), "\"Reflection\" is from certificate C-2.");
    }

    void everyDocumentCitesIt() {
        const Sandbox sandbox;
        const Driver user;
        LibraryAccess& library = user.window().library();
        const QJsonObject job = certifiedSensorJob();
        const QJsonObject standard = sensorWith(measured);
        library.save({{"Standard", Kind::Sensor, standard}});
        NewCertificateDialog dialog(&user.window(), library, library.profiles().find("Standard").value_or(Profile{}));
        Driver::inDialog([&] { dialog.exec(); },
                         [&] {
                             user.type("newCertificate.number", "C-2");
                             user.type("newCertificate.calibrated", "2025-01-02");
                             user.type("newCertificate.due", "2099-01-02");
                             user.type("profile.cal_factor.value", "96 %");
                             user.type("profile.cal_factor.expanded", "1 %");
                             VERIFY_CONTAINS(user.text("newCertificate.message"), "earlier certificate: Reflection.");
                             Driver::press(QDialogButtonBox::Save);
                         });
        const Profile saved = library.profiles().find("Standard").value_or(Profile{});
        user.window().files().openCopy(
            withValue(job, {"equipment", "standard"}, roleDataOf(saved, *loadJob(job).procedure->role("standard"))));
        QVERIFY(user.mainResult());
        user.issue();
        const RecordContents issued = library.records().contents(1);
        VERIFY_CONTAINS(textOfPdf(issued.certificate).simplified(), QString("Standard: ") + fromTheFirst);
        VERIFY_CONTAINS(textOfPdf(issued.pdf).simplified(), "C-1.");
        VERIFY_CONTAINS(QString::fromUtf8(issued.dcc), "is from certificate C-1.");
    }
};

QTEST_MAIN(KeptFiguresTest)
#include "kept_figures_test.moc"
