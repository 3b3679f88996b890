#include "widgets/common.h"

#include "base/parallel.h"
#include "storage/output_guard.h"

#include <QApplication>
#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QLabel>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollArea>
#include <QSettings>
#include <QTimer>

namespace gb {
namespace {

class CalmComboBox : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }

public:
    [[nodiscard]] QSize minimumSizeHint() const override { return {90, QComboBox::minimumSizeHint().height()}; }
};

class FileDropFilter : public QObject {
public:
    FileDropFilter(QWidget* widget, std::function<void(const QStringList&)> take)
        : QObject(widget), take_(std::move(take)) {}

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        auto* const drop = dynamic_cast<QDropEvent*>(event);
        if (drop == nullptr)
            return false;
        QStringList paths;
        for (const QUrl& url : drop->mimeData()->urls())
            if (url.isLocalFile())
                paths << url.toLocalFile();
        if (paths.isEmpty())
            return false;
        drop->acceptProposedAction();
        if (event->type() == QEvent::Drop) // Later, since a dialog would hold up the program that is dragging.
            QTimer::singleShot(0, this, [this, paths] { take_(paths); });
        return true;
    }

private:
    std::function<void(const QStringList&)> take_;
};

QStringList runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QSettings().setValue("folder", QFileInfo(dialog.selectedFiles().front()).absolutePath());
    return dialog.selectedFiles();
}

QString lastFolder() {
    return QSettings().value("folder", QDir::homePath()).toString();
}

} // namespace

QColor colourOf(Tone tone) {
    const QPalette palette = QApplication::palette();
    const bool isDark = palette.color(QPalette::Window).lightness() < 128;
    switch (tone) {
    case Tone::Quiet:
        return isDark ? QColor(0xB4B4B4) : QColor(0x5A5A5A);
    case Tone::Good:
        return isDark ? QColor(0x6FDB9A) : QColor(0x14692E);
    case Tone::Caution:
        return isDark ? QColor(0xFFC266) : QColor(0x8A4B00);
    case Tone::Bad:
        return isDark ? QColor(0xFF8A8A) : QColor(0xB00020);
    case Tone::Plain:
        break;
    }
    return palette.color(QPalette::WindowText);
}

QLabel* plainLabel(const QString& text, Tone tone) {
    auto* const label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setMinimumWidth(40);
    QPalette palette = label->palette();
    palette.setColor(QPalette::WindowText, colourOf(tone));
    if (tone != Tone::Plain)
        label->setPalette(palette);
    return label;
}

void setMessage(QLabel* label, const QString& text, Tone tone) {
    if (QPalette palette = label->palette(); palette.color(QPalette::WindowText) != colourOf(tone)) {
        palette.setColor(QPalette::WindowText, colourOf(tone));
        label->setPalette(palette);
    }
    label->setText(text);
    setShown(label, !text.isEmpty());
}

void setShown(QWidget* widget, bool isShown) {
    if (!isShown || widget->parentWidget() != nullptr)
        widget->setVisible(isShown);
}

QLabel* headingLabel(const QString& text, double scale) {
    QLabel* const label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    font.setPointSizeF(font.pointSizeF() * scale);
    label->setFont(font);
    return label;
}

QPushButton* button(const QString& text, const QString& objectName, const std::function<void()>& action) {
    auto* const made = new QPushButton(text);
    made->setObjectName(objectName);
    made->setAutoDefault(false);
    QObject::connect(made, &QPushButton::clicked, made, action);
    return made;
}

QComboBox* comboBox(const QString& objectName, const QString& accessibleName) {
    QComboBox* const box = new CalmComboBox;
    box->setObjectName(objectName);
    box->setAccessibleName(accessibleName);
    box->setFocusPolicy(Qt::StrongFocus);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMaxVisibleItems(20);
    return box;
}

QString capitalised(const QString& cause) {
    static const QRegularExpression plainWord(R"(^([¿¡]?)(a|\p{Ll}{2,})(?=[ ,;:']|$))");
    const QRegularExpressionMatch start = plainWord.match(cause);
    QString text = cause;
    if (const qsizetype first = start.capturedStart(2); start.hasMatch())
        text[first] = text[first].toUpper();
    return text;
}

