// The commands of the head of a meldkamer: handing its processes over, taking another's, and handing back.
#pragma once

#include "core/desk/command.h"
#include "core/desk/procedures/briefing.h"

namespace baken {

/// Records an outage, or changes the one that its meldkamer has. Its own head can hand it to anyone. With a reason, the
/// head of another meldkamer can take it over, and a national head can give it to anyone.
struct RecordOutage {
    Outage outage;
    Result<Outage> run(Desk& desk, const QString& actor) const;
};

/// All of them or none.
struct RecordOutages {
    Outages outages;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// From its own head this ends the outage. From another it is an offer, and the carrier carries on until the meldkamer
/// acknowledges the briefing; the same again ends it without that.
struct HandBack {
    QString meldkamer;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// By the head or a sender of the meldkamer that the outage awaits.
struct AcknowledgeBriefing {
    QString meldkamer;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// A national head records that the SMB has declared T+2. That lasts while two or more are down.
struct DeclareScenario {
    QString by;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct GetBriefing {
    QString meldkamer;
    Result<Briefing> run(Desk& desk) const;
};

/// Those that have not ended, oldest first.
struct ListOutages {
    Result<Outages> run(Desk& desk) const;
};

} // namespace baken
