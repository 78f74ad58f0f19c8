#include "tests/support/web_server.h"
#include "tests/ui/console.h"

#include <QBuffer>

#include <numbers>

namespace baken::test {

namespace {

/// A tile of a world that is green north-west and south-east of Moerdijk, and white elsewhere. The arithmetic is that
/// of the tile scheme, and owes nothing to the viewport under test.
QImage quadrantTile(int zoom, int x, int y)
{
    const double side = 256.0 * (1 << zoom);
    const double latitude = moerdijk.lat * std::numbers::pi / 180;
    const QPointF corner((moerdijk.lon + 180) / 360 * side - x * 256.0,
                         (1 - std::log(std::tan(latitude) + 1 / std::cos(latitude)) / std::numbers::pi) / 2 * side -
                             y * 256.0);
    QImage tile(256, 256, QImage::Format_RGB32);
    tile.fill(Qt::white);
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const double far : {-1e5, 1e5})
        painter.fillRect(QRectF(corner, corner + QPointF(far, far)).normalized() & QRectF(0, 0, 256, 256),
                         QColor(0, 200, 0));
    return tile;
}

HttpAnswer answerWithTile(const HttpRequest& request)
{
    const QStringList path = request.target.section('.', 0, 0).section('?', 0, 0).split('/');
    QBuffer png;
    quadrantTile(path.value(1).toInt(), path.value(2).toInt(), path.value(3).toInt()).save(&png, "PNG");
    return httpAnswer(200, png.data());
}

/// How far the corner of the quadrants, as drawn, is from where an overlay would put Moerdijk; huge if it is not drawn.
double misalignment(const Console& console)
{
    const QImage shot = console.map().grab().toImage();
    const QPointF expected = console.map().viewport().toScreen(moerdijk);
    const QPoint at = expected.toPoint();
    constexpr int reach = 12;
    const auto edge = [&](QPoint start, QPoint step) {
        const double green = shot.pixelColor(start).redF();
        const double white = shot.pixelColor(start + step * (2 * reach)).redF();
        double pixels = white - green > 0.5 ? 0 : 1e9;
        for (int i = 0; i < 2 * reach; ++i)
            pixels += (white - shot.pixelColor(start + step * i).redF()) / std::max(white - green, 0.1);
        return pixels - reach;
    };
    return std::max(std::abs(at.x() + edge(at + QPoint(-reach, -reach), {1, 0}) - expected.x()),
                    std::abs(at.y() + edge(at + QPoint(-reach, -reach), {0, 1}) - expected.y()));
}

void lookAtMoerdijk(const Console& console, double zoom)
{
    console.map().hideAuthority(); // its dots would count as part of an edge
    console.map().setViewport({ui::toWorld(beside(moerdijk, 310, -170)), zoom, console.map().size()});
}

} // namespace

TEST_CASE("A local MBTiles or GeoPackage file is the street map, within a pixel", "[ui]")
{
    const QString name = GENERATE("streets.mbtiles", "streets.gpkg");
    Console console("map.street_file = \"" + name.toUtf8() + '"');
    CHECK(eventually([&] { return console.map().streetProblem().contains(name); }));

    // Tile 4201, 2716 at zoom 13 holds Moerdijk.
    constexpr double half = 20'037'508.342789244;
    const auto edge = [](int tile) { return QString::number(tile * 2 * half / 8192 - half, 'f', 4); };
    quadrantTile(13, 4201, 2716).save(console.folder.path("tile.png"));
    REQUIRE(run("gdal_translate",
                {"-a_srs", "EPSG:3857", "-a_ullr", edge(4201), edge(8192 - 2716), edge(4202), edge(8192 - 2717), "-co",
                 "TILE_FORMAT=PNG", console.folder.path("tile.png"), console.folder.path(name)})
                .status == 0);
    for (const double zoom : {13.0, 13.6}) {
        lookAtMoerdijk(console, zoom);
        REQUIRE(eventually([&] { return console.map().isSettled(); }));
        CHECK(misalignment(console) <= 1);
    }
    CHECK(console.map().streetProblem().isEmpty());
}

TEST_CASE("Street tiles stay within a pixel of the overlays in every frame of panning and zooming", "[ui]")
{
    const WebServer tiles(answerWithTile);
    const QByteArray path = GENERATE("/{z}/{x}/{y}.png", "/{z}/{x}/{y}?key=1");
    Console console("map.tiles = \"" + tiles.url().toUtf8() + path + '"');
    for (const double zoom : {14.0, 13.0}) {
        lookAtMoerdijk(console, zoom);
        REQUIRE(eventually([&] { return misalignment(console) <= 1 && console.map().isSettled(); }));
    }
    // No events are handled between a move and its frame, so nothing can catch up.
    for (int frame = 0; frame < 18; ++frame) {
        console.map().setViewport(console.map().viewport().panned({3.3, -2.7}).zoomed(0.05, {300, 200}));
        CAPTURE(frame);
        CHECK(misalignment(console) <= 1);
    }
    CHECK(tiles.requests().first().endsWith(QString(path).section('}', -1)));
    console.load(moerdijkDraft());
    console.inspect("street-tiles");
}

TEST_CASE("Tiles come from the disk cache after a restart", "[ui]")
{
    const WebServer tiles(answerWithTile);
    const Folder data;
    data.write("settings.toml", offline("map.tiles = \"" + tiles.url().toUtf8() + "/{z}/{x}/{y}.png\""));
    for (int start = 0; start < 2; ++start) {
        const Console console({}, data.path());
        lookAtMoerdijk(console, 13);
        REQUIRE(eventually([&] { return misalignment(console) <= 1; }));
    }
    CHECK(tiles.requests().count("/13/4201/2716.png") == 1);
}

TEST_CASE("When tiles fail, the offline map shows with a notice, until they work again", "[ui]")
{
    std::atomic<bool> working = true;
    const WebServer tiles(
        [&](const HttpRequest& request) { return working ? answerWithTile(request) : httpAnswer(503); });
    const Console console("map.tiles = \"" + tiles.url().toUtf8() + "/{z}/{x}/{y}.png\"");
    lookAtMoerdijk(console, 13);
    REQUIRE(eventually([&] { return misalignment(console) <= 1; }));
    working = false;
    lookAtMoerdijk(console, 11);
    REQUIRE(eventually([&] { return !console.map().streetProblem().isEmpty(); }));
    console.inspect("street-failing");
    CHECK(misalignment(console) > 100);
    working = true;
    CHECK(eventually([&] { return console.map().streetProblem().isEmpty() && misalignment(console) <= 1; }, 60'000));
}

TEST_CASE("A site's own Nominatim is asked through Qt Location", "[.][location]")
{
    const WebServer nominatim([](const HttpRequest&) {
        return httpAnswer(
            200,
            R"([{"lat": "51.7", "lon": "4.63", "display_name": "Steenweg 1, Moerdijk", "address": {"city": "Moerdijk"}}])");
    });
    Console console("search.nominatim = \"" + nominatim.url().toUtf8() + '"');
    console.search("Steenweg 1");
    mentions(nominatim.requests().value(0), "/search?q=Steenweg");
    CHECK(distance(toRd(ui::fromWorld(console.map().viewport().centre)), toRd(LonLat{4.63, 51.7})).value < 5);
}

} // namespace baken::test
