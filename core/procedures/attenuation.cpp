#include "procedures/attenuation_settings.h"
#include "procedures/procedures.h"
#include "procedures/source.h"
#include "procedures/used_terms.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

constexpr Label mismatch{"M", QT_TR_NOOP("Mismatch")};

Real lossFromPowers(Point& point) {
    const double first = point.peek({"readings", "reference"}).input.value;
    const double second = point.peek({"readings", "inserted"}).input.value;
    // A term that the two readings share takes the band of whichever makes it larger.
    const auto shared = [&](Key key) {
        return point.real(
            key, {point.has(key) && point.peek(key, second).input.u > point.peek(key, first).input.u ? second : first});
    };
    const Real zero = shared({"sensor", "zero_set"});
    const auto net = [&](const char* key, double level, Label instrumentation, Label noise) {
        const Real reading = point.real({"readings", key});
        const Real shown = reading * point.real({"meter", "instrumentation"}, {level, instrumentation});
        return shown - zero - point.real({"sensor", "noise"}, {level, noise});
    };
    const Real reference = net("reference", first, {"P1", QT_TR_NOOP("Instrumentation, reference")},
                               {"N1", QT_TR_NOOP("Noise, reference")});
    Real inserted =
        net("inserted", second, {"P2", QT_TR_NOOP("Instrumentation, inserted")}, {"N2", QT_TR_NOOP("Noise, inserted")});
    inserted = inserted - point.real({"sensor", "drift"}, {second});
    if (reference.estimate() <= 0 || inserted.estimate() <= 0)
        refuse("readings.inserted", tr("less the zero, noise and drift values, a reading is not above 0 W; give those "
                                       "terms as limits, not as values"));
    return toDecibels(reference / inserted * shared({"sensor", "linearity"}));
}

/// The drop in level that the device makes.
struct Loss {
    Real value;
    double pairedScatter = 0; ///< Its u, where it is the mean of each repeat's difference.
};

Loss lossOf(Point& point) {
    constexpr Key read{"readings", "loss"};
    constexpr Key atZero{"readings", "zero"};
    if (!point.has(read))
        return {lossFromPowers(point)};
    if (!point.has(atZero))
        return {point.real(read)};
    point.checkFollowsTheSweep(*point.find(atZero), std::get<RealSeries>(point.find(atZero)->value).spacing);
    std::vector<double> differences = point.peek(read).item->repeats;
    const std::vector<double>& zeros = point.peek(atZero).item->repeats;
    if (zeros.empty() || zeros.size() != differences.size()) {
        const Real whole = point.real(read);
        return {whole - point.real(atZero)};
    }
    // Repeat by repeat, so that what drifts from one run to the next cancels.
    std::ranges::transform(differences, zeros, differences.begin(), std::minus());
    point.take(read);
    point.take(atZero);
    const RealItem mean = RealItem::fromRepeats(differences);
    const RealInput known = mean.resolve(mean.value, Dimension::Decibels, {}, {});
    return {point.input(known, {.label = {"ΔL", QT_TR_NOOP("Loss less the zero, from repeats")}}, Dimension::Decibels),
            known.u};
}

void showLoop(Point& point, const QString& label, Complex closedLoop, double sign) {
    const Phasor z = closedLoop.estimate();
    const QString correction = fixedText(-sign * decibelsOf(std::norm(1.0 - z)), 4);
    point.addFigure(label,
                    z == 0.0 ? tr("no correction: a phase is unknown") : tr("corrects by %1 dB").arg(correction));
}

void showLoops(Point& point, const Loops& loops) {
    showLoop(point, tr("Loop between source and input"), loops.input, 1);
    showLoop(point, tr("Loop between output and sensor"), loops.output, 1);
    showLoop(point, tr("Loop through the device"), loops.through, 1);
}

void showLoopsAtZero(Point& point, const Loops& loops) {
    showLoop(point, tr("Loop between source and input, at zero"), loops.input, -1);
    showLoop(point, tr("Loop between output and sensor, at zero"), loops.output, -1);
    showLoop(point, tr("Loop through the device, at zero"), loops.through, -1);
}

/// A file, or a profile, of another attenuator brings that one's reflections.
void checkItIsTheDevice(Point& point, double measured, double ofItsFile, bool isStep) {
    double stated = ofItsFile;
    if (const Entry* const entry = isStep ? nullptr : point.find({"attenuator", "attenuation"})) {
        const auto& series = std::get<RealSeries>(entry->value);
        const auto bracket = series.spacing.find({point.frequency()});
        stated = bracket ? series.items[bracket->below].value : stated;
    }
    if (std::abs(stated - measured) > 1 + 0.1 * std::abs(measured))
        point.warn(warning::implausibleValue, point.section("attenuator")->path, [&] {
            return tr("The attenuator's data are of a loss of %1 dB, and %2 dB was measured. Check that its file or "
                      "profile is this device's.")
                .arg(fixedText(stated, 1), fixedText(measured, 1));
        });
}

