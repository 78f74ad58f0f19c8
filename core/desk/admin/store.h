// The commands about the store as a whole: its log, its place, and backups.
#pragma once

#include "core/desk/command.h"
#include "core/logbook/log_entry.h"

namespace baken {

/// Newest first.
struct ReadLog {
    LogFilter filter;
    Result<LogEntries> run(Desk& desk) const;
};

/// Every entry that the words find, oldest first.
struct ReadWholeLog {
    QString words;
    Result<LogEntries> run(Desk& desk, const Progress& progress = {}) const;
};

struct VerifyLog {
    Result<Verification> run(Desk& desk, const Progress& progress = {}) const;
};

struct StoreStatus {
    /// A path, or a server and database.
    QString name;
    QString seatRole;
};

struct GetStoreStatus {
    Result<StoreStatus> run(Desk& desk) const;
};

/// Gives the site with its new store.
struct MoveStore {
    QString conninfo;
    QString seatRole;
    Result<SitePtr> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

struct GrantSeatRole {
    QString role;
    Result<> run(Desk& desk) const;
};

struct MakeBackup {
    QString path;
    Result<> run(Desk& desk) const;
};

/// A backup holds every secret, so one that a seat asks for stays in the server's folder "backups". Gives its path.
struct MakeBackupAtServer {
    QString name;
    Result<QString> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

} // namespace baken
