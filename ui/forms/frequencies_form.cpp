#include "forms/bound_form.h"
#include "job/job.h"
#include "widgets/common.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>

namespace gb {
namespace {

class FrequenciesEditor : public FieldEditor {
public:
    FrequenciesEditor()
        : mode_(comboBox("frequencies.mode", gb::tr("How the frequencies are given"))), header_(new QHBoxLayout) {
        mode_->addItems({gb::tr("One, or a list"), gb::tr("A range, by step"), gb::tr("A range, by points")});
        header_->addWidget(mode_);
        auto* const row = new QHBoxLayout;
        auto* const layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(3);
        layout->addLayout(header_);
        layout->addLayout(row);
        const auto add = [&](const QString& key, const QString& caption, const QString& example) {
            parts_[key] = {
                new QLabel(caption),
                quantityEdit("frequencies." + key, caption.isEmpty() ? gb::tr("Frequencies") : caption, example)};
            row->addWidget(parts_[key].first);
            row->addWidget(parts_[key].second);
            connect(parts_[key].second, &QLineEdit::textEdited, this, [this, key] { commit(key); });
        };
        add("list", {}, "2 GHz; 18 GHz");
        add("from", gb::tr("From"), "1 GHz");
        add("to", gb::tr("To"), "18 GHz");
        add("step", gb::tr("Step"), "1 GHz");
        add("points", gb::tr("Points"), "201");
        connect(mode_, &QComboBox::activated, this, [this] {
            arrange();
            commit();
        });
        arrange();
    }

    bool takeLabel(QWidget* label) override {
        QFont bold = label->font();
        bold.setBold(true);
        label->setFont(bold);
        header_->insertWidget(0, label, 1);
        return true;
    }

    [[nodiscard]] QJsonValue shownValue() const override {
        QJsonArray list;
        for (const QString& text : parts_["list"].second->text().split(';'))
            if (!text.trimmed().isEmpty())
                list.append(settledFrequency(text.trimmed()));
        if (mode_->currentIndex() == 0)
            return list.isEmpty() ? QJsonValue::Undefined : QJsonValue(list);
        QJsonObject range;
        for (const QString& key : keys())
            range[key] = settledFrequency(parts_[key].second->text().trimmed());
        return range;
    }

    [[nodiscard]] QString echo() const override {
        if (value().isUndefined())
            return gb::tr("Left empty, they are those of the readings' table.");
        try {
            const std::vector<double> all = readFrequencies({value(), {}});
            return all.size() == 1 ? echoOf(value()[0], Dimension::Frequency)
                                   : gb::tr("%1 frequencies, from %2 to %3")
                                         .arg(all.size())
                                         .arg(frequencyText(all.front()), frequencyText(all.back()));
        } catch (const InputError&) {
            return {};
        }
    }

protected:
    void show(const QJsonValue& value) override {
        mode_->setCurrentIndex(value.isObject() ? 1 + int{value.toObject().contains("points")} : 0);
        QStringList list;
        for (const auto& item : value.isArray() ? value.toArray() : QJsonArray{value})
            list << (item.isDouble() ? frequencyText(item.toDouble()) : item.toString());
        for (const auto& [key, part] : parts_.asKeyValueRange()) {
            part.second->setMaxLength(std::numeric_limits<int>::max());
            part.second->setText(key == "list" ? list.join("; ") : typedText(value[key]));
        }
        arrange();
    }

private:
    [[nodiscard]] QStringList keys() const {
        return QList<QStringList>{{"list"}, {"from", "to", "step"}, {"from", "to", "points"}}[mode_->currentIndex()];
    }

    void arrange() {
        for (const auto& [key, part] : parts_.asKeyValueRange()) {
            part.first->setVisible(key != "list" && keys().contains(key));
            part.second->setVisible(keys().contains(key));
        }
        setFocusProxy(parts_[keys().front()].second);
    }

    QComboBox* mode_;
    QHBoxLayout* header_;
    QMap<QString, std::pair<QLabel*, QLineEdit*>> parts_;
};

class FrequenciesForm : public JobForm {
public:
    explicit FrequenciesForm(JobDocument& document)
        : row_(new FieldRow(new FrequenciesEditor, "frequencies", gb::tr("Frequency"),
                            gb::tr("With its unit. Put semicolons between several."))) {
        auto* const layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->addWidget(row_);
        const auto refresh = [this, &document] { row_->editor()->setValue(document.json().value("frequencies")); };
        connect(&document, &JobDocument::changed, this, refresh);
        connect(row_->editor(), &FieldEditor::edited, this, [this, &document](const QString& part) {
            document.set({"frequencies"}, row_->editor()->value(), gb::tr("Edit frequencies"),
                         part.isEmpty() ? part : "frequencies." + part);
        });
        refresh();
    }

    void showIssues(const std::vector<Issue>& issues) override { row_->showIssues(issues, "frequencies"); }
    [[nodiscard]] bool owns(const QString& place) const override { return isWithin(place, "frequencies"); }
    void reveal(const QString& /*place*/) override { row_->reveal({}); }

private:
    FieldRow* row_;
};

} // namespace

JobForm* frequenciesForm(JobDocument& document) {
    return new FrequenciesForm(document);
}

} // namespace gb
