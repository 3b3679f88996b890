// Entering a standard's new certificate, with the slips that would put a wrong figure into its profile.

#include "library/new_certificate_dialog.h"
#include "support/level_bench.h"

#include <QAbstractItemView>

using namespace gb;
using namespace gb::test;

class NewCertificateTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

    static void inNewCertificate(const Driver& user, const std::function<void()>& fill) {
        LibraryAccess& library = user.window().library();
        library.save({standard("C-1", "95 %")});
        Driver::inDialog(
            [&] { NewCertificateDialog(&user.window(), library, *library.profiles().find("Bench sensor")).exec(); },
            [&] {
                QVERIFY(QTest::qWaitForWindowActive(QApplication::activeModalWidget()));
                Driver::keys("C-2\n2026-01-05\n2099-06-01\n");
                QCOMPARE(user.text("newCertificate.due"), "2099-06-01");
                fill();
            });
    }

private slots:
    void init() { sandbox_ = std::make_unique<Sandbox>(); }

    void theTypedCoverageFactorReachesEveryRow_data() {
        QTest::addColumn<bool>("isPasted");
        QTest::newRow("cell by cell") << false;
        QTest::newRow("pasted") << true;
    }

    void theTypedCoverageFactorReachesEveryRow() {
        QFETCH(bool, isPasted);
        const Driver user;
        inNewCertificate(user, [&] {
            user.type("newCertificate.k", "1");
            auto* const cells = qobject_cast<QAbstractItemView*>(user.widget("profile.cal_factor.table"))->model();
            for (int row = 0; row < 3 && !isPasted; ++row) {
                cells->setData(cells->index(row, 1), "96 %");
                cells->setData(cells->index(row, 2), "1 %");
            }
            if (isPasted)
                user.pasteBlock("profile.cal_factor", "f (GHz)\tCF (%)\tExpanded U (%)\n2\t99.2\t1\n18\t94\t1");
            Driver::press(QDialogButtonBox::Save);
        });
        QCOMPARE(user.window()
                     .library()
                     .profiles()
                     .find("Bench sensor")
                     .value_or(Profile{})
                     .data.value("cal_factor")[1]["k"],
                 "1");
    }

    void aNewCertificateNeedsEachValueAndNamesLostPoints() {
        const Driver user;
        inNewCertificate(user, [&] {
            user.pasteBlock("profile.cal_factor", "f (GHz)\tCF (%)\tExpanded U (%)\n2\t99.2\t1\n18\t\t1");
            VERIFY_CONTAINS(user.text("newCertificate.message"), "type its value at 18 GHz");
            QVERIFY(!canPress(QDialogButtonBox::Save));
            user.pasteBlock("profile.cal_factor", "f (GHz)\tCF (%)\tExpanded U (%)\n2\t99.2\t1\n18\t94\t1");
            VERIFY_CONTAINS(user.text("newCertificate.vanished"), "lacks, at 10 GHz.");
            Driver::press(QDialogButtonBox::Save);
        });
        QCOMPARE(user.window().library().profiles().revisions("Bench sensor").at(1).data.value("cal_factor")[1]["k"],
                 "2");
    }

    void anotherSensorsCertificateIsQuestioned() {
        const Driver user;
        const QString path = sandbox_->write(
            "other.csv", "Serial number;MY9000\nf (GHz);Cal factor (%);U (% of value), k=2\n2;99;1\n18;90;1\n");
        inNewCertificate(user, [&] {
            Driver::inDialog(
                [&] {
                    user.drop("newCertificate.import", {path});
                    QTest::qWait(50);
                },
                [] {
                    VERIFY_CONTAINS(QApplication::activeModalWidget()->property("text").toString(),
                                    "MY9000, but this instrument's is MY4711");
                    Driver::press(QDialogButtonBox::No);
                });
            QVERIFY(!user.text("profile.cal_factor.table").contains("90"));
            leave();
        });
    }
};

QTEST_MAIN(NewCertificateTest)
#include "new_certificate_test.moc"
