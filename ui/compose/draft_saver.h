// Keeps one draft on disk as it is typed.
#pragma once

#include "ui/session/session.h"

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
    Result<Saved> save(DeskClient& desk, const Draft& draft) const;

    /// Of several saves in the queue only the last need be done.
    quint64 takeTicket() const { return ++m_state->latest; }
    bool isLatest(quint64 ticket) const { return ticket == m_state->latest; }

private:
    struct State {
        QString id;
        int revision = 0;
        std::atomic<quint64> latest = 0;
    };
    std::shared_ptr<State> m_state = std::make_shared<State>();
};

} // namespace baken::ui
