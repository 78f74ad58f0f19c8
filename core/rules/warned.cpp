#include "core/rules/warned.h"

#include "core/geo/minimum_size.h"

#include <ranges>

namespace baken {

namespace {

/// Two outlines that are meant to be the same differ by less than this.
constexpr Metres hairline{5};
/// Room for the margin of a geofence, from the least that may do.
constexpr std::array<Metres, 3> gapsBesideWarning{{{40}, {150}, {400}}};
/// An all-clear may have to stay this far from a warning.
constexpr Metres widestGap{gapsBesideWarning.back().value * 1.25 + hairline.value};

Geometry rectangleOf(const Box& box)
{
    return Geometry::polygon(
        {{{box.west, box.south}, {box.east, box.south}, {box.east, box.north}, {box.west, box.north}}});
}

Geometry groundOf(const Area& area, const Atlas& atlas)
{
    return area.national ? rectangleOf(atlas.country()) : footprintOf(area).whole;
}

bool isNextToNothing(const Geometry& ground, Metres width = hairline)
{
    return !ground.holdsDisc({width.value / 2});
}

Geometry withoutHairlines(const Geometry& ground)
{
    std::vector<Geometry> parts = ground.parts();
    std::erase_if(parts, [](const Geometry& part) { return isNextToNothing(part); });
    return Geometry::unite(parts);
}

/// Outlines that were cut from each other would otherwise leave a needle along their common edge.
Geometry beyond(const Geometry& ground, const Geometry& other)
{
    return other.isEmpty() ? ground : ground.without(other.grown({1}));
}

Group groupOn(const Geometry& ground, const Atlas& atlas)
{
    const Geometry real = withoutHairlines(ground);
    return real.isEmpty() ? Group() : Group{areaOf(real), countPeople(PreparedGeometry(real), atlas)};
}

/// A geofence has no holes, so a ring would be filled. This cuts it in two.
Geometry withHolesCutOpen(Geometry ground, Metres width)
{
    for (const Geometry& part : ground.parts()) {
        const std::vector<Ring> rings = part.rings();
        for (const Ring& hole : rings | std::views::drop(1)) {
            const double x = Geometry::polygon({hole}).innerPoint().x;
            const Box box = part.box().grown(width);
            ground = ground.without(rectangleOf({x - width.value / 2, box.south, x + width.value / 2, box.north}));
        }
    }
    return ground;
}

} // namespace

Geometry warnedGround(const std::vector<Told>& told, const Atlas& atlas)
{
    Geometry warned;
    for (const Told& message : told) {
        const Geometry ground = groundOf(message.area, atlas);
        warned = withoutHairlines(message.warns() ? Geometry::unite({warned, ground}) : beyond(warned, ground));
    }
    return warned;
}

QStringList sparedBy(const Draft& draft, const Airwaves& airwaves, const Atlas& atlas)
{
    // A strip that is narrower than this cannot be told from the edge of a broadcast.
    constexpr Metres edge{100};
    const bool clears = draft.kind == Kind::AllClear;
    // Where another incident warns, an all-clear cannot go, and need not.
    const Geometry barred = clears ? groundOfOtherWarnings(draft.incident, airwaves).grown(widestGap) : Geometry();
    QStringList spared;
    for (const Told& earlier : airwaves.told) {
        if (!earlier.isLive || draft.area.national || (!clears && earlier.warns()))
            continue;
        const Geometry ground = groundOf(draft.area, atlas);
        const Geometry other = groundOf(earlier.area, atlas);
        const bool overlaps = !isNextToNothing(other.intersection(ground));
        if (!overlaps || (clears && !isNextToNothing(other.without(ground).without(barred), edge)))
            spared << earlier.id;
    }
    return spared;
}

Geometry groundStillWarned(const Draft& draft, const Airwaves& airwaves, const Atlas& atlas)
{
    const QStringList spared = sparedBy(draft, airwaves, atlas);
    std::vector<Geometry> grounds;
    for (const Told& earlier : airwaves.told)
        if (earlier.warns() && spared.contains(earlier.id))
            grounds.push_back(groundOf(earlier.area, atlas));
    return Geometry::unite(grounds);
}

bool isOtherWarning(const OnAir& other, const QString& incident)
{
    return other.incident != incident && !other.area.national && warnsOfDanger(other.kind);
}

Geometry groundOfOtherWarnings(const QString& incident, const Airwaves& airwaves)
{
    std::vector<Geometry> grounds;
    for (const OnAir& other : airwaves.onAir)
        if (isOtherWarning(other, incident))
            grounds.push_back(footprintOf(other.area).whole);
    return Geometry::unite(grounds);
}

QStringList allClearsEndedBy(const Draft& draft, const Airwaves& airwaves, const Atlas& atlas)
{
    QStringList ended;
    if (!warnsOfDanger(draft.kind))
        return ended;
    for (const OnAir& other : airwaves.onAir)
        if (other.kind == Kind::AllClear && other.incident != draft.incident && !other.area.national &&
            !isNextToNothing(groundOf(other.area, atlas).intersection(groundOf(draft.area, atlas))))
            ended << other.id;
    return ended;
}

Succession successionOf(const Draft& draft, const Geometry& ground, const RuleContext& context)
{
    const Atlas& atlas = context.atlas;
    const std::vector<Told>& told = context.airwaves.told;
    if (!draft.followsUp() || told.empty())
        return {};
    const Geometry warned = warnedGround(told, atlas);
    const Geometry reached = draft.area.national ? groundOf(draft.area, atlas) : ground;
    const Geometry cleared = draft.allClear ? groundOf(draft.allClear->area, atlas) : Geometry();
    const Geometry onAir = groundStillWarned(draft, context.airwaves, atlas).without(reached);
    Geometry left = beyond(warned, Geometry::unite({reached, cleared, onAir}));
    // No all-clear can go to a warning or the strip along it; a later one will.
    if (draft.allClear)
        left = left.without(reached.grown(widestGap));
    if (draft.allClear || draft.kind == Kind::AllClear)
        left = left.without(groundOfOtherWarnings(draft.incident, context.airwaves).grown(widestGap));

    Succession succession{.warned = groupOn(warned, atlas),
                          .joining = groupOn(beyond(reached, warned), atlas),
                          .staying = groupOn(reached.intersection(warned), atlas),
                          .cleared = groupOn(cleared, atlas),
                          .stillWarned = groupOn(onAir, atlas),
                          .left = groupOn(left, atlas)};
    Geometry unexplained = warned;
    for (const Told& message : told | std::views::reverse) {
        const Geometry own = groundOf(message.area, atlas);
        if (&message == &told.back() || (message.warns() && !isNextToNothing(unexplained.intersection(own))))
            succession.lastTold.push_back(message);
        unexplained = withoutHairlines(beyond(unexplained, own));
    }
    return succession;
}

Area sendableArea(const Geometry& ground, const Policy& policy)
{
    std::vector<Geometry> parts = withoutHairlines(ground).parts();
    for (Geometry& part : parts)
        part = grownToSize(part, {1.0 * policy.minimumWidthMetres});
    return areaOf(Geometry::unite(parts));
}

bool fenceReaches(const Area& area, const Geometry& ground, FitLimits limits)
{
    return area.national || !isNextToNothing(footprintOf(areaOf(fitGeofence(area, limits))).whole.intersection(ground));
}

Area areaBeside(const Geometry& ground, const Geometry& warning, const RuleContext& context)
{
    const Metres width{1.0 * context.policy.minimumWidthMetres};
    for (const Metres gap : gapsBesideWarning) {
        const Geometry kept = warning.grown(gap).simplified({gap.value / 4});
        std::vector<Geometry> parts = withHolesCutOpen(ground.without(kept), gap).parts();
        std::erase_if(parts, [&](const Geometry& part) { return !isLargeEnough(part, width); });
        Area area = areaOf(Geometry::collect(parts));
        if (area.isEmpty() || !fenceReaches(area, warning, context.fit))
            return area;
    }
    return {};
}

Area awayFromOtherWarnings(const Area& area, const QString& incident, const RuleContext& context)
{
    const Geometry others = groundOfOtherWarnings(incident, context.airwaves);
    if (area.national || area.isEmpty() || others.isEmpty() || !fenceReaches(area, others, context.fit))
        return area;
    return areaBeside(footprintOf(area).whole, others, context);
}

} // namespace baken
