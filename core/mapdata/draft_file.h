// Reads drafts from a file, which is either our JSON or CAP 1.2.
#pragma once

#include "core/base/reading.h"
#include "core/message/draft.h"

#include <QDateTime>

namespace baken {

/// One, or for a CAP file one for each of its texts.
Result<Reading<std::vector<Draft>>> parseDrafts(const QByteArray& bytes, const QDateTime& now);

/// `text` chooses among several, from 1. Without it, the first comes with a doubt that keeps it from being sent.
Result<Reading<Draft>> readDraftFile(const QString& path, const QDateTime& now, size_t text = 0);

} // namespace baken
