#include "report/profile_tables.h"

#include "equipment/certificate_data.h"
#include "equipment/kept_figures.h"
#include "job/traceability.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

constexpr std::size_t mostRows = 500;

QString textOf(const RealItem& item) {
    return item.enteredText() + (item.expanded ? " (k = " + item.divisorText() + ')' : QString());
}

QString textOf(const ReflectionItem& item) {
    return item.typed.isObject() ? item.enteredText() : reflectionText(item.input);
}

QString titleOf(const Entry& entry, std::size_t count) {
    return count > mostRows ? tr("%1 (the first %2 of %3 rows)").arg(entry.field->label).arg(mostRows).arg(count)
                            : entry.field->label;
}

TextTable tableOf(const MeasuredNetwork& network) {
    TextTable table{{tr("Frequency")}, {Align::Right}};
    for (std::size_t point = 0; point < std::min(mostRows, network.frequencies().size()); ++point)
        table.rows.push_back({{frequencyText(network.frequencies()[point])}});
    IssueList unmeasured;
    const int ports = std::min(3, network.ports());
    for (int index = 0; index < ports * ports; ++index) {
        unmeasured.attempt([&] {
            TextTable wider = table;
            for (std::size_t point = 0; point < wider.rows.size(); ++point)
                wider.rows[point].cells << reflectionText(
                    network.s(index / ports + 1, index % ports + 1, network.frequencies()[point], 0).input);
            wider.headings << QString("S%1%2").arg(index / ports + 1).arg(index % ports + 1);
            wider.alignment += Align::Right;
            table = wider;
        });
    }
    return table;
}

} // namespace

std::vector<std::pair<QString, TextTable>> profileTables(const Profile& profile) {
    std::vector<std::pair<QString, TextTable>> tables{
        {{}, {{tr("Field"), tr("Value")}, {Align::Wrapped, Align::Wrapped}}}};
    const auto addValue = [&](const QString& label, const QString& text) {
        tables.front().second.rows.push_back({{label, text}});
    };
    const auto addSeries = [&](const Entry& entry, const auto& series) {
        const Spacing& spacing = series.spacing;
        if (spacing.axis == Axis::Constant) {
            addValue(entry.field->label, textOf(series.items.front()));
            return;
        }
        const auto edge = [&](double x) { return spacing.axis == Axis::PowerBands ? powerText(x) : frequencyText(x); };
        TextTable table{{spacing.axis == Axis::Points ? tr("Frequency") : tr("Band"), tr("Value")},
                        {Align::Left, Align::Wrapped}};
        for (std::size_t index = 0; index < std::min(mostRows, series.size()); ++index)
            table.rows.push_back({{spacing.axis == Axis::Points
                                       ? edge(spacing.starts[index])
                                       : tr("%1 to %2").arg(edge(spacing.starts[index]), edge(spacing.ends[index])),
                                   textOf(series.item(index))}});
        tables.emplace_back(titleOf(entry, series.size()), table);
    };
    const Section section = readProfileData(profile);
    for (const Entry& entry : section.entries) {
        if (const auto* real = std::get_if<RealSeries>(&entry.value))
            addSeries(entry, *real);
        else if (const auto* reflection = std::get_if<ReflectionSeries>(&entry.value))
            addSeries(entry, *reflection);
        else if (const auto* network = std::get_if<MeasuredNetwork>(&entry.value))
            tables.emplace_back(titleOf(entry, network->frequencies().size()), tableOf(*network));
        else if (entry.field->type != FieldType::Kept)
            addValue(entry.field->label, typedText(valueAt(profile.data, entry.field->path())));
    }
    if (const QString files = sourcesOf(profile.data).join('\n'); !files.isEmpty())
        addValue(tr("Imported from"), files);
    if (const QString kept = keptFiguresInWords(profileRole(profile.kind), profile.data).join('\n'); !kept.isEmpty())
        addValue(tr("Earlier certificates"), kept);
    for (const auto& item : profile.data["traceability"].toArray()) {
        const QJsonObject link = item.toObject();
        addValue(tr("Traces to"), QStringList{shownRole(link["role"].toString()) + ':', link["name"].toString(),
                                              link["model"].toString(), link["serial"].toString()}
                                      .join(' ')
                                      .simplified());
    }
    return tables;
}

} // namespace gb
