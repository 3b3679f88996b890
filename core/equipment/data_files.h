#pragma once

#include "base/errors.h"
#include "equipment/values.h"
#include "formats/touchstone.h"

#include <QMap>

#include <memory>

namespace gb {

/// Finds the files that an instrument's data name: among its attachments, or else beside the job.
struct DataFiles {
    QString folder;
    QJsonObject attachments{};
    double ohms = 50;
    Warnings* warnings = nullptr;
    QMap<QString, std::shared_ptr<const TouchstoneFile>> readAhead{};

    /// Reads on all cores the Touchstone files beside the job that these instruments or readings name.
    void prefetch(const std::vector<QJsonValue>& parts);

    [[nodiscard]] QByteArray bytes(const QString& name) const;
    /// As it stands in the file.
    [[nodiscard]] std::shared_ptr<const TouchstoneFile> raw(const Typed& name) const;
    /// At the job's impedance.
    [[nodiscard]] std::shared_ptr<const TouchstoneFile> network(const Typed& name) const;
};

/// Every name under a "file" or "files" key, at any depth.
QStringList fileNamesIn(const QJsonValue& data);

/// `data` with the text of each file that it names, and of no other, under "attachments". A file that can't be read
/// stays a name, for the job reader to report.
QJsonObject withFilesAttached(QJsonObject data, const QString& folder);

} // namespace gb
