#include "tests/support/postgres.h"

#include "core/base/files.h"
#include "tests/support/live_site.h"

#include <QDir>
#include <QTcpServer>

#include <csignal>
#include <unistd.h>

namespace baken::test {

namespace {

/// PostgreSQL refuses to run as root. The server also must not outlive a test run that crashes.
QStringList asServerUser(const QString& name)
{
    const QDir releases("/usr/lib/postgresql");
    const QStringList versions = releases.entryList(QDir::Dirs | QDir::NoDotAndDotDot);
    REQUIRE_FALSE(versions.isEmpty());
    const QStringList user =
        geteuid() == 0 ? QStringList{"--reuid=postgres", "--regid=postgres", "--clear-groups"} : QStringList();
    return user + QStringList{"--pdeathsig=QUIT", "env", "--chdir=/", "HOME=/nonexistent",
                              releases.filePath(versions.last() + "/bin/" + name)};
}

} // namespace

Postgres::Postgres(const Postgres* primary)
{
    QTcpServer probe;
    REQUIRE(probe.listen(QHostAddress::LocalHost));
    m_port = probe.serverPort();
    probe.close();
    for (const char* name : {"server.pem", "server.key"})
        must(writeFile(m_folder.filePath(name), contentOf(keysFolder() + '/' + name)));
    must(writeFile(m_folder.filePath("hba.conf"),
                   "hostssl all all 127.0.0.1/32 trust\nhostssl replication all 127.0.0.1/32 trust\n"));
    if (geteuid() == 0)
        REQUIRE(run("chown", {"-R", "postgres:", m_folder.path()}).status == 0);

    const Run made =
        primary ? tool("pg_basebackup", {"-D", m_folder.filePath("data"), "-R", "--no-sync", "-c", "fast", "-U",
                                         "postgres", "-h", "127.0.0.1", "-p", QString::number(primary->m_port)})
                : tool("initdb", {"-D", m_folder.filePath("data"), "--no-sync", "-U", "postgres", "-E", "UTF8",
                                  "--locale=C.UTF-8"});
    INFO(made.err.toStdString());
    REQUIRE(made.status == 0);
    start();
    if (!primary) {
        sql("CREATE ROLE owner LOGIN; CREATE ROLE seat LOGIN; CREATE EXTENSION pg_trgm");
        return;
    }
    primary->sql("ALTER SYSTEM SET synchronous_standby_names = '*'");
    primary->sql("SELECT pg_reload_conf()");
    REQUIRE(eventually([&] { return primary->sql("SELECT sync_state FROM pg_stat_replication") == "sync"; }));
}

Postgres::~Postgres()
{
    crash();
}

Postgres& Postgres::shared()
{
    static Postgres server;
    return server;
}

Run Postgres::tool(const QString& name, const QStringList& arguments) const
{
    return run("setpriv",
               asServerUser(name) + QStringList(arguments).replaceInStrings("PORT", QString::number(m_port)));
}

void Postgres::start()
{
    QStringList arguments{
        "-D", m_folder.filePath("data"), "-h", "127.0.0.1", "-p", QString::number(m_port), "-k", "", "-N", "400", "-l"};
    for (const auto& [setting, file] :
         {std::pair{"hba_file", "hba.conf"}, {"ssl_cert_file", "server.pem"}, {"ssl_key_file", "server.key"}})
        arguments << "-c" << QString("%1=%2").arg(setting, m_folder.filePath(file));
    m_server.setStandardErrorFile(QProcess::nullDevice());
    m_server.start("setpriv", asServerUser("postgres") + arguments);
    REQUIRE(eventually([this] { return tool("pg_isready", {"-h", "127.0.0.1", "-p", "PORT"}).status == 0; }));
}

void Postgres::crash()
{
    if (m_server.state() == QProcess::NotRunning)
        return;
    kill(static_cast<pid_t>(m_server.processId()), SIGQUIT);
    m_server.waitForFinished();
}

void Postgres::promote() const
{
    REQUIRE(sql("SELECT pg_promote()") == "t");
}

QString Postgres::sql(const QString& statement) const
{
    const Run done = tool("psql", {"-XAtq", "-h", "127.0.0.1", "-p", "PORT", "-U", "postgres", "-c", statement});
    INFO(done.err.toStdString());
    REQUIRE(done.status == 0);
    return done.out.trimmed();
}

QString Postgres::newSchema()
{
    QString name = QString("site%1").arg(++m_schemas);
    sql("CREATE SCHEMA " + name + " AUTHORIZATION owner");
    return name;
}

QString Postgres::conninfo(const QString& schema, const QString& user, const Postgres* standby) const
{
    const QString hosts = standby ? QString("host=127.0.0.1,127.0.0.1 port=%1,%2").arg(m_port).arg(standby->m_port)
                                  : QString("host=127.0.0.1 port=%1").arg(m_port);
    return hosts + QString(" dbname=postgres user=%1 sslrootcert=%2/ca.pem options=-csearch_path=%3")
                       .arg(user, keysFolder(), schema);
}

QByteArray storeSettings()
{
    if (qEnvironmentVariable("BAKEN_TEST_STORE") != "postgresql")
        return {};
    Postgres& server = Postgres::shared();
    return QString("store.postgresql = \"%1\"\nstore.training = \"%2\"\n")
        .arg(server.conninfo(server.newSchema()), server.conninfo(server.newSchema()))
        .toUtf8();
}

} // namespace baken::test
