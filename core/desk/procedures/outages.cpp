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
    run.meldkamer =
        nationalSites().contains(outage.meldkamer) ? "ncc" : outage.division.value(Process::Dispatch).value(0);
    run.partner = outage.meldkamer;
    const auto [done, needed] = progressOf(run);
    run.closed = outage.ended || done == needed;
    return saveRun(desk.store(), run);
}

Result<> keepOutage(Desk& desk, const Account& head, const Outage& outage, const QString& event, const QString& remark)
{
    TRY(saveOutage(desk.store(), outage));
    TRY(followOutage(desk, outage));
    const QStringList words{meldkamerName(outage.meldkamer) + " → " +
                                meldkamerName(outage.division.value(Process::Dispatch).value(0)),
                            causeLabel(outage.cause), remark};
    return appendToLog(desk.store(), {0, desk.clock().now(), head.id, head.name, event, outage.id, words.join(" · "),
                                      compactJson(outageToJson(outage))});
}

/// Logs the briefing as it stands, and ends the outage if the meldkamer takes its own work back.
Result<> acknowledge(Desk& desk, const Account& receiver, Outage outage)
{
    outage.ended = outage.isReturning();
    outage.awaits.clear();
    return keepOutage(desk, receiver, outage, outage.ended ? "handed-back" : "briefed",
                      TRY(GetBriefing{outage.meldkamer}.run(desk)).text());
}

Result<> endScenarioIfOver(Database& store)
{
    Outages open = TRY(openOutages(store));
    if (countDown(open) >= 2)
        return {};
    for (Outage& outage : open)
        if (!std::exchange(outage.declaredBy, {}).isEmpty())
            TRY(saveOutage(store, outage));
    return {};
}

Result<Outage> loadOutage(Database& store, const QString& meldkamer)
{
    const Outages open = TRY(openOutages(store));
    if (const Outage* outage = outageOf(open, meldkamer))
        return *outage;
    return refused(Tr::tr("%1 is not down.").arg(meldkamerName(meldkamer)));
}

} // namespace

BAKEN_FIELDS(Briefing, live, waiting, incidents, units)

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
        const bool isSite = nationalSites().contains(recorded.meldkamer);
        recorded.imposed = before ? before->imposed : head.meldkamer != recorded.meldkamer && !isSite;
        if (recorded.imposed && recorded.reason.isEmpty())
            return refused(Tr::tr("Say why %1 cannot hand over itself.").arg(meldkamerName(recorded.meldkamer)));
        recorded.id = before ? before->id : newId();
        recorded.started = before ? before->started : now;
        recorded.by = head.name;
        recorded.ended = false;
        recorded.declaredBy = before ? before->declaredBy : QString();
        const bool isBriefed = isSite || (before && carrier == recorded.carrierAt(now) && before->awaits != carrier);
        recorded.awaits = isBriefed ? QString() : recorded.carrierAt(now);
        TRY(keepOutage(desk, head, recorded, recorded.imposed && !before ? "taken-over" : "handed-over",
                       recorded.reason));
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
        Outage outage = TRY(loadOutage(desk.store(), meldkamer));
        if (!isParty(head, outage))
            return refused(Tr::tr("This belongs to %1.").arg(meldkamerName(meldkamer)));
        const bool wasOffered = std::exchange(outage.awaits, meldkamer) == meldkamer;
        if (head.meldkamer == meldkamer || nationalSites().contains(meldkamer)) {
            TRY(acknowledge(desk, head, outage));
        } else {
            outage.ended = wasOffered;
            TRY(keepOutage(desk, head, outage, wasOffered ? "handed-back" : "handing-back",
                           wasOffered ? Tr::tr("without its acknowledgement") : outage.reason));
        }
        return endScenarioIfOver(desk.store());
    });
}

BAKEN_COMMAND(AcknowledgeBriefing, "outage.acknowledge", Change, meldkamer)
Result<> AcknowledgeBriefing::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Result<Account> head = desk.holderOf(Role::Head, ownAccountOf(actor));
        const Account receiver = head ? *head : TRY(desk.holderOf(Role::Sender, ownAccountOf(actor)));
        const Outage outage = TRY(loadOutage(desk.store(), meldkamer));
        if (outage.awaits != receiver.meldkamer)
            return refused(outage.awaits.isEmpty() ? Tr::tr("This briefing has been acknowledged already.")
                                                   : Tr::tr("This belongs to %1.").arg(meldkamerName(outage.awaits)));
        return acknowledge(desk, receiver, outage);
    });
}

BAKEN_COMMAND(DeclareScenario, "outage.declare", Change, by)
Result<> DeclareScenario::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account head = TRY(desk.holderOf(Role::Head, ownAccountOf(actor)));
        Outages open = TRY(openOutages(desk.store()));
        if (!isNational(head.meldkamer))
            return refused(Tr::tr("This is for the NCC or the MMC to do."));
        if (countDown(open) < 2 || by.simplified().isEmpty())
            return refused(Tr::tr("T+2 needs two outages, and the name of whoever declared it for the SMB."));
        for (Outage& outage : open) {
            outage.declaredBy = by.simplified().left(100);
            TRY(saveOutage(desk.store(), outage));
        }
        return desk.log(head, "scenario-declared", open.front().declaredBy);
    });
}

BAKEN_COMMAND(GetBriefing, "outage.briefing", Seat, meldkamer)
Result<Briefing> GetBriefing::run(Desk& desk) const
{
    if (const QStringList known = meldkamerIds() + nationalSites().keys(); !known.contains(meldkamer))
        return badInput(Tr::tr("“%1” is not one of %2.").arg(meldkamer, known.join(", ")));
    return briefingOf(TRY(desk.situation()), meldkamer, desk.clock().now());
}

BAKEN_COMMAND(ListOutages, "outage.list", Seat)
Result<Outages> ListOutages::run(Desk& desk) const
{
    return openOutages(desk.store());
}

} // namespace baken
