#include "formats/headings.h"

#include "base/tr.h"
#include "formats/any_case.h"
#include "formats/cells.h"
#include "formats/vocabulary.h"

#include <QRegularExpression>

#include <algorithm>
#include <bitset>

namespace gb {
namespace {

using enum Sense;

/// Takes the notations out of a heading, then looks up its words, and then decides what they add up to.
class HeadingReader {
public:
    explicit HeadingReader(const QString& heading) : rest_(withPlainExponents(heading.left(300))) {
        takeScale();
        takeCoverage();
        takeIndices();
        takeSigns();
        takeWords();
    }

    ColumnMeaning meaning() {
        if (has(Unused))
            return {.naming = Naming::Remark};
        decideMeasure();
        decidePart();
        decideUnit();
        if (meaning_.measure != Measure::None || meaning_.part == Part::Uncertainty)
            checkWords();
        return meaning_;
    }

private:
    [[nodiscard]] bool has(Sense sense) const { return senses_[static_cast<std::size_t>(sense)]; }
    void add(Sense sense) { senses_.set(static_cast<std::size_t>(sense)); }
    void doubt(const QString& cause) { meaning_.doubt = meaning_.doubt.isEmpty() ? cause : meaning_.doubt; }

    QRegularExpressionMatch take(const QRegularExpression& notation) {
        const QRegularExpressionMatch match = notation.match(rest_);
        if (match.hasMatch())
            rest_.replace(match.capturedStart(), match.capturedLength(), " ");
        return match;
    }

    void takeScale() {
        static const auto power = pattern(
            R"((?:(?<![a-z])x|[×*·/])?\s*(?<![\d.])(?:10\^\(?[-+]?|10-|1e[-+]?|(?<![a-z])e-)0?(\d{1,2})(?!\d))");
        static const auto factor = pattern(R"((?:(?<![a-z])x|[×*·]|1/)\s*(?:1(0{2,6})|0[.,](0{1,5}1))(?![\d.,]))");
        static const QRegularExpression milliUnits("\\bmU\\b");
        static const QRegularExpression milliDecibels("\\bmd[Bb]\\b");
        if (const auto match = take(power); match.hasMatch())
            meaning_.exponent = match.captured(1).toInt();
        else if (const auto plain = take(factor); plain.hasMatch())
            meaning_.exponent = static_cast<int>(plain.capturedLength(1) + plain.capturedLength(2));
        else if (take(milliUnits).hasMatch())
            meaning_.exponent = 3;
        if (meaning_.exponent == 0 && rest_.count("db", Qt::CaseInsensitive) == 1 && take(milliDecibels).hasMatch()) {
            meaning_.exponent = 3;
            rest_ += " dB";
        }
    }

    void takeCoverage() {
        static const auto statedK = pattern(R"(\bk\s*[=≈]\s*(\d+(?:[.,]\d+)?)|\bk([23])\b|\b([123])\s*-?(?:σ|sigma))");
        static const auto sigma = pattern(R"(σ|\bsigma\b)");
        static const auto confidence = pattern(R"((?:\bp\s*=\s*)?(?<!\d)95(?:[.,]\d+)?(?!\d)\s*%?(?:\s*c\.?l\b)?)");
        if (const auto match = take(statedK); match.hasMatch())
            meaning_.k = match.captured(match.lastCapturedIndex()).replace(',', '.').toDouble();
        else if (take(sigma).hasMatch())
            meaning_.k = 1;
        if (meaning_.k)
            add(Uncertainty);
        if (meaning_.k && (*meaning_.k < 1 || *meaning_.k > 30))
            doubt(tr("its k = %1 is no coverage factor").arg(*meaning_.k));
        if (take(confidence).hasMatch())
            add(Expanded);
    }