/// The program can't know which rows are the receiver's errors. If all together are smaller than any receiver's, they
/// must be missing.
void checkTheReceiverIsCounted(Point& point, Real loss, double pairedScatter) {
    constexpr double bestReceiver = 1e-4; // u, in dB for each dB of loss.
    constexpr double leastLoss = 2;       // dB. A receiver's error does not vanish with the loss.
    if (!point.isIncomplete() && !isOfTheZeroSetting(point) &&
        point.statedUOf(loss) <
            std::hypot(bestReceiver * std::max(leastLoss, loss.estimate()), pairedScatter) * (1 - 1e-9))
        point.warn(warning::thinBudget, "readings", [] {
            return tr("Beside mismatch and scatter, the budget has less than 0.001 dB for each 10 dB, and hardly any "
                      "receiver is that good. Enter its linearity as a further row. A reading that has no repeats may "
                      "be given its uncertainty instead.");
        });
}

/// INTI part 1, eq. 22, and part 2, eq. 66.
void equation(Point& point) {
    const auto [loss, pairedScatter] = lossOf(point);
    const bool isAGain = loss.estimate() < -1;
    if (isAGain)
        point.warn(warning::implausibleValue, "readings", [] {
            return tr(
                "The loss is negative, as of an amplifier. Check its sign, or whether the two readings are swapped.");
        });
    const Complex source = sourceOf(point, mismatch).match;
    const Complex sensor = point.reflection({"sensor", "reflection"}, {.group = mismatch});
    const bool isStep = point.section("attenuator")->typed.contains(QLatin1String("zero"));
    const auto zero = isStep ? std::optional(twoPortOf(point, "attenuator", mismatch, Setting::Zero)) : std::nullopt;
    const double wholeLoss = loss.estimate() + (zero ? zero->attenuation.estimate() : 0);
    const auto [device, ownLoss] = twoPortOf(point, "attenuator", mismatch, Setting::Own, wholeLoss);
    checkItIsTheDevice(point, wholeLoss, ownLoss.estimate(), isStep);
    point.show({"S11", QT_TR_NOOP("Device input")}, device.s11);
    point.show({"S22", QT_TR_NOOP("Device output")}, device.s22);
    point.show({"ΓL", QT_TR_NOOP("Sensor")}, sensor);

    const Loops inserted = point.closed(Loops(source, device, sensor));
    const auto before = zero ? std::optional(point.closed(Loops(source, zero->port, sensor))) : std::nullopt;
    const Complex loopsBefore = before ? before->sum() : point.closed(loop(source, sensor));
    const Real m =
        point.approximation == Approximation::Exact
            ? toDecibels(norm(inserted.determinant()) / norm(before ? before->determinant() : 1 - loopsBefore))
            : 20 / std::numbers::ln10 * real(loopsBefore - inserted.sum());
    const Real extra = point.extra(loss.estimate());
    const Real attenuation = loss - m + extra;
    point.result("attenuation", attenuation);
    if (isStep)
        checkTheZeroReadsZero(point, loss);
    if (!isAGain) // A wrong sign has its own warning, and is not another setting's reading.
        checkItIsTheSetting(point, attenuation.estimate());
    point.result("M", m);
    checkTheReceiverIsCounted(point, loss + extra, pairedScatter);

    if (!point.isDescribed())
        return;
    showLoops(point, inserted);
    if (before)
        showLoopsAtZero(point, *before);
    else
        showLoop(point, tr("Loop between source and sensor, without the device"), loopsBefore, -1);
}

/// A loss in dB does not say at what levels it was read.
Role withTermsThatNeedLevels(Role role) {
    for (Field& field : role.fields)
        if (field.type == FieldType::Real)
            field.whyUncounted = tr("It acts on power readings, and the job has only a loss in dB. Enter the two power "
                                    "readings, or remove it and put its effect into the loss's uncertainty.");
    return role;
}

QStringList equationsAsUsed(const Job& job, const PointResult& point) {
    const UsedTerms terms(job, point);
    const bool isStep = terms.setup().find("attenuator")->typed.contains(QLatin1String("zero"));
    const bool subtracts = terms.has("Lz") || terms.has("ΔL");
    QStringList lines{(subtracts ? "A = L − Lz − M" : "A = L − M") + terms.furtherRows("+")};
    if (terms.has("ΔL"))
        lines << tr("ΔL is the mean of L − Lz, taken repeat by repeat.");
    else if (!terms.has("L"))
        lines.front() += QString(",   L = 10·log10(%1%2 / %3)")
                             .arg(terms.has("Pl") ? "Pl · " : "", bracketed(terms.among({"P1", "Zs", "N1"}), "−"),
                                  bracketed(terms.among({"P2", "Zs", "N2", "D"}), "−"));
    if (terms.has(Key{"meter", "instrumentation"}))
        lines << tr("Each of P1 and P2 is its reading times the instrumentation.");
    const QString loops = terms.isLinearised() ? "Σ" : "Δ";
    if (terms.isLinearised())
        lines << QString("M = (20 / ln 10) · Re(%1 − Σ)").arg(isStep ? "Σz" : "Γg·ΓL");
    else
        lines << QString("M = 20·log10 |Δ / %1|").arg(isStep ? "Δz" : "(1 − Γg·ΓL)");
    lines.back() += ",   " + loops + " = " + twoPortText(terms, "ΓL") + ",   " + roundTripText();
    if (isStep)
        lines << tr("%1z = %2, in the zero setting").arg(loops, twoPortText(terms, "ΓL", "z"));
    return lines << sourceEquations(terms);
}

} // namespace

