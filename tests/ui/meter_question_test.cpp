// When a standard has new cal factors, the window asks which ones the meter held, and corrects the readings.

#include "job/meter_factors.h"
#include "support/level_bench.h"

#include <QStatusBar>

using namespace gb;
using namespace gb::test;

class MeterQuestionTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

    static double dbmAt18GHz(const Driver& user) {
        if (user.mainResult() == nullptr)
            return std::nan("");
        return 10 * std::log10(1e3 * user.window().results().outcome()->evaluation.points[1].results[0].value.real());
    }

    static void correctAfterANewCertificate(const Driver& user) {
        openALevel(user);
        issue(user);
        user.window().library().save({standard("C-2", "90 %")});
        user.trigger("library");
        user.trigger("records");
        user.click("records.correct");
    }

    static double corrected() { return 0.4 + 10 * std::log10(95.0 / 90); }

private slots:
    void init() { sandbox_ = std::make_unique<Sandbox>(); }

    void everyWayToNewCalFactorsAsksWhatTheMeterHeld_data() {
        QTest::addColumn<QString>("way");
        for (const char* way : {"update", "pick", "paste", "type", "import"})
            QTest::newRow(way) << way;
    }

    void everyWayToNewCalFactorsAsksWhatTheMeterHeld() {
        QFETCH(QString, way);
        const Driver user;
        correctAfterANewCertificate(user);
        user.pickInstrument("sensor");
        const QString table = "f (GHz)\tCal factor (%)\tU (% of value), k=2\n2\t99\t1\n18\t90\t1";
        if (way == "update") {
            user.click("offer.update");
        } else if (way == "pick") {
            user.choose("sensor.profile", "Bench sensor");
        } else if (way == "paste") {
            user.pasteBlock("sensor.cal_factor", table);
        } else if (way == "type") {
            user.goToCell("sensor.cal_factor.table", 2, 1);
            Driver::keys("90\n");
        } else {
            Driver::inDialog([&] { user.click("sensor.certificate"); },
                             [&] {
                                 user.paste("certificate", table);
                                 user.click("certificate.confirmed");
                                 Driver::press(QDialogButtonBox::Ok);
                             });
        }
        QVERIFY(isAsked(user));
        QVERIFY(user.mainResult());
        VERIFY_CONTAINS(user.text("result.warnings"), "which were in the meter");
        QCOMPARE(user.window().results().outcome()->evaluation.warnings.count(Level::Stop), 1);
        user.click("meterQuestion.earlier");
        QVERIFY(!isAsked(user));
        COMPARE_NEAR(dbmAt18GHz(user), corrected(), 1e-9);
        user.trigger("undo");
        QVERIFY(isAsked(user));
        user.trigger("undo");
        QVERIFY(!isAsked(user));
    }

    void aFirstCalFactorIsNotQuestioned() {
        const Driver user;
        user.window().files().openCopy(
            jobDocument("power", "'equipment': {'generator': {'reflection': {'max': 0.05}}, "
                                 "'sensor': {'reflection': {'max': 0.05}}}, 'readings': {'power': '0 dBm'}"));
        user.pickInstrument("sensor");
        user.type("sensor.cal_factor.value", "98.5 %");
        QVERIFY(!isAsked(user));
    }

    void aCorrectionShowsWhatItChanges() {
        const Driver user;
        correctAfterANewCertificate(user);
        QVERIFY(!isShown(user, "library.list"));
        user.click("offer.update");
        VERIFY_CONTAINS(user.text("meterQuestion.text"), "from certificate C-1 to C-2");
        user.click("meterQuestion.present");
        review(user,
               [&] { VERIFY_CONTAINS(user.text("review.correction"), "BUT NO VALUE HAS: Sensor, from C-1 to C-2"); });
        user.trigger("undo");
        user.click("meterQuestion.earlier");
        issue(user, [&] {
            QCOMPARE(QApplication::activeModalWidget()->focusWidget()->objectName(), "issue.reason");
            VERIFY_CONTAINS(user.text("review.correction"), "Values that change: 1 of 2. Decisions that change: 1.");
            QVERIFY(user.text("review.shifts").contains(QRegularExpression("0.40.*Pass.*0.63.*Fail")));
            VERIFY_CONTAINS(user.text("review.notes"), "corrected to the present one");
            VERIFY_CONTAINS(user.text("review.assumptions"), "corrected from those");
            VERIFY_CONTAINS(user.text("review.assumptions"), "Decision rule");
            user.type("issue.reason", "The sensor had drifted");
        });
        QCOMPARE(user.window().document().issuedAs(), 2);
        QCOMPARE(user.window().statusBar()->currentMessage(), "");

        startUnit(user, [&] { user.trigger("nextUnit"); }, "101");
        VERIFY_CONTAINS(user.text("meterQuestion.text"), "For the last unit");
    }

    void theOrderOfUpdatingAndTypingDoesNotDecide_data() {
        QTest::addColumn<bool>("updatesFirst");
        QTest::newRow("update, then type") << true;
        QTest::newRow("type, then update") << false;
    }

    void theOrderOfUpdatingAndTypingDoesNotDecide() {
        QFETCH(bool, updatesFirst);
        const Driver user;
        openALevel(user);
        issue(user);
        startUnit(user, [&] { user.trigger("nextUnit"); }, "101");
        user.window().library().save({standard("C-2", "90 %")});
        if (updatesFirst)
            user.click("offer.update");
        user.typeReadings(0, 1, "0.2\n0.4\n");
        if (!updatesFirst)
            user.click("offer.update");
        user.click("meterQuestion.earlier");
        COMPARE_NEAR(dbmAt18GHz(user), corrected(), 1e-9);
        user.trigger("undo");
        user.click("meterQuestion.present");
        COMPARE_NEAR(dbmAt18GHz(user), 0.4, 1e-9);
    }

    void aSupersededRevisionIsAStop() {
        const Driver user;
        openALevel(user);
        user.window().library().save({standard("C-2", "90 %")});
        user.click("offer.keep");
        issue(user, [&] {
            VERIFY_CONTAINS(user.text("review.stop.0"), "revision 2 has superseded");
            QVERIFY(!canPress(QDialogButtonBox::Ok));
            user.type("review.reason.0", "Measured before it was sent away");
        });
        VERIFY_CONTAINS(textOfPdf(user.window().library().records().contents(1).pdf), "before it was sent away");
    }

    void aMeterHoldsNoFactorsFromTheFuture_data() {
        QTest::addColumn<QString>("date");
        QTest::addColumn<QString>("readings");
        QTest::addColumn<int>("stops");
        QTest::newRow("the day before") << "2026-01-19" << "" << 1;
        QTest::newRow("the same day") << "2026-01-20" << "" << 0;
        QTest::newRow("meter at 100 %") << "2026-01-19" << ", 'cal_factor_applied': false" << 0;
        QTest::newRow("earlier ones given") << "2026-01-19" << ", 'applied_cal_factor': '97 %'" << 0;
    }

    void aMeterHoldsNoFactorsFromTheFuture() {
        QFETCH(QString, date);
        QFETCH(QString, readings);
        QFETCH(int, stops);
        const Job job = loadJob(jobDocument(
            "power", "'worksheet': {'date': '" + date +
                         "'}, 'equipment': {'generator': {'reflection': {'max': 0.05}}, "
                         "'sensor': {'reflection': {'max': 0.05}, 'calibrated': '2026-01-20', 'cal_factor': "
                         "{'value': '95 %', 'u': '1 %'}}}, 'readings': {'power': '0 dBm'" +
                         readings + "}"));
        Warnings warnings;
        stopForMeterQuestion(job, warnings);
        QCOMPARE(warnings.count(Level::Stop), stops);
        if (stops > 0)
            QVERIFY_THROWS_EXCEPTION(Failure, withMeterAnswer(job.document, MeterHeld::PresentFactors));
    }

    void anEarlierDateInTheReviewIsAStop() {
        const Driver user;
        openALevel(user);
        user.window().document().set({"equipment", "sensor", "calibrated"}, "2026-01-20", "Date");
        issue(user, [&] {
            user.type("issue.date", "2026-01-14");
            VERIFY_CONTAINS(user.text("review.stop.further"), "can't have held");
            QVERIFY(!canPress(QDialogButtonBox::Ok));
            user.type("review.reason.further", "The factors are unchanged");
        });
        VERIFY_CONTAINS(textOfPdf(user.window().library().records().contents(1).pdf), "factors are unchanged");
    }
};

QTEST_MAIN(MeterQuestionTest)
#include "meter_question_test.moc"
