#include "tests/cluster/seats.h"
#include "ui/attention/bell.h"

#include <QCoreApplication>
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusVirtualObject>
#include <QSignalSpy>

namespace baken::test {

namespace {

class Desktop final : public QDBusVirtualObject {
public:
    QString introspect(const QString& /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage& call, const QDBusConnection& /*bus*/) override
    {
        QMetaObject::invokeMethod(this, [this, given = call.arguments()] { shown << given.value(4).toString(); });
        return true;
    }

    QStringList shown;
};

} // namespace

TEST_CASE("An officer gets a desktop notification in live mode, and never from training", "[cluster]")
{
    const Run inner =
        run("dbus-run-session", {"--", "sh", "-c", R"(BAKEN_TEST_BUS=$DBUS_SESSION_BUS_ADDRESS exec "$0" "[on-a-bus]")",
                                 QCoreApplication::applicationFilePath()});
    mentions(inner.out, "All tests passed");
}

TEST_CASE("Rings in both modes, on a session bus of its own", "[.][on-a-bus]")
{
    Desktop desktop;
    QDBusConnection bus = QDBusConnection::connectToBus(QDBusConnection::SessionBus, "desktop");
    REQUIRE(bus.registerService("org.freedesktop.Notifications"));
    REQUIRE(bus.registerVirtualObject("/org/freedesktop/Notifications", &desktop));
    const auto ring = [](Office& office, const Console& console, const QString& risk) {
        const QSignalSpy rings(console.window->findChild<ui::Bell*>(), &ui::Bell::rang);
        Draft draft = soundDraft();
        draft.message.parts[Part::Risk] = risk;
        office.submitted(draft);
        REQUIRE(eventually([&] { return !rings.isEmpty(); }));
    };
    {
        Office office(offline({}));
        Console console({}, office.folder.path());
        console.takeSeat("Limburg", "beslisser");
        ring(office, console, "Geoefende brand");
    }
    const Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    ring(office, Console({}, office.folder.path(), Mode::Live), "Brand <b>");
    CHECK(eventually([&] { return !desktop.shown.isEmpty(); }));
    CHECK(desktop.shown == QStringList{"Een NL-Alert wacht op een besluit: Brand &lt;b&gt; in Weert."});
}

} // namespace baken::test
