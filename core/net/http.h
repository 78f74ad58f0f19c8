// HTTP for worker threads: a call waits for its answer.
#pragma once

#include "core/base/progress.h"

#include <QNetworkAccessManager>
#include <QNetworkReply>

#include <chrono>

namespace baken {

struct HttpReply {
    int status = 0; ///< 0 if no whole answer came
    QByteArray body;
    QString problem;   ///< empty for a whole answer with a status of 200 to 299
    bool sent = false; ///< whether the server may have seen the request
};

/// Keeps its connections open between calls. Certificates are always verified.
class HttpClient {
public:
    HttpClient(std::chrono::milliseconds timeout, qint64 largestReply)
        : m_timeout(timeout), m_largestReply(largestReply)
    {
    }

    /// Follows redirects, though never from HTTPS to HTTP. `keepGoing` is asked now and then.
    HttpReply get(const QUrl& url, const std::function<bool()>& keepGoing = {});
    /// Follows no redirect. `keepGoing` is told whether the server may have seen the request.
    HttpReply post(QNetworkRequest request, const QByteArray& body, const std::function<bool(bool)>& keepGoing = {});

private:
    HttpReply await(QNetworkReply* started, const std::function<bool(bool)>& keepGoing) const;

    std::chrono::milliseconds m_timeout;
    qint64 m_largestReply;
    QNetworkAccessManager m_network;
};

QNetworkRequest requestFor(const QUrl& url);

} // namespace baken
