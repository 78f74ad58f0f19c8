// Reads vector files through GDAL, and text tables, without letting them reach the network or other files.
#pragma once

#include "core/base/progress.h"
#include "core/mapdata/sheet.h"

namespace baken {

using Sheets = std::vector<Sheet>;

struct ReadOptions {
    qint64 largestFile = 0;
    /// Asked before a row's shape is read, so that a large file costs only what is kept. Keeps everything if unset.
    std::function<bool(const Sheet&, const Record&)> keep;
    Progress progress;
};

/// GDAL gets only a copy in memory of the file and of its sidecars of the same name, and only drivers for formats
/// that hold their own data: none that follows references, such as VRT or WFS.
Result<Reading<Sheets>> readVectorFile(const QString& path, const ReadOptions& options);

/// `name` is for messages, and its ending helps to tell the format.
Result<Reading<Sheets>> readVectorBytes(const QString& name, const QByteArray& bytes, const ReadOptions& options);

} // namespace baken
