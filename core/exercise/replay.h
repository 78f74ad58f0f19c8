// Turns an incident that happened into an exercise.
#pragma once

#include "core/alert/alert.h"
#include "core/base/result.h"
#include "core/exercise/exercise.h"

namespace baken {

/// An event for each message that went out, with that message as its model answer; a correction takes the place of what
/// it corrected. It holds no names of people. `alerts` are the incident's, oldest broadcast first.
Result<Exercise> exerciseFromIncident(const Alerts& alerts);

} // namespace baken
