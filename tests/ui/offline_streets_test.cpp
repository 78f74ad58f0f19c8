#include "core/geo/streets/streets.h"
#include "tests/support/street_town.h"
#include "tests/ui/console.h"
#include "ui/map/map_labels.h"
#include "ui/map/streets/street_style.h"

#include <QClipboard>

namespace baken::test {

namespace {

void importThroughBeheer(Console& console, const QStringList& paths)
{
    console.click("go:admin");
    console.click("importMap");
    console.chooseFiles(paths);
    REQUIRE(eventually([&] { return !console.session->site()->atlas->streets().isEmpty(); }, 120'000));
    console.click("closeNotice");
}

ui::BackdropRequest viewOf(const SitePtr& site, LonLat centre, double zoom, const ui::Theme& theme = ui::dayTheme(),
                           const char* user = "rotterdam")
{
    return {site->atlas, {ui::toWorld(centre), zoom, {1'200, 800}}, 1, &theme, findMeldkamer(user), QFont("Inter")};
}

QColor colourAt(const ui::Backdrop& drawn, LonLat position)
{
    return drawn.ground.pixelColor((drawn.request.view.toScreen(position) * drawn.request.pixelRatio).toPoint());
}

std::vector<ui::MapLabel> labelsIn(const ui::BackdropRequest& request)
{
    return ui::placeLabels(*ui::sceneOf(request.atlas), ui::streetsIn(request.view, *request.atlas), request.view,
                           request.font);
}

QStringList textsIn(const ui::BackdropRequest& request)
{
    QStringList texts;
    for (const ui::MapLabel& label : labelsIn(request))
        texts << label.text;
    return texts;
}

int collisionsAmong(const std::vector<ui::MapLabel>& labels)
{
    std::vector<QPolygonF> outlines;
    std::ranges::transform(labels, std::back_inserter(outlines), &ui::MapLabel::outline);
    int collisions = 0;
    for (size_t i = 0; i < outlines.size(); ++i)
        for (size_t j = 0; j < i; ++j)
            if (outlines[i].boundingRect().intersects(outlines[j].boundingRect()) &&
                outlines[i].intersects(outlines[j]))
                ++collisions;
    return collisions;
}

/// How many different colours there are in a patch of the picture.
qsizetype coloursRound(const ui::Backdrop& drawn, LonLat position)
{
    QSet<QRgb> colours;
    const QPoint at = drawn.request.view.toScreen(position).toPoint();
    for (int i = 0; i < 144; ++i)
        colours << drawn.ground.pixel(at + QPoint(i % 12, i / 12));
    return colours.size();
}

} // namespace

TEST_CASE("The offline map draws water, roads and buildings where they are, by day and night and at 200%", "[ui]")
{
    Office office;
    const SitePtr site = withMapFiles(office, {office.folder.write("brielle.osm", townAsOsm())});
    for (const ui::Theme* theme : {&ui::dayTheme(), &ui::nightTheme()}) {
        for (const double pixelRatio : {1.0, 2.0}) {
            ui::BackdropRequest request = viewOf(site, beside(brielle, 0, -60), 16, *theme);
            request.pixelRatio = pixelRatio;
            const ui::Backdrop drawn = ui::renderBackdrop(request);
            CHECK(drawn.ground.width() == 1'200 * pixelRatio);
            CHECK(colourAt(drawn, beside(brielle, -780, 220)) == theme->map.water);
            CHECK(colourAt(drawn, beside(brielle, -640, 360)) == theme->map.land); // the island
            CHECK(colourAt(drawn, beside(brielle, -380, 0)) == ui::styleOf(StreetKind::Street, *theme).fill);
            CHECK(colourAt(drawn, beside(brielle, -100, 17)) == ui::styleOf(StreetKind::Building, *theme).fill);
            CHECK(colourAt(drawn, beside(brielle, -370, -600)) == ui::styleOf(StreetKind::Motorway, *theme).fill);
        }
    }
    const QStringList near = textsIn(viewOf(site, beside(brielle, 0, -60), 16));
    for (const char* name : {"Kerkstraat", "Coolsingel", "A15", "De Regenboog", "Station Brielle", "Het Wiel"})
        CHECK(near.contains(name));
    CHECK_FALSE(near.contains("21"));
    CHECK(textsIn(viewOf(site, brielle, 18)).contains("21"));

    // Own ground is clear, and the other two each have a colour and a pattern of their own.
    const LonLat field = beside(brielle, 250, -150);
    QSet<QRgb> tints;
    for (const char* user : {"rotterdam", "den-haag", "limburg"}) {
        const ui::Backdrop drawn = ui::renderBackdrop(viewOf(site, brielle, 16, ui::dayTheme(), user));
        CHECK((coloursRound(drawn, field) == 1) == tints.isEmpty());
        tints << colourAt(drawn, field).rgb();
    }
    CHECK(tints.size() == 3);
}

TEST_CASE("A dense wijk does not look like forbidden ground", "[ui]")
{
    for (const ui::Theme& theme : {ui::dayTheme(), ui::nightTheme()})
        CHECK(theme.map.builtUp.hsvSaturation() > 2 * theme.map.hatch.hsvSaturation());
}

TEST_CASE("The practice map has unbroken rivers, no lake on Heijplaat, and names the larger place", "[ui]")
{
    const Atlas& atlas = *practiceSite().atlas;
    for (const Feature& place : atlas[LayerKind::Places].features())
        if (place.name == "Heijplaat" || place.name == "Pernis")
            CHECK(atlas[LayerKind::Regions].at(place.geometry.box().centre()) != nullptr);
    // Every meridian between Hoek van Holland and Lobith crosses a branch of the Rijn.
    for (int km = 72; km < 200; ++km) {
        const double x = km * 1'000.0;
        CHECK_FALSE(
            atlas[LayerKind::Rivers].touching(PreparedGeometry(Geometry::line({{x, 428'000}, {x, 448'000}}))).empty());
    }
    const QStringList names = textsIn({practiceSite().atlas, {ui::toWorld({4.6, 51.65}), 10.5, {1'200, 800}}});
    CHECK((names.contains("Zevenbergen") && !names.contains("Krooswijk")));
}

TEST_CASE("An address that is searched or clicked names the source, and the decider sees who is in the area", "[ui]")
{
    Console console;
    console.type("search", "Coolsingel");
    console.expect("searchResults", "geen straten of adressen");
    importThroughBeheer(console, {console.folder.write("brielle.osm", townAsOsm())});
    console.expect("mapLayers", "41 adressen");
    console.inspect("admin-streets");
    console.click("go:alert");
    console.search("kerkstr 12 brielle");
    CHECK(console.map().viewport().zoom > 15);
    console.clickMap(beside(brielle, 95, 150));
    Draft draft = soundDraft();
    draft.area = square(brielle, 5'000);
    draft.message.parts[Part::Location] = "in Brielle.";
    console.document().change([&](Draft& open) { open = draft; });
    CHECK(eventually(
        [&] { return console.document().checked().assessment.whereabouts.street == "Burgemeester van Sleenstraat"; }));
    console.expect("search", "Burgemeester van Sleenstraat");
    console.inspect("streets-clicked");
    console.document().change(
        [&](Draft& open) { open = fromBook("fire", draft.area, "rotterdam", *console.session->site()); });
    CHECK(eventually([&] { return console.document().checked().draft == console.document().draft(); }));
    console.search("coolsingel brielle");
    console.expect("phoneText", "Brielle, Coolsingel");

    draft.area = square(beside(brielle, 2'000, -2'000), 9'000);
    console.load(draft);
    console.submitApproveSend();
    console.expect("facilities", "Scholen en opvang (1): De Regenboog");
    console.inspect("facilities");
    console.click("copyLcms");
    mentions(QGuiApplication::clipboard()->text(), "Ziekenhuizen (1): Sint-Anna <b>'; --");
    console.click("incidentReport");
    mentions(console.savePdf("streets-report"), "De Regenboog");
}

TEST_CASE("A click fills the page's street, and one in the fields takes it away again", "[ui]")
{
    Console console;
    importThroughBeheer(console, {console.folder.write("brielle.osm", townAsOsm())});
    console.click("uitzender");
    console.openSection("fireTab", "pager");
    console.map().frame(Box::around(toRd(brielle), {1'200}));
    console.clickMap(beside(brielle, -100, 20));
    console.expect("street", "Kerkstraat");
    console.clickMap(beside(brielle, -300, 1'100));
    CHECK(eventually([&] { return console.find<QLineEdit>("street")->text().isEmpty(); }));
}

TEST_CASE("Labels never collide in Kampen, Delft or Amsterdam", "[ui][reference]")
{
    Office office;
    const SitePtr site =
        withMapFiles(office, {referencePath("streets/kampen.osm.pbf"), referencePath("streets/delft-tu-a13.osm.pbf"),
                              referencePath("streets/amsterdam-centre.osm.gz")});
    for (const LonLat centre : {LonLat{5.915, 52.556}, {4.372, 52.002}, {4.897, 52.370}}) {
        for (const double zoom : {13.0, 15.0, 16.5, 18.0}) {
            const std::vector<ui::MapLabel> labels = labelsIn(viewOf(site, centre, zoom));
            CHECK(labels.size() > 5);
            CHECK(collisionsAmong(labels) == 0);
        }
    }
}

} // namespace baken::test
