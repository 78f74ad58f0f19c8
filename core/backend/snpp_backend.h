// Pages to a terminal by RFC 1861, level 1. A capcode that fails holds up no other.
#pragma once

#include "core/backend/backend.h"
#include "core/backend/backend_settings.h"

namespace baken {

class SnppBackend final : public Backend {
public:
    explicit SnppBackend(const PagerSettings& settings) : Backend(settings.name, Mode::Live), m_settings(settings) {}

private:
    Outcome page(const Page& page, const KeepGoing& keepGoing) override;
    Result<QString> probe(const KeepGoing& keepGoing) override;

    PagerSettings m_settings;
};

} // namespace baken
