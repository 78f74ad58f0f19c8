#include "core/remote/server/counter.h"

#include "core/base/diagnostics.h"
#include "core/base/json_fields.h"
#include "core/desk/desk.h"
#include "core/desk/serving/admission.h"
#include "core/desk/serving/receipts.h"
#include "core/geo/streets/streets.h"
#include "core/remote/protocol.h"
#include "core/remote/server/openapi.h"

#include <QFile>
#include <QUrlQuery>

namespace baken {

namespace {

constexpr qint64 largestOtherBody = 65'536;
constexpr qsizetype longestIdentity = 100;

QString tokenOf(const HttpRequest& request)
{
    const QByteArray given = request.headers.value("authorization");
    return given.left(7).toLower() == "bearer " ? given.mid(7).trimmed() : QByteArray();
}

QStringList pathOf(const HttpRequest& request)
{
    QStringList parts;
    for (const QString& part : request.target.section('?', 0, 0).split('/').mid(2))
        parts << QUrl::fromPercentEncoding(part.toUtf8());
    return request.target.startsWith("/v1/") ? parts : QStringList();
}

Error notSignedIn()
{
    return {Error::Kind::Refused, Tr::tr("You are not signed in, or your sign-in has ended. Sign in again.")};
}

/// Empty if nobody is signed in. In training, anyone may be anyone.
Result<QString> actorOf(Desk& desk, const HttpRequest& request)
{
    const QString account = desk.site()->mode == Mode::Training
                                ? ownAccountOf(QUrl::fromPercentEncoding(request.headers.value("baken-account")))
                                : TRY(accountOfToken(desk, tokenOf(request), request.client)).value_or(QString());
    return account.isEmpty() ? account
                             : onBehalfOf(account, QUrl::fromPercentEncoding(request.headers.value("baken-for")));
}

Result<> checkAccess(const CommandKind& kind, const Site& site)
{
    if (kind.access == Access::Local)
        return refused(Tr::tr("This is a seat, which holds no store. Do this on the server's machine."));
    if (kind.access == Access::Training && site.mode != Mode::Training)
        return refused(Tr::tr("This is for training only."));
    return {};
}

bool isForDispatchSystems(const QStringList& path)
{
    return path == QStringList{"sign-in"} || path == QStringList{"openapi.json"} ||
           (path.value(0) == "commands" && commandKinds().value(path.value(1)).access == Access::Opening);
}

HttpAnswer siteAnswer(const Newsroom::Edition& edition, const QDateTime& now)
{
    QJsonObject json = edition.description.toJson();
    json["mode"] = modeNames()[edition.site->mode];
    json["time"] = now.toMSecsSinceEpoch();
    return jsonAnswer(json);
}

Result<HttpAnswer> streetPiece(const Site& site, const QString& digest, const HttpRequest& request)
{
    const qint64 from = QUrlQuery(request.target.section('?', 1)).queryItemValue("from").toLongLong();
    QFile file(streetFilePath(site.folders.streets(), digest));
    if (!(*site.atlas)[LayerKind::Extracts].find(digest) || !file.open(QIODevice::ReadOnly) || from < 0 ||
        !file.seek(from))
        return errorAnswer({Error::Kind::BadInput, Tr::tr("The map has no such streets.")}, 404);
    return HttpAnswer{200, file.read(streetPieceBytes), {{"Content-Type", "application/octet-stream"}}};
}

} // namespace

Counter::Counter(Newsroom& newsroom, Dispatcher& dispatcher, const Clock& clock)
    : m_newsroom(newsroom), m_dispatcher(dispatcher), m_clock(clock), m_desks(clock)
{
}

qint64 Counter::largestBody(const HttpRequest& head)
{
    const QString subject = pathOf(head).value(0);
    if (subject != "files" && subject != "commands")
        return largestOtherBody;
    const Result<Visit> visit = admit(head);
    if (visit && subject == "commands")
        return largestCommand;
    return visit && uploader(*visit) ? largestUpload : largestOtherBody;
}

HttpAnswer Counter::answer(const HttpRequest& request)
{
    const Speaking speaking(request.headers.value("accept-language").startsWith("en") ? Language::English
                                                                                      : Language::Dutch);
    if (const Result<> allowed = m_allowances.countRequest(request.client.fingerprint); !allowed) {
        HttpAnswer refusal = errorAnswer(allowed.error(), 429);
        refusal.headers["Retry-After"] = "1";
        return refusal;
    }
    const Result<Visit> visit = admit(request);
    const Result<HttpAnswer> given = visit ? route(*visit) : Failure(visit.error());
    HttpAnswer answer = given ? *given : errorAnswer(given.error());
    if (answer.status != 200 || request.method != "GET")
        qCInfo(serverLog) << request.client.name << request.method << request.target.left(100) << answer.status;
    return answer;
}

Result<Counter::Visit> Counter::admit(const HttpRequest& request)
{
    Visit visit{request, pathOf(request), TRY(m_newsroom.latest())};
    const CertificateHolder& client = request.client;
    const std::vector<KnownSeat>& seats = visit.edition->bulletin.situation().seats;
    const auto known = std::ranges::find(seats, client.fingerprint, &KnownSeat::fingerprint);
    const KnownSeat seat = known != seats.end() ? *known : TRY(m_desks.with(visit.edition->site, [&](Desk& desk) {
        return meetSeat(desk, client);
    }));
    if (seat.withdrawn)
        return refused(Tr::tr("An administrator has withdrawn the certificate of this seat."));
    // A seat in training whose address is that of the live server must not warn the public, nor the other way round.
    const QString mode = modeNames()[visit.edition->site->mode];
    if (request.headers.value("baken-mode", mode.toLatin1()) != mode)
        return refused(Tr::tr("This server serves the other mode. Training and live never share one."));
    if (client.unit == dispatchSystemUnit && !isForDispatchSystems(visit.path))
        return refused(Tr::tr("A dispatch system can only open drafts."));
    if (const QString token = tokenOf(request); !token.isEmpty())
        m_newsroom.hear(signInIdOf(token));
    return visit;
}

Result<HttpAnswer> Counter::route(const Visit& visit)
{
    const QString asked =
        visit.request.method + ' ' + visit.path.value(0) + QString("/*").repeated(visit.path.size() - 1);
    if (asked == "PUT files/*/*")
        return upload(visit);
    if (visit.request.isTooLarge)
        return errorAnswer(
            {Error::Kind::BadInput,
             Tr::tr("The request is larger than the limit of %1 bytes.").arg(formatCount(largestBody(visit.request)))},
            413);
    if (asked == "POST commands/*")
        return command(visit);
    if (asked == "POST sign-in")
        return signIn(visit);
    if (asked == "DELETE sign-in")
        return signOut(visit);
    if (asked == "GET news")
        return news(visit);
    if (asked == "GET site")
        return siteAnswer(*TRY(m_newsroom.fresh()), m_clock.now());
    if (asked == "GET map")
        return HttpAnswer{200,
                          TRY(readFile(visit.edition->site->folders.map(), 2 * largestUpload)),
                          {{"Content-Type", "application/geopackage+sqlite3"}}};
    if (asked == "GET streets/*")
        return streetPiece(*visit.edition->site, visit.path[1], visit.request);
    if (asked == "GET openapi.json")
        return jsonAnswer(openApiDocument());
    if (asked != "POST link-tests")
        return errorAnswer({Error::Kind::BadInput, Tr::tr("There is no such request. /v1/openapi.json lists them.")},
                           404);
    m_dispatcher.testLinksNow();
    return jsonAnswer({});
}

Result<HttpAnswer> Counter::command(const Visit& visit)
{
    const HttpRequest& request = visit.request;
    const Result<CommandKind> kind = commandKind(visit.path[1]);
    if (!kind)
        return errorAnswer(kind.error(), 404);
    const SitePtr& site = visit.edition->site;
    TRY(checkAccess(*kind, *site));
    const QString identity = request.headers.value("idempotency-key");
    if (identity.size() > longestIdentity)
        return badInput(QString("Idempotency-Key: ") +
                        Tr::tr("longer than the limit of %1 characters.").arg(longestIdentity));
    const Result<Allowances::Turn> turn = m_allowances.beginCommand(request.client.fingerprint, kind->isLong);
    if (!turn)
        return errorAnswer(turn.error(), 429);

    bool changedSite = false;
    Result<HttpAnswer> answer = m_desks.with(site, [&](Desk& desk) -> Result<HttpAnswer> {
        const QString actor = TRY(actorOf(desk, request));
        if (actor.isEmpty() && kind->access != Access::Seat && kind->access != Access::Training)
            return errorAnswer(notSignedIn(), 401);
        const QString uploads = m_uploads.folderOf(actor, identity);
        const auto run = [&]() -> Result<QJsonValue> {
            const AnyCommand read = TRY(within(kind->name, kind->read(TRY(readRequestBody(request.body)), uploads)));
            return read.run(desk, actor, Progress([&](const QString&, double) { return !request.isAbandoned(); }));
        };
        Result<QJsonValue> outcome = kind->keepsAnswer() && !identity.isEmpty()
                                         ? carryOutOnce(desk, {identity, actor, *kind, request.body}, run)
                                         : run();
        if (!identity.isEmpty())
            Uploads::remove(uploads);
        changedSite = desk.site() != site;
        if (!outcome)
            outcome.error().message.remove(uploads + '/');
        return jsonAnswer({{"answer", TRY(outcome)}});
    });
    if (kind->access != Access::Query) {
        m_dispatcher.wake();
        m_newsroom.wake();
    }
    // The next command must find the new settings, and a withdrawn seat the door shut.
    if (changedSite || kind->name.startsWith("seat."))
        std::ignore = m_newsroom.fresh();
    return answer;
}

Result<HttpAnswer> Counter::signIn(const Visit& visit)
{
    const Login login = TRY(fromJson<Login>(TRY(readRequestBody(visit.request.body))));
    const Result<Allowances::Turn> turn = m_allowances.beginCommand(visit.request.client.fingerprint, false);
    if (!turn)
        return errorAnswer(turn.error(), 429);
    const SignedIn signedIn = TRY(
        m_desks.with(visit.edition->site, [&](Desk& desk) { return signInAtSeat(desk, login, visit.request.client); }));
    m_newsroom.wake();
    return jsonAnswer(toJson(signedIn).toObject());
}

Result<HttpAnswer> Counter::signOut(const Visit& visit)
{
    TRY(m_desks.with(visit.edition->site, [&](Desk& desk) { return endSignIn(desk, tokenOf(visit.request)); }));
    m_newsroom.wake();
    return jsonAnswer({});
}

Result<HttpAnswer> Counter::news(const Visit& visit)
{
    const QUrlQuery query(visit.request.target.section('?', 1));
    const QString cursor = query.queryItemValue("after");
    const Newsroom::EditionPtr edition =
        TRY(query.queryItemValue("wait") == "true" ? m_newsroom.after(cursor) : m_newsroom.fresh());
    return HttpAnswer{200, edition->bulletin.newsAfter(cursor, m_clock.now()), {{"Content-Type", "application/json"}}};
}

Result<QString> Counter::uploader(const Visit& visit)
{
    return m_desks.with(visit.edition->site, [&](Desk& desk) -> Result<QString> {
        QString actor = TRY(actorOf(desk, visit.request));
        if (actor.isEmpty())
            return Failure(notSignedIn());
        TRY(desk.site()->mode == Mode::Training ? desk.accountOf(actor) : desk.holderOf(Role::Administrator, actor));
        return actor;
    });
}

Result<HttpAnswer> Counter::upload(const Visit& visit)
{
    const QString actor = TRY(uploader(visit));
    if (visit.request.isTooLarge)
        return errorAnswer(
            {Error::Kind::BadInput,
             Tr::tr("The request is larger than the limit of %1 bytes.").arg(formatCount(largestUpload))},
            413);
    TRY(m_uploads.keep(m_uploads.folderOf(actor, visit.path[1]), visit.path[2], visit.request.body));
    return jsonAnswer({});
}

} // namespace baken
