#include "core/wire/cell_broadcast.h"

#include "core/base/language.h"
#include "core/message/alphabet.h"
#include "core/wire/geofence_bytes.h"
#include "core/wire/octets.h"

namespace baken {

namespace {

constexpr qsizetype contentOctets = 82;
constexpr qsizetype pageHeaderOctets = 6;
constexpr qsizetype pduHeaderOctets = 7;
constexpr quint8 dutchGsm7 = 0x05;
constexpr quint8 plainUcs2 = 0x48;
constexpr quint8 gsm7AfterLanguage = 0x10;
constexpr quint8 ucs2AfterLanguage = 0x11;

CellMessage::Page packGsm7(const QString& text)
{
    QByteArray septets;
    for (const QChar character : text)
        septets += septetsOf(character);
    CellMessage::Page page{QByteArray(contentOctets, 0), static_cast<quint8>((septets.size() * 7 + 7) / 8)};
    septets = septets.leftJustified(septetsPerPage, '\r');
    for (qsizetype bit = 0; bit < septetsPerPage * 7; ++bit)
        page.content[bit / 8] =
            static_cast<char>(page.content[bit / 8] | (((septets[bit / 7] >> (bit % 7)) & 1) << (bit % 8)));
    return page;
}

CellMessage::Page packUcs2(const QString& text)
{
    CellMessage::Page page{{}, static_cast<quint8>(text.size() * 2)};
    for (const QChar character : text.leftJustified(unitsPerPage, '\r'))
        page.content += bigEndian(character.unicode(), 2);
    return page;
}

QString unpackPage(const CellMessage::Page& page, quint8 coding)
{
    const QByteArray used = page.content.left(page.used);
    if (coding == ucs2AfterLanguage || (coding & 0xCC) == plainUcs2) {
        QString text;
        for (qsizetype at = coding == ucs2AfterLanguage ? 2 : 0; at + 1 < used.size(); at += 2)
            text += QChar(static_cast<char16_t>(numberAt(used, at, 2)));
        return text;
    }
    QByteArray septets(used.size() * 8 / 7, 0);
    for (qsizetype bit = 0; bit < septets.size() * 7; ++bit)
        septets[bit / 7] =
            static_cast<char>(septets[bit / 7] | (((numberAt(used, bit / 8, 1) >> (bit % 8)) & 1) << (bit % 7)));
    return fromSeptets(septets).mid(coding == gsm7AfterLanguage ? 3 : 0);
}

Failure damagedMessage()
{
    return badInput(Tr::tr("The cell broadcast message is incomplete."));
}

} // namespace

Result<CellMessage> packText(const QString& text, quint16 serial)
{
    const QStringList pages = paginate(text);
    if (pages.isEmpty() || pages.size() > mostPages)
        return refused(Tr::tr("A message takes 1 to %1 pages, not %2.").arg(mostPages).arg(pages.size()));
    const bool gsm7 = alphabetFor(text) == Alphabet::Gsm7;
    CellMessage message{.serial = serial, .coding = gsm7 ? dutchGsm7 : plainUcs2};
    for (const QString& page : pages)
        message.pages.push_back(gsm7 ? packGsm7(page) : packUcs2(page));
    return message;
}

QString unpackText(const CellMessage& message)
{
    QString text;
    for (const CellMessage::Page& page : message.pages) {
        text += unpackPage(page, message.coding);
        while (text.endsWith('\r'))
            text.chop(1);
    }
    return text;
}

QByteArrayList encodeGsmPages(const CellMessage& message)
{
    QByteArrayList pages;
    for (const CellMessage::Page& page : message.pages)
        pages << bigEndian(message.serial, 2) + bigEndian(message.channel, 2) + bigEndian(message.coding, 1) +
                     bigEndian((pages.size() + 1) * 16 + std::ssize(message.pages), 1) + page.content;
    return pages;
}

Result<CellMessage> decodeGsmPages(const QByteArrayList& pages)
{
    if (pages.isEmpty())
        return damagedMessage();
    const QByteArray& first = pages.first();
    CellMessage message{static_cast<quint16>(numberAt(first, 0, 2)), static_cast<quint16>(numberAt(first, 2, 2)),
                        static_cast<quint8>(numberAt(first, 4, 1)), std::vector<CellMessage::Page>(pages.size())};
    for (const QByteArray& page : pages) {
        const quint32 index = numberAt(page, 5, 1) / 16 - 1;
        if (page.size() != pageHeaderOctets + contentOctets || page.left(5) != first.left(5) ||
            numberAt(page, 5, 1) % 16 != pages.size() || index >= pages.size() || message.pages[index].used > 0)
            return damagedMessage();
        message.pages[index] = {page.sliced(pageHeaderOctets), contentOctets};
    }
    return message;
}

QByteArray encodePdu(const CellMessage& message)
{
    QByteArray pdu = bigEndian(1, 1) + bigEndian(message.channel, 2) + bigEndian(message.serial, 2) +
                     bigEndian(message.coding, 1) + bigEndian(std::ssize(message.pages), 1);
    for (const CellMessage::Page& page : message.pages)
        pdu += page.content + bigEndian(page.used, 1);
    // Unlike every other number here, this length has its low octet first.
    if (const qsizetype length = message.warningArea.size(); length > 0)
        pdu += bigEndian(length % 256, 1) + bigEndian(length / 256, 1) + message.warningArea;
    return pdu;
}

Result<QByteArray> pduOf(const Broadcast& broadcast)
{
    CellMessage message = TRY(packText(broadcast.text, broadcast.serial));
    message.warningArea = TRY(encodeWarningArea({.polygons = broadcast.fence}));
    return encodePdu(message);
}

Result<CellMessage> decodePdu(const QByteArray& pdu)
{
    CellMessage message{static_cast<quint16>(numberAt(pdu, 3, 2)), static_cast<quint16>(numberAt(pdu, 1, 2)),
                        static_cast<quint8>(numberAt(pdu, 5, 1))};
    const qsizetype end = pduHeaderOctets + numberAt(pdu, 6, 1) * (contentOctets + 1);
    if (numberAt(pdu, 0, 1) != 1 || end == pduHeaderOctets || pdu.size() < end)
        return damagedMessage();
    for (qsizetype at = pduHeaderOctets; at < end; at += contentOctets + 1)
        message.pages.push_back(
            {pdu.mid(at, contentOctets), static_cast<quint8>(numberAt(pdu, at + contentOctets, 1))});
    const qsizetype length = numberAt(pdu, end, 1) + qsizetype{256} * numberAt(pdu, end + 1, 1);
    message.warningArea = pdu.mid(end + 2, length);
    if (message.warningArea.size() != length)
        return damagedMessage();
    return message;
}

} // namespace baken
