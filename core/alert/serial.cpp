#include "core/alert/serial.h"

#include "core/base/language.h"
#include "core/geo/meldkamers.h"

namespace baken {

namespace {

constexpr int networkWide = 1 << 14;
constexpr int messageCodes = 1'024;
constexpr int updateNumbers = 16;
/// A first alert starts below this, which leaves room to count its updates on.
constexpr int startingUpdates = 12;

int codeOf(quint16 serial)
{
    return serial / updateNumbers % messageCodes;
}

/// Every serial of the block: from `position` on, through all codes before it takes the next update number.
std::vector<quint16> serialsOf(SerialBlock block, quint32 position)
{
    const int start = static_cast<int>(position % (block.codes * startingUpdates));
    std::vector<quint16> serials;
    for (int index = start; index < start + block.codes * updateNumbers; ++index) {
        const int code = block.firstCode + index % block.codes;
        serials.push_back(networkWide + code * updateNumbers + index / block.codes % updateNumbers);
    }
    return serials;
}

} // namespace

SerialBlock serialBlockOf(const QString& meldkamer, SerialUse use)
{
    constexpr int usualCodes = 64;
    constexpr int reserveCodes = 21;
    constexpr int firstCode = 4; // twelve blocks fill the rest
    const int first = firstCode + static_cast<int>(meldkamerIds().indexOf(meldkamer)) * (usualCodes + reserveCodes);
    return use == SerialUse::Usual ? SerialBlock{first, usualCodes} : SerialBlock{first + usualCodes, reserveCodes};
}

Result<quint16> nextSerial(const QSet<quint16>& taken, SerialBlock block, quint32 position,
                           std::optional<quint16> predecessor)
{
    if (predecessor) {
        const auto next = static_cast<quint16>(*predecessor + 1);
        const bool isInBlock = codeOf(next) >= block.firstCode && codeOf(next) < block.firstCode + block.codes;
        if (isInBlock && codeOf(next) == codeOf(*predecessor) && !taken.contains(next))
            return next;
    }
    QSet<int> takenCodes;
    for (const quint16 serial : taken)
        takenCodes << codeOf(serial);
    const std::vector<quint16> own = serialsOf(block, position);
    for (const quint16 serial : own)
        if (!takenCodes.contains(codeOf(serial)))
            return serial;
    for (const quint16 serial : own)
        if (!taken.contains(serial))
            return serial;
    // A number that another meldkamer might use is better than no warning.
    for (const quint16 serial : serialsOf({.firstCode = 0, .codes = messageCodes}, position))
        if (!taken.contains(serial))
            return serial;
    return refused(Tr::tr("Every serial number has been used in the last 24 hours."));
}

} // namespace baken
