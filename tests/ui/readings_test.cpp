// The habits that people bring from spreadsheets, and a day's work from one unit to the next.

#include "support/driver.h"
#include "widgets/row_table.h"
#include "window/start_page.h"

#include <QApplication>
#include <QClipboard>
#include <QPushButton>
#include <QTabBar>
#include <QTabWidget>
#include <QTextBrowser>

using namespace gb;
using namespace gb::test;

class ReadingsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

    static QJsonObject levelJob() {
        return json(
            "{'gammabudget': 1, 'procedure': 'power', 'equipment': {"
            "'generator': {'model': 'G1', 'serial': '100', 'reflection': {'max': 0.1}}, "
            "'sensor': {'reflection': {'max': 0.05}, 'cal_factor': {'value': '98 %', 'expanded': '1 %', 'k': 2}}}, "
            "'tolerance': {'nominal': '0 dBm', 'within': '0.5 dB'}}");
    }

    static QJsonObject transferJob() {
        return json(
            "{'gammabudget': 1, 'procedure': 'transfer', 'equipment': {"
            "'splitter': {'reflection': {'max': 0.02}}, "
            "'standard': {'reflection': {'max': 0.03}, 'cal_factor': {'value': '95 %', 'expanded': '1 %', 'k': 2}}, "
            "'dut': {'model': 'S1', 'serial': '1', 'reflection': {'max': 0.05}}}}");
    }

    static void open(const Driver& user, const QJsonObject& job) {
        user.window().files().openCopy(job);
        user.showTab("inputs", 1);
    }

    static QString cell(const Driver& user, int row, int column) {
        return qobject_cast<QTableView*>(user.widget("readings.grid"))
            ->model()
            ->index(row, column)
            .data(Qt::EditRole)
            .toString();
    }

    static void issueALevelThatFailsAt18GHz(const Driver& user) {
        open(user, levelJob());
        user.typeReadings(0, 0, "1\t0.02\n2\t-0.05\n6\t0.1\n12\t-0.12\n18\t-0.9\n");
        QVERIFY(user.mainResult());
        user.issue([&] { VERIFY_CONTAINS(user.text("issue.verdict"), "Fails at 1 of 5 points: 18 GHz"); });
    }

