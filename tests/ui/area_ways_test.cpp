#include "core/geo/area_making.h"
#include "tests/support/official_map.h"
#include "tests/ui/console.h"

#include <QApplication>
#include <QMimeData>

namespace baken::test {

TEST_CASE("Gemeenten are picked by a click or by name, and get a margin", "[ui]")
{
    Console console;
    console.search("Dordrecht");
    console.chooseFromMenu("more", "takeSearched");
    console.expect("survey", "Dordrecht");
    console.chooseFromMenu("more", "pick:gemeenten");
    const LonLat zwijndrecht{4.633, 51.8175};
    console.clickMap(zwijndrecht);
    console.expect("survey", "Zwijndrecht");
    console.expect("survey", "geofence +");
    const Geometry picked = footprintOf(console.area()).whole;
    console.chooseFromMenu("more", "addMargin");
    console.click("dialogAction");
    CHECK(eventually([&] { return footprintOf(console.area()).whole.covers(picked.grown({495})); }));
    console.chooseFromMenu("more", "clearArea");
    CHECK(console.area().isEmpty());
}

TEST_CASE("A plume and a radius are drawn from a spot, saved, and taken again", "[ui]")
{
    Console console;
    console.search("Moerdijk");
    console.click("plume");
    console.clickMap(moerdijk);
    console.choose("windPoint", "noorden");
    console.expect("plumeHeading", "naar het zuiden");
    console.inspect("plume");
    console.click("dialogAction");
    CHECK(contains(polygonOf(console.area().shapes.at(0)).rings[0], beside(moerdijk, 0, -4'500)));
    console.chooseFromMenu("more", "circle");
    console.clickMap(moerdijk);
    console.type("radius", "800");
    console.click("dialogAction");
    CHECK(std::get<Oval>(console.area().shapes.at(1)).along.value == 800);

    const Area drawn = console.area();
    console.chooseFromMenu("more", "saveArea");
    console.type("areaName", "Industrieterrein");
    console.click("dialogAction");
    console.expectGone("saveAreaDialog");
    console.click("newDraft");
    console.chooseFromMenu("more", "savedAreas");
    console.expect("savedList", "Industrieterrein");
    console.inspect("saved-areas");
    console.click("dialogAction");
    CHECK(console.area() == drawn);
}

TEST_CASE("An area is exported, opened and dropped, and a bad file leaves it alone", "[ui]")
{
    Console console;
    console.load(moerdijkDraft());
    console.chooseFromMenu("more", "exportArea");
    console.chooseFiles({console.folder.path("gebied")});
    console.expect("notice", "gebied.geojson");
    console.click("newDraft");
    console.chooseFromMenu("more", "openArea");
    console.chooseFiles({console.folder.path("gebied.geojson")});
    console.expect("fileFeatures", "81,0 km²");
    console.click("dialogAction");
    console.expect("survey", "81,0 km²");

    const auto drop = [&](const QString& path) {
        QMimeData file;
        file.setUrls({QUrl::fromLocalFile(path)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &file, Qt::LeftButton, {});
        QDropEvent dropped({9, 9}, Qt::CopyAction, &file, Qt::LeftButton, {});
        QApplication::sendEvent(console.map().parentWidget(), &enter);
        QApplication::sendEvent(console.map().parentWidget(), &dropped);
    };
    drop(console.folder.write("kapot.geojson", "{\n\"type\": }"));
    console.expect("notice", "kapot.geojson: regel 2");
    drop(console.folder.path("gebied.geojson"));
    console.expect("fileFeatures", "81,0 km²");
    console.click("dialogAction");
    CHECK(eventually([&] { return console.area().shapes.size() == 2; }));
}

TEST_CASE("The official map is offered at first start, and one action installs it", "[ui]")
{
    const WebServer pdok(answerAsPdok);
    Console console(pdokSettings(pdok));
    console.click("offerDownload");
    console.expect("downloadPlan", "Stratenkaart zuid-holland: 1 MB");
    console.inspect("download-plan");
    console.click("dialogAction");
    console.expect("progressStep", "Downloaden");
    REQUIRE(eventually([&] { return console.session->site()->atlas->hasOfficialBorders(); }, 120'000));
    console.expectGone("mapOffer");
    console.load(soundDraft());
    console.expect("survey", "masten: 5");
    console.click("closeNotice");
    console.click("go:admin");
    console.expect("mapLayers", "2025");
    console.inspect("admin-map");
    console.click("importMap");
    console.chooseFiles({console.folder.write("los.csv", "a;b\n1;2\n")});
    console.expect("notice", "los.csv: geen officiële laag");
}

TEST_CASE("The console works on CBS's own map", "[ui][reference]")
{
    Console console;
    console.click("go:admin");
    console.click("importMap");
    console.chooseFiles(
        {referencePath("geo/gemeente_gegeneraliseerd_2024.geojson"), referencePath("geo/wijken_2022.geojson")});
    REQUIRE(eventually([&] { return console.session->site()->atlas->hasOfficialBorders(); }, 120'000));
    console.expect("fileRemarks", "Kolommen die niet worden gebruikt");
    console.inspect("file-remarks");
    console.click("dialogAction");
    console.click("closeNotice");
    console.click("go:alert");
    console.search("veiligheidsregio Rotterdam-Rijnmond");
    console.chooseFromMenu("more", "takeSearched");
    console.expect("survey", "± 1.3"); // CBS counts 1.33 million in 2022
    console.inspect("official-region");
    console.click("newDraft");
    console.search("Kralingen-Crooswijk");
    console.chooseFromMenu("more", "takeSearched");
    console.expect("survey", "± 54.");
    console.expectGone("area-thin-coverage");
    console.inspect("official-wijk");
}

TEST_CASE("Addresses join the offline results, and their absence is said plainly", "[ui]")
{
    const WebServer pdok([](const HttpRequest& request) {
        return httpAnswer(
            request.target.contains("Steenweg") ? 200 : 503,
            R"x({"response": {"docs": [{"type": "adres", "weergavenaam": "Steenweg 1, Moerdijk", "centroide_ll": "POINT(4.63 51.7)"}]}})x");
    });
    Console console("search.locatieserver = \"" + pdok.url().toUtf8() + '"');
    console.type("search", "Moerdijk");
    console.expect("searchResults", "plaats in Moerdijk");
    console.expect("searchResults", "Adressen kunnen nu niet");
    console.inspect("search");
    console.search("Steenweg 1");
    CHECK(distance(toRd(ui::fromWorld(console.map().viewport().centre)), toRd(LonLat{4.63, 51.7})).value < 5);
}

} // namespace baken::test
