#include "core/store/database.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/store/transfer.h"

#include <QJsonDocument>
#include <QTimeZone>

namespace baken {

namespace {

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

QStringList migrationTo(int format, Dialect dialect)
{
    const QString file =
        QString("migrations/%1.%2.sql").arg(format).arg(dialect == Dialect::Sqlite ? "sqlite" : "postgresql");
    // An empty line ends a statement, since a trigger has semicolons of its own.
    return QString(resource(file)).trimmed().split("\n\n");
}

} // namespace

Result<std::unique_ptr<Database>> Database::open(const StoreAddress& address, Mode mode)
{
    auto engine = TRY(address.isShared() ? openPostgres(address.postgresql, address.folder) : openSqlite(address.file));
    std::unique_ptr<Database> store(new Database(std::move(engine)));
    const int format = TRY(store->engine().format());
    if (format > storeFormat)
        return failed(Tr::tr("%1 was made by a newer version of Baken.").arg(store->name()));
    if (format > 0 && TRY(store->meta("mode")) != modeNames()[mode])
        return failed(
            Tr::tr("%1: this store belongs to the other mode. Training and live never share one.").arg(store->name()));
    if (format < storeFormat)
        TRY(store->transaction([&] { return store->migrate(mode); }));
    return store;
}

Result<> Database::migrate(Mode mode)
{
    for (int format = TRY(m_engine->format()) + 1; format <= storeFormat; ++format)
        TRY(m_engine->migrate(migrationTo(format, m_engine->dialect()), format));
    if (const QString role = TRY(meta("seat-role")); !role.isEmpty())
        TRY(grantSeatRole(*this, role));
    return setMeta("mode", modeNames()[mode]);
}

Result<Rows> Database::query(const QString& sql, const QVariantList& values)
{
    QVariantList stored;
    std::ranges::transform(values, std::back_inserter(stored), storable);
    return m_engine->query(sql, stored);
}

Result<> Database::execute(const QString& sql, const QVariantList& values)
{
    TRY(query(sql, values));
    return {};
}

Result<> Database::write(Topic topic, const QString& sql, const QVariantList& values)
{
    m_changed.topics << topic;
    return execute(sql, values);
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
    return write(Topic::Other, "INSERT INTO meta VALUES (?, ?) ON CONFLICT (name) DO UPDATE SET value = excluded.value",
                 {name, value});
}

Result<> Database::begin(Engine::Access access)
{
    if (m_depth == 0) {
        m_changed = {};
        m_isWriting = access == Engine::Access::Write;
    }
    TRY(m_depth == 0 ? m_engine->begin(access) : execute("SAVEPOINT inner_work"));
    ++m_depth;
    return {};
}

Result<> Database::commitHeld()
{
    if (!m_isHeld || m_depth > 1)
        return {};
    TRY(m_engine->commit(m_changed));
    m_isHeld = false;
    m_depth = 0;
    return {};
}

void Database::endHolding()
{
    m_holdsCommit = false;
    if (std::exchange(m_isHeld, false))
        rollBack();
}

Result<> Database::commit()
{
    if (m_depth == 1 && m_isWriting && m_holdsCommit) {
        m_isHeld = true;
        return {};
    }
    TRY(m_depth == 1 ? m_engine->commit(m_changed) : execute("RELEASE inner_work"));
    --m_depth;
    return {};
}

void Database::rollBack()
{
    if (--m_depth == 0)
        m_engine->rollBack();
    else if (execute("ROLLBACK TO inner_work"))
        std::ignore = execute("RELEASE inner_work");
}

Failure damagedStore(const QString& name, const QString& cause)
{
    return failed(Tr::tr("%1: the store is damaged (%2). Restore it from a backup.").arg(name, cause));
}

QDateTime timeOf(const QVariant& milliseconds)
{
    return QDateTime::fromMSecsSinceEpoch(milliseconds.toLongLong(), QTimeZone::utc());
}

QJsonObject recordOf(const Row& row, const char* column)
{
    return QJsonDocument::fromJson(row.value(column).toByteArray()).object();
}

} // namespace baken
