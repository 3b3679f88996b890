#include "document/job_document.h"

#include "base/limits.h"
#include "formats/files.h"
#include "job/meter_factors.h"
#include "procedures/procedures.h"
#include "storage/capability_store.h"

#include <QFileInfo>

namespace gb {

class JobDocument::Edit : public QUndoCommand {
public:
    Edit(JobDocument& document, QJsonObject after, const QString& text, QString mergeKey)
        : QUndoCommand(text), document_(document), before_(document.json_), after_(std::move(after)),
          mergeKey_(std::move(mergeKey)) {}

    /// What the job was before this step, if an edit with that key would become part of it.
    [[nodiscard]] const QJsonObject* startOf(const QString& mergeKey) const {
        return !mergeKey.isEmpty() && mergeKey == mergeKey_ ? &before_ : nullptr;
    }

    void undo() override { apply(before_); }
    void redo() override { apply(after_); }
    [[nodiscard]] int id() const override { return mergeKey_.isEmpty() ? -1 : 1; }

    bool mergeWith(const QUndoCommand* command) override {
        const auto* const next = dynamic_cast<const Edit*>(command);
        if (next == nullptr || next->mergeKey_ != mergeKey_)
            return false;
        after_ = next->after_;
        return true;
    }

private:
    void apply(const QJsonObject& json) {
        document_.json_ = json;
        document_.announce();
    }

    JobDocument& document_;
    QJsonObject before_;
    QJsonObject after_;
    QString mergeKey_;
};

JobDocument::JobDocument() {
    undoStack_.setUndoLimit(300);
}

void JobDocument::announce() {
    const SharedProcedure earlier = procedure_;
    if (earlier && earlier->own)
        procedure_ = procedureOf(json_, earlier);
    if (procedure_ != earlier)
        emit redescribed();
    emit changed();
    emit settled();
}

QString JobDocument::folder() const {
    return path_.isEmpty() ? QString() : QFileInfo(path_).absolutePath();
}

QString JobDocument::title() const {
    if (!path_.isEmpty())
        return QFileInfo(path_).completeBaseName();
    const QString typed = json_["title"].toString(json_["bench"]["name"].toString()).simplified();
    return typed.isEmpty() && procedure_ != nullptr ? procedure_->label : typed;
}

void JobDocument::startNew(const Procedure& procedure, const QString& technician, CertificateStyle style) {
    QJsonObject details{{"date", QDate::currentDate().toString(Qt::ISODate)}};
    if (!technician.isEmpty())
        details["technician"] = technician;
    QJsonObject json{{"gammabudget", formatVersion}, {"procedure", procedure.name()}, {"worksheet", details}};
    if (const Role* const role = procedure.role(procedure.startingRole))
        json = withValue(json, role->location(), QJsonObject());
    load(style.appliedTo(json), {});
}

void JobDocument::load(const QJsonObject& json, const QString& path, const ProfileLookup& profiles, Warnings warnings) {
    const SharedProcedure earlier = procedure_; // The old forms refer to it until loaded() has removed them.
    const QString absolute = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    const QString from = path.isEmpty() ? path : QFileInfo(path).absolutePath();

    QJsonObject whole;
    warnings.add(raisedInEveryLanguage([&](Warnings& raised) {
        whole = resolved(*procedureOf(json), json, from, profiles, raised, UnsureTables::Keep);
    }));
    json_ = withAllFilesAttached(whole, from);
    procedure_ = procedureOf(json_);
    path_ = absolute;
    openingWarnings_ = warnings;
    issuedAs_ = 0;
    undoStack_.clear();
    emit loaded();
    announce();
}

void JobDocument::save(const QString& path, const QJsonObject& capabilities) {
    const QByteArray text = storedTextOf(withCapability(json_, capabilities));
    if (text.size() > limits::fileBytes)
        throw Failure(tr("The job was not saved: with its files it is larger than the limit of 100 MB, and could not "
                         "be opened again."));
    writeFile(path, text);
    path_ = QFileInfo(path).absoluteFilePath();
    undoStack_.setClean();
    emit saved();
}

void JobDocument::markIssued(int number) {
    issuedJson_ = json_;
    issuedAs_ = number;
    if (path_.isEmpty())
        undoStack_.setClean();
    emit issued();
}

void JobDocument::forgetItsIssue() {
    issuedAs_ = 0;
    if (path_.isEmpty())
        undoStack_.resetClean();
    emit issued();
}

void JobDocument::close() {
    json_ = {};
    const SharedProcedure earlier = std::exchange(procedure_, nullptr);
    path_.clear();
    undoStack_.clear();
    emit loaded();
    announce();
}

void JobDocument::replace(const QJsonObject& json, const QString& text, const QString& mergeKey) {
    if (json == json_)
        return;
    // Every edit comes by here, so no way of changing a cal factor escapes the question. A figure that is half typed
    // was never in a meter, so keystrokes are compared with what stood before the first of them.
    const auto* const last =
        undoStack_.isClean() ? nullptr : dynamic_cast<const Edit*>(undoStack_.command(undoStack_.index() - 1));
    const QJsonObject* const start = last != nullptr ? last->startOf(mergeKey) : nullptr;
    const QJsonObject after =
        procedure_ != nullptr ? withMeterQuestioned(*procedure_, start != nullptr ? *start : json_, json) : json;
    undoStack_.push(new Edit(*this, after, text, mergeKey));
}

void JobDocument::set(const JsonPath& path, const QJsonValue& value, const QString& text, const QString& mergeKey) {
    replace(withValue(json_, path, value), text, mergeKey);
}

} // namespace gb
