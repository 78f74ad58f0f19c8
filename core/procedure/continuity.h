// Meldkamers that are down, who carries their processes, and how to divide those.
#pragma once

#include "core/base/names.h"
#include "core/base/result.h"
#include "core/geo/atlas.h"

#include <QDateTime>
#include <QJsonObject>
#include <QMap>

namespace baken {

enum class Cause { Technology, Staff, Location };
const Names<Cause>& causeNames();
QString causeLabel(Cause cause);
/// The concept expects days for a location, and days to weeks for staff.
int usualHours(Cause cause);
constexpr int longestTakeoverHours = 28 * 24;

/// Dispatch, command and scaling up are one: they cannot be parted (block U).
enum class Process { Answering112, Intake, Dispatch };
const Names<Process>& processNames();
QString processLabel(Process process);

/// The meldkamers that take each process. Only intake and the answering of 112 can go to several.
using Division = QMap<Process, QStringList>;

struct Outage {
    QString id;
    QString meldkamer;
    Cause cause = Cause::Technology;
    QString reason;
    Division division;
    QDateTime until;
    QDateTime started;
    QString by;
    /// It was taken over without its own head.
    bool imposed = false;
    bool ended = false;
    /// The meldkamer that has yet to acknowledge the briefing: the carrier, or its own when it is being handed back.
    QString awaits;
    /// Who of the SMB declared T+2 while it was down.
    QString declaredBy;

    bool isReturning() const { return awaits == meldkamer; }
    /// The meldkamer that has its authority, alerts, units and CaCo role at this time; empty if none has.
    QString carrierAt(const QDateTime& now) const;
    bool operator==(const Outage&) const = default;
};
using Outages = std::vector<Outage>;

/// These take the outages that have not ended.
const Outage* outageOf(const Outages& outages, const QString& meldkamer);
QStringList carriedBy(const Outages& outages, const QString& carrier, const QDateTime& now);
/// Not counting those that are being handed back.
qsizetype countDown(const Outages& outages);
/// "T0" or "T+1", and "T+2" once that has been declared.
QString scenarioOf(const Outages& outages);
/// Those that work and can take its processes. Only a national site can take another's.
QStringList takersFor(const QString& meldkamer, const Outages& outages);
Result<> checkOutage(const Outage& outage, const Outages& others, const QDateTime& now);

using Fallbacks = QMap<QString, QStringList>;
using Inhabitants = QMap<QString, qint64>;
/// Where the concept sends a national site's work; empty for any other.
QString fallbackOfSite(const QString& site);
Inhabitants inhabitantsByMeldkamer(const Atlas& atlas);
/// The inhabitants that a meldkamer dispatches for, as a multiple of its own.
double loadOf(const QString& meldkamer, const Outages& outages, const Inhabitants& inhabitants);
/// Leaves out the national sites, and gives the others a division. One whose dispatch is with a working meldkamer keeps
/// it there. Any other goes to its fall-back if that works and carries nothing yet, and else to where the load stays
/// lowest.
Outages proposeDivision(Outages outages, const Fallbacks& fallbacks, const Inhabitants& inhabitants);

/// Without its id, its start and whether it has ended.
QJsonObject outageToJson(const Outage& outage);

} // namespace baken
