// Signing in. It is a bar and not a screen, so that the board stays in view while nobody is signed in.
#pragma once

#include "ui/account/login_fields.h"
#include "ui/session/session.h"

namespace baken::ui {

class SignInBar : public QFrame {
public:
    explicit SignInBar(Session& session);

private:
    void refresh();
    void signIn();
    void askFirstAdministrator();

    Session& m_session;
    LoginFields m_fields;
    QLabel* m_title;
    QPushButton* m_signIn;
    QPushButton* m_begin;
    Banner* m_problem;
    QString m_lastAccount;
};

} // namespace baken::ui
