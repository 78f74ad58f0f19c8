#include "ui/paging/zone_section.h"

#include "core/desk/paging/fire.h"
#include "ui/paging/zone_dialog.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

ZoneSection::ZoneSection(Session& session)
    : TableSection(
          session,
          makeTable("zones", Tr::tr("Location sets"),
                    {{Tr::tr("Name"), 460}, {Tr::tr("Need"), 220}, {Tr::tr("Only for"), 200}, {Tr::tr("Period"), 0}}),
          Tr::tr("An incident inside one of these areas gets its need too. Add an old town centre, an area short of "
                 "water, or an event."))
{
    addButton("addZone", Tr::tr("Add…"), Needs::Administrator, [this, &session] { askZone(session, this, {}); });
    addButton("changeZone", Tr::tr("Change…"), Needs::AdministratorAndRow,
              [this, &session] { askZone(session, this, *std::ranges::find(m_zones, chosenId(), &Zone::name)); });
    addButton("removeZone", Tr::tr("Remove…"), Needs::AdministratorAndRow, [this, &session] {
        confirm(this, Tr::tr("Remove “%1”?").arg(chosenId()), Tr::tr("This cannot be undone."), Tr::tr("Remove"),
                [this, &session, name = chosenId()] { session.act(this, RemoveZone{name}, [] {}); });
    });
}

void ZoneSection::load()
{
    session().act(this, ListZones{session().meldkamer().id}, [this](const std::vector<Zone>& zones) {
        m_zones = zones;
        refresh();
    });
}

std::vector<TableSection::Line> ZoneSection::lines() const
{
    const auto written = [](const QDateTime& time) { return dutchTime(time).toString("dd-MM-yyyy HH:mm"); };
    std::vector<Line> lines;
    for (const Zone& zone : m_zones) {
        const LocationSet set = zone.asSet();
        lines.push_back({zone.name,
                         {set.name, set.doubles ? "× 2" : formatCounts(set.need), set.classes.join(", "),
                          zone.until.isValid() ? written(zone.from) + " – " + written(zone.until) : Tr::tr("always")},
                         zone.holdsAt(session().now()) ? Tone::Good : Tone::Neutral});
    }
    return lines;
}

} // namespace baken::ui
