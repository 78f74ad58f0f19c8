#include "ui/map/succession_overlay.h"

#include "ui/widgets/succession_view.h"

namespace baken::ui {

void addSuccession(Overlay& overlay, const Succession& succession, Kind kind, AreaStyle own)
{
    const std::array styles{own, AreaStyle::Staying, AreaStyle::Cleared, AreaStyle::OnAir, AreaStyle::Left};
    const auto groups = namedGroups(succession, kind);
    for (size_t index = 0; index < groups.size(); ++index) {
        const auto& [name, group] = groups[index];
        if (group->isEmpty())
            continue;
        if (index > 0)
            overlay.items.push_back({group->area, styles.at(index)});
        overlay.legend.emplace_back(styles.at(index), name);
    }
}

Area withWarned(Area area, const Succession& succession)
{
    std::ranges::copy(succession.warned.area.shapes, std::back_inserter(area.shapes));
    return area;
}

} // namespace baken::ui
