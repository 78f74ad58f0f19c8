// Who has been warned in an incident, what they were last told, and what a follow-up does for them.
#pragma once

#include "core/rules/context.h"

namespace baken {

/// The people on some ground.
struct Group {
    Area area;
    /// Only its surface, inhabitants, homes and places.
    Survey survey;

    bool isEmpty() const { return area.isEmpty(); }
};

struct Succession {
    /// All whose last message was a warning, also one that has run out or was stopped.
    Group warned;
    /// Of those who get the follow-up: who are not warned now, and who are.
    Group joining;
    Group staying;
    /// The warned who do not get it: those who get the all-clear that goes with it, those whose warning stays on air,
    /// and those who would hear nothing more.
    Group cleared;
    Group stillWarned;
    Group left;
    /// The messages that are the last for some of the warned, newest first.
    std::vector<Told> lastTold;
};

/// The ground of all whose last message was a warning.
Geometry warnedGround(const std::vector<Told>& told, const Atlas& atlas);

/// The ids of the live messages that this one leaves on air. A warning replaces every warning, and an all-clear that
/// it overlaps. An all-clear replaces only what it covers, other incidents' warnings apart.
QStringList sparedBy(const Draft& draft, const Airwaves& airwaves, const Atlas& atlas);

/// The ground of the warnings that stay on air beside this message.
Geometry groundStillWarned(const Draft& draft, const Airwaves& airwaves, const Atlas& atlas);

/// Whether it is another incident's warning, where no all-clear may go. A national one leaves no ground to keep to.
bool isOtherWarning(const OnAir& other, const QString& incident);
Geometry groundOfOtherWarnings(const QString& incident, const Airwaves& airwaves);
/// The ids of other incidents' all-clears that this message would contradict, and therefore ends.
QStringList allClearsEndedBy(const Draft& draft, const Airwaves& airwaves, const Atlas& atlas);

Succession successionOf(const Draft& draft, const Geometry& ground, const RuleContext& context);

/// The ground as an area that can be sent to: without hairlines, and with small parts grown.
Area sendableArea(const Geometry& ground, const Policy& policy);

/// As much of `ground` as an all-clear can go to without its geofence reaching into `warning`. It can be nothing.
Area areaBeside(const Geometry& ground, const Geometry& warning, const RuleContext& context);
/// An all-clear's area without the people whom another incident warns. It can be nothing.
Area awayFromOtherWarnings(const Area& area, const QString& incident, const RuleContext& context);
bool fenceReaches(const Area& area, const Geometry& ground, FitLimits limits);

} // namespace baken
