// A province of streets: Kampen, repeated side by side until it is 200 MB, and a tenth of that.
#include "core/geo/gdal_support.h"
#include "tests/bench/frames.h"
#include "tests/support/street_town.h"
#include "ui/shell/main_menu.h"

#include <QFileInfo>
#include <QProcess>

#include <osmium/io/pbf_input.hpp>
#include <osmium/io/pbf_output.hpp>
#include <osmium/osm.hpp>

namespace baken::test {

namespace {

constexpr LonLat kampenCentre{5.912, 52.556};

/// Copy 0 stays where it is; the others fill rows of nine to its west and south.
void shiftCopy(osmium::memory::Buffer& buffer, int copy)
{
    const qint64 ids = copy * 20'000'000'000;
    const int row = copy / 9;
    for (osmium::OSMObject& object : buffer.select<osmium::OSMObject>())
        object.set_id(object.id() + ids);
    for (osmium::Node& node : buffer.select<osmium::Node>())
        node.set_location({node.location().lon() - 0.148 * (copy % 9), node.location().lat() - 0.06 * row});
    for (osmium::Way& way : buffer.select<osmium::Way>())
        for (osmium::NodeRef& node : way.nodes())
            node.set_ref(node.ref() + ids);
    for (osmium::Relation& relation : buffer.select<osmium::Relation>())
        for (osmium::RelationMember& member : relation.members())
            member.set_ref(member.ref() + ids);
}

void repeatKampen(const QString& path, int copies)
{
    osmium::io::Writer writer(osmium::io::File(path.toStdString(), "pbf,add_metadata=false"));
    for (const auto kind :
         {osmium::osm_entity_bits::node, osmium::osm_entity_bits::way, osmium::osm_entity_bits::relation}) {
        for (int copy = 0; copy < copies; ++copy) {
            osmium::io::Reader reader(referencePath("streets/kampen.osm.pbf").toStdString(), kind);
            while (osmium::memory::Buffer buffer = reader.read()) {
                shiftCopy(buffer, copy);
                writer(std::move(buffer));
            }
        }
    }
    writer.close();
}

struct Cost {
    double seconds = 0;
    double megabytes = 0;
};

Cost costOf(const QStringList& command)
{
    QProcess timed;
    timed.start("/usr/bin/time", QStringList{"-f", "%e %M"} + command);
    timed.waitForFinished(-1);
    const QByteArray said = timed.readAllStandardError().trimmed();
    INFO(said.right(600).toStdString());
    REQUIRE(timed.exitCode() == 0);
    const QByteArrayList figures = said.split('\n').last().split(' ');
    return {figures.at(0).toDouble(), figures.at(1).toDouble() * 1024 / 1e6};
}

struct Province : Office {
    explicit Province(int copies) : Office("map.tiles = \"\"\nwind.sources = []\nsite.meldkamer = \"oost-nederland\"\n")
    {
        repeatKampen(extract, copies);
        withMapFiles(*this, {referencePath("geo/gemeente_gegeneraliseerd_2024.geojson"),
                             referencePath("geo/wijken_2022.geojson")});
        import = costOf({programPath("bakenctl"), "--data", folder.path(), "map", "import", extract});
        site = must(openSite({folder.path()}, Mode::Training));
    }

