// Reads an OpenStreetMap extract, through libosmium, as things with their shapes in RD New.
#pragma once

#include "core/base/progress.h"
#include "core/mapdata/osm/osm_tags.h"

namespace baken {

/// By its content: PBF, or XML, perhaps gzipped.
bool isOsmFile(const QString& path);

/// Is given one point, a line, or the rings of a surface.
using OsmSink = std::function<void(const MappedThing&, OsmShape, const std::vector<Ring>&)>;

/// An extract that was cut along a box lacks nodes and ways. Its lines then end there, and its surfaces are closed.
Result<> readOsmFile(const QString& path, const OsmSink& sink, const Progress& progress);

} // namespace baken
