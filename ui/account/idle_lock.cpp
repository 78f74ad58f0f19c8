#include "ui/account/idle_lock.h"

#include <QEvent>

namespace baken::ui {

IdleLock::IdleLock(Session& session, QObject* parent) : QObject(parent), m_session(session), m_lastInput(session.now())
{
    QCoreApplication::instance()->installEventFilter(this);
    connect(&session, &Session::ticked, this, [this] {
        const int minutes = m_session.site()->settings.lockAfterMinutes;
        if (minutes > 0 && m_lastInput.secsTo(m_session.now()) >= minutes * qint64{60})
            m_session.lock();
    });
}

bool IdleLock::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::KeyPress || type == QEvent::MouseButtonPress || type == QEvent::MouseMove ||
        type == QEvent::Wheel)
        m_lastInput = m_session.now();
    return false;
}

} // namespace baken::ui
