// Baken as the colleagues and the outside world of an exercise. It works through the ordinary desk.
#pragma once

#include "core/desk/desk.h"

namespace baken {

/// Brings the events that are due, notes what the trainees did, and makes the moves of the other roles.
Result<> playAlong(Desk& desk, Attempt& attempt);

/// Takes what is left of it off the air and out of the queue, and mends its link.
Result<> clearUpAfter(Desk& desk, Attempt& attempt);

Result<> setLinkOf(Desk& desk, Attempt& attempt, SimulatedLink link);

/// The model answer to an event, or the draft with its fault, as a follow-up of what this attempt has sent.
Result<Draft> draftFor(Desk& desk, const Attempt& attempt, int event, bool withFault);

/// The actor who has this role in the attempt.
QString actorIn(const Attempt& attempt, Role role, const QString& meldkamer = {});

} // namespace baken
