#include "tests/support/official_map.h"

namespace baken::test {

namespace {

/// What ogr2ogr and SpatiaLite make of `bakenctl fit`: for each feature the m² lost, the share added, and the points.
QList<QList<double>> judgeFit(const QString& source)
{
    const Folder data;
    const Run fitted = bakenctl(data, {"fit", source});
    REQUIRE(fitted.status == 0);
    const QString both = data.path("both.gpkg");
    run("ogr2ogr", {"-t_srs", "EPSG:28992", "-nln", "area", "-select", "statcode", both, source});
    run("ogr2ogr", {"-t_srs", "EPSG:28992", "-nln", "fence", "-select", "statcode", "-update", both,
                    data.write("fence.geojson", fitted.out)});
    const QString query =
        "SELECT coalesce(ST_Area(ST_Difference(a.geom, f.geom)), 0), ST_Area(f.geom) / ST_Area(a.geom) - 1, "
        "ST_NPoints(f.geom), ST_NumGeometries(f.geom) FROM area a JOIN fence f USING (statcode)";
    const Run table = run("ogr2ogr", {"-f", "CSV", "/vsistdout/", both, "-sql", query});
    QList<QList<double>> rows;
    for (QByteArray line : table.out.trimmed().split('\n').mid(1)) {
        rows.emplace_back();
        for (const QByteArray& cell : line.replace('"', "").split(','))
            rows.last() << cell.toDouble();
    }
    return rows;
}

} // namespace

TEST_CASE("fit gives a geofence for each feature, in order and with its properties", "[cli]")
{
    const Folder data;
    const QJsonArray regions = officialFeatures(LayerKind::Regions);
    const Run fitted = bakenctl(data, {"fit", data.write("regions.geojson", featureCollection(regions))});
    REQUIRE(fitted.json()["features"].toArray().size() == 25);
    for (int i = 0; i < 25; ++i)
        CHECK(fitted.json()["features"][i]["properties"] == regions[i]["properties"]);
    const QList<QList<double>> rows = judgeFit(data.path("regions.geojson"));
    CHECK(std::ranges::count_if(
              rows, [](const QList<double>& row) { return row[0] == 0 && row[2] <= 100 && row[3] <= 10; }) == 25);
    CHECK(bakenctl(data, {"fit", data.write("line.geojson", featureCollection(officialFeatures(LayerKind::Railways)))})
              .status == 2);
}

TEST_CASE("No gemeente or region of CBS loses ground to its geofence", "[cli][reference]")
{
    for (const auto& [file, count] :
         {std::pair{"geo/gemeente_gegeneraliseerd_2024.geojson", 342}, {"geo/veiligheidsregio_2024.geojson", 25}})
        CHECK(std::ranges::count_if(judgeFit(referencePath(file)), [](const QList<double>& row) {
                  return row[0] == 0 && row[2] <= 100 && row[3] <= 10;
              }) == count);
}

TEST_CASE("map import installs what check then uses", "[cli]")
{
    const Folder data;
    CHECK_FALSE(bakenctl(data, {"map", "status", "--json"}).json()["official"].toBool());
    CHECK(bakenctl(data, {"map", "import", data.write("empty.geojson", "")}).status == 2);
    CHECK(bakenctl(data, QStringList{"map", "import"} + writeOfficialFiles(data)).status == 0);
    const Run checked = bakenctl(
        data, {"check", data.write("draft.json", R"({"nl": "Test.", "area": "national"})"), "--as", "ncc", "--json"});
    CHECK(checked.json()["area"]["inhabitants"].toInt() == 342 * 52'000);
}

} // namespace baken::test
