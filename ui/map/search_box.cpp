#include "ui/map/search_box.h"

#include "core/geo/position_text.h"
#include "ui/map/address_search.h"
#include "ui/widgets/build.h"

#include <QKeyEvent>

namespace baken::ui {

SearchBox::SearchBox(Session& session)
    : m_session(session), m_list(named(new CardList, "searchResults", Tr::tr("Search results")))
{
    named(this, "search", Tr::tr("Search the map"));
    setPlaceholderText(Tr::tr("Place or address…"));
    setToolTip(Tr::tr("A place, address, postcode, “street / street”, “A15 hmp 45,2 re” or coordinates (Ctrl+F)"));
    addAction(icon("search", Tone::Neutral), LeadingPosition);
    // Not a window of its own, so that the field keeps the focus.
    m_popup = makeFrame("card", padded(column({m_list}), 2, 4));
    m_popup->setParent(this);
    m_popup->hide();
    m_list->setFocusPolicy(Qt::NoFocus);
    m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_popup->setFocusProxy(this);
    m_popup->setFocusPolicy(Qt::ClickFocus);
    connect(this, &QLineEdit::textEdited, this, &SearchBox::search);
    m_pause.setSingleShot(true);
    m_pause.setInterval(300);
    connect(&m_pause, &QTimer::timeout, this, &SearchBox::searchOnline);
    connect(m_list, &QListWidget::itemClicked, this, &SearchBox::take);
}

void SearchBox::search()
{
    m_takeWhenFound = false;
    m_worker.runLatest(
        this,
        [site = m_session.site(), query = text(), user = &m_session.meldkamer()] {
            return site->gazetteer.search(query, 6, homeBox(*user, *site->atlas).centre());
        },
        [this, query = text(), ticket = ++m_searches](const std::vector<SearchHit>& hits) {
            if (query != text() || ticket != m_searches)
                return;
            m_hits = hits;
            m_answered = query;
            const bool online = hasAddressService(m_session.site()->settings) && query.trimmed().size() > 3 &&
                                !parsePosition(query) && std::ranges::count(hits, "address", &SearchHit::kind) == 0;
            m_onlineNote = online ? Tr::tr("Looking for addresses…") : QString();
            online ? m_pause.start() : m_pause.stop();
            m_list->clear();
            list();
            if (m_takeWhenFound)
                take();
        });
}

// Addresses go under the offline results, so that nothing moves under a finger that is about to press Enter.
void SearchBox::searchOnline()
{
    m_onlineWorker.runLatest(
        this,
        [site = m_session.site(), query = text(), wanted = m_onlineWorker.whileLatest()] {
            return searchAddresses(site->settings, query, wanted);
        },
        [this, query = text()](const Result<std::vector<SearchHit>>& found) {
            if (query != text() || m_onlineNote.isEmpty() || !m_popup->isVisible())
                return;
            for (const SearchHit& hit : found.value_or(std::vector<SearchHit>()))
                if (std::ranges::count(m_hits, hit.name, &SearchHit::name) == 0)
                    m_hits.push_back(hit);
            m_onlineNote = found ? QString() : Tr::tr("Addresses cannot be looked up now.");
            list();
            if (std::exchange(m_takeWhenFound, false))
                take();
        });
}

void SearchBox::list()
{
    std::vector<Card> cards;
    cards.reserve(m_hits.size() + 1);
    for (const SearchHit& hit : m_hits)
        cards.push_back({QString::number(cards.size()), hit.name, hit.description});
    if (!m_onlineNote.isEmpty())
        cards.push_back({{}, m_onlineNote});
    if (cards.empty())
        cards.push_back({{}, m_session.site()->gazetteer.whyNothingFor(text())});
    m_list->setCards(cards);
    int rows = 12;
    for (int i = 0; i < m_list->count(); ++i)
        rows += m_list->sizeHintForRow(i);
    m_popup->setParent(window());
    m_popup->setGeometry({mapTo(window(), rect().bottomLeft() + QPoint(0, 4)), QSize(std::max(width(), 380), rows)});
    m_popup->setVisible(!text().trimmed().isEmpty() && isVisible());
    m_popup->raise();
}

void SearchBox::take()
{
    // With nothing to take yet, Enter waits for the addresses.
    m_takeWhenFound = m_list->currentId().isEmpty() && !m_onlineNote.isEmpty();
    if (m_list->currentId().isEmpty())
        return;
    const SearchHit hit = m_hits.at(m_list->currentId().toUInt());
    showChosen(hit);
    emit chosen(hit);
}

void SearchBox::showChosen(const SearchHit& hit)
{
    m_pause.stop();
    m_answered.clear();
    m_popup->hide();
    setText(hit.name);
    selectAll();
}

void SearchBox::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up) {
        m_popup->isVisible() ? m_list->step(event->key() == Qt::Key_Down ? 1 : -1) : search();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        // Enter may come before the answer to the last letter.
        if (m_answered == text()) {
            take();
        } else {
            search();
            m_takeWhenFound = true;
        }
    } else if (event->key() == Qt::Key_Escape) {
        m_popup->hide();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void SearchBox::focusOutEvent(QFocusEvent* event)
{
    m_popup->hide();
    QLineEdit::focusOutEvent(event);
}

void SearchBox::hideEvent(QHideEvent* /*event*/)
{
    m_popup->hide();
}

} // namespace baken::ui
