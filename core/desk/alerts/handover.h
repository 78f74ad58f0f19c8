// Everything about one incident, for whoever takes it over or looks back on it.
#pragma once

#include "core/desk/command.h"
#include "core/geo/streets/facilities.h"
#include "core/logbook/log_entry.h"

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
struct GetTimeline {
    QString incident;
    Result<LogEntries> run(Desk& desk) const;
};

/// Takes the id of any alert of the incident.
struct GetDossier {
    QString alert;
    Result<Dossier> run(Desk& desk) const;
};

/// Text, times, area and facilities of a broadcast, to paste into LCMS (policy 6.4.1). Always in Dutch.
QString lcmsText(const Alert& alert, const Facilities& facilities, const QDateTime& now);

} // namespace baken
