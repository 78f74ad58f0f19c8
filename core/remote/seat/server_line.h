// A seat's way to whichever of its servers answers.
#pragma once

#include "core/net/https_line.h"
#include "core/remote/pass.h"
#include "core/site/site.h"

#include <QDeadlineTimer>

#include <mutex>

namespace baken {

/// What all lines of this program to the same servers share.
struct SeatMemory {
    /// The server that answered last.
    std::atomic<qsizetype> preferred = 0;
    /// Held while the copy of the site is brought up to date.
    std::mutex copying;

    std::mutex mutex;
    /// The identities of changes whose fate is unknown, by a digest of each: a user who repeats one asks again.
    QHash<QString, std::pair<QString, QDeadlineTimer>> unanswered;
};

struct ServerCall {
    enum class Patience {
        Brief,   ///< each server gets one short try
        Usual,   ///< while a server may be at work on it, it is asked again, for longer each time
        Endless, ///< until `keepGoing` says no
    };

    QByteArray method = "GET";
    /// After "/v1/".
    QString path;
    QByteArray body;
    Pass pass;
    /// Only a change has one.
    QString identity;
    Patience patience = Patience::Brief;
    std::function<bool()> keepGoing;
};

/// One thread at a time may use it.
class ServerLine {
public:
    explicit ServerLine(const Site& site);

    Result<QByteArray> fetch(const ServerCall& call);
    Result<QJsonObject> ask(const ServerCall& call);
    /// Whether the last call may have arrived, though no answer says what became of it.
    bool isInDoubt() const { return m_isInDoubt; }
    /// Every call from now on ends once this says no.
    void keepGoingWhile(std::function<bool()> holds) { m_keepGoing = std::move(holds); }
    SeatMemory& memory() const { return m_memory; }

private:
    bool goesOn(const ServerCall& call) const;
    /// Tries each server once. Gives the first answer that settles the call; else `problem` says why there is none.
    std::optional<HttpReply> tryEach(const ServerCall& call, std::chrono::milliseconds patience, Error& problem);

    const QStringList m_urls;
    const TlsFiles m_tls;
    const Mode m_mode;
    SeatMemory& m_memory;
    HttpsLine m_https;
    std::function<bool()> m_keepGoing;
    bool m_hasSoundKeys = false;
    bool m_isInDoubt = false;
    bool m_wentUnanswered = false;
};

} // namespace baken
