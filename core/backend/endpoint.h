// One back end as the outbox knows it: how to reach it, and how much it can take.
#pragma once

#include "core/backend/backend.h"

namespace baken {

struct Endpoint {
    QString name;
    /// Where it leads, without secrets. The seats of a shared store must agree on it.
    QString address;
    bool carriesPages = false;
    int mostCallsAtOnce = 1;
    /// Whether a call is quicker after one that worked.
    bool keepsConnection = false;
    /// Each call gives a back end for the calling thread.
    std::function<std::unique_ptr<Backend>()> connect;
    /// For a network that can forget: what it accepted in another epoch must be written again. Else always 0.
    std::function<int()> epoch = [] { return 0; };
};

} // namespace baken
