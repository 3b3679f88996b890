#include "job/step_settings.h"

#include "base/language.h"
#include "job/places.h"

#include "base/tr.h"
#include "formats/quantity.h"

#include <QLocale>
#include <QRegularExpression>

namespace gb {

QString settingKey(const QString& name) {
    if (const auto read = tryQuantity(name); read && (read->unit == Unit::None || read->unit == Unit::Decibel))
        return QString::number(read->number + 0.0, 'g', 12);
    return name.simplified().remove(' ').toCaseFolded();
}

std::optional<double> decibelsInName(const QString& name) {
    static const QRegularExpression figure(R"(^\D*?(\d*[.,]?\d+)\s*dB\b(?!.*(dB|\+)))",
                                           QRegularExpression::CaseInsensitiveOption);
    const auto match = figure.match(name);
    return match.hasMatch() ? std::optional(match.captured(1).replace(',', '.').toDouble()) : std::nullopt;
}

bool namesTheZeroSetting(const QString& name) {
    static const QRegularExpression word(R"(\b(zero|cero|ref|reference|referencia|thru|through|residual|datum)\b)",
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression nought(R"(^\D*0+([.,]0+)?\D*$)");
    static const QRegularExpression digit(R"(\d)");
    if (const auto decibels = decibelsInName(name))
        return *decibels == 0;
    return name.contains(digit) ? name.contains(nought) : name.contains(word);
}

QString settingNameAmong(const QStringList& names, const QString& name) {
    if (names.contains(name))
        return name;
    const auto found = std::ranges::find(names, settingKey(name), settingKey);
    return found == names.end() ? name : *found;
}

QStringList settingNamesIn(const QJsonArray& settings) {
    QStringList names;
    for (const auto& setting : settings)
        names << typedText(setting.toObject().value("name"));
    return names;
}

QString ownPartsText(const QJsonArray& settings, const QString& name) {
    const QJsonObject setting = settings.at(settingNamesIn(settings).indexOf(name)).toObject();
    QStringList parts;
    for (const QString& key : setting.keys()) {
        if (key == "name" || key == "readings" ||
            (setting[key].toObject().isEmpty() && setting[key].toArray().isEmpty()))
            continue;
        if (key == "tolerance")
            parts.prepend(tr("limits"));
        else
            parts << (key == "extra" ? tr("further rows") : tr("reflections"));
    }
    // Qt's plain English is American, and puts a comma before "and".
    const bool isEnglish = currentLanguage() == Language::English;
    return QLocale(isEnglish ? "en_GB" : languageCode(currentLanguage())).createSeparatedList(parts);
}

QStringList lossesOfSettings(const QJsonArray& settings, const QStringList& remaining) {
    QStringList sentences;
    for (const QString& name : settingNamesIn(settings)) {
        if (remaining.contains(settingNameAmong(remaining, name)))
            continue;
        if (const QString parts = ownPartsText(settings, name); !parts.isEmpty())
            sentences << tr("The setting %1 goes, and with it its own %2.").arg(name, parts);
    }
    return sentences;
}

QJsonArray withSettingRenamed(QJsonArray settings, const QString& from, const QString& to) {
    const QStringList names = settingNamesIn(settings);
    if (from == to || !names.contains(from) || !ownPartsText(settings, to).isEmpty())
        return settings;
    settings[names.indexOf(from)] = withValue(settings.at(names.indexOf(from)).toObject(), {"name"}, to);
    if (names.contains(to))
        settings.removeAt(names.indexOf(to));
    return settings;
}

QStringList overridesBySettings(const Job& job) {
    std::map<QString, QStringList> settingsOfField;
    for (const Setup& setup : job.setups)
        for (const auto& section : setup.sections)
            for (const Entry& entry : section->entries)
                if (const JsonPath common = section->role->location() + entry.field->path();
                    entry.field->isFigure() && isWithin(entry.path, "settings") &&
                    !valueAt(job.document, common).isUndefined() &&
                    valueAt(job.document, common) != valueAt(job.document, pathOf(entry.path)))
                    settingsOfField[pathText(common)] << setup.name;
    QStringList sentences;
    for (const auto& [field, settings] : settingsOfField)
        sentences << tr("%1 is not used for these settings, which have their own under Readings: %2.")
                         .arg(placeName(job, field), settings.join("; "));
    return sentences;
}

} // namespace gb
