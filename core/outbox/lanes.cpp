#include "core/outbox/lanes.h"

namespace baken {

Lanes::Lanes(const Endpoint& endpoint, std::function<void()> freed) : m_endpoint(endpoint), m_freed(std::move(freed)) {}

Lanes::~Lanes()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isEnding = true;
    }
    for (Lane& lane : m_lanes) {
        lane.wanted.notify_one();
        lane.thread->wait();
    }
}

void Lanes::start(Need need, Call call)
{
    const std::scoped_lock lock(m_mutex);
    const auto findFree = [this](bool isOpen) {
        return std::ranges::find_if(m_lanes, [&](const Lane& lane) { return !lane.isBusy && lane.isOpen == isOpen; });
    };
    auto lane = need == Need::OpenConnection ? findFree(true) : m_lanes.end();
    if (lane == m_lanes.end())
        lane = findFree(false);
    if (lane == m_lanes.end() && std::ssize(m_lanes) >= m_endpoint.mostCallsAtOnce)
        lane = findFree(true);
    if (lane == m_lanes.end()) {
        lane = m_lanes.emplace(m_lanes.end());
        lane->thread.reset(QThread::create([this, made = &*lane] { run(*made); }));
        lane->thread->start();
    }
    lane->call = std::move(call);
    lane->isBusy = true;
    lane->wanted.notify_one();
}

int Lanes::busy()
{
    const std::scoped_lock lock(m_mutex);
    return static_cast<int>(std::ranges::count_if(m_lanes, &Lane::isBusy));
}

bool Lanes::hasOpenConnectionFree()
{
    const std::scoped_lock lock(m_mutex);
    return std::ranges::any_of(m_lanes, [](const Lane& lane) { return lane.isOpen && !lane.isBusy; });
}

void Lanes::run(Lane& lane)
{
    const std::unique_ptr<Backend> backend = m_endpoint.connect();
    for (;;) {
        {
            std::unique_lock lock(m_mutex);
            lane.wanted.wait(lock, [&] { return lane.isBusy || m_isEnding; });
            if (!lane.isBusy)
                return;
        }
        const bool wasAnswered = lane.call(*backend);
        {
            const std::scoped_lock lock(m_mutex);
            lane.isOpen = wasAnswered && m_endpoint.keepsConnection;
            lane.isBusy = false;
        }
        m_freed();
    }
}

} // namespace baken
