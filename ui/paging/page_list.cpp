#include "ui/paging/page_list.h"

#include "core/desk/paging/pages.h"
#include "ui/board/status_text.h"
#include "ui/theme/icons.h"
#include "ui/widgets/build.h"
#include "ui/widgets/labels.h"

#include <QPushButton>

#include <ranges>

namespace baken::ui {

namespace {

Status pageStatus(const Delivery& delivery, const QDateTime& now)
{
    if (isUnderWay(delivery, now))
        return {delivery.backend + ": " + Tr::tr("under way"), Tone::Warning};
    const QString text = delivery.backend + ": " + deliveryLabel(delivery) +
                         (delivery.detail.isEmpty() ? QString() : " · " + delivery.detail);
    if (delivery.state == DeliveryState::Accepted)
        return {text, Tone::Good};
    return {text, delivery.isPending() && delivery.detail.isEmpty() ? Tone::Warning : Tone::Bad};
}

} // namespace

QLabel* makePagerScreen(const QString& name, const QString& text)
{
    return named(makeParagraph(text), name, {});
}

QString pageWarning(const QString& typed)
{
    QStringList warnings;
    if (const QStringList details = personalDetailsIn(typed); !details.isEmpty())
        warnings << Tr::tr("Anyone can receive P2000, and this looks personal: %1.").arg(formatList(details));
    if (const QStringList lost = lostOnPagers(typed); !lost.isEmpty())
        warnings << Tr::tr("A pager shows a question mark for %1.").arg(formatList(lost));
    return warnings.join(' ');
}

PageList::PageList(Session& session) : m_session(session)
{
    named(this, "pages", Tr::tr("Pages"));
    setLayout(column({}, 8));
}

void PageList::showPages(const std::vector<Page>& pages)
{
    QStringList states{m_session.account().id};
    for (const Page& page : pages)
        states << (page.needsDecision(m_session.now()) ? "open" : "");
    if (pages == m_pages && states == m_states)
        return;
    m_pages = pages;
    m_states = states;
    clearLayout(layout());
    for (const Page& page : pages | std::views::reverse)
        layout()->addWidget(makeCard(page));
    if (pages.empty())
        layout()->addWidget(makeParagraph(Tr::tr("Nothing has been paged yet."), "muted"));
}

QWidget* PageList::makeCard(const Page& page)
{
    const QDateTime now = m_session.now();
    QStringList names;
    std::ranges::transform(page.recipients, std::back_inserter(names), &Recipient::name);
    QHBoxLayout* head = row(
        {Growing{makeParagraph(dutchTime(page.sent).toString("HH:mm:ss") + " · " + formatList(names, 2), "small")}});
    QVBoxLayout* card = column({head, makeParagraph(page.text, "strong")}, 3);
    for (const Delivery& delivery : page.deliveries) {
        const Status status = pageStatus(delivery, now);
        card->addLayout(
            row({new IconLabel(toneIcon(status.tone), 15), Growing{makeParagraph(status.text, "small")}}, 5));
    }

    if (const QString missed = describeMissed(page); !missed.isEmpty())
        card->addWidget(makeParagraph(missed, "small"));

    const Account account = m_session.account();
    const auto offer = [&](const QString& name, const QString& text, const auto& job) {
        QPushButton* button = makeButton(name, text, "fix");
        button->setAccessibleName(text + ": " + page.text);
        button->setEnabled(account.has(Role::Sender) && checkActsFor(account, page.meldkamer));
        connect(button, &QPushButton::clicked, this, [this, job] { m_session.actAtOnce(job); });
        return button;
    };
    if (page.withdrawn)
        head->addWidget(makeLabel(Tr::tr("withdrawn"), "small"));
    else if (!page.withdrawal.isEmpty())
        head->addWidget(offer("withdraw", Tr::tr("Withdraw"), WithdrawPage{page.id}));
    if (page.needsDecision(now)) {
        const auto settle = [id = page.id](bool again) { return SettlePage{id, again}; };
        card->addWidget(makeParagraph(Tr::tr(
            "It may not have arrived. Baken does not repeat a page by itself, since that could alarm people twice.")));
        card->addLayout(row({offer("pageAgain", Tr::tr("Send again"), settle(true)),
                             offer("pageLeave", Tr::tr("Leave it"), settle(false)), Stretch{}}));
    }
    return makeFrame("aid", padded(card, 10, 8));
}

} // namespace baken::ui
