// From the approval to the outbox, and off the air again.
#include "core/alert/airing.h"
#include "core/alert/records.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/desk/desk.h"
#include "core/message/draft_json.h"
#include "core/outbox/ledgers.h"
#include "core/site/sent_notes.h"
#include "core/site/serials.h"
#include "core/store/alert_store.h"
#include "core/store/delivery_store.h"
#include "core/store/people_store.h"

namespace baken {

namespace {

bool isAccepted(const Delivery& delivery)
{
    return delivery.state == DeliveryState::Accepted;
}

Delivery offeredAgain(Delivery delivery, const QDateTime& now)
{
    if (delivery.state == DeliveryState::Partial)
        delivery.triesAgain = true;
    else
        delivery.become(delivery.held ? DeliveryState::Unknown : DeliveryState::Waiting, now);
    return delivery;
}

Result<> checkApprovalIsFresh(const Alert& alert)
{
    if (alert.hasStaleApproval())
        return refused(Tr::tr("Another message of this incident has gone out since this one was approved. It needs a "
                              "new decision.") +
                       " (approval-stale)");
    return {};
}

Alert allClearOf(const Alert& update)
{
    return {.id = newId(),
            .meldkamer = update.meldkamer,
            .state = State::Approved,
            .draft = update.draft.allClearAlone(),
            .authors = update.authors,
            .decision = update.decision,
            .viaNcc = update.viaNcc,
            .goesWith = update.id,
            .attempt = update.attempt};
}

} // namespace

Result<Broadcast> Desk::frozen(const Alert& alert)
{
    if (!TRY(maySend(*m_store, *m_site)))
        return refused(Tr::tr("Live mode cannot send until an administrator has finished its set-up."));
    if (!alert.decision || alert.decision->digest != digestOf(alert.draft))
        return refused(Tr::tr("This is not what was approved. Submit it again."));
    TRY(passRules(Due::Sending));
    const auto freezeFor = [&, now = m_clock.now()](const Draft& draft, const Aim& aim) {
        Broadcast broadcast = freeze(draft, aim.fence, aim.audience, m_site->mode, now);
        broadcast.meldkamer = alert.meldkamer;
        broadcast.incident = alert.incident();
        broadcast.attempt = alert.attempt;
        broadcast.spares = aim.spares;
        return broadcast;
    };
    Broadcast broadcast = freezeFor(alert.draft, m_measured.aim);
    broadcast.identifier = alert.id;
    if (alert.draft.allClear)
        broadcast.together.push_back(freezeFor(alert.draft.allClearAlone(), m_measured.allClearAim));
    return broadcast;
}

Result<Broadcast> Desk::prepare(const QString& actor, const QString& id)
{
    const Alert alert = TRY(loadAlert(*m_store, id));
    TRY(checkApprovalIsFresh(alert));
    TRY(checkRight(TRY(accountOf(actor)), alert, Step::Send));
    if (!TRY(isMeasured(alert)))
        TRY(measure(alert));
    return frozen(alert);
}

Result<> Desk::replaceEarlier(const Account& account, Broadcast& broadcast)
{
    Alerts earlier = TRY(sentAlertsOfIncident(*m_store, broadcast.incident));
    std::erase_if(earlier, [&](const Alert& alert) { return broadcast.spares.contains(alert.id); });
    for (Alert& alert : earlier) {
        // Each back end is told of just those that it has had.
        if (alert.broadcast->expires > broadcast.sent || &alert == &earlier.back())
            broadcast.replaces.push_back(static_cast<const BroadcastRef&>(*alert.broadcast));
        if (alert.state == State::Sent || (alert.state == State::Expired && isLive(alert, m_clock.now()))) {
            TRY(checkRight(account, alert, Step::Replace));
            TRY(take(Step::Replace, account, alert, alert.draft.title()));
        }
    }
    return {};
}

Result<> Desk::putOnAir(const Account& account, Alert& alert, Broadcast broadcast)
{
    broadcast.identifier = alert.id;
    TRY(replaceEarlier(account, broadcast));
    broadcast.serial = TRY(chooseSerial(*m_store, *m_site, m_clock, broadcast));
    alert.broadcast = broadcast;
    TRY(take(Step::Send, account, alert, broadcast.text, compactJson(broadcastToJson(broadcast))));
    TRY(saveBroadcast(*m_store, alert.id, broadcast));
    for (const QString& backend : m_site->backendNames())
        TRY(saveDelivery(*m_store, newBroadcastDelivery(broadcast, backend, m_clock)));
    TRY(reconcile(alert));
    noteSent(m_site->folders, m_site->mode, alert);
    return {};
}

// Their deciders did not know of this message.
Result<> Desk::voidOtherApprovals(const Account& account, const Alert& sent)
{
    for (Alert& other : TRY(unsentAlertsOfIncident(*m_store, sent.incident())))
        if (other.state == State::Approved)
            TRY(take(Step::Reopen, account, other, other.draft.title()));
    return {};
}

Result<Alert> Desk::send(const QString& actor, const QString& id, const Broadcast& confirmed, const Reasons& reasons)
{
    return changeMeasured(actor, id, std::nullopt, [&](const Account& account, Alert& alert) -> Result<> {
        TRY(checkApprovalIsFresh(alert));
        TRY(checkRight(account, alert, Step::Send));
        Broadcast broadcast = TRY(frozen(alert));
        TRY(recordReasons(account, alert, m_measured.assessment.findings, reasons));
        if (!sameContent(broadcast, confirmed))
            return refused(Tr::tr("The alert is no longer what you confirmed. Look at it again."));
        // The all-clear goes first, so that a phone on the edge that gets both shows the warning last.
        for (const Broadcast& along : std::exchange(broadcast.together, {})) {
            Alert allClear = allClearOf(alert);
            TRY(putOnAir(account, allClear, along));
            broadcast.spares << allClear.id;
        }
        TRY(putOnAir(account, alert, broadcast));
        // Whoever walks in must not get an older all-clear after this warning, whichever meldkamer sent that.
        for (const QString& contradicted : m_measured.aim.ends) {
            Alert allClear = TRY(loadAlert(*m_store, contradicted));
            TRY(takeOffAir(account, allClear, "(" + alert.draft.title() + ')'));
        }
        return voidOtherApprovals(account, alert);
    });
}

Result<> Desk::takeOffAir(const Account& account, Alert& alert, const QString& comment)
{
    TRY(take(Step::Stop, account, alert, (alert.draft.title() + ' ' + comment).trimmed()));
    TRY(offerStopsAgain(alert));
    return reconcile(alert);
}

Result<Alert> Desk::stop(const QString& actor, const QString& id, const QString& comment)
{
    return change(actor, id, Step::Stop, [&](const Account& account, Alert& alert) -> Result<> {
        TRY(checkStop(account, alert, m_clock.now()));
        // An all-clear that went with an update rests on that update being right.
        for (Alert& along : TRY(sentAlertsOfIncident(*m_store, alert.incident())))
            if (along.goesWith == alert.id && isLive(along, m_clock.now()))
                TRY(takeOffAir(account, along, comment));
        return takeOffAir(account, alert, comment);
    });
}

Result<Alert> Desk::retry(const QString& actor, const QString& id)
{
    return change(actor, id, std::nullopt, [&](const Account& account, Alert& alert) -> Result<> {
        const QDateTime now = m_clock.now();
        TRY(checkRetry(account, alert, now));
        if (retryStops(alert)) {
            TRY(offerStopsAgain(alert));
        } else if (std::ranges::all_of(alert.deliveries, isAccepted)) {
            return refused(Tr::tr("Every back end has accepted this alert already."));
        } else {
            for (const Delivery& delivery : alert.deliveries)
                if (!isAccepted(delivery) && !delivery.isPending())
                    TRY(saveDelivery(*m_store, offeredAgain(delivery, now)));
        }
        TRY(appendToLog(*m_store, {.at = now,
                                   .account = account.id,
                                   .name = account.name,
                                   .event = stepNames()[Step::Retry],
                                   .alert = alert.id,
                                   .detail = alert.draft.title()}));
        return reconcile(alert);
    });
}

Result<Alert> Desk::letEnd(const QString& actor, const QString& id)
{
    return change(actor, id, std::nullopt, [&](const Account& account, Alert& alert) -> Result<> {
        TRY(checkRightToLetEnd(account, alert));
        if (std::exchange(alert.mayRunOut, true))
            return {};
        ++alert.revision;
        TRY(saveAlert(*m_store, alert));
        return appendToLog(*m_store, {.at = m_clock.now(),
                                      .account = account.id,
                                      .name = account.name,
                                      .event = "let-end",
                                      .alert = alert.id,
                                      .detail = alert.draft.title()});
    });
}

Result<> Desk::offerStopsAgain(const Alert& alert)
{
    for (const Alert& sent : TRY(sentAlertsOfIncident(*m_store, alert.incident()))) {
        for (const Delivery& delivery : sent.deliveries)
            if (delivery.action == Action::Stop && delivery.state == DeliveryState::Refused)
                TRY(saveDelivery(*m_store, offeredAgain(delivery, m_clock.now())));
        if (sent.id == alert.id)
            break;
    }
    return {};
}

Result<> Desk::reconcile(Alert& alert)
{
    for (const QString& backend : m_site->backendNames())
        for (const Delivery& added : TRY(deliveriesLacking(*m_store, backend, {}, m_clock.now())))
            if (added.held)
                TRY(saveDelivery(*m_store, added));
    TRY(reconcileIncident(*m_store, alert.incident(), m_clock.now()));
    alert.deliveries = TRY(deliveriesOf(*m_store, alert.id));
    return {};
}

} // namespace baken