Procedure attenuationProcedure() {
    Role device = stepAttenuatorRole().useOnly(
        {"s11", "s22", "s11_limit", "s22_limit", "zero.s11", "zero.s22", "zero.attenuation"});
    device.isRequired = true;
    device.hint = tr("The device under test. For a step attenuator, give its zero setting too, and add its settings "
                     "under Readings.");
    std::vector<Role> equipment = sourceRoles();
    equipment.insert(equipment.end(),
                     {device,
                      withTermsThatNeedLevels(
                          sensorRole("sensor", tr("Sensor"), "ΓL")
                              .useOnly({"reflection", "reflection_limit", "linearity", "zero_set", "noise", "drift"})),
                      withTermsThatNeedLevels(meterRole().useOnly({"instrumentation", "full_scale"}))});
    equipment.push_back(citedAnalyserRole(tr(
        "The analyser that measured the item's reflections, if one did. The certificate cites it for traceability.")));
    constexpr unsigned asALoss = 1;
    constexpr unsigned asTwoPowers = 2;
    const auto power = [](const char* key, const QString& label, const char* symbol, const QString& hint,
                          const char* words) {
        return Field{.key = key,
                     .type = FieldType::Real,
                     .label = label,
                     .hint = hint,
                     .dimension = Dimension::Power,
                     .need = Need::Required,
                     .symbol = symbol,
                     .onlyInWays = asTwoPowers,
                     .headingWords = words};
    };
    Role readings{
        .key = {},
        .label = {},
        .fields = {{.key = "loss",
                    .type = FieldType::Real,
                    .label = tr("Measured loss"),
                    .hint = tr("The drop in level, as a positive number, with the uncertainty of the receiver."),
                    .dimension = Dimension::Decibels,
                    .need = Need::Required,
                    .symbol = "L",
                    .example = "30.14 dB",
                    .onlyInWays = asALoss,
                    .headingWords = "loss attenuation atten att reading readings measured meas rep repeat run"},
                   {.key = "zero",
                    .type = FieldType::Real,
                    .label = tr("Zero, to be subtracted"),
                    .hint = tr("The loss that was read at the zero setting, if the measured loss still includes it."),
                    .dimension = Dimension::Decibels,
                    .symbol = "Lz",
                    .example = "0.42 dB",
                    .onlyInWays = asALoss},
                   power("reference", tr("Reference reading"), "P1", tr("Without the device, or with it at zero."),
                         "reference ref zero thru through"),
                   power("inserted", tr("Inserted reading"), "P2", tr("With the device in place."),
                         "inserted ins dut uut device")},
        .waysToEnter = {tr("A loss in dB"), tr("Two power readings")}};
    return {.key = "attenuation",
            .label = tr("Attenuation"),
            .summary = tr("A fixed attenuator, or the steps of a variable one."),
            .equationsAsUsed = equationsAsUsed,
            .equipment = equipment,
            .readings = readings,
            .outputs = {{"attenuation", "A", tr("Attenuation"), ResultUnit::Decibel},
                        {"M", "M", tr("Mismatch error"), ResultUnit::Decibel}},
            .equation = equation,
            .mismatchOutput = "M",
            .steppedRole = "attenuator",
            .check = checkSettings,
            .leadingTerms =
                {{{"readings", "loss"},
                  {"readings", "reference"},
                  {"readings", "inserted"},
                  {"sensor", "linearity"},
                  {"sensor", "zero_set"},
                  {"sensor", "noise"},
                  {"sensor", "drift"},
                  {"meter", "instrumentation"}},
                 tr("The budget has only mismatch and scatter, so U is too small. Enter the receiver's "
                    "linearity as a further row. A reading that has no repeats may be given its uncertainty instead.")},
            .itemRole = "attenuator",
            .measurand =
                [](const Job& job) {
                    return job.setups.front().find("attenuator")->typed.contains(QLatin1String("zero"))
                               ? tr("Incremental attenuation, relative to the zero setting")
                               : job.procedure->label;
                },
            .fullScale = {"meter", "full_scale"},
            .remedies = {.padRole = "pad",
                         .levellingRole = "splitter",
                         .exchangeableRoles = {"sensor", "splitter"},
                         .readingsFall = true}};
}

} // namespace gb
