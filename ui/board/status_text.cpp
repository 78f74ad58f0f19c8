#include "ui/board/status_text.h"

#include "core/base/clock.h"
#include "core/base/language.h"

namespace baken::ui {

Status stateStatus(const Alert& alert, const QDateTime& now, int escalateAfterMinutes)
{
    const qint64 waited = alert.since.secsTo(now);
    const bool late = waited >= escalateAfterMinutes * qint64{60};
    if (alert.state == State::Submitted)
        return {Tr::tr("waiting %1").arg(formatSpan(waited)), late ? Tone::Bad : Tone::Warning};
    if (alert.state == State::Approved)
        return {Tr::tr("approved, not sent yet"), late ? Tone::Bad : Tone::Warning};
    if (alert.state == State::Sent && alert.broadcast) {
        const qint64 left = now.secsTo(alert.broadcast->expires);
        return {Tr::tr("%1 left").arg(formatSpan(left < 60 ? left : left + 59)), Tone::Bad};
    }
    return {stateLabel(alert.state), Tone::Neutral};
}

Status deliveryStatus(const Alert& alert)
{
    const Action last = alert.deliveries.empty() ? Action::Broadcast : alert.deliveries.back().action;
    int total = 0;
    int accepted = 0;
    QStringList others;
    bool failing = false;
    for (const Delivery& delivery : alert.deliveries) {
        if (delivery.action != last)
            continue;
        ++total;
        if (delivery.state == DeliveryState::Accepted)
            ++accepted;
        else
            others << deliveryLabel(delivery.state);
        failing = failing ||
                  (delivery.state != DeliveryState::Accepted && (!delivery.isPending() || !delivery.detail.isEmpty()));
    }
    others.removeDuplicates();
    const QString count =
        (last == Action::Stop ? Tr::tr("stop delivered %1/%2") : Tr::tr("delivered %1/%2")).arg(accepted).arg(total);
    if (total > 0 && accepted == total)
        return {count, Tone::Good};
    return {count + " · " + others.join(", "), failing ? Tone::Bad : Tone::Warning};
}

Status deliveryLine(const Delivery& delivery, const QDateTime& now)
{
    const QString what = delivery.action == Action::Stop ? Tr::tr("%1, stop: %2, %3 ago") : Tr::tr("%1: %2, %3 ago");
    const QString pending = delivery.action == Action::Stop ? Tr::tr("%1, stop: %2 for %3") : Tr::tr("%1: %2 for %3");
    QString text = (delivery.isPending() ? pending : what)
                       .arg(delivery.backend, deliveryLabel(delivery.state), formatSpan(delivery.since.secsTo(now)));
    if (delivery.state == DeliveryState::Accepted)
        return {text, Tone::Good};
    if (!delivery.detail.isEmpty())
        text += " · " + delivery.detail;
    return {text, delivery.isPending() && delivery.detail.isEmpty() ? Tone::Warning : Tone::Bad};
}

bool hasPending(const Alert& alert)
{
    return std::ranges::any_of(alert.deliveries, &Delivery::isPending);
}

} // namespace baken::ui
