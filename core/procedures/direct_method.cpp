#include "procedures/procedures.h"
#include "procedures/raw_sweeps.h"
#include "procedures/source.h"
#include "procedures/used_terms.h"
#include "rf/one_port.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

struct Standards {
    std::array<Complex, 3> certified;
    std::array<Complex, 3> measured;
};

/// Of the standard `first` in `connections` and the next.
QString tooAlikeText(std::size_t first) {
    return QStringList{tr("at %1 the open and the short are too alike to solve for the error terms; each standard "
                          "needs its own magnitude and phase"),
                       tr("at %1 the short and the load are too alike to solve for the error terms; each standard "
                          "needs its own magnitude and phase"),
                       tr("at %1 the load and the open are too alike to solve for the error terms; each standard needs "
                          "its own magnitude and phase")}
        .at(static_cast<qsizetype>(first));
}

QString sweepsTooAlikeText(std::size_t first) {
    return QStringList{tr("at %1 the sweeps of the open and the short are too alike to solve for the error terms; are "
                          "they of the same standard?"),
                       tr("at %1 the sweeps of the short and the load are too alike to solve for the error terms; are "
                          "they of the same standard?"),
                       tr("at %1 the sweeps of the load and the open are too alike to solve for the error terms; are "
                          "they of the same standard?")}
        .at(static_cast<qsizetype>(first));
}

Standards standardsAt(Point& point) {
    Standards standards;
    for (std::size_t index = 0; index < 3; ++index) {
        standards.certified[index] = point.reflection({connections[index].role, "reflection"});
        standards.measured[index] = measuredValue(point, connections[index]);
    }
    const auto apart = [](const std::array<Complex, 3>& values, std::size_t first) {
        return std::abs(values[first].estimate() - values[(first + 1) % 3].estimate());
    };
    const double widest =
        std::max({apart(standards.measured, 0), apart(standards.measured, 1), apart(standards.measured, 2)});
    for (std::size_t first = 0; first < 3; ++first) {

        const QString other = connections[(first + 1) % 3].role;
        const auto where = [&] { return frequencyText(point.frequency().value_or(0)); };
        if (apart(standards.certified, first) < 0.1)
            refuse("equipment." + other + ".reflection", tooAlikeText(first).arg(where()));
        if (apart(standards.measured, first) <= 0.03 * widest)
            refuse("readings." + other + ".files", sweepsTooAlikeText(first).arg(where()));
    }
    return standards;
}

bool hasVerification(const Point& point) {
    return point.has({"readings", "verification.files"});
}

void equation(Point& point) {
    const Standards standards = standardsAt(point);
    const ErrorTerms terms = ErrorTerms::solve(standards.certified, standards.measured);
    const Real extra = point.extra();
    const Complex match = terms.sourceMatch * extra;
    point.result("source_match", match);
    point.result("directivity", terms.directivity);
    point.result("tracking", terms.tracking);
    addVswr(point, terms.sourceMatch, extra);
    point.show({"Es", QT_TR_NOOP("Source match")}, match);
    if (hasVerification(point)) {
        const Complex corrected = terms.correct(measuredValue(point, connections[3]));
        point.result("verification", corrected - point.reflection({"verification", "reflection"}));
    }
    if (point.has({"readings", "dut.files"}))
        point.result("reflection", terms.correct(measuredValue(point, connections[4])));
}

/// A passive path's tracking tends to phase 0 at DC. Swapping the open and the short turns it by 180°.
bool trackingLooksInverted(const std::vector<double>& frequencies, const std::vector<Phasor>& tracking) {
    constexpr double clearly = 2.4; // radians
    if (tracking.size() < 3)
        return false;
    const double slope = std::arg(tracking[1] / tracking[0]) / (frequencies[1] - frequencies[0]);
    const auto phaseAtDc = [&](std::size_t index) {
        return std::abs(std::arg(tracking[index] * std::polar(1.0, -slope * frequencies[index])));
    };
    const bool reachesDc = frequencies[0] <= 4 * (frequencies[1] - frequencies[0]);
    return reachesDc && phaseAtDc(0) > clearly && phaseAtDc(2) > clearly;
}

/// The mean |Es| as the job has it, and with the load's sweeps exchanged for the open's and for the short's.
struct MeanMatches {
    double asGiven = 0;
    double loadForOpen = 0;
    double loadForShort = 0;
};

