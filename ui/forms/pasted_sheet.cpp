#include "forms/pasted_sheet.h"

#include "job/step_settings.h"

namespace gb {
namespace {

QString keyOf(const QString& setting, const QString& frequency) {
    const auto read = tryQuantity(frequency);
    return setting + '\n' + (read ? frequencyText(read->number) : frequency);
}

QHash<QString, std::size_t> indexOf(const ReadingsSheet& sheet) {
    QHash<QString, std::size_t> rowAt;
    for (std::size_t row = 0; row < sheet.rows.size(); ++row)
        rowAt[keyOf(sheet.rows[row].setting, sheet.rows[row].frequency)] = row;
    return rowAt;
}

} // namespace

std::optional<std::size_t> PasteSource::firstRowWithoutFrequencies() const {
    const std::size_t rows = model.sheet().rows.size();
    if (block.rows.size() == std::max<std::size_t>(1, rows))
        return 0;
    return cursorRow + block.rows.size() <= rows ? std::optional<std::size_t>(cursorRow) : std::nullopt;
}

PastedSheet::PastedSheet(const PasteSource& source, const Mapping& mapping, bool keeps)
    : source_(source), mapping_(mapping), ofSettings_(source.block, source.targets, mapping), keeps_(keeps),
      sheet_(source.model.sheet()), settings_(sheet_.settingNames()), earlierRowAt_(indexOf(sheet_)) {
    const std::vector<SheetRow>& before = source.model.sheet().rows;
    const int frequencies = columnOf(mapping, frequencyTarget);
    const int settings = columnOf(mapping, settingTarget);
    if (!keeps)
        makeRoom();
    const QStringList inColumns = ofSettings_.names();
    std::erase_if(sheet_.rows, [&](const SheetRow& row) {
        return !inColumns.isEmpty() && row.setting.isEmpty() && !row.hasReadings();
    });
    sheet_.hasSettings = sheet_.hasSettings || settings >= 0 || !inColumns.isEmpty();
    rowAt_ = indexOf(sheet_);
    const auto ownRowOf = [&](std::size_t line) {
        const std::size_t inOrder = source.firstRowWithoutFrequencies().value_or(0) + line;
        return inOrder < before.size() ? before[inOrder] : SheetRow();
    };
    const auto frequencyOf = [&](std::size_t line) {
        return frequencies >= 0 ? cell(line, frequencies) : ownRowOf(line).frequency;
    };
    for (const QString& name : inColumns) // The rows of one setting stand together.
        for (std::size_t line = 0; line < source.block.rows.size(); ++line)
            rowFor(name, frequencyOf(line));
    QString setting =
        source.cursorRow < std::ssize(before) ? before[source.cursorRow].setting : source.model.blankRow().setting;
    for (std::size_t line = 0; line < source.block.rows.size(); ++line) {
        if (settings >= 0 && !cell(line, settings).isEmpty()) // A merged cell names only its first row.
            setting = settingNameAmong(settings_, cell(line, settings));
        else if (settings < 0 && (frequencies < 0 || source.block.rows.size() == before.size()))
            setting = ownRowOf(line).setting;
        if (!settings_.contains(setting))
            settings_ << setting;
        putLine(line, setting, frequencyOf(line));
    }
    for (SheetRow& row : sheet_.rows)
        for (SheetRow::Reading& reading : row.readings)
            if (reading.values.size() > 1)
                reading.uncertainty = {};
}

bool PastedSheet::hasRowOf(const SheetRow& row) const {
    // A row that is of no setting yet goes on in those that the block brings.
    const auto hasItIn = [&](const QString& setting) { return rowAt_.contains(keyOf(setting, row.frequency)); };
    return hasItIn(row.setting) ||
           (row.setting.isEmpty() && std::ranges::any_of(settings_ + ofSettings_.names(), hasItIn));
}

const Target* PastedSheet::targetOf(int column) const {
    return targetNamed(source_.targets, mapping_[column].target.value_or(QString()));
}

QString PastedSheet::cell(std::size_t line, int column) const {
    return mappedCell(source_.block, line, column, *targetOf(column), mapping_[column].unit);
}

/// No old repeat, and no old monitor column, is left to be averaged in. A bench keeps its frequencies, so that one
/// that the block lacks is asked for.
void PastedSheet::makeRoom() {
    QStringList filled;
    for (int column = 0; column < std::ssize(mapping_); ++column)
        if (const Target* const target = targetOf(column); target != nullptr && target->takesRepeats)
            filled << target->reading;
    const bool bringsFrequencies = columnOf(mapping_, frequencyTarget) >= 0;
    if (filled.isEmpty() && (!bringsFrequencies || columnOf(mapping_, toleranceTarget) >= 0))
        return; // A column of uncertainties or tolerances is for the readings that are there.
    sheet_.clearReadings();
    for (SheetRow& row : sheet_.rows) {
        for (const QString& key : row.readings.keys()) {
            if (filled.contains(key))
                row.readings[key].values = QStringList{QString()};
            else if (!source_.isABench)
                row.readings.remove(key);
        }
    }
    const bool becomesStepped = !sheet_.hasSettings && columnOf(mapping_, settingTarget) >= 0;
    std::erase_if(sheet_.rows, [&](const SheetRow& row) {
        return bringsFrequencies && (!source_.isABench || becomesStepped || row.frequency.isEmpty());
    });
}

std::size_t PastedSheet::rowFor(const QString& setting, const QString& frequency) {
    const QString key = keyOf(setting, frequency);
    if (!rowAt_.contains(key)) {
        rowAt_[key] = sheet_.rows.size();
        sheet_.rows.push_back({setting, frequency});
    }
    return rowAt_[key];
}

QList<std::size_t> PastedSheet::putSettings(std::size_t line, const QString& frequency) {
    QList<std::size_t> all;
    for (const SettingColumns::Run& run : ofSettings_.runs()) {
        QList<std::size_t> rows;
        for (const int column : run.settings) {
            const std::size_t row = rowFor(targetOf(column)->setting, frequency);
            putReading(sheet_.rows[row], *targetOf(column), cell(line, column));
            if (!rows.contains(row))
                rows << row;
        }
        for (const std::size_t row : std::as_const(rows))
            for (const int column : run.references)
                putReading(sheet_.rows[row], *targetOf(column), cell(line, column));
        all << rows;
    }
    return all;
}

void PastedSheet::putLine(std::size_t line, const QString& setting, const QString& frequency) {
    QList<std::size_t> rows = putSettings(line, frequency);
    if (rows.isEmpty()) {
        rows << rowFor(setting, frequency);
        for (int column = 0; column < std::ssize(mapping_); ++column)
            if (const Target* const target = targetOf(column); target != nullptr && target->takesRepeats)
                putReading(sheet_.rows[rows.front()], *target, cell(line, column));
    }
    for (int column = 0; column < std::ssize(mapping_); ++column) {
        const Target* const target = targetOf(column);
        if (target == nullptr || !mayBeOfOneSetting(*target))
            continue;
        const bool isAcross = !ofSettings_.runs().empty();
        const QStringList served = isAcross ? ofSettings_.settingsServedBy(column) : QStringList();
        for (const std::size_t row : std::as_const(rows)) {
            if (isAcross && !served.contains(sheet_.rows[row].setting))
                continue;
            if (target->kind == Target::Kind::Uncertainty)
                putUncertainty(sheet_.rows[row], column, cell(line, column));
            else if (toleranceOfRow_.value(row).isEmpty())
                toleranceOfRow_[row] = cell(line, column);
        }
    }
}

/// The uncertainty that was typed at this point is the receiver's, and holds for a new reading too.
SheetRow::Reading& PastedSheet::readingIn(SheetRow& row, const QString& key) {
    if (!row.readings.contains(key)) {
        SheetRow::Reading earlier = source_.model.layout().value(key);
        if (const auto at = earlierRowAt_.constFind(keyOf(row.setting, row.frequency)); at != earlierRowAt_.constEnd())
            earlier = source_.model.sheet().rows[*at].readings.value(key, earlier);
        row.readings[key] = {{QString()}, earlier.uncertainty};
    }
    return row.readings[key];
}

/// Several columns of one reading, or several lines at one frequency, are its repeats.
void PastedSheet::putReading(SheetRow& row, const Target& target, const QString& text) {
    SheetRow::Reading& reading = readingIn(row, target.reading);
    const ReadingsModel::Column& cursor = source_.cursorColumn;
    const bool startsAtTheCursor = keeps_ && !source_.block.hasHeadings() &&
                                   cursor.kind == ReadingsModel::Column::Kind::Reading &&
                                   cursor.field->name() == target.reading;
    const int repeat =
        (startsAtTheCursor ? cursor.repeat : 0) + nextRepeat_[keyOf(row.setting, row.frequency) + target.reading]++;
    reading.values.resize(std::max<qsizetype>(reading.values.size(), repeat + 1));
    reading.values[repeat] = text;
}

void PastedSheet::putUncertainty(SheetRow& row, int column, const QString& text) {
    const Target& target = *targetOf(column);
    QJsonObject& uncertainty = readingIn(row, target.reading).uncertainty;
    const bool hasAColumnOfK = columnOf(mapping_, target.reading + "/k") >= 0;
    if ((target.part == "expanded" || target.part == "u") && !uncertainty.contains(target.part))
        uncertainty = hasAColumnOfK && uncertainty.contains("k") ? QJsonObject{{"k", uncertainty.value("k")}}
                                                                 : QJsonObject(); // It was stated in another way.
    uncertainty[target.part] = text;
    if (target.part != "expanded" || hasAColumnOfK)
        return;
    const QString stated = coverageFactorIn(source_.block.headings[column]);
    if (!stated.isEmpty() || !uncertainty.contains("k"))
        uncertainty["k"] = stated.isEmpty() ? "2" : stated;
}

QMap<QString, QJsonValue> PastedSheet::tolerances() const {
    QMap<QString, QJsonValue> bySetting;
    for (const QString& setting : toleranceOfRow_.isEmpty() ? QStringList() : sheet_.settingNames()) {
        QJsonArray points;
        QStringList figures;
        bool coversAllRows = true;
        for (std::size_t row = 0; row < sheet_.rows.size(); ++row) {
            if (sheet_.rows[row].setting != setting)
                continue;
            const QString text = toleranceOfRow_.value(row);
            points.append(QJsonObject{{"at", sheet_.rows[row].frequency}, {"value", text}});
            coversAllRows = coversAllRows && toleranceOfRow_.contains(row);
            if (!text.isEmpty() && (figures.isEmpty() || figures.last() != text))
                figures << text;
        }
        // A merged cell has its figure in the first row only. Any other gap goes in blank, and is asked for.
        if (!figures.isEmpty())
            bySetting[setting] = figures.size() == 1 && coversAllRows ? QJsonValue(figures.front()) : points;
    }
    return bySetting;
}

JsonPath PastedSheet::placeOfLimits(const QJsonObject& job, const QString& setting) const {
    if (!sheet_.hasSettings)
        return {"tolerance"};
    const QStringList names = settingNamesIn(job["settings"].toArray());
    return {"settings", QString::number(names.contains(setting) ? names.indexOf(setting) : names.size()), "tolerance"};
}

QJsonObject PastedSheet::withTolerances(QJsonObject job) const {
    const QMap<QString, QJsonValue> pasted = tolerances();
    for (const auto& [setting, tolerance] : pasted.asKeyValueRange()) {
        const JsonPath place = placeOfLimits(job, setting);
        QJsonObject limits = valueAt(job, place).toObject();
        for (const char* key : {"low", "high", "above", "below"})
            limits.remove(key);
        limits["within"] = tolerance;
        job = withValue(job, place, limits);
    }
    return job;
}

} // namespace gb
