#include "procedures/procedures.h"

namespace gb {

const std::vector<Procedure>& procedures() {
    static const std::vector<Procedure> all{powerProcedure().complete(),       mismatchProcedure().complete(),
                                            attenuationProcedure().complete(), transferProcedure().complete(),
                                            sourceMatchProcedure().complete(), directMethodProcedure().complete()};
    return all;
}

const Procedure& procedureOf(const QJsonObject& document) {
    const Typed root{document, {}};
    checkFormatVersion(root);
    QStringList names;
    for (const Procedure& procedure : procedures()) {
        if (procedure.name() == document["procedure"].toString())
            return procedure;
        names << procedure.name();
    }
    refuse("procedure",
           tr("\"%1\" is not one of: %2").arg(typedText(document["procedure"]).left(60), names.join(", ")));
}

Job loadJob(const QJsonObject& document, const QString& folder, const ProfileLookup& profiles) {
    const Procedure& procedure = procedureOf(document);
    Warnings warnings;
    Job job = readJob(procedure, resolved(procedure, document, folder, profiles, warnings), folder);
    job.warnings.add(warnings);
    return job;
}

} // namespace gb
