// An incident to which units were paged, with the times of each, and what those say about the brigades.
#pragma once

#include "core/paging/coast_proposal.h"
#include "core/paging/mar.h"

namespace baken {

enum class Milestone { Answered, OnScene, Ended, Unable };
const Names<Milestone>& milestoneNames();
QString milestoneLabel(Milestone milestone);

struct Deployment {
    /// A call sign, or a fire unit's number.
    QString unit;
    QString name;
    QString page;
    QDateTime alarmed;
    /// 0 if it need not answer in a set time.
    int answerSeconds = 0;
    QMap<Milestone, QDateTime> reached;

    bool isOver() const { return reached.contains(Milestone::Ended) || reached.contains(Milestone::Unable); }
    /// Invalid once it has been heard from.
    QDateTime answerDue() const;
    bool operator==(const Deployment&) const = default;
};

struct Callout {
    QString id;
    QString meldkamer;
    QDateTime started;
    std::variant<CoastCall, FireCall> call;
    std::vector<Deployment> deployments;
    /// The brigades that were nearer, and had no team to give.
    QStringList passedOver;
    /// The NL-Alert that came of it.
    QString alert;
    bool closed = false;

    QString title() const;
    /// Such a one has no spot but its first unit's station.
    bool isByHand() const;
    LonLat spot() const;
    QStringList units() const;
    /// The team that stayed silent or cannot come, if nobody has been alarmed in its place.
    const Deployment* failing(const QDateTime& now) const;
    bool operator==(const Callout&) const = default;
};
using Callouts = std::vector<Callout>;

/// The points of chapter 5 that can be counted.
struct BrigadeRecord {
    QString name;
    int daysSignedIn = 0;
    int shiftsNotSignedOut = 0;
    qint64 secondsOnPost = 0;
    int notAvailable = 0;
    int alarmed = 0;
    int answered = 0;
    int answeredInTime = 0;
    int onScene = 0;
    int ended = 0;
    int withLifeboat = 0;
    int beforeLifeboat = 0;
};
std::vector<BrigadeRecord> evaluateCoast(const Coast& coast, const Shifts& shifts, const Callouts& callouts,
                                         const QDateTime& now);

} // namespace baken
