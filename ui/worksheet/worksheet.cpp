#include "worksheet/worksheet.h"

#include "job/bench.h"
#include "job/evaluate.h"
#include "plots/setup_drawing.h"
#include "plots/typeset.h"
#include "report/budget_table.h"
#include "report/record_tables.h"
#include "report/tables.h"
#include "report/verdict.h"
#include "uncertainty/rounding.h"
#include "worksheet/figures.h"
#include "worksheet/lab_settings.h"
#include "worksheet/strips.h"

#include <QPainter>

namespace gb {
namespace {

using Style = Report::Style;

/// "Label: value.", with the labels that share a value in one sentence.
QStringList sentencesOf(const TextTable& details) {
    QStringList values;
    QMap<QString, QStringList> labels;
    QStringList seen;
    for (const TextTable::Row& row : details.rows) {
        if (seen.contains(row.cells.front()))
            continue; // Of a reference frequency, and not of this point.
        seen << row.cells.front();
        values << row.cells.back();
        labels[row.cells.back()] << row.cells.front();
    }
    values.removeDuplicates();
    for (QString& value : values)
        value = labels[value].join("; ") + ": " + value + (value.endsWith('.') ? "" : ".");
    return values;
}

class WorksheetWriter {
public:
    WorksheetWriter(const Job& job, const Evaluation& evaluation, const Record& record, const QString& approver)
        : job_(job), evaluation_(evaluation), record_(record), approver_(approverOf(job, approver)),
          lab_(LabSettings::load().forJob(job)),
          featured_(std::make_shared<PointResult>(evaluateInFull(job, leastCertainPoint(evaluation)))),
          inputs_(inputTablesOf(job, evaluation, *featured_)),
          report_(Report::onLetterhead(titleOf(job),
                                       record.number == 0 ? tr("DRAFT, not issued")
                                                          : tr("Worksheet %1").arg(recordNumberText(record.number)),
                                       lab_)) {}

    Report write() {
        addParticulars();
        report_.add(Style::Heading, tr("Result"));
        if (const auto verdict = verdictOf(job_, evaluation_))
            report_.blocks.emplace_back(Report::Text{
                verdict->text, verdict->decision > Decision::Pass ? Style::Failure : Style::Emphasis, true});
        isSweep() ? addSweep() : addSingleResult();
        report_.add(Style::Note, (footnotes(evaluation_) << monteCarloNote()).join(' ').trimmed());
        addWarnings();
        addNotCounted();
        addMethod();
        addInputs();
        addBudget();
        if (isSweep())
            addOtherResults();
        const std::size_t placeOfFigures = report_.blocks.size();
        addSignatures();
        insertFigures(report_, placeOfFigures, job_, evaluation_, featured_, lab_.figures);
        return std::move(report_);
    }

private:
    [[nodiscard]] bool isSweep() const { return evaluation_.points.size() > 1; }

    [[nodiscard]] ShownResult shownOf(const Result& result) const {
        return UserUnits(job_, evaluation_, *result.output).show(result, featured_->index);
    }

    void addTables(QString heading, const std::vector<TextTable>& tables) {
        for (const TextTable& table : tables)
            report_.add(std::exchange(heading, {}), table);
    }

    [[nodiscard]] QString monteCarloNote() const {
        const auto& options = evaluation_.monteCarlo;
        if (!options)
            return {};
        const QString run =
            (options->adaptive
                 ? tr("The trials ran until the result was stable, with seed %2; the most allowed was %1.")
                 : tr("Each point had %1 trials, with seed %2."))
                .arg(QString::number(options->trials), QString::number(options->seed));
        const QString found = monteCarloText(evaluation_);
        return found.isEmpty() ? tr("Monte Carlo: %1").arg(run) : found + ' ' + run;
    }

    void addWarnings() {
        if (evaluation_.warnings.all().empty())
            return;
        if (evaluation_.warnings.count(Level::Note) < evaluation_.warnings.all().size()) // A note names itself.
            report_.add(Style::Heading, tr("Warnings"));
        for (const Warning& warning : evaluation_.warnings.all()) {
            report_.add(warning.kind.level == Level::Stop ? Style::Failure : Style::Body, levelledText(warning));
            if (!warning.reason.isEmpty())
                report_.add(Style::Emphasis,
                            tr("Issued in spite of this, for the following reason: %1").arg(warning.reason));
        }
    }

