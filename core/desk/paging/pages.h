// The use cases of paging. A page is a sender's own decision, and needs no second person.
#pragma once

#include "core/desk/desk.h"
#include "core/paging/callout.h"
#include "core/paging/page.h"

namespace baken {

struct PageRequest {
    /// Exactly what goes out: pagerText() must leave it alone.
    QString text;
    Recipients recipients;
    /// The alert or call-out that it belongs to, if any.
    QString incident;
    /// Empty for the usual text.
    QString withdrawal;
};

Result<Page> sendPage(Desk& desk, const QString& actor, const PageRequest& request);
/// Where the page has not left yet it never will; everywhere else its recipients are told.
Result<Page> withdrawPage(Desk& desk, const QString& actor, const QString& id);
/// The centralist's decision on a page that failed or whose outcome is unknown. Nothing else ever repeats one.
Result<Page> settlePage(Desk& desk, const QString& actor, const QString& id, bool sendAgain);

/// Runs `work` on an open call-out in a transaction, and saves it. An empty id starts a new one.
Result<Callout> changeCallout(Desk& desk, const QString& actor, const QString& id,
                              const std::function<Result<>(const Account&, Callout&)>& work);
Result<Callout> recordMilestone(Desk& desk, const QString& actor, const QString& callout, const QString& unit,
                                Milestone milestone);
Result<Callout> closeCallout(Desk& desk, const QString& actor, const QString& id);

} // namespace baken
