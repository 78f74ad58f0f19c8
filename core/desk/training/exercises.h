// The use cases of an exercise. Baken plays the two roles that the trainee does not, through the ordinary desk.
#pragma once

#include "core/desk/desk.h"
#include "core/procedure/debrief.h"

namespace baken {

/// In training only, and one at a time. What is still on air from earlier practice is stopped.
Result<Attempt> startExercise(Desk& desk, const QString& exercise, Role role, const QString& trainee);
/// Brings the events that are due, and makes the other roles' moves. Call it often.
Result<> advanceExercise(Desk& desk);
Result<> pauseExercise(Desk& desk, bool paused);
/// Moves the clock on to the next event.
Result<> skipToNextEvent(Desk& desk);
/// Clears the air and the queue, and mends the link.
Result<Debrief> finishExercise(Desk& desk);
Result<Debrief> debriefAttempt(Desk& desk, const Attempt& attempt);

} // namespace baken
