#include "ui/session/worker.h"

namespace baken::ui {

Worker::Worker()
{
    m_away.moveToThread(&m_thread);
}

Worker::~Worker()
{
    ++m_latest;
    if (m_thread.isRunning())
        post([this] { m_thread.quit(); });
    m_thread.wait();
}

void Worker::post(std::function<void()> job)
{
    if (!m_thread.isRunning())
        m_thread.start();
    QMetaObject::invokeMethod(&m_away, std::move(job), Qt::QueuedConnection);
}

} // namespace baken::ui
