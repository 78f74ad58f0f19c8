// Mutual TLS requests through libcurl. Unlike HttpClient it runs no event loop, so no other job of the calling thread
// can begin in the middle of a call.
#pragma once

#include "core/net/http.h"
#include "core/net/tls.h"

namespace baken {

struct HttpsCall {
    QByteArray method = "GET";
    QString url;
    /// Each as "Name: value".
    QList<QByteArray> headers;
    QByteArray body;
    /// How long the server may stay silent.
    std::chrono::milliseconds patience{5'000};
    /// Is asked now and then.
    std::function<bool()> keepGoing;
};

/// Keeps its connections open between calls. One thread at a time may use it.
class HttpsLine {
public:
    explicit HttpsLine(TlsFiles files);
    ~HttpsLine();
    Q_DISABLE_COPY_MOVE(HttpsLine)

    /// `problem` is set only if no whole answer came.
    HttpReply call(const HttpsCall& call);

private:
    TlsFiles m_files;
    void* m_connections;
};

} // namespace baken
