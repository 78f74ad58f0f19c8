// The reddingsbrigades and KNRM stations along the coast, as site data.
#pragma once

#include "core/base/names.h"
#include "core/base/table.h"
#include "core/geo/area.h"
#include "core/paging/beach_poles.h"
#include "core/paging/capcode.h"

#include <QDateTime>

namespace baken {

/// A brigade's inzetgebied: from one strandpaal to another, a drawn area, both, or not known.
struct Beat {
    QString series;
    double from = 0;
    double to = 0;
    Area area;

    bool hasPoles() const { return from < to; }
    bool covers(LonLat spot, const Poles& poles) const;
    bool operator==(const Beat&) const = default;
};

struct Post {
    QString code;
    QString name;
    LonLat position;
    /// Of a brigade's strandploeg, or of a station's crew.
    Capcode capcode;
    Capcode monitor;
    // A brigade's:
    std::optional<Capcode> alarmTeam;
    QString station;
    Beat beat;
    // A station's:
    Capcode skipper;

    bool operator==(const Post&) const = default;
};

struct Coast {
    std::vector<Post> brigades;
    std::vector<Post> stations;
    Recipients watch;
    bool practice = false;
    Poles poles;

    const Post* brigade(const QString& code) const;
    const Post* station(const QString& code) const;
    bool operator==(const Coast&) const = default;
};

/// Empty numbers give one without strandpalen.
Result<Beat> parseBeat(const QString& series, const QString& from, const QString& to);
/// All of the table or an error with its line. The columns are those of resources/tables/practice-coast.csv.
Result<Reading<Coast>> readCoast(const Table& table);
const Coast& practiceCoast();
QString coastAsCsv(const Coast& coast);

/// From signing in to signing out. One that is not signed out ends with its day.
struct Shift {
    QString brigade;
    QDateTime started;
    QDateTime ended;

    bool holdsAt(const QDateTime& now) const;
    bool operator==(const Shift&) const = default;
};
using Shifts = std::vector<Shift>;

bool isSignedIn(const Shifts& shifts, const QString& brigade, const QDateTime& now);
/// Between sunrise and sunset.
bool isDaylight(LonLat position, const QDateTime& now);

} // namespace baken
