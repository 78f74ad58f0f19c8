#include "ui/compose/book_popup.h"

#include "ui/widgets/build.h"

#include <QKeyEvent>

namespace baken::ui {

BookPopup::BookPopup(QWidget* parent, MessageBook book, Kind kind)
    : QFrame(parent, Qt::Popup),
      m_book(std::move(book)),
      m_kind(kind),
      m_search(named(new QLineEdit, "bookSearch", Tr::tr("Search the message book"))),
      m_list(named(new CardList, "bookList", Tr::tr("Message book")))
{
    setObjectName("card");
    setAttribute(Qt::WA_DeleteOnClose);
    m_search->setPlaceholderText(Tr::tr("Search, for example “smoke” or “112”"));
    m_search->addAction(icon("search", Tone::Neutral), QLineEdit::LeadingPosition);
    m_list->setFocusPolicy(Qt::NoFocus);
    QLabel* credit = makeParagraph(Tr::tr("Prescribed texts: Inzet- en Beleidskader NL-Alert 2025 (Ministry of Justice "
                                          "and Security) and the 112 playbook of 2019."),
                                   "small");
    setLayout(padded(column({m_search, Growing{m_list}, credit}, 6), 8, 8));
    connect(m_search, &QLineEdit::textChanged, this, &BookPopup::list);
    connect(m_list, &QListWidget::itemClicked, this, &BookPopup::take);
    list();
    m_search->setFocus();
}

void BookPopup::list()
{
    std::vector<Card> cards;
    QString group;
    for (const Template* entry : m_book.search(m_search->text())) {
        if (entry->isAllClear != (m_kind == Kind::AllClear))
            continue;
        if (m_search->text().isEmpty() && std::exchange(group, entry->group.shown()) != entry->group.shown())
            cards.push_back({{}, group});
        const bool prescribed = !entry->prescribedIn.isEmpty();
        const QString origin = entry->own ? Tr::tr("own text") : Tr::tr("Baken's text");
        cards.push_back({entry->id, entry->title.shown(), entry->message.dutch(),
                         prescribed ? Tr::tr("prescribed · %1").arg(entry->prescribedIn) : origin,
                         prescribed ? Tone::Good : Tone::Neutral});
    }
    if (cards.empty())
        cards.push_back({{}, Tr::tr("Nothing found. You can also write the message yourself.")});
    m_list->clear();
    m_list->setCards(cards);
}

void BookPopup::take()
{
    if (const Template* entry = m_book.find(m_list->currentId())) {
        close();
        emit chosen(*entry);
    }
}

void BookPopup::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up)
        m_list->step(event->key() == Qt::Key_Down ? 1 : -1);
    else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        take();
    else
        QFrame::keyPressEvent(event);
}

} // namespace baken::ui
