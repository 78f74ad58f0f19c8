#include "core/geo/atlas.h"

#include <algorithm>

namespace baken {

const Names<LayerKind>& layerNames()
{
    using enum LayerKind;
    static const Names<LayerKind> names{{Regions, "regions"},     {Gemeenten, "gemeenten"}, {Wijken, "wijken"},
                                        {Postcodes, "postcodes"}, {Motorways, "motorways"}, {Railways, "railways"},
                                        {Masts, "masts"},         {Places, "places"},       {BuiltUp, "built_up"},
                                        {Abroad, "abroad"},       {Addresses, "addresses"}, {Membership, "membership"}};
    return names;
}

Layer::Layer(std::vector<Feature> features, QString source, int year)
    : m_features(std::move(features)), m_source(std::move(source)), m_year(year)
{
    for (const Feature& feature : m_features) {
        feature.geometry.prepareForSharing();
        if (!feature.code.isEmpty())
            m_byCode.insert(feature.code, m_boxes.size());
        m_boxes.push_back(feature.geometry.box());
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
    for (size_t i = 0; i < m_boxes.size(); ++i)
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

Atlas::Atlas(Layers practice, Layers official) : m_practice(std::move(practice)), m_official(std::move(official)) {}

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
    std::vector<std::pair<Metres, const Feature*>> ranked;
    for (const Feature& place : (*this)[LayerKind::Places].features())
        if (isVillageOrTown(place))
            ranked.emplace_back(distance(point, place.geometry.box().centre()), &place);
    std::vector<const Feature*> nearest(std::min(count, ranked.size()));
    std::ranges::partial_sort(ranked, ranked.begin() + std::ssize(nearest), {},
                              [](const auto& entry) { return entry.first.value; });
    for (size_t i = 0; i < nearest.size(); ++i)
        nearest[i] = ranked[i].second;
    return nearest;
}

bool isVillageOrTown(const Feature& place)
{
    return !place.quarter && !place.parent.isEmpty();
}

} // namespace baken
