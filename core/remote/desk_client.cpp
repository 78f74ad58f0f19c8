#include "core/remote/desk_client.h"

#include "core/base/files.h"
#include "core/desk/desk.h"
#include "core/desk/lookout.h"
#include "core/desk/serving/admission.h"
#include "core/remote/seat/server_desk.h"

namespace baken {

DeskClient::DeskClient(const Clock& clock) : m_clock(clock) {}

DeskClient::~DeskClient() = default;

Result<std::unique_ptr<DeskClient>> DeskClient::open(SitePtr site, const Clock& clock, const Pass& pass)
{
    std::unique_ptr<DeskClient> client(new DeskClient(clock));
    if (site->isSeat()) {
        TRY(makePrivateFolder(site->folders.of(site->mode)));
        client->m_server = std::make_unique<ServerDesk>(std::move(site), clock);
    } else {
        client->m_desk = TRY(Desk::open(std::move(site), clock));
        client->m_lookout = std::make_unique<Lookout>(*client->m_desk);
    }
    client->actAs(pass);
    return client;
}

const SitePtr& DeskClient::site() const
{
    return m_server ? m_server->site() : m_desk->site();
}

void DeskClient::setSite(SitePtr site)
{
    if (m_server) {
        m_server->setSite(std::move(site));
    } else {
        m_desk->setSite(std::move(site));
        m_lookout->forget();
    }
}

Result<SitePtr> DeskClient::followSite()
{
    return m_server ? m_server->followSite() : site();
}

Result<SitePtr> DeskClient::followStreets()
{
    return m_server ? m_server->followStreets() : site();
}

Result<Pass> DeskClient::signIn(const Login& login)
{
    if (!m_server)
        return Pass(TRY(baken::signIn(*m_desk, login)).id, true, {});
    const auto [account, token] = TRY(m_server->signIn(login));
    return Pass(account, true, token);
}

void DeskClient::dropPass()
{
    // If the server cannot be told, the sign-in times out.
    if (const Pass dropped = std::exchange(m_pass, {}); m_server && !dropped.token().isEmpty())
        std::ignore = m_server->signOut(dropped);
}

QString DeskClient::actor() const
{
    const bool holds = m_pass.m_isSignedIn || site()->mode == Mode::Training;
    return holds ? onBehalfOf(m_pass.m_account, m_pass.scope()) : QString();
}

Result<QJsonValue> DeskClient::askInJson(const QJsonObject& command, const QStringList& paths, const Progress& progress)
{
    return m_server->ask(command, paths, m_pass, progress);
}

Result<bool> DeskClient::look(bool thoroughly)
{
    if (m_server)
        return m_server->look(m_pass);
    if (const Result<> reached = thoroughly ? m_desk->synchronise() : Result<>(); !reached) {
        m_lookout->forget();
        return Failure(reached.error());
    }
    return m_lookout->look();
}

const Situation& DeskClient::situation() const
{
    return m_server ? m_server->situation() : m_lookout->situation();
}

qintptr DeskClient::newsSocket() const
{
    return m_server ? m_server->newsSocket() : m_desk->store().engine().newsSocket();
}

void DeskClient::keepGoingWhile(std::function<bool()> holds)
{
    if (m_server)
        m_server->line().keepGoingWhile(std::move(holds));
}

void DeskClient::testServerLinks()
{
    if (m_server)
        std::ignore = m_server->testLinks();
}

bool hasEnded(const Pass& pass, const Situation& situation)
{
    return !pass.token().isEmpty() && std::ranges::count(situation.signIns, signInIdOf(pass.token()), &SignIn::id) == 0;
}

} // namespace baken
