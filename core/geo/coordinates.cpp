#include "core/geo/coordinates.h"

#include <algorithm>
#include <memory>
#include <numbers>
#include <proj.h>
#include <stdexcept>

namespace baken {

namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

// EPSG's "Amersfoort to WGS 84 (4)", good to a metre. Spelling it out gives every machine the same result, with no
// database or grid file to load.
constexpr const char* wgs84ToRd =
    "+proj=pipeline +step +proj=push +v_3 +step +proj=cart +ellps=WGS84 "
    "+step +inv +proj=helmert +x=565.4171 +y=50.3319 +z=465.5524 +rx=0.398957388243134 +ry=-0.343987817378283 "
    "+rz=1.87740163998045 +s=4.0725 +convention=coordinate_frame "
    "+step +inv +proj=cart +ellps=bessel +step +proj=pop +v_3 "
    "+step +proj=sterea +lat_0=52.1561605555556 +lon_0=5.38763888888889 +k=0.9999079 +x_0=155000 +y_0=463000 "
    "+ellps=bessel";

PJ_XY project(PJ_DIRECTION direction, double x, double y)
{
    thread_local const std::unique_ptr<PJ_CONTEXT, decltype(&proj_context_destroy)> context(proj_context_create(),
                                                                                            proj_context_destroy);
    thread_local const std::unique_ptr<PJ, decltype(&proj_destroy)> pipeline(proj_create(context.get(), wgs84ToRd),
                                                                             proj_destroy);
    if (!pipeline)
        throw std::runtime_error("PROJ cannot set up RD New");
    return proj_trans(pipeline.get(), direction, proj_coord(x, y, 0, 0)).xy;
}

} // namespace

Box Box::around(RdPoint point, Metres margin)
{
    return Box{point.x, point.y, point.x, point.y}.grown(margin);
}

void Box::add(RdPoint point)
{
    add(around(point, {0}));
}

Box Box::grown(Metres margin) const
{
    return {west - margin.value, south - margin.value, east + margin.value, north + margin.value};
}

RdPoint toRd(LonLat position)
{
    const PJ_XY point = project(PJ_FWD, position.lon * radiansPerDegree, position.lat * radiansPerDegree);
    return {point.x, point.y};
}

LonLat toLonLat(RdPoint point)
{
    const PJ_XY position = project(PJ_INV, point.x, point.y);
    return {position.x / radiansPerDegree, position.y / radiansPerDegree};
}

Ring toRd(const LonLatRing& ring)
{
    Ring result(ring.size());
    std::ranges::transform(ring, result.begin(), [](LonLat position) { return toRd(position); });
    return result;
}

LonLatRing toLonLat(const Ring& ring)
{
    LonLatRing result(ring.size());
    std::ranges::transform(ring, result.begin(), [](RdPoint point) { return toLonLat(point); });
    return result;
}

Metres distance(RdPoint from, RdPoint to)
{
    return {std::hypot(to.x - from.x, to.y - from.y)};
}

double bearing(RdPoint from, RdPoint to)
{
    return std::atan2(to.x - from.x, to.y - from.y) / radiansPerDegree;
}

RdPoint travel(RdPoint from, double bearing, Metres distance)
{
    return {from.x + distance.value * std::sin(bearing * radiansPerDegree),
            from.y + distance.value * std::cos(bearing * radiansPerDegree)};
}

bool isNearNetherlands(LonLat position)
{
    return position.lon > 2 && position.lon < 8.5 && position.lat > 50 && position.lat < 56;
}

} // namespace baken
