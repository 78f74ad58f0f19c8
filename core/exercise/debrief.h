// How a play went, event by event.
#pragma once

#include "core/exercise/judge.h"

namespace baken {

struct Fault {
    enum class Fate { Caught, Missed, Open, FalseAlarm };
    Fate fate = Fate::Open;
    QString text;
};
const Names<Fault::Fate>& namesOf(Fault::Fate any);
QString fateLabel(Fault::Fate fate);

/// One event, and the answer that it got.
struct Round {
    /// Each message that went out, with its kind and time.
    QStringList sent;
    /// Empty if it was right to send nothing.
    QString model;
    /// Where phones showed the warning, and the all-clear.
    Area reached;
    Area cleared;
    std::optional<int> secondsToSend;
    /// Worst first.
    Checks checks;
    std::vector<Fault> faults;
    /// The trainer's, or else the worst of the checks.
    Grade grade = Grade::Passed;
};

struct Debrief {
    Attempt attempt;
    /// One for each of the exercise's events, also for those that never arrived.
    std::vector<Round> rounds;

    Grade grade() const;
    int count(Fault::Fate fate) const;
    /// The one thing to do differently; after a good play, the exercise's lesson.
    QString lesson() const;
};

/// `alerts` are those of the attempt's moves, in the same order.
Debrief debriefOf(const Attempt& attempt, const Alerts& alerts, const RuleContext& context);

} // namespace baken
