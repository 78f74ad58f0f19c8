// All that the rules may look at besides the draft.
#pragma once

#include "core/geo/gazetteer.h"
#include "core/geo/meldkamers.h"
#include "core/geo/survey.h"
#include "core/message/dictionary.h"
#include "core/message/message_book.h"

#include <QDateTime>

namespace baken {

/// The numbers and lists that a site can set. docs/rules.md says which are our own reading of the policy.
struct Policy {
    QStringList approvedPhones{"112", "0343-750112", "0900-8844"};
    QStringList approvedLinks{"crisis.nl", "nl-alert.nl"};
    int shortestMinutes = 1;
    int longestMinutes = 24 * 60;
    int nightFromHour = 23;
    int nightUntilHour = 7;
    int minimumWidthMetres = 200;
    int nearWaterKm = 25;

    bool ruralRule = true;
    int cityInhabitants = 100'000;
    int townInhabitants = 10'000;
    int surroundingVillages = 3;
    int severalWijken = 3;
    int smallAreaKm2 = 50;
    int testWindowMinutes = 30;

    bool operator==(const Policy&) const = default;
};

struct OnAir {
    QString incident;
    QString title;
    QString meldkamer;
    Area area;
};

enum class PoliceAdvice { NotAsked, Missing, Recorded };

/// What has been and is being broadcast.
struct Airwaves {
    std::vector<OnAir> onAir;
    /// Whether the draft's own incident has had an alert.
    bool incidentAlerted = false;
    /// Of the same incident.
    PoliceAdvice policeAdvice = PoliceAdvice::NotAsked;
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
};

} // namespace baken
