// The commands of paging. A page is a sender's own decision, and needs no second person.
#pragma once

#include "core/desk/command.h"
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

/// For commands that keep their own record of whom they alarm.
Result<Page> sendPage(Desk& desk, const QString& actor, const PageRequest& request);

/// Units of the roster that it reaches are committed: to the call-out that it names, or else to one of its own.
struct SendPage {
    PageRequest request;
    Result<Page> run(Desk& desk, const QString& actor) const;
};

/// Where the page has not left yet it never will; everywhere else its recipients are told.
struct WithdrawPage {
    QString id;
    Result<Page> run(Desk& desk, const QString& actor) const;
};

/// The centralist's decision on a page that failed or whose outcome is unknown. Nothing else ever repeats one.
struct SettlePage {
    QString id;
    bool sendAgain = false;
    Result<Page> run(Desk& desk, const QString& actor) const;
};

/// Runs `work` on an open call-out in a transaction, and saves it. An empty id starts a new one.
Result<Callout> changeCallout(Desk& desk, const QString& actor, const QString& id,
                              const std::function<Result<>(const Account&, Callout&)>& work);
struct RecordMilestone {
    QString callout;
    QString unit;
    Milestone milestone{};
    Result<Callout> run(Desk& desk, const QString& actor) const;
};

struct CloseCallout {
    QString id;
    Result<Callout> run(Desk& desk, const QString& actor) const;
};

/// The last `recent`, and those of open call-outs; oldest first.
struct ListPages {
    int recent = 100;
    Result<std::vector<Page>> run(Desk& desk) const;
};

} // namespace baken
