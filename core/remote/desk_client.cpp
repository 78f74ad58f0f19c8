#include "core/remote/desk_client.h"

#include "core/desk/desk.h"
#include "core/desk/lookout.h"
#include "core/desk/people/sign_in.h"

namespace baken {

Pass Pass::workingFor(const QString& meldkamer) const
{
    Pass pass = *this;
    pass.m_behalf = meldkamer;
    return pass;
}

DeskClient::DeskClient(std::unique_ptr<Desk> desk)
    : m_desk(std::move(desk)), m_lookout(std::make_unique<Lookout>(*m_desk))
{
}

DeskClient::~DeskClient() = default;

Result<std::unique_ptr<DeskClient>> DeskClient::open(SitePtr site, const Clock& clock, const Pass& pass)
{
    std::unique_ptr<DeskClient> client(new DeskClient(TRY(Desk::open(std::move(site), clock))));
    client->actAs(pass);
    return client;
}

const SitePtr& DeskClient::site() const
{
    return m_desk->site();
}

void DeskClient::setSite(SitePtr site)
{
    m_desk->setSite(std::move(site));
    m_lookout->forget();
}

const Clock& DeskClient::clock() const
{
    return m_desk->clock();
}

Result<Pass> DeskClient::signIn(const Login& login)
{
    return Pass(TRY(baken::signIn(*m_desk, login)).id, true);
}

QString DeskClient::actor() const
{
    const bool holds = m_pass.m_isSignedIn || site()->mode == Mode::Training;
    return holds ? onBehalfOf(m_pass.m_account, m_pass.m_behalf) : QString();
}

Result<bool> DeskClient::look(bool thoroughly)
{
    if (const Result<> reached = thoroughly ? m_desk->synchronise() : Result<>(); !reached) {
        m_lookout->forget();
        return Failure(reached.error());
    }
    return m_lookout->look();
}

const Situation& DeskClient::situation() const
{
    return m_lookout->situation();
}

qintptr DeskClient::newsSocket() const
{
    return m_desk->store().engine().newsSocket();
}

} // namespace baken