QString tooltipOf(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

QString htmlOf(const TextTable& table) {
    const auto cells = [&](const QStringList& texts, const QString& tag, bool isPart) {
        QString html;
        for (qsizetype column = 0; column < texts.size(); ++column) {
            const Align kind = table.alignment[column];
            QString text = texts[column].toHtmlEscaped();
            if (kind != Align::Wrapped && tag == "td")
                text.replace(' ', QChar::Nbsp);
            const bool staysOnOneLine = kind != Align::Wrapped && (tag == "td" || !text.contains(' '));
            // Figures must neither wrap nor touch the column before them.
            const QString style =
                QString(column > 0 ? "padding-left:12px;" : "") + (staysOnOneLine ? "white-space:nowrap" : "");
            html += '<' + tag + " style='" + style + (kind == Align::Right ? "' align=right>" : "' align=left>") +
                    (isPart && column == 0 ? "&nbsp;&nbsp;" : "") + text + "</" + tag + '>';
        }
        return html;
    };
    const QPalette palette = QApplication::palette();
    QString html = "<table width='99%' cellspacing=0 cellpadding=3><tr bgcolor='" +
                   palette.color(QPalette::Window).name() + "'>" + cells(table.headings, "th", false) + "</tr>";
    bool isShaded = true;
    for (const TextTable::Row& row : table.rows) {
        const bool isPart = row.style == TextTable::Style::Part;
        isShaded = isPart ? isShaded : !isShaded;
        html += "<tr" + (isShaded ? " bgcolor='" + palette.color(QPalette::AlternateBase).name() + '\'' : QString());
        html += isPart ? " style='color:" + colourOf(Tone::Quiet).name() + '\''
                       : QString(row.style == TextTable::Style::Total ? " style='font-weight:bold'" : "");
        html += '>' + cells(row.cells, "td", isPart) + "</tr>";
    }
    return html + "</table>";
}

void showMessage(QWidget* parent, const QString& text, bool isProblem) {
    QMessageBox box(isProblem ? QMessageBox::Warning : QMessageBox::Information, "GammaBudget", text.left(3000),
                    QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool attempt(QWidget* parent, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Cancelled&) {
        return false;
    } catch (const Failure& failure) {
        showMessage(parent, failure.message());
    } catch (const std::bad_alloc&) {
        showMessage(parent, tr("There is not enough memory for this. Nothing was changed."));
    }
    return false;
}

QStringList askForFiles(QWidget* parent, const QString& caption, const QString& filter, bool several) {
    QFileDialog dialog(parent, caption, lastFolder(), filter + ";;" + tr("All files (*)"));
    dialog.setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    return runFileDialog(dialog);
}

QString askWhereToSave(QWidget* parent, const QString& caption, const QString& suggestion, const QString& filter) {
    static const QRegularExpression forbidden(R"([/\\:*?"<>|])");
    QFileDialog dialog(parent, caption, lastFolder(), filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suggestion.section('.', -1));
    dialog.selectFile(QString(suggestion).replace(forbidden, " ").simplified().right(120));
    const QString path = runFileDialog(dialog).value(0);
    return path.isEmpty() || attempt(parent, [&] { guardLibraries(path); }) ? path : QString();
}

void acceptFiles(QWidget* widget, const std::function<void(const QStringList&)>& take) {
    widget->setAcceptDrops(true);
    widget->installEventFilter(new FileDropFilter(widget, take));
}

void scrollTo(QWidget* widget) {
    QApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    for (QWidget* above = widget->parentWidget(); above != nullptr; above = above->parentWidget())
        if (auto* const area = qobject_cast<QScrollArea*>(above))
            area->ensureWidgetVisible(widget);
}

void retire(QWidget* widget, const QObjectList& senders) {
    for (const QObject* const part : widget->findChildren<QObject*>() + QObjectList{widget})
        for (const QObject* const sender : senders)
            sender->disconnect(part);
    widget->hide();
    widget->setParent(nullptr);
    widget->deleteLater();
}

void resizeToFit(QWidget* window, int width, int height) {
    window->resize(QSize(width, height).boundedTo(window->screen()->availableSize() - QSize(0, 36)));
}

} // namespace gb
