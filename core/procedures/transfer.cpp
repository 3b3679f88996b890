#include "job/copied_readings.h"
#include "procedures/procedures.h"
#include "procedures/sensor.h"
#include "procedures/source.h"
#include "procedures/used_terms.h"

namespace gb {
namespace {

constexpr Label mismatch{"MM", QT_TR_NOOP("Mismatch")};
constexpr std::array<std::string_view, 3> offsetKeys{"zero_set", "noise", "drift"};

/// One of the two sensors on the test port. Its role's key is also that of its reading.
struct TestPortSensor {
    std::string_view role;
    Label instrumentation;
    Label carryover;
};

constexpr TestPortSensor standardSensor{"standard",
                                        {"Estd", QT_TR_NOOP("Instrumentation, with the standard")},
                                        {"Zc,std", QT_TR_NOOP("Zero carryover, with the standard")}};
constexpr TestPortSensor dutSensor{"dut",
                                   {"Edut", QT_TR_NOOP("Instrumentation, with the sensor under test")},
                                   {"Zc,dut", QT_TR_NOOP("Zero carryover, with the sensor under test")}};

/// A factor that may depend on the level. Without one it is left to the ledger, which stops the job.
Real factorAt(Point& point, Key key, const InputUse& use) {
    const Entry* const entry = point.find(key);
    if (entry == nullptr || (!use.reading && std::get<RealSeries>(entry->value).needsALevel()))
        return point.model().constant(1.0);
    point.note(CorrectedRule::TransferCountsSensors);
    return point.real(key, use);
}

/// P + e − Zs − Zc − N − D, with errors of this reading's own.
Real corrected(Point& point, const TestPortSensor& sensor, Real reading) {
    const double level = reading.estimate();
    Real net = reading * factorAt(point, {"meter", "instrumentation"}, {level, sensor.instrumentation});
    if (point.has({"meter", "zero_carryover"}))
        net = net - point.real({"meter", "zero_carryover"}, {level, sensor.carryover});
    for (const std::string_view key : offsetKeys) {
        if (!point.has({sensor.role, key}))
            continue;
        point.note(CorrectedRule::TransferCountsSensors);
        net = net - point.real({sensor.role, key}, {level});
    }
    if (net.estimate() <= 0)
        refuse(point.find({"readings", sensor.role})->path,
               tr("less the zero, noise and drift values, the reading is not above 0 W; give those terms as limits, "
                  "not as values"));
    return net;
}

/// (dut / dut_monitor) / (standard / standard_monitor)
Real ratioOf(Point& point) {
    if (point.has({"readings", "ratio"})) {
        const Real ratio = point.real({"readings", "ratio"});
        const Real ofStandard =
            factorAt(point, {"meter", "instrumentation"}, {.label = standardSensor.instrumentation});
        return ratio / ofStandard * factorAt(point, {"meter", "instrumentation"}, {.label = dutSensor.instrumentation});
    }
    struct Term {
        const char* key;
        bool divides;
        const TestPortSensor* sensor; ///< Null for the monitor, whose errors are the same in both its readings.
    };
    std::vector<Term> terms{{"standard", true, &standardSensor}, {"dut", false, &dutSensor}};
    if (point.has({"readings", "standard_monitor"}) || point.has({"readings", "dut_monitor"}))
        terms.insert(terms.end(), {{"standard_monitor", false, nullptr}, {"dut_monitor", true, nullptr}});
    const auto itemOf = [&](const Term& term) -> const RealItem& { return *point.peek({"readings", term.key}).item; };
    const std::size_t count = itemOf(terms.front()).repeats.size();
    const bool isPaired =
        count > 0 && std::ranges::all_of(terms, [&](const Term& term) { return itemOf(term).repeats.size() == count; });

    Real ratio = point.model().constant(1.0);
    if (isPaired) {
        std::vector<double> ratios(count, 1); // Repeat by repeat, so that the source's drift cancels.
        for (const Term& term : terms) {
            point.take({"readings", term.key});
            std::ranges::transform(ratios, itemOf(term).repeats, ratios.begin(), [&](double sofar, double power) {
                return term.divides ? sofar / power : sofar * power;
            });
        }
        const RealItem mean = RealItem::fromRepeats(ratios);
        ratio = point.input(mean.resolve(mean.value, Dimension::Ratio, {}, {}),
                            {.label = {"R", QT_TR_NOOP("Power ratio, from repeats")}}, Dimension::Ratio);
    }
    for (const Term& term : terms) {
        // Paired readings are in the ratio already, so only the factor that their errors give at their mean is left.
        const Real read = isPaired ? point.model().constant(itemOf(term).value) : point.real({"readings", term.key});
        const Real net = term.sensor != nullptr ? corrected(point, *term.sensor, read) : read;
        const Real factor = isPaired ? net / read : net;
        ratio = term.divides ? ratio / factor : ratio * factor;
    }
    return ratio;
}

/// What stands between the source and the power that one sensor takes in.
struct Connection {
    Complex determinant; ///< 1 − Γg·Γ, or Δ through an adapter.
    Complex loopSum;
    Real loss;
};

Connection connectionOf(Point& point, std::string_view role, Complex source, Complex sensor) {
    const bool isOnTheStandard = point.choice({"adapter", "on"}) == QLatin1String("standard");
    if (point.section("adapter") == nullptr || isOnTheStandard != (role == "standard")) {
        const Complex gain = point.closed(loop(source, sensor));
        return {1 - gain, gain, point.model().constant(1.0)};
    }
    const TwoPortData adapter = twoPortOf(point, "adapter", mismatch);
    const Loops loops = point.closed(Loops(source, adapter.port, sensor));
    return {loops.determinant(), loops.sum(), fromDecibels(adapter.attenuation)};
}

struct Transfer {
    Real calFactor;
    Real mm;
    Real standardAbsorbs;
    Real dutAbsorbs;
};

/// NIST TN 1379, eq. 1 to 4; INTI part 2, eq. 2 and 25.
Transfer transferAt(Point& point) {
    const Complex source = sourceOf(point, mismatch).match;
    const Complex standard = point.reflection({"standard", "reflection"}, {.group = mismatch});
    const Complex dut = point.reflection({"dut", "reflection"}, {.group = mismatch});
    point.show({"Γstd", QT_TR_NOOP("Standard")}, standard);
    point.show({"Γdut", QT_TR_NOOP("Sensor under test")}, dut);
    const Connection toStandard = connectionOf(point, "standard", source, standard);
    const Connection toDut = connectionOf(point, "dut", source, dut);
    const Real mm = point.approximation == Approximation::Exact ? norm(toDut.determinant) / norm(toStandard.determinant)
                                                                : 1 + 2 * real(toStandard.loopSum - toDut.loopSum);
    const Real standardAbsorbs = 1 - norm(standard);
    const auto level = point.has({"readings", "standard"})
                           ? std::optional(point.peek({"readings", "standard"}).input.value)
                           : std::nullopt;
    point.requireValue(calFactorKey(point, "standard"));
    const Real known = calFactorOf(point, "standard", standardAbsorbs, level).present;
    const Real ratio = ratioOf(point);
    const Real linearity = factorAt(point, {"standard", "linearity"}, {level});
    return {known * linearity * ratio * mm * toDut.loss / toStandard.loss, mm, standardAbsorbs, 1 - norm(dut)};
}

void equation(Point& point) {
    const Transfer transfer = transferAt(point);
    const Real calFactor = transfer.calFactor * point.extra();
    if (calFactor.estimate() > 2 || calFactor.estimate() < 0.2)
        point.warn(warning::implausibleValue, "readings",
                   [] { return tr("The cal factor comes out far from 100 %. Check the readings and their units."); });
    point.result("K", calFactor);
    point.result("MM", transfer.mm);
    point.result("efficiency", calFactor / transfer.dutAbsorbs);
    point.result("MM_efficiency", transfer.mm * transfer.standardAbsorbs / transfer.dutAbsorbs);

    const auto reference = point.number({"readings", "reference_frequency"});
    if (reference && sameFrequency(*reference, point.frequency().value_or(-1))) {
        point.result("K_relative", point.model().constant(1.0));
        return; // A relative standard has no uncertainty in its reference row, and needs none.
    }
    point.checkLeadingTerms();
    if (reference) {
        const Entry* const ofItem = point.find({"readings", point.has({"readings", "ratio"}) ? "ratio" : "dut"});
        if (!std::get<RealSeries>(ofItem->value).spacing.find({reference}))
            refuse("readings.reference_frequency",
                   tr("there are no readings at %1; is its unit right?").arg(frequencyText(*reference)));
        Point there = point.at(*reference);
        point.result("K_relative", calFactor / (transferAt(there).calFactor * there.extraCorrection()));
    }
}

/// Why the standard and the item look like one sensor. Empty if they don't.
QString evidenceOfOneSensor(const Section& standard, const Section& dut) {
    if (!dut.identity.profile.isEmpty() && standard.identity.profile == dut.identity.profile)
        return tr("The standard and the sensor under test are both the profile \"%1\". Pick each sensor's own.")
            .arg(dut.identity.profile);
    if (!dut.identity.serial.isEmpty() && standard.identity.serial == dut.identity.serial)
        return tr("The standard and the sensor under test both have the serial number %1. Check both.")
            .arg(dut.text("serial"));
    // Files are told apart by what they hold: a copy has another name, and two folders may each have a sensor.s1p.
    const auto* const first = standard.get<ReflectionSeries>("reflection");
    const auto* const second = dut.get<ReflectionSeries>("reflection");
    const bool isOneFile = first->file && second->file && first->port == second->port &&
                           first->file->network.parameters == second->file->network.parameters;
    const bool isOneCertificate = standard.typed.contains("source_file") && dut.typed.contains("source_file") &&
                                  standard.typed["cal_factor"] == dut.typed["cal_factor"] &&
                                  standard.typed["reflection"] == dut.typed["reflection"];
    if (isOneFile || isOneCertificate)
        return tr("The standard and the sensor under test have their data from the same file, so their mismatch "
                  "cancels when it should not. Give each its own.");
    return {};
}

void check(const Job& job, Warnings& warnings) {
    const Setup& setup = job.setups.front();
    if (const QString evidence = evidenceOfOneSensor(*setup.find("standard"), *setup.find("dut")); !evidence.isEmpty())
        warnings.add({warning::sameInstrument, evidence, "equipment.dut"});
    const QJsonObject& readings = setup.find("readings")->typed;
    if ((readings["dut"].toArray().size() > 1 || readings["dut"].toObject().contains("repeats")) &&
        readings["dut"] == readings["standard"] && !isStoppedAsACopy(*setup.find("readings"), "standard", "dut"))
        warnings.add({warning::implausibleValue,
                      tr("The two sensors have the very same readings. Check that one block was not entered twice."),
                      "readings.dut"});
    const auto* const monitor = setup.find("readings")->get<RealSeries>("dut_monitor");
    const auto scatters = [](const RealItem& item) {
        return item.repeats.size() > 1 && item.u.value_or(Spread{}).number > 1e-12 * item.value;
    };
    if (monitor != nullptr && std::ranges::any_of(monitor->items, scatters) &&
        readings["dut_monitor"] == readings["standard_monitor"] &&
        !isStoppedAsACopy(*setup.find("readings"), "standard_monitor", "dut_monitor"))
        warnings.add(
            {warning::implausibleValue,
             tr("The monitor has the very same readings with both sensors, so the source's drift does not cancel. "
                "Check that one block was not entered twice."),
             "readings.dut_monitor"});
}

/// A sensor takes in no more power than reaches it. Only a factor that is relative to another frequency's passes 100 %.
void review(const PointResult& point, Warnings& warnings) {
    const Result& calFactor = point.results.front();
    if (calFactor.value.real() - calFactor.expanded > 1)
        warnings.addAt(point.index, warning::implausibleValue, "readings", [] {
            return tr(
                "The cal factor is above 100 % by more than its U. Check that the standard's and the item's readings "
                "have not changed places, and that the meter's cal factor was at 100 %.");
        });
    else if (calFactor.value.real() > 1 + 1e-9)
        warnings.addAt(point.index, {warning::implausibleValue.code, Level::Note}, {},
                       [] { return tr("The cal factor is above 100 %, though by less than its U."); });
}

Role testPortRole(std::string_view key, const QString& label, const QString& suffix,
                  std::vector<std::string_view> ownKeys) {
    ownKeys.insert(ownKeys.end(),
                   {"reflection", "reflection_limit", "cal_factor", "linearity", "zero_set", "noise", "drift"});
    Role role = sensorRole(key, label, "Γ" + suffix).useOnly(ownKeys);
    role.link = Link::InTurn;
    role.onceWithheld = {"linearity", "zero_set", "noise", "drift"};
    for (const std::string_view term : role.onceWithheld) {
        role.field(term).symbol += ',' + suffix;
        role.field(term).whyUncounted = tr("It depends on the level, and the job has only a ratio. Enter the power "
                                           "readings, or remove it and enter its effect as a further row.");
    }
    return role;
}

std::vector<Role> transferRoles() {
    Role standard =
        testPortRole("standard", tr("Standard"), "std", {"efficiency", "cal_factor_drift", correlationKey, "absolute"});
    standard.field("cal_factor").need = Need::Required;
    standard.field("cal_factor").symbol = "Kstd";
    standard.field("cal_factor_drift").heading.clear();
    standard.field("absolute").whyUncounted =
        tr("A transfer takes the standard's accuracy from its cal factor. If that does not cover it, enter it as a "
           "further row; then remove it here.");
    standard.onceWithheld.emplace_back("absolute");

    Role dut = testPortRole("dut", tr("Sensor under test"), "dut", {});
    Field& previous = dut.field("cal_factor");
    previous.need = Need::Informative;
    previous.label = tr("Previous cal factor");
    previous.hint = tr("Optional. The plot shows it beside the new one.");
    previous.whyUncounted = tr("It is the result of an earlier calibration, and serves only for comparison.");
    Field& linearity = dut.field("linearity");
    linearity.need = Need::Informative;
    linearity.heading = dut.field("absolute").heading;
    linearity.whyUncounted = tr(
        "The cal factor holds at the level of this calibration. Linearity counts when the sensor is used at another.");

    Role meter = meterRole().useOnly({"instrumentation", "zero_carryover", "full_scale"});
    meter.hint =
        tr("The meter that reads the two sensors on the test port. Each of the two readings gets an error of its own.");
    for (const std::string_view term : {"instrumentation", "zero_carryover"})
        meter.field(term).whyUncounted = standard.field("noise").whyUncounted;
    std::vector<Role> roles = sourceRoles();
    roles.insert(roles.end(), {standard, adapterRole(), dut, meter,
                               citedAnalyserRole(tr("The analyser that measured the item's reflection. Without it, the "
                                                    "certificate gives that reflection for information only."))});
    return roles;
}

/// The reading of the sensor with that suffix, with the errors that it has.
QString correctedText(const UsedTerms& terms, const QString& suffix) {
    const QString reading = (QStringList{'P' + suffix} + terms.among({'E' + suffix})).join("·");
    return bracketed(QStringList{reading} + terms.among({"Zs," + suffix, "Zc," + suffix, "N," + suffix, "D," + suffix}),
                     "−");
}

QStringList ratioEquations(const UsedTerms& terms) {
    const bool hasMonitor = terms.setup().find(Key{"readings", "dut_monitor"}) != nullptr;
    const auto ratioOfBoth = [&](const QString& dut, const QString& standard) {
        return hasMonitor ? QString("(%1 / Pmd) / (%2 / Pms)").arg(dut, standard) : dut + " / " + standard;
    };
    const QString dut = correctedText(terms, "dut");
    const QString standard = correctedText(terms, "std");
    const auto whole = [](const QString& text) {
        return text.contains(u'·') && !text.startsWith('(') ? '(' + text + ')' : text;
    };
    if (!terms.has("R"))
        return {"R = " + ratioOfBoth(dut, whole(standard))};
    QStringList lines{tr("R is the mean of %1, taken repeat by repeat.").arg(ratioOfBoth("Pdut", "Pstd"))};
    if (dut != "Pdut" || standard != "Pstd")
        lines << tr("At the readings' means, R is multiplied by (%1 / Pdut) / (%2 / Pstd).").arg(dut, standard);
    return lines;
}

QStringList equationsAsUsed(const Job& job, const PointResult& point) {
    const UsedTerms terms(job, point);
    const Section* const adapter = terms.setup().find("adapter");
    const bool isOnTheStandard = adapter != nullptr && adapter->text("on") == "standard";
    const bool isOnTheItem = adapter != nullptr && !isOnTheStandard;
    const bool hasRatio = terms.has(Key{"readings", "ratio"});
    QStringList factors{bracketed(QStringList{"Kstd"} + terms.among({"δK"}), "+")};
    factors << terms.among({"Pl,std"}) << (hasRatio && terms.has("Edut") ? "R · (Edut / Estd)" : "R") << "MM";
    if (adapter != nullptr)
        factors << QString("10^(%1%2/10)").arg(isOnTheStandard ? "−" : "", terms.has("Aa") ? "Aa" : "A");
    QStringList lines{"K = " + factors.join(" · ") + terms.furtherRows("·")};
    if (terms.has(Key{"standard", "efficiency"}))
        lines.front() += ",   " + tr("Kstd = η · (1 − |Γstd|²) with the standard's η");
    if (!hasRatio)
        lines << ratioEquations(terms);
    const auto side = [&](const QString& sensor, bool hasAdapter) {
        if (hasAdapter)
            return twoPortText(terms, sensor, "a");
        return (terms.isLinearised() ? "Γg·" : "1 − Γg·") + sensor;
    };
    lines << QString(terms.isLinearised() ? "MM = 1 + 2·Re(%2) − 2·Re(%1)" : "MM = |%1|² / |%2|²")
                     .arg(side("Γdut", isOnTheItem), side("Γstd", isOnTheStandard)) +
                 (adapter != nullptr ? ",   " + roundTripText() : QString());
    lines << sourceEquations(terms) << "η = K / (1 − |Γdut|²),   MMη = MM · (1 − |Γstd|²) / (1 − |Γdut|²)";
    if (const auto reference = terms.setup().find("readings")->number("reference_frequency"))
        lines << tr("Krel = K / K′, where ′ marks a quantity at %1").arg(frequencyText(*reference));
    return lines << tr("Both sensors are taken to have been read with the meter's cal factor at 100 %.");
}

} // namespace

Procedure transferProcedure() {
    constexpr unsigned asPowers = 1;
    constexpr unsigned asARatio = 2;
    const auto power = [](const char* key, const QString& label, const char* symbol, const QString& heading = {}) {
        return Field{.key = key,
                     .type = FieldType::Real,
                     .label = label,
                     .hint =
                         tr("With the meter's cal factor at 100 %. Equally many repeats are paired in their order."),
                     .dimension = Dimension::Power,
                     .need = heading.isEmpty() ? Need::Required : Need::Optional,
                     .symbol = symbol,
                     .example = "1.002 mW",
                     .heading = heading,
                     .onlyInWays = asPowers};
    };
    const QString monitor = tr("Monitor arm");
    Role readings{
        .key = {},
        .label = {},
        .fields = {power("standard", tr("Standard's reading"), "Pstd"),
                   power("dut", tr("Reading of the sensor under test"), "Pdut"),
                   power("standard_monitor", tr("Monitor, with the standard"), "Pms", monitor),
                   power("dut_monitor", tr("Monitor, with the sensor under test"), "Pmd", monitor),
                   {.key = "ratio",
                    .type = FieldType::Real,
                    .label = tr("Power ratio"),
                    .hint = tr("The sensor under test over the standard, each over its monitor reading."),
                    .need = Need::Required,
                    .symbol = "R",
                    .example = "0.985",
                    .onlyInWays = asARatio},
                   {.key = "reference_frequency",
                    .type = FieldType::Number,
                    .label = tr("Also give K relative to"),
                    .hint =
                        tr("Many sensors are labelled relative to 50 MHz. There must be readings at this frequency."),
                    .dimension = Dimension::Frequency,
                    .example = "50 MHz"}},
        .waysToEnter = {tr("Power readings"), tr("Their ratio")}};
    readings.field("standard").columnLabel = tr("Standard");
    readings.field("dut").columnLabel = tr("Item");
    readings.field("standard_monitor").columnLabel = tr("Mon. (std)");
    readings.field("dut_monitor").columnLabel = tr("Mon. (item)");
    readings.field("standard").headingWords = "std standard ref reference";
    readings.field("dut").headingWords = "dut uut item test unit customer";
    readings.field("ratio").headingWords = "ratio r rep repeat run";
    for (const auto& [key, sensor] : {std::pair{"standard_monitor", "standard"}, {"dut_monitor", "dut"}}) {
        readings.field(key).headingWords = "mon monitor side arm";
        readings.field(key).companion = sensor;
    }
    return {
        .key = "transfer",
        .label = tr("Sensor calibration"),
        .summary = tr("A sensor's cal factor and efficiency, by transfer from a standard."),
        .equationsAsUsed = equationsAsUsed,
        .equipment = transferRoles(),
        .readings = readings,
        .outputs =
            {{.key = "K",
              .symbol = "K",
              .label = tr("Cal factor"),
              .isReadInPercent = true,
              .previous = {"dut", "cal_factor"},
              .definition = tr("The cal factor is the indicated over the incident power, on the same basis as the "
                               "standard's, and is not normalised to a frequency.")},
             {"MM", "MM", tr("Mismatch factor")},
             {.key = "efficiency",
              .symbol = "η",
              .label = tr("Effective efficiency"),
              .followsMain = true,
              .isReadInPercent = true},
             {.key = "MM_efficiency", .symbol = "MMη", .label = tr("Mismatch factor for efficiency"), .isLesser = true},
             {.key = "K_relative",
              .symbol = "Krel",
              .label = tr("Relative cal factor"),
              .followsMain = true,
              .relativeTo = {"readings", "reference_frequency"},
              .isReadInPercent = true}},
        .equation = equation,
        .mismatchOutput = "MM",
        .check = check,
        .review = review,
        .leadingTerms = {{{"standard", "cal_factor"}, {"standard", "efficiency"}},
                         tr("The standard's cal factor has no uncertainty, so U is too small. Enter it from the "
                            "standard's certificate.")},
        .itemRole = "dut",
        .assumptions =
            [](const Job&) {
                return QStringList{tr("Both sensors are taken to have been read with the meter's cal factor at 100 %."),
                                   tr("An uncertainty in % beside the standard's cal factor is taken as a share of it, "
                                      "and not in percentage points.")};
            },
        .certifiedReflection = {"dut", "reflection"},
        .level = {"readings", "standard"},
        .fullScale = {"meter", "full_scale"},
        .calibration = {.role = "dut",
                        .fields = {{"K", "cal_factor"}, {"efficiency", "efficiency"}},
                        .standardRole = "standard",
                        .measuresAnew = true},
        .remedies = {.padRole = "pad",
                     .levellingRole = "splitter",
                     .exchangeableRoles = {"standard", "splitter"},
                     .readingsFall = true}};
}

} // namespace gb
