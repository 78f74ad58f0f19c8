// The fields for signing in, and for choosing a password.
#pragma once

#include "core/desk/people/sign_in.h"
#include "ui/widgets/form_dialog.h"

#include <QLineEdit>

namespace baken::ui {

QLineEdit* makePasswordField();

struct LoginFields {
    LoginFields();

    /// Empties the secrets: they never stay on screen.
    Login take() const;

    QLineEdit* account;
    QLineEdit* password;
    QLineEdit* code;
};

/// Adds a new password and its repeat. The function gives it, or complains in the dialog if the two differ.
std::function<std::optional<QString>()> addNewPassword(FormDialog& dialog);

} // namespace baken::ui
