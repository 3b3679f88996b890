#include "formats/grid.h"

#include "base/errors.h"
#include "base/limits.h"
#include "uncertainty/rounding.h"

#include <zip.h>

#include <QList>
#include <QMap>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace gb {
namespace {

/// How a number format changes what a cell shows.
struct CellStyle {
    double scale = 1;
    QString unit;
    bool isDate = false;
};

CellStyle styleOf(int formatId, const QString& code) {
    static const QRegularExpression literal(R"re("[^"]*"|\\.|\[[^\]]*\])re");
    static const QRegularExpression dateLetters("[dmyh]", QRegularExpression::CaseInsensitiveOption);
    const QString positive = code.section(';', 0, 0);
    const QString bare = QString(positive).remove(literal);
    if (formatId == 9 || formatId == 10 || bare.contains('%'))
        return {100, "%"};
    QString unit;
    for (const QRegularExpressionMatch& match : literal.globalMatch(positive))
        if (!match.captured().startsWith('['))
            unit += match.captured().remove('"').remove('\\');
    return {1, tryQuantity('1' + unit) ? unit : QString(),
            (formatId >= 14 && formatId <= 22) || bare.contains(dateLetters)};
}

class Workbook {
public:
    /// The bytes must outlive it.
    Workbook(const QByteArray& bytes, QString name) : name_(std::move(name)) {
        zip_source_t* const source = zip_source_buffer_create(bytes.constData(), bytes.size(), 0, nullptr);
        zip_.reset(zip_open_from_source(source, ZIP_RDONLY, nullptr));
        if (!zip_)
            zip_source_free(source);
        if (!zip_)
            refuse(name_, tr("the workbook is damaged: it can't be unpacked"));
    }

    std::vector<GridRow> rows() {
        readSharedStrings();
        readStyles();
        QMap<QString, QString> targets;
        scan("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
            const QString target = attribute(xml, u"Target");
            targets[attribute(xml, u"Id")] = target.startsWith('/') ? target.mid(1) : "xl/" + target;
        });
        QStringList sheets;
        scan("xl/workbook.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"sheet" && !attribute(xml, u"state").endsWith("idden") &&
                sheets.size() < limits::listItems)
                sheets << targets.value(attribute(xml, u"id"));
        });
        if (sheets.isEmpty())
            refuse(name_, tr("this archive is not an xlsx workbook; save the table as .xlsx or CSV"));
        for (const QString& sheet : sheets)
            readSheet(sheet);
        return std::move(rows_);
    }

