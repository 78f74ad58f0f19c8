#include "tests/cluster/seats.h"

#include "core/site/site_store.h"

#include <QTest>

namespace baken::test {

SharedSite::SharedSite(const Broker& broker, Postgres& primary, const Postgres* standby)
    : LiveOffice(capSettings({broker.url()}, "broker", 2'000)), backends(capSettings({broker.url()}, "broker", 2'000))
{
    const QString schema = primary.newSchema();
    seatConninfo = primary.conninfo(schema, "seat", standby);
    must(moveStore({folder.path()}, Mode::Live, primary.conninfo(schema, "owner", standby), "seat", clock));
    desk = must(Desk::open(must(openSite({folder.path()}, Mode::Live)), clock));
}

std::unique_ptr<Folder> SharedSite::newSeat(const QString& meldkamer) const
{
    auto seat = std::make_unique<Folder>();
    installTestMap(*seat);
    seat->write(
        "settings.toml",
        offline(QString("site.meldkamer = \"%1\"\nstore.postgresql = \"%2\"\n").arg(meldkamer, seatConninfo).toUtf8() +
                backends));
    return seat;
}

Seat::Seat(const SharedSite& site, const QString& user, const QString& meldkamer)
    : folder(site.newSeat(meldkamer)), console({}, folder->path(), Mode::Live)
{
    console.clock.set(site.clock.now().toString(Qt::ISODate));
    console.signIn(user);
}

Console* Seat::operator->()
{
    if (!QApplication::activeModalWidget()) {
        console.window->activateWindow();
        REQUIRE(QTest::qWaitForWindowActive(console.window.get()));
    }
    return &console;
}

} // namespace baken::test
