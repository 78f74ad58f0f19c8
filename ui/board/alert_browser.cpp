#include "ui/board/alert_browser.h"

namespace baken::ui {

AlertBrowser::AlertBrowser(Session& session) : m_session(session) {}

void AlertBrowser::setUp(const QString& listName, const QString& title, QWidget* whenEmpty, QLayout* actions)
{
    m_list = named(new CardList, listName, title);
    m_view = new AlertView(m_session, actions);
    QWidget* side = makeFrame("panel", column({padded(row({makeLabel(title, "title")}), 14, 12), Growing{m_list}}, 0));
    side->setMinimumWidth(330);
    side->setMaximumWidth(440);
    addWidget(whenEmpty);
    addWidget(makeFrame({}, row({Growing{side, 1}, makeRule(Qt::Vertical), Growing{m_view, 3}}, 0)));
    setFocusProxy(m_list);
    connect(m_list, &QListWidget::currentRowChanged, this, &AlertBrowser::showChosen);
    connect(&m_session, &Session::changed, this, &AlertBrowser::refresh);
    connect(&m_session, &Session::ticked, this, [this] {
        if (isVisible() && !m_list->currentId().isEmpty()) {
            m_list->setCards(cards());
            showActions(m_view->alert());
        }
    });
}

void AlertBrowser::choose(const QString& alertId)
{
    m_list->setCards(cards());
    m_list->choose(alertId);
    refresh();
}

void AlertBrowser::refresh()
{
    if (!isVisible())
        return;
    m_list->setCards(cards());
    setCurrentIndex(m_list->currentId().isEmpty() ? 0 : 1);
    showChosen();
}

void AlertBrowser::showChosen()
{
    if (const Alert* alert = m_session.situation().find(m_list->currentId())) {
        m_view->showAlert(*alert);
        showActions(*alert);
    }
}

void AlertBrowser::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace baken::ui
