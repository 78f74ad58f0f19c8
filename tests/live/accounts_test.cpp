#include "core/base/secrets.h"
#include "core/desk/admin/setup.h"
#include "core/desk/people/accounts.h"
#include "core/desk/people/sign_in.h"
#include "core/site/toml_editor.h"
#include "core/store/credentials.h"
#include "core/store/log_search.h"
#include "core/store/people_store.h"
#include "tests/support/live_site.h"

#include <QDirIterator>

namespace baken::test {

namespace {

/// A live store with one administrator, before any set-up.
struct NewSite : Office {
    NewSite()
    {
        desk = must(Desk::open(must(openSite({folder.path()}, Mode::Live)), clock));
        CHECK(must(allAccounts(desk->store())).empty());
        must(AddFirstAdministrator{{"Eerste", "Eerste beheerder", "limburg", {Role::Sender}}, testPassword}.run(*desk));
    }

    QString attempt(const QString& password, const QString& code = {}, const QString& name = "eerste") const
    {
        return errorOf(signIn(*desk, {name, password, code}));
    }

    Account add(const QString& id, const QSet<Role>& roles) const
    {
        return must(AddAccount{{id, id, "limburg", roles}, testPassword}.run(*desk, "eerste"));
    }
};

} // namespace

TEST_CASE("Passwords are kept as Argon2id, in files that only the owner can read", "[live]")
{
    const NewSite site;
    CHECK(must(loadCredentials(site.desk->store(), "eerste")).passwordHash.startsWith("$argon2id$"));
    CHECK(must(loadAccount(site.desk->store(), "eerste")).roles == QSet{Role::Administrator});
    mentions(errorOf(AddFirstAdministrator{{"tweede", "Tweede", "limburg"}, testPassword}.run(*site.desk)),
             "administrator already");
    mentions(errorOf(AddAccount{{"kort", "Kort", "limburg"}, "elf tekens!"}.run(*site.desk, "eerste")), "at least 12");
    CHECK(site.attempt(testPassword) == "no error");
    CHECK(site.attempt("x", {}, testPassword) ==
          site.attempt("x")); // a password typed as the name is not logged either
    for (QDirIterator files(site.folder.path("live"), QDir::AllEntries | QDir::NoDotDot); files.hasNext();) {
        const QFileInfo file(files.next());
        CAPTURE(file.filePath());
        CHECK_FALSE(file.permissions().testAnyFlags(QFile::ReadGroup | QFile::ReadOther));
        CHECK_FALSE((file.isFile() && contentOf(file.filePath()).contains(testPassword)));
    }
}

TEST_CASE("Failed attempts slow the next, up to a minute, alike for names that do not exist", "[live]")
{
    NewSite site;
    for (const QString name : {"niemand", "eerste"}) {
        for (int attempt = 0; attempt < 3; ++attempt)
            mentions(site.attempt("fout", {}, name), "not right");
        for (const int seconds : {2, 4, 8, 16, 32, 60, 60}) {
            site.clock.advance(seconds - 1);
            mentions(site.attempt(testPassword, {}, name), "Try again in 1 s");
            site.clock.advance(1);
            mentions(site.attempt("fout", {}, name), "not right");
        }
    }
    site.clock.advance(60);
    CHECK(site.attempt(testPassword) == "no error");
    CHECK(must(readLog(site.desk->store(), {.words = "sign-in-failed"})).size() == 20);
}

TEST_CASE("One-time codes agree with oathtool, and each works once", "[live]")
{
    NewSite site;
    const QString secret = newTotpSecret();
    const auto code = [&](int secondsAhead) {
        return QString(run("oathtool",
                           {"--totp", "--base32", "--now",
                            "@" + QString::number(site.clock.now().toSecsSinceEpoch() + secondsAhead), "-"},
                           secret.toUtf8())
                           .out)
            .trimmed();
    };
    mentions(errorOf(EnableTotp{secret, code(90)}.run(*site.desk, "eerste")), "not right");
    must(EnableTotp{secret, code(0)}.run(*site.desk, "eerste"));
    site.clock.advance(300);
    mentions(site.attempt(testPassword), "not right");
    CHECK(site.attempt(testPassword, code(-30)) == "no error");
    mentions(site.attempt(testPassword, code(-30)), "not right");
    mentions(site.attempt("fout", code(0)), "not right");
    CHECK(site.attempt(testPassword, code(0)) == "no error");
    CHECK(must(readLog(site.desk->store(), {.words = secret})).empty());

    Account second = site.add("tweede", {Role::Administrator});
    second.wholeSite = true;
    must(ChangeAccount{second}.run(*site.desk, "eerste"));
    mentions(errorOf(ResetPassword{"eerste", "een ander wachtwoord"}.run(*site.desk, "eerste")), "current one");
    must(ResetPassword{"eerste", "een ander wachtwoord"}.run(*site.desk, "tweede"));
    CHECK(site.attempt("een ander wachtwoord") == "no error");
}

TEST_CASE("An administrator gets the right to send only with a second one's consent, once there is a second", "[live]")
{
    const NewSite site;
    Desk& desk = *site.desk;
    const Account plain = must(loadAccount(desk.store(), "eerste"));
    Account sending = plain;
    sending.roles << Role::Sender;
    CHECK(must(ChangeAccount{sending}.run(desk, "eerste")).has(Role::Sender));
    must(ChangeAccount{plain}.run(desk, "eerste"));

    Account second = site.add("tweede", {Role::Administrator});
    CHECK_FALSE(must(ChangeAccount{sending}.run(desk, "eerste")).has(Role::Sender));
    CHECK_FALSE(ConsentToRights{"eerste"}.run(desk, "eerste").has_value());
    CHECK_FALSE(ConsentToRights{"eerste"}.run(desk, site.add("centralist", {Role::Sender}).id).has_value());
    CHECK(must(ConsentToRights{"eerste"}.run(desk, "tweede")).has(Role::Sender));

    // Neither a move to the NCC nor switching the second one off gets round it.
    second.active = false;
    must(ChangeAccount{second}.run(desk, "eerste"));
    sending.meldkamer = "ncc";
    CHECK(must(ChangeAccount{sending}.run(desk, "eerste")).meldkamer == "limburg");
    mentions(site.attempt(testPassword, {}, "tweede"), "not right");
    mentions(errorOf(ChangeAccount{{"eerste", "Eerste", "limburg", {Role::Drafter}}}.run(desk, "eerste")),
             "at least one administrator");
    mentions(errorOf(AddAccount{{"nog", "Nog", "limburg"}, testPassword}.run(desk, "centralist")), "“Administrator”");
}

TEST_CASE("Live mode sends nothing until every step of the set-up is done", "[live]")
{
    Broker broker;
    NewSite site;
    Desk& desk = *site.desk;
    site.drafter = site.sender = site.add("centralist", {Role::Drafter, Role::Sender}).id;
    site.decider = site.add("officier", {Role::Decider}).id;
    const Mandate mandate =
        must(AddMandate{{{}, "Officier", {}, "OvD", "Burgemeester", "limburg", QDate(2026, 1, 1)}}.run(desk, "eerste"));
    CHECK(mandate.account == "officier");
    const Alert alert = site.approved();
    const auto stillOpen = [&](const QString& step) {
        mentions(errorOf(GoLive{}.run(desk, "eerste")), "still open: " + step);
        mentions(errorOf(desk.prepare(site.sender, alert.id)), "finished its set-up");
    };
    stillOpen("Control room");
    must(ConfirmSetupStep{SetupStep::Meldkamer}.run(desk, "eerste"));
    stillOpen("Official map");
    installTestMap(site.folder);
    must(SaveSettings{capSettings({broker.url()})}.run(desk, "eerste"));
    stillOpen("Approved");
    must(ConfirmSetupStep{SetupStep::Approved}.run(desk, "eerste"));
    broker.setDown(true);
    must(TestLinks{}.run(desk));
    stillOpen("Back ends");
    broker.setDown(false);
    must(TestLinks{}.run(desk));
    mentions(errorOf(GoLive{}.run(desk, site.sender)), "“Administrator”");
    must(GoLive{}.run(desk, "eerste"));
    CHECK(desk.prepare(site.sender, alert.id).has_value());

    must(EndMandate{mandate.id}.run(desk, "eerste"));
    const Alert later = site.submitted();
    mentions(errorOf(desk.decide(site.decider, later.id, approval(later))), "no mandate");
}

TEST_CASE("The example settings state the real defaults, and a change keeps their comments", "[live]")
{
    const QString example = must(settingsText({Folder().path()}));
    CHECK(must(parseSettings(QString(example).replace(QRegularExpression(R"(\n# (\w+ = ))"), "\n\\1"))) == Settings());
    CHECK(must(parseSettings(QString(example).replace("\n## ", "\n"))).backends.size() == 3);
    for (const QString& start : {example, QString("# é\napproved.links = [ # oud\n'a.nl',\n] # blijft"),
                                 QString("approved.phones = []"), QString()}) {
        QString text = must(withTomlValue(start, "approved.links", QStringList{"één.nl", "b.nl"}));
        text = must(withTomlValue(must(withTomlValue(text, "site.mmc_email", "ë")), "site.mmc_email", "\"\n[x]\\"));
        CHECK(must(parseSettings(text)).policy.approvedLinks == QStringList{"één.nl", "b.nl"});
        CHECK(must(parseSettings(text)).mmcEmail == "\"\n[x]\\");
        CHECK(text.count('#') >= start.count('#') - 1);
    }
}

TEST_CASE("A back end is taken out of the settings with its options, and nothing else goes", "[live]")
{
    const QString first =
        "[[backend]]\r\nname = 'één'\r\nurls = [\r\n'a', 'b'] # weg\r\n[backend.options]\r\nx = '1'\r\n";
    const QString second = "# blijft\r\n[[backend]]\r\nname = 'twee'";
    const std::vector<TomlEntry> entries = must(tomlEntries(first + second, "backend"));
    REQUIRE(entries.size() == 2);
    CHECK(entries[0].values == QVariantMap{{"name", "één"}, {"urls", QStringList{"a", "b"}}});
    CHECK(must(withoutTomlEntry(first + second, entries[0].key)) == second);
    CHECK(must(withoutTomlEntry(first + second, entries[1].key)) == first + "# blijft\r\n");
    for (const char* tangled :
         {"backend = [{name = 'a'}]", "[[backend]]\nname = 'a'\n[site]\nbuddy = 'b'\n[backend.options]\nx = '1'"})
        CHECK_FALSE(withoutTomlEntry(tangled, "backend[0]"));
}

} // namespace baken::test
