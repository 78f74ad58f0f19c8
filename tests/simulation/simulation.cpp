// The users, and what befalls them.
#include "tests/simulation/simulation.h"

#include "core/alert/airing.h"
#include "core/desk/paging/pages.h"
#include "core/site/recovery.h"
#include "core/site/sent_notes.h"
#include "core/store/paging_store.h"
#include "tests/simulation/world.h"
#include "tests/support/live_site.h"

#include <QFile>

namespace baken::test {

namespace {

using namespace std::chrono_literals;

class Story {
public:
    Story(Office& office, SimulatedClock& clock, unsigned seed, QMap<QString, qint64>& counts)
        : m_office(office),
          m_desk(*office.desk),
          m_world(m_desk, clock, seed, counts),
          m_dice(m_world.dice),
          m_clock(clock)
    {
    }

    void play()
    {
        if (m_dice.oneIn(2))
            breakSomething();
        send(nullptr);
        for (int step = 4 + m_dice.below(10); step > 0; --step) {
            m_world.pass(std::array<SteadyTime, 6>{0s, 100ms, 500ms, 2s, 12s, 12s}.at(m_dice.below(6)));
            if (m_dice.oneIn(25))
                race();
            else if (m_dice.oneIn(2))
                act();
            else
                befall();
            if (m_dice.oneIn(4))
                look();
        }
        m_world.pass(12s);
        look();
        mend();
    }

private:
    void act()
    {
        Wish& some = m_world.wishes[m_dice.below(std::ssize(m_world.wishes))];
        const int choice = m_dice.below(10);
        if (choice < 3 && m_world.stations.back().carriesPages)
            page();
        else if (choice < 2)
            send(nullptr);
        else if (some.isPage && !some.isLost)
            withdraw(some.id);
        else if (some.isLost)
            return;
        else if (choice < 5)
            send(&some);
        else if (choice < 8)
            stop(some);
        else
            retry(some);
    }

    /// An end close behind its broadcast, at a back end where it can overtake.
    void race()
    {
        m_world.stations.front().network.fault = Fault::Slow;
        send(nullptr);
        for (int round = 0; round < 3; ++round) {
            m_world.pass(400ms);
            if (round == 0)
                m_dice.oneIn(2) ? stop(m_world.wishes.back()) : send(&m_world.wishes.back());
        }
        m_world.pass(6s);
        m_world.stations.front().network.fault = Fault::None;
    }

    void befall()
    {
        Station& station = m_world.stations[m_dice.below(std::ssize(m_world.stations))];
        const int choice = m_dice.below(14);
        if (choice < 4) {
            breakSomething();
        } else if (choice < 6) {
            station.network.fault = Fault::None;
        } else if (choice < 7) {
            m_world.note("restarts", station.name);
            station.network.restart(m_dice);
            station.calmSince = m_clock.real;
        } else if (choice < 9) {
            m_world.note("crashes", station.name);
            m_world.crash(station);
        } else if (choice < 10) {
            jumpClock(m_clock.error == 0s ? std::array<SteadyTime, 4>{2h, -2h, 50min, 30h}.at(m_dice.below(4)) : 0s);
        } else if (choice < 11) {
            changeSettings(station);
        } else if (choice < 12) {
            m_world.pass(m_dice.upTo(30min));
        } else if (!m_hasRestored) {
            m_backedUp ? restore() : backUp();
        }
        for (Station& each : m_world.stations)
            if (!each.courier && m_dice.oneIn(2))
                m_world.start(each);
    }

