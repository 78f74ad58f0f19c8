// What became of an order at one back end.
#pragma once

#include "core/alert/broadcast.h"
#include "core/base/clock.h"

namespace baken {

enum class DeliveryState {
    Waiting, ///< certainly not there yet; will be tried
    Unknown, ///< may or may not have arrived; will be tried again under the same identity
    Accepted,
    Partial, ///< accepted for some cells or recipients
    Refused,
    Lapsed, ///< no longer tried, and never confirmed
};
const Names<DeliveryState>& deliveryStateNames();

struct Delivery {
    /// The id of the alert or page.
    QString alert;
    QString backend;
    Action action = Action::Broadcast;
    QString identifier;
    QDateTime issued;
    DeliveryState state = DeliveryState::Waiting;
    QDateTime since; ///< when it came to this state
    int attempts = 0;
    QString detail;

    /// Whether the back end may have it: from the start of an attempt until it is certain that it never arrived or,
    /// for a broadcast, until an order that ends it is accepted.
    bool held = false;
    /// It was held until an order that ends it was accepted.
    bool wasEnded = false;
    /// It comes from a backup, after which the broadcast may also have gone to back ends that the backup did not know.
    bool isFromBackup = false;
    /// For a partial result: the rest may still succeed.
    bool triesAgain = false;

    /// When a broadcast runs out. The two differ only after the clock has jumped, which `endByUptime` shows.
    QDateTime earliestEnd;
    QDateTime latestEnd;
    Uptime endByUptime;

    /// The earlier broadcasts that the order names. It is fixed once the order is held, as a repeat must be the same
    /// message. Without it, they are all that the broadcast replaces.
    std::optional<QStringList> refers;
    /// The broadcasts that are certainly off the air once it is accepted. One whose own attempt was under way when the
    /// order left is not among them: it could arrive after its end.
    QStringList ends;

    /// For a page: what became of each capcode that has been tried.
    QMap<qint64, DeliveryState> recipients;

    /// A page has no identity by which a repeat could be recognised, so one that may have left is not tried again.
    bool isPending() const;
    bool isTaken() const { return state == DeliveryState::Accepted || state == DeliveryState::Partial; }
    /// For a broadcast.
    bool mayBeOnAir(const QDateTime& now) const { return held && now < latestEnd; }
    /// Starts a new state, and forgets the cause of the last.
    void become(DeliveryState next, const QDateTime& now);
    bool operator==(const Delivery&) const = default;
};
using Deliveries = std::vector<Delivery>;

/// Not tried yet.
Delivery newDelivery(const QString& subject, const QString& backend, Action action, const QDateTime& now);
Delivery newBroadcastDelivery(const BroadcastRef& broadcast, const QString& backend, const Clock& clock);

QString deliveryLabel(const Delivery& delivery);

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
