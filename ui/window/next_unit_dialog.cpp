#include "window/next_unit_dialog.h"

#include "equipment/profile.h"
#include "forms/role_form.h"
#include "job/bench.h"
#include "library/certificate_style_row.h"
#include "widgets/common.h"
#include "widgets/edit_dialog.h"
#include "worksheet/lab_settings.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDate>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>

namespace gb {
namespace {

bool hasABlank(const QJsonValue& value) {
    const QJsonObject parts = (value.isArray() ? value[0] : value).toObject();
    return value == QString() ||
           std::any_of(parts.begin(), parts.end(), [](const QJsonValue& part) { return part == QString(); });
}

class NextUnitDialog : public EditDialog {
public:
    NextUnitDialog(QWidget* parent, const Procedure& procedure, QJsonObject last)
        : EditDialog(parent), procedure_(procedure), role_(*procedure.role(procedure.itemRole)), last_(std::move(last)),
          same_(withoutItsUnit(procedure, last_, NextModel::Same)),
          other_(withoutItsUnit(procedure, last_, NextModel::Other)),
          sameModel_(new QCheckBox(gb::tr("It is of the same model, so its data-sheet figures stay"))),
          style_(new CertificateStyleRow("next", CertificateStyle::of(last_))), area_(new QScrollArea),
          message_(plainLabel()), buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
        const QString bench = last_.value("bench")["name"].toString();
        setWindowTitle(bench.isEmpty() ? gb::tr("Next unit") : gb::tr("Next unit on %1").arg(bench));
        auto* const form = new QFormLayout(this);
        form->addRow(plainLabel(gb::tr("The set-up, standards, frequencies and limits stay. The item, the title and "
                                       "all readings are cleared."),
                                Tone::Quiet));
        const auto add = [&](const QString& key, const QString& label, const QJsonValue& text) {
            form->addRow(label, edits_[key] = refusingBlocks(quantityEdit("next." + key, label, {})));
            edits_[key]->setText(typedText(text));
            connect(edits_[key], &QLineEdit::textChanged, this, &NextUnitDialog::check);
        };
        add("serial", gb::tr("Serial number"), QString());
        add("model", gb::tr("Model"), itemIn(same_)["model"]);
        add("customer", gb::tr("Customer"), valueAt(last_, {"worksheet", "customer"}));
        add("order", gb::tr("Order"), valueAt(last_, {"worksheet", "order"}));
        form->addRow(gb::tr("Certificate's language"), style_);
        sameModel_->setObjectName("next.sameModel");
        sameModel_->setChecked(isOfTheLastModel());
        form->addRow(sameModel_);
        if (withoutNames(same_) == withoutNames(other_))
            sameModel_->hide();

        area_->setWidgetResizable(true);
        area_->setFrameShape(QFrame::NoFrame);
        area_->setFocusPolicy(Qt::NoFocus);
        form->addRow(area_);
        form->addRow(message_);
        form->addRow(buttons_);
        buttons_->button(QDialogButtonBox::Ok)->setText(gb::tr("Go to its readings"));
        connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(edits_["model"], &QLineEdit::textEdited, this, [this] { sameModel_->setChecked(isOfTheLastModel()); });
        connect(sameModel_, &QCheckBox::toggled, this, &NextUnitDialog::askForTheItem);
        for (const QComboBox* const box : style_->findChildren<QComboBox*>())
            connect(box, &QComboBox::activated, this, [this] { isStyleChosen_ = true; });
        // An order is one customer's, and so is the way that the certificate is written.
        connect(edits_["customer"], &QLineEdit::textEdited, this, [this] {
            if (!edits_["order"]->isModified())
                edits_["order"]->clear();
            if (!isStyleChosen_)
                style_->choose(isForTheLastCustomer() ? CertificateStyle::of(last_)
                                                      : LabSettings::load().usualCertificateStyle());
        });
        acceptFiles(this, [this](const QStringList& paths) { attempt(this, [&] { item_->takeFile(paths.front()); }); });
        message_->setObjectName("next.message");
        askForTheItem();
        edits_["serial"]->setFocus();
    }

    /// Enter goes through the names as in a spreadsheet, so that the last unit's are seen before they pass for this
    /// one's.
    void keyPressEvent(QKeyEvent* event) override {
        const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
        const QStringList order{"serial", "model", "customer", "order"};
        const qsizetype place = order.indexOf(edits_.key(qobject_cast<QLineEdit*>(focusWidget())));
        if (!isEnter || place < 0 || place + 1 == order.size()) {
            EditDialog::keyPressEvent(event);
            return;
        }
        edits_[order[place + 1]]->setFocus();
        edits_[order[place + 1]]->selectAll();
    }

    [[nodiscard]] QJsonObject job() const {
        QJsonObject job = style_->chosen().appliedTo(sameModel_->isChecked() ? same_ : other_);
        QJsonObject item = item_->data();
        for (const char* key : {"serial", "model"})
            item.insert(key, textOf(key));
        job = withValue(job, role_.location(), item);
        const bool isOfADataSheet = citesADataSheet(procedure_, job); // While the job still names the last customer.
        for (const char* key : {"customer", "order"})
            job = withValue(job, {"worksheet", key}, textOf(key));
        for (const char* key : {"customer_address", "specification", "location"})
            job = withValue(job, {"worksheet", key},
                            isForTheLastCustomer() ? valueAt(last_, {"worksheet", key}) : QJsonValue::Undefined);
        if (isOfADataSheet)
            job = withValue(job, {"worksheet", "specification"}, valueAt(last_, {"worksheet", "specification"}));
        if (const QString technician = LabSettings::load().technician; !technician.isEmpty())
            job = withValue(job, {"worksheet", "technician"}, technician);
        return withValue(job, {"worksheet", "date"}, QDate::currentDate().toString(Qt::ISODate));
    }

private:
    [[nodiscard]] bool isForTheLastCustomer() const {
        const QString last = typedText(valueAt(last_, {"worksheet", "customer"})).simplified();
        return last.compare(textOf("customer").toString().simplified(), Qt::CaseInsensitive) == 0;
    }