    void takeIndices() {
        static const auto mixed = pattern(R"((?<![a-z])s[dcs]{2}\d\d)");
        static const auto parameter = pattern(R"((?<![a-z])s\s?[\[(_]?([1-9])\s?[,_]?\s?([1-9])(?!\d)[\])]?)");
        static const auto port = pattern(R"(\b(?:port|tor|puerto|accès)\s*([1-9])\b)");
        static const auto element = pattern(R"((?<![a-z])(?:cv|cov[a-z]*|var[a-z]*)\s?[\[(_]?([12])[, ]?([12])(?!\d))");
        if (const auto match = take(mixed); match.hasMatch()) {
            add(Reflection);
            meaning_.needsMending = true;
            doubt(tr("%1 is a mixed-mode parameter, and single-ended ones are needed").arg(match.captured()));
        }
        for (auto match = take(parameter); match.hasMatch(); match = take(parameter)) {
            const SParameter named{match.captured(1).toInt(), match.captured(2).toInt()};
            if (meaning_.parameter.isNamed() && meaning_.parameter != named)
                doubt(tr("its heading names both %1 and %2").arg(meaning_.parameter.name(), named.name()));
            meaning_.parameter = named;
            add(named.isTransmission() ? Transmission : Reflection);
        }
        if (const auto match = meaning_.parameter.isNamed() ? QRegularExpressionMatch() : take(port); match.hasMatch())
            meaning_.parameter = {match.captured(1).toInt(), match.captured(1).toInt()};
        if (const auto match = take(element); match.hasMatch()) {
            add(Covariance);
            add(match.captured(1) == "1" ? RealPart : ImaginaryPart);
            add(match.captured(2) == "1" ? RealPart : ImaginaryPart);
        }
    }

    void takeSigns() {
        // "ref. 50 MHz" and "at 1 mW" say where a figure holds, and not what unit it has.
        static const auto condition = pattern(
            R"((?:\b(?:ref[a-zé]*|rel[a-z]*|re|norm[a-zé]*|bez[a-z]*)\.?\s*)?(?:\b(?:to|at|auf|bei|a)\b|[@à:])?)"
            R"(\s*[-+]?\d+(?:[.,]\d+)?\s*(?:[kmg]hz|dbm|[muµ]w|°\s?c|ohms?|Ω)(?![a-z]))");
        // A footnote's number, the 1 of "VSWR:1", and a trace's number.
        static const auto label =
            pattern(R"([\[(]\s*\d\s*[\])]|(?<=[a-z)\]%] )\d\)$|:\s?1\b|\b(?:trc|tr|trace)\s?\d+(?!\d))");
        static const auto squared = pattern(R"((?<=[|Γρσ])²|(?<=\bu)²)");
        static const auto superscripts = pattern("[⁰¹²³⁴⁵⁶⁷⁸⁹]+");
        static const auto combined = QRegularExpression(R"(\bu_?c\b)");
        static const auto capital = QRegularExpression(R"(\bU_?c\b)");
        static const auto trailingIn = pattern(R"((?<=swr|rho|loss)\s+in\s*$)");
        meaning_.needsMending = meaning_.needsMending || rest_.contains(squared);
        rest_.replace(squared, " squared ").remove(superscripts).remove(condition).remove(label);
        rest_.replace(combined, "u").replace(capital, "U").replace(u'∠', " phase ").replace(trailingIn, " input");
        hasPlusMinus_ = rest_.contains(u'±') || rest_.contains("+/-");
        if (rest_.count('|') >= 2)
            add(Magnitude);
        if (rest_.contains(u'≤') || rest_.contains(u'≥') || rest_.contains('<') || rest_.contains('>')) {
            add(Limit);
            meaning_.isOneSided = true;
        }
        if (rest_.contains('?'))
            doubt(tr("a part of its heading is missing, or can't be placed over one column"));
    }

    void takeWords() {
        for (const Term& term : termsOf(rest_)) {
            add(term.sense);
            if (term.sense == Unit && !units_.contains(term.unit))
                units_ << term.unit;
            // Beside a Γ, an r could as well mean its real part.
            if (term.sense == Unknown || (term.text.toLower() == "r" && has(Reflection)))
                unknown_ << term.text;
            if (term.sense == Other)
                others_ << term.text;
            hasSmallU_ = hasSmallU_ || term.text == "u";
        }
        if (has(AsFound) != has(AsLeft))
            meaning_.state = has(AsFound) ? State::AsFound : State::AsLeft;
        if (has(Input) != has(Output) && !meaning_.parameter.isNamed())
            meaning_.parameter = has(Input) ? SParameter{1, 1} : SParameter{2, 2};
    }

