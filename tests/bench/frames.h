// Times the frames of a map against a copy of an image with the same overlays.
#pragma once

#include "tests/bench/bench.h"
#include "ui/map/map_canvas.h"

#include <QApplication>
#include <QTest>

namespace baken::test {

inline void timeFrames(ui::MapCanvas& map, const QString& name, const std::function<void(int)>& move)
{
    QImage source(map.size(), QImage::Format_RGB32);
    source.fill(Qt::white);
    QImage target = source.copy();
    REQUIRE(eventually([&] { return map.isSettled(); }));
    std::vector<double> ours;
    std::vector<double> bare;
    for (int step = 0; step < 120; ++step) {
        move(step);
        ours.push_back(timesOf(1, [&] { QApplication::sendPostedEvents(&map, QEvent::UpdateRequest); })[0]);
        bare.push_back(timesOf(1, [&] {
            QPainter painter(&target);
            painter.drawImage(0, 0, source);
            painter.setRenderHint(QPainter::Antialiasing);
            ui::paintOverlay(painter, map.viewport(), map.overlay(), {});
        })[0]);
        QTest::qWait(8);
    }
    std::printf("%s: median %.1f ms against %.1f ms for a copy and overlays (ratio %.2f); 95th percentile %.1f ms\n",
                qPrintable(name), medianOf(ours), medianOf(bare), medianOf(ours) / medianOf(bare), percentile95(ours));
}

} // namespace baken::test
