// The commands of an exercise. Baken plays the two roles that the trainee does not, through the ordinary desk.
#pragma once

#include "core/desk/command.h"
#include "core/exercise/debrief.h"

namespace baken {

/// In training only, and one at a time. What is still on air from earlier practice is stopped.
struct StartExercise {
    QString exercise;
    Role role{};
    QString trainee;
    Result<Attempt> run(Desk& desk) const;
};

/// Brings the events that are due, and makes the other roles' moves. Call it often.
struct AdvanceExercise {
    Result<> run(Desk& desk) const;
};

struct PauseExercise {
    bool paused = false;
    Result<> run(Desk& desk) const;
};

/// Moves the clock on to the next event.
struct SkipToNextEvent {
    Result<> run(Desk& desk) const;
};

/// Clears the air and the queue, and mends the link.
struct FinishExercise {
    Result<Debrief> run(Desk& desk) const;
};

Result<Debrief> debriefAttempt(Desk& desk, const Attempt& attempt);

/// Oldest first.
struct ListAttempts {
    Result<std::vector<Attempt>> run(Desk& desk) const;
};

/// Of a finished attempt.
struct GetDebrief {
    QString attempt;
    Result<Debrief> run(Desk& desk) const;
};

/// For practising with a failing link.
struct SetSimulatedLink {
    bool works = true;
    Result<> run(Desk& desk) const;
};

} // namespace baken
