#pragma once

// A generator's level at three frequencies, and the steps that take it to the review before issuing.

#include "support/driver.h"

#include <QApplication>
#include <QDialog>

namespace gb::test {

inline QJsonObject level(const QString& serial, const QStringList& readings) {
    return jobDocument(
        "power",
        QString(
            "'tolerance': {'nominal': '0 dBm', 'within': '0.5 dB'}, 'worksheet': {'customer': 'Acme', 'order': 'PO "
            "1'}, "
            "'equipment': {'generator': {'serial': '%1', 'reflection': {'max': 0.05}}, 'sensor': {'reflection': "
            "{'max': 0.02}, 'cal_factor': {'value': '96 %', 'u': '0.5 %'}}}, 'readings': {'power': [{'at': '1 GHz', "
            "'value': '%2 dBm'}, {'at': '2 GHz', 'value': '%3 dBm'}, {'at': '4 GHz', 'value': '%4 dBm'}]}")
            .arg(serial, readings[0], readings[1], readings[2]));
}

inline void open(const Driver& user, const QJsonObject& job) {
    user.window().files().openCopy(job);
    QVERIFY(user.mainResult());
}

inline void leave() {
    qobject_cast<QDialog*>(QApplication::activeModalWidget())->done(QDialog::Rejected);
}

inline void review(const Driver& user, const std::function<void()>& look) {
    QVERIFY(user.mainResult());
    Driver::inDialog([&] { user.trigger("issue"); },
                     [&] {
                         look();
                         leave();
                     });
}

} // namespace gb::test
