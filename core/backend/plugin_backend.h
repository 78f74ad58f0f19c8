// Hands orders to a vendor's Qt plug-in.
#pragma once

#include "core/backend/backend.h"
#include "core/backend/backend_settings.h"

namespace baken {

class BackendPlugin;

class PluginBackend final : public Backend {
public:
    explicit PluginBackend(const BackendSettings& settings);

private:
    Outcome transmit(const Order& order, const KeepGoing& keepGoing) override;
    Result<QString> probe(const KeepGoing& keepGoing) override;
    /// Its detail comes without the values of the options, which can be secret.
    Result<QJsonObject> call(const std::function<QJsonObject(BackendPlugin&, const QJsonObject& options)>& request,
                             const KeepGoing& keepGoing) const;

    BackendSettings m_settings;
};

} // namespace baken
