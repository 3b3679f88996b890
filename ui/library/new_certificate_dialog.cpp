#include "library/new_certificate_dialog.h"

#include "analysis/drift.h"
#include "equipment/kept_figures.h"
#include "forms/certificate_dialog.h"
#include "library/profile_dialog.h"
#include "uncertainty/rounding.h"
#include "widgets/row_table.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace gb {
namespace {

/// A certificate is cited for these, so none of their old figures is kept.
constexpr std::array calibratedKeys{"cal_factor", "efficiency", "attenuation"};

/// The old certificate's frequencies are kept as rows to type into, and none of its figures.
QJsonObject readyForNewFigures(QJsonObject data) {
    for (const char* key :
         {"certificate_number", "calibrated", "due", "traceability", "example", "calibrated_by", "calibrations"})
        data.remove(key);
    QJsonArray imports; // Figures that are typed anew no longer come from the old file.
    for (const auto& record : data.take("import").toArray())
        if (std::ranges::none_of(calibratedKeys, [&](const char* key) {
                return record.toObject().value("fields").toArray().contains(key);
            }))
            imports.append(record);
    if (imports.isEmpty())
        data.remove("source_file");
    else
        data["import"] = imports;
    const auto blank = [](const QJsonValue& old) {
        QJsonObject row = old.toObject();
        for (const char* key : {"value", "expanded", "u", "limit", "k", "dof"})
            if (row.contains(key) || key == QString("value"))
                row[key] = QString();
        return row;
    };
    for (const char* key : calibratedKeys) {
        const QJsonValue old = data.value(key);
        QJsonArray rows;
        for (const auto& row : old.toArray())
            rows.append(blank(row));
        if (!old.isUndefined())
            data[key] = old.isArray() ? QJsonValue(rows) : QJsonValue(blank(old));
    }
    return data;
}

QJsonArray rowsOf(const QJsonValue& series) {
    return series.isArray() ? series.toArray() : (series.isObject() ? QJsonArray{series} : QJsonArray());
}

/// Empty unless all rows share one.
QString coverageFactorOf(const QJsonObject& data) {
    QStringList factors;
    for (const char* key : calibratedKeys)
        for (const auto& row : rowsOf(data[QLatin1String(key)]))
            factors << typedText(row.toObject().value("k"));
    factors.removeDuplicates();
    return factors.size() == 1 ? factors.front() : QString();
}

/// A job takes a cal factor with no value for 100 %, but a certificate always states one.
QString lackingValueText(const Profile& before, const QJsonObject& data) {
    const auto hasAny = [](const QJsonObject& figures) {
        return std::ranges::any_of(calibratedKeys, [&](const char* key) { return figures.contains(key); });
    };
    if (hasAny(before.data) && !hasAny(data) && !data.contains("file"))
        return tr("Type the new certificate's figures, or import its table.");
    for (const char* key : calibratedKeys)
        for (const auto& row : rowsOf(data[QLatin1String(key)]))
            if (const QJsonObject cells = row.toObject();
                typedText(cells["value"]).isEmpty() && !cells.contains("repeats")) {
                const QString label = profileRole(before.kind).find(key)->label;
                const QString place = typedText(cells[cells.contains("at") ? "at" : "from"]);
                return place.isEmpty() ? tr("%1: type its value.").arg(label)
                                       : tr("%1: type its value at %2.").arg(label, place);
            }
    return {};
}

QString vanishedText(const std::vector<double>& frequencies) {
    constexpr std::size_t mostNamed = 12;
    QStringList names;
    for (std::size_t index = 0; index < std::min(frequencies.size(), mostNamed); ++index)
        names << frequencyText(frequencies[index]);
    if (frequencies.size() > mostNamed)
        names << tr("%n more", nullptr, static_cast<int>(frequencies.size() - mostNamed));
    return names.isEmpty() ? QString()
                           : tr("The last certificate had figures that this one lacks, at %1. Jobs will interpolate "
                                "there, or be refused beyond its ends. Check that no row is missing.")
                                 .arg(names.join(", "));
}

QString lastCertificateText(const Profile& profile) {
    const QString number = typedText(profile.data["certificate_number"]);
    const QString date = typedText(profile.data["calibrated"]);
    const QString task = tr("Copy the new certificate's number, dates and figures, or import its table.");
    if (number.isEmpty())
        return task;
    return task + ' ' +
           (date.isEmpty() ? tr("The last one was %1.").arg(number)
                           : tr("The last one was %1, of %2.").arg(number, date));
}

QDate dateIn(const QLineEdit* edit) {
    return QDate::fromString(edit->text().trimmed(), Qt::ISODate);
}

} // namespace

