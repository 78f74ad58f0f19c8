// What became of an order at one back end.
#pragma once

#include "core/alert/broadcast.h"

namespace baken {

enum class DeliveryState {
    Waiting, ///< certainly not there yet; will be tried
    Unknown, ///< may or may not have arrived; will be tried again under the same identity
    Accepted,
    Refused,
    Lapsed, ///< the broadcast expired before the back end confirmed it
};
const Names<DeliveryState>& deliveryStateNames();
QString deliveryLabel(DeliveryState state);

struct Delivery {
    qint64 sequence = 0;
    QString alert;
    QString backend;
    Action action = Action::Broadcast;
    QString identifier;
    QDateTime issued;
    DeliveryState state = DeliveryState::Waiting;
    QDateTime since; ///< when it came to this state
    int attempts = 0;
    QString detail;

    /// A page has no identity by which a repeat could be recognised, so one that may have left is not tried again.
    bool isPending() const
    {
        return state == DeliveryState::Waiting || (state == DeliveryState::Unknown && action != Action::Page);
    }
    bool operator==(const Delivery&) const = default;
};

/// The last test of the link to a back end.
struct Link {
    QString backend;
    bool works = false;
    QDateTime tested; ///< invalid if it never was
    QString detail;
    bool operator==(const Link&) const = default;
};

enum class LinkHealth { Working, Failing, Unknown };

/// A test that is overdue proves nothing any more.
LinkHealth healthOf(const Link& link, const QDateTime& now, int testEverySeconds);

} // namespace baken
