// Starts the next message of an incident, and asks what is to follow a warning that runs out.
#pragma once

#include "core/alert/follow_up.h"
#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

/// Opens it in the editor. An all-clear starts from all who are still warned.
void startFollowUp(Session& session, const Alert& earlier, FollowUp kind);
/// An update whose plume and text follow this wind.
void startUpdateForWind(Session& session, const Alert& earlier, double windFrom);

/// Let it end, send it again, or clear it.
void askAboutEnding(Session& session, QWidget* parent, const Alert& alert);

} // namespace baken::ui
