// Gets one draft into the store as it is typed, and keeps it in a file on this machine while the store does not have
// it.
#pragma once

#include "ui/session/session.h"

#include <mutex>

namespace baken::ui {

/// Copies refer to the same stored alert, so that a job in the desk's queue can take one along.
class DraftSaver {
public:
    /// For a draft that is not in the store yet.
    DraftSaver() = default;
    explicit DraftSaver(const Alert& stored);

    struct Saved {
        QString id;
        /// Why the draft was saved as a new one: someone else had changed or sent the old one.
        QString conflict;
    };

    /// For the desk's thread.
    Result<Saved> save(DeskClient& desk, const Draft& draft, quint64 ticket = 0) const;

    /// Of several saves in the queue only the last need be done.
    quint64 takeTicket() const { return ++m_state->latest; }
    bool isLatest(quint64 ticket) const { return ticket == m_state->latest; }

    /// Unless that ticket has been saved meanwhile. Saving the latest removes the file.
    void keepLocally(const Site& site, const Draft& draft, quint64 ticket) const;
    /// What earlier runs have left, oldest first.
    static std::vector<std::pair<DraftSaver, Draft>> keptLocally(const Site& site);

    bool operator==(const DraftSaver&) const = default;

private:
    struct State {
        std::atomic<quint64> latest = 0;
        std::mutex mutex;
        QString id;
        int revision = 0;
        quint64 saved = 0;
        QString file;
    };
    std::shared_ptr<State> m_state = std::make_shared<State>();
};

} // namespace baken::ui
