// CBSP to a base station controller, for test networks.
#pragma once

#include "core/backend/backend.h"
#include "core/backend/backend_settings.h"
#include "core/base/clock.h"
#include "core/wire/cbsp.h"

#include <QTcpSocket>

namespace baken {

class CbspBackend final : public Backend {
public:
    CbspBackend(const BackendSettings& settings, const Clock& clock);
    Result<QString> testLink() override;

private:
    Outcome transmit(const Order& order) override;
    Result<> connect();
    Result<> write(const Broadcast& broadcast, const std::vector<CellId>& cells, Outcome& record);
    Result<> kill(quint16 serial, Outcome& record);
    /// Sends a request and waits for its answer, noting both in `record`.
    Result<CbspMessage> exchange(const QByteArray& request, std::optional<quint16> serial, Outcome& record);

    BackendSettings m_settings;
    const Clock& m_clock;
    QTcpSocket m_socket;
    QByteArray m_received;
};

} // namespace baken
