#include "analysis/study.h"
#include "analysis/validation.h"
#include "support/support.h"

using namespace gb;

class PapersTest : public QObject {
    Q_OBJECT

private slots:
    void publishedFigure_data() {
        QTest::addColumn<double>("calculated");
        QTest::addColumn<double>("published");
        QTest::addColumn<double>("tolerance");
        int number = 0;
        for (const ValidatedFigure& figure : validate(publishedFigures()).figures)
            QTest::addRow("%d. %s: %s", ++number, qPrintable(figure.source), qPrintable(figure.what))
                << figure.calculated.value_or(qQNaN()) << figure.published << figure.tolerance;
    }

    void publishedFigure() {
        QFETCH(double, calculated);
        QFETCH(double, published);
        QFETCH(double, tolerance);
        COMPARE_NEAR(calculated, published, tolerance);
    }

    void validationFailsWhenAFigureIsOff() {
        QJsonObject published{{"examples", QJsonArray{publishedFigures().value("examples")[0]}}};
        QVERIFY(validate(published).passes());
        const JsonPath figure{"examples", "0", "figures", "0"};
        const Validation off = validate(withValue(published, figure + JsonPath{"published"}, 0.007));
        QVERIFY(!off.passes());
        QVERIFY(off.verdict().startsWith("FAILED"));
        VERIFY_CONTAINS(off.table().plainText(), "DIFFERS");
        QVERIFY(!validate(withValue(published, figure + JsonPath{"path"}, "0/M/nothing")).passes());
        QVERIFY(!validate({}).passes());
    }

    void studyGivesIntiTables3And6() {
        const StudyRow m = mismatchStudy(StudiedFactor::M, 0.1).at(4);
        const StudyRow mm = mismatchStudy(StudiedFactor::MM, 0.1).at(10);
        COMPARE_NEAR(m.withProducts, 0.0305, 1e-4);
        COMPARE_NEAR(m.firstOrder, 0.0113, 1e-4);
        COMPARE_NEAR(mm.withProducts, 0.0490, 1e-4);
        COMPARE_NEAR(mm.monteCarlo, 0.0493, 0.002);
    }
};

QTEST_GUILESS_MAIN(PapersTest)
#include "papers_test.moc"
