// The draft file, which is also how the store keeps a draft.
#pragma once

#include "core/base/result.h"
#include "core/message/draft.h"

#include <QJsonObject>

namespace baken {

/// A draft is written in format 1 unless it needs more, so that the digests of stored approvals hold.
constexpr int draftFormat = 2;
constexpr qsizetype longestPart = 20'000;

const QStringList& draftKeys();
QJsonObject draftToJson(const Draft& draft);
Result<Draft> draftFromJson(const QJsonObject& json);

/// Changes with every edit. An approval is bound to it.
QString digestOf(const Draft& draft);

} // namespace baken
