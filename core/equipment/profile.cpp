#include "equipment/profile.h"

#include "base/language.h"
#include "equipment/certificate_data.h"
#include "equipment/certificate_merge.h"
#include "equipment/typed_texts.h"
#include "formats/data_file.h"
#include "formats/files.h"

#include <QFileInfo>

namespace gb {
namespace {

/// Writes "1,000 MHz" so that it means the same outside the document that settled it.
QJsonValue withSettledFrequencies(const QJsonValue& value, DecimalMark mark) {
    if (const auto read = tryQuantity(value.toString());
        read && read->isAmbiguous && read->unit == Unit::Hertz && mark != DecimalMark::Unknown)
        return frequencyText(tryQuantity(value.toString(), mark).value_or(*read).number);
    if (value.isArray()) {
        QJsonArray list;
        for (const auto& item : value.toArray())
            list.append(withSettledFrequencies(item, mark));
        return list;
    }
    QJsonObject object = value.toObject();
    for (auto item : object)
        item = withSettledFrequencies(item, mark);
    return value.isObject() ? object : value;
}

Profile readOne(const Typed& input, const QString& folder, Warnings& warnings) {
    Profile profile{input["name"].text().trimmed()};
    if (profile.name.isEmpty())
        refuseMissing(input["name"].path, tr("a profile needs a name"));
    const auto kind = kindNamed(input["kind"].text());
    if (!kind)
        input["kind"].refuse(tr("the kind is one of: generator, splitter, attenuator, sensor, meter, load, kit, vna"));
    profile.kind = *kind;
    QJsonObject data = withCertificateRead(input, folder, profileRole(*kind), warnings);
    for (const char* key : {"name", "kind", "from_profile", "left_out"})
        data.remove(key);
    readSection(profileRole(*kind), {data, input.path, input.mark}, {.folder = folder, .warnings = &warnings},
                Strictness::Profile);
    profile.data = withFilesAttached(withSettledFrequencies(data, input.mark).toObject(), folder);
    return profile;
}

/// A two-port's "file" may be a certificate without phases, which then fills the fields that are typed otherwise.
bool namesScalarCertificate(const Typed& instrument, const Role& role, const DataFiles& files) {
    if (role.kind != Kind::Attenuator || !instrument["file"].value.isString() ||
        isTouchstone(instrument["file"].text(), {}))
        return false;
    bool isScalar = false;
    IssueList leftToTheField;
    leftToTheField.attempt([&] { isScalar = !files.read(instrument["file"], {})->measured; });
    return isScalar;
}

/// A file of S-parameters that is given as a certificate goes where such a file belongs.
QJsonObject fieldForMatrix(const QString& name, const Role& role) {
    const QJsonObject named{{"file", name}};
    return role.kind == Kind::Attenuator ? named : QJsonObject{{"reflection", named}};
}

/// The keys that have no place in the role are named under "left_out", so that the ledger can still list them. The
/// list is there even when empty, which tells a whole copy from one that version 1.0.0 made.
void keepWhatTheRoleDescribes(QJsonObject& data, const Role& role) {
    QJsonArray leftOut;
    for (const QString& key : data.keys()) {
        const Field* const field = role.find(key.toStdString());
        const bool isReplaced =
            field != nullptr && key == "efficiency" && !field->insteadOf.empty() && data.contains("cal_factor");
        if (role.describes(key) && !isReplaced)
            continue;
        if (!isChoiceOfTheJob(key) && std::ranges::none_of(kitParts, [&](const char* part) { return key == part; }))
            leftOut.append(key);
        data.remove(key);
    }
    data["left_out"] = leftOut;
}

QStringList changedLabels(const Profile& previous, const Profile& next) {
    QStringList labels;
    for (const Field& field : profileRole(next.kind).fields)
        if (valueAt(previous.data, field.path()) != valueAt(next.data, field.path()) &&
            (field.type != FieldType::Kept || field.key == "attachments"))
            labels << (field.type == FieldType::Kept ? tr("File data") : field.label);
    return labels;
}

QString sentenceOnChanges(const QString& labels) {
    return labels.isEmpty() ? tr("No data changed") : tr("Changed: %1").arg(labels);
}

} // namespace

void checkFormatVersion(const Typed& document) {
    const Typed version = document["gammabudget"];
    if (!version.value.isDouble())
        version.refuse(tr("the format version is needed: \"gammabudget\": 1"));
    if (version.number(Dimension::Count) > formatVersion)
        version.refuse(
            tr("the file has format version %1, and this program reads up to %2; a newer GammaBudget is needed")
                .arg(typedText(version.value))
                .arg(formatVersion));
}

DecimalMark decimalMarkOf(const QJsonValue& document) {
    static const QStringList freeText{
        "title", "name",         "worksheet",    "model",      "serial",        "certificate_number",
        "notes", "from_profile", "traceability", "owner",      "bench",         "import",
        "names", "equations",    "results",      "laboratory", "calibrated_by", "kept_from"};
    DecimalMarkDetector detector;
    forEachTypedText(document, [&](const QString& text) { detector.see(text); }, freeText);
    return detector.mark();
}

Section readProfileData(const Profile& profile) {
    return readSection(profileRole(profile.kind), {profile.data, "profile"}, {}, Strictness::Profile);
}

bool canPlay(Kind kind, const Role& role) {
    const bool isStandard = role.kind == Kind::Load && role.link == Link::InTurn;
    return kind == role.kind || (kind == Kind::Sensor && role.kind == Kind::Load) || (kind == Kind::Kit && isStandard);
}

QJsonObject roleDataOf(const Profile& profile, const Role& role) {
    QJsonObject data = profile.data;
    if (profile.kind == Kind::Kit)
        data["reflection"] = valueAt(profile.data, {role.name(), "reflection"});
    keepWhatTheRoleDescribes(data, role);
    return withFilesAttached(Provenance{profile.name, profile.revision}.writtenInto(data), {});
}

QJsonObject mergedProfileData(const QJsonObject& previous, const QJsonObject& roleData, const Role& role) {
    QJsonObject data = withoutProvenance(roleData);
    for (const char* key : {"example", "left_out", "on"})
        data.remove(key);
    for (const QString& key : previous.keys()) {
        const bool wasDropped =
            key == "efficiency" && previous.contains("cal_factor") && previous["cal_factor"] == roleData["cal_factor"];
        if (!role.uses(key) || (wasDropped && !data.contains(key)))
            data[key] = previous[key];
    }
    QJsonObject attachments = previous["attachments"].toObject();
    const QJsonObject newer = roleData["attachments"].toObject();
    for (const QString& name : newer.keys())
        attachments[name] = newer[name];
    data["attachments"] = attachments;
    return withFilesAttached(data, {});
}

QString changeBetween(const Profile& previous, const Profile& next) {
    const LanguageScope english(Language::English);
    return sentenceOnChanges(changedLabels(previous, next).join(", ").toLower());
}

QString changeInWords(const Profile& previous, const Profile& revision) {
    if (currentLanguage() == Language::English)
        return revision.change;
    const QString stored = changeBetween(previous, revision);
    if (!revision.change.endsWith(stored))
        return revision.change;
    return revision.change.chopped(stored.size()) + sentenceOnChanges(changedLabels(previous, revision).join(", "));
}

QJsonObject withCertificateRead(const Typed& instrument, const QString& folder, const Role& role, Warnings& warnings,
                                UnsureTables unsure) {
    QJsonObject data = instrument.value.toObject();
    const DataFiles files{folder, data["attachments"].toObject()};
    Typed reference = instrument["certificate"];
    if (!data.contains("certificate")) {
        if (!namesScalarCertificate(instrument, role, files))
            return data;
        reference = {QJsonObject{{"file", data.take("file")}}, instrument.path};
    }
    reference.allowKeys({"file", "k", "table", "columns"});
    const QString name = reference["file"].text();
    const ImportChoices choices = ImportChoices::read(reference);
    const QByteArray bytes = within(reference.path, [&] { return files.bytes(name); });
    QJsonObject table;
    try {
        const DataFile file = readDataFile(bytes, name, choices.ofTable);
        warnings.add(file.warnings());
        table = file.table ? instrumentDataOf(*file.table, role, choices, warnings) : fieldForMatrix(name, role);
    } catch (const InputError& error) {
        if (unsure == UnsureTables::Refuse || holdsMatrix(bytes, name))
            refuse(reference.path, error.message());
        data["certificate"] = reference.value;
        return data;
    }

    QStringList passedOver;
    data = withCertificate(data, role, table, name, &passedOver);
    for (const QString& key : std::as_const(passedOver))
        warnings.add({warning::certificateOverridden,
                      tr("%1 is given, so that of %2 is not used.").arg(instrument[key].path, name),
                      instrument[key].path});
    return data;
}

std::vector<Profile> readProfiles(const QJsonObject& document, const QString& folder, Warnings& warnings) {
    const Typed root{document, {}, decimalMarkOf(document)};
    checkFormatVersion(root);
    root.allowKeys({"gammabudget", "profile", "profiles"});
    if (root.has("profile") == root.has("profiles") ||
        (root.has("profiles") && document["profiles"].toArray().isEmpty()))
        refuse("profile", tr("a profile file has either \"profile\", or \"profiles\" with a list of them"));
    if (root.has("profile"))
        return {readOne(root["profile"], folder, warnings)};
    std::vector<Profile> profiles;
    for (qsizetype index = 0; index < document["profiles"].toArray().size(); ++index)
        profiles.push_back(readOne(root["profiles"][index], folder, warnings));
    return profiles;
}

std::vector<Profile> readProfileFile(const QString& path, Warnings& warnings) {
    const QByteArray bytes = readFile(path);
    const QJsonObject document = parseJsonObject(bytes, path);
    warnings.add(encodingWarnings(bytes, path));
    return within(path, [&] { return readProfiles(document, QFileInfo(path).absolutePath(), warnings); });
}

QByteArray profileFileText(const std::vector<Profile>& profiles) {
    QJsonArray list;
    for (const Profile& profile : profiles) {
        QJsonObject object = profile.data;
        object["name"] = profile.name;
        object["kind"] = profileRole(profile.kind).name();
        list.append(object);
    }
    return jsonText(QJsonObject{{"gammabudget", formatVersion}, {"profiles", list}});
}

} // namespace gb
