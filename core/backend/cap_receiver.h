// What stands in for a broker while a site rehearses: it validates, verifies and acknowledges CAP.
#pragma once

#include "core/base/clock.h"
#include "core/net/http_server.h"
#include "core/wire/cap.h"

#include <QHash>

namespace baken {

class CapReceiver {
public:
    struct Receipt {
        std::optional<CapMessage> message;
        bool isRepeat = false;
        QString problem; ///< why it was refused
    };

    /// `signer` is the certificate that messages must be signed with, in PEM. `schema` may be empty.
    CapReceiver(QByteArray signer, QByteArray schema, const Clock& clock, std::function<void(const Receipt&)> heard);

    HttpAnswer answer(const HttpRequest& request);

private:
    Result<> check(const CapMessage& message, const QByteArray& xml) const;

    QByteArray m_signer;
    QByteArray m_schema;
    const Clock& m_clock;
    std::function<void(const Receipt&)> m_heard;
    QHash<QString, QString> m_digests; ///< by sender and identifier
};

} // namespace baken
