// Reads a draft from a file, which is either our JSON or CAP 1.2.
#pragma once

#include "core/base/result.h"
#include "core/message/draft.h"

namespace baken {

Result<Draft> readDraftFile(const QString& path);

} // namespace baken
