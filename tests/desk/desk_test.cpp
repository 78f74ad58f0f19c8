#include "core/alert/follow_up.h"
#include "core/message/draft_json.h"
#include "core/store/log_search.h"
#include "core/store/people_store.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

QStringList history(Office& office, const Alert& alert)
{
    QStringList lines;
    for (const LogEntry& entry : must(readLog(office.desk->store(), {.alert = alert.id})))
        lines.prepend(
            QStringList{dutchTime(entry.at).toString("HH:mm"), entry.event, entry.account}.join(' ').trimmed());
    return lines;
}

void giveEverything(Office& office, const QString& id)
{
    must(saveAccount(office.desk->store(),
                     {id, id, "limburg", {Role::Drafter, Role::Decider, Role::Sender, Role::Administrator}}));
    must(saveMandate(office.desk->store(),
                     {id, id, id, "OvD", "Burgemeester", "limburg", QDate(2026, 1, 1), QDate(2026, 12, 7)}));
}

} // namespace

TEST_CASE("An alert goes from draft to expiry, and every step is logged with who and when", "[desk]")
{
    Office office;
    const Alert alert = office.sent();
    CHECK(must(alert.broadcast).text == "NL-Alert 07-12-2026 12:00: OEFENING Brand met veel rook in Weert. Sluit ramen "
                                        "en deuren. Kijk op www.crisis.nl.");
    CHECK(office.reload(alert).broadcast == alert.broadcast);
    office.clock.advance(3'599);
    CHECK(must(office.desk->situation()).find(alert.id)->state == State::Sent);
    office.clock.advance(1);
    CHECK(must(office.desk->situation()).find(alert.id)->state == State::Expired);
    CHECK(history(office, alert) == QStringList{"12:00 create opsteller.limburg", "12:00 submit opsteller.limburg",
                                                "12:00 approve beslisser.limburg", "12:00 send uitzender.limburg",
                                                "13:00 expire"});
    mentions(errorOf(office.desk->stop(office.sender, alert.id)), "Expired");
}

TEST_CASE("Nobody who wrote, edited or submitted a draft approves it, administrator or not", "[desk]")
{
    Office office;
    for (const QString id : {"author", "editor", "submitter", "fourth"})
        giveEverything(office, id);
    Draft draft = soundDraft();
    const QString id = must(office.desk->create("author", draft)).id;
    draft.minutes = 30;
    must(office.desk->edit("editor", id, 0, draft));
    const Alert alert = must(office.desk->submit("submitter", id));
    for (const QString writer : {"author", "editor", "submitter"}) {
        mentions(errorOf(office.desk->decide(writer, id, approval(alert))), "Nobody who wrote or edited");
        mentions(errorOf(office.desk->decide(office.sender, id, {Verdict::Approve, digestOf(draft), {}, writer})),
                 "Nobody who wrote or edited");
    }
    CHECK(must(office.desk->decide("fourth", id, approval(alert))).state == State::Approved);
}

TEST_CASE("A site can let one person do it all", "[desk]")
{
    Office office("rules.second_person = false");
    giveEverything(office, "alone");
    office.drafter = office.decider = office.sender = "alone";
    CHECK(office.sent().state == State::Sent);
}

TEST_CASE("Each step takes its role, its meldkamer and a mandate that holds", "[desk]")
{
    Office office;
    mentions(errorOf(office.desk->create(office.decider, soundDraft())), "“Drafter”");
    const Alert alert = office.submitted();
    mentions(errorOf(office.desk->decide(office.sender, alert.id, approval(alert))), "“Decider”");
    mentions(errorOf(office.desk->decide("beslisser.ncc", alert.id, approval(alert))), "belongs to Limburg");
    mentions(errorOf(office.desk->prepare(office.sender, alert.id)), "Awaiting approval");
    giveEverything(office, "officer");
    office.clock.set("2026-12-08T00:00:00+01:00");
    mentions(errorOf(office.desk->decide("officer", alert.id, approval(alert))), "no mandate");
    office.clock.set("2026-12-07T23:59:59+01:00");
    must(office.desk->decide("officer", alert.id, approval(alert)));
    mentions(errorOf(office.desk->prepare(office.drafter, alert.id)), "“Sender”");
    must(office.desk->send(office.sender, alert.id, must(office.desk->prepare(office.sender, alert.id))));
    mentions(errorOf(office.desk->stop("uitzender.rotterdam", alert.id)), "belongs to Limburg");
    CHECK(must(office.desk->stop("uitzender.ncc", alert.id)).state == State::Stopped);
}

TEST_CASE("The sender records a decision that came by telephone", "[desk]")
{
    Office office;
    const Alert alert = office.submitted();
    const auto byPhone = [&](const QString& mandate) {
        return Ruling{Verdict::Approve, digestOf(alert.draft), {}, mandate};
    };
    mentions(errorOf(office.desk->decide(office.drafter, alert.id, byPhone(office.decider))), "“Sender”");
    mentions(errorOf(office.desk->decide(office.sender, alert.id, byPhone("beslisser.amsterdam"))), "no mandate");
    giveEverything(office, "gone");
    must(
        saveAccount(office.desk->store(),
                    {.id = "gone", .name = "gone", .meldkamer = "limburg", .roles = {Role::Decider}, .active = false}));
    mentions(errorOf(office.desk->decide(office.sender, alert.id, byPhone("gone"))), "switched off");
    const Decision decision =
        must(must(office.desk->decide(office.sender, alert.id, byPhone(office.decider))).decision);
    CHECK(decision.decider == "Beslisser Limburg");
    CHECK(decision.recordedBy == "Uitzender Limburg");
}

TEST_CASE("Any edit voids an approval, and a decision is about what the decider saw", "[desk]")
{
    Office office;
    const Alert approved = office.approved();
    const Broadcast confirmed = must(office.desk->prepare(office.sender, approved.id));
    Draft draft = approved.draft;
    draft.minutes = 61;
    mentions(errorOf(office.desk->edit(office.drafter, approved.id, approved.revision - 1, draft)), "in the meantime");
    CHECK(must(office.desk->edit(office.drafter, approved.id, approved.revision, draft)).state == State::Draft);
    CHECK_FALSE(office.desk->send(office.sender, approved.id, confirmed).has_value());
    const Alert again = must(office.desk->submit(office.drafter, approved.id));
    mentions(errorOf(office.desk->decide(office.decider, approved.id, approval(approved))), "in the meantime");
    must(office.desk->decide(office.decider, approved.id, approval(again)));
    mentions(errorOf(office.desk->send(office.sender, approved.id, confirmed)), "no longer what you confirmed");
}

TEST_CASE("Returning and rejecting take a comment", "[desk]")
{
    Office office;
    const Alert alert = office.submitted();
    const QString digest = digestOf(alert.draft);
    mentions(errorOf(office.desk->decide(office.decider, alert.id, {Verdict::Return, digest, " "})), "Say why");
    const QString comment = "Noem de straat'); DROP TABLE alerts; --";
    must(office.desk->decide(office.decider, alert.id, {Verdict::Return, digest, comment}));
    CHECK(must(office.reload(alert).decision).comment == comment);
    CHECK(must(readLog(office.desk->store(), {.words = "straat');"})).size() == 1);
    CHECK(must(readLog(office.desk->store(), {.words = "%"})).empty());
    must(office.desk->submit(office.drafter, alert.id));
    must(office.desk->decide(office.decider, alert.id, {Verdict::Reject, digest, "Niet nodig"}));
    mentions(errorOf(office.desk->submit(office.drafter, alert.id)), "Rejected");
}

TEST_CASE("Rules are checked again at every step, and a reason covers only its own finding", "[desk]")
{
    Office office;
    Draft draft = soundDraft();
    draft.area = {};
    mentions(errorOf(office.desk->submit(office.drafter, must(office.desk->create(office.drafter, draft)).id)),
             "area-missing");

    draft = soundDraft();
    draft.message.parts[Part::Info] = "Bel 0800-1351.";
    const Alert explained = office.submitted(draft, {{"phone-unlisted", "Publieksnummer"}});
    draft.message.parts[Part::Info] = "Bel 0800-1352.";
    must(office.desk->edit(office.drafter, explained.id, explained.revision, draft));
    mentions(errorOf(office.desk->submit(office.drafter, explained.id)), "0800-1352");

    const Alert waiting = office.approved();
    office.sent();
    const Broadcast confirmed = must(office.desk->prepare(office.sender, waiting.id));
    mentions(errorOf(office.desk->send(office.sender, waiting.id, confirmed)), "area-overlaps-live");
    CHECK_FALSE(office.reload(waiting).broadcast);
    must(office.desk->send(office.sender, waiting.id, confirmed, {{"area-overlaps-live", "Afgestemd"}}));
    mentions(errorOf(office.desk->send(office.sender, waiting.id, confirmed)), "Sent");
}

TEST_CASE("An update replaces its predecessor, and nothing follows up on nothing", "[desk]")
{
    Office office;
    const Alert first = office.sent();
    office.clock.advance(600);
    const Alert update = office.sent(followUp(first, FollowUp::Update, practiceSite().book));
    CHECK(office.reload(first).state == State::Replaced);
    CHECK(update.incident() == first.id);
    CHECK(must(update.broadcast).replaces.at(0).identifier == first.id);
    CHECK(must(update.broadcast).serial == must(first.broadcast).serial + 1);

    Draft stray = update.draft;
    mentions(errorOf(office.desk->create("opsteller.oost-brabant", stray)), "belongs to Limburg");
    stray.incident.clear();
    mentions(errorOf(office.desk->create(office.drafter, stray)), "needs an earlier alert");
}

TEST_CASE("A store of the other mode or of a newer release is refused untouched", "[desk][sqlite]")
{
    Office office;
    const StoreAddress path{office.desk->store().name()};
    mentions(errorOf(Database::open(path, Mode::Live)), "other mode");
    must(office.desk->store().execute("PRAGMA user_version = 99"));
    office.desk.reset();
    const QByteArray before = contentOf(path.file);
    mentions(errorOf(Database::open(path, Mode::Training)), "newer version");
    CHECK(contentOf(path.file) == before);
}

TEST_CASE("A mistake in the settings names the key and the line", "[desk]")
{
    mentions(errorOf(parseSettings("[rules]\n\nlongest_minutes = \"x\"")),
             "line 3: rules.longest_minutes: expected a whole number");
    mentions(errorOf(parseSettings("[geofence]\npoint = 50")), "line 2: geofence.point: there is no such setting");
    mentions(errorOf(parseSettings("[approved]\nphones = [\"112\",\n\"06-1000011\"]")), "line 3: approved.phones[1]");
    mentions(errorOf(parseSettings("site.meldkamer = \"utrecht\"")), "line 1: site.meldkamer");
    mentions(errorOf(parseSettings("\n[site")), "line 2");
    mentions(errorOf(parseSettings("format = 2")), "newer version");
}

} // namespace baken::test
