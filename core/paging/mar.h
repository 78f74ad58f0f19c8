// The MAR: which kinds of fire service unit an incident needs.
#pragma once

#include "core/base/names.h"
#include "core/base/result.h"
#include "core/geo/area.h"

#include <QDateTime>
#include <QMap>

namespace baken {

/// How many of each kind, by the MAR's names.
using UnitCounts = QMap<QString, int>;
/// "2 TS, 1 RV".
QString formatCounts(const UnitCounts& counts);
Result<UnitCounts> parseCounts(const QString& text);
/// As the MAR spells it, or else in capitals.
QString unitKind(const QString& written);
const QStringList& knownUnitKinds();

enum class Scale { Small, Medium, Large, VeryLarge };
const Names<Scale>& scaleNames();
QString scaleLabel(Scale scale);

/// What a region sends for hazardous substances in the place of table 2.
using RegionalNeeds = QMap<Scale, UnitCounts>;

/// A locatieverzameling: one of Bijlage 2, or a region's own.
struct LocationSet {
    QString name;
    /// The classes that it matters for; empty for all.
    QStringList classes;
    UnitCounts need;
    UnitCounts optional;
    bool doubles = false;
};

/// Where a location set lies. A region can add a need of its own, and make it temporary.
struct Zone {
    QString name;
    /// The name of a set of Bijlage 2; empty for a region's own.
    QString standard;
    UnitCounts need;
    QString onlyFor; ///< a class; empty for those of the standard set
    QDateTime from;  ///< either can be invalid
    QDateTime until;
    Area area;

    LocationSet asSet() const;
    bool holdsAt(const QDateTime& now) const;
};

struct FireCall {
    QString classification;
    QString feature;
    Scale scale = Scale::Small;
    bool injured = false;
    QString object;
    // For the page:
    LonLat spot;
    QString street;
    QString place;
    QString talkGroup;
    int priority = 1;
    /// The text of a page by hand, if that is all there is to know.
    QString byHand;

    bool operator==(const FireCall&) const = default;
};

struct Need {
    UnitCounts units;
    /// Only where the region has them.
    UnitCounts optional;
    /// The least that a TS must bring; 0 if no TS is needed.
    int crew = 0;
    /// For each kind, the rule that asks for the most of it.
    QMap<QString, QString> reasons;
    QStringList notes;
    /// The class that stood in for one that Baken does not know; the first note says so.
    QString assumedClass;
};

/// A centralist may scale up to a platoon.
constexpr int enginesInPlatoon = 4;

QStringList fireClasses();
/// Names by code.
QMap<QString, QString> objectTypes();
const std::vector<LocationSet>& standardLocationSets();
/// Forgives case, dashes and a missing "BRW".
const LocationSet* findLocationSet(const QString& name);
/// Of each kind the most that any rule asks; then Tweezijdig aanrijden doubles.
Result<Need> needOf(const FireCall& call, const std::vector<LocationSet>& sets, const RegionalNeeds& ibgs = {});

bool isLargeFire(const FireCall& call);
/// "BRT" for Rotterdam.
QString talkGroupPrefix(const QString& meldkamer);
/// "BR woning Baanweg Rotterdam", with the scale in front if it is scaled up.
QString describeFire(const FireCall& call);
/// The same as a page, with priority, talk group and the units' numbers.
QString fireText(const FireCall& call, const QStringList& units);

} // namespace baken
