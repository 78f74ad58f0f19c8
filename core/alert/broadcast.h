// An alert frozen for the air, and the orders by which it gets to a back end.
#pragma once

#include "core/geo/geofence.h"
#include "core/geo/survey.h"
#include "core/message/draft.h"

namespace baken {

/// How later messages refer to a broadcast.
struct BroadcastRef {
    QString identifier;
    QString meldkamer;
    QDateTime sent;
    QDateTime expires;
    quint16 serial = 0;
    bool operator==(const BroadcastRef&) const = default;
};

/// Exactly what goes out. It never changes once it is stored.
struct Broadcast : BroadcastRef {
    Mode mode = Mode::Training;
    Kind kind = Kind::Start;
    QString incident;
    QString title;
    QString text; ///< header included
    bool national = false;
    Geofence fence;
    QString areaName;
    double squareMetres = 0;
    qint64 inhabitants = 0;
    std::vector<BroadcastRef> replaces;
    /// Where most of the people reached live.
    QStringList places;
    /// The earlier broadcasts of its incident that stay on air beside it. It replaces all others.
    QStringList spares;
    /// Only while it awaits confirmation: the all-clear that goes out with it.
    std::vector<Broadcast> together;
    /// In training: the exercise whose phones hear it.
    QString attempt;
    /// Where phones show it.
    Area area() const { return national ? Area{.national = true} : areaOf(fence); }
    bool operator==(const Broadcast&) const = default;
};

/// Fills in text, area and times. The identity, the serial number and what it replaces are for the desk to add.
Broadcast freeze(const Draft& draft, const Geofence& fence, const Survey& audience, Mode mode, const QDateTime& now);

/// Whether the two would tell the same people the same thing for as long, whenever each was frozen.
bool sameContent(const Broadcast& one, const Broadcast& other);

enum class Action { Broadcast, Stop, Page };
const Names<Action>& actionNames();

struct Order {
    Action action = Action::Broadcast;
    /// Stays the same over every retry.
    QString identifier;
    QDateTime issued;
    /// What to start or stop. Here it `replaces` only what this back end has had.
    Broadcast broadcast;
    /// Whether an earlier attempt may have arrived.
    bool isRepeat = false;
    /// Which of those that it replaces may still be on air.
    QStringList ending;
    /// For a network that knows no time of expiry; 0 for the broadcast's whole duration.
    qint64 secondsLeft = 0;
};

} // namespace baken
