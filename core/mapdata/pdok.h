// Fetches one official layer, page by page, from PDOK or the antenna register.
#pragma once

#include "core/mapdata/map_import.h"

#include <QMap>

namespace baken {

struct PdokSettings {
    /// An empty address is left out. Those of squares and streets are files, and the latter has {province} in it. Of
    /// the others, one with service=WFS is paged by count and startIndex, and any other by its "next" links (OGC API).
    /// For {year}, the newest edition is taken.
    QMap<LayerKind, QString> urls = standardUrls();
    int firstRetryMilliseconds = 1000;

    static QMap<LayerKind, QString> standardUrls();
    bool operator==(const PdokSettings&) const = default;
};

/// Tries again, with longer and longer pauses, after a failure that may pass.
Result<> withRetries(const PdokSettings& settings, const Progress& progress, const std::function<Result<>()>& attempt);

/// Keeps each page in the folder, and does not ask for one that is there.
Result<IncomingLayer> downloadLayer(LayerKind kind, const PdokSettings& settings, const QString& pageFolder,
                                    int thisYear, const Progress& progress);

} // namespace baken
