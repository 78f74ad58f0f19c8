#include "ui/map/streets/street_view.h"

#include "core/geo/streets/streets.h"
#include "ui/map/quick_projection.h"
#include "ui/map/streets/street_style.h"

namespace baken::ui {

namespace {

constexpr int mappedSide = 500;

std::pair<int, int> cornerOf(const Square& square)
{
    return {square.west, square.south};
}

SeenStreet seenAs(StreetFeature feature, const Viewport& view)
{
    const double scale = view.worldPixels();
    const QPointF offset = view.project(QPointF());
    SeenStreet seen;
    seen.lines.reserve(feature.lines.size());
    for (const Ring& ring : std::exchange(feature.lines, {})) {
        QPolygonF& line = seen.lines.emplace_back();
        line.reserve(std::ssize(ring));
        for (size_t i = 0; i < ring.size(); ++i)
            if (const QPointF pixel = rdToWorld(ring[i]) * scale + offset;
                i == 0 || i + 1 == ring.size() || (pixel - line.last()).manhattanLength() >= 1.2)
                line << pixel;
        seen.bounds |= line.boundingRect().adjusted(-1, -1, 1, 1);
    }
    seen.feature = std::move(feature);
    return seen;
}

} // namespace

bool StreetView::isMapped(RdPoint point) const
{
    return std::ranges::binary_search(mapped, cornerOf(Square::holding(point, mappedSide)), {}, cornerOf);
}

StreetView streetsIn(const Viewport& view, const Atlas& atlas)
{
    const std::vector<StreetBand> bands = bandsAt(view.zoom);
    if (bands.empty() || atlas.streets().isEmpty())
        return {};
    Box box;
    for (const double x : {0.0, 0.5, 1.0})
        for (const double y : {0.0, 0.5, 1.0})
            box.add(toRd(view.toPosition({x * view.size.width(), y * view.size.height()})));
    box = box.grown({20 * view.perPixel().value});

    StreetView seen{.mapped = atlas.streets().grid(StreetGrid::Mapped, box.grown({5'000}))};
    std::ranges::sort(seen.mapped, {}, cornerOf);
    std::array<std::vector<SeenStreet>, static_cast<size_t>(StreetKind::Address) + 1> byKind;
    for (const StreetBand band : bands)
        for (StreetFeature& feature : atlas.streets().features(band, box))
            if (const StreetKind kind = feature.kind; view.zoom >= styleOf(kind, dayTheme()).fromZoom)
                byKind.at(static_cast<size_t>(kind)).push_back(seenAs(std::move(feature), view));
    for (std::vector<SeenStreet>& ofKind : byKind)
        std::ranges::move(ofKind, std::back_inserter(seen.features));
    return seen;
}

} // namespace baken::ui
