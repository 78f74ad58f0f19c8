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

/// Dispatch and command are one: they cannot be parted.
enum class Process { Answering112, Intake, Dispatch, ScalingUp };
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

    /// The meldkamer that has its authority, alerts, units and CaCo role at this time; empty if none has.
    QString carrierAt(const QDateTime& now) const;
    bool operator==(const Outage&) const = default;
};
using Outages = std::vector<Outage>;

/// These take the outages that have not ended.
const Outage* outageOf(const Outages& outages, const QString& meldkamer);
QStringList carriedBy(const Outages& outages, const QString& carrier, const QDateTime& now);
/// "T0", "T+1" or "T+2".
QString scenarioOf(const Outages& outages);
Result<> checkOutage(const Outage& outage, const Outages& others, const QDateTime& now);

using Fallbacks = QMap<QString, QStringList>;
using Inhabitants = QMap<QString, qint64>;
Inhabitants inhabitantsByMeldkamer(const Atlas& atlas);
/// The inhabitants that a meldkamer dispatches for, as a multiple of its own.
double loadOf(const QString& meldkamer, const Outages& outages, const Inhabitants& inhabitants);
/// Gives every outage a division. One whose dispatch is with a working meldkamer keeps it there. Any other goes to its
/// fall-back if that works and carries nothing yet, and else to where the load stays lowest.
Outages proposeDivision(Outages outages, const Fallbacks& fallbacks, const Inhabitants& inhabitants);

/// Without its id, its start and whether it has ended.
QJsonObject outageToJson(const Outage& outage);

} // namespace baken
