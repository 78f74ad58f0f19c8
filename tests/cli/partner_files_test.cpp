// Areas and lists as partners send them.
#include "core/geo/area_json.h"
#include "tests/support/partner_files.h"

namespace baken::test {

namespace {

constexpr LonLat amersfoort{5.387206, 52.155174}; // 155000, 463000 in RD
constexpr auto squareInRd = "POLYGON((154000 462000,154000 464000,156000 464000,156000 462000,154000 462000))";

Polygon zone()
{
    return rectangle(amersfoort, 2'000, 2'000);
}

/// Gives what it said on standard error.
QString checkFitsZone(const Folder& data, const QString& file)
{
    const Run fit = bakenctl(data, {"fit", file});
    CAPTURE(file, fit.err);
    REQUIRE(fit.json()["features"].toArray().size() == 1);
    const Geometry fence = footprintOf(must(areaFromJson(fit.json()["features"][0]))).whole;
    CHECK(isAbout(fence.squareMetres(), 4e6, 6e4));
    CHECK(distance(fence.centroid(), {155'000, 463'000}).value < 10);
    return fit.err;
}

void checkRefused(const Folder& data, const QString& file, const QString& cause)
{
    const Run fit = bakenctl(data, {"fit", file});
    CHECK(fit.status == 2);
    mentions(fit.err, cause);
}

void convertZone(const Folder& data, const QString& to, const QString& system)
{
    const QString source = data.write("zone.kml", kmlFile(kmlZone("zone", zone())));
    REQUIRE(run("ogr2ogr", {"-t_srs", system, data.path(to), source}).status == 0);
}

} // namespace

TEST_CASE("The commas of a shape in WKT separate no columns, and no area is no success", "[cli]")
{
    const Folder data;
    const QString table = GENERATE("naam;WKT\nzone;%1\n", "name,geometry\nzone,%1\n", "Zones\n\nwkt\tnaam\n%1\tzone\n");
    checkFitsZone(data, data.write("zones.csv", table.arg(squareInRd).toUtf8()));
    checkRefused(data, data.write("bare.csv", "naam;WKT\n"), "no polygon");
    checkRefused(data, data.write("bare.json", R"({"type": "FeatureCollection", "features": []})"), "no polygon");
    checkRefused(data, data.write("bare.kml", kmlFile({})), "bare.kml");
}

TEST_CASE("Positions that cannot be near the Netherlands are refused with their likely cause", "[cli]")
{
    const Folder data;
    checkRefused(data, data.write("commas.kml", kmlFile(kmlZone("zone", zone()).replace(" ", "\n,"))),
                 "a space separates");
    const auto triangle = [&](const QString& points) {
        return data.write("a.csv", QString("naam;wkt\na;POLYGON((%1))").arg(points).toUtf8());
    };
    checkRefused(data, triangle("154 462,154 464,156 464,154 462"), "kilometres");
    checkRefused(data, triangle("462000 154000,464000 154000,464000 156000,462000 154000"), "x and y swapped");
    checkRefused(data, triangle("599000 6828000,599000 6829000,600000 6829000,599000 6828000"), "Web Mercator");
    checkRefused(data, triangle("-70 40,-70 41,-71 41,-70 40"), "another country");
}

TEST_CASE("RD New is known without its datum, and that is said", "[cli]")
{
    const Folder data;
    convertZone(data, "rd.shp", "EPSG:28992");
    const QString bare =
        "+proj=sterea +lat_0=52.156160556 +lon_0=5.387638889 +k=0.9999079 +x_0=155000 +y_0=463000 +ellps=bessel";
    CHECK(checkFitsZone(data, data.path("rd.shp")).isEmpty());
    data.write("rd.prj", run("gdalsrsinfo", {"-o", "wkt_esri", "--single-line", bare}).out.trimmed());
    mentions(checkFitsZone(data, zipped(data, "rd.zip", {"rd.shp", "rd.shx", "rd.dbf", "rd.prj"})), "RD New");
    REQUIRE(run("ogr2ogr", {"-a_srs", bare, data.path("rd.gpkg"), data.path("rd.shp")}).status == 0);
    mentions(checkFitsZone(data, data.path("rd.gpkg")), "RD New");
    QFile::remove(data.path("rd.prj"));
    mentions(checkFitsZone(data, data.path("rd.shp")), "RD New");
}

TEST_CASE("An area is found in a ZIP, whatever its format, and the other files are named", "[cli]")
{
    const Folder data;
    const QString name = GENERATE("a.gml", "a.kml", "a.geojson");
    convertZone(data, name, name == "a.gml" ? "EPSG:28992" : "EPSG:4326");
    checkFitsZone(data, zipped(data, "alone.zip", {name}));
    data.write("toelichting.pdf", "%PDF");
    mentions(checkFitsZone(data, zipped(data, "both.zip", {name, "toelichting.pdf"})), "toelichting.pdf");
    checkRefused(data, zipped(data, "none.zip", {"toelichting.pdf"}), "toelichting.pdf");
}

TEST_CASE("A web page in a description is no document type", "[cli]")
{
    const Folder data;
    const QByteArray elements =
        GENERATE("<description><![CDATA[<!DOCTYPE html><p>AGW</p>]]></description>",
                 "<description><![CDATA[<!ENTITY a 'b'>]]></description>", "<!-- <!DOCTYPE x> -->");
    const QByteArray kml = kmlFile(kmlZone("zone", zone(), elements));
    checkFitsZone(data, data.write("a.kml", kml));
    data.write("b.kml", "<!DOCTYPE kml [<!ENTITY a 'b'>]>" + kml);
    checkRefused(data, zipped(data, "b.kmz", {"b.kml"}), "document type");
}

TEST_CASE("A source or a wind arrow beside a zone is named, and the zone is fitted", "[cli]")
{
    const Folder data;
    const QByteArray shape =
        GENERATE("<Point><coordinates>5.38,52.15</coordinates></Point>",
                 "<LineString><coordinates>5.38,52.15 5.39,52.16</coordinates></LineString>",
                 "<description>Legenda</description>",
                 "<MultiGeometry><Point><coordinates>5.38,52.15</coordinates></Point></MultiGeometry>");
    const QByteArray kml = kmlFile("<Placemark><name>Bron</name>" + shape + "</Placemark>" + kmlZone("zone", zone()));
    mentions(checkFitsZone(data, data.write("a.kml", kml)), "“Bron”");
    const QByteArray picture = "<GroundOverlay><Icon><href>a.png</href></Icon><LatLonBox><north>52.5</north><south>52</"
                               "south><east>6</east><west>5</west></LatLonBox></GroundOverlay>";
    mentions(checkFitsZone(data, data.write("b.kml", kmlFile(picture + kmlZone("zone", zone())))), "pictures");
    checkRefused(data, data.write("cut.kml", kml.chopped(90)), "cut off");
}

TEST_CASE("A capcode list's place is found under an English heading, and other columns are named", "[cli]")
{
    const Folder data;
    const QByteArray heading = GENERATE("location", "Town", "City");
    data.write("a.csv",
               "capcode,service,region," + heading + ",description,remark,empty\n999001,Brw,Noord,Weert,Ploeg,oud,\n");
    const Run import = bakenctl(
        data, {"capcodes", "import", heading == "City" ? zipped(data, "a.zip", {"a.csv"}) : data.path("a.csv")});
    mentions(import.err, "“remark”");
    CHECK_FALSE(import.err.contains("empty"));
    const QJsonValue entry = bakenctl(data, {"capcodes", "list", "--json"}).json()[0];
    CHECK(entry["place"].toString() == "Weert");
    CHECK(entry["discipline"].toString() == "Brw");
}

TEST_CASE("A list or book with nothing of use in it is no success", "[cli]")
{
    const Folder data;
    CHECK(bakenctl(data, {"book", "import", data.write("a.json", R"({"templates": []})")}).status == 2);
    CHECK(
        bakenctl(data, {"coast", "import", data.write("a.csv", "soort;naam;capcode\nwacht;Wacht;1500001\n")}).status ==
        2);
    const Run roster = bakenctl(
        data,
        {"fire", "import",
         data.write("b.csv",
                    "number;kind;crew;fire station;capcode;x;y;radio\n170431;TS;6;Baan;1400001;92000;437000;7\n")});
    CHECK(roster.status == 0);
    mentions(roster.err, "“radio”");
}

TEST_CASE("The log is exported as JSON when that is asked for", "[cli]")
{
    const Folder data;
    REQUIRE(bakenctl(data, {"capcodes", "import", data.write("a.csv", "999001;Ploeg")}).status == 0);
    const QJsonArray all = bakenctl(data, {"audit", "export", "--json"}).json().array();
    REQUIRE(all.size() == bakenctl(data, {"audit", "export"}).out.count("\r\n") - 1);
    mentions(all.last()["detail"].toString(), "Ploeg");
    CHECK(bakenctl(data, {"audit", "export", "--json", "--search", "nergens"}).out.trimmed().startsWith('['));
}

} // namespace baken::test
