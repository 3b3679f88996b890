#pragma once

#include "base/errors.h"
#include "base/language.h"
#include "equipment/description.h"

#include <functional>
#include <memory>

namespace gb {

namespace equations {
struct System;
} // namespace equations

class Point;
struct Profile;
struct Job;
struct PointResult;
struct Evaluation;

enum class ResultUnit : std::uint8_t { Ratio, Watt, Decibel, Vswr, Complex, Other };

/// The newest revision of a profile, if there is one.
using ProfileLookup = std::function<std::optional<Profile>(const QString& name)>;

/// A role's key, and a field's.
struct Key {
    std::string_view role;
    std::string_view field;
};

/// The terms without which a budget can't be whole.
struct LeadingTerms {
    std::vector<Key> keys{}; ///< One of them must have an uncertainty. Repeats don't count: they show only scatter.
    QString lacking{};       ///< A sentence that says so, and what to enter.
};

struct Output {
    std::string key;
    QString symbol;
    QString label;
    ResultUnit unit = ResultUnit::Ratio;
    bool followsMain = false;  ///< The main result, or one whose U follows from it, and so from the lab's capability.
    bool isDifference = false; ///< It should be zero, and its distance from that is reported.
    Key relativeTo{}; ///< The field with the frequency at which it is 1. A job that asks for it has it certified too.

    bool isReadInPercent = false;   ///< As a cal factor is.
    bool isLesser = false;          ///< It only restates another result, so a sweep's worksheet leaves it out.
    std::string_view reciprocal{};  ///< The symbol of its reciprocal, where some papers give that in its place.
    std::string_view drawnBeside{}; ///< Another result that its chart shows for comparison.
    Key previous{};                 ///< What the item's last calibration gave for it.
    QString otherUnit{};            ///< The user's name for its unit, which the program does not convert.
    QString definition{};           ///< A sentence for the certificate, where labs differ in what its name means.

    [[nodiscard]] QString name() const { return QString::fromStdString(key); }
    /// "W", "dB", the user's own, or nothing.
    [[nodiscard]] QString unitText() const;
};

/// The instrument whose profile the results become.
struct Calibration {
    std::string_view role{};
    /// Each result, and the profile's field that it fills.
    std::vector<std::pair<std::string_view, QString>> fields{};
    std::string_view standardRole{}; ///< What the profile's history names as its origin.
    std::string_view padRole{};      ///< If the job has this too, the result holds only behind it.
    bool measuresAnew = false;       ///< The results owe nothing to the instrument's earlier calibration.
};

/// The changes to a set-up that are worth trying, to lower U.
struct Remedies {
    std::string_view padRole{};
    bool padIsAtTheSensor = false; ///< A pad at the source would change a power that is to be measured.
    std::string_view levellingRole{};
    std::vector<std::string_view> exchangeableRoles{};
    bool readingsFall = false; ///< A pad lowers the readings, so that the sensor's noise weighs more.
};

/// The same job with its uncertainty evaluated in another way, to be drawn beside the others.
struct Variant {
    QString name;
    QString whyNot; ///< Stands for its name where the job's data don't allow it.
    QJsonObject document;
};

/// All that the program needs to know of a measurement.
struct Procedure {
    std::string_view key;
    QString label;
    QString summary;
    /// For the worksheet: without the terms that this point, which comes from evaluateInFull(), does not have.
    QStringList (*equationsAsUsed)(const Job&, const PointResult&) = nullptr;
    std::vector<Role> equipment; ///< In the order of the signal.
    Role readings;
    std::vector<Output> outputs; ///< The first is the main one.
    std::function<void(Point&)> equation;
    std::string_view mismatchOutput{};                       ///< The result that is the mismatch correction.
    std::string_view planeBefore{};                          ///< The role at whose input the result holds.
    std::string_view steppedRole{};                          ///< The role that may have several settings.
    std::function<void(const Job&, Warnings&)> check{};      ///< Of the whole job, before it is evaluated.
    void (*review)(const PointResult&, Warnings&) = nullptr; ///< Of one point's results.
    void (*reviewAll)(Evaluation&) = nullptr;                ///< Of all points together.
    LeadingTerms leadingTerms{};
    std::string_view itemRole{};                ///< The instrument under test, which changes from one unit to the next.
    QString (*measurand)(const Job&) = nullptr; ///< For the certificate, where `label` says too little.
    /// Sentences on what the readings are taken to be, for the technician to confirm before issuing.
    QStringList (*assumptions)(const Job&) = nullptr;
    /// Sentences on the usual terms that the budget lacks. They are confirmed likewise, and the worksheet prints them.
    QStringList (*omissions)(const Job&) = nullptr;
    /// Before the job's cal factors are replaced: writes into it those that the meter had applied.
    QJsonObject (*keepAppliedFactors)(const Procedure&, const QJsonObject& job) = nullptr;
    Key certifiedReflection{}; ///< The item's reflection, where a certificate gives it beside the result.
    Key level{};               ///< The reading that shows the level, where the result holds only at that level.
    Key fullScale{};           ///< What terms in %FS are shares of.
    Calibration calibration{};
    Remedies remedies{};
    std::vector<Variant> (*variants)(const Job&) = nullptr;
    bool hasOneLoop = false;         ///< Its mismatch factor is that of the two reflections that it shows, and no more.
    bool isACalculator = false;      ///< Its users want the limits first, and the budget second.
    std::string_view startingRole{}; ///< An optional instrument that a new job has all the same.

