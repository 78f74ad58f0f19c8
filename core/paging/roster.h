// A meldkamer's fire service units, and the nearest of them that meet a need.
#pragma once

#include "core/base/table.h"
#include "core/geo/atlas.h"
#include "core/geo/meldkamers.h"
#include "core/paging/capcode.h"
#include "core/paging/mar.h"

#include <QSet>

namespace baken {

struct FireUnit {
    QString number; ///< six digits
    QString kind;
    int crew = 0; ///< of a TS or SI
    QString station;
    Capcode capcode;
    LonLat position;

    /// "TS-6 170431".
    QString name() const;
    bool operator==(const FireUnit&) const = default;
};

struct Roster {
    std::vector<FireUnit> units;
    bool practice = false;
    /// By number.
    QSet<QString> outOfService;
    /// Those, and the ones at another incident.
    QSet<QString> unavailable;

    const FireUnit* find(const QString& number) const;
    /// The available ones that a page calls out. Of those that share a capcode, the text can single some out. A test
    /// calls out nobody.
    std::vector<FireUnit> calledOutBy(const QString& text, const Recipients& recipients) const;
};

/// All of the table or an error with its line: nummer, soort, bezetting, kazerne, capcode, and a position.
Result<Reading<std::vector<FireUnit>>> readRoster(const Table& table);
/// A sentence for each kind that the MAR never asks for, with its units.
QStringList unknownKindsIn(const std::vector<FireUnit>& units);
QString rosterAsCsv(const std::vector<FireUnit>& units);
/// Invented units in the larger places of each region.
std::vector<FireUnit> practiceRoster(const Meldkamer& meldkamer, const Atlas& atlas);

struct ProposalLine {
    QString kind;
    /// Empty if there is none to give.
    std::optional<FireUnit> unit;
    Metres away;
    QString why;
};

/// What the need asks beyond the units that are `alarmed` for this incident already. Distances are as the crow flies.
std::vector<ProposalLine> proposeUnits(const Need& need, const Roster& roster, LonLat spot, const QStringList& alarmed,
                                       bool siForSmallCrew);

} // namespace baken
