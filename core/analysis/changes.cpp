#include "analysis/changes.h"

#include "base/printed_mark.h"
#include "job/conformity.h"
#include "job/places.h"
#include "job/resolve.h"
#include "uncertainty/rounding.h"

#include <QJsonDocument>

namespace gb {
namespace {

QString withDecision(const QString& result, std::optional<Decision> decision) {
    return decision ? tr("%1 (%2)").arg(result, decisionText(*decision)) : result;
}

QString sentenceOnRemovalOf(const QJsonValue& point) {
    std::optional<Decision> decision;
    for (const auto& result : point["results"].toObject())
        decision = std::max(decision, decisionNamed(result.toObject().value("conformity")["decision"].toString()));
    QStringList names{point["setting"].toString(),
                      point["frequency_hz"].isDouble()
                          ? withPrintedMark(frequencyText(point["frequency_hz"].toDouble()))
                          : QString()};
    names.removeAll(QString());
    return tr("The result at %1 is taken out.").arg(withDecision(names.join(", "), decision));
}

QStringList changedResults(const IssuedJob& replaced, const Job& job, const Evaluation& evaluation) {
    // The old points are put in the order of the new, so that those in both can be compared.
    std::map<std::pair<QString, double>, QJsonValue> left;
    for (const auto& point : QJsonDocument::fromJson(replaced.results).object().value("points").toArray())
        left[{point.toObject().value("setting").toString(), point.toObject().value("frequency_hz").toDouble()}] = point;
    QJsonArray matched;
    QStringList added;
    for (std::size_t index = 0; index < job.points.size(); ++index) {
        const double frequency = job.points[index].frequency.value_or(0);
        const auto old = left.extract({job.setups[job.points[index].setup].name, frequency});
        matched.append(old ? old.mapped() : QJsonObject{{"frequency_hz", frequency}});
        if (!old)
            added << tr("The result at %1 is new.").arg(pointText(job, index));
    }
    QStringList sentences;
    for (const auto& [key, point] : left)
        sentences << sentenceOnRemovalOf(point);
    std::vector<Shift> shifts = shiftsOf(job, evaluation, QJsonDocument(QJsonObject{{"points", matched}}).toJson());
    std::ranges::stable_partition(shifts, &Shift::changesTheDecision);
    constexpr qsizetype mostSpeltOut = 12; // Past that, a result whose decision stands is only named.
    QStringList named;
    for (const Shift& shift : shifts) {
        const QString name = std::ranges::find(job.procedure->outputs, shift.symbol, &Output::symbol)->label;
        if (shift.issued == shift.now && !shift.changesTheDecision())
            continue;
        if (sentences.size() >= mostSpeltOut && !shift.changesTheDecision() && !shift.point.isEmpty())
            named << shift.point;
        else
            sentences << tr("%1 was %2, and is %3.")
                             .arg(shift.point.isEmpty() ? name : tr("%1 at %2").arg(name, shift.point),
                                  withDecision(withPrintedMark(shift.issued), shift.issuedDecision),
                                  withDecision(withPrintedMark(shift.now), shift.decision));
    }
    named.removeDuplicates();
    if (!named.isEmpty())
        sentences << tr("Results have changed at these points too: %1.").arg(named.join("; "));
    sentences << added;
    return sentences.isEmpty() ? QStringList{tr("No result has changed.")} : sentences;
}

/// The same for "100 %" and "100.0 %", and for "1 GHz" and "1000 MHz". What is no clear figure stays as it is typed.
QString figureOf(const QJsonValue& value) {
    const auto read = tryQuantity(typedText(value));
    return read && !read->isAmbiguous
               ? QString::number(read->number, 'g', 15) + '|' + QString::number(static_cast<int>(read->unit))
               : typedText(value);
}

/// In a name, 007 is not 7.
bool isOnlyRetyped(const QJsonValue& before, const QJsonValue& after, const JsonPath& path) {
    static const QStringList names{"worksheet", "laboratory",        "title", "name", "maker", "model", "serial",
                                   "owner",     "certificate_number"};
    const auto isPlain = [](const QJsonValue& value) { return value.isString() || value.isDouble(); };
    return isPlain(before) && isPlain(after) && figureOf(before) == figureOf(after) &&
           std::ranges::none_of(path, [](const QString& key) { return names.contains(key); });
}

/// What tells a row of a list from the others, so that one taken out does not seem to change all after it.
QString keyOfRow(const QJsonValue& row, qsizetype index) {
    for (const char* key : {"at", "from", "name"})
        if (const QString text = typedText(row[QLatin1String(key)]); !text.isEmpty())
            return key == QString("name") ? text : figureOf(text);
    return QString::number(index);
}

class Comparer {
public:
    explicit Comparer(const Job& job) : job_(job) {}

