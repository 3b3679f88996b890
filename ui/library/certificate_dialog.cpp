#include "library/certificate_dialog.h"

#include "equipment/certificate_data.h"
#include "formats/files.h"
#include "forms/field_editor.h"
#include "plots/profile_charts.h"
#include "widgets/chart_view.h"
#include "widgets/common.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTableWidget>

namespace gb {
namespace {

enum ChoiceRow : std::uint8_t { MeasureRow, PartRow, UnitRow, FirstDataRow };
enum Part : std::uint8_t { Value, Expanded, Standard };

} // namespace

std::optional<QJsonObject> CertificateDialog::fill(QWidget* parent, QJsonObject data, const Role& role,
                                                   const QString& path) {
    CertificateDialog dialog(parent);
    if (!path.isEmpty())
        dialog.loadFile(path);
    if (dialog.exec() != QDialog::Accepted)
        return std::nullopt;
    QJsonObject table = dialog.data_;
    const bool holdsBoth = &role == &profileRole(Kind::Sensor);
    if (!holdsBoth && table.contains("cal_factor"))
        table.remove("efficiency");
    if (table.contains("cal_factor") || table.contains("efficiency"))
        for (const char* key : {"cal_factor", "efficiency", "traceability"})
            data.remove(key);
    for (const Field& field : role.fields)
        if (!field.isIn(0) && table.contains("reflection"))
            data.remove(field.path().front());
    for (const QString& key : table.keys())
        if (role.uses(key))
            data[key] = table.value(key);
    data["source_file"] = QFileInfo(dialog.layout_.name).fileName();
    data.remove("example");
    if (data.contains("from_profile"))
        data = withValue(data, {"from_profile", "edited"}, true);
    return withFilesAttached(data, {});
}

CertificateDialog::CertificateDialog(QWidget* parent)
    : QDialog(parent), block_(comboBox("certificate.block", tr("Table"))), table_(new QTableWidget),
      k_(quantityEdit("certificate.k", tr("Coverage factor"), "2")),
      source_(plainLabel(tr("Open or drop a CSV, text or xlsx file, or paste a table with its headings."))),
      message_(plainLabel()), chart_(new ChartView),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setWindowTitle(tr("Import a certificate"));
    auto* const top = new QHBoxLayout;
    top->addWidget(button(tr("&Open a file…"), "certificate.open", [this] {
        for (const QString& path :
             askForFiles(this, tr("Open a certificate's table"), tr("Tables (*.csv *.tsv *.txt *.asc *.dat *.xlsx)")))
            loadFile(path);
    }));
    top->addWidget(button(tr("&Paste"), "certificate.paste",
                          [this] { load([] { return gridOfPasted(QApplication::clipboard()->text()); }); }));
    top->addWidget(source_, 1);
    top->addWidget(block_);
    auto* const kLabel = new QLabel(tr("Its expanded uncertainties have &k ="));
    kLabel->setBuddy(k_);
    k_->setMaximumWidth(70);
    top->addWidget(kLabel);
    top->addWidget(k_);
    table_->setObjectName("certificate.table");
    table_->setAccessibleName(tr("The certificate's table"));
    table_->setEditTriggers(QTableWidget::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    message_->setObjectName("certificate.message");
    auto* const layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(table_, 1);
    layout->addWidget(message_);
    layout->addWidget(chart_, 1);
    layout->addWidget(buttons_);
    block_->hide();
    buttons_->button(QDialogButtonBox::Ok)->setText(tr("Import"));
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(false);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(block_, &QComboBox::activated, this, &CertificateDialog::showBlock);
    connect(k_, &QLineEdit::textChanged, this, &CertificateDialog::interpret);
    acceptFiles(this, [this](const QStringList& paths) { loadFile(paths.front()); });
    resizeToFit(this, 1080, 700);
}

void CertificateDialog::loadFile(const QString& path) {
    load([&] { return readGrid(readFile(path), QFileInfo(path).fileName()); });
}

void CertificateDialog::load(const std::function<Grid()>& read) {
    if (!attempt(this, [&] { layout_ = findTables(read()); }))
        return;
    source_->setText(layout_.name);
    block_->clear();
    for (const TableBlock& block : layout_.blocks)
        block_->addItem(tr("Table %1 of %2, at line %3")
                            .arg(block_->count() + 1)
                            .arg(layout_.blocks.size())
                            .arg(block.headingLine));
    block_->setVisible(block_->count() > 1);
    showBlock();
    interpret();
    k_->setFocus();
}

void CertificateDialog::showBlock() {
    constexpr std::size_t mostRows = 300;
    const TableBlock& block = layout_.blocks[block_->currentIndex()];
    const int rows = static_cast<int>(std::min(mostRows, block.rows.size()));
    table_->clear();
    table_->setColumnCount(static_cast<int>(block.headings.size()));
    table_->setRowCount(FirstDataRow + rows);
    table_->setHorizontalHeaderLabels(block.headings);
    QStringList rowNames{tr("Taken for"), tr("As"), tr("Unit")};
    for (int row = 0; row < rows; ++row) {
        rowNames << tr("Line %1").arg(block.rows[row].line);
        for (int column = 0; column < std::min(block.headings.size(), block.rows[row].cells.size()); ++column)
            table_->setItem(FirstDataRow + row, column, new QTableWidgetItem(block.rows[row].cells[column]));
    }
    table_->setVerticalHeaderLabels(rowNames);
    QStringList measures;
    for (int measure = 0; measure <= static_cast<int>(Measure::CoverageFactor); ++measure)
        measures << measureName(static_cast<Measure>(measure));
    for (int column = 0; column < block.headings.size(); ++column) {
        const ColumnMeaning& meaning = block.meanings[column];
        const auto add = [&](ChoiceRow row, const char* name, const QStringList& items, qsizetype current) {
            QComboBox* const box = comboBox(QString("certificate.%1.%2").arg(name).arg(column),
                                            tr("Column %1: %2").arg(column + 1).arg(rowNames[row]));
            box->addItems(items);
            box->setCurrentIndex(static_cast<int>(std::max<qsizetype>(0, current)));
            connect(box, &QComboBox::activated, this, &CertificateDialog::takeMeanings);
            table_->setCellWidget(row, column, box);
        };
        const QStringList units{
            tr("as the cells show"), "GHz", "MHz", "kHz", "Hz", "%", "dB", "ratio", "deg", "rad", "mU", "ppm", "THz"};
        add(MeasureRow, "measure", measures, static_cast<int>(meaning.measure));
        add(PartRow, "part", {tr("its value"), tr("its expanded U"), tr("its standard u")},
            !meaning.isUncertainty ? Value : (meaning.k == 1 ? Standard : Expanded));
        add(UnitRow, "unit", units, units.indexOf(meaning.unit));
        table_->setColumnWidth(column, std::max(fontMetrics().horizontalAdvance(units.front()) + 34,
                                                table_->horizontalHeader()->sectionSizeHint(column)));
    }
}

void CertificateDialog::takeMeanings() {
    std::vector<ColumnMeaning>& meanings = layout_.blocks[block_->currentIndex()].meanings;
    for (int column = 0; column < std::ssize(meanings); ++column) {
        const auto box = [&](ChoiceRow row) { return qobject_cast<QComboBox*>(table_->cellWidget(row, column)); };
        ColumnMeaning& meaning = meanings[column];
        meaning.measure = static_cast<Measure>(box(MeasureRow)->currentIndex());
        meaning.isUncertainty = box(PartRow)->currentIndex() != Value;
        meaning.unit = box(UnitRow)->currentIndex() == 0 ? QString() : box(UnitRow)->currentText();
        if (box(PartRow)->currentIndex() == Standard)
            meaning.k = 1;
        else if (meaning.k == 1)
            meaning.k.reset();
    }
    layout_.warnings = {}; // They were about the proposal, which the user has now overruled.
    interpret();
}

void CertificateDialog::interpret() {
    if (layout_.blocks.empty())
        return;
    bool isUsable = false;
    chart_->setCharts({});
    try {
        const Certificate table = readCertificate(layout_);
        Warnings warnings;
        chart_->setCharts(profileCharts(
            {{},
             Kind::Sensor,
             sensorDataOf({table.name,
                           table.frequencies,
                           [&] {
                               auto values =
                                   table.columns; // A first plot of the values alone, while k is not yet stated.
                               std::erase_if(values,
                                             [](const auto& column) { return column.first.endsWith("_expanded"); });
                               return values;
                           }(),
                           {}},
                          {}, warnings)}));
        warnings = {};
        const auto k = k_->text().trimmed().isEmpty()
                           ? std::nullopt
                           : std::optional(Typed{k_->text(), "k"}.number(Dimension::CoverageFactor));
        data_ = sensorDataOf(table, k, warnings);
        chart_->setCharts(profileCharts({{}, Kind::Sensor, data_}));
        QStringList names;
        for (const QString& key : data_.keys())
            names << profileRole(Kind::Sensor).find(key.toStdString())->label.toLower();
        QStringList lines{tr("Read: %1, at %2 frequencies from %3 to %4.")
                              .arg(names.join(", "), QString::number(table.frequencies.size()),
                                   frequencyText(table.frequencies.front()), frequencyText(table.frequencies.back()))};
        for (const Warning& warning : warnings.all())
            lines << warning.message;
        setMessage(message_, lines.mid(0, 6).join('\n'), lines.size() > 1 ? Tone::Caution : Tone::Good);
        isUsable = true;
    } catch (const InputError& error) {
        setMessage(message_, error.issues().front().text() + '.',
                   error.issues().front().kind == Issue::Kind::Missing ? Tone::Caution : Tone::Bad);
    }
    buttons_->button(QDialogButtonBox::Ok)->setEnabled(isUsable);
}

} // namespace gb