private slots:
    void init() { sandbox_ = std::make_unique<Sandbox>(); }

    void enterMovesDown() {
        const Driver user;
        open(user, levelJob());
        user.typeReadings(0, 0, "1\n2\n6\n");
        user.typeReadings(0, 1, "0.1\n0.2\n0.3\n");
        QCOMPARE(cell(user, 0, 1), "0.1 dBm");
        QCOMPARE(cell(user, 2, 0), "6 GHz");
        QCOMPARE(cell(user, 2, 1), "0.3 dBm");
        QVERIFY(user.mainResult());
        QCOMPARE(user.text("readings.grid").count("Pass"), 3);
    }

    void typingFollowsTheChoiceOfATabAtOnce_data() {
        QTest::addColumn<QString>("way");
        for (const char* way : {"Alt+2", "Alt+2 from the tabs", "Ctrl+Tab", "a click"})
            QTest::newRow(way) << way;
    }

    void typingFollowsTheChoiceOfATabAtOnce() {
        QFETCH(QString, way);
        const Driver user;
        open(user, levelJob());
        user.pickInstrument("sensor");
        QTabBar* const tabs = qobject_cast<QTabWidget*>(user.widget("inputs"))->tabBar();
        (way.endsWith("tabs") ? tabs : user.widget("signalPath"))->setFocus();
        if (way == "a click")
            QTest::mouseClick(tabs, Qt::LeftButton, {}, tabs->tabRect(1).center());
        else if (way == "Ctrl+Tab")
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab, Qt::ControlModifier);
        else
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_2, Qt::AltModifier);
        QCOMPARE(QApplication::focusWidget()->objectName(), "readings.grid");
        Driver::keys("18\t0.1\n");
        QCOMPARE(cell(user, 0, 0), "18 GHz");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_4, Qt::AltModifier);
        QCOMPARE(QApplication::focusWidget()->objectName(), "title");
    }

    void aMissingCoverageFactorLooksMissing_data() {
        QTest::addColumn<QString>("field");
        QTest::addColumn<QJsonObject>("figures");
        QTest::newRow("a real input") << "cal_factor" << json("{'value': '98 %', 'expanded': '1 %'}");
        QTest::newRow("a reflection") << "reflection" << json("{'magnitude': 0.05, 'expanded': 0.01}");
    }

    void aMissingCoverageFactorLooksMissing() {
        QFETCH(QString, field);
        QFETCH(QJsonObject, figures);
        const Driver user;
        open(user, withValue(levelJob(), {"equipment", "sensor", field}, figures));
        user.pickInstrument("sensor");
        QVERIFY(!user.mainResult());
        QCOMPARE(user.text("sensor." + field + ".k"), "");
        QCOMPARE(user.widget("sensor." + field + ".k")->property("placeholderText").toString(), "");
        VERIFY_CONTAINS(user.text("sensor." + field + ".message"), "needs its coverage factor");
    }

    void deleteFillDownCopyAndUndo() {
        const Driver user;
        open(user, levelJob());
        user.typeReadings(0, 0, "1\t0.1\n2\n6\n");
        const auto press = [&](Qt::Key key, Qt::KeyboardModifiers modifiers = {}) {
            QTest::keyClick(user.widget("readings.grid"), key, modifiers);
        };
        user.goToCell("readings.grid", 0, 1);
        press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(cell(user, 2, 1), "0.1 dBm");
        press(Qt::Key_Down);
        press(Qt::Key_Delete);
        QCOMPARE(cell(user, 1, 1), "");
        QVERIFY(!user.mainResult());
        VERIFY_CONTAINS(user.text("readings.message"), "Row 2");
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(cell(user, 1, 1), "0.1 dBm");
        press(Qt::Key_Left, Qt::ShiftModifier);
        press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->text(), "2 GHz\t0.1 dBm\n");
    }

    void aHeadedBlockGoesToItsReadings() {
        const Driver user;
        open(user, transferJob());
        user.pasteBlock("readings", "f (GHz)\tStd 1\tMon 1\tDUT 1\tMon 1\tStd 2\tMon 2\tDUT 2\tMon 2\n"
                                    "18\t-0.2\t-1\t-0.3\t-1.02\t-0.2\t-1\t-0.3\t-1.02\n");
        QVERIFY(user.mainResult());
        COMPARE_NEAR(user.mainResult()->value.real(), 0.95 * std::pow(10, -0.008), 1e-9);
    }

    void aColumnThatCannotBeToldIsAskedAbout() {
        const Driver user;
        open(user, transferJob());
        Driver::inDialog([&] { user.paste("readings", "18\t-0.2\t-0.3"); },
                         [&] {
                             VERIFY_CONTAINS(user.text("paste.message"), "Choose where");
                             QVERIFY(!QApplication::activeModalWidget()
                                          ->findChild<QDialogButtonBox*>()
                                          ->button(QDialogButtonBox::Ok)
                                          ->isEnabled());
                             Driver::closeDialog();
                         });
    }

    void aNarrowerPasteLeavesNoOldColumn() {
        const Driver user;
        open(user, levelJob());
        user.pasteBlock("readings", "GHz\tP1 (mW)\tP2 (mW)\tP3 (mW)\n1\t1.0\t1.01\t1.02\n2\t1.0\t1.01\t1.02");
        user.pasteBlock("readings", "GHz\tP1 (mW)\tP2 (mW)\n1\t0.90\t0.92\n2\t0.90\t0.92");
        QVERIFY(user.mainResult());
        COMPARE_NEAR(user.mainResult()->value.real(), 0.91e-3, 1e-12);
    }

    void anOutlierIsMarked() {
        const Driver user;
        open(user, levelJob());
        user.pasteBlock(
            "readings",
            "GHz\tP1 (dBm)\tP2 (dBm)\tP3 (dBm)\tP4 (dBm)\n1\t0.01\t0.02\t0.01\t0.02\n2\t0.01\t0.02\t0.91\t0.02");
        VERIFY_CONTAINS(user.text("readings.message"), "Row 2");
        VERIFY_CONTAINS(user.text("readings.message"), "far from the others");
    }

    void senselessEntriesFollowTheUnitAndValidOnesAreAskedAbout() {
        const Driver user;
        open(user, levelJob());
        user.pickInstrument("generator");
        user.type("generator.reflection.max", {});
        user.choose("generator.reflection.varies", "Frequency bands");
        user.goToCell("generator.reflection.table", 0, 0);
        Driver::keys("0\t2\t1.5\n2\t18\t1.7\n");
        user.choose("generator.reflection.table.unit.max", "VSWR");
        VERIFY_CONTAINS(user.text("generator.reflection.table"), "VSWR 1.5|2 GHz|18 GHz|VSWR 1.7|");
        Driver::inDialog([&] { user.choose("generator.reflection.table.unit.max", "RL"); },
                         [] { Driver::press(QDialogButtonBox::No); });
        VERIFY_CONTAINS(user.text("generator.reflection.table"), "VSWR 1.7|");
    }

    void aSeriesTableTakesColumnsByTheirHeadings() {
        const Driver user;
        open(user, levelJob());
        user.pickInstrument("sensor");
        user.choose("sensor.cal_factor.varies", "Frequency points");
        user.pasteBlock("sensor.cal_factor",
                        "f (MHz)\tUncertainty (%), k=2\tCal factor (%)\n50\t1.1\t99\n2000\t1.3\t97");
        QCOMPARE(user.text("sensor.cal_factor.table"), "50 MHz|99 %|1.1 %|2|2000 MHz|97 %|1.3 %|2|||||");
    }

    void aFailureIsInTheIssuedList() {
        const Driver user;
        issueALevelThatFailsAt18GHz(user);
        user.trigger("records");
        VERIFY_CONTAINS(user.text("records.list"), "Fails at 1 of 5 points: 18 GHz");
    }

    void theNextUnitKeepsNothingOfTheLast() {
        const Driver user;
        issueALevelThatFailsAt18GHz(user);
        Driver::inDialog(
            [&] {
                user.click("issued.next");
                QTest::qWait(50);
            },
            [&] {
                user.type("next.serial", "101");
                Driver::press(QDialogButtonBox::Ok);
            });
        QCOMPARE(valueAt(user.window().document().json(), {"equipment", "generator", "serial"}), "101");
        QCOMPARE(cell(user, 4, 0), "18 GHz");
        user.typeReadings(0, 1, "0.1\n");
        QVERIFY(!user.mainResult());
        user.typeReadings(1, 1, "0.1\n0.2\n0.1\n0\n");
        QVERIFY(user.mainResult());
        user.issue([&] { VERIFY_CONTAINS(user.text("issue.verdict"), "Passes"); });
    }

    void anotherSerialNumberOverTheSameReadingsIsAStop() {
        const Driver user;
        issueALevelThatFailsAt18GHz(user);
        user.window().files().openCopy(
            withValue(user.window().document().json(), {"equipment", "generator", "serial"}, "101"));
        QVERIFY(user.mainResult());
        user.issue([&] {
            VERIFY_CONTAINS(user.text("review.stop.further"), "the very ones of");
            QVERIFY(!QApplication::activeModalWidget()
                         ->findChild<QDialogButtonBox*>()
                         ->button(QDialogButtonBox::Ok)
                         ->isEnabled());
            user.type("review.reason.further", "The serial number was mistyped on the first sheet.");
        });
    }

    void aBenchRemembersWhereItsColumnsGo() {
        const Driver user;
        open(user, transferJob());
        user.pasteBlock("readings", "GHz\tA\tB\n2\t-0.2\t-0.3\n18\t-0.2\t-0.4", [&] {
            user.choose("paste.target.1", "Item");
            user.choose("paste.target.2", "Standard");
        });
        QVERIFY(user.mainResult());
        Driver::inDialog([&] { user.trigger("saveBench"); },
                         [&] {
                             user.type("bench.name", "Sensors");
                             Driver::press(QDialogButtonBox::Save);
                         });
        Driver::inDialog([&] { user.trigger("start"); }, [] { Driver::press(QDialogButtonBox::Discard); });
        Driver::inDialog([&] { user.window().files().startBench("Sensors"); },
                         [&] {
                             user.type("next.serial", "2");
                             Driver::press(QDialogButtonBox::Ok);
                         });
        QVERIFY(!user.mainResult());
        user.pasteBlock("readings", "GHz\tA\tB\n2\t-0.5\t-0.3\n18\t-0.5\t-0.4");
        QVERIFY(user.mainResult());
        COMPARE_NEAR(user.mainResult()->value.real(), 0.95 * std::pow(10, -0.02), 1e-9);
    }

    void eachLinkLeadsToAVisibleField_data() {
        QTest::addColumn<QString>("procedure");
        for (const char* procedure : {"power", "transfer", "attenuation", "mismatch", "source-match", "direct-method"})
            QTest::newRow(procedure) << procedure;
    }

    void eachLinkLeadsToAVisibleField() {
        QFETCH(QString, procedure);
        const Driver user;
        user.click("start." + procedure);
        QVERIFY(!user.mainResult());
        static const QRegularExpression path(R"(\b(equipment|readings)\.\w|\[\d+\])");
        QVERIFY2(!user.text("issues").contains(path), qPrintable(user.text("issues")));
        auto* const issues = qobject_cast<QTextBrowser*>(user.widget("issues"));
        auto links = QRegularExpression("href=.([^>]+).>").globalMatch(issues->toHtml());
        QVERIFY(links.hasNext());
        for (const QRegularExpressionMatch& link : links) {
            issues->setFocus();
            emit issues->anchorClicked(QUrl(link.captured(1)));
            QTest::qWait(20);
            const QWidget* const field = QApplication::focusWidget();
            QVERIFY2(field != nullptr && field != issues && !field->visibleRegion().isEmpty(),
                     qPrintable(link.captured(1)));
        }
    }
};

QTEST_MAIN(ReadingsTest)
#include "readings_test.moc"
