// One consistent view of everything that a console shows.
#pragma once

#include "core/alert/alert.h"
#include "core/alert/phone_decision.h"
#include "core/alert/seats.h"
#include "core/exercise/attempt.h"
#include "core/message/own_templates.h"
#include "core/paging/callout.h"
#include "core/paging/page.h"
#include "core/procedure/continuity.h"
#include "core/procedure/demands.h"
#include "core/rules/context.h"
#include "core/site/readiness.h"

namespace baken {

/// How many of the latest broadcasts, pages and procedures it has, besides those that are still open.
constexpr int recentInSituation = 40;

struct Situation {
    std::vector<Alert> alerts; ///< oldest broadcast first
    std::vector<Link> links;
    std::vector<Account> accounts;
    std::vector<Mandate> mandates;
    PhoneDecisions phoneDecisions; ///< open, or lately disputed
    /// These two are empty on a site that has never had a server.
    std::vector<KnownSeat> seats;
    std::vector<SignIn> signIns;
    /// False on a seat whose database role cannot change accounts, passwords or mandates.
    bool keepsAccounts = true;
    Readiness readiness;
    ProcedureRuns runs;
    TemplateVersions templates;
    Attempts attempts; ///< those under way
    std::vector<Page> pages;
    Callouts callouts; ///< the open ones
    Shifts shifts;
    Coast coast;
    /// When this differs, lists that are read on demand must be read again.
    QString directoryVersion;
    Outages outages;
    /// When the store was restored without knowing what had been sent since its backup; else invalid.
    QDateTime restoredBlindly;
    /// At a seat: what its server has to say about its settings and back ends.
    QStringList serverProblems;

    const Alert* find(const QString& id) const;
    /// As a player of this exercise has it or, with an empty id, as someone outside any. Its alerts then look like
    /// any others, so that the pages need not know of exercises.
    Situation seenFrom(const QString& attempt) const;
    /// Whether anything has ever got past a draft: offers to newcomers then make room.
    bool hasBeenUsed() const;
    Airwaves airwaves(const QString& incident, const QDateTime& now) const;
    bool operator==(const Situation&) const = default;
};

/// What the rules need to know of these alerts, for a draft of this incident.
Airwaves airwavesOf(const std::vector<Alert>& alerts, const QString& incident, const QDateTime& now);

struct Site;
/// For a request to the NCC: whether they see it at all, and their number.
QString requestAdvice(const Situation& situation, const Site& site);

} // namespace baken