    QString extract = folder.path("province.osm.pbf");
    Cost import;
    SitePtr site;
};

void compareWithTenth(const char* what, int runs, const Province& whole, const Province& tenth,
                      const std::function<void(const Province&, int)>& work)
{
    std::vector<double> large;
    std::vector<double> small;
    for (int run = 0; run < runs; ++run) {
        large.push_back(timesOf(1, [&] { work(whole, run); })[0]);
        small.push_back(timesOf(1, [&] { work(tenth, run); })[0]);
    }
    std::printf("%s: %.2f ms against %.2f ms with a tenth (ratio %.2f)\n", what, medianOf(large), medianOf(small),
                medianOf(large) / medianOf(small));
}

void timeSharpPictures(const Province& province, const QString& package)
{
    const GDALDatasetUniquePtr features(GDALDataset::Open(qPrintable(package), GDAL_OF_VECTOR));
    REQUIRE(features);
    for (const double zoom : {15.0, 16.0, 17.0, 18.0}) {
        std::vector<double> ours;
        std::vector<double> read;
        for (int step = 0; step < 15; ++step) {
            // As the window asks for it: 1920 × 1080 with its slack.
            const ui::Viewport view{ui::toWorld(beside(kampenCentre, 30.0 * step, 0)), zoom, {2'240, 1'400}};
            ours.push_back(timesOf(1, [&] {
                ui::renderBackdrop(
                    {province.site->atlas, view, 1, &ui::dayTheme(), findMeldkamer("oost-nederland"), QFont("Inter")});
            })[0]);
            const LonLat southWest = view.toPosition({0, view.size.height()});
            const LonLat northEast = view.toPosition({view.size.width(), 0});
            qint64 count = 0;
            read.push_back(timesOf(1, [&] {
                for (const char* name : {"points", "lines", "multipolygons"}) {
                    OGRLayer* layer = features->GetLayerByName(name);
                    layer->SetSpatialFilterRect(southWest.lon, southWest.lat, northEast.lon, northEast.lat);
                    for (const auto& feature : *layer)
                        count += feature->GetGeometryRef() != nullptr ? 1 : 0;
                }
            })[0]);
            CHECK(count > 1'000);
        }
        std::printf("sharp picture at zoom %.0f: %.0f ms against %.0f ms for GDAL's read (ratio %.2f)\n", zoom,
                    medianOf(ours), medianOf(read), medianOf(ours) / medianOf(read));
    }
}

void timeStreetFrames(const Province& province)
{
    ui::Session session(province.site, province.clock);
    ui::applyPreferences(session.preferences());
    ui::MapCanvas map(session);
    ui::applyTheme(map);
    map.resize(1920, 1080);
    map.show();
    REQUIRE(QTest::qWaitForWindowExposed(&map));
    map.setOverlay({{{square(kampenCentre, 900)}}});
    map.setViewport({ui::toWorld(kampenCentre), 16, map.size()});
    timeFrames(map, "panning", [&](int) { map.setViewport(map.viewport().panned({3, 1})); });
    timeFrames(map, "zooming",
               [&](int step) { map.setViewport(map.viewport().zoomed(step % 40 < 20 ? 0.05 : -0.05, {900, 500})); });
}

} // namespace

TEST_CASE("A province of streets", "[streets]")
{
    const Province whole(80);
    const Province tenth(8);
    const QString package = whole.folder.path("province.gpkg");
    // GDAL's own index of nodes would be a sparse file of terabytes for these ids.
    const Cost converted = costOf({"ogr2ogr", "--config", "OSM_USE_CUSTOM_INDEXING", "NO", "--config", "CPL_TMPDIR",
                                   whole.folder.path(), package, whole.extract});
    std::printf("import of %lld MB: %.0f s in %.0f MB against %.0f s for ogr2ogr (ratio %.2f)\n",
                QFileInfo(whole.extract).size() / 1'000'000, whole.import.seconds, whole.import.megabytes,
                converted.seconds, whole.import.seconds / converted.seconds);
    timeStreetFrames(whole);
    timeSharpPictures(whole, package);
    for (const char* typed : {"Oudestraat 12 Kampen", "Oudestaat 12", "8261 CP 12", "Oudestraat / Botervatsteeg"})
        compareWithTenth(typed, 41, whole, tenth, [typed](const Province& province, int) {
            REQUIRE_FALSE(province.site->gazetteer.search(typed, 6, toRd(kampenCentre)).empty());
        });
    compareWithTenth("all rules", 200, whole, tenth, [](const Province& province, int step) {
        Draft draft = soundDraft();
        draft.area = {{Oval{beside(kampenCentre, -40.0 * step, 0), {1'500}, {1'000}, 40}}};
        assessed(draft, "ncc", {}, *province.site);
    });
    compareWithTenth("start", 11, whole, tenth, [](const Province& province, int) {
        REQUIRE(run(programPath("console_probe"), {province.folder.path()}).status == 0);
    });
    std::printf("most memory while roaming the province: %.0f MB\n",
                costOf({programPath("console_probe"), whole.folder.path(), "roam"}).megabytes);
}

} // namespace baken::test
