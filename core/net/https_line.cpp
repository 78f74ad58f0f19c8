#include "core/net/https_line.h"

#include <QDeadlineTimer>
#include <QFile>

#include <curl/curl.h>

namespace baken {

namespace {

constexpr long connectingMilliseconds = 3'000;
constexpr int askEveryMilliseconds = 50;

QString causeOf(CURLcode code)
{
    switch (code) {
    case CURLE_COULDNT_RESOLVE_HOST:
        return Tr::tr("The name is not known.");
    case CURLE_COULDNT_CONNECT:
        return Tr::tr("Nothing answers at that address.");
    case CURLE_OPERATION_TIMEDOUT:
        return Tr::tr("No answer in time.");
    case CURLE_PEER_FAILED_VERIFICATION:
        return Tr::tr("Its certificate is not of this seat's authority, is for another name, or has expired.");
    case CURLE_SSL_CONNECT_ERROR:
    case CURLE_GOT_NOTHING:
    case CURLE_SEND_ERROR:
    case CURLE_RECV_ERROR:
        return Tr::tr("It closed the connection. If that goes on, it does not accept this seat's certificate.");
    default:
        return curl_easy_strerror(code);
    }
}

void useTls(CURL* handle, const TlsFiles& files)
{
    curl_easy_setopt(handle, CURLOPT_PROTOCOLS_STR, "https");
    curl_easy_setopt(handle, CURLOPT_SSLVERSION, static_cast<long>(CURL_SSLVERSION_TLSv1_2));
    curl_easy_setopt(handle, CURLOPT_CAINFO, QFile::encodeName(files.authority).constData());
    curl_easy_setopt(handle, CURLOPT_CAPATH, nullptr);
    curl_easy_setopt(handle, CURLOPT_SSLCERT, QFile::encodeName(files.certificate).constData());
    curl_easy_setopt(handle, CURLOPT_SSLKEY, QFile::encodeName(files.key).constData());
}

void reportTo(CURL* handle, HttpReply& reply)
{
    curl_easy_setopt(handle, CURLOPT_WRITEDATA, &reply);
    curl_easy_setopt(
        handle, CURLOPT_WRITEFUNCTION, +[](char* bytes, size_t, size_t size, void* target) {
            static_cast<HttpReply*>(target)->body.append(bytes, static_cast<qsizetype>(size));
            return size;
        });
    curl_easy_setopt(handle, CURLOPT_PREREQDATA, &reply);
    curl_easy_setopt(
        handle, CURLOPT_PREREQFUNCTION, +[](void* target, char*, char*, int, int) {
            static_cast<HttpReply*>(target)->sent = true;
            return CURL_PREREQFUNC_OK;
        });
}

curl_off_t bytesMoved(CURL* handle)
{
    curl_off_t up = 0;
    curl_off_t down = 0;
    curl_easy_getinfo(handle, CURLINFO_SIZE_UPLOAD_T, &up);
    curl_easy_getinfo(handle, CURLINFO_SIZE_DOWNLOAD_T, &down);
    return up + down;
}

CURLcode complete(CURLM* connections, CURL* handle, const HttpsCall& call)
{
    QDeadlineTimer silence(call.patience);
    curl_off_t moved = 0;
    for (int running = 0; curl_multi_perform(connections, &running) == CURLM_OK && running > 0;) {
        if (const curl_off_t now = bytesMoved(handle); std::exchange(moved, now) != now)
            silence.setRemainingTime(call.patience);
        if (silence.hasExpired() || (call.keepGoing && !call.keepGoing()))
            return CURLE_OPERATION_TIMEDOUT;
        curl_multi_poll(connections, nullptr, 0, askEveryMilliseconds, nullptr);
    }
    int left = 0;
    const CURLMsg* done = curl_multi_info_read(connections, &left);
    return done ? done->data.result : CURLE_FAILED_INIT;
}

} // namespace

HttpsLine::HttpsLine(TlsFiles files) : m_files(std::move(files))
{
    [[maybe_unused]] static const CURLcode started = curl_global_init(CURL_GLOBAL_DEFAULT);
    m_connections = curl_multi_init();
}

HttpsLine::~HttpsLine()
{
    curl_multi_cleanup(m_connections);
}

HttpReply HttpsLine::call(const HttpsCall& call)
{
    HttpReply reply;
    CURL* handle = curl_easy_init();
    curl_slist* headers = nullptr;
    for (const QByteArray& header : call.headers)
        headers = curl_slist_append(headers, header.constData());
    curl_easy_setopt(handle, CURLOPT_URL, call.url.toUtf8().constData());
    curl_easy_setopt(handle, CURLOPT_CUSTOMREQUEST, call.method.constData());
    curl_easy_setopt(handle, CURLOPT_HTTPHEADER, headers);
    curl_easy_setopt(handle, CURLOPT_HTTP_VERSION, static_cast<long>(CURL_HTTP_VERSION_1_1));
    curl_easy_setopt(handle, CURLOPT_USERAGENT, "Baken/" BAKEN_VERSION);
    curl_easy_setopt(handle, CURLOPT_PROXY, "");
    curl_easy_setopt(handle, CURLOPT_NOSIGNAL, 1L);
    curl_easy_setopt(handle, CURLOPT_CONNECTTIMEOUT_MS, connectingMilliseconds);
    if (call.method != "GET") {
        curl_easy_setopt(handle, CURLOPT_POSTFIELDS, call.body.constData());
        curl_easy_setopt(handle, CURLOPT_POSTFIELDSIZE_LARGE, static_cast<curl_off_t>(call.body.size()));
    }
    useTls(handle, m_files);
    reportTo(handle, reply);

    curl_multi_add_handle(m_connections, handle);
    if (const CURLcode outcome = complete(m_connections, handle, call); outcome == CURLE_OK) {
        long status = 0;
        curl_easy_getinfo(handle, CURLINFO_RESPONSE_CODE, &status);
        reply.status = static_cast<int>(status);
    } else {
        reply.problem = causeOf(outcome);
    }
    curl_multi_remove_handle(m_connections, handle);
    curl_easy_cleanup(handle);
    curl_slist_free_all(headers);
    return reply;
}

} // namespace baken
