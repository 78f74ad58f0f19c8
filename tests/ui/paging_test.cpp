#include "core/desk/paging/coast.h"
#include "tests/ui/console.h"
#include "ui/paging/beat_dialog.h"

#include <QComboBox>
#include <QSpinBox>
#include <QTabWidget>
#include <QTreeWidget>

namespace baken::test {

TEST_CASE("Paging by hand: import a list, pick a group, see the exact text, withdraw", "[ui]")
{
    Console console;
    console.click("beheerder");
    console.openSection("directorySection", "pager");
    console.click("importCapcodes");
    console.chooseFiles({console.folder.write(
        "list.csv", "capcode;plaats;omschrijving\n1400141;Rotterdam "
                    "Baan;Tankautospuit\n1400999;Rijnmond;Monitorcode\n2029568;;Groep\n1400141;Rotterdam;Dubbel\n")});
    console.expect("remarks", "2029568 is een tijdelijk groepsadres");
    console.expect("previewDialog", "Nieuw: 2.");
    console.inspect("capcode-preview");
    console.click("dialogAction");
    console.expect("capcodes", "Monitorcode");
    console.inspect("capcodes");

    console.openSection("sendTab", "pager");
    console.click("becomeSender");
    for (const char* words : {"baan tank", "1400999"}) {
        console.type("findUnit", words);
        console.press("findUnit", Qt::Key_Return);
        console.expect("recipients", words[0] == 'b' ? "1400141" : "1400999");
    }
    console.click("saveGroup");
    console.type("groupName", "Centrum");
    console.click("dialogAction");
    console.expectGone("groupDialog");
    console.type("findUnit", "centr");
    console.expect("foundUnits", "groep");
    console.find<QLineEdit>("pageText")->setText("Café De Zon, bel 06-12345678");
    console.expect("pagerText", "P 1 Cafe De Zon, bel 06-12345678");
    console.expect("pageWarning", "06-12345678");
    console.press("pageText", Qt::Key_Return);
    console.inspect("page-compose");
    CHECK(console.session->situation().pages.empty());
    console.click("sendPage");
    console.expect("pages", "pager: aangenomen");
    console.click("withdraw");
    console.expect("pages", "Alarm ingetrokken: P 1 Cafe");
    console.inspect("page-sent");
    console.find<QTabWidget>("pageTabs")->setCurrentIndex(1);
    console.expect("pagerView", "Alarm ingetrokken");
    console.inspect("pager");
}

TEST_CASE("An administrator gives a brigade its inzetgebied", "[ui]")
{
    Console console;
    console.takeSeat("Noord-Holland", "beheerder");
    console.openSection("coastTab", "pager");
    ui::askBeat(*console.session, console.window.get(), *console.session->situation().coast.brigade("BLD"));
    console.type("beatTo", "140");
    console.click("dialogAction");
    console.expect("beatDialog", "loopt voorbij");
    console.inspect("coast-beat");
    console.type("beatTo", "63,5");
    console.click("dialogAction");
    CHECK(eventually([&] { return console.session->situation().coast.brigade("BLD")->beat.to == 63.5; }));
}

TEST_CASE("A swimmer in trouble, and no answer from the brigade", "[ui]")
{
    Console console;
    console.clock.set("2026-07-15T14:00:00+02:00");
    console.takeSeat("Noord-Holland", "uitzender");
    console.openSection("coastTab", "pager");
    console.chooseLine("brigades", "Bloemendaal");
    console.press("brigades", Qt::Key_Space);
    console.expect("brigades", "ingemeld");
    console.inspect("coast-board");
    console.type("pole", "20");
    console.expect("proposal", "Holland 20; Texel 20");
    console.type("pole", "62");
    console.choose("coastText", "Oefening");
    console.expect("pagerText", "OEFENING, PRIO3, BLDrbs");
    console.choose("coastText", "Zwemmer");
    console.search("52.406, 4.538");
    console.expect("pole", "Holland 62");
    console.find("take:ZVT");
    console.find<QSpinBox>("offshore")->setValue(1'500);
    console.expect("proposal", "meer dan 1 km");
    console.find<QSpinBox>("offshore")->setValue(300);
    console.expect("pagerText", "ZWEMMER IN PROBLEMEN/VERMIST, PRIO1, ZVT / BLDrbs");
    console.inspect("coast-proposal");
    console.click("sendPage");
    console.expect("countdown:BLDrbs", "2:00");
    console.expectGone("sendPage");

    console.click("go:alert");
    console.clock.advance(121);
    console.expect("matters", "Strandploeg Bloemendaal heeft zich niet op tijd ingemeld.");
    console.click("openMatter");
    console.expect("pagerText", "THV BLOEMENDAAL PAAL 62, PRIO1, ZVTrba");
    console.inspect("coast-no-answer");
    console.click("sendPage");
    console.expect("countdown:ZVTrba", "10:00");
    console.expectGone("matters");
    for (const char* step : {"answered:ZVTrba", "on-scene:ZVTrba", "ended:ZVTrba"}) {
        console.clock.advance(100);
        console.click(step);
        console.expectGone(step);
    }
    console.expect("unit:ZVTrba", "ter plaatse 14:05:21");
    console.click("closeCallout");
    console.click("dialogAction");
    console.expectGone("callout");

    console.click("evaluateCoast");
    console.expect("evaluation", "1 (1)");
    console.inspect("coast-evaluation");
    console.click("dialogAction");
    mentions(console.savePdf("evaluation"), "Bloemendaal 1 0 0 0 1 0 (0) 0 0 0 / 1");
}

TEST_CASE("A building fire in a drawn town centre, scaled up to an NL-Alert", "[ui]")
{
    constexpr LonLat rotterdam{4.4792, 51.9225};
    Console console;
    console.click("beheerder");
    console.openSection("zoneSection", "pager");
    console.click("addZone");
    console.search("Rotterdam");
    for (const auto& [east, north] : {std::pair{-2'000, -2'000}, {2'000, -2'000}, {2'000, 2'000}, {-2'000, 2'000}})
        console.clickMap(beside(rotterdam, east, north));
    console.press("map", Qt::Key_Return);
    console.type("zoneName", "Centrum");
    console.choose("zoneKind", "Binnenstad - 2 TS, 1 RV BRW");
    console.inspect("zone");
    console.click("dialogAction");
    console.expect("zones", "2 TS, 1 RV");
    console.inspect("zones");

    console.click("uitzender");
    console.openSection("fireTab", "pager");
    console.search("Rotterdam");
    console.type("street", "Baanweg");
    console.expect("need", "2 TS-6, 1 RV");
    console.expect("proposal", "Centrum (Binnenstad");
    console.expect("pagerText", "P 1 BRT-01 BR woning Baanweg Rotterdam 170131 170132 170133");
    console.inspect("fire-proposal");
    console.click("take:170133");
    console.choose("addUnit", "HV 170135");
    console.expect("pagerText", "170131 170132 170135");
    console.click("sendPage");
    console.find("unit:170135");
    console.expectGone("fireAlert");

    console.choose("fireScale", "groot");
    console.expect("pagerText", "(Grote BR) BR woning Baanweg Rotterdam");
    console.click("sendPage");
    console.find("unit:170134");
    console.inspect("fire-large");
    console.openSection("rosterSection", "pager");
    console.expect("roster", "ingezet");
    console.inspect("roster");
    console.openSection("fireTab", "pager");
    console.click("fireAlert");
    console.choose("windPoint", "noorden");
    console.click("dialogAction");
    console.expect("phoneText", "Brand met veel rook in Rotterdam. Rook trekt naar het zuiden.");
    CHECK(contains(polygonOf(console.area().shapes.at(0)).rings.front(), rotterdam));
    console.submitApproveSend();
    console.expect("timeline", "Opgeroepen · Uitzender Rotterdam · P 1 BRT-01 (Grote BR)");
}

} // namespace baken::test
