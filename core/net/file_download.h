// Fetches a large file to disk, and goes on where an earlier try ended.
#pragma once

#include "core/base/progress.h"

#include <QUrl>

namespace baken {

/// In bytes; nothing if the server does not say.
std::optional<qint64> sizeOnServer(const QUrl& url, const Progress& progress = {});

/// Keeps what came before a failure, with a note of its edition beside it, and starts again if the server has another.
/// The failure is a BadInput if asking again is of no use.
Result<> downloadFile(const QUrl& url, const QString& path, qint64 largest, const Progress& progress = {});

} // namespace baken
