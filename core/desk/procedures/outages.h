// The commands of the head of a meldkamer: handing its processes over, taking another's, and handing back.
#pragma once

#include "core/desk/command.h"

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

struct HandBack {
    QString meldkamer;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// Those that have not ended, oldest first.
struct ListOutages {
    Result<Outages> run(Desk& desk) const;
};

} // namespace baken
