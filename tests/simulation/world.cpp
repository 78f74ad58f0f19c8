#include "tests/simulation/world.h"

#include "tests/support/live_site.h"

namespace baken::test {

namespace {

using namespace std::chrono_literals;

/// Baken reads these, but never connects by them.
QByteArray settingsOf(const Station& station)
{
    const QMap<QString, QString> tables{
        {"broker",
         "[[backend]]\ntype = 'cap'\nurls = ['https://127.0.0.1:%1/cap']\nca_file = 'a'\ncertificate_file = 'a'\n"
         "key_file = 'a'\nsigning_certificate_file = 'a'\nsigning_key_file = 'a'\n"},
        {"bsc", "[[backend]]\ntype = 'cbsp'\nhost = '127.0.0.1'\nport = %1\ncells_file = 'a'\n"},
        {"vendor", "[[backend]]\ntype = 'plugin'\nlibrary = 'a'\noptions = {port = '%1'}\n"},
        {"terminal", "[[pager]]\ntype = 'snpp'\nhost = '127.0.0.1'\nport = %1\n"}};
    return (tables[station.name].arg(station.port) + "name = '" + station.name + "'\n").toUtf8();
}

} // namespace

QByteArray simulationSettings()
{
    return "rural_rule.enabled = false\n";
}

World::World(Desk& ownDesk, SimulatedClock& ownClock, unsigned seed, QMap<QString, qint64>& counts)
    : desk(ownDesk), clock(ownClock), dice(seed), m_settings(*ownDesk.site()), m_counts(counts)
{
    clock.real = clock.error = {};
    constexpr int many = 64;
    const int first = dice.below(3);
    for (int kind = 0; kind < 3; ++kind)
        if (kind == first || dice.oneIn(4))
            stations.push_back({.name = std::array{"broker", "bsc", "vendor"}.at(kind),
                                .mostCallsAtOnce = kind == 2 ? 1 : many,
                                .network = SimulatedNetwork(kind == 1),
                                .isInSettings = kind == first || dice.oneIn(2)});
    if (dice.oneIn(3))
        stations.push_back(
            {.name = "terminal", .carriesPages = true, .mostCallsAtOnce = many, .network = SimulatedNetwork(false)});
    writeSettings();
    for (Station& station : stations)
        start(station);
}

void World::writeSettings()
{
    // Files that are written within one tick of the system's clock differ at least in size.
    static int version = 0;
    QByteArray text = "site.meldkamer = 'limburg'\n" + simulationSettings();
    for (const Station& station : stations)
        if (station.isInSettings)
            text += settingsOf(station);
    QFile file(desk.site()->folders.settings());
    REQUIRE(file.open(QIODevice::WriteOnly));
    file.write(text.leftJustified(1'000 + ++version % 500, '\n'));
    file.close();
    desk.followSettings();
}

void World::start(Station& station)
{
    station.courier = std::make_unique<Courier>(desk.store(), clock);
    station.network.newEpoch();
    station.calmSince = clock.real;
}

void World::crash(Station& station)
{
    for (const Flight& flight : station.network.flights())
        station.inDoubt << flight.attempt.before.alert;
    station.network.cutFlights(dice);
    station.courier.reset();
}

void World::pass(SteadyTime time)
{
    // Closely at first, when an answer or a recall is likely.
    const SteadyTime end = clock.real + time;
    for (SteadyTime step = 100ms; clock.real < end; step *= 4) {
        clock.real += std::min(step, end - clock.real);
        for (Station& station : stations)
            if (station.courier)
                round(station);
    }
}

void World::round(Station& station)
{
    finishFlights(station);
    if (const LinkSettings links = m_settings.current(); links != m_links) {
        m_links = links;
        m_endpoints = endpointsOf(desk.site()->folders, Mode::Live, links, clock);
    }
    const auto found = std::ranges::find(m_endpoints, station.name, &Endpoint::name);
    if (!station.courier || found == m_endpoints.end()) {
        crash(station);
        return;
    }
    Endpoint endpoint = *found;
    endpoint.epoch = [&station] { return station.network.epoch(); };
    const int room = endpoint.mostCallsAtOnce - static_cast<int>(station.network.flights().size());
    for (const DeliveryAttempt& attempt : must(station.courier->begin(endpoint, room, clock.real))) {
        note("attempts",
             station.name + (attempt.before.action == Action::Stop ? " stop " : " ") + attempt.before.alert);
        judge.began(station, endpoint, attempt, clock.real);
        station.tried.insert({attempt.before.alert, attempt.before.action});
        station.network.begin(attempt, wishOf(attempt.before.alert).until, clock.real, dice);
    }
    m_lastRounds[station.name] = clock.real;
    judge.roundEnded(station, clock.real);
    if (hasCrashes && dice.oneIn(150)) {
        note("crashes", station.name + " after beginning");
        crash(station);
    } else {
        finishFlights(station);
    }
}

void World::finishFlights(Station& station)
{
    const std::vector<Flight> ended = station.network.advance(clock.real, [&](const Flight& flight) {
        judge.left(station, flight, m_lastRounds[station.name]);
        if (flight.attempt.before.action != Action::Stop)
            station.inDoubt << flight.attempt.before.alert;
    });
    for (const Flight& flight : ended) {
        if (station.courier && hasCrashes && dice.oneIn(60)) {
            note("crashes", station.name + " before recording");
            crash(station);
        }
        if (!station.courier) {
            station.inDoubt << flight.attempt.before.alert;
            continue;
        }
        note("answers " + deliveryStateNames()[flight.answer->state], station.name + ' ' + flight.attempt.before.alert);
        must(station.courier->finish(flight.attempt, *flight.answer, clock.real));
    }
}

Wish& World::wishOf(const QString& id)
{
    return wishes.at(std::ranges::find(wishes, id, &Wish::id) - wishes.begin());
}

void World::note(const QString& what, const QString& detail)
{
    ++m_counts[what];
    if (m_traces)
        std::printf("%9.1f s  %s: %s\n", static_cast<double>(clock.real.count()) / 1000, qPrintable(what),
                    qPrintable(detail));
}

} // namespace baken::test
