// A step attenuator's readings, pasted with a column for each setting.

#include "job/bench.h"
#include "job/readings_sheet.h"
#include "support/driver.h"

#include <QApplication>
#include <QLabel>
#include <QPushButton>

using namespace gb;
using namespace gb::test;

class SettingColumnsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

    static void open(const Driver& user, const QString& rest) {
        user.window().files().openCopy(jobDocument("attenuation", rest));
        user.showTab("inputs", 1);
    }

    static QString losses() { return "'title': 'Losses'"; }
    static QString powers() { return "'readings': {'reference': '', 'inserted': ''}"; }
    static QString cells(QString block) { return block.replace('|', '\t').replace('/', '\n'); }

    /// "10 dB, 2 GHz: 10.1 dB" for each row. A reference reading comes after the inserted one.
    static QString rowsOf(const Driver& user) {
        const JobDocument& document = user.window().document();
        QStringList rows;
        for (const SheetRow& row : ReadingsSheet(*document.procedure(), document.json()).rows) {
            QStringList values;
            for (const SheetRow::Reading& reading : row.readings)
                values << reading.values;
            rows << QString("%1, %2: %3").arg(row.setting, row.frequency, values.join(' '));
        }
        return rows.join("; ");
    }

private slots:
    void init() { sandbox_ = std::make_unique<Sandbox>(); }

    void eachColumnGoesToItsSetting_data() {
        QTest::addColumn<QString>("job");
        QTest::addColumn<QString>("block");
        QTest::addColumn<QString>("said");
        QTest::addColumn<QString>("rows");
        const QString figures = "/2|10.01|20.02/8|10.03|20.04";
        const QString both = "their own: 10 dB; 20 dB.";
        const QString rows =
            "10 dB, 2 GHz: 10.01 dB; 10 dB, 8 GHz: 10.03 dB; 20 dB, 2 GHz: 20.02 dB; 20 dB, 8 GHz: 20.04 dB";
        QTest::newRow("plain") << losses() << "f (GHz)|10 dB|20 dB" + figures << both << rows;
        QTest::newRow("with words") << losses() << "Frequency|Loss at 10dB|Loss at 20dB" + figures << both << rows;
        QTest::newRow("in Spanish") << losses() << "Frecuencia|Posición 10 dB|Posición 20 dB" + figures << both << rows;
        QTest::newRow("bare numbers") << losses() << "GHz|10|20" + figures << both << rows;
        QTest::newRow("under a merged heading") << losses() << "|Setting (dB)|/GHz|10|20" + figures << both << rows;
        QTest::newRow("into frequencies that are there")
            << "'frequencies': ['2 GHz', '8 GHz']" << "GHz|10 dB|20 dB" + figures << both << rows;
        QTest::newRow("into a bench") << "'bench': {'name': 'B'}, 'frequencies': ['2 GHz', '8 GHz']"
                                      << "GHz|10 dB|20 dB" + figures << both << rows;
        QTest::newRow("into the job's settings")
            << "'frequencies': ['2 GHz', '8 GHz'], 'settings': [{'name': '10 dB'}, {'name': '20 dB'}]"
            << "GHz|10.0 dB|20.0 dB" + figures << both << rows;
        QTest::newRow("repeats") << losses() << "GHz|10 dB||20 dB|/|1|2|1|2/2|10.01|10.02|20.03|20.04" << "2 repeats"
                                 << "10 dB, 2 GHz: 10.01 dB 10.02 dB; 20 dB, 2 GHz: 20.03 dB 20.04 dB";
        const QString twice = "10 dB, 2 GHz: 10.01 dB 10.02 dB; 20 dB, 2 GHz: 20.03 dB 20.04 dB";
        const QString runs = "/2|10.01|20.03|10.02|20.04";
        QTest::newRow("repeats headed alike") << losses() << "GHz|10 dB|20 dB|10 dB|20 dB" + runs << both << twice;
        QTest::newRow("lettered repeats") << losses() << "GHz|10 dB A|20 dB A|10 dB B|20 dB B" + runs << both << twice;
        QTest::newRow("runs") << losses() << "GHz|10 dB run 1|20 dB run 1|10 dB run 2|20 dB run 2" + runs << both
                              << twice;
        QTest::newRow("nanowatts") << powers() << "GHz|0 dB (mW)|20 dB (µW)|40 dB (nW)/2|1|10|100" << "serves all"
                                   << "20 dB, 2 GHz: 10 µW 1 mW; 40 dB, 2 GHz: 100 nW 1 mW";
        QTest::newRow("a setting that ends early") << losses() << "GHz|10 dB|20 dB/2|10.01|20.02/8|10.03|"
                                                   << "no reading for 20 dB at 8 GHz" << rows.chopped(8);
        QTest::newRow("a check of the zero that the job has")
            << "'frequencies': ['2 GHz'], 'settings': [{'name': '0 dB'}, {'name': '10 dB'}]"
            << "GHz|0 dB|10 dB/2|0.002|10.01" << "their own: 0 dB; 10 dB."
            << "0 dB, 2 GHz: 0.002 dB; 10 dB, 2 GHz: 10.01 dB";
        QTest::newRow("powers at 0 dB") << powers() << "GHz|0 dB|10 dB|20 dB/2|-1|-11|-21" << "serves all of them"
                                        << "10 dB, 2 GHz: -11 dBm -1 dBm; 20 dB, 2 GHz: -21 dBm -1 dBm";
        QTest::newRow("a reference before each")
            << powers() << "GHz|Ref|10 dB|Ref|20 dB/2|-1|-11|-2|-21" << "on its left"
            << "10 dB, 2 GHz: -11 dBm -1 dBm; 20 dB, 2 GHz: -21 dBm -2 dBm";
        QTest::newRow("a reference after each")
            << powers() << "GHz|10 dB|Ref|20 dB|Ref/2|-11|-1|-21|-2" << "on its right"
            << "10 dB, 2 GHz: -11 dBm -1 dBm; 20 dB, 2 GHz: -21 dBm -2 dBm";
        QTest::newRow("a fixed attenuator has no settings")
            << losses() << "GHz|Loss 10 dB/2|10.01" << "Rows in the table: 1" << ", 2 GHz: 10.01 dB";
        QTest::newRow("numbered repeats are no settings")
            << losses() << "GHz|Loss 1|Loss 2/2|1.01|1.02" << "2 repeats" << ", 2 GHz: 1.01 dB 1.02 dB";
    }

    void eachColumnGoesToItsSetting() {
        QFETCH(QString, job);
        QFETCH(QString, block);
        QFETCH(QString, said);
        QFETCH(QString, rows);
        const Driver user;
        open(user, job);
        user.pasteBlock("readings", cells(block), [&] {
            VERIFY_CONTAINS(user.text("paste.message"), said);
            QVERIFY(!user.text("paste.message").contains("taken out"));
        });
        QCOMPARE(rowsOf(user), rows);
    }

    void whatCannotBeToldIsAsked_data() {
        QTest::addColumn<QString>("block");
        QTest::addColumn<QString>("question");
        QTest::newRow("a loss at 0 dB") << "GHz|0 dB|10 dB/2|1.2|11.2" << "where \"0 dB\" goes";
        QTest::newRow("a reference loss") << "GHz|Ref|10 dB|20 dB/2|1.2|11.2|21.2" << "where \"Ref\" goes";
        QTest::newRow("an error") << "GHz|10 dB|Error 10 dB|20 dB/2|10.1|0.1|20.1" << "where \"Error 10 dB\" goes";
        QTest::newRow("one setting's U") << "GHz|10 dB|U 10 dB|20 dB/2|10.1|0.1|20.1" << "where \"U 10 dB\" goes";
        QTest::newRow("numbers that the figures don't follow") << "GHz|1|2/2|10.1|10.2" << "where \"1\" goes";
        QTest::newRow("no heading over the frequencies") << "|10 dB|20 dB/2|10.1|20.1" << "where \"Column 1\" goes";
        QTest::newRow("a loss of no setting") << "GHz|10 dB|20 dB|Loss/2|10.1|20.1|30.1" << "the setting of \"Loss\"";
        QTest::newRow("two years") << "GHz|10 dB|40 dB 2025|40 dB 2026/2|10.1|40.1|40.2" << "where \"40 dB 2025\" goes";
        QTest::newRow("two serial numbers")
            << "GHz|20 dB|10 dB (A006)|10 dB (A007)/2|20.1|10.1|10.2" << "where \"10 dB (A006)\" goes";
        QTest::newRow("two years of a pad") << "GHz|Loss 2025|Loss 2026/2|10.1|10.2" << "where \"Loss 2025\" goes";
        QTest::newRow("two words") << "GHz|20 dB|10 dB dial|10 dB measured/2|20.1|10|10.2"
                                   << "where \"10 dB dial\" goes";
        QTest::newRow("a sum") << "GHz|10 dB|10+10 dB|30 dB/2|10.1|20.1|30.1" << "where \"10+10 dB\" goes";
        QTest::newRow("a product") << "GHz|10 dB|2 x 10 dB|30 dB/2|10.1|20.1|30.1" << "where \"2 x 10 dB\" goes";
        QTest::newRow("two U for one setting") << "GHz|10 dB|20 dB|U|U/2|10.1|20.1|0.01|0.02" << "Only one column";
        QTest::newRow("levels") << "GHz|10 dB|20 dB/2|-10.1|-20.1" << "Two power readings";
        QTest::newRow("powers") << "GHz|10 dB (mW)|20 dB (mW)/2|0.1|0.01" << "Two power readings";
    }

    void whatCannotBeToldIsAsked() {
        QFETCH(QString, block);
        QFETCH(QString, question);
        const Driver user;
        open(user, losses());
        Driver::inDialog([&] { user.paste("readings", cells(block)); },
                         [&] {
                             VERIFY_CONTAINS(user.text("paste.message"), question);
                             Driver::press(QDialogButtonBox::Cancel);
                         });
    }

    void theZeroSettingIsSubtractedOnRequest() {
        const Driver user;
        open(user, losses());
        user.pasteBlock("readings", cells("GHz|0 dB|10 dB/2|1,205|11,215/8||11,3"), [&] {
            user.choose("paste.target.1", "Zero");
            VERIFY_CONTAINS(user.text("paste.message"), "is taken off each");
        });
        QCOMPARE(rowsOf(user), "10 dB, 2 GHz: 11,215 dB 1,205 dB; 10 dB, 8 GHz: 11,3 dB ");
    }

    void aPasteThatTakesOutTheZeroSaysSo() {
        const Driver user;
        open(user, losses());
        user.pasteBlock("readings", cells("GHz|0 dB|10 dB|20 dB/2|0.2|10.2|20.2"),
                        [&] { user.choose("paste.target.1", "Zero"); });
        const auto pasteWithoutIt = [&] {
            Driver::inDialog([&] { user.paste("readings", cells("GHz|10 dB|20 dB/2|10.3|20.3")); },
                             [&] {
                                 QString said;
                                 for (const QLabel* const label :
                                      QApplication::activeModalWidget()->findChildren<QLabel*>())
                                     said += label->text();
                                 VERIFY_CONTAINS(said, "no column for \"Zero, to be subtracted\"");
                                 QVERIFY(!QApplication::activeModalWidget()
                                              ->findChild<QDialogButtonBox*>()
                                              ->button(QDialogButtonBox::Ok)
                                              ->isEnabled());
                                 Driver::press(QDialogButtonBox::Cancel);
                             });
        };
        pasteWithoutIt();
        JobDocument& document = user.window().document();
        document.replace(withoutItsUnit(*document.procedure(), document.json(), NextModel::Same), "Next unit");
        pasteWithoutIt();
    }

    void theZeroMayHaveItsUncertainty() {
        const Driver user;
        open(user, losses());
        user.pasteBlock("readings", cells("GHz|0 dB|U|10 dB|U/2|0.2|0.01|10.2|0.02"), [&] {
            user.choose("paste.target.1", "Zero");
            user.choose("paste.target.2", "Leave out");
            VERIFY_CONTAINS(user.text("paste.message"), "counts as exact");
            user.choose("paste.target.2", "Measured loss: U");
            VERIFY_CONTAINS(user.text("paste.message"), "not clear which readings");
            user.choose("paste.target.2", "Zero, to be subtracted: U");
        });
        const QJsonValue settings = user.window().document().json().value("settings");
        QCOMPARE(settings[0]["readings"]["zero"][0]["expanded"], "0.01 dB");
        QCOMPARE(settings[0]["readings"]["loss"][0]["expanded"], "0.02 dB");
    }

    void eachRunTakesItsOwnZero() {
        const Driver user;
        open(user, losses());
        user.pasteBlock("readings", cells("GHz|0 dB|10 dB|20 dB|0 dB|10 dB|20 dB/2|0.2|10.2|20.2|0.3|10.3|20.3"), [&] {
            user.choose("paste.target.1", "Zero");
            user.choose("paste.target.4", "Leave out");
            VERIFY_CONTAINS(user.text("paste.message"), "another run's zero");
            user.choose("paste.target.4", "Zero");
            VERIFY_CONTAINS(user.text("paste.message"), "nearest zero on its left");
        });
        QCOMPARE(rowsOf(user),
                 "10 dB, 2 GHz: 10.2 dB 10.3 dB 0.2 dB 0.3 dB; 20 dB, 2 GHz: 20.2 dB 20.3 dB 0.2 dB 0.3 dB");
    }

    void aLossAtZeroIsNoResult_data() {
        QTest::addColumn<QString>("memory");
        QTest::addColumn<QString>("said");
        QTest::newRow("the job has that setting") << "" << "where \"0 dB\" goes";
        QTest::newRow("the last paste went there")
            << ", 'bench': {'paste': {'columns': [{'heading': 'GHz', 'to': 'frequency'}, {'heading': '0 dB', 'to': "
               "'loss@0 dB'}, {'heading': '10 dB', 'to': 'loss@10 dB'}]}}"
            << "can't be a result";
    }

    void aLossAtZeroIsNoResult() {
        QFETCH(QString, memory);
        QFETCH(QString, said);
        const Driver user;
        open(user, "'frequencies': ['2 GHz'], 'settings': [{'name': '0 dB'}, {'name': '10 dB'}]" + memory);
        Driver::inDialog([&] { user.paste("readings", cells("GHz|0 dB|10 dB/2|0.42|10.05")); },
                         [&] {
                             VERIFY_CONTAINS(user.text("paste.message"), said);
                             Driver::press(QDialogButtonBox::Cancel);
                         });
    }

    void eachSettingMayHaveItsUncertainty_data() {
        QTest::addColumn<QString>("block");
        QTest::newRow("after each") << "GHz|10 dB|U|20 dB|U/2|10.1|0.01|20.1|0.02";
        QTest::newRow("with its k") << "GHz|10 dB|U (k=2)|20 dB|U (k=2)/2|10.1|0.01|20.1|0.02";
        QTest::newRow("by name") << "GHz|10 dB|20 dB|U 20 dB|U 10 dB/2|10.1|20.1|0.02|0.01";
    }

    void eachSettingMayHaveItsUncertainty() {
        QFETCH(QString, block);
        const Driver user;
        open(user, losses());
        user.pasteBlock("readings", cells(block), [&] { VERIFY_CONTAINS(user.text("paste.message"), "separately"); });
        const QJsonValue settings = user.window().document().json().value("settings");
        QCOMPARE(settings[0]["readings"]["loss"][0]["expanded"], "0.01 dB");
        QCOMPARE(settings[1]["readings"]["loss"][0]["expanded"], "0.02 dB");
    }

    void oneUncertaintyServesAllSettingsOnRequest() {
        const Driver user;
        open(user, losses());
        user.pasteBlock("readings", cells("GHz|10 dB|20 dB|U (k=2)/2|10.01|20.02|0.02"), [&] {
            user.choose("paste.target.3", "Measured loss: U");
            VERIFY_CONTAINS(user.text("paste.message"), "holds for all of them");
        });
        QCOMPARE(user.window().document().json()["settings"][0]["readings"]["loss"][0]["expanded"], "0.02 dB");
    }

    void aSecondRowOfSettingsIsRefused() {
        const Driver user;
        open(user, losses());
        Driver::inDialog(
            [&] { user.paste("readings", cells("GHz|10 dB|20 dB/2|10.1|20.1/GHz|30 dB|40 dB/2|30.1|40.1")); },
            [&] {
                VERIFY_CONTAINS(QApplication::activeModalWidget()->property("text").toString(), "another table");
                Driver::closeDialog();
            });
    }
};

QTEST_MAIN(SettingColumnsTest)
#include "setting_columns_test.moc"
