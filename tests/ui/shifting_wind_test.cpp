// An incident with a plume, from the first alert to the last all-clear.
#include "tests/support/web_server.h"
#include "tests/ui/console.h"

#include <QTextEdit>

namespace baken::test {

namespace {

/// Rotterdam's airfield, which always reported five minutes ago.
struct Weather {
    QByteArray settings() const { return "wind.metar = \"" + server.url("/metar").toUtf8() + "\"\n"; }

    std::atomic<int> degrees = 230;
    std::atomic<const Clock*> clock = nullptr;
    WebServer server{[this](const HttpRequest&) {
        const QString time = clock.load()->now().addSecs(-300).toUTC().toString("ddHHmm");
        return degrees < 0
                   ? httpAnswer(503)
                   : httpAnswer(200, ("EHRD " + time + QString::asprintf("Z %03d12KT", degrees.load())).toUtf8());
    }};
};

void startPlume(Console& console)
{
    console.search("Pernis");
    console.click("plume");
    console.clickMap(pernis);
}

void chooseFire(Console& console)
{
    console.click("book");
    console.chooseRow("bookList", "fire");
}

} // namespace

TEST_CASE("The wind turns: a plume, its update, an all-clear for those who drop out, and one for the rest", "[ui]")
{
    Weather weather;
    Console console(weather.settings());
    weather.clock = &console.clock;
    startPlume(console);
    console.expect("measuredWind", "Meetstation Rotterdam, 5 min geleden: uit het zuidwesten (230°), 6 m/s · METAR");
    console.inspect("wind-1-plume");
    console.click("dialogAction");
    chooseFire(console);
    console.expect("phoneText", "in Pernis. Rook trekt naar het noordoosten. Geldt ook voor ");
    console.expect("phoneText", "in Pernis. Smoke is moving north-east. Also applies to ");
    console.expect("survey", "Rotterdam");
    console.inspect("wind-2-compose");
    console.click("submit");
    console.expect("audience", "Rotterdam");
    CHECK(console.actions == 7);
    for (const char* button : {"nextRole", "approve", "nextRole", "send"})
        console.click(button);
    console.expect("sendDialog", "Rotterdam");
    console.click("dialogAction");
    console.click("opsteller");

    weather.degrees = 40;
    console.clock.advance(600);
    console.expect("matters", "De wind is uit de pluim van “Brand met veel rook in Pernis” gedraaid.");
    console.inspect("wind-3-turned");
    console.click("followWind");
    console.expect("phoneText", "naar het zuidwesten. Geldt ook voor Hoogvliet");
    console.expect("succession", "Valt af");
    console.expect("lastTold", "om 12:00: Brand met veel rook in Pernis. Rook trekt naar het noordoosten.");
    console.inspect("drop-outs");
    console.click("otherFix:follow-up-leaves-people");
    console.expectGone("follow-up-leaves-people");
    console.expect("allClearText", "Geen gevaar meer door rook in ");
    console.inspect("wind-5-cleared");
    console.click("submit");
    console.click("nextRole");
    console.expect("succession", "Krijgt afmelding");
    console.inspect("wind-6-approval");
    for (const char* button : {"approve", "nextRole", "send"})
        console.click(button);
    console.expect("allClearText", "Ook een nieuwe waarschuwing? Volg die.");
    console.expect("succession", "Nieuw");
    console.inspect("wind-7-confirm");
    console.click("dialogAction");
    console.expect("nextLive", "2 in de lucht");
    console.expectGone("followWind");
    console.expect("liveTitle", "Brand met veel rook");
    console.inspect("wind-8-board");
    console.click("stop");
    console.inspect("wind-8-stop");
    console.click("dialogCancel");

    console.click("opsteller");
    console.clock.advance(qint64{50} * 60);
    console.expect("matters", "loopt om 13:10 af");
    console.click("chooseEnding");
    console.inspect("wind-9-ending");
    console.click("clearIt");
    console.expect("phoneText", "Geen gevaar meer door rook in Pernis. Geldt ook voor Hoogvliet");
    console.inspect("wind-10-all-clear");
    console.submitApproveSend();
    console.expectGone("matters");
    console.click("incidentReport");
    const QString report = console.savePdf("wind-report");
    mentions(report, "na 10 min");
    mentions(report, "3. Vervolg");
    console.click("go:phone");
    console.search("Hoogvliet");
    console.expect("handset", "Geen gevaar meer door rook in Pernis.");
    console.inspect("wind-11-phone");
}

TEST_CASE("People whose all-clear comes later stay in the list until they have it, as do those of a stop", "[ui]")
{
    Weather weather;
    Console console(weather.settings());
    weather.clock = &console.clock;
    startPlume(console);
    console.expect("measuredWind", "230°");
    console.click("dialogAction");
    chooseFire(console);
    console.expect("phoneText", "Geldt ook voor ");
    console.submitApproveSend();
    console.click("opsteller");
    weather.degrees = 40;
    console.clock.advance(600);
    console.click("followWind");
    console.expect("succession", "Valt af");
    for (const char* button : {"submit", "commonReason:follow-up-leaves-people", "dialogAction", "nextRole", "approve",
                               "nextRole", "send", "dialogAction"})
        console.click(button);
    console.expect("matters", "nog geen afmelding");
    console.click("opsteller");
    console.inspect("left-waiting");
    console.click("clearLeft");
    console.expect("phoneText", "Ook een nieuwe waarschuwing? Volg die.");
    console.submitApproveSend();
    console.expectGone("matters");
    console.inspect("left-cleared");

    console.click("go:alert");
    console.click("nextLive");
    console.expect("liveTitle", "Brand met veel rook");
    console.click("stop");
    console.click("dialogAction");
    console.expect("matters", "gestopt, en de mensen hebben geen afmelding gehad");
    console.click("chooseEnding");
    console.expect("endingDialog", "is om 12:10 geëindigd");
    console.inspect("stopped-ending");
}

TEST_CASE("Without a measured wind there is no plume until the user gives one, and it stays a plume", "[ui]")
{
    Weather weather;
    weather.degrees = -1;
    Console console(weather.settings());
    weather.clock = &console.clock;
    startPlume(console);
    console.expect("measuredWind", "Geen windmeting");
    console.press("plumeDialog", Qt::Key_Return);
    console.expect("plumeDialog", "Zonder windrichting");
    CHECK(console.area().isEmpty());
    console.choose("windPoint", "noorden");
    console.click("dialogAction");
    const auto plume = [&] { return std::get<Plume>(console.area().shapes.at(0)); };
    chooseFire(console);
    console.expect("phoneText", "naar het zuiden");

    const auto downwind = [&](double turn) {
        return toLonLat(travel(toRd(plume().source), plume().heading() + turn, plume().length));
    };
    console.dragMap(downwind(0), beside(plume().source, 2'000, -2'000));
    CHECK((isAbout(plume().windFrom, 315, 3) && isAbout(plume().length.value, 2'830, 100)));
    console.dragMap(downwind(20), downwind(35));
    CHECK(isAbout(plume().spread, 70, 3));
    console.click("fix:location-elsewhere");
    console.expect("phoneText", "naar het zuidoosten");

    weather.degrees = 90;
    console.chooseFromMenu("more", "editPlume");
    console.expect("measuredWind", "uit het oosten");
    console.expect("plumeHeading", "naar het zuidoosten");
    console.click("takeMeasuredWind");
    console.click("dialogAction");
    CHECK((plume().windFrom == 90 && console.area().shapes.size() == 1));
}

TEST_CASE("A warning that runs out is asked about before and after, until someone lets it end", "[ui]")
{
    Console console;
    console.load(moerdijkDraft());
    console.submitApproveSend();
    console.clock.advance(qint64{49} * 60);
    console.expect("liveState", "nog 11 min");
    CHECK_FALSE(console.lookFor("chooseEnding"));
    console.clock.advance(60);
    console.expect("matters", "loopt om 13:00 af");
    console.clock.advance(qint64{15} * 60);
    console.expect("matters", "is om 13:00 afgelopen");
    console.click("opsteller");
    console.click("chooseEnding");
    console.click("sendAgain");
    console.expect("phoneText", "Brand met veel rook in Moerdijk.");
    CHECK(console.document().draft().kind == Kind::Update);
    console.click("chooseEnding");
    console.click("dialogAction");
    console.expectGone("matters");
    console.click("go:log");
    console.expect("logTable", "Mag aflopen");
}

TEST_CASE("At the border German is offered, too much text is marked, and a common reason is one click", "[ui]")
{
    Console console;
    console.takeSeat("Limburg", "opsteller");
    console.load(fromBook("fire", square({6.205, 51.37}, 1'000), "limburg"));
    console.click("fix:hint-de");
    console.expect("phoneText", "*** Brand mit starkem Rauch in Venlo.");
    console.expect("tongue", "Duits");

    console.type("action", QString(173, 'x') + " teveel");
    const QList<QTextEdit::ExtraSelection> marks = console.find<QTextEdit>("action")->extraSelections();
    REQUIRE_FALSE(marks.isEmpty());
    CHECK(marks.last().cursor.selectedText() == "l"); // 30 characters come before the action
    console.find("translation-stale");
    console.inspect("too-long");
    console.type("action", "Blijf binnen.");
    console.click("fix:translation-stale");
    console.expectGone("translation-stale");
    console.click("submit");
    console.click("commonReason:area-thin-coverage");
    console.inspect("common-reason");
    console.click("dialogAction");
    console.expect("findings", "Reden: Het gevaar reikt niet verder");
}

} // namespace baken::test
