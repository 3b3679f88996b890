#include "formats/files.h"
#include "report/certificate_facts.h"
#include "support/driver.h"
#include "widgets/chart_view.h"
#include "widgets/thumbnails.h"
#include "window/start_page.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QPushButton>
#include <QTextBrowser>

using namespace gb;
using namespace gb::test;

class FormsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

private slots:
    void init() {
        sandbox_ = std::make_unique<Sandbox>();
        QLocale::setDefault(QLocale::c());
    }

    void intiCasesFromTypingToPdf() {
        const auto enterTheRest = [](const Driver& user) {
            user.pickInstrument("splitter");
            user.click("splitter.present");
            user.type("splitter.reflection.max", "0.141");
            user.showTab("inputs", 1);
            user.choose("readings.stated", "Each with u (");
            user.typeReadings(0, 0, "18G\t5,77\t0.05 dB\n");
        };
        const auto enterVector = [](const Driver& user, const char* role, const QStringList& figures) {
            user.pickInstrument(role);
            user.choose(role + QString(".reflection.known"), "Magnitude and phase");
            for (int index = 0; index < 3; ++index)
                user.type(role + QStringList{".reflection.magnitude", ".reflection.phase", ".reflection.u"}[index],
                          figures[index]);
        };
        {
            const Driver user;
            user.click("start.power");
            enterTheRest(user);
            user.pickInstrument("sensor");
            user.type("sensor.reflection.max", "0.119");
            QVERIFY(user.mainResult());
            VERIFY_CONTAINS(user.text("budget"), "|1.66 %|");
            enterVector(user, "splitter", {"0.105", "95", "0.0075"});
            enterVector(user, "sensor", {"0.016", "46", "0.0065"});
            QVERIFY(user.mainResult());
            VERIFY_CONTAINS(user.text("budget"), "|1.17 %|");
            Driver::inDialog([&] { user.click("sensor.save"); },
                             [&] {
                                 user.type("profile.name", "Bench sensor");
                                 user.type("profile.serial", "US-4711");
                                 user.type("profile.due", "2020-01-31");
                                 Driver::press(QDialogButtonBox::Save);
                             });
        }
        const Driver user;
        user.click("start.power");
        enterTheRest(user);
        enterVector(user, "splitter", {"0.105", "95", "0.0075"});
        user.pickInstrument("sensor");
        user.choose("sensor.profile", "Bench sensor (OVERDUE)");
        QVERIFY(user.mainResult());
        QCOMPARE(user.text("result.value"), "Pgzo = 5.78 dBm ± 0.10 dB");
        Driver::inDialog([&] { user.trigger("pdf"); }, [&] { Driver::pickFile(sandbox_->path("out.pdf")); });
        const QString text = textOfPdf(readFile(sandbox_->path("out.pdf")));
        for (const char* part : {"Pgzo = 5.78 dBm ± 0.10 dB", "3.786 mW ± 0.088 mW", "1.17 %", "US-4711",
                                 "was due on 2020-01-31", "Monte Carlo"})
            VERIFY_CONTAINS(text, part);
    }

    void aBadEntryStaysInViewAndHidesTheResult() {
        const Driver user;
        user.window().files().openExample(examples().at(1).path);
        user.type("splitter.reflection.max", "1.5");
        QVERIFY(!user.mainResult());
        QCOMPARE(user.text("splitter.reflection.max"), "1.5");
        VERIFY_CONTAINS(user.text("splitter.reflection.message"), "VSWR");
        VERIFY_CONTAINS(user.text("issues"), "Splitter");
        QVERIFY(!user.window().findChild<QWidget*>("result.value")->isVisible());
        QTest::keyClick(user.widget("splitter.reflection.max"), Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(user.mainResult());
        QCOMPARE(user.text("splitter.reflection.max"), "0.141");
        VERIFY_CONTAINS(user.text("splitter.reflection.message"), "VSWR 1.328");
    }

    void theFirstWorksheetNeedsOnlyTheKeyboard() {
        const Driver user;
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        for (const char* text : {"VSWR 1.5", "VSWR 1.2", "-13 dBm"}) {
            QVERIFY(!user.mainResult());
            QTest::qWait(10);
            Driver::keys(text);
            static_cast<void>(user.mainResult());
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        }
        user.pickInstrument("sensor");
        user.type("sensor.cal_factor.value", "98.5 %");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        QTest::keyClicks(QApplication::focusWidget(), "1.7 %");
        QVERIFY(user.mainResult());
        QCOMPARE(user.text("result.value"), "Pgzo = −13.00 dBm +0.13 −0.14 dB");
        VERIFY_CONTAINS(user.text("result.details").simplified(), "50.1 µW ± 1.5 µW");
    }

    void aRetypedCellKeepsItsUnit() {
        const Driver user;
        const QJsonValue points =
            json("{'a': [{'at': '18000 MHz', 'value': 0.95, 'expanded': 0.01, 'k': 2}]}").value("a");
        user.window().files().openCopy(
            withValue(caseDocument("power/inti-case-1"), {"equipment", "sensor", "cal_factor"}, points));
        user.pickInstrument("sensor");
        QCOMPARE(user.text("sensor.cal_factor.table.unit.at"), "MHz");
        QCOMPARE(user.text("sensor.cal_factor.table.unit.expanded"), "absolute");
        user.pasteBlock("sensor.cal_factor", "19000\t0.94\t0.02", [&] { user.click("paste.keep"); });
        auto* const table = qobject_cast<QAbstractItemView*>(user.widget("sensor.cal_factor.table"));
        table->setCurrentIndex(table->model()->index(0, 3));
        user.click("sensor.cal_factor.fillDown");
        VERIFY_CONTAINS(user.text("sensor.cal_factor.table"), "|19000 MHz|0.94|0.02|2|");
    }

    void aBlankUncertaintyIsAskedFor() {
        const Driver user;
        user.window().files().openExample(examples().at(1).path);
        user.pickInstrument("sensor");
        user.type("sensor.cal_factor.value", "98 %");
        QVERIFY(!user.mainResult());
        user.choose("sensor.cal_factor.stated", "Limit, triangular");
        QVERIFY(!user.mainResult());
        user.type("sensor.cal_factor.limit", "1 %");
        QVERIFY(user.mainResult());
        VERIFY_CONTAINS(user.text("budget"), "|triangular|√6|");
    }

    void theLocaleSettlesAComma() {
        const Driver user;
        user.window().files().openExample(examples().at(1).path);
        user.showTab("inputs", 1);
        for (const auto& [language, frequency] : {std::pair{QLocale::German, 1e6}, {QLocale::English, 1e9}}) {
            QLocale::setDefault(language);
            user.typeReadings(0, 0, "1,000 MHz\n");
            QVERIFY(user.mainResult());
            QCOMPARE(user.window().results().point()->frequency, frequency);
        }
    }

    void aTableTakesTypingAndPasting() {
        const Driver user;
        user.window().files().openExample(examples().at(1).path);
        user.showTab("inputs", 1);
        user.pasteBlock("readings", "f (MHz)\tP1 (mW)\tP2 (mW)\r\n50\t1,001\t1,003\r\n12.400\t0,98\t0,99\r\n", [&] {
            VERIFY_CONTAINS(user.text("paste.caution"), "The uncertainty that was typed for each reading goes");
            user.click("paste.agreed");
        });
        QVERIFY(user.mainResult());
        VERIFY_CONTAINS(user.text("sweep"), "12.4 GHz|");
        COMPARE_NEAR(user.mainResult()->value, 1.002e-3, 1e-12);
        user.typeReadings(0, 2, "0 dBm");
        COMPARE_NEAR(user.mainResult()->value, (1.001e-3 + 1e-3) / 2, 1e-12); // The cell is still open.
        user.trigger("copy");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "12400000000\t0.000985\t");
    }

    void aStepAttenuatorGoesOnOneWorksheet() {
        const Driver user;
        user.window().files().openCopy(caseDocument("attenuation/step"));
        user.showTab("inputs", 1);
        user.click("readings.stepped");
        user.typeReadings(0, 0, "20\n");
        Driver::inDialog([&] { user.click("settings.add"); },
                         [&] {
                             user.type("settings.name", "30");
                             Driver::press(QDialogButtonBox::Ok);
                         });
        QVERIFY(!user.mainResult());
        user.typeReadings(1, 2, "30\n");
        QVERIFY(user.mainResult());
        Driver::inDialog([&] { user.trigger("pdf"); }, [&] { Driver::pickFile(sandbox_->path("steps.pdf")); });
        VERIFY_CONTAINS(textOfPdf(readFile(sandbox_->path("steps.pdf"))),
                        "Setting 15 GHz 20 dB 19.956 ± 0.070 dB 30 dB 29.956");
    }

    void directMethodFromDroppedSweeps() {
        const Driver user;
        user.window().files().openCopy(
            withValue(caseDocument("direct-method/type-a"), {"readings"}, QJsonValue::Undefined));
        user.showTab("inputs", 1);
        for (const QString role : kitParts) {
            const QString stem = testFile("cases/direct-method/raw/" + role);
            user.drop("readings." + role + ".files.summary", {stem + "-1.s2p", stem + "-2.s2p", stem + "-3.s2p"});
        }
        VERIFY_CONTAINS(user.text("readings.load.files.summary"), "18 points from 1 GHz to 18 GHz");
        QVERIFY(user.mainResult());
        const Phasor match = user.mainResult()->value;
        COMPARE_NEAR(match, Phasor(0.003711, 0.005565), 1e-5);
        user.pickInstrument("open");
        Driver::inDialog([&] { user.click("open.save"); },
                         [&] {
                             user.type("profile.name", "Kit 1");
                             Driver::press(QDialogButtonBox::Save);
                         });
        QCOMPARE(valueAt(user.window().document().json(), {"equipment", "verification", "from_profile", "name"}),
                 "Kit 1");
        QCOMPARE(user.mainResult()->value, match);
    }

    void monteCarloAndAdviceFollowByThemselves() {
        const Driver user;
        user.window().files().openExample(":/examples/09-mismatch-limits.gbjob");
        user.showTab("resultTabs", 2);
        QTRY_VERIFY_WITH_TIMEOUT(user.text("methods").contains("value ± U holds 100.0 %"), 60'000);
        user.showTab("resultTabs", 4);
        QTRY_VERIFY_WITH_TIMEOUT(user.text("advice").contains("Measure the phases"), 60'000);
        Driver::inDialog(
            [&] {
                emit qobject_cast<QTextBrowser*>(user.widget("advice"))->anchorClicked(QUrl("advice:0"));
                QTest::qWait(20);
            },
            [] {
                QCOMPARE(QApplication::activeModalWidget()->findChildren<QTextBrowser*>().size(), 2);
                Driver::closeDialog();
            });
    }

    void aJobThatTriesOutAdviceIsStopped() {
        const Job job = loadJob(caseDocument("power/an-table-4-3"));
        const Evaluation evaluation = evaluate(job);
        const std::vector<Advice> advice = adviceFor(job, evaluateInFull(job, evaluation.points.front()), {}, {});
        QVERIFY(!advice.empty());
        QCOMPARE(evaluation.warnings.count(Level::Stop), 0U);
        for (const Advice& one : advice)
            VERIFY_CONTAINS(openStopsOf(evaluate(loadJob(one.document))).join(' '), "only tries out a piece of advice");
    }

    void unsavedWorkSurvivesACrash() {
        {
            const Driver user;
            user.click("start.mismatch");
            user.type("generator.reflection.max", "VSWR 1.");
            QTRY_VERIFY(!QDir(sandbox_->path("data/GammaBudget/GammaBudget/unsaved")).entryList({"*.json"}).isEmpty());
            QVERIFY(Recovery::abandoned().empty());
        } // Gone without being closed.
        const Driver user;
        user.click("start.restore");
        QCOMPARE(user.text("generator.reflection.max"), "VSWR 1.");
        Driver::inDialog([&] { user.window().close(); }, [] { Driver::press(QDialogButtonBox::Cancel); });
        QVERIFY(user.window().isVisible() && user.window().isWindowModified());
    }

    void everyExampleShowsEveryFormAndPlot_data() {
        QTest::addColumn<QString>("path");
        for (const Example& example : examples())
            QTest::newRow(qPrintable(example.title)) << example.path;
    }

    void everyExampleShowsEveryFormAndPlot() {
        QFETCH(QString, path);
        const Driver user;
        user.window().files().openExample(path);
        QVERIFY(user.mainResult());
        for (const Role& role : user.window().document().procedure()->equipment)
            user.pickInstrument(role.key.data());
        for (int tab = 0; tab < 4; ++tab) {
            user.showTab("inputs", tab + int{user.window().document().procedure()->own != nullptr});
            user.showTab("resultTabs", tab + 1);
        }
        QVERIFY(!user.window().document().isModified());
        const QSize least = user.window().minimumSizeHint();
        QVERIFY(least.width() <= 1366 && least.height() <= 700);
        for (QWidget* const control : user.window().findChildren<QWidget*>())
            if ((control->focusPolicy() & Qt::TabFocus) != 0 && !control->objectName().isEmpty() &&
                !control->objectName().startsWith("qt_") && !control->inherits("QTabWidget") &&
                !control->inherits("QToolBar"))
                QVERIFY2(!control->accessibleName().isEmpty() || !control->property("text").toString().isEmpty(),
                         qPrintable(control->objectName()));
        for (QAbstractButton* const chart : user.window().findChild<Thumbnails*>()->findChildren<QAbstractButton*>()) {
            chart->click();
            user.window().findChild<ChartView*>()->exportTo(sandbox_->path("plot.pdf"));
            QVERIFY2(textOfPdf(readFile(sandbox_->path("plot.pdf"))).size() > 8, qPrintable(chart->text()));
        }
        user.window().findChild<ChartView*>()->exportTo(sandbox_->path("plot.png"));
        QVERIFY(QImage(sandbox_->path("plot.png")).width() > 2000);
        QTest::keyClick(&user.window(), Qt::Key_F1);
        QVERIFY(user.text("manual").size() > 500);
    }
};

QTEST_MAIN(FormsTest)
#include "forms_test.moc"
