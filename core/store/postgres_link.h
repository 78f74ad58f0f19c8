// One TLS connection to PostgreSQL through libpq, whose every wait has an end.
#pragma once

#include "core/store/engine.h"

#include <QHash>
#include <QMap>

struct pg_conn;

namespace baken {

/// What is wrong with a connection string; empty if nothing is.
QString checkConninfo(const QString& conninfo);

class PostgresLink {
public:
    /// Relative paths of certificates and password files start from `folder`.
    PostgresLink(const QString& conninfo, const QString& folder);

    /// To the first of its hosts that takes writes.
    Result<> connect();
    bool isConnected() const { return m_connection != nullptr; }
    QString name() const;
    qintptr socket() const;

    /// Values go in by ? marks. The statement is prepared once.
    Result<Rows> query(const QString& sql, const QVariantList& values);
    /// Several statements in one round trip; gives the rows of the last.
    Result<Rows> script(const QString& sql);
    /// The payloads that have arrived, without waiting.
    Result<QStringList> notifications();

private:
    Result<Rows> awaitRows(bool sent);
    Failure lost(const QString& cause);

    QMap<QByteArray, QByteArray> m_options;
    std::shared_ptr<pg_conn> m_connection;
    QHash<QString, QByteArray> m_prepared;
};

} // namespace baken
