// JSON in and out, with errors that name the line and column.
#pragma once

#include "core/base/result.h"

#include <QJsonArray>
#include <QJsonObject>

namespace baken {

/// Refuses nesting past 32 levels, and a key that occurs twice in one object: either value could be the one meant.
Result<QJsonObject> parseJsonObject(const QString& text);

/// Keys come out sorted, so equal objects give equal bytes.
QByteArray compactJson(const QJsonObject& object);

/// A JSON file that is compiled into the program.
QJsonObject jsonResource(const QString& name);

QStringList toStrings(const QJsonValue& array);

} // namespace baken
