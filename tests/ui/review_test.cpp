// What a paste and the review before issuing tell of a hurried day's slips.

#include "job/carry_over.h"
#include "report/certificate_facts.h"
#include "support/certified_job.h"
#include "support/review_steps.h"

#include <QApplication>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>

using namespace gb;
using namespace gb::test;

namespace {

QString refusalOfPaste(const Driver& user, const QString& cells) {
    QString message;
    Driver::inDialog([&] { user.paste("readings", cells); },
                     [&] {
                         const bool canGoOn = QApplication::activeModalWidget()
                                                  ->findChild<QDialogButtonBox*>()
                                                  ->button(QDialogButtonBox::Ok)
                                                  ->isEnabled();
                         message = canGoOn ? QString() : user.text("paste.message");
                         leave();
                     });
    return message;
}

} // namespace

class ReviewTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

private slots:
    void init() { sandbox_ = std::make_unique<Sandbox>(); }

    void onlyColumnsThatAreHeadedAlikeAreRepeats_data() {
        QTest::addColumn<QString>("headings");
        QTest::addColumn<bool>("areRepeats");
        QTest::newRow("numbered") << "Reading 1 (dBm)\tReading 2 (dBm)" << true;
        QTest::newRow("lettered") << "Measured A (dBm)\tMeasured B (dBm)" << true;
        QTest::newRow("what was set") << "Set level (dBm)\tMeasured (dBm)" << false;
        QTest::newRow("the generator's") << "Generator level (dBm)\tReading (dBm)" << false;
        QTest::newRow("called otherwise") << "Dial level (dBm)\tMeasured (dBm)" << false;
    }

    void onlyColumnsThatAreHeadedAlikeAreRepeats() {
        QFETCH(const QString, headings);
        QFETCH(const bool, areRepeats);
        const Driver user;
        open(user, level("1", {"0.1", "0.2", "0.3"}));
        user.showTab("inputs", 1);
        QCOMPARE(refusalOfPaste(user, "f (GHz)\t" + headings + "\n1\t0\t0.1\n2\t0\t0.2\n4\t0\t0.4").isEmpty(),
                 areRepeats);
    }

    void anEmptyCellKeepsItsPlace() {
        const Driver user;
        open(user, level("1", {"0.1", "0.2", "0.3"}));
        user.showTab("inputs", 1);
        user.goToCell("readings.grid", 0, 1);
        VERIFY_CONTAINS(refusalOfPaste(user, "Reading 1 (dBm)\tReading 2 (dBm)\n-0.1\t-0.1\n\t\n-0.6\t-0.6"),
                        "before row 2");
        user.pasteBlock("readings", "-0.11\n\n-0.62\n");
        const QJsonValue rows = user.window().document().json()["readings"]["power"];
        QCOMPARE(rows[1]["value"].toString(), QString());
        QCOMPARE(rows[2]["value"].toString(), "-0.62 dBm");
    }

    void aPasteThatDropsAFrequencyWaitsForAgreement() {
        const Driver user;
        open(user, level("1", {"0.1", "0.2", "0.3"}));
        user.showTab("inputs", 1);
        QVERIFY(!refusalOfPaste(user, "f (GHz)\tReading (dBm)\n1\t0.1\n2\t0.2").isEmpty());
    }

    void aClickOnReadingsGoesToTheGrid() {
        const Driver user;
        open(user, level("1", {"0.1", "0.2", "0.3"}));
        auto* const tabs = user.widget("inputs")->findChild<QTabBar*>();
        QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
        QTRY_COMPARE(QApplication::focusWidget(), user.widget("readings.grid"));
    }

    void theReviewSaysWhatTheMeterIsTakenToHaveDone() {
        const Driver user;
        open(user, level("1", {"0.1", "0.2", "0.3"}));
        review(user, [&] { VERIFY_CONTAINS(user.text("review.assumptions"), "off by up to 0.18 dB"); });
    }

    void aJobThatIsTypedOverKeepsNoReadingUnnoticed() {
        const Driver user;
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.issue();
        user.window().document().replace(level("2", {"0.14", "0.25", "0.33"}), {});
        review(user, [&] { VERIFY_CONTAINS(user.text("review.stop.further"), "at 4 GHz is still as it was"); });
        user.window().document().replace(level("2", {"0.14", "0.25", "0.36"}), {});
        review(user, [&] {
            user.type("issue.customer", "Zeta");
            VERIFY_CONTAINS(user.text("review.stop.further"), "for another customer: Acme");
            user.type("issue.order", "PO 2");
            QVERIFY(!QApplication::activeModalWidget()->findChild<QWidget*>("review.stop.further")->isVisible());
        });
    }

    void oneRepeatOfTheLastSensorIsFound() {
        const QJsonObject last = certifiedSensorJob();
        QJsonObject job = withValue(last, {"equipment", "dut"}, json("{'serial': '2', 'reflection': {'max': 0.1}}"));
        const auto retype = [&](int repeat) {
            for (int row = 0; row < 8; ++row)
                job = withValue(job, pathOf(QString("readings.dut[%1].repeats[%2]").arg(row).arg(repeat)), "0.95 mW");
        };
        for (const int repeat : {0, 1, 3})
            retype(repeat);
        VERIFY_CONTAINS(carriedOver(*procedureOf(job), job, last, "it").value_or(Warning{}).message, "its column 3");
        retype(2);
        QVERIFY(!carriedOver(*procedureOf(job), job, last, "it"));
    }

    void theItemsNameAndItsFormGiveOneModel() {
        const Driver user;
        open(user, withValue(level("1", {"0.11", "0.22", "0.33"}), {"equipment", "generator", "model"}, "8481A"));
        review(user, [&] {
            user.type("issue.item", "Acme 8482A");
            VERIFY_CONTAINS(user.text("review.stop.further"), "another model");
        });
    }

    void aProfileThatIsTypedOverIsAStop() {
        const Driver user;
        user.window().library().save(
            {{"S", Kind::Sensor,
              json("{'reflection': {'max': 0.02}, 'cal_factor': {'value': '96 %', 'u': '0.5 %'}}")}});
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.pickInstrument("sensor");
        user.choose("sensor.profile", "S");
        user.type("sensor.cal_factor.u", "0.05 %");
        review(user,
               [&] { VERIFY_CONTAINS(user.text("review.stop.further"), "changed these of its figures: Cal factor"); });
    }

    void theReviewComparesWithTheLastUnit() {
        const Driver user;
        const auto unit = [](const QString& serial, const QString& model) {
            return withValue(level(serial, {"0.1" + serial, "0.2" + serial, "0.3" + serial}),
                             {"equipment", "generator", "model"}, model);
        };
        open(user, unit("1", "G100"));
        user.issue();
        open(user, withValue(unit("2", "G100"), {"tolerance", "within"}, "5 dB"));
        review(user, [&] {
            VERIFY_CONTAINS(user.text("review.doubts"), "The limits differ");
            VERIFY_CONTAINS(user.text("review.assumptions"), "The limits are 0 dBm ± 5 dB");
        });
        QJsonArray rows = unit("3", "H200").value("readings")["power"].toArray();
        rows.removeLast();
        open(user, withValue(unit("3", "H200"), {"readings", "power"}, rows));
        review(user, [&] {
            VERIFY_CONTAINS(user.text("review.doubts"), "another model: G100");
            VERIFY_CONTAINS(user.text("review.doubts"), "but for: 4 GHz");
        });
    }

    void oneStopHidesNoOther() {
        const Driver user;
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.issue();
        user.window().document().replace(level("1", {"0.14", "0.25", "0.33"}), {});
        review(user, [&] {
            user.type("issue.item", "G1 s/n 2");
            user.type("review.reason.further", "It is right");
            user.type("issue.customer", "Zeta");
            for (const char* part :
                 {"gives the serial number 2", "at 4 GHz is still as it was", "The order is that of"})
                VERIFY_CONTAINS(user.text("review.stop.further"), part);
            QCOMPARE(user.text("review.reason.further"), QString());
        });
    }

    void goingBackFromAStopKeepsTheEntries() {
        const Driver user;
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        Driver::inDialog([&] { user.trigger("issue"); },
                         [&] {
                             user.type("issue.item", "G1 s/n 2");
                             user.type("issue.customer", "Zeta");
                             user.click("review.back.further");
                         });
        QCOMPARE(user.window().document().json()["worksheet"]["customer"].toString(), "Zeta");
        QCOMPARE(user.window().library().records().count(), 0);
    }

    void goingBackFromAStopLeadsToItsField() {
        const Driver user;
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.issue();
        const auto goBack = [&](const QJsonObject& job) {
            open(user, job);
            Driver::inDialog([&] { user.trigger("issue"); }, [&] { user.click("review.back.further"); });
            user.window().document().undoStack().setClean();
            return user.window().focusWidget();
        };
        const auto* const grid = qobject_cast<QTableView*>(goBack(level("2", {"0.11", "0.22", "0.33"})));
        QVERIFY(grid);
        VERIFY_CONTAINS(grid->currentIndex().data().toString(), "0.11");
        VERIFY_CONTAINS(
            goBack(withValue(level("2", {"0.1", "0.2", "0.3"}), {"worksheet", "customer"}, "Zeta"))->objectName(),
            "order");
    }

    void aSupersededStandardIsUpdatedFromItsStop() {
        const Driver user;
        const auto save = [&](const QString& factor) {
            user.window().library().save(
                {{"Ours", Kind::Sensor,
                  json("{'reflection': {'max': 0.02}, 'cal_factor': {'u': '0.5 %', 'value': '" + factor + "'}}")}});
        };
        save("96 %");
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.window().document().set({"equipment", "sensor"}, QJsonValue::Undefined, {});
        user.pickInstrument("sensor");
        user.choose("sensor.profile", "Ours");
        save("95 %");
        QVERIFY(user.mainResult());
        Driver::inDialog([&] { user.trigger("issue"); }, [&] { user.click("review.back.0"); });
        QCOMPARE(valueAt(user.window().document().json(), {"equipment", "sensor", "cal_factor", "value"}), "95 %");
    }

    void aMissingSerialNumberIsTypedInTheReview() {
        const Driver user;
        open(user, level("", {"0.11", "0.22", "0.33"}));
        Driver::inDialog([&] { user.trigger("issue"); },
                         [&] {
                             user.type("issue.item", "Generator");
                             const qsizetype mentions = user.text("review.lacks").count("serial number");
                             user.type("issue.serial", "A77");
                             QCOMPARE(user.text("review.lacks").count("serial number"), mentions - 1);
                             user.click("issue.back");
                         });
        QCOMPARE(valueAt(user.window().document().json(), {"equipment", "generator", "serial"}), "A77");
    }

    void limitsThatDifferComeWithTheirFrequencies() {
        const Driver user;
        open(user, withValue(level("1", {"0.11", "0.22", "0.33"}), {"tolerance"},
                             json("{'nominal': '0 dBm', 'within': [{'at': '1 GHz', 'value': '0.5 dB'}, {'at': '2 GHz', "
                                  "'value': '0.5 dB'}, {'at': '4 GHz', 'value': '0.8 dB'}]}")));
        review(user, [&] {
            VERIFY_CONTAINS(user.text("review.assumptions"),
                            "1 GHz to 2 GHz: 0 dBm ± 0.5 dB.\n• 4 GHz: 0 dBm ± 0.8 dB.");
        });
    }

    void theCertificatesStyleIsTheCustomers_data() {
        QTest::addColumn<QString>("customer");
        QTest::addColumn<QString>("language");
        QTest::addColumn<bool>("staysSpanish");
        QTest::newRow("the same customer") << "Acme" << "" << true;
        QTest::newRow("the same in capitals") << "ACME" << "" << true;
        QTest::newRow("another customer") << "Zeta" << "" << false;
        QTest::newRow("English takes the comma away") << "Acme" << "English" << false;
    }

    void theCertificatesStyleIsTheCustomers() {
        QFETCH(const QString, customer);
        QFETCH(const QString, language);
        QFETCH(const bool, staysSpanish);
        const CertificateStyle spanish{Language::Spanish, PrintedMark::Comma};
        const Driver user;
        open(user, spanish.appliedTo(level("1", {"0.11", "0.22", "0.33"})));
        Driver::inDialog([&] { user.trigger("nextUnit"); },
                         [&] {
                             user.type("next.serial", "2");
                             user.type("next.customer", customer);
                             if (!language.isEmpty())
                                 user.choose("next.language", language);
                             Driver::press(QDialogButtonBox::Ok);
                         });
        QCOMPARE(CertificateStyle::of(user.window().document().json()), staysSpanish ? spanish : CertificateStyle());
    }

    void aLimitOnOneSideIsPointedOut() {
        const Driver user;
        open(user, withValue(level("1", {"0.11", "0.22", "0.73"}), {"tolerance"}, json("{'low': '-0.5 dBm'}")));
        user.showTab("inputs", 2);
        user.widget("tolerance.low.value")->setFocus();
        Driver::keys("\n");
        QCOMPARE(QApplication::focusWidget(), user.widget("tolerance.high.value"));
        review(user, [&] { VERIFY_CONTAINS(user.text("review.doubts"), "no upper limit"); });
    }

    void enterInNextUnitPassesTheCustomer() {
        const Driver user;
        open(user, withValue(level("1", {"0.11", "0.22", "0.33"}), {"worksheet", "customer_address"}, "1 Road"));
        user.issue();
        Driver::inDialog([&] { user.trigger("nextUnit"); },
                         [&] {
                             QVERIFY(QTest::qWaitForWindowActive(QApplication::activeModalWidget()));
                             Driver::keys("2\nG1\nZeta\nPO 2\n");
                         });
        const QJsonValue details = user.window().document().json()["worksheet"];
        QCOMPARE(details["customer"].toString() + details["order"].toString() + details["customer_address"].toString(),
                 "ZetaPO 2");
    }

    void theReviewNamesWhatASettingReplaces() {
        const Driver user;
        const QJsonObject job = withValue(exampleDocument(exampleNames().filter("12-").front()),
                                          {"settings", "1", "attenuator", "s11"}, json("{'max': 0.01}"));
        open(user, withValue(job, {"equipment", "attenuator", "s11"}, json("{'max': 0.25}")));
        review(user,
               [&] { VERIFY_CONTAINS(user.text("review.doubts"), "Input reflection is not used for these settings"); });
    }

    void aSettingWithoutLimitsOrTheTopFrequencyIsNamed() {
        const Driver user;
        const auto setting = [](const char* name, const QString& rows, const char* limits) {
            return json(QString("{'name': '%1', 'readings': {'loss': [%2]}%3}").arg(name, rows, limits));
        };
        const QString row = "{'at': '%1 GHz', 'value': '%2 dB', 'u': '0.01 dB'}";
        QJsonObject job = exampleDocument(exampleNames().filter("12-").front());
        for (const char* key : {"frequencies", "readings", "tolerance"})
            job.remove(key);
        job["settings"] = QJsonArray{setting("10 dB", row.arg("2", "10.02") + ',' + row.arg("8", "10.05"),
                                             ", 'tolerance': {'within': '0.5 dB'}"),
                                     setting("20 dB", row.arg("2", "20.04"), "")};
        for (const char* index : {"0", "1"})
            job =
                withValue(job, {"settings", index, "attenuator"}, json("{'s11': {'max': 0.02}, 's22': {'max': 0.02}}"));
        open(user, job);
        QCOMPARE(user.text("result.verdict"),
                 "Passes at the 2 of 3 points that have limits. There are no limits at: 20 dB, 2 GHz");
        user.issue([&] { VERIFY_CONTAINS(user.text("review.doubts"), "The setting 20 dB has no limits"); });
        VERIFY_CONTAINS(textOfPdf(user.window().library().records().contents(1).certificate).simplified(),
                        "The setting 20 dB was measured only up to 2 GHz.");
    }

    void aDirectMethodNamesItsPort() {
        const QJsonObject job = exampleDocument(exampleNames().filter("direct").front());
        QCOMPARE(measurandOf(loadJob(withValue(job, {"equipment", "splitter", "test_port"}, "3"))),
                 "Equivalent source match of port 3, by the Direct Method");
    }

    void nothingOfAnAdviceJobIsIssuedOrKept() {
        const Driver user;
        open(user, withValue(level("1", {"0.11", "0.22", "0.33"}), {"bench", "what_if"}, true));
        const auto verifyRefused = [](const std::function<void()>& action) {
            Driver::inDialog(action, [] {
                VERIFY_CONTAINS(QApplication::activeModalWidget()->property("text").toString(), "with assumed figures");
                Driver::closeDialog();
            });
        };
        for (const char* action : {"issue", "nextUnit", "saveBench"})
            verifyRefused([&] { user.trigger(action); });
        user.pickInstrument("sensor");
        verifyRefused([&] { user.click("sensor.save"); });
    }

    void aPassBesideAStopIsInDoubt() {
        const Driver user;
        const QJsonObject sound = level("1", {"0.11", "0.22", "0.33"});
        open(user, sound);
        QCOMPARE(user.text("result.verdict"), "Passes at all 3 points");
        const QColor good = user.widget("result.verdict")->palette().color(QPalette::Window);
        open(user, withValue(sound, {"bench", "earlier_cal_factors", "values"}, "95 %"));
        QCOMPARE(user.text("result.verdict"), "In doubt because of a stop: Passes at all 3 points");
        QVERIFY(user.widget("result.verdict")->palette().color(QPalette::Window) != good);
        review(user, [&] { VERIFY_CONTAINS(user.text("issue.verdict"), "In doubt"); });
    }

    void whatAPowerBudgetLacksIsConfirmedAndPrinted() {
        const Driver user;
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        user.issue([&] {
            VERIFY_CONTAINS(user.text("review.assumptions"), "no term for the meter's own accuracy");
            VERIFY_CONTAINS(user.text("review.lacks"), "The power meter is not named");
        });
        VERIFY_CONTAINS(textOfPdf(user.window().library().records().contents(1).pdf).simplified(),
                        "Not counted The budget has no term for the meter's own accuracy.");
        open(user, withValue(level("2", {"0.14", "0.25", "0.36"}), {"equipment", "sensor", "absolute"},
                             json("{'limit': '3 %'}")));
        review(user, [&] {
            QVERIFY(!user.text("review.assumptions").contains("no term for"));
            QVERIFY(!user.text("review.lacks").contains("power meter"));
        });
    }

    void theReviewNamesCharactersThatWouldNotPrint() {
        const Driver user;
        open(user, level("1", {"0.11", "0.22", "0.33"}));
        review(user, [&] {
            QVERIFY(!user.text("review.lacks").contains("no font"));
            // No font has a code point that Unicode has yet to assign.
            qobject_cast<QLineEdit*>(user.widget("issue.customer"))->setText("Acme \u0378");
            VERIFY_CONTAINS(user.text("review.lacks"), "no font");
        });
    }

    void aCertificatesLacksAreNamed_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QJsonValue>("value");
        QTest::addColumn<QString>("lack");
        const QJsonValue none(QJsonValue::Undefined);
        QTest::newRow("a word for a number")
            << "equipment.standard.certificate_number" << QJsonValue("n/a") << "no certificate number";
        QTest::newRow("the humidity as the temperature")
            << "worksheet.temperature" << QJsonValue("45 °C") << "not that of a laboratory";
        QTest::newRow("no due date") << "equipment.standard.due" << none << "no due date";
        QTest::newRow("a standard without a serial number")
            << "equipment.standard.serial" << none << "have no serial number";
        QTest::newRow("calibrated afterwards")
            << "equipment.standard.calibrated" << QJsonValue("2026-03-05") << "after the measurement";
        QTest::newRow("an item without one") << "equipment.dut.serial" << none << "item has no serial number";
    }

    void aCertificatesLacksAreNamed() {
        QFETCH(const QString, path);
        QFETCH(const QJsonValue, value);
        QFETCH(const QString, lack);
        QCOMPARE(certificateLacks(loadJob(certifiedSensorJob()), exampleLaboratory()), QStringList());
        VERIFY_CONTAINS(
            certificateLacks(loadJob(withValue(certifiedSensorJob(), pathOf(path), value)), exampleLaboratory())
                .join(' '),
            lack);
    }
};

QTEST_MAIN(ReviewTest)
#include "review_test.moc"
