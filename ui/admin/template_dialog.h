// Writes one of the site's own templates, with the findings on it as it is typed.
#pragma once

#include "ui/session/session.h"

#include <QJsonObject>
#include <QWidget>

namespace baken::ui {

/// A record without an id becomes a new template.
void askTemplate(Session& session, QWidget* parent, const QJsonObject& record);

} // namespace baken::ui
