#include "tests/support/served_site.h"

#include "core/base/json.h"
#include "core/desk/alerts/steps.h"
#include "core/desk/people/sign_in.h"

namespace baken::test {

namespace {

QByteArray tlsSettings(const TlsFiles& files)
{
    return QString("ca_file = '%1'\ncertificate_file = '%2'\nkey_file = '%3'\n")
        .arg(files.authority, files.certificate, files.key)
        .toUtf8();
}

} // namespace

TlsFiles keysOf(const QString& holder, const QString& folder)
{
    return {keysFolder() + "/ca.pem", folder + '/' + holder + ".pem", folder + '/' + holder + ".key"};
}

QByteArray serverSettings(int port)
{
    return "[server]\nlisten = '127.0.0.1:" + QByteArray::number(port) + "'\n" + tlsSettings(keysOf("server"));
}

QByteArray seatSettings(const QStringList& urls, const QString& holder, Mode mode)
{
    const QByteArray list = "['" + urls.join("', '").toUtf8() + "']\n";
    return "[seat]\nurls = " + list + (mode == Mode::Training ? "training_urls = " + list : QByteArray()) +
           tlsSettings(keysOf(holder));
}

std::unique_ptr<Server> serve(const QString& root, Mode mode, const Clock& clock)
{
    Site site = *must(openSite({root}, mode));
    site.settings.server = {.listen = "127.0.0.1:0", .tls = keysOf("server")};
    return must(Server::start(std::make_shared<const Site>(site), clock));
}

Bakend::Bakend(const QString& root, const QStringList& options)
    : Background(programPath("bakend"), QStringList{"--data", root} + options)
{
    waitForReadyRead(patience());
    origin = QString(readLine()).trimmed().section(' ', -1);
    INFO(readAllStandardError().toStdString());
    REQUIRE(origin.startsWith("https://"));
}

SeatFolder::SeatFolder(const QStringList& urls, const QString& holder, const QByteArray& more)
{
    write("settings.toml", more + seatSettings(urls, holder));
}

std::unique_ptr<DeskClient> SeatFolder::desk(const QString& user, const Clock& clock) const
{
    std::unique_ptr<DeskClient> client = must(DeskClient::open(must(openSite({path()}, Mode::Live)), clock));
    if (!user.isEmpty())
        client->actAs(must(client->signIn({user, testPassword})));
    return client;
}

Run SeatFolder::ctl(const QString& user, const QStringList& arguments, const QByteArray& more) const
{
    return bakenctl(*this, QStringList{"--live", "--user", user} + arguments, testPassword + ('\n' + more));
}

ServedSite::ServedSite(const Broker& broker, const QByteArray& more)
    : LiveOffice(more + capSettings({broker.url()}) + serverSettings())
{
}

HttpReply ApiUser::call(const QByteArray& method, const QString& path, const QByteArray& body,
                        QList<QByteArray> headers)
{
    headers << "Accept-Language: en" << "Authorization: Bearer " + token;
    return m_line.call({.method = method,
                        .url = m_origin + path,
                        .headers = headers,
                        .body = body,
                        .patience = std::chrono::milliseconds(patience())});
}

HttpReply ApiUser::signIn(const QString& user)
{
    HttpReply reply = call("POST", "/v1/sign-in", compactJson({{"account", user}, {"password", testPassword}}));
    token = QJsonDocument::fromJson(reply.body)["token"].toString().toLatin1();
    return reply;
}

QString approvedThrough(DeskClient& drafter, DeskClient& decider, const Draft& draft)
{
    const Alert submitted = must(drafter.ask(SubmitAlert{must(drafter.ask(CreateAlert{draft})).id, anyOverlap()}));
    return must(decider.ask(DecideOnAlert{submitted.id, approval(submitted)})).id;
}

} // namespace baken::test
