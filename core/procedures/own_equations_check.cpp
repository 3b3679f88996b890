// A typed equation has no units of its own: every input becomes its base unit, and the result's unit is only a label.
// These checks catch the slips in the inputs that follow from that, and own_results_check.cpp those in the results.

#include "equations/factors.h"
#include "equations/labels.h"
#include "job/places.h"
#include "procedures/own_equations.h"
#include "procedures/own_figures.h"

#include <QRegularExpression>

namespace gb {
namespace {

using namespace own;

/// With `overlooksZeros`, it may also be the factor of a term to which only zeros are added, as in k·P − Z.
bool isOnlyAFactor(const Job& job, const Entry& entry, bool overlooksZeros) {
    const equations::System& system = *job.procedure->own->system;
    std::vector<int> results;
    for (const Output& output : job.procedure->outputs)
        results.push_back(system.indexOf(output.name()));
    return equations::isOnlyAFactor(system, results, entry.field->symbol, [&](const QString& name) {
        const RealSeries* const series = overlooksZeros ? seriesOf(job, OwnInput::of(job.document, name)) : nullptr;
        return series != nullptr &&
               std::ranges::all_of(series->items, [](const RealItem& item) { return item.value == 0; });
    });
}

/// How many % its unit is. It is 0 for a figure that is not in % or ppm.
double percentPerUnit(const QJsonValue& typed) {
    static const QRegularExpression unit(R"([^\d.,]*$)");
    const Quantity one = tryAnyQuantity("1 " + unit.match(typed.toString()).captured().trimmed()).value_or(Quantity{});
    return one.unit == Unit::Percent ? one.number : 0;
}

/// Beside 100 ppm, 10 % is most likely a share of it, but is read as 100 000 ppm. False if both have one unit.
bool reviewUnlikePercentages(const Job& job, const Entry& entry, const RealItem& item, Warnings& warnings) {
    const double ofValue = percentPerUnit(item.repeats.empty() ? item.typed[QLatin1String("value")]
                                                               : item.typed[QLatin1String("repeats")][0]);
    bool areUnlike = false;
    for (const char* key : {"u", "expanded", "limit"}) {
        const QString typed = item.typed[QLatin1String(key)].toString().trimmed();
        const double ofSpread = percentPerUnit(typed);
        if (ofValue == 0 || ofSpread == 0 || ofSpread == ofValue)
            continue;
        areUnlike = true;
        const double plain = tryAnyQuantity(typed).value_or(Quantity{}).number / 100;
        const QString place = placeName(*job.procedure, entry.path);
        if (ofSpread > ofValue && item.value != 0 && plain != 0)
            warnings.add({warning::missingUnit,
                          tr("%1: %2 is taken as %3 ppm, and not as a share of the value. If that is meant, write %3 "
                             "ppm. If a share is meant, write %4 ppm.")
                              .arg(place, typed, QString::number(plain * 1e6),
                                   QString::number(plain * std::abs(item.value) * 1e6)),
                          entry.path});
        else
            warnings.add({warning::readAs,
                          tr("%1: its uncertainty is taken as it stands, and not as a share of its value.").arg(place),
                          entry.path});
    }
    return areUnlike;
}

void sayHowPercentagesAreRead(const Job& job, const Entry& entry, const RealItem& item, Warnings& warnings) {
    if (entry.field->dimension == Dimension::Any && item.isASmallPercentage() &&
        reviewUnlikePercentages(job, entry, item, warnings))
        return;
    if (entry.field->dimension != Dimension::Any || item.valueUnit != Unit::Percent ||
        unitOfUncertainty(item) != Unit::Percent)
        return;
    // Above these, the two readings hardly differ. Of a term that is added, points are the likelier meaning.
    const bool mayBeInPoints = !item.isASmallPercentage() && !isOnlyAFactor(job, entry, true);
    if (std::abs(item.value) < (mayBeInPoints ? 0.9 : 0.8))
        warnings.add({{warning::readAs.code, mayBeInPoints ? Level::Warning : Level::Note},
                      (item.isASmallPercentage()
                           ? tr("%1: its uncertainty is taken in the same unit as its value, and not as a share of it.")
                           : tr("%1: its uncertainty is taken as a share of its value, and not in percentage points."))
                          .arg(placeName(*job.procedure, entry.path)),
                      entry.path});
}

/// A certificate's column of 98.1 has its % in the heading. Only the name tells that from a resistance of 100.
void stopForBarePercentages(const Job& job, const Entry& entry, const RealItem& item, Warnings& warnings) {
    static const QRegularExpression factorsName(R"(^([Kk](_?[A-Za-z]{1,3}\d?|_\w+|\d)?$|(?i:cf|cal|eta|eff)|η))");
    constexpr double least = 50;
    constexpr double most = 120;
    if (entry.field->dimension == Dimension::Any && item.valueUnit == Unit::None && item.value >= least &&
        item.value <= most && entry.field->symbol.contains(factorsName) && !hasAConversion(job) &&
        isOnlyAFactor(job, entry, true) &&
        equations::UnitLabel::of(job.procedure->outputs.front().otherUnit).one.unit == Unit::Watt)
        warnings.add({warning::missingUnit,
                      tr("%1 has no unit, so it enters as the number %2. If it is a percentage, write % after it.")
                          .arg(placeName(*job.procedure, entry.path), QString::number(item.value)),
                      entry.path});
}

/// Beside 2e-6, 5 ppm may be 5e-6 or a share of the value, and the two are far apart.
void stopForDoubtfulShares(const Job& job, const Entry& entry, const RealItem& item, Warnings& warnings) {
    constexpr double smallestOfATerm = 0.5;
    constexpr double smallestOfAFactor = 0.1;
    constexpr double widestOfAFactor = 100; // No one knows a factor only to a hundred times its size.
    const double size = std::abs(item.value);
    if (entry.field->dimension != Dimension::Any || item.valueUnit != Unit::None || size >= smallestOfATerm)
        return;
    for (const char* key : {"u", "expanded", "limit"}) {
        const QString typed = item.typed[QLatin1String(key)].toString();
        const Quantity spread = tryAnyQuantity(typed).value_or(Quantity{});
        const double plain = spread.number / 100;
        if (spread.unit != Unit::Percent || plain == 0 || warnings.has(warning::missingUnit, entry.path) ||
            ((size >= smallestOfAFactor || plain > widestOfAFactor * size) && isOnlyAFactor(job, entry, true)))
            continue;
        warnings.add({warning::missingUnit,
                      tr("%1: its value is a small number with no unit, so %2 can mean two things, and is taken as a "
                         "share of the value. If that is meant, write %3 instead, or give the value its unit. If it is "
                         "the size of the uncertainty itself, write %4.")
                          .arg(placeName(*job.procedure, entry.path), typed.trimmed(), QString::number(plain * size),
                               QString::number(plain)),
                      entry.path});
    }
}

/// A left-out value is 1 beside an uncertainty in % or dB, and otherwise 0. Only the equations tell if that is right.
void stopForLeftOutValues(const Job& job, const Entry& entry, const RealSeries& series, Warnings& warnings) {
    if (series.dimension != Dimension::Any || !series.lacksAValue)
        return;
    const RealItem& item = *std::ranges::find_if_not(series.items, &RealItem::hasAValue);
    // A factor can't be told from a level where it is all that a result in dB is made of.
    const bool mayBeALevel =
        job.procedure->outputs.front().otherUnit.startsWith("dB") && unitOfUncertainty(item) == Unit::Decibel;
    QString doubt;
    if (std::ranges::any_of(series.items, [&](const RealItem& other) { return other.value != item.value; }))
        doubt = tr("%1 lacks its value in some rows, so %2 is taken there. Enter the value in every row.");
    else if (item.value == 1 && (mayBeALevel || !isOnlyAFactor(job, entry, true)))
        doubt =
            tr("%1 has no value, so %2 is taken, which is right only for a factor. Enter its value: 1 for a factor, "
               "0 % for d in x*(1 + d), or 0 and a unit for a term that is added, with its uncertainty in that unit.");
    else if (item.value == 0 && item.valueUnit == Unit::None && job.procedure->own->system->inputs.size() > 1 &&
             isOnlyAFactor(job, entry, false))
        doubt = tr("%1 has no value, so %2 is taken, but the equations use it as a factor. Enter its value.");
    if (!doubt.isEmpty())
        warnings.add({warning::missingValue,
                      doubt.arg(placeName(*job.procedure, entry.path), QString::number(item.value)), entry.path});
}

/// An uncertainty in dB is a share of a power, unless the value is in dB itself.
void stopForDoubtfulDecibels(const Job& job, const Entry& entry, const RealItem& item, Warnings& warnings) {
    if (entry.field->dimension != Dimension::Any || unitOfUncertainty(item) != Unit::Decibel)
        return;
    const bool isOfALevel = job.procedure->outputs.front().otherUnit.startsWith("dB");
    const Unit ofResult = equations::UnitLabel::of(job.procedure->outputs.front().otherUnit).one.unit;
    const Unit scaled = item.hasAValue() ? item.valueUnit : ofResult;
    const bool isNearOne = item.value >= 0.5 && item.value <= 2;
    const auto isUsedSo = [&](auto holds) {
        return holds(*job.procedure->own->system, labelledResultsOf(job), entry.field->symbol,
                     [&](const QString& name) { return figureNamed(job, name); });
    };
    const bool isARatio = item.valueUnit == Unit::None || item.valueUnit == Unit::Percent;
    QString doubt;
    if (scaled == Unit::Volt || scaled == Unit::Ampere)
        doubt = tr("%1: its uncertainty in dB is read as for a power, which is twice that of a voltage or current. "
                   "Give it in %.");
    else if (item.valueUnit == Unit::None &&
             ((item.hasAValue() && isUsedSo(equations::standsForDecibels)) ||
              (item.value != 1 && ((isOfALevel && item.typed[QLatin1String("value")].isString()) ||
                                   (!isNearOne && !isOnlyAFactor(job, entry, true))))))
        doubt = tr("%1: its value has no unit, so its uncertainty in dB is read as a share of it. Write dB after the "
                   "value, or if it is a ratio, write it in %.");
    else if (isARatio && isUsedSo(equations::scalesAnAmplitude))
        doubt = tr("%1 scales a voltage or current, but its uncertainty in dB is read as for a power, and so counts "
                   "twice over. Give it in %: 0.1 dB is 1.16 % of a voltage or current.");
    else if (isARatio && isUsedSo(equations::actsAsAnAmplitude))
        doubt = tr("%1 is used as a ratio of amplitudes, but its uncertainty in dB is read as for a power, and so "
                   "counts twice over. Give it in %: 0.1 dB is 1.16 % of an amplitude, and 2.33 % of a power.");
    if (!doubt.isEmpty())
        warnings.add({warning::missingUnit, doubt.arg(placeName(*job.procedure, entry.path)), entry.path});
}

/// A value in dB stays in dB, so the K of P·K² is not the ratio that was meant.
void stopForPowersOfDecibels(const Job& job, const Entry& entry, const RealItem& item, Warnings& warnings) {
    if (entry.field->dimension == Dimension::Any && item.valueUnit == Unit::Decibel &&
        job.procedure->own->system->inputs.size() > 1 && isOnlyAFactor(job, entry, true) &&
        equations::isRaisedToAPower(*job.procedure->own->system, labelledResultsOf(job), entry.field->symbol,
                                    [&](const QString& name) { return figureNamed(job, name); }))
        warnings.add({warning::missingUnit,
                      tr("%1 is in dB and enters as that number, but is raised to a power as a ratio would be. Turn it "
                         "into a ratio first: 10^(A/10) for a power, and 10^(A/20) for a voltage.")
                          .arg(placeName(*job.procedure, entry.path)),
                      entry.path});
}

void warnOfRealReflections(const Job& job, Warnings& warnings) {
    static const QRegularExpression reflectionsName(R"(^(Γ|ρ|[Gg]amma|[Rr]ho|G_?[gls]$))");
    QStringList names;
    forEachItem(job, [&](const Entry& entry, const RealItem& item) {
        if (entry.field->dimension == Dimension::Any && item.valueUnit == Unit::None && item.value > 0 &&
            item.value < 1 && entry.field->symbol.contains(reflectionsName) && !names.contains(entry.field->symbol))
            names << entry.field->symbol;
    });
    if (names.size() > 1)
        warnings.add(
            {warning::implausibleValue,
             tr("%1 are real numbers, so as reflections their phases count as known to be 0. If the phases are not "
                "known, make them complex.")
                 .arg(names.join(", ")),
             "inputs"});
}

void stopForBareFigures(const Job& job, const Entry& entry, const RealItem& item, Warnings& warnings) {
    if (entry.field->dimension != Dimension::Any || !item.typed.isObject())
        return;
    const auto isBare = [](const QJsonValue& typed) {
        const Quantity read = tryAnyQuantity(typed.toString()).value_or(Quantity{typed.toDouble()});
        return read.unit == Unit::None && read.number != 0;
    };
    const QJsonValue value = item.typed[QLatin1String("value")];
    for (const char* key : {"u", "expanded", "limit"}) {
        const QJsonValue spread = item.typed[QLatin1String(key)];
        const Unit unit = tryAnyQuantity(spread.toString()).value_or(Quantity{}).unit;
        const bool isAShare = unit == Unit::Percent || unit == Unit::Decibel;
        if ((isConverted(value) && isBare(spread)) || (isBare(value) && isConverted(spread) && !isAShare))
            warnings.add({warning::missingUnit,
                          tr("%1: of its value and its uncertainty, one has a unit and the other has none, so that one "
                             "is read in the base unit: with no prefix, and in watts for dBm, in radians for °, or as "
                             "a ratio for %. Write the unit after both.")
                              .arg(placeName(*job.procedure, entry.path)),
                          entry.path});
    }
}

} // namespace

void checkOwnEquations(const Job& job, const std::vector<bool>& needed, Warnings& warnings) {
    forEachItem(job, [&](const Entry& entry, const RealItem& item) {
        stopForBareFigures(job, entry, item, warnings);
        sayHowPercentagesAreRead(job, entry, item, warnings);
        stopForDoubtfulShares(job, entry, item, warnings);
        stopForBarePercentages(job, entry, item, warnings);
        stopForDoubtfulDecibels(job, entry, item, warnings);
        stopForPowersOfDecibels(job, entry, item, warnings);
        if (const auto& series = std::get<RealSeries>(entry.value); &item == &series.items.front())
            stopForLeftOutValues(job, entry, series, warnings);
    });
    warnOfRealReflections(job, warnings);
    checkOwnResults(job, warnings);
    const auto system = job.procedure->own->system;
    for (std::size_t index = 0; index < needed.size(); ++index)
        if (const equations::Equation& equation = system->equations[index]; !needed[index])
            warnings.add(
                {warning::unusedInput,
                 tr("%1 is worked out, but is no result and leads to none. Make it a result, use it, or remove "
                    "its equation.")
                     .arg(equation.name),
                 QString("equations[%1]").arg(equation.line)});

    bool hasAnUncertainty = !job.setups.front().extras.empty();
    for (const auto& section : job.setups.front().sections)
        hasAnUncertainty = hasAnUncertainty || std::ranges::any_of(section->entries, [](const Entry& entry) {
                               return entry.field->type == FieldType::Reflection && !entry.field->isUnused;
                           });
    forEachItem(job, [&](const Entry& /*entry*/, const RealItem& item) {
        hasAnUncertainty = hasAnUncertainty || item.statesAnUncertainty();
    });
    if (!hasAnUncertainty)
        warnings.add({warning::incompleteBudget,
                      tr("No input has an uncertainty beyond the scatter of repeats, so U is too small. Enter those of "
                         "the instruments and standards."),
                      "inputs"});
}

} // namespace gb
