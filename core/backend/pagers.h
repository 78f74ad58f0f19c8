// The back ends for pages that need no terminal: the training simulator, and FLEX baseband to files.
#pragma once

#include "core/backend/backend.h"
#include "core/backend/backend_settings.h"
#include "core/backend/simulator.h"

namespace baken {

/// Takes every page, unless the training network has an outage.
class PagerSimulator final : public Backend {
public:
    static constexpr const char* backendName = "pager";

    PagerSimulator(const QString& folder, const Clock& clock)
        : Backend(backendName, Mode::Training), m_network(folder, clock)
    {
    }

private:
    Outcome page(const Page& page, const KeepGoing& keepGoing) override;
    Result<QString> probe(const KeepGoing& keepGoing) override;

    Simulator m_network;
};

/// One file for each page, for a signal generator on a test bench.
class FlexFileBackend final : public Backend {
public:
    explicit FlexFileBackend(const PagerSettings& settings)
        : Backend(settings.name, Mode::Live), m_folder(settings.folder)
    {
    }

private:
    Outcome page(const Page& page, const KeepGoing& keepGoing) override;
    Result<QString> probe(const KeepGoing& keepGoing) override;

    QString m_folder;
};

} // namespace baken
