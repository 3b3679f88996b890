#include "library/profile_dialog.h"

#include "forms/certificate_dialog.h"
#include "library/twin_names.h"
#include "widgets/common.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QTimer>

namespace gb {

namespace {

bool lacksACalFactorValue(const QJsonObject& data) {
    const QJsonValue series = data[data.contains("efficiency") ? "efficiency" : "cal_factor"];
    const QJsonArray rows = series.isArray() ? series.toArray() : QJsonArray{series};
    return std::any_of(rows.begin(), rows.end(), [](const QJsonValue& row) {
        return row.isObject() && row["value"].isUndefined() && row["repeats"].isUndefined();
    });
}

} // namespace

QString profileIssueText(Kind kind, const Issue& issue) {
    for (const Field& field : profileRole(kind).fields)
        if (!field.label.isEmpty() && isWithin(issue.place, "profile." + field.name()))
            return tr("%1: %2.").arg(field.label, issue.cause);
    return capitalised(issue.cause) + '.';
}

std::vector<Issue> issuesOf(Kind kind, const QJsonObject& data) {
    try {
        readProfileData({{}, kind, data});
        return {};
    } catch (const InputError& error) {
        return error.issues();
    }
}

ProfileDialog::ProfileDialog(QWidget* parent, LibraryAccess& library, Profile profile, Scope scope, Merge merge)
    : EditDialog(parent), library_(library), profile_(std::move(profile)), merge_(std::move(merge)),
      form_(scope == Scope::Everything
                ? new RoleForm(profileRole(profile_.kind), "profile")
                : new RoleForm(
                      profileRole(profile_.kind), "profile",
                      [](const Field& field) { return field.topic == Topic::Identity; }, RoleForm::Headings::Ignored)),
      name_(quantityEdit("profile.name", tr("Profile name"), tr("E4412A no. 3"))),
      note_(quantityEdit("profile.change", tr("Note on this revision"), tr("Yearly calibration"))),
      message_(plainLabel()), buttons_(new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("%1 profile").arg(profileRole(profile_.kind).label));
    name_->setText(profile_.name);
    form_->setData(profile_.data);
    auto* const top = new QFormLayout;
    top->addRow(tr("Profile &name"), name_);
    top->addRow(tr("Note on this &revision"), note_);
    auto* const layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(message_);
    if (scope == Scope::Identity) {
        layout->addWidget(form_);
        resize(520, 0);
    } else {
        auto* const area = new QScrollArea;
        area->setWidgetResizable(true);
        area->setWidget(new QWidget);
        auto* const column = new QVBoxLayout(area->widget());
        column->addWidget(form_);
        column->addStretch();
        layout->addWidget(area);
        resizeToFit(this, 620, 700);
        if (CertificateDialog::suits(profileRole(profile_.kind)))
            buttons_->addButton(
                button(tr("Import a certificate…"), "profile.certificate", [this] { importCertificate({}); }),
                QDialogButtonBox::ResetRole);
        acceptFiles(this, [this](const QStringList& paths) { attempt(this, [&] { form_->takeFile(paths.front()); }); });
    }
    layout->addWidget(buttons_);
    connect(buttons_, &QDialogButtonBox::accepted, this, &ProfileDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &ProfileDialog::reject);
    connect(name_, &QLineEdit::textChanged, this, &ProfileDialog::check);
    connect(form_, &RoleForm::edited, this, &ProfileDialog::check);
    if (scope == Scope::Everything)
        makeEnterAdvance();
    check();
    name_->setFocus();
}

void ProfileDialog::importCertificate(const QString& path) {
    if (const auto data = CertificateDialog::fill(this, form_->data(), profileRole(profile_.kind), path)) {
        form_->setData(*data);
        check();
    }
}

bool ProfileDialog::citesTheOldCertificate() const {
    const QJsonObject& now = form_->data();
    const auto hasChanged = [&](const char* key) {
        return profile_.data.contains(key) && now[key] != profile_.data.value(key);
    };
    return now.contains("certificate_number") && !hasChanged("certificate_number") &&
           profile_.data.contains("certificate_number") &&
           (hasChanged("cal_factor") || hasChanged("efficiency") || hasChanged("attenuation"));
}

void ProfileDialog::check() {
    const std::vector<Issue> issues = issuesOf(profile_.kind, form_->data());
    form_->showIssues(issues, "profile");
    // A message under a field takes room, which a dialog with no scroll bar would take from the fields.
    QTimer::singleShot(0, this, [this] { resize(width(), std::max(height(), heightForWidth(width()))); });
    const QString name = name_->text().trimmed();
    const ProfileSummary* const known = library_.summaryOf(name);
    if (!issues.empty())
        setMessage(message_, tr("It can't be saved yet. %1").arg(profileIssueText(profile_.kind, issues.front())),
                   Tone::Bad);
    else if (lacksACalFactorValue(form_->data()))
        setMessage(message_, tr("A cal factor has no value, so jobs will take it for 100 %. Type the certificate's."),
                   Tone::Caution);
    else if (citesTheOldCertificate())
        setMessage(message_,
                   tr("The figures have changed, and it still cites certificate %1. That is right for a typing slip. "
                      "After a new calibration, cancel and use New certificate.")
                       .arg(form_->data()["certificate_number"].toString()),
                   Tone::Caution);
    else if (known != nullptr)
        setMessage(message_,
                   tr("This becomes revision %1 of \"%2\". The earlier ones are kept.")
                       .arg(QString::number(known->revision + 1), name),
                   name == profile_.name ? Tone::Quiet : Tone::Caution);
    else
        setMessage(message_,
                   name.isEmpty() ? tr("Give it the name by which you will pick it.") : tr("This is a new profile."),
                   Tone::Quiet);
    buttons_->button(QDialogButtonBox::Save)->setEnabled(issues.empty() && !name.isEmpty());
    orderTabsByLayout(this);
}

void ProfileDialog::accept() {
    const bool isSaved = attempt(this, [&] {
        Profile next = profile_;
        const auto name = settledName(this, library_.profiles().names(), name_->text().trimmed());
        if (!name)
            throw Cancelled();
        next.name = *name;
        next.data = withoutProvenance(form_->data());
        if (next.name != profile_.name)
            next.data.remove("example");
        next.change = QStringList{profile_.change, note_->text().trimmed()}.filter(QRegularExpression(".")).join(". ");
        const auto previous = library_.profiles().find(next.name);
        if (previous && previous->kind == Kind::Sensor && next.kind == Kind::Load)
            next.kind = Kind::Sensor; // A sensor that served as a load.
        if (merge_)
            next.data = merge_(next.data, previous ? previous->data : QJsonObject());
        profile_ = library_.save({next}).front();
    });
    if (isSaved)
        QDialog::accept();
}

} // namespace gb
