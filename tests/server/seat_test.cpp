// What a seat can and cannot do through its server.
#include "core/base/files.h"
#include "core/desk/admin/setup.h"
#include "core/desk/alerts/steps.h"
#include "core/desk/paging/pages.h"
#include "core/desk/people/accounts.h"
#include "core/message/draft_json.h"
#include "tests/support/official_map.h"
#include "tests/support/relay.h"
#include "tests/support/served_site.h"

#include <QDirIterator>
#include <QSslSocket>

#include <future>
#include <poll.h>

namespace baken::test {

namespace {

QString draftFileIn(const Folder& folder)
{
    return folder.write("draft.json", QJsonDocument(draftToJson(soundDraft())).toJson());
}

QString messageOf(const HttpReply& reply)
{
    return QJsonDocument::fromJson(reply.body)["message"].toString();
}

} // namespace

TEST_CASE("A seat sends and stops by the server's rules, and holds no store, key or secret", "[server]")
{
    Broker broker;
    const Folder spool;
    const ServedSite site(broker, pluginSettings(spool.path()));
    const SeatFolder seat({site.server->origin()}, "seat", "rules.second_person = false\n");
    must(AddAccount{{"alleen", "Alleen", "limburg", {Role::Drafter, Role::Decider}}, testPassword}.run(
        *site.desk, site.administrator));
    must(AddMandate{{{}, {}, "alleen", "OvD", "De voorzitter", "limburg", QDate(2020, 1, 1)}}.run(*site.desk,
                                                                                                  site.administrator));

    const Run submitted = seat.ctl("alleen", {"submit", draftFileIn(spool), "--json"});
    mentions(submitted.err, "ignores rules.second_person");
    const QString id = submitted.json()["id"].toString();
    const Run ownApproval = seat.ctl("alleen", {"approve", id});
    CHECK(ownApproval.status == 1);
    mentions(ownApproval.err, "Nobody who wrote or edited");
    CHECK(seat.ctl(site.decider, {"approve", id}).status == 0);
    CHECK(seat.ctl(site.sender, {"send", id, "--yes", "--json"}).json()["on_air"] == "yes");
    CHECK(broker.onAir() == QStringList{id});
    CHECK(seat.ctl(site.sender, {"stop", id}).status == 0);
    CHECK(broker.onAir().isEmpty());
    CHECK(seat.ctl({}, {"seat", "list", "--json"}).json()[0]["signed_in"].toArray().isEmpty());
    CHECK(seat.ctl({}, {"audit", "verify", "--json"}).json()["live"]["signed_up_to"].toInt() > 0);
    CHECK(seat.ctl({}, {"audit", "export"}).out.contains("Rehearsal seat"));
    CHECK(seat.ctl(site.sender, {"backup", "kopie.baken"}).status == 1);
    CHECK(QFile::exists(seat.ctl(site.administrator, {"backup", "kopie.baken", "--json"}).json()["file"].toString()));
    for (const QStringList& local :
         QList<QStringList>{{"dispatch"}, {"restore", draftFileIn(spool)}, {"store", "move"}})
        CHECK(seat.ctl({}, local).status == 1);

    QStringList held;
    for (QDirIterator files(seat.path(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        held << QFileInfo(files.next()).fileName();
    held.sort();
    CHECK(held == QStringList{"from-server.gpkg", "from-server.json", "settings.toml"});
    for (const QString& secret : {spool.path(), keysFolder(), broker.url()})
        CHECK_FALSE(contentOf(seat.path("live/from-server.json")).contains(secret.toUtf8()));
}

TEST_CASE("An administrator at a seat changes the site, and the other seats are told", "[server]")
{
    const Broker broker;
    const ServedSite site(broker);
    const SeatFolder other({site.server->origin()}, "seat-2");
    const std::unique_ptr<DeskClient> watching = other.desk({}, site.clock);
    const auto comes = [&](const std::function<bool()>& holds) {
        return eventually([&] { return watching->look(false) && holds(); });
    };
    REQUIRE(comes([&] { return watching->site()->settings.meldkamer == "limburg"; }));

    const std::unique_ptr<DeskClient> desk = site.seat.desk(site.administrator, site.clock);
    pollfd news{.fd = static_cast<int>(watching->newsSocket()), .events = POLLIN};
    CHECK(poll(&news, 1, patience()) == 1);
    CHECK(must(desk->ask(ChangeSettings{{{"rules.longest_minutes", 90}}}))->settings.policy.longestMinutes == 90);
    CHECK(comes([&] { return watching->site()->settings.policy.longestMinutes == 90; }));
    mentions(errorOf(desk->ask(ChangeSettings{{{"server.listen", "127.0.0.1:1"}}})),
             "only be changed in the file itself");

    const QString edited = must(desk->ask(GetSettings{})).replace("= 90", "= 70");
    mentions(errorOf(desk->ask(SaveSettings{edited, edited})), "changed rules.longest_minutes in the meantime");

    const QByteArray sound = contentOf(site.folder.path("settings.toml"));
    site.folder.write("settings.toml", sound + "[rules");
    CHECK(comes([&] { return watching->situation().serverProblems.join(' ').contains("last sound settings"); }));
    site.folder.write("settings.toml", QByteArray(sound).replace("longest_minutes = 90", "longest_minutes = 80"));
    CHECK(comes([&] { return watching->site()->settings.policy.longestMinutes == 80; }));
    const QJsonDocument history = site.seat.ctl(site.administrator, {"settings", "--history", "--json"}).json();
    CHECK(QStringList{history[0]["by"].toString(), history[0]["changes"].toString(), history[1]["by"].toString()} ==
          QStringList{"", "rules.longest_minutes", "Beheerder"});
    CHECK(site.seat.ctl({}, {"audit", "export"}).out.count("rules.longest_minutes") == 2);

    const Folder files;
    CHECK(site.seat.ctl(site.administrator, QStringList{"map", "import"} + writeOfficialFiles(files)).status == 0);
    CHECK(comes([&] { return watching->site()->atlas->isOfficial(LayerKind::Gemeenten); }));
    const Run empty = site.seat.ctl(site.administrator, {"map", "import", files.write("leeg.geojson", "")});
    CHECK(empty.status == 2);
    mentions(empty.err, "bakenctl: leeg.geojson: ");
}

TEST_CASE("A withdrawn certificate gets nothing, and a sign-in holds at its own seat until it ends", "[server]")
{
    const Broker broker;
    ServedSite site(broker);
    ApiUser user(site.server->origin());
    ApiUser thief(site.server->origin(), "seat-2");
    const auto signedIn = [&] { return user.ask(GetOwnAccount{}).status == 200; };
    REQUIRE(user.signIn(site.sender).status == 200);
    thief.token = user.token;
    CHECK(thief.ask(GetOwnAccount{}).status == 401);
    HttpsLine stranger(keysOf("seat", keysFolder(true)));
    CHECK(stranger.call({.url = site.server->origin() + "/v1/news"}).status == 0);
    CHECK(user.call("GET", "/v1/news", {}, {"Baken-Mode: training"}).status == 403);

    CHECK(site.seat.ctl(site.administrator, {"seat", "withdraw", keysOf("seat-2").certificate}).status == 0);
    mentions(messageOf(thief.call("GET", "/v1/news")), "withdrawn");
    CHECK(thief.signIn(site.sender).status == 403);
    CHECK(site.seat.ctl(site.administrator, {"seat", "admit", "Rehearsal seat-2"}).status == 0);
    CHECK(thief.call("GET", "/v1/news").status == 200);

    CHECK(site.seat.ctl(site.administrator, {"seat", "sign-out", site.sender}).status == 0);
    CHECK_FALSE(signedIn());
    const auto pass = [&](qint64 minutes) {
        site.clock.advance(minutes * 60);
        for (int look = 0; look < 3; ++look)
            thief.call("GET", "/v1/news");
    };
    user.signIn(site.sender);
    for (int hour = 1; hour <= 17; ++hour) {
        user.call("GET", "/v1/news");
        CAPTURE(hour);
        CHECK(signedIn());
        pass(60);
    }
    CHECK_FALSE(signedIn()); // no shift is that long
    user.signIn(site.sender);
    pass(31);
    CHECK_FALSE(signedIn());
}

TEST_CASE("A change whose answer is lost is carried out once, and the seat learns of it", "[server]")
{
    const Broker broker;
    const ServedSite site(broker, "[[pager]]\nname = 'zender'\ntype = 'flex'\nfolder = 'flex'\n");
    Relay network(site.server->origin());
    const SeatFolder seat({network.url()});
    const std::unique_ptr<DeskClient> desk = seat.desk(site.sender, site.clock);
    const SendPage page{{"P 1 Brand", {{{100'001}}}}};
    const auto pages = [&] { return must(ListPages{}.run(*site.desk)); };
    network.losesNextAnswer = true;
    const Page sent = must(desk->ask(page));
    CHECK_FALSE(network.losesNextAnswer);
    REQUIRE(pages().size() == 1);
    CHECK(pages()[0].id == sent.id);

    std::vector<std::future<HttpReply>> repeats;
    ApiUser first(site.server->origin());
    first.signIn(site.sender);
    repeats.reserve(6);
    for (int repeat = 0; repeat < 6; ++repeat)
        repeats.push_back(std::async(std::launch::async, [&] {
            ApiUser again(site.server->origin());
            again.token = first.token;
            return again.ask(page, "melding-7");
        }));
    QSet<QByteArray> answers;
    for (std::future<HttpReply>& repeat : repeats)
        answers << repeat.get().body;
    CHECK(answers.size() == 1);
    CHECK(pages().size() == 2);
    mentions(messageOf(first.ask(WithdrawPage{sent.id}, "melding-7")), "used for another command");
}

TEST_CASE("Requests past a limit get a clear refusal, and silent clients hold nobody up", "[server]")
{
    const Broker broker;
    const ServedSite site(broker);
    const quint16 port = QUrl(site.server->origin()).port();
    std::vector<std::unique_ptr<QSslSocket>> idlers;
    for (int count = 0; count < 60; ++count) {
        QSslSocket& socket = *idlers.emplace_back(std::make_unique<QSslSocket>());
        socket.setSslConfiguration(must(loadTls(keysOf("seat"))));
        socket.connectToHost("127.0.0.1", port);
        REQUIRE(socket.waitForConnected());
        if (count % 3 > 0)
            continue;
        socket.startClientEncryption();
        REQUIRE(socket.waitForEncrypted());
        socket.write("POST /v1/commands/log.read HTTP/1.1\r\nHost: a\r\nContent-Length: 100\r\n\r\n{");
        socket.flush();
    }
    ApiUser user(site.server->origin());
    const auto post = [&](const QByteArray& body) { return user.call("POST", "/v1/commands/log.read", body); };
    CHECK(post({}).status == 200);
    const HttpReply large = post(QByteArray(33 * mebibyte, ' '));
    CHECK(large.status == 413);
    mentions(messageOf(large), "limit of 33,554,432 bytes");
    mentions(messageOf(post(R"({"filter":)" + QByteArray(100'000, '['))), "nested deeper than the limit");
    mentions(messageOf(post("{")), "not valid JSON");
    CHECK(user.call("POST", "/v1/commands/alert.launch").status == 404);
    CHECK(user.call("GET", "/").status == 404);
    CHECK(user.call("PUT", "/v1/files/a/b", "c").status == 403);
    user.signIn(site.administrator);
    CHECK(user.call("PUT", "/v1/files/a/..%2F..%2Fb", "c").status == 400);

    HttpReply reply;
    int requests = 0;
    for (; reply.status != 429 && requests < 100'000; ++requests)
        reply = user.call("GET", "/");
    CHECK(requests > 1'000);
    mentions(messageOf(reply), "times a second");
    CHECK(ApiUser(site.server->origin(), "seat-2").ask(ListAccounts{}).status == 200);
}

TEST_CASE("The manual's curl example opens a draft as a dispatch system, which can do nothing else", "[server]")
{
    const Broker broker;
    const ServedSite site(broker);
    REQUIRE(
        site.seat.ctl(site.administrator, {"user", "add", "gms", "--name", "GMS", "--dispatch-system"}, testPassword)
            .status == 0);
    const Folder password;
    const QStringList example{QString(BAKEN_SOURCE) + "/docs/examples/open-draft.sh",
                              site.server->origin(),
                              keysFolder(),
                              password.write("password", testPassword),
                              "melding-1",
                              "5.7069",
                              "51.2517"};
    const Run opened = run("bash", example);
    CHECK(run("bash", example).out == opened.out);
    const Run moved = run("bash", example.first(example.size() - 1) << "51.3");
    CHECK((moved.status != 0 && moved.json()["error"] == "bad-input"));
    const Alerts alerts = must(site.desk->situation()).alerts;
    REQUIRE(alerts.size() == 1);
    CHECK(opened.json()["answer"] == alerts[0].id);
    CHECK((alerts[0].state == State::Draft && std::get<Oval>(alerts[0].draft.area.shapes.at(0)).centre == weert));
    mentions(alerts[0].draft.message.dutch(), "Brand met veel rook in Weert.");

    ApiUser system(site.server->origin(), "dispatch-system");
    CHECK(system.signIn(site.sender).status == 403);
    for (const char* path : {"/v1/news", "/v1/site", "/v1/map"})
        CHECK(system.call("GET", path).status == 403);
    CHECK(ApiUser(site.server->origin()).signIn("gms").status == 403);
    CHECK(site.ctl("gms", {"submit", draftFileIn(password)}).status == 1);
}

} // namespace baken::test
