// Makes a site's official map from files: checked for completeness, and swapped in whole or not at all.
#pragma once

#include "core/base/progress.h"
#include "core/mapdata/recognise.h"

namespace baken {

using IncomingLayers = std::vector<IncomingLayer>;

/// A file without any layer that Baken knows is an error.
Result<IncomingLayers> readMapFiles(const QStringList& paths, const Progress& progress = {});

/// The current official layers, with the incoming ones in the place of those of their kind. Where there are gemeenten,
/// the regions are made from them, so that the two share their borders exactly.
Result<Layers> mergeLayers(Layers current, const IncomingLayers& incoming, const Progress& progress = {});

} // namespace baken
