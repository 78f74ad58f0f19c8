#include "core/outbox/courier.h"

#include "core/store/alert_store.h"
#include "core/store/audit_log.h"
#include "core/store/delivery_store.h"
#include "core/store/paging_store.h"

namespace baken {

Result<int> Courier::deliverPending(const std::function<bool()>& keepGoing)
{
    QSet<QString> heldBack;
    int pending = 0;
    for (Delivery& delivery : TRY(pendingDeliveries(m_store, m_backend.name()))) {
        if (delivery.action == Action::Page) {
            const Page page = TRY(loadPage(m_store, delivery.alert));
            TRY(carry(delivery, page, pending == 0 && keepGoing()));
            pending += delivery.isPending() ? 1 : 0;
            continue;
        }
        const Order order{delivery.action, delivery.identifier, delivery.issued,
                          TRY(loadBroadcast(m_store, delivery.alert))};
        const Broadcast& broadcast = order.broadcast;
        if (m_clock.now() >= order.deadline())
            TRY(record(delivery, {DeliveryState::Lapsed, delivery.detail}, true, delivery.alert));
        else if (!heldBack.contains(broadcast.incident) && keepGoing())
            TRY(attempt(delivery, order));
        if (delivery.isPending()) {
            heldBack << broadcast.incident;
            ++pending;
        }
    }
    return pending;
}

Result<> Courier::attempt(Delivery& delivery, const Order& order)
{
    TRY(markUnderWay(m_store, delivery));
    ++delivery.attempts;
    Outcome outcome = m_backend.deliver(order);
    const bool isNews = outcome.state != DeliveryState::Waiting || outcome.detail != delivery.detail;
    // That this attempt did not arrive says nothing about an earlier one that may have.
    if (outcome.state == DeliveryState::Waiting)
        outcome.state = delivery.state;
    return record(delivery, outcome, isNews, delivery.alert);
}

Result<> Courier::carry(Delivery& delivery, const Page& page, bool mayTry)
{
    if (m_clock.now() >= page.expires)
        return record(delivery, {DeliveryState::Lapsed, delivery.detail}, true, page.incident);
    if (!mayTry || !TRY(claimPage(m_store, delivery, m_clock.now())))
        return {};
    ++delivery.attempts;
    Outcome outcome = m_backend.deliver(page);
    // It was withdrawn during an attempt that came to nothing.
    if (outcome.state == DeliveryState::Waiting && TRY(loadPage(m_store, page.id)).withdrawn)
        outcome.state = DeliveryState::Lapsed;
    return record(delivery, outcome, outcome.state != DeliveryState::Waiting || outcome.detail != delivery.detail,
                  page.incident);
}

Result<> Courier::record(Delivery& delivery, const Outcome& outcome, bool isNews, const QString& subject)
{
    if (outcome.state != delivery.state)
        delivery.since = m_clock.now();
    delivery.state = outcome.state;
    delivery.detail = outcome.detail;
    return m_store.transaction([&]() -> Result<> {
        TRY(saveDelivery(m_store, delivery));
        if (delivery.state != DeliveryState::Lapsed && delivery.state != DeliveryState::Refused)
            TRY(recordLink(delivery.state == DeliveryState::Accepted,
                           delivery.state != DeliveryState::Accepted ? std::optional(outcome.detail) : std::nullopt));
        if (!isNews)
            return {};
        const QString what = delivery.action == Action::Stop ? "stop " : "";
        const QByteArray exchange =
            outcome.reply.isEmpty() ? outcome.payload : outcome.payload + "\n\n" + outcome.reply;
        return appendToLog(m_store, {0,
                                     m_clock.now(),
                                     {},
                                     m_backend.name(),
                                     "delivery-" + deliveryStateNames()[delivery.state],
                                     subject,
                                     (what + outcome.detail).trimmed(),
                                     exchange});
    });
}

Result<bool> Courier::testLink()
{
    const Result<QString> tested = m_backend.testLink();
    TRY(m_store.transaction([&] { return recordLink(tested.has_value(), tested ? *tested : tested.error().message); }));
    return tested.has_value();
}

Result<> Courier::recordLink(bool works, const std::optional<QString>& news)
{
    const Link before = TRY(loadLink(m_store, m_backend.name()));
    // A delivery that works says nothing about a standby that the last test found down.
    const QString detail = news.value_or(before.works ? before.detail : QString());
    TRY(saveLink(m_store, {m_backend.name(), works, m_clock.now(), detail}));
    if (before.tested.isValid() ? before.works == works : works)
        return {};
    return appendToLog(m_store, {0, m_clock.now(), {}, m_backend.name(), works ? "link-up" : "link-down", {}, detail});
}

} // namespace baken
