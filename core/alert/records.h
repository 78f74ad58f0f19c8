// Alerts and broadcasts as the JSON that the store keeps.
#pragma once

#include "core/alert/alert.h"

#include <QJsonObject>

namespace baken {

QJsonObject broadcastToJson(const Broadcast& broadcast);
Result<Broadcast> broadcastFromJson(const QJsonObject& json);

/// All of an alert that has no column of its own.
QJsonObject alertRecord(const Alert& alert);
Result<> readAlertRecord(const QJsonObject& json, Alert& alert);

} // namespace baken