    /// Of a procedure that was made from a job's own equations.
    struct OwnEquations {
        std::shared_ptr<const equations::System> system;
        Role inputs;
        std::vector<Issue> issues;             ///< What is wrong with them so far. The job reader refuses these.
        QJsonArray source;                     ///< The parts of the job that it was made from.
        Language language = currentLanguage(); ///< Of its labels and issues.
    };
    std::shared_ptr<const OwnEquations> own{};
    /// Brings in what the job only names, beyond its instruments' profiles.
    QJsonObject (*resolve)(QJsonObject job, const ProfileLookup& profiles) = nullptr;
    /// Finds the procedure of a job that calibrated one of its instruments.
    std::shared_ptr<const Procedure> (*procedureOf)(const QJsonObject& job) = nullptr;
    Role tolerance{}; ///< Made by complete().

    /// Adds what follows from the rest.
    Procedure& complete();

    [[nodiscard]] QString name() const { return QString::fromLatin1(key.data(), std::ssize(key)); }
    [[nodiscard]] const Role* role(std::string_view roleKey) const;
    /// The readings, and the inputs of typed equations.
    [[nodiscard]] const Role* group(std::string_view roleKey) const;
    /// Also in a group. Null if the procedure has no such field.
    [[nodiscard]] const Field* field(Key key) const;
    [[nodiscard]] const Output* output(std::string_view outputKey) const;
    /// The result that should be zero, as a check of the measurement. Null if there is none.
    [[nodiscard]] const Output* verification() const;
    /// The first real result, which a tolerance applies to. Where all are complex, the main one.
    [[nodiscard]] const Output& judgedOutput() const;
    /// The main result, or one that can get a verdict.
    [[nodiscard]] bool isHeadline(const Output& output) const {
        return &output == outputs.data() || &output == &judgedOutput() || output.isDifference;
    }
};

/// A job keeps its procedure alive, since that may have been made for it alone.
using SharedProcedure = std::shared_ptr<const Procedure>;
/// For a procedure that outlives its jobs anyway.
inline SharedProcedure borrowed(const Procedure& procedure) {
    return {SharedProcedure(), &procedure};
}

/// The title, coverage, worksheet details and the like, which every procedure has.
const Role& jobRole();

} // namespace gb
