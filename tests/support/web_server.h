// An HTTP server on loopback, on a thread of its own, that answers as a test tells it to.
#pragma once

#include "core/net/http_server.h"

#include <QThread>

#include <mutex>

namespace baken::test {

class WebServer {
public:
    explicit WebServer(HttpServer::Handler handler, const std::optional<QSslConfiguration>& tls = std::nullopt);
    ~WebServer();
    Q_DISABLE_COPY_MOVE(WebServer)

    QString url(const QString& path = {}) const { return m_origin + path; }
    /// The path and query of each request so far.
    QStringList requests() const;

private:
    QThread m_thread;
    QObject m_anchor;
    std::unique_ptr<HttpServer> m_server;
    QString m_origin;
    mutable std::mutex m_mutex;
    QStringList m_requests;
};

} // namespace baken::test
