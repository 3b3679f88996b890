#include "report/certificate_results.h"

#include "base/printed_mark.h"
#include "job/conformity.h"
#include "report/certificate_facts.h"
#include "report/tables.h"
#include "report/verdict.h"
#include "rf/reflection.h"
#include "uncertainty/rounding.h"

namespace gb {
namespace {

constexpr QStringView noFigure = u"–";

QString signedText(double value, int decimals) {
    return fixedText(value, decimals).replace('-', u'−');
}

ItemReflection polarFormOf(const ComplexInput& known) {
    constexpr double widestPhase = 180;
    PolarUncertainty u{known.covariance.rms(), 0};
    std::optional<double> phase;
    if (known.shape == Shape::Arc) {
        u = known.arc;
        phase = known.phase;
    } else if (known.shape == Shape::Vector && known.value != 0.0) {
        phase = std::arg(known.value);
        const Covariance turned =
            Covariance::fromMoments(known.covariance.trace(), known.covariance.pseudo() * std::polar(1.0, -2 * *phase));
        u = {std::sqrt(std::max(0.0, turned.reRe)), std::sqrt(std::max(0.0, turned.imIm)) / known.magnitude()};
    }
    return {known.magnitude(), ItemReflection::k * u.uMagnitude,
            phase ? std::optional(*phase / radiansPerDegree) : std::nullopt,
            std::min(widestPhase, ItemReflection::k * u.uPhase / radiansPerDegree),
            Coverage{{}, ItemReflection::k}.probabilityWith(known.dof, false)};
}

/// "98.5 %" as its figure and its unit. "+0.14 −0.12 dB" is one figure.
std::pair<QString, QString> splitAtUnit(const QString& text) {
    const qsizetype space = text.lastIndexOf(' ');
    if (space < 0 || text.back().isDigit())
        return {text, {}};
    return {text.left(space), text.mid(space + 1)};
}

bool areAllEqual(const QStringList& cells) {
    QStringList figures = cells;
    figures.removeAll(noFigure);
    return figures.count(figures.value(0)) == figures.size();
}

QString firstFigureOf(const QStringList& cells) {
    const auto found = std::ranges::find_if(cells, [](const QString& cell) { return cell != noFigure; });
    return found == cells.end() ? QString() : *found;
}

/// An empty figure is one that differs from row to row, and so has a column.
QString monteCarloSentence(const QString& probability) {
    if (probability.isEmpty())
        return tr(
            "U spans the coverage interval found by Monte Carlo (JCGM 101), for the coverage probability beside it.");
    return tr("U spans the coverage interval found by Monte Carlo (JCGM 101), for a coverage probability of %1.")
        .arg(probability);
}

/// Likewise.
QString coverageSentence(const QString& k, const QString& probability) {
    if (k.isEmpty() && probability.isEmpty())
        return tr("U is the expanded uncertainty (JCGM 100): the standard uncertainty times the coverage factor k "
                  "beside it, for the coverage probability beside it.");
    if (k.isEmpty())
        return tr("U is the expanded uncertainty (JCGM 100): the standard uncertainty times the coverage factor k "
                  "beside it, for a coverage probability of %1.")
            .arg(probability);
    if (probability.isEmpty())
        return tr("U is the expanded uncertainty (JCGM 100): the standard uncertainty times the coverage factor k = "
                  "%1, for the coverage probability beside it.")
            .arg(k);
    return tr("U is the expanded uncertainty (JCGM 100): the standard uncertainty times the coverage factor k = %1, "
              "for a coverage probability of %2.")
        .arg(k, probability);
}

/// "Passes at all points" must not be taken to cover frequencies at which a setting was never measured.
QStringList settingsThatEndEarly(const Job& job) {
    std::vector<double> ends(job.setups.size());
    for (const JobPoint& point : job.points)
        ends[point.setup] = std::max(ends[point.setup], point.frequency.value_or(0));
    QStringList sentences;
    for (std::size_t index = 0; index < ends.size(); ++index)
        if (ends[index] > 0 && ends[index] < std::ranges::max(ends))
            sentences << tr("The setting %1 was measured only up to %2.")
                             .arg(job.setups[index].name, withPrintedMark(frequencyText(ends[index])));
    return sentences;
}

class ResultsWriter {
public:
    ResultsWriter(const Job& job, const Evaluation& evaluation)
        : job_(job), evaluation_(evaluation), reflections_(itemReflectionsOf(job)) {
        results_.table.rows.resize(evaluation.points.size());
    }

