#include "core/desk/admin/map.h"
#include "core/geo/area_json.h"
#include "core/geo/population.h"
#include "tests/support/official_map.h"
#include "tests/support/street_town.h"

namespace baken::test {

namespace {

double peopleIn(const Area& area, const SitePtr& site)
{
    return static_cast<double>(surveyOf(footprintOf(area).whole, *site->atlas).inhabitants);
}

/// A block of 10 by 10 squares whose corner is at 176000, 360000, in Weert.
QByteArray squaresAsCsv(const QByteArray& header, int side, int each)
{
    QByteArray csv = header + '\n';
    for (int i = 0; i < 100; ++i)
        csv +=
            QString("E%1N%2;%3\n").arg(1'760 + i % 10 * side / 100).arg(3'600 + i / 10 * side / 100).arg(each).toUtf8();
    return csv;
}

Area between(RdPoint from, RdPoint to)
{
    return {{rectangle(toLonLat(RdPoint{(from.x + to.x) / 2, (from.y + to.y) / 2}), to.x - from.x, to.y - from.y)}};
}

} // namespace

TEST_CASE("Squares count where they add up to the gemeente's inhabitants, and only there", "[mapdata]")
{
    Office office;
    const QString whole = office.folder.write("whole.csv", squaresAsCsv("crs28992res100m;aantal_inwoners", 100, 520));
    mentions(must(ImportMap{{whole}}.run(*office.desk, "beheerder.limburg")).warnings.value(0), "once the districts");
    SitePtr site = withMapFiles(office, writeOfficialFiles(office.folder));
    CHECK(isAbout(peopleIn(between({175'500, 359'500}, {176'250, 360'400}), site), 2.5 * 4 * 520, 1));
    CHECK(peopleIn(between({177'100, 360'000}, {179'000, 364'000}), site) == 0);
    CHECK(peopleIn(square(utrecht, 2'000), site) > 1'000);

    const QString patchy = office.folder.write("patchy.csv", squaresAsCsv("C28992R100;INWONER", 100, 400));
    const InstalledMap installed = must(ImportMap{{patchy}}.run(*office.desk, "beheerder.limburg"));
    mentions(installed.warnings.value(0), "in 0 of the 342");
    CHECK(peopleIn(between({177'100, 360'000}, {179'000, 364'000}), installed.site) > 1'000);
}

TEST_CASE("A square with a wrong code or count is an error that names its line", "[mapdata]")
{
    Office office;
    for (const auto& [row, cause] :
         {std::pair{"E1761N3600;5", "is not a code"}, {"E1760N3600;veel", "a whole number"}}) {
        const QString file =
            office.folder.write("vk.csv", QByteArray("crs28992res500m;aantal_inwoners\nE1765N3600;-99997\n") + row);
        const QString error = errorOf(ImportMap{{file}}.run(*office.desk, "beheerder.limburg"));
        mentions(error, "vk.csv: line 3");
        mentions(error, cause);
    }
}

TEST_CASE("Without squares, a wijk's people are in its villages and at its addresses", "[mapdata]")
{
    Office office;
    SitePtr site = withMapFiles(office, writeOfficialFiles(office.folder));
    const Geometry gemeente = (*site->atlas)[LayerKind::Gemeenten].find("GM0988")->geometry;
    const double evenPerKm2 = 52'000 / (gemeente.squareMetres() / 1e6);
    CHECK(peopleIn(square(weert, 1'000), site) > 4 * evenPerKm2);
    const LonLat fields = beside(weert, -3'500, -3'500);
    const double before = peopleIn(square(fields, 1'000), site);
    CHECK((before > 0 && before < evenPerKm2 / 3));

    site = withMapFiles(office, {office.folder.write("hamlet.osm", townAsOsm(fields, "Altweerterheide"))});
    CHECK(isAbout(peopleIn(square(fields, 1'000), site) - before, 41 * 1.8, 3));
    // Two halves add up to the whole.
    const Geometry west = Geometry::rectangle({0, 0, toRd(weert).x, 700'000});
    CHECK(isAbout(static_cast<double>(surveyOf(gemeente.intersection(west), *site->atlas).inhabitants +
                                      surveyOf(gemeente.without(west), *site->atlas).inhabitants),
                  52'000, 1'000));
}

TEST_CASE("Scanlines measure a square as GEOS does", "[mapdata]")
{
    property(100, [] {
        const RdPoint centre{155'000.0 + *rc::gen::inRange(-900, 1'400), 463'000.0 + *rc::gen::inRange(-900, 1'400)};
        const Geometry ring =
            Geometry::disc(centre, {1.0 * *rc::gen::inRange(300, 900)}).without(Geometry::disc(centre, {200}));
        const Square square{155'000, 463'000, 500};
        RC_ASSERT(isAbout(Scanlines(ring).shareOf(square),
                          ring.intersection(Geometry::rectangle(square.box())).squareMetres() / 250'000, 0.015));
    });
}

TEST_CASE("Head counts on CBS's own files: Tzum, and squares of 800 m all over Rotterdam", "[mapdata][reference]")
{
    Office office;
    const QString squares = referencePath("geo/cbs_vk100_2024_rijnmond.gpkg");
    const SitePtr site = withMapFiles(office, {referencePath("geo/gemeente_gegeneraliseerd_2024.geojson"),
                                               referencePath("geo/wijken_2022.geojson"), squares});
    const QJsonValue tzum = QJsonDocument::fromJson(contentOf(referencePath("nl-alert/broadcast-2026.json")))[11];
    mentions(tzum["text"].toString(), "Tzum");
    CHECK(isAbout(peopleIn(must(areaFromJson(tzum["area"])), site), 1'000, 150));

    for (const char* name : {"Botlek", "Schiphol"}) {
        const SearchHit hit = site->gazetteer.search(name).at(0);
        CHECK((*site->atlas)[LayerKind::Wijken].at(hit.centre)->name.startsWith(name));
    }

    // Pernis, the Kralingse Bos, the centre, Hoogvliet, Zuid, Ommoord and Delfshaven.
    for (const RdPoint corner : {RdPoint{85'800, 433'400},
                                 {94'600, 439'000},
                                 {92'000, 436'800},
                                 {84'000, 430'600},
                                 {93'400, 433'600},
                                 {96'800, 441'400},
                                 {90'000, 436'000}}) {
        const QString sql =
            QString(
                "SELECT total(max(aantal_inwoners, 0)) FROM cbs_vk100_2024 WHERE ST_MinX(geom) BETWEEN %1 AND %1 + 700 "
                "AND ST_MinY(geom) BETWEEN %2 AND %2 + 700")
                .arg(corner.x)
                .arg(corner.y);
        const double counted =
            run("ogr2ogr", {"-f", "CSV", "/vsistdout/", squares, "-sql", sql}).out.split('\n').at(1).toDouble();
        const double ours = peopleIn(between(corner, {corner.x + 800, corner.y + 800}), site);
        CAPTURE(corner.x, counted, ours);
        CHECK(isAbout(ours, counted, 0.02 * counted + 10));
    }
}

} // namespace baken::test
