#include "core/desk/procedures/outages.h"

#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/store/audit_log.h"
#include "core/store/outage_store.h"
#include "core/store/procedure_store.h"

namespace baken {

namespace {

bool isParty(const Account& head, const Outage& outage)
{
    return head.meldkamer == outage.meldkamer || findMeldkamer(head.meldkamer)->national ||
           outage.division.value(Process::Dispatch).contains(head.meldkamer);
}

/// Gives the outage the checklist of its cause, for the meldkamer that carries it.
Result<> followOutage(Desk& desk, const Outage& outage)
{
    const Procedure* checklist = findProcedure("outage-" + causeNames()[outage.cause]);
    ProcedureRuns runs = TRY(runsOfIncident(desk.store(), outage.id));
    if (runs.empty())
        runs.push_back({.id = newId(),
                        .incident = outage.id,
                        .subject = meldkamerName(outage.meldkamer),
                        .started = outage.started,
                        .zero = outage.started,
                        .attached = true});
    ProcedureRun& run = runs.front();
    run.procedure = checklist;
    run.meldkamer = outage.division.value(Process::Dispatch).value(0);
    run.partner = outage.meldkamer;
    const auto [done, needed] = progressOf(run);
    run.closed = outage.ended || done == needed;
    return saveRun(desk.store(), run);
}

Result<> keepOutage(Desk& desk, const Account& head, const Outage& outage, const QString& event)
{
    TRY(saveOutage(desk.store(), outage));
    TRY(followOutage(desk, outage));
    const QStringList words{meldkamerName(outage.meldkamer) + " → " +
                                meldkamerName(outage.division.value(Process::Dispatch).value(0)),
                            causeLabel(outage.cause), outage.reason};
    return appendToLog(desk.store(), {0, desk.clock().now(), head.id, head.name, event, outage.id, words.join(" · "),
                                      compactJson(outageToJson(outage))});
}

} // namespace

BAKEN_COMMAND(RecordOutage, "outage.record", Change, outage)
Result<Outage> RecordOutage::run(Desk& desk, const QString& actor) const
{
    Outage recorded = outage;
    return desk.store().transaction([&]() -> Result<Outage> {
        const Account head = TRY(desk.holderOf(Role::Head, ownAccountOf(actor)));
        const QDateTime now = desk.clock().now();
        const Outages open = TRY(openOutages(desk.store()));
        const Outage* before = outageOf(open, recorded.meldkamer);
        TRY(checkOutage(recorded, open, now));
        const QString carrier = before ? before->carrierAt(now) : QString();
        const bool isWellCarried = !carrier.isEmpty() && !outageOf(open, carrier);
        if (!isParty(head, isWellCarried ? *before : recorded))
            return refused(isWellCarried ? Tr::tr("%1 carries it already.").arg(meldkamerName(carrier))
                                         : Tr::tr("You can only take another control room over to your own."));
        recorded.reason = recorded.reason.simplified().left(500);
        recorded.imposed = before ? before->imposed : head.meldkamer != recorded.meldkamer;
        if (recorded.imposed && recorded.reason.isEmpty())
            return refused(Tr::tr("Say why %1 cannot hand over itself.").arg(meldkamerName(recorded.meldkamer)));
        recorded.id = before ? before->id : newId();
        recorded.started = before ? before->started : now;
        recorded.by = head.name;
        recorded.ended = false;
        TRY(keepOutage(desk, head, recorded, recorded.imposed && !before ? "taken-over" : "handed-over"));
        return recorded;
    });
}

BAKEN_COMMAND(RecordOutages, "outage.record-all", Change, outages)
Result<> RecordOutages::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        for (const Outage& outage : outages)
            TRY(RecordOutage{outage}.run(desk, actor));
        return {};
    });
}

BAKEN_COMMAND(HandBack, "outage.end", Change, meldkamer)
Result<> HandBack::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account head = TRY(desk.holderOf(Role::Head, ownAccountOf(actor)));
        const Outages open = TRY(openOutages(desk.store()));
        if (!outageOf(open, meldkamer))
            return refused(Tr::tr("%1 is not down.").arg(meldkamerName(meldkamer)));
        Outage outage = *outageOf(open, meldkamer);
        if (!isParty(head, outage))
            return refused(Tr::tr("This belongs to %1.").arg(meldkamerName(meldkamer)));
        outage.ended = true;
        return keepOutage(desk, head, outage, "handed-back");
    });
}

BAKEN_COMMAND(ListOutages, "outage.list", Seat)
Result<Outages> ListOutages::run(Desk& desk) const
{
    return openOutages(desk.store());
}

} // namespace baken
