// One person playing one exercise in one role, and how that went.
#pragma once

#include "core/alert/alert.h"
#include "core/exercise/exercise.h"

namespace baken {

/// An alert of the exercise.
struct Move {
    QString alert;
    int event = 0;
    bool prepared = false;
    bool faulty = false;
    /// The trainee returned or rejected a prepared draft.
    bool turnedDown = false;
    /// Seconds on the exercise's clock.
    std::optional<int> sentAt;
    std::optional<int> deliveredAt;

    bool operator==(const Move&) const = default;
};

struct Attempt {
    QString id;
    const Exercise* exercise = nullptr;
    QString trainee;
    Role role = Role::Drafter;
    QDateTime started;
    /// The clock stood at `banked` seconds when it was last set going; `resumed` is invalid while it is paused.
    int banked = 0;
    QDateTime resumed;
    int eventsArrived = 0;
    /// Alerts from before the exercise, which it leaves alone.
    QStringList earlier;
    std::vector<Move> moves;
    bool finished = false;

    int elapsed(const QDateTime& now) const;
    bool isPaused() const { return !resumed.isValid(); }
    /// Played to the last event, with something done, and not the guided one.
    bool counts() const;
    bool operator==(const Attempt&) const = default;
};

struct Trainee {
    QString name;
    int thisYear = 0;
    int lastYear = 0;
    QDateTime latest;
};

/// Policy 7.1.2.
constexpr int exercisesPerYear = 2;
/// By name, ignoring case and accents.
std::vector<Trainee> traineesOf(const std::vector<Attempt>& attempts, int year);

} // namespace baken