/// A load in the place of a full reflection gives an |Es| of about 3, which no passive port has.
void stopForSwappedLoad(const MeanMatches& matches, Warnings& warnings) {
    const double best = std::min(matches.loadForOpen, matches.loadForShort);
    if (best >= 1 || best > matches.asGiven / 2)
        return;
    const QString text =
        matches.loadForOpen < matches.loadForShort
            ? tr("The load and the open look swapped, in their sweeps or their certificates: the source "
                 "match comes out as about %1, and as %2 with the two exchanged.")
            : tr("The load and the short look swapped, in their sweeps or their certificates: the source "
                 "match comes out as about %1, and as %2 with the two exchanged.");
    warnings.add({warning::openShortSwapped, text.arg(shortText(matches.asGiven, 2), shortText(best, 2)),
                  "readings.load.files"});
}

/// Three standards fit any three measurements, so the solution can't show a swap of the open and the short. A fourth
/// standard can.
void checkForSwap(const Job& job, Warnings& warnings) {
    constexpr std::size_t samples = 24;
    Point::Recording recording;
    Warnings known;
    const std::size_t stride =
        job.setups.front().find("verification") != nullptr ? std::max<std::size_t>(1, job.points.size() / samples) : 1;
    std::vector<double> frequencies;
    std::vector<Phasor> tracking;
    double missAsGiven = 0;
    double missIfSwapped = 0;
    MeanMatches matches;
    const std::size_t end = std::min(job.points.size(), samples * stride);
    const double count = std::ceil(static_cast<double>(end) / static_cast<double>(stride));
    for (std::size_t index = 0; index < end; index += stride) {
        recording.clear();
        Point point(job, index, recording, known);
        const auto [certified, measured] = standardsAt(point);
        const ErrorTerms terms = ErrorTerms::solve(certified, measured);
        frequencies.push_back(point.frequency().value_or(0));
        tracking.push_back(terms.tracking.estimate());
        matches.asGiven += std::abs(terms.sourceMatch.estimate()) / count;
        matches.loadForOpen +=
            std::abs(ErrorTerms::solve(certified, {measured[2], measured[1], measured[0]}).sourceMatch.estimate()) /
            count;
        matches.loadForShort +=
            std::abs(ErrorTerms::solve(certified, {measured[0], measured[2], measured[1]}).sourceMatch.estimate()) /
            count;
        if (!hasVerification(point))
            continue;
        const Complex raw = measuredValue(point, connections[3]);
        const Phasor expected = point.reflection({"verification", "reflection"}).estimate();
        missAsGiven += std::abs(terms.correct(raw).estimate() - expected);
        missIfSwapped += std::abs(
            ErrorTerms::solve(certified, {measured[1], measured[0], measured[2]}).correct(raw).estimate() - expected);
    }
    if (matches.asGiven >= 1) { // Such a solution says nothing about the open and the short.
        stopForSwappedLoad(matches, warnings);
        return;
    }
    const bool verificationDecides = missAsGiven > 2 * missIfSwapped || missIfSwapped > 2 * missAsGiven;
    if (verificationDecides ? missAsGiven > missIfSwapped : trackingLooksInverted(frequencies, tracking))
        warnings.add({warning::openShortSwapped,
                      verificationDecides
                          ? tr("The open and the short look swapped: the verification standard agrees much better with "
                               "their sweeps exchanged.")
                          : tr("The open and the short look swapped: the tracking's phase tends to 180° at low "
                               "frequencies, not to 0°. A verification standard would settle it."),
                      "readings.open.files"});
}

void check(const Job& job, Warnings& warnings) {
    checkSweeps(job, warnings);
    checkForSwap(job, warnings);
    if (job.setups.front().find("readings")->find("verification.files") == nullptr)
        warnings.add({warning::unverified,
                      tr("There is no verification standard. Three standards fit any sweeps, so a wrong certificate or "
                         "a damaged standard would not show. Measure a fourth, whose reflection is known."),
                      "equipment.verification.reflection"});
}

