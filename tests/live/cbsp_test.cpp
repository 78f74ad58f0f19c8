// What a base station controller holds when cells refuse, fill up or restart.
#include "core/outbox/dispatcher.h"
#include "core/wire/cbsp.h"
#include "tests/support/osmo_bsc.h"

#include <QTcpServer>
#include <QTcpSocket>

namespace baken::test {

namespace {

QList<int> serialsOf(const std::vector<Alert>& alerts)
{
    QList<int> serials;
    for (const Alert& alert : alerts)
        serials << alert.broadcast->serial;
    std::ranges::sort(serials);
    return serials;
}

/// Dutch and English of nearly full length. One ë makes it 11 pages.
Draft bilingualDraft(int number)
{
    Draft draft = numberedDraft(number);
    draft.message.parts[Part::Location] =
        "in Weert, bij de grens met België. De rook trekt over het centrum en de wijken.";
    draft.message.parts[Part::Action] = "Blijf uit de rook. Sluit ramen en deuren en zet de ventilatie uit.";
    draft.message.parts[Part::Translation] =
        "Fire in Weert, near the border with Belgium. The smoke is moving over the centre and its "
        "districts. Stay out of the smoke. Close windows and doors and turn off ventilation.";
    return draft;
}

} // namespace

TEST_CASE("Two ordinary bilingual alerts fit one cell, and one that does not is written when there is room", "[live]")
{
    const OsmoBsc bsc;
    LiveOffice office(bsc.settings());
    std::vector<Alert> sent;
    for (int number = 1; number <= 2; ++number) {
        sent.push_back(office.sent(bilingualDraft(number), anyOverlap()));
        REQUIRE(sent.back().broadcast->text.size() > qsizetype{8} * 41);
        CHECK(office.deliver("bsc") == 0);
    }
    CHECK(bsc.onAir() == serialsOf(sent));

    while (sent.size() < 12 && office.deliver("bsc") == 0)
        sent.push_back(office.sent(bilingualDraft(9), anyOverlap()));
    CHECK(office.onAir(sent.back()) == "no");
    mentions(office.reload(sent.back()).deliveries.at(0).detail, "A cell is full");
    must(office.desk->stop(office.sender, sent.front().id));
    CHECK(office.deliver("bsc") == 0);
    sent.erase(sent.begin());
    CHECK(bsc.onAir() == serialsOf(sent));
}

TEST_CASE("One bad cell makes a broadcast partial, and it can be stopped", "[live]")
{
    const OsmoBsc bsc;
    LiveOffice office(bsc.settings());
    Draft draft = soundDraft();
    draft.area.shapes.emplace_back(rectangle(beside(weert, 9'000, 0), 4'600, 4'600));
    const LonLat unknownCell = beside(weert, 9'000, 0);
    QFile table(office.desk->site()->settings.backends.at(0).cells);
    REQUIRE(table.open(QIODevice::Append));
    table.write(QString("23;99;%1;%2;2000\n").arg(unknownCell.lon).arg(unknownCell.lat).replace('.', ',').toUtf8());
    table.close();

    const Alert alert = office.sent(draft, {{"area-thin-coverage", "Twee cellen"}});
    office.deliver("bsc");
    CHECK(bsc.onAir() == serialsOf({alert}));
    CHECK(office.deliveryStates(alert) == QStringList{"partial"});
    CHECK(office.onAir(alert) == "yes");
    must(office.desk->stop(office.sender, alert.id));
    office.deliver("bsc");
    CHECK(bsc.onAir().isEmpty());
    CHECK(office.onAir(alert) == "no");
}

TEST_CASE("A controller that restarts gets its broadcasts again, and not those that were stopped", "[live]")
{
    OsmoBsc bsc;
    LiveOffice office(bsc.settings());
    const Dispatcher dispatcher(office.desk->site(), office.clock);
    const Alert first = office.sent(numberedDraft(1));
    const Alert second = office.sent(numberedDraft(2), anyOverlap());
    REQUIRE(eventually([&] { return office.onAir(first) == "yes" && office.onAir(second) == "yes"; }));

    bsc.stop();
    CHECK(eventually([&] { return office.onAir(first) == "unknown"; }));
    must(office.desk->stop(office.sender, second.id));
    bsc.start();
    CHECK(eventually([&] { return office.onAir(first) == "yes" && office.onAir(second) == "no"; }));
    CHECK(bsc.onAir() == serialsOf({first}));
}

TEST_CASE("Another sender's message with our serial number is not taken for ours, nor killed", "[live]")
{
    const OsmoBsc bsc;
    LiveOffice office(bsc.settings());
    const Alert alert = office.sent();
    Order foreign{.broadcast = *alert.broadcast};
    foreign.broadcast.text = "Van een ander";
    CHECK(endpointOf(*office.desk->site(), "bsc", office.clock).connect()->deliver(foreign).state ==
          DeliveryState::Accepted);
    office.deliver("bsc");
    CHECK(office.deliveryStates(alert) == QStringList{"refused"});
    must(office.desk->stop(office.sender, alert.id));
    office.deliver("bsc");
    CHECK(bsc.onAir() == serialsOf({alert}));
}

TEST_CASE("A controller that keeps to the standard gets the same period in its own coding", "[live]")
{
    const OsmoBsc bsc;
    LiveOffice office(bsc.settings() + "standard_period = true");
    const Order order{.broadcast = must(office.sent().broadcast)};
    const Outcome outcome = endpointOf(*office.desk->site(), "bsc", office.clock).connect()->deliver(order);
    CHECK(cbspFields(QByteArray::fromHex(outcome.payload), {"cbsp.rep_period"}).at(0).toInt() == 31);
}

TEST_CASE("The keep-alive comes by itself at the period that it announces", "[live]")
{
    QTcpServer server;
    REQUIRE(server.listen(QHostAddress::LocalHost));
    const Folder folder;
    folder.write("settings.toml",
                 "site.link_test_seconds = 1\n" + cbspSettings(folder, "127.0.0.1", server.serverPort()));
    const SystemClock clock;
    const std::unique_ptr<Backend> backend =
        endpointOf(*must(openSite({folder.path()}, Mode::Live)), "bsc", clock).connect();
    std::ignore = backend->testLink([&](bool hasLeft) { return !hasLeft; }); // only to connect
    REQUIRE(eventually([&] { return server.hasPendingConnections(); }));
    const QTcpSocket* peer = server.nextPendingConnection();
    REQUIRE(eventually([&] { return peer->bytesAvailable() >= 4 * encodeKeepAlive(1).size(); }));

    for (const int seconds : {1, 10, 30})
        CHECK(cbspFields(encodeKeepAlive(seconds), {"cbsp.keepalive_rep_period"}).at(0).toInt() == seconds);
}

} // namespace baken::test
