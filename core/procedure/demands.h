// How procedures and mandates bind an alert: as findings, which the desk enforces like any other.
#pragma once

#include "core/procedure/run.h"

namespace baken {

/// `runs` must hold those of the incident and all that are open.
Demands demandsOf(ProcedureRuns runs, const QString& incident);

/// An open run that was started ahead of its alert, and that an alert of this meldkamer would take up.
const ProcedureRun* waitingRun(const ProcedureRuns& runs, const Procedure& procedure, const Meldkamer& user,
                               const QDateTime& now);
bool hasRun(const ProcedureRuns& runs, const QString& incident, const QString& procedure);
/// Whether its answers forbid a warning.
bool forbids(const ProcedureRun& run);
/// Since when it asks the regions to send nothing; invalid if it does not, or no longer.
QDateTime silenceSince(const ProcedureRun& run, const QDateTime& now);

/// The advice and decisions that are recorded, a line each.
QStringList rulingsOf(const ProcedureRuns& runs, const QDateTime& now);
QStringList rulingsOf(ProcedureRuns runs, const QString& incident, const QDateTime& now);

/// A mandate that names a veiligheidsregio holds for an area that reaches that region. `regions` are codes.
Findings checkMandate(const Mandate& mandate, const QStringList& regions);

} // namespace baken
