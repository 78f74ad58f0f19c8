#include "ui/paging/page_history.h"

#include "ui/widgets/build.h"
#include "ui/widgets/labels.h"

#include <QTabWidget>

namespace baken::ui {

PageHistory::PageHistory(Session& session)
    : m_session(session),
      m_pages(new PageList(session)),
      m_pager(named(new QComboBox, "whichPager", Tr::tr("Whose pager"))),
      m_received(column({}, 6))
{
    auto* tabs = named(new QTabWidget, "pageTabs", Tr::tr("Pages"));
    tabs->addTab(makeScrolling(padded(column({m_pages, Stretch{}}), 0, 8)), Tr::tr("Sent"));
    m_pager->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    tabs->addTab(makeFrame("pagerView",
                           padded(column({m_pager, Growing{makeScrolling(column({m_received, Stretch{}}))}}), 0, 8)),
                 Tr::tr("Pager"));
    tabs->setTabVisible(1, session.isTraining());
    setLayout(padded(column({tabs}), 10, 6));
    setFixedWidth(400);

    connect(m_pager, &QComboBox::activated, this, &PageHistory::refresh);
    for (const auto signal : {&Session::changed, &Session::ticked})
        connect(&session, signal, this, &PageHistory::refresh);
}

void PageHistory::refresh()
{
    if (!isVisible())
        return;
    std::vector<Page> pages = m_session.situation().pages;
    std::erase_if(pages, [this](const Page& page) { return !checkActsFor(m_session.account(), page.meldkamer); });
    m_pages->showPages(pages);

    std::erase_if(pages, [](const Page& page) { return std::ranges::none_of(page.deliveries, &Delivery::isTaken); });
    if (m_pager->count() == 0)
        m_pager->addItem(Tr::tr("A scanner, which hears everything"), 0);
    QStringList heard;
    for (auto page = pages.rbegin(); page != pages.rend() && m_session.isTraining(); ++page) {
        for (const Recipient& recipient : page->recipients)
            if (m_pager->findData(recipient.capcode.value) < 0)
                m_pager->addItem(recipient.name, recipient.capcode.value);
        if (m_pager->currentIndex() == 0 ||
            std::ranges::count(page->capcodes(), Capcode{m_pager->currentData().toLongLong()}) > 0)
            heard << dutchTime(page->sent).toString("HH:mm dd-MM") + '\n' + page->text;
    }
    if (std::exchange(m_heard, heard) == heard)
        return;
    clearLayout(m_received);
    for (const QString& text : heard.isEmpty() ? QStringList(Tr::tr("No messages")) : heard)
        m_received->addWidget(makePagerScreen("lcd", text));
}

void PageHistory::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace baken::ui
