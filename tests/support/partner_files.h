// Files and outlines as partners send them.
#pragma once

#include "tests/support/fixtures.h"

namespace baken::test {

/// An <info> over a square of 4 km. `elements` come before its area.
QByteArray capBlock(const QString& language, const QString& elements, LonLat centre = weert);
/// Sent on 7 December 2026 at noon.
QByteArray capFile(const QByteArray& blocks, const QByteArray& status = "Actual", const QByteArray& scope = "Public");
QByteArray kmlFile(const QByteArray& placemarks);
QByteArray kmlZone(const QByteArray& name, const Polygon& polygon, const QByteArray& elements = {});
/// Made by Python's zipfile, from files in the folder.
QString zipped(const Folder& folder, const QString& name, const QStringList& members);

/// About 10 km across, with each point at a random distance from the middle. `roughness` is the share that it varies.
Area raggedRing(int points, double roughness);
/// The wet cells of a raster this many cells wide: steps all round, and a dry cell here and there.
Area rasterContour(int cells);
size_t pointsIn(const Area& area);

} // namespace baken::test
