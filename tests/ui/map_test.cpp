#include "tests/ui/console.h"
#include "ui/map/map_labels.h"
#include "ui/map/quick_projection.h"

#include <QApplication>

namespace baken::test {

namespace {

bool isAt(LonLat position, LonLat expected)
{
    return isAbout(distance(toRd(position), toRd(expected)).value, 0, 45); // two pixels
}

LonLatRing outlineOf(const Console& console, size_t shape = 0)
{
    return std::get<Polygon>(console.area().shapes.at(shape)).rings.at(0);
}

LonLat around(double east, double north)
{
    return beside(moerdijk, east, north);
}

double contrast(const QColor& one, const QColor& other)
{
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF()) +
               0.05;
    };
    return std::max(luminance(one) / luminance(other), luminance(other) / luminance(one));
}

} // namespace

TEST_CASE("A polygon is drawn and edited, and each gesture is one step to undo", "[ui]")
{
    Console console;
    console.search("Moerdijk");
    console.click("polygon");
    for (const LonLat corner : {around(-2'000, -2'000), around(2'000, -2'000), around(2'000, 2'000), around(0, 3'500)})
        console.clickMap(corner);
    console.press("map", Qt::Key_Backspace);
    console.clickMap(around(-2'000, 2'000));
    console.press("map", Qt::Key_Return);
    REQUIRE(outlineOf(console).size() == 4);
    CHECK(isAbout(footprintOf(console.area()).whole.squareMetres(), 16e6, 0.3e6));
    const Area drawn = console.area();

    console.dragMap(around(2'000, 2'000), around(3'000, 2'500));
    CHECK(isAt(outlineOf(console)[2], around(3'000, 2'500)));
    console.dragMap(around(0, -2'000), around(0, -3'000));
    REQUIRE(outlineOf(console).size() == 5);
    CHECK(isAt(outlineOf(console)[1], around(0, -3'000)));
    console.clickMap(around(-2'000, 2'000), Qt::RightButton);
    CHECK(outlineOf(console).size() == 4);
    console.dragMap(around(1'000, -1'000), around(1'500, -700));
    CHECK(isAt(outlineOf(console)[0], around(-1'500, -1'700)));
    const Area edited = console.area();

    console.dragMap(around(-1'500, -1'700), around(4'500, 0), [&] { console.press("map", Qt::Key_Escape); });
    CHECK(console.area() == edited);
    console.dragMap(around(-1'500, -1'700), around(4'500, 0));
    console.find("area-invalid");
    console.inspect("crossed");
    for (int step = 0; step < 5; ++step)
        console.press("map", Qt::Key_Z, Qt::ControlModifier);
    CHECK(console.area() == drawn);
    for (int step = 0; step < 4; ++step)
        console.click("redo");
    CHECK(console.area() == edited);
}

TEST_CASE("Ovals lie in any direction, are turned and resized, and an alert can have several shapes", "[ui]")
{
    Console console;
    console.search("Moerdijk");
    console.click("oval");
    console.dragMap(moerdijk, around(2'000, 2'000));
    const auto oval = [&] { return std::get<Oval>(console.area().shapes.at(0)); };
    CHECK(isAbout(oval().bearing, 45, 1.5));
    console.dragMap(around(2'000, 2'000), around(4'000, 0));
    CHECK(isAbout(oval().bearing, 90, 1.5));
    CHECK(isAt(oval().centre, around(2'000, 0)));
    console.dragMap(around(2'000, oval().across.value), around(2'000, 1'500));
    CHECK(isAbout(oval().across.value, 1'500, 45));

    console.click("oval");
    console.clickMap(around(-4'000, 0));
    console.clickMap(around(-3'700, 0));
    CHECK(console.area().shapes.size() == 2);
    console.click("fix:area-too-small");
    console.expectGone("area-too-small");
    console.clickMap(around(2'000, 0), Qt::RightButton);
    CHECK(console.area().shapes.size() == 1);
}

TEST_CASE("An area can be drawn with the keyboard alone", "[ui]")
{
    Console console;
    console.search("Moerdijk");
    console.press("search", Qt::Key_O, Qt::AltModifier);
    CHECK(console.map().hasFocus());
    console.press("map", Qt::Key_Space);
    for (int step = 0; step < 6; ++step)
        console.press("map", Qt::Key_Right);
    console.inspect("keyboard");
    console.press("map", Qt::Key_Space);
    const Oval oval = std::get<Oval>(console.area().shapes.at(0));
    CHECK(isAt(beside(oval.centre, -oval.along.value, 0), moerdijk));
}

TEST_CASE("Schuiven, Zoom and Home do what the policy describes", "[ui]")
{
    Console console;
    const ui::Viewport home = console.map().viewport();
    console.search("51.70167, 4.62639");
    const auto centre = [&] { return ui::fromWorld(console.map().viewport().centre); };
    console.clickMap(around(500, 500));
    CHECK(isAt(centre(), around(500, 500)));
    console.dragMap(around(500, 500), around(-500, 500));
    CHECK(isAt(centre(), around(1'500, 500)));

    console.click("zoom");
    console.dragMap(around(1'000, 0), around(2'000, 500));
    CHECK(isAbout(console.map().viewport().perPixel().value * console.map().width(), 1'000, 60));
    const double zoom = console.map().viewport().zoom;
    console.clickMap(centre(), Qt::RightButton);
    CHECK(isAbout(console.map().viewport().zoom, zoom - 1, 1e-9));
    const QPointF pixel(100, 100);
    const LonLat under = console.map().viewport().toPosition(pixel);
    QWheelEvent wheel(pixel, pixel, {}, {0, -240}, {}, {}, Qt::NoScrollPhase, false);
    QApplication::sendEvent(&console.map(), &wheel);
    CHECK(isAbout(console.map().viewport().zoom, zoom - 2, 1e-9));
    CHECK(isAt(console.map().viewport().toPosition(pixel), under));
    console.click("home");
    CHECK(console.map().viewport() == home);
}

TEST_CASE("The map's quick projection is within a centimetre of PROJ", "[ui]")
{
    property(500, [] {
        const auto metres = rc::gen::resize(100, rc::gen::inRange(-400'000, 1'100'000));
        const RdPoint point{*metres + 0.5, *metres + 0.5};
        RC_ASSERT(distance(toRd(ui::fromWorld(ui::rdToWorld(point))), toRd(toLonLat(point))).value < 0.01);
    });
}

TEST_CASE("Place names thin out by zoom and never collide", "[ui]")
{
    const auto scene = ui::sceneOf(practiceSite().atlas);
    for (int zoom = 7; zoom <= 13; ++zoom) {
        const auto labels =
            ui::placeLabels(*scene, {}, {ui::toWorld({4.48, 51.92}), static_cast<double>(zoom), {1920, 1080}}, QFont());
        int collisions = 0;
        for (const ui::MapLabel& label : labels)
            collisions += static_cast<int>(std::ranges::count_if(
                              labels, [&](const auto& other) { return other.rect.intersects(label.rect); })) -
                          1;
        CHECK(collisions == 0);
        CHECK(std::ranges::count(labels, QString("Rotterdam"), &ui::MapLabel::text) == 1);
        if (zoom == 8 || zoom == 11)
            CHECK(std::ranges::count(labels, QString("Heerjansdam"), &ui::MapLabel::text) == (zoom == 11 ? 1 : 0));
    }
}

TEST_CASE("Text has a contrast of 4.5 to 1 in both themes", "[ui]")
{
    for (const ui::Theme& theme : {ui::dayTheme(), ui::nightTheme()}) {
        for (const QColor& ink : {theme.text, theme.muted, theme.accent, theme.good, theme.warning, theme.bad})
            for (const QColor& paper :
                 {theme.window, theme.panel, theme.selected, theme.goodTint, theme.warningTint, theme.badTint})
                CHECK(contrast(ink, paper) >= 4.5);
        for (const QColor& ground : {theme.map.land, theme.map.water, theme.map.halo})
            for (const QColor& ink :
                 {theme.map.minorLabel, theme.map.waterLabel, theme.map.facilityLabel, theme.map.faintLabel})
                CHECK(contrast(ink, ground) >= 4.5);
        CHECK(std::min(contrast(theme.onStrong, theme.accent), contrast(theme.onStrong, theme.bad)) >= 4.5);
    }
}

} // namespace baken::test
