// One contract that every kind of back end keeps, each against its own peer.
#include "core/backend/simulator.h"
#include "core/base/ids.h"
#include "tests/support/live_site.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QTcpSocket>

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
    void fail() override { must(network.setOutage(true)); }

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
        return QString("[[backend]]\nname = 'vendor'\ntype = 'plugin'\nlibrary = '%1'\noptions = {folder = '%2'}")
            .arg(programPath("libspool_plugin.so"), folder.path("spool"))
            .toUtf8();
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

/// Debian's osmo-bsc with one cell in Weert. Its ports are fixed, so it gets a loopback address of its own.
struct CbspPeer : Peer {
    CbspPeer()
    {
        const QString config = "log stderr\n logging level set-all error\nline vty\n bind %1\nctrl\n bind "
                               "%1\ne1_input\n e1_line 0 driver ipa\n ipa bind %1\n"
                               "network\n network country code 1\n mobile network code 1\n bts 0\n  type osmo-bts\n  "
                               "band DCS1800\n  cell_identity 1\n"
                               "  location_area_code 23\n  ipa unit-id 1800 0\n  trx 0\n   arfcn 868\n   timeslot 0\n  "
                               "  phys_chan_config CCCH+SDCCH4+CBCH\n"
                               "   timeslot 1\n    phys_chan_config TCH/F\nmsc 0\n codec-list fr1\ncbc\n mode server\n "
                               "server\n  local-ip %1\n  local-port 48049\n";
        bsc = std::make_unique<Background>("osmo-bsc",
                                           QStringList{"-c", folder.write("bsc.cfg", config.arg(address).toUtf8())});
        REQUIRE(eventually([&] { return ask("show version").contains("OsmoBSC"); }));
    }

    QString ask(const QByteArray& command) const
    {
        QTcpSocket console;
        console.connectToHost(address, 4242);
        QByteArray answer;
        if (console.waitForConnected(1'000) && console.write(command + "\r\n") > 0)
            while (answer.count("OsmoBSC> ") < 2 && console.waitForReadyRead(5'000))
                answer += console.readAll();
        return QString::fromLatin1(answer);
    }

    QByteArray settings() override
    {
        folder.write("cells.csv", "lac;ci;lon;lat;range_m\n23;1;5,7069;51,2517;2000\n24;7;5,12;52,09;2000\n");
        return "[[backend]]\nname = 'bsc'\ntype = 'cbsp'\ncells_file = 'cells.csv'\nhost = '" + address.toUtf8() + '\'';
    }

    QList<int> onAir() override
    {
        QList<int> serials;
        for (const QRegularExpressionMatch& line :
             QRegularExpression(R"(1113 \|\s+(\w{4}) \|)").globalMatch(ask("show bts 0 smscb basic")))
            serials << line.captured(1).toInt(nullptr, 16);
        return serials;
    }

    void fail() override { bsc.reset(); }

    QString address = QString("127.48.%1.%2")
                          .arg(QCoreApplication::applicationPid() / 250 % 250)
                          .arg(QCoreApplication::applicationPid() % 250 + 1);
    std::unique_ptr<Background> bsc;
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

/// What tshark reads in one message.
QStringList cbspFields(const QByteArray& message, const QStringList& names)
{
    const Folder folder;
    const auto dissect = [&](const QStringList& wrapping, QStringList options) {
        run("text2pcap", wrapping + QStringList{"-q", folder.write("cbsp.txt", "000000 " + message.toHex(' ')),
                                                folder.path("cbsp.pcap")});
        for (const QString& name : names)
            options << "-e" << name;
        return run("tshark", QStringList{"-r", folder.path("cbsp.pcap"), "-T", "fields"} + options);
    };
    // Wireshark 4.4 misreads the length of CBSP over TCP, and 4.0 knows the dissector only by its port.
    Run read = dissect({"-l", "147"}, {"-o", R"x(uat:user_dlts:"User 0 (DLT=147)","cbsp","0","","0","")x"});
    if (read.status != 0)
        read = dissect({"-4", "127.0.0.1,127.0.0.1", "-T", "40000,48049"}, {});
    return QString(read.out).split('\t');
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
    CHECK(fields.value(1) == "127"); // an hour at one repeat in 28 seconds
    mentions(fields.value(2), order.broadcast.text.left(60));
    CHECK(fields.value(3).trimmed().isEmpty());
}

} // namespace baken::test
