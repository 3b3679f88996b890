// What a correction's review and documents say has changed.

#include "report/results_json.h"
#include "support/review_steps.h"

#include <QSpinBox>
#include <QTableView>

using namespace gb;
using namespace gb::test;

namespace {

void setReplaced(const Driver& user, int number) {
    qobject_cast<QSpinBox*>(user.widget("issue.replaces"))->setValue(number);
}

} // namespace

class CorrectionsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

private slots:
    void init() { sandbox_ = std::make_unique<Sandbox>(); }

    void aCorrectionNamesADroppedFailureAndNewLimits() {
        const Job before = loadJob(level("1", {"0.11", "0.62", "0.33"}));
        QJsonArray rows = before.document["readings"]["power"].toArray();
        rows.removeAt(1);
        const Job after = loadJob(
            withValue(withValue(before.document, {"readings", "power"}, rows), {"tolerance", "within"}, "0.8 dB"));
        const Changes changes =
            changesSince({before.document, resultsJson(before, evaluate(before))}, after, evaluate(after));
        QCOMPARE(changes.certified, (QStringList{"The result at 2 GHz (Fail) is taken out.",
                                                 "Limits: Tolerance ± was \"0.5 dB\", and is \"0.8 dB\"."}));
        QCOMPARE(changes.entered, QStringList{"Readings: Power reading at 2 GHz is taken out."});
    }

    void aFigureThatIsOnlyRetypedIsNoChange() {
        const Job before = loadJob(level("1", {"0.11", "0.22", "0.33"}));
        const Job after = loadJob(level("01", {"0.110", "0.22", "0.33"}));
        const Changes changes =
            changesSince({before.document, resultsJson(before, evaluate(before))}, after, evaluate(after));
        QCOMPARE(changes.entered, QStringList());
        VERIFY_CONTAINS(changes.certified.join(' '), "and is \"01\"");
    }

    void aLongCorrectionNamesEveryPoint() {
        const auto sweep = [](const char* reading) {
            return loadJob(withValue(withValue(level("1", {"0", "0", "0"}), {"readings", "power"}, reading),
                                     {"frequencies"}, json("{'from': '1 GHz', 'to': '14 GHz', 'step': '1 GHz'}")));
        };
        const Job before = sweep("0.1 dBm");
        const Job after = sweep("0.2 dBm");
        QCOMPARE(changesSince({before.document, resultsJson(before, evaluate(before))}, after, evaluate(after))
                     .certified.last(),
                 "Results have changed at these points too: 13 GHz; 14 GHz.");
    }

    void aCorrectionIsOfItsOwnItemAndSaysWhatChanged() {
        const Driver user;
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.issue();
        open(user, level("2", {"0.14", "0.25", "0.36"}));
        review(user, [&] {
            setReplaced(user, 1);
            VERIFY_CONTAINS(user.text("review.stop.further"), "would stop being valid");
        });
        open(user, withValue(level("1", {"0.11", "0.22", "0.53"}), {"worksheet", "order"}, "PO 7"));
        user.issue([&] {
            setReplaced(user, 1);
            user.type("issue.reason", "A slip");
            user.type("issue.corrected_by", "C. Corrector");
        });
        const RecordContents issued = user.window().library().records().contents(2);
        VERIFY_CONTAINS(textOfPdf(issued.pdf).simplified(), "made by C. Corrector");
        const QString certificate = textOfPdf(issued.certificate).simplified();
        for (const char* part : {"load at 4 GHz was 0.330 dBm", "(Fail)", "Order was \"PO 1\", and is \"PO 7\""})
            VERIFY_CONTAINS(certificate, part);
        VERIFY_CONTAINS(textOfPdf(issued.pdf).simplified(),
                        "Power reading at 4 GHz was \"0.33 dBm\", and is \"0.53 dBm\"");
    }

    void aChangedDecisionQuestionsTheOldRemarks() {
        const Driver user;
        const auto remarked = [](const char* last) {
            return withValue(level("1", {"0.11", "0.22", last}), {"worksheet", "remarks"}, "Fails at 4 GHz");
        };
        const auto isQuestioned = [&] { return user.text("review.correction").contains("REMARKS DO NOT"); };
        open(user, remarked("0.93"));
        user.issue();
        open(user, remarked("0.83"));
        review(user, [&] {
            setReplaced(user, 1);
            QVERIFY(!isQuestioned());
        });
        open(user, remarked("0.13"));
        review(user, [&] {
            setReplaced(user, 1);
            QVERIFY(isQuestioned());
            user.type("issue.remarks", "Passes");
            QVERIFY(!isQuestioned());
        });
    }

    void aChangeHasTheDecimalsOfTheTable() {
        const auto withLast = [](const char* reading) {
            return loadJob(
                withValue(level("1", {"0.11", "0.22", reading}), {"readings", "power", "2", "u"}, "0.07 dB"));
        };
        const Job before = withLast("0.331");
        const Job after = withLast("0.215");
        const QString said =
            changesSince({before.document, resultsJson(before, evaluate(before))}, after, evaluate(after))
                .certified.join(' ');
        VERIFY_CONTAINS(said, "was 0.331 dBm");
        VERIFY_CONTAINS(said, "is 0.215 dBm");
    }

    void aRestoreNamesTheWorksheetsThatItRevives() {
        const Driver user;
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.issue();
        const QString backup = sandbox_->path("backup.sqlite");
        user.window().library().database().backUp(backup);
        QCOMPARE(whatRestoringUndoes(libraryPath(), backup), QStringList());
        open(user, level("1", {"0.11", "0.22", "0.35"}));
        user.issue([&] {
            setReplaced(user, 1);
            user.type("issue.reason", "A slip");
            user.type("issue.corrected_by", "C. Corrector");
        });
        VERIFY_CONTAINS(whatRestoringUndoes(libraryPath(), backup).join(' '), "correct them anew: 000001.");
    }

    void aJobWhoseRecordIsLostNoLongerCountsAsIssued() {
        const Driver user;
        // A backup that was made by hand is in the list too.
        Driver::inDialog([&] { user.trigger("backUp"); }, [&] { Driver::pickFile(sandbox_->path("by hand.sqlite")); });
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.issue();
        Driver::inDialog(
            [&] { user.trigger("restore"); },
            [&] {
                auto* const list = qobject_cast<QTableView*>(user.widget("restore.list"));
                list->setCurrentIndex(
                    list->model()->match(list->model()->index(0, 0), Qt::DisplayRole, "by hand.sqlite").value(0));
                Driver::inDialog([] { Driver::press(QDialogButtonBox::Ok); }, Driver::closeDialog);
            });
        QCOMPARE(user.window().document().lastIssuedAs(), 0);
        QVERIFY(user.window().document().isModified());
    }

    void aLaterCertificateIsExpectedInACorrection() {
        const Driver user;
        const auto calibrated = [](const char* date) {
            const QJsonObject job =
                withValue(level("1", {"0.11", "0.22", "0.33"}), {"worksheet", "date"}, "2026-03-02");
            return withValue(withValue(job, {"readings", "applied_cal_factor"}, "95 %"),
                             {"equipment", "sensor", "calibrated"}, date);
        };
        open(user, calibrated("2025-04-01"));
        user.issue();
        open(user, calibrated("2026-04-01"));
        user.issue([&] {
            VERIFY_CONTAINS(user.text("review.lacks"), "calibrated after the measurement");
            setReplaced(user, 1);
            QVERIFY(!user.text("review.lacks").contains("calibrated after the measurement"));
            user.type("issue.reason", "A new certificate");
            user.type("issue.corrected_by", "C. Corrector");
        });
        const QString certificate = textOfPdf(user.window().library().records().contents(2).certificate).simplified();
        VERIFY_CONTAINS(certificate, "Sensor: It was calibrated after the measurement");
        VERIFY_CONTAINS(certificate, "Date of calibration was \"2025-04-01\", and is \"2026-04-01\"");
    }
};

QTEST_MAIN(CorrectionsTest)
#include "corrections_test.moc"
