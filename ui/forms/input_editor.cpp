#include "forms/input_editor.h"

#include "equipment/real_series.h"
#include "formats/touchstone.h"
#include "forms/file_editors.h"
#include "forms/input_modes.h"
#include "forms/reflection_picture.h"
#include "forms/series_table.h"
#include "forms/typed_units.h"
#include "widgets/common.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QRegularExpression>
#include <QToolButton>

namespace gb {
namespace {

/// "−13.01; −12.98 dBm": a reading without a unit takes the last one's.
QJsonArray repeatsOf(const QString& text) {
    // A space parts two readings only before a whole decimal number, since it also groups digits, as in 0.995 012.
    static const QRegularExpression separator(
        R"(\s*[;\t\n]\s*|(?<=[\d\p{L}%])\s+(?=[-−+]?\d+[.,]\d)(?<=[.,]\d |[.,]\d\d |[.,]\d{3} |\d{4} |[\p{L}%] ))");
    static const QRegularExpression unit(R"([^\d.,]*$)");
    const QStringList readings = text.trimmed().split(separator, Qt::SkipEmptyParts);
    QJsonArray repeats;
    for (const QString& reading : readings)
        repeats.append(reading.back().isDigit() ? reading + unit.match(readings.back()).captured() : reading);
    return repeats;
}

QString lineTextOf(const QJsonValue& value) {
    QStringList texts;
    for (const auto& repeat : value.toArray())
        texts << typedText(repeat);
    return value.isArray() ? texts.join("; ") : typedText(value);
}

/// Of the limits' distributions, those that a job has to name.
bool isShaped(const QString& mode) {
    return mode == "triangular" || mode == "u-shaped";
}

InputMode modeOf(const std::vector<InputMode>& modes, const QComboBox* box) {
    return modes[std::max(0, box->currentIndex())];
}

} // namespace

InputEditor::InputEditor(const Field& field, QString name, FileShelf shelf)
    : field_(field), name_(std::move(name)), shelf_(std::move(shelf)),
      knowledge_(comboBox(name_ + ".known", tr("What is known of %1").arg(field.label))),
      uncertainty_(comboBox(name_ + ".stated", tr("How the uncertainty of %1 is stated").arg(field.label))),
      axis_(comboBox(name_ + ".varies", tr("How %1 varies").arg(field.label))), more_(new QToolButton),
      header_(new QHBoxLayout), body_(new QVBoxLayout) {
    for (const InputMode& mode : knowledgeModes(field))
        knowledge_->addItem(mode.label, mode.id);
    const bool isReading = name_.contains("readings.");
    axis_->addItem(tr("One value"), static_cast<int>(Axis::Constant));
    axis_->addItem(isReading ? tr("Table over frequency") : tr("Frequency points"), static_cast<int>(Axis::Points));
    axis_->addItem(tr("Frequency bands"), static_cast<int>(Axis::Bands));
    if (field.dimension == Dimension::Factor || field.dimension == Dimension::PowerOffset)
        axis_->addItem(tr("Power bands"), static_cast<int>(Axis::PowerBands));
    more_->setText("…");
    more_->setCheckable(true);
    more_->setObjectName(name_ + ".more");
    more_->setAccessibleName(tr("More fields for %1").arg(field.label));
    more_->setToolTip(tooltipOf(tr("More fields, such as degrees of freedom")));

    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(3);
    layout->addLayout(header_);
    header_->addStretch();
    const bool isReflection = field.type == FieldType::Reflection;
    auto* const modes = isReflection ? new QHBoxLayout : header_;
    auto* const beside = new QHBoxLayout;
    layout->addLayout(beside);
    beside->addLayout(body_, 1);
    if (isReflection) {
        header_->addWidget(axis_);
        body_->addLayout(modes);
        beside->addWidget(picture_ = new ReflectionPicture, 0, Qt::AlignTop);
    }
    modes->addWidget(knowledge_);
    modes->addWidget(uncertainty_);
    isReflection ? modes->addStretch() : header_->addWidget(axis_);
    modes->addWidget(more_);
    knowledge_->setVisible(isReflection);

    connect(knowledge_, &QComboBox::activated, this, [this] {
        listUncertaintyModes(uncertainty_->currentData().toString());
        chooseMode();
    });
    connect(uncertainty_, &QComboBox::activated, this, &InputEditor::chooseMode);
    connect(axis_, &QComboBox::activated, this, [this] {
        arrange();
        commit();
    });
    connect(more_, &QToolButton::clicked, this, [this] {
        arrange();
        commit();
    });
    if (isReflection || isReading)
        acceptFiles(this, [this](const QStringList& paths) { takeFile(paths.front()); });
    InputEditor::show(QJsonValue::Undefined);
}

bool InputEditor::takeLabel(QWidget* label) {
    header_->insertWidget(0, label, 100);
    return true;
}

Axis InputEditor::axis() const {
    return knowledge() == "file" ? Axis::Constant : static_cast<Axis>(axis_->currentData().toInt());
}

QString InputEditor::knowledge() const {
    return knowledge_->currentData().toString();
}

void InputEditor::listUncertaintyModes(const QString& wanted) {
    uncertainty_->clear();
    for (const InputMode& mode : uncertaintyModes(field_, knowledge()))
        uncertainty_->addItem(mode.label, mode.id);
    uncertainty_->setCurrentIndex(std::max(0, uncertainty_->findData(wanted)));
    uncertainty_->setVisible(uncertainty_->count() > 1);
}

void InputEditor::show(const QJsonValue& value) {
    const auto itemOf = [&](const QJsonValue& item) {
        if (item.isObject() || item.isUndefined())
            return item.toObject();
        return QJsonObject{{field_.type == FieldType::Reflection ? "max" : "value", item}};
    };
    rows_.clear();
    for (const auto& item : value.toArray())
        rows_ << itemOf(item);
    if (!value.isArray())
        rows_ << itemOf(value);
    const QJsonObject first = rows_.value(0);
    const Unit edge = tryQuantity(first["to"].toString()).value_or(Quantity{}).unit;
    const Axis bands = edge == Unit::Watt || edge == Unit::Dbm ? Axis::PowerBands : Axis::Bands;
    const Axis varying = first.contains("from") ? bands : Axis::Points;
    if (axis_->findData(static_cast<int>(varying)) < 0)
        axis_->addItem(tr("Power bands"), static_cast<int>(varying));
    axis_->setCurrentIndex(axis_->findData(static_cast<int>(value.isArray() ? varying : Axis::Constant)));
    knowledge_->setCurrentIndex(std::max(0, knowledge_->findData(knowledgeOf(field_, first))));
    listUncertaintyModes(uncertaintyOf(field_, first));
    for (QJsonObject& row : rows_) // New rows follow the chosen mode, but these keep what they meant.
        if (isShaped(uncertaintyOf(field_, first)) && row.contains("limit") && !row.contains("distribution"))
            row["distribution"] = "rectangular";
    foreignKeys_.clear();
    for (const QJsonObject& row : std::as_const(rows_))
        for (auto item = row.begin(); item != row.end(); ++item)
            if (!foreignKeys_.contains(item.key()))
                foreignKeys_ << item.key();
    arrange();
}

void InputEditor::chooseMode() {
    foreignKeys_.clear();
    for (QJsonObject& row : rows_)
        row.remove("distribution");
    arrange();
    commit();
}

void InputEditor::arrange() {
    const InputMode known = modeOf(knowledgeModes(field_), knowledge_);
    const InputMode stated = modeOf(uncertaintyModes(field_, knowledge()), uncertainty_);
    const QStringList optional = known.optionalKeys + stated.optionalKeys;
    keys_ = axisKeys(axis()) + (stated.id == "repeats" ? QStringList() : known.keys) + stated.keys +
            (more_->isChecked() ? optional : QStringList());
    if (field_.type == FieldType::Exact)
        keys_ << "value";
    if (optional.contains("port") && rows_.value(0).contains("port")) // It says which figures of the file are meant.
        keys_.insert(1, "port");
    for (const QString& key : std::as_const(foreignKeys_))
        if (key != "distribution" && key != "at" && key != "from" && key != "to")
            keys_ << key;
    keys_.removeDuplicates();
    if (keys_.removeOne("repeats"))
        keys_ << "repeats";
    more_->setVisible(!optional.isEmpty());
    axis_->setVisible(knowledge() != "file");
    if (picture_ != nullptr) {
        picture_->setVisible(axis() == Axis::Constant);
        showPicture();
    }
    if (line_ != nullptr) {
        line_->hide();
        for (QWidget* const control : std::as_const(controls_))
            control->setObjectName({});
        std::exchange(line_, nullptr)->deleteLater();
    }
    controls_.clear();
    if (table_ != nullptr)
        table_->setVisible(axis() != Axis::Constant);
    axis() == Axis::Constant ? arrangeLine() : arrangeTable();
}

void InputEditor::showPicture() {
    const auto degrees = [&](const QString& key, double otherwise) {
        const auto read = keys_.contains(key) ? tryQuantity(typedText(rows_.value(0).value(key))) : std::nullopt;
        return read ? read->number : otherwise;
    };
    picture_->setKnowledge(knowledge(), degrees("phase", 45), degrees("u_phase", 0));
}

void InputEditor::arrangeLine() {
    const qsizetype perLine = keys_.size() == 4 ? 2 : 3;
    rows_.resize(std::max<qsizetype>(1, rows_.size()));
    line_ = new QWidget;
    auto* const lines = new QVBoxLayout(line_);
    lines->setContentsMargins({});
    lines->setSpacing(3);
    body_->addWidget(line_);
    QHBoxLayout* row = nullptr;
    int used = 0;
    for (const QString& key : std::as_const(keys_)) {
        if (key == "file") {
            auto* const file = new FileEditor(name_ + ".file", field_.label, shelf_);
            file->setValue(rows_.front().value(key));
            connect(file, &FieldEditor::edited, this, [this, file] { typeInto("file", file->value().toString()); });
            lines->addWidget(controls_[key] = file);
            continue;
        }
        if (used++ % perLine == 0)
            lines->addLayout(row = new QHBoxLayout);
        // A new entry starts with the usual k. A U that the job has without one must be seen to lack it.
        const bool hasItsU = !typedText(value().toObject().value("expanded")).isEmpty();
        if (key == "k" && !rows_.front().contains(key) && !hasItsU && field_.type != FieldType::Reflection)
            rows_.front()[key] = "2";
        const KeyText text = textOfKey(field_, key);
        QLineEdit* const edit = quantityEdit(name_ + '.' + key, field_.label + ", " + text.caption, text.example);
        edit->setText(lineTextOf(rows_.front().value(key)));
        edit->setCursorPosition(0);
        edit->setToolTip(tooltipOf((field_.hint + ' ' + text.hint).trimmed()));
        connect(edit, &QLineEdit::textEdited, this, [this, key](const QString& typed) { typeInto(key, typed); });
        if (keys_ != QStringList{"value"})
            row->addWidget(new QLabel(text.caption.toHtmlEscaped()));
        row->addWidget(controls_[key] = edit, key == "k" || key == "dof" || key == "r" ? 1 : 3);
    }
    setFocusProxy(controls_.value(keys_.value(0)));
}

QStringList InputEditor::unitsFor(const QString& key) const {
    const QStringList powers{"dBm", "mW", "µW", "W"};
    if (axisKeys(axis()).contains(key))
        return axis() == Axis::PowerBands ? powers : QStringList{"GHz", "MHz", "kHz", "Hz"};
    if (key == "max" || key == "magnitude" || key == "rayleigh")
        return {"ρ", "VSWR", "RL"};
    if ((field_.dimension == Dimension::Any || field_.dimension == Dimension::AnyDeviation) &&
        field_.type != FieldType::Reflection)
        return key == "k" || key == "dof" ? QStringList() : anyUnits();
    const bool inDecibels = field_.dimension == Dimension::Attenuation || field_.dimension == Dimension::Decibels;
    if (field_.type == FieldType::Reflection || inDecibels || field_.dimension == Dimension::Plain)
        return {};
    if (field_.dimension == Dimension::Correction && key != "k" && key != "dof")
        return field_.example.endsWith("dB") ? QStringList{"dB", "%"} : QStringList{"%", "dB"};
    if (field_.dimension == Dimension::CalFactorChange && key == "value")
        return {"%", "dB", "absolute"};
    if ((key == "value" || key == "repeats") && field_.dimension != Dimension::PowerOffset &&
        field_.dimension != Dimension::Deviation)
        return field_.dimension == Dimension::Power
                   ? powers
                   : (field_.dimension == Dimension::CalFactor ? QStringList{"%", "dB", "ratio"} : QStringList());
    if (key != "u" && key != "expanded" && key != "limit" && key != "value")
        return {};

    return field_.dimension == Dimension::PowerOffset ? QStringList{"pW", "nW", "µW", "W"}
                                                      : QStringList{"%", "dB", "absolute"};
}

void InputEditor::arrangeTable() {
    if (table_ == nullptr) {
        body_->addWidget(table_ = new SeriesTable(name_, field_.label, rows_));
        table_->importTable = shelf_.importTable;
        connect(table_, &SeriesTable::edited, this, [this](const QString& part) { commit(part); });
    }
    if (rows_.size() == 1 && completed(rows_.front()).isEmpty())
        rows_.clear();
    std::vector<SeriesTable::Column> columns;
    for (const QString& key : std::as_const(keys_)) {
        SeriesColumn column{key, textOfKey(field_, key).caption, unitsFor(key)};
        column.headings = captionsInAllLanguages(field_, key);
        if (column.units.contains("VSWR"))
            column.dimension = Dimension::Magnitude;
        else if (key == "value" || key == "repeats")
            column.dimension = field_.dimension;
        column.mayBeEmpty =
            key == "value" && neutralValue(field_.dimension) && field_.dimension != Dimension::CalFactor;
        columns.push_back(column);
    }
    table_->setColumns(columns);
    setFocusProxy(table_);
}

void InputEditor::typeInto(const QString& key, const QString& text) {
    const QJsonValue typed = key == "repeats" ? QJsonValue(repeatsOf(text)) : QJsonValue(text.trimmed());
    rows_.front().insert(key, text.trimmed().isEmpty() ? QJsonValue::Undefined : typed);
    if (picture_ != nullptr)
        showPicture();
    commit(key);
}

QJsonObject InputEditor::completed(const QJsonObject& row) const {
    QJsonObject item;
    for (const QString& key : keys_)
        if (row.contains(key) && row[key] != QString())
            item[key] = row[key];
    if (item.isEmpty() || item.keys() == QStringList{"k"})
        return {};
    // A blank that the mode needs goes into the job as blank: the reader then asks for it, and nothing counts as exact.
    const InputMode stated = modeOf(uncertaintyModes(field_, knowledge()), uncertainty_);
    const auto hasAny = [&](const QStringList& keys) {
        return std::ranges::any_of(keys, [&](const QString& key) { return item.contains(key); });
    };
    QStringList needed = axisKeys(axis());
    if (field_.type != FieldType::Reflection && !stated.keys.isEmpty() &&
        !hasAny({"u", "expanded", "limit", "repeats"}))
        needed << stated.keys.front();
    if (field_.type == FieldType::Reflection &&
        (axis() == Axis::Constant || !hasAny({"max", "magnitude", "re", "rayleigh"})))
        needed << modeOf(knowledgeModes(field_), knowledge_).keys;
    if (field_.type == FieldType::Real && field_.dimension == Dimension::Any && stated.id != "repeats")
        needed << "value";
    for (const QString& key : std::as_const(needed))
        if (!item.contains(key))
            item[key] = QString();
    if (row.contains("distribution") || (item.contains("limit") && isShaped(stated.id)))
        item["distribution"] = row["distribution"].toString(stated.id);
    return item;
}

QJsonValue InputEditor::shownValue() const {
    if (axis() == Axis::Constant) {
        const QJsonObject item = completed(rows_.value(0));
        if (item.isEmpty())
            return QJsonValue::Undefined;
        return item.keys() == QStringList{"value"} ? item["value"] : item;
    }
    QJsonArray items;
    for (const QJsonObject& row : rows_)
        if (const QJsonObject item = completed(row); !item.isEmpty())
            items.append(item);
    return items.isEmpty() ? QJsonValue::Undefined : QJsonValue(items);
}

QString InputEditor::echo() const {
    if (axis() != Axis::Constant)
        return {};
    const QJsonObject item = completed(rows_.value(0));
    if (field_.type != FieldType::Reflection)
        return echoOf(item["value"], field_.dimension);
    QString text = echoOf(item[item.contains("max") ? "max" : (item.contains("rayleigh") ? "rayleigh" : "magnitude")],
                          Dimension::Magnitude);
    if (item.contains("phase") && item.size() == 2 && !text.isEmpty())
        text += "   " + tr("(exact, with no uncertainty)");
    return text;
}

QString InputEditor::describePlace(const QString& place) const {
    const JsonPath path = pathOf(place).mid(1);
    QStringList words;
    for (const QString& step : path)
        if (!step.isEmpty() && step != "file")
            words << (step[0].isDigit() ? (words.isEmpty() ? tr("row %1") : tr("no. %1")).arg(step.toInt() + 1)
                                        : textOfKey(field_, step).caption);
    return keys_.size() == 1 && axis() == Axis::Constant ? QString() : words.join(", ");
}

void InputEditor::uncover(const QString& place) {
    const QString key = pathOf(place).last();
    const QStringList optional = modeOf(knowledgeModes(field_), knowledge_).optionalKeys +
                                 modeOf(uncertaintyModes(field_, knowledge()), uncertainty_).optionalKeys;
    if (!optional.contains(key) || keys_.contains(key))
        return;
    foreignKeys_ << key;
    arrange();
}

void InputEditor::focusOn(const QString& place) {
    const JsonPath path = pathOf(place).mid(1);
    const bool hasARow = !path.value(0).isEmpty() && path.front()[0].isDigit();
    QString key = path.value(int{hasARow});
    if (key == "u" && value().isUndefined()) {
        key.clear();         // Its value comes first.
    } else if (key == "u") { // It stands for the uncertainty, however that is stated.
        key = modeOf(uncertaintyModes(field_, knowledge()), uncertainty_).keys.value(0, "value");
        if (key == "value" && !uncertainty_->isHidden()) {
            uncertainty_->setFocus();
            return;
        }
    }
    if (axis() != Axis::Constant)
        table_->focusOn(hasARow ? path.front().toInt() : 0, key);
    else
        controls_.value(key, this)->setFocus();
}

void InputEditor::takeFile(const QString& path) {
    if (shelf_.importTable && shelf_.importTable(path))
        return;
    if (field_.type != FieldType::Reflection) {
        axis_->setCurrentIndex(axis_->findData(static_cast<int>(Axis::Points)));
        arrange();
        table_->loadFile(path);
        return;
    }
    attempt(this, [&] {
        QJsonObject item{{"file", shelf_.attach(path)}};
        for (const char* key : {"u", "expanded", "k"})
            item.insert(key, value().toObject().value(QLatin1String(key)));
        show(item);
        commit();
    });
}

} // namespace gb
