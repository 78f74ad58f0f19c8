// What the training network does with a message.
#pragma once

#include "core/base/names.h"

namespace baken {

enum class SimulatedLink {
    Works,
    Down,    ///< messages wait, and leave when it is back
    Refuses, ///< messages are refused, and someone must offer them again
};

inline const Names<SimulatedLink>& namesOf(SimulatedLink /*any*/)
{
    static const Names<SimulatedLink> names{
        {SimulatedLink::Works, "up"}, {SimulatedLink::Down, "down"}, {SimulatedLink::Refuses, "refuses"}};
    return names;
}

} // namespace baken
