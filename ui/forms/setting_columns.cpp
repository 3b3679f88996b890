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
    QString sum{}; ///< "10+10 dB", of sections that are switched in together.

    [[nodiscard]] QString name() const { return sum.isEmpty() ? shortText(decibels.value_or(0)) + " dB" : sum; }
};

SettingHeading settingHeadingOf(QString heading) {
    static const QRegularExpression withUnit(R"((?<![\d.,])(\d{1,3}(?:[.,]\d{1,2})?)[\s_]*dB(?!\p{L}))",
                                             QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression bare(R"((?:^|\s)(\d{1,3}(?:[.,]\d{1,2})?)(?=\s*(?:$|[(\[]dB)))");
    static const QRegularExpression factor(R"((?<!\p{L})k\s*=\s*[\d.,]+)");
    static const QRegularExpression sum(R"(\d[\d.,]*(\s*(dB)?\s*\+\s*\d[\d.,]*)+\s*dB)",
                                        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression arithmetic(R"(\d\s*([-–−/]|(dB)?\s*[+×x*&])\s*\d)",
                                               QRegularExpression::CaseInsensitiveOption);
    heading.remove(factor);
    const QString ofSections = sum.match(heading).captured();
    const bool isWorkedOut = heading.contains(arithmetic);
    const bool hasItsUnit = heading.contains(withUnit);
    const QRegularExpressionMatch found = (hasItsUnit ? withUnit : bare).match(heading);
    if (!found.hasMatch())
        return {.words = wordsOf(heading)};
    const double decibels = found.captured(1).replace(',', '.').toDouble();
    const QStringList words = wordsOf(heading.replace(found.capturedStart(), found.capturedLength(), " "));
    // In "10 dB - 0 dB", "10+10 dB" and "2 x 10 dB" no one figure is the setting.
    return {decibels, hasItsUnit, isWorkedOut || heading.contains(withUnit) ? QStringList{"several"} : words,
            ofSections};
}

/// Whether the words say no more than that it is a reading. "Error", "U" and "mean" do say more.
bool areOfAReading(const QStringList& words) {
    static const QStringList plain =
        QString("loss attenuation atten att reading readings measured meas rep repeat run no nr setting step dial "
                "at a en in db dbm mw uw µw μw nw pw w p power level inserted ins dut uut device")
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

bool holdsNoLoss(const Block& block, int column) {
    return holdsOnly(block, column, [](const Quantity& read) { return std::abs(read.number) <= largestLossAtZero; });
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

/// The letters of "10 dB A" and "10 dB B" only count the repeats. A letter by itself may mean anything.
std::vector<SettingHeading> settingHeadingsOf(const Block& block) {
    std::vector<SettingHeading> headings;
    QHash<QString, QStringList> textsOfSetting;
    for (const QString& text : block.headings)
        if (const SettingHeading& heading = headings.emplace_back(settingHeadingOf(text));
            heading.decibels && !uncertaintyPartIn(text))
            textsOfSetting[heading.name()] << text;
    for (SettingHeading& heading : headings)
        if (const QStringList texts = textsOfSetting.value(heading.name());
            heading.decibels && QSet(texts.begin(), texts.end()).size() > 1 && arePlainlyRepeats(texts, {"dB"}))
            heading.words.removeIf(
                [&](const QString& word) { return word.size() == 1 && word.front().unicode() < 'a' + texts.size(); });
    return headings;
}

} // namespace

bool isNewSetting(const Target& target) {
    return target.part == newSettingPart;
}

bool mayBeOfOneSetting(const Target& target) {
    return target.kind == Target::Kind::Uncertainty || target.kind == Target::Kind::Tolerance;
}

QStringList settingsInHeadings(const Block& block) {
    QStringList names;
    for (const SettingHeading& heading : settingHeadingsOf(block))
        if (heading.decibels && (areOfAReading(heading.words) || !heading.sum.isEmpty()))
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
    const std::vector<SettingHeading> headings = settingHeadingsOf(block);
    const bool areBareOnesSettings = figuresFollowTheBareHeadings(block, headings);
    const auto isASetting = [&](const SettingHeading& one) {
        return one.decibels && (one.hasItsUnit || areBareOnesSettings);
    };
    QSet<QString> names;
    for (const SettingHeading& heading : headings)
        if (isASetting(heading) && (areOfAReading(heading.words) || !heading.sum.isEmpty()))
            names << heading.name();
    // A fixed attenuator's column may well be headed "Loss, 10 dB".
    const auto isOfTheJob = [&](const Target& target) { return isOfASetting(target) && !isNewSetting(target); };
    if (names.isEmpty() || (names.size() == 1 && std::ranges::none_of(targets, isOfTheJob)))
        return;
    const bool takesLosses = targetNamed(targets, zeroTarget) != nullptr;
    for (int column = 0; column < std::ssize(headings); ++column) {
        const SettingHeading& heading = headings[column];
        const bool isZero = isASetting(heading) && heading.decibels == 0 && heading.sum.isEmpty();
        const auto own = std::ranges::find_if(targets, [&](const Target& target) {
            return isOfASetting(target) && settingKey(target.setting) == settingKey(heading.name());
        });
        std::optional<QString>& key = mapping[column].target;
        const bool isALossOfTheJob =
            takesLosses && own != targets.end() && !isNewSetting(*own) && (!isZero || holdsNoLoss(block, column));
        const bool isTheReference = namesTheReference(heading.words) && (isZero || !isASetting(heading));
        if (isTheReference || (isZero && areOfAReading(heading.words) && !isALossOfTheJob))
            key = takesLosses ? std::nullopt : std::optional<QString>("reference");
        else if (!heading.sum.isEmpty() && isALossOfTheJob && block.headings[column].trimmed() == heading.sum)
            key = own->key;
        else if (isASetting(heading))
            key = areOfAReading(heading.words) && own != targets.end() ? std::optional(own->key) : std::nullopt;
    }
}

void settleUncertaintiesOfSettings(const Block& block, const std::vector<Target>& targets, Mapping& mapping) {
    const auto readingOf = [&](int column) { return targetNamed(targets, mapping[column].target.value_or(QString())); };
    const SettingColumns columns(block, targets, mapping);
    if (columns.runs().empty())
        return;
    const QString reading = readingOf(columns.runs().front().settings.front())->reading;
    const QStringList names = columns.names();
    const Target* before = nullptr;
    for (int column = 0; column < std::ssize(mapping); ++column) {
        const auto part = uncertaintyPartIn(block.headings[column]);
        if (!part) {
            before = readingOf(column);
            continue;
        }
        const SettingHeading heading = settingHeadingOf(block.headings[column]);
        const bool isOfASetting = heading.hasItsUnit ? names.contains(settingNameAmong(names, heading.name()))
                                                     : before != nullptr && !before->setting.isEmpty();
        const bool isOneOfSeveral = std::ranges::count(block.headings, part, uncertaintyPartIn) > 1;
        if (const QString key = reading + '/' + *part;
            !mapping[column].target && isOfASetting && isOneOfSeveral && targetNamed(targets, key) != nullptr)
            mapping[column].target = key;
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

QString SettingColumns::headingOf(int column) const {
    return block_.headings[column].isEmpty() ? tr("Column %1").arg(column + 1) : block_.headings[column];
}

QStringList SettingColumns::settingsServedBy(int column) const {
    const Target& target = *targetOf(column);
    QStringList all = names();
    const bool isOfASetting =
        target.kind == Target::Kind::Tolerance || target.reading == targetOf(runs_.front().settings.front())->reading;
    if (const SettingHeading heading = settingHeadingOf(block_.headings[column]); isOfASetting && heading.hasItsUnit) {
        const QString name = settingNameAmong(all, heading.name());
        return all.contains(name) ? QStringList{name} : QStringList();
    }
    if (std::ranges::count(mapping_, target.key, &ColumnChoice::target) == 1)
        return all;
    int left = column;
    while (left >= 0 && targetOf(left) != nullptr && mayBeOfOneSetting(*targetOf(left)))
        --left;
    QStringList served;
    for (const Run& run : runs_)
        for (const int setting : run.settings)
            if (isOfASetting ? setting == left : run.references.contains(left))
                served << targetOf(setting)->setting;
    served.removeDuplicates();
    return served;
}

bool SettingColumns::holdsLevels(int column) const {
    static const QStringList powers{"dbm", "mw", "uw", "µw", "μw", "nw", "pw", "w"};
    const int zero = columnOf(mapping_, zeroTarget);
    bool hasAGain = false;
    for (const QStringList& row : block_.rows) {
        const auto read = tryQuantity(row[column], block_.mark);
        if (read && read->unit != Unit::None && read->unit != Unit::Decibel)
            return true;
        const auto atZero = zero < 0 ? std::optional(Quantity{}) : tryQuantity(row[zero], block_.mark);
        hasAGain =
            hasAGain || (targetOf(column)->key != zeroTarget && read && atZero && read->number - atZero->number < -0.5);
    }
    return hasAGain || std::ranges::any_of(wordsOf(block_.headings[column]),
                                           [](const QString& word) { return powers.contains(word); });
}

QString SettingColumns::objectionToFigures(int column) const {
    const Target& target = *targetOf(column);
    if (target.key != zeroTarget && (target.setting.isEmpty() || target.kind == Target::Kind::Power))
        return {};
    if (holdsLevels(column))
        return tr("\"%1\" does not hold losses, which are positive and in dB. If these are power readings, cancel, "
                  "and choose \"Two power readings\" first.")
            .arg(headingOf(column));
    const bool isTheZero = namesTheZeroSetting(target.setting) && columnOf(mapping_, zeroTarget) < 0;
    if (isTheZero && !holdsNoLoss(block_, column))
        return tr("Results are stated relative to the zero setting, so \"%1\" can't be a result. Choose \"Zero, to be "
                  "subtracted\" for it, or leave it out if the other columns are relative to it already.")
            .arg(headingOf(column));
    return {};
}

QString SettingColumns::objectionToItsSettings(int column) const {
    const Target& target = *targetOf(column);
    if (!mayBeOfOneSetting(target))
        return {};
    const QStringList served = settingsServedBy(column);
    if (served.isEmpty() || (target.reading == zeroTarget && columnOf(mapping_, zeroTarget) < 0))
        return tr("It is not clear which readings \"%1\" is for. It must name their setting, or stand just after "
                  "them. Choose another place for it, or leave it out.")
            .arg(headingOf(column));
    for (int earlier = 0; earlier < column; ++earlier)
        for (const QString& name : targetOf(earlier) == &target ? settingsServedBy(earlier) : QStringList())
            if (served.contains(name))
                return tr("Only one column can go to \"%1\".").arg(tr("%1 at %2").arg(target.label, name));
    return {};
}

QString SettingColumns::objection() const {
    if (runs_.empty())
        return {};
    const QString& reading = targetOf(runs_.front().settings.front())->reading;
    for (int column = 0; column < std::ssize(mapping_); ++column) {
        const Target* const target = targetOf(column);
        if (target == nullptr)
            continue;
        if (target->kind == Target::Kind::Name || target->key == reading)
            return tr("Other columns each go to one setting. Choose the setting of \"%1\" too, or leave it out.")
                .arg(headingOf(column));
        for (const QString& found : {objectionToFigures(column), objectionToItsSettings(column)})
            if (!found.isEmpty())
                return found;
    }
    return {};
}

QStringList SettingColumns::outcomeOfTheZero() const {
    if (columnOf(mapping_, zeroTarget) < 0)
        return {};
    QStringList sentences{tr("The zero setting's loss is taken off each of them. The table and the worksheet keep both "
                             "readings.")};
    const Run& first = runs_.front();
    if (runs_.size() > 1)
        sentences << (first.references.front() < first.settings.front()
                          ? tr("Each takes the nearest zero on its left.")
                          : tr("Each takes the nearest zero on its right."));
    for (int column = 0; column < std::ssize(mapping_); ++column)
        if (targetOf(column) == nullptr && namesTheZeroSetting(block_.headings[column]) &&
            areOfAReading(settingHeadingOf(block_.headings[column]).words))
            sentences << tr("Column %1 is left out. If it is another run's zero, subtract it too, or that run takes "
                            "the wrong one.")
                             .arg(column + 1);
    return sentences;
}

QStringList SettingColumns::outcome() const {
    if (runs_.empty())
        return {};
    QStringList sentences{tr("Settings with a column of their own: %1.").arg(names().join("; "))};
    const Run& first = runs_.front();
    if (const QStringList ofTheZero = outcomeOfTheZero(); !ofTheZero.isEmpty())
        sentences << ofTheZero;
    else if (runs_.size() == 1 && !first.references.isEmpty())
        sentences << tr("The reference reading serves all of them.");
    else if (runs_.size() > 1)
        sentences << (first.references.front() < first.settings.front()
                          ? tr("Each takes the nearest reference reading on its left.")
                          : tr("Each takes the nearest reference reading on its right."));
    for (const Target& target : targets_) {
        QStringList served;
        for (int column = 0; mayBeOfOneSetting(target) && column < std::ssize(mapping_); ++column)
            if (targetOf(column) == &target)
                served << settingsServedBy(column);
        if (served.isEmpty())
            continue;
        const bool isOneForAll =
            served == names() && std::ranges::count(mapping_, target.key, &ColumnChoice::target) == 1;
        sentences << (isOneForAll ? tr("\"%1\" holds for all of them.").arg(target.label)
                                  : tr("\"%1\" is given separately for %2.").arg(target.label, served.join("; ")));
    }
    return sentences;
}

} // namespace gb