    void addNotCounted() {
        TextTable table = notCountedTable(job_, evaluation_);
        for (TextTable::Row& row : table.rows) // Those in bold are stops.
            row.style = row.style == TextTable::Style::Total ? TextTable::Style::Failure : row.style;
        const QStringList omissions =
            job_.procedure->omissions != nullptr ? job_.procedure->omissions(job_) : QStringList();
        if (table.rows.empty() && !omissions.isEmpty())
            report_.add(Style::Heading, tr("Not counted"));
        report_.add(tr("Not counted"), table);
        report_.add(Style::Body, omissions.join(' '));
    }

    void addParticulars() {
        const QString where = isSweep() ? tr("%1 points").arg(job_.points.size()) : pointText(job_, 0);
        Particulars particulars = particularsOf(job_);
        if (itemOf(*job_.procedure, job_.document).isEmpty())
            particulars.insert(particulars.begin(), {tr("Item"), "–"});
        particulars.insert(particulars.begin(),
                           {tr("Measurement"), measurandOf(job_) + (where.isEmpty() ? QString() : ", " + where)});
        const auto addGap = [&](bool isMissing, const QString& label) { // A record shows what it should have had.
            if (isMissing)
                particulars.emplace_back(label, "–");
        };
        if (const QString source = detailOf(job_, "specification"); !source.isEmpty())
            particulars.emplace_back(tr("Limits from"), source);
        addGap(detailOf(job_, "date").isEmpty(), tr("Date measured"));
        addGap((detailOf(job_, "temperature") + detailOf(job_, "conditions")).isEmpty(), tr("Conditions"));
        particulars.emplace_back(tr("Technician"),
                                 detailOf(job_, "technician").isEmpty() ? "–" : detailOf(job_, "technician"));
        particulars.push_back(record_.number == 0
                                  ? std::pair(tr("Printed"), QDate::currentDate().toString(Qt::ISODate))
                                  : std::pair(tr("Issued"), record_.issued.toString("yyyy-MM-dd HH:mm t")));
        report_.add(Style::Title, titleOf(job_));
        report_.blocks.emplace_back(Report::Fields{particulars});
        if (record_.replaces != 0)
            report_.add(Style::Emphasis, tr("This worksheet replaces worksheet %1. Reason: %2")
                                             .arg(recordNumberText(record_.replaces), record_.reason));
        if (const QString name = detailOf(job_, "corrected_by"); !name.isEmpty() && record_.replaces != 0)
            report_.add(Style::Body, tr("The correction was made by %1.").arg(name));
        for (const QString& change : record_.changes.certified + record_.changes.entered)
            report_.add(Style::Note, change);
        if (record_.submission != 0)
            report_.add(Style::Body, tr("It was submission %1, and %2 reviewed and approved it "
                                        "at the time of issue.")
                                         .arg(QString::number(record_.submission), approver_));
        if (!detailOf(job_, "notes").isEmpty())
            report_.add(Style::Body, tr("Notes: %1").arg(detailOf(job_, "notes")));
    }

    void addSingleResult() {
        const Result& main = featured_->results.front();
        const ShownResult shown = shownOf(main);
        report_.add(Style::Result,
                    main.output->symbol + " = " + shown.statement.headline() + (main.isFloored() ? " ‡" : ""));
        report_.add(Style::Body, (QStringList{main.output->label} + asidesOf(shown)).join(";  "));
        report_.add(Style::Body, coverageText(main, job_.coverage));
        QStringList others;
        for (const Result& result : featured_->results)
            if (&result != &main)
                others << tr("%1: %2 = %3 (%4).")
                              .arg(result.output->label, result.output->symbol,
                                   shownOf(result).statement.headline() + (result.isFloored() ? " ‡" : ""),
                                   result.isReportedFromTrials() ? tr("Monte Carlo interval")
                                                                 : "k = " + fixedText(result.k, 2));
        report_.add(Style::Body, others.join("  "));
        for (const Result& result : featured_->results)
            if (result.conformity)
                report_.add(Style::Body, tr("Conformity of %1: %2 %3")
                                             .arg(result.output->symbol, conformityText(result, shownOf(result).limits),
                                                  decisionRuleText(*result.conformity)));
        report_.add(Style::Body, verificationText(evaluation_));
    }