    CertifiedResults write() {
        addPlaces();
        for (const Output* const output : certifiedOutputs(job_, evaluation_))
            addOutput(*output);
        addCoverageNotes();
        addReflection();
        addDecisions();
        addMarks();
        results_.notes << headingNotes_ << settingsThatEndEarly(job_);
        results_.notes.removeDuplicates();
        return std::move(results_);
    }

private:
    template <class CellOf>
    [[nodiscard]] QStringList cellsOf(CellOf cellOf) const {
        QStringList cells;
        for (const PointResult& point : evaluation_.points) {
            const QString cell = cellOf(point);
            cells << (cell.isEmpty() ? noFigure.toString() : cell);
        }
        return cells;
    }

    template <class CellOf>
    [[nodiscard]] QStringList cellsOf(const Output& output, CellOf cellOf) const {
        return cellsOf([&](const PointResult& point) {
            const Result* const result = point.find(output.key);
            return result == nullptr ? QString() : QString(cellOf(*result, point.index));
        });
    }

    /// Only a wrapped column holds words, which may be the user's. The others hold figures.
    void addColumn(const QString& heading, const QStringList& cells, Align alignment = Align::Decimal) {
        if (firstFigureOf(cells).isEmpty())
            return;
        results_.table.headings << heading;
        results_.table.alignment += alignment;
        for (qsizetype row = 0; row < cells.size(); ++row)
            results_.table.rows[row].cells << (alignment == Align::Wrapped ? cells[row] : withPrintedMark(cells[row]));
    }

    void addFigures(const QString& heading, QStringList cells, const QString& percentIs = "%") {
        QStringList units;
        for (const QString& cell : cells)
            units << (cell == noFigure ? cell : splitAtUnit(cell).second);
        const QString unit = areAllEqual(units) ? firstFigureOf(units) : QString();
        if (!unit.isEmpty())
            for (QString& cell : cells)
                cell = splitAtUnit(cell).first;
        addColumn(unit.isEmpty() ? heading : heading + " (" + (unit == "%" ? percentIs : unit) + ')', cells);
    }

    void addPlaces() {
        constexpr double widestSpan = 1e3; // Below the unit, before zeros crowd the digits out.
        addColumn(tr("Setting"),
                  cellsOf([&](const PointResult& point) { return job_.setups[job_.points[point.index].setup].name; }),
                  Align::Wrapped);
        Interval range{infinity, 0};
        for (const PointResult& point : evaluation_.points)
            if (point.frequency)
                range = {std::min(range.low, *point.frequency), std::max(range.high, *point.frequency)};
        const Prefix prefix = prefixFor(std::clamp(range.high, 1.0, 1e9));
        addFigures(tr("Frequency"), cellsOf([&](const PointResult& point) -> QString {
                       if (!point.frequency)
                           return {};
                       if (range.low * widestSpan < prefix.scale)
                           return frequencyText(*point.frequency);
                       return shortText(*point.frequency / prefix.scale, 14) + ' ' + prefix.symbol + "Hz";
                   }));
    }

