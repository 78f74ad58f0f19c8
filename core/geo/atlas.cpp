#include "core/geo/atlas.h"

#include "core/geo/population.h"
#include "core/geo/streets/streets.h"

#include <algorithm>

namespace baken {

namespace {

constexpr size_t featuresInRun = 16;

} // namespace

const Names<LayerKind>& layerNames()
{
    using enum LayerKind;
    static const Names<LayerKind> names{
        {Regions, "regions"},     {Gemeenten, "gemeenten"},    {Wijken, "wijken"},
        {Postcodes, "postcodes"}, {Motorways, "motorways"},    {Railways, "railways"},
        {Masts, "masts"},         {Places, "places"},          {BuiltUp, "built_up"},
        {Abroad, "abroad"},       {Addresses, "addresses"},    {Membership, "membership"},
        {Rivers, "rivers"},       {Squares100, "squares_100"}, {Squares500, "squares_500"},
        {Posts, "posts"},         {Extracts, "streets"}};
    return names;
}

Layer::Layer(std::vector<Feature> features, QString source, int year)
    : m_features(std::move(features)), m_source(std::move(source)), m_year(year)
{
    for (const Feature& feature : m_features) {
        feature.geometry.prepareForSharing();
        if (!feature.code.isEmpty())
            m_byCode.insert(feature.code, m_boxes.size());
        if (m_boxes.size() % featuresInRun == 0)
            m_runBoxes.emplace_back();
        m_runBoxes.back().add(m_boxes.emplace_back(feature.geometry.box()));
    }
}

const Feature* Layer::find(const QString& code) const
{
    const auto found = m_byCode.constFind(code);
    return found == m_byCode.cend() ? nullptr : &m_features[*found];
}

const Feature* Layer::at(RdPoint point) const
{
    const std::vector<const Feature*> found = touching(PreparedGeometry(Geometry::point(point)));
    return found.empty() ? nullptr : found.front();
}

std::vector<const Feature*> Layer::near(const Box& box) const
{
    std::vector<const Feature*> found;
    for (size_t run = 0; run < m_runBoxes.size(); ++run)
        if (m_runBoxes[run].intersects(box))
            for (size_t i = run * featuresInRun; i < std::min((run + 1) * featuresInRun, m_boxes.size()); ++i)
                if (m_boxes[i].intersects(box))
                    found.push_back(&m_features[i]);
    return found;
}

std::vector<const Feature*> Layer::touching(const PreparedGeometry& geometry) const
{
    std::vector<const Feature*> found = near(geometry.geometry().box());
    std::erase_if(found, [&](const Feature* feature) { return !geometry.intersects(feature->geometry); });
    return found;
}

Atlas::Atlas(Layers practice, Layers official, const QString& streetFolder)
    : m_practice(std::move(practice)),
      m_official(std::move(official)),
      m_streets(std::make_shared<Streets>((*this)[LayerKind::Extracts], streetFolder)),
      m_population(std::make_shared<Population>(*this))
{
    for (const Feature& place : (*this)[LayerKind::Places].features())
        if (isVillageOrTown(place))
            m_villages.emplace_back(place.geometry.box().centre(), &place);
}

const Layer& Atlas::operator[](LayerKind kind) const
{
    static const Layer none;
    const Layers& layers = isOfficial(kind) ? m_official : m_practice;
    const auto found = layers.find(kind);
    return found == layers.end() ? none : *found->second;
}

const Layer& Atlas::people() const
{
    return (*this)[isOfficial(LayerKind::Wijken) ? LayerKind::Wijken : LayerKind::BuiltUp];
}

Box Atlas::country() const
{
    Box box;
    for (const Feature& region : (*this)[LayerKind::Regions].features())
        box.add(region.geometry.box());
    return box;
}

std::vector<const Feature*> Atlas::nearestVillages(RdPoint point, size_t count) const
{
    std::vector<std::pair<double, const Feature*>> best;
    for (const auto& [at, village] : m_villages) {
        const std::pair entry((at.x - point.x) * (at.x - point.x) + (at.y - point.y) * (at.y - point.y), village);
        if (best.size() == count && (count == 0 || best.back() < entry))
            continue;
        best.insert(std::ranges::upper_bound(best, entry), entry);
        best.resize(std::min(best.size(), count));
    }
    std::vector<const Feature*> nearest(best.size());
    std::ranges::transform(best, nearest.begin(), [](const auto& entry) { return entry.second; });
    return nearest;
}

std::vector<const Feature*> Atlas::townOf(const Feature& wijk) const
{
    constexpr int leastUrban = 3; // stedelijkheid "matig stedelijk"
    constexpr Metres adjoining{400};
    const auto isUrban = [&](const Feature& other) {
        return other.parent == wijk.parent && other.urbanity >= 1 && other.urbanity <= leastUrban;
    };
    if (!isUrban(wijk))
        return {};
    const std::scoped_lock lock(m_mutex);
    if (m_towns.contains(&wijk))
        return m_towns[&wijk];
    std::vector<const Feature*> town{&wijk};
    for (size_t i = 0; i < town.size(); ++i)
        for (const Feature* next : people().near(town[i]->geometry.box().grown(adjoining)))
            if (isUrban(*next) && std::ranges::count(town, next) == 0 &&
                next->geometry.distanceTo(town[i]->geometry) < adjoining)
                town.push_back(next);
    // The same order whichever wijk was asked for first.
    std::ranges::sort(town);
    for (const Feature* member : town)
        m_towns[member] = town;
    return town;
}

bool isVillageOrTown(const Feature& place)
{
    return !place.quarter && !place.parent.isEmpty();
}

} // namespace baken
