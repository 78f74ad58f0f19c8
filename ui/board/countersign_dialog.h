// Where a decider countersigns or disputes what was recorded as their decision by telephone.
#pragma once

#include "ui/session/session.h"

namespace baken::ui {

void askCountersignature(Session& session, QWidget* parent, const QString& decisionId);

} // namespace baken::ui
