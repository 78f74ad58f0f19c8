// Serves a site to its seats over HTTPS, and runs its outbox.
#pragma once

#include "core/site/site.h"

namespace baken {

class Server {
public:
    /// Listens as the site's [server] settings say. The store must be there at the start; later it may come and go.
    static Result<std::unique_ptr<Server>> start(const SitePtr& site, const Clock& clock);
    ~Server();
    Q_DISABLE_COPY_MOVE(Server)

    /// Such as "https://127.0.0.1:8444".
    QString origin() const;

private:
    struct Parts;
    explicit Server(std::unique_ptr<Parts> parts);

    std::unique_ptr<Parts> m_parts;
};

} // namespace baken
