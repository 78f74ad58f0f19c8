// Tells by its content which official layer a sheet is, and reads it as one.
#pragma once

#include "core/geo/atlas.h"
#include "core/mapdata/sheet.h"

namespace baken {

struct IncomingLayer {
    LayerKind kind = LayerKind::Gemeenten;
    QString file;
    int year = 0;
    std::vector<Feature> features;
};

/// False for rows that no layer wants: water, abroad, other roads than motorways, masts without mobile networks.
bool isWanted(const Sheet& sheet, const Record& record);

std::optional<LayerKind> kindOf(const Sheet& sheet);
Result<IncomingLayer> layerFrom(const Sheet& sheet, LayerKind kind);

QString layerLabel(LayerKind kind);
/// Whose data such a layer is.
QString layerSource(LayerKind kind);

} // namespace baken
