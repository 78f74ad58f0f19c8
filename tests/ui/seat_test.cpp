// The window as a seat of a server.
#include "core/desk/alerts/open_draft.h"
#include "core/desk/people/accounts.h"
#include "core/desk/people/seats.h"
#include "tests/support/relay.h"
#include "tests/support/served_site.h"
#include "tests/ui/console.h"

#include <QDir>
#include <QSpinBox>

namespace baken::test {

namespace {

struct SeatConsole : Console {
    SeatConsole(const ServedSite& site, const Folder& data, const QString& user) : Console({}, data.path(), Mode::Live)
    {
        clock.set(site.clock.now().toString(Qt::ISODate));
        signIn(user);
    }
};

} // namespace

TEST_CASE("A seat takes a dispatch system's draft on air by telephone, and hears that the decider disputes it", "[ui]")
{
    Broker broker;
    const ServedSite site(broker, "rural_rule.enabled = false\n");
    must(AddAccount{{.id = "gms", .name = "GMS", .meldkamer = "limburg", .dispatchSystem = true}, testPassword}.run(
        *site.desk, site.administrator));
    SeatConsole console(site, site.seat, site.sender);
    must(OpenDraft{weert, 1'500, "fire"}.run(*site.desk, "gms"));
    console.expect("matters", "GMS heeft een concept geopend");
    console.inspect("seat-opened");
    console.click("openMatter");
    console.expect("phoneText", "Brand met veel rook in Weert.");
    REQUIRE(eventually([&] { return console.document().isChecked(); }));
    for (const char* button : {"submit", "byPhone", "dialogAction", "send", "dialogAction"})
        console.click(button);
    console.expect("liveDelivery", "afgeleverd 1/1");
    CHECK(broker.onAir().size() == 1);
    console.expect("alertBanner", "Officier moet het telefonische besluit nog tegentekenen");

    console.session->lock();
    console.signIn(site.decider);
    console.expect("matters", "telefonisch");
    console.click("answerDecision");
    console.click("dispute");
    console.click("dialogAction");
    console.expect("countersignDialog", "wat er niet klopt");
    console.type("comment", "Ik ben niet gebeld.");
    console.inspect("seat-countersign");
    console.click("dialogAction");
    console.expect("matters", "Ik ben niet gebeld.");
    console.inspect("seat-disputed");
    console.click("stopOutdated");
    console.click("dialogAction");
    CHECK(eventually([&] { return broker.onAir().isEmpty(); }));
}

TEST_CASE("A seat that is cut off says so and keeps its draft, and one that is signed out locks", "[ui]")
{
    const Broker broker;
    const ServedSite site(broker);
    Relay network(site.server->origin());
    const SeatFolder data({network.url()});
    SeatConsole console(site, data, site.sender);
    network.holds = true;
    console.expect("matters", "server");
    console.expect("liveState", "Onbekend wat er in de lucht is");
    console.load(soundDraft());
    CHECK(eventually([&] { return QFile::exists(data.path("live/unsaved-draft.json")); }));
    console.inspect("seat-cut-off");
    network.holds = false;
    CHECK(eventually(
        [&] { return must(site.desk->situation()).alerts.size() == 1 && console.session->problem().isEmpty(); }));

    must(EndSignIns{site.sender}.run(*site.desk, site.administrator));
    console.expect("signInTitle", "Vergrendeld");
    console.signIn(site.sender);
    console.expect("phoneText", "in Weert");
}

TEST_CASE("Drafts that a hanging server never got survive another draft and a restart, and none is doubled", "[ui]")
{
    const Broker broker;
    const ServedSite site(broker);
    const Alert stored = must(site.desk->create(site.drafter, numberedDraft(1)));
    const SeatFolder data({site.server->origin()});
    {
        Relay network(site.server->origin());
        data.write("settings.toml", seatSettings({network.url()}));
        SeatConsole console(site, data, site.drafter);
        console.expect("risk", "Brand nummer 1");
        network.holds = true;
        console.type("risk", "Brand nummer 2");
        console.load(numberedDraft(3));
    }
    data.write("settings.toml", seatSettings({site.server->origin()}));
    const SeatConsole console(site, data, site.drafter);
    CHECK(eventually([&] { return QDir(data.path("live")).entryList({"unsaved*"}).isEmpty(); }));
    CHECK(site.reload(stored).draft == numberedDraft(2));
    CHECK(must(site.desk->situation()).alerts.size() == 2);
}

TEST_CASE("A send that is under way cannot be cancelled in vain, and a seat that starts cut off shows no board", "[ui]")
{
    const Broker broker;
    ServedSite site(broker);
    site.approved();
    Relay network(site.server->origin());
    const SeatFolder data({network.url()});
    {
        SeatConsole console(site, data, site.sender);
        console.click("go:queue");
        console.click("send");
        console.find("sendDialog");
        network.holds = true;
        console.click("dialogAction");
        console.press("sendDialog", Qt::Key_Escape);
        console.expect("sendDialog", "kan niet meer worden geannuleerd");
        CHECK_FALSE(console.find("dialogCancel")->isEnabled());
        console.inspect("seat-sending");
        network.holds = false;
        console.expect("liveDelivery", "afgeleverd 1/1");
    }
    site.server.reset();
    const Console console({}, data.path(), Mode::Live);
    console.expect("veil", "Niet actueel");
}

TEST_CASE("An administrator at a seat withdraws another, changes a rule in a form, and gives consent", "[ui]")
{
    const Broker broker;
    const ServedSite site(broker);
    must(AddAccount{
        {.id = "tweede", .name = "Tweede", .meldkamer = "limburg", .roles = {Role::Administrator}, .wholeSite = true},
        testPassword}
             .run(*site.desk, site.administrator));
    must(AddAccount{{"landelijk", "Landelijk", "ncc", {Role::Sender}}, testPassword}.run(*site.desk, "tweede"));
    ApiUser other(site.server->origin(), "seat-2");
    other.signIn(site.sender);
    SeatConsole console(site, site.seat, site.administrator);
    console.expect("matters", "Landelijk");
    console.openSection("peopleSection");
    console.chooseLine("people", "Tweede");
    console.click("editUser");
    console.inspect("seat-user");
    console.press("fullName", Qt::Key_Escape);
    console.chooseLine("people", "Landelijk");
    console.inspect("seat-people");
    console.click("consent");
    console.click("dialogAction");
    console.expectGone("matters");

    console.openSection("seatsSection");
    console.expect("seats", site.sender);
    console.chooseLine("seats", "Rehearsal seat-2");
    console.click("withdrawSeat");
    console.click("dialogAction");
    console.expect("seats", "ingetrokken");
    console.inspect("seat-seats");
    CHECK(other.call("GET", "/v1/news").status == 403);

    console.openSection("settingsSection");
    console.click("settingsRules");
    console.click("rules.second_person");
    console.find<QSpinBox>("rules.longest_minutes")->setValue(120);
    console.inspect("seat-rules");
    console.click("dialogAction");
    console.expect("settingsText", "longest_minutes = 120");
    CHECK_FALSE(must(loadSettings(site.folder.path("settings.toml"))).secondPerson);
    console.inspect("seat-settings");
    console.click("settingsVersions");
    console.press("settingsVersion", Qt::Key_End);
    console.inspect("seat-versions");
    console.click("dialogAction");
    console.click("saveSettings");
    CHECK(eventually([&] { return console.session->site()->settings.secondPerson; }));
}

} // namespace baken::test
