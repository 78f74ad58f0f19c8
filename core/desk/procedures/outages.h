// The use cases of the head of a meldkamer: handing its processes over, taking another's, and handing back.
#pragma once

#include "core/desk/desk.h"

namespace baken {

/// Records an outage, or changes the one that its meldkamer has. Its own head can hand it to anyone. With a reason, the
/// head of another meldkamer can take it over, and a national head can give it to anyone.
Result<Outage> recordOutage(Desk& desk, const QString& actor, Outage outage);
/// All of them or none.
Result<> recordOutages(Desk& desk, const QString& actor, const Outages& outages);
Result<> handBack(Desk& desk, const QString& actor, const QString& meldkamer);

} // namespace baken
