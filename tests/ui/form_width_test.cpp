// No form scrolls sideways on a screen of 1366 × 768, in either language.

#include "base/language.h"
#include "formats/files.h"
#include "support/driver.h"

#include <QAbstractButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>

using namespace gb;
using namespace gb::test;

class FormWidthTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Sandbox> sandbox_;

    /// By how many pixels the forms in view are too wide, with all their folds open.
    static int excessOf(const Driver& user) {
        const QWidget* const inputs = user.widget("inputs");
        for (QAbstractButton* const fold : inputs->findChildren<QAbstractButton*>(QRegularExpression(R"(\bfold\.)")))
            if (fold->isVisible() && !fold->isChecked())
                fold->click();
        static_cast<void>(user.mainResult());
        QTest::qWait(20);
        int excess = 0;
        for (const QScrollArea* const area : inputs->findChildren<QScrollArea*>())
            if (area->isVisible())
                excess = std::max(excess, area->horizontalScrollBar()->maximum());
        return excess;
    }

    static QStringList tooWideIn(const Driver& user) {
        QStringList found;
        const auto look = [&](const QString& place) {
            if (const int excess = excessOf(user); excess > 0)
                found << QString("%1 by %2").arg(place).arg(excess);
        };
        for (int tab = 0; tab < qobject_cast<QTabWidget*>(user.widget("inputs"))->count(); ++tab) {
            user.showTab("inputs", tab);
            look(QString("tab %1").arg(tab + 1));
        }
        for (const Role& role : user.window().document().procedure()->equipment) {
            user.pickInstrument(qPrintable(role.name()));
            look(role.name());
        }
        return found;
    }

private slots:
    void init() { sandbox_ = std::make_unique<Sandbox>(); }
    void cleanup() { setProgramLanguage(Language::English); }

    void everyFormFits_data() {
        QTest::addColumn<QJsonObject>("job");
        QTest::addColumn<bool>("isSpanish");
        QMap<QString, QJsonObject> jobs;
        for (const QFileInfo& file : QDir(":/examples").entryInfoList({"*.gbjob"}))
            jobs[file.baseName()] = parseJsonObject(readFile(file.filePath()), file.filePath());
        jobs["steps from two powers"] = jobDocument("attenuation", "'settings': [{'name': '10 dB', 'readings': "
                                                                   "{'reference': '0 dBm', 'inserted': '-10 dBm'}}]");
        for (const char* procedure : {"transfer", "source-match"})
            jobs[QString("new ") + procedure] = json(QString("{'gammabudget': 1, 'procedure': '%1'}").arg(procedure));
        for (const auto& [name, job] : jobs.asKeyValueRange())
            QTest::addRow("%s in Spanish", qPrintable(name)) << job << true;
        for (const char* name : {"steps from two powers", "new transfer"})
            QTest::addRow("%s in English", name) << jobs[name] << false;
    }

    void everyFormFits() {
        QFETCH(QJsonObject, job);
        QFETCH(bool, isSpanish);
        setProgramLanguage(isSpanish ? Language::Spanish : Language::English);
        const Driver user;
        user.window().files().openCopy(withValue(job, {"monte_carlo", "trials"}, 10'000));
        QCOMPARE(tooWideIn(user).join("; "), "");
        QVERIFY(user.window().width() <= 1366);
    }
};

QTEST_MAIN(FormWidthTest)
#include "form_width_test.moc"
