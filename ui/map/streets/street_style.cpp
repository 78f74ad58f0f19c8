#include "ui/map/streets/street_style.h"

namespace baken::ui {

namespace {

struct StyleRow {
    StreetKind kind;
    QRgb dayFill, dayEdge, nightFill, nightEdge;
    double fromZoom, width, leastWidth;
};

// clang-format off
constexpr auto styleRows = std::to_array<StyleRow>({
    //                        day                 night               zoom  width
    {StreetKind::Residential, 0xebe6de, 0,        0x363c46, 0,        9,    0,   0},
    {StreetKind::Industry,    0xe6e1e8, 0,        0x383946, 0,        9,    0,   0},
    {StreetKind::Grass,       0xe8efdc, 0,        0x2f3a3a, 0,        13.5, 0,   0},
    {StreetKind::Park,        0xdceacf, 0,        0x2e3f39, 0,        9,    0,   0},
    {StreetKind::Grounds,     0xf1ecd8, 0,        0x3c3e40, 0,        12,   0,   0},
    {StreetKind::Forest,      0xcbe0c0, 0,        0x294034, 0,        9,    0,   0},
    {StreetKind::Sand,        0xf4edd2, 0,        0x42423c, 0,        9,    0,   0},
    {StreetKind::Paved,       0xf7f6f3, 0,        0x434a55, 0,        14.5, 0,   0},
    {StreetKind::Building,    0xd8d0c6, 0xc3baae, 0x262c36, 0x39414e, 14.5, 0,   0},
    {StreetKind::Ditch,       0,        0,        0,        0,        14,   1,   0.8},
    {StreetKind::River,       0,        0,        0,        0,        9,    2.6, 1},
    {StreetKind::Runway,      0xd3d1da, 0,        0x4a4d5c, 0,        10,   8,   1.5},
    {StreetKind::Path,        0xb9b0a3, 0,        0x626b77, 0,        15,   0.7, 0.8},
    {StreetKind::Service,     0xffffff, 0xcfc9bf, 0x515a67, 0x2a3039, 14.5, 2.2, 1},
    {StreetKind::Street,      0xffffff, 0xc2bbb0, 0x5b6573, 0x262b33, 12,   4.2, 0.7},
    {StreetKind::Tertiary,    0xffffff, 0xaea698, 0x6a7584, 0x22272e, 11.5, 5.8, 1},
    {StreetKind::Secondary,   0xfdf5d3, 0xbfb182, 0x7a7a6c, 0x22272e, 10,   6.6, 1},
    {StreetKind::Primary,     0xfbe6ac, 0xc8a862, 0x8a7d58, 0x22272e, 9,    7,   1.2},
    {StreetKind::Motorway,    0xf6cd9f, 0xc9965e, 0x9a7650, 0x22272e, 9,    7.4, 1.8},
    {StreetKind::Tram,        0x9a9ea5, 0,        0x7d8692, 0,        14,   0.7, 0.8},
    {StreetKind::Railway,     0x80868e, 0xffffff, 0x929ba7, 0x22272e, 9,    2,   1},
});
// clang-format on

} // namespace

double StreetStyle::widthAt(double zoom) const
{
    const double growth = width > 2 ? 1.52 : 1.25;
    return std::max(width * std::pow(zoom < 15 ? 1.42 : growth, zoom - 15), leastWidth);
}

StreetStyle styleOf(StreetKind kind, const Theme& theme)
{
    const auto* row = std::ranges::find(styleRows, kind, &StyleRow::kind);
    if (row == styleRows.end())
        return {theme.map.water};
    const bool isWater = kind == StreetKind::Ditch || kind == StreetKind::River;
    return {isWater ? theme.map.water : QColor(theme.night ? row->nightFill : row->dayFill),
            QColor(theme.night ? row->nightEdge : row->dayEdge), row->fromZoom, row->width, row->leastWidth};
}

std::vector<StreetBand> bandsAt(double zoom)
{
    using enum StreetBand;
    if (zoom >= 17.4)
        return {Street, Buildings, Addresses};
    if (zoom >= 14.5)
        return {Street, Buildings};
    if (zoom >= 9)
        return {zoom >= 13.5 ? Street : (zoom >= 11.5 ? Town : Region)};
    return {};
}

} // namespace baken::ui
