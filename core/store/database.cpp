#include "core/store/database.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/base/language.h"

#include <QFile>
#include <QJsonDocument>
#include <QSqlError>
#include <QStorageInfo>
#include <QTimeZone>

namespace baken {

namespace {

constexpr int sqliteIoError = 10;
constexpr int sqliteCorrupt = 11;
constexpr int sqliteFull = 13;
constexpr int sqliteNotADatabase = 26;

QVariant storable(const QVariant& value)
{
    if (value.typeId() == QMetaType::QDateTime)
        return value.toDateTime().toMSecsSinceEpoch();
    if (value.typeId() == QMetaType::QString && value.toString().isNull())
        return QString("");
    if (value.typeId() == QMetaType::Bool)
        return value.toInt();
    if (value.typeId() == QMetaType::QJsonObject)
        return QString(compactJson(value.toJsonObject()));
    return value;
}

} // namespace

Database::Database(QString path) : m_path(std::move(path)), m_connection(newId()) {}

Database::~Database()
{
    m_statements.clear();
    QSqlDatabase::removeDatabase(m_connection);
}

Result<std::unique_ptr<Database>> Database::open(const QString& path, Mode mode)
{
    std::unique_ptr<Database> database(new Database(path));
    database->m_lock = TRY(tryLockFile(lockPath(path), LockUse::Shared));
    if (!database->m_lock)
        return failed(Tr::tr("%1 is being restored.").arg(path));
    if (QFile file(path); !file.exists())
        std::ignore = file.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner);
    TRY(database->prepare(mode));
    return database;
}

Result<> Database::prepare(Mode mode)
{
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", m_connection);
    connection.setDatabaseName(m_path);
    connection.setConnectOptions("QSQLITE_BUSY_TIMEOUT=15000");
    if (!connection.open())
        return failed(Tr::tr("%1: the store cannot be opened: %2").arg(m_path, connection.lastError().text()));

    const int format = TRY(value("PRAGMA user_version")).toInt();
    if (format > storeFormat)
        return failed(Tr::tr("%1 was made by a newer version of Baken.").arg(m_path));
    if (format > 0 && TRY(meta("mode")) != modeNames()[mode])
        return failed(
            Tr::tr("%1: this store belongs to the other mode. Training and live never share one.").arg(m_path));
    // This fails while another process is making the same store; the mode then comes with the file.
    std::ignore = execute("PRAGMA journal_mode = WAL");
    TRY(setDurable(true));
    TRY(execute("PRAGMA foreign_keys = ON"));
    if (format < storeFormat)
        return transaction([&] { return migrate(mode); });
    return {};
}

Result<> Database::migrate(Mode mode)
{
    for (int format = TRY(value("PRAGMA user_version")).toInt() + 1; format <= storeFormat; ++format) {
        // An empty line ends a statement, since a trigger has semicolons of its own.
        for (const QString& statement : QString(resource(QString("migrations/%1.sql").arg(format))).split("\n\n"))
            TRY(execute(statement.trimmed()));
        TRY(execute(QString("PRAGMA user_version = %1").arg(format)));
    }
    return setMeta("mode", modeNames()[mode]);
}

Result<Rows> Database::query(const QString& sql, const QVariantList& values)
{
    const auto [entry, isNew] = m_statements.try_emplace(sql, QSqlDatabase::database(m_connection, false));
    QSqlQuery& statement = entry->second;
    statement.setForwardOnly(true);
    Rows rows;
    if (!isNew || statement.prepare(sql)) {
        for (int i = 0; i < values.size(); ++i)
            statement.bindValue(i, storable(values[i]));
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
        return damaged(error.databaseText());
    // With no room for its shared memory file, SQLite reports a general I/O error.
    if (code == sqliteFull || (code == sqliteIoError && QStorageInfo(m_path).bytesAvailable() == 0))
        return failed(Tr::tr("%1: the disk is full. Nothing was saved or sent.").arg(m_path));
    return failed(Tr::tr("%1: the store failed (%2). Nothing was saved or sent.").arg(m_path, error.text()));
}

Result<> Database::execute(const QString& sql, const QVariantList& values)
{
    TRY(query(sql, values));
    return {};
}

Result<> Database::executeQuickly(const QString& sql, const QVariantList& values)
{
    TRY(setDurable(false));
    Result<> done = execute(sql, values);
    TRY(setDurable(true));
    return done;
}

// This pragma acts when it is prepared, so a statement that was kept would do nothing.
Result<> Database::setDurable(bool durable)
{
    const QString pragma = durable ? "PRAGMA synchronous = FULL" : "PRAGMA synchronous = NORMAL";
    m_statements.erase(pragma);
    return execute(pragma);
}

Result<QVariant> Database::value(const QString& sql, const QVariantList& values)
{
    const Rows rows = TRY(query(sql, values));
    return rows.empty() ? QVariant() : rows.front().value(0);
}

Result<QString> Database::meta(const QString& name)
{
    return TRY(value("SELECT value FROM meta WHERE name = ?", {name})).toString();
}

Result<> Database::setMeta(const QString& name, const QString& value)
{
    return execute("INSERT INTO meta VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                   {name, value});
}

Result<qint64> Database::changeCount()
{
    return TRY(value("PRAGMA data_version")).toLongLong() + TRY(value("SELECT total_changes()")).toLongLong();
}

Failure Database::damaged(const QString& cause) const
{
    return failed(Tr::tr("%1: the store is damaged (%2). Restore it from a backup.").arg(m_path, cause));
}

Result<> Database::begin(const QString& statement)
{
    TRY(execute(m_depth == 0 ? statement : "SAVEPOINT nested"));
    ++m_depth;
    return {};
}

Result<> Database::commit()
{
    TRY(execute(m_depth == 1 ? "COMMIT" : "RELEASE nested"));
    --m_depth;
    return {};
}

// After some errors SQLite has rolled back already, and complains.
void Database::rollBack()
{
    std::ignore = execute(--m_depth == 0 ? "ROLLBACK" : "ROLLBACK TO nested");
    if (m_depth > 0)
        std::ignore = execute("RELEASE nested");
}

QDateTime timeOf(const QVariant& milliseconds)
{
    return QDateTime::fromMSecsSinceEpoch(milliseconds.toLongLong(), QTimeZone::utc());
}

QJsonObject recordOf(const Row& row)
{
    return QJsonDocument::fromJson(row.value("record").toByteArray()).object();
}

} // namespace baken
