// How the window and the command line reach a desk: by commands, as whoever has signed in.
#pragma once

#include "core/desk/command.h"

namespace baken {

class Lookout;
struct Login;

/// Says who acts. A live desk takes only one that came from a sign-in.
class Pass {
public:
    /// Nobody.
    Pass() = default;
    /// In training, anyone may be anyone.
    static Pass forTraining(const QString& account) { return {account, false}; }

    const QString& account() const { return m_account; }
    /// On behalf of a meldkamer that the account's own carries, which the desk checks at every step. Empty for its own.
    Pass workingFor(const QString& meldkamer) const;

private:
    friend class DeskClient;
    Pass(QString account, bool isSignedIn) : m_account(std::move(account)), m_isSignedIn(isSignedIn) {}

    QString m_account;
    QString m_behalf;
    bool m_isSignedIn = false;
};

/// Belongs to the thread that opened it.
class DeskClient {
public:
    static Result<std::unique_ptr<DeskClient>> open(SitePtr site, const Clock& clock, const Pass& pass = {});
    ~DeskClient();
    Q_DISABLE_COPY_MOVE(DeskClient)

    const SitePtr& site() const;
    void setSite(SitePtr site);
    const Clock& clock() const;

    Result<Pass> signIn(const Login& login);
    void actAs(const Pass& pass) { m_pass = pass; }

    template <Command C>
    Result<AnswerOf<C>> ask(const C& command, const Progress& progress = {})
    {
        return carryOut(*m_desk, command, actor(), progress);
    }

    /// Whether the situation is another than at the last look. With `thoroughly`, a server must also prove that it is
    /// still there.
    Result<bool> look(bool thoroughly);
    const Situation& situation() const;
    /// Becomes readable when a look may find news; -1 if there is no such thing.
    qintptr newsSocket() const;

private:
    explicit DeskClient(std::unique_ptr<Desk> desk);
    QString actor() const;

    std::unique_ptr<Desk> m_desk;
    std::unique_ptr<Lookout> m_lookout;
    Pass m_pass;
};

} // namespace baken
