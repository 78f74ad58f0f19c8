// Answers the requests of the API: it checks the seat, its allowance and its sign-in, and then does what is asked.
#pragma once

#include "core/net/http_server.h"
#include "core/outbox/dispatcher.h"
#include "core/remote/server/allowances.h"
#include "core/remote/server/desk_pool.h"
#include "core/remote/server/newsroom.h"
#include "core/remote/server/uploads.h"

namespace baken {

/// Any number of threads may ask it at once.
class Counter {
public:
    Counter(Newsroom& newsroom, Dispatcher& dispatcher, const Clock& clock);

    qint64 largestBody(const HttpRequest& head);
    HttpAnswer answer(const HttpRequest& request);

private:
    /// A request of a seat that is admitted.
    struct Visit {
        const HttpRequest& request;
        /// Its parts after "/v1/", decoded.
        QStringList path;
        Newsroom::EditionPtr edition;
    };

    Result<Visit> admit(const HttpRequest& request);
    Result<HttpAnswer> route(const Visit& visit);
    Result<HttpAnswer> command(const Visit& visit);
    Result<HttpAnswer> signIn(const Visit& visit);
    Result<HttpAnswer> signOut(const Visit& visit);
    Result<HttpAnswer> news(const Visit& visit);
    Result<HttpAnswer> upload(const Visit& visit);
    /// The actor, if they may upload.
    Result<QString> uploader(const Visit& visit);

    Newsroom& m_newsroom;
    Dispatcher& m_dispatcher;
    const Clock& m_clock;
    Allowances m_allowances;
    Uploads m_uploads;
    DeskPool m_desks;
};

} // namespace baken
