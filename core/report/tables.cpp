#include "report/tables.h"

#include "job/traceability.h"
#include "report/budget_table.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

QString signedText(double value, int digits) {
    return (value > 0 ? "+" : "") + significantText(value, digits).replace('-', u'−');
}

} // namespace

TextTable methodsTable(const Result& result, ShownIn unit) {
    TextTable table{{tr("Method"), tr("Standard uncertainty"), tr("Interval"), tr("From the value"), tr("Remark")},
                    {Align::Left, Align::Right, Align::Right, Align::Right, Align::Wrapped}};
    const double value = result.value.real();
    const auto add = [&](const QString& method, std::optional<double> u, std::optional<Interval> interval,
                         const QString& remark = {}) {
        QStringList cells{method, u ? amountText(*u, result) : QString(), {}, {}, remark};
        if (interval && !result.isComplex()) {
            const QString below = amountText(std::abs(value - interval->low), result);
            const QString above = amountText(std::abs(interval->high - value), result);
            cells[2] = intervalText(*interval, result, unit);
            cells[3] = below == above ? "±" + above
                                      : (interval->low <= value ? "−" : "+") + below.section(' ', 0, 0) +
                                            (interval->high >= value ? ", +" : ", −") + above;
        }
        table.rows.push_back({cells});
    };
    const auto around = [&](double reach) { return Interval{value - reach, value + reach}; };
    add(tr("Full budget"), result.u, around(result.expanded),
        result.isReportedFromTrials() || result.isFloored() ? QString() : tr("reported"));
    if (result.isFloored())
        add(tr("Accredited capability"), std::nullopt, result.reported(), tr("reported"));
    add(tr("First order"), result.uFirstOrder, around(result.k * result.uFirstOrder),
        result.uFirstOrder < 0.98 * result.u
            ? tr("too small: it leaves out products of uncertain inputs, such as two reflections")
            : QString());
    if (const auto& found = result.monteCarlo) {
        const double u = std::sqrt(found->covariance.trace() / (result.isComplex() ? 2 : 1));
        QString remark = tr("%1 trials").arg(found->trials);
        if (result.isReportedFromTrials() && !result.isFloored())
            remark = tr("reported; %1 trials").arg(found->trials);
        else if (!result.isComplex() && !result.reportsMonteCarlo)
            remark = tr("value ± U holds %1 of the %2 trials").arg(coveredText(*found), QString::number(found->trials));
        if (!found->hasMoments)
            remark = tr("%1; trials give no u where an input has under four repeats, or ν ≤ 2").arg(remark);
        add(tr("Monte Carlo"), found->hasMoments ? std::optional(u) : std::nullopt, found->interval, remark);
        if (!found->hasMoments)
            table.rows.back().cells[1] = tr("none", "no standard uncertainty");
    }
    if (!result.isComplex()) {
        add(tr("Root sum of squares"), std::nullopt, around(result.rss));
        add(tr("Worst case"), std::nullopt, result.worstCase, result.worstCase ? QString() : tr("unbounded"));
    }
    return table.dropEmptyColumns();
}

TextTable resultsTable(const Job& job, const PointResult& point, std::optional<ShownIn> unit) {
    TextTable table{
        {tr("Symbol"), tr("Result"), tr("Value"), "U", "k", "ν", tr("In another form")},
        {Align::Left, Align::Wrapped, Align::Right, Align::Right, Align::Right, Align::Right, Align::Right}};
    for (const Result& result : point.results) {
        const UserUnits units(job, unit.value_or(usersUnitOf(job, *result.output)));
        const Statement statement = units.show(result, point.index).statement;
        table.rows.push_back({{result.output->symbol, result.output->label, statement.value,
                               statement.uncertainty + (result.isFloored() ? " ‡" : ""), fixedText(result.k, 2),
                               dofText(result.dof), statement.other()}});
    }
    return table.dropEmptyColumns();
}

TextTable inputsTable(const PointResult& point) {
    TextTable table{{tr("Symbol"), tr("Input"), tr("Value as entered"), tr("Taken as")},
                    {Align::Left, Align::Wrapped, Align::Wrapped, Align::Left}};
    QStringList seen;
    for (const InputNote& note : point.ownNotes()) {
        const bool isExact = std::visit([](const auto& known) { return known.isExact(); }, note.input);
        if (note.field == nullptr && !note.isFurtherRow && (isExact || seen.contains(note.name)))
            continue;
        seen << note.name;
        table.rows.push_back({{note.symbol, note.name, note.entered + (note.isInterpolated ? " †" : ""),
                               isExact ? tr("exact") : distributionText({&note})}});
    }
    return table;
}

