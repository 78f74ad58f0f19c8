// An HTTP server on loopback that answers as a test tells it to, one request at a time.
#pragma once

#include "core/net/http_server.h"

#include <mutex>

namespace baken::test {

HttpAnswer httpAnswer(int status, const QByteArray& body = {});
/// Keeps the connection open until the client gives up. Other requests go on meanwhile.
HttpAnswer noAnswer();
HttpAnswer hangUp();
/// Promises more than the first bytes of the body, and then hangs up.
HttpAnswer cutShort(const QByteArray& body, qsizetype bytes);

class WebServer {
public:
    explicit WebServer(HttpServer::Handler handler, const std::optional<TlsFiles>& tls = std::nullopt);

    QString url(const QString& path = {}) const { return m_server->origin() + path; }
    /// The path and query of each request so far.
    QStringList requests() const;

private:
    std::mutex m_turn;
    mutable std::mutex m_mutex;
    QStringList m_requests;
    std::unique_ptr<HttpServer> m_server;
};

} // namespace baken::test
