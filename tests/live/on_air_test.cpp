// What the broker holds, and what Baken says of it, when a fault lasts.
#include "core/alert/airing.h"
#include "core/alert/follow_up.h"
#include "core/outbox/dispatcher.h"
#include "tests/support/live_site.h"
#include "tests/support/relay.h"

#include <QJsonArray>

namespace baken::test {

namespace {

/// Answers the messages that hold `mark` itself, after or without taking them in.
Broker::Behaviour answering(const QByteArray& mark, const HttpAnswer& answer, bool takesThem = false)
{
    return [=](const HttpRequest& request, const std::function<HttpAnswer()>& process) {
        if (!request.body.contains(mark))
            return process();
        if (takesThem)
            process();
        return answer;
    };
}

QStringList typesAt(const Broker& broker)
{
    QStringList types;
    for (const CapMessage& message : broker.accepted())
        types << message.type;
    return types;
}

Draft correctionOf(const Alert& alert)
{
    return followUp(alert, FollowUp::Correction, practiceSite().book);
}

QString listedOnAir(const LiveOffice& office, const Alert& alert)
{
    for (const QJsonValue listed : office.ctl({}, {"list", "--json"}).json().array())
        if (listed["id"] == alert.id)
            return listed["on_air"].toString();
    return "not listed";
}

struct InterruptingClock final : Clock {
    explicit InterruptingClock(const Clock& other) : real(other) {}
    QDateTime now() const override
    {
        interruption();
        return real.now();
    }

