#include "ui/account/sign_in_bar.h"

#include "core/desk/people/accounts.h"

namespace baken::ui {

SignInBar::SignInBar(Session& session)
    : m_session(session),
      m_title(makeParagraph({}, "strong")),
      m_signIn(makeButton("signIn", Tr::tr("Sign in"), "primary")),
      m_begin(makeButton("beginSetup", Tr::tr("Add the first administrator…"), "primary")),
      m_problem(new Banner)
{
    setObjectName("panel");
    m_title->setObjectName("signInTitle");
    m_problem->setObjectName("signInProblem");
    m_fields.account->setPlaceholderText(m_fields.account->accessibleName());
    m_fields.password->setPlaceholderText(m_fields.password->accessibleName());
    QLayout* line = row({new IconLabel(icon("lock"), 24), Growing{m_title}, m_fields.account, m_fields.password,
                         m_fields.code, m_signIn, m_begin},
                        10);
    setLayout(column({padded(column({line, m_problem}), 14, 12), makeRule(Qt::Horizontal)}, 0));
    for (QLineEdit* field : {m_fields.account, m_fields.password, m_fields.code}) {
        field->setFixedWidth(200);
        connect(field, &QLineEdit::returnPressed, this,
                [this] { m_fields.password->text().isEmpty() ? m_fields.password->setFocus() : m_signIn->click(); });
    }
    connect(m_signIn, &QPushButton::clicked, this, &SignInBar::signIn);
    connect(m_begin, &QPushButton::clicked, this, &SignInBar::askFirstAdministrator);
    connect(&session, &Session::changed, this, &SignInBar::refresh);
    hide();
    QMetaObject::invokeMethod(this, &SignInBar::refresh, Qt::QueuedConnection);
}

void SignInBar::refresh()
{
    const bool isNew = m_session.situation().accounts.empty() && m_session.problem().isEmpty();
    const bool appears = m_session.isLocked() && m_session.isLoaded() && isHidden();
    if (!m_session.isLocked())
        m_lastAccount = m_session.account().id;
    const QString welcome = m_lastAccount.isEmpty() ? Tr::tr("Sign in to write, approve or send.")
                                                    : Tr::tr("Locked. Alerts stay on air, and your draft is kept.");
    m_title->setText(
        isNew ? Tr::tr("Live mode is not set up yet. It has no demo accounts: begin with an administrator.") : welcome);
    for (QWidget* control :
         std::initializer_list<QWidget*>{m_fields.account, m_fields.password, m_fields.code, m_signIn})
        control->setVisible(!isNew);
    m_begin->setVisible(isNew);
    setVisible(m_session.isLocked() && m_session.isLoaded());
    if (appears) {
        m_problem->tell(Tone::Bad, {});
        m_fields.account->setText(m_lastAccount);
        (m_lastAccount.isEmpty() ? m_fields.account : m_fields.password)->setFocus();
    }
}

void SignInBar::signIn()
{
    m_signIn->setEnabled(false);
    m_session.signIn(this, m_fields.take(), [this](const Result<Pass>& account) {
        m_signIn->setEnabled(true);
        m_problem->tell(Tone::Bad, account ? QString() : account.error().message);
        if (!account)
            m_fields.password->setFocus();
    });
}

void SignInBar::askFirstAdministrator()
{
    auto* dialog = new FormDialog(this, "firstAdminDialog", Tr::tr("First administrator"), Tr::tr("Add"));
    dialog->addText(
        Tr::tr("An administrator manages accounts, mandates, the map and the links. The role gives no right to send."),
        "muted");
    auto* name = dialog->addField("fullName", Tr::tr("Full name"), new QLineEdit);
    auto* id = dialog->addField("userName", Tr::tr("User name"), new QLineEdit);
    dialog->ask([this, dialog, name, id, password = addNewPassword(*dialog)] {
        if (const std::optional<QString> chosen = password())
            m_session.attempt(
                dialog, AddFirstAdministrator{Account{id->text(), name->text(), m_session.meldkamer().id}, *chosen},
                closing(dialog, [this, secret = *chosen](const Account& account) {
                    m_session.signIn(this, {account.id, secret}, m_session.unlessFailed([] {}));
                }));
    });
}

} // namespace baken::ui
