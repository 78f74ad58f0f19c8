#include "core/wire/cbsp.h"

#include "core/base/language.h"
#include "core/wire/octets.h"

#include <QHash>

namespace baken {

namespace {

enum Element : quint8 {
    Content = 0x01,
    OldSerial = 0x02,
    NewSerial = 0x03,
    CellList = 0x04,
    Category = 0x05,
    Period = 0x06,
    Broadcasts = 0x07,
    CompletedList = 0x08,
    FailureList = 0x09,
    Coding = 0x0C,
    MessageId = 0x0E,
    Channel = 0x12,
    PageCount = 0x13,
    KeepAlivePeriod = 0x18,
};
constexpr qsizetype cbspHeaderOctets = 4;
constexpr qsizetype longestCbspMessage = 200'000;
constexpr quint8 highestCbspType = 0x17;

QByteArray element(Element id, qint64 value, int octets)
{
    return bigEndian(id, 1) + bigEndian(value, octets);
}

QByteArray cellList(const std::vector<CellId>& cells)
{
    constexpr int byAreaAndCell = 1;
    constexpr int allCells = 6;
    QByteArray list = bigEndian(cells.empty() ? allCells : byAreaAndCell, 1);
    for (const CellId cell : cells)
        list += bigEndian(cell.area, 2) + bigEndian(cell.cell, 2);
    return element(CellList, list.size(), 2) + list;
}

QByteArray framed(CbspType type, const QByteArray& elements)
{
    return bigEndian(static_cast<quint8>(type), 1) + bigEndian(elements.size(), 3) + elements;
}

bool readCauses(const QByteArray& list, std::vector<quint8>& causes)
{
    static const QHash<quint32, int> idOctetsByKind{{0, 7}, {1, 4}, {2, 2}, {3, 0}, {4, 5}, {5, 2}, {6, 0}};
    for (qsizetype at = 0; at < list.size();) {
        const quint32 kind = numberAt(list, at, 1) % 16;
        at += 2 + idOctetsByKind.value(kind);
        if (!idOctetsByKind.contains(kind) || at > list.size())
            return false;
        causes.push_back(static_cast<quint8>(list[at - 1]));
    }
    return true;
}

bool readElements(const QByteArray& elements, CbspMessage& message)
{
    // The others have a length of their own, in two octets.
    static const QHash<quint32, int> fixedOctets{
        {0x01, 83}, {0x02, 2}, {0x03, 2},  {0x05, 1}, {0x06, 2}, {0x07, 2}, {0x0B, 1}, {0x0C, 1}, {0x0D, 1}, {0x0E, 2},
        {0x0F, 1},  {0x10, 2}, {0x11, 50}, {0x12, 1}, {0x13, 1}, {0x14, 1}, {0x15, 1}, {0x16, 1}, {0x17, 1}, {0x18, 1}};
    for (qsizetype at = 0; at < elements.size();) {
        const quint32 id = numberAt(elements, at, 1);
        const qsizetype start = at + (fixedOctets.contains(id) ? 1 : 3);
        at = start + fixedOctets.value(id, static_cast<int>(numberAt(elements, at + 1, 2)));
        if (at > elements.size() || (id == FailureList && !readCauses(elements.mid(start, at - start), message.causes)))
            return false;
        if ((id == CellList || id == CompletedList) && at - start > 1)
            message.listsSuccesses = true;
        if (id == NewSerial || id == OldSerial)
            (id == NewSerial ? message.newSerial : message.oldSerial) = numberAt(elements, start, 2);
    }
    return true;
}

} // namespace

quint16 codedPeriod(int period, PeriodCoding coding)
{
    return static_cast<quint16>(coding == PeriodCoding::Osmocom ? period : period / 16 * 256 + period % 16);
}

QByteArray encodeWriteReplace(const CellMessage& message, const std::vector<CellId>& cells, quint16 broadcasts,
                              std::optional<quint16> oldSerial, quint16 period)
{
    constexpr int basicChannel = 0;
    constexpr int normalCategory = 2;
    QByteArray elements = element(MessageId, message.channel, 2) + element(NewSerial, message.serial, 2);
    if (oldSerial)
        elements += element(OldSerial, *oldSerial, 2);
    elements += cellList(cells) + element(Channel, basicChannel, 1) + element(Category, normalCategory, 1) +
                element(Period, period, 2) + element(Broadcasts, broadcasts, 2) +
                element(PageCount, std::ssize(message.pages), 1) + element(Coding, message.coding, 1);
    for (const CellMessage::Page& page : message.pages)
        elements += element(Content, page.used, 1) + page.content;
    return framed(CbspType::WriteReplace, elements);
}

QByteArray encodeKill(quint16 serial)
{
    return framed(CbspType::Kill, element(MessageId, nlAlertChannel, 2) + element(OldSerial, serial, 2) + cellList({}) +
                                      element(Channel, 0, 1));
}

QByteArray encodeKeepAlive(int seconds)
{
    // Up to 10 the code counts seconds, and from there steps of two.
    return framed(CbspType::KeepAlive, element(KeepAlivePeriod, seconds <= 10 ? seconds : 10 + (seconds - 9) / 2, 1));
}

Result<std::optional<CbspMessage>> takeCbspMessage(QByteArray& received)
{
    if (received.size() < cbspHeaderOctets)
        return std::optional<CbspMessage>();
    const qsizetype size = cbspHeaderOctets + numberAt(received, 1, 3);
    CbspMessage message{.type = static_cast<quint8>(received[0]), .bytes = received.left(size)};
    const bool plausible = message.type > 0 && message.type <= highestCbspType && size <= longestCbspMessage;
    if (plausible && received.size() < size)
        return std::optional<CbspMessage>();
    if (!plausible || !readElements(message.bytes.mid(cbspHeaderOctets), message))
        return failed(Tr::tr("The answer cannot be understood."));
    received.remove(0, size);
    return std::optional(message);
}

} // namespace baken
