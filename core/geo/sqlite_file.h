// An SQLite file with map data. Going to SQLite directly takes a quarter of GDAL's time, which the start waits for.
#pragma once

#include "core/geo/geometry.h"

#include <QHash>
#include <QString>

#include <functional>
#include <variant>

struct sqlite3;
struct sqlite3_stmt;

namespace baken {

/// For one thread at a time. Its functions throw a GeometryError if the file is damaged or cannot be written.
class SqliteFile {
public:
    using Value = std::variant<qint64, QString, QByteArray>;

    /// A column of -1 is empty.
    class Row {
    public:
        explicit Row(sqlite3_stmt* statement) : m_statement(statement) {}
        QString text(int column) const;
        qint64 number(int column) const;
        /// It lasts as long as the row.
        QByteArrayView bytes(int column) const;

    private:
        sqlite3_stmt* m_statement;
    };

    static SqliteFile open(const QString& path);
    static SqliteFile create(const QString& path);
    static SqliteFile fromBytes(QByteArray bytes);

    void run(const QByteArray& sql, std::initializer_list<Value> values = {},
             const std::function<void(const Row&)>& take = {}) const;

private:
    SqliteFile(const QString& path, int flags);
    void check(int status, int expected) const;

    QByteArray m_bytes;
    std::shared_ptr<sqlite3> m_database;
    mutable QHash<QByteArray, std::shared_ptr<sqlite3_stmt>> m_statements;
};

} // namespace baken
