#include "core/outbox/links.h"

#include "core/base/diagnostics.h"
#include "core/store/audit_log.h"
#include "core/store/delivery_store.h"

namespace baken {

namespace {

Result<> recordLink(Database& store, const Link& before, const Link& link)
{
    TRY(saveLink(store, link));
    if (!link.works && (before.works || before.detail != link.detail))
        qCWarning(outboxLog).noquote() << link.backend << "link fails:" << link.detail;
    if (before.tested.isValid() ? before.works == link.works : link.works)
        return {};
    if (link.works)
        qCInfo(outboxLog).noquote() << link.backend << "link works again";
    return appendToLog(store, {.at = link.tested,
                               .name = link.backend,
                               .event = link.works ? "link-up" : "link-down",
                               .detail = link.detail});
}

} // namespace

Result<> recordLinkTest(Database& store, const QString& backend, const Result<QString>& result, const QDateTime& now)
{
    return recordLink(store, TRY(loadLink(store, backend)),
                      {.backend = backend,
                       .works = result.has_value(),
                       .tested = now,
                       .detail = result ? *result : result.error().message});
}

Result<> recordLinkUse(Database& store, const QString& backend, const Outcome& outcome, const QDateTime& now)
{
    const bool works = outcome.state == DeliveryState::Accepted || outcome.wasAnswered;
    if (!works && outcome.state != DeliveryState::Waiting && outcome.state != DeliveryState::Unknown)
        return {};
    const Link before = TRY(loadLink(store, backend));
    // A delivery that works says nothing about a standby that the last test found down.
    const QString warning = before.works ? before.detail : QString();
    return recordLink(store, before,
                      {.backend = backend, .works = works, .tested = now, .detail = works ? warning : outcome.detail});
}

} // namespace baken
