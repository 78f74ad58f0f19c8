// Commands as values: their JSON form, and who they act as.
#include "core/base/json.h"
#include "core/desk/alerts/steps.h"
#include "core/desk/paging/fire.h"
#include "core/desk/people/accounts.h"
#include "core/desk/people/sign_in.h"
#include "core/desk/procedures/outages.h"
#include "core/remote/desk_client.h"
#include "tests/support/live_site.h"

namespace baken::test {

namespace {

Result<AnyCommand> commandOf(const QString& json)
{
    const QJsonObject asked = must(parseJsonObject(json));
    const CommandKind kind = TRY(commandKind(asked["command"].toString()));
    return within(kind.name, kind.read(asked["with"], "uploads"));
}

template <Command C>
void readsBack(const C& command)
{
    const QByteArray json = compactJson(commandToJson(command));
    CHECK(compactJson(must(commandOf(json)).json()) == json);
}

} // namespace

TEST_CASE("A command has a name and fields in JSON", "[desk]")
{
    CHECK(compactJson(commandToJson(SubmitAlert{"abcd", {{"info-missing", "Haast"}}, Route::ViaNcc})) ==
          R"({"command":"alert.submit","with":{"id":"abcd","reasons":{"info-missing":"Haast"},"route":"via-ncc"}})");
    readsBack(CreateAlert{soundDraft()});
    readsBack(AddAccount{{"a", "Één \"naam\"", "limburg", {Role::Sender}}, "geheim"});
    readsBack(AddMandate{{.holder = "OvD", .from = QDate(2026, 1, 1)}});
    readsBack(SaveZone{
        {.name = "Haven", .need = {{"TS", 2}}, .from = at("2026-12-07T12:00:00+01:00"), .area = square(weert, 900)}});
    readsBack(RecordOutage{{.meldkamer = "limburg", .division = {{Process::Dispatch, {"oost-brabant"}}}}});
}

TEST_CASE("A command that cannot be read says which field is wrong", "[desk]")
{
    mentions(errorOf(commandOf(R"({"command": "alert.launch"})")), "no command “alert.launch”");
    mentions(errorOf(commandOf(R"({"command": "roster.import", "with": {"path": "../settings.toml"}})")),
             "not the name of a file that was uploaded");
    mentions(errorOf(commandOf(R"({"command": "alert.stop", "with": {"id": 7}})")), "alert.stop: id: expected a text");
    mentions(errorOf(commandOf(R"({"command": "alert.stop", "with": {"actor": "uitzender.ncc"}})")),
             "actor: there is no such field");
    mentions(errorOf(commandOf(R"({"command": "alert.edit", "with": {"revision": 1.5}})")),
             "revision: expected a whole number");
    mentions(errorOf(commandOf(R"({"command": "alert.decide", "with": {"ruling": {"verdict": "yes"}}})")),
             "ruling: verdict: expected approve, return, reject");
    mentions(errorOf(commandOf(R"({"command": "page.send", "with": {"request": {"recipients": [{"capcode": "x"}]}}})")),
             "request: recipients: 0: capcode");
}

TEST_CASE("An alert goes on air by commands that have each been through JSON", "[desk]")
{
    Office office;
    const auto askAs = [&]<Command C>(const QString& account, const C& command) {
        const AnyCommand read = must(commandOf(compactJson(commandToJson(command))));
        return must(answerFromJson<C>(must(read.run(*office.desk, account, {}))));
    };
    const QString id = askAs(office.drafter, CreateAlert{soundDraft()}).id;
    askAs(office.decider, DecideOnAlert{id, approval(askAs(office.drafter, SubmitAlert{id}))});
    const Alert sent = askAs(office.sender, SendAlert{id, must(office.desk->prepare(office.sender, id))});
    office.deliver("simulator");
    CHECK(office.onAir(sent) == "yes");
    mentions(sent.broadcast->text, "Brand met veel rook in Weert. Sluit ramen en deuren.");
}

TEST_CASE("A live desk acts only for whoever has signed in", "[desk]")
{
    const Broker broker;
    const LiveOffice office(capSettings({broker.url()}));
    const std::unique_ptr<DeskClient> desk = must(DeskClient::open(office.desk->site(), office.clock));
    CHECK_FALSE(desk->ask(CreateAlert{soundDraft()}));
    desk->actAs(Pass::forTraining(office.drafter));
    CHECK_FALSE(desk->ask(CreateAlert{soundDraft()}));
    CHECK_FALSE(desk->signIn({office.drafter, "verkeerd"}));

    const Pass pass = must(desk->signIn({office.drafter, testPassword}));
    desk->actAs(pass.workingFor("rotterdam"));
    mentions(errorOf(desk->ask(CreateAlert{soundDraft()})), "does not carry Rotterdam");
    desk->actAs(pass);
    CHECK(must(desk->ask(CreateAlert{soundDraft()})).by == "Centralist");
}

} // namespace baken::test
