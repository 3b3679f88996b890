#include "formats/data_file.h"
#include "formats/files.h"
#include "formats/sheet.h"
#include "support/support.h"

#include <QStringEncoder>

#include <clocale>
#include <random>

using namespace gb;
using namespace gb::test;

namespace {

std::vector<QByteArray> savedVariantsOf(const QString& text) {
    const auto encoded = [&](QStringEncoder::Encoding encoding, QStringEncoder::Flag flag) {
        return QByteArray(QStringEncoder(encoding, flag).encode(text));
    };
    using enum QStringEncoder::Flag;
    return {"\xEF\xBB\xBF" + text.toUtf8(),
            encoded(QStringEncoder::Utf16LE, WriteBom),
            encoded(QStringEncoder::Utf16BE, WriteBom),
            encoded(QStringEncoder::Utf16LE, Default),
            encoded(QStringEncoder::Utf32LE, WriteBom),
            text.toLatin1(),
            text.toUtf8().replace("\n", "\r\n"),
            text.toUtf8().replace("\n", "\r"),
            text.toUtf8().replace("\n", " \n\n")};
}

} // namespace

class FormatsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        static_cast<void>(std::setlocale(LC_ALL, "de_DE.UTF-8"));
    } // Where it exists, it must not matter.

    void readsQuantitiesAsTyped() {
        const std::vector<std::tuple<const char*, Dimension, double>> rows{
            {"2.4G", Dimension::Frequency, 2.4e9},
            {"12,4 ghz", Dimension::Frequency, 12.4e9},
            {"1 000 MHz", Dimension::Frequency, 1e9},
            {"1.000,5 MHz", Dimension::Frequency, 1000.5e6},
            {"50uW", Dimension::Power, 5e-5},
            {"50 μW", Dimension::Power, 5e-5},
            {"−10 dBm", Dimension::Power, 1e-4},
            {"1,002 mW", Dimension::Power, 1.002e-3},
            {"ROE 1,5", Dimension::Magnitude, 0.2},
            {"1.5:1", Dimension::Magnitude, 0.2},
            {"RL 20 dB", Dimension::Magnitude, 0.1},
            {"93 %", Dimension::CalFactor, 0.93},
            {"95°", Dimension::Phase, 95}};
        for (const auto& [text, dimension, value] : rows)
            QCOMPARE((Typed{text, "x"}.number(dimension)), value);
        for (const char* text : {"nan", "inf", "1e999", "1 2", "1,2,3", "5 MW", "1,000 MHz", "--1", ""})
            QVERIFY2(
                failureOf([&] { static_cast<void>(Typed{text, "x"}.number(Dimension::Frequency)); }).startsWith("x: "),
                text);
    }

    void theRestOfTheJobSettlesAComma() {
        const auto frequencyWith = [](const QString& limit) {
            return loadJob(
                       jobDocument("source-match",
                                   "'frequencies': ['1,000 MHz'], 'equipment': {'generator': {'reflection': {'max': '" +
                                       limit + "'}}}"))
                .points.front()
                .frequency;
        };
        QCOMPARE(frequencyWith("VSWR 1.5"), 1e9);
        QCOMPARE(frequencyWith("VSWR 1,5"), 1e6);
        VERIFY_CONTAINS(failureOf([&] { frequencyWith("VSWR 2"); }), "ambiguous");
    }

    void jsonRefusesRepeatedKeysAndDeepNesting() {
        VERIFY_CONTAINS(failureOf([] { parseJson("{\"u\": 1,\n\"u\": 2}", "a.gbjob"); }), "a.gbjob, line 2");
        VERIFY_CONTAINS(failureOf([] { parseJson(QByteArray(100'000, '['), "a.gbjob"); }), "limit of 64");
    }

    void filesReadAlikeHoweverTheyWereSaved() {
        for (const QByteArray& bytes : savedVariantsOf("{\n\"power\": \"50 µW\"\n}\n"))
            QCOMPARE(parseJson(bytes, {})["power"], "50 µW");
        for (const QByteArray& bytes : savedVariantsOf("! 23 °C\n# GHz S RI R 50\n1 0.25 0\n2 0.5 0\n"))
            QCOMPARE(readTouchstone(bytes, "A.S1P").network.s(1, 0, 0), 0.5);
        for (const QByteArray& bytes : savedVariantsOf(
                 "Fréquence (GHz);Facteur d'étalonnage (%);Incertitude (%);Phase (°)\n1;98,5;±1;30\n2;97,5;±2;40\n"))
            QCOMPARE(readCertificate(tablesOf(bytes, "a.csv")).value("cal_factor_expanded", 1).value_or(0), 0.0195);
    }

    void readsWhatTheTouchstoneSpecificationAllows_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("s21");
        QTest::newRow("options in any order") << "a.s2p" << "  # r 50 ri s mhz\n1 0 0 0.5 0 0.4 0 0 0" << 0.5;
        QTest::newRow("defaults") << "a.s2p" << "#\n1 0 0 0.5 180 0.4 0 0 0" << -0.5;
        QTest::newRow("a later option line") << "a.s2p" << "# RI\n# DB\n0 0 0 +.5 0 4E-1 0 0 0 ! DC" << 0.5;
        QTest::newRow("wrapped anywhere") << "a.s2p" << "# RI\n2 0 0 0.5\n0\n0.4 0 0 0\n1 0 0 0.5 0\n0.4 0 0 0" << 0.5;
        QTest::newRow("noise") << "a.s2p" << "# RI\n2 0 0 0.5 0 0.4 0 0 0\n1 0.7 0.6 69 0.4\n" << 0.5;
        QTest::newRow("no extension") << "a.txt" << "# RI\n1 0 0 0.5 0 0.4 0 0 0" << 0.5;
        QTest::newRow("a resistance for each port") << "a.s2p" << "# RI R 50 75\n1 0 0 0.5 0 0.4 0 0 0" << 0.5;
        QTest::newRow("Z of a shunt 50 Ω") << "a.z2p" << "# Z RI\n1 1 0 1 0 1 0 1 0" << 2.0 / 3;
        QTest::newRow("H of a series 50 Ω") << "a.s2p" << "# H RI\n1 1 0 -1 0 1 0 0 0" << 2.0 / 3;
        QTest::newRow("version 2.1")
            << "a.ts"
            << "[Version] 2.1\n# Y RI\n[number of ports] 2\n[Two-Port Data Order] 12_21\n[Begin Information]\nx\n[End "
               "Information]\n[Network Data]\n1 .02 0 -.02 0 -.02 0 .02 0\n[Noise Data]\n1 1 1 1 1\n[End]"
            << 2.0 / 3;
    }

    void readsWhatTheTouchstoneSpecificationAllows() {
        QFETCH(QString, name);
        QFETCH(QString, text);
        QFETCH(double, s21);
        QVERIFY(isTouchstone(name, text.toUtf8()));
        COMPARE_NEAR(readTouchstone(text.toUtf8(), name).network.s(0, 1, 0), s21, 1e-12);
    }

    void refusesTouchstoneThatCouldBeMisread() {
        for (const char* text :
             {"# RI\n1 .1 0\n2 .1 0\n3 .1 0", "# RI MA\n1 0 0 0 0 0 0 0 0", "# MA\n1 -20 0 -3 0 -3 0 -20 0",
              "# RI\n1 0 0 nan 0 0 0 0 0", "[Version] 2.0\n# RI\n[Number of Ports] 2\n1 0 0 0 0 0 0 0 0",
              "[Version] 2.0\n# RI\n[Number of Ports] 1\n[Number of Frequencies] 2\n1 0 0"})
            QVERIFY2(failureOf([&] { readTouchstone(text, "a.s2p"); }).startsWith("a.s2p, line "), text);
    }

    void renormalisesAThroughToItself() {
        const Network series =
            readTouchstone("# Y RI R 75\n1 1.5 0 -1.5 0 -1.5 0 1.5 0", "a.s2p").network; // 50 Ω in series
        COMPARE_NEAR(renormalised(series, 50).s(0, 0, 0), 1.0 / 3, 1e-12);
        COMPARE_NEAR(renormalised(series, 50).s(0, 1, 0), 2.0 / 3, 1e-12);
    }

    void randomDataSurviveARoundTrip() {
        std::mt19937 random(11);
        std::uniform_real_distribution share;
        for (int round = 0; round < 40; ++round) {
            Network network{1 + round % 6, std::vector(1 + round % 6, 50.0), {}, {}};
            Sheet sheet{"Table", {{"Frequency (Hz)", "Cal factor", "Rho"}}};
            QJsonArray list;
            for (int point = 1; point <= 1 + round % 7; ++point) {
                network.frequencies.push_back(std::round(1e9 * (point + share(random))));
                std::generate_n(std::back_inserter(network.parameters), network.matrixSize(),
                                [&] { return std::polar(share(random), 6 * share(random)); });
                sheet.rows.push_back({network.frequencies.back(), 0.5 + share(random) / 2, share(random)});
                list.append(QJsonObject{
                    {QString(QChar(static_cast<char16_t>(1 + random() % 0x3000))), std::exp(60 * share(random) - 30)}});
            }
            const Network read =
                readTouchstone(touchstoneText(network, {"a\nb"}), QString("a.s%1p").arg(network.ports)).network;
            QCOMPARE(read.frequencies, network.frequencies);
            QVERIFY(std::ranges::equal(read.parameters, network.parameters,
                                       [](Phasor a, Phasor b) { return std::abs(a - b) < 1e-14; }));
            QCOMPARE(parseJson(jsonText(list), {}), list);
            for (const QByteArray& bytes :
                 {csvBytes(sheet), xlsxBytes({sheet}), delimitedText(sheet, {';', ','}).toUtf8(),
                  delimitedText(sheet, {'\t', '.'}).toUtf8()}) {
                const Certificate table = readCertificate(tablesOf(bytes, "a"));
                QCOMPARE(table.frequencies, network.frequencies);
                COMPARE_NEAR(table.value("reflection_magnitude", 0).value_or(-1), std::get<double>(sheet.rows[1][2]),
                             1e-14);
            }
        }
    }

    void aMatrixSurvivesASpreadsheet_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("text");
        QTest::newRow("Touchstone") << "a.s1p" << "\"! Lab, bench 2\"\t\t\n# GHz S RI R 50\t\t\n1\t0.1\t0.2\n";
        QTest::newRow("sdatcv") << "a.sdatcv"
                                << "SDATCV\t\nPorts\t\n1\t\nZr[1]re\tZr[1]im\n50\t0\n"
                                   "Freq\t\"S[1,1]re\"\t\"S[1,1]im\"\n1e9\t0.1\t0.2\n";
        const QString citi = "CITIFILE A.01.01\nNAME DATA\nVAR Freq MAG 1\n\"DATA S[1,1] RI\"\nVAR_LIST_BEGIN\n1e9\n"
                             "VAR_LIST_END\nBEGIN\n\"0.1,0.2\"\nEND\n";
        QTest::newRow("CITIfile") << "a.cti" << citi;
        QTest::newRow("CITIfile with no-break spaces") << "a.cti" << QString(citi).replace(' ', QChar::Nbsp);
    }
    void aMatrixSurvivesASpreadsheet() {
        QFETCH(const QString, name);
        QFETCH(const QString, text);
        const Network network = readDataFile(text.toUtf8(), name, {}).measured.value_or(TouchstoneFile{}).network;
        QCOMPARE(network.frequencies, std::vector{1e9});
        QCOMPARE(network.parameters.front(), Phasor(0.1, 0.2));
    }

    void exportedTextStaysText() {
        const Sheet sheet{"Sheet", {{"=1+1", "+a", "-b", "@c", "d,\"e\"", -1.5}}};
        QCOMPARE(delimitedText(sheet, {}), "'=1+1,'+a,'-b,'@c,\"d,\"\"e\"\"\",-1.5\r\n");
        QCOMPARE(readGrid(xlsxBytes({sheet}), "a.xlsx").rows.front().cells.first(2), (QStringList{"=1+1", "+a"}));
    }

    void aFileBeyondTheLimitIsNotRead() {
        const Sandbox sandbox;
        QVERIFY(QFile::resize(sandbox.write("large.s1p", {}), 100'000'001));
        VERIFY_CONTAINS(failureOf([&] { readFile(sandbox.path("large.s1p")); }), "100 MB");
    }
};

QTEST_GUILESS_MAIN(FormatsTest)
#include "formats_test.moc"
