// The interface behind which a network, a broker or the simulator takes orders.
#pragma once

#include "core/alert/delivery.h"
#include "core/base/result.h"
#include "core/paging/page.h"

#include <memory>

namespace baken {

struct Outcome {
    /// Waiting if the order certainly did not arrive, Unknown if it may have.
    DeliveryState state = DeliveryState::Unknown;
    QString detail;
    QByteArray payload; ///< as sent, or in hex if it is not text
    QByteArray reply;
};

/// A back end belongs to the thread that made it, and its calls may block. An order can come again after any outcome
/// but Accepted and Refused, or after a crash; that must not alarm anyone twice. A page comes again only after Waiting.
class Backend {
public:
    Backend(QString name, Mode mode) : m_name(std::move(name)), m_mode(mode) {}
    virtual ~Backend() = default;
    Q_DISABLE_COPY_MOVE(Backend)

    const QString& name() const { return m_name; }
    Mode mode() const { return m_mode; }

    /// Refuses a broadcast of the other mode, and one that has lost its area.
    Outcome deliver(const Order& order);
    Outcome deliver(const Page& page);
    /// Sends nothing to the public. Gives a warning, such as that a standby is down, or nothing.
    virtual Result<QString> testLink() = 0;

private:
    /// A back end carries either alerts or pages, and refuses the other.
    virtual Outcome transmit(const Order& order);
    virtual Outcome page(const Page& page);

    QString m_name;
    Mode m_mode;
};

} // namespace baken
