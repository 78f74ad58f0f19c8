// The back ends for pages: the training simulator, SNPP, and FLEX baseband to files.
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
    Result<QString> testLink() override;

private:
    Outcome page(const Page& page) override;

    Simulator m_network;
};

/// RFC 1861, level 1.
class SnppBackend final : public Backend {
public:
    explicit SnppBackend(const PagerSettings& settings) : Backend(settings.name, Mode::Live), m_settings(settings) {}
    Result<QString> testLink() override;

private:
    Outcome page(const Page& page) override;

    PagerSettings m_settings;
};

/// One file for each page, for a signal generator on a test bench.
class FlexFileBackend final : public Backend {
public:
    explicit FlexFileBackend(const PagerSettings& settings)
        : Backend(settings.name, Mode::Live), m_folder(settings.folder)
    {
    }
    Result<QString> testLink() override;

private:
    Outcome page(const Page& page) override;

    QString m_folder;
};

} // namespace baken
