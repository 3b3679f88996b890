#pragma once

// A generator's level, measured with a sensor from the library, and the steps of a day's work on that bench.

#include "support/review_steps.h"

#include <QApplication>
#include <QPushButton>

namespace gb::test {

inline Profile standard(const QString& certificate, const QString& at18GHz) {
    return {"Bench sensor", Kind::Sensor,
            json(QString("{'reflection': {'max': 0.02}, 'serial': 'MY4711', 'certificate_number': '%1', "
                         "'due': '2099-01-01', 'cal_factor': ["
                         "{'at': '2 GHz', 'value': '99 %', 'expanded': '1 %', 'k': 2}, "
                         "{'at': '10 GHz', 'value': '97 %', 'expanded': '1 %', 'k': 2}, "
                         "{'at': '18 GHz', 'value': '%2', 'expanded': '1 %', 'k': 2}]}")
                     .arg(certificate, at18GHz))};
}

inline bool isShown(const Driver& user, const QString& name) {
    QCoreApplication::processEvents();
    return user.window().findChild<QWidget*>(name)->isVisible();
}

inline bool isAsked(const Driver& user) {
    return isShown(user, "meterQuestion");
}

inline void openALevel(const Driver& user, const QString& model = "G1") {
    user.window().library().save({standard("C-1", "95 %")});
    const QJsonObject job =
        jobDocument("power", "'title': 'Unit 100 of Acme', 'tolerance': {'nominal': '0 dBm', 'within': '0.5 dB'}, "
                             "'equipment': {'generator': {'model': '" +
                                 model +
                                 "', 'serial': '100', 'reflection': {'max': 0.05}}}, 'readings': {'power': ["
                                 "{'at': '2 GHz', 'value': '0.1 dBm'}, {'at': '18 GHz', 'value': '0.4 dBm'}]}");
    user.window().files().openCopy(job);
    user.pickInstrument("sensor");
    user.choose("sensor.profile", "Bench sensor");
    QVERIFY(!isAsked(user));
}

inline bool canPress(QDialogButtonBox::StandardButton which) {
    return QApplication::activeModalWidget()->findChild<QDialogButtonBox*>()->button(which)->isEnabled();
}

inline void issue(const Driver& user, const std::function<void()>& look = {}) {
    QVERIFY(user.mainResult());
    user.issue(look);
}

inline void startUnit(const Driver& user, const std::function<void()>& open, const QString& serial) {
    Driver::inDialog(open, [&] {
        user.type("next.serial", serial);
        Driver::press(QDialogButtonBox::Ok);
    });
}

} // namespace gb::test
