// How an exercise went, measured against what was truly in danger.
#pragma once

#include "core/exercise/attempt.h"
#include "core/geo/atlas.h"

namespace baken {

/// An event that called for an alert, or that led to one.
struct Round {
    int second = 0;
    QString event;
    Area effect;
    /// The geofence of the last alert that answered it, or else of what was still on air.
    Area reached;
    std::optional<int> secondsToSend;
    std::optional<int> secondsToDeliver;
    /// Of the effect area's surface, from 0 to 1.
    double covered = 0;
    qint64 needless = 0;
};

struct Fault {
    enum class Fate { Caught, Missed, Open, FalseAlarm, SetAside };
    Fate fate = Fate::Open;
    QString text;
};

struct Debrief {
    Attempt attempt;
    std::vector<Round> rounds;
    std::vector<Fault> faults;

    int count(Fault::Fate fate) const;
};

QString fateLabel(Fault::Fate fate);
/// `alerts` are those of the attempt's moves, in the same order.
Debrief debriefOf(const Attempt& attempt, const std::vector<Alert>& alerts, const Atlas& atlas);

} // namespace baken
