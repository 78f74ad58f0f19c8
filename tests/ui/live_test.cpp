#include "core/base/secrets.h"
#include "core/store/people_store.h"
#include "tests/support/live_site.h"
#include "tests/ui/console.h"

#include <QCheckBox>
#include <QPlainTextEdit>

namespace baken::test {

namespace {

void signInAs(Console& console, const QString& user, const QString& password = testPassword)
{
    console.type("loginName", user);
    console.type("loginPassword", password);
    console.press("loginPassword", Qt::Key_Return);
}

void fill(Console& console, const QString& dialog, const QList<std::pair<QString, QString>>& fields)
{
    for (const auto& [name, text] : fields)
        console.type(name, text);
    console.inspect(dialog);
    console.click("dialogAction");
    console.expectGone(dialog);
}

void addUser(Console& console, const QString& name, const QStringList& roles)
{
    console.click("addUser");
    for (const QString& role : roles)
        console.click("role:" + role);
    fill(console, "userDialog",
         {{"fullName", name}, {"userName", name}, {"newPassword", testPassword}, {"repeatPassword", testPassword}});
}

QString pdfText(const QString& path)
{
    if (const QString shots = qEnvironmentVariable("BAKEN_SHOTS"); !shots.isEmpty())
        run("pdftoppm", {"-png", "-r", "70", "-singlefile", path, shots + '/' + QFileInfo(path).baseName()});
    return QString(run("pdftotext", {"-raw", path, "-"}).out).simplified().normalized(QString::NormalizationForm_KC);
}

struct LiveConsole : Console {
    explicit LiveConsole(const LiveOffice& office) : Console({}, office.folder.path(), Mode::Live)
    {
        clock.set(SystemClock().now().toString(Qt::ISODate));
        QTest::keyClick(window.get(), Qt::Key_Shift); // the clock has jumped, and the user has not been idle
        session->testLinks();
    }
};

} // namespace

TEST_CASE("Going live is guided from the first administrator to a tested link", "[ui]")
{
    const Broker broker;
    const Folder data;
    installTestMap(data);
    Console console({}, data.path(), Mode::Live);
    console.expect("mode", "LIVE");
    CHECK_FALSE(console.lookFor("beslisser"));
    console.inspect("live-new");
    console.click("beginSetup");
    fill(console, "firstAdminDialog",
         {{"fullName", "Beheerder"},
          {"userName", "beheer"},
          {"newPassword", testPassword},
          {"repeatPassword", testPassword}});
    console.expect("matters", "pas uitzenden");
    CHECK_FALSE(console.find("goLive")->isEnabled());
    console.inspect("live-setup");

    console.click("setupMeldkamer");
    console.choose("ownMeldkamer", "Limburg");
    console.choose("buddy", "Limburg");
    console.click("dialogAction");
    console.expect("meldkamerDialog", "een andere meldkamer");
    console.choose("buddy", "Oost-Brabant");
    console.type("buddyPhone", "12");
    console.click("dialogAction");
    console.expect("meldkamerDialog", console.find("buddyPhone")->accessibleName() + ": Het nummer 12");
    fill(console, "meldkamerDialog", {{"buddyPhone", "088-1234567"}});
    console.expect("user", "Meldkamer Limburg");
    console.click("setupApproved");
    console.type("approvedPhones", "06-1000011");
    console.click("dialogAction");
    console.expect("approvedDialog", "kan niet worden gebeld");
    fill(console, "approvedDialog", {{"approvedPhones", "112"}});
    console.click("setupBackend");
    const QString keys = keysFolder();
    fill(console, "backendDialog",
         {{"backend:urls", broker.url()},
          {"backend:ca_file", keys + "/ca.pem"},
          {"backend:certificate_file", keys + "/client.pem"},
          {"backend:key_file", keys + "/client.key"},
          {"backend:signing_certificate_file", keys + "/signer.pem"},
          {"backend:signing_key_file", keys + "/signer.key"}});
    console.click("setupLinks");
    console.expect("notice", "Alle verbindingen werken");
    console.click("goLive");
    console.expect("setupState", "is live, maar nog niemand kan uitzenden");
    console.expectGone("matters");
    CHECK(must(loadSettings(data.path("settings.toml"))).buddy == "oost-brabant");

    console.click("closeNotice");
    console.click("setupPeople");
    addUser(console, "Officier", {"beslisser"});
    addUser(console, "Tweede", {"beheerder"});
    console.chooseLine("people", "Beheerder");
    console.click("editUser");
    console.click("role:uitzender");
    fill(console, "userDialog", {});
    console.expect("people", "vraagt instemming");
    console.click("closeNotice");
    console.inspect("live-people");

    console.openSection("mandateSection");
    console.click("addMandate");
    console.choose("mandateRegion", "Limburg-Noord");
    fill(console, "mandateDialog",
         {{"mandateFunction", "Officier van dienst <b>{id}"},
          {"mandateAuthority", "De burgemeester van Weert"},
          {"mandateChapter", "4"}});
    console.chooseLine("mandates", "Officier");
    console.inspect("live-mandates");
    console.click("printMandate");
    console.chooseFiles({data.path("mandate")});
    console.expect("notice", "mandate.pdf");
    const QString decision = pdfText(data.path("mandate.pdf"));
    for (const char* part : {"De burgemeester van Weert", "titel 10.1", "artikel 7, eerste lid",
                             "artikel 25, eerste lid, onder c", "artikel 39, eerste lid, onder a",
                             "hoofdstuk 4 van het regionaal crisisplan van Veiligheidsregio Limburg-Noord",
                             "Officier van dienst <b>{id}", "7 december 2026"})
        mentions(decision, part);
    console.openSection("linksSection");
    console.click("addBackend");
    console.choose("backendType", "FLEX");
    fill(console, "backendDialog", {{"backendName", "proef"}, {"backend:folder", "eerste"}});
    console.chooseLine("linkTable", "proef");
    console.click("changeBackend");
    CHECK(console.find<QLineEdit>("backend:folder")->text() == "eerste");
    fill(console, "backendDialog", {{"backend:folder", "tweede"}});
    CHECK(must(loadSettings(data.path("settings.toml"))).pagers.at(0).folder == data.path("tweede"));
    console.inspect("live-links");
    console.click("removeBackend");
    fill(console, "confirmDialog", {});
    REQUIRE(eventually([&] { return console.session->site()->settings.pagers.empty(); }));
    CHECK(console.session->site()->settings.backends.size() == 1);
    console.click("go:log");
    console.expect("logTable", "site.buddy, site.buddy_phone, site.meldkamer");
}

TEST_CASE("Live: the decider signs at the centralist's seat, and a failing link is loud", "[ui]")
{
    Broker broker;
    const LiveOffice office(capSettings({broker.url()}));
    LiveConsole console(office);
    signInAs(console, "centralist", "verkeerd");
    console.expect("signInProblem", "klopt niet");
    signInAs(console, "centralist");
    console.expect("user", "Centralist");
    console.load(soundDraft());
    console.click("submit");
    console.click("signHere");
    console.find("signHereDialog");
    console.inspect("live-sign-here");
    signInAs(console, "officier");
    console.expectGone("signHereDialog");
    console.expect("user", "Centralist");
    console.click("send");
    console.expect("sendMode", "LIVE");
    console.inspect("live-confirm");

    broker.setDown(true);
    console.click("dialogAction");
    console.expect("fallback", "088-6620300");
    console.expect("fallback", "Oost-Brabant");
    console.expect("liveDelivery", "0/1");
    console.inspect("live-failing");
    CHECK_FALSE(console.window->close());
    console.expect("confirmDialog", "Niet alles is afgeleverd");
    console.inspect("live-close");
    console.click("dialogCancel");
    console.click("retry");
    broker.setDown(false);
    console.expect("liveDelivery", "afgeleverd 1/1");
    console.expectGone("matters");
    CHECK(broker.accepted().size() == 1);

    console.click("go:log");
    console.click("verifyLog");
    console.expect("notice", "intact");
    for (const QString name : {"log.pdf", "log.csv"}) {
        console.click("exportLog");
        console.chooseFiles({console.folder.path(name)});
        console.expect("notice", name);
    }
    mentions(pdfText(console.folder.path("log.pdf")), "Inloggen mislukt");
    mentions(contentOf(console.folder.path("log.csv")), "SignatureValue");
    CHECK(console.window->close());
}

TEST_CASE("The lock keeps the board in view and the draft safe", "[ui]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    office.sent();
    LiveConsole console(office);
    signInAs(console, "centralist");
    console.type("risk", "Half getypt");
    console.chooseFromMenu("menu", "ownTotp");
    const QString secret = console.find<QLabel>("totpSecret")->text();
    const auto code = [&] { return totpCode(secret, console.clock.now().toSecsSinceEpoch() / 30); };
    fill(console, "totpDialog", {{"totpCode", code()}});
    console.click("closeNotice");
    console.click("stop");
    console.find("confirmDialog");

    console.clock.advance(qint64{15} * 60);
    console.expectGone("confirmDialog");
    console.expect("signInTitle", "Vergrendeld");
    console.expect("boardList", "Brand met veel rook in Weert");
    for (const char* control : {"stop", "update", "go:alert", "go:log"})
        CHECK_FALSE(console.find(control)->isEnabled());
    console.inspect("live-locked");
    console.type("loginCode", code());
    signInAs(console, "centralist");
    console.expect("risk", "Half getypt");
}

TEST_CASE("Settings are checked before they are saved, and a backup is one action", "[ui]")
{
    Console console;
    console.openSection("settingsSection");
    console.expect("settingsText", "map.tiles");
    console.find<QPlainTextEdit>("settingsText")->appendPlainText("[geofence]\npoints = 5");
    console.click("saveSettings");
    console.expect("settingsResult", "regel 6: geofence.points");
    console.inspect("admin-settings");
    console.find<QPlainTextEdit>("settingsText")->setPlainText(offline("geofence.points = 50"));
    console.click("saveSettings");
    CHECK(eventually([&] { return console.session->site()->settings.geofence.points == 50; }));
    console.click("backup");
    console.chooseFiles({console.folder.path("reserve")});
    console.expect("notice", "reserve.baken");
    console.click("closeNotice");
    console.openSection("linksSection");
    console.expect("linkTable", "simulator");
    console.inspect("admin-links");
    console.openSection("setupSection");
    console.click("openLive");
    CHECK(console.window->nextMode() == Mode::Live);
}

} // namespace baken::test
