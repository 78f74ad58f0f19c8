#include "core/site/serials.h"

#include "core/alert/serial.h"
#include "core/base/ids.h"
#include "core/store/alert_store.h"

namespace baken {

namespace {

constexpr qint64 phoneMemorySeconds = qint64{24} * 60 * 60;

} // namespace

Result<quint16> chooseSerial(Database& store, const Site& site, const Clock& clock, const Broadcast& broadcast)
{
    const QDateTime restored = timeOf(TRY(store.meta("restored")));
    const qint64 reserveSeconds = phoneMemorySeconds + site.settings.policy.longestMinutes * qint64{60};
    const bool usesReserve = site.settings.isSpare || restored.secsTo(broadcast.sent) < reserveSeconds;
    // Two stores of one meldkamer that know nothing of each other, copies included, at least start far apart.
    const quint32 start = digestOf((clock.uptime().boot + site.folders.root).toUtf8()).left(7).toUInt(nullptr, 16);
    return nextSerial(TRY(serialsOnAirSince(store, broadcast.sent.addSecs(-phoneMemorySeconds))),
                      serialBlockOf(site.settings.meldkamer, usesReserve ? SerialUse::Reserve : SerialUse::Usual),
                      start + TRY(broadcastCount(store)),
                      broadcast.replaces.empty() ? std::nullopt : std::optional(broadcast.replaces.back().serial));
}

Result<> useReserveSerials(Database& store, const QDateTime& now)
{
    return store.setMeta("restored", QString::number(now.toMSecsSinceEpoch()));
}

} // namespace baken
