// A street map in a local MBTiles or GeoPackage file, for meldkamers without internet.
#pragma once

#include "core/base/result.h"

#include <QRectF>

namespace baken {

/// The part of the map in `world` (Web Mercator, scaled from 0 to 1) as rows of red, green, blue and alpha.
Result<QByteArray> renderStreetFile(const QString& path, const QRectF& world, QSize pixels);

} // namespace baken
