#include "core/geo/gazetteer.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/position_text.h"
#include "core/geo/road_posts.h"
#include "core/geo/streets/street_names.h"
#include "core/geo/streets/street_search.h"
#include "core/geo/survey.h"

#include <QRegularExpression>

namespace baken {

namespace {

constexpr qsizetype shortestWithTypo = 4;
constexpr qsizetype longestQuery = 200;

Match matchOf(const QString& key, const QString& query)
{
    if (key == query)
        return Match::Exact;
    if (key.startsWith(query))
        return Match::Start;
    const qsizetype at = key.indexOf(query);
    if (at > 0 && key[at - 1] == ' ')
        return Match::WordStart;
    if (query.size() >= shortestWithTypo && !query.front().isDigit()) {
        if (std::abs(key.size() - query.size()) <= 1 && editDistance(key, query) <= 1)
            return Match::Typo;
        if (query.size() > shortestWithTypo && editDistance(QStringView(key).left(query.size()), query) <= 1)
            return Match::TypoInStart;
    }
    return at > 0 && query.size() > 2 ? Match::Inside : Match::None;
}

/// "1056 KN" finds postcode area 1056, and "gemeente Weert" finds Weert.
QString searchKey(const QString& query)
{
    static const QRegularExpression postcode(R"(^(\d{4}) ?[a-z]{2}\b.*)");
    static const QRegularExpression title("^(gemeente|veiligheidsregio) ");
    return folded(query).replace(postcode, "\\1").remove(title);
}

/// Two extracts can hold the same street, and an extract the same village as the list of places.
bool isSameHit(const SearchHit& one, const SearchHit& other)
{
    const bool arePlaces = one.kind == "place" && other.kind == "place";
    return one.name == other.name && one.kind == other.kind &&
           distance(one.centre, other.centre) < Metres{arePlaces || one.kind == "street" ? 3'000.0 : 300.0};
}

} // namespace

Gazetteer::Gazetteer(AtlasPtr atlas)
    : m_atlas(std::move(atlas)), m_index(std::async(std::launch::deferred, indexOf, m_atlas))
{
}

Gazetteer::Index Gazetteer::indexOf(const AtlasPtr& atlas)
{
    Index index{.towns = std::make_shared<TownNames>(atlas->streets(), *atlas)};
    using enum LayerKind;
    for (const LayerKind kind : {Places, Gemeenten, Regions, Wijken, Postcodes, Addresses}) {
        for (const Feature& feature : (*atlas)[kind].features()) {
            const QStringList names = namesOfPlace(feature.name);
            for (const QString& name : kind == Postcodes ? QStringList{feature.code} : names)
                index.entries.push_back({folded(name), kind, &feature});
            for (const QString& word : folded(names.join(' ')).split(' '))
                index.words.insert(word);
        }
    }
    for (const Entry& entry : index.entries)
        if (entry.kind != Postcodes && entry.kind != Addresses)
            index.byName.insert(entry.key, entry);
    return index;
}

std::vector<SearchHit> Gazetteer::search(const QString& query, size_t most, std::optional<RdPoint> near) const
try {
    const QString typed = query.left(longestQuery);
    if (const std::optional<LonLat> position = readsAsPost(typed) ? std::nullopt : parsePosition(query)) {
        const RdPoint point = toRd(*position);
        return {{.name = formatLatLon(*position),
                 .description = formatRd(point),
                 .centre = point,
                 .box = Box::around(point, {2'000}),
                 .kind = "coordinates"}};
    }
    std::vector<RankedHit> ranked;
    for (const RoadPost& post : findPosts((*m_atlas)[LayerKind::Posts], typed))
        ranked.push_back({Match::Exact, hitOfPost(post)});
    // The middle of the road is no answer to a post that is not on the map.
    if (!readsAsPost(typed)) {
        ranked = searchLayers(typed, most);
        std::ranges::move(searchStreets(m_atlas->streets(), *m_index.get().towns, typed, most, near),
                          std::back_inserter(ranked));
    }
    std::ranges::stable_sort(ranked, {}, &RankedHit::match);
    std::vector<SearchHit> hits;
    for (const RankedHit& found : ranked)
        if (hits.size() < most && std::ranges::none_of(hits, [&](auto& hit) { return isSameHit(hit, found.hit); }))
            hits.push_back(withSurroundings(found.hit));
    return hits;
} catch (const GeometryError&) {
    return {};
}

QString Gazetteer::whyNothingFor(const QString& query) const
{
    if (readsAsPost(query.left(longestQuery)))
        return (*m_atlas)[LayerKind::Posts].isEmpty() ? Tr::tr("Nothing found: the map has no hectometre posts.")
                                                      : Tr::tr("That hectometre post is not on the map.");
    if (m_atlas->streets().isEmpty())
        return Tr::tr("Nothing found: the map has no streets or addresses.");
    return Tr::tr("Nothing found. Try a place nearby.");
}

std::optional<SearchHit> Gazetteer::locate(RdPoint point) const
{
    const std::optional<SearchHit> hit = addressAt(point, *m_atlas);
    return hit ? std::optional(withSurroundings(*hit)) : std::nullopt;
}

SearchHit Gazetteer::withSurroundings(SearchHit hit) const
{
    if (hit.layer || hit.kind == "place")
        return hit;
    if (const Feature* gemeente = hit.code.isEmpty() ? (*m_atlas)[LayerKind::Gemeenten].at(hit.centre) : nullptr)
        hit.code = gemeente->code;
    if (const Feature* place = hit.place.isEmpty() ? placeAt(hit.centre, *m_atlas) : nullptr)
        hit.place = place->name;
    return hit;
}

std::vector<RankedHit> Gazetteer::searchLayers(const QString& query, size_t most) const
{
    const QString key = searchKey(query);
    if (key.isEmpty())
        return {};

    // Zeeland is also a village.
    const QMap<QString, LayerKind> titles{{"gemeente", LayerKind::Gemeenten}, {"veiligheidsregio", LayerKind::Regions}};
    const LayerKind titled = titles.value(folded(query).section(' ', 0, 0), LayerKind::Abroad);
    const std::vector<Entry>& entries = m_index.get().entries;
    std::vector<std::tuple<Match, int, qint64, size_t>> ranked;
    for (size_t i = 0; i < entries.size(); ++i) {
        const Entry& entry = entries[i];
        const int order = entry.kind == LayerKind::Places ? static_cast<int>(!isVillageOrTown(*entry.feature)) * 2
                                                          : static_cast<int>(entry.kind);
        if (const Match match = matchOf(entry.key, key); match != Match::None)
            ranked.emplace_back(match, entry.kind == titled ? -1 : order, -entry.feature->inhabitants, i);
    }
    std::ranges::sort(ranked);

    // Four digits are only the nearest that the layers have to a whole postcode.
    const Match best = postcodeIn(query) ? Match::Inside : Match::Exact;
    std::vector<RankedHit> hits;
    QSet<const Feature*> seen;
    for (size_t i = 0; i < ranked.size() && hits.size() < most; ++i) {
        const Entry& entry = entries[std::get<3>(ranked[i])];
        if (!seen.contains(entry.feature))
            hits.push_back({std::max(std::get<Match>(ranked[i]), best), hitFor(entry)});
        seen.insert(entry.feature);
    }
    return hits;
}

bool Gazetteer::knowsWord(const QString& word) const
{
    return std::ranges::all_of(folded(word).split(' '),
                               [&](const QString& part) { return m_index.get().words.contains(part); });
}

bool Gazetteer::knowsStreetWord(const QString& word) const
{
    return std::ranges::all_of(folded(word).split(' '), [&](const QString& part) {
        return std::ranges::any_of(m_atlas->streets().extracts(),
                                   [&](const Extract& extract) { return extract.knowsWord(part); });
    });
}

SearchHit Gazetteer::hitFor(const Entry& entry) const
{
    const Feature& feature = *entry.feature;
    const Feature* gemeente = (*m_atlas)[LayerKind::Gemeenten].find(feature.parent);
    const QString where = gemeente ? gemeente->name : feature.name;
    const bool isSurface = feature.geometry.dimension() == 2;
    SearchHit hit{.name = feature.name,
                  .centre = feature.geometry.innerPoint(),
                  .box = feature.geometry.box(),
                  .layer = entry.kind,
                  .code = feature.code,
                  .place = feature.name,
                  .kind = QMap<LayerKind, QString>{{LayerKind::Regions, "region"},
                                                   {LayerKind::Gemeenten, "gemeente"},
                                                   {LayerKind::Wijken, "wijk"},
                                                   {LayerKind::Addresses, "address"},
                                                   {LayerKind::Postcodes, "postcode"}}
                              .value(entry.kind, "place"),
                  .outline = isSurface ? feature.geometry : Geometry()};
    switch (entry.kind) {
    case LayerKind::Regions:
        hit.description = Tr::tr("safety region");
        break;
    case LayerKind::Gemeenten:
        hit.description = Tr::tr("municipality");
        break;
    case LayerKind::Wijken:
        hit.description = Tr::tr("district of %1").arg(where);
        break;
    case LayerKind::Addresses:
        hit.description = Tr::tr("address");
        hit.box = hit.box.grown({900});
        hit.place.clear();
        hit.street = feature.name.section(QRegularExpression(R"( \d)"), 0, 0);
        hit.layer.reset();
        break;
    case LayerKind::Postcodes:
        hit.name = (feature.code + ' ' + feature.name).trimmed();
        hit.description = Tr::tr("postcode area");
        hit.box = hit.box.grown({2'000});
        hit.layer.reset();
        break;
    default:
        hit.description = gemeente ? Tr::tr("place in %1").arg(where) : Tr::tr("place abroad");
        hit.box = hit.box.grown({5'000 + 6 * std::sqrt(static_cast<double>(feature.inhabitants))});
        hit.layer.reset();
    }
    if (!hit.layer)
        hit.code = feature.parent;
    return hit;
}

} // namespace baken
