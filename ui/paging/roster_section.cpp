#include "ui/paging/roster_section.h"

#include "core/base/files.h"
#include "core/desk/paging/fire.h"
#include "ui/session/long_job.h"
#include "ui/widgets/build.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/remarks.h"

namespace baken::ui {

RosterSection::RosterSection(Session& session)
    : TableSection(session,
                   makeTable("roster", Tr::tr("Units"),
                             {{Tr::tr("Unit"), 220},
                              {Tr::tr("Station"), 260},
                              {"Capcode", 130},
                              {Tr::tr("Status"), 180},
                              {Tr::tr("Origin"), 0}}),
                   Tr::tr("A roster is a table with the columns nummer, soort, bezetting, kazerne, capcode, lat and "
                          "lon. Importing replaces the whole roster."))
{
    addButton("importRoster", Tr::tr("Import…"), Needs::Administrator, [this, &session] {
        chooseFiles(
            this, Tr::tr("Units"), Tr::tr("Lists") + " (*.csv *.txt *.xlsx *.ods *.zip)", false,
            [this, &session](const QStringList& paths) {
                runLongJob(session, this, Tr::tr("Units"), ImportRoster{paths.first()},
                           [this, &session](const Reading<ImportedRoster>& read) {
                               const ImportedRoster& roster = read.value;
                               showRemarks(this, Tr::tr("The file is imported"), read.remarks);
                               emit session.notice(
                                   roster.warnings.isEmpty() ? Tone::Good : Tone::Warning,
                                   (QStringList(Tr::tr("Units in the roster: %1.").arg(roster.units)) + roster.warnings)
                                       .join(' '));
                           });
            });
    });
    addButton("exportRoster", Tr::tr("Export…"), Needs::Nothing, [this, &session] {
        chooseTarget(this, Tr::tr("Units"), {"CSV (*.csv)"}, [this, &session](const QString& path) {
            runExport(session, this, path, [path, units = m_roster.units](DeskClient&, const Progress&) {
                return writeFile(path, csvFile(rosterAsCsv(units)));
            });
        });
    });
    addButton("toggleService", Tr::tr("In or out of service"), Needs::SenderAndRow, [this, &session] {
        session.act(this, SetInService{chosenId(), m_roster.outOfService.contains(chosenId())}, [] {});
    });
}

void RosterSection::load()
{
    session().act(this, GetRoster{session().meldkamer().id}, [this](const Roster& roster) {
        m_roster = roster;
        refresh();
    });
}

bool RosterSection::isAtWork(const QString& unit) const
{
    return std::ranges::any_of(session().situation().callouts, [&](const Callout& callout) {
        return std::ranges::any_of(callout.deployments, [&](const Deployment& deployment) {
            return deployment.unit == unit && !deployment.isOver();
        });
    });
}

std::vector<TableSection::Line> RosterSection::lines() const
{
    std::vector<Line> lines;
    for (const FireUnit& unit : m_roster.units) {
        std::pair status{Tr::tr("available"), Tone::Good};
        if (m_roster.outOfService.contains(unit.number))
            status = {Tr::tr("out of service"), Tone::Bad};
        else if (isAtWork(unit.number))
            status = {Tr::tr("at an incident"), Tone::Warning};
        lines.push_back({unit.number,
                         {unit.name(), unit.station, unit.capcode.text(), status.first,
                          m_roster.practice ? Tr::tr("practice unit") : QString()},
                         status.second});
    }
    return lines;
}

} // namespace baken::ui
