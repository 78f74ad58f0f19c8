// bakenctl page: FLEX baseband, and pages through the outbox.

#include "core/desk/paging/pages.h"
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/files.h"
#include "core/outbox/dispatcher.h"
#include "core/wire/flex.h"

#include <QDeadlineTimer>
#include <QJsonArray>
#include <QThread>

namespace baken::ctl {

namespace {

struct PageOptions {
    std::vector<std::string> capcodes;
    std::string text;
    std::string output;
    std::string id;
    int priority = 0;
    int waitSeconds = 15;
    bool confirmed = false;
};

Result<PageRequest> requestOf(const PageOptions& options)
{
    PageRequest request{pagerText(options.priority, qt(options.text))};
    for (const std::string& written : options.capcodes) {
        const Capcode capcode = TRY(within("--capcode", parseCapcode(qt(written))));
        addRecipient(request.recipients, {capcode, capcode.text()});
    }
    TRY(checkPage(request.text, request.recipients));
    if (const QStringList lost = lostOnPagers(qt(options.text)); !lost.isEmpty())
        warn(Tr::tr("A pager shows a question mark for %1.").arg(formatList(lost)));
    if (const QStringList details = personalDetailsIn(request.text); !details.isEmpty())
        warn(Tr::tr("Anyone can receive P2000, and this looks personal: %1.").arg(formatList(details)));
    return request;
}

Result<> showPages(const Shell& shell, const std::vector<Page>& pages)
{
    QJsonArray json;
    QStringList lines;
    for (const Page& page : pages) {
        lines << QStringList{page.id.left(8), dutchTime(page.sent).toString("dd-MM HH:mm:ss"), page.text}.join(" · ");
        QJsonArray deliveries;
        for (const Delivery& delivery : page.deliveries) {
            deliveries.append(QJsonObject{{"backend", delivery.backend},
                                          {"state", deliveryStateNames()[delivery.state]},
                                          {"detail", delivery.detail}});
            lines << "  " + (delivery.backend + ": " + deliveryLabel(delivery) + ' ' + delivery.detail).trimmed();
        }
        if (const QString missed = describeMissed(page); !missed.isEmpty())
            lines << "  " + missed;
        json.append(QJsonObject{{"id", page.id},
                                {"sent", isoTime(page.sent)},
                                {"text", page.text},
                                {"recipients", recipientsToJson(page.recipients)},
                                {"not_confirmed", recipientsToJson(page.missed())},
                                {"withdrawn", page.withdrawn},
                                {"deliveries", deliveries}});
    }
    shell.show(json, lines.isEmpty() ? Tr::tr("Nothing has happened yet.") : lines.join('\n'));
    return {};
}

/// Runs the outbox for a while, unless another process does, and then shows the pages of this incident.
Result<> awaitPages(Shell& shell, const QString& incident, int seconds)
{
    const std::unique_ptr<Dispatcher> outbox = TRY(shell.outbox());
    for (const QDeadlineTimer deadline(seconds * qint64{1000});; QThread::msleep(20)) {
        std::vector<Page> pages = TRY(shell.ask(ListPages{}));
        std::erase_if(pages, [&](const Page& page) { return page.incident != incident; });
        const auto isOpen = [&](const Delivery& delivery) {
            return delivery.isPending() || isUnderWay(delivery, shell.clock().now());
        };
        if (!deadline.hasExpired() && !pages.empty() && std::ranges::any_of(pages.back().deliveries, isOpen))
            continue;
        TRY(showPages(shell, pages));
        const auto isRefused = [](const Delivery& delivery) { return delivery.state == DeliveryState::Refused; };
        if (!pages.empty() && std::ranges::all_of(pages.back().deliveries, isRefused))
            return refused(Tr::tr("Every back end refused this page. Alarm them another way."));
        return {};
    }
}

Result<> encodePage(const Shell& shell, const PageOptions& options)
{
    const PageRequest request = TRY(requestOf(options));
    const QByteArray samples = flexBaseband(flexBits(Page{.recipients = request.recipients}.capcodes(), request.text));
    TRY(writeFile(qt(options.output), samples));
    shell.show(QJsonObject{{"text", request.text}, {"samples", samples.size() / 2}, {"rate", flexSampleRate}},
               request.text);
    return {};
}

Result<> sendFromShell(Shell& shell, const PageOptions& options)
{
    const PageRequest request = TRY(requestOf(options));
    if (!options.confirmed) {
        shell.show(QJsonObject{{"text", request.text}}, request.text);
        return refused(Tr::tr("Nothing was sent. Add --yes to send this."));
    }
    TRY(shell.signIn(Role::Sender));
    return awaitPages(shell, TRY(shell.ask(SendPage{request})).incident, options.waitSeconds);
}

} // namespace

void addPages(Shell& shell)
{
    const auto options = std::make_shared<PageOptions>();
    CLI::App& group = shell.group("page", "P2000 pages");
    CLI::App& encoding = shell.add(
        "encode", "Write a page as FLEX baseband; sends nothing",
        [&shell, options] { return encodePage(shell, *options); }, &group);
    CLI::App& sending = shell.add(
        "send", "Send a page; without --yes, only show it",
        [&shell, options] { return sendFromShell(shell, *options); }, &group);
    for (CLI::App* command : {&encoding, &sending}) {
        command->add_option("--capcode", options->capcodes, "A recipient; repeat it for a group call")
            ->required()
            ->allow_extra_args(false);
        command->add_option("--text", options->text, "The text; it is turned into ASCII")->required();
        command->add_option("--prio", options->priority, "Puts P 1, P 2 or P 3 in front")->check(CLI::Range(1, 3));
    }
    encoding.add_option("--output", options->output, "Raw signed 16-bit mono at 22,050 Hz")->required();
    sending.add_flag("--yes", options->confirmed, "Really send it");

    CLI::App& withdrawing = shell.add(
        "withdraw", "Take a page back",
        [&shell, options]() -> Result<> {
            TRY(shell.signIn(Role::Sender));
            return awaitPages(shell, TRY(shell.ask(WithdrawPage{qt(options->id)})).incident, options->waitSeconds);
        },
        &group);
    withdrawing.add_option("ID", options->id, "The page's id, or its first characters")->required();
    for (CLI::App* command : {&sending, &withdrawing})
        command->add_option("--wait", options->waitSeconds, "Seconds to wait for the back ends")->capture_default_str();
    shell.add(
        "list", "List recent pages with their deliveries",
        [&shell]() -> Result<> { return showPages(shell, TRY(shell.ask(ListPages{}))); }, &group);
}

} // namespace baken::ctl
