#include "tests/support/relay.h"

#include <QTcpSocket>
#include <QTimer>

namespace baken::test {

Relay::Relay(const QUrl& target) : m_url(target)
{
    m_server->listen(QHostAddress::LocalHost);
    m_url.setPort(m_server->serverPort());
    m_server->moveToThread(&m_thread);
    QObject::connect(m_server, &QTcpServer::newConnection, m_server,
                     [this, port = target.port()] { join(m_server->nextPendingConnection(), port); });
    QObject::connect(&m_thread, &QThread::finished, m_server, &QObject::deleteLater);
    m_thread.start();
}

Relay::~Relay()
{
    m_thread.quit();
    m_thread.wait();
}

void Relay::join(QTcpSocket* client, quint16 port)
{
    auto* server = new QTcpSocket(client);
    auto* timer = new QTimer(client);
    server->connectToHost(QHostAddress::LocalHost, port);
    QObject::connect(timer, &QTimer::timeout, client, [=, this] {
        if (!holds)
            server->write(client->readAll());
        const bool isLost = server->bytesAvailable() > 0 && losesNextAnswer.exchange(false);
        if (!isLost)
            client->write(server->readAll());
        client->flush();
        if (isLost || server->state() == QTcpSocket::UnconnectedState ||
            client->state() == QTcpSocket::UnconnectedState)
            client->deleteLater();
    });
    timer->start(2);
}

} // namespace baken::test
