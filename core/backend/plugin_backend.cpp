#include "core/backend/plugin_backend.h"

#include "core/alert/records.h"
#include "core/base/diagnostics.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/wire/cap.h"
#include "core/wire/cell_broadcast.h"

#include <QFileInfo>
#include <QPluginLoader>

#include <baken/backend_plugin.h>
#include <mutex>

namespace baken {

namespace {

/// Back ends that name the same library share one instance of the plug-in.
std::mutex& turnOf(const BackendPlugin* plugin)
{
    static std::mutex guard;
    static std::map<const BackendPlugin*, std::mutex> turns;
    const std::scoped_lock lock(guard);
    return turns[plugin];
}

/// Any option may be one. A path is spared, since an error that hides it is of no use.
QStringList secretsOf(const QJsonObject& options)
{
    QStringList secrets;
    for (const QJsonValue value : options)
        if (!value.toString().startsWith('/'))
            secrets << value.toString();
    return secrets;
}

} // namespace

PluginBackend::PluginBackend(const BackendSettings& settings) : Backend(settings.name, Mode::Live), m_settings(settings)
{
}

Result<QJsonObject> PluginBackend::call(const std::function<QJsonObject(BackendPlugin&, const QJsonObject&)>& request,
                                        const KeepGoing& keepGoing) const
{
    if (QFileInfo(m_settings.library).permission(QFile::WriteOther))
        return badInput(Tr::tr("%1: anyone can change this plug-in, so it is not loaded.").arg(m_settings.library));
    QPluginLoader loader(m_settings.library);
    auto* plugin = loader.metaData()["IID"] == BAKEN_BACKEND_PLUGIN_IID
                       ? qobject_cast<BackendPlugin*>(loader.instance())
                       : nullptr;
    if (!plugin)
        return badInput(
            Tr::tr("%1: this is not a back-end plug-in for Baken (%2).").arg(m_settings.library, loader.errorString()));
    QJsonObject options = m_settings.options;
    options["timeout_ms"] = m_settings.timeoutMilliseconds;
    const std::scoped_lock turn(turnOf(plugin));
    if (!keepGoing(false))
        return QJsonObject{{"state", "waiting"}};
    try {
        QJsonObject answer = request(*plugin, options);
        if (answer.contains("detail"))
            answer["detail"] = withoutSecrets(answer["detail"].toString(), secretsOf(m_settings.options));
        qCDebug(pluginLog).noquote() << name() << answer.value("state").toString() << answer.value("detail").toString();
        return answer;
    } catch (...) {
        return QJsonObject{{"state", "unknown"}, {"detail", Tr::tr("The plug-in failed.")}};
    }
}

Outcome PluginBackend::transmit(const Order& order, const KeepGoing& keepGoing)
{
    const Result<QByteArray> pdu = pduOf(order.broadcast);
    if (!pdu)
        return {DeliveryState::Refused, pdu.error().message};
    const QJsonObject json{{"action", order.action == Action::Stop ? "stop" : "broadcast"},
                           {"identifier", order.identifier},
                           {"broadcast", broadcastToJson(order.broadcast)},
                           {"cap", QString(writeCap(order, CapStatus::Actual))},
                           {"pdu", QString(pdu->toHex())}};
    const Result<QJsonObject> answer = call(
        [&](BackendPlugin& plugin, const QJsonObject& options) { return plugin.deliver(json, options); }, keepGoing);
    if (!answer)
        return {DeliveryState::Waiting, answer.error().message};
    const DeliveryState state =
        deliveryStateNames().find(answer->value("state").toString()).value_or(DeliveryState::Unknown);
    return {state == DeliveryState::Lapsed ? DeliveryState::Unknown : state, answer->value("detail").toString(),
            compactJson(json), compactJson(*answer)};
}

Result<QString> PluginBackend::probe(const KeepGoing& keepGoing)
{
    const QJsonObject answer = TRY(
        call([](BackendPlugin& plugin, const QJsonObject& options) { return plugin.testLink(options); }, keepGoing));
    if (answer["state"] != "accepted")
        return failed(answer["detail"].toString(Tr::tr("The plug-in failed.")));
    return QString();
}

} // namespace baken
