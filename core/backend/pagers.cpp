#include "core/backend/pagers.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/base/secrets.h"
#include "core/wire/flex.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QNetworkProxy>
#include <QRegularExpression>
#include <QTcpSocket>

namespace baken {

namespace {

class SnppSession {
public:
    explicit SnppSession(const PagerSettings& settings) : m_settings(settings)
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
    }

    Result<> open()
    {
        m_socket.connectToHost(m_settings.host, static_cast<quint16>(m_settings.port));
        if (!m_socket.waitForConnected(m_settings.timeoutMilliseconds))
            return failed(QString("%1:%2: %3").arg(m_settings.host).arg(m_settings.port).arg(m_socket.errorString()));
        if (TRY(reply()) != 220)
            return failed(m_last);
        if (m_settings.loginFile.isEmpty())
            return {};
        // Not through ask(): the password must stay out of the log.
        m_socket.write("LOGI " + TRY(readPrivateFile(m_settings.loginFile)).simplified() + "\r\n");
        return TRY(reply()) == 250 ? Result<>() : failed(m_last);
    }

    /// Gives the code of the answer.
    Result<int> ask(const QString& line)
    {
        sent += line.toLatin1() + "\r\n";
        m_socket.write(line.toLatin1() + "\r\n");
        return reply();
    }

    void quit()
    {
        m_socket.write("QUIT\r\n");
        m_socket.waitForReadyRead(200);
    }

    const QString& lastReply() const { return m_last; }

    QByteArray sent;
    QByteArray received;

private:
    Result<int> reply()
    {
        constexpr qint64 longestLine = 1'000;
        static const QRegularExpression wellFormed(R"(\A(\d{3})(-?))");
        for (const QDeadlineTimer deadline(m_settings.timeoutMilliseconds); !deadline.hasExpired();) {
            if (!m_socket.canReadLine() && m_socket.bytesAvailable() < longestLine) {
                if (!m_socket.waitForReadyRead(static_cast<int>(deadline.remainingTime())))
                    return failed(m_socket.errorString());
                continue;
            }
            m_last = QString::fromLatin1(m_socket.readLine(longestLine)).simplified();
            received = (received + m_last.toUtf8() + '\n').right(16 * longestLine);
            const QRegularExpressionMatch match = wellFormed.match(m_last);
            if (!match.hasMatch())
                return failed(Tr::tr("This is not an SNPP answer: %1").arg(m_last.left(60)));
            if (match.captured(2).isEmpty())
                return match.captured(1).toInt();
        }
        return failed(Tr::tr("The paging terminal does not answer."));
    }

    const PagerSettings& m_settings;
    QTcpSocket m_socket;
    QString m_last;
};

/// Everything before SEND, after which nothing has left yet. Gives the capcodes that the terminal does not take.
Result<QStringList> prepareSnpp(SnppSession& session, const Page& page)
{
    TRY(session.open());
    QStringList unknown;
    for (const Recipient& recipient : page.recipients) {
        const int code = TRY(session.ask("PAGE " + recipient.capcode.text()));
        if (code / 100 == 5)
            unknown << recipient.capcode.text();
        else if (code != 250)
            return failed(session.lastReply());
    }
    if (unknown.size() == std::ssize(page.recipients))
        return refused(session.lastReply());
    const int code = TRY(session.ask("MESS " + page.text));
    if (code != 250)
        return code / 100 == 5 ? refused(session.lastReply()) : failed(session.lastReply());
    return unknown;
}

} // namespace

Result<QString> PagerSimulator::testLink()
{
    return m_network.hasOutage() ? failed(Tr::tr("Simulated outage.")) : Result<QString>();
}

Outcome PagerSimulator::page(const Page& page)
{
    if (const Result<QString> link = testLink(); !link)
        return {DeliveryState::Waiting, link.error().message};
    return {DeliveryState::Accepted, {}, page.text.toLatin1()};
}

Result<QString> SnppBackend::testLink()
{
    SnppSession session(m_settings);
    TRY(session.open());
    session.quit();
    return QString();
}

Outcome SnppBackend::page(const Page& page)
{
    SnppSession session(m_settings);
    const auto outcome = [&](DeliveryState state, const QString& detail) {
        return Outcome{state, detail, session.sent, session.received};
    };
    const Result<QStringList> unknown = prepareSnpp(session, page);
    if (!unknown)
        return outcome(unknown.error().kind == Error::Kind::Refused ? DeliveryState::Refused : DeliveryState::Waiting,
                       unknown.error().message);

    const Result<int> code = session.ask("SEND");
    if (!code || (*code != 250 && *code / 100 != 5))
        return outcome(DeliveryState::Unknown, code ? session.lastReply() : code.error().message);
    session.quit();
    if (*code != 250)
        return outcome(DeliveryState::Refused, session.lastReply());
    if (!unknown->isEmpty())
        return outcome(DeliveryState::Refused,
                       Tr::tr("The terminal refused %1. The others were paged.").arg(formatList(*unknown, 20)));
    return outcome(DeliveryState::Accepted, {});
}

Result<QString> FlexFileBackend::testLink()
{
    TRY(makePrivateFolder(m_folder));
    if (!QFileInfo(m_folder).isWritable())
        return failed(Tr::tr("%1: cannot be written: %2").arg(m_folder, qt_error_string(EACCES)));
    return QString();
}

Outcome FlexFileBackend::page(const Page& page)
{
    const QString path = QString("%1/%2-%3.raw").arg(m_folder, page.sent.toString("yyyyMMdd-HHmmss"), page.id.left(8));
    std::ignore = makePrivateFolder(m_folder);
    if (const Result<> written = writeFile(path, flexBaseband(flexBits(page.capcodes(), page.text))); !written)
        return {DeliveryState::Waiting, written.error().message};
    return {DeliveryState::Accepted, QFileInfo(path).fileName(), page.text.toLatin1()};
}

} // namespace baken