    void send(const Wish* earlier)
    {
        Draft draft = soundDraft();
        // Each incident has ground of its own, so that the rules leave its messages alone.
        const auto& wishes = m_world.wishes;
        const auto first = earlier ? std::ranges::find(wishes, earlier->incident, &Wish::incident) : wishes.end();
        const auto [row, column] = std::div(static_cast<int>(first - wishes.begin()), 10);
        draft.area = square(beside(weert, 350.0 * (column - 5), 350.0 * (row - 3)), 300);
        draft.minutes = m_dice.oneIn(4) ? 1 : 60;
        if (earlier) {
            draft.kind = m_dice.oneIn(3) ? Kind::AllClear : Kind::Update;
            draft.incident = earlier->incident;
        }
        const Alert alert = m_office.sent(draft, anyOverlap());
        m_world.note(earlier ? "follow-ups" : "alerts", alert.id + " of " + alert.incident());
        m_world.judge.sent(*alert.broadcast);
        for (Wish& wish : m_world.wishes) {
            if (wish.incident == alert.incident() && !wish.isReplaced) {
                wish.isReplaced = true;
                wish.changed = m_clock.real;
            }
        }
        m_world.wishes.push_back({.id = alert.id,
                                  .incident = alert.incident(),
                                  .until = m_clock.real + SteadyTime(m_clock.now().msecsTo(alert.broadcast->expires)),
                                  .changed = m_clock.real});
    }

    void stop(Wish& wish)
    {
        if (!m_desk.stop(m_office.sender, wish.id))
            return;
        m_world.note("stops", wish.id);
        for (Wish& earlier : m_world.wishes) {
            if (&earlier <= &wish && earlier.incident == wish.incident) {
                earlier.isStopped = true;
                earlier.changed = m_clock.real;
            }
        }
    }

    void retry(Wish& wish)
    {
        const Result<Alert> tried = m_desk.retry(m_office.sender, wish.id);
        if (!tried)
            return;
        m_world.note("retries", wish.id);
        for (Wish& other : m_world.wishes)
            if (other.incident == wish.incident)
                other.changed = m_clock.real;
        wish.mustRest = false;
    }

    void page()
    {
        const bool isUrgent = m_dice.oneIn(2);
        const Recipients to{{{1 + m_dice.below(2)}}, {{3}}};
        if (m_desk.site()->pagerNames().isEmpty())
            throw BrokenPromise(6, "the desk does not know a back end that is in the settings");
        const Page page = must(SendPage{{isUrgent ? "P 1 Brand" : "P 2 Brand", to}}.run(m_desk, m_office.sender));
        m_world.note("pages", page.id);
        m_world.wishes.push_back({.id = page.id,
                                  .incident = page.id,
                                  .isPage = true,
                                  .isUrgent = isUrgent,
                                  .until = m_clock.real + 10min,
                                  .changed = m_clock.real});
    }

    void withdraw(const QString& id)
    {
        if (!WithdrawPage{id}.run(m_desk, m_office.sender))
            return;
        m_world.note("withdrawals", id);
        m_world.wishOf(id).isStopped = true;
        m_world.wishOf(id).changed = m_clock.real;
        if (const Page last = must(currentPages(m_desk.store(), 1)).back(); last.withdraws == id)
            m_world.wishes.push_back({.id = last.id,
                                      .incident = last.incident,
                                      .isPage = true,
                                      .isUrgent = true,
                                      .withdraws = last.withdraws,
                                      .until = m_clock.real + 10min});
    }

    void breakSomething()
    {
        Station& station = m_world.stations[m_dice.below(std::ssize(m_world.stations))];
        station.network.fault = static_cast<Fault>(1 + m_dice.below(static_cast<int>(Fault::Count) - 1));
        m_world.note("faults", station.name + ' ' + QString::number(static_cast<int>(station.network.fault)));
    }

    void jumpClock(SteadyTime error)
    {
        m_world.note("clock jumps", QString::number(error.count()));
        for (Wish& wish : m_world.wishes)
            wish.mayRest = wish.mayRest || error > m_clock.error;
        m_clock.error = error;
    }

    void changeSettings(Station& station)
    {
        const bool hasAnother = std::ranges::any_of(m_world.stations, [&](const Station& other) {
            return &other != &station && !other.carriesPages && other.isInSettings;
        });
        if (!station.isInSettings || (hasAnother && !station.carriesPages && m_dice.oneIn(2)))
            station.isInSettings = !station.isInSettings;
        else
            ++station.port;
        m_world.note("changes of settings", station.name + (station.isInSettings ? " in" : " out"));
        station.calmSince = m_clock.real;
        m_world.writeSettings();
        if (!station.isInSettings && m_dice.oneIn(2))
            m_world.crash(station);
    }

