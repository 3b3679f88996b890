#pragma once

#include "job/resolve.h"
#include "report/in_language.h"

#include <QUndoStack>

namespace gb {

/// The job being edited: JSON that holds what was typed, right or wrong, and all the data that it uses.
class JobDocument : public QObject {
    Q_OBJECT

public:
    JobDocument();

    [[nodiscard]] const QJsonObject& json() const { return json_; }
    /// Null until a job is loaded. Where the job has its own equations, an edit can replace it.
    [[nodiscard]] const SharedProcedure& procedure() const { return procedure_; }
    [[nodiscard]] const QString& path() const { return path_; }
    [[nodiscard]] QString folder() const;
    [[nodiscard]] QString title() const;
    [[nodiscard]] bool isModified() const { return !undoStack_.isClean(); }
    QUndoStack& undoStack() { return undoStack_; }

    /// What reading its certificates had to say, which the filled-in data no longer show.
    [[nodiscard]] const Warnings& openingWarnings() const { return openingWarnings_; }

    void startNew(const Procedure& procedure, const QString& technician, CertificateStyle style = {});
    /// Brings in the profiles and files that it names. `path` is empty for an example or a copy.
    void load(const QJsonObject& json, const QString& path, const ProfileLookup& profiles = {}, Warnings warnings = {});
    void save(const QString& path, const QJsonObject& capabilities);
    void close();
    /// The library has it as it now stands, so a job with no file of its own has nothing left to save.
    void markIssued(int number);
    /// Its record is lost, so the job is again the only copy of the work.
    void forgetItsIssue();
    /// The worksheet that it was issued as, if it has not been changed since. Otherwise 0.
    [[nodiscard]] int issuedAs() const { return json_ == issuedJson_ ? issuedAs_ : 0; }
    /// The same, however it has been edited since.
    [[nodiscard]] int lastIssuedAs() const { return issuedAs_; }

    /// One step for Undo. Steps with the same `mergeKey` become one, as the keystrokes in a field should.
    void replace(const QJsonObject& json, const QString& text, const QString& mergeKey = {});
    void set(const JsonPath& path, const QJsonValue& value, const QString& text, const QString& mergeKey = {});

signals:
    void loaded();
    /// Before changed(), when an edit has replaced the procedure. The old one lives only as long as someone holds it.
    void redescribed();
    void changed();
    /// After changed(), when the forms show the new values and can take their messages.
    void settled();
    void saved();
    void issued();

private:
    class Edit;

    void announce();

    QJsonObject json_;
    SharedProcedure procedure_;
    QString path_;
    QJsonObject issuedJson_;
    int issuedAs_ = 0;
    Warnings openingWarnings_;
    QUndoStack undoStack_;
};

} // namespace gb
