// One connection to a store. It belongs to the thread that opened it.
#pragma once

#include "core/base/file_lock.h"
#include "core/base/result.h"
#include "core/message/message.h"

#include <QJsonObject>
#include <QSqlQuery>
#include <QSqlRecord>

#include <memory>
#include <unordered_map>

namespace baken {

/// The format that this release writes; resources/migrations/N.sql leads to format N.
constexpr int storeFormat = 3;

using Row = QSqlRecord;
using Rows = std::vector<Row>;

class Database {
public:
    /// Makes or migrates the store as needed. Refuses, untouched, one of the other mode or of a newer release.
    static Result<std::unique_ptr<Database>> open(const QString& path, Mode mode);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Every open connection shares a lock on this file, which keeps a restore from replacing the store under it.
    static QString lockPath(const QString& path) { return path + ".in-use"; }
    const QString& path() const { return m_path; }

    /// Values go in by the ? marks only, never into the SQL itself. Times become milliseconds, booleans 0 or 1, and
    /// JSON objects text.
    Result<Rows> query(const QString& sql, const QVariantList& values = {});
    Result<> execute(const QString& sql, const QVariantList& values = {});
    /// Outside a transaction, without waiting for the disk: it survives the death of the process, but maybe not of the
    /// power.
    Result<> executeQuickly(const QString& sql, const QVariantList& values);
    /// The first column of the first row; null if there is none.
    Result<QVariant> value(const QString& sql, const QVariantList& values = {});

    /// Runs the work with the store locked against other writers, and keeps all of it or, if it fails, none.
    /// It is on disk when this returns, unless it is inside another transaction, whose fate it then shares.
    template <typename Work>
    auto transaction(const Work& work) -> decltype(work())
    {
        return atomically("BEGIN IMMEDIATE", work);
    }

    /// Runs work that only reads on one unchanging view of the store.
    template <typename Work>
    auto reading(const Work& work) -> decltype(work())
    {
        return atomically("BEGIN", work);
    }

    Result<QString> meta(const QString& name);
    Result<> setMeta(const QString& name, const QString& value);

    /// Differs after any connection has changed anything.
    Result<qint64> changeCount();

    Failure damaged(const QString& cause) const;

private:
    explicit Database(QString path);
    Result<> prepare(Mode mode);
    Result<> migrate(Mode mode);
    Result<> setDurable(bool durable);
    Result<> begin(const QString& statement);
    Result<> commit();
    void rollBack();

    template <typename Work>
    auto atomically(const QString& statement, const Work& work) -> decltype(work())
    {
        TRY(begin(statement));
        auto undo = qScopeGuard([this] { rollBack(); });
        auto result = work();
        if (result) {
            TRY(commit());
            undo.dismiss();
        }
        return result;
    }

    QString m_path;
    FileLock m_lock;
    QString m_connection;
    std::unordered_map<QString, QSqlQuery> m_statements;
    int m_depth = 0;
};

QDateTime timeOf(const QVariant& milliseconds);

/// The JSON in the column "record".
QJsonObject recordOf(const Row& row);

} // namespace baken
