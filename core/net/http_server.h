// A small HTTP/1.1 server, enough to stand in for a broker while a site rehearses.
#pragma once

#include "core/base/result.h"

#include <QSslConfiguration>
#include <QTcpServer>

#include <functional>
#include <memory>
#include <optional>

namespace baken {

struct HttpRequest {
    QString method;
    QString target;
    QByteArray body;
};

struct HttpAnswer {
    QByteArray bytes;
    bool thenClose = false;
};

HttpAnswer httpAnswer(int status, const QByteArray& body = {});

/// Runs in the event loop of the thread that made it. Drops a connection whose request is over 1 MB or malformed.
class HttpServer {
public:
    using Handler = std::function<HttpAnswer(const HttpRequest&)>;

    HttpServer(Handler handler, const std::optional<QSslConfiguration>& tls);

    /// Port 0 takes any free port. Gives the port.
    Result<quint16> listen(const QHostAddress& address, quint16 port);

private:
    Handler m_handler;
    std::unique_ptr<QTcpServer> m_server;
};

/// Takes one whole request off the front of the bytes. Gives nothing while there is none yet.
Result<std::optional<HttpRequest>> takeHttpRequest(QByteArray& received);

} // namespace baken
