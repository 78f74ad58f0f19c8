// The countable points of chapter 5 of the coastguard's pilot, for each brigade, on screen and as PDF.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

void showCoastEvaluation(Session& session, QWidget* parent);

} // namespace baken::ui
