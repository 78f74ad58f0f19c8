// How long work reports its progress and learns that it was cancelled.
#pragma once

#include "core/base/language.h"
#include "core/base/result.h"

#include <functional>

namespace baken {

class Progress {
public:
    /// Hears what is being done and how far it is (0 to 1, negative if unknown); returns false to cancel.
    using Listener = std::function<bool(const QString& step, double fraction)>;

    Progress() = default;
    explicit Progress(Listener listener) : m_listener(std::move(listener)) {}

    /// Fails once the user has cancelled.
    Result<> report(const QString& step, double fraction = -1) const
    {
        if (m_listener && !m_listener(step, fraction))
            return refused(Tr::tr("Cancelled. Nothing was changed."));
        return {};
    }

    /// For a step that is the stretch between these two fractions of the whole.
    Progress part(double from, double to) const
    {
        return Progress([whole = *this, from, to](const QString& step, double fraction) {
            return whole.report(step, from + (to - from) * std::max(fraction, 0.0)).has_value();
        });
    }

private:
    Listener m_listener;
};

} // namespace baken
