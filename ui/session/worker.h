// Runs jobs in order on a thread of its own, so that the window never waits.
#pragma once

#include <QPointer>
#include <QThread>

#include <atomic>
#include <memory>

namespace baken::ui {

class Worker {
public:
    Worker();
    /// Finishes the jobs that are queued; their results are dropped.
    ~Worker();
    Q_DISABLE_COPY_MOVE(Worker)

    /// Hands the job's result to `done` on the window's thread, unless `receiver` is gone by then.
    template <typename Job, typename Done>
    void run(QObject* receiver, Job job, Done done)
    {
        post([this, guard = QPointer(receiver), job = std::move(job), done = std::move(done)] {
            QMetaObject::invokeMethod(&m_home, [guard, done, result = job()] {
                if (guard)
                    done(result);
            });
        });
    }

    /// For input that keeps changing: the job is skipped if another has come by the time its turn comes.
    template <typename Job, typename Done>
    void runLatest(QObject* receiver, Job job, Done done)
    {
        run(
            receiver,
            [this, ticket = ++m_latest, job = std::move(job)] {
                return ticket == m_latest ? std::make_optional(job()) : std::nullopt;
            },
            [done = std::move(done)](const auto& result) {
                if (result)
                    done(*result);
            });
    }

    /// For a long job given to runLatest() next: says no once another has come, or the worker is ending.
    std::function<bool()> whileLatest() const
    {
        return [this, ticket = m_latest + 1] { return ticket == m_latest; };
    }

    void post(std::function<void()> job);

private:
    QObject m_home;
    QThread m_thread;
    QObject m_away;
    std::atomic<quint64> m_latest = 0;
};

} // namespace baken::ui
