// Debian's PostgreSQL, started by the tests themselves on loopback, with TLS.
#pragma once

#include "tests/support/fixtures.h"

#include <QProcess>
#include <QTemporaryDir>

namespace baken::test {

class Postgres {
public:
    /// A new cluster; or, given a primary, its synchronous standby.
    explicit Postgres(const Postgres* primary = nullptr);
    ~Postgres();
    Q_DISABLE_COPY_MOVE(Postgres)

    /// One for the whole run.
    static Postgres& shared();

    void start();
    /// As a crash does: without a checkpoint or a goodbye.
    void crash();
    void promote() const;
    QString sql(const QString& statement) const;

    /// A new, empty place for a store. Gives its name.
    QString newSchema();
    /// `user` is "owner" or "seat". With a standby, libpq gets both hosts.
    QString conninfo(const QString& schema, const QString& user = "owner", const Postgres* standby = nullptr) const;

private:
    Run tool(const QString& name, const QStringList& arguments) const;

    QTemporaryDir m_folder;
    int m_port = 0;
    int m_schemas = 0;
    QProcess m_server;
};

/// Where BAKEN_TEST_STORE is "postgresql", the settings that put both of a site's stores there; else nothing.
QByteArray storeSettings();

} // namespace baken::test
