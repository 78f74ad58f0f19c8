#include "core/geo/sqlite_file.h"

#include <QScopeGuard>

#include <sqlite3.h>

namespace baken {

namespace {

int bindValue(sqlite3_stmt* statement, int place, const SqliteFile::Value& value)
{
    if (const auto* number = std::get_if<qint64>(&value))
        return sqlite3_bind_int64(statement, place, *number);
    if (const auto* bytes = std::get_if<QByteArray>(&value))
        return sqlite3_bind_blob64(statement, place, bytes->constData(), bytes->size(), SQLITE_STATIC);
    const QByteArray text = std::get<QString>(value).toUtf8();
    return sqlite3_bind_text64(statement, place, text.constData(), text.size(), SQLITE_TRANSIENT, SQLITE_UTF8);
}

} // namespace

QString SqliteFile::Row::text(int column) const
{
    return QString::fromUtf8(bytes(column));
}

qint64 SqliteFile::Row::number(int column) const
{
    return column < 0 ? 0 : sqlite3_column_int64(m_statement, column);
}

QByteArrayView SqliteFile::Row::bytes(int column) const
{
    if (column < 0)
        return {};
    const auto* start = static_cast<const char*>(sqlite3_column_blob(m_statement, column));
    return {start, sqlite3_column_bytes(m_statement, column)};
}

SqliteFile::SqliteFile(const QString& path, int flags)
{
    sqlite3* opened = nullptr;
    const int status = sqlite3_open_v2(qUtf8Printable(path), &opened, flags | SQLITE_OPEN_NOMUTEX, nullptr);
    m_database = {opened, sqlite3_close};
    check(status, SQLITE_OK);
}

SqliteFile SqliteFile::open(const QString& path)
{
    return {path, SQLITE_OPEN_READONLY};
}

SqliteFile SqliteFile::create(const QString& path)
{
    return {path, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE};
}

SqliteFile SqliteFile::fromBytes(QByteArray bytes)
{
    SqliteFile file(":memory:", SQLITE_OPEN_READWRITE);
    file.m_bytes = std::move(bytes);
    sqlite3_deserialize(file.m_database.get(), "main", reinterpret_cast<uchar*>(file.m_bytes.data()),
                        file.m_bytes.size(), file.m_bytes.size(), SQLITE_DESERIALIZE_READONLY);
    return file;
}

void SqliteFile::check(int status, int expected) const
{
    if (status != expected)
        throw GeometryError(sqlite3_errmsg(m_database.get()));
}

void SqliteFile::run(const QByteArray& sql, std::initializer_list<Value> values,
                     const std::function<void(const Row&)>& take) const
{
    sqlite3_stmt* statement = m_statements.value(sql).get();
    if (!statement) {
        check(sqlite3_prepare_v2(m_database.get(), sql.constData(), -1, &statement, nullptr), SQLITE_OK);
        m_statements[sql] = {statement, sqlite3_finalize};
    }
    const auto reset = qScopeGuard([statement] { sqlite3_reset(statement); });
    int place = 0;
    for (const Value& value : values)
        check(bindValue(statement, ++place, value), SQLITE_OK);
    int status = sqlite3_step(statement);
    for (; status == SQLITE_ROW; status = sqlite3_step(statement))
        if (take)
            take(Row(statement));
    check(status, SQLITE_DONE);
}

} // namespace baken
