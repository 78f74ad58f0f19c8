// The state of an alert and its deliveries in a few words, the same in every view.
#pragma once

#include "core/alert/airing.h"
#include "ui/theme/theme.h"

namespace baken::ui {

struct Status {
    QString text;
    Tone tone = Tone::Neutral;
};

/// "On air · 41 min left", "Refused, not on air", "waiting 2 min", "Stopped".
Status stateStatus(const Alert& alert, const QDateTime& now, int escalateAfterMinutes);
/// For a sent alert, its standing and, while it may be on air, the time left.
QString airText(const Alert& alert, const QDateTime& now);
/// Tells it from the other alerts in view, also those of its own incident.
QString nameOf(const Alert& alert, const QDateTime& now);

/// Tells it from the others of its incident: "Update 12:10".
QString labelWithTime(const Alert& alert, const QDateTime& now);

/// The places where its people live, and the gemeenten.
QString whereItGoes(const Broadcast& broadcast);

/// Good only when every back end has accepted the last thing that it was asked.
Status deliveryStatus(const Alert& alert, const QDateTime& now);
/// One for each order that matters.
std::vector<Status> deliveryLines(const Alert& alert, const QDateTime& now);

bool hasPending(const Alert& alert);

} // namespace baken::ui
