#include "core/backend/simulator.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/wire/cell_broadcast.h"
#include "core/wire/geofence_bytes.h"

#include "core/base/ids.h"
#include <QFileInfo>

namespace baken {

namespace {

constexpr qsizetype mostKept = 200;

QString airPath(const QString& folder)
{
    return folder + "/simulator.json";
}

/// The file is there while the link does not work, and says so if it refuses.
QString outagePath(const QString& folder, const QString& attempt)
{
    return folder + "/simulator-outage" + (attempt.isEmpty() ? QString() : '-' + digestOf(attempt.toUtf8()).left(16));
}

Result<QJsonArray> readAir(const QString& folder)
{
    if (!QFile::exists(airPath(folder)))
        return QJsonArray();
    const QString text = TRY(readText(airPath(folder), 8 * mebibyte));
    return TRY(within(airPath(folder), parseJsonObject(text)))["air"].toArray();
}

} // namespace

Simulator::Simulator(QString folder, const Clock& clock)
    : Backend(backendName, Mode::Training), m_folder(std::move(folder)), m_clock(clock)
{
}

Result<QString> Simulator::probe(const KeepGoing& /*keepGoing*/)
{
    if (link() == SimulatedLink::Down)
        return failed(Tr::tr("Simulated outage."));
    TRY(readAir(m_folder));
    return QString();
}

Outcome Simulator::transmit(const Order& order, const KeepGoing& /*keepGoing*/)
{
    const Broadcast& broadcast = order.broadcast;
    const SimulatedLink state = link(broadcast.attempt);
    if (state == SimulatedLink::Down)
        return {DeliveryState::Waiting, Tr::tr("Simulated outage.")};
    if (state == SimulatedLink::Refuses && order.action == Action::Broadcast)
        return {DeliveryState::Refused, Tr::tr("Simulated refusal by the broker.")};
    const Result<QJsonArray> before = readAir(m_folder);
    if (!before)
        return {DeliveryState::Waiting, before.error().message};
    const Result<QByteArray> pdu = pduOf(broadcast);
    if (!pdu)
        return {DeliveryState::Refused, pdu.error().message};

    QStringList ending;
    for (const BroadcastRef& replaced : broadcast.replaces)
        ending << replaced.identifier;
    if (order.action == Action::Stop)
        ending << broadcast.identifier;
    QJsonArray air;
    bool known = false;
    for (const QJsonValue stored : *before) {
        QJsonObject entry = stored.toObject();
        known = known || entry["identifier"] == broadcast.identifier;
        if (ending.contains(entry["identifier"].toString()))
            entry["until"] = 0;
        if (air.size() < mostKept)
            air.append(entry);
    }
    const QByteArray payload = order.action == Action::Broadcast ? pdu->toHex() : QByteArray();
    if (order.action == Action::Broadcast && !known)
        air.prepend(QJsonObject{{"identifier", broadcast.identifier},
                                {"pdu", QString(payload)},
                                {"attempt", broadcast.attempt},
                                {"from", isoTime(m_clock.now())},
                                {"until", broadcast.expires.toSecsSinceEpoch()}});
    if (const Result<> saved = writeFile(airPath(m_folder), compactJson({{"format", 1}, {"air", air}})); !saved)
        return {DeliveryState::Waiting, saved.error().message};
    return {DeliveryState::Accepted, {}, payload};
}

Result<std::vector<Reception>> Simulator::listen(std::optional<LonLat> spot) const
{
    std::vector<Reception> receptions;
    for (const QJsonValue entry : TRY(readAir(m_folder))) {
        const CellMessage message = TRY(decodePdu(QByteArray::fromHex(entry["pdu"].toString().toLatin1())));
        const QDateTime received = TRY(parseIsoTime(entry["from"].toString()));
        // A phone that cannot read the geofence shows the message.
        const WarningArea area = decodeWarningArea(message.warningArea).value_or(WarningArea());
        if (!spot || area.holds(*spot))
            receptions.push_back({unpackText(message), message.serial, std::ssize(message.pages), received,
                                  m_clock.now().toSecsSinceEpoch() < entry["until"].toInteger(), area.polygons,
                                  entry["attempt"].toString()});
    }
    return receptions;
}

Result<std::vector<Reception>> Simulator::everything() const
{
    return listen(std::nullopt);
}

Result<std::vector<Reception>> Simulator::receivedAt(LonLat spot) const
{
    return listen(spot);
}

Result<> Simulator::setLink(SimulatedLink link, const QString& attempt)
{
    const QString path = outagePath(m_folder, attempt);
    if (link != SimulatedLink::Works)
        return writeFile(path, link == SimulatedLink::Refuses ? "refuses" : "");
    if (QFile::exists(path) && !QFile::remove(path))
        return failed(Tr::tr("%1: cannot be removed.").arg(path));
    return {};
}

SimulatedLink Simulator::link(const QString& attempt) const
{
    const QFileInfo file(outagePath(m_folder, attempt));
    if (!file.exists())
        return SimulatedLink::Works;
    return file.size() > 0 ? SimulatedLink::Refuses : SimulatedLink::Down;
}

} // namespace baken