    void addSweep() {
        const Output& main = job_.procedure->outputs.front();
        if (job_.setups.size() > 1)
            for (const TextTable& table : settingsTables(job_, evaluation_))
                report_.blocks.emplace_back(table);
        addSweepTable(job_.setups.size() > 1 ? tr("Each point") : QString(), main, SweepTable::Columns::Figures);
        const QString probability =
            QString::number(100 * job_.coverage.probabilityOf(main.unit == ResultUnit::Complex), 'g', 4);
        if (job_.reportsMonteCarlo && main.unit != ResultUnit::Complex)
            report_.add(Style::Note,
                        tr("The uncertainty is the Monte Carlo interval of %1 % coverage.").arg(probability));
        else
            report_.add(Style::Note, job_.coverage.k
                                         ? tr("U is the expanded uncertainty, with k as chosen. The table gives the "
                                              "coverage of that k at each point.")
                                         : tr("U is the expanded uncertainty for %1 % coverage.").arg(probability));
        addDecisions();
        report_.add(Style::Body, verificationText(evaluation_));
    }

    void addSweepTable(const QString& heading, const Output& output, SweepTable::Columns columns) {
        const SweepTable sweep(job_, evaluation_, output, columns);
        TextTable table = sweep.whole();
        for (std::size_t index = 0; index < table.rows.size(); ++index)
            if (sweep.decision(index) > Decision::Pass)
                table.rows[index].style = TextTable::Style::Failure;
        report_.add(heading, table);
        tabulated_.push_back(&output);
        QStringList sentences = sweep.legend();
        sentences.removeIf([&](const QString& sentence) { return explained_.contains(sentence); });
        explained_ << sentences;
        report_.add(Style::Note, sentences.join(' '));
    }

    void addDecisions() {
        const Output& judged = job_.procedure->judgedOutput();
        QStringList rules;
        for (const PointResult& point : evaluation_.points)
            if (const Result* const result = point.find(judged.key); result != nullptr && result->conformity)
                rules << decisionRuleText(*result->conformity);
        rules.removeDuplicates();
        if (rules.isEmpty())
            return;
        addSweepTable(tr("Conformity of %1").arg(judged.symbol), judged, SweepTable::Columns::Decisions);
        report_.add(Style::Body, rules.join(' '));
    }

    void addMethod() {
        report_.add(tr("Instruments and traceability"), instrumentsTable(job_));
        report_.add(Style::Heading, tr("Set-up and equation"));
        std::vector<Stage> stages;
        for (const Role& role : job_.procedure->equipment)
            if (const Section* const section = job_.setups.front().find(role.key);
                section != nullptr || &role == &job_.procedure->equipment.front())
                stages.push_back({&role,
                                  true,
                                  section != nullptr ? section->text("model") : QString(),
                                  {},
                                  section != nullptr && role.facesBack(section->typed)});
        if (job_.procedure->own) {
            addTypesetEquations(*job_.procedure->own->system);
        } else {
            report_.blocks.emplace_back(
                Report::Drawing{80,
                                [stages, procedure = job_.procedure](QPainter& painter, const QRectF& area) {
                                    paintSetup(painter, area, *procedure, stages, QPalette(Qt::white, Qt::white));
                                },
                                true});
            for (const QString& line : inputs_.equations)
                report_.add(Style::Body, line);
        }
        if (std::ranges::any_of(job_.setups, [](const Setup& setup) { return !setup.extras.empty(); }))
            report_.add(Style::Body,
                        job_.procedure->outputs.front().unit == ResultUnit::Decibel
                            ? tr("Each X is a further row: its effect on the result, in dB.")
                            : tr("Each X is a further row: its effect on the result, as a factor about 1."));
        if (job_.approximation == Approximation::SmallReflection)
            report_.add(Style::Body,
                        tr("The mismatch is linearised for small reflections. Monte Carlo uses the exact equation."));
    }

    void addTypesetEquations(const equations::System& system) {
        constexpr double widthOnAnyPaper = 660;
        constexpr double tallest = 700; // A drawing can't run over two pages, and the typed text follows anyway.
        QFont font = reportFont(Style::Body);
        font.setPixelSize(13);
        for (std::size_t index = 0; index < system.equations.size(); ++index)
            if (const TypesetEquation equation(system, index, font, widthOnAnyPaper); equation.height() < tallest)
                report_.blocks.emplace_back(
                    Report::Drawing{equation.height(), [equation](QPainter& painter, const QRectF& area) {
                                        painter.setPen(Qt::black);
                                        equation.paint(painter, area.topLeft() + QPointF(12, 0));
                                    }});
        QStringList typed = inputs_.equations;
        typed.removeIf([](const QString& line) { return line.trimmed().isEmpty(); });
        report_.add(Style::Note,
                    tr("As typed: %1. The inputs enter in base units, with angles in radians.").arg(typed.join(";  ")));
    }

