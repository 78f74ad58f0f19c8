#include "core/desk/admin/map.h"
#include "core/geo/streets/facilities.h"
#include "core/geo/streets/streets.h"
#include "core/mapdata/osm/osm_shapes.h"
#include "tests/support/street_town.h"

#include <QDir>

namespace baken::test {

namespace {

QStringList streetFilesOf(const Office& office)
{
    return QDir(office.folder.path("streets")).entryList(QDir::Files);
}

QStringList extractNamesOf(const SitePtr& site)
{
    QStringList names;
    for (const Feature& extract : (*site->atlas)[LayerKind::Extracts].features())
        names << extract.name;
    return names;
}

} // namespace

TEST_CASE("An extract gives the same streets as PBF, XML or gzip, in any order and under any name", "[mapdata]")
{
    Office office;
    const QByteArray xml = townAsOsm();
    const QString plain = office.folder.write("plain.osm", xml);
    withMapFiles(office, {plain});
    const QStringList made = streetFilesOf(office);
    REQUIRE(made.size() == 1);
    const qsizetype nodes = xml.indexOf("<node");
    const qsizetype ways = xml.indexOf("<way");
    const qsizetype end = xml.indexOf("</osm>");
    QStringList others{office.folder.write("ways-first.xml", xml.first(nodes) + xml.sliced(ways, end - ways) +
                                                                 xml.sliced(nodes, ways - nodes) + "</osm>"),
                       office.folder.write("bom.osm", "\xEF\xBB\xBF" + xml)};
    for (const auto& [format, name] : {std::pair{"pbf", "download"}, {"osm.gz", "town.gz"}}) {
        REQUIRE(run("osmium", {"cat", plain, "-f", format, "-o", office.folder.path(name)}).status == 0);
        others << office.folder.path(name);
    }
    for (const QString& other : others) {
        CAPTURE(other);
        withMapFiles(office, {other});
        CHECK(streetFilesOf(office) == made); // they are named after their content
    }
}

TEST_CASE("Extracts lie side by side, and a new edition takes the place of the old", "[mapdata]")
{
    Office office;
    withMapFiles(office, {office.folder.write("zuid-holland-latest.osm", townAsOsm())});
    withMapFiles(office, {office.folder.write("map.osm", townAsOsm(weert, "Weert"))});
    withMapFiles(office, {office.folder.write("map.osm", townAsOsm(utrecht, "Utrecht"))});
    const SitePtr site = withMapFiles(office, {office.folder.write("zuid-holland-261201 (1).osm",
                                                                   townAsOsm().replace("Coolsingel", "Nieuwesingel"))});
    CHECK(extractNamesOf(site) == QStringList{"map", "map", "zuid-holland"});
    CHECK(site->gazetteer.search("Coolsingel Brielle").empty());
    CHECK(streetFilesOf(office).size() == 3);

    const Run removed = bakenctl(office.folder, {"map", "remove-streets", "zuid-holland", "--json"});
    CHECK(removed.json()["streets"].toArray().size() == 2);
    CHECK(streetFilesOf(office).size() == 2);
}

TEST_CASE("An extract that is broken, empty, foreign or cancelled changes nothing", "[mapdata]")
{
    Office office;
    const QString good = office.folder.write("good.osm", townAsOsm());
    withMapFiles(office, {good});
    const QByteArray map = contentOf(office.folder.path("map.gpkg"));
    const QStringList files = streetFilesOf(office);
    const QString other = office.folder.write("other.osm", townAsOsm(weert, "Weert"));
    const auto refusal = [&](const QString& name, const QByteArray& content, const Progress& progress = {}) {
        return errorOf(
            ImportMap{{other, office.folder.write(name, content)}}.run(*office.desk, "beheerder.limburg", progress));
    };
    for (const char* format : {"pbf", "osm.gz"}) {
        const QByteArray whole = run("osmium", {"cat", good, "-f", format}).out;
        mentions(refusal("cut", whole.chopped(40)), "cut: ");
    }
    mentions(refusal("tag.osm", townAsOsm().replace("</way>", "</weg>")), "tag.osm: cannot be read: line ");
    mentions(refusal("empty.osm", "<osm version='0.6'/>"), "empty.osm: it holds no streets");
    mentions(refusal("rome.osm", townAsOsm().replace("lat='51.", "lat='41.")),
             "rome.osm: nothing in it lies in or near");
    mentions(
        refusal("late.osm", townAsOsm(), Progress([](const QString& step, double) { return !step.contains("late"); })),
        "Cancelled");
    CHECK(contentOf(office.folder.path("map.gpkg")) == map);
    CHECK(streetFilesOf(office) == files);
}

TEST_CASE("A street file that is damaged or gone is named, and holds no alert up", "[mapdata]")
{
    Office office;
    withMapFiles(office, {office.folder.write("weert.osm", townAsOsm(weert, "Weert"))});
    const QString name = "streets/" + streetFilesOf(office).at(0);
    const QByteArray sound = contentOf(office.folder.path(name));
    const auto problemNow = [&] {
        const SitePtr site = must(openSite({office.folder.path()}, Mode::Training));
        CHECK_FALSE(blocks(assessed(soundDraft(), "limburg", {}, *site).findings));
        CHECK(site->gazetteer.search("Weert").at(0).name == "Weert");
        CHECK(site->gazetteer.search("Kerkstraat 12").empty());
        mentions(describeFacilities(facilitiesIn(square(weert, 800), *site->atlas), 5).join(' '), "may be more people");
        return site->atlas->streets().problem();
    };
    for (const QByteArray& damaged : {sound.left(9'000), QByteArray(5'000, 'x'), QByteArray()}) {
        office.folder.write(name, damaged);
        mentions(problemNow(), "the street map is damaged");
    }
    office.folder.write(name, QByteArray(sound).replace("Regenboog", "Regenbooh"));
    mentions(bakenctl(office.folder, {"map", "status", "--json"}).json()["warnings"][0].toString(),
             "weert: the street map is damaged");
    office.folder.write(name, QByteArray(sound).replace(63, 1, "\x02")); // SQLite's user_version
    mentions(problemNow(), "newer version");
    QFile::remove(office.folder.path(name));
    mentions(problemNow(), "The streets of weert are not on this machine");
}

TEST_CASE("A lake whose shore is mostly outside the extract is left out, and floods nothing", "[mapdata]")
{
    CHECK(joinRings({{{0, 0}, {100, 0}, {100, 100}}, {{0, 10}, {0, 100}, {90, 100}}}).size() == 1);
    for (const Ring& ring : joinRings({{{0, 0}, {50, 10}, {100, 0}}, {{100, 900}, {50, 910}, {0, 900}}}))
        CHECK_FALSE(Geometry::polygon({ring}).intersects(Geometry::point({50, 450})));
}

TEST_CASE("The projection for extracts stays within 5 cm of PROJ", "[mapdata]")
{
    BulkProjection projection;
    property(300, [&] {
        const LonLat position{3.3 + *rc::gen::inRange(0, 3'900'000) / 1e6,
                              50.7 + *rc::gen::inRange(0, 2'900'000) / 1e6};
        RC_ASSERT(distance(projection.toRd(position), toRd(position)).value < 0.05);
    });
}

} // namespace baken::test
