#include "ui/session/desk_thread.h"

namespace baken::ui {

DeskThread::DeskThread(SitePtr site, const Clock& clock, std::function<void()> heard, Dispatcher::Listener dispatched)
    : m_site(std::move(site)), m_clock(clock), m_heard(std::move(heard)), m_dispatched(std::move(dispatched))
{
}

Result<DeskClient*> DeskThread::desk()
{
    if (!m_desk) {
        m_desk = TRY(DeskClient::open(m_site, m_clock));
        m_desk->keepGoingWhile([this] { return std::chrono::steady_clock::now() < m_givesUp.load(); });
    }
    if (!m_dispatcher && !m_site->isSeat())
        m_dispatcher = std::make_unique<Dispatcher>(m_site, m_clock, m_dispatched);
    return m_desk.get();
}

DeskThread::Look DeskThread::look(bool thoroughly)
{
    const Result<DeskClient*> opened = desk();
    const Result<bool> changed = opened ? (*opened)->look(thoroughly) : Failure(opened.error());
    watchSocket();
    if (!changed)
        return {.situation = Result<Situation>(Failure(changed.error()))};
    if (!*changed)
        return {};
    return {.situation = m_desk->situation(), .site = m_site->isSeat() ? m_desk->site() : nullptr};
}

void DeskThread::actAs(const Pass& pass)
{
    if (m_desk)
        m_desk->actAs(pass);
}

// A connection that was made again may have another socket, and one that is lost has none.
void DeskThread::watchSocket()
{
    const qintptr socket = m_desk ? m_desk->newsSocket() : -1;
    if (m_notifier && m_notifier->socket() == socket && m_notifier->isEnabled())
        return;
    if (m_notifier) {
        m_notifier->setEnabled(false);
        std::exchange(m_notifier, nullptr)->deleteLater();
    }
    if (socket < 0)
        return;
    m_notifier = new QSocketNotifier(socket, QSocketNotifier::Read);
    QObject::connect(m_notifier, &QSocketNotifier::activated, m_notifier, m_heard);
}

void DeskThread::retireDispatcher()
{
    m_retirer.post([old = std::make_shared<std::unique_ptr<Dispatcher>>(std::move(m_dispatcher))] { old->reset(); });
}

void DeskThread::setSite(const SitePtr& site)
{
    const SitePtr before = std::exchange(m_site, site);
    // The dispatcher follows the settings by itself, but stays with its store.
    if (site->store() != before->store()) {
        retireDispatcher();
        close();
    } else if (m_desk) {
        m_desk->setSite(site);
    }
}

void DeskThread::wakeDispatcher()
{
    if (m_dispatcher)
        m_dispatcher->wake();
}

void DeskThread::testLinks()
{
    if (m_dispatcher)
        m_dispatcher->testLinksNow();
    else if (m_desk)
        m_desk->testServerLinks();
}

void DeskThread::windDown()
{
    m_givesUp = std::chrono::steady_clock::now() + std::chrono::seconds(3);
}

void DeskThread::close()
{
    delete m_notifier;
    m_dispatcher.reset();
    if (m_desk)
        m_desk->dropPass();
    m_desk.reset();
}

} // namespace baken::ui
