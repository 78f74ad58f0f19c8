// Whatever a generated file holds is either in what is read, or named in a remark.
#include "core/base/json.h"
#include "core/geo/area_json.h"
#include "core/mapdata/area_file.h"
#include "core/mapdata/draft_file.h"
#include "core/mapdata/spreadsheet.h"
#include "core/paging/capcode_list.h"
#include "core/paging/roster.h"
#include "tests/support/official_map.h"
#include "tests/support/partner_files.h"

namespace baken::test {

namespace {

template <typename T>
T oneOf(const std::vector<T>& choices)
{
    return *rc::gen::elementOf(choices);
}

/// Between 1 and `most`, whatever the size of the case.
int upTo(int most)
{
    return *rc::gen::resize(100, rc::gen::inRange(1, most + 1));
}

/// A row of headings and one of cells, in any order, with some more columns that each hold a word of their own.
QByteArray tableWith(QList<std::pair<QString, QString>> columns, const QStringList& extras, QStringList& added)
{
    for (const QString& heading : extras) {
        if (upTo(3) == 1) {
            columns.insert(upTo(static_cast<int>(columns.size())) - 1, {heading, "cel" + heading});
            added << heading;
        }
    }
    QStringList headings;
    QStringList cells;
    for (const auto& [heading, cell] : columns) {
        headings << heading;
        cells << cell;
    }
    const auto delimiter = oneOf<QString>({";", ",", "\t"});
    return (headings.join(delimiter) + '\n' + cells.join(delimiter)).toUtf8();
}

} // namespace

TEST_CASE("No text block of a CAP file is lost, and no area gets another's text", "[mapdata]")
{
    property(150, [] {
        struct Block {
            QString language;
            QString word;
            LonLat centre;
        };
        std::vector<Block> blocks;
        QByteArray xml;
        for (int left = upTo(6); left > 0; --left) {
            const auto language = oneOf<QString>({"nl", "nl-NL", "en-GB", "de", "fr", "pl"});
            const Block& block = blocks.emplace_back(
                Block{language, language.left(2) + QString::number(upTo(3)), oneOf<LonLat>({weert, utrecht, pernis})});
            xml +=
                capBlock(language, QString("<%1>%2</%1>").arg(oneOf<QString>({"headline", "description"}), block.word),
                         block.centre);
        }
        const auto [drafts, remarks] = must(parseDrafts(capFile(xml), {}));
        const auto reaches = [](const Draft& draft, LonLat spot) {
            return footprintOf(draft.area).whole.intersects(Geometry::point(toRd(spot)));
        };
        for (const Block& block : blocks) {
            RC_ASSERT(std::ranges::any_of(drafts, [&](const Draft& draft) { return reaches(draft, block.centre); }));
            RC_ASSERT(remarks.join(' ').contains(block.word) || std::ranges::any_of(drafts, [&](const Draft& draft) {
                          return draft.message.body().contains(block.word) && reaches(draft, block.centre);
                      }));
        }
        for (const Draft& draft : drafts)
            for (const LonLat spot : {weert, utrecht, pernis})
                RC_ASSERT(!reaches(draft, spot) || std::ranges::any_of(blocks, [&](const Block& block) {
                    return block.centre == spot && block.word == draft.message.dutch();
                }));
    });
}

TEST_CASE("No feature of a map file is lost unnamed", "[mapdata]")
{
    const Folder folder;
    property(60, [&] {
        QByteArray placemarks;
        QJsonArray features;
        QStringList surfaces;
        QStringList others;
        for (int left = upTo(6); left > 0; --left) {
            const QString name = QString("kenmerk%1").arg(left);
            const Polygon polygon = rectangle(beside(weert, left * 900, 0), 500, 500);
            const bool isSurface = left == 1 || upTo(2) == 1;
            (isSurface ? surfaces : others) << name;
            const QByteArray mark = isSurface
                                        ? kmlZone(name.toUtf8(), polygon)
                                        : "<Placemark><name>" + name.toUtf8() +
                                              "</name><Point><coordinates>5.7,51.2</coordinates></Point></Placemark>";
            placemarks += upTo(2) == 1 ? "<Folder><name>map" + name.toUtf8() + "</name>" + mark + "</Folder>" : mark;
            const QJsonObject point{{"type", "Point"}, {"coordinates", QJsonArray{5.7, 51.2}}};
            features << QJsonObject{{"type", "Feature"},
                                    {"properties", QJsonObject{{"name", name}}},
                                    {"geometry", isSurface ? polygonsToGeoJson({polygon}) : point}};
        }
        const QString path = upTo(2) == 1 ? folder.write("a.kml", kmlFile(placemarks))
                                          : folder.write("a.geojson", featureCollection(features));
        const auto [file, remarks] = must(readAreaFile(path, {}));
        for (const QString& name : surfaces)
            RC_ASSERT(std::ranges::count(file.features, name, &AreaFeature::name) == 1);
        for (const QString& name : others)
            RC_ASSERT(remarks.join(' ').contains(name));
    });
}

TEST_CASE("No column of a list is lost unnamed", "[mapdata]")
{
    const Folder folder;
    const QStringList extras{"locatie", "korps", "functie", "naam", "afkorting", "opmerking", "service", "radio"};
    property(150, [&] {
        QStringList added;
        const QString capcodes =
            folder.write("a.csv", tableWith({{"capcode", "1400001"}, {"omschrijving", "Ploeg"}}, extras, added));
        const auto [list, ofList] = readCapcodeList(must(readRows(capcodes, 1'000)).value);
        RC_ASSERT(list.entries.size() == 1U);
        for (const QString& heading : std::exchange(added, {}))
            RC_ASSERT(capcodesAsCsv(list.entries).contains(("cel" + heading).toUtf8()) !=
                      ofList.join(' ').contains("“" + heading + "”"));

        const QString roster = folder.write("b.csv", tableWith({{"nummer", "170431"},
                                                                {"soort", "RV"},
                                                                {"kazerne", "Baan"},
                                                                {"capcode", "1400001"},
                                                                {"x", "92000"},
                                                                {"y", "437000"}},
                                                               extras, added));
        const auto [units, ofRoster] = must(readList(roster, 1'000, readRoster));
        for (const QString& heading : added)
            RC_ASSERT(rosterAsCsv(units).contains("cel" + heading) != ofRoster.join(' ').contains("“" + heading + "”"));
    });
}

} // namespace baken::test
