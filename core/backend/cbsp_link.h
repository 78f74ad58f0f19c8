// The one connection that a base station controller allows, shared by all orders that are under way to it.
#pragma once

#include "core/backend/backend.h"
#include "core/backend/backend_settings.h"
#include "core/wire/cbsp.h"

#include <QThread>

#include <condition_variable>
#include <list>
#include <mutex>

class QTcpSocket;
class QTimer;

namespace baken {

/// Any thread may call it. Its own thread listens all the time, keeps the connection alive and notices a restart.
class CbspLink {
public:
    CbspLink(BackendSettings settings, int keepAliveSeconds);
    ~CbspLink();
    Q_DISABLE_COPY_MOVE(CbspLink)

    Result<> connect(const KeepGoing& keepGoing);
    /// Sends a request and waits for its answer. Other requests do not wait for it.
    Result<CbspMessage> exchange(const QByteArray& request, const KeepGoing& keepGoing);
    QByteArray keepAlive() const { return encodeKeepAlive(m_keepAliveSeconds); }
    /// Changes whenever the controller may have forgotten its broadcasts. No two links ever have the same.
    int epoch() const { return m_epoch; }

private:
    enum class Phase { Down, Connecting, Up };
    struct Question {
        CbspMessage request;
        std::optional<Result<CbspMessage>> answer;
    };

    /// False if time ran out or `keepGoing` said no.
    bool waitUntil(std::unique_lock<std::mutex>& lock, const std::function<bool()>& done,
                   const std::function<bool()>& keepGoing);

    // On the link's own thread:
    void setUp();
    void open();
    void receive();
    void askForLife();
    void hangUp(const QString& cause);

    const BackendSettings m_settings;
    const int m_keepAliveSeconds;
    std::atomic<int> m_epoch;

    std::mutex m_mutex;
    std::condition_variable m_changed;
    Phase m_phase = Phase::Down;
    QString m_cause;
    std::list<Question*> m_questions;

    QThread m_thread;
    QObject* m_home = new QObject;
    QTcpSocket* m_socket = nullptr;
    QTimer* m_pulse = nullptr;
    QTimer* m_silence = nullptr;
    QByteArray m_received;
    bool m_isGreeted = false;
};

} // namespace baken
