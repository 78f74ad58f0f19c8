// Carries the outbox to one back end.
#pragma once

#include "core/backend/backend.h"
#include "core/base/clock.h"
#include "core/store/database.h"

namespace baken {

class Courier {
public:
    Courier(Database& store, Backend& backend, const Clock& clock) : m_store(store), m_backend(backend), m_clock(clock)
    {
    }

    /// Tries every pending order once, in order. An order that does not get through holds back the later ones of its
    /// own incident only. Gives the number still pending. Ends early once `keepGoing` says no.
    Result<int> deliverPending(const std::function<bool()>& keepGoing = [] { return true; });

    /// Records the result, and logs it if it differs from the last.
    Result<bool> testLink();

private:
    Result<> attempt(Delivery& delivery, const Order& order);
    Result<> carry(Delivery& delivery, const Page& page, bool mayTry);
    /// `subject` is the alert or incident in whose timeline it belongs.
    Result<> record(Delivery& delivery, const Outcome& outcome, bool isNews, const QString& subject);
    Result<> recordLink(bool works, const std::optional<QString>& news);

    Database& m_store;
    Backend& m_backend;
    const Clock& m_clock;
};

} // namespace baken
