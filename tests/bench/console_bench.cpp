// The console on the official reference map: rules while dragging, frames, the start and memory.
#include "core/geo/gdal_support.h"
#include "tests/bench/frames.h"
#include "tests/support/street_town.h"
#include "ui/shell/main_menu.h"

#include <QApplication>
#include <QDir>
#include <QPainter>
#include <QProcess>
#include <QTest>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace baken::test {

namespace {

const Office& officeWithReferenceMap()
{
    static Office office("map.tiles = \"\"\n");
    if (!office.desk->site()->atlas->hasOfficialBorders()) {
        QStringList files;
        for (const QFileInfo& file : QDir(referencePath("geo")).entryInfoList(QDir::Files))
            files << file.filePath();
        withMapFiles(office, files);
    }
    return office;
}

/// Ovals and five-sided polygons, from 1 to 16 km across, each dragged over a city, a town, farmland and the border.
std::vector<Area> draggedShapes()
{
    std::vector<Area> areas;
    for (const LonLat start : {utrecht, LonLat{4.48, 51.92}, weert, LonLat{6.66, 52.90}, LonLat{6.17, 51.37}}) {
        for (const double radius : {500.0, 1'500.0, 4'000.0, 8'000.0}) {
            for (int step = 0; step < 10; ++step) {
                const LonLat centre = beside(start, 300.0 * step, 170.0 * step);
                LonLatRing corners;
                for (int corner = 0; corner < 5; ++corner)
                    corners.push_back(toLonLat(travel(toRd(centre), 72.0 * corner, {radius})));
                areas.push_back({{Oval{centre, {radius}, {radius * 0.7}, 40}}});
                areas.push_back({{Polygon{{corners}}}});
            }
        }
    }
    return areas;
}

/// The layers that the rules read, in OGR's memory driver.
GDALDatasetUniquePtr asOgrLayers(const Atlas& atlas)
{
    GDALDatasetUniquePtr layers(
        GetGDALDriverManager()->GetDriverByName("Memory")->Create("", 0, 0, 0, GDT_Unknown, nullptr));
    for (const LayerKind kind :
         {LayerKind::Regions, LayerKind::Gemeenten, LayerKind::Wijken, LayerKind::Places, LayerKind::Abroad}) {
        OGRLayer* layer = layers->CreateLayer(qPrintable(layerNames()[kind]));
        OGRFieldDefn field("inhabitants", OFTInteger);
        REQUIRE(layer->CreateField(&field) == OGRERR_NONE);
        for (const Feature& feature : atlas[kind].features()) {
            OGRFeature row(layer->GetLayerDefn());
            row.SetField(0, kind == LayerKind::Wijken ? static_cast<int>(feature.inhabitants) : 0);
            row.SetGeometryDirectly(toOgr(feature.geometry).release());
            REQUIRE(layer->CreateFeature(&row) == OGRERR_NONE);
        }
    }
    return layers;
}

double headCountByOgr(GDALDataset& layers, const OGRGeometry& shape)
{
    double people = 0;
    for (OGRLayer* layer : layers.GetLayers()) {
        for (const auto& row : *layer) {
            OGRGeometry* geometry = row->GetGeometryRef();
            if (geometry->Intersects(&shape) == 0 || row->GetFieldAsInteger(0) == 0)
                continue;
            const OGRGeometryUniquePtr inside(geometry->Intersection(&shape));
            people += row->GetFieldAsInteger(0) * OGR_G_Area(OGRGeometry::ToHandle(inside.get())) /
                      OGR_G_Area(OGRGeometry::ToHandle(geometry));
        }
    }
    return people;
}

} // namespace

TEST_CASE("All rules and the head count for a dragged shape", "[drag]")
{
    const Office& office = officeWithReferenceMap();
    const Site& site = *office.desk->site();
    const GDALDatasetUniquePtr layers = asOgrLayers(*site.atlas);
    Draft draft = soundDraft();
    Assessment assessment = assessed(draft, "ncc", {}, site);
    std::vector<double> ours;
    std::vector<double> plain;
    for (const Area& area : draggedShapes()) {
        draft.area = area;
        ours.push_back(timesOf(1, [&] { assessment = assessed(draft, "ncc", {}, site); })[0]);
        const OGRGeometryUniquePtr shape = toOgr(assessment.footprint.whole);
        double people = 0;
        plain.push_back(timesOf(1, [&] { people = headCountByOgr(*layers, *shape); })[0]);
        // OGR spreads each wijk evenly, which evens out only over many of them.
        if (people > 100'000)
            CHECK(isAbout(static_cast<double>(assessment.survey.inhabitants), people, 0.25 * people));
    }
    std::printf("%zu shapes: median %.2f ms against %.2f ms for OGR (%.1f times faster); 95th percentile %.2f ms "
                "against %.2f ms (%.1f)\n",
                ours.size(), medianOf(ours), medianOf(plain), medianOf(plain) / medianOf(ours), percentile95(ours),
                percentile95(plain), percentile95(plain) / percentile95(ours));
}

TEST_CASE("A frame while panning, zooming and dragging", "[frames]")
{
    const Office& office = officeWithReferenceMap();
    ui::Session session(office.desk->site(), office.clock);
    ui::applyPreferences(session.preferences());
    ui::MapCanvas map(session);
    ui::applyTheme(map);
    map.resize(1920, 1080);
    map.show();
    REQUIRE(QTest::qWaitForWindowExposed(&map));
    const auto overlayAt = [](int step) {
        return ui::Overlay{{{square(beside(utrecht, -9'000, 2'000), 6'000), ui::AreaStyle::OnAir, "In de lucht"},
                            {{{Oval{beside(utrecht, 20.0 * step, 0), {6'000}, {4'000}, 40}}}}}};
    };
    const std::map<QString, std::function<void(int)>> moves{
        {"panning", [&](int) { map.setViewport(map.viewport().panned({7, 3})); }},
        {"zooming",
         [&](int step) { map.setViewport(map.viewport().zoomed(step % 40 < 20 ? 0.05 : -0.05, {900, 500})); }},
        {"dragging", [&](int step) { map.setOverlay(overlayAt(step)); }}};
    for (const auto& [name, move] : moves) {
        map.frame(Box::around(toRd(utrecht), {12'000}));
        map.setOverlay(overlayAt(0));
        timeFrames(map, name, move);
    }
}

TEST_CASE("From the start to a usable map", "[start]")
{
    const QString folder = officeWithReferenceMap().folder.path();
    const auto timed = [](const QStringList& arguments) {
        return timesOf(1, [&] { REQUIRE(run(programPath("console_probe"), arguments).status == 0); })[0];
    };
    std::vector<double> ours;
    std::vector<double> empty;
    for (int round = 0; round < 15; ++round) {
        ours.push_back(timed({folder}));
        empty.push_back(timed({}));
    }
    std::printf("%.0f ms to a drawn map, %.0f ms to an empty window, ratio %.2f (medians of %zu)\n", medianOf(ours),
                medianOf(empty), medianOf(ours) / medianOf(empty), ours.size());
}

TEST_CASE("Memory over 1,000 alerts", "[memory]")
{
    const Folder folder;
    for (const char* name : {"map.gpkg", "settings.toml"})
        folder.write(name, contentOf(officeWithReferenceMap().folder.path(name)));
    QProcess probe;
    probe.start(programPath("console_probe"), {folder.path(), BAKEN_SOURCE "/docs/examples/draft.json"});
    probe.waitForFinished(-1);
    INFO(probe.readAllStandardError().toStdString());
    const QByteArrayList readings = probe.readAllStandardOutput().trimmed().split('\n');
    REQUIRE(readings.size() == 10);
    std::printf("Resident MB after every 100 alerts:");
    for (const QByteArray& kilobytes : readings)
        std::printf(" %.0f", kilobytes.toDouble() * 1024 / 1e6);
    std::printf("\n");
}

} // namespace baken::test
