// One connection to a store, in a file or on a server. It belongs to the thread that opened it.
#pragma once

#include "core/base/store_address.h"
#include "core/message/message.h"
#include "core/store/engine.h"

#include <QJsonObject>
#include <QScopeGuard>

namespace baken {

class Database {
public:
    /// Makes or migrates the store as needed. Refuses, untouched, one of the other mode or of a newer release.
    static Result<std::unique_ptr<Database>> open(const StoreAddress& address, Mode mode);

    QString name() const { return m_engine->name(); }
    Engine& engine() { return *m_engine; }

    /// Values go in by the ? marks only, never into the SQL itself. Times become milliseconds, booleans 0 or 1, and
    /// JSON objects text.
    Result<Rows> query(const QString& sql, const QVariantList& values = {});
    Result<> execute(const QString& sql, const QVariantList& values = {});
    /// The same for a change to the content, which other seats are told of when the transaction commits.
    Result<> write(Topic topic, const QString& sql, const QVariantList& values = {});
    /// The first column of the first row; null if there is none.
    Result<QVariant> value(const QString& sql, const QVariantList& values = {});
    /// Names an alert or page that this transaction changes, so that other seats need read only that.
    void announce(const QString& subject) { m_changed.subjects << subject; }

    /// Runs the work with the store locked against other writers, and keeps all of it or, if it fails, none.
    /// It is on disk when this returns, unless it is inside another transaction, whose fate it then shares.
    template <typename Work>
    auto transaction(const Work& work) -> decltype(work())
    {
        return atomically(Engine::Access::Write, work);
    }

    /// Runs work that only reads on one unchanging view of the store.
    template <typename Work>
    auto reading(const Work& work) -> decltype(work())
    {
        return atomically(Engine::Access::Read, work);
    }

    /// From here on, the first write transaction that succeeds stays open and takes in those after it. That lets a
    /// caller add to work whose transaction it does not own.
    void holdCommit() { m_holdsCommit = true; }
    /// Commits what is held, so that long work need not keep other writers waiting. The holding goes on.
    Result<> commitHeld();
    /// Ends the holding, and takes back what is still held.
    void endHolding();

    bool isInTransaction() const { return m_depth > 0; }
    Result<QString> meta(const QString& name);
    Result<> setMeta(const QString& name, const QString& value);
    Failure damaged(const QString& cause) const { return damagedStore(name(), cause); }

private:
    explicit Database(std::unique_ptr<Engine> engine) : m_engine(std::move(engine)) {}
    Result<> migrate(Mode mode);
    Result<> begin(Engine::Access access);
    Result<> commit();
    void rollBack();

    template <typename Work>
    auto atomically(Engine::Access access, const Work& work) -> decltype(work())
    {
        TRY(begin(access));
        auto undo = qScopeGuard([this] { rollBack(); });
        auto result = work();
        if (result) {
            TRY(commit());
            undo.dismiss();
        }
        return result;
    }

    std::unique_ptr<Engine> m_engine;
    News m_changed;
    int m_depth = 0;
    bool m_isWriting = false;
    bool m_holdsCommit = false;
    bool m_isHeld = false;
};

QDateTime timeOf(const QVariant& milliseconds);
/// The JSON in the column "record".
QJsonObject recordOf(const Row& row, const char* column = "record");

} // namespace baken
