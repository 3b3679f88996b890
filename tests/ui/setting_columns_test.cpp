// A step attenuator's readings, pasted with a column for each setting.

#include "job/readings_sheet.h"
#include "support/driver.h"

#include <QApplication>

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
        QCOMPARE(rowsOf(user), "10 dB, 2 GHz: 10.010 dB; 10 dB, 8 GHz: ");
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
