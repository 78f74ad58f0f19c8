// Downloads the official layers from PDOK and the antenna register.
#pragma once

#include "core/mapdata/map_import.h"

#include <QMap>

#include <chrono>

namespace baken {

struct PdokSettings {
    /// An address with service=WFS is paged by count and startIndex, and any other by its "next" links (OGC API).
    /// An empty one is left out.
    QMap<LayerKind, QString> urls = standardUrls();
    int firstRetryMilliseconds = 1000;

    static QMap<LayerKind, QString> standardUrls();
    bool operator==(const PdokSettings&) const = default;
};

struct Download {
    IncomingLayers layers;
    /// Why a layer that a site can do without is missing. Without regions, gemeenten or wijken the download fails.
    QStringList warnings;
};

Result<Download> downloadMap(const PdokSettings& settings, const Progress& progress = {});

} // namespace baken
