#include "core/alert/serial.h"

#include "core/base/language.h"

namespace baken {

Result<quint16> nextSerial(const QSet<quint16>& taken, quint16 latest, std::optional<quint16> predecessor)
{
    constexpr int networkWide = 1 << 14;
    constexpr int codes = 1024;
    constexpr int updates = 16;
    if (predecessor && *predecessor % updates < updates - 1 && !taken.contains(*predecessor + 1))
        return static_cast<quint16>(*predecessor + 1);
    for (int update = 0; update < updates; ++update) {
        for (int step = 1; step <= codes; ++step) {
            const auto serial =
                static_cast<quint16>(networkWide + (latest / updates + step) % codes * updates + update);
            if (!taken.contains(serial))
                return serial;
        }
    }
    return refused(Tr::tr("Every serial number has been used in the last 24 hours."));
}

} // namespace baken
