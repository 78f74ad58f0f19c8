// Procedures in the store.
#pragma once

#include "core/procedure/run.h"
#include "core/store/database.h"

namespace baken {

Result<> saveRun(Database& store, const ProcedureRun& run);
/// Takes the whole id or its first characters.
Result<ProcedureRun> loadRun(Database& store, const QString& id);
/// These give the oldest first. The runs of no incident are the open ones that have no alert yet.
Result<ProcedureRuns> runsOfIncident(Database& store, const QString& incident);
/// The latest `recent` that are open, and as many that are closed.
Result<ProcedureRuns> recentRuns(Database& store, int recent);
Result<> removeRun(Database& store, const QString& id);

/// Those of the incident, and the open ones that can bind an alert of any.
Result<ProcedureRuns> runsThatBind(Database& store, const QString& incident);

} // namespace baken
