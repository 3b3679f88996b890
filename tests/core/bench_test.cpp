// What a bench keeps of its job, and what is then doubted of its limits.

#include "job/bench.h"
#include "job/carry_over.h"
#include "support/support.h"

using namespace gb;
using namespace gb::test;

class BenchTest : public QObject {
    Q_OBJECT

    static QJsonObject unit(const QString& maker, const QString& model) {
        return jobDocument("power", QString("'tolerance': {'nominal': '0 dBm', 'within': '0.5 dB'}, 'equipment': "
                                            "{'generator': {'maker': '%1', 'model': '%2', 'serial': '1'}}")
                                        .arg(maker, model));
    }

private slots:
    void theDetailsOfTheSetUpStay_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("stays");
        QTest::newRow("the method") << "method" << "RF-03, issue 2" << true;
        QTest::newRow("the test level") << "level" << "0 dBm" << true;
        QTest::newRow("other equipment") << "other_equipment" << "Cable 7" << true;
        QTest::newRow("a data sheet") << "specification" << "G1 data sheet" << true;
        QTest::newRow("a word that begins as the customer") << "method" << "Alphabetical, issue 1" << true;
        QTest::newRow("a customer's method") << "method" << "As agreed with ALPHA" << false;
        QTest::newRow("a contract") << "specification" << "Contract 77" << false;
        QTest::newRow("a customer's limits for the model") << "specification" << "Alpha limits for G1" << false;
        QTest::newRow("the order") << "order" << "PO 7" << false;
        QTest::newRow("the technician") << "technician" << "Ann" << false;
        QTest::newRow("a deviation") << "deviations" << "No 18 GHz" << false;
    }

    void theDetailsOfTheSetUpStay() {
        QFETCH(QString, key);
        QFETCH(QString, text);
        QFETCH(bool, stays);
        const QJsonObject job =
            withValue(unit("Acme", "G1"), {"worksheet"}, QJsonObject{{"customer", "Alpha"}, {key, text}});
        const QJsonObject next = withoutItsUnit(*procedureOf(job), benchOf(*procedureOf(job), job), NextModel::Same);
        QCOMPARE(next["worksheet"].toObject(), stays ? QJsonObject({{key, text}}) : QJsonObject());
    }

    void theLimitsOfABenchAreItsOwn_data() {
        QTest::addColumn<QString>("benchModel");
        QTest::addColumn<QString>("benchLimit");
        QTest::addColumn<bool>("isDoubted");
        QTest::newRow("a bench for this model") << "H2" << "0.5 dB" << false;
        QTest::newRow("a bench for no model") << "" << "0.5 dB" << false;
        QTest::newRow("a bench for the last unit's model") << "G1" << "0.5 dB" << true;
        QTest::newRow("limits that were typed over the bench's") << "H2" << "1 dB" << true;
    }

    void theLimitsOfABenchAreItsOwn() {
        QFETCH(QString, benchModel);
        QFETCH(QString, benchLimit);
        QFETCH(bool, isDoubted);
        const QJsonObject last = unit("Acme", "G1");
        const SharedProcedure power = procedureOf(last);
        const QJsonObject bench =
            benchOf(*power, withValue(unit("Acme", benchModel), {"tolerance", "within"}, benchLimit));
        QJsonObject job = withoutItsUnit(*power, withValue(bench, {"bench", "name"}, "Levels"), NextModel::Other);
        job = withValue(job, {"equipment"}, unit("", "H2").value("equipment"));
        job = withoutItsUnit(*power, withValue(job, {"tolerance"}, last["tolerance"]), NextModel::Same);
        QCOMPARE(departuresFrom(*power, job, last, "it").join(' ').contains("another model"), isDoubted);
    }

    void aMakerThatIsLeftOutMakesNoOtherModel() {
        const QJsonObject last = unit("Acme", "G1");
        QCOMPARE(departuresFrom(*procedureOf(last), unit("", "g1"), last, "it"), QStringList());
        QCOMPARE(departuresFrom(*procedureOf(last), unit("Bolt", "G1"), last, "it").size(), 1);
    }

    void aTableOfLossesStaysATable() {
        const QJsonObject job = jobDocument(
            "attenuation", "'equipment': {'attenuator': {'zero': {'attenuation': "
                           "[{'at': '2 GHz', 'value': '1.2 dB', 'limit': '0.1 dB', 'distribution': 'triangular'}]}}}");
        const QJsonObject next = withoutItsUnit(*procedureOf(job), job, NextModel::Other);
        QCOMPARE(valueAt(next, {"equipment", "attenuator", "zero", "attenuation"}),
                 QJsonArray{json("{'at': '', 'value': '', 'limit': '', 'distribution': 'triangular'}")});
    }
};

QTEST_GUILESS_MAIN(BenchTest)
#include "bench_test.moc"