    void addInputs() {
        if (!inputs_.listsTheReadings)
            report_.add(tr("Readings, as typed"), readingsTable(job_));
        report_.add(inputs_.listsTheReadings
                        ? tr("Readings as typed, and the inputs that the budget does not spell out")
                        : tr("Inputs that the budget does not spell out"),
                    inputs_.list);
        addTables(tr("Inputs at each point"), inputs_.byPoint);
        const auto hasShape = [&](Shape shape) {
            return std::ranges::any_of(featured_->ownNotes(), [&](const InputNote& note) {
                const auto* const known = std::get_if<ComplexInput>(&note.input);
                return known != nullptr && !known->isExact() && known->shape == shape;
            });
        };
        QStringList notes;
        if (hasShape(Shape::Disk))
            notes << tr("A maximum is taken as uniform over a disk.");
        if (hasShape(Shape::Ring))
            notes << tr("A magnitude with any phase is taken as uniform round a ring.");
        if (hasShape(Shape::Arc))
            notes << tr("A rough phase is one that is uncertain by more than 10°.");
        if (hasShape(Shape::Vector))
            notes << tr("A complex input's u is that of its real and its imaginary part, unless one is in degrees.");
        if (inputs_.isInterpolated)
            notes << tr("† marks an interpolated value.");
        report_.add(Style::Note, notes.join(' '));
    }

    void addBudget() {
        const Result& main = featured_->results.front();
        report_.add(isSweep() ? tr("Uncertainty budget of %1 at %2, where U is largest")
                                    .arg(main.output->symbol, pointText(job_, featured_->index))
                              : tr("Uncertainty budget of %1").arg(main.output->symbol),
                    budgetTable(*featured_, main, {.isByShare = true, .showsParts = lab_.printsMismatchParts}));
        QStringList sentences;
        if (!main.isComplex()) {
            const ShownIn unit = usersUnitOf(job_, *main.output);
            const double value = main.value.real();
            const QString rss = intervalText({value - main.rss, value + main.rss}, main, unit);
            const QString firstOrder = amountText(main.uFirstOrder, main);
            if (main.worstCase)
                sentences
                    << tr("For comparison, the worst case is %1, the root sum of squares %2, and u to first order %3.")
                           .arg(intervalText(*main.worstCase, main, unit), rss, firstOrder);
            else
                sentences << tr("For comparison, the worst case is unbounded, the root sum of squares %1, and u to "
                                "first order %2.")
                                 .arg(rss, firstOrder);
        }
        report_.add(Style::Note, (sentences + sentencesOf(detailsTable(job_, *featured_, main))).join(' '));
        addTables(tr("The standard uncertainty of each of its lines, at each point"), inputs_.contributions);
    }

    void addOtherResults() {
        for (const Output& output : job_.procedure->outputs)
            if (output.isDifference && featured_->find(output.key) != nullptr)
                addSweepTable(output.label, output, SweepTable::Columns::Figures);
        addTables(tr("Other results, each with its U"), otherResultsTables(job_, evaluation_, tabulated_));
    }

    void addSignatures() {
        const QString technician = detailOf(job_, "technician");
        report_.addSignatures({technician.isEmpty() ? tr("Measured by: signature and date")
                                                    : tr("Measured by %1: signature and date").arg(technician),
                               approver_.isEmpty()
                                   ? tr("Checked and approved by: signature and date")
                                   : tr("Checked and approved by %1: signature and date").arg(approver_)});
    }

    const Job& job_;
    const Evaluation& evaluation_;
    const Record& record_;
    QString approver_;
    LabSettings lab_;
    std::shared_ptr<const PointResult> featured_;
    InputTables inputs_;
    Report report_;
    QStringList explained_; ///< The sentences on headings that are printed already.
    std::vector<const Output*> tabulated_;
};

} // namespace

Report worksheetOf(const Job& job, const Evaluation& evaluation, const Record& record, const QString& approver) {
    return WorksheetWriter(job, evaluation, record, approver).write();
}

} // namespace gb
