#include "core/net/http_server.h"

#include "core/base/files.h"
#include "core/base/language.h"

#include <QRegularExpression>
#include <QSslServer>
#include <QTcpSocket>

namespace baken {

HttpAnswer httpAnswer(int status, const QByteArray& body)
{
    return {"HTTP/1.1 " + QByteArray::number(status) + (status < 300 ? " OK" : " Error") +
            "\r\nContent-Length: " + QByteArray::number(body.size()) + "\r\n\r\n" + body};
}

Result<std::optional<HttpRequest>> takeHttpRequest(QByteArray& received)
{
    static const QRegularExpression requestLine(R"(^([A-Z]+) (\S+) HTTP/1\.[01]\r\n)");
    static const QRegularExpression lengthLine(R"(\r\ncontent-length: *(\d{1,9}) *\r\n)",
                                               QRegularExpression::CaseInsensitiveOption);
    constexpr qsizetype longestHead = 16'384;
    const qsizetype end = received.left(longestHead).indexOf("\r\n\r\n");
    if (end < 0 && received.size() < longestHead)
        return std::optional<HttpRequest>();
    const QString head = QString::fromLatin1(received.left(end + 2));
    const QRegularExpressionMatch line = requestLine.match(head);
    const qsizetype length = lengthLine.match(head).captured(1).toInt();
    if (!line.hasMatch() || length > mebibyte)
        return badInput("not an HTTP request of up to 1 MB");
    if (received.size() < end + 4 + length)
        return std::optional<HttpRequest>();
    const HttpRequest request{line.captured(1), line.captured(2), received.mid(end + 4, length)};
    received.remove(0, end + 4 + length);
    return std::optional(request);
}

HttpServer::HttpServer(Handler handler, const std::optional<QSslConfiguration>& tls)
    : m_handler(std::move(handler)), m_server(tls ? std::make_unique<QSslServer>() : std::make_unique<QTcpServer>())
{
    if (tls)
        static_cast<QSslServer&>(*m_server).setSslConfiguration(*tls);
    QObject::connect(m_server.get(), &QTcpServer::pendingConnectionAvailable, m_server.get(), [this] {
        QTcpSocket* socket = m_server->nextPendingConnection();
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        const auto serve = [this, socket, received = std::make_shared<QByteArray>()] {
            *received += socket->readAll();
            const Result<std::optional<HttpRequest>> request = takeHttpRequest(*received);
            const HttpAnswer answer = request && *request ? m_handler(**request) : HttpAnswer{{}, !request};
            socket->write(answer.bytes);
            if (answer.thenClose)
                socket->disconnectFromHost();
        };
        QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        QObject::connect(socket, &QTcpSocket::readyRead, socket, serve);
        serve();
    });
}

Result<quint16> HttpServer::listen(const QHostAddress& address, quint16 port)
{
    if (!m_server->listen(address, port))
        return failed(Tr::tr("Cannot listen on %1, port %2: %3")
                          .arg(address.toString(), QString::number(port), m_server->errorString()));
    return m_server->serverPort();
}

} // namespace baken
