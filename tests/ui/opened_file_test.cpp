#include "tests/support/partner_files.h"
#include "tests/ui/console.h"

#include <QListWidget>

namespace baken::test {

namespace {

void openFile(Console& console, const QString& name, const QByteArray& content)
{
    console.chooseFromMenu("more", "openArea");
    console.chooseFiles({console.folder.write(name, content)});
}

} // namespace

TEST_CASE("A model's zones are shown with their source, and one is chosen", "[ui]")
{
    Console console;
    openFile(
        console, "pluim.kml",
        kmlFile(kmlZone("Voorlichtingsrichtwaarde", rectangle(beside(weert, 4'000, 0), 9'000, 4'000)) +
                kmlZone("Alarmeringsgrenswaarde", rectangle(beside(weert, 2'000, 0), 5'000, 2'000)) +
                kmlZone("Levensbedreigende waarde", rectangle(beside(weert, 500, 0), 2'000, 800)) +
                "<Placemark><name>Bron</name><Point><coordinates>5.7069,51.2517</coordinates></Point></Placemark>"));
    console.expect("fileRemarks", "“Bron”");
    CHECK(console.area().isEmpty());
    console.press("fileFeatures", Qt::Key_Home);
    console.press("fileFeatures", Qt::Key_Space);
    console.inspect("opened-zones");
    console.click("dialogAction");
    console.expect("survey", "10,0 km²");
}

TEST_CASE("A CAP file with two texts gives a draft for each, with its doubt", "[ui]")
{
    Console console;
    openFile(
        console, "water.xml",
        capFile(capBlock("nl", "<description>Overstroming in Weert. Verlaat direct uw woning.</description>") +
                    capBlock("nl", "<description>Hoog water in Roermond. Blijf thuis.</description>", {5.99, 51.19}),
                "Exercise"));
    console.expect("fileRemarks", "oefening");
    console.expect("dialogAction", "2 concepten");
    console.inspect("opened-texts");
    console.click("dialogAction");
    console.expect("survey", "16,0 km²");
    console.find("import-not-actual");
    console.inspect("opened-draft");
    const std::vector<Alert>& alerts = console.session->situation().alerts;
    REQUIRE(alerts.size() == 2);
    for (const Alert& alert : alerts)
        CHECK(footprintOf(alert.draft.area).whole.intersects(Geometry::point(toRd(weert))) ==
              alert.draft.message.dutch().contains("Verlaat"));
}

TEST_CASE("A partner's update becomes a first alert, and their all-clear asks for its incident", "[ui]")
{
    Console console;
    const QString text = "<description>Overstroming in Weert. Verlaat direct uw woning.</description>";
    openFile(console, "einde.xml", capFile(capBlock("nl", "<responseType>AllClear</responseType>" + text)));
    console.expect("fileFeatures", "Afmelding");
    console.click("dialogAction");
    console.expect("notice", "afmeldbericht");
    openFile(console, "vervolg.xml", capFile(capBlock("nl", text)).replace(">Alert<", ">Update<"));
    console.expect("fileFeatures", "Vervolg");
    console.click("dialogAction");
    console.expect("survey", "16,0 km²");
    CHECK(console.document().draft().kind == Kind::Start);
}

} // namespace baken::test
