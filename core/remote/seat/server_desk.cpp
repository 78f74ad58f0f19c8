#include "core/remote/seat/server_desk.h"

#include "core/desk/serving/admission.h"
#include "core/geo/streets/streets.h"
#include "core/remote/protocol.h"
#include "core/remote/seat/site_fetch.h"

#include <QDir>

namespace baken {

namespace {

/// Within this time, the same change from the same user is taken for a repeat of one whose answer was lost.
constexpr std::chrono::minutes rememberDoubtFor{2};

/// A shapefile is several files, of which the user names one.
QStringList withCompanions(const QString& path)
{
    const QFileInfo file(path);
    QStringList paths{path};
    if (file.suffix().toLower() != "shp")
        return paths;
    for (const QFileInfo& other : file.dir().entryInfoList({"*.shx", "*.dbf", "*.prj", "*.cpg"}, QDir::Files))
        if (other.completeBaseName() == file.completeBaseName())
            paths << other.filePath();
    return paths;
}

} // namespace

Result<SitePtr> ServerDesk::followSite()
{
    m_site = TRY(fetchSite(m_line, m_site, m_clock));
    return m_site;
}

Result<SitePtr> ServerDesk::followStreets()
{
    if (!m_site->atlas->streets().missing().empty() && fetchStreetsOfSeat(m_line, *m_site, {}))
        m_site = TRY(reopenSite(*m_site));
    return m_site;
}

Result<QJsonValue> ServerDesk::ask(const QJsonObject& command, const QStringList& files, const Pass& pass,
                                   const Progress& progress)
{
    const CommandKind kind = TRY(commandKind(command["command"].toString()));
    ServerCall call{.method = "POST",
                    .path = "commands/" + kind.name,
                    .body = compactJson(command["with"].toObject()),
                    .pass = pass,
                    .patience = kind.isLong ? ServerCall::Patience::Endless : ServerCall::Patience::Usual,
                    .keepGoing = [&] { return progress.report(Tr::tr("The server is at work")).has_value(); }};
    SeatMemory& memory = m_line.memory();
    QString digest;
    if (kind.keepsAnswer() || !files.isEmpty()) {
        digest = digestOf((pass.account() + ' ' + kind.name).toUtf8() + call.body);
        const std::scoped_lock lock(memory.mutex);
        const auto [earlier, remembered] = memory.unanswered.take(digest);
        call.identity = remembered.hasExpired() || !files.isEmpty() ? newId() : earlier;
    }
    TRY(upload(files, call, progress));
    const Result<QJsonObject> answer = m_line.ask(call);
    if (m_line.isInDoubt() && !digest.isEmpty()) {
        const std::scoped_lock lock(memory.mutex);
        memory.unanswered[digest] = {call.identity, QDeadlineTimer(rememberDoubtFor)};
    }
    m_hasChangedSomething = true;
    return TRY(answer).value("answer");
}

Result<> ServerDesk::upload(const QStringList& files, const ServerCall& command, const Progress& progress)
{
    QMap<QString, QString> pathsByName;
    for (const QString& file : files) {
        for (const QString& path : withCompanions(file)) {
            const QFileInfo info(path);
            if (pathsByName.value(info.fileName(), info.absoluteFilePath()) != info.absoluteFilePath())
                return badInput(Tr::tr("Two files are called %1. Rename one of them.").arg(info.fileName()));
            pathsByName[info.fileName()] = info.absoluteFilePath();
        }
    }
    for (const QString& name : pathsByName.keys())
        TRY(m_line.ask(
            {.method = "PUT",
             .path = "files/" + command.identity + '/' + QUrl::toPercentEncoding(name),
             .body = TRY(readFile(pathsByName[name], largestUpload)),
             .pass = command.pass,
             .patience = ServerCall::Patience::Usual,
             .keepGoing = [&] { return progress.report(Tr::tr("Sending %1 to the server").arg(name)).has_value(); }}));
    return {};
}

Result<std::pair<QString, QString>> ServerDesk::signIn(const Login& login)
{
    m_hasChangedSomething = true;
    const QJsonObject answer = TRY(m_line.ask({.method = "POST",
                                               .path = "sign-in",
                                               .body = compactJson(toJson(login).toObject()),
                                               .patience = ServerCall::Patience::Usual}));
    return std::pair(answer["account"].toString(), answer["token"].toString());
}

Result<> ServerDesk::signOut(const Pass& pass)
{
    TRY(m_line.ask({.method = "DELETE", .path = "sign-in", .pass = pass}));
    return {};
}

Result<> ServerDesk::testLinks()
{
    TRY(m_line.ask({.method = "POST", .path = "link-tests"}));
    return {};
}

Result<bool> ServerDesk::look(const Pass& pass)
{
    if (!m_feed)
        m_feed = std::make_unique<NewsFeed>(m_site, m_clock);
    const NewsFeed::Changes changes = TRY(m_feed->look(m_line, pass, m_hasChangedSomething));
    m_hasChangedSomething = false;
    m_situation.serverProblems.removeAll(m_siteProblem);
    if (changes.site) {
        m_site = changes.site;
        m_siteProblem = changes.siteProblem;
    }
    for (const QJsonObject& news : changes.news) {
        if (const Result<> taken = takeInNews(m_situation, news); !taken) {
            m_feed->startAgain();
            return Failure(taken.error());
        }
    }
    if (!m_siteProblem.isEmpty())
        m_situation.serverProblems << m_siteProblem;
    return changes.site || !changes.news.empty();
}

} // namespace baken
