// Everything that needs a person, worked out from the situation.
#pragma once

#include "ui/session/session.h"

namespace baken::ui {

/// From most to least pressing. The first three are shown as faults.
enum class Urgency {
    Wrong,   ///< the public or a unit may be getting the wrong thing, or nothing
    Broken,  ///< the next message would not get through
    Overdue, ///< a colleague or unit has waited too long
    Waiting, ///< a colleague waits
    Reminder,
};

struct Matter {
    enum class Remedy {
        None,
        Open,
        OpenDraft,
        Countersign,
        SendAgain,
        StopAgain,
        Stop,
        TestLinks,
        ChooseEnding,
        FollowWind,
        ClearLeft
    };

    /// Stays the same for as long as it is the same matter, whatever its text.
    QString key;
    Urgency urgency = Urgency::Reminder;
    QString text;
    /// What its button acts on, in a few words.
    QString subject;
    Remedy remedy = Remedy::None;
    /// Where Open leads; for the others, the id of the alert or decision.
    QString page;
    QString id;
    /// Whom to work for there; empty if it does not matter.
    QString meldkamer;
    /// Whether whom to ring belongs with it.
    bool needsFallback = false;
    /// Whether it sounds at this seat until it is acknowledged.
    bool calls = false;

    bool operator==(const Matter&) const = default;
};
using Matters = std::vector<Matter>;

/// Most urgent first.
Matters mattersOf(const Session& session);

/// Its parts: deliveries, links and the store; warnings as time goes by; and what colleagues and units ask.
Matters deliveryMatters(const Session& session);
Matters incidentMatters(const Session& session);
Matters colleagueMatters(const Session& session);

} // namespace baken::ui
