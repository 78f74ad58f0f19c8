// Every exercise that ships, played well and played with each of its mistakes.
#include "core/desk/training/library.h"
#include "tests/debrief/play.h"

namespace baken::test {

namespace {

/// Plays well up to an event, lets `mistake` answer that, and ends.
Debrief withMistake(const Exercise& exercise, Role role, size_t event, const std::function<void(Play&)>& mistake)
{
    Office office;
    Play play(office, exercise.id, role);
    for (size_t before = 0; before < event; ++before) {
        play.answer();
        play.skip();
    }
    mistake(play);
    return play.finish();
}

void forEachEvent(const std::function<void(const Exercise&, size_t, const ExerciseEvent&)>& test)
{
    for (const Exercise& exercise : exercises()) {
        for (size_t event = 0; event < exercise.events.size(); ++event) {
            CAPTURE(exercise.id, event);
            test(exercise, event, exercise.events[event]);
        }
    }
}

} // namespace

TEST_CASE("Every exercise that is played well passes, in each role", "[debrief]")
{
    REQUIRE(exercises().size() >= 10);
    const Role role = GENERATE(Role::Drafter, Role::Decider, Role::Sender);
    Office office;
    for (const Exercise& exercise : exercises()) {
        CAPTURE(exercise.id, roleLabel(role));
        CHECK(errorOf(checkExercise(exercise, *office.desk->site(), office.clock.now())) == "no error");
        CHECK(exercise.events.size() >= (exercise.guide.isEmpty() ? 4U : 1U));
        const Debrief debrief = Play(office, exercise.id, role).answerTheRest();
        CHECK(complaints(debrief) == QString());
        CHECK(debrief.attempt.counts() == exercise.guide.isEmpty());
        if (role == Role::Decider)
            CHECK(debrief.count(Fault::Fate::Caught) ==
                  std::ranges::count_if(exercise.events,
                                        [](const ExerciseEvent& event) { return !event.fault.isEmpty(); }));
        office.deliver("simulator");
        CHECK(must(office.desk->situation()).airwaves({}, office.clock.now()).onAir.empty());
    }
}

TEST_CASE("Each mistake of an exercise fails with its cause, and an officer who lets it through fails too", "[debrief]")
{
    forEachEvent([](const Exercise& exercise, size_t index, const ExerciseEvent& event) {
        if (event.fault.isEmpty())
            return;
        const Debrief written = withMistake(exercise, Role::Drafter, index, [](Play& play) { play.answer(true); });
        INFO(complaints(written).toStdString());
        CHECK(failures(written, index).contains(event.fault["cause"].toString()));
        CHECK(written.attempt.grade == Grade::Failed);
        const Debrief approved = withMistake(exercise, Role::Decider, index, [](Play& play) { play.answer(true); });
        CHECK(failures(approved, index).value(0) == "fault");
        mentions(approved.lesson(), event.faultExplained().shown());
    });
}

TEST_CASE("An event that is ignored fails, and so does each step that is left out", "[debrief]")
{
    forEachEvent([](const Exercise& exercise, size_t index, const ExerciseEvent& event) {
        if (!event.answer.kind && event.answer.steps.empty() && !event.answer.arrives)
            return;
        const Role role = event.answer.steps.empty() ? Role::Sender : event.answer.steps.front().role;
        const QStringList causes = failures(withMistake(exercise, role, index, [](Play& play) { play.wait(); }), index);
        CHECK(causes.contains("ignored") == event.answer.kind.has_value());
        CHECK(causes.count("steps") == std::ssize(event.answer.steps));
        CHECK(causes.contains("not-delivered") == event.answer.arrives);
    });
}

} // namespace baken::test
