#include "core/backend/cbsp_backend.h"

#include "core/backend/cell_table.h"
#include "core/base/language.h"

namespace baken {

namespace {

using CbspExchange = std::function<Result<CbspMessage>(const QByteArray& request)>;

/// What the cells made of a request.
struct CellResults {
    bool anyHasIt = false;
    /// One for each cell that is not as we want it.
    std::vector<quint8> causes;

    bool has(CbspCause cause) const { return std::ranges::count(causes, cause) > 0; }
};

QString describeCauses(const CellResults& results)
{
    QStringList codes;
    for (const quint8 cause : results.causes)
        codes << QString::number(cause, 16).rightJustified(2, '0');
    codes.removeDuplicates();
    QString text = Tr::tr("Cells that refused: %1 (cause %2).").arg(results.causes.size()).arg(codes.join(", "));
    if (results.has(CellFull))
        text += ' ' + Tr::tr("A cell is full; stopping another alert there makes room.");
    if (results.has(ReferenceInUse))
        text += ' ' + Tr::tr("Another sender uses this serial number; an update gets a new one.");
    return text;
}

/// `harmless` is a cause that only says that a cell is as we want it already.
CellResults resultsOf(const CbspMessage& answer, CbspType request, std::optional<CbspCause> harmless)
{
    constexpr quint8 unspecified = 0x0E;
    if (answer.completes(request))
        return {.anyHasIt = true};
    CellResults results{.anyHasIt = answer.listsSuccesses, .causes = answer.causes};
    if (results.causes.empty())
        results.causes.push_back(unspecified);
    if (harmless && std::erase(results.causes, *harmless) > 0)
        results.anyHasIt = true;
    return results;
}

std::vector<quint16> serialsEndedBy(const Order& order)
{
    std::vector<quint16> serials;
    for (const BroadcastRef& earlier : order.broadcast.replaces)
        if (order.ending.contains(earlier.identifier))
            serials.push_back(earlier.serial);
    return serials;
}

Result<CellResults> writeToCells(const Order& order, const std::vector<CellId>& cells, PeriodCoding coding,
                                 const CbspExchange& exchange)
{
    const Broadcast& broadcast = order.broadcast;
    const CellMessage message = TRY(packText(broadcast.text, broadcast.serial));
    // CBSP knows no time of expiry, only a number of repeats.
    const qint64 seconds = order.secondsLeft > 0 ? order.secondsLeft : broadcast.sent.secsTo(broadcast.expires);
    const auto repeats =
        static_cast<quint16>(std::clamp(static_cast<double>(seconds) / (cbspPeriod * 1.883), 1.0, 65'535.0));
    const auto write = [&](std::optional<quint16> oldSerial) {
        return exchange(encodeWriteReplace(message, cells, repeats, oldSerial, codedPeriod(cbspPeriod, coding)));
    };
    CellResults replaced;
    if (const std::vector<quint16> earlier = serialsEndedBy(order); !earlier.empty()) {
        replaced = resultsOf(TRY(write(earlier.back())), CbspType::WriteReplace, std::nullopt);
        if (replaced.causes.empty())
            return replaced;
    }
    // A plain write also serves the cells that a predecessor never reached. "In use" compares only the serial number,
    // so it is this message only if we may have written it before.
    const bool mayBeOurs = order.isRepeat || replaced.anyHasIt;
    CellResults written = resultsOf(TRY(write(std::nullopt)), CbspType::WriteReplace,
                                    mayBeOurs ? std::optional(ReferenceInUse) : std::nullopt);
    written.anyHasIt = written.anyHasIt || replaced.anyHasIt;
    return written;
}

Result<CellResults> killInCells(quint16 serial, const CbspExchange& exchange)
{
    return resultsOf(TRY(exchange(encodeKill(serial))), CbspType::Kill, UnknownMessage);
}

void judgeWrite(const CellResults& results, Outcome& outcome)
{
    const bool mayPass = results.has(CellFull) || results.has(NotOperational);
    if (results.causes.empty())
        outcome.state = DeliveryState::Accepted;
    else if (results.anyHasIt)
        outcome.state = DeliveryState::Partial;
    else
        outcome.state = mayPass ? DeliveryState::Waiting : DeliveryState::Refused;
    outcome.triesAgain = mayPass;
}

} // namespace

CbspBackend::CbspBackend(const BackendSettings& settings, std::shared_ptr<CbspLink> link)
    : Backend(settings.name, Mode::Live),
      m_cellTable(settings.cells),
      m_periodCoding(settings.hasStandardPeriod ? PeriodCoding::Standard : PeriodCoding::Osmocom),
      m_link(std::move(link))
{
}

Outcome CbspBackend::transmit(const Order& order, const KeepGoing& keepGoing)
{
    const Broadcast& broadcast = order.broadcast;
    Outcome outcome;
    const CbspExchange exchange = [&](const QByteArray& request) -> Result<CbspMessage> {
        // Every request is a new chance for it to go on air, so none follows a recall.
        if (!keepGoing(false))
            return failed(Tr::tr("No answer in time."));
        outcome.payload += request.toHex() + '\n';
        CbspMessage answer = TRY(m_link->exchange(request, keepGoing));
        outcome.reply += answer.bytes.toHex() + '\n';
        return answer;
    };
    const Result<CellResults> results = [&]() -> Result<CellResults> {
        std::vector<CellId> cells;
        if (order.action == Action::Broadcast && !broadcast.national) {
            cells = cellsServing(TRY(readCellTable(m_cellTable)), broadcast.fence);
            // An empty list would mean every cell.
            if (cells.empty())
                return refused(Tr::tr("No cell in the table serves this area."));
        }
        TRY(m_link->connect(keepGoing));
        outcome.epoch = m_link->epoch();
        return order.action == Action::Stop ? killInCells(broadcast.serial, exchange)
                                            : writeToCells(order, cells, m_periodCoding, exchange);
    }();
    if (!results) {
        const DeliveryState unfinished = outcome.payload.isEmpty() ? DeliveryState::Waiting : DeliveryState::Unknown;
        outcome.state = results.error().kind == Error::Kind::Refused ? DeliveryState::Refused : unfinished;
        outcome.detail = results.error().message;
        return outcome;
    }

    outcome.wasAnswered = true;
    outcome.detail = results->causes.empty() ? QString() : describeCauses(*results);
    if (order.action == Action::Stop)
        outcome.state = results->causes.empty() ? DeliveryState::Accepted : DeliveryState::Refused;
    else
        judgeWrite(*results, outcome);
    // A replacement touches only the new area's cells, and only the last predecessor.
    for (const quint16 serial : results->anyHasIt ? serialsEndedBy(order) : std::vector<quint16>())
        if (const Result<CellResults> killed = killInCells(serial, exchange); !killed || !killed->causes.empty())
            outcome.leavesEarlier = true;
    return outcome;
}

Result<QString> CbspBackend::probe(const KeepGoing& keepGoing)
{
    TRY(readCellTable(m_cellTable));
    TRY(m_link->connect(keepGoing));
    TRY(m_link->exchange(m_link->keepAlive(), keepGoing));
    return QString();
}

} // namespace baken
