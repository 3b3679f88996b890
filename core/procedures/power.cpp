#include "procedures/procedures.h"
#include "procedures/source.h"

namespace gb {
namespace {

constexpr Label mismatch{"Mu", QT_TR_NOOP("Mismatch between source and sensor")};
constexpr Label referenceMismatch{"Muc", QT_TR_NOOP("Mismatch at the power reference")};
constexpr double usualReferenceFrequency = 50e6;

/// AN 1449-3, eq. 4-17.
Real meterGain(Point& point, Real offset) {
    if (!point.has({"meter", "reference.power"}))
        return point.model().constant(1.0);
    Point reference = point.at(point.number({"meter", "reference.frequency"}).value_or(usualReferenceFrequency));
    const auto asItself = [](const char* symbol, const char* name, std::optional<double> reading = {}) {
        return Use{reading, {symbol, name}};
    };
    const Real power = reference.real({"meter", "reference.power"}, asItself("Pcal", QT_TR_NOOP("Reference power")));
    const Real shown = power.estimate() *
                       point.real({"meter", "instrumentation"},
                                  asItself("Pmc", QT_TR_NOOP("Instrumentation at the reference"), power.estimate()));
    const Real calFactor =
        reference.real({"sensor", "reference_cal_factor"}, asItself("Kc", QT_TR_NOOP("Reference cal factor")));
    Real gain = (shown - offset) / (calFactor / calFactor.estimate() * power);
    if (point.has({"meter", "reference.reflection"})) {
        const Complex output =
            reference.reflection({"meter", "reference.reflection"},
                                 {.label = {"Γc", QT_TR_NOOP("Reference reflection")}, .group = referenceMismatch});
        const Key sensor{"sensor",
                         point.has({"sensor", "reference_reflection"}) ? "reference_reflection" : "reflection"};
        const Complex input = reference.reflection(
            sensor, {power.estimate(), {"ΓLc", QT_TR_NOOP("Reflection at the reference")}, referenceMismatch});
        gain = gain / mismatchFactor(loop(output, input), point.approximation);
    }
    return gain;
}

/// AN 1449-3, eq. 4-19, with eq. 4-2 for a sensor that has an efficiency.
void equation(Point& point) {
    const double level = point.look({"readings", "power"}).input.value;
    const Use atLevel{level};
    const Complex source = sourceOf(point, mismatch).match;
    const Complex sensor = point.reflection({"sensor", "reflection"}, {.reading = level, .group = mismatch});
    Real m = mismatchFactor(loop(source, sensor), point.approximation);
    Real attenuation = point.model().constant(1.0);
    if (point.section("attenuator") != nullptr) {
        const TwoPortData attenuator = twoPortOf(point, "attenuator", mismatch);
        m = mismatchFactor(Loops(source, attenuator.port, sensor), point.approximation);
        attenuation = fromDecibels(attenuator.attenuation);
        point.show({"S11", QT_TR_NOOP("Attenuator input")}, attenuator.port.s11);
        point.show({"S22", QT_TR_NOOP("Attenuator output")}, attenuator.port.s22);
    }
    point.show({"ΓL", QT_TR_NOOP("Sensor")}, sensor);

    Real reading = point.real({"readings", "power"});
    reading = reading * point.real({"meter", "instrumentation"}, atLevel);
    Real calFactor = point.has({"sensor", "efficiency"})
                         ? point.real({"sensor", "efficiency"}, atLevel) * (1 - norm(sensor))
                         : point.real({"sensor", "cal_factor"}, atLevel);
    if (const bool* const applied = point.section("readings")->get<bool>("cal_factor_applied");
        applied == nullptr || *applied)
        calFactor = calFactor / calFactor.estimate();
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

    point.result("power", attenuation * net / (m * linearity * absolute * calFactor * gain) * point.extra());
    point.result("M", m);
}

} // namespace

Procedure powerProcedure() {
    std::vector<Role> equipment = sourceRoles();
    equipment.insert(equipment.end(), {attenuatorRole(), sensorRole("sensor", tr("Sensor"), "ΓL"), meterRole()});
    Role readings{.key = {},
                  .label = {},
                  .fields = {{.key = "power",
                              .type = FieldType::Real,
                              .label = tr("Power reading"),
                              .hint = tr("What the meter shows, with its unit. Several connections give repeats."),
                              .dimension = Dimension::Power,
                              .need = Need::Required,
                              .symbol = "Pm",
                              .example = "−13 dBm"},
                             {.key = "cal_factor_applied",
                              .type = FieldType::Flag,
                              .label = tr("The meter has applied the cal factor"),
                              .hint = tr("Clear this if the meter was left at 100 %. The reading is then divided by "
                                         "the sensor's cal factor.")}}};
    return {.key = "power",
            .label = tr("Power"),
            .summary = tr("The power that a source would deliver to a perfect load."),
            .equations = {"Pgzo = Mu · A · (Pm − t − D) / (Pl · Pa · Kb · m),   t = Zs + Zc + N",
                          tr("m = Muc · (Pmc − t) / (Kc · Pcal) with a power reference, otherwise 1"),
                          tr("Mu = 1/M = |1 − Γg·ΓL|² and A = 1; through an attenuator, Mu = |(1 − Γg·S11)(1 − ΓL·S22) "
                             "− Γg·ΓL·T|²")},
            .equipment = equipment,
            .readings = readings,
            .outputs = {{"power", "Pgzo", tr("Power into a perfect load"), ResultUnit::Watt},
                        {"M", "M", tr("Mismatch factor")}},
            .equation = equation,
            .mismatchOutput = "M",
            .planeBefore = "attenuator"};
}

} // namespace gb
