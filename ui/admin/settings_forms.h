// Forms for the settings that most sites change.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

/// These two also confirm their step of going live.
void askMeldkamer(Session& session, QWidget* parent);
void askApproved(Session& session, QWidget* parent);

void askRuralRule(Session& session, QWidget* parent);
void askRules(Session& session, QWidget* parent);

void askContacts(Session& session, QWidget* parent);

} // namespace baken::ui
