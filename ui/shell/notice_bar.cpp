#include "ui/shell/notice_bar.h"

#include <QAccessible>
#include <QEvent>

namespace baken::ui {

NoticeBar::NoticeBar(QWidget* over)
{
    setParent(over);
    setObjectName("notice");
    hide();
    QToolButton* close = makeIconButton("closeNotice", "close", Tr::tr("Close"));
    addControl(close);
    m_timer.setSingleShot(true);
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
    over->installEventFilter(this);
}

void NoticeBar::announce(Tone tone, const QString& text)
{
    tell(tone, text);
    m_age.start();
    place();
    tone == Tone::Good || tone == Tone::Neutral ? m_timer.start(6000 + 50 * static_cast<int>(text.size()))
                                                : m_timer.stop();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void NoticeBar::retire()
{
    if (isVisible() && m_age.hasExpired(1'000))
        hide();
}

void NoticeBar::place()
{
    const int width = std::min(640, parentWidget()->width() - 40);
    const int height = heightForWidth(width);
    setGeometry((parentWidget()->width() - width) / 3, parentWidget()->height() - height - 84, width, height);
    raise();
}

bool NoticeBar::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

} // namespace baken::ui
