// What a debrief looks like, on the screen and on paper alike.
#pragma once

#include "core/exercise/debrief.h"
#include "core/site/site.h"
#include "ui/map/overlay.h"

namespace baken::ui {

Tone toneOf(std::optional<Grade> grade);
/// Who played it, and when.
QString playersOf(const Attempt& attempt);
/// The grade, the planted faults, and the one thing to do differently.
QString verdictOf(const Debrief& debrief);
/// What the trainer wrote about one event, a line each.
QStringList remarksOn(const Attempt& attempt, int event);
Overlay overlayOf(const Debrief& debrief, int event);

Result<> writeDebriefPdf(const QString& path, const Debrief& debrief, const Site& site);

} // namespace baken::ui
