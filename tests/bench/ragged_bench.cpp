// How the time to check, fit, draw and send grows with the points of an area.
#include "tests/bench/bench.h"
#include "tests/support/partner_files.h"
#include "ui/map/overlay.h"

namespace baken::test {

namespace {

using Times = std::array<double, 4>;

Times timesFor(const Area& area)
{
    Draft draft = soundDraft();
    draft.area = area;
    Reasons reasons;
    for (const Finding& finding : assessed(draft).findings)
        reasons[finding.key()] = "meting";
    const auto best = [](const std::function<void()>& work) { return std::ranges::min(timesOf(3, work)); };
    QImage picture(1'366, 768, QImage::Format_ARGB32_Premultiplied);
    ui::Viewport view{.centre = ui::toWorld({5.76, 51.27}), .zoom = 12, .size = picture.size()};
    Office office;
    return {best([&] { assessed(draft); }), best([&] { fitGeofence(area); }), best([&] {
                QPainter painter(&picture);
                painter.setRenderHint(QPainter::Antialiasing);
                ui::paintOverlay(painter, view, {{{area}}}, {});
            }),
            timesOf(1, [&] { CHECK(office.sent(draft, reasons).state == State::Sent); }).front()};
}

/// So many in each direction, of 200 points each.
Area discs(int across)
{
    Area area;
    for (int i = 0; i < across * across; ++i) {
        const int row = i / across;
        const RdPoint centre = toRd(beside(weert, 2'000 + 400 * (i % across), 400 * row));
        LonLatRing ring;
        for (int step = 0; step < 200; ++step)
            ring.push_back(toLonLat(travel(centre, 1.8 * step, {150.0 + 9 * (step % 2)})));
        area.shapes.emplace_back(Polygon{{ring}});
    }
    return area;
}

void compareSizes(const char* name, const Area& small, const Area& large)
{
    const Times few = timesFor(small);
    const Times many = timesFor(large);
    std::printf("%s, %zu and %zu points:", name, pointsIn(small), pointsIn(large));
    const std::array<const char*, 4> steps{"check", "fit", "draw", "send"};
    for (size_t i = 0; i < steps.size(); ++i)
        std::printf(" %s %.0f and %.0f ms (%.1f);", steps.at(i), few.at(i), many.at(i), many.at(i) / few.at(i));
    std::printf("\n");
}

/// A buffer of a ragged ring takes GEOS many minutes, and leaving it out only makes the baseline stricter.
void compareWithGeos(const char* name, const Area& area, bool withBuffer)
{
    std::vector<Ring> rings;
    for (const LonLatRing& ring : std::get<Polygon>(area.shapes[0]).rings)
        rings.push_back(toRd(ring));
    const Geometry whole = Geometry::polygon(rings);
    const double validity = timesOf(1, [&] { CHECK_FALSE(whole.flaw()); }).front();
    const double buffer = withBuffer ? timesOf(1, [&] { whole.grown({1}); }).front() : 0;
    const Times ours = timesFor(area);
    std::printf(
        "%s, %zu points: GEOS's validity check %.0f ms, buffer %.0f ms; check and fit %.2f times that, send %.2f\n",
        name, pointsIn(area), validity, buffer, (ours[0] + ours[1]) / (validity + buffer),
        ours[3] / (validity + buffer));
}

} // namespace

TEST_CASE("Ragged areas", "[ragged]")
{
    compareSizes("ragged ring", raggedRing(2'000, 0.02), raggedRing(20'000, 0.02));
    compareSizes("ragged ring", raggedRing(20'000, 0.02), raggedRing(200'000, 0.02));
    compareSizes("spiky ring", raggedRing(20'000, 0.4), raggedRing(200'000, 0.4));
    compareSizes("raster contour", rasterContour(300), rasterContour(940));
    compareSizes("separate shapes", discs(10), discs(31));
    compareWithGeos("ragged ring", raggedRing(200'000, 0.02), false);
    compareWithGeos("raster contour", rasterContour(940), true);
}

} // namespace baken::test
