#include "core/desk/paging/fire.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/paging/pages.h"
#include "core/geo/area_json.h"
#include "core/mapdata/spreadsheet.h"
#include "core/store/alert_store.h"
#include "core/store/directory_store.h"
#include "core/store/paging_store.h"

namespace baken {

BAKEN_FIELDS(FireUnit, number, kind, crew, station, capcode, position)
BAKEN_FIELDS(Roster, units, practice, outOfService, unavailable)
BAKEN_FIELDS(Zone, name, standard, need, onlyFor, from, until, area)
BAKEN_FIELDS(Need, units, optional, crew, reasons, notes, assumedClass)
BAKEN_FIELDS(ImportedRoster, units, warnings)
BAKEN_FIELDS(ProposalLine, kind, unit, away, why)
BAKEN_FIELDS(FireProposal, need, lines, zones, roster)

BAKEN_COMMAND(GetRoster, "roster.get", Seat, meldkamer)
Result<Roster> GetRoster::run(Desk& desk) const
{
    Roster roster;
    const std::vector<SiteRecord> stored = TRY(siteRecords(desk.store(), "roster", meldkamer));
    roster.practice = stored.empty() && desk.site()->mode == Mode::Training;
    if (!stored.empty())
        roster.units = TRY(readRoster(TRY(parseTable(stored.front().record["csv"].toString())))).value;
    else if (roster.practice && findMeldkamer(meldkamer))
        roster.units = practiceRoster(*findMeldkamer(meldkamer), *desk.site()->atlas);
    for (const SiteRecord& unit : TRY(siteRecords(desk.store(), "out-of-service")))
        roster.outOfService << unit.name;
    roster.unavailable = roster.outOfService;
    for (const Callout& callout : TRY(openCallouts(desk.store())))
        for (const Deployment& deployment : callout.deployments)
            if (!deployment.isOver())
                roster.unavailable << deployment.unit;
    return roster;
}

BAKEN_COMMAND(ImportRoster, "roster.import", Change, path)
Result<Reading<ImportedRoster>> ImportRoster::run(Desk& desk, const QString& actor) const
{
    TRY(desk.holderOf(Role::Administrator, actor));
    const Reading<std::vector<FireUnit>> read = TRY(readList(path, 4 * mebibyte, readRoster));
    const std::vector<FireUnit>& units = read.value;
    return desk.store().transaction([&]() -> Result<Reading<ImportedRoster>> {
        const Account account = TRY(desk.holderOf(Role::Administrator, actor));
        TRY(saveSiteRecord(desk.store(), {"roster", account.meldkamer, {}, {{"csv", rosterAsCsv(units)}}}));
        TRY(desk.log(account, "directory", Tr::tr("Units in the roster: %1.").arg(units.size())));
        return Reading<ImportedRoster>{{static_cast<int>(units.size()), unknownKindsIn(units)}, read.remarks};
    });
}

BAKEN_COMMAND(SetInService, "roster.in-service", Change, unit, inService)
Result<> SetInService::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.holderOf(Role::Sender, actor));
        if (!TRY(GetRoster{account.meldkamer}.run(desk)).find(unit))
            return badInput(Tr::tr("There is no unit “%1”.").arg(unit));
        TRY(saveSiteRecord(
            desk.store(), {"out-of-service", {}, unit, inService ? QJsonObject() : QJsonObject{{"by", account.name}}}));
        return desk.log(account, "unit", unit + ": " + (inService ? Tr::tr("in service") : Tr::tr("out of service")));
    });
}

BAKEN_COMMAND(ListZones, "zone.list", Seat, meldkamer)
Result<std::vector<Zone>> ListZones::run(Desk& desk) const
{
    std::vector<Zone> zones;
    for (const SiteRecord& stored : TRY(siteRecords(desk.store(), "zone", meldkamer))) {
        const QJsonObject& json = stored.record;
        zones.push_back({stored.name, json["standard"].toString(), TRY(parseCounts(json["need"].toString())),
                         json["only_for"].toString(), timeFromJson(json["from"]), timeFromJson(json["until"]),
                         TRY(areaFromJson(json["area"]))});
    }
    return zones;
}

BAKEN_COMMAND(SaveZone, "zone.save", Change, zone)
Result<> SaveZone::run(Desk& desk, const QString& actor) const
{
    const Footprint ground = footprintOf(zone.area);
    if (zone.name.simplified().isEmpty())
        return refused(Tr::tr("Fill in: %1.").arg(Tr::tr("Name")));
    if (ground.whole.isEmpty() || !ground.flaws.empty())
        return refused(Tr::tr("Draw or open an area whose outline does not cross itself."));
    if (!findLocationSet(zone.standard) && zone.need.isEmpty())
        return refused(Tr::tr("A set of the region's own needs the units that it asks for."));
    if (zone.from.isValid() && zone.until.isValid() && zone.until <= zone.from)
        return refused(Tr::tr("The period ends before it starts."));
    const QJsonObject record{{"standard", zone.standard},       {"need", formatCounts(zone.need)},
                             {"only_for", zone.onlyFor},        {"from", timeToJson(zone.from)},
                             {"until", timeToJson(zone.until)}, {"area", areaToJson(zone.area)}};
    TRY(areaFromJson(record["area"]));
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.holderOf(Role::Administrator, actor));
        TRY(saveSiteRecord(desk.store(), {"zone", account.meldkamer, zone.name.simplified().left(100), record}));
        return desk.log(account, "directory", zone.asSet().name + ' ' + formatCounts(zone.need));
    });
}

