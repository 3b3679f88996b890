#include "equipment/typed_texts.h"

#include "equipment/stored_calibrations.h"

#include <QJsonArray>
#include <QJsonObject>

namespace gb {

void forEachTypedText(const QJsonValue& value, const std::function<void(const QString&)>& visit,
                      const QStringList& skippedKeys) {
    if (value.isString()) {
        visit(value.toString());
    } else if (value.isArray()) {
        for (const auto& item : value.toArray())
            forEachTypedText(item, visit, skippedKeys);
    } else if (value.isObject()) {
        const QJsonObject object = value.toObject();
        for (auto item = object.begin(); item != object.end(); ++item) {
            if (item->isDouble())
                continue;
            if (const QString key = item.key();
                key != u"attachments" && key != calibrationsKey && !skippedKeys.contains(key))
                forEachTypedText(*item, visit, skippedKeys);
        }
    }
}

} // namespace gb
