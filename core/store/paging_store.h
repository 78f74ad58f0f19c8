// Pages, call-outs and the brigades' shifts in the store.
#pragma once

#include "core/paging/callout.h"
#include "core/paging/page.h"
#include "core/store/database.h"

namespace baken {

/// Inserts or replaces. Its deliveries have calls of their own.
Result<> savePage(Database& store, const Page& page);
/// Takes the whole id or its first characters.
Result<Page> loadPage(Database& store, const QString& id);
/// The last `recent`, and those of open call-outs; oldest first.
Result<std::vector<Page>> currentPages(Database& store, int recent);

Result<> saveCallout(Database& store, const Callout& callout);
Result<Callout> loadCallout(Database& store, const QString& id);
/// These give the oldest first.
Result<Callouts> openCallouts(Database& store);
Result<Callouts> calloutsBetween(Database& store, const QDateTime& from, const QDateTime& until);
/// The one with this id, or the one that led to this alert.
Result<Callouts> calloutsOfIncident(Database& store, const QString& incident);

Result<> saveShift(Database& store, const Shift& shift);
Result<Shifts> shiftsBetween(Database& store, const QDateTime& from, const QDateTime& until);

} // namespace baken
