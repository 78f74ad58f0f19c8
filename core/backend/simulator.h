// The training network: it takes the real encoded messages, and phones decode them again.
#pragma once

#include "core/alert/simulated_link.h"
#include "core/backend/backend.h"
#include "core/base/clock.h"

namespace baken {

/// What a phone makes of one message.
struct Reception {
    QString text;
    quint16 serial = 0;
    qsizetype pages = 0;
    QDateTime received;
    bool stillOnAir = false;
    Geofence fence;
    QString attempt;
};

/// Keeps the air in a folder, so that any process can listen in and a restart loses nothing.
class Simulator final : public Backend {
public:
    static constexpr const char* backendName = "simulator";

    Simulator(QString folder, const Clock& clock);

    /// Every message that went out, newest first.
    Result<std::vector<Reception>> everything() const;
    /// Those that a phone shows which has lain at this spot all along.
    Result<std::vector<Reception>> receivedAt(LonLat spot) const;

    /// Each exercise has a link of its own.
    Result<> setLink(SimulatedLink link, const QString& attempt = {});
    SimulatedLink link(const QString& attempt = {}) const;

private:
    Outcome transmit(const Order& order, const KeepGoing& keepGoing) override;
    Result<QString> probe(const KeepGoing& keepGoing) override;
    Result<std::vector<Reception>> listen(std::optional<LonLat> spot) const;

    QString m_folder;
    const Clock& m_clock;
};

} // namespace baken
