// Layers of the atlas in a GeoPackage: the practice map, and a site's official map.
#pragma once

#include "core/base/progress.h"
#include "core/geo/atlas.h"

namespace baken {

const Layers& practiceLayers();

/// No layers if the file is not there.
Result<Layers> readLayers(const QString& path);

/// Replaces the file in one step.
Result<> writeLayers(const QString& path, const Layers& layers, const Progress& progress = {});

/// The practice map, under whatever official layers the file holds.
Result<AtlasPtr> loadAtlas(const QString& officialPath);

/// Differs after every change to the file, and when a street file has come or gone.
QByteArray stampOfMap(const QString& path);

} // namespace baken
