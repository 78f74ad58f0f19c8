// Says who acts. A live desk takes only a pass that came from a sign-in.
#pragma once

#include "core/alert/people.h"
#include <QString>

namespace baken {

class Pass {
public:
    /// Nobody.
    Pass() = default;
    /// In training, anyone may be anyone.
    static Pass forTraining(const QString& account) { return {account, false, {}}; }

    const QString& account() const { return m_account; }
    /// For whom, and in which exercise, it acts.
    QString scope() const { return scopeOf(m_behalf, m_attempt); }
    /// From a server; else empty.
    const QString& token() const { return m_token; }
    /// On behalf of a meldkamer that the account's own carries, which the desk checks at every step. Empty for its own.
    Pass workingFor(const QString& meldkamer) const
    {
        Pass pass = *this;
        pass.m_behalf = meldkamer;
        return pass;
    }

    /// Only a training site heeds it.
    Pass playingIn(const QString& attempt) const
    {
        Pass pass = *this;
        pass.m_attempt = attempt;
        return pass;
    }

private:
    friend class DeskClient;
    Pass(QString account, bool isSignedIn, QString token)
        : m_account(std::move(account)), m_token(std::move(token)), m_isSignedIn(isSignedIn)
    {
    }

    QString m_account;
    QString m_behalf;
    QString m_attempt;
    QString m_token;
    bool m_isSignedIn = false;
};

} // namespace baken
