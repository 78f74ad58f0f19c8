// A form that adds a back end to the settings.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

void askBackend(Session& session, QWidget* parent);

} // namespace baken::ui