TextTable detailsTable(const Job& job, const PointResult& point, const Result& result) {
    TextTable table{{tr("Detail"), tr("Value")}, {Align::Wrapped, Align::Wrapped}};
    const auto add = [&](const QString& label, const QString& text) { table.rows.push_back({{label, text}}); };
    for (const Figure& figure : point.figures)
        add(figure.label, figure.text);
    if (const Result* const m = point.find(job.procedure->mismatchOutput);
        m != nullptr && m->output->unit == ResultUnit::Ratio && m->worstCase && m->worstCase->low > 0) {
        const auto limits = [&](const QString& symbol, Interval range) {
            add(tr("Mismatch limits of %1").arg(symbol),
                tr("%1 % to %2 %, or %3 dB to %4 dB")
                    .arg(signedText(100 * (range.low - 1), 3), signedText(100 * (range.high - 1), 3),
                         signedText(decibelsOf(range.low), 3), signedText(decibelsOf(range.high), 3)));
        };
        limits(m->output->symbol, *m->worstCase);
        if (!m->output->reciprocal.empty())
            limits(QString::fromUtf8(m->output->reciprocal) + " = 1/" + m->output->symbol,
                   {1 / m->worstCase->high, 1 / m->worstCase->low});
    }
    if (result.isComplex()) {
        const Covariance& v = result.covariance;
        add(tr("Covariance of %1: Re·Re, Re·Im, Im·Im").arg(result.output->symbol),
            QStringList{QString::number(v.reRe, 'e', 3), QString::number(v.reIm, 'e', 3),
                        QString::number(v.imIm, 'e', 3)}
                .join(",  "));
        add(tr("Shape of the uncertainty, longest to shortest direction (1 : 1 is a circle)"), elongationText(v));
    }
    for (const auto& [other, r] : result.correlations)
        add(tr("Correlation of %1 with %2").arg(result.output->symbol, other->symbol),
            fixedText(r, 3).replace('-', u'−'));
    if (result.distance)
        add(tr("Difference over its uncertainty (up to 1 agrees)"), fixedText(*result.distance, 2));
    return table;
}

TextTable reflectionsTable(const PointResult& point) {
    TextTable table{{tr("Reflection"), tr("Known"), "ρ", tr("VSWR"), tr("Return loss"), tr("Mismatch loss")},
                    {Align::Wrapped, Align::Wrapped, Align::Right, Align::Right, Align::Right, Align::Right}};
    for (const ShownReflection& shown : point.reflections) {
        const bool isBound = shown.input.shape < Shape::Ring || (shown.isDerived && shown.input.value == 0.0);
        const double rho = isBound ? shown.largest : shown.input.magnitude();
        const bool isPassive = rho < 1;
        const QString measured = shown.input.shape == Shape::Ring ? tr("magnitude") : tr("magnitude and phase");
        table.rows.push_back(
            {{shown.name + ", " + shown.symbol, isBound ? tr("at most") : measured, fixedText(rho, 4),
              isPassive ? fixedText(vswrOf(rho), 3) : "–", rho > 0 ? fixedText(lossOf(rho), 1) + " dB" : "–",
              isPassive ? fixedText(-decibelsOf(1 - rho * rho), 3) + " dB" : "–"}});
    }
    return table;
}

TextTable instrumentsTable(const Job& job) {
    TextTable table{{tr("Instrument"), tr("Maker and model"), tr("Serial number"), tr("Certificate"), tr("Due"),
                     tr("Profile and files")},
                    {Align::Wrapped, Align::Wrapped, Align::Wrapped, Align::Wrapped, Align::Left, Align::Wrapped}};
    constexpr int mostArrows = 6;
    const auto shown = [](const QString& text) { return text.isEmpty() ? "–" : text; };
    for (const Reliance& used : reliancesOf(job)) {
        QStringList source = used.files;
        if (!used.profile.isEmpty())
            source.prepend((used.isEdited ? tr("%1, revision %2, edited") : tr("%1, revision %2"))
                               .arg(used.profile, QString::number(used.revision)));
        QString certificate = shown(used.certificate);
        if (!used.calibrated.isEmpty())
            certificate = used.certificate.isEmpty()
                              ? tr("none; calibration, of %1").arg(used.calibrated)
                              : tr("%1, of %2", "a certificate, and its date").arg(used.certificate, used.calibrated);
        table.rows.push_back({{used.depth > 0 ? QString("↳").repeated(std::min(used.depth, mostArrows)) + ' ' +
                                                    tr("traces to: %1").arg(used.role)
                                              : used.role,
                               shown(used.model), shown(used.serial), certificate, shown(used.due),
                               source.isEmpty() ? tr("typed in") : source.join("; ")},
                              used.depth > 0 ? TextTable::Style::Part : TextTable::Style::Plain});
    }
    return table;
}

