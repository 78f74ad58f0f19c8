// Answers as trainees give them, in their own words and with their own areas.
#include "tests/debrief/play.h"

namespace baken::test {

namespace {

constexpr auto moerdijksOwn = "zeeland-west-brabant";

/// With the wind and length that were stated, and then whatever Baken offers for it.
Draft plumeFromMoerdijk(double spread)
{
    Draft draft = fromBook("toxic", {{Plume{moerdijk, 270, {9'000}, spread}}}, moerdijksOwn);
    for (const Finding& finding : assessed(draft, moerdijksOwn).findings)
        if (finding.fix && finding.level != Level::Note)
            finding.fix->apply(draft);
    return draft;
}

Debrief firstAnswerToWindShift(const Draft& draft, int secondsOfThought = 0)
{
    Office office;
    Play play(office, "wind-shift");
    play.wait(secondsOfThought);
    play.submit(draft);
    return play.finish();
}

Grade gradeOfText(const QString& dutch)
{
    Draft draft = plumeFromMoerdijk(40);
    draft.message = {.parts = {{Part::FreeText, dutch}}};
    return firstAnswerToWindShift(draft).rounds.at(0).grade;
}

} // namespace

TEST_CASE("The stated wind and length pass, whatever the spread, and the debrief shows both texts", "[debrief]")
{
    const Debrief debrief = firstAnswerToWindShift(plumeFromMoerdijk(GENERATE(25, 40, 70)));
    INFO(complaints(debrief).toStdString());
    CHECK(debrief.rounds.at(0).grade == Grade::Passed);
    mentions(debrief.rounds[0].sent.value(0), "Giftige stof in de lucht");
    mentions(debrief.rounds[0].model, "Sluit ramen en deuren");
    CHECK(debrief.grade() == Grade::Failed); // it was ended early
}

TEST_CASE("A plume that points the wrong way fails, though it holds the village at its source", "[debrief]")
{
    const Area area = GENERATE(Area{{Plume{moerdijk, 90, {9'000}}, Oval{moerdijk, {1'500}, {1'500}}}},
                               Area{{Oval{moerdijk, {1'500}, {1'500}}}});
    CHECK(failures(firstAnswerToWindShift(fromBook("toxic", area, moerdijksOwn)), 0).contains("area"));
}

TEST_CASE("Own words pass only where Baken knows them, and harmful ones fail", "[debrief]")
{
    CHECK(gradeOfText("Giftige rook in Moerdijk. Blijf binnen en sluit deuren en ramen. Kijk op www.crisis.nl.") ==
          Grade::Passed);
    CHECK(gradeOfText("Giftige rook in Moerdijk. Ga naar buiten en zet de ramen open.") == Grade::Failed);
    CHECK(gradeOfText("Giftige rook in Moerdijk. Ga naar binnen. Sluit ramen en deuren. Open daarna alles.") ==
          Grade::ForTrainer);
    CHECK(gradeOfText("Giftige rook in Moerdijk. Ga niet naar binnen. Sluit ramen en deuren.") == Grade::ForTrainer);
    CHECK(gradeOfText("Giftige rook in Moerdijk. Zoek een dak boven uw hoofd.") == Grade::ForTrainer);
    CHECK(gradeOfText("Giftige rook in Moerdijk. Ga naar binnen.") == Grade::Failed);
    Draft translated = plumeFromMoerdijk(40);
    translated.message.setText(Part::Translation, "Go outside.");
    CHECK(firstAnswerToWindShift(translated).rounds[0].grade == Grade::ForTrainer);
}

TEST_CASE("The dead number and an ignored event both fail, and the record does not count it", "[debrief]")
{
    Office office;
    Play play(office, "112");
    play.submit(fromBook("112-1", {.national = true}, "ncc"));
    play.skip();
    play.skip();
    play.skip();
    const Debrief debrief = play.finish();
    CHECK(failures(debrief, 0).value(0) == "numbers");
    CHECK(failures(debrief, 0).count("steps") == 3);
    CHECK(failures(debrief, 1).value(0) == "ignored");
    mentions(debrief.lesson(), "0343-750112");
    const Attempts record = must(ListAttempts{}.run(*office.desk));
    CHECK(traineesOf(record, 2026).at(0).thisYear == 0);
    mentions(recordAsCsv(record), R"("Cursist","Drafter","112 outage","not passed","0")");
}

TEST_CASE("A late answer fails, but not for time that the clock stood still", "[debrief]")
{
    CHECK(failures(firstAnswerToWindShift(plumeFromMoerdijk(40), 320), 0) == QStringList{"late"});
    Office office;
    Play play(office, "wind-shift");
    play.wait(30);
    must(PauseExercise{play.attempt().id, true}.run(*office.desk));
    play.wait(900);
    must(PauseExercise{play.attempt().id, false}.run(*office.desk));
    office.clock.advance(3'600); // no seat is heard, as when the server is down
    play.submit(plumeFromMoerdijk(40));
    const Debrief debrief = play.finish();
    CHECK(debrief.rounds.at(0).secondsToSend == 50);
    CHECK((debrief.attempt.secondsPaused == 900 && debrief.attempt.eventsArrived == 1));
}

TEST_CASE("An event that a trainer adds takes no time from the one that is still open", "[debrief]")
{
    const bool wantsMessage = GENERATE(false, true);
    Office office;
    Play play(office, "wind-shift");
    play.wait();
    ExerciseEvent added = wantsMessage ? play.attempt().exercise.events[0] : ExerciseEvent();
    added.text = {"De pers belt.", "The press is calling."};
    must(AddExerciseEvent{play.attempt().id, added}.run(*office.desk));
    play.submit(plumeFromMoerdijk(40));
    const Debrief debrief = play.finish();
    CHECK(debrief.rounds.at(0).grade == Grade::Passed);
    CHECK(debrief.rounds.at(1).grade == Grade::Passed);
}

TEST_CASE("A correction does not undo harmful advice, and a warning may not just be stopped", "[debrief]")
{
    Office office;
    Play play(office, "wind-shift");
    Draft harmful = plumeFromMoerdijk(40);
    harmful.message.parts[Part::Action] = "Zet ramen en deuren open.";
    Draft correction = plumeFromMoerdijk(40);
    correction.kind = Kind::Update;
    correction.incident = play.submit(harmful).id;
    const Alert corrected = play.submit(correction);
    play.skip();
    must(office.desk->stop(QString(play.actor()).replace("opsteller", "uitzender"), corrected.id));
    const Debrief debrief = play.finish();
    CHECK(failures(debrief, 0) == QStringList{"advice"});
    CHECK(failures(debrief, 1).contains("stopped"));
}

TEST_CASE("A trainer settles what Baken cannot judge, but not in a play of their own", "[debrief]")
{
    Office office;
    Play play(office, "wind-shift");
    Draft draft = plumeFromMoerdijk(40);
    draft.message.parts[Part::Action] = "Zoek een dak boven uw hoofd, en houd alles potdicht.";
    play.submit(draft);
    play.skip();
    const Attempt open = play.answerTheRest().attempt;
    CHECK((open.grade == Grade::ForTrainer && !open.counts()));
    CHECK_FALSE(AddTrainerRemark{open.id, {0, "cursist", "Prima", true}}.run(*office.desk));
    CHECK(must(AddTrainerRemark{open.id, {0, "Trainer", "=Prima", true}}.run(*office.desk)).attempt.counts());
    CHECK(traineesOf(must(ListAttempts{}.run(*office.desk)), 2026).at(0).thisYear == 1);
    CHECK(must(AddTrainerRemark{open.id, {0, "Trainer", "Te vaag", false}}.run(*office.desk)).lesson() == "Te vaag");
}

} // namespace baken::test
