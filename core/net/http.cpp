#include "core/net/http.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QTimer>

namespace baken {

QNetworkRequest requestFor(const QUrl& url)
{
    QNetworkRequest request(url);
    request.setHeader(QNetworkRequest::UserAgentHeader, "Baken/" BAKEN_VERSION);
    request.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    return request;
}

HttpReply HttpClient::get(const QUrl& url, const std::function<bool()>& keepGoing)
{
    // An address can come from a server's reply, and Qt would also read a file: URL.
    if (url.scheme() != "http" && url.scheme() != "https")
        return {.problem = Tr::tr("“%1” is not a web address.").arg(url.toString())};
    return await(m_network.get(requestFor(url)), [&](bool) { return !keepGoing || keepGoing(); });
}

HttpReply HttpClient::post(QNetworkRequest request, const QByteArray& body, const std::function<bool(bool)>& keepGoing)
{
    request.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    return await(m_network.post(request, body), keepGoing);
}

HttpReply HttpClient::await(QNetworkReply* started, const std::function<bool(bool)>& keepGoing) const
{
    const std::unique_ptr<QNetworkReply> reply(started);
    const QDeadlineTimer deadline(m_timeout);
    HttpReply result;
    QEventLoop loop;
    QTimer watch;
    QObject::connect(started, &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QObject::connect(started, &QNetworkReply::requestSent, &loop, [&] { result.sent = true; });
    const auto look = [&] {
        if (reply->bytesAvailable() > m_largestReply)
            result.problem = Tr::tr("The answer is too large.");
        else if (deadline.hasExpired() || (keepGoing && !keepGoing(result.sent)))
            result.problem = Tr::tr("No answer in time.");
        if (!result.problem.isEmpty())
            reply->abort();
    };
    QObject::connect(&watch, &QTimer::timeout, &loop, look);
    // On a new connection this is the last moment at which nothing has left.
    QObject::connect(started, &QNetworkReply::encrypted, &loop, [&] {
        look();
        result.sent = result.sent || result.problem.isEmpty();
    });
    watch.start(50);
    if (!reply->isFinished())
        loop.exec();

    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    result.sent = result.sent || status != 0 || reply->error() == QNetworkReply::RemoteHostClosedError;
    if (!result.problem.isEmpty())
        return result;
    result.body = reply->read(m_largestReply);
    if (status >= 300 && reply->error() != QNetworkReply::InsecureRedirectError)
        result.problem = QString("HTTP %1").arg(status);
    else if (reply->error() != QNetworkReply::NoError || status < 200)
        return {0, {}, reply->errorString(), result.sent};
    result.status = status;
    return result;
}

} // namespace baken