TextTable notCountedTable(const Job& job, const Evaluation& evaluation) {
    TextTable table{{tr("Input"), tr("Why it is not in the budget")}, {Align::Wrapped, Align::Wrapped}};
    const auto stops = [&](const NotCounted& line) {
        return std::ranges::any_of(evaluation.warnings.all(), [&](const Warning& warning) {
            return warning.kind.level == Level::Stop && warning.place == line.field;
        });
    };
    for (const NotCounted& line : evaluation.notCounted)
        table.rows.push_back({{placeName(job, line.field), line.reason},
                              stops(line) ? TextTable::Style::Total : TextTable::Style::Plain});
    return table;
}

std::vector<TextTable> settingsTables(const Job& job, const Evaluation& evaluation) {
    constexpr std::size_t columnsPerTable = 4;
    std::map<double, std::map<int, const PointResult*>> byFrequency;
    for (const PointResult& point : evaluation.points)
        byFrequency[point.frequency.value_or(-1)][job.points[point.index].setup] = &point;
    std::vector<TextTable> tables;
    std::size_t column = 0;
    for (auto& [frequency, points] : byFrequency) {
        if (column++ % columnsPerTable == 0) {
            tables.push_back({{tr("Setting")}, {Align::Wrapped}});
            for (const Setup& setup : job.setups)
                tables.back().rows.push_back({{setup.name}});
        }
        TextTable& table = tables.back();
        table.headings << (frequency < 0 ? job.procedure->outputs.front().label : frequencyText(frequency));
        table.alignment += Align::Right;
        for (int setup = 0; setup < std::ssize(job.setups); ++setup) {
            const PointResult* const point = points[setup];
            table.rows[setup].cells << (point == nullptr
                                            ? "–"
                                            : statementOf(point->results.front()).headline().replace(" dB ", " ") +
                                                  (point->results.front().isFloored() ? " ‡" : ""));
        }
    }
    return tables;
}

QStringList footnotes(const Evaluation& evaluation) {
    QStringList notes;
    if (std::ranges::any_of(evaluation.points, &PointResult::isInterpolated))
        notes << tr(
            "† Uses equipment data interpolated between calibration points, with the larger neighbour's uncertainty.");
    if (std::ranges::any_of(evaluation.points, [](const PointResult& point) {
            return std::ranges::any_of(point.results, &Result::isFloored);
        }))
        notes << tr("‡ Raised to the lab's accredited capability (CMC), as ILAC P14 requires.");
    return notes;
}

QString monteCarloText(const Evaluation& evaluation) {
    const Simulation* least = nullptr;
    const Simulation* most = nullptr;
    for (const PointResult& point : evaluation.points) {
        const Result& main = point.results.front();
        if (!evaluation.monteCarlo || !main.monteCarlo || main.isComplex() || main.reportsMonteCarlo)
            continue;
        least =
            least == nullptr || main.monteCarlo->coveredRaised < least->coveredRaised ? main.monteCarlo.get() : least;
        most = most == nullptr || main.monteCarlo->coveredRaised > most->coveredRaised ? main.monteCarlo.get() : most;
    }
    if (least == nullptr || most == nullptr)
        return {};
    return coveredText(*least) == coveredText(*most)
               ? tr("Monte Carlo: value ± U holds %1 of the trials.").arg(coveredText(*least))
               : tr("Monte Carlo: from point to point, value ± U holds %1 to %2 of the trials.")
                     .arg(coveredText(*least), coveredText(*most));
}

QString verificationText(const Evaluation& evaluation) {
    int count = 0;
    int outside = 0;
    for (const PointResult& point : evaluation.points) {
        for (const Result& result : point.results) {
            count += result.distance ? 1 : 0;
            outside += result.distance > 1 ? 1 : 0;
        }
    }
    if (count == 0)
        return {};
    if (count == 1)
        return outside == 0 ? tr("Verification: the standard agrees with its certificate.")
                            : tr("Verification: the standard does not agree with its certificate.");
    return tr("Verification: the standard agrees with its certificate at %1 of %2 points.")
        .arg(count - outside)
        .arg(count);
}

} // namespace gb
