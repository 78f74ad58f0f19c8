// The store on a PostgreSQL server, for many seats.

#include "core/base/language.h"
#include "core/base/names.h"
#include "core/store/postgres_link.h"

#include <QTimeZone>

namespace baken {

namespace {

// The server gives up on a seat that has gone, or that hangs while it holds the others up.
constexpr auto sessionSettings =
    "SET lock_timeout = '15s'; SET idle_in_transaction_session_timeout = '12s'; SET tcp_keepalives_idle = 3; "
    "SET tcp_keepalives_interval = 2; SET tcp_keepalives_count = 3; SET tcp_user_timeout = 9000; "
    "SELECT 'baken_' || md5(COALESCE(current_schema(), ''))";

const Names<Topic>& topicNames()
{
    using enum Topic;
    static const Names<Topic> names{
        {Alerts, "alerts"},   {Exercise, "exercise"},   {Links, "links"},   {Lists, "lists"},
        {Outages, "outages"}, {Paging, "paging"},       {People, "people"}, {Procedures, "procedures"},
        {Shifts, "shifts"},   {Templates, "templates"}, {Other, "other"}};
    return names;
}

/// "topic topic,subject subject", or "*" for anything that is too long or would need quoting.
QString noticeOf(const News& changed)
{
    constexpr qsizetype longestPayload = 7'000;
    QStringList topics;
    for (const Topic topic : changed.topics)
        topics << topicNames()[topic];
    const QString subjects = changed.subjects.values().join(' ');
    const bool isPlain =
        std::ranges::all_of(subjects, [](QChar each) { return each.isLetterOrNumber() || each == '-' || each == ' '; });
    return isPlain && subjects.size() < longestPayload ? topics.join(' ') + ',' + subjects : "*";
}

void addNotice(const QString& notice, News& heard)
{
    for (const QString& name : notice.section(',', 0, 0).split(' ', Qt::SkipEmptyParts)) {
        const std::optional<Topic> topic = topicNames().find(name);
        heard.topics << topic.value_or(Topic::Other);
        heard.everything = heard.everything || !topic;
    }
    for (const QString& subject : notice.section(',', 1).split(' ', Qt::SkipEmptyParts))
        heard.subjects << subject;
}

class PostgresEngine final : public Engine {
public:
    PostgresEngine(const QString& conninfo, const QString& folder) : m_link(conninfo, folder) {}

    Result<> connect()
    {
        TRY(m_link.connect());
        m_channel = TRY(m_link.script(sessionSettings)).at(0).value(0).toString();
        m_listens = false;
        return {};
    }

    Dialect dialect() const override { return Dialect::Postgresql; }
    QString name() const override { return m_link.name(); }

    Result<Rows> query(const QString& sql, const QVariantList& values) override
    {
        return reconnecting([&] { return m_link.query(sql, values); });
    }

    Result<> begin(Access access) override
    {
        const Result<Rows> begun = reconnecting([&] {
            return m_link.script(access == Access::Read
                                     ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
                                     : "BEGIN ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(" +
                                           lockKey("") + ')');
        });
        if (!begun) {
            rollBack();
            return Failure(begun.error());
        }
        m_inTransaction = true;
        return {};
    }

    Result<> commit(const News& changed) override
    {
        const bool wasConnected = m_link.isConnected();
        const Result<Rows> done = m_link.script(
            changed.isEmpty() ? "COMMIT" : QString("NOTIFY %1, '%2'; COMMIT").arg(m_channel, noticeOf(changed)));
        m_inTransaction = false;
        if (!done && wasConnected && !m_link.isConnected() && !changed.isEmpty())
            return failed(Tr::tr("The connection to the database broke while saving, so this may or may not have been "
                                 "done. Look before you repeat it."));
        return done ? Result<>() : Failure(done.error());
    }

    void rollBack() override
    {
        m_inTransaction = false;
        if (m_link.isConnected())
            std::ignore = m_link.script("ROLLBACK");
    }

    Result<int> format() override
    {
        if (TRY(query("SELECT to_regclass('meta')", {})).at(0).isNull(0))
            return 0;
        if (!TRY(query("SELECT has_table_privilege('meta', 'SELECT')::int", {})).at(0).value(0).toBool())
            return refused(Tr::tr("%1: this role has no rights yet. The owner gives them with “bakenctl store grant”.")
                               .arg(name()));
        return TRY(query("SELECT MAX(value) FROM meta WHERE name = 'format'", {})).at(0).value(0).toInt();
    }

    Result<> migrate(const QStringList& statements, int format) override
    {
        for (const QString& statement : statements)
            TRY(m_link.script(statement));
        TRY(query("INSERT INTO meta VALUES ('format', ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                  {format}));
        return {};
    }

    Result<bool> mayAddTo(const QString& table) override
    {
        return TRY(query("SELECT has_table_privilege(?::text, 'INSERT')::int", {table})).at(0).value(0).toBool();
    }

    Result<News> news() override
    {
        // Whatever happened before listening, or while cut off, is not announced.
        if (!m_listens || !m_link.isConnected()) {
            TRY(reconnecting([this] { return m_link.script("LISTEN " + m_channel); }));
            m_listens = true;
            return News{true};
        }
        const Result<QStringList> payloads = m_link.notifications();
        if (!payloads)
            return news();
        News heard;
        for (const QString& payload : *payloads)
            addNotice(payload, heard);
        return heard;
    }

    qintptr newsSocket() const override { return m_link.socket(); }

    Result<QDateTime> time() override
    {
        const Rows rows = TRY(query("SELECT (extract(epoch FROM clock_timestamp()) * 1000)::bigint", {}));
        return QDateTime::fromMSecsSinceEpoch(rows.at(0).value(0).toLongLong(), QTimeZone::utc());
    }

    Result<bool> takeTurn(const QString& name, int patienceSeconds) override
    {
        m_hasTurn = TRY(query("SELECT pg_try_advisory_lock(" + lockKey(name) + ")::int", {})).at(0).value(0).toBool();
        if (m_hasTurn)
            TRY(m_link.script(QString("SET idle_session_timeout = '%1s'").arg(patienceSeconds)));
        return m_hasTurn;
    }

private:
    QString lockKey(const QString& name) const
    {
        return QString("hashtextextended('%1 %2', 0)").arg(m_channel, QString(name.toUtf8().toHex()));
    }

    /// A new connection would not have the transaction or the turn of the old one, so with either there is none.
    Result<Rows> reconnecting(const std::function<Result<Rows>()>& ask)
    {
        const bool mayReconnect = !m_inTransaction && !m_hasTurn;
        if (m_link.isConnected() || !mayReconnect)
            if (Result<Rows> rows = ask(); m_link.isConnected() || !mayReconnect)
                return rows;
        TRY(connect());
        return ask();
    }

    PostgresLink m_link;
    QString m_channel;
    bool m_inTransaction = false;
    bool m_hasTurn = false;
    bool m_listens = false;
};

} // namespace

Result<std::unique_ptr<Engine>> openPostgres(const QString& conninfo, const QString& folder)
{
    if (const QString fault = checkConninfo(conninfo); !fault.isEmpty())
        return badInput(fault);
    auto engine = std::make_unique<PostgresEngine>(conninfo, folder);
    TRY(engine->connect());
    return std::unique_ptr<Engine>(std::move(engine));
}

} // namespace baken
