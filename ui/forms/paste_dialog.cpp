#include "forms/paste_dialog.h"

#include "forms/setting_columns.h"
#include "forms/typed_units.h"
#include "widgets/common.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTableWidget>

namespace gb {
namespace {

constexpr int choiceRows = 2;
constexpr int mostRowsShown = 200;

} // namespace

PasteDialog::PasteDialog(QWidget* parent, const Block& block, const std::vector<Target>& targets,
                         const MappingClues& clues, Reviewer reviewer)
    : EditDialog(parent), block_(block), targets_(targets), clues_(clues), reviewer_(std::move(reviewer)),
      mapping_(guessMapping(block, targets, clues)), table_(new QTableWidget), message_(plainLabel()),
      caution_(plainLabel()), keep_(new QCheckBox), agreed_(new QCheckBox(gb::tr("I have checked this"))),
      buttons_(new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel)) {
    setObjectName("paste");
    setWindowTitle(gb::tr("Which column goes where"));
    message_->setObjectName("paste.message");
    keep_->setObjectName("paste.keep");
    caution_->setObjectName("paste.caution");
    agreed_->setObjectName("paste.agreed");
    const bool isGuessed =
        std::ranges::any_of(mapping_, [](const ColumnChoice& choice) { return choice.target.has_value(); });
    if (!block.hasHeadings() && mapping_.size() > 1 && isGuessed)
        guessNote_ = fitsTheMemory(block, targets, clues)
                         ? gb::tr("The block has no headings, so its columns and units are set as in the last paste. "
                                  "Check that they are in the same order.")
                         : gb::tr("The block has no headings, so its columns are guessed from their order. Check each "
                                  "one, and its unit.");
    const int columns = static_cast<int>(mapping_.size());
    const int shown = std::min(mostRowsShown, static_cast<int>(block.rows.size()));
    table_->setObjectName("paste.table");
    table_->setAccessibleName(gb::tr("The block, as it will be read"));
    table_->setColumnCount(columns);
    table_->setRowCount(choiceRows + shown);
    table_->setEditTriggers(QTableWidget::NoEditTriggers);
    table_->setSelectionMode(QTableWidget::NoSelection);
    table_->setTabKeyNavigation(false);
    table_->setHorizontalScrollMode(QTableWidget::ScrollPerPixel);
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
    QStringList rowNames{gb::tr("Goes to"), gb::tr("Unit")};
    for (int row = 0; row < shown; ++row)
        rowNames << QString::number(row + 1);
    table_->setVerticalHeaderLabels(rowNames);
    // As wide as the usual choices need, so that a dozen columns are in view together.
    int widthOfChoosers = 0;
    for (const Target& target : targets)
        if (columnOf(mapping_, target.key) >= 0 || (target.takesRepeats && target.setting.isEmpty()))
            widthOfChoosers = std::max(widthOfChoosers, fontMetrics().horizontalAdvance(target.label) + 30);
    widthOfChoosers = std::max(widthOfChoosers, fontMetrics().horizontalAdvance("-10.000 dBm") + 12);
    for (int column = 0; column < columns; ++column) {
        const QString heading =
            block.headings[column].isEmpty() ? gb::tr("Column %1").arg(column + 1) : block.headings[column];
        table_->setHorizontalHeaderItem(column, new QTableWidgetItem(heading));
        QComboBox* const target =
            comboBox(QString("paste.target.%1").arg(column), gb::tr("Where %1 goes").arg(heading));
        QComboBox* const unit = comboBox(QString("paste.unit.%1").arg(column), gb::tr("Unit of %1").arg(heading));
        target->setPlaceholderText(gb::tr("Choose…"));
        unit->setPlaceholderText(gb::tr("Choose…"));
        for (const Target& one : targets)
            target->addItem(one.label, one.key);
        target->addItem(gb::tr("Leave out"), QString(""));
        target->view()->setMinimumWidth(target->sizeHint().width());
        for (QComboBox* const box : {target, unit}) // Or it would reach under the next column.
            box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        table_->setCellWidget(0, column, target);
        table_->setCellWidget(1, column, unit);
        table_->setColumnWidth(column, std::max(widthOfChoosers, fontMetrics().horizontalAdvance(heading) + 16));
        connect(target, &QComboBox::activated, this, [this, column] { chooseTarget(column); });
        connect(unit, &QComboBox::activated, this, [this, column] { chooseUnit(column); });
        choosers_.emplace_back(target, unit);
        isSettled_.push_back(mapping_[column].target.has_value() || block.hasHeadings());
    }
    for (int row = 0; row < choiceRows; ++row)
        table_->setRowHeight(row, choosers_.front().first->sizeHint().height() + 2);
    auto* const layout = new QVBoxLayout(this);
    layout->addWidget(table_, 1);
    if (!block.leftOut.isEmpty())
        layout->addWidget(plainLabel(
            gb::tr("Lines without numbers are left out: %1").arg(block.leftOut.mid(0, 6).join("; ").left(400)),
            Tone::Quiet));
    layout->addWidget(message_);
    layout->addWidget(keep_);
    layout->addWidget(caution_);
    layout->addWidget(agreed_);
    layout->addWidget(buttons_);
    for (const QCheckBox* const box : {keep_, agreed_})
        connect(box, &QCheckBox::clicked, this, &PasteDialog::showReview);
    connect(buttons_, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons_, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showMapping();
    buttons_->button(QDialogButtonBox::Ok)->setDefault(true);
    buttons_->button(QDialogButtonBox::Ok)->setFocus();
    resizeToFit(this, std::max(620, table_->horizontalHeader()->length() + 110),
                300 + table_->verticalHeader()->defaultSectionSize() * std::min(shown, 12));
}

bool PasteDialog::keeps() const {
    return !keep_->text().isEmpty() && keep_->isChecked();
}

const Target* PasteDialog::targetOf(int column) const {
    return targetNamed(targets_, mapping_[column].target.value_or(QString()));
}

/// Two sensors' readings look alike, so nothing but the user can tell that they have changed places.
bool PasteDialog::mayBeInAnotherOrder() const {
    const auto isAChosenReading = [&](const Target& target) {
        return target.takesRepeats && columnOf(mapping_, target.key) >= 0;
    };
    return !block_.hasHeadings() && fitsTheMemory(block_, targets_, clues_) &&
           std::ranges::count_if(targets_, isAChosenReading) > 1;
}

void PasteDialog::chooseTarget(int column) {
    const QString key = choosers_[column].first->currentData().toString();
    isSettled_[column] = true;
    for (int next = column; next < std::ssize(mapping_) && (next == column || !isSettled_[next]); ++next) {
        const QString earlierUnit = mapping_[next].unit;
        mapping_[next] = {key};
        const Target* const target = targetOf(next);
        if (target != nullptr)
            mapping_[next].unit =
                target->units.contains(earlierUnit) ? earlierUnit : guessUnit(block_, next, *target, clues_);
        if (target == nullptr || !target->takesRepeats)
            break;
    }
    showMapping();
}

void PasteDialog::chooseUnit(int column) {
    const QString before = mapping_[column].unit;
    const QString chosen = mapping_[column].unit = choosers_[column].second->currentData().toString();
    // Readings side by side are nearly always in one unit.
    for (int other = 0; other < std::ssize(mapping_); ++other)
        if (const Target* const target = targetOf(other);
            target != nullptr && target->takesRepeats && targetOf(column)->takesRepeats &&
            target->units.contains(chosen) && mapping_[other].unit == before && (before.isEmpty() || other > column))
            mapping_[other].unit = chosen;
    showMapping();
}

QString PasteDialog::openQuestion() const {
    const bool hasSettingsAcross = !SettingColumns(block_, targets_, mapping_).runs().empty();
    for (int column = 0; column < std::ssize(mapping_); ++column) {
        const QString heading = table_->horizontalHeaderItem(column)->text();
        const Target* const target = targetOf(column);
        if (!mapping_[column].target)
            return gb::tr("Choose where \"%1\" goes, or leave it out.").arg(heading);
        if (target != nullptr && mapping_[column].unit.isEmpty() && needsAUnit(block_, column, *target))
            return gb::tr("Choose the unit of \"%1\".").arg(heading);
        if (target != nullptr && !target->takesRepeats && !(hasSettingsAcross && mayBeOfOneSetting(*target)) &&
            std::ranges::count(mapping_, mapping_[column].target, &ColumnChoice::target) > 1)
            return gb::tr("Only one column can go to \"%1\".").arg(target->label);
    }
    const auto placesTheRows = [&](const Target& target) {
        return target.kind == Target::Kind::Frequency && columnOf(mapping_, target.key) >= 0;
    };
    if (block_.rowAfterAGap > 0 && std::ranges::none_of(targets_, placesTheRows))
        return gb::tr(
                   "A line without numbers stands before row %1, and that row would move up into its place. Copy the "
                   "frequencies too, or paste the two parts one at a time.")
            .arg(block_.rowAfterAGap);
    return std::ranges::all_of(mapping_, [](const ColumnChoice& choice) { return choice.target == QString(); })
               ? gb::tr("Every column is left out.")
               : QString();
}

void PasteDialog::showMapping() {
    for (int column = 0; column < std::ssize(mapping_); ++column) {
        const auto [targets, units] = choosers_[column];
        const Target* const target = targetOf(column);
        const int leftOut = mapping_[column].target ? targets->count() - 1 : -1;
        targets->setCurrentIndex(target != nullptr ? targets->findData(target->key) : leftOut);
        units->clear();
        const bool hasUnit = target != nullptr && needsAUnit(block_, column, *target);
        addUnits(units, hasUnit ? target->units : QStringList{"–"});
        units->setCurrentIndex(hasUnit ? units->findData(mapping_[column].unit) : 0);
        units->setEnabled(hasUnit);
        for (int row = 0; row < table_->rowCount() - choiceRows; ++row) {
            auto* const item =
                new QTableWidgetItem(target != nullptr ? mappedCell(block_, row, column, *target, mapping_[column].unit)
                                                       : block_.rows[row][column]);
            item->setForeground(colourOf(target != nullptr ? Tone::Plain : Tone::Quiet));
            item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            table_->setItem(row + choiceRows, column, item);
        }
    }
    showReview();
}

void PasteDialog::showReview() {
    const QString question = openQuestion();
    const Review review = question.isEmpty() ? reviewer_(mapping_, keep_->isChecked()) : Review{question};
    setMessage(message_, review.objection.isEmpty() ? review.outcome : review.objection,
               review.objection.isEmpty() ? Tone::Plain : Tone::Caution);
    keep_->setText(review.keepOffer);
    keep_->setVisible(!review.keepOffer.isEmpty());
    const QString caution = (guessNote_ + ' ' + review.loss).trimmed();
    if (caution != caution_->text())
        agreed_->setChecked(false);
    setMessage(caution_, caution, Tone::Caution);
    const bool needsAgreement = review.objection.isEmpty() && (!review.loss.isEmpty() || mayBeInAnotherOrder());
    agreed_->setVisible(needsAgreement);
    buttons_->button(QDialogButtonBox::Ok)
        ->setEnabled(review.objection.isEmpty() && (!needsAgreement || agreed_->isChecked()));
}

} // namespace gb
