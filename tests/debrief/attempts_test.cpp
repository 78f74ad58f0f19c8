// Exercises side by side, as files, from the log, and from earlier releases.
#include "core/alert/follow_up.h"
#include "core/desk/training/library.h"
#include "core/desk/training/phone.h"
#include "core/exercise/replay.h"
#include "tests/debrief/play.h"

namespace baken::test {

TEST_CASE("Two trainees on one site do not notice each other", "[debrief][attempts]")
{
    Office office;
    const Alert outside = office.sent();
    Play broken(office, "failing-link", Role::Drafter, "Een");
    broken.answer();
    Play one(office, "flood", Role::Drafter, "Twee");
    one.answer();
    Play other(office, "flood", Role::Drafter, "Drie");
    other.answer();
    const Alert first = office.reload({.id = one.attempt().moves.at(0).alert});
    const Alert second = office.reload({.id = other.attempt().moves.at(0).alert});
    CHECK(office.onAir({.id = broken.attempt().moves.at(0).alert}) == "no");
    CHECK(second.reasons == first.reasons); // no overlap to explain
    CHECK_FALSE(office.desk->stop(QString(other.actor()).replace("opsteller", "uitzender"), first.id));
    CHECK_FALSE(office.desk->stop(office.sender, first.id));
    CHECK(must(office.desk->situation()).seenFrom(other.attempt().id).alerts.size() == 1);
    CHECK(must(ListenAsPhone{.attempts = {one.attempt().id}}.run(*office.desk)).everything.size() == 1);
    other.finish();
    broken.finish();
    office.deliver("simulator");
    CHECK(office.onAir(second) == "no");
    CHECK(office.onAir(first) == "yes");
    CHECK(office.onAir(outside) == "yes");
}

TEST_CASE("The record counts passed exercises by person and calendar year", "[debrief][attempts]")
{
    Office office;
    Play(office, "test", Role::Decider).answerTheRest();
    office.clock.set("2027-01-01T00:10:00+01:00");
    Play(office, "test", Role::Sender).answerTheRest();
    Play(office, "test", Role::Sender, " cursist ").finish();
    const std::vector<Trainee> trainees = traineesOf(must(ListAttempts{}.run(*office.desk)), 2027);
    REQUIRE(trainees.size() == 1);
    CHECK((trainees[0].thisYear == 1 && trainees[0].lastYear == 1));
}

TEST_CASE("A play from store 5 keeps its place in the record, and its debrief opens", "[debrief][attempts]")
{
    Office office;
    const QString record =
        R"({"exercise": "flood", "trainee": "Cursist", "role": "beslisser", "banked": 300, "events": 2,
        "moves": [{"alert": "%1", "event": 1, "prepared": true, "sent": 260}]})";
    const QString alert = office.sent().id;
    for (const int finished : {0, 1})
        must(office.desk->store().write(
            Topic::Exercise, "INSERT INTO attempts VALUES (?, ?, ?, ?)",
            {QString("old%1").arg(finished), finished, office.clock.now(), record.arg(alert)}));
    CHECK(must(office.desk->situation()).attempts.empty());
    const Attempts all = must(ListAttempts{}.run(*office.desk));
    CHECK((all.size() == 2 && !all[0].grade && traineesOf(all, 2026).at(0).thisYear == 2));
    const Debrief debrief = must(GetDebrief{"old1"}.run(*office.desk));
    REQUIRE(debrief.rounds.size() == 2);
    CHECK(debrief.rounds[1].secondsToSend == 20);
}

TEST_CASE("An incident becomes an exercise that its own messages pass", "[debrief][attempts]")
{
    Office office;
    const Alert first = office.sent(fromBook("fire", square(weert, 6'000), "limburg"));
    office.deliver("simulator");
    Draft update = followUp(first, FollowUp::Update, practiceSite().book);
    update.area = square(weert, 9'000);
    update.minutes = 120;
    const Alert second = office.sent(update);
    const Alert last = office.sent(followUp(second, FollowUp::AllClear, practiceSite().book));
    const Exercise exercise = must(exerciseFromIncident({first, second, last}));
    REQUIRE(exercise.events.size() == 3);
    CHECK(exercise.events[0].answer.must.contains("close-windows"));
    CHECK_FALSE(exercise.events[0].text.dutch.contains("ramen"));
    must(SaveExercise{exercise}.run(*office.desk, "beheerder.limburg"));
    CHECK(complaints(Play(office, exercise.id).answerTheRest()) == QString());
    must(RemoveExercise{exercise.id}.run(*office.desk, "beheerder.limburg"));
    CHECK(must(GetDebrief{must(ListAttempts{}.run(*office.desk)).at(0).id}.run(*office.desk)).grade() == Grade::Passed);
}

TEST_CASE("An exercise travels as a file, and a bad one changes nothing", "[debrief]")
{
    const Folder data;
    const auto count = [&] { return bakenctl(data, {"exercise", "list", "--json"}).json().array().size(); };
    const qsizetype shipped = count();
    REQUIRE(bakenctl(data, {"exercise", "export", "wind-shift", data.path("a.json")}).status == 0);
    CHECK(bakenctl(data, {"exercise", "import", data.path("a.json")}).status == 0);
    CHECK(count() == shipped);
    const QByteArray own = contentOf(data.path("a.json")).replace(R"("wind-shift")", R"("haven")");
    for (const auto& [from, to, cause] :
         {std::tuple{"zeeland-west-brabant", "zeeland", "meldkamer"},
          {R"("inside")", R"("binnen")", "event 1: answer: must"},
          {R"("inside")", R"("boil")", "would not pass"},
          {R"("toxic")", R"("gif")", "“gif”"},
          {R"("kind": "all-clear")", R"("kind": "update")", "Draw the area"},
          {R"("kind": "update")", R"("kind": "all-clear")", "the model answer is a warning"},
          {R"("at": 720)", R"("at": 7)", "event 3"}}) {
        const Run refused =
            bakenctl(data, {"exercise", "import", data.write("bad.json", QByteArray(own).replace(from, to))});
        CHECK(refused.status == 2);
        mentions(refused.err, cause);
    }
    CHECK(count() == shipped);
    const Run import = bakenctl(data, {"exercise", "import", data.write("b.json", R"({"auteur": "x",)" + own.mid(1))});
    mentions(import.err, "“auteur”");
    CHECK(count() == shipped + 1);
    REQUIRE(bakenctl(data, {"exercise", "export", "haven", data.path("c.json")}).status == 0);
    CHECK(contentOf(data.path("c.json")) == own);
}

} // namespace baken::test
