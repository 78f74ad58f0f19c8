// Passes the official map between the servers of one PostgreSQL database, so that either can take over.
#pragma once

#include "core/site/site.h"

namespace baken {

/// SHA-256, in hex; empty if there is no map.
QString digestOfMap(const Folders& folders);
/// That of the map that the servers are to have; empty until one has shared its own.
Result<QString> sharedMapDigest(Database& store);

/// Shares this folder's map if it has changed here, and else fetches the shared one. It can take many seconds, but
/// never holds other writers up for long.
Result<> keepMapInStep(Database& store, const Folders& folders);

} // namespace baken
