#include "core/geo/gazetteer.h"

#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/position_text.h"

#include <QRegularExpression>

namespace baken {

namespace {

constexpr qsizetype shortestWithTypo = 4;
constexpr qsizetype longestQuery = 200;

enum class Match { Exact, Start, WordStart, Typo, TypoInStart, Inside, None };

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

QHash<QString, QStringList> otherNames()
{
    QHash<QString, QStringList> names;
    for (const auto& group : jsonResource("tables/other-names.json")["groups"].toArray())
        for (const QString& name : toStrings(group))
            names[name] = toStrings(group);
    return names;
}

/// "1056 KN" finds postcode area 1056, and "gemeente Weert" finds Weert.
QString searchKey(const QString& query)
{
    static const QRegularExpression postcode(R"(^(\d{4}) ?[a-z]{2}\b.*)");
    static const QRegularExpression title("^(gemeente|veiligheidsregio) ");
    return folded(query.left(longestQuery)).replace(postcode, "\\1").remove(title);
}

} // namespace

Gazetteer::Gazetteer(AtlasPtr atlas)
    : m_atlas(std::move(atlas)), m_index(std::async(std::launch::deferred, indexOf, m_atlas))
{
}

Gazetteer::Index Gazetteer::indexOf(const AtlasPtr& atlas)
{
    Index index;
    using enum LayerKind;
    const QHash<QString, QStringList> others = otherNames();
    for (const LayerKind kind : {Places, Gemeenten, Regions, Wijken, Postcodes, Addresses}) {
        for (const Feature& feature : (*atlas)[kind].features()) {
            const QStringList names = others.value(feature.name, {feature.name});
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

std::vector<SearchHit> Gazetteer::search(const QString& query, size_t most) const
{
    if (const std::optional<LonLat> position = parsePosition(query)) {
        const RdPoint point = toRd(*position);
        return {{formatLatLon(*position), formatRd(point), point, Box::around(point, {2'000})}};
    }
    const QString key = searchKey(query);
    if (key.isEmpty())
        return {};

    const std::vector<Entry>& entries = m_index.get().entries;
    std::vector<std::tuple<Match, int, qint64, size_t>> ranked;
    for (size_t i = 0; i < entries.size(); ++i) {
        const Entry& entry = entries[i];
        const int order = entry.kind == LayerKind::Places ? static_cast<int>(!isVillageOrTown(*entry.feature)) * 2
                                                          : static_cast<int>(entry.kind);
        if (const Match match = matchOf(entry.key, key); match != Match::None)
            ranked.emplace_back(match, order, -entry.feature->inhabitants, i);
    }
    std::ranges::sort(ranked);

    std::vector<SearchHit> hits;
    QSet<const Feature*> seen;
    for (size_t i = 0; i < ranked.size() && hits.size() < most; ++i) {
        const Entry& entry = entries[std::get<3>(ranked[i])];
        if (!seen.contains(entry.feature))
            hits.push_back(hitFor(entry));
        seen.insert(entry.feature);
    }
    return hits;
}

bool Gazetteer::knowsWord(const QString& word) const
{
    return std::ranges::all_of(folded(word).split(' '),
                               [&](const QString& part) { return m_index.get().words.contains(part); });
}

SearchHit Gazetteer::hitFor(const Entry& entry) const
{
    const Feature& feature = *entry.feature;
    const Feature* gemeente = (*m_atlas)[LayerKind::Gemeenten].find(feature.parent);
    const QString where = gemeente ? gemeente->name : feature.name;
    SearchHit hit{feature.name, {},          feature.geometry.box().centre(), feature.geometry.box(), entry.kind,
                  feature.code, feature.name};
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
