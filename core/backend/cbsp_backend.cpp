#include "core/backend/cbsp_backend.h"

#include "core/backend/cell_table.h"
#include "core/base/language.h"

#include <QDeadlineTimer>
#include <QNetworkProxy>

namespace baken {

namespace {

/// A cause that only says that the controller is as we want it already does not count.
Result<> checkAnswer(const CbspMessage& answer, CbspType request, quint8 harmless)
{
    QStringList causes;
    for (const quint8 cause : answer.causes)
        if (cause != harmless)
            causes << QString::number(cause, 16).rightJustified(2, '0');
    if (answer.completes(request) || (!answer.causes.empty() && causes.isEmpty()))
        return {};
    const qsizetype count = causes.size();
    causes.removeDuplicates();
    return refused(Tr::tr("Cells that refused: %1 (cause %2).").arg(count).arg(causes.join(", ")));
}

} // namespace

CbspBackend::CbspBackend(const BackendSettings& settings, const Clock& clock)
    : Backend(settings.name, Mode::Live), m_settings(settings), m_clock(clock)
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
}

Result<> CbspBackend::connect()
{
    // Without an event loop, only a read notices that the peer has gone.
    m_socket.waitForReadyRead(0);
    if (m_socket.state() == QAbstractSocket::ConnectedState)
        return {};
    m_socket.abort();
    m_received.clear();
    m_socket.connectToHost(m_settings.host, m_settings.port);
    if (!m_socket.waitForConnected(m_settings.timeoutMilliseconds))
        return failed(
            QString("%1:%2 %3").arg(m_settings.host, QString::number(m_settings.port), m_socket.errorString()));
    return {};
}

Result<CbspMessage> CbspBackend::exchange(const QByteArray& request, std::optional<quint16> serial, Outcome& record)
{
    const auto type = static_cast<CbspType>(request.at(0));
    const QDeadlineTimer deadline(m_settings.timeoutMilliseconds);
    auto hangUp = qScopeGuard([this] { m_socket.abort(); }); // a late answer must not be taken for the next one
    record.payload += request.toHex() + '\n';
    m_socket.write(request);
    while (!deadline.hasExpired()) {
        m_received += m_socket.readAll();
        if (const std::optional<CbspMessage> message = TRY(takeCbspMessage(m_received))) {
            record.reply += message->bytes.toHex() + '\n';
            if ((message->completes(type) || message->fails(type)) &&
                (type == CbspType::Kill ? message->oldSerial : message->newSerial) == serial) {
                hangUp.dismiss();
                return *message;
            }
        } else if (!m_socket.waitForReadyRead(static_cast<int>(deadline.remainingTime()))) {
            break;
        }
    }
    return failed(Tr::tr("No answer in time."));
}

Result<> CbspBackend::write(const Broadcast& broadcast, const std::vector<CellId>& cells, Outcome& record)
{
    // CBSP knows no time of expiry, only a number of repeats.
    const double repeats = static_cast<double>(m_clock.now().secsTo(broadcast.expires)) / (cbspPeriod * 1.883);
    const auto count = static_cast<quint16>(std::clamp(repeats, 1.0, 65'535.0));
    const CellMessage message = TRY(packText(broadcast.text, broadcast.serial));
    if (!broadcast.replaces.empty() && broadcast.replaces.back().expires > m_clock.now() &&
        TRY(exchange(encodeWriteReplace(message, cells, count, broadcast.replaces.back().serial), broadcast.serial,
                     record))
            .completes(CbspType::WriteReplace))
        return {};
    // Also for an update in cells that its predecessor never reached, and for a retry.
    return checkAnswer(TRY(exchange(encodeWriteReplace(message, cells, count, std::nullopt), broadcast.serial, record)),
                       CbspType::WriteReplace, ReferenceInUse);
}

Result<> CbspBackend::kill(quint16 serial, Outcome& record)
{
    return checkAnswer(TRY(exchange(encodeKill(serial), serial, record)), CbspType::Kill, UnknownMessage);
}

Outcome CbspBackend::transmit(const Order& order)
{
    const Broadcast& broadcast = order.broadcast;
    Outcome outcome{DeliveryState::Accepted};
    const Result<> done = [&]() -> Result<> {
        std::vector<CellId> cells;
        if (order.action == Action::Broadcast && !broadcast.national) {
            cells = cellsServing(TRY(readCellTable(m_settings.cells)), broadcast.fence);
            // An empty list would mean every cell.
            if (cells.empty())
                return refused(Tr::tr("No cell in the table serves this area."));
        }
        TRY(connect());
        TRY(order.action == Action::Stop ? kill(broadcast.serial, outcome) : write(broadcast, cells, outcome));
        for (const BroadcastRef& earlier : broadcast.replaces)
            if (earlier.expires > m_clock.now())
                TRY(kill(earlier.serial, outcome));
        return {};
    }();
    if (!done) {
        const DeliveryState unfinished = outcome.payload.isEmpty() ? DeliveryState::Waiting : DeliveryState::Unknown;
        outcome.state = done.error().kind == Error::Kind::Refused ? DeliveryState::Refused : unfinished;
        outcome.detail = done.error().message;
    }
    return outcome;
}

Result<QString> CbspBackend::testLink()
{
    Outcome unused;
    TRY(readCellTable(m_settings.cells));
    TRY(connect());
    TRY(exchange(encodeKeepAlive(), std::nullopt, unused));
    return QString();
}

} // namespace baken
