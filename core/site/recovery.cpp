#include "core/site/recovery.h"

#include "core/base/ids.h"
#include "core/base/language.h"
#include "core/site/serials.h"
#include "core/store/audit_log.h"
#include "core/store/delivery_store.h"
#include "core/store/paging_store.h"
#include "core/store/seat_store.h"

namespace baken {

namespace {

/// Phones remember for a day. The rest allows for a clock that is off.
constexpr qint64 mattersForDays = 7;

Result<> logAlone(Database& store, const QString& event, const Alert& alert, const QDateTime& now)
{
    return appendToLog(store, {.at = now, .event = event, .alert = alert.id, .detail = alert.draft.title()});
}

Result<> takeAlone(Database& store, Step step, Alert alert, const QDateTime& now)
{
    alert.state = TRY(advance(alert.state, step));
    alert.since = now;
    ++alert.revision;
    TRY(saveAlert(store, alert));
    return logAlone(store, stepNames()[step], alert, now);
}

Result<> saveInDoubt(Database& store, Delivery delivery, DeliveryState state, const QDateTime& now)
{
    delivery.become(state, now);
    delivery.detail = Tr::tr("The store was restored from a backup.");
    delivery.held = true;
    return saveDelivery(store, delivery);
}

/// It may have gone out since, and it may have been stopped since.
Result<> putInDoubt(Database& store, const Alert& alert, const QDateTime& now)
{
    const bool couldStillLeave = alert.state == State::Sent || alert.state == State::Expired;
    for (Delivery delivery : alert.deliveries) {
        const bool hasRunOut = alert.state == State::Expired && now >= delivery.latestEnd && !delivery.isPending();
        if (delivery.action == Action::Stop && delivery.state != DeliveryState::Accepted) {
            // It may have overtaken its broadcast since, and a receiver would then drop it as a repeat.
            delivery.identifier = newId();
            delivery.issued = now;
            TRY(saveDelivery(store, delivery));
        } else if (delivery.action == Action::Broadcast && !hasRunOut && (delivery.held || couldStillLeave)) {
            delivery.isFromBackup = couldStillLeave;
            TRY(saveInDoubt(store, delivery, DeliveryState::Lapsed, now));
        }
    }
    return {};
}

Result<bool> hasBroadcast(Database& store, const QString& alert)
{
    return !TRY(store.value("SELECT 1 FROM broadcasts WHERE alert = ?", {alert})).isNull();
}

Result<> takeIn(Database& store, const Alert& alert, const QDateTime& now)
{
    TRY(saveAlert(store, alert));
    if (!TRY(hasBroadcast(store, alert.id))) {
        TRY(saveBroadcast(store, alert.id, *alert.broadcast));
        TRY(logAlone(store, "recovered", alert, now));
    }
    for (const Delivery& delivery : alert.deliveries)
        TRY(saveDelivery(store, delivery));
    return {};
}

Result<> addNoted(Database& store, const Alert& alert, const QDateTime& now)
{
    if (TRY(hasBroadcast(store, alert.id)) || alert.broadcast->expires.addDays(mattersForDays) < now)
        return {};
    for (const Alert& earlier : TRY(sentAlertsOfIncident(store, alert.incident())))
        if (earlier.state == State::Sent && alert.replaces(earlier))
            TRY(takeAlone(store, Step::Replace, earlier, now));
    TRY(takeIn(store, alert, now));
    return putInDoubt(store, alert, now);
}

Result<> putPagesInDoubt(Database& store, const QDateTime& now)
{
    for (Delivery delivery : TRY(pendingDeliveries(store))) {
        if (delivery.action != Action::Page)
            continue;
        for (const Capcode capcode : TRY(loadPage(store, delivery.alert)).capcodes())
            if (stateFor(delivery, capcode) == DeliveryState::Waiting)
                delivery.recipients[capcode.value] = DeliveryState::Unknown;
        TRY(saveInDoubt(store, delivery, DeliveryState::Unknown, now));
    }
    return {};
}

} // namespace

Result<Alerts> recentlySent(Database& store, const QDateTime& now)
{
    return incidentsSentSince(store, now.addDays(-mattersForDays));
}

Result<> recoverAfterRestore(Database& store, const Aftermath& aftermath, const Clock& clock)
{
    const QDateTime now = clock.now();
    TRY(followClockJump(store, clock));
    for (const Alert& alert : TRY(recentlySent(store, now)))
        TRY(putInDoubt(store, alert, now));
    for (const Alert& alert : aftermath.reported.value_or(Alerts()))
        TRY(takeIn(store, alert, now));
    for (const Alert& alert : aftermath.noted.value_or(Alerts()))
        TRY(addNoted(store, alert, now));
    for (Alert& alert : TRY(alertsInState(store, State::Approved))) {
        alert.decision.reset();
        TRY(takeAlone(store, Step::Reopen, alert, now));
    }
    TRY(putPagesInDoubt(store, now));
    for (const Page& page : aftermath.reportedPages) {
        TRY(savePage(store, page));
        for (const Delivery& delivery : page.deliveries)
            TRY(saveDelivery(store, delivery));
    }
    for (const KnownSeat& seat : aftermath.reportedSeats)
        TRY(saveSeat(store, seat));
    for (const SignIn& signIn : TRY(allSignIns(store)))
        TRY(endSignIns(store, signIn.id));
    TRY(useReserveSerials(store, now));
    const bool isBlind = !aftermath.reported && !aftermath.noted;
    return store.setMeta("restored-blindly", isBlind ? isoTime(now) : QString());
}

Result<QDateTime> restoredBlindly(Database& store)
{
    return parseIsoTime(TRY(store.meta("restored-blindly"))).value_or(QDateTime());
}

} // namespace baken
