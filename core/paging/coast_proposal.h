// Whom the coastguard alarms for an incident, and with which text and capcodes.
#pragma once

#include "core/geo/atlas.h"
#include "core/paging/coast.h"

namespace baken {

enum class Casualty {
    Small, ///< a swimmer, surfer, floating object or small craft
    Large, ///< a larger vessel, or anything else that takes a lifeboat
    Beach, ///< not on the water
};
const Names<Casualty>& casualtyNames();

struct FixedText {
    QString text;
    Casualty casualty;
    bool isPractice = false;
};
const std::vector<FixedText>& fixedTexts();
/// An exercise or a test alarm: priority 3, and no lifeboat unasked.
bool isPractice(const QString& text);

struct CoastCall {
    LonLat spot;
    Metres offshore;
    Casualty casualty = Casualty::Small;
    QString text;
    int priority = 1;

    bool operator==(const CoastCall&) const = default;
};

enum class Team { Beach, Alarm, Lifeboat };

struct CoastUnit {
    QString code;
    Team team = Team::Beach;
    QString why;

    /// "BLDrbs", "KAZrba" or "ZVT".
    QString callSign() const;
    /// How long it has to answer; 0 for a lifeboat, which reports by radio.
    int answerSeconds() const;
};
using CoastUnits = std::vector<CoastUnit>;

struct CoastProposal {
    CoastUnits units;
    /// Why there is no brigade, or nobody at all.
    QStringList notes;
    /// The brigades that came first, and had no team to give.
    QStringList passedOver;
};

/// To the nearest Dutch land; 0 on land.
Metres distanceOffshore(LonLat spot, const Atlas& atlas);
CoastProposal proposeCoast(const Coast& coast, const Shifts& shifts, const CoastCall& call, const Atlas& atlas,
                           const QDateTime& now);
/// For when one does not answer. `alarmed` holds call signs.
std::optional<CoastUnit> nextCoastUnit(const Coast& coast, const Shifts& shifts, const CoastCall& call,
                                       const QStringList& alarmed, const Atlas& atlas, const QDateTime& now);
/// A chosen team, and at priority 1 its station too.
Result<CoastUnits> unitsForTeam(const Coast& coast, const QString& brigade, Team team, int priority);

QString unitName(const Coast& coast, const CoastUnit& unit);
QString coastText(const QString& incident, int priority, CoastUnits units);
/// The incident with its place, for a unit that goes instead of the one whose name told where it is.
QString placedIncident(const Coast& coast, const CoastCall& call);
/// The units, and the skipper, monitor and watch codes of Bijlage 4.
Result<Recipients> coastRecipients(const Coast& coast, const CoastUnits& units);

} // namespace baken
