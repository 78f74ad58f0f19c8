#include "core/desk/admin/map.h"
#include "core/geo/streets/facilities.h"
#include "tests/support/official_map.h"
#include "tests/support/street_town.h"

namespace baken::test {

namespace {

/// Brielle, and the same streets again in Weert.
const Office& twoTowns()
{
    static Office office;
    [[maybe_unused]] static const SitePtr site =
        withMapFiles(office, {office.folder.write("brielle.osm", townAsOsm()),
                              office.folder.write("weert.osm", townAsOsm(weert, "Weert"))});
    return office;
}

std::vector<SearchHit> foundFor(const QString& typed, LonLat near = brielle)
{
    return twoTowns().desk->site()->gazetteer.search(typed, 8, toRd(near));
}

double metresBetween(const SearchHit& hit, LonLat position)
{
    return distance(hit.centre, toRd(position)).value;
}

} // namespace

TEST_CASE("An address is found however a centralist types it", "[mapdata]")
{
    const QString typed =
        GENERATE("Kerkstraat 12 Brielle", "kerkstraat 12", "kerkstraat12", "kerkstraat t.h.v. 12",
                 "Kerkstraat 12, Brielle", "Brielle Kerkstraat 12", "kerkstr 12", "Kerkstr. 12 briel", "kerk straat 12",
                 "Kerkstaat 12 Brielle", "Krekstraat 12", "Kerkstraat 12 Breille", "Kerkstraat nr 12 te Brielle",
                 "3197 KK 12", "3197kk12", "Kerkstraat 12, 3197 KK Brielle", "Kerkstraat 12 Voorne aan Zee");
    CAPTURE(typed);
    const SearchHit hit = foundFor(typed).at(0);
    CHECK(hit.name == "Kerkstraat 12, Brielle");
    CHECK(metresBetween(hit, beside(brielle, -180, 15)) < 0.5);
}

TEST_CASE("Streets, junctions, postcodes and named places are found", "[mapdata]")
{
    struct Case {
        QString typed, name, kind;
        double east, north, within;
    };
    for (const Case& one : std::initializer_list<Case>{
             {"Coolsingel", "Coolsingel, Brielle", "street", 410, 350, 1},
             {"cools", "Coolsingel, Brielle", "street", 410, 350, 1},
             {"Kerkstraat 12 a", "Kerkstraat 12A, Brielle", "address", -180, 30, 1},
             {"burg. v. sleenstr", "Burgemeester van Sleenstraat, Brielle", "street", 100, 0, 300},
             {"Sleenstraat", "Burgemeester van Sleenstraat, Brielle", "street", 100, 0, 300},
             {"3197 KK", "3197 KK Kerkstraat, Brielle", "postcode", -195, 15, 100},
             {"Kerkstraat / Coolsingel", "Kerkstraat / Coolsingel, Brielle", "junction", 400, 0, 1},
             {"hoek kerkstr en sleenstraat brielle", "Kerkstraat / Burgemeester van Sleenstraat, Brielle", "junction",
              100, 0, 1},
             {"kerkstraat coolsingel", "Kerkstraat / Coolsingel, Brielle", "junction", 400, 0, 1},
             {"ns brielle", "Station Brielle", "station", 0, -300, 1},
             {"regenboog", "De Regenboog", "school", 200, 100, 1},
             {"station brielle", "Station Brielle", "station", 0, -300, 1},
             {"zonnehoek", "Zonnehoék", "care-home", -100, 100, 1},
             {"st anna", "Sint-Anna <b>'; --", "hospital", -200, 300, 1}}) {
        CAPTURE(one.typed);
        const SearchHit hit = foundFor(one.typed).at(0);
        CHECK((hit.name + '|' + hit.kind) == one.name + '|' + one.kind);
        CHECK(metresBetween(hit, beside(brielle, one.east, one.north)) < one.within);
    }
}

TEST_CASE("A search never passes another town or number off as the one that was asked for", "[mapdata]")
{
    CHECK(foundFor("Kerkstraat 12", weert).at(0).name == "Kerkstraat 12, Weert");
    CHECK(foundFor("Kerkstraat 12 Weert", brielle).at(0).name == "Kerkstraat 12, Weert");
    CHECK(foundFor("Kerkstraat 12 Weert").size() == 1);
    CHECK(foundFor("Kerkstraat 12 Ede").empty());
    CHECK(foundFor("Coolsingel / Sleenstraat").empty());
    CHECK(foundFor("A15 hmp 45").empty());
    const SearchHit street = foundFor("Kerkstraat 99 Brielle").at(0);
    CHECK(street.kind == "street");
    mentions(street.description, "number 99 is not on the map");
    mentions(foundFor("3197 KL 12").at(0).description, "number 12 is not on the map");
    mentions(practiceSite().gazetteer.whyNothingFor("Coolsingel"), "no streets or addresses");
    mentions(practiceSite().gazetteer.whyNothingFor("A15 hmp 45"), "no hectometre posts");
}

TEST_CASE("A surface that is found has its outline, and the pin lies inside it", "[mapdata]")
{
    const SearchHit park = foundFor("Efteling").at(0);
    CHECK(isAbout(park.outline.squareMetres(), 600 * 100 + 100 * 500, 200));
    const SearchHit lake = foundFor("het wiel").at(0);
    CHECK(isAbout(lake.outline.squareMetres(), 400 * 400 - 100 * 100, 200));
    for (const SearchHit& hit : {park, lake, practiceSite().gazetteer.search("veiligheidsregio Zeeland").at(0)})
        CHECK(hit.outline.intersects(Geometry::point(hit.centre)));
}

TEST_CASE("A spot has its nearest address, which names the source of an alert without the number", "[mapdata]")
{
    const Site& site = *twoTowns().desk->site();
    CHECK(must(site.gazetteer.locate(toRd(beside(brielle, -71, 40)))).name == "Kerkstraat 23, Brielle");
    CHECK(must(site.gazetteer.locate(toRd(beside(brielle, 425, 600)))).street == "Coolsingel");
    CHECK_FALSE(site.gazetteer.locate(toRd(beside(brielle, 0, 1'500))));

    const Area plume{{Plume{beside(brielle, -71, 40), 225, {2'000}}}};
    const Draft draft = fromBook("fire", plume, "rotterdam", site);
    mentions(draft.message.dutch(), "Brielle, Kerkstraat");
    CHECK_FALSE(draft.message.dutch().contains("23"));
}

TEST_CASE("The facilities inside an area are listed once, and ground without a street map is owned up to", "[mapdata]")
{
    const Atlas& atlas = *twoTowns().desk->site()->atlas;
    CHECK(describeFacilities(facilitiesIn(square(brielle, 800), atlas), 5) ==
          QStringList{"Hospitals (1): Sint-Anna <b>'; --", "Care homes (1): Zonnehoék",
                      "Schools and day care (1): De Regenboog", "Stations (1): Station Brielle"});
    // Only a corner of the school's grounds.
    CHECK(facilitiesIn(square(beside(brielle, 330, 230), 200), atlas).inside.size() == 1);
    mentions(describeFacilities(facilitiesIn(square(brielle, 9'000), atlas), 5).join('\n'), "only part of the area");
    CHECK(describeFacilities(facilitiesIn(square(utrecht, 9'000), atlas), 5).isEmpty());
}

TEST_CASE("Hectometre posts follow from a road's sections, whichever way those are drawn", "[mapdata]")
{
    const auto section = [](const QJsonObject& fields, double north) {
        const LonLat from = beside(pernis, 0, north);
        const LonLat to = beside(pernis, 1'000, north);
        return QJsonObject{{"type", "Feature"},
                           {"properties", fields},
                           {"geometry", QJsonObject{{"type", "LineString"},
                                                    {"coordinates", QJsonArray{QJsonArray{from.lon, from.lat},
                                                                               QJsonArray{to.lon, to.lat}}}}}};
    };
    const auto fields = [](double from, double to, const char* side, const char* letter, int roadClass) {
        return QJsonObject{{"wegnummer", "015"}, {"routeltr", "E"},  {"frc", roadClass},   {"beginkm", from},
                           {"eindkm", to},       {"posTvWol", side}, {"hectoLttr", letter}};
    };
    Office office;
    const SitePtr site = withMapFiles(
        office, {office.folder.write("nwb.geojson", featureCollection({section(fields(45, 46, "R", "#", 0), 0),
                                                                       section(fields(46, 45, "L", "#", 0), 30),
                                                                       section(fields(45, 46, "R", "a", 3), -50)}))});
    CHECK((*site->atlas)[LayerKind::Motorways].features().size() ==
          2); // by their class, though the route is an E-number
    for (const auto& [typed, name, east, north] : {std::tuple{"A15 hmp 45,2 re", "A15 hmp 45,2 Re", 200, 0},
                                                   {"a15 li 45.2", "A15 hmp 45,2 Li", 800, 30},
                                                   {"A15 hmp 45", "A15 hmp 45,0 Re", 0, 0},
                                                   {"A 15 km 45,7 Re a", "A15 hmp 45,7 Re a", 700, -50}}) {
        const SearchHit hit = site->gazetteer.search(typed).at(0);
        CHECK(hit.name == name);
        CHECK(metresBetween(hit, beside(pernis, east, north)) < 1);
    }
    CHECK(site->gazetteer.search("A15 hmp 47,2").empty());
    CHECK(must(site->gazetteer.locate(toRd(beside(pernis, 310, -5)))).street == "A15 hmp 45,3 Re");
}

TEST_CASE("bakenctl search gives name, kind and position, best first", "[mapdata]")
{
    const QJsonValue first = bakenctl(twoTowns().folder, {"search", "Kerkstraat 12 Brielle", "--json"}).json()[0];
    CHECK(first.toObject().keys() == QStringList{"kind", "lat", "lon", "name"});
    CHECK(distance(toRd(LonLat{first["lon"].toDouble(), first["lat"].toDouble()}), toRd(beside(brielle, -180, 15)))
              .value < 0.5);
    const Run nothing = bakenctl(twoTowns().folder, {"search", "Nergensweg 1", "--json"});
    CHECK((nothing.status == 0 && nothing.json().isArray() && nothing.json().array().isEmpty()));
}

TEST_CASE("Every hundredth address of Kampen is found where osmium puts it", "[mapdata][reference]")
{
    Office office;
    const QString kampen = referencePath("streets/kampen.osm.pbf");
    const SitePtr site = withMapFiles(office, {kampen});
    CHECK((*site->atlas)[LayerKind::Extracts].features().at(0).inhabitants == 25'914);
    run("osmium", {"tags-filter", kampen, "n/addr:housenumber", "-o", office.folder.path("addresses.pbf")});
    const QJsonArray addresses =
        run("osmium", {"export", "-f", "geojson", office.folder.path("addresses.pbf")}).json()["features"].toArray();
    REQUIRE(addresses.size() > 25'000);
    for (qsizetype i = 0; i < addresses.size(); i += 100) {
        const QJsonValue tags = addresses[i]["properties"];
        const QJsonValue at = addresses[i]["geometry"]["coordinates"];
        const QString number = ' ' + tags["addr:housenumber"].toString() + ' ';
        for (const QString& typed : {tags["addr:street"].toString() + number + tags["addr:city"].toString(),
                                     tags["addr:postcode"].toString() + number}) {
            CAPTURE(typed);
            CHECK(metresBetween(site->gazetteer.search(typed).at(0), {at[0].toDouble(), at[1].toDouble()}) < 0.2);
        }
    }
}

TEST_CASE("The whole of Kampen is the town, not the polders in its wijk", "[mapdata][reference]")
{
    Office office;
    const SitePtr site =
        withMapFiles(office, {referencePath("geo/gemeente_gegeneraliseerd_2024.geojson"),
                              referencePath("geo/wijken_2022.geojson"), referencePath("streets/kampen.osm.pbf")});
    Draft draft = soundDraft();
    draft.area = square({5.917, 52.557}, 600);
    const auto thin = [&] {
        Findings findings = assessed(draft, "oost-nederland", {}, *site).findings;
        std::erase_if(findings, [](const Finding& finding) { return finding.code != "area-thin-coverage"; });
        return findings;
    };
    mentions(thin().at(0).message, "the whole of Kampen");
    thin().at(0).fix->apply(draft);
    CHECK(thin().empty());
    CHECK(footprintOf(draft.area).whole.squareMetres() < 30e6);
}

TEST_CASE("Posts that follow from the sections lie where Rijkswaterstaat surveyed them", "[mapdata][reference]")
{
    Office office;
    const QString sections = referencePath("streets/amsterdam_wegvakken.gml");
    const QString posts = referencePath("streets/amsterdam_hectopunten.gml");
    constexpr LonLat surveyed{4.93988798580027, 52.4078367534064};
    CHECK(metresBetween(withMapFiles(office, {sections})->gazetteer.search("N247 29.4 re").at(0), surveyed) < 5);
    CHECK(metresBetween(withMapFiles(office, {posts, sections})->gazetteer.search("N247 hmp 29,4").at(0), surveyed) <
          0.2);
    mentions(errorOf(ImportMap{{posts}}.run(*office.desk, "beheerder.limburg")), "together with their road sections");
}

} // namespace baken::test