    const Clock& real;
    std::function<void()> interruption = [] {};
};

class JumpingClock final : public SystemClock {
public:
    std::atomic<qint64> aheadSeconds = 0;

private:
    QDateTime machineTime() const override { return SystemClock::machineTime().addSecs(aheadSeconds); }
};

} // namespace

TEST_CASE("An alert that the broker took behind a 504 is cancelled at once, and posted no more", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    broker.behave(answering("<info>", httpAnswer(504), true));
    const Alert alert = office.sent();
    office.deliver();
    CHECK(listedOnAir(office, alert) == "unknown");
    const qsizetype before = broker.requests();
    must(office.desk->stop(office.sender, alert.id));
    CHECK(office.deliver() == 0);
    CHECK(broker.requests() == before + 1);
    CHECK(typesAt(broker) == QStringList{"Alert", "Cancel"});
    CHECK(listedOnAir(office, alert) == "no");
}

TEST_CASE("While the link is down, a stopped alert never leaves and a correction goes as a first alert", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    broker.setDown(true);
    const Alert wrong = office.sent(numberedDraft(1));
    const Alert misspelt = office.sent(numberedDraft(2), anyOverlap());
    CHECK(office.deliver() == 2);
    must(office.desk->stop(office.sender, wrong.id));
    const Alert correction = office.sent(correctionOf(misspelt));
    broker.setDown(false);
    CHECK(office.deliver() == 0);
    REQUIRE(typesAt(broker) == QStringList{"Alert"});
    CHECK(broker.accepted()[0].identifier == correction.id);
    CHECK(broker.accepted()[0].references.isEmpty());
}

TEST_CASE("An attempt that is still connecting when its alert is stopped does not deliver it", "[live]")
{
    Broker broker;
    Relay network(broker.url());
    LiveOffice office(capSettings({network.url()}, "broker", 60'000));
    network.holds = true;
    const Alert alert = office.sent();
    {
        const Dispatcher dispatcher(office.desk->site(), office.clock);
        REQUIRE(eventually([&] { return office.onAir(alert) == "unknown"; }));
        must(office.desk->stop(office.sender, alert.id));
        CHECK(eventually([&] { return office.onAir(alert) == "no"; }));
        network.holds = false;
    }
    CHECK(office.deliver() == 0);
    CHECK(broker.accepted().empty());
}

TEST_CASE("A stop does not wait for its alert's answer, and goes again in case it overtook it", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}, "broker", 4'000));
    broker.behave(answering("<info>", noAnswer(), true));
    const Dispatcher dispatcher(office.desk->site(), office.clock);
    const Alert alert = office.sent();
    REQUIRE(eventually([&] { return !broker.onAir().isEmpty(); }));
    must(office.desk->stop(office.sender, alert.id));
    CHECK(eventually([&] { return office.onAir(alert) == "no"; }));
    CHECK(typesAt(broker) == QStringList{"Alert", "Cancel", "Cancel"});
}

TEST_CASE("An alert whose update is refused shows as on air, and either can be stopped to end it", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    const Alert first = office.sent();
    office.deliver();
    broker.behave(answering("<msgType>Update", httpAnswer(422)));
    const Alert update = office.sent(correctionOf(first));
    office.deliver();
    CHECK(broker.onAir() == QStringList{first.id});
    CHECK((listedOnAir(office, first) == "yes" && listedOnAir(office, update) == "no"));
    CHECK(office.ctl(office.sender, {"retry", first.id}).status == 1); // that would have ended the only warning

    CHECK(office.ctl(office.sender, {"stop", GENERATE(true, false) ? first.id : update.id}).status == 0);
    CHECK(broker.onAir().isEmpty());
    CHECK(listedOnAir(office, first) == "no");
}

TEST_CASE("An alert stays in view and can be stopped while the clock is two hours ahead, and after", "[live][sqlite]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    JumpingClock clock;
    office.desk = must(Desk::open(office.desk->site(), clock));
    const Alert alert = office.sent();
    office.deliver();
    const auto shown = [&] { return standingLabel(*must(office.desk->situation()).find(alert.id), clock.now()); };
    clock.aheadSeconds = 7'200;
    CHECK(shown() == "Perhaps on air");
    if (GENERATE(true, false)) {
        clock.aheadSeconds = 0;
        CHECK(shown() == "On air");
        CHECK(office.reload(alert).state == State::Sent);
    }
    must(office.desk->stop(office.sender, alert.id));
    const Dispatcher dispatcher(office.desk->site(), clock);
    CHECK(eventually([&] { return broker.onAir().isEmpty(); }));
}

TEST_CASE("One read with a clock that is ahead ends no alert for good", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    const Alert alert = office.sent();
    office.deliver();
    office.clock.advance(7'200);
    CHECK(must(office.desk->situation()).find(alert.id)->state == State::Expired);
    office.clock.advance(-7'200);
    CHECK(listedOnAir(office, alert) == "yes");
    CHECK(office.ctl(office.sender, {"stop", alert.id}).status == 0);
    CHECK(broker.onAir().isEmpty());
}

TEST_CASE("When every back end refuses, send and stop say so with the fall-back, and retry offers it again", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    const Alert alert = office.approved();
    for (const auto& [step, refusedAs, after] : {std::tuple{QStringList{"send", alert.id, "--yes"}, "no", "yes"},
                                                 {QStringList{"stop", alert.id}, "yes", "no"}}) {
        broker.behave(answering("<status>Actual", httpAnswer(422, "geofence rejected")));
        const Run turnedDown = office.ctl(office.sender, step + QStringList{"--json"});
        CHECK(turnedDown.status == 1);
        CHECK(turnedDown.json()["on_air"].toString() == refusedAs);
        mentions(turnedDown.out, "HTTP 422 geofence rejected");
        for (const char* advice : {"bakenctl retry", "088-6620300", "Oost-Brabant"})
            mentions(turnedDown.err, advice);
        CHECK(office.ctl(office.sender, {"retry", alert.id}).status == 1);
        broker.behave({});
        CHECK(office.ctl(office.sender, {"retry", alert.id, "--json"}).json()["on_air"].toString() == after);
        CHECK(office.ctl(office.sender, {"retry", alert.id}).status == 1);
    }
    CHECK(typesAt(broker) == QStringList{"Alert", "Cancel"});
}

TEST_CASE("A new alert and its stop do not wait for twenty orders that hang", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}, "broker", 120'000));
    broker.behave(answering("Brand nummer", noAnswer()));
    const qsizetype before = broker.requests();
    for (int number = 1; number <= 20; ++number)
        office.sent(numberedDraft(number), anyOverlap());
    const Dispatcher dispatcher(office.desk->site(), office.clock);
    REQUIRE(eventually([&] { return broker.requests() >= before + 20; }));
    const Alert alert = office.sent(soundDraft(), anyOverlap());
    CHECK(eventually([&] { return office.onAir(alert) == "yes"; }));
    must(office.desk->stop(office.sender, alert.id));
    CHECK(eventually([&] { return office.onAir(alert) == "no"; }));
}

TEST_CASE("A running dispatcher follows the settings file, and outlives a mistake in it", "[live]")
{
    Broker old;
    Broker moved;
    Broker added;
    LiveOffice office(capSettings({old.url()}));
    const Background dispatcher(programPath("bakenctl"), {"--data", office.folder.path(), "--live", "dispatch"});
    const Alert first = office.sent(numberedDraft(1));
    REQUIRE(eventually([&] { return office.onAir(first) == "yes"; }));

    const QByteArray settings =
        contentOf(office.folder.path("settings.toml")).replace(old.url().toUtf8(), moved.url().toUtf8());
    office.folder.write("settings.toml", settings + capSettings({added.url()}, "added"));
    const Alert second = office.sent(numberedDraft(2), anyOverlap());
    CHECK(eventually([&] { return moved.onAir() == QStringList{second.id} && added.onAir().size() == 2; }));
    office.folder.write("settings.toml", settings + "[half typed");
    const Alert third = office.sent(numberedDraft(3), anyOverlap());
    CHECK(eventually([&] { return moved.onAir().contains(third.id) && added.onAir().contains(third.id); }));
    CHECK(old.onAir() == QStringList{first.id});
}

TEST_CASE("A stop goes through while another desk works out geometry", "[live]")
{
    Office office;
    const Alert onAir = office.sent();
    const Alert next = must(office.desk->create(office.drafter, numberedDraft(2)));
    // The rules ask for the time just before they measure. This clock tries to stop the alert whenever it is asked.
    InterruptingClock clock(office.clock);
    const std::unique_ptr<Desk> measuring = must(Desk::open(office.desk->site(), clock));
    clock.interruption = [&] {
        if (!measuring->store().isInTransaction())
            std::ignore = office.desk->stop(office.sender, onAir.id);
    };
    // Under the lock it would have met the alert that is on air, and asked for a reason.
    CHECK(measuring->submit(office.drafter, next.id).has_value());
    CHECK(office.reload(onAir).state == State::Stopped);
}

} // namespace baken::test
