#include "analysis/validation.h"

#include "formats/files.h"
#include "job/evaluate.h"
#include "procedures/procedures.h"
#include "report/results_json.h"
#include "uncertainty/rounding.h"

namespace gb {

bool Validation::passes() const {
    return !figures.empty() && std::ranges::all_of(figures, &ValidatedFigure::agrees);
}

QString Validation::verdict() const {
    const auto agreeing = std::ranges::count_if(figures, &ValidatedFigure::agrees);
    return (passes() ? tr("PASSED: GammaBudget %1 gives %2 of %3 published figures within their tolerance.")
                     : tr("FAILED: GammaBudget %1 gives only %2 of %3 published figures within their tolerance."))
        .arg(GAMMABUDGET_VERSION)
        .arg(agreeing)
        .arg(figures.size());
}

TextTable Validation::table() const {
    TextTable table{
        {tr("Source"), tr("Figure"), tr("Published"), tr("Calculated"), tr("Tolerance"), tr("Verdict"), tr("Note")},
        "llrrrnl"};
    for (const ValidatedFigure& figure : figures)
        table.rows.push_back(
            {{figure.source, figure.what, shortText(figure.published, 7),
              figure.calculated ? shortText(*figure.calculated, 7) : tr("none"), "±" + shortText(figure.tolerance, 2),
              figure.agrees() ? tr("agrees") : tr("DIFFERS"), figure.note},
             figure.agrees() ? TextTable::Style::Plain : TextTable::Style::Total});
    return table;
}

QJsonObject publishedFigures() {
    return parseJsonObject(readFile(":/validation.json"), "validation.json");
}

Validation validate(const QJsonObject& published) {
    Validation validation{{}, {{tr("Where"), tr("Printed"), tr("Right")}, "lll"}};
    for (const auto& item : published["examples"].toArray()) {
        const QJsonObject example = item.toObject();
        const Job job = loadJob(example["job"].toObject());
        const auto monteCarlo = example["monte_carlo"].toBool() ? std::optional(MonteCarloOptions{}) : std::nullopt;
        const QJsonObject results = parseJsonObject(resultsJson(job, evaluate(job, {monteCarlo})), {});
        for (const auto& row : example["figures"].toArray()) {
            const QJsonObject figure = row.toObject();
            const QJsonValue found = figureAt(results, figure["path"].toString());
            validation.figures.push_back({figure["source"].toString(), figure["name"].toString(),
                                          figure["published"].toDouble(), figure["tolerance"].toDouble(),
                                          found.isDouble() ? std::optional(found.toDouble()) : std::nullopt,
                                          figure["note"].toString()});
        }
    }
    for (const auto& row : published["misprints"].toArray())
        validation.misprints.rows.push_back({row.toVariant().toStringList()});
    return validation;
}

} // namespace gb
