// The exercise file, which is also how the store keeps an exercise. docs/exercises.md has the keys.
#pragma once

#include "core/base/reading.h"
#include "core/exercise/exercise.h"

namespace baken {

constexpr int exerciseFormat = 1;
constexpr size_t mostEvents = 50;

QJsonObject exerciseToJson(const Exercise& exercise);
Result<Reading<Exercise>> exerciseFromJson(const QJsonObject& json);

QJsonObject eventToJson(const ExerciseEvent& event);
/// An event without an answer asks for a warning if it has an effect area: an update if `isAfterWarning`.
Result<Reading<ExerciseEvent>> eventFromJson(const QJsonObject& json, bool isAfterWarning = false);

/// A draft's area, a circle or plume as {"at", "km", "wind_from", "spread"}, or a list of those.
Result<Area> exerciseAreaFromJson(const QJsonValue& json);
QJsonValue exerciseAreaToJson(const Area& area);

} // namespace baken