    void addOutput(const Output& output) {
        const UserUnits units(job_, evaluation_, output);
        std::vector<Statement> statements(evaluation_.points.size());
        const QStringList values = cellsOf(output, [&](const Result& result, std::size_t index) {
            return (statements[index] = units.show(result, index).statement).value;
        });
        const QStringList reaches = cellsOf(output, [&](const Result& result, std::size_t index) {
            return result.reportedU() == 0 ? QString() : QString(statements[index].uncertainty).remove("± ");
        });
        const auto decimalsAt = [&](std::size_t index) {
            return static_cast<int>(statements[index].uncertainty.section('.', 1).size());
        };
        const auto parts = [&](double (*part)(Phasor)) {
            return cellsOf(output, [&](const Result& result, std::size_t index) {
                constexpr int decimalsOfAnExactValue = 6;
                return signedText(part(result.value),
                                  result.reportedU() == 0 ? decimalsOfAnExactValue : decimalsAt(index));
            });
        };
        const QString name = certifiedName(job_, output);
        if (output.unit == ResultUnit::Complex) {
            addColumn(tr("%1, real part").arg(name), parts([](Phasor value) { return value.real(); }));
            addColumn(tr("%1, imaginary part").arg(name), parts([](Phasor value) { return value.imag(); }));
        } else {
            addFigures(name, values);
        }
        addFigures("U", reaches, tr("% points"));
        addCoverage(output);
        if (!output.definition.isEmpty())
            headingNotes_ << output.definition;
        if (output.unit == ResultUnit::Complex) {
            addColumn(tr("Magnitude"), parts([](Phasor value) { return std::abs(value); }));
            addColumn(tr("Phase (°)"), cellsOf(output, [](const Result& result, std::size_t) {
                          return result.value == 0.0 ? QString()
                                                     : signedText(std::arg(result.value) / radiansPerDegree, 1);
                      }));
            addColumn(tr("U of phase (°)"), cellsOf(output, [](const Result& result, std::size_t) {
                          const double sine = result.reportedU() / std::abs(result.value);
                          return sine < 1 ? fixedText(std::asin(sine) / radiansPerDegree, 1) : QString("180");
                      }));
            headingNotes_ << tr("For the complex value, U is the radius of a circle about it.");
        }
        if (units.unit() == ShownIn::Percent)
            headingNotes_ << tr("U in % points is absolute: it is not a share of the value.");
        if (std::ranges::any_of(reaches, [](const QString& reach) { return reach.startsWith('+'); }))
            headingNotes_ << tr("Where U has two figures, the interval reaches that far above and below the value.");
    }

    /// k and its probability go into a sentence where all rows share them, and otherwise into columns.
    void addCoverage(const Output& output) {
        const auto ofUncertain = [&](auto text) {
            return cellsOf(output, [&](const Result& result, std::size_t) {
                return result.reportedU() == 0 ? QString() : QString(text(result));
            });
        };
        const QStringList factors = ofUncertain(
            [](const Result& result) { return result.isReportedFromTrials() ? QString() : fixedText(result.k, 2); });
        const QStringList probabilities = ofUncertain([&](const Result& result) {
            return shortText(
                       100 * (result.isReportedFromTrials() ? job_.coverage.probabilityOf(false) : result.probability),
                       4) +
                   " %";
        });
        if (firstFigureOf(probabilities).isEmpty())
            return;
        if (!areAllEqual(factors))
            addColumn("k", factors);
        if (!areAllEqual(probabilities))
            addFigures(tr("Coverage"), probabilities);
        const auto shared = [](const QStringList& cells) {
            return areAllEqual(cells) ? withPrintedMark(firstFigureOf(cells)) : QString();
        };
        const QString sentence = firstFigureOf(factors).isEmpty()
                                     ? monteCarloSentence(shared(probabilities))
                                     : coverageSentence(shared(factors), shared(probabilities));
        coverages_.emplace_back(certifiedName(job_, output), sentence);
    }

    void addCoverageNotes() {
        const bool areAlike =
            std::ranges::all_of(coverages_, [&](const auto& one) { return one.second == coverages_.front().second; });
        for (const auto& [name, sentence] : coverages_)
            results_.notes << (areAlike ? sentence : tr("%1: %2").arg(name, sentence));
    }

