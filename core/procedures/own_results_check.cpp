// The slips that follow from a typed equation's result having only a label for its unit.

#include "equations/labels.h"
#include "procedures/own_equations.h"
#include "procedures/own_figures.h"

#include <QRegularExpression>

namespace gb {
namespace {

using namespace own;
using equations::Node;
using equations::UnitLabel;

/// A further row multiplies the result, which means nothing on a scale whose zero is arbitrary.
void stopForRowsOnAScale(const Job& job, Warnings& warnings) {
    const Output& main = job.procedure->outputs.front();
    const bool isALevel = main.otherUnit.startsWith("dB") && main.unit != ResultUnit::Decibel;
    if (!job.setups.front().extras.empty() && (isALevel || UnitLabel::of(main.otherUnit).one.unit == Unit::Percent ||
                                               main.otherUnit == u"°" || main.otherUnit == u"°C"))
        warnings.add(
            {warning::missingUnit,
             tr("A further row is a share of the result, and is not added to it. Since %1 is in %2, put the term "
                "into the equation instead.")
                 .arg(main.symbol, main.otherUnit),
             "extra"});
}

bool hasDecibels(const ExtraRow& row) {
    if (row.sensitivity)
        return row.sensitivity->amount.unit == Unit::Decibel;
    return std::ranges::any_of(row.amount.items, [](const RealItem& item) {
        return std::ranges::any_of(std::array{"value", "u", "expanded", "limit"}, [&](const char* key) {
            const Quantity read = tryQuantity(item.typed[QLatin1String(key)].toString()).value_or(Quantity{});
            return read.unit == Unit::Decibel && read.number != 0;
        });
    });
}

equations::Nature natureOfTheResult(const Job& job) {
    static const QRegularExpression amplitudesName(R"(^(S_?\d\d|Γ|ρ|[Gg]amma|[Rr]ho|V?SWR))");
    const Output& main = job.procedure->outputs.front();
    if (main.unit == ResultUnit::Complex)
        return equations::Nature::Amplitude;
    const equations::Nature nature = equations::natureOf(*job.procedure->own->system, labelledResultsOf(job).front(),
                                                         [&](const QString& name) { return figureNamed(job, name); });
    return nature == equations::Nature::Unknown && main.symbol.contains(amplitudesName) ? equations::Nature::Amplitude
                                                                                        : nature;
}

/// A row's dB are those of a power, so they would count twice over on an amplitude.
void reviewRowsInDecibels(const Job& job, Warnings& warnings) {
    const Output& main = job.procedure->outputs.front();
    if (main.unit == ResultUnit::Decibel || job.setups.front().extras.empty())
        return;
    const equations::Nature nature = natureOfTheResult(job);
    for (const auto& row : job.setups.front().extras) {
        if (!hasDecibels(*row))
            continue;
        if (nature == equations::Nature::Amplitude)
            warnings.add({warning::missingUnit,
                          tr("The further row \"%1\" is in dB, which is read as for a power, and so counts twice over "
                             "on an amplitude such as %2. Give it in %: 0.1 dB is 1.16 % of a voltage or current.")
                              .arg(row->name, main.symbol),
                          row->path});
        else if (nature == equations::Nature::Unknown && !warnings.has(warning::missingUnit, "extra"))
            warnings.add({{warning::readAs.code, Level::Warning},
                          tr("The further row \"%1\" is in dB, which is read as for a power, but nothing shows whether "
                             "%2 is a power or an amplitude. Give it in %: 0.1 dB is 1.16 % of an amplitude, and "
                             "2.33 % of a power.")
                              .arg(row->name, main.symbol),
                          row->path});
    }
}

void stopForClashingUnits(const Job& job, Warnings& warnings) {
    const equations::System& system = *job.procedure->own->system;
    const std::vector<equations::LabelledResult> results = labelledResultsOf(job);
    const auto unitOfInput = [&](const QString& name) { return figureNamed(job, name).unit; };
    const auto figureOf = [&](const QString& name) { return figureNamed(job, name); };
    auto clash = equations::clashOfUnits(system, results, unitOfInput);
    if (!clash)
        clash = equations::slipOfDecibels(system, results, figureOf);
    if (clash)
        warnings.add({warning::missingUnit, clash->cause, QString("equations[%1]").arg(clash->span.equation)});
}

/// A result in mW, nm, % or dBm needs a conversion in the equation, once any input has become a base unit.
void stopForUnconvertedResults(const Job& job, Warnings& warnings) {
    const std::vector<Node>& nodes = job.procedure->own->system->nodes;
    bool hasSiUnits = false;
    bool hasPercentages = false;
    bool hasDegrees = false;
    forEachItem(job, [&](const Entry& /*entry*/, const RealItem& item) {
        hasSiUnits = hasSiUnits || !symbolOf(unitOf(item)).isEmpty() || item.valueUnit == Unit::Dbm;
        hasPercentages = hasPercentages || item.valueUnit == Unit::Percent;
        hasDegrees = hasDegrees || item.valueUnit == Unit::Degree;
    });
    const auto hasANumber = [&](auto holds) {
        return std::ranges::any_of(nodes, [&](const Node& node) {
            return node.kind == Node::Kind::Number && node.number > 0 && holds(node.number);
        });
    };
    const auto calls = [&](equations::Function function) {
        return std::ranges::any_of(
            nodes, [&](const Node& node) { return node.kind == Node::Kind::Call && node.function == function; });
    };
    const bool scales = hasAConversion(job);
    const bool turnsRadians =
        hasANumber([](double number) { return number == 180 || number == 360 || std::abs(number - 57.3) < 0.01; });
    for (const Output& output : job.procedure->outputs) {
        const UnitLabel label = UnitLabel::of(output.otherUnit);
        const Quantity one = label.one;
        bool isUnconverted = label.hasAPrefix() && hasSiUnits && !scales;
        if (one.unit == Unit::Percent)
            isUnconverted = (hasPercentages || hasSiUnits) && !scales;
        else if (one.unit == Unit::Dbm)
            isUnconverted = hasSiUnits && !calls(equations::Function::Log10) && !calls(equations::Function::Ln);
        else if (one.unit == Unit::Degree && one.number == 1)
            isUnconverted =
                (hasDegrees || calls(equations::Function::Arg) || calls(equations::Function::Atan2)) && !turnsRadians;
        if (isUnconverted)
            warnings.add({warning::missingUnit,
                          tr("%1 is labelled %2, but nothing in the equations converts it. The inputs enter in base "
                             "units: dBm as watts, % as a ratio, ° as radians, and with no prefix. Give %1 the base "
                             "unit, or convert it in its equation, as in 1000*(…) for a milli unit, 100*(…) for %, and "
                             "10*log10(…) + 30 for dBm.")
                              .arg(output.symbol, output.otherUnit),
                          "results"});
    }
}

/// Nothing can be said of a unit that is not known here. That matters once an input has been converted unseen.
void warnOfUnknownLabels(const Job& job, Warnings& warnings) {
    bool isAnyConverted = false;
    forEachItem(job, [&](const Entry& /*entry*/, const RealItem& item) {
        const QJsonValue value = item.typed.isObject() ? item.typed[QLatin1String("value")] : item.typed;
        isAnyConverted =
            isAnyConverted || isConverted(item.repeats.empty() ? value : item.typed[QLatin1String("repeats")][0]);
    });
    for (const Output& output : job.procedure->outputs)
        if (isAnyConverted && !hasAConversion(job) && !UnitLabel::of(output.otherUnit).isKnown)
            warnings.add(
                {{warning::readAs.code, Level::Warning},
                 tr("%1 is labelled %2, which is not a unit that can be checked here. The inputs enter in base "
                    "units: dBm as watts, % as a ratio, ° as radians, and with no prefix. Check that the "
                    "equation gives %2 from those.")
                     .arg(output.symbol, output.otherUnit),
                 "results"});
}

} // namespace

void checkOwnResults(const Job& job, Warnings& warnings) {
    stopForRowsOnAScale(job, warnings);
    reviewRowsInDecibels(job, warnings);
    stopForUnconvertedResults(job, warnings);
    if (!warnings.has(warning::missingUnit, "results"))
        stopForClashingUnits(job, warnings);
    warnOfUnknownLabels(job, warnings);
}

} // namespace gb
