#include "job/traceability.h"

#include "base/language.h"
#include "base/limits.h"
#include "equipment/certificate_data.h"
#include "equipment/kept_figures.h"
#include "equipment/provenance.h"

namespace gb {
namespace {

/// The labels of the roles that a calibration can have.
QStringList roleLabels() {
    return {tr("Generator"), tr("Splitter"), tr("Pad"),         tr("Standard"),
            tr("Adapter"),   tr("Meter"),    tr("Analyser"),    tr("Open", "calibration standard"),
            tr("Short"),     tr("Load"),     tr("Verification")};
}

/// An instrument that is being measured anew does not rely on its previous calibration.
void addChain(const Section& section, const QString& role, bool isMeasured, std::vector<Reliance>& chain) {
    const Provenance origin = Provenance::of(section.typed);
    const QStringList files = sourcesOf(section.typed) + keptFiguresInWords(*section.role, section.typed);
    chain.push_back({role, 0, origin.name, origin.revision, origin.isEdited,
                     (section.text("maker") + ' ' + section.text("model")).trimmed(), section.text("serial"),
                     section.text("certificate_number"), section.text("due"), files, section.text("calibrated")});

    for (const auto& item : isMeasured ? QJsonArray() : section.typed["traceability"].toArray()) {
        const QJsonObject link = item.toObject();
        const auto text = [&](const char* key) { return link[QLatin1String(key)].toString(); };
        chain.push_back({shownRole(text("role")),
                         std::clamp(link["depth"].toInt(), 1, limits::chainDepth),
                         text("name"),
                         link["revision"].toInt(),
                         link["edited"].toBool(),
                         text("model"),
                         text("serial"),
                         text("certificate_number"),
                         text("due"),
                         {},
                         text("calibrated")});
    }
}

/// `roles` are those of the job's procedure, in the language that is wanted.
std::vector<Reliance> reliancesExcept(const Job& job, const std::vector<Role>& roles, std::string_view skippedRole) {
    std::vector<Reliance> chain;
    for (const Role& role : roles) {
        const Section* const section = job.setups.front().find(role.key);
        if (section == nullptr || role.key == skippedRole)
            continue;
        const std::size_t own = chain.size();
        const Calibration& calibration = job.procedure->calibration;
        addChain(*section, role.label, calibration.measuresAnew && role.key == calibration.role, chain);
        for (const Setup& setup : job.setups) // Each setting of a step attenuator may have a file of its own.
            if (const Section* const other = setup.find(role.key); other != nullptr && other != section)
                chain[own].files << sourcesOf(other->typed);
        chain[own].files.removeDuplicates();
    }
    return chain;
}

} // namespace

QString shownRole(const QString& stored) {
    static const QStringList english = [] {
        const LanguageScope scope(Language::English);
        return roleLabels();
    }();
    return roleLabels().value(english.indexOf(stored), stored);
}

std::vector<Reliance> reliancesOf(const Job& job) {
    return reliancesExcept(job, job.procedure->equipment, {});
}

std::vector<Reliance> chainOf(const Profile& profile) {
    std::vector<Reliance> chain;
    const Section section = readProfileData(profile);
    addChain(section, section.role->label, false, chain);
    chain.front().profile = profile.name;
    chain.front().revision = profile.revision;
    return chain;
}

QJsonArray traceabilityFor(const Job& job, std::string_view role) {
    const LanguageScope english(Language::English);
    const SharedProcedure procedure = job.procedure->procedureOf(job.document);
    QJsonArray links;
    for (const Reliance& used : reliancesExcept(job, procedure->equipment, role))
        links.append(QJsonObject{{"role", used.role},
                                 {"depth", used.depth + 1},
                                 {"name", used.profile},
                                 {"revision", used.revision},
                                 {"edited", used.isEdited},
                                 {"model", used.model},
                                 {"serial", used.serial},
                                 {"certificate_number", used.certificate},
                                 {"calibrated", used.calibrated},
                                 {"due", used.due}});
    return links;
}

} // namespace gb