    void compare(const QJsonValue& before, const QJsonValue& after, const JsonPath& path, QString where) {
        static const QStringList bookkeeping{"bench",      "calibrations", "calibrated_by", "traceability",
                                             "approver",   "import",       "left_out",      "from_profile",
                                             "capability", "source_file",  "corrected_by",  "kept_from"};
        if (before == after || isOnlyRetyped(before, after, path) ||
            (!path.isEmpty() && bookkeeping.contains(path.last())))
            return;
        if (const QString at = typedText(after["at"].isUndefined() ? before["at"] : after["at"]); !at.isEmpty())
            where = at;
        if (!path.isEmpty() && path.last() == "attachments") {
            found.entered << tr("%1: the data in its files have changed.").arg(nameOf(path.first(path.size() - 1), {}));
        } else if (before.isArray() && after.isArray()) {
            compareRows(before.toArray(), after.toArray(), path, where);
        } else if (before.isObject() && after.isObject()) {
            QStringList keys = before.toObject().keys() + after.toObject().keys();
            keys.removeDuplicates();
            for (const QString& key : std::as_const(keys))
                compare(before[key], after[key], path + JsonPath{key}, where);
        } else {
            (isOnTheCertificate(path) ? found.certified : found.entered)
                << sentenceFor(before, after, nameOf(path, where));
        }
    }

    Changes found;

private:
    void compareRows(const QJsonArray& before, const QJsonArray& after, const JsonPath& path, const QString& where) {
        QMultiMap<QString, QJsonValue> left;
        for (qsizetype index = before.size(); index-- > 0;)
            left.insert(keyOfRow(before[index], index), before[index]);
        for (qsizetype index = 0; index < after.size(); ++index) {
            const QString key = keyOfRow(after[index], index);
            compare(left.contains(key) ? left.take(key) : QJsonValue::Undefined, after[index],
                    path + JsonPath{QString::number(index)}, where);
        }
        for (const QJsonValue& row : std::as_const(left))
            compare(row, QJsonValue::Undefined, path, row["name"].toString(where));
    }

    [[nodiscard]] QString nameOf(const JsonPath& path, const QString& where) const {
        QString name = placeName(job_, pathText(path)).replace(" › ", ": ");
        static const QMap<QString, QString> symbols{
            {"u", "u"}, {"expanded", "U"}, {"limit", "±"}, {"k", "k"}, {"dof", "ν"}};
        if (symbols.contains(path.last()))
            name = tr("%1, uncertainty (%2)").arg(name, symbols[path.last()]);
        return where.isEmpty() || path.last() == "at" ? name : tr("%1 at %2").arg(name, where);
    }

    static QString sentenceFor(const QJsonValue& before, const QJsonValue& after, const QString& name) {
        if (before.isObject() || before.isArray() || after.isObject() || after.isArray())
            return (before.isUndefined() ? tr("%1 is new.")
                                         : (after.isUndefined() ? tr("%1 is taken out.") : tr("%1 is entered anew.")))
                .arg(name);
        // An import leaves ten digits in a reflection that it converts. Frequencies and the like keep theirs.
        const auto isFraction = [](const QJsonValue& value) { return std::abs(value.toDouble(1)) < 1; };
        const bool differEarly = shortText(before.toDouble(), 4) != shortText(after.toDouble(), 4);
        const auto textOf = [&](const QJsonValue& value) -> QString {
            if (isFraction(value) && differEarly)
                return '"' + shortText(value.toDouble(), 4) + '"';
            if (value.isBool())
                return value.toBool() ? tr("yes") : tr("no");
            return value.isUndefined() ? tr("not given") : '"' + typedText(value).simplified() + '"';
        };
        return tr("%1 was %2, and is %3.").arg(name, textOf(before), textOf(after));
    }

    [[nodiscard]] bool isOnTheCertificate(const JsonPath& path) const {
        if (path.front() == "worksheet" || path.front() == "laboratory" || path.contains("tolerance"))
            return !QStringList{"notes", "certificate_language", "certificate_decimal_mark"}.contains(path.last());
        return path.front() == "equipment" &&
               QStringList{"maker", "model", "serial", "certificate_number", "calibrated", "due"}.contains(path.last());
    }

    const Job& job_;
};

} // namespace

Changes changesSince(const IssuedJob& replaced, const Job& job, const Evaluation& evaluation) {
    Comparer comparer(job);
    comparer.compare(replaced.job, withAllFilesAttached(job.document, job.folder), {}, {});
    return {changedResults(replaced, job, evaluation) + comparer.found.certified, comparer.found.entered};
}

} // namespace gb
