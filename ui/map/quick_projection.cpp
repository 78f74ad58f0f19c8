#include "ui/map/quick_projection.h"

#include "ui/map/viewport.h"

#include <array>
#include <cmath>

namespace baken::ui {

namespace {

constexpr RdPoint gridOrigin{-300'000, 0};
constexpr double gridStep = 30'000;
constexpr size_t gridSide = 32;

std::vector<QPointF> makeGrid()
{
    std::vector<QPointF> grid;
    for (size_t row = 0; row < gridSide; ++row)
        for (size_t column = 0; column < gridSide; ++column)
            grid.push_back(toWorld(toLonLat(RdPoint{gridOrigin.x + gridStep * column, gridOrigin.y + gridStep * row})));
    return grid;
}

/// Lagrange's cubic through the nodes at -1, 0, 1 and 2.
std::array<double, 4> cubicWeights(double t)
{
    return {-t * (t - 1) * (t - 2) / 6, (t + 1) * (t - 1) * (t - 2) / 2, -(t + 1) * t * (t - 2) / 2,
            (t + 1) * t * (t - 1) / 6};
}

} // namespace

QPointF rdToWorld(RdPoint point)
{
    static const std::vector<QPointF> grid = makeGrid();
    const double across = (point.x - gridOrigin.x) / gridStep;
    const double up = (point.y - gridOrigin.y) / gridStep;
    if (!(across >= 1 && up >= 1 && across < gridSide - 2 && up < gridSide - 2))
        return toWorld(toLonLat(point));
    const auto column = static_cast<size_t>(across);
    const auto row = static_cast<size_t>(up);
    const std::array<double, 4> east = cubicWeights(across - column);
    const std::array<double, 4> north = cubicWeights(up - row);
    QPointF world;
    for (size_t i = 0; i < 4; ++i) {
        const QPointF* nodes = &grid[(row + i - 1) * gridSide + column - 1];
        world += north[i] * (east[0] * nodes[0] + east[1] * nodes[1] + east[2] * nodes[2] + east[3] * nodes[3]);
    }
    return world;
}

} // namespace baken::ui