private:
    static QString attribute(const QXmlStreamReader& xml, QStringView name) {
        for (const QXmlStreamAttribute& candidate : xml.attributes())
            if (candidate.name() == name)
                return candidate.value().toString();
        return {};
    }

    /// The text of the element's <t> or <v> children, without phonetic hints.
    static QString textIn(QXmlStreamReader& xml) {
        QString text;
        for (int depth = 1; depth > 0 && !xml.atEnd();) {
            xml.readNext();
            if (xml.isStartElement() && (xml.name() == u"t" || xml.name() == u"v"))
                text += xml.readElementText();
            else if (xml.isStartElement() && xml.name() == u"rPh")
                xml.skipCurrentElement();
            else
                depth += (xml.isStartElement() ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
        }
        return text.simplified();
    }

    QByteArray unpack(const QString& part) {
        const zip_int64_t index = zip_name_locate(zip_.get(), part.toUtf8().constData(), ZIP_FL_NOCASE);
        if (index < 0)
            return {};
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(zip_.get(), index, 0),
                                                                      zip_fclose);
        QByteArray bytes;
        QByteArray piece(1 << 16, Qt::Uninitialized);
        // Counted as it comes, since the size that an archive states may be a lie.
        while (const zip_int64_t count = file ? zip_fread(file.get(), piece.data(), piece.size()) : -1) {
            if (count < 0)
                refuse(name_, tr("the workbook is damaged: %1 can't be unpacked").arg(part));
            unpacked_ += count;
            if (unpacked_ > limits::fileBytes)
                refuse(name_, tr("unpacked, the workbook is larger than the limit of 100 MB"));
            bytes.append(piece.constData(), count);
        }
        return bytes;
    }

    template <class Visit>
    void scan(const QString& part, Visit visit) {
        const QByteArray bytes = unpack(part);
        if (bytes.isEmpty())
            return;
        QXmlStreamReader xml(bytes);
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::DTD)
                xml.raiseError(tr("a workbook has no DTD"));
            else if (xml.isStartElement())
                visit(xml);
        }
        if (xml.hasError())
            refuse(name_, tr("the workbook is damaged: %1: %2").arg(part, xml.errorString()));
    }

    void readSharedStrings() {
        scan("xl/sharedStrings.xml", [&](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                strings_ << textIn(xml);
        });
    }

    void readStyles() {
        QMap<int, QString> codes;
        bool inCellStyles = false;
        scan("xl/styles.xml", [&](QXmlStreamReader& xml) {
            const int formatId = attribute(xml, u"numFmtId").toInt();
            if (xml.name() == u"numFmt")
                codes[formatId] = attribute(xml, u"formatCode").left(255);
            else if (xml.name().endsWith(u"Xfs"))
                inCellStyles = xml.name() == u"cellXfs";
            else if (xml.name() == u"xf" && inCellStyles && styles_.size() <= 0xFFFF)
                styles_ << styleOf(formatId, codes.value(formatId));
        });
    }

    QString cellText(QXmlStreamReader& xml) const {
        const QString type = attribute(xml, u"t");
        const CellStyle style = styles_.value(attribute(xml, u"s").toInt());
        QString text = textIn(xml);
        if (type == "s")
            return strings_.value(text.toInt());
        if (type == "b")
            return text == "1" ? "TRUE" : "FALSE";
        bool isNumber = false;
        const double number = text.toDouble(&isNumber);
        if (!isNumber || (!type.isEmpty() && type != "n"))
            return text;
        // A spreadsheet turns "12.4" into a date in some locales; its day count must not pass for a value.
        return style.isDate ? tr("(a date)") : shortText(number * style.scale, 15) + style.unit;
    }

    void readSheet(const QString& part) {
        GridRow row;
        qsizetype column = 0;
        const auto finishRow = [&] {
            if (!row.cells.isEmpty())
                rows_.push_back(row);
        };
        scan(part, [&](QXmlStreamReader& xml) {
            if (xml.name() == u"row") {
                finishRow();
                row = {std::max<qsizetype>(row.line + 1, attribute(xml, u"r").toInt()), {}};
                column = 0;
            } else if (xml.name() == u"c") {
                qsizetype named = 0;
                for (const QChar c : attribute(xml, u"r").left(4))
                    named = c.isUpper() ? 26 * named + c.unicode() - 'A' + 1 : named;
                column = std::max(column + 1, named);
                const QString text = cellText(xml);
                if (text.isEmpty())
                    return;
                cells_ += column - row.cells.size();
                if (column > limits::tableColumns || cells_ > limits::tableCells)
                    refuseLine(name_, row.line, tr("the table is past the limit of 256 columns or 6,000,000 cells"));
                row.cells.resize(column);
                row.cells.back() = text;
            }
        });
        finishRow();
    }

    QString name_;
    std::unique_ptr<zip_t, decltype(&zip_discard)> zip_{nullptr, zip_discard};
    std::int64_t unpacked_ = 0;
    std::int64_t cells_ = 0;
    QStringList strings_;
    QList<CellStyle> styles_;
    std::vector<GridRow> rows_;
};

} // namespace

bool isWorkbook(const QByteArray& bytes) {
    return bytes.startsWith("PK\x03\x04");
}

std::vector<GridRow> readWorkbook(const QByteArray& bytes, const QString& fileName) {
    return Workbook(bytes, fileName).rows();
}

} // namespace gb
