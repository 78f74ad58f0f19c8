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

/// Takes the id of any alert of the incident.
Result<Dossier> dossierOf(Desk& desk, const QString& alert);
/// Text, times and area of a broadcast, to paste into LCMS (policy 6.4.1). Always in Dutch.
QString lcmsText(const Alert& alert);

} // namespace baken