void reviewMatch(const PointResult& point, Warnings& warnings) {
    constexpr double poorestUsualMatch = 0.5;
    const double magnitude = std::abs(point.results.front().value);
    if (magnitude >= 1)
        warnings.addAt(point.index, {warning::implausibleValue.code, Level::Stop}, "readings", [] {
            return tr("The source match comes out as 1 or more, which no passive port has. Check that each standard "
                      "has its own sweeps and its own certificate.");
        });
    else if (magnitude > poorestUsualMatch)
        warnings.addAt(point.index, warning::implausibleValue, "equipment.splitter", [] {
            return tr("The source match comes out above 0.5. Check the connections, and that each standard has its own "
                      "sweeps and its own certificate.");
        });
}

void review(const PointResult& point, Warnings& warnings) {
    reviewMatch(point, warnings);
    reviewVswr(point, warnings);
    const Result* const verification = point.find("verification");
    if (verification != nullptr && verification->distance > 1)
        warnings.addAt(point.index, warning::verificationOutside, {}, [] {
            return tr("The verification standard is outside its coverage region. About one point in twenty may be; "
                      "more point to a fault.");
        });
}

/// A region of 95 % is meant to miss now and then. That is worth only a note while chance explains it. But the
/// verification is the only check of the result, so its plain failure is a stop.
void reviewAll(Evaluation& evaluation) {
    constexpr double farOutside = 1.5;
    constexpr double grosslyOutside = 3;
    constexpr double fewestForASweep = 5;
    double expected = 0;
    double points = 0;
    double grossMisses = 0;
    bool isFarOutside = false;
    for (const PointResult& point : evaluation.points) {
        if (const Result* const verification = point.find("verification")) {
            expected += 1 - verification->probability;
            ++points;
            grossMisses += verification->distance > grosslyOutside ? 1 : 0;
            isFarOutside = isFarOutside || verification->distance > farOutside;
        }
    }
    const double byChance = expected + 2 * std::sqrt(expected);
    for (Warning& found : evaluation.warnings.all()) {
        if (found.kind != warning::verificationOutside)
            continue;
        const auto misses = static_cast<double>(found.points.size());
        if (grossMisses > byChance || (isFarOutside && 2 * misses > points) ||
            (misses == points && points >= fewestForASweep))
            found.kind.level = Level::Stop;
        else if (!isFarOutside && misses <= byChance)
            found.kind.level = Level::Note;
    }
}

/// Type A, and the analyser model.
std::vector<Variant> variants(const Job& job) {
    const bool hasOwnModel = !valueAt(job.document, {"equipment", "vna", "transmission"}).isUndefined() ||
                             job.setups.front().find("readings")->text("evaluation") == "model";
    const QJsonObject document =
        hasOwnModel ? job.document : withValue(job.document, {"equipment", "vna"}, analyserRole().initial);
    return {{tr("From the repeats (type A)"), tr("From the repeats: there are too few"),
             withValue(document, {"readings", "evaluation"}, "type-a")},
            {hasOwnModel ? tr("Analyser model") : tr("Analyser model, with typical figures"),
             tr("Analyser model: its terms are incomplete"), withValue(document, {"readings", "evaluation"}, "model")}};
}

QStringList equationsAsUsed(const Job& job, const PointResult& point) {
    const UsedTerms terms(job, point);
    const bool isRatio = terms.setup().find("readings")->text("measure") != "s11";
    QStringList lines{tr("Γm = Ed + Er·Γ / (1 − Es·Γ), solved for Es, Ed and Er from the open, the short and the load"),
                      tr("Γm is the mean of %1 over a standard's sweeps.").arg(isRatio ? "S11/S21" : "S11")};
    if (const QString rows = terms.furtherRows("·"); !rows.isEmpty())
        lines << tr("The result is Es%1").arg(rows);
    if (terms.hasResult("vswr"))
        lines << "VSWR = (1 + |Es|) / (1 − |Es|)";
    if (terms.hasResult("verification") || terms.hasResult("reflection"))
        lines << tr("Corrected, Γ = (Γm − Ed) / (Er + Es·(Γm − Ed))");
    if (terms.hasResult("verification"))
        lines.back() += ",   ΔΓ = Γ − Γver";
    return lines;
}

