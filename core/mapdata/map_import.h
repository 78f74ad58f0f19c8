// Makes a site's official map from files: checked for completeness, and swapped in whole or not at all.
#pragma once

#include "core/base/progress.h"
#include "core/mapdata/recognise.h"

namespace baken {

using IncomingLayers = std::vector<IncomingLayer>;

/// A file without any layer that Baken knows is an error. An OpenStreetMap extract becomes a file in the street folder,
/// which nothing uses until a map lists it.
Result<Reading<IncomingLayers>> readMapFiles(const QStringList& paths, const QString& streetFolder,
                                             const Progress& progress = {});

/// The current official layers, with the incoming ones in the place of those of their kind. Where there are gemeenten,
/// the regions are made from them, so that the two share their borders exactly. An extract takes only the place of one
/// with its name and ground.
Result<Layers> mergeLayers(Layers current, const IncomingLayers& incoming, const Progress& progress = {});

/// Whether they add up to the people of the country.
Result<> checkInhabitants(const std::vector<Feature>& wijken);

} // namespace baken
