// The commands of the fire service: the roster, location sets, proposing units and paging them.
#pragma once

#include "core/desk/command.h"
#include "core/paging/callout.h"
#include "core/paging/roster.h"

namespace baken {

/// The meldkamer's own. Without one, training has practice units and live has none.
struct GetRoster {
    QString meldkamer;
    Result<Roster> run(Desk& desk) const;
};

struct ImportedRoster {
    int units = 0;
    QStringList warnings;
};

/// Replaces the roster of the actor's meldkamer.
struct ImportRoster {
    QString path;
    std::vector<QString*> files() { return {&path}; }
    Result<Reading<ImportedRoster>> run(Desk& desk, const QString& actor) const;
};

struct SetInService {
    QString unit;
    bool inService = false;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct ListZones {
    QString meldkamer;
    Result<std::vector<Zone>> run(Desk& desk) const;
};

/// Replaces one of the same name.
struct SaveZone {
    Zone zone;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct RemoveZone {
    QString name;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct FireProposal {
    Need need;
    std::vector<ProposalLine> lines;
    /// The location sets that hold at the spot.
    std::vector<Zone> zones;
    Roster roster;
};

/// With the id of an open call-out, only what it lacks.
struct ProposeFire {
    QString meldkamer;
    FireCall call;
    QString callout;
    Result<FireProposal> run(Desk& desk) const;
};

/// Refuses a P 1 without a street, a unit that is not available, and more engines than a platoon or the need has.
struct AlarmFire {
    FireCall call;
    QStringList units;
    QString callout;
    Result<Callout> run(Desk& desk, const QString& actor) const;
};

/// A draft about smoke round the spot, or the one that was started before.
struct DraftForFire {
    QString callout;
    Result<Alert> run(Desk& desk, const QString& actor) const;
};

} // namespace baken
