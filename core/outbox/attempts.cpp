#include "core/outbox/attempts.h"

#include "core/base/diagnostics.h"
#include "core/base/ids.h"
#include "core/store/alert_store.h"
#include "core/store/audit_log.h"
#include "core/store/delivery_store.h"

namespace baken {

namespace {

Result<> noteBeginning(Database& store, Delivery delivery)
{
    if (delivery.state == DeliveryState::Waiting)
        delivery.state = DeliveryState::Unknown;
    delivery.held = true;
    ++delivery.attempts;
    return saveDelivery(store, delivery);
}

void applyToOrder(const Outcome& outcome, const Delivery& before, Delivery& delivery)
{
    using enum DeliveryState;
    // That this attempt did not arrive says nothing about an earlier one that may have.
    const bool didNotArrive = outcome.state == Waiting || outcome.state == Refused;
    delivery.held = !didNotArrive || before.held;
    const bool isUndecided = outcome.state == Waiting || outcome.state == Unknown;
    const bool staysAsItWas = outcome.state == Waiting || (outcome.state == Unknown && before.state == Partial);
    delivery.state = staysAsItWas ? before.state : outcome.state;
    delivery.triesAgain = delivery.state == Partial && (outcome.triesAgain || isUndecided);
    // A stop that took effect only in part has not done its job.
    if (delivery.action == Action::Stop && delivery.state == Partial)
        delivery.state = Refused;
}

void applyToPage(const Outcome& outcome, const DeliveryAttempt& attempt, Delivery& delivery)
{
    using enum DeliveryState;
    delivery.recipients = attempt.before.recipients;
    QList<DeliveryState> states;
    for (const Capcode capcode : std::get<Page>(attempt.content).capcodes()) {
        if (outcome.recipients.contains(capcode.value))
            delivery.recipients[capcode.value] = outcome.recipients[capcode.value];
        else if (outcome.recipients.isEmpty() && outcome.state != Waiting)
            delivery.recipients[capcode.value] = outcome.state;
        else
            states << Waiting;
    }
    states += delivery.recipients.values();
    delivery.state = stateOfPage(states);
    delivery.held = states.contains(Accepted) || states.contains(Unknown);
    if (delivery.state == Partial) {
        QStringList refusedCapcodes;
        for (const qint64 capcode : delivery.recipients.keys(Refused))
            refusedCapcodes << Capcode{capcode}.text();
        delivery.detail =
            Tr::tr("The terminal refused %1. The others were paged.").arg(formatList(refusedCapcodes, 20));
    }
}

Result<> releaseEnded(Database& store, const Delivery& accepted)
{
    for (const QString& alert : accepted.ends) {
        Delivery ended = TRY(reloadDelivery(store, {.alert = alert, .backend = accepted.backend}));
        ended.wasEnded = ended.wasEnded || ended.held;
        ended.held = false;
        TRY(saveDelivery(store, ended));
    }
    return {};
}

Result<> logOutcome(Database& store, const Delivery& delivery, const Outcome& outcome, const QString& subject,
                    const QDateTime& now)
{
    const QString state = deliveryStateNames()[delivery.state];
    const QString detail = ((delivery.action == Action::Stop ? "stop " : "") + outcome.detail).trimmed();
    if (delivery.state == DeliveryState::Accepted)
        qCInfo(outboxLog).noquote() << delivery.backend << delivery.alert << state << detail;
    else
        qCWarning(outboxLog).noquote() << delivery.backend << delivery.alert << state << detail;
    return appendToLog(
        store, {.at = now,
                .name = delivery.backend,
                .event = "delivery-" + state,
                .alert = subject,
                .detail = detail,
                .payload = outcome.reply.isEmpty() ? outcome.payload : outcome.payload + "\n\n" + outcome.reply});
}

} // namespace

Outcome DeliveryAttempt::carryTo(Backend& backend, const KeepGoing& keepGoing) const
{
    const KeepGoing unlessRecalled = [&](bool hasLeft) { return (hasLeft || !*isRecalled) && keepGoing(hasLeft); };
    return std::visit([&](const auto& either) { return backend.deliver(either, unlessRecalled); }, content);
}

Result<DeliveryAttempt> beginBroadcast(Database& store, const Ledger& ledger, size_t index, const QDateTime& now)
{
    Delivery delivery = ledger[index].broadcast;
    Order order{.identifier = delivery.identifier,
                .issued = delivery.issued,
                .broadcast = TRY(loadBroadcast(store, delivery.alert)),
                .isRepeat = delivery.held,
                .secondsLeft = std::max<qint64>(now.secsTo(delivery.earliestEnd), 1)};
    if (!delivery.held) {
        delivery.refers = predecessorsOf(ledger, index, now);
        delivery.ends.clear();
        for (const LedgerEntry& earlier : ledger)
            if (delivery.refers->contains(earlier.broadcast.alert) && !earlier.isUnderWay)
                delivery.ends << earlier.broadcast.alert;
    }
    if (delivery.refers) {
        order.broadcast.replaces.clear();
        for (const QString& earlier : *delivery.refers)
            order.broadcast.replaces.push_back(static_cast<const BroadcastRef&>(TRY(loadBroadcast(store, earlier))));
    }
    if (order.broadcast.replaces.empty() && order.broadcast.kind == Kind::Update)
        order.broadcast.kind = Kind::Start;
    for (size_t before = 0; before < index; ++before)
        if (ledger[index].replaces(ledger[before]) && ledger[before].broadcast.mayBeOnAir(now))
            order.ending << ledger[before].broadcast.alert;
    TRY(noteBeginning(store, delivery));
    return DeliveryAttempt{.before = delivery, .content = order};
}

Result<DeliveryAttempt> beginStop(Database& store, const LedgerEntry& entry, const QDateTime& now)
{
    Delivery delivery = *entry.stop;
    if (delivery.ends.isEmpty() && !entry.isUnderWay) {
        // A receiver would drop it as a repeat of the stop that came too early.
        if (delivery.attempts > 0) {
            delivery.identifier = newId();
            delivery.issued = now;
        }
        delivery.ends << delivery.alert;
    }
    Order order{.action = Action::Stop,
                .identifier = delivery.identifier,
                .issued = delivery.issued,
                .broadcast = TRY(loadBroadcast(store, delivery.alert)),
                .isRepeat = delivery.held};
    order.broadcast.replaces.clear(); // each of those that is still on air has a stop of its own
    TRY(noteBeginning(store, delivery));
    return DeliveryAttempt{.before = delivery, .content = order};
}

Result<DeliveryAttempt> beginPage(Database& store, const Delivery& delivery, const Page& page, const QDateTime& now)
{
    Delivery begun = delivery;
    begun.become(DeliveryState::Unknown, now);
    for (const Capcode capcode : page.capcodes())
        begun.recipients[capcode.value] = DeliveryState::Unknown;
    TRY(noteBeginning(store, begun));
    return DeliveryAttempt{.before = delivery, .content = page};
}

Result<Delivery> recordOutcome(Database& store, const DeliveryAttempt& attempt, const Outcome& outcome,
                               const QDateTime& now)
{
    const Delivery& before = attempt.before;
    const Order* order = std::get_if<Order>(&attempt.content);
    Delivery delivery = TRY(reloadDelivery(store, before));
    // Being called back is no failure of the back end's.
    const bool wasCalledBack = *attempt.isRecalled && outcome.state == DeliveryState::Waiting;
    delivery.detail = wasCalledBack ? before.detail : outcome.detail;
    if (order)
        applyToOrder(outcome, before, delivery);
    else
        applyToPage(outcome, attempt, delivery);
    delivery.since = delivery.state == before.state ? before.since : now;
    TRY(saveDelivery(store, delivery));

    const QString& incident = order ? order->broadcast.incident : std::get<Page>(attempt.content).incident;
    const bool isNews = delivery.state != before.state || delivery.detail != before.detail ||
                        delivery.recipients != before.recipients || outcome.state == DeliveryState::Unknown;
    if (isNews)
        TRY(logOutcome(store, delivery, outcome, order ? delivery.alert : incident, now));
    const bool isTakenNow = outcome.state == DeliveryState::Accepted || outcome.state == DeliveryState::Partial;
    if (order && isTakenNow && delivery.isTaken() && !outcome.leavesEarlier)
        TRY(releaseEnded(store, delivery));
    return delivery;
}

} // namespace baken
