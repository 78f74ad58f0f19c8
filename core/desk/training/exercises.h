// The commands that play an exercise. Any number can be under way on a site, and none notices another.
#pragma once

#include "core/desk/command.h"
#include "core/exercise/debrief.h"

namespace baken {

/// With a trainer it waits, paused, for its players to take their seats.
struct StartExercise {
    QString exercise;
    std::vector<Player> players;
    QString trainer;
    Result<Attempt> run(Desk& desk) const;
};

/// Takes a seat that is free, or one that had this name before.
struct JoinExercise {
    QString attempt;
    Player player;
    Result<Attempt> run(Desk& desk) const;
};

/// Brings the events that are due, and makes the other roles' moves. Call it often.
struct AdvanceExercise {
    QString attempt;
    Result<> run(Desk& desk) const;
};

struct PauseExercise {
    QString attempt;
    bool paused = false;
    Result<> run(Desk& desk) const;
};

/// Moves the clock on to the next event.
struct SkipToNextEvent {
    QString attempt;
    Result<> run(Desk& desk) const;
};

/// It arrives now, whatever its time says.
struct AddExerciseEvent {
    QString attempt;
    ExerciseEvent event;
    Result<> run(Desk& desk) const;
};

/// While it runs or afterwards. Nobody can judge a play of their own.
struct AddTrainerRemark {
    QString attempt;
    TrainerRemark remark;
    Result<Debrief> run(Desk& desk) const;
};

/// Clears its air and its queue, and grades it.
struct FinishExercise {
    QString attempt;
    Result<Debrief> run(Desk& desk) const;
};

/// The finished ones, oldest first, without their events and moves once they have a grade.
struct ListAttempts {
    Result<Attempts> run(Desk& desk) const;
};

struct GetDebrief {
    QString attempt;
    Result<Debrief> run(Desk& desk) const;
};

/// For practising with a failing link, in an exercise or outside any.
struct SetSimulatedLink {
    bool works = true;
    QString attempt;
    Result<> run(Desk& desk) const;
};

} // namespace baken
