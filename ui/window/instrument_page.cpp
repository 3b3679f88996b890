#include "window/instrument_page.h"

#include "analysis/advice.h"
#include "formats/grid.h"
#include "forms/certificate_dialog.h"
#include "library/profile_dialog.h"
#include "widgets/common.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace gb {
namespace {

/// Every standard of the job, under the identity of one of them.
QJsonObject kitDataOf(const QJsonObject& json, QJsonObject kit) {
    QJsonObject attachments;
    kit.remove("reflection");
    for (const char* part : kitParts) {
        const QJsonObject standard = valueAt(json, {"equipment", part}).toObject();
        QJsonValue reflection = standard["reflection"];
        if (const QString file = reflection["file"].toString(); !file.isEmpty()) {
            const QString name = attachments.contains(file) ? QString(part) + ' ' + file : file;
            attachments[name] = standard["attachments"][file];
            reflection = withValue(reflection.toObject(), {"file"}, name);
        }
        kit = withValue(kit, {part, "reflection"}, reflection);
    }
    return withFilesAttached(withValue(kit, {"attachments"}, attachments), {});
}

} // namespace

QJsonObject withProfile(QJsonObject json, const Procedure& procedure, const Role& role, const Profile& profile) {
    for (const Role& candidate : procedure.equipment) {
        const bool isOfTheKit = profile.kind == Kind::Kit && profile.data.contains(candidate.name());
        if (&candidate != &role && !isOfTheKit)
            continue;
        QJsonObject data = roleDataOf(profile, candidate);
        data.insert("on", valueAt(json, candidate.location() << "on")); // An adapter stays on its sensor.
        json = withValue(json, candidate.location(), data);
    }
    return json;
}

InstrumentPage::InstrumentPage(JobDocument& document, LibraryAccess& library, const Role& role)
    : document_(document), library_(library), role_(role), setAside_(role.initial),
      profiles_(comboBox(role.name() + ".profile", tr("Fill from a profile: %1").arg(role.label))),
      origin_(plainLabel()), body_(new QWidget), form_(new BoundForm(document, role, role.location())) {
    auto* const layout = new QVBoxLayout(this);
    auto* const header = new QHBoxLayout;
    header->addWidget(headingLabel(role.label, 1.25), 1);
    if (!role.isRequired) {
        present_ = new QCheckBox(tr("It is in the set-up"));
        present_->setObjectName(role.name() + ".present");
        header->addWidget(present_);
        connect(present_, &QCheckBox::clicked, this, &InstrumentPage::setPresent);
    }
    layout->addLayout(header);
    if (!role.hint.isEmpty())
        layout->addWidget(plainLabel(role.hint, Tone::Quiet));

    auto* const bar = new QHBoxLayout;
    profiles_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    bar->addWidget(profiles_, 1);
    QPushButton* const save = button(canPlay(Kind::Kit, role) ? tr("Save the kit…") : tr("Save as profile…"),
                                     role.name() + ".save", [this] { saveAsProfile(); });
    bar->addWidget(save);
    if (CertificateDialog::suits(role)) {
        import_ = button({}, role.name() + ".certificate", [this] { importCertificate(); });
        bar->addWidget(import_);
    }
    layout->addLayout(bar);
    origin_->setObjectName(role.name() + ".origin");
    layout->addWidget(origin_);
    auto* const column = new QVBoxLayout(body_);
    column->setContentsMargins({});
    column->addWidget(form_);
    layout->addWidget(body_);
    layout->addStretch();

    connect(profiles_, &QComboBox::activated, this, &InstrumentPage::fillFromProfile);
    connect(&document, &JobDocument::changed, this, [this, save] {
        refresh();
        save->setEnabled(!data().isEmpty());
    });
    connect(&library, &LibraryAccess::changed, this, &InstrumentPage::listProfiles);
    acceptFiles(this,
                [this](const QStringList& paths) { attempt(this, [&] { form_->form().takeFile(paths.front()); }); });
    save->setEnabled(!data().isEmpty());
    listProfiles();
}

QJsonObject InstrumentPage::data() const {
    return valueAt(document_.json(), role_.location()).toObject();
}

void InstrumentPage::listProfiles() {
    if (document_.procedure() == nullptr)
        return;
    profiles_->clear();
    profiles_->addItem(tr("Pick a saved profile…"));
    const QDate today = QDate::currentDate();
    const auto list = [&](bool ofCustomers) {
        for (const ProfileSummary& profile : library_.summaries()) {
            if (profile.isRetired || !canPlay(profile.kind, role_) || profile.owner.isEmpty() == ofCustomers)
                continue;
            const QString name = ofCustomers ? tr("%1, of %2").arg(profile.name, profile.owner) : profile.name;
            profiles_->addItem(profile.isOverdue(today) ? tr("%1 (OVERDUE)").arg(name) : name, profile.name);
            if (profile.isOverdue(today))
                profiles_->setItemData(profiles_->count() - 1, colourOf(Tone::Bad), Qt::ForegroundRole);
        }
    };
    // A customer's item is offered only as the thing under test, so that it can't be picked as a standard.
    if (document_.procedure()->itemRole == role_.key) {
        list(true);
        if (profiles_->count() > 1)
            profiles_->insertSeparator(profiles_->count());
    }
    list(false);
    refresh();
}

