// All that the rules may look at besides the draft.
#pragma once

#include "core/geo/fit.h"
#include "core/geo/gazetteer.h"
#include "core/geo/meldkamers.h"
#include "core/geo/survey.h"
#include "core/message/dictionary.h"
#include "core/message/message_book.h"
#include "core/rules/contacts.h"
#include "core/rules/finding.h"

#include <QDateTime>

namespace baken {

/// The numbers and lists that a site can set. docs/rules.md says which are our own reading of the policy.
struct Policy {
    QStringList approvedPhones{"112", "0343-750112", "0900-8844"};
    QStringList approvedLinks{"crisis.nl", "nl-alert.nl"};
    /// By region. They are approved too, and templates refer to the first.
    QMap<QString, QStringList> regionLinks = regionWebsites();
    Contacts contacts{{"mmc", usualMmcPhone}};
    bool longTextBlocks = true;
    int shortestMinutes = 1;
    int longestMinutes = 24 * 60;
    int nightFromHour = 23;
    int nightUntilHour = 7;
    int minimumWidthMetres = 200;
    int nearWaterKm = 25;
    int nearPlaceMetres = 3'000;
    int leftOutPercent = 10;

    bool ruralRule = true;
    int cityInhabitants = 100'000;
    int townInhabitants = 10'000;
    int surroundingVillages = 3;
    int severalWijken = 3;
    int smallAreaKm2 = 50;
    int enoughInhabitants = 10'000;
    int enoughMasts = 6;
    int testWindowMinutes = 30;

    QStringList allApprovedLinks() const
    {
        QStringList links = approvedLinks;
        for (const QStringList& ofRegion : regionLinks)
            links << ofRegion;
        return links;
    }
    bool operator==(const Policy&) const = default;
};

struct OnAir {
    QString incident;
    QString title;
    QString meldkamer;
    Area area;
    QString id;
    Kind kind = Kind::Start;
};

/// A message of an incident that phones have had, or may have.
struct Told {
    QString id;
    Kind kind = Kind::Start;
    Area area;
    Message message;
    QDateTime sent;
    bool isLive = false;

    bool warns() const { return kind != Kind::AllClear; }
};

struct RuleContext;
/// What the procedures that are under way, or that the draft calls for, ask of it.
using Demands = std::function<Findings(const Draft&, const RuleContext&)>;

/// What has been and is being broadcast.
struct Airwaves {
    std::vector<OnAir> onAir;
    /// Whether the draft's own incident has had an alert.
    bool incidentAlerted = false;
    Demands demands;
    /// Of the same incident, oldest first.
    std::vector<Told> told;
};

struct RuleContext {
    const Policy& policy;
    const Atlas& atlas;
    const Gazetteer& gazetteer;
    const Dictionary& dictionary;
    const MessageBook& book;
    const Meldkamer& user;
    QDateTime now;
    Airwaves airwaves;
    FitLimits fit;
    /// The place that the drafter looked up last.
    std::optional<SearchHit> pin;
};

} // namespace baken
