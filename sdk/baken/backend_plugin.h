// The interface of a back-end plug-in for Baken. docs/plug-ins.md describes the keys of the objects.
#pragma once

#include <QJsonObject>
#include <QtPlugin>

namespace baken {

/// Values travel as JSON so that later releases can add keys without breaking a compiled plug-in.
///
/// Calls come from a worker thread, never two at once. They may block, but must return within options["timeout_ms"].
class BackendPlugin {
public:
    virtual ~BackendPlugin() = default;

    /// Gives {"state": "accepted", "refused", "waiting" or "unknown", "detail": text for the user}.
    /// The same order["identifier"] can come again, and must then alarm nobody twice.
    virtual QJsonObject deliver(const QJsonObject& order, const QJsonObject& options) = 0;

    /// Sends nothing to the public. Gives {"state": "accepted"} if the link works, and else a "detail".
    virtual QJsonObject testLink(const QJsonObject& options) = 0;
};

} // namespace baken

#define BAKEN_BACKEND_PLUGIN_IID "org.baken.BackendPlugin/1"
Q_DECLARE_INTERFACE(baken::BackendPlugin, BAKEN_BACKEND_PLUGIN_IID)
