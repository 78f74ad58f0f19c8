#include "core/geo/area_json.h"
#include "core/geo/position_text.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

namespace baken::test {

TEST_CASE("RD New agrees with its definition and with GDAL's own tool", "[geo]")
{
    // The tower in Amersfoort is RD's origin.
    CHECK(distance(toRd(LonLat{5.38720621, 52.15517440}), {155'000, 463'000}).value < 0.5);
    for (const LonLat position : {weert, moerdijk, LonLat{7.2, 53.2}, LonLat{3.4, 51.3}}) {
        const QByteArrayList xy = run("gdaltransform", {"-s_srs", "EPSG:4326", "-t_srs", "EPSG:28992"},
                                      QString("%1 %2\n").arg(position.lon, 0, 'f').arg(position.lat, 0, 'f').toUtf8())
                                      .out.split(' ');
        CHECK(distance(toRd(position), {xy.at(0).toDouble(), xy.at(1).toDouble()}).value < 1);
        CHECK(distance(toRd(toLonLat(toRd(position))), toRd(position)).value < 0.01);
    }
}

TEST_CASE("Positions are read as people type them", "[geo]")
{
    for (const char* typed :
         {"52.155174, 5.387206", "52,155174 5,387206", "5.387206;52.155174", "52,155174, 5,387206",
          "N 52° 9' 18.6\" E 5° 23' 13.9\"", "52°09,310′N 5°23,232′O", "lat: 52.155174 lon: 5.387206", "155000 463000",
          "155000,463000", "x=155000, y=463000", "RD 155.000 463.000", "463000 155000", "155000,4 463000,2", "155 463",
          "155.000,40 463.000,20"}) {
        CAPTURE(typed);
        CHECK(distance(toRd(must(parsePosition(typed))), {155'000, 463'000}).value < 3);
    }
    for (const char* typed : {"Weert", "1011", "48.85, 2.35", "52.1", "52 61 5 10", "-52.1, 5.1", "1056 KN 58"})
        CHECK_FALSE(parsePosition(typed));
}

TEST_CASE("Search forgives case, accents, a typo and other names", "[geo]")
{
    const auto first = [](const QString& query) { return practiceSite().gazetteer.search(query).at(0).name; };
    CHECK(first("moerdijk") == "Moerdijk");
    CHECK(first("Moerdjik") == "Moerdijk");
    CHECK(first("rotterd") == "Rotterdam");
    CHECK(first("den bosch") == "'s-Hertogenbosch");
    CHECK(first("s gravenhage") == "Den Haag");
    CHECK(first("SUDWEST-FRYSLAN") == "Súdwest-Fryslân");
    CHECK(first("gemeente Hoeksche Waard") == "Hoeksche Waard");
    CHECK(first("52.09, 5.12") == "52.09000, 5.12000");
    CHECK(practiceSite().gazetteer.search("qqqqzz").empty());
}

TEST_CASE("An area survives JSON unchanged", "[geo]")
{
    Polygon ring = rectangle(weert, 4'000, 4'000);
    ring.rings.push_back(rectangle(weert, 500, 500).rings.front());
    for (const Area& area : {Area{{ring, Oval{moerdijk, {1'234.5}, {600}, 33.3}}}, Area{.national = true}, Area()}) {
        const QByteArray text = QJsonDocument(QJsonArray{areaToJson(area)}).toJson();
        CHECK(must(areaFromJson(QJsonDocument::fromJson(text)[0])) == area);
    }
}

TEST_CASE("An oval has the surface of an ellipse, in any direction", "[geo]")
{
    const Geometry ground = footprintOf({{Oval{weert, {3'000}, {1'000}, 45}}}).whole;
    CHECK(isAbout(ground.squareMetres(), std::numbers::pi * 3e6, 2e4));
    const RdPoint centre = toRd(weert);
    CHECK(ground.intersects(Geometry::point({centre.x + 2'000, centre.y + 2'000})));
    CHECK_FALSE(ground.intersects(Geometry::point({centre.x - 2'000, centre.y + 2'000})));
}

TEST_CASE("A survey names what an area reaches", "[geo]")
{
    const Survey survey = surveyOf(footprintOf(square(weert, 5'000)).whole, *practiceSite().atlas);
    CHECK(isAbout(survey.squareMetres, 25e6, 10));
    CHECK(isAbout(static_cast<double>(survey.inhabitants), 50'000, 10'000)); // CBS counts about 50,000 in the gemeente
    CHECK(survey.meldkamers == QStringList{"limburg"});
    CHECK(survey.locations.value(0) == "Weert");
    CHECK(formatInhabitants(11'274) == "± 11,300 inhabitants");
}

TEST_CASE("The practice map puts postcodes in the right meldkamer area", "[geo][reference]")
{
    int right = 0;
    const QByteArrayList lines = contentOf(referencePath("geo/pc4_punten.csv")).trimmed().split('\n').mid(1);
    for (const QByteArray& line : lines) {
        const QByteArrayList cells = line.split(',');
        const qsizetype end = cells.size();
        const Feature* region =
            (*practiceSite().atlas)[LayerKind::Regions].at({cells[end - 4].toDouble(), cells[end - 3].toDouble()});
        right += region && meldkamerOfRegion(region->code) == meldkamerOfRegion(regionsOfGemeenten()[cells[end - 6]])
                     ? 1
                     : 0;
    }
    CHECK(right > lines.size() * 95 / 100);
}

} // namespace baken::test
