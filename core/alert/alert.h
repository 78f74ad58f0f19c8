// One alert with everything that has happened to it.
#pragma once

#include "core/alert/delivery.h"
#include "core/alert/life_cycle.h"
#include "core/alert/people.h"
#include "core/geo/meldkamers.h"
#include "core/rules/finding.h"

namespace baken {

struct Decision {
    QString decider;    ///< a name
    QString recordedBy; ///< the name of whoever took the call, if it came by telephone
    QDateTime at;
    QString comment;
    QString digest; ///< of the draft that was decided on
    bool operator==(const Decision&) const = default;
};

struct Alert {
    QString id;
    QString meldkamer;
    State state = State::Draft;
    /// Rises with every change, so that a writer can tell that someone else came first.
    int revision = 0;
    Draft draft;
    QStringList authors; ///< the accounts of all who wrote, edited or submitted it
    Reasons reasons;
    QDateTime since; ///< when it came to this state
    QString by;      ///< the name of whoever brought it there
    std::optional<Decision> decision;
    std::optional<Broadcast> broadcast;
    Deliveries deliveries;
    /// Its area is beyond its meldkamer, which decides on it and asks the NCC to send it (Bijlage IV).
    bool viaNcc = false;
    /// For an all-clear that was approved and sent as part of an update: the id of that.
    QString goesWith;
    /// A person has chosen to let it end without another message.
    bool mayRunOut = false;
    /// The exercise that it belongs to. Nobody outside that sees it, or can change it.
    QString attempt;

    /// It was approved, but another message of its incident went out first.
    bool hasStaleApproval() const { return state == State::Submitted && decision; }
    /// Whether its broadcast takes the place of an earlier one of its incident.
    bool replaces(const Alert& earlier) const { return broadcast && !broadcast->spares.contains(earlier.id); }
    /// A first alert gives its id to the incident.
    QString incident() const { return draft.incident.isEmpty() ? id : draft.incident; }
    bool operator==(const Alert&) const = default;
};
using Alerts = std::vector<Alert>;

/// The alerts or procedures of one exercise or, with an empty id, those of none.
template <typename T>
std::vector<T> onlyOf(const QString& attempt, std::vector<T> all)
{
    std::erase_if(all, [&](const T& each) { return each.attempt != attempt; });
    return all;
}

/// Whether a later broadcast among these, which are oldest first, replaces it.
bool hasSuccessor(const Alerts& alerts, const Alert& alert);

/// Whether the account's roles and meldkamer allow the step, and the alert's state does.
Result<> checkRight(const Account& account, const Alert& alert, Step step);

/// The same for recording a decision that came by telephone, which is the sender's task.
Result<> checkRightToRecord(const Account& account, const Alert& alert, Step step);

/// Anyone who could follow it up may choose not to.
Result<> checkRightToLetEnd(const Account& account, const Alert& alert);

/// The meldkamer as the rules see it for this alert: through the NCC it reaches every region.
Meldkamer authorityFor(const Alert& alert);
/// Whether the alert waits for this meldkamer: its own, or one that it sends for another.
bool waitsAt(const Alert& alert, const QString& meldkamer);

} // namespace baken
