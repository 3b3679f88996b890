#include "procedures/own_figures.h"

#include "procedures/own_equations.h"

#include <QRegularExpression>

#include <numbers>

namespace gb::own {

void forEachItem(const Job& job, const std::function<void(const Entry&, const RealItem&)>& visit) {
    for (const auto& section : job.setups.front().sections)
        for (const Entry& entry : section->entries)
            if (const auto* const series = std::get_if<RealSeries>(&entry.value);
                series != nullptr && section->role != &job.procedure->tolerance && !entry.field->isUnused)
                for (const RealItem& item : series->items)
                    visit(entry, item);
}

bool isConverted(const QJsonValue& typed) {
    static const QRegularExpression unit(R"([^\d.,]*$)");
    const auto one = tryAnyQuantity("1 " + unit.match(typed.toString()).captured().trimmed());
    if (!one)
        return false;
    const double inBaseUnits = one->number * (one->unit == Unit::Degree ? std::numbers::pi / 180 : 1);
    return std::abs(inBaseUnits - 1) > 1e-9 || one->unit == Unit::Dbm || one->unit == Unit::Percent;
}

const RealSeries* seriesOf(const Job& job, const OwnInput& input) {
    const bool isOfAnInstrument = input.source == OwnInput::Source::Instrument;
    const std::string role = (isOfAnInstrument ? input.instrument : input.location().front()).toStdString();
    const Entry* const entry =
        job.setups.front().find({role, (isOfAnInstrument ? input.field : input.name).toStdString()});
    return entry != nullptr ? std::get_if<RealSeries>(&entry->value) : nullptr;
}

Unit unitOfUncertainty(const RealItem& item) {
    for (const char* key : {"u", "expanded", "limit"})
        if (const auto read = tryAnyQuantity(item.typed[QLatin1String(key)].toString()))
            return read->unit;
    return Unit::None;
}

Unit unitOf(const RealItem& item) {
    const Unit ofUncertainty = unitOfUncertainty(item);
    return item.valueUnit == Unit::None && !symbolOf(ofUncertainty).isEmpty() ? ofUncertainty : item.valueUnit;
}

std::vector<equations::LabelledResult> labelledResultsOf(const Job& job) {
    std::vector<equations::LabelledResult> results;
    for (const Output& output : job.procedure->outputs)
        results.push_back({job.procedure->own->system->indexOf(output.name()), output.otherUnit});
    return results;
}

equations::TypedFigure figureNamed(const Job& job, const QString& name) {
    static const std::map<Dimension, Unit> ofFields{
        {Dimension::Power, Unit::Watt}, {Dimension::PowerOffset, Unit::Watt}, {Dimension::Attenuation, Unit::Decibel}};
    const OwnInput input = OwnInput::of(job.document, name);
    const RealSeries* const series = seriesOf(job, input);
    if (series == nullptr)
        return {.unit = Unit::Percent, .isComplex = true};
    const RealItem& first = series->items.front();
    if (input.source == OwnInput::Source::Instrument)
        return {ofFields.contains(series->dimension) ? ofFields.at(series->dimension) : Unit::Percent, first.value};
    return {unitOf(first), first.value};
}

bool hasAConversion(const Job& job) {
    using equations::Node;
    const std::vector<Node>& nodes = job.procedure->own->system->nodes;
    return std::ranges::any_of(nodes, [&](const Node& node) {
        if (node.kind == Node::Kind::Power) // 10^6, but not 10^(A/10).
            return nodes[node.a].kind == Node::Kind::Number && nodes[node.a].number == 10 &&
                   nodes[nodes[node.b].kind == Node::Kind::Negate ? nodes[node.b].a : node.b].kind ==
                       Node::Kind::Number;
        if (node.kind != Node::Kind::Number || node.number <= 0)
            return false;
        const double decades = std::abs(std::log10(node.number));
        // A prefix may be merged with the √2 and the 2 between rms, peak and peak-to-peak, as in 353.55.
        const double roots = std::remainder(decades, 3) / std::log10(std::numbers::sqrt2);
        return decades > 1.5 && (std::abs(std::remainder(decades, 1)) < 1e-9 ||
                                 (std::abs(roots) < 3.5 && std::abs(std::remainder(roots, 1)) < 2e-3));
    });
}

} // namespace gb::own
