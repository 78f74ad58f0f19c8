// Hands orders to a vendor's Qt plug-in.
#pragma once

#include "core/backend/backend.h"
#include "core/backend/backend_settings.h"

namespace baken {

class BackendPlugin;

class PluginBackend final : public Backend {
public:
    explicit PluginBackend(const BackendSettings& settings);
    Result<QString> testLink() override;

private:
    Outcome transmit(const Order& order) override;
    Result<QJsonObject>
    call(const std::function<QJsonObject(BackendPlugin&, const QJsonObject& options)>& request) const;

    BackendSettings m_settings;
};

} // namespace baken
