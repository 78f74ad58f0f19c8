// One contract that every kind of back end keeps, each against its own peer.
#include "core/backend/simulator.h"
#include "core/base/ids.h"
#include "tests/support/live_site.h"
#include "tests/support/osmo_bsc.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>

namespace baken::test {

namespace {

/// The other end of a back end.
struct Peer {
    virtual ~Peer() = default;
    virtual QByteArray settings() = 0;
    /// The serial numbers on air, as the peer itself tells.
    virtual QList<int> onAir() = 0;
    virtual void fail() = 0;

    Mode mode = Mode::Live;
    Folder folder;
};

struct SimulatorPeer : Peer {
    SimulatorPeer() { mode = Mode::Training; }
    QByteArray settings() override { return folder.write("training/empty", {}), QByteArray(); }
    void fail() override { must(network.setLink(SimulatedLink::Down)); }

    QList<int> onAir() override
    {
        QList<int> serials;
        for (const Reception& reception : must(network.everything()))
            if (reception.stillOnAir)
                serials << reception.serial;
        return serials;
    }

    SystemClock clock;
    Simulator network{folder.path("training"), clock};
};

QList<int> onAirAfter(const std::vector<CapMessage>& messages)
{
    QMap<QString, int> serials;
    for (const CapMessage& message : messages) {
        for (const QString& reference : message.references)
            serials.remove(reference.section(',', 1, 1));
        if (message.type != "Cancel")
            serials[message.identifier] = message.infos.at(0).headline.toInt();
    }
    return serials.values();
}

struct CapPeer : Peer {
    QByteArray settings() override { return capSettings({broker->url()}); }
    QList<int> onAir() override { return onAirAfter(broker->accepted()); }
    void fail() override { broker.reset(); }

    std::unique_ptr<Broker> broker = std::make_unique<Broker>();
};

struct PluginPeer : Peer {
    QByteArray settings() override
    {
        QDir().mkpath(folder.path("spool"));
        return pluginSettings(folder.path("spool"));
    }

    QList<int> onAir() override
    {
        std::vector<CapMessage> messages;
        for (const QFileInfo& file : QDir(folder.path("spool")).entryInfoList(QDir::Files, QDir::Name))
            messages.push_back(
                must(readCap(QJsonDocument::fromJson(contentOf(file.filePath()))["cap"].toString().toUtf8())));
        return onAirAfter(messages);
    }

    void fail() override { QDir(folder.path("spool")).removeRecursively(); }
};

struct CbspPeer : Peer {
    QByteArray settings() override { return bsc.settings(); }
    QList<int> onAir() override { return bsc.onAir(); }
    void fail() override { bsc.stop(); }

    OsmoBsc bsc;
};

std::unique_ptr<Backend> backendFor(Peer& peer)
{
    static const SystemClock clock;
    peer.folder.write("settings.toml", peer.settings());
    const SitePtr site = must(openSite({peer.folder.path()}, peer.mode));
    return endpointsOf(*site, clock).front().connect();
}

Order orderOf(const QString& identifier, quint16 serial, Mode mode, LonLat where = weert)
{
    Broadcast broadcast = freeze(soundDraft(), fitGeofence(square(where, 900)), {}, mode, SystemClock().now());
    broadcast.identifier = identifier;
    broadcast.serial = serial;
    broadcast.title = QString::number(serial);
    return {Action::Broadcast, identifier, broadcast.sent, broadcast};
}

void keepsTheContract(Peer&& peer)
{
    const std::unique_ptr<Backend> backend = backendFor(peer);
    const auto deliversTwice = [&](Order order) {
        for (int attempt = 0; attempt < 2; ++attempt) {
            order.isRepeat = attempt > 0;
            const Outcome outcome = backend->deliver(order);
            CAPTURE(order.identifier, attempt, outcome.detail, outcome.reply);
            CHECK(outcome.state == DeliveryState::Accepted);
        }
    };
    CHECK(must(backend->testLink()).isEmpty());
    CHECK(backend->deliver(orderOf("0", 0x4000, peer.mode == Mode::Live ? Mode::Training : Mode::Live)).state ==
          DeliveryState::Refused);
    CHECK(peer.onAir().isEmpty());

    const Order first = orderOf("1", 0x4010, peer.mode);
    deliversTwice(first);
    CHECK(peer.onAir() == QList{0x4010});
    Order update = orderOf("2", 0x4011, peer.mode);
    update.broadcast.kind = Kind::Update;
    update.broadcast.replaces = {static_cast<const BroadcastRef&>(first.broadcast)};
    update.ending << first.identifier;
    deliversTwice(update);
    CHECK(peer.onAir() == QList{0x4011});
    deliversTwice({Action::Stop, "3", update.issued, update.broadcast});
    CHECK(peer.onAir().isEmpty());

    peer.fail();
    CHECK_FALSE(backend->testLink().has_value());
    CHECK(backend->deliver(orderOf("4", 0x4020, peer.mode)).state == DeliveryState::Waiting);
}

} // namespace

TEST_CASE("The simulator keeps the contract", "[live]")
{
    keepsTheContract(SimulatorPeer());
}

TEST_CASE("CAP over HTTPS keeps the contract", "[live]")
{
    keepsTheContract(CapPeer());
}

TEST_CASE("The example plug-in keeps the contract", "[live]")
{
    keepsTheContract(PluginPeer());
}

TEST_CASE("CBSP keeps the contract with osmo-bsc", "[live]")
{
    keepsTheContract(CbspPeer());
}

TEST_CASE("CBSP sends to the cells that serve the area, and never to all for want of any", "[live]")
{
    CbspPeer peer;
    const std::unique_ptr<Backend> backend = backendFor(peer);
    const Outcome nowhere = backend->deliver(orderOf("1", 0x4010, Mode::Live, moerdijk));
    CHECK(nowhere.state == DeliveryState::Refused);
    CHECK(nowhere.payload.isEmpty());
    const Outcome unknownCell = backend->deliver(orderOf("2", 0x4020, Mode::Live, utrecht));
    CHECK(unknownCell.state == DeliveryState::Refused);
    CHECK(peer.onAir().isEmpty());

    const Order order = orderOf("3", 0x4030, Mode::Live, beside(weert, 2'400, 0));
    const QByteArray sent = QByteArray::fromHex(backend->deliver(order).payload);
    const QStringList fields =
        cbspFields(sent, {"cbsp.lac", "cbsp.num_bcast_req", "cbsp.cb_page_content", "_ws.expert"});
    CHECK(fields.value(0).toInt(nullptr, 0) == 23);
    CHECK(fields.value(1) == "61"); // an hour at one repeat in 58 seconds
    mentions(fields.value(2), order.broadcast.text.left(60));
    CHECK(fields.value(3).trimmed().isEmpty());
}

} // namespace baken::test
