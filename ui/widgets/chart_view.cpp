#include "widgets/chart_view.h"

#include "formats/files.h"
#include "widgets/common.h"

#include <QBoxLayout>
#include <QBuffer>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QPdfWriter>
#include <QPushButton>

namespace gb {

ChartView::ChartView(QWidget* parent)
    : QWidget(parent), chooser_(comboBox("chart", tr("Plot"))), caption_(plainLabel({}, Tone::Quiet)),
      controls_(new QHBoxLayout), plot_(this) {
    auto* const label = new QLabel(tr("Plot:"));
    label->setBuddy(chooser_);
    controls_->addWidget(label);
    controls_->addWidget(chooser_);
    controls_->addStretch();
    controls_->addWidget(button(tr("Save plot…"), "savePlot", [this] {
        const QString path = charts_.empty()
                                 ? QString()
                                 : askWhereToSave(this, tr("Save the plot"), chooser_->currentText() + ".pdf",
                                                  tr("PDF or PNG (*.pdf *.png)"));
        if (!path.isEmpty())
            attempt(this, [&] { exportTo(path); });
    }));
    auto* const layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(3);
    layout->addLayout(controls_);
    layout->addWidget(plot_.widget(), 1);
    layout->addWidget(caption_);
    plot_.widget()->setMinimumHeight(170);
    plot_.widget()->setObjectName("plot");
    chooser_->setToolTip(
        tooltipOf(tr("In the plot, the wheel zooms and dragging pans. Choose the plot again to reset it.")));
    connect(chooser_, &QComboBox::activated, this, [this] {
        wanted_ = chooser_->currentData().toString();
        draw();
        emit chartChosen();
    });
}

void ChartView::setCharts(std::vector<Chart> charts) {
    charts_ = std::move(charts);
    const auto isListed = [&](int index) { return chooser_->itemText(index) == charts_[index].title; };
    bool isSameList = chooser_->count() == std::ssize(charts_);
    for (int index = 0; isSameList && index < chooser_->count(); ++index)
        isSameList = isListed(index);
    if (!isSameList) {
        chooser_->clear();
        for (const Chart& chart : charts_)
            chooser_->addItem(chart.title, chart.id);
        chooser_->setCurrentIndex(std::max(0, chooser_->findData(wanted_)));
    }
    isDrawn_ = false;
    if (isVisible() || charts_.empty())
        draw();
}

void ChartView::addControl(QWidget* control) {
    controls_->insertWidget(controls_->count() - 2, control);
}

QString ChartView::chartId() const {
    return chooser_->currentData().toString();
}

void ChartView::showEvent(QShowEvent* /*event*/) {
    if (!isDrawn_)
        draw();
}

void ChartView::draw() {
    isDrawn_ = true;
    plot_.clear();
    const Chart* const chart = charts_.empty() ? nullptr : &charts_[chooser_->currentIndex()];
    caption_->setText(chart != nullptr ? chart->caption : QString());
    plot_.widget()->setAccessibleName(chart != nullptr ? chart->title : tr("No plot"));
    plot_.widget()->setAccessibleDescription(caption_->text());
    if (chart != nullptr)
        chart->draw(plot_);
    plot_.refresh();
}

void ChartView::exportTo(const QString& path) const {
    constexpr QSize size(680, 400);
    constexpr int printDotsPerInch = 300;
    Plot paper;
    charts_.at(chooser_->currentIndex()).draw(paper);
    if (path.endsWith(".png", Qt::CaseInsensitive)) {
        writeFile(path, paper.png(size, printDotsPerInch));
        return;
    }
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setResolution(96);
    writer.setPageLayout({QPageSize(QSizeF(size) / 96, QPageSize::Inch), QPageLayout::Portrait, {}});
    const auto painter = Plot::makePainter();
    painter->begin(&writer);
    paper.paint(*painter, size);
    painter->end();
    writeFile(path, buffer.data());
}

} // namespace gb
