#include "tests/ui/console.h"
#include "ui/widgets/previews.h"

#include <QDialog>
#include <QProcess>

namespace baken::test {

TEST_CASE("The main job: search, draw, write, approve, send, see it on a phone, update, all-clear", "[ui]")
{
    Console console;
    console.expect("mode", "OEFENING");
    console.expect("liveState", "Niets in de lucht");
    console.inspect("start");
    console.find("offerDecline")->setFocus();
    QTest::keyClick(console.find("offerDecline"), Qt::Key_Space);

    console.search("Moerdijk");
    console.click("oval");
    console.dragMap(beside(moerdijk, -1'500, -900), beside(moerdijk, 2'600, 1'400),
                    [&] { console.expect("survey", "km²"); });
    console.click("book");
    console.inspect("book");
    console.chooseRow("bookList", "fire");
    console.expect("phoneText", "NL-Alert 07-12-2026 12:00: OEFENING Brand met veel rook in Moerdijk.");
    console.expect("phoneText", "*** Fire with heavy smoke in Moerdijk.");
    console.find("fix:area-thin-coverage");
    console.inspect("compose");
    console.press("previews", Qt::Key_Right);
    console.expect("display", "Zet ventilatie uit.");
    CHECK_FALSE(console.find<QLabel>("display")->text().contains("Fire"));
    console.inspect("travel-display");
    --console.actions; // looking at the other preview is not on the way
    console.click("fix:area-thin-coverage");
    console.expectGone("area-thin-coverage");
    console.click("submit");
    console.expect("queueList", "Wacht op goedkeuring");
    CHECK(console.actions == 7);

    console.click("beslisser");
    console.clock.advance(75);
    console.expect("queueList", "wacht 1 min");
    console.expect("findings", "Midden- en West-Brabant");
    console.inspect("queue");
    console.click("approve");
    console.expect("alertBanner", "Goedgekeurd door Beslisser Rotterdam");
    console.click("uitzender");
    console.click("send");
    console.expect("sendMode", "OEFENING");
    console.expect("phoneText", "NL-Alert 07-12-2026 12:01: OEFENING Brand");
    console.expect("sendAudience", "inwoners");
    console.expect("sendDuration", "60 min");
    console.inspect("confirm");
    const Area confirmed = console.map().overlay().items.at(0).area;
    console.click("dialogAction");
    console.expect("liveState", "nog 60 min");
    const Alert sent = console.session->situation().alerts.at(0);
    CHECK((confirmed == must(sent.broadcast).area() && confirmed != sent.draft.area)); // the payload, not the drawing
    console.expect("liveDelivery", "afgeleverd 1/1");
    console.inspect("board");

    console.click("go:phone");
    console.clickMap(moerdijk);
    console.expect("handset", "OEFENING Brand met veel rook in Moerdijk.");
    console.inspect("phone");
    console.search("Gouda");
    console.find("phoneSilent");
    console.search("Moerdijk");

    console.click("correct");
    console.expect("risk", "CORRECTIE");
    CHECK(console.document().draft().label() == "Correctie");
    console.find("hint-unchanged");
    CHECK(eventually([&] { return console.window->focusWidget() == console.find("risk"); }));
    console.click("update");
    console.type("action", "De wind draait. Blijf binnen.");
    console.click("otherFix:translation-stale");
    console.submitApproveSend();
    console.expect("boardList", "Vervangen");
    console.click("go:phone");
    console.expect("handset", "in Moerdijk. De wind draait. Blijf binnen.");

    console.click("allClear");
    console.submitApproveSend();
    console.click("go:phone");
    console.expect("handset", "Geen gevaar meer door rook in Moerdijk.");
    console.click("go:log");
    console.expect("logTable", "Beslisser Rotterdam");
    console.inspect("log");
}

TEST_CASE("A text written by hand is offered full stops, and its all-clear has the place filled in", "[ui]")
{
    Console console;
    Draft draft = moerdijkDraft();
    draft.message.parts[Part::Location] = "in Moerdijk";
    draft.message.parts[Part::Action] = "Blijf binnen";
    console.load(draft);
    console.click("fix:hint-stops");
    console.expect("phoneText", "in Moerdijk. Blijf binnen. Kijk");
    console.submitApproveSend();
    console.click("allClear");
    console.expect("phoneText", "voorbij in Moerdijk.");
    REQUIRE(eventually([&] { return console.document().isChecked(); }));
    console.click("submit");
    console.expect("lastTold", "Blijf binnen.");

    console.click("nextRole");
    console.window->activateWindow();
    REQUIRE(QTest::qWaitForWindowActive(console.window.get()));
    console.find("approve")->setFocus();
    console.press("approve", Qt::Key_Space);
    console.expectGone("approve");
    CHECK(console.window->focusWidget() == console.find("queueList"));
}

TEST_CASE("Ctrl+G submits, or says what stands in the way", "[ui]")
{
    Console console;
    Draft draft = moerdijkDraft();
    draft.area = {};
    console.load(draft);
    console.find("area-missing");
    console.press("risk", Qt::Key_G, Qt::ControlModifier);
    console.expect("notice", "Niet voorgelegd");
    console.load(moerdijkDraft());
    REQUIRE(eventually([&] { return console.find("submit")->isEnabled(); }));
    console.press("risk", Qt::Key_G, Qt::ControlModifier);
    console.find("queueList");
}

TEST_CASE("Enter never sends", "[ui]")
{
    Console console;
    console.load(moerdijkDraft());
    for (const char* button : {"submit", "nextRole", "approve", "nextRole", "send"})
        console.click(button);
    console.find("sendDialog");
    console.find("dialogAction")->setFocus();
    console.press("dialogAction", Qt::Key_Return);
    console.press("sendDialog", Qt::Key_Enter);
    CHECK(console.find("dialogAction")->isEnabled());
    console.press("sendDialog", Qt::Key_Escape);
    console.click("go:log");
    console.expect("logTable", "Goedgekeurd");
    CHECK(console.session->situation().alerts.at(0).state == State::Approved);
}

TEST_CASE("A reason is asked for, shown to the decider, and a returned draft comes back with its comment", "[ui]")
{
    Console console;
    console.load(moerdijkDraft());
    console.type("info", "Bel 0800-1351 <b>nu</b>.");
    console.find("phone-unlisted");
    console.click("submit");
    console.click("dialogAction");
    console.expect("reasonsDialog", "Geef bij elk punt een reden");
    console.type("reason:phone-unlisted", "Publieksnummer");
    console.inspect("reasons");
    console.click("dialogAction");
    console.click("nextRole");
    console.expect("findings", "Reden: Publieksnummer");
    CHECK(console.find<QLabel>("phoneText")->textFormat() == Qt::PlainText);
    console.clock.advance(180);
    console.expect("alertBanner", "Bel nu een beslisser: Beslisser Rotterdam");

    console.click("return");
    console.type("comment", "Noem de haven");
    console.click("dialogAction");
    console.expectGone("queueList");
    console.inspect("queue-empty");
    console.click("opsteller");
    console.click("go:alert");
    console.expect("draftBanner", "Noem de haven");
    console.inspect("returned");
}

TEST_CASE("A stop that is not delivered stays in view, and shows as stopped everywhere once it is", "[ui]")
{
    Console console;
    console.load(moerdijkDraft());
    console.click("submit");
    console.click("uitzender");
    console.click("byPhone");
    console.inspect("by-phone");
    for (const char* button : {"dialogAction", "send", "dialogAction"})
        console.click(button);
    console.expect("liveDelivery", "afgeleverd 1/1");
    console.click("go:phone");
    console.click("outage");
    console.expect("links", "Storing");
    console.click("stop");
    console.inspect("stop");
    console.click("dialogAction");
    console.expect("liveState", "Stop niet bevestigd");
    console.click("liveDelivery");
    console.expect("liveDelivery", "0/1");
    console.inspect("board-failing");
    console.click("go:phone");
    console.click("outage");
    console.expect("liveState", "Niets in de lucht");
    console.expect("handset", "niet meer in de lucht");
    console.click("go:board");
    console.expect("boardList", "Gestopt");
}

TEST_CASE("Only a national user has Nationaal, and confirms it twice", "[ui]")
{
    Console console;
    CHECK_FALSE(console.lookFor("national"));
    console.choose("meldkamer", "NCC");
    console.click("national");
    console.click("book");
    console.type("bookSearch", "112 geen telefoon");
    console.press("bookSearch", Qt::Key_Return);
    console.expect("survey", "heel Nederland");
    console.inspect("national");
    for (const char* button : {"submit", "nextRole", "approve", "nextRole", "send"})
        console.click(button);
    CHECK_FALSE(console.find("dialogAction")->isEnabled());
    console.click("sendNational");
    console.click("dialogAction");
    console.expect("liveTitle", "112 is niet bereikbaar");
}

TEST_CASE("What was typed is there again after kill -9", "[ui]")
{
    const Folder data;
    QProcess victim;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("BAKEN_VICTIM_DATA", data.path());
    victim.setProcessEnvironment(environment);
    victim.start(QCoreApplication::applicationFilePath(), {"[victim]"});
    REQUIRE(victim.waitForFinished(120'000));
    REQUIRE(victim.exitStatus() == QProcess::CrashExit);

    const Console console({}, data.path());
    console.expect("risk", "Brand in de haven");
}

TEST_CASE("Types, and is killed", "[.][victim]")
{
    const Console console({}, qEnvironmentVariable("BAKEN_VICTIM_DATA"));
    console.type("risk", "Brand in de haven");
    REQUIRE(eventually([&] { return console.document().saving() == ui::DraftDocument::Saving::Saved; }));
    QProcess::execute("sh", {"-c", "kill -9 $PPID"});
}

} // namespace baken::test