void InstrumentPage::refresh() {
    const bool isPresent = role_.isRequired || valueAt(document_.json(), role_.location()).isObject();
    if (present_ != nullptr)
        present_->setChecked(isPresent);
    body_->setVisible(isPresent);
    const QJsonObject own = data();
    const Provenance from = Provenance::of(own);
    profiles_->setCurrentIndex(from.exists() ? std::max(0, profiles_->findData(from.name)) : 0);
    QStringList words;
    if (from.exists())
        words << (from.isEdited ? tr("From \"%1\", revision %2, and edited since.") : tr("From \"%1\", revision %2."))
                     .arg(from.name, QString::number(from.revision));
    const ProfileSummary* const summary = from.exists() ? library_.summaryOf(from.name) : nullptr;
    const QDate due = QDate::fromString(own["due"].toString(), Qt::ISODate);
    const bool isOverdue = due.isValid() && due < QDate::currentDate();
    const bool isRetired = summary != nullptr && summary->isRetired;
    if (isOverdue)
        words << tr("OVERDUE: its calibration was due on %1.").arg(own["due"].toString());
    if (isRetired)
        words << tr("This profile is retired.");
    const bool hasQuestion = own.contains("certificate");
    if (hasQuestion)
        words << tr("The table %1 can't be read as it stands. Press \"Review the table\" to see why.")
                     .arg(own["certificate"]["file"].toString());
    if (import_ != nullptr)
        import_->setText(hasQuestion ? tr("Review the table…") : tr("Import certificate…"));
    origin_->setToolTip(tooltipOf(sourcesOf(own).join('\n')));
    if (own.contains("import") && !hasQuestion)
        words << tr("Imported from %1.").arg(sourceInWords(own["source_file"].toString()));
    setMessage(origin_, words.join(' '), isOverdue || isRetired || hasQuestion ? Tone::Bad : Tone::Quiet);
}

void InstrumentPage::setPresent(bool isPresent) {
    setAside_ = isPresent ? setAside_ : data();
    document_.set(role_.location(), isPresent ? QJsonValue(setAside_) : QJsonValue::Undefined,
                  (isPresent ? tr("Add \"%1\"") : tr("Remove \"%1\"")).arg(role_.label));
}

void InstrumentPage::fillFromProfile() {
    const QString name = profiles_->currentData().toString();
    attempt(this, [&] {
        if (const auto profile = name.isEmpty() ? std::nullopt : library_.profiles().find(name))
            document_.replace(withProfile(document_.json(), *document_.procedure(), role_, *profile),
                              tr("Pick a profile"));
    });
    refresh();
}

void InstrumentPage::saveAsProfile() {
    if (!attempt(this, [&] { refuseAssumedFigures(document_.json()); }))
        return;
    const bool isKit = canPlay(Kind::Kit, role_);
    QJsonObject own = data();
    for (const QString& key : own.keys())
        if (!role_.uses(key) || key == "on") // The profile's earlier revision keeps what this form does not show.
            own.remove(key);
    QString name = own.take("example").toBool() ? QString() : Provenance::of(own).name;
    name = name.isEmpty() ? (own.value("model").toString() + ' ' + own.value("serial").toString()).trimmed() : name;
    if (const QString customer = document_.json()["worksheet"]["customer"].toString();
        document_.procedure()->itemRole == role_.key && !customer.isEmpty() && !own.contains("owner"))
        own["owner"] = customer;
    const Role& keeper = isKit ? profileRole(Kind::Kit) : role_;
    ProfileDialog dialog(this, library_, {name, keeper.kind, isKit ? kitDataOf(document_.json(), own) : own},
                         ProfileDialog::Scope::Identity, [&](const QJsonObject& entered, const QJsonObject& previous) {
                             return mergedProfileData(previous, entered, keeper);
                         });
    if (dialog.exec() == QDialog::Accepted)
        document_.replace(withProfile(document_.json(), *document_.procedure(), role_, dialog.profile()),
                          tr("Save as a profile"));
}

void InstrumentPage::importCertificate() {
    if (const auto filled = CertificateDialog::fill(this, data(), role_, {}))
        document_.set(role_.location(), *filled, tr("Import a certificate"));
}

} // namespace gb