    void backUp()
    {
        m_world.note("backups");
        must(m_desk.store().execute("SAVEPOINT backup"));
        m_backedUp = m_world.wishes;
        if (m_dice.oneIn(2))
            return;
        send(nullptr);
        m_world.pass(500ms);
        restore();
        send(nullptr);
    }

    /// With the old store at hand, with only the notes beside it, or on a new machine.
    void restore()
    {
        const int loss = m_dice.below(3);
        m_world.note("restores", QString::number(loss));
        Aftermath aftermath;
        if (loss < 1)
            aftermath.reported = must(recentlySent(m_desk.store(), m_clock.now()));
        if (loss < 2)
            aftermath.noted = readSentNotes(m_desk.site()->folders, Mode::Live);
        for (Station& station : m_world.stations)
            m_world.crash(station);
        must(m_desk.store().execute("ROLLBACK TO backup"));
        must(m_desk.store().transaction([&] { return recoverAfterRestore(m_desk.store(), aftermath, m_clock); }));
        m_hasRestored = true;

        for (size_t index = 0; index < m_world.wishes.size(); ++index) {
            Wish& wish = m_world.wishes[index];
            const bool isInBackup = index < m_backedUp->size();
            if (loss == 0 && !wish.isPage)
                continue;
            wish.isLost = !isInBackup && (loss == 2 || wish.isPage);
            wish.isStopped = isInBackup && (*m_backedUp)[index].isStopped;
            wish.isReplaced = loss == 2 && isInBackup ? (*m_backedUp)[index].isReplaced : wish.isReplaced;
            wish.mayRest = wish.mustRest = true;
            for (Station& station : m_world.stations)
                station.inDoubt << wish.id;
        }
    }

    void look() { m_world.judge.shown(must(m_desk.situation()), m_sender, m_clock.now(), m_clock.real); }

    /// Most faults pass, and users answer every alarm with its one action.
    void mend()
    {
        for (Station& station : m_world.stations)
            if (!m_dice.oneIn(4))
                station.network.fault = Fault::None;
        m_world.note("mending");
        m_world.hasCrashes = false;
        for (Station& station : m_world.stations)
            if (!station.courier)
                m_world.start(station);
        m_world.pass(11s);
        const Alerts alerts = must(m_desk.situation()).alerts;
        for (const Alert& alert : alerts) {
            const Trouble trouble = troubleOf(alert, m_clock.now());
            const bool awaitsSuccessor = std::ranges::any_of(alerts, [&](const Alert& other) {
                return other.incident() == alert.incident() && other.state == State::Sent;
            });
            if (trouble == Trouble::Outdated && !awaitsSuccessor)
                stop(m_world.wishOf(alert.id));
            else if (trouble != Trouble::None)
                retry(m_world.wishOf(alert.id));
        }
        m_world.pass(35s);
        const Situation situation = must(m_desk.situation());
        m_world.judge.shown(situation, m_sender, m_clock.now(), m_clock.real);
        m_world.judge.settled(situation, m_clock.now(), m_clock.real);
    }

    Office& m_office;
    Desk& m_desk;
    World m_world;
    Dice& m_dice;
    SimulatedClock& m_clock;
    const Account m_sender = must(m_desk.accountOf(m_office.sender));
    std::optional<std::vector<Wish>> m_backedUp;
    bool m_hasRestored = false;
};

} // namespace

SimulationReport simulate(unsigned firstSeed, unsigned seeds)
{
    const Folder spool;
    SimulatedClock clock;
    LiveOffice office(simulationSettings() + pluginSettings(spool.path()));
    office.desk = must(Desk::open(office.desk->site(), clock));
    SimulationReport report;
    for (unsigned seed = firstSeed; seed < firstSeed + seeds; ++seed) {
        QFile::remove(office.folder.path("live/sent.jsonl"));
        // Taking the transaction back gives the next seed a clean store.
        std::ignore = office.desk->store().transaction([&]() -> Result<> {
            try {
                Story(office, clock, seed, report.counts).play();
            } catch (const BrokenPromise& broken) {
                report.broken << QString("seed %1: %2").arg(seed).arg(broken.what());
            }
            return failed("taken back");
        });
    }
    return report;
}

} // namespace baken::test
