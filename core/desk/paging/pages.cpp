#include "core/desk/paging/pages.h"

#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/paging/fire.h"
#include "core/store/audit_log.h"
#include "core/store/delivery_store.h"
#include "core/store/paging_store.h"

namespace baken {

namespace {

Result<> logPaging(Desk& desk, const Account& account, const QString& event, const QString& incident,
                   const QString& detail, const QString& payload = {})
{
    return appendToLog(desk.store(),
                       {0, desk.clock().now(), account.id, account.name, event, incident, detail, payload});
}

Result<Page> queuePage(Desk& desk, const Account& account, const PageRequest& request, const QStringList& backends,
                       const QString& withdraws = {})
{
    const QDateTime now = desk.clock().now();
    const QString id = newId();
    const Page page{.id = id,
                    .incident = request.incident.isEmpty() ? id : request.incident,
                    .meldkamer = account.meldkamer,
                    .mode = desk.site()->mode,
                    .sent = now,
                    .expires = now.addSecs(desk.site()->settings.pageMinutes * qint64{60}),
                    .by = account.name,
                    .text = request.text,
                    .recipients = request.recipients,
                    .withdrawal = request.withdrawal,
                    .withdraws = withdraws};
    TRY(savePage(desk.store(), page));
    for (const QString& backend : backends)
        TRY(saveDelivery(desk.store(), newDelivery(id, backend, Action::Page, now)));
    TRY(logPaging(desk, account, "page", page.incident, page.text,
                  compactJson({{"id", id}, {"recipients", recipientsToJson(page.recipients)}})));
    return loadPage(desk.store(), id);
}

Result<Page> changePage(Desk& desk, const QString& actor, const QString& id,
                        const std::function<Result<>(const Account&, Page&)>& work)
{
    return desk.store().transaction([&]() -> Result<Page> {
        const Account account = TRY(desk.holderOf(Role::Sender, actor));
        Page page = TRY(loadPage(desk.store(), id));
        TRY(checkActsFor(account, page.meldkamer));
        TRY(work(account, page));
        TRY(savePage(desk.store(), page));
        return loadPage(desk.store(), page.id);
    });
}

Result<> commitUnits(Desk& desk, const Page& page)
{
    // Paging by hand is what is left when the roster cannot be read.
    const std::vector<FireUnit> units =
        GetRoster{page.meldkamer}.run(desk).value_or(Roster()).calledOutBy(page.text, page.recipients);
    if (units.empty())
        return {};
    Callout callout{
        page.incident == page.id ? page.id : newId(), page.meldkamer, page.sent,
        FireCall{.classification = "Overige incidenten", .spot = units.front().position, .byHand = page.text}};
    for (const Callout& named : TRY(calloutsOfIncident(desk.store(), page.incident)))
        if (!named.closed && named.meldkamer == page.meldkamer && std::holds_alternative<FireCall>(named.call))
            callout = named;
    for (const FireUnit& unit : units) {
        std::erase_if(callout.deployments, [&](const Deployment& over) { return over.unit == unit.number; });
        callout.deployments.push_back({unit.number, unit.name() + ' ' + unit.station, page.id, page.sent});
    }
    return saveCallout(desk.store(), callout);
}

} // namespace

Result<Page> sendPage(Desk& desk, const QString& actor, const PageRequest& request)
{
    PageRequest whole{request.text, {}, request.incident, request.withdrawal};
    for (const Recipient& recipient : request.recipients)
        addRecipient(whole.recipients, recipient);
    if (whole.withdrawal.isEmpty())
        whole.withdrawal = ("Alarm ingetrokken: " + request.text).left(longestPage).trimmed();
    TRY(checkPage(whole.text, whole.recipients));
    if (pagerText(request.text) != request.text)
        return badInput(Tr::tr("A pager would show “%1”. Send that instead.").arg(pagerText(request.text)));
    if (desk.site()->pagerNames().isEmpty())
        return refused(Tr::tr("This site has no back end for pages. An administrator can add one under Manage."));
    return desk.store().transaction([&]() -> Result<Page> {
        return queuePage(desk, TRY(desk.holderOf(Role::Sender, actor)), whole, desk.site()->pagerNames());
    });
}

BAKEN_FIELDS(PageRequest, text, recipients, incident, withdrawal)
BAKEN_COMMAND(SendPage, "page.send", Change, request)
Result<Page> SendPage::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<Page> {
        Page page = TRY(sendPage(desk, actor, request));
        TRY(commitUnits(desk, page));
        return page;
    });
}

