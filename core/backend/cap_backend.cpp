#include "core/backend/cap_backend.h"

#include "core/base/diagnostics.h"
#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/base/secrets.h"
#include "core/wire/cap.h"

#include <QRegularExpression>

namespace baken {

namespace {

constexpr qint64 largestAnswer = 65'536;

bool isAbout(const CapMessage& answer, const QString& identifier)
{
    return std::ranges::any_of(answer.references,
                               [&](const QString& reference) { return reference.section(',', 1, 1) == identifier; });
}

/// What a broker says in refusing: the note of a CAP Error, or the start of a plain text.
QString reasonIn(const HttpReply& reply, const Result<CapMessage>& answer)
{
    constexpr qsizetype longest = 200;
    if (answer)
        return answer->note.left(longest);
    return reply.body.trimmed().startsWith('<') ? QString() : QString::fromUtf8(reply.body).left(longest);
}

/// In TLS 1.3 a server turns a client's certificate down after the client has begun to send, and reads nothing.
bool refusesOurCertificate(const HttpReply& reply)
{
    static const QRegularExpression alert(
        "alert (unknown ca|bad certificate|certificate (expired|revoked|required|unknown))");
    return reply.status == 0 && reply.problem.contains(alert);
}

// A proxy's login page also comes with status 200, so a body must be a CAP Ack of this very message.
Outcome judge(const HttpReply& reply, const QString& identifier, bool acceptAnyBody)
{
    using enum DeliveryState;
    const Result<CapMessage> answer = readCap(reply.body);
    const bool rejects = answer && answer->type == "Error" && isAbout(*answer, identifier);
    // With an Idempotency-Key, this says that an earlier request is still being handled.
    if (reply.status == 409)
        return {Unknown, reply.problem};
    if (rejects || QList{400, 413, 422}.contains(reply.status))
        return {Refused, (reply.problem + ' ' + reasonIn(reply, answer)).simplified()};
    if (reply.problem.isEmpty()) {
        const bool acknowledges = answer && answer->type == "Ack" && isAbout(*answer, identifier);
        if (acknowledges || reply.body.trimmed().isEmpty() || acceptAnyBody)
            return {Accepted};
        return {Unknown, Tr::tr("The answer cannot be understood.")};
    }
    if (refusesOurCertificate(reply))
        return {Waiting, Tr::tr("The broker does not accept our certificate.")};
    const bool turnedAway = reply.status >= 300 && reply.status < 500;
    return {!reply.sent || turnedAway ? Waiting : Unknown, reply.problem};
}

} // namespace

CapBackend::CapBackend(const BackendSettings& settings, QString meldkamer, const Clock& clock, Preferred preferred)
    : Backend(settings.name, Mode::Live),
      m_settings(settings),
      m_meldkamer(std::move(meldkamer)),
      m_clock(clock),
      m_http(std::chrono::milliseconds(settings.timeoutMilliseconds), largestAnswer),
      m_preferred(std::move(preferred))
{
}

Result<QByteArray> CapBackend::sign(const QByteArray& cap)
{
    if (!m_signer) {
        m_tls = TRY(loadTls(m_settings.tls));
        const QByteArray key = TRY(readPrivateFile(m_settings.signingKey));
        m_signer = TRY(within(m_settings.signingKey,
                              XmlSigner::create(key, TRY(readFile(m_settings.signingCertificate, mebibyte)))));
    }
    return m_signer->sign(cap);
}

Outcome CapBackend::post(const QString& url, const QString& identifier, const QByteArray& payload,
                         const KeepGoing& keepGoing)
{
    QNetworkRequest request = requestFor(url);
    request.setSslConfiguration(m_tls);
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/cap+xml; charset=utf-8");
    request.setRawHeader("Idempotency-Key", identifier.toUtf8());
    const HttpReply reply = m_http.post(request, payload, keepGoing);
    Outcome outcome = judge(reply, identifier, m_settings.acceptAnyBody);
    static const QRegularExpression separator("[/?&=]");
    QStringList tokens = (QUrl(url).path() + '?' + QUrl(url).query()).split(separator);
    tokens.removeIf([](const QString& part) { return part.size() < 8; });
    outcome.detail = withoutSecrets(outcome.detail, tokens);
    outcome.detail = (QUrl(url).adjusted(QUrl::RemoveUserInfo).authority() + ' ' + outcome.detail).trimmed();
    outcome.reply = reply.body;
    qCDebug(capLog).noquote() << name() << identifier << "status" << reply.status << deliveryStateNames()[outcome.state]
                              << outcome.detail;
    return outcome;
}

Outcome CapBackend::transmit(const Order& order, const KeepGoing& keepGoing)
{
    const Result<QByteArray> payload = sign(writeCap(order, CapStatus::Actual));
    if (!payload)
        return {DeliveryState::Waiting, payload.error().message};
    Outcome whole{DeliveryState::Waiting, {}, *payload};
    QStringList details;
    const qsizetype first = *m_preferred;
    for (qsizetype step = 0; step < m_settings.urls.size() && keepGoing(false); ++step) {
        const qsizetype route = (first + step) % m_settings.urls.size();
        const Outcome outcome = post(m_settings.urls[route], order.identifier, *payload, keepGoing);
        details << outcome.detail;
        whole.reply += outcome.reply;
        // That a standby refuses it does not take it from a primary that may have it.
        if (outcome.state == DeliveryState::Accepted || whole.state != DeliveryState::Unknown)
            whole.state = outcome.state;
        if (outcome.state == DeliveryState::Accepted || outcome.state == DeliveryState::Refused) {
            *m_preferred = route;
            break;
        }
    }
    if (whole.state != DeliveryState::Accepted)
        m_signer.reset(); // a renewed certificate may be what mends it
    whole.detail = details.join("; ");
    return whole;
}

Result<QString> CapBackend::probe(const KeepGoing& keepGoing)
{
    QStringList problems;
    for (qsizetype route = m_settings.urls.size() - 1; route >= 0; --route) {
        const QString identifier = newId();
        const Outcome outcome = post(m_settings.urls[route], identifier,
                                     TRY(sign(writeCapLinkTest(identifier, m_meldkamer, m_clock.now()))), keepGoing);
        if (outcome.state == DeliveryState::Accepted)
            *m_preferred = route;
        else
            problems.prepend(outcome.detail);
    }
    if (problems.size() < m_settings.urls.size())
        return problems.join("; ");
    m_signer.reset();
    return failed(problems.join("; "));
}

} // namespace baken
