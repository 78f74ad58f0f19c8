// A trainer at work: writing an exercise, and leading a team through a server.
#include "tests/support/served_site.h"
#include "tests/ui/console.h"

#include <QTabWidget>

namespace baken::test {

namespace {

void openTab(Console& console, int index)
{
    console.find<QTabWidget>("eventTabs")->setCurrentIndex(index);
}

/// A console in a folder that holds only a seat's settings.
struct TrainingSeat : Folder {
    explicit TrainingSeat(const Bakend& server)
    {
        write("settings.toml", seatSettings({server.origin}, "seat", Mode::Training));
        console.emplace(QByteArray(), path());
        console->clock.set(isoTime(QDateTime::currentDateTimeUtc()));
    }

    /// Brings its window to the front.
    Console* operator->()
    {
        Console* own = console ? &*console : nullptr;
        own->window->activateWindow();
        REQUIRE(QTest::qWaitForWindowActive(own->window.get()));
        return own;
    }

    std::optional<Console> console;
};

void join(TrainingSeat& seat, const QString& name, const QString& role)
{
    seat->click("go:exercise");
    seat->find("join:" + role);
    seat->inspect("join");
    seat->click("join:" + role);
    seat->type("joinName", name);
    seat->click("dialogAction");
    seat->expect("exerciseEvent", "Wacht tot");
}

} // namespace

TEST_CASE("A new trainer writes an exercise from nothing, tries it and shares it", "[debrief]")
{
    Console console("site.meldkamer = 'limburg'");
    console.click("go:exercise");
    console.chooseFromMenu("trainerMenu", "newExercise");
    console.type("exerciseTitle", "Brand bij het spoor");
    console.click("addEvent");
    console.type("eventText", "OvD: brand in Weert, met veel rook over de stad.");
    console.click("dialogAction");
    console.expect("eventDialog", "Teken het gebied");
    console.search("Weert");
    console.choose("zoneShape", "Ovaal");
    console.dragMap(beside(weert, -2'500, 0), beside(weert, 2'500, 0));
    console.inspect("event-story");
    openTab(console, 1);
    console.type("answerPlaces", "Weert");
    console.choose("answerTemplate", "Brand met veel rook");
    console.expect("answerText", "Brand met veel rook in Weert.");
    console.inspect("event-answer");
    openTab(console, 2);
    console.type("faultWhy", "De ramen moeten dicht.");
    console.type("faultText", "Brand met veel rook in Weert. Zet ramen en deuren open. Info: www.crisis.nl.");
    console.inspect("event-fault");
    console.click("dialogAction");
    console.expect("exerciseEvents", "Startbericht");
    console.inspect("exercise-editor");
    console.click("dialogAction");
    console.find("tryExercise");

    console.chooseFromMenu("trainerMenu", "exportExercise");
    console.chooseFiles({console.folder.path("spoor.json")});
    console.expect("notice", "spoor.json");
    const Folder elsewhere;
    CHECK(bakenctl(elsewhere, {"exercise", "import", console.folder.path("spoor.json")}).status == 0);

    console.click("play:beslisser");
    console.click("tryExercise");
    console.expect("phoneText", "deuren open");
    console.click("approve");
    console.expect("liveDelivery", "afgeleverd");
    console.click("go:log");
    console.chooseLine("logTable", "Goedgekeurd");
    console.find("logExercise");
    console.click("exerciseFinish");
    console.expect("verdict", "De ramen moeten dicht.");
    console.click("go:log");
    console.chooseLine("logTable", "Goedgekeurd");
    console.click("logExercise");
    console.expect("notice", "is nu een oefening");
}

TEST_CASE("A trainer, a centralist and an officer play one exercise through bakend", "[debrief]")
{
    const Folder site;
    site.write("settings.toml", offline(serverSettings()));
    const Bakend server(site.path(), {"--training"});
    TrainingSeat trainer(server);
    TrainingSeat centralist(server);
    TrainingSeat officer(server);
    trainer->click("go:exercise");
    trainer->chooseRow("exerciseList", "wind-shift");
    trainer->click("teamExercise");
    trainer->type("trainerName", "Trainer");
    trainer->click("dialogAction");
    trainer->expect("trainerSeats", "nog vrij");
    join(centralist, "Cursist 1", "opsteller");
    join(officer, "Cursist 2", "beslisser");
    trainer->expect("trainerSeats", "Cursist 2");
    trainer->click("exercisePause");

    centralist->expect("exerciseEvent", "Westenwind");
    centralist->load(fromBook("toxic", {{Plume{moerdijk, 270, {9'000}, 60}, Oval{moerdijk, {5'000}, {5'000}}}},
                              "zeeland-west-brabant"));
    trainer->expect("phoneText", "Giftige stof");
    trainer->inspect("trainer");
    centralist->click("submit");
    officer->expect("phoneText", "Giftige stof");
    officer->click("approve");
    for (TrainingSeat* seat : {&trainer, &centralist, &officer}) {
        (*seat)->click("go:phone");
        (*seat)->expect("phoneText", "OEFENING Giftige stof");
    }

    trainer->click("go:exercise");
    trainer->click("trainerEvent");
    trainer->type("eventText", "Een journalist vraagt om een tweede bericht.");
    trainer->click("dialogAction");
    officer->expect("exerciseEvent", "journalist");
    trainer->click("exercisePause");
    centralist->expect("exerciseEvent", "stilgezet");
    trainer->click("trainerRemark");
    trainer->type("remarkText", "Goed overlegd.");
    trainer->click("dialogAction");
    trainer->expect("notice", "nabespreking");
    trainer->click("exerciseFinish");
    trainer->click("dialogAction");
    for (TrainingSeat* seat : {&trainer, &centralist, &officer}) {
        (*seat)->chooseRow("rounds", "1");
        (*seat)->expect("trainerRemarks", "Goed overlegd.");
        (*seat)->chooseRow("rounds", "0");
        (*seat)->expect("check:area", "Het bereikt 100%");
    }
    officer->inspect("debrief-team");
}

} // namespace baken::test
