// What a job shares with the calibrations of its instruments.

#include "analysis/advice.h"
#include "analysis/comparisons.h"
#include "analysis/derived_profile.h"
#include "analysis/impact.h"
#include "equipment/certificate_merge.h"
#include "equipment/stored_calibrations.h"
#include "formats/files.h"
#include "report/budget_table.h"
#include "report/results_json.h"
#include "support/simulated_calibration.h"
#include "support/simulated_chain.h"

using namespace gb;
using namespace gb::test;

namespace {

// With magnitudes only, each mismatch has the relative variance 2·(ρg·ρ)².
constexpr double ofSplitter = 0.09;
constexpr double ofReference = 0.02;
constexpr double ofWorking = 0.11;
constexpr double certificateAndReading = 0.002 * 0.002 + 0.0003 * 0.0003;

constexpr double mismatch(double source, double sensor) {
    return 2 * source * source * sensor * sensor;
}

/// On the same splitter the working sensor's mismatch cancels. Taken as independent, it counts twice.
constexpr double sharedVariance = certificateAndReading + mismatch(ofSplitter, ofReference);
constexpr double independentVariance = sharedVariance + 2 * mismatch(ofSplitter, ofWorking);

/// "Working" is calibrated against "Reference" on "Splitter".
Lab usualLab(const QString& splitter = "'reflection': {'magnitude': 0.09}", const QString& moreOfTheJob = {}) {
    Lab lab;
    lab.keep("Splitter", Kind::Splitter, json('{' + splitter + '}'));
    lab.keep("Reference", Kind::Sensor,
             json("{'reflection': {'magnitude': 0.02}, 'certificate_number': 'C-1', 'cal_factor': {'value': 0.98, 'u': "
                  "'0.2 %'}}"));
    lab.keep("Working", Kind::Sensor, json("{'reflection': {'magnitude': 0.11}}"));
    QJsonObject job = transferJob("Reference", "Working");
    const QJsonObject more = json('{' + moreOfTheJob + '}');
    for (const QString& key : more.keys())
        job[key] = more[key];
    lab.calibrate(job, "Working");
    return lab;
}

void revise(Lab& lab, const QString& name, const QString& path, const QJsonValue& value) {
    lab.keep(name, lab.profile(name).kind, withValue(lab.profile(name).data, pathOf(path), value));
}

struct Evaluated {
    Job job;
    Evaluation evaluation;
    PointResult point;

    explicit Evaluated(Job read, const EvaluationOptions& options = {})
        : job(std::move(read)), evaluation(evaluate(job, options)),
          point(evaluateInFull(job, evaluation.points.front())) {}

