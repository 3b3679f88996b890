#include "job/readings_sheet.h"
#include "procedures/procedures.h"
#include "procedures/sensor.h"
#include "procedures/source.h"
#include "procedures/used_terms.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

#include <map>

namespace gb {
namespace {

constexpr Label mismatch{"Mu", QT_TR_NOOP("Mismatch between source and sensor")};
constexpr Label referenceMismatch{"Muc", QT_TR_NOOP("Mismatch at the power reference"), true};
constexpr double usualReferenceFrequency = 50e6;

/// The meter sets its gain as if its reference gave exactly this, whatever the certificate says.
double nominalReference(Point& point, double certified) {
    constexpr double largestOffset = 0.05;
    if (const auto stated = point.number({"meter", "reference.nominal"})) {
        if (std::abs(certified / *stated - 1) > 2 * largestOffset)
            point.warn(warning::implausibleValue, point.find({"meter", "reference.nominal"})->path, [] {
                return tr("The power reference's certified value is more than 10 % from its nominal one, and the "
                          "result is corrected by that much. Check both.");
            });
        return *stated;
    }
    const double decade = std::pow(10.0, std::round(std::log10(certified)));
    const double offset = std::abs(certified / decade - 1);
    if (offset <= largestOffset * (1 + 1e-9))
        return decade;
    if (offset < 4 * largestOffset)
        point.warn(warning::implausibleValue, point.find({"meter", "reference.power"})->path, [&] {
            return tr("The power reference is too far from %1 to be taken for that, so no correction is made. Enter "
                      "its nominal power.")
                .arg(powerText(decade));
        });
    return certified;
}

/// Without a reference cal factor the others count as relative to it, which a table that has its own there is not.
void checkFactorsAreRelative(Point& reference) {
    const Entry* const entry = reference.find(calFactorKey(reference, "sensor"));
    const auto* const factors = entry != nullptr ? std::get_if<RealSeries>(&entry->value) : nullptr;
    if (factors == nullptr || factors->spacing.axis != Axis::Points ||
        reference.has({"sensor", "reference_cal_factor"}))
        return;
    const auto row = factors->spacing.find({reference.frequency()});
    if (row && !row->isInterpolated() && std::abs(factors->items[row->below].value - 1) > 5e-4)
        reference.warn(warning::missingValue, "equipment.sensor.reference_cal_factor", [&] {
            return tr("The sensor has %1 % at the power reference's frequency, but without a reference cal factor "
                      "100 % is taken. Enter that row as the reference cal factor, and say under Readings whether the "
                      "meter "
                      "applied it.")
                .arg(shortText(100 * factors->items[row->below].value, 4));
        });
}

/// AN 1449-3, eq. 4-17.
Real meterGain(Point& point, Real offset) {
    const bool isKcApplied = point.flag({"readings", "reference_cal_factor_applied"});
    if (!isKcApplied && !point.has({"sensor", "reference_cal_factor"}))
        refuseMissing("equipment.sensor.reference_cal_factor",
                      tr("the meter has not applied the reference cal factor, so its value is needed"));
    if (!isKcApplied)
        point.requireValue({"sensor", "reference_cal_factor"});
    if (!point.has({"meter", "reference.power"}))
        return point.model().constant(1.0);
    Point reference = point.at(point.number({"meter", "reference.frequency"}).value_or(usualReferenceFrequency));
    checkFactorsAreRelative(reference);
    const auto asItself = [](const char* symbol, const char* name, std::optional<double> reading = {}) {
        return InputUse{reading, {symbol, name}};
    };
    const Real power = reference.real({"meter", "reference.power"}, asItself("Pcal", QT_TR_NOOP("Reference power")));
    const double nominal = nominalReference(point, power.estimate());
    if (std::abs(power.estimate() / nominal - 1) > 1e-12) {
        point.note(CorrectedRule::ReferenceIsApplied);
        if (point.isDescribed())
            point.addFigure(tr("The power reference"),
                            tr("The meter takes its certified %1 for %2, and the result is corrected for that.")
                                .arg(powerText(power.estimate(), 6), powerText(nominal, 6)));
    }
    const Real shown = nominal * point.real({"meter", "instrumentation"},
                                            asItself("Pmc", QT_TR_NOOP("Instrumentation at the reference"), nominal));
    const Real calFactor =
        reference.real({"sensor", "reference_cal_factor"}, asItself("Kc", QT_TR_NOOP("Reference cal factor")));
    Real gain = (shown - offset) / (calFactor / (isKcApplied ? calFactor.estimate() : 1) * power);
    if (point.has({"meter", "reference.reflection"})) {
        const Complex output =
            reference.reflection({"meter", "reference.reflection"},
                                 {.label = {"Γc", QT_TR_NOOP("Reference reflection")}, .group = referenceMismatch});
        const Key sensor{"sensor",
                         point.has({"sensor", "reference_reflection"}) ? "reference_reflection" : "reflection"};
        const Complex input = reference.reflection(
            sensor, {power.estimate(), {"ΓLc", QT_TR_NOOP("Reflection at the reference")}, referenceMismatch});
        gain = gain / mismatchFactor(point.closed(loop(output, input)), point.approximation);
    }
    return gain;
}

/// What the meter has divided its reading by already.
double appliedCalFactor(Point& point, double certified) {
    const bool isApplied = point.flag({"readings", "cal_factor_applied"});
    const Entry* const stated = point.find({"readings", "applied_cal_factor"});
    if (isApplied && stated == nullptr)
        return certified;
    if (!isApplied && stated != nullptr)
        refuse(stated->path, tr("the job also says that the meter has applied no cal factor; clear one of the two"));
    point.requireValue(calFactorKey(point, "sensor"));
    if (stated != nullptr)
        point.warn(warning::otherFactorApplied, stated->path, [] {
            return tr("The meter held another cal factor than the sensor's present one, and the readings are corrected "
                      "to the present one.");
        });
    return point.exact({"readings", "applied_cal_factor"}, 1);
}

/// Some budgets give the whole instrument's accuracy as the uncertainty of the reading. A display's resolution goes
/// in the same place, and must not pass for that.
void checkWhatStandsForTheSensor(Point& point, const RealAt& reading) {
    constexpr double bestSensor = 0.0025; // Relative u.
    const auto isStated = [&](const char* key) {
        return point.has({"sensor", key}) && point.peek({"sensor", key}, reading.input.value).input.u > 0;
    };
    if (!reading.item->statesAnUncertainty() || isStated("cal_factor") || isStated("efficiency") ||
        isStated("absolute"))
        return;
    const bool isTooSmall = reading.input.u < bestSensor * reading.input.value;
    WarningKind kind = warning::thinBudget;
    kind.level = isTooSmall ? Level::Warning : Level::Note;
    point.warn(kind, "equipment.sensor.cal_factor", [&] {
        return isTooSmall ? tr("The sensor's cal factor has no uncertainty, and the reading's own is too small to "
                               "cover it. Enter it from the certificate.")
                          : tr("The sensor's cal factor has no uncertainty of its own, so the reading's is taken to "
                               "cover it.");
    });
}

/// AN 1449-3, eq. 4-19, with eq. 4-2 for a sensor that has an efficiency.
void equation(Point& point) {
    const double level = point.peek({"readings", "power"}).input.value;
    const InputUse atLevel{level};
    const Complex source = sourceOf(point, mismatch).match;
    const Complex sensor = point.reflection({"sensor", "reflection"}, {.reading = level, .group = mismatch});
    Real m;
    Real attenuation = point.model().constant(1.0);
    if (point.section("attenuator") == nullptr) {
        m = mismatchFactor(point.closed(loop(source, sensor)), point.approximation);
    } else {
        const TwoPortData attenuator = twoPortOf(point, "attenuator", mismatch);
        m = mismatchFactor(point.closed(Loops(source, attenuator.port, sensor)), point.approximation);
        attenuation = fromDecibels(attenuator.attenuation);
        point.show({"S11", QT_TR_NOOP("Attenuator input")}, attenuator.port.s11);
        point.show({"S22", QT_TR_NOOP("Attenuator output")}, attenuator.port.s22);
    }
    point.show({"ΓL", QT_TR_NOOP("Sensor")}, sensor);

    Real reading = point.real({"readings", "power"});
    reading = reading * point.real({"meter", "instrumentation"}, atLevel);
    const auto [certified, present] = calFactorOf(point, "sensor", 1 - norm(sensor), level);
    const Real calFactor = present / appliedCalFactor(point, certified.estimate());
    const Real linearity = point.real({"sensor", "linearity"}, atLevel);
    const Real absolute = point.real({"sensor", "absolute"}, atLevel);
    const Real zeroSet = point.real({"sensor", "zero_set"}, atLevel);
    const Real carryover = point.real({"meter", "zero_carryover"}, atLevel);
    const Real offset = zeroSet + carryover + point.real({"sensor", "noise"}, atLevel);
    const Real net = reading - offset - point.real({"sensor", "drift"}, atLevel);
    const Real gain = meterGain(point, offset);
    if (net.estimate() <= 0 || gain.estimate() <= 0)
        refuse("readings.power", tr("less the zero, noise and drift values, the reading is not above 0 W; give those "
                                    "terms as limits, not as values"));

    point.result("power", attenuation * net / (m * linearity * absolute * calFactor * gain) * point.extra(level));
    point.result("M", m);
    // In the reference row of a relative certificate, the power reference stands for the cal factor.
    if (certified.estimate() != 1 || !point.has({"sensor", "cal_factor"}) || !point.has({"meter", "reference.power"})) {
        point.checkLeadingTerms();
        checkWhatStandsForTheSensor(point, point.peek({"readings", "power"}));
    }
}

QJsonObject keepAppliedFactors(const Procedure& procedure, const QJsonObject& document) {
    const QJsonValue readings = document["readings"];
    const ReadingsSheet sheet(procedure, document);
    if (readings["cal_factor_applied"] == false || !readings["applied_cal_factor"].isUndefined() ||
        (std::ranges::none_of(sheet.rows, &SheetRow::hasReadings) && !document.contains("frequencies")))
        return document;
    const Job job = readJob(borrowed(procedure), document, {});
    std::map<double, QJsonObject> factors;
    for (std::size_t index = 0; index < job.points.size(); ++index) {
        Point::Recording recording;
        Warnings known;
        Point point(job, index, recording, known);
        const Entry* const own = point.find(calFactorKey(point, "sensor"));
        const double level = point.peek({"readings", "power"}).input.value;
        if (own == nullptr || std::get<RealSeries>(own->value).lacksAValue)
            return document; // The job never said what the meter held.
        const Real absorbed = 1 - norm(point.reflection({"sensor", "reflection"}, {level}));
        const QString factor =
            shortText(100 * calFactorOf(point, "sensor", absorbed, level).certified.estimate(), 10) + " %";
        if (!point.frequency())
            return withValue(document, {"readings", "applied_cal_factor"}, factor);
        const double frequency = point.frequency().value_or(0);
        factors[frequency] = {{"at", frequencyText(frequency)}, {"value", factor}};
    }
    QJsonArray points;
    for (const auto& [frequency, factor] : factors)
        points.append(factor);
    return withValue(document, {"readings", "applied_cal_factor"}, points);
}

/// A new job says that the meter has applied the cal factor, so the user may never have checked that.
QString assumptionOnTheCalFactor(const Job& job) {
    const Setup& setup = job.setups.front();
    const Entry* const isApplied = setup.find(Key{"readings", "cal_factor_applied"});
    if (isApplied != nullptr && !std::get<bool>(isApplied->value))
        return tr("The meter is taken to have been at 100 %, so each reading is divided by the sensor's cal factor.");
    if (setup.find(Key{"readings", "applied_cal_factor"}) != nullptr)
        return tr("The meter is taken to have applied the cal factors that are given under Readings, so "
                  "each reading is corrected from those to the sensor's present ones.");
    QStringList sentences{tr("The meter is taken to have applied the sensor's cal factor, so the readings are not "
                             "divided by it.")};
    const auto* const factors = setup.find("sensor")->get<RealSeries>("cal_factor");
    double largest = 0;
    for (std::size_t index = 0; factors != nullptr && index < job.points.size(); ++index)
        if (const auto bracket = factors->spacing.find({job.points[index].frequency}))
            largest = std::max(largest, std::abs(decibelsOf(factors->items[bracket->below].value)));
    if (largest > 0)
        sentences << tr("If it was at 100 %, results are off by up to %1 dB: clear that box under Readings.")
                         .arg(shortText(largest, 2));
    return sentences.join(' ');
}

QStringList omissionsOf(const Job& job) {
    const Setup& setup = job.setups.front(); // A power job has no settings, and so only this one.
    const auto lacks = [&](const char* role, const char* field) { return setup.find(Key{role, field}) == nullptr; };
    QStringList sentences;
    if (lacks("sensor", "absolute") && lacks("meter", "instrumentation"))
        sentences << tr("The budget has no term for the meter's own accuracy.");
    if (lacks("sensor", "absolute") && lacks("sensor", "linearity"))
        sentences << tr("The budget has no term for the sensor's linearity.");
    return sentences;
}

QStringList referenceEquations(const UsedTerms& terms, bool hasOffset) {
    const bool hasMismatch = terms.has("Γc");
    QStringList lines{"m = " + QString(hasMismatch ? "Muc · " : "") + (hasOffset ? "(Pmc − t) / " : "Pmc / ") +
                      bracketed(terms.among({"Kc", "Pcal"}), "·")};
    if (hasMismatch)
        lines.front() += terms.isLinearised() ? ",   1/Muc = 1 + 2·Re(Γc·ΓLc)" : ",   Muc = |1 − Γc·ΓLc|²";
    lines << (terms.has("Pmc") ? tr("Pmc is the reference's nominal power, times the instrumentation there.")
                               : tr("Pmc is the reference's nominal power."));
    if (terms.has("Kc"))
        lines.back() += ' ' + (terms.flag({"readings", "reference_cal_factor_applied"})
                                   ? tr("The meter had applied Kc, so it counts as 1, with its uncertainty.")
                                   : tr("The meter had not applied Kc."));
    return lines;
}

QStringList equationsAsUsed(const Job& job, const PointResult& point) {
    const UsedTerms terms(job, point);
    const bool hasAttenuator = terms.setup().find("attenuator") != nullptr;
    const bool hasCalFactor = !terms.among({"Kb", "η", "δK"}).isEmpty();
    const bool isApplied = terms.flag({"readings", "cal_factor_applied"});
    const bool isStated = terms.setup().find(Key{"readings", "applied_cal_factor"}) != nullptr;
    const QStringList offsets = terms.among({"Zs", "Zc", "N"});
    QStringList divisors = terms.among({"Pl", "Pa"});
    if (hasCalFactor)
        divisors << bracketed(QStringList{"Kb"} + terms.among({"δK"}), "+");
    if (terms.has("Pcal"))
        divisors << "m";
    QString main =
        QString("Pgzo = Mu · ") + (hasAttenuator ? "10^(A/10) · " : "") +
        (isStated || (isApplied && hasCalFactor) ? "Km · " : "") +
        bracketed(QStringList{"Pm"} + QStringList(offsets.isEmpty() ? 0 : 1, "t") + terms.among({"D"}), "−") +
        terms.furtherRows("·");
    if (!divisors.isEmpty())
        main += " / " + bracketed(divisors, "·");
    if (!offsets.isEmpty())
        main += ",   t = " + offsets.join(" + ");
    if (terms.has("η"))
        main += ",   Kb = η · (1 − |ΓL|²)";

    const QString exact = hasAttenuator ? twoPortText(terms, "ΓL") : "1 − Γg·ΓL";
    const QString loops = hasAttenuator ? twoPortText(terms, "ΓL") : "Γg·ΓL";
    QStringList lines{main,
                      (terms.isLinearised() ? "M = 1/Mu = 1 + 2·Re(" + loops + ')' : "Mu = 1/M = |" + exact + "|²") +
                          (hasAttenuator ? ",   " + roundTripText() : QString())};
    lines << sourceEquations(terms);
    if (terms.has("Pcal"))
        lines << referenceEquations(terms, !offsets.isEmpty());
    if (isStated)
        lines << tr("Km is the cal factor that the meter had applied, which is not the sensor's present one.");
    else if (!isApplied)
        lines << tr("The meter had not applied the cal factor.");
    else
        lines << (hasCalFactor ? tr("The meter had applied the cal factor: Km is the value of Kb, and exact.")
                               : tr("The meter had applied the cal factor."));
    if (terms.has(Key{"meter", "instrumentation"}))
        lines.back() += ' ' + tr("Pm is the reading times the instrumentation.");
    return lines;
}

} // namespace

Procedure powerProcedure() {
    std::vector<Role> equipment = sourceRoles();
    Role sensor = sensorRole("sensor", tr("Sensor"), "ΓL");
    sensor.field(correlationKey).isUnused = true;
    sensor.field("reference_cal_factor").whyUncounted =
        tr("It counts with the meter's power reference, which the job lacks. Add the meter with its reference.");
    sensor.field("reference_reflection").whyUncounted =
        tr("It counts with the reflection of the meter's power reference, which the job lacks. Enter that under the "
           "meter.");
    equipment.insert(equipment.end(), {attenuatorRole(), sensor, meterRole(),
                                       citedAnalyserRole(tr("The analyser that measured the item's reflection, if one "
                                                            "did. The certificate cites it for traceability."))});
    const QString inTheMeter = tr("Other cal factors in the meter");
    Role readings{
        .key = {},
        .label = {},
        .fields = {{.key = "power",
                    .type = FieldType::Real,
                    .label = tr("Power reading"),
                    .hint = tr("What the meter shows, with its unit. Several connections give repeats."),
                    .dimension = Dimension::Power,
                    .need = Need::Required,
                    .symbol = "Pm",
                    .example = "−13 dBm",
                    .headingWords = "power reading readings level actual measured meas indicated p pm rep repeat run",
                    .columnLabel = tr("Reading")},
                   {.key = "cal_factor_applied",
                    .type = FieldType::Flag,
                    .label = tr("The meter has applied the cal factor"),
                    .hint = tr("Clear this if the meter was left at 100 %. The reading is then divided by "
                               "the sensor's cal factor.")},
                   {.key = "applied_cal_factor",
                    .type = FieldType::Exact,
                    .label = tr("Cal factor that the meter applied"),
                    .hint = tr("Only if the meter held another factor than the sensor's present one, such as last "
                               "year's. The reading is corrected to the present one."),
                    .dimension = Dimension::CalFactor,
                    .symbol = "Km",
                    .example = "98.1 %",
                    .heading = inTheMeter},
                   {.key = "reference_cal_factor_applied",
                    .type = FieldType::Flag,
                    .label = tr("The meter has applied the reference cal factor"),
                    .hint = tr("Clear this if the meter was at 100 % while it was calibrated on its power reference."),
                    .heading = inTheMeter}}};
    return {.key = "power",
            .label = tr("Power"),
            .summary = tr("The power that a source would deliver to a perfect load."),
            .equationsAsUsed = equationsAsUsed,
            .equipment = equipment,
            .readings = readings,
            .outputs = {{"power", "Pgzo", tr("Power into a perfect load"), ResultUnit::Watt},
                        {.key = "M", .symbol = "M", .label = tr("Mismatch factor"), .reciprocal = "Mu"}},
            .equation = equation,
            .mismatchOutput = "M",
            .planeBefore = "attenuator",
            .leadingTerms =
                {{{"sensor", "cal_factor"}, {"sensor", "efficiency"}, {"sensor", "absolute"}, {"readings", "power"}},
                 tr("The sensor's cal factor has no uncertainty, so U is too small. Enter it from the certificate, or "
                    "enter the sensor's absolute accuracy.")},
            .itemRole = "generator",
            .assumptions = [](const Job& job) { return QStringList{assumptionOnTheCalFactor(job)}; },
            .omissions = omissionsOf,
            .keepAppliedFactors = keepAppliedFactors,
            .fullScale = {"meter", "full_scale"},
            .remedies = {.padRole = "attenuator",
                         .padIsAtTheSensor = true,
                         .levellingRole = "splitter",
                         .exchangeableRoles = {"sensor", "splitter"},
                         .readingsFall = true},
            .hasOneLoop = true};
}

} // namespace gb
