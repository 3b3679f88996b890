#include "forms/setting_columns.h"

#include "base/tr.h"
#include "forms/heading_words.h"
#include "job/step_settings.h"
#include "uncertainty/rounding.h"

#include <QRegularExpression>
#include <QSet>

namespace gb {
namespace {

/// A heading, parted into the setting that it may name and its other words.
struct SettingHeading {
    std::optional<double> decibels{};
    bool hasItsUnit = false; ///< A bare number may as well count the repeats.
    QStringList words{};

    [[nodiscard]] QString name() const { return shortText(decibels.value_or(0)) + " dB"; }
};

SettingHeading settingHeadingOf(QString heading) {
    static const QRegularExpression withUnit(R"((?<![\d.,])(\d{1,3}(?:[.,]\d{1,2})?)[\s_]*dB(?!\p{L}))",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression bare(R"((?:^|\s)(\d{1,3}(?:[.,]\d{1,2})?)(?=\s*(?:$|[(\[]dB)))");
    const bool hasItsUnit = heading.contains(withUnit);
    const QRegularExpressionMatch found = (hasItsUnit ? withUnit : bare).match(heading);
    if (!found.hasMatch())
        return {.words = wordsOf(heading)};
    const double decibels = found.captured(1).replace(',', '.').toDouble();
    const QStringList words = wordsOf(heading.replace(found.capturedStart(), found.capturedLength(), " "));
    // In "10 dB - 0 dB" neither is the setting.
    return {decibels, hasItsUnit, heading.contains(withUnit) ? QStringList{"several"} : words};
}

/// Whether the words say no more than that it is a reading. "Error", "U" and "mean" do say more.
bool areOfAReading(const QStringList& words) {
    static const QStringList plain =
        QString("loss attenuation atten att reading readings measured meas rep repeat run no nr setting step dial "
                "at a en in db dbm mw uw µw w p power level inserted ins dut uut device")
            .split(' ');
    return std::ranges::all_of(words, [](const QString& word) { return plain.contains(word); });
}

bool namesTheReference(const QStringList& words) {
    static const QStringList names{"reference", "ref", "zero", "thru", "through"};
    QStringList others = words;
    return others.removeIf([](const QString& word) { return names.contains(word); }) > 0 && areOfAReading(others);
}

template <class Test>
bool holdsOnly(const Block& block, int column, Test test) {
    bool hasAny = false;
    for (const QStringList& row : block.rows) {
        const auto read = tryQuantity(row[column], block.mark);
        if (read && !test(*read))
            return false;
        hasAny = hasAny || read;
    }
    return hasAny;
}

/// Under "10", "20" and "30" stand settings if the figures are near those, and repeats under "1", "2" and "3" are not.
bool figuresFollowTheBareHeadings(const Block& block, const std::vector<SettingHeading>& headings) {
    QSet<QString> names;
    for (int column = 0; column < std::ssize(headings); ++column) {
        const SettingHeading& heading = headings[column];
        const double nominal = heading.decibels.value_or(0);
        if (nominal == 0 || heading.hasItsUnit || !areOfAReading(heading.words))
            continue;
        const auto isNear = [&](const Quantity& read) {
            return std::abs(std::abs(read.number) - nominal) < std::max(0.45, 0.25 * std::min(nominal, 10.0)) ||
                   (nominal >= 10 && std::abs(std::abs(read.number) / nominal - 1) < 0.1);
        };
        if (!holdsOnly(block, column, isNear))
            return false;
        names << heading.name();
    }
    return names.size() > 1;
}

int decimalsOf(const QString& text) {
    static const QRegularExpression decimals(R"([.,](\d+))");
    constexpr int ofAnExponent = 6;
    return text.contains('e', Qt::CaseInsensitive) ? ofAnExponent
                                                   : static_cast<int>(decimals.match(text).capturedLength(1));
}

} // namespace

bool isNewSetting(const Target& target) {
    return target.part == newSettingPart;
}

QStringList settingsInHeadings(const Block& block) {
    QStringList names;
    for (const QString& text : block.headings)
        if (const SettingHeading heading = settingHeadingOf(text); heading.decibels && areOfAReading(heading.words))
            names << heading.name();
    names.removeDuplicates();
    return names;
}

void settleSettings(const Block& block, const std::vector<Target>& targets, Mapping& mapping) {
    const auto isOfASetting = [](const Target& target) { return !target.setting.isEmpty(); };
    const auto isNamed = [&](const Target& target) {
        return target.kind == Target::Kind::Name && std::ranges::any_of(block.headings, [&](const QString& text) {
                   const SettingHeading heading = settingHeadingOf(text);
                   return !heading.decibels && std::ranges::any_of(heading.words, [&](const QString& word) {
                       return target.words.contains(word);
                   });
               });
    };
    if (std::ranges::none_of(targets, isOfASetting) || std::ranges::any_of(targets, isNamed))
        return;
    std::vector<SettingHeading> headings;
    for (const QString& text : block.headings)
        headings.push_back(settingHeadingOf(text));
    const bool areBareOnesSettings = figuresFollowTheBareHeadings(block, headings);
    const auto isASetting = [&](const SettingHeading& one) {
        return one.decibels && (one.hasItsUnit || areBareOnesSettings);
    };
    QSet<QString> names;
    for (const SettingHeading& heading : headings)
        if (isASetting(heading) && areOfAReading(heading.words))
            names << heading.name();
    // A fixed attenuator's column may well be headed "Loss, 10 dB".
    const auto isOfTheJob = [&](const Target& target) { return isOfASetting(target) && !isNewSetting(target); };
    if (names.isEmpty() || (names.size() == 1 && std::ranges::none_of(targets, isOfTheJob)))
        return;
    const bool takesLosses = targetNamed(targets, zeroTarget) != nullptr;
    for (int column = 0; column < std::ssize(headings); ++column) {
        const SettingHeading& heading = headings[column];
        const bool isZero = isASetting(heading) && heading.decibels == 0;
        const auto own = std::ranges::find_if(targets, [&](const Target& target) {
            return isOfASetting(target) && settingKey(target.setting) == settingKey(heading.name());
        });
        std::optional<QString>& key = mapping[column].target;
        const bool isALossOfTheJob = takesLosses && own != targets.end() && !isNewSetting(*own);
        const bool isTheReference = namesTheReference(heading.words) && (isZero || !isASetting(heading));
        if (isTheReference || (isZero && areOfAReading(heading.words) && !isALossOfTheJob))
            key = takesLosses ? std::nullopt : std::optional<QString>("reference");
        else if (isASetting(heading))
            key = areOfAReading(heading.words) && own != targets.end() ? std::optional(own->key) : std::nullopt;
    }
}

SettingColumns::SettingColumns(const Block& block, const std::vector<Target>& targets, const Mapping& mapping)
    : block_(block), targets_(targets), mapping_(mapping) {
    // A reference reading is for the settings after it, unless the block starts with a setting.
    std::optional<bool> startsWithAReference;
    bool wasAReference = false;
    for (int column = 0; column < std::ssize(mapping); ++column) {
        const Target* const target = targetOf(column);
        if (target == nullptr || !target->takesRepeats)
            continue;
        const bool isAReference = target->setting.isEmpty();
        if (!startsWithAReference || (isAReference == *startsWithAReference && isAReference != wasAReference))
            runs_.emplace_back();
        startsWithAReference = startsWithAReference.value_or(isAReference);
        wasAReference = isAReference;
        (isAReference ? runs_.back().references : runs_.back().settings) << column;
    }
    if (runs_.size() > 1 && (runs_.back().settings.isEmpty() || runs_.back().references.isEmpty())) {
        const Run rest = runs_.back();
        runs_.pop_back();
        runs_.back().settings << rest.settings;
        runs_.back().references << rest.references;
    }
    std::erase_if(runs_, [](const Run& run) { return run.settings.isEmpty(); });
}

const Target* SettingColumns::targetOf(int column) const {
    return targetNamed(targets_, mapping_[column].target.value_or(QString()));
}

QStringList SettingColumns::names() const {
    QStringList names;
    for (const Run& run : runs_)
        for (const int column : run.settings)
            names << targetOf(column)->setting;
    names.removeDuplicates();
    return names;
}

QString SettingColumns::readingAt(std::size_t line, int column) const {
    const int zero = columnOf(mapping_, zeroTarget);
    if (zero < 0)
        return mappedCell(block_, line, column, *targetOf(column), mapping_[column].unit);
    const QStringList& cells = block_.rows[line];
    const auto loss = tryQuantity(cells[column], block_.mark);
    const auto atZero = tryQuantity(cells[zero], block_.mark);
    if (!loss || !atZero) // It is then asked for.
        return {};
    return fixedText(loss->number - atZero->number, std::max(decimalsOf(cells[column]), decimalsOf(cells[zero]))) +
           " dB";
}

bool SettingColumns::holdsLevels(int column) const {
    static const QStringList powers{"dbm", "mw", "uw", "µw", "μw", "w"};
    const int zero = columnOf(mapping_, zeroTarget);
    bool hasAGain = false;
    for (std::size_t line = 0; line < block_.rows.size(); ++line) {
        const Unit unit = tryQuantity(block_.rows[line][column], block_.mark).value_or(Quantity{}).unit;
        if (unit != Unit::None && unit != Unit::Decibel)
            return true;
        hasAGain =
            hasAGain || (column != zero && tryQuantity(readingAt(line, column)).value_or(Quantity{}).number < -0.5);
    }
    return hasAGain || std::ranges::any_of(wordsOf(block_.headings[column]),
                                           [](const QString& word) { return powers.contains(word); });
}

QString SettingColumns::objection() const {
    const int zero = columnOf(mapping_, zeroTarget);
    if (runs_.empty())
        return zero < 0 ? QString() : tr("The zero setting can only be taken off columns that go to a setting.");
    const auto nameOf = [&](int column) {
        return block_.headings[column].isEmpty() ? tr("Column %1").arg(column + 1) : block_.headings[column];
    };
    const QString& reading = targetOf(runs_.front().settings.front())->reading;
    for (int column = 0; column < std::ssize(mapping_); ++column) {
        const Target* const target = targetOf(column);
        if (target == nullptr)
            continue;
        if (target->kind == Target::Kind::Name || target->key == reading)
            return tr("Other columns each go to one setting. Choose the setting of \"%1\" too, or leave it out.")
                .arg(nameOf(column));
        const bool isALoss = column == zero || (!target->setting.isEmpty() && target->kind != Target::Kind::Power);
        if (isALoss && holdsLevels(column))
            return tr("\"%1\" does not hold losses, which are positive and in dB. If these are power readings, cancel, "
                      "and choose \"Two power readings\" first.")
                .arg(nameOf(column));
    }
    return {};
}

QStringList SettingColumns::outcome() const {
    if (runs_.empty())
        return {};
    QStringList sentences{tr("Settings with a column of their own: %1.").arg(names().join("; "))};
    const Run& first = runs_.front();
    if (columnOf(mapping_, zeroTarget) >= 0)
        sentences << tr("The zero setting's loss is taken off each of them, and the table keeps the differences.");
    else if (runs_.size() == 1 && !first.references.isEmpty())
        sentences << tr("The reference reading serves all of them.");
    else if (runs_.size() > 1)
        sentences << (first.references.front() < first.settings.front()
                          ? tr("Each takes the nearest reference reading on its left.")
                          : tr("Each takes the nearest reference reading on its right."));
    for (const Target& target : targets_)
        if ((target.kind == Target::Kind::Uncertainty || target.kind == Target::Kind::Tolerance) &&
            columnOf(mapping_, target.key) >= 0)
            sentences << tr("\"%1\" holds for all of them.").arg(target.label);
    return sentences;
}

} // namespace gb
