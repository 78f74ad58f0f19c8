// The use cases of the coastguard: brigades signing in and out, alarming, and the evaluation.
#pragma once

#include "core/desk/desk.h"
#include "core/paging/callout.h"

namespace baken {

/// The site's own list. Without one, training has the practice list and live has nothing.
Result<Coast> coastOf(Desk& desk);
Result<Coast> importCoast(Desk& desk, const QString& actor, const QString& path);

Result<> signBrigade(Desk& desk, const QString& actor, const QString& brigade, bool in);
/// Pages the units, for a new incident or, with the id of its call-out, as more for an open one.
Result<Callout> alarmCoast(Desk& desk, const QString& actor, const CoastCall& call, const CoastUnits& units,
                           const QString& callout = {});
Result<std::vector<BrigadeRecord>> evaluateYear(Desk& desk, int year);

} // namespace baken
