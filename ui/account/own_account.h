// What users can change about their own account.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

void askOwnPassword(Session& session, QWidget* parent);
void askTotp(Session& session, QWidget* parent);

} // namespace baken::ui
