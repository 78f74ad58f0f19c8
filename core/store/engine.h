// What differs between SQLite and PostgreSQL. Database puts one face on both.
#pragma once

#include "core/base/result.h"

#include <QDateTime>
#include <QSet>
#include <QSqlRecord>

#include <memory>

namespace baken {

using Row = QSqlRecord;
using Rows = std::vector<Row>;

/// What a change is about, as far as that decides what other seats must read again.
enum class Topic { Alerts, Exercise, Links, Lists, Outages, Paging, People, Procedures, Shifts, Templates, Other };

/// What a transaction changes, or what connections have committed since the last look.
struct News {
    /// Anything may have changed.
    bool everything = false;
    QSet<Topic> topics;
    /// The ids of the alerts and pages among it.
    QSet<QString> subjects;

    bool isEmpty() const { return !everything && topics.isEmpty(); }
};

enum class Dialect { Sqlite, Postgresql };

class Engine {
public:
    enum class Access { Read, Write };

    virtual ~Engine() = default;

    virtual Dialect dialect() const = 0;
    /// For messages: a path, or a server and database.
    virtual QString name() const = 0;
    virtual Result<Rows> query(const QString& sql, const QVariantList& values) = 0;

    /// Writers take turns, over all connections.
    virtual Result<> begin(Access access) = 0;
    virtual Result<> commit(const News& changed) = 0;
    virtual void rollBack() = 0;

    /// 0 for an empty store.
    virtual Result<int> format() = 0;
    virtual Result<> migrate(const QStringList& statements, int format) = 0;

    /// Whether the connection's database role lets it add to the table.
    virtual Result<bool> mayAddTo(const QString& /*table*/) { return true; }

    virtual Result<News> news() = 0;
    /// A socket that becomes readable when there may be news; -1 if it must be asked for.
    virtual qintptr newsSocket() const { return -1; }
    /// The server's time; invalid if the store has none. It also proves that the server is there.
    virtual Result<QDateTime> time() { return QDateTime(); }
    /// Of all connections, one at a time has a turn. It lasts until that connection ends, or stays silent for longer
    /// than `patienceSeconds`.
    virtual Result<bool> takeTurn(const QString& name, int patienceSeconds) = 0;
};

Result<std::unique_ptr<Engine>> openSqlite(const QString& path);
/// For a file on this kind of file system, as the mount table names it.
Result<std::unique_ptr<Engine>> openSqlite(const QString& path, const QString& fileSystem);
/// Every open connection shares a lock on this file, which keeps a restore from replacing the store under it.
QString sqliteLockPath(const QString& path);
Result<std::unique_ptr<Engine>> openPostgres(const QString& conninfo, const QString& folder);

Failure damagedStore(const QString& name, const QString& cause);

} // namespace baken
