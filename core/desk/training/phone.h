// What a simulated phone hears.
#pragma once

#include "core/backend/simulator.h"
#include "core/desk/command.h"

namespace baken {

struct Heard {
    /// Both newest first.
    std::vector<Reception> everything;
    std::vector<Reception> here;
    LonLat spot;
    QString place;
    bool outage = false;
};

struct ListenAsPhone {
    /// With none, the phone lies inside the latest message, or else at `home`.
    std::optional<LonLat> spot;
    LonLat home;
    /// The exercises that it hears, the current one first. An empty id stands for practice outside any.
    QStringList attempts{QString()};
    Result<Heard> run(Desk& desk) const;
};

} // namespace baken
