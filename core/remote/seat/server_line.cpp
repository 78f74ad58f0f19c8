#include "core/remote/seat/server_line.h"

#include "core/remote/protocol.h"

#include <QJsonDocument>
#include <QThread>

namespace baken {

namespace {

using namespace std::chrono_literals;

/// Long enough for a server to be started again.
constexpr auto keepAskingFor = 20s;

SeatMemory& memoryOf(const Site& site)
{
    static std::mutex mutex;
    static std::map<std::pair<QString, QStringList>, SeatMemory> memories;
    const std::scoped_lock lock(mutex);
    return memories[{site.folders.root, site.serverUrls()}];
}

std::chrono::milliseconds patienceIn(int round, const ServerCall& call, qsizetype servers)
{
    if (call.patience == ServerCall::Patience::Endless)
        return 24h;
    // A stop must not wait long for a server that hangs while another is well.
    if (call.patience == ServerCall::Patience::Brief || (round == 0 && servers > 1))
        return heartbeat + 2s;
    return round == 0 ? 15s : 60s;
}

QList<QByteArray> headersOf(const ServerCall& call, Mode mode)
{
    QList<QByteArray> headers{"Baken-Mode: " + modeNames()[mode].toLatin1(),
                              currentLanguage() == Language::English ? "Accept-Language: en" : "Accept-Language: nl",
                              call.method == "PUT" ? "Content-Type: application/octet-stream"
                                                   : "Content-Type: application/json"};
    const auto add = [&](const char* start, const QString& value) {
        if (!value.isEmpty())
            headers << start + QUrl::toPercentEncoding(value);
    };
    add("Authorization: Bearer ", call.pass.token());
    add("Baken-Account: ", mode == Mode::Training ? call.pass.account() : QString());
    add("Baken-For: ", call.pass.scope());
    add("Idempotency-Key: ", call.identity);
    return headers;
}

} // namespace

ServerLine::ServerLine(const Site& site)
    : m_urls(site.serverUrls()),
      m_tls(site.settings.seat.tls),
      m_mode(site.mode),
      m_memory(memoryOf(site)),
      m_https(m_tls)
{
}

bool ServerLine::goesOn(const ServerCall& call) const
{
    return (!call.keepGoing || call.keepGoing()) && (!m_keepGoing || m_keepGoing());
}

std::optional<HttpReply> ServerLine::tryEach(const ServerCall& call, std::chrono::milliseconds patience, Error& problem)
{
    const qsizetype first = m_memory.preferred;
    QStringList causes;
    std::optional<Error> failure;
    for (qsizetype step = 0; step < m_urls.size() && goesOn(call); ++step) {
        const qsizetype index = (first + step) % m_urls.size();
        const QUrl server(m_urls[index]);
        HttpReply reply =
            m_https.call({.method = call.method,
                          .url = server.toString(QUrl::StripTrailingSlash | QUrl::RemovePath) + "/v1/" + call.path,
                          .headers = headersOf(call, m_mode),
                          .body = call.body,
                          .patience = patience,
                          .keepGoing = [&] { return goesOn(call); }});
        // Long work that has failed would only fail as slowly at the next server.
        if (reply.status != 0 && (reply.status != 503 || call.patience == ServerCall::Patience::Endless)) {
            if (step > 0)
                m_memory.preferred = index;
            return reply;
        }
        m_wentUnanswered = m_wentUnanswered || (reply.status == 0 && reply.sent);
        m_isInDoubt = m_isInDoubt || reply.sent;
        if (reply.status == 0)
            causes << server.authority() + ": " + reply.problem;
        else
            failure = errorInAnswer(reply.status, reply.body);
    }
    problem =
        failure.value_or(Error{Error::Kind::Failed, Tr::tr("The server cannot be reached. %1").arg(causes.join(' '))});
    return std::nullopt;
}

Result<QByteArray> ServerLine::fetch(const ServerCall& call)
{
    m_isInDoubt = m_wentUnanswered = false;
    if (!m_hasSoundKeys)
        TRY(loadPems(m_tls));
    m_hasSoundKeys = true;
    const QDeadlineTimer deadline(keepAskingFor);
    Error problem;
    for (int round = 0;; ++round) {
        const std::optional<HttpReply> reply = tryEach(call, patienceIn(round, call, m_urls.size()), problem);
        // A server that finds the sign-in gone, or the seat too busy, has not looked at what became of the change.
        const bool isSettled = reply && !(m_wentUnanswered && (reply->status == 401 || reply->status == 429));
        if (isSettled) {
            m_isInDoubt = false;
            return reply->status == 200 ? Result<QByteArray>(reply->body)
                                        : Failure(errorInAnswer(reply->status, reply->body));
        }
        if (reply)
            problem = errorInAnswer(reply->status, reply->body);
        if (!goesOn(call))
            return refused(call.identity.isEmpty() || !m_isInDoubt
                               ? Tr::tr("Cancelled. Nothing was changed.")
                               : Tr::tr("Cancelled. The server may have finished it already."));
        const bool asksAgain = call.identity.isEmpty() ? round == 0 : !deadline.hasExpired();
        if (!m_wentUnanswered || !asksAgain || call.patience == ServerCall::Patience::Brief)
            break;
        QThread::msleep(250);
    }
    if (m_wentUnanswered && !call.identity.isEmpty())
        problem.message += ' ' + Tr::tr("This may or may not have been done. Look before you repeat it.");
    return Failure(problem);
}

Result<QJsonObject> ServerLine::ask(const ServerCall& call)
{
    const QJsonDocument answer = QJsonDocument::fromJson(TRY(fetch(call)));
    if (!answer.isObject())
        return failed(Tr::tr("What answers at the server's address is not Baken."));
    return answer.object();
}

} // namespace baken
