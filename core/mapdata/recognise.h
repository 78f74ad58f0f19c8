// Tells by its content which official layer a sheet is, and reads it as one.
#pragma once

#include "core/geo/squares.h"
#include "core/mapdata/road_sheets.h"

namespace baken {

struct IncomingLayer {
    LayerKind kind = LayerKind::Gemeenten;
    QString file;
    int year = 0;
    std::vector<Feature> features;
    /// These become features once all files are read.
    Squares squares;
    RoadMarks marks;

    /// Where the two have the same code, the part counts.
    void add(IncomingLayer part);
    size_t size() const { return features.size() + squares.size() + marks.sections.size() + marks.surveyed.size(); }
};

/// False for rows that no layer wants: water, abroad, local roads, masts without mobile networks.
bool isWanted(const Sheet& sheet, const Record& record);

/// 0 if neither the row nor a name says.
int yearOf(const Sheet& sheet, const Record& first);
std::optional<LayerKind> kindOf(const Sheet& sheet);
Result<IncomingLayer> layerFrom(const Sheet& sheet, LayerKind kind);

QString layerLabel(LayerKind kind);
/// How many it has, or for squares how many people.
QString describeSize(LayerKind kind, const Layer& layer);
/// Whose data such a layer is.
QString layerSource(LayerKind kind);

} // namespace baken
