#include "core/desk/admin/map.h"
#include "core/geo/area_making.h"
#include "core/geo/atlas_file.h"
#include "core/mapdata/locatieserver.h"
#include "tests/support/official_map.h"

namespace baken::test {

namespace {

Result<SitePtr> import(Office& office, const QStringList& paths)
{
    return TRY(ImportMap{paths}.run(*office.desk, "beheerder.limburg")).site;
}

bool isThin(const Site& site, LonLat spot, double side = 400)
{
    Draft draft = soundDraft();
    draft.area = square(spot, side);
    return verdicts(assessed(draft, "ncc", {}, site).findings).contains("reason area-thin-coverage");
}

} // namespace

TEST_CASE("Layers are recognised by their content, in any format and projection, and the rules then use them",
          "[mapdata]")
{
    Office office;
    const QStringList sources = writeOfficialFiles(office.folder);
    run("ogr2ogr", {"-t_srs", "EPSG:28992", office.folder.path("one.gpkg"), sources[0]});
    run("ogr2ogr", {"-t_srs", "EPSG:3857", "-lco", "ENCODING=UTF-8", office.folder.path("two.shp"), sources[1]});
    const SitePtr site = must(import(
        office, {office.folder.path("one.gpkg"), office.folder.path("two.shp"),
                 office.folder.write("three.json", featureCollection(officialFeatures(LayerKind::Motorways))),
                 office.folder.write("four.json", featureCollection(officialFeatures(LayerKind::Masts))),
                 office.folder.write("five.csv", "Postcodes;;;\npc4;plaats;lon;lat\n6001;Weert;5,7069;51,2517\n")}));
    CHECK(site->atlas->hasOfficialBorders());
    CHECK((*site->atlas)[LayerKind::Regions].year() == 2025);
    Draft draft = soundDraft();
    draft.area = areaOf((*site->atlas)[LayerKind::Gemeenten].find("GM0988")->geometry);
    const Survey survey = assessed(draft, "limburg", {}, *site).survey;
    CHECK(isAbout(static_cast<double>(survey.inhabitants), 52'000, 1'000));
    CHECK(survey.masts == 5); // of the ten sites there, each listed twice, the others are not for mobile networks
    CHECK(site->gazetteer.search("6001 AB").at(0).name == "6001 Weert");
    CHECK(site->gazetteer.search("centrum weert").at(0).description == "district of Weert");
    CHECK_FALSE(isThin(*site, {6.66, 52.90})); // on the motorway
    CHECK(isThin(*site, {6.66, 52.80}));       // on another road
}

TEST_CASE("An import that is incomplete or faulty changes nothing", "[mapdata]")
{
    Office office;
    const QStringList good = writeOfficialFiles(office.folder);
    must(import(office, good));
    const QByteArray before = contentOf(office.folder.path("map.gpkg"));
    const auto without = [&](LayerKind kind, const QString& name) {
        QJsonArray features;
        for (const QJsonValue feature : officialFeatures(kind))
            if (!feature["properties"].toObject().toVariantMap().values().contains(name))
                features.append(feature);
        return office.folder.write("partial.geojson", featureCollection(features));
    };
    mentions(errorOf(import(office, {good[1], without(LayerKind::Gemeenten, "Urk")})),
             "partial.geojson: the layer is not complete: nothing covers Urk");
    mentions(errorOf(import(office, {without(LayerKind::Wijken, "Centrum Urk")})), "nothing covers Urk");
    mentions(errorOf(import(office, {without(LayerKind::Regions, "Twente")})), "nothing covers Twente");
    mentions(errorOf(import(office, {good[0], office.folder.write("notes.csv", "a;b\n1;2\n")})),
             "notes.csv: no official layer");
    mentions(errorOf(import(office, {office.folder.write("pc.csv", "pc4,x,y\n1011,122197,487228\n1012,12,oost\n")})),
             "pc.csv: line 3");
    const Progress cancelAtSaving([](const QString& step, double) { return !step.startsWith("Saving"); });
    mentions(errorOf(ImportMap{{good[0]}}.run(*office.desk, "beheerder.limburg", cancelAtSaving)), "Cancelled");
    CHECK(contentOf(office.folder.path("map.gpkg")) == before);
}

TEST_CASE("The site's map file is what GDAL's tools read in it, and a damaged or newer one is refused", "[mapdata]")
{
    const Folder folder;
    const QString path = folder.path("map.gpkg");
    const Layer& written = *practiceLayers().at(LayerKind::Gemeenten);
    must(writeLayers(path,
                     {{LayerKind::Gemeenten, std::make_shared<Layer>(written.features(), "CBS & <Kadaster>", 2024)}}));
    const Layers layers = must(readLayers(path));
    const Layer& read = *layers.at(LayerKind::Gemeenten);
    CHECK((read.source() == "CBS & <Kadaster>" && read.year() == 2024));
    const Feature& feature = *read.find("GM1900");
    mentions(run("ogr2ogr", {"-f", "CSV", "-lco", "STRING_QUOTING=IF_NEEDED", "/vsistdout/", path, "-sql",
                             "SELECT name, CAST(ST_Area(geom) AS INTEGER) FROM gemeenten WHERE code = 'GM1900'"})
                 .out,
             feature.name + QString(",%1\n").arg(static_cast<qint64>(feature.geometry.squareMetres())));

    const QByteArray sound = contentOf(path);
    folder.write("map.gpkg", QByteArray(sound).replace("BAKEN_FORMAT\">2", "BAKEN_FORMAT\">3"));
    mentions(errorOf(readLayers(path)), "newer version");
    for (const QByteArray& damaged : {sound.left(sound.size() / 2), QByteArray("geen kaart"), QByteArray()})
        mentions(errorOf(readLayers(folder.write("map.gpkg", damaged))), "the map is damaged");
}

TEST_CASE("Saved areas belong to a meldkamer", "[mapdata]")
{
    Office office;
    must(SaveArea{{"Chemelot'; --", square(weert, 900)}}.run(*office.desk, office.drafter));
    mentions(errorOf(SaveArea{{" Chemelot'; -- ", square(weert, 500)}}.run(*office.desk, office.drafter)), "already");
    CHECK(must(ListSavedAreas{"limburg"}.run(*office.desk)).at(0).area == square(weert, 900));
    CHECK(must(ListSavedAreas{"amsterdam"}.run(*office.desk)).empty());
    CHECK_FALSE(RemoveSavedArea{"Chemelot'; --"}.run(*office.desk, office.decider).has_value());
    must(RemoveSavedArea{"Chemelot'; --"}.run(*office.desk, office.drafter));
    CHECK(must(ListSavedAreas{"limburg"}.run(*office.desk)).empty());
}

TEST_CASE("A reply of the real Locatieserver is understood", "[mapdata][reference]")
{
    const WebServer server([reply = contentOf(referencePath("geo/locatieserver_adres_sample.json"))](
                               const HttpRequest&) { return httpAnswer(200, reply); });
    const SearchHit hit = must(searchLocatieserver(server.url("/v3_1"), "Geuzenkade 58 & co")).at(0);
    CHECK(server.requests() == QStringList{"/v3_1/free?rows=5&q=Geuzenkade%2058%20co"});
    CHECK(hit.place == "Amsterdam");
    CHECK(distance(hit.centre, {119'405, 487'425}).value < 0.1);
}

TEST_CASE("CBS's own files import, and every gemeente can be picked and sent by its own meldkamer",
          "[mapdata][reference]")
{
    Office office;
    QStringList files;
    for (const QFileInfo& file : QDir(referencePath("geo")).entryInfoList({"*.geojson", "*.csv", "*.json"}))
        files << file.filePath();
    const SitePtr site = must(import(office, files));
    const Atlas& atlas = *site->atlas;
    CHECK(isAbout(static_cast<double>(surveyOfCountry(atlas).inhabitants), 17'590'672, 5'000)); // CBS, 1 January 2022
    CHECK(atlas[LayerKind::Gemeenten].features().size() == 342);
    for (const Feature& gemeente : atlas[LayerKind::Gemeenten].features()) {
        CAPTURE(gemeente.name);
        CHECK(gemeente.parent == regionsOfGemeenten()[gemeente.code]);
        Draft draft = soundDraft();
        draft.area = toggleBorder({}, gemeente.geometry, {200});
        const Findings findings = assessed(draft, meldkamerOfRegion(gemeente.parent)->id, {}, *site).findings;
        CAPTURE(verdicts(findings));
        CHECK_FALSE(blocks(findings));
    }
    // The adjacency table was computed from these borders.
    for (const Feature& one : atlas[LayerKind::Regions].features())
        for (const Feature* other : atlas[LayerKind::Regions].touching(PreparedGeometry(one.geometry.grown({1}))))
            CHECK(authorityOver(other->code, *meldkamerOfRegion(one.code)) != Authority::Forbidden);

    for (const auto& [spot, advice] : {std::pair{utrecht, "in a city"},
                                       {weert, "the whole of Weert"},
                                       {LonLat{6.66, 52.90}, "in the countryside"}}) {
        Draft draft = soundDraft();
        draft.area = square(spot, 400);
        mentions(findingOf("area-thin-coverage", assessed(draft, "ncc", {}, *site).findings).message, advice);
        CHECK_FALSE(verdicts(assessed(fixed("area-thin-coverage", draft, "ncc", *site), "ncc", {}, *site).findings)
                        .contains("reason area-thin-coverage"));
    }
}

} // namespace baken::test
