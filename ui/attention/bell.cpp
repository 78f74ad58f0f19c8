#include "ui/attention/bell.h"

#include "ui/attention/chime.h"

#include <QApplication>
#include <QDBusConnection>
#include <QDBusMessage>

namespace baken::ui {

Bell::Bell(Session& session, QWidget* parent) : QObject(parent), m_session(session), m_parent(parent)
{
    m_repeat.setInterval(std::chrono::seconds(5));
    connect(&m_repeat, &QTimer::timeout, this, &Bell::ring);
}

void Bell::hear(const Matters& matters)
{
    QSet<QString> present;
    bool hasNews = false;
    for (const Matter& matter : matters) {
        present << matter.key;
        if (!matter.calls || m_known.contains(matter.key))
            continue;
        hasNews = true;
        m_unheard << matter.key;
        notifyDesktop(matter.text);
    }
    m_known = present;
    m_unheard.intersect(present);
    if (hasNews)
        ring();
}

void Bell::acknowledge(const Matter& matter)
{
    m_unheard.remove(matter.key);
}

void Bell::acknowledgeAll()
{
    m_unheard.clear();
}

void Bell::ring()
{
    if (!isRinging()) {
        m_repeat.stop();
        return;
    }
    m_repeat.start();
    m_speaker.runLatest(this, playChime, [](bool wasPlayed) {
        if (!wasPlayed)
            QApplication::beep();
    });
    QApplication::alert(m_parent->window());
    emit rang();
}

void Bell::notifyDesktop(const QString& text)
{
    // Nothing of an exercise may appear outside the window that says so.
    if (m_session.isTraining())
        return;
    m_bus.post([text] {
        constexpr auto service = "org.freedesktop.Notifications";
        constexpr uchar critical = 2;
        QDBusMessage call =
            QDBusMessage::createMethodCall(service, "/org/freedesktop/Notifications", service, "Notify");
        call << "Baken" << 0U << "baken" << "Baken" << text.toHtmlEscaped() << QStringList()
             << QVariantMap{{"urgency", QVariant::fromValue(critical)}, {"desktop-entry", "baken"}} << -1;
        QDBusConnection::sessionBus().send(call);
    });
}

} // namespace baken::ui