    [[nodiscard]] Measure partOfParameter() const {
        if (has(Correlation) && !has(Magnitude))
            return Measure::Correlation;
        if ((has(Variance) || has(Covariance)) && has(RealPart) != has(ImaginaryPart))
            return has(RealPart) ? Measure::VarianceRe : Measure::VarianceIm;
        if (has(Covariance))
            return Measure::CovarianceReIm;
        if (has(Phase))
            return Measure::Phase;
        if (has(RealPart) || has(ImaginaryPart))
            return has(RealPart) ? Measure::RealPart : Measure::ImaginaryPart;
        if (has(Vswr) || has(ReturnLoss))
            return has(Vswr) ? Measure::Vswr : Measure::ReturnLoss;
        if (has(Attenuation))
            return Measure::Attenuation;
        return has(Magnitude) ? Measure::Magnitude : Measure::None;
    }

    void decideMeasure() {
        const bool isInHertz = std::ranges::any_of(units_, [](const QString& unit) { return unit.endsWith("Hz"); });
        const bool isAngle = units_.contains("deg") || units_.contains("rad");
        Measure& measure = meaning_.measure;
        meaning_.naming = Naming::Exact;
        meaning_.saysReflection = has(Reflection) || has(Vswr) || has(ReturnLoss);
        meaning_.isEquivalentSource = has(Equivalent) && meaning_.saysReflection && !has(Input);
        if ((has(Attenuation) || has(Transmission)) && !meaning_.parameter.isNamed())
            meaning_.parameter = {2, 1};
        if (has(CalFactor) || has(Efficiency)) {
            measure = has(CalFactor) ? Measure::CalFactor : Measure::Efficiency;
        } else if (has(Correction) && partOfParameter() == Measure::None && !has(Reflection) && !has(Transmission) &&
                   !has(Other) && !has(Frequency)) {
            measure = Measure::CalFactor;
        } else if (has(CoverageFactor)) {
            measure = Measure::CoverageFactor;
        } else if (partOfParameter() != Measure::None) {
            measure = partOfParameter();
        } else if (has(Reflection) || has(Transmission)) {
            measure = isAngle ? Measure::Phase : Measure::Magnitude;
            meaning_.naming = isAngle ? Naming::Exact : Naming::Loose;
        } else if (has(Frequency) || isInHertz || ((has(From) || has(To)) && unknown_.isEmpty() && !has(Other))) {
            measure = has(To) || has(Upper) ? Measure::BandEnd : Measure::Frequency;
        } else if (has(LetterK) && !has(Other)) {
            measure = Measure::CalFactor;
            meaning_.naming = Naming::LetterK;
        } else {
            decideNaming();
        }
        meaning_.isCorrection = has(Correction) && measure == Measure::CalFactor;
        if (has(Former)) {
            measure = Measure::None;
            meaning_.naming = Naming::Other;
        }
    }

    void decideNaming() {
        if (has(Other))
            meaning_.naming = Naming::Other;
        else if (!unknown_.isEmpty())
            meaning_.naming = Naming::Unknown;
        else
            meaning_.naming = has(Remark) ? Naming::Remark : Naming::Blank;
    }

    void decidePart() {
        const bool isLimit = has(Limit) || has(Upper) || has(Lower);
        const bool isAxis = meaning_.measure == Measure::Frequency || meaning_.measure == Measure::BandEnd;
        meaning_.isOneSided = meaning_.isOneSided || has(Upper) || has(Lower);
        if (has(Component) || has(Deviation)) {
            meaning_.part =
                isAxis && !has(Component) && rest_.contains("nominal", Qt::CaseInsensitive) ? Part::Value : Part::Aside;
        } else if ((has(Uncertainty) || (hasPlusMinus_ && !isLimit)) && meaning_.measure != Measure::CoverageFactor) {
            decideCoverage();
            if (isLimit)
                doubt(tr("its heading names both an uncertainty and a limit"));
        } else if (isLimit && !isAxis) {
            // The lower limit of a reflection, unlike that of a return loss, says nothing of how large it can be.
            meaning_.part = has(Lower) && meaning_.measure != Measure::ReturnLoss ? Part::Aside : Part::Limit;
        }
    }

