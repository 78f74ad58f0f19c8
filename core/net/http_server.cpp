#include "core/net/http_server.h"

#include "core/base/language.h"

#include <QUrl>

#include <gnutls/gnutls.h>
#include <microhttpd.h>
#include <netinet/in.h>
#include <poll.h>

namespace baken {

struct HttpServer::State {
    Options options;
    Handler handler;
    TlsPems pems;
    MHD_Daemon* daemon = nullptr;
};

namespace {

constexpr unsigned mostConnections = 4'000;
constexpr unsigned mostConnectionsOfOneAddress = 500;
constexpr unsigned idleClientSeconds = 60;

struct Incoming {
    HttpRequest request;
    /// Known once the head is in.
    std::optional<qint64> largestBody;
};

gnutls_session_t tlsSessionOf(MHD_Connection* connection)
{
    const MHD_ConnectionInfo* info = MHD_get_connection_info(connection, MHD_CONNECTION_INFO_GNUTLS_SESSION);
    return info ? static_cast<gnutls_session_t>(info->tls_session) : nullptr;
}

// By itself the library asks for a client's certificate, but neither requires nor verifies it.
void followConnection(void* /*state*/, MHD_Connection* connection, void** context, MHD_ConnectionNotificationCode event)
{
    if (event == MHD_CONNECTION_NOTIFY_CLOSED) {
        delete static_cast<CertificateHolder*>(*context);
        return;
    }
    *context = new CertificateHolder;
    if (gnutls_session_t session = tlsSessionOf(connection)) {
        gnutls_certificate_server_set_request(session, GNUTLS_CERT_REQUIRE);
        gnutls_session_set_verify_cert(session, nullptr, 0);
    }
}

CertificateHolder clientOf(MHD_Connection* connection)
{
    auto& known = *static_cast<CertificateHolder*>(
        MHD_get_connection_info(connection, MHD_CONNECTION_INFO_SOCKET_CONTEXT)->socket_context);
    unsigned count = 0;
    if (gnutls_session_t session = tlsSessionOf(connection); session && known.fingerprint.isEmpty())
        if (const gnutls_datum_t* chain = gnutls_certificate_get_peers(session, &count))
            known = holderOf(
                QSslCertificate(QByteArray(reinterpret_cast<const char*>(chain->data), chain->size), QSsl::Der));
    return known;
}

void readHead(MHD_Connection* connection, HttpRequest& request)
{
    MHD_get_connection_values(
        connection, MHD_HEADER_KIND,
        [](void* target, MHD_ValueKind, const char* name, const char* value) {
            static_cast<HttpRequest*>(target)->headers[QByteArray(name).toLower()] = value;
            return MHD_YES;
        },
        &request);
    request.client = clientOf(connection);
    request.isAbandoned = [socket =
                               MHD_get_connection_info(connection, MHD_CONNECTION_INFO_CONNECTION_FD)->connect_fd] {
        pollfd watched{.fd = socket, .events = POLLRDHUP};
        return poll(&watched, 1, 0) > 0;
    };
}

MHD_Result sendAnswer(MHD_Connection* connection, const HttpAnswer& answer)
{
    if (answer.status == 0)
        return MHD_NO;
    MHD_Response* response = MHD_create_response_from_buffer(
        answer.body.size(), const_cast<char*>(answer.body.constData()), MHD_RESPMEM_MUST_COPY);
    if (answer.headers.contains(MHD_HTTP_HEADER_CONTENT_LENGTH))
        MHD_set_response_options(response, MHD_RF_INSANITY_HEADER_CONTENT_LENGTH, MHD_RO_END);
    for (const QByteArray& name : answer.headers.keys())
        MHD_add_response_header(response, name.constData(), answer.headers[name].constData());
    const MHD_Result queued = MHD_queue_response(connection, answer.status, response);
    MHD_destroy_response(response);
    return queued;
}

/// Is called for the head, for each piece of the body, and once more at the end.
MHD_Result takePiece(void* server, MHD_Connection* connection, const char* /*path*/, const char* method,
                     const char* /*version*/, const char* piece, size_t* size, void** context)
{
    const auto& state = *static_cast<HttpServer::State*>(server);
    Incoming& incoming = *static_cast<Incoming*>(*context);
    HttpRequest& request = incoming.request;
    if (!incoming.largestBody) {
        request.method = method;
        readHead(connection, request);
        incoming.largestBody = state.options.largestBody(request);
        request.isTooLarge =
            request.headers.value("content-length").toDouble() > static_cast<double>(*incoming.largestBody);
        if (!request.isTooLarge)
            return MHD_YES;
    } else if (*size > 0) {
        // A body in chunks tells no length beforehand, and the library cannot answer in the middle of one.
        const auto length = static_cast<qsizetype>(std::exchange(*size, 0));
        request.body.append(piece, length);
        return request.body.size() > *incoming.largestBody ? MHD_NO : MHD_YES;
    }
    return sendAnswer(connection, state.handler(request));
}

sockaddr_storage socketAddressOf(const QHostAddress& address, quint16 port)
{
    sockaddr_storage storage{};
    if (address.protocol() == QAbstractSocket::IPv4Protocol) {
        const sockaddr_in four{
            .sin_family = AF_INET, .sin_port = htons(port), .sin_addr = {htonl(address.toIPv4Address())}};
        std::memcpy(&storage, &four, sizeof four);
    } else {
        sockaddr_in6 six{.sin6_family = AF_INET6, .sin6_port = htons(port)};
        std::memcpy(&six.sin6_addr, address.toIPv6Address().c, sizeof six.sin6_addr);
        std::memcpy(&storage, &six, sizeof six);
    }
    return storage;
}

} // namespace

HttpServer::HttpServer() : m_state(std::make_unique<State>()) {}

HttpServer::~HttpServer()
{
    if (m_state->daemon)
        MHD_stop_daemon(m_state->daemon);
}

Result<std::unique_ptr<HttpServer>> HttpServer::start(Options options, Handler handler)
{
    std::unique_ptr<HttpServer> server(new HttpServer);
    State& state = *server->m_state;
    state = {.options = std::move(options), .handler = std::move(handler)};
    const QHostAddress& address = state.options.address;
    unsigned flags = MHD_USE_THREAD_PER_CONNECTION | MHD_USE_POLL_INTERNAL_THREAD | MHD_USE_ITC;
    if (address.protocol() != QAbstractSocket::IPv4Protocol)
        flags |= MHD_USE_DUAL_STACK;
    std::vector<MHD_OptionItem> tls;
    if (state.options.tls) {
        static std::string protocols = "NORMAL:-VERS-TLS1.0:-VERS-TLS1.1";
        state.pems = TRY(loadPems(*state.options.tls));
        flags |= MHD_USE_TLS;
        tls = {{MHD_OPTION_HTTPS_MEM_KEY, 0, state.pems.key.data()},
               {MHD_OPTION_HTTPS_MEM_CERT, 0, state.pems.certificate.data()},
               {MHD_OPTION_HTTPS_MEM_TRUST, 0, state.pems.authority.data()},
               {MHD_OPTION_HTTPS_PRIORITIES, 0, protocols.data()}};
    }
    tls.push_back({MHD_OPTION_END, 0, nullptr});
    const auto begin =
        +[](void*, const char* target, MHD_Connection*) -> void* { return new Incoming{{.target = target}}; };
    const auto end = +[](void*, MHD_Connection*, void** context, MHD_RequestTerminationCode) {
        delete static_cast<Incoming*>(std::exchange(*context, nullptr));
    };
    sockaddr_storage place = socketAddressOf(address, state.options.port);
    // clang-format off
    state.daemon = MHD_start_daemon(flags, state.options.port, nullptr, nullptr, takePiece, &state,
                                    MHD_OPTION_SOCK_ADDR, &place,
                                    MHD_OPTION_CONNECTION_LIMIT, mostConnections,
                                    MHD_OPTION_PER_IP_CONNECTION_LIMIT, mostConnectionsOfOneAddress,
                                    MHD_OPTION_CONNECTION_TIMEOUT, idleClientSeconds,
                                    MHD_OPTION_NOTIFY_CONNECTION, followConnection, nullptr,
                                    MHD_OPTION_URI_LOG_CALLBACK, begin, nullptr,
                                    MHD_OPTION_NOTIFY_COMPLETED, end, nullptr,
                                    MHD_OPTION_ARRAY, tls.data(), MHD_OPTION_END);
    // clang-format on
    if (!state.daemon)
        return failed(Tr::tr("Cannot listen on %1, port %2: %3")
                          .arg(address.toString(), QString::number(state.options.port), qt_error_string()));
    return server;
}

QString HttpServer::origin() const
{
    QUrl url;
    url.setScheme(m_state->options.tls ? "https" : "http");
    url.setHost(m_state->options.address.toString());
    url.setPort(MHD_get_daemon_info(m_state->daemon, MHD_DAEMON_INFO_BIND_PORT)->port);
    return url.toString();
}

} // namespace baken
