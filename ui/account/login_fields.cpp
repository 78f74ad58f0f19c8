#include "ui/account/login_fields.h"

namespace baken::ui {

QLineEdit* makePasswordField()
{
    auto* field = new QLineEdit;
    field->setEchoMode(QLineEdit::Password);
    return field;
}

LoginFields::LoginFields()
    : account(named(new QLineEdit, "loginName", Tr::tr("User name"))),
      password(named(makePasswordField(), "loginPassword", Tr::tr("Password"))),
      code(named(new QLineEdit, "loginCode", Tr::tr("Code from the app")))
{
    code->setPlaceholderText(Tr::tr("Code, if you have one"));
}

Login LoginFields::take() const
{
    Login login{account->text(), password->text(), code->text()};
    password->setText({});
    code->setText({});
    return login;
}

std::function<std::optional<QString>()> addNewPassword(FormDialog& dialog)
{
    QLineEdit* first = dialog.addField("newPassword", Tr::tr("New password"), makePasswordField());
    QLineEdit* second = dialog.addField("repeatPassword", Tr::tr("Once more"), makePasswordField());
    first->setPlaceholderText(Tr::tr("At least %1 characters").arg(shortestPassword));
    return [&dialog, first, second]() -> std::optional<QString> {
        if (first->text() == second->text())
            return first->text();
        dialog.complain(Tr::tr("The two passwords differ."));
        return std::nullopt;
    };
}

} // namespace baken::ui
