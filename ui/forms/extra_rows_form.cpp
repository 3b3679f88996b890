#include "base/limits.h"
#include "forms/bound_form.h"
#include "forms/input_editor.h"
#include "widgets/common.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace gb {
namespace {

class ExtraRowsForm : public JobForm {
public:
    explicit ExtraRowsForm(JobDocument& document) : document_(document), list_(new QVBoxLayout) {
        auto* const layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(plainLabel(
            gb::tr(
                "Anything else that bears on the result, in % or dB: connector repeatability, harmonics, temperature."),
            Tone::Quiet));
        layout->addLayout(list_);
        layout->addWidget(button(gb::tr("Add a row"), "extra.add",
                                 [this] {
                                     QJsonArray rows = document_.json().value("extra").toArray();
                                     rows.append(QJsonObject());
                                     document_.set({"extra"}, rows, gb::tr("Add a row"));
                                     rows_.back().name->setFocus();
                                 }),
                          0, Qt::AlignLeft);
        connect(&document, &JobDocument::changed, this, &ExtraRowsForm::refresh);
        refresh();
    }

    void showIssues(const std::vector<Issue>& issues) override {
        for (std::size_t index = 0; index < rows_.size(); ++index)
            rows_[index].field->showIssues(issues, pathText({"extra", QString::number(index)}));
    }
    [[nodiscard]] bool owns(const QString& place) const override { return isWithin(place, "extra"); }
    void reveal(const QString& place) override {
        if (const std::size_t index = pathOf(place).value(1).toUInt(); index < rows_.size())
            place.endsWith(".name") ? rows_[index].name->setFocus() : rows_[index].field->reveal({});
    }

private:
    struct Row {
        QWidget* widget;
        QLineEdit* name;
        FieldRow* field;
    };

    void refresh() {
        const QJsonArray rows = document_.json().value("extra").toArray();
        for (; std::ssize(rows_) > rows.size(); rows_.pop_back()) {
            rows_.back().widget->hide();
            rows_.back().widget->deleteLater();
        }
        while (std::ssize(rows_) < std::min<qsizetype>(rows.size(), limits::listItems))
            addRow(QString::number(rows_.size()));
        for (qsizetype index = 0; index < std::ssize(rows_); ++index) {
            QJsonObject row = rows[index].toObject();
            if (const QString name = typedText(row.take("name")); name != rows_[index].name->text().trimmed())
                rows_[index].name->setText(name);
            rows_[index].field->editor()->setValue(row.isEmpty() ? QJsonValue::Undefined : QJsonValue(row));
        }
    }

    void addRow(const QString& index) {
        static const Field field{
            .key = "extra", .type = FieldType::Real, .label = gb::tr("Uncertainty"), .dimension = Dimension::Factor};
        const QString own = "extra." + index;
        const Row row{new QWidget,
                      quantityEdit(own + ".name", gb::tr("Name of the row"), gb::tr("Connector repeatability")),
                      new FieldRow(new InputEditor(field, own, {}), own, "X" + QString::number(index.toInt() + 1), {})};
        auto* const top = new QHBoxLayout;
        top->addWidget(new QLabel(gb::tr("Name")));
        top->addWidget(row.name, 1);
        top->addWidget(button(gb::tr("Remove"), own + ".remove", [this, index] {
            document_.set({"extra", index}, QJsonValue::Undefined, gb::tr("Remove a row"));
        }));
        auto* const layout = new QVBoxLayout(row.widget);
        layout->setContentsMargins(0, 0, 0, 6);
        layout->addLayout(top);
        layout->addWidget(row.field);
        list_->addWidget(row.widget);
        const auto store = [this, row, index, own](const QString& part) {
            const QString name = row.name->text().trimmed();
            document_.set({"extra", index},
                          withValue(row.field->editor()->value().toObject(), {"name"},
                                    name.isEmpty() ? QJsonValue::Undefined : QJsonValue(name)),
                          gb::tr("Edit a row"), own + part);
        };
        connect(row.name, &QLineEdit::textEdited, this, [store] { store("name"); });
        connect(row.field->editor(), &FieldEditor::edited, this, store);
        rows_.push_back(row);
    }

    JobDocument& document_;
    QVBoxLayout* list_;
    std::vector<Row> rows_;
};

} // namespace

JobForm* extraRowsForm(JobDocument& document) {
    return new ExtraRowsForm(document);
}

} // namespace gb