    /// With no model to compare, only the user can say that the data sheet is the same.
    [[nodiscard]] bool isOfTheLastModel() const {
        const QString model = textOf("model").toString();
        return !model.isEmpty() && model.compare(typedText(itemIn(same_)["model"]).trimmed(), Qt::CaseInsensitive) == 0;
    }

    /// It asks only for what can't be kept of the last unit. What has been entered stays when that changes.
    void askForTheItem() {
        const QJsonObject blanks = itemIn(sameModel_->isChecked() ? same_ : other_);
        const auto isAsked = [&](const Field& field) {
            return field.type != FieldType::NetworkFiles && hasABlank(valueAt(blanks, field.path()));
        };
        QJsonObject data = blanks;
        const QJsonObject entered = item_ != nullptr ? item_->data() : QJsonObject();
        for (const QString& key : entered.keys()) {
            const Field* const field = role_.find(key.toStdString());
            const bool isStillAsked = field == nullptr || field->type == FieldType::Kept || isAsked(*field);
            if (isStillAsked && entered[key] != blanks_.value(key))
                data[key] = entered[key];
        }
        blanks_ = blanks;
        item_ = new RoleForm(role_, "next", isAsked, RoleForm::Headings::Ignored);
        item_->setData(data);
        connect(item_, &RoleForm::edited, this, &NextUnitDialog::check);
        check();
        area_->setWidget(item_);
        area_->setFixedHeight(std::min(item_->sizeHint().height() + 12, 18 * fontMetrics().lineSpacing()));
        area_->setHidden(std::ranges::none_of(role_.fields, isAsked));
        layout()->activate();
        const int wide = std::max(620, width());
        resize(wide, heightForWidth(wide));
        orderTabsByLayout(this);
    }
    [[nodiscard]] QJsonObject itemIn(const QJsonObject& job) const { return valueAt(job, role_.location()).toObject(); }

    [[nodiscard]] QJsonObject withoutNames(QJsonObject job) const {
        for (const char* key : {"maker", "model"})
            job = withValue(job, role_.location() << key, QJsonValue::Undefined, 2);
        return job;
    }

    [[nodiscard]] QJsonValue textOf(const QString& key) const {
        const QString text = edits_[key]->text().trimmed();
        return text.isEmpty() ? QJsonValue::Undefined : QJsonValue(text);
    }

    /// What is typed here and can't be read. A blank may be filled in later, and a file is judged with its job.
    [[nodiscard]] std::vector<Issue> unreadable() const {
        std::vector<Issue> issues;
        try {
            readSection(role_, {item_->data(), "next", decimalMarkOf(last_)}, {}, Strictness::Job);
        } catch (const InputError& error) {
            issues = error.issues();
        }
        std::erase_if(issues, [this](const Issue& issue) {
            const JsonPath path = pathOf(issue.place).mid(1);
            const QJsonValue value = valueAt(item_->data(), path);
            return path.isEmpty() || path.last() == "file" || value.toObject().contains("file") ||
                   value.isUndefined() || value == valueAt(blanks_, path) || hasABlank(value);
        });
        return issues;
    }

    void check() {
        const std::vector<Issue> issues = unreadable();
        item_->showIssues(issues, "next");
        const QString serial = textOf("serial").toString();
        const bool isTheLast =
            !serial.isEmpty() && serial.compare(typedText(itemIn(last_)["serial"]), Qt::CaseInsensitive) == 0;
        if (!issues.empty())
            setMessage(message_, gb::tr("Correct the marked entry, or leave it empty for now."), Tone::Bad);
        else if (isTheLast)
            setMessage(message_, gb::tr("That is the serial number of the last unit."), Tone::Caution);
        else
            setMessage(message_, serial.isEmpty() ? gb::tr("Type its serial number.") : " ", Tone::Quiet);
        buttons_->button(QDialogButtonBox::Ok)->setEnabled(!serial.isEmpty() && issues.empty());
    }

    const Procedure& procedure_;
    const Role& role_;
    QJsonObject last_;
    QJsonObject same_;
    QJsonObject other_;
    QMap<QString, QLineEdit*> edits_;
    QCheckBox* sameModel_;
    CertificateStyleRow* style_;
    bool isStyleChosen_ = false; ///< By hand, in this dialog.
    QScrollArea* area_;
    QJsonObject blanks_; ///< What the item's form began with.
    RoleForm* item_ = nullptr;
    QLabel* message_;
    QDialogButtonBox* buttons_;
};

} // namespace

std::optional<QJsonObject> askForNextUnit(QWidget* parent, const Procedure& procedure, const QJsonObject& last) {
    const Role* const item = procedure.role(procedure.itemRole);
    if (item == nullptr || (!item->isRequired && !valueAt(last, item->location()).isObject()))
        return withValue(withoutItsUnit(procedure, last, NextModel::Other), {"worksheet", "date"},
                         QDate::currentDate().toString(Qt::ISODate));
    NextUnitDialog dialog(parent, procedure, last);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.job()) : std::nullopt;
}

} // namespace gb
