#include "core/backend/cbsp_link.h"

#include "core/base/diagnostics.h"
#include "core/base/language.h"

#include <QDeadlineTimer>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

namespace baken {

namespace {

int freshEpoch()
{
    static std::atomic<int> last = 0;
    return ++last;
}

bool isAnswerTo(const CbspMessage& answer, const CbspMessage& request)
{
    const auto type = static_cast<CbspType>(request.type);
    const bool namesTheSame = type == CbspType::Kill ? answer.oldSerial == request.oldSerial
                                                     : answer.newSerial == request.newSerial &&
                                                           (!answer.oldSerial || answer.oldSerial == request.oldSerial);
    return (answer.completes(type) || answer.fails(type)) && namesTheSame;
}

} // namespace

CbspLink::CbspLink(BackendSettings settings, int keepAliveSeconds)
    : m_settings(std::move(settings)), m_keepAliveSeconds(keepAliveSeconds), m_epoch(freshEpoch())
{
    m_home->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, m_home, &QObject::deleteLater);
    m_thread.start();
    QMetaObject::invokeMethod(m_home, [this] { setUp(); });
}

CbspLink::~CbspLink()
{
    QMetaObject::invokeMethod(m_home, [this] { m_socket->disconnect(m_home); }, Qt::BlockingQueuedConnection);
    m_thread.quit();
    m_thread.wait();
}

bool CbspLink::waitUntil(std::unique_lock<std::mutex>& lock, const std::function<bool()>& done,
                         const std::function<bool()>& keepGoing)
{
    const QDeadlineTimer deadline(m_settings.timeoutMilliseconds);
    while (!m_changed.wait_for(lock, std::chrono::milliseconds(50), done))
        if (deadline.hasExpired() || !keepGoing())
            return false;
    return true;
}

Result<> CbspLink::connect(const KeepGoing& keepGoing)
{
    std::unique_lock lock(m_mutex);
    if (m_phase == Phase::Down) {
        m_phase = Phase::Connecting;
        QMetaObject::invokeMethod(m_home, [this] { open(); });
    }
    const bool isKnown =
        waitUntil(lock, [this] { return m_phase != Phase::Connecting; }, [&] { return keepGoing(false); });
    if (m_phase == Phase::Up)
        return {};
    return failed(
        QString("%1:%2 %3")
            .arg(m_settings.host, QString::number(m_settings.port), isKnown ? m_cause : Tr::tr("No answer in time.")));
}

Result<CbspMessage> CbspLink::exchange(const QByteArray& request, const KeepGoing& keepGoing)
{
    QByteArray bytes = request;
    Question question{.request = TRY(takeCbspMessage(bytes)).value_or(CbspMessage())};
    std::unique_lock lock(m_mutex);
    if (m_phase != Phase::Up)
        return failed(m_cause);
    m_questions.push_back(&question);
    qCDebug(cbspLog).noquote() << m_settings.name << ">" << request.left(16).toHex();
    QMetaObject::invokeMethod(m_home, [this, request] { m_socket->write(request); });
    waitUntil(lock, [&] { return question.answer.has_value(); }, [&] { return keepGoing(true); });
    m_questions.remove(&question);
    if (question.answer)
        return *question.answer;
    QMetaObject::invokeMethod(m_home, [this] { askForLife(); });
    return failed(Tr::tr("No answer in time."));
}

void CbspLink::setUp()
{
    m_socket = new QTcpSocket(m_home);
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_pulse = new QTimer(m_home);
    m_pulse->setTimerType(Qt::PreciseTimer);
    m_pulse->setInterval(m_keepAliveSeconds * 900); // ahead of the time that it announces
    m_silence = new QTimer(m_home);
    m_silence->setInterval(m_settings.timeoutMilliseconds);
    QObject::connect(m_pulse, &QTimer::timeout, m_home, [this] { askForLife(); });
    QObject::connect(m_silence, &QTimer::timeout, m_home, [this] { hangUp(Tr::tr("No answer in time.")); });
    QObject::connect(m_socket, &QTcpSocket::readyRead, m_home, [this] { receive(); });
    QObject::connect(m_socket, &QTcpSocket::errorOccurred, m_home, [this] { hangUp(m_socket->errorString()); });
    QObject::connect(m_socket, &QTcpSocket::connected, m_home, [this] {
        qCInfo(cbspLog).noquote() << m_settings.name << "connected to" << m_settings.host << m_settings.port;
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_silence->stop();
        m_pulse->start();
        const std::scoped_lock lock(m_mutex);
        m_phase = Phase::Up;
        m_changed.notify_all();
    });
}

void CbspLink::open()
{
    m_received.clear();
    m_isGreeted = false;
    m_silence->start();
    m_socket->connectToHost(m_settings.host, m_settings.port);
}

void CbspLink::receive()
{
    m_silence->stop();
    m_received += m_socket->readAll();
    for (;;) {
        const Result<std::optional<CbspMessage>> taken = takeCbspMessage(m_received);
        if (!taken)
            hangUp(taken.error().message);
        if (!taken || !*taken)
            return;
        const CbspMessage& message = **taken;
        qCDebug(cbspLog).noquote() << m_settings.name << "<" << message.bytes.left(64).toHex();
        // A controller opens every connection with a restart, and a new connection has a new epoch already.
        if (message.type == static_cast<quint8>(CbspType::Restart) && m_isGreeted) {
            qCWarning(cbspLog).noquote() << m_settings.name << "reports a restart";
            m_epoch = freshEpoch();
        }
        m_isGreeted = true;
        const std::scoped_lock lock(m_mutex);
        for (Question* question : m_questions)
            if (!question->answer && isAnswerTo(message, question->request))
                question->answer = message;
        m_changed.notify_all();
    }
}

void CbspLink::askForLife()
{
    if (m_socket->state() != QAbstractSocket::ConnectedState)
        return;
    m_socket->write(keepAlive());
    if (!m_silence->isActive())
        m_silence->start();
}

void CbspLink::hangUp(const QString& cause)
{
    qCInfo(cbspLog).noquote() << m_settings.name << "is not connected:" << cause;
    m_socket->abort();
    m_pulse->stop();
    m_silence->stop();
    m_epoch = freshEpoch();
    const std::scoped_lock lock(m_mutex);
    m_phase = Phase::Down;
    m_cause = cause;
    for (Question* question : m_questions)
        if (!question->answer)
            question->answer = failed(cause);
    m_changed.notify_all();
}

} // namespace baken
