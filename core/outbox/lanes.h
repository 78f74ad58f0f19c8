// The threads on which the calls to one back end wait for their answers, so that none waits for another.
#pragma once

#include "core/backend/endpoint.h"

#include <QThread>

#include <condition_variable>
#include <list>
#include <mutex>

namespace baken {

/// Belongs to one thread. A lane has a back end of its own, and is made when no other is free.
class Lanes {
public:
    /// Runs on a lane. Gives whether the back end answered, so that its connection is open.
    using Call = std::function<bool(Backend&)>;
    /// A new order takes a lane whose connection is open; one that has failed before leaves those alone.
    enum class Need { OpenConnection, AnyLane };

    /// `freed` is called on a lane's thread when its call is over.
    Lanes(const Endpoint& endpoint, std::function<void()> freed);
    /// Waits for the calls that are under way.
    ~Lanes();
    Q_DISABLE_COPY_MOVE(Lanes)

    void start(Need need, Call call);
    int busy();
    bool hasOpenConnectionFree();

private:
    struct Lane {
        Call call;
        bool isBusy = false;
        bool isOpen = false;
        std::condition_variable wanted;
        std::unique_ptr<QThread> thread;
    };

    void run(Lane& lane);

    const Endpoint m_endpoint;
    const std::function<void()> m_freed;
    std::mutex m_mutex;
    std::list<Lane> m_lanes;
    bool m_isEnding = false;
};

} // namespace baken
