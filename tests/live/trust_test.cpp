// What one administrator can do alone, and what becomes of a decision by telephone.
#include "core/desk/admin/setup.h"
#include "core/desk/alerts/countersign.h"
#include "core/desk/people/accounts.h"
#include "core/desk/people/sign_in.h"
#include "tests/support/live_site.h"

namespace baken::test {

namespace {

struct TwoAdministrators : LiveOffice {
    explicit TwoAdministrators(const Broker& broker) : LiveOffice(capSettings({broker.url()}))
    {
        must(AddAccount{{local, "Beheer Limburg", "limburg", {Role::Administrator}}, testPassword}.run(*desk,
                                                                                                       administrator));
    }

    Account account(const QString& id) const { return must(GetAccount{id}.run(*desk)); }

    QString local = "beheer.limburg";
};

PhoneDecision approvedByPhone(LiveOffice& office, const Draft& draft, const QString& holder = "Officier")
{
    const Alert alert = office.submitted(draft, anyOverlap());
    Ruling ruling = approval(alert);
    for (const Mandate& mandate : must(ListMandates{}.run(*office.desk)))
        ruling.mandate = mandate.holder == holder ? mandate.id : ruling.mandate;
    must(office.desk->decide(office.sender, alert.id, ruling));
    const PhoneDecisions open = must(office.desk->situation()).phoneDecisions;
    return *std::ranges::find(open, alert.id, &PhoneDecision::alert);
}

} // namespace

TEST_CASE("Limburg's administrator finds no way to the whole country", "[live]")
{
    const Broker broker;
    const TwoAdministrators office(broker);
    Desk& desk = *office.desk;
    const auto refusal = [&](const auto& command) {
        mentions(errorOf(command.run(desk, office.local)), "manages only Limburg");
    };
    refusal(AddAccount{{"landelijk", "Landelijk", "ncc", {Role::Sender}}, testPassword});
    refusal(AddAccount{
        {.id = "baas", .name = "Baas", .meldkamer = "limburg", .roles = {Role::Administrator}, .wholeSite = true},
        testPassword});
    refusal(AddMandate{{{}, "Iemand", {}, "Directeur", "De minister", "ncc", QDate(2020, 1, 1)}});
    refusal(ResetPassword{office.administrator, "een ander lang wachtwoord"});
    refusal(ChangeSettings{{{"rules.second_person", false}}});
    Account moved = office.account(office.sender);
    moved.meldkamer = "ncc";
    refusal(ChangeAccount{moved});
    Account raised = office.account(office.local);
    raised.wholeSite = true;
    refusal(ChangeAccount{raised});
    // A wish that is handed in as if it were waiting already gets no further.
    Account forged = office.account(office.sender);
    forged.awaited = {.askedBy = office.administrator, .meldkamer = "limburg", .roles = {Role::Head}};
    CHECK_FALSE(must(ChangeAccount{forged}.run(desk, office.local)).awaited);

    Account confined = office.account(office.administrator);
    confined.wholeSite = false;
    mentions(errorOf(ChangeAccount{confined}.run(desk, office.administrator)), "administrator of the whole site");
}

TEST_CASE("National rights take two administrators, however they are asked for", "[live]")
{
    const Broker broker;
    const TwoAdministrators office(broker);
    Desk& desk = *office.desk;
    const auto asFirst = [&](const QStringList& arguments) {
        return office.ctl(office.administrator, arguments + QStringList{"--json"}, testPassword);
    };
    CHECK(asFirst({"user", "add", "landelijk", "--name", "Landelijk", "--meldkamer", "ncc", "--roles", "uitzender"})
              .json()[0]["awaits_consent"] == true);
    CHECK(office.account("landelijk").roles.isEmpty());
    CHECK(asFirst({"user", "consent", "landelijk"}).status == 1);
    CHECK(office.ctl(office.local, {"user", "consent", "landelijk"}).status == 0);
    CHECK(office.account("landelijk").has(Role::Sender));

    asFirst({"user", "change", "landelijk", "--off"});
    asFirst({"user", "change", "landelijk", "--on"});
    CHECK_FALSE(office.account("landelijk").has(Role::Sender));
    asFirst({"user", "change", office.sender, "--meldkamer", "mmc"});
    CHECK((office.account(office.sender).meldkamer == "limburg" && office.account(office.sender).has(Role::Sender)));

    const Mandate mandate =
        must(AddMandate{{{}, "Iemand", {}, "Directeur", "De minister", "ncc", QDate(2020, 1, 1)}}.run(
            desk, office.administrator));
    CHECK_FALSE(mandate.holdsAt(office.clock.now()));
    CHECK(asFirst({"mandate", "consent", mandate.id}).status == 1);
    CHECK(office.ctl(office.local, {"mandate", "consent", mandate.id, "--json"}).json()[0]["holds"] == true);
}

TEST_CASE("A decision by telephone stays open until its decider answers, and a dispute takes an approval back",
          "[live]")
{
    const Broker broker;
    TwoAdministrators office(broker);
    Desk& desk = *office.desk;
    const PhoneDecision first = approvedByPhone(office, numberedDraft(1));
    must(desk.send(office.sender, first.alert, must(desk.prepare(office.sender, first.alert))));
    office.clock.advance(qint64{40} * 24 * 60 * 60);
    CHECK(office.ctl({}, {"decision", "list", "--json"}).json()[0]["standing"] == "open");
    for (const QString& other : {office.sender, office.administrator})
        mentions(errorOf(AnswerPhoneDecision{first.id, false, "Gebeld"}.run(desk, other)), "Only Officier");
    CHECK(office.ctl(office.decider, {"decision", "countersign", first.id}).status == 0);
    CHECK(must(desk.situation()).phoneDecisions.empty());

    const PhoneDecision second = approvedByPhone(office, numberedDraft(2));
    CHECK(office.ctl(office.decider, {"decision", "dispute", second.id}).status == 1);
    CHECK(office.ctl(office.decider, {"decision", "dispute", second.id, "--comment", "Niet gebeld"}).status == 0);
    CHECK(office.reload({second.alert}).state == State::Submitted);
    CHECK_FALSE(AnswerPhoneDecision{second.id}.run(desk, office.decider));

    must(AddMandate{{{}, "Piket", {}, "HOvD", "De voorzitter", "limburg", QDate(2020, 1, 1)}}.run(desk, office.local));
    const PhoneDecision third = approvedByPhone(office, numberedDraft(3), "Piket");
    mentions(errorOf(AnswerPhoneDecision{third.id, false, "Gebeld"}.run(desk, office.sender)), "cannot sign in");
    mentions(errorOf(AnswerPhoneDecision{third.id}.run(desk, office.local)), "Say how Piket confirmed it");
    must(AnswerPhoneDecision{third.id, false, "Per e-mail"}.run(desk, office.local));
    CHECK(office.ctl({}, {"audit", "export"}).out.count("countersigned") == 2);
}

} // namespace baken::test