    void decideCoverage() {
        meaning_.part = Part::Uncertainty;
        meaning_.saysExpanded = has(Expanded) || meaning_.k.value_or(1) > 1;
        if (has(Standard) && meaning_.k.value_or(1) != 1)
            doubt(tr("its heading says both \"standard\" and k = %1").arg(meaning_.k.value_or(1)));
        // JCGM 100 writes u for a standard uncertainty, and U for an expanded one.
        if (!meaning_.k && (has(Standard) || ((hasSmallU_ || has(Combined)) && !has(Expanded))))
            meaning_.k = 1;
        if (has(Standard) && has(Expanded))
            doubt(tr("its heading says both \"standard\" and \"expanded\" or \"total\""));
        if (has(Absolute) && has(Relative))
            doubt(tr("its heading says both \"absolute\" and \"relative\""));
        if (has(Absolute) || has(Relative))
            meaning_.basis = has(Absolute) ? Basis::Absolute : Basis::Relative;
    }

    void decideUnit() {
        const bool isAxis = meaning_.measure == Measure::Frequency || meaning_.measure == Measure::BandEnd;
        if (isAxis)
            units_.removeAll("%"); // Some programs start the line of headings with it.
        if (units_.size() > 1 && !units_.contains("dB"))
            units_.removeAll("ratio");
        if (units_.size() > 1 && (meaning_.measure != Measure::None || meaning_.part == Part::Uncertainty))
            doubt(tr("its heading names several units: %1").arg(units_.join(", ")));
        meaning_.unit = units_.value(0);
        // "×10³" and "×10⁻³" both head columns of thousandths: no ratio here is in thousands, and no frequency is tiny.
        meaning_.exponent *= isAxis ? 1 : -1;
    }

    void checkWords() {
        const bool isOfReflection = meaning_.saysReflection;
        const bool isOfTransmission = meaning_.parameter.isTransmission() || has(Attenuation);
        const int quantities = int{has(CalFactor)} + int{has(Efficiency)} + int{has(Frequency)} +
                               int{isOfReflection || (meaning_.isPowerRatio() && has(Phase))} + int{isOfTransmission};
        const bool isCovariance = meaning_.measure >= Measure::VarianceRe;
        const int parts = int{has(Phase)} + int{has(RealPart)} + int{has(ImaginaryPart)} + int{has(Vswr)} +
                          int{has(ReturnLoss)} + int{has(Variance)};
        if (!unknown_.isEmpty())
            doubt(tr("\"%1\" in its heading is not understood").arg(unknown_.join(' ').left(60)));
        if (meaning_.measure == Measure::None)
            return;
        if (quantities > 1 || (parts > 1 && !isCovariance) || (has(Input) && has(Output)))
            doubt(tr("its heading names more than one quantity"));
        if (has(Correction) && !meaning_.isCorrection) {
            doubt(tr("its heading names a correction, and not the quantity itself"));
            meaning_.needsMending = true;
        }
        if (has(Equivalent) && !meaning_.isEquivalentSource)
            doubt(tr("\"equivalent\" in its heading is understood only of an output's reflection"));
        if (!others_.isEmpty())
            doubt(tr("\"%1\" in its heading may make it another quantity").arg(others_.join(' ')));
        if (meaning_.part == Part::Value && (has(Standard) || has(Expanded)))
            doubt(tr("its heading says \"standard\" or \"expanded\", but names no uncertainty"));
        if (meaning_.measure > Measure::BandEnd && (has(From) || has(To)))
            doubt(tr("\"from\" or \"to\" in its heading is not understood"));
    }

    QString rest_;
    ColumnMeaning meaning_;
    std::bitset<64> senses_;
    QStringList units_;
    QStringList unknown_;
    QStringList others_;
    bool hasPlusMinus_ = false;
    bool hasSmallU_ = false;
};

} // namespace

ColumnMeaning meaningOf(const QString& heading) {
    return HeadingReader(heading).meaning();
}

} // namespace gb
