// A restored store against a world that has moved on, and a store of the last release with orders still open.
#include "core/base/files.h"
#include "core/desk/paging/pages.h"
#include "core/site/backup.h"
#include "core/store/audit_log.h"
#include "tests/support/live_site.h"

#include <QDir>
#include <QJsonArray>
#include <QSqlDatabase>
#include <QSqlQuery>

namespace baken::test {

namespace {

QMap<QString, QJsonObject> listedAlerts(const Folder& data)
{
    QMap<QString, QJsonObject> alerts;
    for (const QJsonValue alert : bakenctl(data, {"--live", "list", "--json"}).json().array())
        alerts[alert["id"].toString()] = alert.toObject();
    return alerts;
}

/// Whether every field of the one is in the other, unchanged.
bool isKeptIn(const QJsonValue& released, const QJsonValue& now)
{
    if (released.isObject())
        return std::ranges::all_of(released.toObject().keys(),
                                   [&](const QString& key) { return isKeptIn(released[key], now[key]); });
    if (!released.isArray())
        return released == now;
    bool isKept = released.toArray().size() == now.toArray().size();
    for (qsizetype index = 0; index < released.toArray().size(); ++index)
        isKept = isKept && isKeptIn(released[index], now[index]);
    return isKept;
}

void unpackReleasedSite(const Folder& data)
{
    REQUIRE(run("tar", {"-xf", referencePath("../released/0b96850.tar.xz"), "-C", data.path()}).status == 0);
}

void changeBehindBaken(const QString& path, const QString& statement)
{
    {
        QSqlDatabase store = QSqlDatabase::addDatabase("QSQLITE", "behind");
        store.setDatabaseName(path);
        REQUIRE(store.open());
        REQUIRE(QSqlQuery(store).exec(statement));
    }
    QSqlDatabase::removeDatabase("behind");
}

} // namespace

TEST_CASE("After a restore nothing goes out twice, and what was sent since the backup can be stopped", "[live][sqlite]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    const Alert stopped = office.sent(numberedDraft(1));
    const Alert sentSince = office.approved(numberedDraft(2), anyOverlap());
    const Alert unsent = office.approved(numberedDraft(3), anyOverlap());
    const QString backup = office.folder.path("backup.baken");
    must(makeBackup({office.folder.path()}, Mode::Live, backup));
    must(office.desk->stop(office.sender, stopped.id));
    must(office.desk->send(office.sender, sentSince.id, must(office.desk->prepare(office.sender, sentSince.id))));
    office.deliver();
    office.desk.reset();

    const bool isDamaged = GENERATE(false, true);
    if (isDamaged)
        office.folder.write("live/store.sqlite", "not a store any more, though long enough to look like one");
    REQUIRE(office.ctl({}, {"restore", backup}).status == 0);
    QMap<QString, QJsonObject> listed = listedAlerts(office.folder);
    CHECK(listed[unsent.id]["state"].toString() == "submitted");
    CHECK(listed[sentSince.id]["on_air"].toString() == (isDamaged ? "unknown" : "yes"));
    CHECK(listed[stopped.id]["on_air"].toString() == (isDamaged ? "unknown" : "no"));
    for (const Alert& alert : {sentSince, unsent})
        CHECK(office.ctl(office.sender, {"send", alert.id, "--yes"}).status == 1);
    CHECK(office.ctl(office.sender, {"stop", sentSince.id}).status == 0);
    CHECK(broker.accepted().size() == 2); // the one alert, and its stop
    CHECK(broker.onAir().isEmpty());
    CHECK(office.ctl({}, {"audit", "verify"}).status == 0);
}

TEST_CASE("A backup on a new machine has no approvals left, and hands out no serial number of the old one",
          "[live][sqlite]")
{
    Office office;
    const Alert approved = office.approved();
    const Folder spare;
    must(makeBackup({office.folder.path()}, Mode::Training, spare.path("backup.baken")));
    QSet<quint16> serials;
    const auto sendMany = [&] {
        for (int number = 0; number < 70; ++number) {
            const Alert alert = office.sent();
            serials << alert.broadcast->serial;
            must(office.desk->stop(office.sender, alert.id));
        }
    };
    sendMany();
    office.desk.reset();
    QDir(office.folder.path("training")).removeRecursively();
    must(restoreBackup({office.folder.path()}, Mode::Training, spare.path("backup.baken"), office.clock));
    office.desk = must(Desk::open(must(openSite({office.folder.path()}, Mode::Training)), office.clock));
    CHECK(office.reload(approved).state == State::Submitted);
    sendMany();
    CHECK(serials.size() == 140);
}

TEST_CASE("A page from after the backup is still there, with what became of it", "[live][sqlite]")
{
    Office office;
    const QString backup = office.folder.path("backup.baken");
    must(makeBackup({office.folder.path()}, Mode::Training, backup));
    must(SendPage{{"P 1 Brand", {{{100'001}}}}}.run(*office.desk, office.sender));
    office.deliver("pager");
    office.desk.reset();
    must(restoreBackup({office.folder.path()}, Mode::Training, backup, office.clock));
    CHECK(bakenctl(office.folder, {"page", "list", "--json"}).json()[0]["deliveries"][0]["state"].toString() ==
          "accepted");
}

TEST_CASE("A live seat on PostgreSQL refuses a training backup", "[live][sqlite]")
{
    const Office office("site.meldkamer = 'amsterdam'");
    const Folder seat;
    must(makeBackup({office.folder.path()}, Mode::Training, seat.path("backup.baken")));
    const QByteArray settings = "store.postgresql = 'host=127.0.0.1 port=1 dbname=baken'";
    seat.write("settings.toml", settings);
    const Run restored = bakenctl(seat, {"restore", seat.path("backup.baken")});
    CHECK(restored.status == 1);
    mentions(restored.err, "seat of a live site");
    CHECK(contentOf(seat.path("settings.toml")) == settings);
}

TEST_CASE("The released site and its backup open, and answer as that release did", "[live][reference]")
{
    const Folder data;
    unpackReleasedSite(data);
    const QJsonDocument released = QJsonDocument::fromJson(contentOf(referencePath("../released/0b96850.json")));
    for (const QJsonValue asked : released["replies"].toArray()) {
        QStringList arguments = asked["args"].toVariant().toStringList();
        CAPTURE(arguments);
        const bool isText = asked["reply"].isString();
        if (asked["user"].isString())
            arguments = QStringList{"--user", asked["user"].toString()} + arguments;
        const Run now = bakenctl(data,
                                 QStringList(asked["live"].toBool() ? 1 : 0, "--live") + arguments +
                                     QStringList(isText ? 0 : 1, "--json"),
                                 "correct horse battery\n");
        if (isText)
            CHECK(QString::fromUtf8(now.out).remove('\r').contains(asked["reply"].toString().remove('\r').mid(1)));
        else
            CHECK(
                isKeptIn(asked["reply"], now.json().isArray() ? QJsonValue(now.json().array()) : now.json().object()));
    }
    CHECK(bakenctl(data, {"--live", "restore", data.path("live.baken")}).status == 0);
    CHECK(bakenctl(data, {"audit", "verify"}).status == 0);
    CHECK(listedAlerts(data).size() == 5);
}

TEST_CASE("Orders that the last release left pending are settled by the new promises", "[live][reference]")
{
    // Its one incident has an alert, an update, an all-clear and the stop of that: deliveries 1 to 4.
    const auto [states, expected] = GENERATE(table<const char*, QStringList>({
        {"'waiting', 'waiting', 'waiting', 'waiting'", {}},
        {"'accepted', 'waiting', 'waiting', 'waiting'", {"Cancel 2f07"}},
        {"'accepted', 'unknown', 'waiting', 'waiting'", {"Cancel 2f07", "Cancel 6e6f"}},
        {"'accepted', 'accepted', 'accepted', 'unknown'", {"Cancel 89e4"}},
        {"'accepted', 'refused', 'waiting', ''", {"Update 2f07"}},
        {"'waiting', 'waiting', 'waiting', ''", {"Alert"}},
    }));
    CAPTURE(states);
    const Folder data;
    unpackReleasedSite(data);
    const QString store = data.path("live/store.sqlite");
    changeBehindBaken(
        store,
        QString("UPDATE deliveries SET state = json_array(%1) ->> (sequence - 1) WHERE sequence <= 4").arg(states));
    changeBehindBaken(store,
                      "UPDATE alerts SET state = 'on-air' WHERE id IN (SELECT alert FROM deliveries WHERE state = '')");
    changeBehindBaken(store, "DELETE FROM deliveries WHERE state = ''");

    Broker broker;
    QStringList heard;
    broker.behave([&](const HttpRequest& request, const auto&) {
        const CapMessage message = readCap(request.body).value_or(CapMessage());
        heard << (message.type + ' ' + message.references.join(' ').section(',', 1).left(4)).trimmed();
        return httpAnswer(200);
    });
    data.write("settings.toml", capSettings({broker.url()}));
    Office office;
    office.clock.set("2026-12-21T06:40:00+01:00");
    office.desk = must(Desk::open(must(openSite({data.path()}, Mode::Live)), office.clock));
    CHECK(office.deliver("broker") == 0);
    CHECK(heard == expected);
    CHECK(must(verifyLog(office.desk->store())).firstBad == 0);
}

} // namespace baken::test
