// Each folder of tests/cases has an expected.json: for each file, its figures, its warnings, or the words of its
// refusal.

#include "formats/files.h"
#include "formats/inspection.h"
#include "report/results_json.h"
#include "support/support.h"

#include <QJsonDocument>

using namespace gb;
using namespace gb::test;

namespace {

QJsonObject outputOf(const QString& path, const QJsonArray& arguments) {
    if (!path.endsWith(".gbjob"))
        return QJsonDocument::fromJson(inspectAsJson(readFile(path), path)).object();
    const Job job = loadJob(parseJsonObject(readFile(path), "job"), QFileInfo(path).absolutePath());
    const auto monteCarlo =
        arguments.isEmpty() ? std::nullopt : std::optional(MonteCarloOptions{arguments[1].toString().toLongLong()});
    return QJsonDocument::fromJson(resultsJson(job, evaluate(job, {monteCarlo}))).object();
}

QJsonValue lookUp(const QJsonObject& output, const QString& path) {
    if (output.contains("procedure"))
        return figureAt(output, path);
    return path.endsWith("/count") ? valueAt(output, path.chopped(6).split('/')).toArray().size()
                                   : valueAt(output, path.split('/'));
}

} // namespace

class CasesTest : public QObject {
    Q_OBJECT

private slots:
    void givesWhatIsExpected_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QJsonObject>("expected");
        for (const QFileInfo& group : QDir(testFile("cases")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
            const QJsonObject cases = parseJsonObject(readFile(group.filePath() + "/expected.json"), {});
            for (const QString& name : cases.keys())
                QTest::newRow(qPrintable(group.fileName() + '/' + name))
                    << group.filePath() + '/' + name << cases[name].toObject();
        }
    }

    void givesWhatIsExpected() {
        QFETCH(const QString, path);
        QFETCH(const QJsonObject, expected);
        QJsonObject output;
        const QString refusal = failureOf([&] { output = outputOf(path, expected["arguments"].toArray()); });
        QVERIFY2(refusal.isEmpty() != expected.contains("refused"), qPrintable(refusal));
        for (const auto& word : expected["refused"].toArray())
            VERIFY_CONTAINS(refusal.toLower(), word.toString().toLower());
        QJsonArray codes;
        for (const auto& warning : output["warnings"].toArray())
            codes.append(warning.toObject().value("code"));
        for (const auto& code : expected["warnings"].toArray())
            QVERIFY2(codes.contains(code), qPrintable(code.toString()));
        for (const auto& code : expected["no_warnings"].toArray())
            QVERIFY2(!codes.contains(code), qPrintable(code.toString()));
        for (const auto& item : expected["expect"].toArray()) {
            const QJsonArray row = item.toArray();
            const QJsonValue found = lookUp(output, row[0].toString());
            const bool holds = row[2].isNull()
                                   ? found == row[1]
                                   : std::abs(found.toDouble(qQNaN()) - row[1].toDouble()) <= row[2].toDouble();
            QVERIFY2(
                holds,
                qPrintable(QString("%1 is %2, not %3").arg(row[0].toString(), typedText(found), typedText(row[1]))));
        }
    }
};

QTEST_GUILESS_MAIN(CasesTest)
#include "cases_test.moc"
