// From one unit to the next: the ways in which a day's work could put a wrong result on a signed sheet.

#include "formats/serial_numbers.h"
#include "support/level_bench.h"

#include <QCheckBox>
#include <QJsonDocument>
#include <QLabel>
#include <QLineEdit>

using namespace gb;
using namespace gb::test;

class NextUnitTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

    static void startAUnitOfDelta(const Driver& user) {
        Driver::inDialog([&] { user.trigger("nextUnit"); },
                         [&] {
                             user.type("next.serial", "102");
                             user.type("next.customer", "Delta");
                             Driver::press(QDialogButtonBox::Ok);
                         });
    }

private slots:
    void init() { sandbox_ = std::make_unique<Sandbox>(); }

    void aBenchStartsWithTheNewestProfilesAndNoTitle() {
        const Driver user;
        openALevel(user);
        issue(user, [&] { user.type("issue.method", "RF-03"); });
        Driver::inDialog([&] { user.trigger("saveBench"); },
                         [&] {
                             user.type("bench.name", "Levels");
                             Driver::press(QDialogButtonBox::Save);
                         });
        user.window().library().save({standard("C-2", "90 %")});
        startUnit(user, [&] { user.window().files().startBench("Levels"); }, "101");
        const QJsonObject job = user.window().document().json();
        QCOMPARE(valueAt(job, {"equipment", "sensor", "certificate_number"}), "C-2");
        QVERIFY(!job.contains("title"));
        QCOMPARE(job["worksheet"]["method"], "RF-03");
        user.click("meterQuestion.present");
        user.typeReadings(0, 1, "0.2\n0.3\n");
        issue(user);
        startUnit(user, [&] { user.window().files().startBench("Levels"); }, "102");
        QVERIFY(!isAsked(user));
    }

    void aSerialNumberIsNotIssuedTwiceOrMixedUp() {
        const Driver user;
        openALevel(user);
        issue(user);
        startUnit(user, [&] { user.trigger("nextUnit"); }, "100");
        QVERIFY(!user.window().document().json().contains("title"));
        user.typeReadings(0, 1, "0.2\n0.3\n");
        review(user, [&] {
            QCOMPARE(user.text("issue.serial"), "100");
            user.type("issue.item", "Another name");
            VERIFY_CONTAINS(user.text("review.stop.further"), "issued today already, as worksheet 000001");
            QVERIFY(!canPress(QDialogButtonBox::Ok));
            user.choose("issue.state", "As left");
            QVERIFY(canPress(QDialogButtonBox::Ok));
            user.type("issue.item", "G2, S/N 1001");
            VERIFY_CONTAINS(user.text("review.stop.further"),
                            "serial number 1001, but its form under Equipment has 100");
        });
    }

    void withNoModelTheDataSheetIsNotKept() {
        const Driver user;
        openALevel(user, "");
        issue(user);
        Driver::inDialog([&] { user.trigger("nextUnit"); },
                         [&] {
                             QVERIFY(!qobject_cast<QCheckBox*>(user.widget("next.sameModel"))->isChecked());
                             user.type("next.model", "G2");
                             QVERIFY(!qobject_cast<QCheckBox*>(user.widget("next.sameModel"))->isChecked());
                             user.type("next.serial", "7");
                             QCOMPARE(user.text("next.reflection.max"), "");
                             QVERIFY(canPress(QDialogButtonBox::Ok));
                             user.type("next.reflection.max", "1,15 ohm");
                             QVERIFY(!canPress(QDialogButtonBox::Ok));
                             user.type("next.reflection.max", "0.2");
                             Driver::press(QDialogButtonBox::Ok);
                         });
        QCOMPARE(valueAt(user.window().document().json(), {"equipment", "generator", "reflection", "max"}), "0.2");
    }

    void theSourceOfTheLimitsIsOneCustomers() {
        const Driver user;
        openALevel(user);
        user.window().document().set({"worksheet"}, json("{'customer': 'Alpha', 'specification': 'Contract 77'}"), "A");
        issue(user);
        startUnit(user, [&] { user.trigger("nextUnit"); }, "101");
        QCOMPARE(valueAt(user.window().document().json(), {"worksheet", "specification"}), "Contract 77");
        user.typeReadings(0, 1, "0.2\n0.3\n");
        issue(user);
        startAUnitOfDelta(user);
        user.typeReadings(0, 1, "0.25\n0.35\n");
        review(user, [&] {
            QCOMPARE(user.text("issue.specification"), "");
            VERIFY_CONTAINS(user.text("review.doubts"), "had them from: Contract 77");
            QVERIFY(canPress(QDialogButtonBox::Ok));
            user.type("issue.specification", "Contract 77");
            VERIFY_CONTAINS(user.text("review.stop.further"), "source of the limits");
        });
    }

    void theWayOfEnteringAReflectionStays_data() {
        QTest::addColumn<QString>("reflection");
        QTest::addColumn<QString>("way");
        QTest::newRow("a table of vectors")
            << "[{'at': '2 GHz', 'magnitude': 0.11, 'phase': 5, 'expanded': 0.01, 'k': 2}, "
               "{'at': '18 GHz', 'magnitude': 0.11, 'phase': 9, 'expanded': 0.01, 'k': 2}]"
            << "Frequency points|Magnitude and phase|Expanded U, with k";
        QTest::newRow("bands") << "[{'from': '1 GHz', 'to': '18 GHz', 'magnitude': 0.11, 'u': 0.01}]"
                               << "Frequency bands|A measured magnitude|Standard u, k = 1";
        QTest::newRow("one value") << "{'re': 0.11, 'im': 0.11, 'u_re': 0.01, 'u_im': 0.01}"
                                   << "One value|Real and imaginary parts|u of Re and Im";
    }

    void theWayOfEnteringAReflectionStays() {
        QFETCH(QString, reflection);
        QFETCH(QString, way);
        const Driver user;
        const auto wayOf = [&](const QString& field) {
            return user.text(field + ".varies") + '|' + user.text(field + ".known") + '|' +
                   user.text(field + ".stated");
        };
        openALevel(user);
        user.window().document().set({"equipment", "generator", "reflection"},
                                     json("{'r': " + reflection + '}').value("r"), {});
        issue(user);
        Driver::inDialog([&] { user.trigger("nextUnit"); },
                         [&] {
                             user.type("next.serial", "101");
                             QCOMPARE(wayOf("next.reflection"), way);
                             Driver::press(QDialogButtonBox::Ok);
                         });
        user.typeReadings(0, 1, "0.2\n0.3\n");
        QVERIFY(!user.mainResult());
        for (const Issue& issue : user.window().results().issues())
            QVERIFY2(issue.kind == Issue::Kind::Missing, qPrintable(issue.cause));
        QVERIFY(!QJsonDocument(user.window().document().json()).toJson().contains("0.11"));
        user.pickInstrument("generator");
        QCOMPARE(wayOf("generator.reflection"), way);
    }

    void aTablePastedForTheNextUnitIsItsOwn() {
        const Driver user;
        openALevel(user);
        user.window().document().set(
            {"equipment", "generator", "reflection"},
            QJsonArray{json("{'from': '1 GHz', 'to': '18 GHz', 'magnitude': 0.11, 'u': 0.01}")}, {});
        issue(user);
        Driver::inDialog([&] { user.trigger("nextUnit"); },
                         [&] {
                             user.type("next.serial", "101");
                             user.pasteBlock("next.reflection", "1\t18\t7\t0.01");
                             QVERIFY(!canPress(QDialogButtonBox::Ok));
                             user.pasteBlock("next.reflection", "1\t18\t0.07\t0.01");
                             Driver::press(QDialogButtonBox::Ok);
                         });
        user.typeReadings(0, 1, "0.2\n0.3\n");
        QVERIFY(user.mainResult());
        QCOMPARE(valueAt(user.window().document().json(), pathOf("equipment.generator.reflection[0].magnitude")),
                 "0.07");
    }

    void theFirstKeysForANewUnitGoToItsReadings() {
        const Driver user;
        openALevel(user);
        issue(user);
        startUnit(user, [&] { user.trigger("nextUnit"); }, "101");
        QTest::keyClicks(user.window().focusWidget(), "1"); // Before any timer has run.
        QCOMPARE(user.window().document().json()["readings"]["power"][0], json("{'at': '2 GHz', 'value': '1 dBm'}"));
    }

    void aDataSheetIsTheSourceForEveryCustomer() {
        const Driver user;
        openALevel(user);
        user.window().document().set({"worksheet"}, json("{'customer': 'Alpha', 'specification': 'G1 data sheet'}"),
                                     {});
        issue(user);
        startAUnitOfDelta(user);
        QCOMPARE(valueAt(user.window().document().json(), {"worksheet", "specification"}), "G1 data sheet");
    }

    void enterNeverIssues() {
        const Driver user;
        openALevel(user);
        issue(user, [&] {
            QWidget* const dialog = QApplication::activeModalWidget();
            QVERIFY(QTest::qWaitForWindowActive(dialog));
            Driver::keys(QString(40, '\n'));
            QCOMPARE(QApplication::activeModalWidget(), dialog);
            QCOMPARE(dialog->focusWidget()->objectName(), "issue.replaces");
        });
    }

    void serialNumbersAreFoundAsWholeWords() {
        QVERIFY(!mentionsSerial("E4412A", "12"));
        QVERIFY(mentionsSerial("Sensor my-4711, returned", "MY 4711"));
        for (const char* text : {"S/N: 9000", "SN9000", "Serial No. 9000", "Seriennummer;\"9000\"", "# serial = 9000"})
            QCOMPARE(otherSerialIn(text, "4711"), "9000");
        for (const char* text : {"Standard S/N 9000, item S/N 4711", "SNR 40", "Serial number", "8480 series 2"})
            QCOMPARE(otherSerialIn(text, "4711"), "");
        QCOMPARE(otherSerialIn("Acme PS18 SN1001", "SN1001"), "");
        QCOMPARE(otherSerialIn("Acme PS18 SN1002", "SN1001"), "1002");
    }

    void aBlockOfReadingsIsNotTakenForAnOrder() {
        const Driver user;
        openALevel(user);
        review(user, [&] {
            auto* const order = QApplication::activeModalWidget()->findChild<QLineEdit*>("issue.order");
            order->setText("PO 7");
            order->insert("1 GHz\t-0.1\t-0.2\n2 GHz\t-0.3\t-0.4\n");
            QCOMPARE(order->text(), "PO 7");
            order->insert("7");
            QCOMPARE(order->text(), "PO 77");
        });
    }

    void aGoodPointUnderABadVerdictLeadsToTheBadOne() {
        const Driver user;
        openALevel(user);
        user.typeReadings(1, 1, "0.9\n");
        QVERIFY(user.mainResult());
        user.window().results().viewPoint(0);
        VERIFY_CONTAINS(user.text("result.worst"), "Show 18 GHz");
        emit qobject_cast<QLabel*>(user.widget("result.worst"))->linkActivated("point:1");
        QTRY_VERIFY(user.text("result.decision").contains("18 GHz: Fail"));
        QVERIFY(!isShown(user, "result.worst"));
        VERIFY_CONTAINS(user.text("sweep"), "|Fail|");
    }

    void repeatsAreExplainedInTheResultsAndTheReview() {
        const Driver user;
        openALevel(user);
        user.window().document().set(
            {"readings"}, json("{'power': [{'at': '2 GHz', 'repeats': ['0.1 dBm', '0.11 dBm', '3 dBm']}]}"), "Repeats");
        review(user, [&] { VERIFY_CONTAINS(user.text("review.warnings"), "repeat"); });
        user.showTab("resultTabs", 2);
        QTRY_VERIFY(user.text("methods").contains("trials give no u"));
        user.showTab("resultTabs", 4);
        QTRY_VERIFY_WITH_TIMEOUT(user.text("advice").startsWith("The largest term is"), 60'000);
    }

    void aMissingFrequencyIsCalledOne() {
        const Driver user;
        openALevel(user);
        user.typeReadings(2, 1, "0.1\n");
        QVERIFY(!user.mainResult());
        VERIFY_CONTAINS(user.text("issues"), "Readings › Frequency in row 3");
    }
};

QTEST_MAIN(NextUnitTest)
#include "next_unit_test.moc"
