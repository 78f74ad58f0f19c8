// The store as one file, for the consoles of one machine.

#include "core/base/diagnostics.h"
#include "core/base/file_lock.h"
#include "core/base/ids.h"
#include "core/base/language.h"
#include "core/store/engine.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QStorageInfo>

#include <unordered_map>

namespace baken {

namespace {

constexpr int sqliteIoError = 10;
constexpr int sqliteCorrupt = 11;
constexpr int sqliteFull = 13;
constexpr int sqliteNotADatabase = 26;

class SqliteEngine final : public Engine {
public:
    SqliteEngine(QString path, bool isOnShare) : m_path(std::move(path)), m_isOnShare(isOnShare) {}
    Q_DISABLE_COPY_MOVE(SqliteEngine)

    ~SqliteEngine() override
    {
        m_statements.clear();
        QSqlDatabase::removeDatabase(m_connection);
    }

    Result<> open()
    {
        m_lock = TRY(tryLockFile(sqliteLockPath(m_path), LockUse::Shared));
        if (!m_lock)
            return failed(Tr::tr("%1 is being restored.").arg(m_path));
        if (QFile file(m_path); !file.exists())
            std::ignore = file.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner);
        QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", m_connection);
        connection.setDatabaseName(m_path);
        connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
        if (!connection.open())
            return failed(Tr::tr("%1: the store cannot be opened: %2").arg(m_path, connection.lastError().text()));
        TRY(run("PRAGMA synchronous = FULL"));
        if (m_isOnShare)
            TRY(leaveWal());
        return run("PRAGMA foreign_keys = ON");
    }

    Dialect dialect() const override { return Dialect::Sqlite; }
    QString name() const override { return m_path; }

    Result<Rows> query(const QString& sql, const QVariantList& values) override
    {
        const auto [entry, isNew] = m_statements.try_emplace(sql, QSqlDatabase::database(m_connection, false));
        QSqlQuery& statement = entry->second;
        statement.setForwardOnly(true);
        Rows rows;
        if (!isNew || statement.prepare(sql)) {
            for (int i = 0; i < values.size(); ++i)
                statement.bindValue(i, values[i]);
            for (statement.exec(); statement.isSelect() && statement.next();)
                rows.push_back(statement.record());
        }
        const QSqlError error = statement.lastError();
        statement.finish();
        if (!error.isValid())
            return rows;

        m_statements.erase(entry);
        const int code = error.nativeErrorCode().toInt() % 256;
        if (code == sqliteCorrupt || code == sqliteNotADatabase)
            return damagedStore(m_path, error.databaseText());
        // With no room for its shared memory file, SQLite reports a general I/O error.
        if (code == sqliteFull || (code == sqliteIoError && QStorageInfo(m_path).bytesAvailable() == 0))
            return failed(Tr::tr("%1: the disk is full. Nothing was saved or sent.").arg(m_path));
        return failed(Tr::tr("%1: the store failed (%2). Nothing was saved or sent.").arg(m_path, error.text()));
    }

    Result<> begin(Access access) override
    {
        if (access == Access::Read)
            return run("BEGIN");
        // Not before the first write, so that a store that is refused stays untouched. This fails while another process
        // is making the same store; the mode then comes with the file.
        if (!m_isOnShare && !std::exchange(m_hasWritten, true))
            std::ignore = run("PRAGMA journal_mode = WAL");
        return run("BEGIN IMMEDIATE");
    }

    Result<> commit(const News& /*changed*/) override { return run("COMMIT"); }
    // After some errors SQLite has rolled back already, and complains.
    void rollBack() override { std::ignore = run("ROLLBACK"); }

    Result<int> format() override { return static_cast<int>(TRY(number("PRAGMA user_version"))); }

    Result<> migrate(const QStringList& statements, int format) override
    {
        for (const QString& statement : statements)
            TRY(run(statement));
        return run(QString("PRAGMA user_version = %1").arg(format));
    }

    Result<News> news() override
    {
        const qint64 changes = TRY(number("PRAGMA data_version")) + TRY(number("SELECT total_changes()"));
        return News{std::exchange(m_changesSeen, changes) != changes};
    }

    Result<bool> takeTurn(const QString& name, int /*patienceSeconds*/) override
    {
        m_turn = TRY(tryLockFile(QFileInfo(m_path).path() + "/dispatch-" + name + ".lock", LockUse::Alone));
        return m_turn != nullptr;
    }

private:
    Result<> run(const QString& sql, const QVariantList& values = {})
    {
        TRY(query(sql, values));
        return {};
    }

    Result<qint64> number(const QString& sql) { return TRY(query(sql, {})).at(0).value(0).toLongLong(); }

    // The write-ahead log needs memory that all users of the file share, which two machines do not have.
    Result<> leaveWal()
    {
        qCInfo(storeLog).noquote() << m_path << "is on a network share, and uses a rollback journal";
        const Result<Rows> mode = query("PRAGMA journal_mode = DELETE", {});
        if (mode && mode->at(0).value(0) == "delete")
            return {};
        return failed(Tr::tr("%1 is on a network share, where an older Baken still has it open. Close that first, or "
                             "move the data folder to a local disk.")
                          .arg(m_path));
    }

    QString m_path;
    bool m_isOnShare;
    QString m_connection = newId();
    FileLock m_lock;
    FileLock m_turn;
    std::unordered_map<QString, QSqlQuery> m_statements;
    qint64 m_changesSeen = -1;
    bool m_hasWritten = false;
};

} // namespace

Result<std::unique_ptr<Engine>> openSqlite(const QString& path)
{
    return openSqlite(path, QStorageInfo(QFileInfo(path).path()).fileSystemType());
}

Result<std::unique_ptr<Engine>> openSqlite(const QString& path, const QString& fileSystem)
{
    static const QStringList shares{"nfs",         "nfs4",       "cifs",
                                    "smb3",        "smbfs",      "9p",
                                    "afs",         "ceph",       "lustre",
                                    "gfs2",        "fuse.sshfs", "fuse.glusterfs",
                                    "fuse.rclone", "ocfs2",      "fuse.gvfsd-fuse",
                                    "vboxsf"};
    auto engine = std::make_unique<SqliteEngine>(path, shares.contains(fileSystem));
    TRY(engine->open());
    return std::unique_ptr<Engine>(std::move(engine));
}

QString sqliteLockPath(const QString& path)
{
    return path + ".in-use";
}

} // namespace baken
