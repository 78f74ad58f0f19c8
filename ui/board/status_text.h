// The state of an alert and its deliveries in a few words, the same in every view.
#pragma once

#include "core/alert/alert.h"
#include "ui/theme/theme.h"

namespace baken::ui {

struct Status {
    QString text;
    Tone tone = Tone::Neutral;
};

/// "41 min left", "waiting 2 min", "Stopped".
Status stateStatus(const Alert& alert, const QDateTime& now, int escalateAfterMinutes);

/// Good only when every back end has accepted the last thing that it was asked.
Status deliveryStatus(const Alert& alert);
Status deliveryLine(const Delivery& delivery, const QDateTime& now);

bool hasPending(const Alert& alert);

} // namespace baken::ui
