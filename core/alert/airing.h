// What the networks hold of an alert, by their own reports, and what about that needs a person.
#pragma once

#include "core/alert/alert.h"

namespace baken {

enum class Airing {
    No,
    Unknown,
    Yes, ///< a back end accepted it, and it has neither been ended nor run out
};
const Names<Airing>& airingNames();

Airing airingOf(const Alert& alert, const QDateTime& now);
/// Whether it is on air, may be, or is still meant to get there. Just these can be stopped.
bool isLive(const Alert& alert, const QDateTime& now);
/// Whether phones have had it, may have, or are about to.
bool reachesPhones(const Alert& alert);
Result<> checkStop(const Account& account, const Alert& alert, const QDateTime& now);

/// From least to most serious.
enum class Trouble {
    None,
    ClockJumped,     ///< the clock and the machine's uptime disagree on whether it has run out
    Partial,         ///< some cells, or some back ends, lack it
    Unconfirmed,     ///< no back end is known to have it, and one may
    NotDelivered,    ///< no back end has it
    Refused,         ///< every back end refused it
    Outdated,        ///< it may be on air, though it has been replaced
    StopUnconfirmed, ///< it may be on air, though it has been stopped
    StopRefused,
};
Trouble troubleOf(const Alert& alert, const QDateTime& now);

/// Whether trying again means stopping it, rather than offering the broadcast.
bool retryStops(const Alert& alert);
Result<> checkRetry(const Account& account, const Alert& alert, const QDateTime& now);

/// An order that has not failed yet gets a few seconds before anyone is called to it.
bool isJustUnderWay(const Delivery& delivery, const QDateTime& now);

/// The orders that say how it stands: its stops if it has any that matter, and else its broadcasts.
Deliveries latestOrders(const Alert& alert);

/// Its state for people. For a sent alert that is what the back ends report: "On air", "Refused" and so on.
QString standingLabel(const Alert& alert, const QDateTime& now);

/// When it came to its state or, for one that was stopped, when the last back end confirmed that.
QDateTime endOf(const Alert& alert);

} // namespace baken
