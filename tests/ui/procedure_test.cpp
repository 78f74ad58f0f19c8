#include "tests/ui/console.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QTabWidget>

namespace baken::test {

namespace {

void record(Console& console, const QString& step, const QString& note)
{
    console.type("note:" + step, note);
    console.press("note:" + step, Qt::Key_Return);
    console.find("unmark:" + step);
}

void advise(Console& console, const QString& step, const QString& choice, const QString& note)
{
    console.type("note:" + step, note);
    console.click("mark:" + step + ':' + choice);
    console.find("unmark:" + step);
}

void sendNationally(Console& console)
{
    REQUIRE(eventually([&] { return console.document().isChecked(); }));
    for (const char* button : {"submit", "nextRole", "approve", "nextRole", "send", "sendNational", "dialogAction"})
        console.click(button);
    console.find("boardList");
}

} // namespace

TEST_CASE("The 112 outage, from the report to the all-clear", "[ui]")
{
    Console console;
    console.clock.set("2026-11-03T15:34:00+01:00");
    console.takeSeat("NCC", "uitzender");
    console.click("go:procedure");
    console.inspect("procedures-empty");
    console.click("start:112");
    console.expect("runClock", "Nog 15:00");
    record(console, "report", "HOvD LO: landelijk geen 112");
    record(console, "verify", "KPN: routering, duur onbekend");
    console.clock.advance(200);
    for (const char* answer : {"mark:route:no", "mark:number:no", "mark:police:yes"})
        console.click(answer);
    console.expect("runText", "2a");
    console.expect("runClock", "Nog 11:40");
    console.expect("runView", "fysieke maatregel");
    console.inspect("procedure-112");
    console.click("runWrite");
    console.expect("phoneText", "0900-8844");
    console.click("go:procedure");
    console.click("mark:decide:hold");
    console.click("go:alert");
    console.find("national-held");
    console.click("go:procedure");
    console.click("unmark:decide");
    console.click("mark:decide:send");
    console.click("mark:partners");
    console.find("unmark:partners");

    console.takeSeat("Limburg", "uitzender");
    console.expect("matters", "Uitval 112");
    console.inspect("bulletin");
    console.takeSeat("NCC", "uitzender");
    console.click("runWrite");
    console.expect("phoneText", "Tot die tijd, bel 0900-8844");
    sendNationally(console);
    console.expect("step:send", "15:37");
    console.inspect("board-112");

    console.click("unmark:number");
    console.click("mark:number:yes");
    console.expect("runText", "2b");
    console.click("runWrite");
    console.expect("phoneText", "is nu beschikbaar: 0343-750112");
    sendNationally(console);
    console.click("mark:restored:yes");
    console.expect("runText", "weer bereikbaar");
    console.click("runWrite");
    console.expect("phoneText", "112 is weer bereikbaar.");
    sendNationally(console);
    console.find("unmark:all-clear");

    console.click("go:procedure");
    console.click("runClose");
    console.click("dialogAction");
    console.expect("runList", "Afgerond");
    console.click("runReport");
    const QString report = console.savePdf("report-112");
    for (const char* words : {"OEFENING", "KPN: routering", "0900-8844", "Beslisser NCC", "niet gedaan", "Tijdlijn"})
        mentions(report, words);
    console.takeSeat("Limburg", "uitzender");
    console.expectGone("matters");
}

TEST_CASE("A request to the NCC, with the regions ticked off and the handover", "[ui]")
{
    Console console;
    Draft draft = moerdijkDraft();
    draft.message.parts[Part::Location] = "in Rotterdam <b>en</b> Amsterdam.";
    draft.area = {{rectangle({4.72, 52.15}, 24'000, 62'000)}};
    console.load(draft);
    console.find("askNcc");
    console.inspect("ask-ncc");
    for (const char* button : {"askNcc", "nextRole"})
        console.click(button);
    console.expect("aid", "Burgernet");
    console.inspect("queue-ncc");
    console.click("approve");
    console.click("mark:call");
    console.expect("alertBanner", "Bel het NCC");
    console.click("nextRole");
    console.expect("matters", "Rotterdam vraagt het NCC");
    console.inspect("ncc-request");
    console.click("send");
    console.click("dialogAction");
    console.find("boardList");
    CHECK(console.session->situation().alerts.at(0).draft == draft);

    console.takeSeat("Rotterdam", "uitzender");
    console.press("runTabs", Qt::Key_Right);
    console.clock.advance(120);
    console.click("mark:inform-VR13");
    console.expect("step:inform-VR13", "12:02 · Uitzender Rotterdam");
    console.click("copyLcms");
    mentions(QGuiApplication::clipboard()->text(), "NL-Alert van Rotterdam, uitgezonden via het NCC");
    console.inspect("board-regions");
    console.click("incidentReport");
    const QString report = console.savePdf("report-ncc");
    for (const char* words : {"<b>en</b>", "Amsterdam-Amstelland", "op verzoek van Rotterdam"})
        mentions(report, words);
    console.click("stop");
    console.click("dialogAction");
    console.expect("boardList", "Gestopt");
}

TEST_CASE("An alert for extreme violence", "[ui]")
{
    Console console;
    console.load({.area = square({4.48, 51.92}, 8'000)});
    console.click("book");
    console.chooseRow("bookList", "shooting");
    console.document().change([](Draft& draft) { draft.message.fields["website"] = "www.crisis.nl"; });
    console.find("police-advice-missing");
    console.click("submit");
    console.click("nextRole");
    console.click("mark:phase:acute");
    console.expect("step:phase", "nauwelijks tijd");
    console.expect("step:risks", "ontsteking");
    console.inspect("violence");
    advise(console, "advice", "against", "OvD-OC: dader leest mee");
    console.click("approve");
    console.expect("deciderPoints", "second opinion");
    console.expect("rulings", "dader leest mee");
    console.click("dialogAction");
    console.inspect("violence-approve");
    console.click("dialogCancel");

    advise(console, "second-opinion", "for", "HOvD-P LE");
    console.expectGone("police-advice-missing");
    console.click("approve");
    console.type("deciderReason", "Het gevaar op straat weegt zwaarder");
    console.click("dialogAction");
    console.click("nextRole");
    console.click("send");
    console.expect("sendRulings", "dader leest mee");
    console.inspect("violence-send");
    console.expect("sendRisks", "Daders lezen mee");
    console.click("dialogAction");
    console.find("boardList");
    record(console, "authority", "Burgemeester van Rotterdam");
    console.expect("liveDelivery", "afgeleverd 1/1");
}

TEST_CASE("The December test, from the reminder to the report", "[ui]")
{
    Console console;
    console.clock.set("2026-11-27T09:00:00+01:00");
    console.takeSeat("NCC", "uitzender");
    console.expect("matters", "07-12-2026 om 12:00. NCC zendt uit; MMC is reserve.");
    console.click("openMatter");
    console.click("exportCalendar");
    console.chooseFiles({console.folder.path("tests.ics")});
    console.expect("notice", "tests.ics");
    mentions(contentOf(console.folder.path("tests.ics")), "DTSTART:20261207T110000Z");
    console.click("start:test");
    record(console, "sender", "Uitzender NCC");
    record(console, "backup", "Uitzender MMC, 088-6620300");
    console.inspect("procedure-test");
    console.click("mark:rehearsal");
    console.click("mark:partners");
    console.find("unmark:partners");
    console.expectGone("matters");

    console.clock.set("2026-12-07T11:20:00+01:00");
    console.find("matters");
    console.click("runLinkTest");
    console.expect("step:links", "simulator");
    console.click("runWrite");
    console.expect("phoneText", "OEFENING TESTBERICHT");
    for (const char* button : {"submit", "nextRole", "approve", "nextRole"})
        console.click(button);
    console.clock.set("2026-12-07T12:00:05+01:00");
    console.expectGone("test-off-schedule");
    console.expect("liveState", "Niets in de lucht");
    for (const char* button : {"send", "sendNational", "dialogAction"})
        console.click(button);
    console.expect("liveDelivery", "afgeleverd 1/1");
    record(console, "reach", "92% volgens de peiling");
    console.click("incidentReport");
    const QString report = console.savePdf("report-test");
    for (const char* words : {"testbericht", "simulator", "aangenomen", "92% volgens de peiling"})
        mentions(report, words);
}

TEST_CASE("An officer's exercise, with one fault caught, and its debrief", "[ui]")
{
    Console console;
    console.click("go:exercise");
    console.chooseRow("exerciseList", "shooting");
    console.click("play:beslisser");
    console.type("trainee", "Cursist 1");
    console.inspect("exercises");
    console.click("startExercise");
    console.expect("exerciseEvent", "actieve schutter");
    console.expect("phoneText", "Jaarbeursplein");
    console.clock.advance(18);
    console.click("exercisePause");
    console.expect("exercisePause", "Hervatten");
    console.clock.advance(1'000);
    console.inspect("exercise-running");
    console.click("exercisePause");
    console.expect("exerciseClock", "0:18");
    console.click("return");
    console.type("comment", "Geen verzamelplaats noemen");
    console.click("dialogAction");
    console.expect("phoneText", "zoek dekking");
    console.clock.advance(7);
    advise(console, "advice", "for", "OvD-OC");
    advise(console, "second-opinion", "for", "HOvD-P LE");
    console.click("approve");
    console.expect("liveDelivery", "afgeleverd 1/1");

    console.click("exerciseSkip");
    console.expect("exerciseEvent", "getuige in Zeist");
    console.click("exerciseEffect");
    console.expect("effectDialog", "actieve schutter");
    console.inspect("earlier-events");
    console.click("dialogAction");
    console.expect("phoneText", "rode jas");
    console.click("approve");
    console.find("nextLive");
    console.click("exerciseFinish");
    console.click("dialogAction");
    console.expect("verdict", "1 ontdekt, 1 gemist");
    console.expect("sent", "rode jas");
    console.expect("model", "Niets versturen");
    console.inspect("debrief");
    console.chooseRow("rounds", "0");
    console.expect("check:late", "0:25");
    console.inspect("debrief-passed");
    console.click("debriefPdf");
    const QString report = console.savePdf("debrief");
    for (const char* words : {"Cursist 1", "0:25", "Dit is opsporing."})
        mentions(report, words);
    console.click("debriefClose");
    console.expect("trainees", "nog 2 te gaan");
    console.inspect("training-record");
}

TEST_CASE("The guided exercise is offered once, and leads through the three steps", "[ui]")
{
    Console console;
    console.click("startGuide");
    console.expect("exerciseEvent", "Stap 1 van 3");
    console.search("Weert");
    console.click("oval");
    console.inspect("guide");
    console.document().replaceArea(square(weert, 9'000));
    console.expect("exerciseEvent", "Stap 2 van 3");
    REQUIRE(eventually([&] { return console.document().isChecked(); }));
    console.click("book");
    console.chooseRow("bookList", "fire");
    console.expect("exerciseEvent", "Stap 3 van 3");
    console.click("submit");
    console.expect("verdict", "Voldoende");
    console.expectGone("startGuide");
}

TEST_CASE("An administrator adds a text to the book, changes it and brings the first version back", "[ui]")
{
    Console console;
    console.click("beheerder");
    console.openSection("bookSection");
    console.click("addTemplate");
    console.type("template:title", "Stank in de haven");
    console.type("template:risk", "Sterke stank");
    console.find("component-missing");
    console.type("template:location", "in [locatie].");
    console.type("template:action", "Sluit ramen en deuren.");
    console.find("info-missing");
    console.inspect("template");
    console.click("dialogAction");
    console.chooseLine("templates", "Stank in de haven");
    console.click("changeTemplate");
    console.type("template:action", "Blijf binnen.");
    console.click("dialogAction");
    console.expect("templates", "versie 2");
    console.inspect("book-editor");
    console.click("templateHistory");
    console.chooseRow("versions", "1");
    console.inspect("template-history");
    console.click("dialogAction");
    console.expect("templates", "versie 3");

    console.click("opsteller");
    console.click("go:alert");
    console.click("book");
    console.expect("bookList", "Sterke stank in [locatie]. Sluit ramen en deuren.");
}

} // namespace baken::test
