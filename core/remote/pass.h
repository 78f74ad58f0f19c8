// Says who acts. A live desk takes only a pass that came from a sign-in.
#pragma once

#include <QString>

namespace baken {

class Pass {
public:
    /// Nobody.
    Pass() = default;
    /// In training, anyone may be anyone.
    static Pass forTraining(const QString& account) { return {account, false, {}}; }

    const QString& account() const { return m_account; }
    const QString& behalf() const { return m_behalf; }
    /// From a server; else empty.
    const QString& token() const { return m_token; }
    /// On behalf of a meldkamer that the account's own carries, which the desk checks at every step. Empty for its own.
    Pass workingFor(const QString& meldkamer) const
    {
        Pass pass = *this;
        pass.m_behalf = meldkamer;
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
    QString m_token;
    bool m_isSignedIn = false;
};

} // namespace baken
