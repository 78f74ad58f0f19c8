// Makes a street file from an OpenStreetMap extract.
#pragma once

#include "core/base/progress.h"
#include "core/geo/atlas.h"

namespace baken {

/// Puts the file in the folder, and gives its line for the map's list of extracts. `inhabitants` counts its addresses.
Result<Feature> importStreets(const QString& extractPath, const QString& streetFolder, const Progress& progress = {});

} // namespace baken
