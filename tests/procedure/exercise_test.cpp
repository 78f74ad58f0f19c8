#include "core/desk/training/exercises.h"
#include "core/message/draft_json.h"
#include "core/store/procedure_store.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

/// Plays to the end. `catches` says whether the trainee turns the faulty drafts down.
Debrief play(Office& office, const Exercise& exercise, Role role, bool catches)
{
    Desk& desk = *office.desk;
    office.moveTo(exercise.meldkamer);
    must(StartExercise{exercise.id, role, "Cursist"}.run(desk));
    for (size_t event = 0; event < exercise.events.size(); ++event) {
        for (int turn = 0; turn < 2; ++turn) {
            office.clock.advance(20);
            const Move move = must(must(runningAttempt(desk.store()))).moves.back();
            const Alert alert = office.reload({.id = move.alert});
            const QString actor = role == Role::Decider ? office.decider : office.sender;
            if (!waitsAt(alert, exercise.meldkamer))
                break;
            Reasons reasons;
            for (const Finding& finding : must(desk.check(alert)).findings)
                reasons[finding.key()] = "oefening";
            if (move.faulty && catches)
                must(desk.decide(actor, alert.id, {Verdict::Return, digestOf(alert.draft), "fout"}));
            else if (role == Role::Decider)
                must(desk.decide(actor, alert.id,
                                 {.verdict = Verdict::Approve, .digest = digestOf(alert.draft), .reasons = reasons}));
            else
                must(desk.send(actor, alert.id, must(desk.prepare(actor, alert.id)), reasons));
            must(AdvanceExercise{}.run(desk));
        }
        must(SkipToNextEvent{}.run(desk));
    }
    return must(FinishExercise{}.run(desk));
}

} // namespace

TEST_CASE("Every exercise can be played by a decider and by a sender, who catch or miss its faults", "[procedure]")
{
    REQUIRE(exercises().size() >= 9);
    const Role role = GENERATE(Role::Decider, Role::Sender);
    const bool catches = GENERATE(true, false);
    Office office;
    for (const Exercise& exercise : exercises()) {
        CAPTURE(exercise.id, roleLabel(role), catches);
        const auto planted =
            std::ranges::count_if(exercise.events, [](const ExerciseEvent& event) { return !event.fault.isEmpty(); });
        const Debrief debrief = play(office, exercise, role, catches);
        CHECK(debrief.count(catches ? Fault::Fate::Caught : Fault::Fate::Missed) == planted);
        CHECK(std::ssize(debrief.faults) == planted);
        CHECK(debrief.attempt.counts() == exercise.guide.isEmpty());
        for (const Round& round : catches ? debrief.rounds : std::vector<Round>())
            CHECK(round.covered > 0.999);
        CHECK(must(office.desk->situation()).airwaves({}, office.clock.now()).onAir.empty());
    }
}

TEST_CASE("A drafter is measured against the true effect area, on a clock that can be paused", "[procedure]")
{
    Office office;
    Desk& desk = *office.desk;
    office.moveTo("oost-nederland");
    constexpr LonLat apeldoorn{5.9694, 52.21};
    must(StartExercise{"drinking-water", Role::Drafter, "Cursist"}.run(desk));
    office.clock.advance(30);
    must(PauseExercise{true}.run(desk));
    office.clock.advance(600);
    must(AdvanceExercise{}.run(desk));
    CHECK(must(must(runningAttempt(desk.store()))).eventsArrived == 1);
    must(PauseExercise{false}.run(desk));
    office.clock.advance(45);

    // The eastern half of the plane holds half of a disc.
    Draft draft = soundDraft();
    draft.area = {{rectangle(beside(apeldoorn, 10'000, 0), 20'000, 30'000)}};
    draft.message.parts[Part::Location] = "in Apeldoorn.";
    office.submitted(draft);
    must(AdvanceExercise{}.run(desk));
    must(SkipToNextEvent{}.run(desk));
    const Debrief debrief = must(FinishExercise{}.run(desk));
    REQUIRE(debrief.rounds.size() == 2);
    CHECK(debrief.rounds[0].secondsToSend == 75);
    CHECK(isAbout(debrief.rounds[0].covered, 0.5, 0.01));
    CHECK(debrief.rounds[0].needless > 50'000); // Deventer and Zutphen lie in it
    CHECK_FALSE(debrief.rounds[1].secondsToSend);
    CHECK(isAbout(debrief.rounds[1].covered, 0.5, 0.01));
}

TEST_CASE("The record counts whole exercises by person and calendar year", "[procedure]")
{
    Office office;
    play(office, *findExercise("flood"), Role::Decider, true);
    office.clock.set("2027-01-01T00:10:00+01:00");
    play(office, *findExercise("flood"), Role::Sender, true);
    must(StartExercise{"flood", Role::Decider, " cursist "}.run(*office.desk));
    CHECK_FALSE(StartExercise{"flood", Role::Decider, "Ander"}.run(*office.desk));
    must(FinishExercise{}.run(*office.desk));
    const std::vector<Trainee> trainees = traineesOf(must(finishedAttempts(office.desk->store())), 2027);
    REQUIRE(trainees.size() == 1);
    CHECK((trainees[0].thisYear == 1 && trainees[0].lastYear == 1));
}

} // namespace baken::test