    void addReflection() {
        if (reflections_.empty())
            return;
        const auto cells = [&](auto text) {
            return cellsOf([&](const PointResult& point) {
                return reflections_[point.index] ? QString(text(*reflections_[point.index])) : QString();
            });
        };
        const auto valueText = [](double value, double expanded) {
            return expanded > 0 ? signedText(value, std::max(0, roundUncertainty(expanded).decimals))
                                : shortText(value, 4).replace('-', u'−');
        };
        const auto reachText = [&](double expanded) {
            return expanded > 0 ? valueText(expanded, expanded) : QString();
        };
        using One = const ItemReflection&;
        const QStringList magnitudes = cells([&](One one) { return valueText(one.magnitude, one.expanded); });
        const QStringList reaches = cells([&](One one) { return reachText(one.expanded); });
        const QStringList phases =
            cells([&](One one) { return one.phase ? valueText(*one.phase, one.phaseExpanded) : QString(); });
        addColumn("ρ", magnitudes);
        addColumn("U(ρ)", reaches);
        addColumn(tr("Phase (°)"), phases);
        addColumn(tr("U of phase (°)"), cells([&](One one) { return reachText(one.phaseExpanded); }));
        if (firstFigureOf(magnitudes).isEmpty()) {
            headingNotes_ << tr("No measured reflection of the item went into this calibration.");
            return;
        }
        double least = 1;
        for (const auto& reflection : reflections_)
            least = reflection ? std::min(least, reflection->probability) : least;
        headingNotes_ << (firstFigureOf(phases).isEmpty()
                              ? tr("ρ is the magnitude of the item's reflection coefficient.")
                              : tr("ρ and phase are those of the item's reflection coefficient."))
                      << (firstFigureOf(reaches).isEmpty()
                              ? tr("The reflection is given for information only, without an uncertainty.")
                              : tr("The reflection's U has k = 2, for a coverage probability of about %1 %.")
                                    .arg(fixedText(100 * least, 0)));
        if (!citesAnAnalyser(job_))
            headingNotes_ << tr(
                "No analyser is cited, so the statement of traceability does not cover the reflection.");
    }

    void addDecisions() {
        const Output& judged = job_.procedure->judgedOutput();
        const UserUnits units(job_, evaluation_, judged);
        const auto cells = [&](auto text) {
            return cellsOf(judged, [&](const Result& result, std::size_t index) {
                if (result.conformity && result.conformity->decision > Decision::Pass)
                    results_.table.rows[index].style = TextTable::Style::Failure;
                return result.conformity ? QString(text(*result.conformity, units.show(result, index))) : QString();
            });
        };
        addFigures(tr("From nominal"),
                   cells([](const Conformity&, const ShownResult& shown) { return shown.deviation; }));
        addColumn(tr("Limits"), cells([](const Conformity&, const ShownResult& shown) { return shown.limits; }),
                  Align::Left);
        addColumn(tr("Decision"), cells([](const Conformity& conformity, const ShownResult&) {
                      return decisionText(conformity.decision);
                  }),
                  Align::Wrapped);
    }

    void addMarks() {
        const std::vector<const Output*> outputs = certifiedOutputs(job_, evaluation_);
        QStringList cells;
        for (const PointResult& point : evaluation_.points) {
            const auto isFloored = [&](const Output* output) {
                const Result* const result = point.find(output->key);
                return result != nullptr && result->isFloored();
            };
            cells << QString(point.isInterpolated ? "†" : "") + (std::ranges::any_of(outputs, isFloored) ? "‡" : "") +
                         (isOutsideTheAccreditation(job_, point) ? "*" : "");
        }
        const QString used = cells.join(QString());
        if (used.isEmpty())
            return;
        results_.table.headings << tr("Note");
        results_.table.alignment += Align::Left;
        for (qsizetype row = 0; row < cells.size(); ++row)
            results_.table.rows[row].cells << cells[row];
        if (std::ranges::any_of(reflections_, [](const auto& one) { return one && one->isInterpolated; }))
            headingNotes_ << tr("† Uses interpolated data, the item's reflection among them.");
        else if (used.contains(u'†'))
            headingNotes_ << tr("† Uses data that were interpolated between calibration points.");
        if (used.contains(u'‡'))
            headingNotes_ << tr("‡ U is raised to the laboratory's accredited capability (ILAC P14).");
        if (used.contains('*'))
            headingNotes_ << tr("* Outside the scope of the laboratory's accreditation.");
    }

