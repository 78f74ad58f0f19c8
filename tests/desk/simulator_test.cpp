#include "core/alert/follow_up.h"
#include "core/backend/simulator.h"
#include "core/outbox/courier.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

struct Exercise : Office {
    Simulator network{folder.path("training"), clock};
    Courier courier{desk->store(), network, clock};

    QStringList states(const Alert& alert) const
    {
        QStringList names;
        for (const Delivery& delivery : reload(alert).deliveries)
            names << deliveryStateNames()[delivery.state];
        return names;
    }
};

} // namespace

TEST_CASE("A phone shows the alert inside the area, and not outside", "[desk]")
{
    Exercise exercise;
    Draft draft = soundDraft();
    draft.area.shapes.emplace_back(rectangle({5.99, 51.19}, 6'000, 6'000));
    const Alert alert = exercise.sent(draft);
    CHECK(must(exercise.network.receivedAt(weert)).empty());
    CHECK(must(exercise.courier.deliverPending()) == 0);
    const RdPoint centre = toRd(weert);
    CHECK(must(exercise.network.receivedAt(toLonLat({centre.x + 2'299, centre.y + 2'299}))).at(0).text ==
          must(alert.broadcast).text);
    CHECK(must(exercise.network.receivedAt(toLonLat({centre.x + 2'320, centre.y}))).empty());
    CHECK(must(exercise.network.receivedAt({5.99, 51.19})).size() == 1);

    exercise.sent(followUp(alert, FollowUp::Update, practiceSite().book));
    must(exercise.courier.deliverPending());
    const std::vector<Reception> both = must(exercise.network.receivedAt(weert));
    CHECK(both.at(0).stillOnAir);
    CHECK_FALSE(both.at(1).stillOnAir);
}

TEST_CASE("A stop while the back end is down is queued, visible, and delivered in order", "[desk]")
{
    Exercise exercise;
    must(exercise.network.setOutage(true));
    const Alert alert = exercise.sent();
    must(exercise.desk->stop(exercise.sender, alert.id));
    CHECK(must(exercise.courier.deliverPending()) == 2);
    CHECK(exercise.states(alert) == QStringList{"waiting", "waiting"});
    CHECK_FALSE(must(exercise.desk->situation()).links.at(0).works);

    must(exercise.network.setOutage(false));
    CHECK(must(exercise.courier.deliverPending()) == 0);
    CHECK(exercise.states(alert) == QStringList{"accepted", "accepted"});
    CHECK_FALSE(must(exercise.network.everything()).at(0).stillOnAir);
}

TEST_CASE("Nothing is sent after it has expired", "[desk]")
{
    Exercise exercise;
    const Alert alert = exercise.sent();
    exercise.clock.advance(3'600);
    must(exercise.courier.deliverPending());
    CHECK(exercise.states(alert) == QStringList{"lapsed"});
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
