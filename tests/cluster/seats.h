// A live site on PostgreSQL, and consoles that work in it with a seat's role.
#pragma once

#include "tests/support/live_site.h"
#include "tests/support/postgres.h"
#include "tests/ui/console.h"

namespace baken::test {

/// Goes live in a file, as a site does, and then moves.
struct SharedSite : LiveOffice {
    SharedSite(const Broker& broker, Postgres& primary, const Postgres* standby = nullptr);

    /// The data folder of a seat with the seat's role.
    std::unique_ptr<Folder> newSeat(const QString& meldkamer = "limburg") const;

    QByteArray backends;
    QString seatConninfo;
};

/// A real window on a folder of its own.
struct Seat {
    Seat(const SharedSite& site, const QString& user, const QString& meldkamer = "limburg");
    /// Brings its window to the front first.
    Console* operator->();

    std::unique_ptr<Folder> folder;
    Console console;
};

} // namespace baken::test
