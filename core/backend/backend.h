// The interface behind which a network, a broker or the simulator takes orders.
#pragma once

#include "core/alert/delivery.h"
#include "core/base/result.h"
#include "core/paging/page.h"

#include <functional>
#include <memory>

namespace baken {

struct Outcome {
    /// Waiting if the order certainly did not arrive, Unknown if it may have.
    DeliveryState state = DeliveryState::Unknown;
    QString detail;
    QByteArray payload; ///< as sent, or in hex if it is not text
    QByteArray reply;
    /// With Partial: the rest may still succeed.
    bool triesAgain = false;
    /// With Accepted or Partial: what the broadcast replaces may still be on air.
    bool leavesEarlier = false;
    /// The back end answered, so a failure is about this order and not about the link.
    bool wasAnswered = false;
    /// The Endpoint::epoch in which it was accepted.
    int epoch = 0;
    /// For a page whose capcodes fared differently. One that is missing was not tried.
    QMap<qint64, DeliveryState> recipients;
};

/// Asked now and then during a call, with whether anything of the order may have left. After a no the call ends.
using KeepGoing = std::function<bool(bool hasLeft)>;
bool toTheEnd(bool hasLeft);

/// A back end belongs to the thread that made it, and its calls may block. An order can come again after any outcome,
/// or after a crash; that must not alarm anyone twice. A page comes again only for capcodes that were left Waiting.
class Backend {
public:
    Backend(QString name, Mode mode) : m_name(std::move(name)), m_mode(mode) {}
    virtual ~Backend() = default;
    Q_DISABLE_COPY_MOVE(Backend)

    const QString& name() const { return m_name; }
    Mode mode() const { return m_mode; }

    /// Refuses a broadcast of the other mode, and one that has lost its area.
    Outcome deliver(const Order& order, const KeepGoing& keepGoing = toTheEnd);
    Outcome deliver(const Page& page, const KeepGoing& keepGoing = toTheEnd);
    /// Sends nothing to the public. Gives a warning, such as that a standby is down, or nothing.
    Result<QString> testLink(const KeepGoing& keepGoing = toTheEnd) { return probe(keepGoing); }

private:
    /// A back end carries either alerts or pages, and refuses the other.
    virtual Outcome transmit(const Order& order, const KeepGoing& keepGoing);
    virtual Outcome page(const Page& page, const KeepGoing& keepGoing);
    virtual Result<QString> probe(const KeepGoing& keepGoing) = 0;

    QString m_name;
    Mode m_mode;
};

} // namespace baken
