// Everything about one incident, for whoever takes it over or looks back on it.
#pragma once

#include "core/desk/desk.h"
#include "core/store/audit_log.h"

namespace baken {

struct Dossier {
    Mode mode = Mode::Training;
    /// Oldest broadcast first.
    std::vector<Alert> alerts;
    ProcedureRuns runs;
    /// Oldest first, without the typing.
    LogEntries timeline;
};

/// The log of an incident's alerts, pages and units together: oldest first, and without the typing.
/// Takes the id of the incident's first alert or of its call-out.
Result<LogEntries> timelineOf(Desk& desk, const QString& incident);
/// Takes the id of any alert of the incident.
Result<Dossier> dossierOf(Desk& desk, const QString& alert);
/// Text, times and area of a broadcast, to paste into LCMS (policy 6.4.1). Always in Dutch.
QString lcmsText(const Alert& alert, const QDateTime& now);

} // namespace baken
