// The reddingsbrigades and KNRM stations along the coast, as site data.
#pragma once

#include "core/base/names.h"
#include "core/base/table.h"
#include "core/geo/coordinates.h"
#include "core/paging/capcode.h"

#include <QDateTime>

namespace baken {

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
    // A station's:
    Capcode skipper;

    bool operator==(const Post&) const = default;
};

struct Coast {
    std::vector<Post> brigades;
    std::vector<Post> stations;
    Recipients watch;
    bool practice = false;

    const Post* brigade(const QString& code) const;
    const Post* station(const QString& code) const;
    bool operator==(const Coast&) const = default;
};

/// All of the table or an error with its line. The columns are those of resources/tables/practice-coast.csv.
Result<Coast> readCoast(const Table& table);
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