    [[nodiscard]] const Result& main() const { return point.results.front(); }
    [[nodiscard]] double relativeU() const { return main().u / std::abs(main().value); }
    [[nodiscard]] double independentU() const { return main().unshared.value_or(Unshared{main().u}).u; }
    [[nodiscard]] bool warns(WarningKind kind) const {
        return std::ranges::count(evaluation.warnings.all(), kind, &Warning::kind) > 0;
    }
};

void verifyVariance(const Evaluated& found, double variance) {
    COMPARE_NEAR(found.relativeU(), std::sqrt(variance), 1e-4 * std::sqrt(variance));
}

/// Monte Carlo knows nothing of terms, so it checks that none is lost.
void verifyByTrials(const Job& job) {
    const Evaluated found(job, {MonteCarloOptions{200'000}});
    QVERIFY(!found.warns(warning::chainBroken));
    COMPARE_NEAR(std::sqrt(found.main().monteCarlo->covariance.trace()), std::sqrt(found.main().covariance.trace()),
                 0.02 * found.main().u);
    const Interval worst = found.main().worstCase.value_or(Interval{});
    QVERIFY(worst.low < found.main().monteCarlo->interval.low && worst.high > found.main().monteCarlo->interval.high);
}

} // namespace

class ChainTest : public QObject {
    Q_OBJECT

private slots:
    void aMismatchCancelsOnItsOwnSplitter() {
        const Evaluated found(usualLab().load(powerJob("Working")));
        verifyVariance(found, sharedVariance);
        COMPARE_NEAR(found.independentU() / found.main().value.real(), std::sqrt(independentVariance), 1e-6);
        QVERIFY(found.warns(warning::stabilityNotStated));
        verifyByTrials(found.job);

        const Evaluated apart(usualLab().load(withValue(powerJob("Working"), {"chain"}, "independent")));
        COMPARE_NEAR(apart.main().value, found.main().value, 1e-18);
        QCOMPARE(apart.main().u, found.independentU());
        QVERIFY(!apart.main().unshared && !apart.warns(warning::stabilityNotStated));
    }

    // The sensor's error is multiplied by Γg − Γg′, which for opposite phases is 2·Γg, and not √2·Γg.
    void anOppositeSourceRaisesU() {
        Lab lab;
        lab.keep("Splitter", Kind::Splitter, json("{'reflection': {'re': 0.15, 'im': 0, 'u': 0}}"));
        lab.keep("Opposite", Kind::Splitter, json("{'reflection': {'re': -0.15, 'im': 0, 'u': 0}}"));
        lab.keep("Reference", Kind::Sensor,
                 json("{'reflection': {'re': 0, 'im': 0, 'u': 0}, 'cal_factor': {'value': 0.98, 'u': '0.2 %'}}"));
        lab.keep("Working", Kind::Sensor, json("{'reflection': {'re': 0, 'im': 0, 'u': 0.01}}"));
        lab.calibrate(transferJob("Reference", "Working"), "Working");
        const Evaluated found(lab.load(powerJob("Working", "Opposite")));
        verifyVariance(found, certificateAndReading + std::pow(4 * 0.15 * 0.01, 2));
        QVERIFY(found.main().u > 1.3 * found.independentU());

        QVERIFY(Evaluated(lab.load(withValue(powerJob("Working", "Opposite"), {"chain"}, "independent")))
                    .warns(warning::sharingIgnored));
        revise(lab, "Working", "reflection.u", 0.011);
        QVERIFY(Evaluated(lab.load(powerJob("Working", "Opposite"))).warns(warning::chainBroken));
    }

    void onlyOneQuantityIsShared_data() {
        QTest::addColumn<QString>("then");
        QTest::addColumn<QString>("path");
        QTest::addColumn<QJsonValue>("value");
        QTest::addColumn<bool>("isShared");
        const QString measured = "'reflection': {'magnitude': 0.09}";
        const QString limit = "'reflection': {'max': 0.12}";
        QTest::newRow("a note is added") << measured << "notes" << QJsonValue("Cleaned") << true;
        QTest::newRow("a serial number is added") << measured << "serial" << QJsonValue("7") << true;
        QTest::newRow("measured anew") << measured << "reflection.magnitude" << QJsonValue(0.0901) << false;
        QTest::newRow("another unit") << measured + ", 'serial': '7'" << "serial" << QJsonValue("8") << false;
        QTest::newRow("a limit for any unit") << limit << "notes" << QJsonValue("Cleaned") << false;
        QTest::newRow("a limit that had no serial number") << limit << "serial" << QJsonValue("7") << false;
        QTest::newRow("a limit of one unit") << limit + ", 'serial': '7'" << "notes" << QJsonValue("Cleaned") << true;
        QTest::newRow("another frequency is measured anew")
            << "'reflection': [{'at': '10 GHz', 'magnitude': 0.09}, {'at': '18 GHz', 'magnitude': 0.1}]"
            << "reflection[1].magnitude" << QJsonValue(0.12) << true;
    }

    void onlyOneQuantityIsShared() {
        QFETCH(const QString, then);
        QFETCH(const QString, path);
        QFETCH(const QJsonValue, value);
        QFETCH(const bool, isShared);
        Lab lab = usualLab(then);
        revise(lab, "Splitter", path, value);
        const Evaluated found(lab.load(powerJob("Working")));
        COMPARE_NEAR(found.main().u / found.independentU(), isShared ? 0.17 : 1, isShared ? 0.02 : 1e-4);
    }

    void anotherProfileWithTheSameFiguresIsAnotherInstrument() {
        Lab lab = usualLab();
        lab.keep("Twin", Kind::Splitter, lab.profile("Splitter").data);
        verifyVariance(Evaluated(lab.load(powerJob("Working", "Twin"))), independentVariance);
    }

    void anItemThatWasTypedIsKnownByItsProfile() {
        Lab lab = usualLab();
        lab.calibrate(withValue(transferJob("Reference", "Working"), {"equipment", "dut"},
                                json("{'reflection': {'magnitude': 0.11}}")),
                      "New");
        verifyVariance(Evaluated(lab.load(powerJob("New"))), sharedVariance);
    }

    // The source's two connections each meet the working sensor, and the first also the reference.
    void aStabilityThatIsStatedLaterHoldsForTheCalibrationToo() {
        Lab lab = usualLab();
        revise(lab, "Splitter", "reflection_stability", 0.01);
        QVERIFY(Evaluated(lab.load(powerJob("Working"))).warns(warning::stabilityNotStated));
        revise(lab, "Working", "reflection_stability", 0);
        const Evaluated found(lab.load(powerJob("Working")));
        const double change = std::numbers::sqrt2 * 0.01;
        verifyVariance(found, sharedVariance + 2 * mismatch(change, ofWorking) + mismatch(change, ofReference));
        QVERIFY(!found.warns(warning::stabilityNotStated));
        verifyByTrials(found.job);
    }

    void aChangeAtTheConnectionLeavesTheAbsorbedPowerAsStated() {
        const PointResult point = firstPointOf(jobDocument(
            "mismatch", "'equipment': {'generator': {'reflection': {'magnitude': 0.1}}, 'load': {'reflection': "
                        "{'magnitude': 0.2}, 'reflection_stability': 0.02}}"));
        COMPARE_NEAR(point.results[0].u, std::sqrt(mismatch(0.1, 0.2) + mismatch(0.1, std::numbers::sqrt2 * 0.02)),
                     1e-9);
        COMPARE_NEAR(point.results[2].value.real(), -10 * std::log10(0.96), 1e-12);
        QCOMPARE(point.results[2].u, 0.0);
    }

    void whatCanNotBeReplayedIsUsedAsStoredAndSaidSo_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QJsonValue>("value");
        QTest::newRow("the value is edited") << "cal_factor[0].value" << QJsonValue("96.1 %");
        QTest::newRow("U is edited") << "cal_factor[0].expanded" << QJsonValue("3.1 %");
        QTest::newRow("its job is lost") << "calibrations" << QJsonValue(QJsonObject());
        const QJsonObject stored = usualLab().profile("Working").data.value("calibrations").toObject();
        QTest::newRow("its job is altered")
            << "calibrations"
            << QJsonValue(QJsonObject{{stored.keys().front(), stored.begin()->toString().replace("0.2 %", "0.1 %")}});
    }

    void whatCanNotBeReplayedIsUsedAsStoredAndSaidSo() {
        QFETCH(const QString, path);
        QFETCH(const QJsonValue, value);
        Lab lab = usualLab();
        revise(lab, "Working", path, value);
        const Evaluated found(lab.load(powerJob("Working")));
        QVERIFY(found.warns(warning::chainBroken) && !found.main().unshared);
        QCOMPARE(found.main().u,
                 Evaluated(lab.load(withValue(powerJob("Working"), {"chain"}, "independent"))).main().u);
    }

    void betweenItsFrequenciesACalibrationIsIndependent() {
        const Lab lab = usualLab("'reflection': {'magnitude': 0.09}", "'frequencies': ['9.9 GHz', '10.1 GHz']");
        const Evaluated found(lab.load(powerJob("Working")));
        verifyVariance(found, independentVariance);
        QVERIFY(found.warns(warning::chainInterpolated) && !found.warns(warning::chainBroken));
    }

    void aCalibrationIsOfOneUnit() {
        Lab lab = usualLab();
        revise(lab, "Working", "serial", "7");
        lab.calibrate(transferJob("Reference", "Working"), "Working");
        QVERIFY(!Evaluated(lab.load(powerJob("Working"))).warns(warning::chainBroken));
        QVERIFY(Evaluated(lab.load(withValue(powerJob("Working"), {"equipment", "sensor", "serial"}, "8")))
                    .warns(warning::chainBroken));
    }

    void aStandardThatWasOverdueIsNamedLater() {
        for (const auto& [due, isOverdue] : {std::pair{"2026-03-03", true}, {"2026-03-04", false}}) {
            Lab lab = usualLab();
            revise(lab, "Reference", "due", due);
            lab.calibrate(withValue(transferJob("Reference", "Working"), {"worksheet", "date"}, "2026-03-04"),
                          "Working");
            QCOMPARE(Evaluated(lab.load(powerJob("Working"))).warns(warning::overdue), isOverdue);
        }
    }

    void aNewCertificateEndsTheChain() {
        Lab lab = usualLab();
        const QJsonObject imported = json("{'cal_factor': {'value': 0.97, 'u': 0.004}}");
        const Role& role = profileRole(Kind::Sensor);
        lab.keep("Working", Kind::Sensor,
                 withCertificate(withoutWhatIsSuperseded(lab.profile("Working").data, role, imported), role, imported,
                                 "new.csv"));
        QVERIFY(!lab.profile("Working").data.contains(calibrationsKey));
        QVERIFY(!Evaluated(lab.load(powerJob("Working"))).warns(warning::chainBroken));
    }

    void whatTheFloorAddedStays() {
        const Evaluated found(
            usualLab("'reflection': {'magnitude': 0.09}", "'capability': '4 %'").load(powerJob("Working")));
        verifyVariance(found, 0.02 * 0.02 - mismatch(ofSplitter, ofWorking));
        VERIFY_CONTAINS(budgetTable(found.point, found.main()).plainText(), "Raised to the accredited capability");
    }

    // Each calibration on one splitter takes out the mismatch of the one before, and only the readings add up.
    void aSensorIsCalibratedAgainstItsOwnDescendant() {
        Lab lab = usualLab();
        lab.keep("Other", Kind::Sensor, json("{'reflection': {'magnitude': 0.08}}"));
        lab.calibrate(transferJob("Working", "Other"), "Other");
        lab.calibrate(transferJob("Other", "Working", 1.02), "Working");
        const Evaluated found(lab.load(powerJob("Working")));
        verifyVariance(found, sharedVariance + 2 * 0.0003 * 0.0003);
        QCOMPARE(found.job.ancestors.size(), 3U);
        verifyByTrials(found.job);
    }

    void aSplittersMatchIsReplayed_data() {
        QTest::addColumn<QJsonObject>("job");
        QJsonObject fromAFile = jobDocument(
            "source-match",
            "'equipment': {'splitter': {'file': 's.s3p', 'u': 0.01, 'ports': {'input': 1, 'test': 2, 'monitor': 3}}}");
        fromAFile = withValue(fromAFile, {"equipment", "splitter", "attachments", "s.s3p"},
                              QString::fromLatin1(simulatedTouchstone(3, 18)));
        QTest::newRow("from its S-parameters") << withValue(fromAFile, {"frequencies"}, QJsonArray{"1 GHz"});
        std::mt19937 random(3);
        QTest::newRow("by the Direct Method")
            << withValue(simulatedCalibration(random, 40, 0.002, 0.01), {"equipment", "splitter", "serial"}, "5");
    }

    void aSplittersMatchIsReplayed() {
        QFETCH(const QJsonObject, job);
        const auto at1GHz = [](const QJsonObject& other) {
            return withValue(other, {"frequencies"}, QJsonArray{"1 GHz"});
        };
        Lab lab = usualLab();
        lab.calibrate(job, "Splitter");
        lab.calibrate(at1GHz(transferJob("Reference", "Working")), "Working");
        const Evaluated found(lab.load(at1GHz(powerJob("Working"))));
        const Evaluated match(lab.load(job));
        const double source = std::sqrt(std::norm(match.main().value) + match.main().covariance.trace());
        verifyVariance(found, certificateAndReading + mismatch(source, ofReference));
        QCOMPARE(found.job.ancestors.size(), 2U);
        verifyByTrials(found.job);
        // The job has the splitter's calibration twice, by itself and behind the sensor's.
        QCOMPARE(storedTextOf(found.job.document).count("\\\"gave\\\""), 2);
    }

    void aTypedEquationSharesToo() {
        const QJsonObject job =
            jobDocument("equation", "'frequencies': ['10 GHz'], 'equations': ['P = abs2(1 - Gg * Gl) / K'], 'inputs': "
                                    "{'K': {'profile': 'Working', "
                                    "'field': 'cal_factor'}, 'Gg': {'profile': 'Splitter', 'field': 'reflection'}, "
                                    "'Gl': {'profile': 'Working', 'field': 'reflection'}}");
        COMPARE_NEAR(Evaluated(usualLab().load(job)).relativeU(), std::sqrt(sharedVariance), 2e-5);
    }

    void twoPadsOfOneProfileKeepTheLoopThroughBoth() {
        Lab lab;
        lab.keep("Pad", Kind::Attenuator,
                 json("{'s11': {'magnitude': 0}, 's22': {'magnitude': 0}, 'serial': '1', 'attenuation': '3 dB'}"));
        const QJsonObject job = jobDocument(
            "power", "'equipment': {'generator': {'reflection': {'magnitude': 0.3}}, 'pad': {'profile': 'Pad'}, "
                     "'attenuator': {'profile': 'Pad'}, 'sensor': {'reflection': {'magnitude': 0.2}}}, 'readings': "
                     "{'power': '1 mW'}");
        verifyVariance(Evaluated(lab.load(job)), mismatch(0.3 * std::pow(10, -0.6), 0.2));
    }

    void errorsThatGoTogetherCancelInARelativeFactor() {
        for (const double r : {-0.5, 0.0, 0.7, 1.0}) {
            const QJsonObject job = jobDocument(
                "transfer", QString("'frequencies': ['18 GHz'], 'equipment': {'generator': {'reflection': "
                                    "{'magnitude': 0}}, 'dut': {'reflection': {'magnitude': 0}}, "
                                    "'standard': {'reflection': {'magnitude': 0}, 'cal_factor_correlation': %1, "
                                    "'cal_factor': [{'at': '50 MHz', 'value': 1, 'u': 0.004}, "
                                    "{'at': '18 GHz', 'value': 1, 'u': 0.007}]}}, 'readings': {'ratio': 1, "
                                    "'reference_frequency': '50 MHz'}")
                                .arg(r));
            const Evaluated found(loadJob(job), {MonteCarloOptions{200'000}});
            const double u = std::sqrt(0.004 * 0.004 + 0.007 * 0.007 - 2 * r * 0.004 * 0.007);
            COMPARE_NEAR(found.point.results.back().u, u, 1e-12);
            COMPARE_NEAR(std::sqrt(found.point.results.back().monteCarlo->covariance.reRe), u, 0.01 * u);
            COMPARE_NEAR(found.main().u, 0.007, 1e-12);
            QVERIFY(found.evaluation.notCounted.empty());
        }
    }

    void aStoredJobCarriesItsChainAndGrowsInStepWithIt() {
        const auto stored = [](int depth) {
            return storedTextOf(labWithAChain(depth, 5).load(powerJobOnTheChain(depth, 5)).document);
        };
        const auto growth = [&](int from) {
            return static_cast<double>(stored(from + 10).size() - stored(from).size());
        };
        COMPARE_NEAR(growth(30) / growth(10), 1.0, 0.02);

        const Job here = labWithAChain(40, 5).load(powerJobOnTheChain(40, 5));
        const Job elsewhere = loadJob(parseJsonObject(storedTextOf(here.document), "job"));
        QCOMPARE(resultsJson(elsewhere, evaluate(elsewhere)), resultsJson(here, evaluate(here)));
        QCOMPARE(Evaluated(elsewhere).evaluation.warnings.count(Level::Warning), 0U);
    }

    void theStoredSamplesOpenWithTheirChain() {
        Warnings warnings;
        Lab lab;
        for (const Profile& profile : readProfileFile(testFile("formats/chain/profiles.json"), warnings))
            lab.keep(profile.name, profile.kind, profile.data);
        verifyVariance(Evaluated(lab.load(powerJob("Working"))), sharedVariance);
        verifyVariance(Evaluated(loadJob(parseJsonObject(readFile(testFile("formats/chain/job.gbjob")), "job"))),
                       sharedVariance);
    }

    void theBudgetKeepsTheFactorsLineAndUnfolds() {
        const Evaluated found(usualLab().load(
            withValue(powerJob("Working"), {"extra"}, QJsonArray{json("{'name': 'Cable', 'u': '0.1 %'}")})));
        double shares = 0;
        for (const BudgetRow& row : found.main().budget) {
            shares += row.share;
            QCOMPARE(row.symbol == "Kb", row.name.contains("in the calibration of Working"));
        }
        COMPARE_NEAR(shares, 1.0, 1e-12);
        QStringList lines;
        for (const TextTable::Row& row : budgetTable(found.point, found.main()).rows)
            lines << row.cells[0] + '|' + row.cells[6] + '|' + row.cells[7];
        QCOMPARE(lines.mid(0, 7),
                 (QStringList{"Mu|1.40 %|–", "Kb|1.44 %|–", "↳|0.325 %|91.4 %", "Γg·Γstd|0.255 %|56.0 %",
                              "Kstd|0.200 %|34.6 %", "R|0.0300 %|0.8 %", "Γg·ΓL|0 %|0.0 %"}));
        QCOMPARE(budgetTable(found.point, found.main()).rows[2].cells[2], "sharing takes off 1.98 %, as a square");
        QCOMPARE(found.point.figures.back().text, "Splitter equivalent source match; Working reflection");
    }

    void adviceNamesTheSplitterThatCancels() {
        Lab lab = usualLab();
        lab.keep("Better", Kind::Splitter, json("{'reflection': {'magnitude': 0.05}}"));
        const Evaluated found(lab.load(powerJob("Working", "Better")));
        const std::vector<Advice> advice = adviceFor(found.job, found.point, {lab.profile("Splitter")});
        VERIFY_CONTAINS(advice.front().action, "Use \"Splitter\"");
        VERIFY_CONTAINS(advice.front().assumption, "cancels");
    }

    void aStopThatNobodyAnsweredIsHandedOn() {
        Lab lab = usualLab();
        const Job job = lab.load(transferJob("Reference", "Working"));
        lab.keep("Working", Kind::Sensor, profileFromResults(job, evaluate(job), {}, {"Something is amiss."}).data);
        QVERIFY(Evaluated(lab.load(powerJob("Working"))).warns(warning::calibratedWithAStop));
        QVERIFY(!Evaluated(lab.load(transferJob("Reference", "Working"))).warns(warning::calibratedWithAStop));
    }

    void theImpactOfANewCertificateKeepsTheSharing() {
        Lab lab = usualLab();
        std::vector<IssuedJob> issued;
        for (const Job& job : {lab.load(transferJob("Reference", "Working")), lab.load(powerJob("Working"))})
            issued.push_back({parseJsonObject(storedTextOf(job.document), "job"), resultsJson(job, evaluate(job))});
        revise(lab, "Reference", "cal_factor.value", 0.97);
        const Impact impact =
            impactOf(lab.profile("Reference"), 2, [&](std::size_t index) { return issued[index]; }).back();
        QCOMPARE(impact.shifts.front().now, "1.0520 mW ± 0.0068 mW");
    }

    void simulatedLabsFindTheirErrorsAsStated_data() {
        QTest::addColumn<bool>("knowsPhases");
        QTest::newRow("magnitudes") << false;
        QTest::newRow("vectors") << true;
    }

    void simulatedLabsFindTheirErrorsAsStated() {
        QFETCH(const bool, knowsPhases);
        const int labs = std::max(2000, qEnvironmentVariableIntValue("CHAIN_LABS"));
        const auto [shared, independent] = simulateLabs(labs, knowsPhases);
        qInfo("u over the errors' spread %.3f, coverage %.1f %%; without sharing %.3f and %.1f %%", shared.uOverSpread,
              100 * shared.coverage, independent.uOverSpread, 100 * independent.coverage);
        COMPARE_NEAR(shared.uOverSpread, 1.0, 0.03);
        QVERIFY(shared.coverage >= 0.94);
        QVERIFY(independent.uOverSpread > 1.2);
    }

    void aChainsComparisonsAreThoseOfAnEvaluation() {
        const Sandbox sandbox;
        const Job job =
            labWithAChain(2, 5).load(withValue(powerJobOnTheChain(2, 5), {"equipment", "splitter", "reflection"},
                                               json("{'re': 0.1, 'im': 0.05, 'u': 0.005}")));
        const auto cases = knowledgeCases(job, evaluate(job));
        for (const KnowledgeCase& one : cases.front()) {
            QCOMPARE(one.points.size(), evaluateWith(one.knowledge, job, 0) ? job.points.size() : 0);
            for (const PointResult& point : one.points)
                QVERIFY(isSameResult(point.results.front(),
                                     evaluateWith(one.knowledge, job, point.index).value_or(point).results.front()));
        }
        QVERIFY(!cases.front()[2].differs && !cases.front()[2].points.empty());
    }
};

QTEST_GUILESS_MAIN(ChainTest)
#include "chain_test.moc"
