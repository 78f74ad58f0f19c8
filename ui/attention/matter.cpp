#include "ui/attention/matter.h"

namespace baken::ui {

Matters mattersOf(const Session& session)
{
    Matters matters = deliveryMatters(session);
    std::ranges::move(incidentMatters(session), std::back_inserter(matters));
    std::ranges::move(colleagueMatters(session), std::back_inserter(matters));
    std::ranges::stable_sort(matters, {}, &Matter::urgency);
    return matters;
}

} // namespace baken::ui
