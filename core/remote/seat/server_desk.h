// The desk of a server, as a seat reaches it.
#pragma once

#include "core/desk/people/sign_in.h"
#include "core/remote/seat/news_feed.h"

namespace baken {

class ServerDesk {
public:
    /// Does not touch the network yet.
    ServerDesk(SitePtr site, const Clock& clock) : m_site(std::move(site)), m_clock(clock), m_line(*m_site) {}

    const SitePtr& site() const { return m_site; }
    void setSite(SitePtr site) { m_site = std::move(site); }
    Result<SitePtr> followSite();
    Result<SitePtr> followStreets();
    ServerLine& line() { return m_line; }

    /// `command` is what commandToJson() gives. The files go ahead of it.
    Result<QJsonValue> ask(const QJsonObject& command, const QStringList& files, const Pass& pass,
                           const Progress& progress);
    /// Gives the account's id and the token.
    Result<std::pair<QString, QString>> signIn(const Login& login);
    Result<> signOut(const Pass& pass);
    Result<> testLinks();

    /// Whether the situation or the site is another than at the last look.
    Result<bool> look(const Pass& pass);
    const Situation& situation() const { return m_situation; }
    qintptr newsSocket() const { return m_feed ? m_feed->socket() : -1; }

private:
    Result<> upload(const QStringList& files, const ServerCall& command, const Progress& progress);

    SitePtr m_site;
    const Clock& m_clock;
    ServerLine m_line;
    /// From the first look on.
    std::unique_ptr<NewsFeed> m_feed;
    Situation m_situation;
    QString m_siteProblem;
    /// The next look must show it.
    bool m_hasChangedSomething = false;
};

} // namespace baken
