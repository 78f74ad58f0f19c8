// Signed CAP 1.2, posted over mutual TLS to a primary address or its standbys.
#pragma once

#include "core/backend/backend.h"
#include "core/backend/backend_settings.h"
#include "core/base/clock.h"
#include "core/net/http.h"
#include "core/wire/xml_signature.h"

namespace baken {

class CapBackend final : public Backend {
public:
    /// Which of the addresses worked last, shared by all connections to one broker. It is tried first, so that a dead
    /// primary does not cost every alert its time-out.
    using Preferred = std::shared_ptr<std::atomic<qsizetype>>;

    CapBackend(const BackendSettings& settings, QString meldkamer, const Clock& clock, Preferred preferred);

private:
    Outcome transmit(const Order& order, const KeepGoing& keepGoing) override;
    Result<QString> probe(const KeepGoing& keepGoing) override;
    /// Reads the keys until that has worked, so that a site can mend a file without a restart.
    Result<QByteArray> sign(const QByteArray& cap);
    Outcome post(const QString& url, const QString& identifier, const QByteArray& payload, const KeepGoing& keepGoing);

    BackendSettings m_settings;
    QString m_meldkamer;
    const Clock& m_clock;
    HttpClient m_http;
    QSslConfiguration m_tls;
    std::optional<XmlSigner> m_signer;
    Preferred m_preferred;
};

} // namespace baken
