#include "core/remote/server/server.h"

#include "core/remote/server/counter.h"

#include <QUrl>

namespace baken {

// In the order in which they start.
struct Server::Parts {
    std::unique_ptr<Newsroom> newsroom;
    std::unique_ptr<Dispatcher> dispatcher;
    std::unique_ptr<Counter> counter;
    std::unique_ptr<HttpServer> http;
};

Server::Server(std::unique_ptr<Parts> parts) : m_parts(std::move(parts)) {}

Server::~Server()
{
    m_parts->newsroom->close();
}

Result<std::unique_ptr<Server>> Server::start(const SitePtr& site, const Clock& clock)
{
    const ServerSettings& settings = site->settings.server;
    if (settings.listen.isEmpty() || !site->settings.seat.urls.isEmpty())
        return badInput(
            Tr::tr("%1: a server needs a table [server], and none called [seat].").arg(site->folders.settings()));
    TRY(loadPems(settings.tls));
    auto parts = std::make_unique<Parts>();
    parts->newsroom = std::make_unique<Newsroom>(site, clock);
    Newsroom& newsroom = *parts->newsroom;
    // Only now are the settings those of the site, if another server has changed them.
    const SitePtr current = TRY(newsroom.fresh())->site;
    parts->dispatcher =
        std::make_unique<Dispatcher>(current, clock, [&newsroom](const QString& backend, const Result<>& round) {
            // The newsroom finds a mistake in the settings by itself.
            if (!backend.isEmpty())
                newsroom.tell(backend, round ? QString() : round.error().message);
        });
    parts->counter = std::make_unique<Counter>(newsroom, *parts->dispatcher, clock);
    Counter& counter = *parts->counter;
    const QUrl place("https://" + settings.listen);
    parts->http = TRY(
        HttpServer::start({.address = QHostAddress(place.host()),
                           .port = static_cast<quint16>(place.port()),
                           .tls = settings.tls,
                           .largestBody = [&counter](const HttpRequest& head) { return counter.largestBody(head); }},
                          [&counter](const HttpRequest& request) { return counter.answer(request); }));
    return std::unique_ptr<Server>(new Server(std::move(parts)));
}

QString Server::origin() const
{
    return m_parts->http->origin();
}

} // namespace baken
