#include "storage/capability_store.h"

#include "base/errors.h"
#include "equipment/real_series.h"

namespace gb {

QJsonObject capabilitiesIn(const Database& database) {
    QJsonObject capabilities;
    for (const QVariantList& row : database.query("SELECT procedure, bands FROM capabilities"))
        capabilities[row[0].toString()] = parseJson(row[1].toString().toUtf8(), database.path());
    return capabilities;
}

void saveCapabilities(Database& database, const QJsonObject& capabilities) {
    database.write(tr("The capability was not saved"), [&] {
        database.query("DELETE FROM capabilities");
        for (const QString& procedure : capabilities.keys()) {
            readRealSeries({capabilities[procedure], procedure}, Dimension::Deviation, true);
            database.query("INSERT INTO capabilities VALUES (?, ?)",
                           {procedure, QString::fromUtf8(jsonText(capabilities[procedure]))});
        }
    });
}

QJsonObject withCapability(QJsonObject document, const QJsonObject& capabilities) {
    if (const QString procedure = document.value("procedure").toString(); capabilities.contains(procedure))
        document["capability"] = capabilities[procedure];
    return document;
}

} // namespace gb
