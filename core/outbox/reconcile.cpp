#include "core/outbox/reconcile.h"

namespace baken {

namespace {

bool shouldBeOnAir(const Ledger& ledger, size_t index, const QDateTime& now)
{
    for (size_t later = index + 1; later < ledger.size(); ++later)
        if (ledger[later].replaces(ledger[index]))
            return false;
    return !ledger[index].isStopped && now < ledger[index].broadcast.earliestEnd;
}

// A successor carries the end of what it replaces. Until it is accepted, an old warning is better than none.
bool shouldBeEnded(const Ledger& ledger, size_t index)
{
    for (size_t later = index + 1; later < ledger.size(); ++later)
        if (ledger[later].replaces(ledger[index]) && (ledger[later].isStopped || ledger[later].broadcast.isTaken()))
            return true;
    return ledger[index].isStopped;
}

bool stopMayBeTried(const LedgerEntry& entry)
{
    if (!entry.stop || entry.stop->isPending() || entry.stop->state == DeliveryState::Lapsed)
        return true;
    // One that may have overtaken its broadcast goes again when that attempt is over. Any other waits for a person.
    return entry.stop->ends.isEmpty() && !entry.isUnderWay;
}

} // namespace

OrdersDue ordersDue(const Ledger& ledger, size_t index, const QDateTime& now)
{
    const LedgerEntry& entry = ledger[index];
    return {.broadcast = shouldBeOnAir(ledger, index, now) && entry.broadcast.isPending(),
            .stop = shouldBeEnded(ledger, index) && entry.broadcast.mayBeOnAir(now) && stopMayBeTried(entry)};
}

QStringList predecessorsOf(const Ledger& ledger, size_t index, const QDateTime& now)
{
    QStringList onAir;
    QStringList lastAccepted;
    for (size_t before = 0; before < index; ++before) {
        if (!ledger[index].replaces(ledger[before]))
            continue;
        const Delivery& earlier = ledger[before].broadcast;
        if (earlier.mayBeOnAir(now))
            onAir << earlier.alert;
        if (earlier.isTaken())
            lastAccepted = QStringList(earlier.alert);
    }
    return onAir.isEmpty() ? lastAccepted : onAir;
}

Recipients recipientsDue(const Page& page, const Delivery& delivery, const std::optional<Delivery>& original,
                         const QDateTime& now)
{
    Recipients due;
    if (page.withdrawn || now >= page.expires)
        return due;
    for (const Recipient& recipient : page.recipients) {
        const DeliveryState before = original ? stateFor(*original, recipient.capcode) : DeliveryState::Accepted;
        const bool mayBeAlarmed = before == DeliveryState::Accepted || before == DeliveryState::Unknown;
        if (mayBeAlarmed && stateFor(delivery, recipient.capcode) == DeliveryState::Waiting)
            due.push_back(recipient);
    }
    // Those that have failed come last, so that they cannot use up the time of the others.
    std::ranges::stable_partition(
        due, [&](const Recipient& recipient) { return !delivery.recipients.contains(recipient.capcode.value); });
    return due;
}

} // namespace baken