BAKEN_COMMAND(WithdrawPage, "page.withdraw", Change, id)
Result<Page> WithdrawPage::run(Desk& desk, const QString& actor) const
{
    return changePage(desk, actor, id, [&](const Account& account, Page& page) -> Result<> {
        if (page.withdrawn || page.withdrawal.isEmpty())
            return refused(Tr::tr("This page cannot be withdrawn again."));
        page.withdrawn = true;
        TRY(logPaging(desk, account, "page-withdrawn", page.incident, page.text, page.id));
        QStringList reached;
        for (Delivery delivery : page.deliveries) {
            if (delivery.state == DeliveryState::Waiting) {
                delivery.become(DeliveryState::Lapsed, desk.clock().now());
                if (!delivery.held)
                    delivery.detail = Tr::tr("withdrawn before it left");
                TRY(saveDelivery(desk.store(), delivery));
            }
            if (delivery.held)
                reached << delivery.backend;
        }
        if (!reached.isEmpty())
            TRY(queuePage(desk, account, {page.withdrawal, page.recipients, page.incident}, reached, page.id));
        for (Callout& callout : TRY(openCallouts(desk.store()))) {
            if (std::erase_if(callout.deployments, [&](const Deployment& team) {
                    return team.page == page.id && team.reached.isEmpty();
                }) == 0)
                continue;
            callout.closed = callout.isByHand() && callout.deployments.empty();
            TRY(saveCallout(desk.store(), callout));
        }
        return {};
    });
}

BAKEN_COMMAND(SettlePage, "page.settle", Change, id, sendAgain)
Result<Page> SettlePage::run(Desk& desk, const QString& actor) const
{
    return changePage(desk, actor, id, [&](const Account& account, Page& page) -> Result<> {
        if (!page.needsDecision(desk.clock().now()))
            return refused(Tr::tr("This page needs no decision any more."));
        page.settled = true;
        TRY(logPaging(desk, account, sendAgain ? "page-repeated" : "page-left", page.incident, page.text, page.id));
        QStringList backends = desk.site()->pagerNames();
        for (const Delivery& delivery : page.deliveries)
            if (delivery.state == DeliveryState::Accepted)
                backends.removeAll(delivery.backend);
        if (sendAgain && backends.isEmpty())
            return refused(Tr::tr("This site has no back end for pages. An administrator can add one under Manage."));
        if (sendAgain)
            TRY(queuePage(desk, account, {page.text, page.missed(), page.incident, page.withdrawal}, backends));
        return {};
    });
}

Result<Callout> changeCallout(Desk& desk, const QString& actor, const QString& id,
                              const std::function<Result<>(const Account&, Callout&)>& work)
{
    return desk.store().transaction([&]() -> Result<Callout> {
        const Account account = TRY(desk.holderOf(Role::Sender, actor));
        Callout callout =
            id.isEmpty() ? Callout{newId(), account.meldkamer, desk.clock().now()} : TRY(loadCallout(desk.store(), id));
        TRY(checkActsFor(account, callout.meldkamer));
        if (callout.closed)
            return refused(Tr::tr("This incident has been closed."));
        TRY(work(account, callout));
        TRY(saveCallout(desk.store(), callout));
        return callout;
    });
}

BAKEN_COMMAND(RecordMilestone, "callout.milestone", Change, callout, unit, milestone)
Result<Callout> RecordMilestone::run(Desk& desk, const QString& actor) const
{
    return changeCallout(desk, actor, callout, [&](const Account& account, Callout& changed) -> Result<> {
        const auto team = std::ranges::find(changed.deployments, unit, &Deployment::unit);
        if (team == changed.deployments.end())
            return badInput(Tr::tr("There is no unit “%1”.").arg(unit));
        if (team->reached.contains(milestone))
            return {};
        team->reached[milestone] = desk.clock().now();
        return logPaging(desk, account, "unit", changed.id, team->name + ": " + milestoneLabel(milestone));
    });
}

BAKEN_COMMAND(CloseCallout, "callout.close", Change, id)
Result<Callout> CloseCallout::run(Desk& desk, const QString& actor) const
{
    return changeCallout(desk, actor, id, [&](const Account& account, Callout& callout) {
        callout.closed = true;
        return logPaging(desk, account, "callout-closed", callout.id, callout.title());
    });
}

BAKEN_COMMAND(ListPages, "page.list", Seat, recent)
Result<std::vector<Page>> ListPages::run(Desk& desk) const
{
    return currentPages(desk.store(), recent);
}

} // namespace baken
