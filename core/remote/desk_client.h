// How the window and the command line reach a desk, in this process or on a server: by commands, as whoever has signed
// in.
#pragma once

#include "core/desk/command.h"
#include "core/remote/pass.h"

namespace baken {

class Lookout;
class ServerDesk;
struct Login;

/// Belongs to the thread that opened it.
class DeskClient {
public:
    /// At a seat this does not touch the network.
    static Result<std::unique_ptr<DeskClient>> open(SitePtr site, const Clock& clock, const Pass& pass = {});
    ~DeskClient();
    Q_DISABLE_COPY_MOVE(DeskClient)

    const SitePtr& site() const;
    void setSite(SitePtr site);
    /// At a seat it first fetches the server's settings and map, if they have changed.
    Result<SitePtr> followSite();
    /// At a seat it first tries to fetch the street files. A seat that looks for news gets those without waiting.
    Result<SitePtr> followStreets();
    const Clock& clock() const { return m_clock; }

    Result<Pass> signIn(const Login& login);
    void actAs(const Pass& pass) { m_pass = pass; }
    /// A server no longer takes the pass after this.
    void dropPass();

    template <Command C>
    Result<AnswerOf<C>> ask(const C& command, const Progress& progress = {})
    {
        return m_server ? askServer(command, progress) : carryOut(*m_desk, command, actor(), progress);
    }

    /// Whether the situation is another than at the last look. With `thoroughly`, a database must also prove that it is
    /// still there.
    Result<bool> look(bool thoroughly);
    const Situation& situation() const;
    /// Becomes readable when a look may find news; -1 if there is no such thing.
    qintptr newsSocket() const;
    /// At a seat: stops waiting for the server once this says no.
    void keepGoingWhile(std::function<bool()> holds);
    /// At a seat: has the server's outbox test its links now.
    void testServerLinks();

private:
    explicit DeskClient(const Clock& clock);
    QString actor() const;
    Result<QJsonValue> askInJson(const QJsonObject& command, const QStringList& paths, const Progress& progress);
    static QString nameOfFile(const QString& path) { return path.section('/', -1); }

    template <Command C>
    Result<AnswerOf<C>> askServer(const C& asked, const Progress& progress)
    {
        using Answer = AnswerOf<C>;
        C command = asked; // NOLINT(performance-unnecessary-copy-initialization): changed if it names files
        QStringList paths;
        if constexpr (requires { command.files(); })
            for (QString* path : command.files())
                paths << std::exchange(*path, nameOfFile(*path));
        Result<Answer> answer = answerFromJson<C>(TRY(askInJson(commandToJson(command), paths, progress)));
        if constexpr (std::is_same_v<Answer, SitePtr>)
            answer = followSite();
        else if constexpr (requires { &Answer::site; })
            answer = Answer{TRY(followSite()), TRY(answer).warnings};
        return answer;
    }

    const Clock& m_clock;
    Pass m_pass;
    /// Either these two, or the third.
    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<Lookout> m_lookout;
    std::unique_ptr<ServerDesk> m_server;
};

/// Whether a server has ended the pass's sign-in.
bool hasEnded(const Pass& pass, const Situation& situation);

} // namespace baken
