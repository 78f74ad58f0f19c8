#include "ui/shell/bell.h"

#include <QApplication>
#include <QDBusConnection>
#include <QDBusMessage>

namespace baken::ui {

Bell::Bell(Session& session, QWidget* window) : QObject(window), m_session(session), m_window(window)
{
    connect(&session, &Session::changed, this, &Bell::listen);
}

void Bell::listen()
{
    if (!m_session.isLoaded())
        return;
    const Account account = m_session.account();
    const QStringList served = m_session.served();
    QSet<QString> waiting;
    for (const Alert& alert : m_session.situation().alerts) {
        if (std::ranges::none_of(served, [&](const QString& meldkamer) { return waitsAt(alert, meldkamer); }))
            continue;
        const QString key = alert.id + QString::number(alert.revision);
        waiting << key;
        const bool decides = alert.state == State::Submitted;
        // An officer's screen has usually locked itself by then.
        const bool isForUser =
            m_session.isLocked() || (account.has(decides ? Role::Decider : Role::Sender) && alert.by != account.name);
        if (m_known && !m_known->contains(key) && isForUser)
            ring(decides ? Tr::tr("An NL-Alert waits for a decision") : Tr::tr("An NL-Alert is ready to be sent"),
                 alert.draft.title());
    }
    m_known = waiting;
}

void Bell::ring(const QString& title, const QString& text)
{
    QApplication::beep();
    QApplication::alert(m_window);
    emit rang(title + ": " + text);
    // Nothing of an exercise may appear outside the window that says so.
    if (m_session.isTraining())
        return;
    m_bus.post([title, text] {
        constexpr auto service = "org.freedesktop.Notifications";
        constexpr uchar critical = 2;
        QDBusMessage call =
            QDBusMessage::createMethodCall(service, "/org/freedesktop/Notifications", service, "Notify");
        call << "Baken" << 0U << "baken" << title << text.toHtmlEscaped() << QStringList()
             << QVariantMap{{"urgency", QVariant::fromValue(critical)},
                            {"sound-name", "alarm-clock-elapsed"},
                            {"desktop-entry", "baken"}}
             << -1;
        QDBusConnection::sessionBus().send(call);
    });
}

} // namespace baken::ui
