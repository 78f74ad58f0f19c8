#include "core/alert/follow_up.h"
#include "core/backend/simulator.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

struct Exercise : Office {
    Simulator network{folder.path("training"), clock};

    int deliver() { return Office::deliver("simulator"); }
};

} // namespace

TEST_CASE("A phone shows the alert inside the area, and not outside", "[desk]")
{
    Exercise exercise;
    Draft draft = soundDraft();
    draft.area.shapes.emplace_back(rectangle({5.99, 51.19}, 6'000, 6'000));
    const Alert alert = exercise.sent(draft);
    CHECK(must(exercise.network.receivedAt(weert)).empty());
    CHECK(exercise.deliver() == 0);
    const RdPoint centre = toRd(weert);
    CHECK(must(exercise.network.receivedAt(toLonLat({centre.x + 2'299, centre.y + 2'299}))).at(0).text ==
          must(alert.broadcast).text);
    CHECK(must(exercise.network.receivedAt(toLonLat({centre.x + 2'320, centre.y}))).empty());
    CHECK(must(exercise.network.receivedAt({5.99, 51.19})).size() == 1);

    exercise.sent(followUp(alert, FollowUp::Update, practiceSite().book));
    exercise.deliver();
    const std::vector<Reception> both = must(exercise.network.receivedAt(weert));
    CHECK(both.at(0).stillOnAir);
    CHECK_FALSE(both.at(1).stillOnAir);
}

TEST_CASE("An alert that is stopped before it has left never does, and neither does its stop", "[desk]")
{
    Exercise exercise;
    must(exercise.network.setLink(SimulatedLink::Down));
    const Alert alert = exercise.sent();
    CHECK(exercise.deliver() == 1);
    CHECK_FALSE(must(exercise.desk->situation()).links.at(0).works);
    must(exercise.desk->stop(exercise.sender, alert.id));

    must(exercise.network.setLink(SimulatedLink::Works));
    CHECK(exercise.deliver() == 0);
    CHECK(exercise.deliveryStates(alert) == QStringList{"lapsed"});
    CHECK(must(exercise.network.everything()).empty());
}

TEST_CASE("A stop while the back end is down stays in view until it is delivered", "[desk]")
{
    Exercise exercise;
    const Alert alert = exercise.sent();
    exercise.deliver();
    must(exercise.network.setLink(SimulatedLink::Down));
    must(exercise.desk->stop(exercise.sender, alert.id));
    CHECK(exercise.deliver() == 1);
    CHECK(exercise.onAir(alert) == "yes");

    must(exercise.network.setLink(SimulatedLink::Works));
    CHECK(exercise.deliver() == 0);
    CHECK(exercise.onAir(alert) == "no");
    CHECK_FALSE(must(exercise.network.everything()).at(0).stillOnAir);
}

TEST_CASE("Nothing is sent after it has expired", "[desk]")
{
    Exercise exercise;
    const Alert alert = exercise.sent();
    exercise.clock.advance(3'600);
    exercise.deliver();
    CHECK(exercise.deliveryStates(alert) == QStringList{"lapsed"});
    CHECK(must(exercise.network.everything()).empty());
}

TEST_CASE("A back end takes a retry as the same message, and refuses the other mode or a lost area", "[desk]")
{
    Exercise exercise;
    Order order{.broadcast = must(exercise.sent().broadcast)};
    for (int i = 0; i < 11; ++i)
        CHECK(exercise.network.deliver(order).state == DeliveryState::Accepted);
    CHECK(must(exercise.network.everything()).size() == 1);
    order.broadcast.mode = Mode::Live;
    CHECK(exercise.network.deliver(order).state == DeliveryState::Refused);
    order.broadcast.mode = Mode::Training;
    order.broadcast.fence.clear();
    CHECK(exercise.network.deliver(order).state == DeliveryState::Refused);
}

} // namespace baken::test
