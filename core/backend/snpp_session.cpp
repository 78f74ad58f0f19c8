#include "core/backend/snpp_session.h"

#include "core/base/diagnostics.h"
#include "core/base/language.h"
#include "core/base/secrets.h"

#include <QDeadlineTimer>
#include <QEventLoop>
#include <QNetworkProxy>
#include <QRegularExpression>
#include <QTimer>

namespace baken {

SnppSession::SnppSession(const PagerSettings& settings, const KeepGoing& keepGoing, Outcome& record)
    : m_settings(settings), m_keepGoing(keepGoing), m_record(record)
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
}

Result<> SnppSession::open()
{
    m_socket.connectToHost(m_settings.host, static_cast<quint16>(m_settings.port));
    if (TRY(within(QString("%1:%2").arg(m_settings.host).arg(m_settings.port), reply())) != 220)
        return failed(m_last);
    if (m_settings.loginFile.isEmpty())
        return {};
    const QByteArray login = TRY(readPrivateFile(m_settings.loginFile)).simplified();
    m_secrets = QString::fromLatin1(login).split(' ');
    m_socket.write("LOGI " + login + "\r\n");
    return TRY(reply()) == 250 ? Result<>() : failed(m_last);
}

Result<int> SnppSession::ask(const QString& line, int patienceMilliseconds)
{
    m_hasLeft = line == "SEND";
    qCDebug(snppLog).noquote() << m_settings.name << ">" << line.left(line.startsWith("MESS") ? 4 : 20);
    m_record.payload += line.toLatin1() + "\r\n";
    m_socket.write(line.toLatin1() + "\r\n");
    return reply(patienceMilliseconds);
}

void SnppSession::quit()
{
    m_socket.write("QUIT\r\n");
    m_socket.waitForReadyRead(200);
}

Result<> SnppSession::waitFor(const std::function<bool()>& ready, const QDeadlineTimer& deadline)
{
    QEventLoop loop;
    QTimer watch;
    QObject::connect(&m_socket, &QTcpSocket::readyRead, &loop, &QEventLoop::quit);
    QObject::connect(&m_socket, &QTcpSocket::errorOccurred, &loop, &QEventLoop::quit);
    QObject::connect(&watch, &QTimer::timeout, &loop, &QEventLoop::quit);
    watch.start(50);
    while (!ready()) {
        if (m_socket.state() == QAbstractSocket::UnconnectedState)
            return failed(m_socket.errorString());
        if (deadline.hasExpired() || !m_keepGoing(m_hasLeft))
            return failed(Tr::tr("The paging terminal does not answer."));
        loop.exec();
    }
    return {};
}

Result<int> SnppSession::reply(int patienceMilliseconds)
{
    constexpr qint64 longestLine = 1'000;
    static const QRegularExpression wellFormed(R"(\A(\d{3})(-?))");
    for (const QDeadlineTimer deadline(std::min(m_settings.timeoutMilliseconds, patienceMilliseconds));
         !deadline.hasExpired();) {
        TRY(waitFor([this] { return m_socket.canReadLine() || m_socket.bytesAvailable() >= longestLine; }, deadline));
        const QString line = QString::fromLatin1(m_socket.readLine(longestLine));
        m_last = withoutSecrets(line, m_secrets);
        qCDebug(snppLog).noquote() << m_settings.name << "<" << m_last;
        m_record.reply = (m_record.reply + m_last.toUtf8() + '\n').right(16 * longestLine);
        const QRegularExpressionMatch match = wellFormed.match(line.simplified());
        if (!match.hasMatch())
            return failed(Tr::tr("This is not an SNPP answer: %1").arg(m_last.left(60)));
        if (match.captured(2).isEmpty())
            return match.captured(1).toInt();
    }
    return failed(Tr::tr("The paging terminal does not answer."));
}

} // namespace baken
