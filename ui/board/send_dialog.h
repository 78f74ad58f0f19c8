// The last look before sending. All that it shows comes from the frozen broadcast, not from the draft.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

/// Freezes the alert and asks for confirmation. `sent` hears when it is in the outbox.
void confirmAndSend(Session& session, QWidget* parent, const QString& alertId, const std::function<void()>& sent);

} // namespace baken::ui
