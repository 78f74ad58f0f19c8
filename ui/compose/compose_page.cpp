#include "ui/compose/compose_page.h"

#include "ui/compose/map_panel.h"
#include "ui/compose/message_panel.h"

namespace baken::ui {

ComposePage::ComposePage(Session& session) : m_document(new DraftDocument(session))
{
    auto* map = new MapPanel(session, *m_document);
    auto* message = new MessagePanel(session, *m_document);
    m_panel = message;
    setLayout(row({Growing{map}, makeRule(Qt::Vertical), message}, 0));
    m_document->setParent(this); // after the panels, so that it outlives them
    setFocusProxy(map);
    connect(message, &MessagePanel::submitted, this, &ComposePage::submitted);
}

void ComposePage::resizeEvent(QResizeEvent* /*event*/)
{
    m_panel->setFixedWidth(std::clamp(width() * 3 / 10, 440, 560));
}

} // namespace baken::ui
