// JSON in and out, with errors that name the line and column.
#pragma once

#include "core/base/language.h"
#include "core/base/reading.h"

#include <QDateTime>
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

/// An object with "nl" and "en", or one string for both.
Bilingual bilingualOf(const QJsonValue& json);
/// In ISO 8601; an invalid time is null.
QJsonValue timeToJson(const QDateTime& time);
QDateTime timeFromJson(const QJsonValue& json);

/// A remark that names the keys beside the known ones, if there are any.
Remarks leftOutKeys(const QJsonObject& json, const QStringList& known);

} // namespace baken
