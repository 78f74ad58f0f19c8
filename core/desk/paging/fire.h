// The use cases of the fire service: the roster, location sets, proposing units and paging them.
#pragma once

#include "core/desk/desk.h"
#include "core/paging/callout.h"
#include "core/paging/roster.h"

namespace baken {

/// The meldkamer's own. Without one, training has practice units and live has none.
Result<Roster> rosterOf(Desk& desk, const QString& meldkamer);
/// Replaces the roster of the actor's meldkamer. Gives the number of units.
Result<int> importRoster(Desk& desk, const QString& actor, const QString& path);
Result<> setInService(Desk& desk, const QString& actor, const QString& unit, bool inService);

Result<std::vector<Zone>> zonesOf(Desk& desk, const QString& meldkamer);
/// Replaces one of the same name.
Result<> saveZone(Desk& desk, const QString& actor, const Zone& zone);
Result<> removeZone(Desk& desk, const QString& actor, const QString& name);

struct FireProposal {
    Need need;
    std::vector<ProposalLine> lines;
    /// The location sets that hold at the spot.
    std::vector<Zone> zones;
    Roster roster;
};

/// With the id of an open call-out, only what it lacks.
Result<FireProposal> proposeFire(Desk& desk, const QString& meldkamer, const FireCall& call,
                                 const QString& callout = {});
/// Refuses a unit that is not available, and more engines than a platoon or the need has.
Result<Callout> alarmFire(Desk& desk, const QString& actor, const FireCall& call, const QStringList& units,
                          const QString& callout = {});
/// A draft about smoke round the spot, or the one that was started before.
Result<Alert> alertForFire(Desk& desk, const QString& actor, const QString& callout);

} // namespace baken
