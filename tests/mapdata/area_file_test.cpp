#include "core/base/table.h"
#include "core/geo/area_json.h"
#include "core/mapdata/area_file.h"
#include "tests/support/official_map.h"

namespace baken::test {

namespace {

double differenceInM2(const Area& one, const Area& other)
{
    const Geometry a = footprintOf(one).whole;
    const Geometry b = footprintOf(other).whole;
    return a.without(b).squareMetres() + b.without(a).squareMetres();
}

Result<Area> areaIn(const QString& path)
{
    return joinAreas(TRY(readAreaFile(path, {})).value.features);
}

QByteArray weertGeoJson(const QJsonObject& extra = {})
{
    return featureCollection({QJsonObject{{"type", "Feature"},
                                          {"properties", QJsonObject{{"naam", "België"}}},
                                          {"geometry", polygonsToGeoJson({rectangle(weert, 1'000, 1'000)})}}},
                             extra);
}

} // namespace

TEST_CASE("An exported area is what GDAL's tools and we read back, in every format", "[mapdata]")
{
    const QString suffix = GENERATE("geojson", "kml", "shp", "gpkg", "gml", "xml");
    CAPTURE(suffix);
    const Folder folder;
    Draft draft = soundDraft();
    draft.message.parts[Part::Risk] = "<Brand> & \"rook\"";
    draft.area.shapes.emplace_back(Oval{utrecht, {900}, {400}, 30});
    const QString path = folder.path("area." + suffix);
    must(writeAreaFile(path, draft, *practiceSite().atlas, Mode::Training, ManualClock().now()));
    CHECK(differenceInM2(must(areaIn(path)), draft.area) < 300);
    if (suffix != "xml")
        mentions(run("ogrinfo", {"-al", "-q", path}).out, "= <Brand> & \"rook\" in Weert");
}

TEST_CASE("An area reads the same from any projection", "[mapdata]")
{
    const Folder folder;
    const QString source = folder.write("source.geojson", weertGeoJson());
    for (const auto& [name, system] : {std::pair{"rd.gpkg", "EPSG:28992"},
                                       {"rd.geojson", "EPSG:28992"},
                                       {"mercator.shp", "EPSG:3857"},
                                       {"etrs.gml", "EPSG:4258"},
                                       {"utm.fgb", "EPSG:25831"},
                                       {"rd.shp.zip", "EPSG:28992"},
                                       {"map.tab", "EPSG:4326"}}) {
        CAPTURE(name);
        REQUIRE(run("ogr2ogr", {"-t_srs", system, folder.path(name), source}).status == 0);
        CHECK(differenceInM2(must(areaIn(folder.path(name))), square(weert, 1'000)) < 1'000);
    }
}

TEST_CASE("Opening a file never reaches the network or another file", "[mapdata]")
{
    const Folder folder;
    const WebServer server([](const HttpRequest&) { return httpAnswer(200, weertGeoJson()); });
    const QByteArray url = server.url("/bait").toUtf8();
    const QByteArray other = folder.write("other.geojson", weertGeoJson()).toUtf8();
    const auto vrt = [](const QByteArray& source) {
        return "<OGRVRTDataSource><OGRVRTLayer name=\"other\"><SrcDataSource>" + source +
               "</SrcDataSource></OGRVRTLayer></OGRVRTDataSource>";
    };
    for (const QByteArray& content :
         {vrt(other), vrt(url), vrt("/vsicurl/" + url), "<OGRWFSDataSource><URL>" + url + "</URL></OGRWFSDataSource>",
          "<kml xmlns=\"http://www.opengis.net/kml/2.2\"><NetworkLink><Link><href>" + url +
              "</href></Link></NetworkLink></kml>",
          "<!DOCTYPE kml [<!ENTITY e SYSTEM \"" + url + "\">]><kml>&e;</kml>", url})
        for (const char* name : {"bait.geojson", "bait.gml", "bait.vrt"})
            CHECK_FALSE(areaIn(folder.write(name, content)).has_value());
    CHECK_FALSE(areaIn("/vsicurl/" + url).has_value());

    const QJsonObject linkedSystem{
        {"crs", QJsonObject{{"type", "link"}, {"properties", QJsonObject{{"href", QString(url)}}}}}};
    std::ignore = areaIn(folder.write("linked.geojson", weertGeoJson(linkedSystem)));
    std::ignore = areaIn(folder.write(
        "schema.gml",
        R"(<wfs:FeatureCollection xmlns:wfs="http://www.opengis.net/wfs" xmlns:gml="http://www.opengis.net/gml"
        xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="x )" +
            url + R"(?SERVICE=WFS&amp;REQUEST=DescribeFeatureType&amp;TYPENAME=a"/>)"));
    CHECK(server.requests().isEmpty());
}

TEST_CASE("A file without a usable area says why", "[mapdata]")
{
    const Folder folder;
    mentions(errorOf(areaIn(folder.write("cut.geojson", weertGeoJson().chopped(30)))), "cut.geojson: line 1, column");
    mentions(errorOf(areaIn(folder.write("point.geojson", R"({"type": "Point", "coordinates": [5, 52]})"))),
             "no polygon");
    mentions(
        errorOf(areaIn(folder.write(
            "swapped.geojson", R"({"type": "Polygon", "coordinates": [[[52, 5], [52.1, 5], [52.1, 5.1], [52, 5]]]})"))),
        "swapped.geojson: feature 1: latitude and longitude seem to be swapped");
    mentions(errorOf(areaIn(folder.write("photo.png", "\x89PNG...."))), "not a map file");
    const QByteArray withNull =
        R"({"type": "MultiPolygon", "coordinates": [[[[5, 52], [6, 52], [6, 53], [5, 52]]], [[[4, null], [5, 51], [4, 51]]]]})";
    mentions(errorOf(areaIn(folder.write("null.geojson", withNull))), "feature 1: a position is two numbers");
}

TEST_CASE("A table reads the same as people save it", "[mapdata]")
{
    for (const QString text : {"pc4,plaats,x\n1011,\"Nuenen, \"\"Gerwen\"\"\",12\n",
                               "Postcodes 2024;;\n\npc4;plaats;x\n;;\n1011;Nuenen, \"Gerwen\"; 12 ;\n",
                               "sep=\t\npc4\tplaats\tx\n1011\tNuenen, \"Gerwen\"\t12"}) {
        const Table table = must(parseTable(text));
        CHECK(table.header == QStringList{"pc4", "plaats", "x"});
        REQUIRE(table.lines.size() == 1);
        CHECK(table.lines[0].cells == QStringList{"1011", "Nuenen, \"Gerwen\"", "12"});
    }
    mentions(errorOf(parseTable("a,b,c\n1,2,3\n1,2,3,5\n")), "line 3: there are more cells");
    mentions(errorOf(parseTable("a;b\n1;2\n\"3;4\n")), "line 3: a quotation mark");
    for (const char* number : {"23065", "23.065", "23,065", "23 065", "23065.0", "23.065,00"})
        CHECK(parseCount(number) == 23'065);
    CHECK_FALSE(parseCount("23,5"));
    CHECK(csvLine({"=1+1", "a\"b"}) == "\"'=1+1\",\"a\"\"b\"\r\n");
}

} // namespace baken::test
