// How much each seat may ask of a server. The limits lie far above real use, and one seat cannot use up another's.
#pragma once

#include "core/base/result.h"

#include <QElapsedTimer>
#include <QHash>

#include <memory>
#include <mutex>

namespace baken {

class Allowances {
public:
    static constexpr int requestsPerSecond = 200;
    static constexpr int requestsInBurst = 2'000;
    static constexpr int commandsAtOnce = 8;
    /// Of all seats together, so that desks stay free for alerts.
    static constexpr int longCommandsAtOnce = 12;

    Result<> countRequest(const QString& seat);

    /// The command counts as under way for as long as this is held.
    using Turn = std::shared_ptr<void>;
    Result<Turn> beginCommand(const QString& seat, bool isLong);

private:
    struct Allowance {
        double requests = requestsInBurst;
        QElapsedTimer filled;
        int commands = 0;
    };

    std::mutex m_mutex;
    QHash<QString, Allowance> m_seats;
    int m_longCommands = 0;
};

} // namespace baken
