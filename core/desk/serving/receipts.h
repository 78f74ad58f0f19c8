// Carrying a change out once, however often a seat that lost the answer asks for it.
#pragma once

#include "core/desk/command.h"

namespace baken {

struct AskedChange {
    /// The seat's own choice. It only has to differ from the others of the same actor within a day.
    QString identity;
    QString actor;
    const CommandKind& kind;
    QByteArray body;
};

/// The answer is committed together with the change. That of a long command follows it, since such a command must not
/// keep the store locked; those can all be repeated without harm. A refusal changes nothing, and is not kept.
Result<QJsonValue> carryOutOnce(Desk& desk, const AskedChange& asked, const std::function<Result<QJsonValue>()>& run);

/// Forgets the answers of over a day ago.
Result<> dropOldReceipts(Desk& desk);

} // namespace baken
