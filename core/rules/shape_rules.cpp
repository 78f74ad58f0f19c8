// Whether there is an area, and whether a network can aim at it (policy 5).
#include "core/base/language.h"
#include "core/geo/minimum_size.h"
#include "core/rules/rules.h"

namespace baken {

namespace {

// Nothing ever falls back to a wider area.
void checkPresence(const Draft& draft, Findings& findings)
{
    QStringList names;
    for (const Draft::Unmapped& named : draft.unmapped)
        names << named.name;
    if (!names.isEmpty())
        findings.push_back(
            {"area-missing", Level::Block, Tr::tr("The file gives no shape for %1.").arg(formatList(names))});
    else if (draft.area.isEmpty())
        findings.push_back({"area-missing", Level::Block, Tr::tr("Draw the area on the map.")});
}

void checkValidity(const Draft& draft, const Footprint& footprint, Findings& findings)
{
    if (footprint.flaws.empty())
        return;
    Area mended{.shapes = {}};
    for (size_t i = 0; i < draft.area.shapes.size(); ++i) {
        const Shape& shape = draft.area.shapes[i];
        const auto flaw = std::ranges::find(footprint.flaws, i, &Footprint::Flaw::shape);
        if (flaw == footprint.flaws.end())
            mended.shapes.push_back(shape);
        else if (flaw->hasSurface)
            mended.shapes.push_back(areaOf(footprintOf({{shape}}).whole.convexHull()).shapes.at(0));
    }
    const bool crosses = footprint.flaws.front().hasSurface;
    findings.push_back(
        {"area-invalid",
         Level::Block,
         crosses ? Tr::tr("The outline crosses itself.") : Tr::tr("A shape has no surface."),
         {},
         Fix::setArea(crosses ? Tr::tr("Draw round the outside") : Tr::tr("Remove that shape"), mended)});
}

/// Shapes that can stay as they are do so, and an oval stays an oval.
Area grownArea(const Area& area, const std::vector<Geometry>& tooSmall, Metres width)
{
    const PreparedGeometry small(Geometry::collect(tooSmall));
    Area grown;
    for (const Shape& shape : area.shapes) {
        const Geometry ground = footprintOf({{shape}}).whole;
        if (!small.intersects(Geometry::point(ground.innerPoint()))) {
            grown.shapes.push_back(shape);
        } else if (const auto* oval = std::get_if<Oval>(&shape)) {
            const Metres radius{width.value * 0.57}; // of a disc with the surface of the square
            grown.shapes.emplace_back(
                Oval{oval->centre, std::max(oval->along, radius), std::max(oval->across, radius), oval->bearing});
        } else {
            std::ranges::copy(areaOf(grownToSize(ground, width)).shapes, std::back_inserter(grown.shapes));
        }
    }
    return grown;
}

// Networks cannot aim a broadcast at less than 200 x 200 m.
void checkMinimumSize(const Draft& draft, const Footprint& footprint, Metres width, Findings& findings)
{
    std::vector<Geometry> tooSmall = footprint.whole.parts();
    const bool single = tooSmall.size() == 1;
    std::erase_if(tooSmall, [&](const Geometry& part) { return isLargeEnough(part, width); });
    if (tooSmall.empty())
        return;
    const QString message = single ? Tr::tr("The area is smaller or narrower than %1 × %1 m.")
                                   : Tr::tr("A separate part of the area is smaller or narrower than %1 × %1 m.");
    findings.push_back({"area-too-small", Level::Block, message.arg(width.value)});
    if (footprint.flaws.empty())
        findings.back().fix = Fix::setArea(Tr::tr("Grow to the minimum"), grownArea(draft.area, tooSmall, width));
}

} // namespace

void checkShapes(const Draft& draft, const Footprint& footprint, const Policy& policy, Findings& findings)
{
    checkPresence(draft, findings);
    checkValidity(draft, footprint, findings);
    checkMinimumSize(draft, footprint, {static_cast<double>(policy.minimumWidthMetres)}, findings);
}

} // namespace baken