BAKEN_COMMAND(RemoveZone, "zone.remove", Change, name)
Result<> RemoveZone::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.holderOf(Role::Administrator, actor));
        TRY(saveSiteRecord(desk.store(), {"zone", account.meldkamer, name, {}}));
        return desk.log(account, "directory", name + ' ' + Tr::tr("removed"));
    });
}

BAKEN_COMMAND(ProposeFire, "fire.propose", Seat, meldkamer, call, callout)
Result<FireProposal> ProposeFire::run(Desk& desk) const
{
    FireProposal proposal{.roster = TRY(GetRoster{meldkamer}.run(desk))};
    std::vector<LocationSet> sets;
    const Geometry spot = Geometry::point(toRd(call.spot));
    for (const Zone& zone : TRY(ListZones{meldkamer}.run(desk)))
        if (zone.holdsAt(desk.clock().now()) && boxOf(zone.area).intersects(spot.box()) &&
            footprintOf(zone.area).whole.intersects(spot))
            sets.push_back(proposal.zones.emplace_back(zone).asSet());
    proposal.need = TRY(needOf(call, sets, desk.site()->settings.regionalIbgs.value(meldkamer)));

    QStringList alarmed;
    for (const Deployment& deployment :
         callout.isEmpty() ? std::vector<Deployment>() : TRY(loadCallout(desk.store(), callout)).deployments) {
        if (!deployment.isOver())
            alarmed << deployment.unit;
        proposal.roster.unavailable << deployment.unit;
    }
    proposal.lines =
        proposeUnits(proposal.need, proposal.roster, call.spot, alarmed, desk.site()->settings.siForSmallCrew);
    return proposal;
}

BAKEN_COMMAND(AlarmFire, "fire.alarm", Change, call, units, callout)
Result<Callout> AlarmFire::run(Desk& desk, const QString& actor) const
{
    if (units.isEmpty() || (call.street + call.place).trimmed().isEmpty())
        return refused(Tr::tr("An alarm needs an address and at least one unit."));
    if (call.priority == 1 && call.street.trimmed().isEmpty())
        return refused(Tr::tr("A P 1 needs a street, or other words that tell the crew where to go."));
    return changeCallout(desk, actor, callout, [&](const Account& account, Callout& changed) -> Result<> {
        FireProposal proposal = TRY(ProposeFire{account.meldkamer, call, callout}.run(desk));
        Recipients recipients;
        for (const QString& number : units) {
            const FireUnit* unit = proposal.roster.find(number);
            if (!unit || proposal.roster.unavailable.contains(number))
                return refused(Tr::tr("Unit %1 is not available any more. Look at the proposal again.").arg(number));
            proposal.roster.unavailable << number;
            recipients.push_back({unit->capcode, unit->name() + ' ' + unit->station});
        }
        // Counted in crews, since two small engines can stand for one.
        int crew = 0;
        QStringList atWork = units;
        for (const Deployment& deployment : changed.deployments)
            atWork << (deployment.isOver() ? QString() : deployment.unit);
        for (const QString& number : atWork)
            crew += proposal.roster.find(number) ? proposal.roster.find(number)->crew : 0;
        const bool asProposed = std::ranges::all_of(units, [&](const QString& number) {
            return proposal.roster.find(number)->crew == 0 ||
                   std::ranges::any_of(proposal.lines, [&](const ProposalLine& line) {
                       return line.unit && line.unit->number == number;
                   });
        });
        if (!asProposed && crew >= (std::max(enginesInPlatoon, proposal.need.units.value("TS")) + 1) * 6)
            return refused(Tr::tr("This is more than a platoon. Consult the duty officer."));

        changed.call = call;
        const Page page = TRY(sendPage(desk, actor, {fireText(call, units), recipients, changed.id}));
        for (qsizetype i = 0; i < units.size(); ++i)
            changed.deployments.push_back({units[i], recipients[i].name, page.id, page.sent});
        return {};
    });
}

namespace {

QString templateFor(const Callout& callout)
{
    const auto* call = std::get_if<FireCall>(&callout.call);
    const QString classification = call ? call->classification : QString();
    if (classification.startsWith("Brand/Natuur"))
        return "wildfire";
    return classification.startsWith("Incident gevaarlijke stoffen") ? "toxic" : "fire";
}

} // namespace

BAKEN_COMMAND(DraftForFire, "fire.draft", Change, callout)
Result<Alert> DraftForFire::run(Desk& desk, const QString& actor) const
{
    constexpr Metres smoke{2'000};
    Alert alert;
    TRY(changeCallout(desk, actor, callout, [&](const Account&, Callout& changed) -> Result<> {
        if (!changed.alert.isEmpty())
            alert = TRY(loadAlert(desk.store(), changed.alert));
        if (!changed.alert.isEmpty() && alert.state != State::Discarded && alert.state != State::Rejected)
            return {};
        const Feature* place = placeAt(toRd(changed.spot()), *desk.site()->atlas);
        Draft draft{.message = {.fields = {{"locatie", place ? place->name : QString()}}},
                    .area = {{Oval{changed.spot(), smoke, smoke}}}};
        useTemplate(*desk.site()->book.find(templateFor(changed)), draft);
        alert = TRY(desk.create(actor, draft));
        changed.alert = alert.id;
        return {};
    }));
    return alert;
}

} // namespace baken