    const Job& job_;
    const Evaluation& evaluation_;
    std::vector<std::optional<ItemReflection>> reflections_;
    CertifiedResults results_;
    std::vector<std::pair<QString, QString>> coverages_; ///< Each result's name, and the sentence on its U.
    QStringList headingNotes_;
};

} // namespace

std::vector<std::optional<ItemReflection>> itemReflectionsOf(const Job& job) {
    const Key key = job.procedure->certifiedReflection;
    const Section* const item = key.role.empty() ? nullptr : job.setups.front().find(key.role);
    if (item == nullptr)
        return {};
    std::vector<std::optional<ItemReflection>> reflections(job.points.size());
    const auto* const series = item->get<ReflectionSeries>(key.field);
    if (series == nullptr || item->text("use") == "limit")
        return reflections;
    for (std::size_t index = 0; index < job.points.size(); ++index) {
        const ReflectionAt found = series->at({job.points[index].frequency});
        if (found.input.shape < Shape::Ring)
            continue;
        const bool dropsPhase = item->text("use") == "magnitude" && found.input.shape >= Shape::Arc;
        reflections[index].emplace(polarFormOf(dropsPhase ? found.input.withoutPhase() : found.input)).isInterpolated =
            found.isInterpolated;
    }
    return reflections;
}

std::vector<const Output*> certifiedOutputs(const Job& job, const Evaluation& evaluation) {
    std::vector<const Output*> outputs;
    for (const Output& output : job.procedure->outputs) {
        const auto isWanted = [&](const PointResult& point) {
            const Result* const result = point.find(output.key);
            return result != nullptr && (outputs.empty() || result->conformity || !output.relativeTo.role.empty());
        };
        if (std::ranges::any_of(evaluation.points, isWanted))
            outputs.push_back(&output);
    }
    return outputs;
}

QString certifiedName(const Job& job, const Output& output) {
    const Entry* const reference =
        output.relativeTo.role.empty() ? nullptr : job.setups.front().find(output.relativeTo);
    return reference == nullptr ? output.label
                                : tr("%1 relative to %2")
                                      .arg(job.procedure->outputs.front().label,
                                           withPrintedMark(frequencyText(std::get<double>(reference->value))));
}

bool isOutsideTheAccreditation(const Job& job, const PointResult& point) {
    return job.capability && !capabilityAt(*job.capability, point.frequency, point.results.front());
}

QStringList conformityStatement(const Job& job, const Evaluation& evaluation) {
    const auto verdict = verdictOf(job, evaluation);
    if (!verdict)
        return {};
    const Output& judged = job.procedure->judgedOutput();
    std::map<bool, std::vector<std::size_t>, std::greater<>> pointsOfRule; // By whether it has a guard band.
    for (const PointResult& point : evaluation.points)
        if (const Result* const result = point.find(judged.key); result != nullptr && result->conformity)
            pointsOfRule[result->conformity->hasGuardBand].push_back(point.index);
    QStringList sentences{verdict->text + '.',
                          tr("The limits in the table apply to this result: %1.").arg(judged.label)};
    if (const QString source = detailOf(job, "specification"); !source.isEmpty())
        sentences << tr("They are from: %1.").arg(source);
    for (const auto& [hasGuardBand, points] : pointsOfRule) {
        const QString rule = decisionRuleText({.limits = {}, .hasGuardBand = hasGuardBand});
        sentences << (pointsOfRule.size() == 1 ? rule : tr("%1 It applies at %2.").arg(rule, pointsText(job, points)));
    }
    return sentences;
}

CertifiedResults certifiedResultsOf(const Job& job, const Evaluation& evaluation) {
    return ResultsWriter(job, evaluation).write();
}

} // namespace gb
