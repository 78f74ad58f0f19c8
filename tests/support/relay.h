// A stretch of network on loopback that a test can make slow or lossy. It passes bytes on without reading them.
#pragma once

#include <QTcpServer>
#include <QThread>
#include <QUrl>

#include <atomic>

namespace baken::test {

class Relay {
public:
    explicit Relay(const QUrl& target);
    ~Relay();
    Q_DISABLE_COPY_MOVE(Relay)

    /// The target's address, with the relay's port.
    QString url() const { return m_url.toString(); }

    /// While it is set, what clients send waits.
    std::atomic<bool> holds = false;
    /// The next bytes that come back are lost, and their connection with them.
    std::atomic<bool> losesNextAnswer = false;

private:
    void join(QTcpSocket* client, quint16 port);

    QUrl m_url;
    QThread m_thread;
    QTcpServer* m_server = new QTcpServer;
};

} // namespace baken::test