/// A splitter has two outputs, and the result is of only one.
QString measurandOf(const Job& job) {
    const Setup& setup = job.setups.front();
    if (setup.find("readings")->text("measure") == u"s11")
        return tr("Source match of the analyser's port, by the Direct Method");
    const Section* const splitter = setup.find("splitter");
    if (splitter == nullptr)
        return tr("Equivalent source match, by the Direct Method");
    return tr("Equivalent source match of port %1, by the Direct Method")
        .arg(splitter->text("test_port") == u"3" ? 3 : 2);
}

} // namespace

Procedure directMethodProcedure() {
    const auto standard = [](const char* key, const QString& label, const char* symbol) {
        Role role = loadRole(key, label, symbol).useOnly({"reflection"});
        std::erase_if(role.fields, [](const Field& field) { return field.key == "use"; });
        role.link = Link::InTurn;
        role.termination =
            role.key == "open" ? Termination::Open : (role.key == "short" ? Termination::Short : Termination::Resistor);
        role.field("reflection").usuallyComesInAFile = true;
        role.isRequired = role.key != "verification";
        role.hint =
            tr("Its certified reflection, with phase. A calibration-kit profile fills all the standards at once.");
        return role;
    };
    Role splitter = splitterRole();
    std::erase_if(splitter.fields,
                  [](const Field& field) { return field.topic != Topic::Identity && field.key != "test_port"; });
    splitter.fields.front().heading.clear();
    splitter.fields.front().onlyInWays = 0;
    splitter.waysToEnter.clear();
    splitter.hint = tr("The splitter under test: analyser port 1 on its input, port 2 on its monitor arm, and the "
                       "standards in turn on its test port.");

    const auto sweeps = [](const char* key, const QString& label, Need need, const QString& heading = {}) {
        return Field{.key = key,
                     .type = FieldType::Sweeps,
                     .label = label,
                     .hint = tr("Raw Touchstone sweeps, one for each new connection; three or more."),
                     .need = need,
                     .heading = heading};
    };
    Role readings{
        .key = {},
        .label = {},
        .fields = {
            sweeps("open.files", tr("Sweeps of the open"), Need::Required),
            sweeps("short.files", tr("Sweeps of the short"), Need::Required),
            sweeps("load.files", tr("Sweeps of the load"), Need::Required),
            sweeps("verification.files", tr("Sweeps of the verification standard"), Need::WithItsGroup),
            sweeps("dut.files", tr("Sweeps of that device"), Need::WithItsGroup,
                   tr("Also measure a device on the test port")),
            {.key = "measure",
             .type = FieldType::Choice,
             .label = tr("Calibrate"),
             .choices = {{"ratio", tr("A splitter, from S11/S21")}, {"s11", tr("The analyser's port, from S11")}}},
            {.key = "evaluation",
             .type = FieldType::Choice,
             .label = tr("Uncertainty of the sweeps"),
             .hint = tr("The model needs the analyser, under Equipment."),
             .choices = {{"type-a", tr("Type A, from the repeats")}, {"model", tr("From the analyser model")}}}}};
    return {.key = "direct-method",
            .label = tr("Direct Method"),
            .summary = tr("Measure a splitter's source match on an uncalibrated analyser."),
            .equationsAsUsed = equationsAsUsed,
            .equipment = {analyserRole(), splitter, standard("open", tr("Open", "calibration standard"), "Γopen"),
                          standard("short", tr("Short"), "Γshort"), standard("load", tr("Load"), "Γload"),
                          standard("verification", tr("Verification"), "Γver")},
            .readings = readings,
            .outputs = {{"source_match", "Es", tr("Source match"), ResultUnit::Complex},
                        {"directivity", "Ed", tr("Directivity"), ResultUnit::Complex},
                        {"tracking", "Er", tr("Tracking"), ResultUnit::Complex},
                        vswrOutput(),
                        {"verification", "ΔΓ", tr("Verification: corrected minus certified"), ResultUnit::Complex,
                         false, true},
                        {"reflection", "Γ", tr("Corrected reflection of the device"), ResultUnit::Complex}},
            .equation = equation,
            .check = check,
            .review = review,
            .reviewAll = reviewAll,
            .itemRole = "splitter",
            .measurand = measurandOf,
            .calibration = {.role = "splitter", .fields = {{"source_match", "reflection"}}, .measuresAnew = true},
            .variants = variants,
            .startingRole = "splitter"};
}

} // namespace gb
