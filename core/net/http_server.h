// Serves HTTP, or HTTPS with client certificates, through libmicrohttpd.
#pragma once

#include "core/base/files.h"
#include "core/net/tls.h"

#include <QHostAddress>
#include <QMap>

#include <functional>
#include <memory>
#include <optional>

namespace baken {

struct HttpRequest {
    QString method;
    /// The path and query, as they were sent.
    QString target;
    QByteArray body;
    /// By their names in small letters.
    QMap<QByteArray, QByteArray> headers;
    CertificateHolder client;
    /// The body is over its limit, and has not been read.
    bool isTooLarge = false;
    /// Whether the client has gone. Ask it only until the request is answered.
    std::function<bool()> isAbandoned;
};

struct HttpAnswer {
    /// 0 closes the connection without an answer.
    int status = 0;
    QByteArray body;
    QMap<QByteArray, QByteArray> headers;
};

/// Each connection has a thread of its own, so a slow or silent client holds nobody up.
class HttpServer {
public:
    using Handler = std::function<HttpAnswer(const HttpRequest&)>;

    struct Options {
        QHostAddress address = QHostAddress::LocalHost;
        /// 0 takes any free port.
        quint16 port = 0;
        /// With these, only a client with a certificate of the authority gets past the handshake.
        std::optional<TlsFiles> tls;
        /// Is given a request without its body.
        std::function<qint64(const HttpRequest&)> largestBody = [](const HttpRequest&) { return mebibyte; };
    };

    /// The handler is called from many threads at once.
    static Result<std::unique_ptr<HttpServer>> start(Options options, Handler handler);
    /// Waits for the handlers, whose requests then count as abandoned.
    ~HttpServer();
    Q_DISABLE_COPY_MOVE(HttpServer)

    /// Such as "https://127.0.0.1:8444".
    QString origin() const;

    struct State;

private:
    HttpServer();

    std::unique_ptr<State> m_state;
};

} // namespace baken
