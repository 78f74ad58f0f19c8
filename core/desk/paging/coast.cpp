#include "core/desk/paging/coast.h"

#include "core/base/files.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/paging/pages.h"
#include "core/mapdata/spreadsheet.h"
#include "core/store/directory_store.h"
#include "core/store/paging_store.h"

#include <QTimeZone>

namespace baken {

namespace {

Result<Shifts> recentShifts(Desk& desk)
{
    return shiftsBetween(desk.store(), desk.clock().now().addDays(-2), desk.clock().now().addDays(1));
}

/// Only the evaluation needs these, so a failure must not hold the page up.
QStringList passedOverFor(Desk& desk, const Coast& coast, const CoastCall& call)
try {
    return proposeCoast(coast, recentShifts(desk).value_or(Shifts()), call, *desk.site()->atlas, desk.clock().now())
        .passedOver;
} catch (const GeometryError&) {
    return {};
}

} // namespace

BAKEN_FIELDS(CoastUnit, code, team, why)
BAKEN_FIELDS(CoastProposal, units, notes, passedOver)
BAKEN_FIELDS(BrigadeRecord, name, daysSignedIn, shiftsNotSignedOut, secondsOnPost, notAvailable, alarmed, answered,
             answeredInTime, onScene, ended, withLifeboat, beforeLifeboat)

BAKEN_COMMAND(GetCoast, "coast.get", Seat)
Result<Coast> GetCoast::run(Desk& desk) const
{
    const std::vector<SiteRecord> stored = TRY(siteRecords(desk.store(), "coast"));
    if (stored.empty())
        return desk.site()->mode == Mode::Training ? practiceCoast() : Coast();
    Coast coast = TRY(readCoast(TRY(parseTable(stored.front().record["csv"].toString())))).value;
    coast.practice = stored.front().record["practice"].toBool();
    return coast;
}

BAKEN_COMMAND(ImportCoast, "coast.import", Change, path)
Result<Reading<Coast>> ImportCoast::run(Desk& desk, const QString& actor) const
{
    TRY(desk.siteAdministrator(actor));
    Reading<Coast> read = TRY(readList(path, 4 * mebibyte, readCoast));
    const Coast& coast = read.value;
    if (coast.brigades.empty() && coast.stations.empty())
        return badInput(path + ": " + Tr::tr("there is no brigade or station in it."));
    TRY(desk.store().transaction([&]() -> Result<> {
        TRY(desk.log(TRY(desk.siteAdministrator(actor)), "directory",
                     Tr::tr("Brigades: %1. KNRM stations: %2.").arg(coast.brigades.size()).arg(coast.stations.size()),
                     coastAsCsv(coast)));
        return saveSiteRecord(desk.store(), {"coast", {}, {}, {{"csv", coastAsCsv(coast)}}});
    }));
    return read;
}

BAKEN_COMMAND(SetBeat, "coast.set-beat", Change, brigade, beat)
Result<> SetBeat::run(Desk& desk, const QString& actor) const
{
    if (!footprintOf(beat.area).flaws.empty())
        return refused(Tr::tr("Draw or open an area whose outline does not cross itself."));
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.siteAdministrator(actor));
        Coast coast = TRY(GetCoast{}.run(desk));
        const auto post = std::ranges::find(coast.brigades, brigade, &Post::code);
        if (post == coast.brigades.end())
            return badInput(Tr::tr("There is no unit “%1”.").arg(brigade));
        post->beat = beat;
        const QString csv = coastAsCsv(coast);
        TRY(readCoast(TRY(parseTable(csv))));
        TRY(desk.log(account, "directory", Tr::tr("Inzetgebied of %1").arg(post->name), csv));
        return saveSiteRecord(desk.store(), {"coast", {}, {}, {{"csv", csv}, {"practice", coast.practice}}});
    });
}

BAKEN_COMMAND(SignBrigade, "coast.sign", Change, brigade, in)
Result<> SignBrigade::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.holderOf(Role::Sender, actor));
        const Coast coast = TRY(GetCoast{}.run(desk));
        const Post* post = coast.brigade(brigade);
        if (!post)
            return badInput(Tr::tr("There is no unit “%1”.").arg(brigade));
        const QDateTime now = desk.clock().now();
        const Shifts shifts = TRY(recentShifts(desk));
        const auto open = std::ranges::find_if(
            shifts, [&](const Shift& shift) { return shift.brigade == post->code && shift.holdsAt(now); });
        if (in == (open != shifts.end()))
            return {};
        TRY(saveShift(desk.store(), in ? Shift{post->code, now} : Shift{post->code, open->started, now}));
        return desk.log(account, in ? "brigade-in" : "brigade-out", post->name);
    });
}

BAKEN_COMMAND(ProposeCoast, "coast.propose", Seat, call)
Result<CoastProposal> ProposeCoast::run(Desk& desk) const
{
    return proposeCoast(TRY(GetCoast{}.run(desk)), TRY(recentShifts(desk)), call, *desk.site()->atlas,
                        desk.clock().now());
}

BAKEN_COMMAND(AlarmCoast, "coast.alarm", Change, call, units, callout)
Result<Callout> AlarmCoast::run(Desk& desk, const QString& actor) const
{
    if (units.empty() || pagerText(call.text).isEmpty() || call.priority < 1 || call.priority > 3)
        return refused(Tr::tr("An alarm needs a text, a priority and at least one unit."));
    const Coast coast = TRY(GetCoast{}.run(desk));
    const QDateTime now = desk.clock().now();
    const QStringList passedOver = callout.isEmpty() ? passedOverFor(desk, coast, call) : QStringList();
    return changeCallout(desk, actor, callout, [&](const Account&, Callout& changed) -> Result<> {
        for (const CoastUnit& unit : units)
            if (changed.units().contains(unit.callSign()))
                return refused(Tr::tr("%1 has been alarmed already.").arg(unitName(coast, unit)));
        if (callout.isEmpty()) {
            changed.call = call;
            changed.passedOver = passedOver;
        }
        const QString incident = callout.isEmpty() ? call.text : placedIncident(coast, call);
        const Page page = TRY(sendPage(desk, actor,
                                       {coastText(incident, call.priority, units), TRY(coastRecipients(coast, units)),
                                        changed.id, coastText("Alarm ingetrokken", call.priority, units)}));
        for (const CoastUnit& unit : units)
            changed.deployments.push_back({unit.callSign(), unitName(coast, unit), page.id, now, unit.answerSeconds()});
        return {};
    });
}

BAKEN_COMMAND(EvaluateYear, "coast.evaluate", Seat, year)
Result<std::vector<BrigadeRecord>> EvaluateYear::run(Desk& desk) const
{
    const QDateTime from = QDate(year, 1, 1).startOfDay(QTimeZone("Europe/Amsterdam"));
    return evaluateCoast(TRY(GetCoast{}.run(desk)), TRY(shiftsBetween(desk.store(), from, from.addYears(1))),
                         TRY(calloutsBetween(desk.store(), from, from.addYears(1))), desk.clock().now());
}

} // namespace baken
