// The draft file, which is also how the store keeps a draft.
#pragma once

#include "core/base/result.h"
#include "core/message/draft.h"

#include <QJsonObject>

namespace baken {

constexpr int draftFormat = 1;
constexpr qsizetype longestPart = 20'000;

QJsonObject draftToJson(const Draft& draft);
Result<Draft> draftFromJson(const QJsonObject& json);

/// Changes with every edit. An approval is bound to it.
QString digestOf(const Draft& draft);

} // namespace baken
