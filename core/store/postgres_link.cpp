#include "core/store/postgres_link.h"

#include "core/base/language.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QSqlField>

#include <libpq-fe.h>
#include <poll.h>

namespace baken {

namespace {

/// Longer than the server lets a writer wait for its turn.
constexpr std::chrono::seconds longestAnswer{20};

Result<QMap<QByteArray, QByteArray>> parseConninfo(const QString& conninfo)
{
    char* cause = nullptr;
    const std::unique_ptr<PQconninfoOption, void (*)(PQconninfoOption*)> parsed(
        PQconninfoParse(qUtf8Printable(conninfo), &cause), PQconninfoFree);
    const std::unique_ptr<char, void (*)(void*)> owned(cause, PQfreemem);
    if (!parsed)
        return badInput(QString(cause).simplified());
    QMap<QByteArray, QByteArray> options;
    for (const PQconninfoOption* option = parsed.get(); option->keyword; ++option)
        if (option->val)
            options[option->keyword] = option->val;
    return options;
}

Rows rowsOf(const PGresult* result)
{
    constexpr std::array<Oid, 3> wholeNumbers{20, 21, 23};
    Row columns;
    for (int column = 0; column < PQnfields(result); ++column)
        columns.append(QSqlField(PQfname(result, column)));
    Rows rows(PQntuples(result), columns);
    for (int column = 0; column < columns.count(); ++column) {
        const bool isNumber = std::ranges::count(wholeNumbers, PQftype(result, column)) > 0;
        for (int row = 0; row < PQntuples(result); ++row) {
            const QByteArray text =
                QByteArray::fromRawData(PQgetvalue(result, row, column), PQgetlength(result, row, column));
            if (PQgetisnull(result, row, column) == 0)
                rows[row].setValue(column, isNumber ? QVariant(text.toLongLong()) : QVariant(QString::fromUtf8(text)));
        }
    }
    return rows;
}

QByteArray withNumberedMarks(const QString& sql)
{
    QByteArray numbered;
    int count = 0;
    for (const char character : sql.toUtf8())
        numbered += character == '?' ? '$' + QByteArray::number(++count) : QByteArray(1, character);
    return numbered;
}

} // namespace

QString checkConninfo(const QString& conninfo)
{
    const Result<QMap<QByteArray, QByteArray>> options = parseConninfo(conninfo);
    if (!options)
        return options.error().message;
    if (options->contains("password") || options->contains("sslpassword"))
        return Tr::tr("keep the password out of the settings: use passfile or a client certificate.");
    if (!options->value("sslmode", "verify-full").startsWith("verify-"))
        return Tr::tr("sslmode must be verify-full or verify-ca.");
    if (!conninfo.isEmpty() && !options->contains("host"))
        return "host: " + Tr::tr("this is required.");
    return {};
}

PostgresLink::PostgresLink(const QString& conninfo, const QString& folder)
    : m_options{{"sslmode", "verify-full"},  {"connect_timeout", "3"},     {"application_name", "baken"},
                {"keepalives_idle", "3"},    {"keepalives_interval", "2"}, {"keepalives_count", "3"},
                {"tcp_user_timeout", "9000"}}
{
    m_options.insert(parseConninfo(conninfo).value_or(QMap<QByteArray, QByteArray>()));
    m_options.insert({{"target_session_attrs", "read-write"}, {"gssencmode", "disable"}, {"client_encoding", "UTF8"}});
    for (const char* file : {"sslrootcert", "sslcert", "sslkey", "sslcrl", "passfile"})
        if (m_options.contains(file) && m_options[file] != "system")
            m_options[file] = QDir(folder).absoluteFilePath(m_options[file]).toUtf8();
}

Result<> PostgresLink::connect()
{
    std::vector<const char*> keys;
    std::vector<const char*> values;
    for (auto option = m_options.cbegin(); option != m_options.cend(); ++option) {
        keys.push_back(option.key().constData());
        values.push_back(option.value().constData());
    }
    keys.push_back(nullptr);
    values.push_back(nullptr);
    m_prepared.clear();
    m_connection = {PQconnectdbParams(keys.data(), values.data(), 0), PQfinish};
    if (PQstatus(m_connection.get()) != CONNECTION_OK)
        return lost(PQerrorMessage(m_connection.get()));
    // Over a Unix socket libpq ignores sslmode.
    if (PQsslInUse(m_connection.get()) == 0)
        return lost(Tr::tr("the connection does not use TLS."));
    PQsetNoticeProcessor(m_connection.get(), [](void*, const char*) {}, nullptr);
    return {};
}

QString PostgresLink::name() const
{
    const PGconn* open = m_connection.get();
    return open ? QString("PostgreSQL %1@%2:%3/%4").arg(PQuser(open), PQhost(open), PQport(open), PQdb(open))
                : "PostgreSQL " + QString(m_options.value("host"));
}

qintptr PostgresLink::socket() const
{
    return PQsocket(m_connection.get());
}

Failure PostgresLink::lost(const QString& cause)
{
    const QString said = cause.section('\n', 0, 0).simplified();
    m_connection.reset();
    return failed(Tr::tr("There is no connection to the database (%1).").arg(said));
}

Result<Rows> PostgresLink::query(const QString& sql, const QVariantList& values)
{
    if (!m_prepared.contains(sql)) {
        const QByteArray name = 's' + QByteArray::number(m_prepared.size());
        TRY(awaitRows(
            PQsendPrepare(m_connection.get(), name.constData(), withNumberedMarks(sql).constData(), 0, nullptr) != 0));
        m_prepared[sql] = name;
    }
    QByteArrayList texts;
    std::vector<const char*> pointers;
    pointers.reserve(values.size());
    for (const QVariant& value : values)
        pointers.push_back(texts.emplace_back(value.toString().remove(QChar::Null).toUtf8()).constData());
    return awaitRows(PQsendQueryPrepared(m_connection.get(), m_prepared[sql].constData(),
                                         static_cast<int>(pointers.size()), pointers.data(), nullptr, nullptr, 0) != 0);
}

Result<Rows> PostgresLink::script(const QString& sql)
{
    return awaitRows(PQsendQuery(m_connection.get(), qUtf8Printable(sql)) != 0);
}

Result<Rows> PostgresLink::awaitRows(bool sent)
{
    PGconn* connection = m_connection.get();
    if (!sent)
        return lost(connection ? PQerrorMessage(connection) : Tr::tr("it was lost"));
    Result<Rows> outcome;
    for (const QDeadlineTimer deadline(longestAnswer);;) {
        for (pollfd wanted{PQsocket(connection), POLLIN, 0}; PQisBusy(connection) != 0;) {
            if (deadline.hasExpired())
                return lost(Tr::tr("it does not answer"));
            poll(&wanted, 1, static_cast<int>(deadline.remainingTime()));
            if (PQconsumeInput(connection) == 0)
                return lost(PQerrorMessage(connection));
        }
        const std::unique_ptr<PGresult, void (*)(PGresult*)> result(PQgetResult(connection), PQclear);
        if (!result)
            return PQstatus(connection) == CONNECTION_OK ? std::move(outcome) : lost(PQerrorMessage(connection));
        const QByteArray state = PQresultErrorField(result.get(), PG_DIAG_SQLSTATE);
        const QString cause = PQresultErrorField(result.get(), PG_DIAG_MESSAGE_PRIMARY);
        if (PQresultStatus(result.get()) != PGRES_FATAL_ERROR)
            outcome = rowsOf(result.get());
        else if (state == "42501")
            outcome =
                refused(Tr::tr("The database role of this seat may not change this. Use an administrator's seat. (%1)")
                            .arg(cause));
        else if (state.isEmpty() || state.startsWith("57P") || state.startsWith("08") || state == "25006")
            return lost(cause.isEmpty() ? PQerrorMessage(connection) : cause);
        else
            outcome = failed(Tr::tr("%1: the store failed (%2). Nothing was saved or sent.").arg(name(), cause));
    }
}

Result<QStringList> PostgresLink::notifications()
{
    if (PQconsumeInput(m_connection.get()) == 0)
        return lost(m_connection ? PQerrorMessage(m_connection.get()) : Tr::tr("it was lost"));
    QStringList payloads;
    while (const std::unique_ptr<PGnotify, void (*)(void*)> notification{PQnotifies(m_connection.get()), PQfreemem})
        payloads << notification->extra;
    return payloads;
}

} // namespace baken
