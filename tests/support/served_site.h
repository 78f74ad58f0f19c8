// A live site behind a server on loopback, and the seats and outside programs that reach it.
#pragma once

#include "core/net/https_line.h"
#include "core/remote/desk_client.h"
#include "core/remote/server/server.h"
#include "tests/support/live_site.h"

namespace baken::test {

/// "server", "seat", "seat-2" or "dispatch-system".
TlsFiles keysOf(const QString& holder, const QString& folder = keysFolder());
QByteArray serverSettings(int port = 0);
QByteArray seatSettings(const QStringList& urls, const QString& holder = "seat", Mode mode = Mode::Live);

/// In this process, whether or not the folder's settings have a table [server].
std::unique_ptr<Server> serve(const QString& root, Mode mode, const Clock& clock);

/// The real bakend.
class Bakend : public Background {
public:
    explicit Bakend(const QString& root, const QStringList& options = {});
    QString origin;
};

/// A data folder that holds only a seat's settings.
struct SeatFolder : Folder {
    explicit SeatFolder(const QStringList& urls, const QString& holder = "seat", const QByteArray& more = {});

    /// Signed in, unless the user is empty.
    std::unique_ptr<DeskClient> desk(const QString& user, const Clock& clock) const;
    /// As LiveOffice::ctl().
    Run ctl(const QString& user, const QStringList& arguments, const QByteArray& more = {}) const;
};

struct ServedSite : LiveOffice {
    explicit ServedSite(const Broker& broker, const QByteArray& more = {});

    std::unique_ptr<Server> server = serve(folder.path(), Mode::Live, clock);
    SeatFolder seat{{server->origin()}};
};

/// An outside program that speaks the API.
class ApiUser {
public:
    explicit ApiUser(QString origin, const QString& holder = "seat")
        : m_origin(std::move(origin)), m_line(keysOf(holder))
    {
    }

    HttpReply call(const QByteArray& method, const QString& path, const QByteArray& body = {},
                   QList<QByteArray> headers = {});
    HttpReply signIn(const QString& user);

    template <Command C>
    HttpReply ask(const C& command, const QByteArray& identity = {})
    {
        const QJsonObject json = commandToJson(command);
        return call("POST", "/v1/commands/" + json["command"].toString(),
                    QJsonDocument(json["with"].toObject()).toJson(), {"Idempotency-Key: " + identity});
    }

    QByteArray token;

private:
    QString m_origin;
    HttpsLine m_line;
};

/// From the draft to the approval, through these two. Gives the id.
QString approvedThrough(DeskClient& drafter, DeskClient& decider, const Draft& draft = soundDraft());

} // namespace baken::test
