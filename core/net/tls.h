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

struct TlsPems {
    QByteArray authority;
    QByteArray certificate;
    QByteArray key;
};

/// Says in plain words which file is wrong, also if the key is not the certificate's.
Result<TlsPems> loadPems(const TlsFiles& files);
Result<QSslConfiguration> loadTls(const TlsFiles& files);

struct CertificateHolder {
    /// SHA-256 of the certificate, in hex.
    QString fingerprint;
    QString name;
    /// The organisational unit.
    QString unit;
};

CertificateHolder holderOf(const QSslCertificate& certificate);
Result<CertificateHolder> readCertificateHolder(const QString& path);

} // namespace baken
