#include "tests/support/web_server.h"

namespace baken::test {

WebServer::WebServer(HttpServer::Handler handler, const std::optional<QSslConfiguration>& tls)
{
    m_anchor.moveToThread(&m_thread);
    m_thread.start();
    const auto noting = [this, handler = std::move(handler)](const HttpRequest& request) {
        {
            const std::scoped_lock lock(m_mutex);
            m_requests << request.target;
        }
        return handler(request);
    };
    QMetaObject::invokeMethod(
        &m_anchor,
        [&] {
            m_server = std::make_unique<HttpServer>(noting, tls);
            m_origin = QString("%1://127.0.0.1:%2")
                           .arg(tls ? "https" : "http")
                           .arg(m_server->listen(QHostAddress::LocalHost, 0).value());
        },
        Qt::BlockingQueuedConnection);
}

WebServer::~WebServer()
{
    QMetaObject::invokeMethod(&m_anchor, [this] { m_server.reset(); }, Qt::BlockingQueuedConnection);
    m_thread.quit();
    m_thread.wait();
}

QStringList WebServer::requests() const
{
    const std::scoped_lock lock(m_mutex);
    return m_requests;
}

} // namespace baken::test
