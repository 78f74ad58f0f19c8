// Mutual TLS from PEM files. The peer must show a certificate of the given authority, and of no other.
#pragma once

#include "core/base/result.h"

#include <QSslConfiguration>

namespace baken {

struct TlsFiles {
    QString authority;
    QString certificate;
    QString key;
    bool operator==(const TlsFiles&) const = default;
};

/// For a client or a server.
Result<QSslConfiguration> loadTls(const TlsFiles& files);

} // namespace baken
