#include "ui/shell/alarm_bar.h"

#include <QAccessible>
#include <QApplication>

namespace baken::ui {

AlarmBar::AlarmBar(Session& session)
    : m_session(session), m_banner(new Banner), m_test(makeButton("retest", Tr::tr("Test again")))
{
    setObjectName("panel");
    m_banner->setObjectName("alarm");
    m_banner->addControl(m_test);
    setLayout(padded(column({m_banner}), 8, 6));
    hide();
    connect(m_test, &QPushButton::clicked, &session, &Session::testLinks);
    for (const auto signal : {&Session::changed, &Session::ticked})
        connect(&session, signal, this, &AlarmBar::refresh);
}

void AlarmBar::refresh()
{
    QStringList failing;
    QStringList causes;
    for (const Link& link : m_session.situation().links) {
        if (healthOf(link, m_session.now(), m_session.site()->settings.linkTestSeconds) == LinkHealth::Failing) {
            failing << link.backend;
            causes << link.detail;
        }
    }
    const QString advice = failureAdvice(m_session.site()->settings);
    if (!m_session.problem().isEmpty())
        m_banner->tell(Tone::Bad, m_session.problem() + '\n' + advice);
    else if (!m_session.situation().readiness.maySend && !m_session.situation().accounts.empty())
        m_banner->tell(Tone::Warning, Tr::tr("Live mode cannot send until an administrator has finished its set-up."));
    else if (!failing.isEmpty())
        m_banner->tell(Tone::Bad, Tr::tr("The link to %1 fails, so messages wait in the outbox. %2")
                                          .arg(formatList(failing), causes.join("; ").left(160)) +
                                      '\n' + advice);
    else
        m_banner->tell(Tone::Warning, clockWarning(m_session.clock()));
    m_test->setVisible(!failing.isEmpty());
    setVisible(!m_banner->text().isEmpty());

    const QStringList before = std::exchange(m_failing, failing);
    if (std::ranges::any_of(failing, [&](const QString& backend) { return !before.contains(backend); })) {
        QApplication::beep();
        QApplication::alert(window());
        QAccessibleEvent alert(m_banner, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }
}

} // namespace baken::ui