NewCertificateDialog::NewCertificateDialog(QWidget* parent, LibraryAccess& library, Profile profile)
    : EditDialog(parent), library_(library), before_(std::move(profile)),
      form_(new RoleForm(profileRole(before_.kind), "profile", isCertified)),
      number_(quantityEdit("newCertificate.number", gb::tr("Certificate number"), {})),
      calibrated_(quantityEdit("newCertificate.calibrated", gb::tr("Date of calibration"), {})),
      due_(quantityEdit("newCertificate.due", gb::tr("Calibration due"), {})),
      k_(quantityEdit("newCertificate.k", gb::tr("k, where a row has none"), {})),
      drift_(new RowTable("newCertificate.drift", gb::tr("Drift since the last certificate"))),
      driftInWords_(plainLabel()), vanished_(plainLabel()), message_(plainLabel()),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel)) {
    setWindowTitle(gb::tr("New certificate for %1").arg(before_.name));
    message_->setObjectName("newCertificate.message");
    driftInWords_->setObjectName("newCertificate.verdict");
    vanished_->setObjectName("newCertificate.vanished");
    form_->setData(readyForNewFigures(before_.data));
    k_->setText(coverageFactorOf(before_.data));
    k_->setMaximumWidth(70);
    k_->setToolTip(
        tooltipOf(gb::tr("The coverage factor of the expanded uncertainties, from the certificate's text.")));
    auto* const top = new QHBoxLayout;
    for (QLineEdit* const edit : {number_, calibrated_, due_, k_}) {
        if (edit == calibrated_ || edit == due_)
            edit->setPlaceholderText(gb::tr("YYYY-MM-DD"));
        top->addWidget(new QLabel(edit->accessibleName()));
        top->addWidget(edit, edit == number_ ? 2 : 1);
        connect(edit, &QLineEdit::textChanged, this, &NewCertificateDialog::check);
    }
    auto* const heading = new QHBoxLayout;
    heading->addWidget(headingLabel(gb::tr("Its figures")), 1);
    if (CertificateDialog::suits(profileRole(before_.kind)))
        heading->addWidget(button(gb::tr("Import its table…"), "newCertificate.import", [this] {
            if (const auto data = CertificateDialog::fill(this, form_->data(), profileRole(before_.kind), {}))
                form_->setData(*data);
            check();
        }));
    auto* const area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setWidget(new QWidget);
    auto* const column = new QVBoxLayout(area->widget());
    column->addWidget(form_);
    column->addStretch();
    auto* const sides = new QGridLayout;
    sides->addLayout(heading, 0, 0);
    sides->addWidget(area, 1, 0, 3, 1);
    sides->addWidget(headingLabel(drift_->accessibleName()), 0, 1);
    sides->addWidget(driftInWords_, 1, 1);
    sides->addWidget(vanished_, 2, 1);
    sides->addWidget(drift_, 3, 1);
    sides->setColumnStretch(0, 1);
    sides->setColumnStretch(1, 1);
    sides->setRowStretch(3, 1);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(plainLabel(lastCertificateText(before_), Tone::Quiet));
    layout->addLayout(top);
    layout->addLayout(sides, 1);
    layout->addWidget(message_);
    layout->addWidget(buttons_);
    acceptFiles(this, [this](const QStringList& paths) { attempt(this, [&] { form_->takeFile(paths.front()); }); });
    connect(buttons_, &QDialogButtonBox::accepted, this, &NewCertificateDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &NewCertificateDialog::reject);
    connect(form_, &RoleForm::edited, this, &NewCertificateDialog::check);
    makeEnterAdvance();
    // The next field would be a kept table, whose first cell the next figure would then overwrite.
    connect(
        k_, &QLineEdit::returnPressed, this,
        [this] {
            if (const std::vector<Issue> issues = issuesOf(before_.kind, figures()); !issues.empty())
                form_->reveal(issues.front().place, "profile");
        },
        Qt::QueuedConnection);
    resizeToFit(this, 1160, 640);
    check();
    number_->setFocus();
}

QJsonObject NewCertificateDialog::figures() const {
    QJsonObject data = form_->data();
    const QString k = k_->text().trimmed();
    for (const Field& field : profileRole(before_.kind).fields) {
        const QJsonValue series = valueAt(data, field.path());
        QJsonArray rows = rowsOf(series);
        if (!isCertified(field) || rows.isEmpty() || k.isEmpty())
            continue;
        for (auto&& row : rows)
            if (const QJsonObject cells = row.toObject(); cells.contains("expanded") && typedText(cells["k"]).isEmpty())
                row = withValue(cells, {"k"}, k);
        data = withValue(data, field.path(), series.isArray() ? QJsonValue(rows) : rows.at(0));
    }
    return data;
}

Profile NewCertificateDialog::entered() const {
    Profile next{before_.name, before_.kind,
                 withKeptFiguresNoted(profileRole(before_.kind), before_.data, withoutSpentImports(figures()))};
    next.data["certificate_number"] = number_->text().trimmed();
    for (const auto& [key, edit] : {std::pair{"calibrated", calibrated_}, {"due", due_}})
        if (dateIn(edit).isValid())
            next.data[key] = dateIn(edit).toString(Qt::ISODate);
    next.change = "New certificate " + number_->text().trimmed(); // What is stored is in English.
    return next;
}

