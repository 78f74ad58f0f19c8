#include "ui/shell/veil.h"

#include "ui/widgets/build.h"

#include <QEvent>

namespace baken::ui {

Veil::Veil(Session& session, QStackedWidget* pages)
    : QFrame(pages), m_session(session), m_pages(pages), m_text(makeLabel({}, "title"))
{
    setObjectName("veil");
    m_text->setAlignment(Qt::AlignCenter);
    setLayout(column(
        {Stretch{}, row({Stretch{}, makeFrame("card", padded(column({m_text}), 28, 20)), Stretch{}}), Stretch{}}));
    hide();
    pages->installEventFilter(this);
    connect(pages, &QStackedWidget::currentChanged, this, &Veil::refresh);
    connect(&session, &Session::changed, this, &Veil::refresh);
}

void Veil::refresh()
{
    const QDateTime since = m_session.lastRead();
    m_text->setText(Tr::tr("Not current") + '\n' +
                    (since.isValid()
                         ? Tr::tr("This is how things stood at %1.").arg(dutchTime(since).toString("HH:mm:ss"))
                         : Tr::tr("This seat has not been able to read anything yet.")));
    setVisible(m_session.isCutOff() && m_pages->currentIndex() > 0);
    setGeometry(m_pages->rect());
    raise();
}

bool Veil::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize)
        setGeometry(m_pages->rect());
    return false;
}

} // namespace baken::ui
