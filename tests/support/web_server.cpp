#include "tests/support/web_server.h"

#include <QThread>

namespace baken::test {

HttpAnswer httpAnswer(int status, const QByteArray& body)
{
    return {status, body};
}

HttpAnswer noAnswer()
{
    return {-1};
}

HttpAnswer hangUp()
{
    return {};
}

HttpAnswer cutShort(const QByteArray& body, qsizetype bytes)
{
    return {200, body.left(bytes), {{"Content-Length", QByteArray::number(body.size())}, {"Connection", "close"}}};
}

WebServer::WebServer(HttpServer::Handler handler, const std::optional<TlsFiles>& tls)
{
    const auto noting = [this, handler = std::move(handler)](const HttpRequest& request) {
        {
            const std::scoped_lock lock(m_mutex);
            m_requests << request.target;
        }
        std::unique_lock turn(m_turn);
        HttpAnswer answer = handler(request);
        turn.unlock();
        if (answer.status != noAnswer().status)
            return answer;
        while (!request.isAbandoned())
            QThread::msleep(20);
        return hangUp();
    };
    m_server = std::move(HttpServer::start({.tls = tls}, noting).value());
}

QStringList WebServer::requests() const
{
    const std::scoped_lock lock(m_mutex);
    return m_requests;
}

} // namespace baken::test
