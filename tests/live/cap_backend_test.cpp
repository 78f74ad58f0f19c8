#include "core/desk/admin/map.h"
#include "core/desk/admin/setup.h"
#include "core/outbox/dispatcher.h"
#include "core/store/log_search.h"
#include "core/wire/cbsp.h"
#include "core/wire/xml_signature.h"
#include "tests/support/fault_run.h"
#include "tests/support/live_site.h"

#include <QJsonArray>

namespace baken::test {

namespace {

Result<QString> linkWith(const QByteArray& settings)
{
    const Folder folder;
    folder.write("settings.toml", settings);
    const SystemClock clock;
    return endpointOf(*must(openSite({folder.path()}, Mode::Live)), "broker", clock).connect()->testLink();
}

} // namespace

TEST_CASE("xmlsec1 verifies our signature, and neither it nor our receiver takes an edited message", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    office.sent();
    office.deliver();
    const auto verified = [&](const QByteArray& xml) {
        return run("xmlsec1", {"--verify", "--enabled-reference-uris", "empty", "--trusted-pem",
                               keysFolder() + "/ca.pem", office.folder.write("signed.xml", xml)})
                   .status == 0;
    };
    const QByteArray edited = broker.lastBody().replace("Sluit", "Open");
    CHECK(verified(broker.lastBody()));
    CHECK_FALSE(verified(edited));
    CHECK_FALSE(verifyXml(edited, contentOf(keysFolder() + "/signer.pem")).has_value());
    CHECK_FALSE(verifyXml(broker.lastBody(), contentOf(keysFolder(true) + "/signer.pem")).has_value());
    mentions(broker.lastBody(), "<status>Actual</status>");
    CHECK_FALSE(broker.lastBody().contains("OEFENING"));
}

TEST_CASE("Signed CAP is still valid by the OASIS schema, and CBSP matches the known bytes", "[live][reference]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    office.sent();
    office.deliver();
    const QString schema = referencePath("cap/CAP-v1.2.xsd");
    CHECK(run("xmllint", {"--nonet", "--noout", "--schema", schema, "-"}, broker.lastBody()).status == 0);
    CHECK(validateXml(broker.lastBody(), contentOf(schema)).has_value());
    mentions(errorOf(validateXml(broker.lastBody().replace("Severe", "Awful"), contentOf(schema))), "Awful");

    const QJsonValue own = QJsonDocument::fromJson(contentOf(referencePath("cell-broadcast/vectors.json")))["own"];
    CHECK(encodeWriteReplace(must(packText(own[0]["meaning"]["text"].toString(), 0x4010)), {}, 0, std::nullopt, 15)
              .toHex() == own[2]["hex"].toString());
    CHECK(encodeKill(0x4010).toHex() == own[3]["hex"].toString());
}

TEST_CASE("A wrong certificate is refused on either side, before anything is sent", "[live]")
{
    Broker impostor(keysFolder(true));
    CHECK_FALSE(linkWith(capSettings({impostor.url()})).has_value());
    CHECK(impostor.requests() == 0);
    Broker broker;
    CHECK_FALSE(linkWith(capSettings({broker.url()}, "broker", 5'000, keysFolder(true))).has_value());
    CHECK_FALSE(linkWith(capSettings({broker.url().replace("127.0.0.1", "localhost")}))
                    .has_value()); // not the name on the certificate
    CHECK(broker.requests() == 0);
    CHECK(linkWith(capSettings({broker.url()})).has_value());
    mentions(errorOf(parseSettings(capSettings({broker.url().replace("https", "http")}))), "backend[0].urls[0]");

    const Folder open;
    open.write("client.pem", contentOf(keysFolder() + "/client.pem"));
    QFile::setPermissions(open.write("client.key", contentOf(keysFolder() + "/client.key")),
                          QFile::ReadOwner | QFile::ReadOther);
    mentions(errorOf(linkWith(capSettings({broker.url()}, "broker", 5'000, open.path()))), "chmod 600");
    must(writeFile(open.path("client.key"), contentOf(keysFolder() + "/server.key")));
    QFile::setPermissions(open.path("client.key"), QFile::ReadOwner);
    mentions(errorOf(linkWith(capSettings({broker.url()}, "broker", 5'000, open.path()))),
             "client.key is not the key of the certificate");
}

TEST_CASE("The standby takes over from the primary, and the link test says that one is down", "[live]")
{
    Broker primary;
    Broker standby;
    LiveOffice office(capSettings({primary.url(), standby.url()}));
    primary.setDown(true);
    const Alert alert = office.sent();
    CHECK(office.deliver() == 0);
    CHECK(standby.accepted().at(0).identifier == alert.id);
    const Link link = must(TestLinks{}.run(*office.desk)).at(0);
    CHECK(link.works);
    mentions(link.detail, "HTTP 404");
}

TEST_CASE("Only a real acknowledgement counts, and a retry is the same message to the byte", "[live]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}, "broker", 1'500));
    const Alert alert = office.sent();
    broker.setDown(true);
    office.deliver();
    CHECK(office.deliveryStates(alert) == QStringList{"waiting"});
    QSet<QByteArray> bodies;
    for (const HttpAnswer& answer : {httpAnswer(200, "<html>Log in</html>"), httpAnswer(500), noAnswer(), hangUp(),
                                     httpAnswer(409), httpAnswer(404)}) {
        broker.behave([&](const HttpRequest& request, const auto&) { return bodies << request.body, answer; });
        office.clock.advance(70);
        office.deliver();
        CHECK(office.deliveryStates(alert) == QStringList{"unknown"});
    }
    CHECK(bodies.size() == 1);
    broker.behave([](const auto&, const auto&) { return httpAnswer(422); });
    office.deliver();
    CHECK(office.deliveryStates(alert) == QStringList{"refused"});
    CHECK(office.onAir(alert) == "unknown"); // a refusal says nothing of the attempts before it
    CHECK(must(readLog(office.desk->store(), {.words = "delivery-unknown"}))
              .back()
              .payload.contains("<html>Log in</html>"));
}

TEST_CASE("A back end that stalls delays no other", "[live]")
{
    Broker slow;
    Broker quick;
    LiveOffice office(capSettings({slow.url()}, "slow", 100'000) + capSettings({quick.url()}, "quick"));
    slow.behave([](const auto&, const auto&) { return noAnswer(); });
    const Alert alert = office.sent();
    const Background dispatcher(programPath("bakenctl"), {"--data", office.folder.path(), "--live", "dispatch"});
    CHECK(eventually([&] { return office.deliveryStates(alert) == QStringList{"unknown", "accepted"}; }));
}

TEST_CASE("Nothing done in training reaches a live back end, the live store or the live map", "[live]")
{
    Broker broker;
    LiveOffice live(capSettings({broker.url()}));
    const qsizetype requests = broker.requests();
    const qint64 entries = must(verifyLog(live.desk->store())).entries;

    Office training;
    training.desk = must(Desk::open(must(openSite({live.folder.path()}, Mode::Training)), training.clock));
    const Alert alert = training.sent();
    {
        const Dispatcher dispatcher(training.desk->site(), training.clock);
        CHECK(eventually([&] { return training.onAir(alert) == "yes"; }));
        must(training.desk->stop(training.sender, alert.id));
        CHECK(eventually([&] { return training.onAir(alert) == "no"; }));
    }
    CHECK(must(TestLinks{}.run(*training.desk)).at(0).backend == "simulator");
    for (const Endpoint& endpoint :
         endpointsOf({live.folder.path()}, Mode::Training, linkSettingsOf(live.desk->site()->settings), training.clock))
        CHECK(endpoint.connect()->mode() == Mode::Training);
    mentions(errorOf(SaveSettings{""}.run(*training.desk, "beheerder.limburg")), "also used live");
    mentions(errorOf(ImportMap{}.run(*training.desk, "beheerder.limburg")), "also used live");
    CHECK(live.deliver() == 0);
    CHECK(broker.requests() == requests);
    CHECK(must(verifyLog(live.desk->store())).entries == entries);
}

TEST_CASE("With processes killed and a faulty broker, just what should be is on air, and nothing twice",
          "[live][faults]")
{
    mentions(runWithFaults(30, 1), "30 broadcasts");
}

} // namespace baken::test
