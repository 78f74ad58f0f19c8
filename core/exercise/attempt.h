// One play of an exercise, by one person or a team, and how that went.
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
    /// The event during which a trainee stopped it.
    std::optional<int> stoppedIn;

    bool operator==(const Move&) const = default;
};

struct Player {
    Role role = Role::Drafter;
    /// Empty while nobody has taken the seat, and for a play that is kept out of the record.
    QString name;
    bool operator==(const Player&) const = default;
};

struct TrainerRemark {
    int event = 0;
    QString by;
    QString text;
    /// Overrules what Baken made of the event.
    std::optional<bool> accepts;
    bool operator==(const TrainerRemark&) const = default;
};

/// From best to worst.
enum class Grade { Passed, ForTrainer, Failed };
const Names<Grade>& namesOf(Grade any);
QString gradeLabel(std::optional<Grade> grade);

struct Attempt {
    QString id;
    /// As it was played, with the events that a trainer added.
    Exercise exercise;
    /// Baken plays the other roles.
    std::vector<Player> players;
    /// Who leads it; empty for someone who practises alone.
    QString trainer;
    QDateTime started;
    /// The clock stood at `banked` seconds when it was last wound; `resumed` is invalid while it is paused.
    int banked = 0;
    QDateTime resumed;
    int eventsArrived = 0;
    SimulatedLink link = SimulatedLink::Works;
    std::vector<Move> moves;
    /// For each event, the steps that stood recorded at its end, as "procedure/step=choice".
    std::vector<QStringList> marks;
    std::vector<TrainerRemark> remarks;
    bool finished = false;
    /// Nothing until it is finished, and for a play from before Baken judged them.
    std::optional<Grade> grade;
    /// When the pause that is going on began, and how long the earlier ones took.
    QDateTime pausedAt;
    int secondsPaused = 0;

    /// The clock stands still soon after it was last wound, so that time without a seat or server counts against
    /// nobody.
    int elapsed(const QDateTime& now) const;
    /// Keeps it going. Call it often; it only changes anything now and then.
    void wind(const QDateTime& now);
    void setPaused(bool paused, const QDateTime& now);
    bool isPaused() const { return !resumed.isValid(); }
    bool hasMoreEvents() const { return eventsArrived < std::ssize(exercise.events); }
    bool isPlayedByTrainee(Role role) const { return std::ranges::count(players, role, &Player::role) > 0; }
    /// Names and roles, on one line.
    QString team() const;
    /// Whether it counts towards the two a year: passed, and not the guided one.
    bool counts() const;
    bool operator==(const Attempt&) const = default;
};
using Attempts = std::vector<Attempt>;

struct Trainee {
    QString name;
    int thisYear = 0;
    int lastYear = 0;
    QDateTime latest;
};

/// Policy 7.1.2.
constexpr int exercisesPerYear = 2;
/// By name, ignoring case and accents.
std::vector<Trainee> traineesOf(const Attempts& attempts, int year);
/// A line for each named player of each.
QByteArray recordAsCsv(const Attempts& attempts);

} // namespace baken