QString NewCertificateDialog::openQuestion() const {
    const QString number = number_->text().trimmed();
    const QDate last = QDate::fromString(before_.data["calibrated"].toString(), Qt::ISODate);
    if (number.isEmpty())
        return gb::tr("Type the new certificate's number.");
    if (number.compare(before_.data["certificate_number"].toString(), Qt::CaseInsensitive) == 0)
        return gb::tr("%1 is the number of the last certificate. To mend a slip in that one, use Edit.").arg(number);
    if (!dateIn(calibrated_).isValid() || dateIn(calibrated_) > QDate::currentDate())
        return gb::tr("Type the date of calibration as year-month-day. It can't be later than today.");
    if (last.isValid() && dateIn(calibrated_) < last)
        return gb::tr("The last certificate is of %1, so this one would be older.").arg(last.toString(Qt::ISODate));
    if (!dateIn(due_).isValid() || dateIn(due_) <= dateIn(calibrated_))
        return gb::tr("Type the due date as year-month-day. It comes after the date of calibration.");
    return {};
}

QString NewCertificateDialog::keptFigures() const {
    QStringList kept;
    for (const Field* const field : keptFields(profileRole(before_.kind), before_.data, figures()))
        kept << field->label;
    return kept.isEmpty()
               ? QString()
               : gb::tr("These are the same as before, so they will still be cited from their earlier certificate: %1.")
                     .arg(kept.join("; "));
}

void NewCertificateDialog::check() {
    const std::vector<Issue> issues = issuesOf(before_.kind, figures());
    const QString lacking = lackingValueText(before_, figures());
    form_->showIssues(issues, "profile");
    QString question = openQuestion();
    if (question.isEmpty())
        question = lacking;
    if (question.isEmpty() && !issues.empty())
        question = profileIssueText(before_.kind, issues.front());
    const QString kept = keptFigures();
    const QString outcome = gb::tr("This becomes revision %1. The earlier ones are kept.").arg(before_.revision + 1);
    setMessage(message_, question.isEmpty() ? (outcome + ' ' + kept).trimmed() : question,
               question.isEmpty() && kept.isEmpty() ? Tone::Quiet : Tone::Caution);
    buttons_->button(QDialogButtonBox::Save)->setEnabled(question.isEmpty());
    drift_->clearRows();
    setMessage(driftInWords_, gb::tr("The drift is shown once the new figures are in."), Tone::Quiet);
    setMessage(vanished_, {}, Tone::Bad);
    if (issues.empty() && lacking.isEmpty())
        IssueList().attempt([&] { showDrift(); });
    orderTabsByLayout(this);
}

void NewCertificateDialog::showDrift() {
    const Drift drift = driftBetween(before_, entered());
    setMessage(vanished_, vanishedText(drift.vanished), Tone::Bad);
    if (drift.points.empty()) {
        setMessage(driftInWords_,
                   gb::tr("The two certificates have no cal factor or attenuation in common to compare."), Tone::Quiet);
        return;
    }
    const bool isInDecibels = drift.field->dimension == Dimension::Attenuation;
    const auto text = [=](double value) { return isInDecibels ? fixedText(value, 3) : fixedText(100 * value, 2); };
    const QString unit = isInDecibels ? "dB" : "%";
    drift_->setRows({{gb::tr("Frequency"),
                      gb::tr("Last (%1)").arg(unit),
                      gb::tr("New (%1)").arg(unit),
                      gb::tr("Change", "the difference between two figures"),
                      gb::tr("Its U, k = 2"),
                      {}},
                     {Align::Right, Align::Right, Align::Right, Align::Right, Align::Right, Align::Wrapped}},
                    static_cast<int>(drift.points.size()), [=](int row) {
                        const DriftPoint& point = drift.points[row];
                        const bool isBeyond = point.isBeyondItsUncertainty();
                        return RowTable::Row{
                            {point.frequency ? frequencyText(*point.frequency) : gb::tr("All", "frequencies"),
                             text(point.before), text(point.now),
                             (point.change() > 0 ? "+" : "") + text(point.change()), text(point.expanded),
                             isBeyond ? gb::tr("Beyond U") : QString()},
                            isBeyond ? Tone::Bad : Tone::Plain};
                    });
    const auto beyond = std::ranges::count_if(drift.points, &DriftPoint::isBeyondItsUncertainty);
    const auto same = std::ranges::count(drift.points, 0.0, &DriftPoint::change);
    if (beyond > 0)
        setMessage(
            driftInWords_,
            gb::tr("At %1 of %n point(s), it has moved by more than the two certificates' uncertainties explain. "
                   "Check the entries, and then the worksheets that relied on it.",
                   nullptr, static_cast<int>(drift.points.size()))
                .arg(beyond),
            Tone::Bad);
    else if (same == std::ssize(drift.points))
        setMessage(driftInWords_, gb::tr("Every figure is the same as before. Is this the old certificate's table?"),
                   Tone::Caution);
    else
        setMessage(driftInWords_, gb::tr("Every change is within the two certificates' uncertainties."), Tone::Good);
}

void NewCertificateDialog::accept() {
    if (buttons_->button(QDialogButtonBox::Save)->isEnabled() && attempt(this, [&] { library_.save({entered()}); }))
        QDialog::accept();
}

} // namespace gb
